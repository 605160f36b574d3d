"""The clutch's plots."""

import math
from dataclasses import replace

import numpy as np

from ropedesk._i18n import Text
from ropedesk.calc.arrays import Solved
from ropedesk.calc.numeric import Mask, Num
from ropedesk.calc.units import MS
from ropedesk.figures.plot import Axis, Band, Curve, Drag, Limit, Marker, Plot, fitted_axis
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import (
    JUST_INSIDE,
    axis_from_zero,
    by_method,
    input_axis,
    method_curves,
    result_axis,
    samples,
)
from ropedesk.mechanisms.solution import Solution

_HALVES = {"outer": Text("Outer half drives"), "inner": Text("Inner half drives")}
_NO_ASSEMBLY = Text("Cannot be assembled")


class _Offsets:
    """Every offset from 0 to the spacing of the ropes, for the two plots against it."""

    def __init__(self, solution: Solution) -> None:
        self._declared = solution.mechanism.input("offset_angle")
        self._now = solution.number("offset_angle")
        self._spacing = 360 / solution.number("rope_count")
        self._least = solution.value(v.MIN_OFFSET.key)
        self._ends = JUST_INSIDE * self._spacing, (1 - JUST_INSIDE) * self._spacing
        # If any offset can be assembled, the middle one can.
        self.x = samples(*self._ends, self._now, self._spacing / 2)
        self.axis: Axis = input_axis(self._declared, 0, self._spacing)

    def marker(self, values: tuple[float, ...]) -> Marker:
        return Marker(self._now, values, Drag(self._declared, None, *self._ends))

    def bands(self, solved: Solved) -> tuple[Band, ...]:
        if not _assembles(solved).any():
            return (Band(_NO_ASSEMBLY, 0, self._spacing),)
        ends = (0, self._least), (self._spacing - self._least, self._spacing)
        return tuple(Band(_NO_ASSEMBLY, *end) for end in ends if self._least > 0)

    def that_matter(self, solved: Solved, curves: tuple[Curve, ...]) -> list[Num]:
        """The curves' values that set the scale: those of clutches that can be built, if there are any."""
        assembles = _assembles(solved)
        return [np.maximum(curve.y[assembles] if assembles.any() else curve.y, 0) for curve in curves]


def _assembles(solved: Solved) -> Mask:
    return solved.methods[solved.chosen].checks.get(v.ASSEMBLY.key, solved.valid)


def _speed(solution: Solution) -> Limit:
    return Limit(Text("Working speed"), solution.number("speed"))


def _no_impact(solution: Solution) -> Text | str:
    passing = math.isnan(solution.value(v.IMPACT_ANGLE.key))
    return Text("The sleeves pass each other, so there is no impact and no limit speed.") if passing else ""


def _speed_axis(solution: Solution, *values: Num | float) -> Axis:
    """With the working speed, unless that is so high that the curves would lie flat beneath it."""
    highest = np.nanmax(np.concatenate([np.ravel(value) for value in (*values, 0.0)]))
    speed = solution.number("speed")
    return result_axis(v.LIMIT_SPEED, highest, speed if highest == 0 or speed < 10 * highest else 0)


def speed_plot(solution: Solution) -> Plot:
    """The paper's figure 5."""
    offsets = _Offsets(solution)
    curves: tuple[Curve, ...] = ()
    for place, (half, name) in enumerate(_HALVES.items()):
        solved = solution.vary({"offset_angle": offsets.x, "driving_half": half}, [v.LIMIT_SPEED.key], details=True)
        curves += method_curves(offsets.x, solved, v.LIMIT_SPEED, name, place)
    now = by_method(solution, v.LIMIT_SPEED)
    return Plot(
        offsets.axis,
        _speed_axis(solution, *now, *(1.15 * y for y in offsets.that_matter(solved, curves))),
        curves,
        limits=(_speed(solution),),
        bands=offsets.bands(solved),
        marker=offsets.marker(now),
        remark=_no_impact(solution),
    )


def time_plot(solution: Solution) -> Plot:
    """The paper's figure 4."""
    offsets = _Offsets(solution)
    withdrawal, ejection, impact = v.WITHDRAWAL_TIME.key, v.EJECTION_TIME.key, v.IMPACT_TIME.key
    solved = solution.vary({"offset_angle": offsets.x}, [withdrawal, ejection, impact], details=True)
    release = method_curves(offsets.x, solved, lambda results: results[withdrawal] + results[ejection])
    curves = (
        Curve(v.IMPACT_TIME.label, offsets.x, solved.methods[solved.chosen].results[impact], 2, "dash-dot"),
        *(replace(curve, name=Text("Withdrawal + ejection · {method}", method=curve.name)) for curve in release),
    )
    times = (solution.value(withdrawal, method) + solution.value(ejection, method) for method in solution.outcomes)
    now = solution.value(impact), *times
    return Plot(
        offsets.axis,
        fitted_axis(Text("Time"), MS, np.maximum(now, 0), *(1.15 * y for y in offsets.that_matter(solved, curves))),
        curves,
        bands=offsets.bands(solved),
        marker=offsets.marker(now),
        remark=_no_impact(solution),
    )


def rate_plot(solution: Solution) -> Plot:
    declared, rate = solution.mechanism.input("spring_rate"), solution.number("spring_rate")
    axis = axis_from_zero(declared, 2.5 * rate)
    # Closer together near zero, where the speed rises as the root of the rate.
    x = samples(math.sqrt(JUST_INSIDE * axis.high), math.sqrt(axis.high), math.sqrt(rate), count=81) ** 2
    curves = method_curves(x, solution.vary({"spring_rate": x}, [v.LIMIT_SPEED.key]), v.LIMIT_SPEED)
    return Plot(
        axis,
        _speed_axis(solution, *(curve.y for curve in curves)),
        curves,
        limits=(_speed(solution),),
        marker=Marker(rate, by_method(solution, v.LIMIT_SPEED), Drag(declared)),
        remark=_no_impact(solution),
    )


PLOTS = (
    PlotSpec("speed", Text("Limit speed against offset angle"), speed_plot),
    PlotSpec("time", Text("Impact and release times against offset angle"), time_plot),
    PlotSpec("rate", Text("Limit speed against spring rate"), rate_plot),
)
