"""The clutch's headline answers and remedies."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import DOWN, Quantity, round_down, round_up
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import DEG, MM, N_PER_MM, RAD_PER_S, RPM
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy, plain_headline
from ropedesk.mechanisms.calculation import Calculation

_SPEED_RESULTS = "limit_speed", "withdrawal_angle", "ejection_time"
_SHARES = np.linspace(0, 1, 120)


def _speed_figure(results: Mapping[str, float]) -> Figure:
    limit, *release = (results[key] for key in _SPEED_RESULTS)
    if math.isfinite(limit):
        return Figure(Quantity(limit, RPM, 4, DOWN), Quantity(RPM.convert(limit, RAD_PER_S), RAD_PER_S, 4, DOWN))
    if all(map(math.isfinite, release)):
        return Figure(Text("No limit"), Text("sleeves pass"))
    return Figure(Quantity(None, RPM), Text("does not release"))


def _limit_speeds(solution: Calculation, half: str) -> dict[str, Figure]:
    if half == solution.inputs["driving_half"]:
        found = {m: {key: solution.value(key, m) for key in _SPEED_RESULTS} for m in solution.outcomes}
    else:
        methods = solution.curves({"driving_half": half}, _SPEED_RESULTS).methods
        found = {m: {key: float(value) for key, value in methods[m].results.items()} for m in solution.outcomes}
    return {method: _speed_figure(results) for method, results in found.items()}


class ClutchAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        labels = {
            "outer": Text("Limit speed, outer half driving"),
            "inner": Text("Limit speed, inner half driving"),
        }
        own = str(solution.inputs["driving_half"])
        halves = sorted(labels, key=lambda name: name != own)
        speeds = [Headline(labels[half], _limit_speeds(solution, half)) for half in halves]
        return [speeds[0], plain_headline(solution, "trip_torque"), speeds[1]]

    def governing(self, solution: Calculation) -> Governing:
        if solution.chosen.results["limit_speed"] is not None:
            return Governing("limit_speed", solution.number("speed"), Text("Running speed"), False)
        least = None
        if "nominal_torque" in solution.given:
            least = solution.number("trip_margin") * solution.number("nominal_torque")
        return Governing("trip_torque", least, Text("Least trip torque"), False)

    def omission(self, solution: Calculation) -> Text:
        if solution.strict.results["withdrawal_angle"] is None:
            return Text("The paper overlooks that the pins never part far enough here for the rope to slide out")
        if solution.strict.results["ejection_time"] is None:
            return Text("The paper leaves out the centrifugal friction, which here stops the pin short")
        return Text("The paper underrates how long the rope takes to slide out and the pin to get moving")

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        for offset in _offsets(solution):
            shown = Quantity(offset, DEG)
            cure = Text("an offset of {offset} would pass", offset=shown)
            yield Remedy(Text("Use an offset of {offset}", offset=shown), cure, {"offset_angle": offset})
        limits = [solution.value("limit_speed", method) for method in (solution.method, REFINED)]
        if all(limit > 0 for limit in limits):
            yield _run_at(round_down(min(limits), 2))
        if solution.verdict is Verdict.CAUTION:
            yield from _searched_remedies(solution)


def _run_at(speed: float) -> Remedy:
    shown = Quantity(speed, RPM)
    cure = Text("a speed of {speed} would pass", speed=shown)
    return Remedy(Text("Run at {speed}", speed=shown), cure, {"speed": speed})


def _searched_remedies(solution: Calculation) -> Iterator[Remedy]:
    """For a caution that neither limit explains: the rope stays in, or friction stops the pin."""
    if diameter := _nearest_passing(solution, "sleeve_diameter", 0.1):
        shown = Quantity(diameter, MM)
        cure = Text("sleeves of {size} would pass", size=shown)
        yield Remedy(Text("Use {size} sleeves", size=shown), cure, {"sleeve_diameter": diameter})
    if rate := _nearest_passing(solution, "spring_rate", 10):
        shown = Quantity(rate, N_PER_MM)
        cure = Text("springs of {rate} would pass", rate=shown)
        yield Remedy(Text("Use {rate} springs", rate=shown), cure, {"spring_rate": rate})
    if speed := _nearest_passing(solution, "speed", 0.001):
        yield _run_at(speed)


def _nearest_passing(solution: Calculation, key: str, furthest: float) -> float | None:
    """The nearest round value of an input that passes, up to `furthest` times the present one."""
    exact = solution.number(key) * furthest**_SHARES
    per_step = 10 ** (1 - np.floor(np.log10(exact)))
    values = np.floor(exact * per_step + 1e-9) / per_step
    passing = np.flatnonzero(solution.vary({key: values}, results=()).verdict == Verdict.PASS)
    return round_down(values[passing[0]], 2) if passing.size else None


def _offsets(solution: Calculation) -> list[float]:
    """Round offsets just inside the limit that the present one breaks."""
    offset, least = solution.number("offset_angle"), solution.value("min_offset_angle")
    if offset < least:
        return [round_up(least, 2), round_up(least, 3)]
    largest = [solution.value("max_offset_angle", method) for method in (solution.method, REFINED)]
    if not all(map(math.isfinite, largest)):
        # With no impact, only the reach of the pins limits the offset.
        return [round_down(offset * share, 2) for share in (0.9, 0.75, 0.5, 0.25) if least == 0]
    return [round_down(min(largest), digits) for digits in (2, 3) if offset > min(largest)]


ADVISER = ClutchAdviser()
