"""Has KiCad open the schematic of every network, and compares its netlist with our circuit and our BOM.

Usage: python3 scripts/check_kicad.py STACKBALANCE_CLI [KICAD_CLI ...]
It needs kicad-cli of KiCad 8 or later, which Debian 13 and bookworm-backports have in the package kicad.
"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

Net = frozenset[tuple[str, str]]

STARTER = Path(__file__).parent.parent / "resources/examples/starter.toml"
# "built" has small components, so that parts are built of several, with balancing resistors. "tall" needs groups of
# cells, and sheets for single parts.
VARIANTS = {
    "plain": [],
    "built": [
        "stack.devices=3",
        "stack.dc_voltage=1800",
        "components.max_capacitor_voltage=400",
        "components.max_diode_voltage=600",
        "components.max_resistor_power=50",
        'title=A "title" (with ${VARIABLES}) \\',
        "device.name=~{Mine} \")",
    ],
    "leg": ["stack.devices=2", "stack.dc_voltage=1200", "stack.circuit=leg"],
    "tall": ["stack.devices=71", "stack.dc_voltage=42k"],
}


def run(command: list[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode > 1 or done.returncode < 0:
        sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def pin_faults(nets: set[Net], references: set[str]) -> list[str]:
    """The pin numbers of KiCad's own library: G, C and E are 1, 2 and 3, and a cathode is 1."""
    pairs = []
    for i in range(1, len(references)):
        if f"S{i + 1}" in references:
            pairs.append({(f"S{i}", "2"), (f"S{i + 1}", "3")})
        if f"Dg{i}a" in references:
            pairs.append({(f"S{i}", "1"), (f"Dg{i}a", "1")})
    return [f"not connected: {sorted(pair)}" for pair in pairs if not any(pair <= net for net in nets)]


def faults(ours: str, kicad: list[str], settings: list[str], folder: Path) -> list[str]:
    sheet, netlist, rules = (str(folder / name) for name in ("stack.kicad_sch", "stack.xml", "rules.json"))
    options = [word for setting in settings for word in ("--set", setting)]
    nets = json.loads(run([ours, "schematic", str(STARTER), "-o", sheet, "--json", *options]))["nets"]
    expected: set[Net] = {frozenset((pin["reference"], pin["pin"]) for pin in net) for net in nets.values()}
    run([*kicad, "sch", "export", "netlist", "--format", "kicadxml", "-o", netlist, sheet])
    found: set[Net] = {
        frozenset((node.attrib["ref"], node.attrib["pin"]) for node in net)
        for net in ElementTree.parse(netlist).iter("net")
    }
    run([*kicad, "sch", "erc", "--format", "json", "--severity-all", "-o", rules, sheet])
    # The symbols are embedded, so it is no fault that no library has them. LINK leaves the board, and KiCad takes the
    # labels of a net with one pin as dangling.
    harmless = ("lib_symbol", "label_dangling") if len(nets.get("LINK", [])) == 1 else ("lib_symbol",)
    broken = [
        f"{each['type']}: {each['items'][0]['description']}"
        for page in json.loads(Path(rules).read_text())["sheets"]
        for each in page["violations"]
        if not each["type"].startswith(harmless)
    ]
    listed = run([ours, "bom", str(STARTER), "--no-simulate", *options]).splitlines()
    bought = {name for row in list(csv.reader(listed))[1:] for name in row[0].split(", ")}
    drawn = {
        each.attrib["ref"]
        for each in ElementTree.parse(netlist).iter("comp")
        if each.find("property[@name='exclude_from_bom']") is None
    }
    broken += [f"only in one of the bills of materials: {name}" for name in sorted(bought ^ drawn)]
    broken += pin_faults(found, drawn)
    return broken + [f"only in one of the netlists: {sorted(net)}" for net in expected ^ found]


def main(ours: str, kicad: list[str]) -> int:
    failed = False
    for network in json.loads(run([ours, "compare", str(STARTER), "--json"]))["networks"]:
        for variant, settings in VARIANTS.items():
            with tempfile.TemporaryDirectory() as folder:
                found = faults(ours, kicad, [f"network={network['network']}", *settings], Path(folder))
            print(network["network"], variant, "\n  ".join(["FAILS", *found]) if found else "agrees")
            failed = failed or bool(found)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:] or ["kicad-cli"]))
