"""Typst mathematics that knows its width, so that a long formula can be broken into rows.

Typst breaks no displayed formula by itself. Widths are in ems of its mathematics font, and err on the wide side.
`opening`, `closing` and `result` are defined in resources/report/steps.typ.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

# How tightly a piece binds; a looser one is bracketed inside a tighter one.
SUM, PRODUCT, MEASURE, POWER, ATOM = range(5)

_QUAD = 1  # the indent of a row that carries on from the one above
_WIDTHS = {
    **dict.fromkeys("0123456789°/acegoxz", 0.5),
    **dict.fromkeys(".,·il", 0.28),
    **dict.fromkeys("\N{NO-BREAK SPACE}-f", 0.34),
    **dict.fromkeys("rst²³⁴", 0.4),
    **dict.fromkeys("NHPПНфюм", 0.76),
    **dict.fromkeys("mMWМ", 0.92),
}
_OTHER_WIDTH = 0.57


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


def in_rows(symbols: Sequence[Piece], numbers: Sequence[Piece], room: float) -> str:
    """Aligned rows of at most `room` ems. Unless all fits on one, the numbers start a row of their own."""
    rows = _filled([*symbols, *numbers], room)
    return _stacked(rows if len(rows) == 1 else _filled(symbols, room) + _filled(numbers, room)).text


def folded(piece: Piece, room: float) -> Run:
    """In as many rows as it needs, to stand inside a fraction or a root."""
    return _stacked(_filled([piece], room))


def _stacked(rows: Sequence[Run]) -> Run:
    if len(rows) == 1:
        return rows[0]
    return Run("& " + " \\ & ".join(row.text for row in rows), max(row.width for row in rows))


def _filled(parts: Iterable[Piece], room: float) -> list[Run]:
    """A part is broken only if it is longer than a row."""
    rows: list[Run] = []
    for part in parts:
        for run in part.runs if part.width > room - _QUAD else [Run(part.text, part.width)]:
            if rows and rows[-1].width + run.width <= room:
                rows[-1] = Run(f"{rows[-1].text} {run.text}", rows[-1].width + run.width)
            elif rows and not run.text.startswith("="):
                rows.append(Run(f"quad {run.text}", _QUAD + run.width))
            else:
                rows.append(run)
    return rows
