"""Bring each catalogue in resources/translations up to date with the source, and compile it."""

import ast
import inspect
import io
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = ROOT / "resources" / "translations"
_MARKERS = ("tr", "Text")
_COMMAND = re.compile(r"click\.(command|group)\b")


class _Catalogue(Catalog):
    @property  # type: ignore[misc]
    def mime_headers(self) -> list[tuple[str, str]]:
        """Babel's own header holds the time, its version and a placeholder for a person."""
        return [
            ("Project-Id-Version", "RopeDesk"),
            ("Language", str(self.locale)),
            ("MIME-Version", "1.0"),
            ("Content-Type", "text/plain; charset=utf-8"),
            ("Content-Transfer-Encoding", "8bit"),
        ]


def marked_calls(source: str) -> list[tuple[int, str | None]]:
    """The line and the literal of each call of `tr` or `Text`; None where the argument is no literal."""
    calls = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in _MARKERS:
            first = node.args[0] if node.args else None
            literal = first.value if isinstance(first, ast.Constant) and isinstance(first.value, str) else None
            calls.append((node.lineno, node.col_offset, literal))
    return [(line, literal) for line, _, literal in sorted(calls, key=lambda call: call[:2])]


def help_texts(source: str) -> Iterator[str]:
    """Each `help=` and `epilog=`, and each command's docstring, as ropedesk/cli/help_text.py looks them up."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.FunctionDef) and any(_COMMAND.match(ast.unparse(each)) for each in node.decorator_list):
            yield ast.get_docstring(node) or ""
        elif isinstance(node, ast.keyword) and node.arg in ("help", "epilog"):
            if isinstance(node.value, ast.Constant):
                yield inspect.cleandoc(str(node.value.value))
            elif isinstance(node.value, ast.JoinedStr):
                parts = (str(part.value) if isinstance(part, ast.Constant) else "0" for part in node.value.values)
                yield re.sub("[0-9]+", "{number}", inspect.cleandoc("".join(parts)))


def _marked_strings() -> Iterator[tuple[str, str | None]]:
    # Sorted as text, because Windows sorts paths without regard to case.
    for name in sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("ropedesk/**/*.py")):
        source = (ROOT / name).read_text(encoding="utf-8")
        yield from ((name, literal) for _, literal in marked_calls(source))
        if name.startswith("ropedesk/cli/"):
            yield from ((name, text) for text in help_texts(source))
    for name in sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("resources/examples/*.ropedesk")):
        example = tomllib.loads((ROOT / name).read_text(encoding="utf-8"))
        yield name, example["project"]["title"]
        for design in example["design"]:
            yield name, design["name"]
            yield name, design.get("notes")


def source_messages() -> dict[str, list[str]]:
    """Each English string, with the files that hold it."""
    messages: dict[str, list[str]] = {}
    for name, english in _marked_strings():
        if english and name not in messages.setdefault(english, []):
            messages[english].append(name)
    return messages


def merged(path: Path, messages: dict[str, list[str]]) -> Catalog:
    """The catalogue at `path` with exactly these messages. A fuzzy translation counts as none."""
    with path.open("rb") as file:
        old = read_po(file, abort_invalid=True)
    new = _Catalogue(locale=path.stem, header_comment=old.header_comment, fuzzy=False)
    for english, names in messages.items():
        known = old.get(english)
        message = new.add(
            english,
            known.string if known and not known.fuzzy else "",
            locations=[(name, 0) for name in names],
            user_comments=known.user_comments if known else (),
        )
        message.flags.clear()  # Babel takes a percent sign for a field
    return new


def po_bytes(catalogue: Catalog) -> bytes:
    buffer = io.BytesIO()
    write_po(buffer, catalogue, width=120, include_lineno=False)
    return buffer.getvalue().rstrip() + b"\n"


def mo_bytes(catalogue: Catalog) -> bytes:
    buffer = io.BytesIO()
    write_mo(buffer, catalogue)
    return buffer.getvalue()


def main() -> int:
    messages, complete = source_messages(), True
    for path in sorted(CATALOGUES.glob("*.po")):
        catalogue = merged(path, messages)
        path.write_bytes(po_bytes(catalogue))
        path.with_suffix(".mo").write_bytes(mo_bytes(catalogue))
        missing = [message.id for message in catalogue if not message.string]
        print(f"{path.name}: {len(messages) - len(missing)} of {len(messages)} messages are translated")
        for english in missing:
            print(f"  untranslated: {english!a}")
        complete = complete and not missing
    return 0 if complete else 1


if __name__ == "__main__":
    sys.exit(main())
