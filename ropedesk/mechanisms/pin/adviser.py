"""The pin's headline answers and remedies."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.display import DOWN, Quantity, round_down, round_up, told_apart
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import MM, NEWTON
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.pin.catalogues import THREAD_SIZES_MM, thread_name
from ropedesk.mechanisms.stock import ROPE_DIAMETERS


def _size(diameter: float) -> Text | Quantity:
    if diameter in THREAD_SIZES_MM:
        return Text("{name}", name=thread_name(diameter))
    return Quantity(diameter, MM)


def _least_pin(solution: Calculation, method: str) -> float:
    thread = solution.outcomes[method].results["recommended_diameter"]
    return thread or round_up(solution.value("required_diameter", method), 3)


def _wrench(solution: Calculation, size: Text | Quantity) -> Headline:
    is_set = "rope_intact" in solution.strict.checks
    figures = {
        method: Figure(solution.quantity("wrench_torque", method), _clamping(solution, method))
        if is_set
        else Figure(Text("No setting"), Text("needs the rope's pull"))
        for method in solution.outcomes
    }
    return Headline(Text("Wrench torque on the {size} pin", size=size), figures)


def _clamping(solution: Calculation, method: str) -> Text:
    return Text("clamps with {force}", force=solution.quantity("clamp_force", method))


class PinAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        allowed = Quantity(_allowed_stress(solution), solution.quantity("equivalent_stress").unit, rounding=DOWN)
        sizes, stresses = {}, {}
        for method, outcome in solution.outcomes.items():
            needed = Text("needs {size}", size=solution.quantity("required_diameter", method))
            sizes[method] = Figure(_size(_least_pin(solution, method)), needed)
            stress, limit = solution.quantity("equivalent_stress", method), allowed
            if not outcome.checks["slot_section"]:
                stress, limit = told_apart(stress, limit)
            stresses[method] = Figure(stress, Text("limit {limit}", limit=limit))
        assessed = _size(solution.number("pin_diameter"))
        # Beside a typed size and its verdict, "to use" would name another pin than the one that was judged.
        label = Text("Smallest pin by each method") if "pin_diameter" in solution.given else Text("Pin diameter to use")
        return [
            Headline(label, sizes),
            _wrench(solution, assessed),
            Headline(Text("Stress in the {size} pin", size=assessed), stresses),
        ]

    def governing(self, solution: Calculation) -> Governing:
        return Governing("equivalent_stress", _allowed_stress(solution), Text("Allowable stress"), True)

    def omission(self, solution: Calculation) -> Text:
        if not solution.strict.checks["slot_section"]:
            return Text(
                "The paper underrates the bending beside the slot, where beam theory puts the stress at {stress}",
                stress=solution.quantity("equivalent_stress", REFINED),
            )
        if not solution.strict.checks["head_section"]:
            return Text("The paper leaves out the shear in the head and the rope's real fill factor")
        return Text("The paper leaves out the rope's real fill factor, so this force would cut the rope")

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        if not (solution.chosen.checks.get("rope_intact", True) and solution.strict.checks.get("rope_intact", True)):
            force = round_down(min(solution.value("cutting_force", m) for m in (solution.method, REFINED)), 3)
            yield from _thicker_ropes(solution) if "rope_pull" in solution.given else ()
        elif not solution.strict.checks.get("holds_rope", True) and (enough := solution.changed({"clamp_force": None})):
            force = round_up(enough.value("clamp_force"), 3)
        else:
            yield from _larger_pins(solution)
            return
        shown = Quantity(force, NEWTON)
        cure = Text("a clamp force of {force} would pass", force=shown)
        yield Remedy(Text("Clamp with {force}", force=shown), cure, {"clamp_force": force})
        if reset := solution.changed({"clamp_force": force}):
            for larger in _larger_pins(reset):
                yield Remedy(
                    Text("{remedy}, clamp with {force}", remedy=larger.label, force=shown),
                    Text("at a clamp force of {force}, {cure}", force=shown, cure=larger.cure),
                    {**larger.changes, "clamp_force": force},
                )


def _thicker_ropes(solution: Calculation) -> Iterator[Remedy]:
    """The pull fixes the clamp force, so a rope that it cuts must be thicker, and its pin with it."""
    for rope in map(float, ROPE_DIAMETERS.listed[solution.number("rope_diameter") < ROPE_DIAMETERS.listed]):
        thicker = solution.changed({"rope_diameter": rope, "pin_diameter": None, "head_length": None})
        if thicker and thicker.strict.checks["rope_intact"] and thicker.chosen.checks["rope_intact"]:
            diameter = max(_least_pin(thicker, method) for method in (solution.method, REFINED))
            words = {"rope": Quantity(rope, MM), "size": _size(diameter)}
            yield Remedy(
                Text("Use a {rope} rope in {size}", **words),
                Text("a {rope} rope in {size} would pass", **words),
                {"rope_diameter": rope, "pin_diameter": diameter},
            )
            return


def _larger_pins(solution: Calculation) -> Iterator[Remedy]:
    methods = solution.method, REFINED
    diameter = solution.number("pin_diameter")
    changes: dict[str, Value] = {}
    if not all(solution.outcomes[method].checks["slot_section"] for method in methods):
        diameter = changes["pin_diameter"] = max(_least_pin(solution, method) for method in methods)
        # A picked steel is weaker at the larger size, which may then not be enough.
        threads = THREAD_SIZES_MM[diameter <= THREAD_SIZES_MM] if solution.picks else ()
        for enough in (diameter, *map(float, threads[1:4])):
            size = _size(enough)
            yield Remedy(Text("Use {size}", size=size), Text("{size} would pass", size=size), {"pin_diameter": enough})
    if larger := solution.changed(changes):
        head = round_up(max(larger.value("required_head_length", method) for method in methods), 2)
        words = {"size": _size(diameter), "head": Quantity(head, MM)}
        yield Remedy(
            Text("Use {size} with a {head} head", **words),
            Text("{size} with a {head} head would pass", **words),
            {**changes, "head_length": head},
        )


def _allowed_stress(solution: Calculation) -> float:
    return solution.number("pin_yield") / solution.number("safety_factor")


ADVISER = PinAdviser()
