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
        forms = [] if translation is None else [form.text or "" for form in list(translation) or [translation]]
        if translation is None or translation.get("type") or not all(forms):
            found.append(f"unfinished: {source}")
        elif any(placeholders(source) != placeholders(form) for form in forms):
            found.append(f"placeholders differ: {source}")
    return found


if __name__ == "__main__":
    problems = [fault for path in sys.argv[1:] for fault in faults(path)]
    print("\n".join(problems) or "The catalogues are complete.")
    sys.exit(1 if problems else 0)
