"""The pin's plots."""

from collections.abc import Callable

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.display import format_number
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import ONE
from ropedesk.calc.values import bounds
from ropedesk.figures.plots.data import Axis, Curve, Drag, Limit, Marker, Name, Plot, Points, fitted_axis, round_span
from ropedesk.figures.text import symbol, words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.pin import variables as v
from ropedesk.mechanisms.pin.catalogues import THREAD_SIZES_MM, thread_name
from ropedesk.mechanisms.pin.inputs import LEAST_RATIO
from ropedesk.mechanisms.plotting import (
    JUST_INSIDE,
    axis_from_zero,
    by_method,
    input_axis,
    method_curves,
    result_axis,
    rising,
    samples,
)

_PAPER_FRICTIONS = 0.15, 0.05
_PAPER_RATIOS = 1, 5
_UNSIZED = {"pin_diameter": None, "head_length": None}  # sizes that would not suit another rope
_SMOOTH = 100  # samples enough for a gentle curve whose every point is a root


def stress_plot(solution: Calculation) -> Plot:
    declared, diameter = solution.mechanism.input("pin_diameter"), solution.number("pin_diameter")
    least = LEAST_RATIO * solution.number("rope_diameter")
    sizes = diameter, *by_method(solution, v.REQUIRED_DIAMETER)
    low, high = round_span(max(0.7 * min(sizes), least), 1.25 * max(sizes))
    start = min(max(low, least), diameter)
    # Where the pin is far too thick, the curves fall within a small part of the axis, which gets its own samples.
    steep = samples(start, min(3 * max(sizes[1:]), high)) if high > 5 * max(sizes[1:]) else np.empty(0)
    x = rising(samples(start, high, diameter), steep)
    solved = solution.curves({"pin_diameter": x}, [v.EQUIVALENT_STRESS.key])
    allowable = solution.number("pin_yield") / solution.number("safety_factor")
    stresses = by_method(solution, v.EQUIVALENT_STRESS)
    threads = THREAD_SIZES_MM[least <= THREAD_SIZES_MM]
    standard = Points(
        Text("Standard sizes"), threads, np.full(threads.size, allowable), 4, "diamond", (*map(thread_name, threads),)
    )
    return Plot(
        input_axis(declared, low, high),
        result_axis(v.EQUIVALENT_STRESS, 2 * allowable, min(max(stresses), 6 * allowable)),
        method_curves(x, solved, v.EQUIVALENT_STRESS),
        points=(standard,) if ((threads > low) & (threads < high)).any() else (),
        limits=(Limit(Text("Allowable stress"), allowable),),
        marker=Marker(diameter, stresses, Drag(declared, low=least)),
    )


def ratio_plot(solution: Calculation) -> Plot:
    """The paper's figure 3, at this design's safety factor and load, and with its own friction as a fourth case."""
    steel, grade = solution.mechanism.input("pin_yield"), solution.number("rope_grade")
    ratio = grade / solution.number("pin_yield")
    low, high = min(_PAPER_RATIOS[0], ratio), max(_PAPER_RATIOS[1], float(np.ceil(ratio)))
    x = samples(low, high, ratio, most=_SMOOTH)
    # Where no steel in range gives the ratio, the rope and the load are scaled with it, which leaves ψ the same.
    strength = np.clip(grade / x, *bounds(steel))
    changes: dict[str, Num | None] = {**_UNSIZED, "pin_yield": strength, "rope_grade": x * strength}
    for load in solution.given.keys() & {"clamp_force", "rope_pull"}:
        changes[load] = solution.number(load) * x * strength / grade

    own = () if solution.inputs["torsion_relieved"] else (solution.number("thread_friction"),)
    frictions = list(dict.fromkeys((*_PAPER_FRICTIONS, *own)))
    key = v.REQUIRED_RATIO.key
    twisted = solution.curves({**changes, "torsion_relieved": False, "thread_friction": np.c_[frictions]}, [key])
    curves: list[Curve] = []
    for place, friction in enumerate(frictions):
        name: Name = (*symbol("f"), *words(f" = {format_number(friction)}"))
        curves += method_curves(x, twisted, _row(key, place), name, place)
    relieved = solution.curves({**changes, "torsion_relieved": True}, [key])
    curves += method_curves(x, relieved, v.REQUIRED_RATIO, Text("Torsion relieved"), 3)
    return Plot(
        Axis(Text("Rope grade ÷ pin yield strength"), ONE, low, high),
        fitted_axis(v.REQUIRED_RATIO.label, ONE, *(curve.y for curve in curves), symbol="psi", zero=False),
        tuple(curves),
        marker=Marker(ratio, by_method(solution, v.REQUIRED_RATIO), Drag(steel, lambda at: grade / at)),
    )


def diameter_plot(solution: Calculation) -> Plot:
    declared, rope = solution.mechanism.input("rope_diameter"), solution.number("rope_diameter")
    axis = axis_from_zero(declared, 2 * rope)
    x = samples(bounds(declared)[0], axis.high, rope, most=_SMOOTH)
    solved = solution.curves({**_UNSIZED, "rope_diameter": x}, [v.REQUIRED_DIAMETER.key])
    curves = method_curves(x, solved, v.REQUIRED_DIAMETER)
    pin, required = solution.number("pin_diameter"), by_method(solution, v.REQUIRED_DIAMETER)
    thickest = pin / LEAST_RATIO if "pin_diameter" in solution.given else np.inf
    if "head_length" in solution.given:
        thickest = min(thickest, 2 * solution.number("head_length") * (1 - JUST_INSIDE))
    return Plot(
        axis,
        result_axis(v.REQUIRED_DIAMETER, min(pin, 4 * max(required)), *(curve.y for curve in curves)),
        curves,
        limits=(Limit(v.PIN_DIAMETER.label, pin),),
        marker=Marker(rope, required, Drag(declared, high=thickest)),
    )


def _row(key: str, row: int) -> Callable[[dict[str, Num]], Num]:
    return lambda results: results[key][row]


PLOTS = (
    PlotSpec("stress", Text("Equivalent stress against pin diameter"), stress_plot),
    PlotSpec("ratio", Text("Required diameter ratio against strength ratio"), ratio_plot),
    PlotSpec("diameter", Text("Required diameter against rope diameter"), diameter_plot),
)
