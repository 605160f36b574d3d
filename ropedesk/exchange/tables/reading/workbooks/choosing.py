"""Opening a workbook by what it holds, whatever its name, and finding the sheet with the table."""

import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from xml.parsers.expat import ExpatError

from ropedesk.base.errors import UserError, unknown_name
from ropedesk.base.i18n import Listing, Text
from ropedesk.base.progress import Progress, part_of
from ropedesk.exchange.tables.cells import AmbiguousTableError, Fit, Grid
from ropedesk.exchange.tables.reading.workbooks.ods import CONTENT, OdsBook
from ropedesk.exchange.tables.reading.workbooks.package import Package
from ropedesk.exchange.tables.reading.workbooks.sheet import Sheet, Workbook
from ropedesk.exchange.tables.reading.workbooks.xlsx import XlsxBook

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BARE_XLS = tuple(bytes([9, version]) for version in (2, 4, 8))  # from Excel 3 on, and from programs that imitate it


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND, *_BARE_XLS))


def read_workbook(
    content: bytes,
    wanted: str | None,
    fit: Fit,
    notes: list[Text],
    progress: Progress,
    on_sheets: Callable[[list[str]], object],
) -> Grid:
    with _explaining_damage():
        book = _open(content)
        heads = book.heads(part_of(progress, 0, 0.2))
        on_sheets(list(heads))
        grids = {name: heads[name].grid() for name in _candidates(heads, wanted)}
    fits = {name: fit(grid.rows) for name, grid in grids.items()}
    tables = [name for name, count in fits.items() if count > 2]  # fewer is a legend, not a table of designs
    if len(tables) > 1:
        listed = Listing([Text("“{name}”", name=name) for name in tables])
        raise AmbiguousTableError(Text("Several sheets hold a table of inputs: {names}.", names=listed), "sheet")
    chosen = max(fits, key=lambda name: fits[name])
    if wanted is None and len(heads) > 1:
        notes.append(Text("The table was read from the sheet “{name}”.", name=chosen))
    with _explaining_damage():
        return book.whole(chosen, part_of(progress, 0.2, 1)).grid()


def _open(content: bytes) -> Workbook:
    if content.startswith(_ZIP):
        package = Package(content)
        return OdsBook(package) if CONTENT in package else XlsxBook(package)
    from ropedesk.exchange.tables.reading.workbooks.xls import XlsBook

    return XlsBook(content)


@contextmanager
def _explaining_damage() -> Iterator[None]:
    try:
        yield
    except UserError:
        raise
    except (
        *(zipfile.BadZipFile, zlib.error, ExpatError),
        *(OSError, EOFError, LookupError, ValueError, RuntimeError, ArithmeticError),
    ) as error:
        problem = Text(
            "This is no XLSX, XLS or ODS workbook, or it is damaged or has a password. Save it again as plain XLSX "
            "or CSV."
        )
        raise UserError(problem) from error


def _candidates(sheets: Mapping[str, Sheet], wanted: str | None) -> list[str]:
    if not sheets:
        raise UserError(Text("The workbook has no sheet of cells."))
    if wanted is None:
        return [name for name, sheet in sheets.items() if sheet.visible] or list(sheets)
    if found := [name for name in sheets if name.casefold() == wanted.casefold()]:
        return found
    raise AmbiguousTableError(unknown_name(wanted, sheets), "sheet")
