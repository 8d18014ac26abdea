#!/usr/bin/env bash
# Installs a build into a scratch folder and runs the main job from there.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cmake --install "$1" --prefix "$scratch/usr" >/dev/null
cd "$scratch"
export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch QT_QPA_PLATFORM=offscreen

design=usr/share/stackbalance/examples/active-gate-500v.toml
usr/bin/stackbalance-cli report "$design" --language de -o report.pdf
pdftotext report.pdf
grep -q Stückliste report.txt
usr/bin/stackbalance-cli bom "$design" -o bom.csv
grep -q 'D1, D2, D3, D4' bom.csv
usr/bin/stackbalance "$design" --screenshot window.png
for file in window.png usr/share/{applications/stackbalance.desktop,icons/hicolor/scalable/apps/stackbalance.svg} \
    usr/share/man/man1/stackbalance{,-cli}.1 usr/share/doc/stackbalance/{tutorial.md,copyright}; do
    test -s "$file" || { echo "missing: $file" && exit 1; }
done
