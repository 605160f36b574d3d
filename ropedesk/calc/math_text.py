"""A traced expression as typst mathematics, and its value as a pocket calculator would find it."""

from collections.abc import Callable

import numpy as np

from ropedesk.calc.math_layout import ATOM, MEASURE, POWER, PRODUCT, SUM, Piece, Run, folded, text_width, unbroken
from ropedesk.calc.tracing import Expression, Operation, RoundedUp, Term

_TRIGONOMETRIC = ("sin", "cos", "tan")
_INVERSE = ("arcsin", "arccos", "arctan")
_SIGN, _DOT, _BRACKET, _TALL_BRACKET, _ROOT, _BAR = 1.23, 0.73, 0.44, 0.85, 1.05, 0.3  # with the space around them
_CEILING = 0.7
_SLACKS = 1.4, 3, 5, 8, 12  # the first is for the equals sign


def write(expression: Expression, term: Callable[[Term], Piece], room: float) -> Piece:
    """In runs that each fit a row of `room` ems: a wider fraction or root is folded, and a wider bracket left open."""
    # A run grows by the signs and closing brackets that stay with it, so the first try may not fit.
    for slack in _SLACKS:
        piece = _piece(expression, term, room - slack)
        if max(run.width for run in piece.runs) <= room - _SLACKS[0]:
            break
    return piece


def _piece(expression: Expression, term: Callable[[Term], Piece], widest: float) -> Piece:
    if isinstance(expression, Term):
        return term(expression)
    if isinstance(expression, RoundedUp):
        return _ceiling(_piece(expression.exact, term, widest), widest)
    assert isinstance(expression, Operation)
    name, parts = expression.name, [_piece(operand, term, widest) for operand in expression.operands]
    first, last = parts[0], parts[-1]

    def tight(piece: Piece, least: int) -> Piece:
        return piece if piece.binding >= least else _called("", piece, widest, ATOM)

    match name:
        case "add" | "subtract":
            return Piece(first.runs + tight(last, PRODUCT).after("+" if name == "add" else "-", _SIGN).runs, SUM)
        case "multiply":
            product = Piece(tight(first, PRODUCT).runs + tight(last, PRODUCT).after("dot", _DOT).runs, PRODUCT)
            # Kept whole where it can be, so that rows break at a plus or a minus.
            return product if product.width > widest - _SIGN - 1 else unbroken(product.text, product.width, PRODUCT)
        case "divide":
            top, bottom = folded(first, widest - _BAR), folded(last, widest - _BAR)
            return unbroken(f"frac({top.text}, {bottom.text})", max(top.width, bottom.width) + _BAR, MEASURE)
        case "negative":
            return Piece(tight(first, PRODUCT).after("-", _SIGN).runs, SUM)
        case "power":
            return Piece(tight(first, ATOM).before(f"^({last.text})", 0.8 * last.width + 0.06).runs, POWER)
        case "sqrt":
            inside = folded(first, widest - _ROOT)
            return unbroken(f"sqrt({inside.text})", inside.width + _ROOT, POWER)
        case "cbrt":
            inside = folded(first, widest - _ROOT)
            return unbroken(f"root(3, {inside.text})", inside.width + _ROOT + 0.2, POWER)
        case "absolute":
            return unbroken(f"abs({first.text})", first.width + 0.8)
        case "maximum" | "minimum":
            # After a comma, "2, 500 N" would read as one number.
            both = first.before(r" \; thick", 0.75).runs + last.runs
            return _called(name[:3], Piece(both), widest, POWER)
        case _ if name in _TRIGONOMETRIC + _INVERSE:
            return _called(name, first, widest, POWER)
    raise NotImplementedError(f"a formula cannot print numpy.{name}")


def _called(function: str, inside: Piece, widest: float, binding: int) -> Piece:
    bracket = _TALL_BRACKET if "frac(" in inside.text else _BRACKET
    if (width := text_width(function) + inside.width + 2 * bracket) <= widest:
        return unbroken(f"{function}({inside.text})", width, binding)
    start = Run(f"{function} opening", text_width(function) + _TALL_BRACKET)
    return Piece((start, *inside.before(" closing", _TALL_BRACKET).runs), binding)


def _ceiling(inside: Piece, widest: float) -> Piece:
    if (width := inside.width + 2 * _CEILING) <= widest:
        return unbroken(f"ceil({inside.text})", width)
    start, end = (f"stretch(ceil.{side}, size: #2em)" for side in "lr")
    return Piece((Run(start, _CEILING), *inside.before(f" {end}", _CEILING).runs))


def calculate(expression: Expression, number: Callable[[Term], float], angle: float) -> float:
    """Evaluate with each term's `number`, on a calculator whose angle unit is `angle` radians."""
    with np.errstate(all="ignore"):
        return float(_value(expression, number, angle))


def _value(expression: Expression, number: Callable[[Term], float], angle: float) -> float:
    if isinstance(expression, Term):
        return number(expression)
    assert isinstance(expression, Operation)
    operands = [_value(operand, number, angle) for operand in expression.operands]
    if expression.name in _TRIGONOMETRIC:
        operands[0] *= angle
    value: float = getattr(np, expression.name)(*operands)
    return value / angle if expression.name in _INVERSE else value
