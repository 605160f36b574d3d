"""A table's columns: which input each gives, and in what unit."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.units import ONE, Unit, find_unit, misfit
from ropedesk.exchange.tables.answers import answer_headers
from ropedesk.exchange.tables.cells import DASHES, Cell, cell_text, is_blank, unguarded
from ropedesk.exchange.tables.numerals import DOUBTFUL
from ropedesk.exchange.tables.reading.headers import name_input, unit_of
from ropedesk.mechanisms.mechanism import Mechanism

UNIT_HEADING = re.compile(r"\b(?:units?|uom|од|одиниц\w*)\b", re.IGNORECASE)


@dataclass
class Column:
    header: str
    position: int  # in the grid, from 0
    number: int  # in the file, from 1
    cells: list[Cell]
    declared: Input | None = None  # None if the column is only carried through
    unit: Unit = ONE  # of its bare numbers

    @property
    def name(self) -> Text:
        if self.header.strip():
            return Text("“{name}”", name=" ".join(self.header.split()))
        return Text("column {number}", number=self.number)


def columns_of(header: Sequence[Cell], rows: list[list[Cell]], numbers: Sequence[int]) -> list[Column]:
    columns = []
    for position in range(max(map(len, (header, *rows)))):
        cells = [row[position] if position < len(row) else "" for row in rows]
        heading = cell_text(header[position]) if position < len(header) else ""
        if heading.strip() or not all(map(is_blank, cells)):
            columns.append(Column(heading, position, numbers[position], cells))
    return columns


def without_old_answers(columns: list[Column], mechanism: Mechanism, is_csv: bool, notes: list[Text]) -> list[Column]:
    """A saved table of results can be edited and solved again. Its old answers would look like current ones."""
    answers = answer_headers(mechanism)
    last = {column.header: column for column in columns if column.header in answers}
    if not last.keys() - answers[:2]:  # a `verdict` or a `message` alone is the user's own
        return columns
    notes.append(Text("The table's earlier verdicts and results were replaced."))
    kept = [column for column in columns if last.get(column.header) is not column]
    for column in kept if is_csv else ():  # the apostrophes that we added are not the user's
        column.header = unguarded(column.header)
        column.cells = [unguarded(cell) if isinstance(cell, str) else cell for cell in column.cells]
    return kept


def assign_inputs(columns: list[Column], units: Sequence[Cell], mechanism: Mechanism) -> None:
    taken: dict[Input, Column] = {}
    misfits = []
    for column in columns:
        named = name_input(column.header, mechanism)
        below = cell_text(units[column.position]).strip() if column.position < len(units) else ""
        if named is None:
            if (carried := find_unit(below.strip("[]()"))) and carried.key and below != column.header.strip():
                head_with(column, below)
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
        if declared.is_number and below.strip(DASHES) and below != column.header.strip():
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
        head_with(column, text)
    column.unit = unit


def head_with(column: Column, unit_text: str) -> None:
    """The output has no row of units."""
    column.header = f"{column.header.strip()} [{unit_text.strip('[]()')}]"


def _column_error(column: Column, problem: Text) -> UserError:
    return UserError(Text("{place}: {problem}", place=column.name, problem=problem))


def refuse_split_headers(columns: list[Column]) -> None:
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


def take_units_beside(columns: list[Column], notes: list[Text]) -> set[int]:
    """A column of units right after an input's column gives each bare number its own. Return their positions."""
    taken = set()
    for column, following in itertools.pairwise(columns):
        declared = column.declared
        if declared is None or not declared.is_number or following.declared:
            continue
        names = {cell for cell in following.cells if cell_text(cell).strip().strip(DASHES)}
        units: dict[Cell, Unit | None] = {
            name: find_unit(name, declared.unit.dimension) for name in names if isinstance(name, str)
        }
        is_headed = UNIT_HEADING.search(following.header)
        if not any(units.values()) or not (is_headed or (len(units) == len(names) and all(units.values()))):
            continue
        taken.add(following.position)
        notes.append(Text("The units of {column} were taken from {units}.", units=following.name, column=column.name))
        for row, name in enumerate(following.cells):
            if name in units and units[name] is not column.unit and (text := cell_text(column.cells[row]).strip()):
                if isinstance(column.cells[row], float) and DOUBTFUL["point"].fullmatch(text):
                    text += "0"  # a workbook's own number is in no doubt, whatever mark its text cells have
                column.cells[row] = f"{text} {name}" if text[-1].isdigit() else text
    return taken
