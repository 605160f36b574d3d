"""An XLSX workbook's cells, in any of the ways that ECMA-376 allows."""

import datetime
import posixpath
import re
from functools import cache
from urllib.parse import unquote

from ropedesk.base.progress import Progress, part_of
from ropedesk.exchange.tables.cells import CELL_LIMIT, ROW_LIMIT, Cell, require_within_limits
from ropedesk.exchange.tables.reading.workbooks.formats import NumberFormat, number_cell, number_format, plain_date
from ropedesk.exchange.tables.reading.workbooks.package import Attributes, LocalNames, Package, Reader
from ropedesk.exchange.tables.reading.workbooks.sheet import LAST_COLUMN, Area, Memory, Sheet

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_AREA = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]+)(?::\$?([A-Za-z]{1,3})\$?([0-9]+))?")
_TRUE = ("1", "true")
_DIGITS = "0123456789"
_ENTRY_BYTES = 400  # of a sheet, a link or a style


class XlsxBook:
    def __init__(self, package: Package) -> None:
        self._package, self.memory = package, Memory()
        self.strings: list[Cell] = []
        self.formats: dict[str, NumberFormat] = {}  # by the style's number, as a sheet writes it
        # A script that cannot calculate saves 0 for each formula, and asks the spreadsheet to do so on opening.
        self.never_calculated = self._from_1904 = False
        self._sheets: dict[str, Attributes] = {}
        main = next((part for kind, part in self._links("").values() if kind == "officeDocument"), "xl/workbook.xml")
        self._parts = self._links(main)
        package.visit(main, self._describe)

    def _links(self, source: str) -> dict[str, tuple[str, str]]:
        """By its id, the kind and the name of each part to which `source` refers."""
        folder, name = posixpath.split(source)
        links = {}

        def link(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                self.memory.take(_ENTRY_BYTES)
                target = posixpath.normpath(posixpath.join("/", folder, attributes["Target"].replace("\\", "/")))
                target = target if target in self._package else unquote(target)
                links[attributes["Id"]] = attributes["Type"].rpartition("/")[2], target

        if (part := posixpath.join(folder, "_rels", f"{name}.rels")) in self._package:
            self._package.visit(part, link)
        return links

    def _describe(self, tag: str, attributes: Attributes) -> None:
        if tag == "sheet" and self._parts.get(attributes.get("id", ""), ("",))[0] == "worksheet":
            self.memory.take(_ENTRY_BYTES)
            self._sheets[_unescaped(attributes["name"])] = attributes
        elif tag == "calcPr":
            self.never_calculated = attributes.get("fullCalcOnLoad") in _TRUE
        elif tag == "workbookPr" and attributes.get("date1904") in _TRUE:
            self._from_1904 = True

    def _read_styles(self, part: str) -> None:
        patterns: dict[int, str] = {}
        codes: list[int] = []
        within = ""

        def style(tag: str, attributes: Attributes) -> None:
            nonlocal within
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                within = tag
            elif (within, tag) == ("numFmts", "numFmt"):
                self.memory.take(_ENTRY_BYTES)
                patterns[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
            elif (within, tag) == ("cellXfs", "xf"):
                self.memory.take(_ENTRY_BYTES)
                codes.append(int(attributes.get("numFmtId", 0)))

        self._package.visit(part, style)
        found = (number_format(patterns.get(code), code, self._from_1904) for code in codes)
        self.formats = {str(number): each for number, each in enumerate(found) if each}

    def heads(self, progress: Progress) -> dict[str, Sheet]:
        shared = dict(self._parts.values())
        if (styles := shared.get("styles", "xl/styles.xml")) in self._package:
            self._read_styles(styles)
        if (strings := shared.get("sharedStrings", "xl/sharedStrings.xml")) in self._package:
            self._package.read(strings, _StringsReader(self), progress)
        return {name: self._read(name, part_of(progress, 1, 1), head_only=True) for name in self._sheets}

    def whole(self, name: str, progress: Progress) -> Sheet:
        # Counting the plainest tags refuses an oversize sheet in a second, where parsing it would take a minute.
        rows = cells = 0
        for block in self._package.blocks(self._part(name), part_of(progress, 0, 0.05)):
            rows += block.count(b"</v></c></row>") + block.count(b"</is></c></row>")
            cells += block.count(b"</v>") + block.count(b"</is>") - block.count(b"<v></v>")
        if rows > ROW_LIMIT + 1 or (rows and cells > CELL_LIMIT + cells // rows):
            require_within_limits(rows - 1, -(-cells // rows))
        return self._read(name, part_of(progress, 0.05, 1), head_only=False)

    def _part(self, name: str) -> str:
        return self._parts[self._sheets[name]["id"]][1]

    def _read(self, name: str, progress: Progress, head_only: bool) -> Sheet:
        sheet = Sheet(self.memory, head_only=head_only, visible=self._sheets[name].get("state", "visible") == "visible")
        self._package.read(self._part(name), _SheetReader(self, sheet), progress)
        return sheet


class _TextReader(Reader):
    """Gathers a string's runs, but not its phonetic guide."""

    def __init__(self, book: XlsxBook) -> None:
        super().__init__()
        self._book, self._local = book, LocalNames()
        self._runs, self._before_guide = "", ""

    def _end_of_text(self, tag: str) -> None:
        if tag == "t":
            self._before_guide = self._runs
            self._runs += _unescaped("".join(self.text))
            if len(self._runs) > 1_000_000:
                raise ValueError("no cell is so long")
        elif tag == "rPh":
            self._runs = self._before_guide


class _StringsReader(_TextReader):
    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()

    def end(self, name: str) -> None:
        if (tag := self._local[name]) == "si":
            self._book.strings.append(self._book.memory.hold(self._runs))
            self._runs = ""
        else:
            self._end_of_text(tag)


class _SheetReader(_TextReader):
    def __init__(self, book: XlsxBook, sheet: Sheet) -> None:
        super().__init__(book)
        self._sheet = sheet
        self._row = self._column = 0
        self._cells: dict[int, Cell] = {}
        self._cell: Attributes = {}
        self._value: str | None = None
        self._formula: str | None = None
        self._spills: str | None = None  # the cells that an array formula fills

    def is_done(self) -> bool:
        return self._sheet.is_cut_short

    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()
        tag = self._local[name]
        if tag == "c":
            self._cell, self._value, self._formula = attributes, None, None
        elif tag == "v":
            pass
        elif tag == "row":  # an address may be left out, and then follows the last
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "f":
            self._spills = attributes.get("ref") if attributes.get("t") == "array" else None
        elif tag == "mergeCell":
            self._sheet.merge(_area(attributes["ref"]))

    def end(self, name: str) -> None:
        tag = self._local[name]
        if tag == "v":
            self._value = "".join(self.text)
        elif tag == "c":
            address = self._cell.get("r")
            self._column = _column_number(address.rstrip(_DIGITS)) if address else self._column + 1
            if self._column > LAST_COLUMN:
                require_within_limits(0, self._column)
            if (cell := self._content()) != "":
                self._cells[self._column] = cell
        elif tag == "row":
            if self._cells and (address := self._cell.get("r")):
                self._row = _area(address)[0]
            self._sheet.add(self._row, self._cells)
            self._cells = {}
        elif tag == "f":
            self._formula = "".join(self.text)
        else:
            self._end_of_text(tag)

    def _content(self) -> Cell:
        book, kind, value = self._book, self._cell.get("t", "n"), self._value
        if self._runs:
            text, self._runs = self._runs, ""
            return book.memory.hold(text)
        if self._formula is not None and kind != "e" and self._lacks_result(kind, value):
            if self._spills:
                self._sheet.merge(_area(self._spills))
            return book.memory.hold(f"={self._formula}")
        if not value:
            return "#N/A" if kind == "e" else ""
        if kind == "s":
            return book.strings[abs(int(value))]
        if kind == "b":
            return value.strip().lower() in _TRUE
        try:
            if kind == "n":
                cell = number_cell(float(value), book.formats.get(self._cell.get("s", "0")))
                return cell if type(cell) is float else book.memory.hold(cell)
            if kind == "d":
                return book.memory.hold(plain_date(datetime.datetime.fromisoformat(value)))
        except ValueError:
            pass  # it stays text, and is judged as text
        return book.memory.hold(_unescaped(value))

    def _lacks_result(self, kind: str, value: str | None) -> bool:
        if value is None:
            return True
        if value.strip() in ("", "0", "0.0") and self._book.never_calculated:
            return True
        return not value.strip() and kind != "str"


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


@cache
def _column_number(letters: str) -> int:
    return _area(f"{letters}1")[1]


def _area(address: str) -> Area:
    if not (match := _AREA.fullmatch(address)):
        raise ValueError(address)
    left, right = (
        sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))
        for letters in (match[1], match[3] or match[1])
    )
    return int(match[2]), left, int(match[4] or match[2]), right
