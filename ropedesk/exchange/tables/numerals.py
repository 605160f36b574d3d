"""Numbers that a table holds as text, under one decimal mark or the other."""

import re

from ropedesk.exchange.tables.cells import Cell, Decimal

MARKS: dict[Decimal, str] = {"comma": ",", "point": "."}
OTHER: dict[Decimal, Decimal] = {"comma": "point", "point": "comma"}
PLAIN = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{1,20})?")
DOUBTFUL = {  # 1,250 and 1.250 each have two readings
    name: re.compile(rf"(?<![0-9.,])(?<![0-9][^\S\n])(?<![0-9]')[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?![0-9.,])")
    for name, mark in MARKS.items()
}
_ONE_MARK = re.compile(r"[^.,]*[0-9][.,][0-9][^.,]*")


def ungrouped(text: str, decimal: Decimal) -> str:
    """Without the thousands mark of any number that has two readings."""
    return DOUBTFUL[OTHER[decimal]].sub(lambda match: match[0].replace(MARKS[OTHER[decimal]], ""), text)


def remarked(cell: Cell, is_input: bool, decimal: Decimal | None, mark: str) -> Cell:
    """With the decimal `mark` of the file that it goes to, where a spreadsheet would take 1.5 for the 1st of May.

    `decimal` is that of the table it came from. Other text stays as typed, as does a number that is still in doubt.
    """
    if not isinstance(cell, str) or not (_ONE_MARK if is_input else PLAIN).fullmatch(cell.strip()):
        return cell
    if decimal:
        cell = ungrouped(cell, decimal)
    elif not is_input and any(pattern.search(cell) for pattern in DOUBTFUL.values()):
        return cell
    return cell.replace(",", mark).replace(".", mark)
