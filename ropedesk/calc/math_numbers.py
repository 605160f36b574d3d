"""The numbers in a printed formula.

A line is printed in units, and with enough digits, for its bare numbers to give its result on a pocket
calculator: the displayed units where those agree with each other, and otherwise a coherent set.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from ropedesk.calc.display import format_number, localize, shown_unit, split_number, unit_system, with_unit
from ropedesk.calc.math_layout import ATOM, MEASURE, SUM, Piece, text_width, unbroken
from ropedesk.calc.math_text import calculate
from ropedesk.calc.symbols import symbol_parts, symbol_typst
from ropedesk.calc.tracing import Expression, Term, rounds
from ropedesk.calc.units import DEG, RAD, Unit, by_dimension

DIGITS, MOST_DIGITS = 4, 12
_LITERAL_DIGITS = 9
_COHERENT = {
    "si": (
        by_dimension("mm mm² mm³ mm⁴ MPa N·mm N/mm mm/s rad/s s W"),
        by_dimension("m m² m³ m⁴ Pa N·m N/m m/s rad/s s W"),
    ),
    "us": (by_dimension("in psi lbf·s²/in in/s in/s² lbf·in/s lbf·s²/in⁴ rad/s s"),),
}
_MILLIMETRES = by_dimension("mm mm² mm³ mm⁴ MPa N N·mm N/mm")  # for a line that rounds to them, in either system


@dataclass(frozen=True)
class Style:
    units: Mapping[str, Unit]  # by dimension, where they are not the displayed ones
    angle: Unit
    digits: int = DIGITS

    def unit(self, listed: Unit) -> Unit:
        if listed.dimension == DEG.dimension:
            return self.angle
        return self.units.get(listed.dimension, shown_unit(listed))

    def exact(self, term: Term) -> float:
        return self.unit(term.unit).from_si(term.value)

    def rounded(self, term: Term) -> float:
        if term.symbol == "pi":
            return term.value
        return float("{}e{}".format(*split_number(self.exact(term), self._digits(term))))

    def number(self, term: Term) -> Piece:
        return (
            symbol_term(term) if term.symbol == "pi" else measure(term.value, self.unit(term.unit), self._digits(term))
        )

    def _digits(self, term: Term) -> int:
        return _LITERAL_DIGITS if term.symbol is None and not term.unit.key else self.digits


def style_for(sides: Sequence[Expression], values: Sequence[float], unit: Unit) -> Style:
    """The first style in which a calculator finds each side's SI value, to one in its fourth digit."""

    def agrees(style: Style, number: Callable[[Term], float], share_of_a_digit: float) -> bool:
        for side, value in zip(sides, values, strict=True):
            wanted = style.unit(unit).from_si(value)
            digit = 10.0 ** (math.floor(math.log10(abs(wanted))) + 1 - DIGITS) if wanted else 1e-7
            allowed = share_of_a_digit * min(digit, 5e-4 * abs(wanted) or digit)
            if not abs(calculate(side, number, style.angle.factor) - wanted) <= allowed:
                return False
        return True

    systems: tuple[Mapping[str, Unit], ...] = ({}, *_COHERENT[unit_system()])
    if any(map(rounds, sides)):
        systems = (_MILLIMETRES,)
    angles = (RAD, DEG) if unit is RAD else (DEG, RAD)
    styles = [Style(units, angle) for units in systems for angle in angles]
    style = next((s for s in styles if agrees(s, s.exact, 1e-3)), styles[-1])
    while style.digits < MOST_DIGITS and not agrees(style, style.rounded, 1):
        style = replace(style, digits=style.digits + 1)
    return style


def measure(si_value: float, unit: Unit, digits: int = DIGITS) -> Piece:
    mantissa, exponent = split_number(unit.from_si(si_value), digits)
    size = localize(mantissa.lstrip("-"))
    if exponent:
        label = unit.label
        text = f'"{size}" times "10"^({exponent})' + (f' "{label}"' if label else "")
        width = text_width(f"{size}10{exponent}{label}") + 1.8
    else:
        text, width = f'"{with_unit(size, unit)}"', text_width(with_unit(size, unit))
    if mantissa.startswith("-"):
        return unbroken(f"-{text}", width + 0.8, SUM)
    return unbroken(text, width, MEASURE if unit.key or exponent else ATOM)


def result(si_value: float, unit: Unit, digits: int = DIGITS) -> Piece:
    """The end of a line, which stands out in heavier type."""
    text = with_unit(format_number(unit.from_si(si_value), digits), unit)
    return unbroken(f'result("{text}")', 1.06 * text_width(text))


def symbol_term(term: Term) -> Piece:
    if term.symbol is None:
        return measure(term.value, term.unit, _LITERAL_DIGITS)  # as it was laid down: 2 mm, not 0.0787401575 in
    letter, subscript = symbol_parts(term.symbol)
    width = (0.85 if letter.isupper() or letter[0] in "mw" else 0.58) + 0.35 * (len(letter) - 1)
    return unbroken(symbol_typst(term.symbol), width + 0.8 * text_width(subscript))
