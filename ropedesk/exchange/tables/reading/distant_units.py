"""Units that stand elsewhere than in a column's heading: over a group of columns, in a title, or in a format."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.units import Unit, find_unit
from ropedesk.exchange.tables.cells import Cell, Formatted
from ropedesk.exchange.tables.reading.columns import UNIT_HEADING, Column, head_with
from ropedesk.exchange.tables.reading.headers import name_input
from ropedesk.mechanisms.mechanism import Mechanism

_LONGEST = 200  # characters of a title
_CLOSING_UNIT = re.compile(r".*(?:[(\[]([^()\[\]]+)[)\]]|[,:=] *(\S+))\s*", re.DOTALL)  # Sizes (in); Sizes, in
_WORD = re.compile(r"(?<![0-9])(?<![0-9][\s-])(?<!\w)[^\W\d_][\w/·²]*")  # after a number, it is that number's unit
_IN_SENTENCE = {"дюймах": "in", "сантиметрах": "cm", "метрах": "m", "радіанах": "rad", "imperial": "in"}
_SHOWN_WORD = re.compile(r"(?<!\w)[^\W\d_]{2,}(?!\w)")


def take_units_over_groups(columns: list[Column], row: Sequence[Cell], mechanism: Mechanism) -> bool:
    """`Sizes, in`, merged over several columns of the `row` above the header. Says whether there was any."""
    taken = False
    for column in _unitless(columns, mechanism):
        place = column.position
        cell = row[place] if place < len(row) else ""
        is_merged = list(row[max(place - 1, 0) : place + 2]).count(cell) > 1
        if column.declared and is_merged and (name := _closing_unit(cell)):
            unit = find_unit(name, column.declared.unit.dimension)
            if unit and unit.key:
                column.unit = unit
                head_with(column, name)
                taken = True
    return taken


def unapplied_warnings(
    titles: Mapping[int, Sequence[Cell]], columns: list[Column], beside: set[int], mechanism: Mechanism
) -> list[Text]:
    """For `All sizes in inches`, or a column of units, that no column was read by.

    `titles` are by their rows' numbers, and `beside` are the positions of the columns of units that were taken.
    """
    bare = [column for column in _unitless(columns, mechanism) if column.position + 1 not in beside]
    places = [
        (Text("Row {row}", row=number), {name for cell in set(row) for name in _possible_units(cell)})
        for number, row in titles.items()
    ]
    places += [
        (column.name, {cell for cell in column.cells if isinstance(cell, str)})
        for column in columns
        if column.declared is None and UNIT_HEADING.search(column.header)
    ]
    return [warning for place, names in places for warning in _unapplied(place, names, bare)]


def _unapplied(place: Text, names: set[str], columns: list[Column]) -> Iterator[Text]:
    units: dict[Unit, None] = {unit: None for name in sorted(names)[:1000] if (unit := find_unit(name)) and unit.key}
    for unit in units:
        if others := [c for c in columns if c.unit.key and c.unit.dimension == unit.dimension and c.unit is not unit]:
            yield Text(
                "{place}: the unit “{unit}” was not applied. Put it in each heading. Assumed instead: {values}.",
                place=place,
                unit=unit.label,
                values=Listing([Text("{name}, {unit}", name=c.name, unit=c.unit.label) for c in others], "; "),
            )


def format_warnings(columns: list[Column]) -> list[Text]:
    """A word in a number's format, such as `Zoll`, may be a unit that we do not know."""
    warnings = []
    for column in columns:
        if column.declared and column.unit.key:
            shown = {cell.unit_text: cell.text for cell in column.cells if isinstance(cell, Formatted)}
            for words, text in shown.items():
                if (found := _SHOWN_WORD.findall(words)) and not any(map(find_unit, (words, *found))):
                    problem = Text(
                        "{column}: a format shows “{text}”, with no known unit. Assumed instead: {unit}.",
                        column=column.name,
                        text=text,
                        unit=column.unit.label,
                    )
                    warnings.append(problem)
                    break
    return warnings


def _unitless(columns: list[Column], mechanism: Mechanism) -> list[Column]:
    """The columns of numeric inputs whose headings give no unit."""
    numeric = (column for column in columns if column.declared and column.declared.is_number)
    return [column for column in numeric if (named := name_input(column.header, mechanism)) and not named.unit_text]


def _closing_unit(cell: Cell) -> str:
    match = _CLOSING_UNIT.fullmatch(cell) if isinstance(cell, str) and len(cell) <= _LONGEST else None
    return (match[1] or match[2]).strip() if match else ""


def _possible_units(cell: Cell) -> list[str]:
    """Within a sentence, `in` and a lone letter are only words."""
    words = _WORD.findall(cell[:_LONGEST]) if isinstance(cell, str) else []
    last = words[-1:] if words[-1:] == ["in"] and str(cell).rstrip(". ").endswith("in") else []
    others = [_IN_SENTENCE.get(word.casefold(), word) for word in words if len(word) > 1 and word.casefold() != "in"]
    return [_closing_unit(cell), *last, *others]
