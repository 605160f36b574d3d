"""A workbook's number formats, where they change what a person reads in a cell."""

import re
import zipfile
from xml.etree import ElementTree

from ropedesk.exchange.tables.cells import Formatted, cell_text

_STYLES = "xl/styles.xml"
_BUILT_IN = {"9": "0%", "10": "0.00%"}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|[eE][+-]|.', re.DOTALL | re.IGNORECASE)
_NUMERIC = re.compile(r"[_*].|\[.*\]|General|[eE][+-]|[0-9#?.,/@]", re.DOTALL | re.IGNORECASE)
_PADDED = re.compile("00+")
_THOUSANDS = re.compile(r"(?<=[0#?.]),+(?![,0#?])")


class NumberFormat:
    def __init__(self, pattern: str) -> None:
        self._pattern = pattern
        tokens = _TOKEN.findall(pattern)
        tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens  # later sections are for negatives and text
        self._scale = 100 if "%" in tokens else 1  # a % in quotes is only a word
        numeric = [place for place, token in enumerate(tokens) if _NUMERIC.fullmatch(token) and token[0] not in "_*["]
        number = "".join(tokens[place] for place in numeric)
        self._digits = len(number) if _PADDED.fullmatch(number) else 0
        # A comma with no digit after it shows the number in thousands.
        self._divisor = 1000 ** sum(map(len, _THOUSANDS.findall(number)))
        self._before = _words(tokens[: numeric[0]]).lstrip() if numeric else ""
        self._after = _words(tokens[numeric[-1] + 1 :]).rstrip() if numeric else ""

    @property
    def matters(self) -> bool:
        return bool(self._digits or self._before or self._after or self._divisor > 1)

    def apply(self, value: float) -> Formatted:
        cell = Formatted(value)
        cell.pattern, cell.shown = self._pattern, value * self._scale / self._divisor
        cell.unit_text = self._after.strip()
        cell.text = self._before + cell_text(cell.shown).zfill(self._digits) + self._after
        return cell


def _words(tokens: list[str]) -> str:
    shown = (token for token in tokens if not _NUMERIC.fullmatch(token))
    return "".join(token[1:-1] if token[0] == '"' else token[-1] for token in shown)


def telling_formats(archive: zipfile.ZipFile) -> dict[bytes, NumberFormat]:
    """By the style's number, as a sheet writes it. Formats that only round are left out."""
    if _STYLES not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read(_STYLES))
    own = {each.attrib["numFmtId"]: each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = {key: NumberFormat(pattern) for key, pattern in {**_BUILT_IN, **own}.items()}
    used = (formats.get(style.get("numFmtId", "")) for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % number: each for number, each in enumerate(used) if each and each.matters}
