"""Fails if a Qt catalogue has an unfinished translation, or one whose placeholders differ from the source's."""
import re
import sys
from xml.etree import ElementTree


def placeholders(text: str) -> list[str]:
    return sorted(re.findall(r"\{\d\}|%\d|\*\.\w+", text))


def faults(path: str) -> list[str]:
    found: list[str] = []
    for message in ElementTree.parse(path).iter("message"):
        source = message.findtext("source", "")
        translation = message.find("translation")
        if translation is None or translation.get("type") or not translation.text:
            found.append(f"unfinished: {source}")
        elif placeholders(source) != placeholders(translation.text):
            found.append(f"placeholders differ: {source}")
    return found


if __name__ == "__main__":
    problems = faults(sys.argv[1])
    print("\n".join(problems) or "The catalogue is complete.")
    sys.exit(1 if problems else 0)
