"""The pin's headline answers and remedies."""

from collections.abc import Iterator

from ropedesk._i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.display import Quantity, round_down, round_up
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import MM, NEWTON
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy
from ropedesk.mechanisms.pin.catalogues import THREAD_SIZES_MM, thread_name
from ropedesk.mechanisms.solution import Solution


def _size(diameter: float) -> Text | Quantity:
    if diameter in THREAD_SIZES_MM:
        return Text("{name}", name=thread_name(diameter))
    return Quantity(diameter, MM)


def _least_pin(solution: Solution, method: str) -> float:
    thread = solution.outcomes[method].results["recommended_diameter"]
    return thread or round_up(solution.value("required_diameter", method), 3)


class PinAdviser(Adviser):
    def headlines(self, solution: Solution) -> list[Headline]:
        allowed = Quantity(_allowed_stress(solution), solution.quantity("equivalent_stress").unit)
        sizes, stresses = {}, {}
        for method in solution.outcomes:
            needed = Text("needs {size}", size=solution.quantity("required_diameter", method))
            sizes[method] = Figure(_size(_least_pin(solution, method)), needed)
            limit = Text("limit {limit}", limit=allowed)
            stresses[method] = Figure(solution.quantity("equivalent_stress", method), limit)
        assessed = _size(solution.number("pin_diameter"))
        return [
            Headline(Text("Pin diameter to use"), sizes),
            Headline(Text("Stress in the {size} pin", size=assessed), stresses),
        ]

    def governing(self, solution: Solution) -> Governing:
        return Governing("equivalent_stress", _allowed_stress(solution), Text("Allowable stress"), True)

    def omission(self, solution: Solution) -> Text:
        if not solution.strict.checks["slot_section"]:
            return Text(
                "The paper underrates the bending beside the slot, where beam theory puts the stress at {stress}",
                stress=solution.quantity("equivalent_stress", REFINED),
            )
        if not solution.strict.checks["head_section"]:
            return Text("The paper leaves out the shear in the head and the rope's real fill factor")
        return Text("The paper leaves out the rope's real fill factor, so this force would cut the rope")

    def remedies(self, solution: Solution) -> Iterator[Remedy]:
        checks = solution.strict.checks
        if not checks.get("rope_intact", True):
            force = round_down(min(solution.value("cutting_force", m) for m in solution.outcomes), 3)
            shown = Quantity(force, NEWTON)
            cure = Text("a clamp force of {force} would pass", force=shown)
            yield Remedy(Text("Clamp with {force}", force=shown), cure, {"clamp_force": force})
        diameter = solution.number("pin_diameter")
        changes: dict[str, Value] = {}
        if not (checks["slot_section"] and solution.chosen.checks["slot_section"]):
            diameter = max(_least_pin(solution, method) for method in (solution.method, REFINED))
            changes["pin_diameter"] = diameter
            size = _size(diameter)
            yield Remedy(Text("Use {size}", size=size), Text("{size} would pass", size=size), dict(changes))
        if larger := solution.changed(changes):
            head = round_up(max(larger.value("required_head_length", m) for m in larger.outcomes), 2)
            words = {"size": _size(diameter), "head": Quantity(head, MM)}
            yield Remedy(
                Text("Use {size} with a {head} head", **words),
                Text("{size} with a {head} head would pass", **words),
                {**changes, "head_length": head},
            )


def _allowed_stress(solution: Solution) -> float:
    return solution.number("pin_yield") / solution.number("safety_factor")
