"""The screw drive's headline answers and remedies."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.declarations import Check, Value
from ropedesk.calc.display import UP, Quantity, round_down, round_up
from ropedesk.calc.model import REFINED
from ropedesk.calc.units import KW, ONE, WATT
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy, plain_headline
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.screw_drive import variables as v

_SHORTER = 0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1  # the free lengths to try, as shares of the present one
_CHANGES = {
    "groove_angle": Text("a groove angle of {value}"),
    "press_force": Text("a press force of {value}"),
    "groove_count": Text("a groove count of {value}"),
    "free_length": Text("a free length of {value}"),
}
_OMISSIONS = {
    v.STAYS_IN_GROOVE: Text("The paper leaves out that the axial load lifts the link out of the grooves"),
    v.NOT_CRUSHED: Text("The paper understates the load on the lower rollers, which would crush the link"),
    v.GROOVE_FREES: Text("The paper leaves out that so sharp a groove jams the link"),
    v.LINK_STRENGTH: Text("The paper takes the drag and the thrust apart, but together they make the link yield"),
}


def _torque(solution: Calculation, method: str) -> Figure:
    speed = Quantity(solution.number("roller_speed"), solution.mechanism.input("roller_speed").unit)
    return Figure(solution.quantity("roller_torque", method), Text("at {speed}", speed=speed))


def _motor(solution: Calculation, method: str) -> Figure:
    """Motors are rated in kilowatts, whatever units are shown."""
    rating = solution.outcomes[method].results["motor_power"]
    needed = Text("needs {power}", power=Quantity(solution.value("motor_demand", method), WATT, 3, UP))
    return Figure(Quantity(None, KW) if rating is None else Text("{rating} kW", rating=Quantity(rating, ONE)), needed)


def _fails(solution: Calculation, *checks: Check) -> bool:
    return any(check in solution.failed_checks(method) for check in checks for method in (solution.method, REFINED))


def _wider_groove(solution: Calculation) -> dict[str, Value]:
    friction_angle = math.degrees(math.atan(solution.number("friction")))
    return {"groove_angle": 5.0 * math.floor(friction_angle / 5 + 1.2)} if _fails(solution, v.GROOVE_FREES) else {}


def _fitting_press(solution: Calculation) -> dict[str, Value]:
    force = round_up(max(solution.value("required_press_force", m) for m in (solution.method, REFINED)), 2)
    crushes = _fails(solution, v.NOT_CRUSHED) and 0 < force < solution.number("press_force")
    return {"press_force": force} if crushes or _fails(solution, v.NO_SLIP, v.STAYS_IN_GROOVE) else {}


def _more_grooves(solution: Calculation) -> dict[str, Value]:
    """The pressure falls with the root of the contact length, which follows the grooves only while it is on auto."""
    if "contact_length" in solution.given or not _fails(solution, v.NOT_CRUSHED):
        return {}
    usage = max(outcome.usage[v.NOT_CRUSHED.key] or 0 for outcome in solution.outcomes.values())
    return {"groove_count": float(math.ceil(solution.number("groove_count") * usage**2))}


def _shorter_span(solution: Calculation) -> dict[str, Value]:
    if not _fails(solution, v.BUCKLING, v.WHIP, v.LINK_STRENGTH):
        return {}
    lengths = np.array([round_down(share * solution.number("free_length"), 2) for share in _SHORTER])
    passing = lengths[solution.vary({"free_length": lengths}, results=()).passing]
    return {"free_length": float(passing[0])} if passing.size else {}


def _remedy(solution: Calculation, changes: Mapping[str, Value]) -> Remedy:
    shown = {key: Quantity(float(value), solution.mechanism.input(key).unit) for key, value in changes.items()}
    parts = Listing([_CHANGES[key].filled(value=value) for key, value in shown.items()])
    if changes.keys() == {"press_force"}:
        label = Text("Press with {force}", force=shown["press_force"])
    else:
        label = Text("Use {changes}", changes=parts)
    return Remedy(label, Text("{changes} would pass", changes=parts), changes)


class ScrewDriveAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        detailed = (
            Headline(result.label, {method: figure(solution, method) for method in solution.outcomes})
            for result, figure in ((v.ROLLER_TORQUE, _torque), (v.MOTOR_POWER, _motor))
        )
        return [plain_headline(solution, "required_press_force"), *detailed]

    def governing(self, solution: Calculation) -> Governing:
        return Governing("required_press_force", solution.number("press_force"), Text("Press force"), True)

    def omission(self, solution: Calculation) -> Text:
        failed = solution.failed_checks(REFINED)
        if v.NO_SLIP in failed:
            return Text(
                "The paper counts the whole press force on every groove, but in equilibrium the traction is only "
                "{traction} and the link slips",
                traction=solution.quantity("traction", REFINED),
            )
        return _OMISSIONS.get(failed[0]) or super().omission(solution)

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        """Each step mends one cause and keeps the earlier steps, so the first that passes changes least."""
        changes: dict[str, Value] = {}
        mended: Calculation | None = solution
        for mend in _wider_groove, _fitting_press, _more_grooves, _shorter_span:
            if mended and (change := mend(mended)):
                changes = {**changes, **change}
                yield _remedy(solution, changes)
                mended = solution.changed(changes)


ADVISER = ScrewDriveAdviser()
