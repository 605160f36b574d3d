"""A traced expression as typst mathematics, and its value as a pocket calculator would find it."""

from collections.abc import Callable

import numpy as np

from ropedesk.calc.symbols import argument_separator
from ropedesk.calc.tracing import Expression, Operation, Term

# How tightly a piece of text binds; a looser one is bracketed inside a tighter one.
SUM, PRODUCT, MEASURE, POWER, ATOM = range(5)
Piece = tuple[str, int]

_TRIGONOMETRIC = ("sin", "cos", "tan")
_INVERSE = ("arcsin", "arccos", "arctan")


def write(expression: Expression, term: Callable[[Term], Piece]) -> str:
    return _piece(expression, term)[0]


def _bracketed(piece: Piece, least: int) -> str:
    return piece[0] if piece[1] >= least else f"({piece[0]})"


def _piece(expression: Expression, term: Callable[[Term], Piece]) -> Piece:
    if isinstance(expression, Term):
        return term(expression)
    assert isinstance(expression, Operation)
    name, parts = expression.name, [_piece(operand, term) for operand in expression.operands]
    first, last = parts[0], parts[-1]
    match name:
        case "add" | "subtract":
            return f"{first[0]} {'+' if name == 'add' else '-'} {_bracketed(last, PRODUCT)}", SUM
        case "multiply":
            return f"{_bracketed(first, PRODUCT)} dot {_bracketed(last, PRODUCT)}", PRODUCT
        case "divide":
            return f"frac({first[0]}, {last[0]})", MEASURE
        case "negative":
            return f"-{_bracketed(first, PRODUCT)}", SUM
        case "power":
            return f"{_bracketed(first, ATOM)}^({last[0]})", POWER
        case "sqrt":
            return f"sqrt({first[0]})", POWER
        case "absolute":
            return f"abs({first[0]})", ATOM
        case "maximum" | "minimum":
            return f"{name[:3]}({first[0]} \\{argument_separator()} {last[0]})", POWER
        case _ if name in _TRIGONOMETRIC + _INVERSE:
            return f"{name}({first[0]})", POWER
    raise NotImplementedError(f"a formula cannot print numpy.{name}")


def calculate(expression: Expression, number: Callable[[Term], float], angle: float) -> float:
    """Evaluate with each term's `number`, on a calculator whose angle unit is `angle` radians."""
    if isinstance(expression, Term):
        return number(expression)
    assert isinstance(expression, Operation)
    operands = [np.float64(calculate(operand, number, angle)) for operand in expression.operands]
    function = getattr(np, expression.name)
    with np.errstate(all="ignore"):
        if expression.name in _TRIGONOMETRIC:
            return float(function(operands[0] * angle))
        return float(function(*operands)) / (angle if expression.name in _INVERSE else 1)
