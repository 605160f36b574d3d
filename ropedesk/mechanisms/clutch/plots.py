"""The clutch's plots."""

import math
from dataclasses import replace

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.numeric import at_most, num
from ropedesk.calc.units import MM, MS
from ropedesk.figures.plots.data import Axis, Band, Curve, Drag, Limit, Marker, Plot, fitted_axis
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.clutch import formulas as eq
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import (
    JUST_INSIDE,
    axis_from_zero,
    by_method,
    input_axis,
    method_curves,
    on_top,
    peak,
    result_axis,
    samples,
)

_HALVES = {"outer": Text("Outer half drives"), "inner": Text("Inner half drives")}
_NO_ASSEMBLY = Text("Cannot be assembled")


class _Offsets:
    """Every offset from 0 to the spacing of the ropes, for the two plots against it."""

    def __init__(self, solution: Calculation) -> None:
        self._declared = solution.mechanism.input("offset_angle")
        self._now = solution.number("offset_angle")
        self._spacing = 360 / solution.number("rope_count")
        self._least = solution.value(v.MIN_OFFSET.key)
        self._ends = min(JUST_INSIDE * self._spacing, self._now), max((1 - JUST_INSIDE) * self._spacing, self._now)
        self.x = samples(*self._ends, self._now)
        sleeve, circle = (MM.to_si(num(solution.number(key))) for key in ("sleeve_diameter", "inner_diameter"))
        neighbours_clear = at_most(*eq.inner_sleeves_clear(sleeve, circle, num(solution.number("rope_count"))))
        self._can_assemble = neighbours_clear and 2 * self._least < self._spacing
        self.axis: Axis = input_axis(self._declared, 0, self._spacing)

    def marker(self, values: tuple[float, ...]) -> Marker:
        return Marker(self._now, values, Drag(self._declared, None, *self._ends))

    def bands(self) -> tuple[Band, ...]:
        if not self._can_assemble:
            return (Band(_NO_ASSEMBLY, 0, self._spacing),)
        ends = (0, self._least), (self._spacing - self._least, self._spacing)
        return tuple(Band(_NO_ASSEMBLY, *end) for end in ends if self._least > 0)

    def peaks(self, curves: tuple[Curve, ...]) -> list[float]:
        """What the scale must reach: the highest values of the clutches that can be built, if there are any."""
        assembles = abs(self.x - self._spacing / 2) <= self._spacing / 2 - self._least * self._can_assemble
        return [1.15 * peak(curve.y[assembles]) for curve in curves]


def _speed(solution: Calculation) -> Limit:
    return Limit(Text("Running speed"), solution.number("speed"))


def _no_impact(solution: Calculation) -> Text | str:
    passing = math.isnan(solution.value(v.IMPACT_ANGLE.key))
    return Text("The sleeves pass each other, so there is no impact and no limit speed.") if passing else ""


def _speed_axis(solution: Calculation, *values: float) -> Axis:
    """With the working speed, unless that is so high that the curves would lie flat beneath it."""
    highest = peak(np.array(values))
    speed = solution.number("speed")
    return result_axis(v.LIMIT_SPEED, highest, speed if highest == 0 or speed < 10 * highest else 0)


def speed_plot(solution: Calculation) -> Plot:
    """The paper's figure 5."""
    offsets = _Offsets(solution)
    curves: tuple[Curve, ...] = ()
    for place, (half, name) in enumerate(_HALVES.items()):
        solved = solution.curves({"offset_angle": offsets.x, "driving_half": half}, [v.LIMIT_SPEED.key])
        curves += method_curves(offsets.x, solved, v.LIMIT_SPEED, name, place)
    now = by_method(solution, v.LIMIT_SPEED)
    return Plot(
        offsets.axis,
        _speed_axis(solution, *now, *offsets.peaks(curves)),
        on_top(curves, _HALVES[str(solution.inputs["driving_half"])]),
        limits=(_speed(solution),),
        bands=offsets.bands(),
        marker=offsets.marker(now),
        remark=_no_impact(solution),
    )


def time_plot(solution: Calculation) -> Plot:
    """The paper's figure 4."""
    offsets = _Offsets(solution)
    withdrawal, ejection, impact = v.WITHDRAWAL_TIME.key, v.EJECTION_TIME.key, v.IMPACT_TIME.key
    solved = solution.curves({"offset_angle": offsets.x}, [withdrawal, ejection, impact])
    release = method_curves(offsets.x, solved, lambda results: results[withdrawal] + results[ejection])
    curves = (
        Curve(v.IMPACT_TIME.label, offsets.x, solved.methods[solved.chosen].results[impact], 2, "dash-dot"),
        *(replace(curve, name=Text("Withdrawal + ejection · {method}", method=curve.name)) for curve in release),
    )
    times = (solution.value(withdrawal, method) + solution.value(ejection, method) for method in solution.outcomes)
    now, peaks = (solution.value(impact), *times), offsets.peaks(curves)
    return Plot(
        offsets.axis,
        fitted_axis(Text("Time"), MS, np.maximum(now, 0), *peaks),
        curves,
        bands=offsets.bands(),
        marker=offsets.marker(now),
        remark="" if any(peaks) else _no_impact(solution) or Text("The sleeves overlap at every offset."),
    )


def rate_plot(solution: Calculation) -> Plot:
    declared, rate = solution.mechanism.input("spring_rate"), solution.number("spring_rate")
    axis = axis_from_zero(declared, 2.5 * rate)
    x = samples(JUST_INSIDE * axis.high, axis.high, rate)
    curves = method_curves(x, solution.curves({"spring_rate": x}, [v.LIMIT_SPEED.key]), v.LIMIT_SPEED)
    return Plot(
        axis,
        _speed_axis(solution, *(peak(curve.y) for curve in curves)),
        curves,
        limits=(_speed(solution),),
        marker=Marker(rate, by_method(solution, v.LIMIT_SPEED), Drag(declared)),
        remark=_no_impact(solution),
    )


def torque_plot(solution: Calculation) -> Plot:
    force, torque = solution.value(v.SPRING_FORCE.key), solution.value(v.TRIP_TORQUE.key)
    deflection = solution.number("spring_deflection")
    limits = []
    if "nominal_torque" in solution.given:
        limits.append(
            Limit(Text("Least trip torque"), solution.number("trip_margin") * solution.number("nominal_torque"))
        )
    if "max_trip_torque" in solution.given:
        limits.append(Limit(Text("Most torque allowed"), solution.number("max_trip_torque")))
    # Far enough to meet the limits, unless that would leave the design in a corner.
    reach = min(max([1.6, *(1.15 * limit.value / torque for limit in limits)]), 8)
    axis = result_axis(v.SPRING_FORCE, reach * force)
    x = samples(JUST_INSIDE * axis.high, axis.high, force, most=50)
    solved = solution.curves({"spring_rate": x / deflection}, [v.TRIP_TORQUE.key])
    y = solved.methods[solved.chosen].results[v.TRIP_TORQUE.key]
    return Plot(
        axis,
        result_axis(v.TRIP_TORQUE, y),
        (Curve(v.TRIP_TORQUE.label, x, y),),
        limits=tuple(limits),
        marker=Marker(force, (torque,), Drag(solution.mechanism.input("spring_rate"), lambda at: at / deflection)),
    )


PLOTS = (
    PlotSpec("speed", Text("Limit speed against offset angle"), speed_plot),
    PlotSpec("time", Text("Impact and release times against offset angle"), time_plot),
    PlotSpec("rate", Text("Limit speed against spring rate"), rate_plot),
    PlotSpec("torque", Text("Trip torque against spring force"), torque_plot),
)
