"""The gripper's headline answers and remedies."""

import math
from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.display import UP, Quantity, round_up
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import BAR, MM, NEWTON
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.gripper import variables as v

_WIDER = 1.25, 1.5, 2, 3, 5  # the jaw widths to try, as multiples of the present one
_WIDTH_STEP = 5  # mm


def _force_to_choose(solution: Calculation, method: str) -> float:
    """The force to buy, or the force at rest where a given inertia direction asks for less than that."""
    at_rest = solution.value("resting_force", method) if "inertia_angle" in solution.given else 0
    return max(solution.value("force_to_buy", method), at_rest)


def _force(solution: Calculation, method: str) -> Figure:
    force = _force_to_choose(solution, method)
    per_jaw = Text("{force} per jaw", force=Quantity(force / 2, NEWTON, rounding=UP))
    return Figure(Quantity(force, NEWTON, rounding=UP), per_jaw)


def _cylinder(solution: Calculation, method: str) -> Figure:
    """Bores are sold in millimetres, whatever units are shown."""
    if _force_to_choose(solution, method) > solution.value("force_to_buy", method):
        at_rest = {"acceleration": 0, "axial_acceleration": 0, "safety_factor": 1}
        solution = solution.changed(at_rest) or solution
    if (bore := solution.outcomes[method].results["cylinder_bore"]) is None:
        return Figure(Quantity(None, MM), Text("needs Ø{bore}", bore=solution.quantity("required_bore", method)))
    pressure = Quantity.whole(solution.number("air_pressure"), BAR, 3)
    return Figure(Text("Ø{bore} mm", bore=round(bore)), Text("at {pressure}", pressure=pressure))


def _least_rating(solution: Calculation) -> float:
    """The round force that passes every check of the grip."""
    return round_up(max(_force_to_choose(solution, method) for method in (solution.method, REFINED)), 2)


class GripperAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        return [
            Headline(result.label, {method: figure(solution, method) for method in solution.outcomes})
            for result, figure in ((v.FORCE_TO_BUY, _force), (v.CYLINDER_BORE, _cylinder))
        ]

    def governing(self, solution: Calculation) -> Governing:
        rated = solution.number("rated_force") if "rated_force" in solution.given else None
        result = max("required_force", "oiled_force", key=solution.value)
        return Governing(result, rated, Text("Rated force, both jaws"), True)

    def omission(self, solution: Calculation) -> Text:
        failed = solution.failed_checks(REFINED)
        if v.HOLDS_OILED in failed:
            return Text(
                "The paper trusts friction to hold the part, but with oil on it the jaws need {force}",
                force=solution.quantity("oiled_force", REFINED),
            )
        if v.HOLDS_AT_REST in failed:
            return Text(
                "The paper takes one direction of the inertia force, but at rest the jaws need {force}",
                force=solution.quantity("resting_force", REFINED),
            )
        return super().omission(solution)

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        rated = "rated_force" in solution.given
        if rated and (force := _least_rating(solution)):
            shown = Quantity(force, NEWTON)
            yield Remedy(
                Text("Use a {force} gripper", force=shown),
                Text("a gripper of {force}, summed over both jaws, would pass", force=shown),
                {"rated_force": force},
            )
        if "jaw_width" not in solution.given:
            return
        for times in _WIDER:
            width = float(_WIDTH_STEP * math.ceil(times * solution.number("jaw_width") / _WIDTH_STEP))
            wide = Quantity(width, MM)
            cure = Text("jaws {width} wide would pass", width=wide)
            yield Remedy(Text("Use {width} jaws", width=wide), cure, {"jaw_width": width})
            if rated and (wider := solution.changed({"jaw_width": width})) and (force := _least_rating(wider)):
                shown = Quantity(force, NEWTON)
                yield Remedy(
                    Text("Use {width} jaws and {force}", width=wide, force=shown),
                    Text("jaws {width} wide with {force}, summed over both, would pass", width=wide, force=shown),
                    {"jaw_width": width, "rated_force": force},
                )

    def sizing(self, solution: Calculation) -> Text | None:
        if "rated_force" in solution.given:
            return None
        return Text(
            "A sizing, with no gripper to check: choose one of at least {force}, summed over both jaws.",
            force=Quantity(_force_to_choose(solution, solution.method), NEWTON, rounding=UP),
        )


ADVISER = GripperAdviser()
