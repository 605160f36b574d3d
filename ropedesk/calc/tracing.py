"""Placeholders that record what a formula does to them, so that the formula can print itself."""

import math
from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from ropedesk.calc import units
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import Unit


class Constant(float):
    """A number in SI that prints with a name or a unit.

    Arithmetic between plain numbers leaves no record, so a formula takes a constant as a parameter's
    default (`pi: Num = PI`) unless the constant meets a variable straight away.
    """

    symbol: str | None
    unit: Unit


def constant(value: float, unit: Unit = units.ONE, symbol: str | None = None) -> Num:
    named = Constant(unit.to_si(value))
    named.symbol, named.unit = symbol, unit
    return cast(Num, named)


def degrees(angle: float) -> Num:
    return constant(angle, units.DEG)


def millimetres(length: float) -> Num:
    return constant(length, units.MM)


_MILLIMETRE = millimetres(1)
PI = constant(math.pi, symbol="pi")
GRAVITY = constant(units.GRAVITY, units.M_PER_S2, "g")


class Expression(np.lib.mixins.NDArrayOperatorsMixin):
    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> "Operation":
        return Operation(ufunc.__name__, tuple(map(as_expression, operands)))


@dataclass(frozen=True, eq=False)
class Term(Expression):
    """A number in SI. Without a symbol it is a literal of the formula."""

    value: float
    unit: Unit = units.ONE
    symbol: str | None = None


@dataclass(frozen=True, eq=False)
class Operation(Expression):
    name: str  # of the numpy ufunc
    operands: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class RoundedUp(Operation):
    """The operations that round `exact` up to a whole millimetre, which print as ⌈exact⌉."""

    exact: Expression


def as_expression(operand: Any) -> Expression:
    if isinstance(operand, Expression):
        return operand
    if isinstance(operand, Constant):
        return Term(float(operand), operand.unit, operand.symbol)
    return Term(float(operand))


def without_noise(value: Num, scale: Num) -> Num:
    """`value`, or 0 where it is only the rounding left over from terms of the size `scale`, as in sin 180°."""
    if isinstance(cast(object, value), Expression):
        return value
    result: Num = value * (abs(value) > 1e-14 * scale)
    return result


def whole_mm(length: Num) -> Num:
    """`length` rounded up to a whole millimetre. One that is whole but for the last bits stays as it is."""
    rounded: Num = np.ceil(length / _MILLIMETRE - 1e-9) * _MILLIMETRE
    if isinstance(record := cast(object, rounded), Operation):
        return cast(Num, RoundedUp(record.name, record.operands, as_expression(length)))
    return rounded


def rounds(expression: Expression) -> bool:
    if isinstance(expression, Operation):
        return isinstance(expression, RoundedUp) or any(map(rounds, expression.operands))
    return False


def power(base: Num, exponent: int) -> Num:
    """`base ** exponent` by multiplication, which for a cube is many times faster than numpy's `power`."""
    if isinstance(cast(object, base), Expression):
        return base**exponent
    result = base
    for _ in range(exponent - 1):
        result = result * base
    return result
