"""Bring each catalogue in resources/translations up to date with the source, and compile it."""

import sys
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = ROOT / "resources" / "translations"


def source_messages() -> Catalog:
    template = Catalog()
    for path in sorted((ROOT / "ropedesk").rglob("*.py")):
        for _, message, _, _ in extract_from_file("python", path, keywords={"tr": None, "Text": None}):
            if message:
                template.add(message, locations=[(path.relative_to(ROOT).as_posix(), 0)])
    return template


def update(path: Path, template: Catalog) -> int:
    """Returns how many messages have no translation."""
    with path.open("rb") as file:
        catalogue = read_po(file)
    catalogue.update(template, no_fuzzy_matching=True, update_creation_date=False)
    for message in catalogue:
        message.flags.discard("python-format")  # a percent sign is never a field here
    with path.open("wb") as file:
        write_po(file, catalogue, width=120, ignore_obsolete=True, include_lineno=False)
    with path.with_suffix(".mo").open("wb") as file:
        write_mo(file, catalogue)
    return sum(not message.string for message in catalogue)


if __name__ == "__main__":
    messages = source_messages()
    missing = {path.name: update(path, messages) for path in sorted(CATALOGUES.glob("*.po"))}
    for name, count in missing.items():
        print(f"{name}: {len(messages) - count} of {len(messages)} messages are translated")
    sys.exit(any(missing.values()))
