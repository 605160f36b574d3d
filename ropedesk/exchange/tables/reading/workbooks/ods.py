"""An OpenDocument spreadsheet's cells, as LibreOffice saves them."""

import datetime
import re
from contextlib import suppress

from ropedesk.base.progress import Progress
from ropedesk.exchange.tables.cells import Cell, require_within_limits
from ropedesk.exchange.tables.reading.workbooks.formats import number_cell, number_format, plain_date
from ropedesk.exchange.tables.reading.workbooks.ods_styles import Styles
from ropedesk.exchange.tables.reading.workbooks.package import Attributes, Package, Reader
from ropedesk.exchange.tables.reading.workbooks.sheet import LAST_COLUMN, Memory, Sheet

CONTENT = "content.xml"
_OFFICE, _TABLE, _TEXT = (f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 " for name in ("office", "table", "text"))
_SHEET, _COLUMN, _ROW, _CELL = (_TABLE + name for name in ("table", "table-column", "table-row", "table-cell"))
_COVERED, _FORMULA, _STYLE = _TABLE + "covered-table-cell", _TABLE + "formula", _TABLE + "style-name"
_ACROSS, _DOWN = _TABLE + "number-columns-repeated", _TABLE + "number-rows-repeated"
_WIDE, _HIGH = _TABLE + "number-columns-spanned", _TABLE + "number-rows-spanned"
_DEFAULT_STYLE, _KIND, _VALUE = _TABLE + "default-cell-style-name", _OFFICE + "value-type", _OFFICE + "value"
_PARAGRAPH = _TEXT + "p"
_GAPS = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_ERROR = re.compile(r"#[^#]|Err:")  # older programs save an error as the number 0, and only show it


class OdsBook:
    def __init__(self, package: Package) -> None:
        self._package, self._memory = package, Memory()
        self._styles = Styles(self._memory)
        for part in ("styles.xml", CONTENT):
            if part in package:
                package.read(part, self._styles)

    def heads(self, progress: Progress) -> dict[str, Sheet]:
        return self._read(None, progress)

    def whole(self, name: str, progress: Progress) -> Sheet:
        return self._read(name, progress)[name]

    def _read(self, wanted: str | None, progress: Progress) -> dict[str, Sheet]:
        reader = _ContentReader(self._styles, self._memory, wanted)
        self._package.read(CONTENT, reader, progress)
        return reader.sheets


class _ContentReader(Reader):
    def __init__(self, styles: Styles, memory: Memory, wanted: str | None) -> None:
        super().__init__()
        self.sheets: dict[str, Sheet] = {}
        self._styles, self._memory, self._wanted = styles, memory, wanted
        self._sheet: Sheet | None = None  # None while one is passed over
        self._column_styles: list[str] = []
        self._number = self._column = 1  # of the next row and cell
        self._row: Attributes = {}
        self._cells: dict[int, Cell] = {}
        self._cell: Attributes = {}
        self._paragraphs: list[str] = []
        self._depth = 0  # within a cell, where it is 1
        self._in_paragraph = False  # one of the cell's own, not of a comment or a shape

    def is_done(self) -> bool:
        return self._wanted in self.sheets and self._sheet is None

    def start(self, name: str, attributes: Attributes) -> None:
        if self._in_paragraph:
            self._depth += 1
            if name in _GAPS:
                self.text.append(_GAPS[name] * min(int(attributes.get(_TEXT + "c", 1)), 100))
            return
        self.text.clear()
        if self._depth:
            self._depth += 1
            self._in_paragraph = self._depth == 2 and name == _PARAGRAPH
        elif name == _SHEET:
            self._start_sheet(attributes)
        elif self._sheet is None:
            return
        elif name in (_CELL, _COVERED):
            self._cell, self._depth = attributes, 1
        elif name == _ROW:
            self._row, self._column = attributes, 1
        elif name == _COLUMN:
            count = min(_count(attributes, _ACROSS), LAST_COLUMN - len(self._column_styles))
            self._column_styles += [attributes.get(_DEFAULT_STYLE, "")] * count

    def _start_sheet(self, attributes: Attributes) -> None:
        title = attributes.get(_TABLE + "name", f"{len(self.sheets) + 1}")
        self._sheet, self._column_styles, self._number = None, [], 1
        if self._wanted in (None, title) and title not in self.sheets:
            visible = attributes.get(_STYLE) not in self._styles.hidden
            self._memory.take(1000)
            self._sheet = self.sheets[title] = Sheet(self._memory, head_only=self._wanted is None, visible=visible)

    def end(self, name: str) -> None:
        if self._sheet is None:
            return
        if self._depth:
            self._depth -= 1
            if self._depth == 0:
                self._end_cell(self._sheet, name == _COVERED)
            elif self._depth == 1 and self._in_paragraph:
                self._paragraphs.append("".join(self.text))
                self._in_paragraph = False
                if len(self._paragraphs) > 1:
                    self._memory.hold(self._paragraphs[-1])
        elif name == _ROW:
            times = _count(self._row, _DOWN)
            self._sheet.add(self._number, self._cells, times)
            self._number, self._cells = self._number + times, {}
            if self._sheet.is_cut_short:
                self._sheet = None
        elif name == _SHEET:
            self._sheet = None

    def _end_cell(self, sheet: Sheet, covered: bool) -> None:
        found, first = self._cell, self._column
        self._column += _count(found, _ACROSS)
        cell = "" if covered else self._content(first)
        self._paragraphs.clear()
        if cell == "":
            return
        if self._column > LAST_COLUMN + 1:
            require_within_limits(0, self._column)
        if type(cell) is not float:
            self._memory.hold(cell)
        for column in range(first, self._column):
            self._cells[column] = cell
        if _WIDE in found or _HIGH in found:
            sheet.merge(
                (self._number, first, self._number + _count(found, _HIGH) - 1, first + _count(found, _WIDE) - 1)
            )

    def _content(self, column: int) -> Cell:
        found, text = self._cell, "\n".join(self._paragraphs)
        kind = found.get(_KIND)
        if _FORMULA in found:
            if _ERROR.match(text):
                return text
            if not self._paragraphs and _OFFICE + "string-value" not in found and not float(found.get(_VALUE, 0)):
                return "=" + found[_FORMULA].partition("=")[2]
        with suppress(ValueError, KeyError):  # it then stays the text that it shows
            if kind in ("float", "percentage", "currency"):
                by_column = self._column_styles[column - 1] if column <= len(self._column_styles) else ""
                shown = self._styles.format(found.get(_STYLE) or self._row.get(_DEFAULT_STYLE) or by_column)
                return number_cell(float(found[_VALUE]), shown or number_format("0%" if kind == "percentage" else ""))
            if kind == "boolean":
                return found[_OFFICE + "boolean-value"] in ("true", "1")
            if kind == "date":
                return plain_date(datetime.datetime.fromisoformat(found[_OFFICE + "date-value"]))
        return text or found.get(_OFFICE + "string-value", "" if kind in (None, "string", "void") else "#N/A")


def _count(attributes: Attributes, name: str) -> int:
    return max(int(attributes[name]), 1) if name in attributes else 1
