"""The screw drive's headline answers and remedies."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity, round_up
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import NEWTON
from ropedesk.mechanisms.advice import Adviser, Governing, Headline, Remedy, plain_headline
from ropedesk.mechanisms.calculation import Calculation


class ScrewDriveAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        return [plain_headline(solution, key) for key in ("drive_torque", "required_press_force", "feed_rate")]

    def governing(self, solution: Calculation) -> Governing:
        return Governing("required_press_force", solution.number("press_force"), Text("Press force"), True)

    def omission(self, solution: Calculation) -> Text:
        if solution.strict.checks["no_slip"]:
            return Text("The paper leaves out that the axial load lifts the link out of the grooves")
        return Text(
            "The paper counts the whole press force on every groove, but in equilibrium the traction is only "
            "{traction} and the link slips",
            traction=solution.quantity("traction", REFINED),
        )

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        force = round_up(max(solution.value("required_press_force", m) for m in (solution.method, REFINED)), 2)
        shown = Quantity(force, NEWTON)
        cure = Text("a press force of {force} would pass", force=shown)
        yield Remedy(Text("Press with {force}", force=shown), cure, {"press_force": force})


ADVISER = ScrewDriveAdviser()
