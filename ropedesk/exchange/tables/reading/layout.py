"""Finding the table in a sheet: its header, its row of units, its columns and its rows of designs."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, Text
from ropedesk.exchange.tables.cells import DASHES, Cell, Grid, cell_text, is_blank
from ropedesk.exchange.tables.reading.columns import (
    Column,
    assign_inputs,
    columns_of,
    refuse_split_headers,
    take_units_beside,
    without_old_answers,
)
from ropedesk.exchange.tables.reading.distant_units import format_warnings, take_units_over_groups, unapplied_warnings
from ropedesk.exchange.tables.reading.header_rows import (
    Header,
    find_header,
    is_row_of_symbols,
    is_row_of_units,
    is_value,
)
from ropedesk.exchange.tables.reading.headers import name_input
from ropedesk.exchange.tables.reading.unused import require_inputs, unread_warnings, unused_warnings
from ropedesk.mechanisms.mechanism import Mechanism

_FAR = 100  # empty rows between a table and a cell that is no part of it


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
    header = find_header(grid.rows, mechanism)
    if not header.count:
        header = Header(0, filled[0], filled[0], grid.rows[filled[0]])
    above, below = [i for i in filled if i < header.top], [i for i in filled if i > header.bottom]
    units, headings = _take_subheadings(grid, header, above, below, mechanism)
    below = _without_repeated_headers(grid, below, header.cells, headings, mechanism)
    below = _without_strays(grid, below, header, notes)
    rows, row_numbers = [grid.rows[index] for index in below], [grid.row_numbers[index] for index in below]
    is_csv = grid.delimiter is not None
    columns = without_old_answers(columns_of(header.cells, rows, grid.column_numbers), mechanism, is_csv, notes)
    assign_inputs(columns, units, mechanism)
    if grid.delimiter == ",":
        refuse_split_headers(columns)
    require_inputs(columns, mechanism)
    if not rows:
        raise UserError(Text("The table has a header but no rows."))
    if above and take_units_over_groups(columns, grid.rows[above[-1]], mechanism):
        notes.append(Text("Units were taken from the merged cells of row {row}.", row=grid.row_numbers[above[-1]]))
    elif above:
        top = grid.row_numbers[header.top]
        notes.append(Text("The header is in row {row}; what stands above it was not read.", row=top))
    unit_columns = take_units_beside(columns, notes)
    used = [column for column in columns if column.position not in unit_columns]
    if unused := [column.name for column in used if column.declared is None]:
        notes.append(Text("Not used as inputs, and carried through: {columns}.", columns=Listing(unused)))
    if any(column.header.strip().casefold() in ("method", "метод") for column in columns):
        notes.append(Text("One method solves the whole table; a column cannot choose it."))
    warnings = unused_warnings(used, mechanism)
    titles = {grid.row_numbers[index]: grid.rows[index] for index in above}
    warnings += unread_warnings(titles, columns, mechanism)
    warnings += unapplied_warnings(titles, columns, unit_columns, mechanism)
    if grid.delimiter is None:
        return Layout(columns, row_numbers, warnings + format_warnings(columns))
    warnings += _short_rows(rows, row_numbers, columns)
    return Layout(columns, row_numbers, warnings, _overlong_rows(rows, len(header.cells), grid.delimiter))


def _take_subheadings(
    grid: Grid, header: Header, above: list[int], below: list[int], mechanism: Mechanism
) -> tuple[Sequence[Cell], list[Sequence[Cell]]]:
    """Take what belongs to the header from the rows beside it. Return its row of units, and all of its rows."""
    units: Sequence[Cell] = ()
    headings: list[Sequence[Cell]] = [grid.rows[header.top], grid.rows[header.bottom]]
    for side, nearest in ((below, 0), (above, -1)):
        for _ in range(min(len(side), 3)):
            row = grid.rows[side[nearest]]
            is_rule = not any(cell_text(cell).strip(f" {DASHES}") for cell in row)
            if not (is_rule or is_row_of_symbols(row, header.cells, mechanism)):
                if units or not is_row_of_units(row, header.cells, mechanism):
                    break
                units = row
            headings.append(row)
            side.pop(nearest)
    return units, headings


def _without_repeated_headers(
    grid: Grid, indices: list[int], header: Sequence[Cell], headings: list[Sequence[Cell]], mechanism: Mechanism
) -> list[int]:
    """A printed list repeats its header. Another header, or other units, would put the rows below in the wrong ones."""
    names = [name_input(heading, mechanism) for heading in header]
    places = [place for place, named in enumerate(names) if named and named.declared.is_number]
    repeats = set(map(_trimmed, headings))

    def is_design(index: int) -> bool:
        row = grid.rows[index]
        for place in places:
            if place < len(row) and is_value(row[place]):
                return True
        if _trimmed(row) in repeats:
            return False
        if find_header([row], mechanism).count > 1 or is_row_of_units(row, header, mechanism):
            problem = Text(
                "Row {row} is another header or row of units. Keep one table in a file or a sheet, with its units "
                "right below its header.",
                row=grid.row_numbers[index],
            )
            raise UserError(problem)
        return True

    return list(filter(is_design, indices)) if places else indices


def _trimmed(row: Sequence[Cell]) -> str:
    return "\t".join(cell_text(cell).strip() for cell in row).rstrip("\t")


def _without_strays(grid: Grid, indices: list[int], header: Header, notes: list[Text]) -> list[int]:
    """A row's only cell is no design if it stands under no heading, or far below the table."""
    kept, strays, last = [], [], grid.row_numbers[header.bottom]
    for index in indices:
        row, number = grid.rows[index], grid.row_numbers[index]
        if row.count("") == len(row) - 1:
            place = next(place for place, cell in enumerate(row) if cell != "")
            if number - last > _FAR or place >= len(header.cells) or is_blank(header.cells[place]):
                strays.append(number)
                continue
        kept.append(index)
        last = number
    if strays:
        notes.append(
            Text(
                "Lone cells outside the table were not read: {count}, first row {row}.",
                count=len(strays),
                row=strays[0],
            )
        )
    return kept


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
