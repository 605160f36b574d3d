"""The gripper's plots."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Solved
from ropedesk.calc.declarations import Variable
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import NEWTON
from ropedesk.calc.values import bounds
from ropedesk.figures.plots.data import Axis, Band, Curve, Drag, Limit, Marker, Plot, fitted_axis
from ropedesk.figures.text import symbol, words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.gripper import variables as v
from ropedesk.mechanisms.gripper.steps import RECOMMENDED_ANGLES
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import (
    JUST_INSIDE,
    axis_from_zero,
    by_method,
    input_axis,
    method_curves,
    peak,
    result_axis,
    samples,
)

_REACTION_KEYS = [reaction.key for reaction in v.REACTIONS]
_CONTACTS = Text("upper left"), Text("lower left"), Text("upper right"), Text("lower right")


def _within_half_turn(angle: float) -> float:
    return angle if abs(angle) <= 180 else (angle + 180) % 360 - 180


def _direction_marker(solution: Calculation, *results: Variable) -> Marker:
    """Left on auto, each method has its own worst direction, and its dots lie there."""
    directions = tuple(map(_within_half_turn, by_method(solution, v.INERTIA_ANGLE)))
    values = tuple(value for result in results for value in by_method(solution, result))
    chosen = _within_half_turn(solution.value(v.INERTIA_ANGLE.key))
    return Marker(chosen, values, Drag(solution.mechanism.input("inertia_angle")), directions * len(results))


def _full_circle(solution: Calculation, marker: Marker) -> tuple[Axis, Num]:
    return input_axis(solution.mechanism.input("inertia_angle"), -180, 180), samples(
        -180, 180, *marker.dots_x, most=180
    )


def polar_plot(solution: Calculation) -> Plot:
    marker = _direction_marker(solution, v.GRIPPING_FORCE)
    axis, x = _full_circle(solution, marker)
    curves = method_curves(x, solution.curves({"inertia_angle": x}, [v.GRIPPING_FORCE.key]), v.GRIPPING_FORCE)
    highest = max(peak(curve.y) for curve in curves)
    limits: tuple[Limit, ...] = ()
    if "rated_force" in solution.given:
        usable = solution.number("rated_force") / solution.number("safety_factor")
        limits = (Limit(Text("Rated force ÷ safety factor"), usable),)
        highest = max(highest, usable) if usable < 5 * highest or not highest else highest
    return Plot(axis, result_axis(v.GRIPPING_FORCE, highest), curves, limits=limits, marker=marker, polar=True)


def _reactions(axis: Axis, x: Num, solved: Solved, marker: Marker, bands: tuple[Band, ...] = ()) -> Plot:
    """The paper's figure 2."""
    curves: tuple[Curve, ...] = ()
    for place, (reaction, contact) in enumerate(zip(v.REACTIONS, _CONTACTS, strict=True)):
        curves += method_curves(x, solved, reaction, (*symbol(reaction.symbol), *words(f" {contact}")), place)
    # Toward flat jaws the reactions soar without bound, and would flatten the rest.
    ceiling = 2.5 * max(marker.y) or np.inf
    y = fitted_axis(Text("Reaction"), NEWTON, min(max(peak(curve.y) for curve in curves), ceiling))
    return Plot(axis, y, curves, bands=bands, marker=marker)


def _reactions_now(solution: Calculation) -> tuple[float, ...]:
    return tuple(value for reaction in v.REACTIONS for value in by_method(solution, reaction))


def prism_plot(solution: Calculation) -> Plot:
    declared, angle = solution.mechanism.input("prism_angle"), solution.number("prism_angle")
    x = samples(*bounds(declared), angle)
    solved = solution.curves({"prism_angle": x}, _REACTION_KEYS)
    # A tilt rules out the sharpest and the flattest prisms.
    valid = np.append(x[solved.valid], angle)
    marker = Marker(angle, _reactions_now(solution), Drag(declared, None, valid.min(), valid.max()))
    band = Band(Text("Recommended by the paper"), *RECOMMENDED_ANGLES, "good")
    return _reactions(input_axis(declared, *bounds(declared)), x, solved, marker, (band,))


def tilt_plot(solution: Calculation) -> Plot:
    declared, tilt = solution.mechanism.input("vertex_offset"), solution.value(v.VERTEX_OFFSET.key)
    half = solution.number("prism_angle") / 2
    widest = min(half, 90 - half)
    reach = max((1 - JUST_INSIDE) * widest, abs(tilt))
    x = samples(-reach, reach, tilt)
    drag = None if "arm_length" in solution.given else Drag(declared, None, -reach, reach)
    solved = solution.curves({"nominal_diameter": None, "arm_length": None, "vertex_offset": x}, _REACTION_KEYS)
    marker = Marker(tilt, _reactions_now(solution), drag)
    return _reactions(input_axis(declared, -widest, widest), x, solved, marker)


def direction_plot(solution: Calculation) -> Plot:
    marker = _direction_marker(solution, *v.REACTIONS)
    axis, x = _full_circle(solution, marker)
    return _reactions(axis, x, solution.curves({"inertia_angle": x}, _REACTION_KEYS), marker)


def friction_plot(solution: Calculation) -> Plot:
    """More friction asks for less force, down to what an oily part needs."""
    declared, friction = solution.mechanism.input("friction"), solution.number("friction")
    axis = axis_from_zero(declared, max(0.5, 1.2 * friction))
    x = samples(0, axis.high, friction)
    solved = solution.curves({"friction": x}, [v.FORCE_TO_BUY.key])
    curves, now = method_curves(x, solved, v.FORCE_TO_BUY), by_method(solution, v.FORCE_TO_BUY)
    limits: tuple[Limit, ...] = ()
    if "rated_force" in solution.given:
        limits = (Limit(solution.mechanism.input("rated_force").label, solution.number("rated_force")),)
    # Under an axial load the force soars as the friction vanishes.
    highest = min(
        max(*(peak(curve.y) for curve in curves), *(limit.value for limit in limits)), 2.5 * max(now) or np.inf
    )
    marker = Marker(friction, now, Drag(declared, low=x[solved.valid].min(initial=friction)))
    return Plot(axis, result_axis(v.FORCE_TO_BUY, highest), curves, limits=limits, marker=marker)


PLOTS = (
    PlotSpec("polar", Text("Gripping force around the circle of inertia directions"), polar_plot),
    PlotSpec("friction", Text("Force to buy against friction"), friction_plot),
    PlotSpec("prism", Text("Reactions against prism angle"), prism_plot),
    PlotSpec("tilt", Text("Reactions against jaw tilt"), tilt_plot),
    PlotSpec("direction", Text("Reactions against inertia direction"), direction_plot),
)
