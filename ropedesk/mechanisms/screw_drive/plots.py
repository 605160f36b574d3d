"""The screw drive's plots."""

import math
from dataclasses import replace

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Variable
from ropedesk.calc.model import METHOD_LABELS, PUBLISHED, REFINED
from ropedesk.calc.numeric import Num, num
from ropedesk.calc.units import MM
from ropedesk.calc.values import LARGEST, bounds
from ropedesk.figures.plots.data import Axis, Band, Curve, Drag, Limit, Marker, Plot, round_span
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import (
    JUST_INSIDE,
    axis_from_zero,
    by_method,
    input_axis,
    log_axis,
    method_curves,
    on_top,
    result_axis,
    samples,
)
from ropedesk.mechanisms.screw_drive import formulas as eq
from ropedesk.mechanisms.screw_drive import variables as v


def _demands(solution: Calculation, capacity: Variable) -> tuple[Limit, ...]:
    """What the check against slip asks of the traction or the drive torque, safety factor included."""
    demands = {
        method: solution.value(capacity.key, method) * (outcome.usage[v.NO_SLIP.key] or 0)
        for method, outcome in solution.outcomes.items()
    }
    if not any(demands.values()):
        return ()
    if math.isclose(demands[PUBLISHED], demands[REFINED]):
        return (Limit(Text("Demand"), demands[REFINED]),)
    return tuple(
        Limit(
            Text("Demand · {method}", method=METHOD_LABELS[method]),
            demand,
            dash="dotted" if method == PUBLISHED else "dash-dot",
        )
        for method, demand in demands.items()
    )


def _press_forces(solution: Calculation) -> tuple[Axis, Num]:
    declared, force = solution.mechanism.input("press_force"), solution.number("press_force")
    required = max(by_method(solution, v.REQUIRED_PRESS_FORCE))
    axis = axis_from_zero(declared, max(1.6 * force, min(1.2 * required, 10 * force)))
    return axis, samples(JUST_INSIDE * axis.high, axis.high, force)


def _press_marker(solution: Calculation, result: Variable) -> Marker:
    drag = Drag(solution.mechanism.input("press_force"))
    return Marker(solution.number("press_force"), by_method(solution, result), drag)


def torque_plot(solution: Calculation) -> Plot:
    axis, x = _press_forces(solution)
    curves = method_curves(x, solution.curves({"press_force": x}, [v.DRIVE_TORQUE.key]), v.DRIVE_TORQUE)
    now, limits = by_method(solution, v.DRIVE_TORQUE), _demands(solution, v.DRIVE_TORQUE)
    shown = 1.25 * max(now), *now, *(limit.value for limit in limits)
    y = log_axis(result_axis(v.DRIVE_TORQUE, *shown), *shown)
    return Plot(axis, y, curves, limits=limits, marker=_press_marker(solution, v.DRIVE_TORQUE))


def traction_plot(solution: Calculation) -> Plot:
    declared, angle = solution.mechanism.input("groove_angle"), solution.number("groove_angle")
    x = samples(*bounds(declared), angle, most=150)
    curves: tuple[Curve, ...] = ()
    profiles, own = solution.mechanism.input("groove_profile").choices or {}, str(solution.inputs["groove_profile"])
    steepest = angle
    for place, (profile, name) in enumerate(profiles.items()):
        solved = solution.curves({"groove_angle": x, "groove_profile": profile}, [v.TRACTION.key])
        curves += method_curves(x, solved, v.TRACTION, name, place)
        if profile == own:
            steepest = float(x[solved.valid].max(initial=angle))
    limits = _demands(solution, v.TRACTION)
    shown = *(curve.y for curve in curves), np.array([limit.value for limit in limits])
    return Plot(
        input_axis(declared, *bounds(declared)),
        log_axis(result_axis(v.TRACTION, *shown), *shown),
        on_top(curves, profiles[own]),
        limits=limits,
        marker=Marker(angle, by_method(solution, v.TRACTION), Drag(declared, high=steepest)),
    )


def thrust_plot(solution: Calculation) -> Plot:
    """The resisting torque is varied by its force, at the same radius."""
    torque, now = solution.value(v.RESISTING_TORQUE.key), by_method(solution, v.AXIAL_FORCE)
    slipping = solution.value(v.DRIVE_TORQUE.key, REFINED)
    per_newton = float(eq.resisting_torque(num(1), MM.to_si(num(solution.number("resisting_radius")))))
    high = round_span(0, 1.25 * max(torque, slipping))[1]
    x = samples(0, min(high, LARGEST * per_newton), torque, slipping)
    solved = solution.curves({"resisting_force": x / per_newton}, [v.AXIAL_FORCE.key])
    curves = method_curves(x, solved, v.AXIAL_FORCE)
    load = solution.number("axial_load")
    peaks = *(curve.y[0] for curve in curves), load
    y = log_axis(result_axis(v.AXIAL_FORCE, *peaks), *peaks)
    return Plot(
        Axis(v.RESISTING_TORQUE.label, v.RESISTING_TORQUE.unit, 0, high, v.RESISTING_TORQUE.symbol),
        replace(y, low=y.low / 10),  # a logarithmic axis needs room to show the thrust running out
        curves,
        limits=(Limit(solution.mechanism.input("axial_load").label, load),) if load else (),
        marker=Marker(torque, now, Drag(solution.mechanism.input("resisting_force"), lambda at: at / per_newton)),
    )


def pressure_plot(solution: Calculation) -> Plot:
    """The press force must lie between the one that grips and the one that crushes."""
    axis, x = _press_forces(solution)
    curves = method_curves(x, solution.curves({"press_force": x}, [v.CONTACT_PRESSURE.key]), v.CONTACT_PRESSURE)
    allowable = Limit(solution.mechanism.input("allowable_pressure").label, solution.number("allowable_pressure"))
    slips = min(solution.value(v.REQUIRED_PRESS_FORCE.key, REFINED), axis.high)
    return Plot(
        axis,
        result_axis(v.CONTACT_PRESSURE, *(curve.y for curve in curves), allowable.value),
        curves,
        limits=(allowable,),
        bands=(Band(Text("Too little grip"), 0, slips),) if slips else (),
        marker=_press_marker(solution, v.CONTACT_PRESSURE),
    )


PLOTS = (
    PlotSpec("torque", Text("Torque at slip against press force"), torque_plot),
    PlotSpec("traction", Text("Traction against groove angle"), traction_plot),
    PlotSpec("thrust", Text("Available thrust against resisting torque"), thrust_plot),
    PlotSpec("pressure", Text("Contact pressure against press force"), pressure_plot),
)
