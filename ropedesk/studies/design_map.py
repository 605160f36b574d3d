"""Two inputs against each other: where the design passes, what stops it elsewhere, and how a result runs."""

import math
from dataclasses import dataclass

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Variable
from ropedesk.calc.display import shown_unit
from ropedesk.calc.numeric import Mask, Num
from ropedesk.figures.plots.data import Axis, Category, Marker, Plot, Raster, Tone
from ropedesk.mechanisms.solution import Solution, solve
from ropedesk.studies.judging import judge, passing
from ropedesk.studies.orderable import takes_only_listed
from ropedesk.studies.spans import Span, numeric_inputs, present_value, span_around, tidy
from ropedesk.studies.wording import result_name

CELLS = 200  # along each axis


@dataclass(frozen=True)
class MapView:
    x: Span
    y: Span
    result: Variable | None = None  # None colours by the check that fails
    method: str | None = None  # whose result is shown; None is the design's own

    def __post_init__(self) -> None:
        if self.x.input is self.y.input:
            raise InputError(self.y.key, Text("Choose two different inputs."))
        for span in (self.x.allowed(), self.y.allowed()):
            if span.high - span.low <= 1e-9 * abs(span.high):
                raise InputError(span.key, Text("The bounds must differ."))


def default_view(solution: Solution) -> MapView:
    mechanism = solution.mechanism
    axes = [mechanism.input(key) for key in mechanism.map_axes or ()] or numeric_inputs(mechanism)
    return MapView(span_around(solution, axes[0]), span_around(solution, axes[1]))


def map_plot(solution: Solution, view: MapView) -> Plot:
    whole = [span.input.range.whole or takes_only_listed(solution, span.input) for span in (view.x, view.y)]
    x, y = map(_cells, (view.x, view.y), whole)
    results = (view.result.key,) if view.result else ()
    solved = judge(solution, {view.x.key: x, view.y.key: y[:, None]}, results, view.method)
    passes = passing(solved)
    remark: Text | str = ""
    if view.result:
        method = view.method or solution.method
        values = solved.methods[method].results[view.result.key]
        name = result_name(solution.mechanism, view.result, method)
        raster = Raster(x, y, values, Axis(name, view.result.unit, *_colour_range(values, passes)), passing=passes)
        if np.isnan(values).all():
            remark = Text("This result has no value anywhere on the map.")
    else:
        values, categories = _by_check(solution, solved)
        raster = Raster(x, y, values, categories=categories, passing=passes)
    across, up = map(_axis, (view.x, view.y), (x, y), whole)
    return Plot(across, up, raster=raster, marker=map_marker(solution, view), remark=remark)


def map_marker(solution: Solution, view: MapView) -> Marker | None:
    across, up = (present_value(solution, span.key) for span in (view.x, view.y))
    return None if across is None or up is None else Marker(across, (up,))


def cell_inputs(solution: Solution, view: MapView, x: float, y: float) -> dict[str, float]:
    """The roundest values within a cell that keep its verdict. Raises `InputError` if it is no valid design."""
    exact = {view.x.key: x, view.y.key: y}
    verdict = solve(solution.mechanism, {**solution.given, **exact}, solution.method).verdict
    for fineness in (1, 10, 100):
        near = {span.key: _rounded(span, exact[span.key], fineness) for span in (view.x, view.y)}
        if (changed := solution.changed(near)) and changed.verdict is verdict:
            return near
    return exact


def _rounded(span: Span, value: float, fineness: int) -> float:
    listed, shown = span.input.unit, shown_unit(span.input.unit)
    cell = listed.convert((span.high - span.low) / CELLS, shown)
    rounded = round(listed.convert(value, shown), -math.floor(math.log10(cell / fineness)))
    return tidy(shown.convert(rounded, listed))


def _cells(span: Span, whole: bool) -> Num:
    if whole:  # the cells must be evenly spaced, and a count or a thread has few values
        low, high = math.floor(span.allowed().low), math.ceil(span.allowed().high)
        return np.arange(low, min(high, low + CELLS) + 1, dtype=np.float64)
    return span.spaced(CELLS)


def _axis(span: Span, cells: Num, whole: bool) -> Axis:
    declared, room = span.input, 0.5 * whole
    low, high = float(cells[0]) - room, float(cells[-1]) + room
    return Axis(declared.label, declared.unit, low, high, declared.symbol, whole)


def _colour_range(values: Num, passes: Mask) -> tuple[float, float]:
    known = np.isfinite(values)
    if not known.any():
        return 0, 1
    least, middle, greatest = np.percentile(values[known], (0, 50, 100)).tolist()
    if greatest - middle > 8 * (middle - least) > 0:  # a few soaring values would leave all the others one colour
        return least, float(values[known & passes].max(initial=middle + 2 * (middle - least)))
    room = 0 if greatest - least > 1e-9 * abs(greatest) else 0.05 * abs(greatest) or 1
    return least - room, greatest + room


def _by_check(solution: Solution, solved: Solved) -> tuple[Num, tuple[Category, ...]]:
    """Each cell takes the first category that applies to it."""
    regions = [(Category(Verdict.PASS.label, "good"), passing(solved))]
    tones: dict[str, Tone] = {solved.strict: "warn", solved.chosen: "bad"}
    for method, tone in reversed(tones.items()):
        for check in solution.mechanism.checks:
            if (holds := solved.methods[method].checks.get(check.key)) is not None:
                verdict = Verdict.FAIL if tone == "bad" else Verdict.CAUTION
                name = Text("{verdict}: {check}", verdict=verdict.label, check=check.label)
                regions.append((Category(name, tone), solved.valid & ~holds))
    regions.append((Category(Text("No valid design"), "neutral"), ~solved.valid))
    values = np.full(solved.valid.shape, np.nan)
    categories: list[Category] = []
    for category, where in regions:
        if (own := where & np.isnan(values)).any():
            values[own] = len(categories)
            categories.append(category)
    return values, tuple(categories)
