"""The coupling's plots."""

import math

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity
from ropedesk.calc.numeric import Mask, Num, num
from ropedesk.calc.units import MM, ONE, PERCENT
from ropedesk.figures.plots.data import Axis, Band, Curve, Dash, Drag, Limit, Marker, Plot, Ranking, round_span
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.clutch.formulas import trip_torque
from ropedesk.mechanisms.clutch.variables import RELEASE_IN_TIME
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import JUST_INSIDE, input_axis, peak, result_axis, samples

_LONGEST_BAR = 160  # per cent; a longer one would flatten those near their limits


def setting_plot(solution: Calculation) -> Plot:
    free, rate, setting = (solution.value(each.key) for each in (v.FREE_LENGTH, v.SPRING_RATE, v.SET_LENGTH))
    shortest, longest = (free - solution.value(each.key) for each in (v.MOST_DEFLECTION, v.LEAST_DEFLECTION))
    solid, torque = solution.value(v.SOLID_LENGTH.key), solution.value(v.TRIP_TORQUE.key)
    reach = max(free - np.fmin(shortest, setting), JUST_INSIDE * free)
    low, high = round_span(max(free - 1.2 * reach, 0), free)
    x = samples(low, free, setting)
    count, arm = num(solution.number("rope_count")), MM.to_si(num(solution.value(v.LEVER_ARM.key)))

    def curve(name: Text, friction: float, colour: int, dash: Dash) -> Curve:
        y = trip_torque(count, arm, num(friction), rate * (free - x))
        return Curve(Text("{name} {value}", name=name, value=Quantity(friction, ONE, 3)), x, y, colour, dash)

    mu, spread = solution.number("rope_friction"), solution.number("friction_spread")
    curves = [
        curve(Text("High friction"), mu * (1 + spread), 1, "dashed"),
        curve(Text("Expected"), mu, 0, "solid"),
        curve(Text("Low friction"), mu * (1 - spread), 2, "dotted"),
    ]
    if "measured_friction" in solution.given:
        curves.append(curve(Text("Measured"), solution.number("measured_friction"), 3, "solid"))
    bands = [Band(Text("Usable range"), max(shortest, solid), longest, "good")] if solid < longest else []
    if solid > low:
        bands.append(Band(Text("Shorter than solid"), low, min(solid, high)))
    return Plot(
        Axis(Text("Fitted length of the springs"), MM, low, high, v.SET_LENGTH.symbol),
        result_axis(v.TRIP_TORQUE, 1.8 * torque),
        tuple(curves),
        limits=(Limit(v.NOMINAL_TORQUE.label, solution.value(v.NOMINAL_TORQUE.key), tone="neutral"),),
        bands=tuple(bands),
        marker=None if math.isnan(setting) else Marker(setting, (torque,)),
    )


def speed_plot(solution: Calculation) -> Plot:
    declared, now = solution.mechanism.input("offset_angle"), solution.number("offset_angle")
    spacing = 360 / solution.number("rope_count")
    x = samples(min(0.002 * spacing, now), max((1 - JUST_INSIDE) * spacing, now), now)
    solved = solution.vary({"offset_angle": x}, [v.LIMIT_SPEED.key], details=True)
    answers = solved.methods[solved.chosen]
    limits, limit = answers.results[v.LIMIT_SPEED.key], solution.value(v.LIMIT_SPEED.key)
    others_hold = np.all([holds for key, holds in answers.checks.items() if key != RELEASE_IN_TIME.key], axis=0)
    needed = solution.value(v.DESIGN_SPEED.key)
    highest = max(limit, 1.15 * peak(limits[answers.checks[v.ASSEMBLY.key]]))
    return Plot(
        input_axis(declared, 0, spacing),
        result_axis(v.LIMIT_SPEED, highest, needed if highest == 0 or needed < 10 * highest else 0),
        (Curve(v.LIMIT_SPEED.label, x, limits),),
        limits=(Limit(v.DESIGN_SPEED.label, needed),),
        bands=tuple(Band(Text("Another check fails"), *ends) for ends in _stretches(x, ~others_hold)),
        marker=Marker(now, (limit,), Drag(declared, None, *_stretch_round(x, solved.valid, now))),
        remark="" if np.count_nonzero(solved.valid) > 1 else Text("The spring is too short for any other offset."),
    )


def _stretches(x: Num, where: Mask) -> list[tuple[float, float]]:
    """The first and the last `x` of each run of `where`."""
    edges = np.flatnonzero(np.diff(where, prepend=False, append=False))
    return list(zip(x[edges[::2]].tolist(), x[edges[1::2] - 1].tolist(), strict=True))


def _stretch_round(x: Num, where: Mask, now: float) -> tuple[float, float]:
    return next(((low, high) for low, high in _stretches(x, where) if low <= now <= high), (now, now))


def usage_plot(solution: Calculation) -> Plot:
    outcome, checks = solution.chosen, solution.mechanism.check_by_key
    shares = {key: PERCENT.from_si(share) for key, share in outcome.usage.items() if share is not None}
    keys = sorted(shares, key=lambda key: -shares[key])
    longest = min(max(shares.values()), _LONGEST_BAR)
    return Plot(
        Axis(Text("Use of the limit"), PERCENT, *round_span(0, 1.15 * max(longest, 100))),
        limits=(Limit("", 100, "x"),),
        ranking=Ranking(tuple(checks[key].label for key in keys), np.array([shares[key] for key in keys])),
    )


PLOTS = (
    PlotSpec("setting", Text("Trip torque against the springs' length"), setting_plot),
    PlotSpec("speed", Text("Limit speed against offset angle"), speed_plot),
    PlotSpec("usage", Text("The tightest checks"), usage_plot),
)
