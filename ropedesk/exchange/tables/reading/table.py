"""Reading a table of designs from CSV or XLSX."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.files import read_limited
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.calc.declarations import Value
from ropedesk.exchange.tables.cells import SIZE_LIMIT, AmbiguousTableError, Cell, Grid, TableOptions
from ropedesk.exchange.tables.reading.cell_values import Values, read_column, settle_decimal
from ropedesk.exchange.tables.reading.delimited import read_csv
from ropedesk.exchange.tables.reading.headers import find_header
from ropedesk.exchange.tables.reading.layout import Column, lay_out
from ropedesk.mechanisms.mechanism import Mechanism

ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"  # a workbook with a password has it too


@dataclass(frozen=True)
class InputTable:
    mechanism: Mechanism
    columns: list[Column]
    row_numbers: list[int]  # in the file, from 1
    values: dict[str, Values]  # by input, in the listed units
    faults: dict[int, list[Text]]  # by row index: why it cannot be solved
    notes: list[Text]  # how the file was read, and which columns were not used
    warnings: list[Text]  # where a default may stand for a value that the user gave
    semicolons: bool

    def inputs(self, row: int) -> dict[str, Value]:
        return {key: value for key, values in self.values.items() if (value := values.at(row)) is not None}


def read_table(
    path: Path, mechanisms: Sequence[Mechanism], options: TableOptions, progress: Progress = unwatched
) -> InputTable:
    """The table, for whichever of `mechanisms` its header fits best."""
    return parse_table(read_limited(path, SIZE_LIMIT), str(path), mechanisms, options, progress)


def parse_table(
    content: bytes, name: str, mechanisms: Sequence[Mechanism], options: TableOptions, progress: Progress = unwatched
) -> InputTable:
    try:
        return _parse(content, mechanisms, options, progress)
    except UserError as error:
        text = Text("{place}: {problem}", place=name, problem=error.text)
        raise (
            AmbiguousTableError(text, error.option) if isinstance(error, AmbiguousTableError) else UserError(text)
        ) from error


def _parse(content: bytes, mechanisms: Sequence[Mechanism], options: TableOptions, progress: Progress) -> InputTable:
    notes: list[Text] = []
    grid = _grid(content, mechanisms, options, notes, part_of(progress, 0, 0.3))
    mechanism = max(mechanisms, key=lambda candidate: find_header(grid.rows, candidate)[0])
    layout = lay_out(grid, mechanism, notes)
    decimal = options.decimal or settle_decimal(layout, grid, notes)
    grid.rows.clear()  # the columns hold the cells now, and let go of the text as they read it
    values = {}
    for done, column in enumerate(layout.columns):
        progress(0.4 + 0.6 * done / len(layout.columns))
        if column.declared:
            values[column.declared.key] = read_column(column, column.declared, decimal, layout.faults)
    return InputTable(
        mechanism,
        layout.columns,
        layout.row_numbers,
        values,
        layout.faults,
        notes,
        layout.warnings,
        grid.delimiter == ";",
    )


def _grid(
    content: bytes, mechanisms: Sequence[Mechanism], options: TableOptions, notes: list[Text], progress: Progress
) -> Grid:
    def fit(rows: Sequence[Sequence[Cell]]) -> int:
        return max(find_header(rows, mechanism)[0] for mechanism in mechanisms)

    if content.startswith(_OLD_EXCEL_SIGNATURE):
        raise UserError(Text("This is an old XLS workbook, or one with a password. Save it as plain XLSX or CSV."))
    if not content.startswith(ZIP_SIGNATURE):
        return read_csv(content, options, fit, notes, progress)
    from ropedesk.exchange.tables.reading.xlsx import read_xlsx

    return read_xlsx(content, options.sheet, fit, notes, progress)
