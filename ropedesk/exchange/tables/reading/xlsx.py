"""An XLSX workbook's cells, from the sheet that holds the table."""

import html
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ropedesk.base.errors import UserError, unknown_name
from ropedesk.base.files import MIB
from ropedesk.base.i18n import Listing, Text
from ropedesk.base.progress import Progress
from ropedesk.exchange.tables.cells import AmbiguousTableError, Cell, Grid, require_within_limits
from ropedesk.exchange.tables.reading.delimited import Fit
from ropedesk.exchange.tables.reading.headers import HEADER_DEPTH
from ropedesk.exchange.tables.reading.xlsx_formats import NumberFormat, telling_formats

UNPACKED_LIMIT = 500 * MIB
_CELL = rb"<(?:\w+:)?c\s[^>]*?\br=[\"']([A-Z]{1,3})([0-9]{1,9})[\"']"
_FILLED_CELL = re.compile(_CELL + rb"[^>]*(?<!/)>")
_ERROR_CELL = re.compile(rb"(?=<[^>]*\bt=[\"']e[\"'])" + _CELL + rb"[^>]*(?<!/)>(?:.*?>(#[^<]*)<)?", re.DOTALL)
_UNCALCULATED_CELL = re.compile(
    rb"(?!<[^>]*\bt=[\"']str[\"'])" + _CELL + rb"[^>]*>\s*<(?:\w+:)?f\b[^>]*(?:/>|>([^<]*)</(?:\w+:)?f>)"
    rb"\s*(?:<(?:\w+:)?v\s*/>|<(?:\w+:)?v>(0?)</(?:\w+:)?v>)?\s*</"
)
# A script that cannot calculate saves 0 for each formula, and with this asks the spreadsheet to do so on opening.
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_BLOCK = 2 * MIB


def sheet_names(path: Path) -> list[str]:
    """Empty if the file is no readable workbook; reading it then says why."""
    with suppress(UserError), _explaining_damage(), zipfile.ZipFile(path) as archive:
        return list(_sheet_parts(archive))
    return []


def read_xlsx(content: bytes, sheet: str | None, fit: Fit, notes: list[Text], progress: Progress) -> Grid:
    with _explaining_damage(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = _sheet_parts(archive)
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            names = _candidates(book, sheet)
            sheets = {name: _rows(book, name, archive, parts[name], progress) for name in names}
    fits = {name: fit(rows[:HEADER_DEPTH]) for name, rows in sheets.items()}
    tables = [name for name, count in fits.items() if count > 2]  # fewer is a legend, not a table of designs
    if len(tables) > 1:
        listed = Listing([Text("“{name}”", name=name) for name in tables])
        raise AmbiguousTableError(Text("Several sheets hold a table of inputs: {names}.", names=listed), "sheet")
    chosen = max(fits, key=lambda name: fits[name])
    if sheet is None and len(parts) > 1:
        notes.append(Text("The table was read from the sheet “{name}”.", name=chosen))
    return Grid(sheets[chosen])


@contextmanager
def _explaining_damage() -> Iterator[None]:
    damaged = UserError(Text("This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV."))
    try:
        yield
    except UserError:
        raise
    except (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError) as error:
        raise damaged from error
    except (OSError, EOFError, LookupError, ValueError, RuntimeError, OverflowError) as error:  # zipfile's others
        raise damaged from error
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # from calamine's Rust, and not importable
            raise damaged from error
        raise


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where each sheet is in the archive, by its name."""
    if sum(entry.file_size for entry in archive.infolist()) > UNPACKED_LIMIT:
        limit = UNPACKED_LIMIT // MIB
        raise UserError(Text("The workbook unpacks to more than the limit of {limit} MiB.", limit=limit))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        target = targets[{key.rpartition("}")[2]: value for key, value in sheet.attrib.items()}["id"]]
        parts[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _candidates(book: CalamineWorkbook, wanted: str | None) -> list[str]:
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = [sheet.name for sheet in sheets]
    if not names:
        raise UserError(Text("The workbook has no sheet of cells."))
    if wanted is None:
        return [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible] or names
    if found := [name for name in names if name.casefold() == wanted.casefold()]:
        return found
    raise AmbiguousTableError(unknown_name(wanted, names), "sheet")


def _rows(
    book: CalamineWorkbook, name: str, archive: zipfile.ZipFile, part: str, progress: Progress
) -> list[list[Cell]]:
    xml = archive.read(part)
    height, width = _extent(xml, progress)
    # Before calamine sees it, since one far-off cell makes it allocate the whole rectangle.
    require_within_limits(height - 1, width)
    sheet = book.get_sheet_by_name(name)
    rows: list[list[Cell]] = [
        [float(cell) if type(cell) is int else cell for cell in row] for row in sheet.to_python(skip_empty_area=False)
    ]
    _apply_formats(rows, xml, telling_formats(archive))
    for row, column, text in _valueless_cells(xml, bool(_NEVER_CALCULATED.search(archive.read("xl/workbook.xml")))):
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():  # a person reads the value in every row
        for below in rows[top + 1 : bottom + 1]:
            if left < min(len(below), len(rows[top])):
                below[left] = rows[top][left]
    return rows


def _apply_formats(rows: list[list[Cell]], xml: bytes, formats: dict[bytes, NumberFormat]) -> None:
    if not formats:
        return
    styled = re.compile(rb"(?=<[^>]*\ss=[\"'](%s)[\"'])" % b"|".join(formats) + _CELL)
    for match in styled.finditer(xml):
        row, column = int(match[3]) - 1, _column_number(match[2]) - 1
        if row < len(rows) and column < len(rows[row]) and isinstance(cell := rows[row][column], float):
            rows[row][column] = formats[match[1]].apply(cell)


def _extent(xml: bytes, progress: Progress) -> tuple[int, int]:
    height = width = 0
    for start in range(0, len(xml), _BLOCK):
        progress(start / len(xml))
        if places := _FILLED_CELL.findall(xml, start, start + _BLOCK + 1000):
            height = max(height, *map(int, {row for _, row in places}))
            width = max(width, *map(_column_number, {column for column, _ in places}))
    return height, width


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _valueless_cells(xml: bytes, never_calculated: bool) -> Iterator[tuple[int, int, str]]:
    """Errors, and formulas saved with no result. Calamine reads both as empty, which would mean the default."""
    if b't="e"' in xml or b"t='e'" in xml:
        for column, row, text in _ERROR_CELL.findall(xml):
            yield int(row) - 1, _column_number(column) - 1, text.decode() or "#N/A"
    if b"<f" in xml or b":f" in xml:
        for column, row, formula, zero in _UNCALCULATED_CELL.findall(xml):
            if never_calculated or not zero:
                yield int(row) - 1, _column_number(column) - 1, "=" + html.unescape(formula.decode())
