"""Typst mathematics that knows its width, so that a long formula can be broken into rows.

Typst never breaks a fraction or a root. Widths are in ems of its mathematics font, and err on the wide side.
`opening`, `closing` and `result` are defined in resources/report/steps.typ.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

# How tightly a piece binds; a looser one is bracketed inside a tighter one.
SUM, PRODUCT, MEASURE, POWER, ATOM = range(5)

INDENT = 3.0  # of a row that carries on from the one above
_WIDTHS = {
    **dict.fromkeys("0123456789°/", 0.5),
    **dict.fromkeys(" .,·ilfrst", 0.36),
    **dict.fromkeys("mMNWHПНМфю", 0.88),
    **dict.fromkeys("²³⁴", 0.42),
}
_OTHER_WIDTH = 0.6


class Run(NamedTuple):
    """What no row may break inside."""

    text: str
    width: float


@dataclass(frozen=True)
class Piece:
    runs: tuple[Run, ...]
    binding: int = ATOM

    @property
    def text(self) -> str:
        return " ".join(run.text for run in self.runs)

    @property
    def width(self) -> float:
        return sum(run.width for run in self.runs)

    def after(self, sign: str, width: float) -> "Piece":
        """With a sign in front, which a row never parts from it."""
        first, *rest = self.runs
        return Piece((Run(f"{sign} {first.text}", first.width + width), *rest), self.binding)

    def before(self, mark: str, width: float) -> "Piece":
        *rest, last = self.runs
        return Piece((*rest, Run(last.text + mark, last.width + width)), self.binding)


def unbroken(text: str, width: float, binding: int = ATOM) -> Piece:
    return Piece((Run(text, width),), binding)


def text_width(text: str) -> float:
    return sum(_WIDTHS.get(character, _OTHER_WIDTH) for character in text)


def in_rows(parts: Sequence[Piece], room: float) -> list[str]:
    """Fill rows of `room` ems, breaking inside a part only if it is longer than a row."""
    runs = [part.runs if part.width > room - INDENT else (Run(part.text, part.width),) for part in parts]
    rows = _filled((run for part in runs for run in part), room)
    # Symbols on one row and numbers on the next read better than a result left alone on its row.
    tidy = [_filled((run for part in runs[:2] for run in part), room), _filled(sum(runs[2:], ()), room, INDENT)]
    return tidy[0] + tidy[1] if len(rows) == len(tidy[0]) + len(tidy[1]) else rows


def _filled(runs: Iterable[Run], room: float, used: float = 0) -> list[str]:
    rows: list[str] = []
    for run in runs:
        if rows and used + run.width <= room:
            rows[-1] += f" {run.text}"
        else:
            used = INDENT if rows else used
            rows.append(run.text)
        used += run.width
    return rows
