"""The screw drive's inputs, and the rules between them."""

from collections.abc import Iterator

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import NOT_NEGATIVE, Input, Range, Role
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import ZERO, Num, at_most, below
from ropedesk.calc.units import DEG, MM, NEWTON, RPM
from ropedesk.mechanisms.screw_drive import formulas as eq

_ROLLERS, _LINK, _DUTY = Text("Rollers"), Text("Link"), Text("Duty")
_PROFILES = {
    "rectangular": Text("Rectangular"),
    "triangular": Text("Triangular"),
    "round": Text("Round"),
    "trapezoidal": Text("Trapezoidal"),
}

INPUTS = (
    Input(
        key="press_force", symbol="Q", unit=NEWTON, group=_ROLLERS, step=10,
        label=Text("Press force"),
        help=Text("The total force with which the upper roller presses the link down."),
    ),
    Input(
        key="press_angle", symbol="gamma", unit=DEG, range=Range(10, 80), group=_ROLLERS,
        label=Text("Press angle"),
        help=Text("Between the press force and the reaction of each lower roller."),
    ),
    Input(
        key="roller_diameter", symbol="D", unit=MM, group=_ROLLERS,
        label=Text("Roller diameter"),
        help=Text("At the contact with the link. All three rollers are taken as equal."),
    ),
    Input(
        key="groove_profile", choices=_PROFILES, group=_ROLLERS,
        label=Text("Groove profile"),
        help=Text("Of the driven roller's ring grooves. Sloping flanks wedge the link and add traction."),
    ),
    Input(
        key="groove_angle", symbol="alpha", unit=DEG, range=Range(5, 80), default=30, group=_ROLLERS,
        label=Text("Groove angle"),
        help=Text("From a flank to the plane across the axis: half the V. Taken as 0 for a rectangular groove."),
    ),
    Input(
        key="groove_count", symbol="n", range=Range(1, 200, whole=True), group=_ROLLERS,
        label=Text("Number of grooves"),
        help=Text("In mesh with the link. The paper multiplies the traction by it; the refined method does not."),
    ),
    Input(
        key="friction", symbol="f", range=Range(0.01, 1), group=_ROLLERS, role=Role.ASSUMPTION, step=0.01,
        label=Text("Friction"),
        help=Text("Between the driven roller and the link. Take the lowest value that you expect in service."),
    ),
    Input(
        key="link_diameter", symbol="d", unit=MM, group=_LINK, role=Role.DUTY, step=0.5,
        label=Text("Link diameter"),
        help=Text("The outside diameter of the screw or close-wound spring being driven."),
    ),
    Input(
        key="pitch", symbol="t", unit=MM, group=_LINK, role=Role.DUTY, step=0.25,
        label=Text("Pitch"),
        help=Text("Of the link's turns, and of the roller's grooves."),
    ),
    Input(
        key="roller_speed", symbol="omega_r", unit=RPM, group=_DUTY, role=Role.DUTY, step=10,
        label=Text("Roller speed"),
        help=Text("Of the driven roller."),
    ),
    Input(
        key="resisting_force", symbol="P_2", unit=NEWTON, range=NOT_NEGATIVE, group=_DUTY, role=Role.DUTY, step=5,
        label=Text("Resisting force"),
        help=Text("The load against the link's turning, taken as a pure torque at the resisting radius."),
    ),
    Input(
        key="resisting_radius", symbol="r_2", unit=MM, group=_DUTY, role=Role.DUTY, step=0.5,
        label=Text("Resisting radius"),
        help=Text("The lever arm of the resisting force about the link's axis."),
    ),
    Input(
        key="axial_load", symbol="P_a", unit=NEWTON, range=NOT_NEGATIVE, default=0, group=_DUTY, role=Role.DUTY,
        step=5,
        label=Text("Axial load"),
        help=Text("The load against the link's advance."),
    ),
    Input(
        key="safety_factor", symbol="S", range=Range(1, 10), default=1, group=_DUTY, role=Role.ASSUMPTION,
        step=0.1,
        label=Text("Safety factor"),
        help=Text("Against slip, and against the link's climbing out of the grooves."),
    ),
    Input(
        key="contact_diameter", symbol="d_1", unit=MM, auto=True, group=_LINK, role=Role.ASSUMPTION, rare=True,
        step=0.5,
        label=Text("Contact diameter"),
        help=Text("Where the grooves touch the link. Auto takes its outside diameter."),
    ),
    Input(
        key="starts", symbol="z", range=Range(1, 12, whole=True), default=1, group=_LINK, role=Role.DUTY,
        rare=True,
        label=Text("Number of starts"),
        help=Text("Of the link's thread. One turn advances it by this many pitches."),
    ),
)  # fmt: skip


def is_wedge(x: Inputs) -> bool:
    return x.choice("groove_profile") != "rectangular"


def flank_angle(x: Inputs) -> Num:
    return x["groove_angle"] if is_wedge(x) else ZERO


def contact_diameter(x: Inputs) -> Num:
    return x["contact_diameter" if x.given("contact_diameter") else "link_diameter"]


def rules(x: Inputs) -> Iterator[Rule]:
    if x.given("contact_diameter"):
        reason = Text("Must be at most the link diameter, {limit}.", limit=Quantity.si(x["link_diameter"], MM))
        yield Rule("contact_diameter", at_most(x["contact_diameter"], x["link_diameter"]), reason)
    # The refined friction angle is never below the published one, so this covers both methods.
    lead = eq.lead_angle(x["starts"], x["pitch"], eq.contact_radius(contact_diameter(x)))
    steepness = lead + eq.flank_friction_angle(x["friction"], flank_angle(x))
    reason = Text(
        "The lead angle and the friction angle add up to {angle}, and must stay below 90°. Reduce the pitch, "
        "the starts, the friction or the groove angle.",
        angle=Quantity.si(steepness, DEG),
    )
    yield Rule("pitch", below(steepness, np.pi / 2), reason)
