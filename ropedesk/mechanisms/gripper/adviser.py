"""The gripper's headline answers and remedies."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity, round_up
from ropedesk.calc.units import NEWTON
from ropedesk.mechanisms.advice import Adviser, Governing, Headline, Remedy, plain_headline
from ropedesk.mechanisms.calculation import Calculation


class GripperAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        to_buy = None if "rated_force" in solution.given else Text("Force to buy, both jaws")
        return [
            plain_headline(solution, "required_force", to_buy),
            plain_headline(solution, "gripping_force"),
            plain_headline(solution, "jaw_force"),
        ]

    def governing(self, solution: Calculation) -> Governing:
        rated = solution.number("rated_force") if "rated_force" in solution.given else None
        return Governing("required_force", rated, Text("Rated force, both jaws"), True)

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        force = round_up(solution.value("required_force"), 2)
        shown = Quantity(force, NEWTON)
        yield Remedy(
            Text("Use a {force} gripper", force=shown),
            Text("a gripper of {force}, summed over both jaws, would pass", force=shown),
            {"rated_force": force},
        )

    def sizing(self, solution: Calculation) -> Text | None:
        if "rated_force" in solution.given:
            return None
        return Text(
            "A sizing, with no gripper to check: choose one of at least {force}, summed over both jaws.",
            force=Quantity(round_up(solution.value("required_force"), 3), NEWTON),
        )


ADVISER = GripperAdviser()
