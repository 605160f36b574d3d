"""What the mechanisms' plots share: axes from declarations, and curves by every method."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ropedesk.calc.arrays import Solved
from ropedesk.calc.declarations import Input, Variable
from ropedesk.calc.model import METHOD_LABELS, PUBLISHED
from ropedesk.calc.numeric import Num
from ropedesk.calc.values import bounds
from ropedesk.figures.plots.data import Axis, Curve, Name, Shape, fitted_axis, round_span, round_step
from ropedesk.mechanisms.calculation import Calculation

JUST_INSIDE = 1e-6  # the share by which a curve or a drag stays short of a limit that may not be reached
_SHAPES: tuple[Shape, ...] = ("circle", "square", "triangle", "diamond")
_LOG_FROM = 20  # the ratio of two values from which a linear axis would flatten the smaller


def input_axis(declared: Input, low: float, high: float) -> Axis:
    return Axis(declared.label, declared.unit, low, high, declared.symbol)


def axis_from_zero(declared: Input, reach: float) -> Axis:
    """To a round value past `reach`, within the input's range."""
    return input_axis(declared, 0, min(round_span(0, reach)[1], bounds(declared)[1]))


def result_axis(result: Variable, *values: Num | float) -> Axis:
    return fitted_axis(result.label, result.unit, *values, symbol=result.symbol)


def log_axis(axis: Axis, *values: Num | float) -> Axis:
    """The axis made logarithmic over the positive `values`, if they lie too far apart for a linear one."""
    found = np.concatenate([np.ravel(value) for value in values])
    found = found[np.isfinite(found) & (found > 0)]
    if not found.size or found.max() < _LOG_FROM * found.min():
        return axis
    low, high = math.floor(4 * math.log10(found.min()) - 0.3), math.ceil(4 * math.log10(found.max()) + 0.3)
    return replace(axis, low=10 ** (low / 4), high=10 ** (high / 4), log=True)


def samples(low: float, high: float, *through: float, most: int = 200) -> Num:
    """Both ends, round values between them for the read-out, and those `through` which a curve meets its marker."""
    step = round_step((high - low) / most) if high > low else 1
    between = np.arange(math.floor(low / step), math.ceil(high / step)) * step
    values = np.concatenate([between, (low, high, *through)])
    return rising(values[(values >= low) & (values <= high)])


def rising(*values: Num) -> Num:
    """Sorted, each once. Without the counts `np.unique` imports `numpy.ma`, which the launch would feel."""
    return np.unique(np.concatenate(values), return_counts=True)[0]


def on_top(curves: tuple[Curve, ...], family: Name) -> tuple[Curve, ...]:
    """With one family drawn last, so that the design's own curves show where others coincide with them."""
    return tuple(sorted(curves, key=lambda curve: curve.family is family))


def peak(values: Num) -> float:
    """The highest of the values that exist, or zero."""
    return float(np.fmax.reduce(values, initial=0))


def by_method(solution: Calculation, result: Variable) -> tuple[float, ...]:
    return tuple(solution.value(result.key, method) for method in solution.outcomes)


def method_curves(
    x: Num,
    solved: Solved,
    result: Variable | Callable[[dict[str, Num]], Num],
    family: Name = "",
    place: int = 0,
) -> tuple[Curve, ...]:
    """A curve by each method: dashed as published, solid as refined. A `family` shares its colour and shape."""
    curves = []
    for method, answers in solved.methods.items():
        y = answers.results[result.key] if isinstance(result, Variable) else result(answers.results)
        published = method == PUBLISHED
        curve = Curve(METHOD_LABELS[method], x, y, int(published), "dashed" if published else "solid")
        curves.append(replace(curve, colour=place, shape=_SHAPES[place], family=family) if family else curve)
    return tuple(curves)
