"""Recorded steps as printed lines: symbols = numbers with units = result."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Variable
from ropedesk.calc.display import rounded_as_shown, shown_unit
from ropedesk.calc.formula import Relation, trace
from ropedesk.calc.math_layout import Piece, in_rows
from ropedesk.calc.math_numbers import DIGITS, MOST_DIGITS, measure, result, style_for, symbol_term
from ropedesk.calc.math_text import calculate, write
from ropedesk.calc.steps import Calculated, Compared, Heading, Remark, Required, Section, Stated, Step
from ropedesk.calc.tracing import Expression, Operation, Term, as_expression
from ropedesk.calc.units import RAD_PER_S, RPM, Unit

OUTCOME_WIDTH = 5.5  # what a check leaves free at the end of its rows, in ems
_RELATION = 1.35  # the width of a sign such as =, with the space around it
_ENDS = 2.5  # what a side of a relation may gain besides its sign: an indent, wider spaces, a colon
_OPPOSITE = {"≤": ">", "<": "≥"}
NOISE = 1e-13  # a result this small beside its own terms is the rounding of a zero, such as sin 180°


@dataclass(frozen=True)
class Line:
    """`math` and `equation` are typst mathematics, made only from declarations and numbers. The rest is plain text."""

    kind: Literal["heading", "remark", "formula", "stated", "check"]
    label: str
    math: str = ""
    remark: str = ""
    source: str | None = None  # the paper's equation numbers; None marks the product's own
    equation: str = ""  # what a stated value solves
    passed: bool | None = None
    symbol: str = ""  # of the value that the line gives, as the glossary names it


def typeset(steps: Iterable[Step], glossary: Mapping[str, Unit], room: float = math.inf) -> list[Line]:
    """A line for each step, in the language and units in force, in rows of at most `room` ems."""
    typesetter, lines = _Typesetter(glossary, room), []
    for step in steps:
        lines += _section(step, room) if isinstance(step, Section) else [typesetter.line(step)]
    return lines


def _section(section: Section, room: float) -> list[Line]:
    """Under one heading. Its symbols are its own, so it begins with the values that they stand for."""
    given = [
        symbol_term(Term(0, symbol=symbol)).before(f" = {shown.text}", _RELATION + shown.width)
        for symbol, value in section.given.items()
        if math.isfinite(value) and (shown := measure(value, shown_unit(section.glossary[symbol])))
    ]
    listed = [*(piece.before(r" \; quad", 1.5) for piece in given[:-1]), *given[-1:]]
    return [
        Line("heading", str(section.title)),
        *([Line("stated", tr("In this section's symbols"), in_rows(listed, [], room))] if given else []),
        *(line for line in typeset(section.steps, section.glossary, room) if line.kind != "heading"),
    ]


def _result_of(variable: Variable, si_value: float) -> Piece:
    unit = shown_unit(variable.unit)
    return result(unit.to_si(rounded_as_shown(unit.from_si(si_value), DIGITS, variable.rounding)), unit)


class _Typesetter:
    def __init__(self, glossary: Mapping[str, Unit], room: float) -> None:
        self._glossary, self._room = glossary, room
        self._zeros: set[float] = set()  # earlier results that are rounding noise

    def line(self, step: Heading | Remark | Calculated | Stated | Compared | Required) -> Line:
        match step:
            case Heading():
                return Line("heading", str(step.text))
            case Remark():
                return Line("remark", str(step.text))
            case Calculated():
                variable, source = step.formula.variable, step.formula.source
                return Line("formula", str(variable.label), self._formula(step), source=source, symbol=variable.symbol)
            case Stated():
                return replace(self._stated(step), symbol=step.variable.symbol)
            case Compared():
                compared = self._relation(step.relation, step.arguments, step.passed, self._room - OUTCOME_WIDTH)
                return Line("check", str(step.check.label), compared, "", step.relation.source, passed=step.passed)
            case Required():
                return Line("check", str(step.check.label), remark=str(step.text), passed=step.passed)

    def _clean(self, values: Iterable[float]) -> list[float]:
        return [0.0 if value in self._zeros else value for value in values]

    def _formula(self, step: Calculated) -> str:
        variable, arguments = step.formula.variable, self._clean(step.arguments)
        expression = as_expression(trace(step.formula.function, arguments, self._glossary))
        symbol = symbol_term(Term(0, symbol=variable.symbol))
        room = self._room - symbol.width
        in_symbols = _equal_to([write(expression, symbol_term, room)])
        if not all(map(math.isfinite, (step.value, *arguments))):
            return f"{symbol.text} {in_rows(in_symbols, [], room)}"
        if abs(_si_value(expression)) <= NOISE * _largest_term(expression, variable.unit):
            self._zeros.add(step.value)
        (value,) = self._clean([step.value])
        style = style_for([expression], [value], variable.unit)
        numbers = [] if isinstance(expression, Term) else [write(expression, style.number, room)]
        if (worked_in := style.unit(variable.unit)) is not shown_unit(variable.unit):
            numbers.append(measure(value, worked_in))
        numbers.append(_result_of(variable, value))
        return f"{symbol.text} {in_rows(in_symbols, _equal_to(numbers), room)}"

    def _stated(self, step: Stated) -> Line:
        variable, label = step.variable, str(step.variable.label)
        symbol = symbol_term(Term(0, symbol=variable.symbol))
        if math.isnan(step.value):
            return Line("stated", label, symbol.text, tr("No value. {why}", why=step.how))
        (value,) = self._clean([step.value])
        beside = [measure(value, RAD_PER_S)] if variable.unit is RPM else []
        stated = " = ".join(part.text for part in (symbol, *beside, _result_of(variable, value)))
        if step.equation is None:
            return Line("stated", label, stated, str(step.how))
        equation = self._relation(step.equation, step.arguments, True, self._room)
        return Line("stated", label, stated, str(step.how), step.equation.source, equation)

    def _relation(self, relation: Relation[...], arguments: Sequence[float], passed: bool, room: float) -> str:
        """The condition in symbols, and then how its two sides compare in numbers."""
        sides = [as_expression(side) for side in trace(relation.function, self._clean(arguments), self._glossary)]
        demand, limit = (write(side, symbol_term, room - _ENDS) for side in sides)
        condition = [demand, limit.after(relation.sign, _RELATION)]
        values = [_si_value(side) for side in sides]
        if not all(map(math.isfinite, values)):
            return in_rows(condition, [], room)
        style = style_for(sides, values, relation.unit)
        unit, digits = style.unit(relation.unit), DIGITS
        # A check that just fails must not print as "460 > 460", nor one that just holds as "25 < 25".
        must_differ = values[0] != values[1] and passed == (relation.sign == "<") and relation.sign != "="
        while must_differ and digits < MOST_DIGITS and len({measure(v, unit, digits) for v in values}) == 1:
            digits += 1
        style = replace(style, digits=max(style.digits, digits))
        left, right = (
            _chain(
                [
                    *([] if isinstance(side, Term) else [write(side, style.number, room - _ENDS)]),
                    result(v, unit, digits),
                ]
            )
            for side, v in zip(sides, values, strict=True)
        )
        sign = relation.sign if passed else _OPPOSITE[relation.sign]
        condition[1] = condition[1].before(' ":" quad', 1.7)
        right[0] = right[0].after(f"thick {sign} thick", _RELATION + 0.6)
        return in_rows(condition, left + right, room)


def _equal_to(parts: Sequence[Piece]) -> list[Piece]:
    return [part.after("=", _RELATION) for part in parts]


def _chain(parts: Sequence[Piece]) -> list[Piece]:
    return [parts[0], *_equal_to(parts[1:])]


def _si_value(expression: Expression) -> float:
    return calculate(expression, lambda term: term.value, 1)


def _largest_term(expression: Expression, unit: Unit) -> float:
    if isinstance(expression, Term):
        return abs(expression.value) if expression.unit is unit and unit.key else 0
    assert isinstance(expression, Operation)
    return max(_largest_term(operand, unit) for operand in expression.operands)
