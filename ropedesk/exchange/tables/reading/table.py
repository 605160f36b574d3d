"""Reading a table of designs from CSV or a workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.files import read_limited
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.calc.declarations import Value
from ropedesk.exchange.tables.cells import SIZE_LIMIT, AmbiguousTableError, Cell, Decimal, Grid, TableOptions
from ropedesk.exchange.tables.reading.cell_values import Values, read_column
from ropedesk.exchange.tables.reading.columns import Column
from ropedesk.exchange.tables.reading.decimal_marks import settle_decimal
from ropedesk.exchange.tables.reading.delimited import read_csv
from ropedesk.exchange.tables.reading.header_rows import find_header
from ropedesk.exchange.tables.reading.headers import name_input
from ropedesk.exchange.tables.reading.layout import lay_out
from ropedesk.exchange.tables.reading.workbooks.choosing import is_workbook, read_workbook
from ropedesk.mechanisms.mechanism import Mechanism

OnSheets = Callable[[list[str]], object]  # told a workbook's sheets, even if it is then refused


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
    decimal: Decimal | None  # the mark, where a number such as 1.250 would be read by it

    def inputs(self, row: int) -> dict[str, Value]:
        return {key: value for key, values in self.values.items() if (value := values.at(row)) is not None}


def read_table(
    path: Path,
    mechanisms: Sequence[Mechanism],
    options: TableOptions,
    progress: Progress = unwatched,
    on_sheets: OnSheets = lambda sheets: None,
) -> InputTable:
    """The table, for whichever of `mechanisms` its header fits best."""
    return parse_table(read_limited(path, SIZE_LIMIT), str(path), mechanisms, options, progress, on_sheets)


def parse_table(
    content: bytes,
    name: str,
    mechanisms: Sequence[Mechanism],
    options: TableOptions,
    progress: Progress = unwatched,
    on_sheets: OnSheets = lambda sheets: None,
) -> InputTable:
    def fit(rows: Sequence[Sequence[Cell]]) -> int:
        return max(find_header(rows, mechanism).count for mechanism in mechanisms)

    notes: list[Text] = []
    try:
        if is_workbook(content):
            grid = read_workbook(content, options.sheet, fit, notes, part_of(progress, 0, 0.6), on_sheets)
        else:
            grid = read_csv(content, options, fit, notes, part_of(progress, 0, 0.6))
        mechanism = max(mechanisms, key=lambda candidate: _suitability(grid, candidate))
        return _inputs(grid, mechanism, options, notes, part_of(progress, 0.6, 1))
    except UserError as error:
        text = Text("{place}: {problem}", place=name, problem=error.text)
        raise (
            AmbiguousTableError(text, error.option) if isinstance(error, AmbiguousTableError) else UserError(text)
        ) from error


def _suitability(grid: Grid, mechanism: Mechanism) -> tuple[bool, int, float]:
    """A mechanism may have all of another's inputs among its own, so those that it requires count first."""
    header = find_header(grid.rows, mechanism)
    named = {each.declared for cell in header.cells if (each := name_input(cell, mechanism))}
    lacking = sum(declared.required and declared not in named for declared in mechanism.inputs)
    return lacking == 0 and header.count > 2, header.count, -lacking if header.count else 0


def _inputs(
    grid: Grid, mechanism: Mechanism, options: TableOptions, notes: list[Text], progress: Progress
) -> InputTable:
    layout = lay_out(grid, mechanism, notes)
    decimal = options.decimal or settle_decimal(layout, grid, notes)
    grid.rows.clear()  # the columns hold the cells now, and let go of the text as they read it
    values = {}
    for done, column in enumerate(layout.columns):
        progress(done / len(layout.columns))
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
        decimal or ("point" if grid.delimiter == "," else None),
    )
