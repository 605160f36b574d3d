"""Recorded steps as printed lines: symbols = numbers with units = result.

Each line is printed in units, and with enough digits, for its bare numbers to give its result on a pocket
calculator: the displayed units where those agree with each other, and otherwise a coherent set.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ropedesk._i18n import tr
from ropedesk.calc.display import localize, shown_unit, split_number, unit_system
from ropedesk.calc.formula import Relation, trace
from ropedesk.calc.math_text import ATOM, MEASURE, SUM, Piece, calculate, write
from ropedesk.calc.steps import Calculated, Compared, Heading, Remark, Required, Stated, Step
from ropedesk.calc.symbols import symbol_typst
from ropedesk.calc.tracing import Expression, Term, as_expression
from ropedesk.calc.units import DEG, RAD, Unit, by_dimension

_DIGITS = 4
_MOST_DIGITS = 9
_AGREEMENT = 5e-4  # between the result and what the printed numbers give
_COHERENT = {
    "si": (
        by_dimension("mm mm² mm³ mm⁴ MPa N·mm N/mm mm/s rad/s s"),
        by_dimension("m m² m³ m⁴ Pa N·m N/m m/s rad/s s"),
    ),
    "us": (by_dimension("in psi lbf·s²/in in/s² lbf·in/s lbf·s²/in⁴ rad/s s"),),
}


@dataclass(frozen=True)
class Line:
    """`label`, `remark` and `source` are plain text; `math` is typst, in parts that a line may break between."""

    kind: Literal["heading", "remark", "formula", "stated", "check"]
    label: str
    math: tuple[str, ...] = ()
    remark: str = ""
    source: str | None = None  # the paper's equation numbers; None marks the product's own
    equation: tuple[str, ...] = ()  # what a stated value solves
    passed: bool | None = None


@dataclass(frozen=True)
class _Style:
    units: Mapping[str, Unit]
    angle: Unit
    digits: int = _DIGITS

    def unit(self, listed: Unit) -> Unit:
        if listed.dimension == DEG.dimension:
            return self.angle
        return self.units.get(listed.dimension, shown_unit(listed))

    def exact(self, term: Term) -> float:
        return self.unit(term.unit).from_si(term.value)

    def rounded(self, term: Term) -> float:
        if _is_literal(term) or term.symbol == "pi":
            return self.exact(term)
        mantissa, exponent = split_number(self.exact(term), self.digits)
        return float(f"{mantissa}e{exponent}")

    def number(self, term: Term) -> Piece:
        if term.symbol == "pi":
            return _symbol(term)
        return _measure(term.value, self.unit(term.unit), _MOST_DIGITS if _is_literal(term) else self.digits)


def _is_literal(term: Term) -> bool:
    return term.symbol is None and not term.unit.key


def _measure(si_value: float, unit: Unit, digits: int = _DIGITS) -> Piece:
    mantissa, exponent = split_number(unit.from_si(si_value), digits)
    text = f'"{localize(mantissa.lstrip("-"))}"' + (f" times 10^({exponent})" if exponent else "")
    if unit.key:
        text += ' "°"' if unit is DEG else f' thin "{unit.label}"'
        text = text.replace('" "°"', '°"')
    if mantissa.startswith("-"):
        return f"-{text}", SUM
    return text, MEASURE if unit.key or exponent else ATOM


def _symbol(term: Term) -> Piece:
    if term.symbol is None:
        return _measure(term.value, shown_unit(term.unit), _MOST_DIGITS)
    return symbol_typst(term.symbol), ATOM


def _style_for(sides: Sequence[Expression], unit: Unit) -> _Style:
    """The first style in which a calculator reproduces every side."""
    truths = [calculate(side, lambda term: term.value, 1) for side in sides]

    def agrees(style: _Style, number: Callable[[Term], float], tolerance: float) -> bool:
        found = [style.unit(unit).to_si(calculate(side, number, style.angle.factor)) for side in sides]
        noise = 1e-12 * unit.factor
        return all(math.isclose(a, b, rel_tol=tolerance, abs_tol=noise) for a, b in zip(found, truths, strict=True))

    systems: tuple[Mapping[str, Unit], ...] = ({}, *_COHERENT[unit_system()])
    angles = (RAD, DEG) if unit is RAD else (DEG, RAD)
    styles = [_Style(units, angle) for units in systems for angle in angles]
    style = next((s for s in styles if agrees(s, s.exact, 1e-7)), styles[-1])
    while style.digits < _MOST_DIGITS and not agrees(style, style.rounded, _AGREEMENT):
        style = replace(style, digits=style.digits + 1)
    return style


def _chain(parts: Iterable[str]) -> tuple[str, ...]:
    """Join with equals signs, leaving out a part that only repeats the one before."""
    first, *rest = dict.fromkeys(parts)
    return (first, *(f"= {part}" for part in rest))


def _formula_line(step: Calculated, glossary: Mapping[str, Unit]) -> Line:
    variable = step.formula.variable
    expression = as_expression(trace(step.formula.function, step.arguments, glossary))
    parts = [symbol_typst(variable.symbol), write(expression, _symbol)]
    if all(map(math.isfinite, (step.value, *step.arguments))):
        style = _style_for([expression], variable.unit)
        parts.append(write(expression, style.number))
        parts += [_measure(step.value, u)[0] for u in (style.unit(variable.unit), shown_unit(variable.unit))]
    return Line("formula", str(variable.label), _chain(parts), source=step.formula.source)


def _relation_math(
    relation: Relation[...], arguments: tuple[float, ...], glossary: Mapping[str, Unit], passed: bool = True
) -> tuple[str, ...]:
    sides = [as_expression(side) for side in trace(relation.function, arguments, glossary)]
    symbols = [write(side, _symbol) for side in sides]
    values = [calculate(side, lambda term: term.value, 1) for side in sides]
    if not all(map(math.isfinite, values)):
        return symbols[0], f"{relation.sign} {symbols[1]}"
    style = _style_for(sides, relation.unit)
    unit, digits = style.unit(relation.unit), _DIGITS
    # A check that just fails must not print as "460 > 460".
    while not passed and digits < 12 and len({_measure(v, unit, digits) for v in values}) < len(set(values)):
        digits += 1
    style = replace(style, digits=max(style.digits, digits))
    left, right = (
        _chain(
            [
                name,
                *([] if isinstance(side, Term) else [write(side, style.number)]),
                _measure(v, unit, digits)[0],
            ]
        )
        for name, side, v in zip(symbols, sides, values, strict=True)
    )
    sign = relation.sign if passed else {"≤": ">", "<": "≥"}[relation.sign]
    return (*left, f"quad {sign} quad {right[0]}", *right[1:])


def _stated_line(step: Stated, glossary: Mapping[str, Unit]) -> Line:
    variable, symbol = step.variable, symbol_typst(step.variable.symbol)
    if math.isnan(step.value):
        return Line("stated", str(variable.label), (symbol,), tr("No value. {why}", why=step.how))
    value = _measure(step.value, shown_unit(variable.unit))[0]
    line = Line("stated", str(variable.label), (symbol, f"= {value}"), str(step.how))
    if step.equation is None:
        return line
    equation = _relation_math(step.equation, step.arguments, glossary)
    return replace(line, equation=equation, source=step.equation.source)


def typeset(steps: Iterable[Step], glossary: Mapping[str, Unit]) -> list[Line]:
    """The steps in the language and units in force."""
    lines = []
    for step in steps:
        match step:
            case Heading():
                lines.append(Line("heading", str(step.text)))
            case Remark():
                lines.append(Line("remark", str(step.text)))
            case Calculated():
                lines.append(_formula_line(step, glossary))
            case Stated():
                lines.append(_stated_line(step, glossary))
            case Compared():
                parts = _relation_math(step.relation, step.arguments, glossary, step.passed)
                source = step.relation.source
                lines.append(Line("check", str(step.check.label), parts, source=source, passed=step.passed))
            case Required():
                lines.append(Line("check", str(step.check.label), remark=str(step.text), passed=step.passed))
    return lines
