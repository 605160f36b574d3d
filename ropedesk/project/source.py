"""The text of a project file: parsing it with helpful errors, and cutting it into its head and its designs."""

import re
import tomllib
from collections.abc import Iterator
from typing import Any

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.parsing import read_quantity
from ropedesk.calc.units import ONE

_DEEPEST = 20  # levels of tables and lists; a project needs six
_LONGEST_EXPLAINED = 1000  # characters of a line
_TOKEN = re.compile(
    r'"""(?:\\.|[^\\])*?"{3,5}'
    r"|'''.*?'{3,5}"
    r'|"(?:\\.|[^"\\])*"'
    r"|'[^']*'"
    r"|#[^\n]*"
    r"|[\[\]{}]",
    re.DOTALL,
)
_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
_ASSIGNMENT = re.compile(r"\s*([\w.-]+)\s*=\s*([^#]*?)\s*(?:#.*)?")
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200f\u202f\u2060\u3000\ufeff]")
_BARE_COMMA = re.compile(r"([\w.-]+)\s*=\s*([+-]?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?)\s*(?:[,}]\s*(?![0-9])|$)")


def parse_toml(text: str) -> dict[str, Any]:
    too_complex = UserError(Text("A value is too long or too deeply nested to read."))
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UserError(_explain(str(error), text.split("\n"))) from None
    except (ValueError, RecursionError):
        raise too_complex from None
    if not _is_plain(data, _DEEPEST):
        raise too_complex
    return data


def _is_plain(value: object, levels: int) -> bool:
    if isinstance(value, dict | list):
        items = value.values() if isinstance(value, dict) else value
        return levels > 0 and all(_is_plain(item, levels - 1) for item in items)
    return not isinstance(value, int) or value.bit_length() < 4096  # Python refuses to print much longer ones


def _explain(message: str, lines: list[str]) -> Text:
    position = _POSITION.search(message)
    number = int(position[1]) if position and position[1] else len(lines)
    line = lines[number - 1].strip()
    shown = line if len(line) <= 80 else line[:80] + "…"
    if odd := _ODD_SPACE.search(re.split("[\"'#]", lines[number - 1])[0]):
        return Text(
            "Line {line} has an invisible character ({code}), probably pasted in. Type the line again.",
            line=number,
            code=f"U+{ord(odd[0]):04X}",
        )
    if message.startswith(("Cannot overwrite", "Cannot declare")):
        return Text("Line {line} repeats a key or a table that is already set: {text}", line=number, text=shown)
    unquoted = _TOKEN.sub(lambda token: token[0] if token[0] in "{}" else " ", line[:_LONGEST_EXPLAINED])
    if comma := _BARE_COMMA.search(unquoted):
        return _explain_comma(number, comma[1], comma[2])
    if line == shown and (assignment := _ASSIGNMENT.fullmatch(line)) and assignment[2]:
        key, value = assignment.groups()
        if value.lower() in ("true", "false"):
            return Text("Line {line}: write {key} = {value}.", line=number, key=key, value=value.lower())
        if not message.startswith("Invalid statement") and value[0] not in "\"'[{" and '"' not in value:
            return Text(
                'Line {line}: text, or a number with a unit, goes in straight quotes. Write {key} = "{value}".',
                line=number,
                key=key,
                value=value.strip("“”„«»‘’"),
            )
    reason = message[: position.start()] if position else message
    return Text("Line {line} is not valid TOML ({reason}): {text}", line=number, reason=reason, text=shown)


def _explain_comma(line: int, key: str, value: str) -> Text:
    try:
        read_quantity(value, ONE)
    except UserError as error:  # for 1,250 a decimal point could be the wrong advice
        return Text("Line {line}, {key}: {problem}", line=line, key=key, problem=error.text)
    return Text(
        'Line {line}: a bare number takes a decimal point. Write {key} = {pointed}, or in quotes: {key} = "{value}".',
        line=line,
        key=key,
        pointed=value.replace(",", "."),
        value=value,
    )


def comments(text: str) -> list[str]:
    return [token[0].rstrip() for token in _TOKEN.finditer(text) if token[0].startswith("#")]


def split_source(text: str) -> tuple[str, list[str]]:
    """Valid TOML as its head and the text of each `[[design]]`, with the comments that stand above it."""
    parts = [""]  # the head comes first
    for part, section in sections(text):
        if part == len(parts):
            parts.append("")
        parts[part] += section
    return parts[0], parts[1:]


def sections(text: str) -> Iterator[tuple[int, str]]:
    """Valid TOML cut before each heading. The number is 0 for a piece of the head, and else that of its design."""
    part = designs = start = 0
    for begin, header in _headers(text):
        yield part, text[start:begin]
        start = begin
        table = tomllib.loads(header).get("design")
        designs += isinstance(table, list)
        part = 0 if table is None else designs
    yield part, text[start:]


def _headers(text: str) -> Iterator[tuple[int, str]]:
    """Each table's header line, and where it begins with the comments that belong to it."""
    depth = 0
    for token in _TOKEN.finditer(text):
        if token[0] == "[" and depth == 0:
            start = text.rfind("\n", 0, token.start()) + 1
            if not text[start : token.start()].strip():
                end = text.find("\n", start)
                yield _start_of_comments(text, start), text[start : end if end >= 0 else None]
        depth += (token[0] in "[{") - (token[0] in "]}")


def _start_of_comments(text: str, start: int) -> int:
    """Comments that touch the line at `start` belong to it; after an empty line they belong to what is above."""
    while start:
        above = text.rfind("\n", 0, start - 1) + 1
        line = text[above:start].strip()
        if not line.startswith("#") or '"""' in line or "'''" in line:  # the latter may end a long string
            break
        start = above
    return start
