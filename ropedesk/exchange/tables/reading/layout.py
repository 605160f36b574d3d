"""Finding the table in a sheet: its header, its row of units, its columns and its rows of designs."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.units import ONE, Unit, find_unit, misfit
from ropedesk.exchange.tables.answers import answer_headers
from ropedesk.exchange.tables.cells import Cell, Grid, cell_text, is_blank
from ropedesk.exchange.tables.reading.headers import find_header, name_input, resembled_input, unit_of
from ropedesk.mechanisms.mechanism import Mechanism

_NUMBER_START = re.compile(r"\s*(?:[02-9]|1[0-9.,])")  # but not a row of units' 1 or 1/min


@dataclass
class Column:
    header: str
    position: int  # in the file, from 0
    cells: list[Cell]
    declared: Input | None = None  # None if the column is only carried through
    unit: Unit = ONE  # of its bare numbers

    @property
    def name(self) -> Text:
        if self.header.strip():
            return Text("“{name}”", name=" ".join(self.header.split()))
        return Text("column {number}", number=self.position + 1)


@dataclass
class Layout:
    columns: list[Column]
    row_numbers: list[int]  # in the file, from 1
    warnings: list[Text]
    faults: dict[int, list[Text]] = field(default_factory=dict)  # by row index: why it cannot be solved


def lay_out(grid: Grid, mechanism: Mechanism, notes: list[Text]) -> Layout:
    filled = [index for index, row in enumerate(grid.rows) if not all(map(is_blank, row))]
    if not filled:
        raise UserError(Text("The file is empty."))
    count, top = find_header(grid.rows, mechanism)
    top = top if count else filled[0]
    header = grid.rows[top]
    above, below = [index for index in filled if index < top], [index for index in filled if index > top]
    units: Sequence[Cell] = ()
    if below and not any(cell_text(cell).strip(" -–—−") for cell in grid.rows[below[0]]):
        below.pop(0)  # dashes alone: no units, or a rule under the header
    if below and _is_row_of_units(grid.rows[below[0]], header, mechanism):
        units = grid.rows[below.pop(0)]
    elif above and _is_row_of_units(grid.rows[above[-1]], header, mechanism):
        units = grid.rows[above.pop()]
    below = _without_repeated_headers(grid, below, header, units, mechanism)
    rows = [grid.rows[index] for index in below]
    columns = _without_old_answers(_columns(header, rows), mechanism, notes)
    _assign_inputs(columns, units, mechanism)
    if grid.delimiter == ",":
        _refuse_split_headers(columns)
    _require_inputs(columns, mechanism)
    if not rows:
        raise UserError(Text("The table has a header but no rows."))
    if above:
        notes.append(Text("The header is in row {row}; what stands above it was not read.", row=top + 1))
    if unused := [column.name for column in columns if column.declared is None]:
        notes.append(Text("Not used as inputs, and carried through: {columns}.", columns=Listing(unused)))
    if any(column.header.strip().casefold() in ("method", "метод") for column in columns):
        notes.append(Text("One method solves the whole table; a column cannot choose it."))
    warnings = _suggestions(columns, mechanism, [each for each in mechanism.inputs if each not in _given(columns)])
    row_numbers = [index + 1 for index in below]
    if grid.delimiter is None:
        return Layout(columns, row_numbers, warnings)
    warnings += _short_rows(rows, row_numbers, columns)
    return Layout(columns, row_numbers, warnings, _overlong_rows(rows, len(header), grid.delimiter))


def _without_repeated_headers(
    grid: Grid, indices: list[int], header: Sequence[Cell], units: Sequence[Cell], mechanism: Mechanism
) -> list[int]:
    """A printed list repeats its header. Another header, or other units, would put the rows below in the wrong ones."""
    names = [name_input(heading, mechanism) for heading in header]
    places = [place for place, named in enumerate(names) if named and named.declared.is_number]

    def is_design(index: int) -> bool:
        row = grid.rows[index]
        for place in places:
            if place < len(row) and (not isinstance(cell := row[place], str) or _NUMBER_START.match(cell)):
                return True
        if _trimmed(row) in (_trimmed(header), _trimmed(units)):
            return False
        if find_header([row], mechanism)[0] > 1 or _is_row_of_units(row, header, mechanism):
            problem = Text(
                "Row {row} is another header or row of units. Keep one table in a file or a sheet, with its units "
                "right below its header.",
                row=index + 1,
            )
            raise UserError(problem)
        return True

    return list(filter(is_design, indices))


def _trimmed(row: Sequence[Cell]) -> str:
    return "\t".join(cell_text(cell).strip() for cell in row).rstrip("\t")


def _is_row_of_units(row: Sequence[Cell], header: Sequence[Cell], mechanism: Mechanism) -> bool:
    """It has a unit under some numeric input, and a number under none."""
    found = False
    for cell, heading in zip(row, header, strict=False):
        named = name_input(heading, mechanism)
        if named is None or not named.declared.is_number or cell == heading:
            continue
        text = cell_text(cell).strip().strip("[]()")
        unit = unit_of(text, named.declared) or find_unit(text)
        if unit is None and any(map(str.isdecimal, text)):
            return False
        found = found or (unit is not None and text not in ("", "1") and text not in "-–—−")
    return found


def _columns(header: Sequence[Cell], rows: list[list[Cell]]) -> list[Column]:
    columns = []
    for position in range(max(map(len, (header, *rows)))):
        cells = [row[position] if position < len(row) else "" for row in rows]
        heading = cell_text(header[position]) if position < len(header) else ""
        if heading.strip() or not all(map(is_blank, cells)):
            columns.append(Column(heading, position, cells))
    return columns


def _without_old_answers(columns: list[Column], mechanism: Mechanism, notes: list[Text]) -> list[Column]:
    """A saved table of results can be edited and solved again. Its old answers would look like current ones."""
    answers = answer_headers(mechanism)
    last = {column.header: column for column in columns if column.header in answers}
    if not last.keys() - answers[:2]:  # a `verdict` or a `message` alone is the user's own
        return columns
    notes.append(Text("The table's earlier verdicts and results were replaced."))
    return [column for column in columns if last.get(column.header) is not column]


def _assign_inputs(columns: list[Column], units: Sequence[Cell], mechanism: Mechanism) -> None:
    taken: dict[Input, Column] = {}
    misfits = []
    for column in columns:
        named = name_input(column.header, mechanism)
        below = cell_text(units[column.position]).strip() if column.position < len(units) else ""
        if named is None:
            if (carried := find_unit(below.strip("[]()"))) and carried.key and below != column.header.strip():
                _head_with(column, below)
            continue
        declared = named.declared
        unit = unit_of(named.unit_text, declared) if declared.is_number else ONE
        if unit is None:
            misfits.append((column, named))
            continue
        if declared in taken:
            raise UserError(
                Text(
                    "Two columns give {key}: {first} and {second}. Remove or rename one.",
                    key=declared.key,
                    first=taken[declared].name,
                    second=column.name,
                )
            )
        taken[declared] = column
        column.declared, column.unit = declared, unit
        if declared.is_number and below.strip("-–—−") and below != column.header.strip():
            _take_unit(column, declared, below, stated=bool(named.unit_text))
    for column, named in misfits:
        if named.declared not in taken:  # beside the real column, `Speed (old)` is only a remark
            raise _column_error(column, misfit(named.unit_text, named.declared.unit))


def _take_unit(column: Column, declared: Input, text: str, stated: bool) -> None:
    unit = unit_of(text, declared)
    if unit is None:
        raise _column_error(column, misfit(text, declared.unit))
    if stated and unit is not column.unit:
        raise _column_error(column, Text("The row of units says “{unit}”, and the header another unit.", unit=text))
    if not stated and unit.key:
        _head_with(column, text)
    column.unit = unit


def _head_with(column: Column, unit_text: str) -> None:
    """The output has no row of units."""
    column.header = f"{column.header.strip()} [{unit_text.strip('[]()')}]"


def _column_error(column: Column, problem: Text) -> UserError:
    return UserError(Text("{place}: {problem}", place=column.name, problem=problem))


def _refuse_split_headers(columns: list[Column]) -> None:
    """`Diameter, mm` with no quotes is two headers, and puts every later cell under the wrong one."""
    for column, following in itertools.pairwise(columns):
        declared = column.declared
        unit = unit_of(following.header, declared) if declared and declared.is_number else None
        if unit and unit.key and following.header.strip() and all(map(is_blank, columns[-1].cells)):
            raise UserError(
                Text(
                    "The comma in the header “{name},{unit}” splits it in two. Put it in quotes, or its unit in "
                    "square brackets.",
                    name=column.header,
                    unit=following.header,
                )
            )


def _given(columns: list[Column]) -> set[Input | None]:
    return {column.declared for column in columns}


def _require_inputs(columns: list[Column], mechanism: Mechanism) -> None:
    given = _given(columns)
    missing = [declared for declared in mechanism.inputs if declared.required and declared not in given]
    if not missing:
        return
    keys = Listing([declared.key for declared in missing])
    sentences = [
        Text("{mechanism}: these required inputs have no column: {keys}.", mechanism=mechanism.title, keys=keys)
    ]
    sentences += _suggestions(columns, mechanism, missing)
    raise UserError(Text("{errors}", errors=Listing(sentences, " ")))


def _suggestions(columns: list[Column], mechanism: Mechanism, among: Sequence[Input]) -> list[Text]:
    return [
        Text("The column {column} is not an input. Did you mean “{key}”?", column=column.name, key=declared.key)
        for column in columns
        if column.declared is None and (declared := resembled_input(column.header, mechanism, among))
    ]


def _short_rows(rows: list[list[Cell]], row_numbers: list[int], columns: list[Column]) -> list[Text]:
    """A row may stop before its empty cells, but it may also have lost one from its middle."""
    last = max(column.position for column in columns if column.declared)
    short = [number for number, row in zip(row_numbers, rows, strict=True) if len(row) <= last]
    if not short:
        return []
    return [
        Text(
            "Rows with fewer cells than the header: {count}, first row {row}. Their last cells were taken as empty.",
            count=len(short),
            row=short[0],
        )
    ]


def _overlong_rows(rows: list[list[Cell]], width: int, delimiter: str) -> dict[int, list[Text]]:
    """A separator inside a cell with no quotes, such as a decimal comma, shifts every cell after it."""
    usual = max(width, min(map(len, rows)))  # some programs end every row with a separator
    fault = Text("The row has more cells than the header. Put a cell that contains “{mark}” in quotes.", mark=delimiter)
    return {
        index: [fault]
        for index, row in enumerate(rows)
        if len(row) > width and (not all(map(is_blank, row[width:])) or (delimiter == "," and len(row) > usual))
    }
