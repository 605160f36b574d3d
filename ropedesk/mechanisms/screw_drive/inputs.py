"""The screw drive's inputs, and the rules between them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import NOT_NEGATIVE, Catalogue, Input, Pick, Range, Role
from ropedesk.calc.display import DOWN, Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import ZERO, Num, at_most, below, everywhere
from ropedesk.calc.units import DEG, MM, MPA, NEWTON, RPM
from ropedesk.mechanisms.pin.catalogues import STEELS
from ropedesk.mechanisms.screw_drive import formulas as eq
from ropedesk.mechanisms.screw_drive.link_formulas import root_diameter

_ROLLERS, _LINK, _DUTY = Text("Rollers"), Text("Link"), Text("Duty")
_CONTACT, _SECTION = Text("Contact with the rollers"), Text("Link's thread and steel")
_FAR_ENDS = {"supported": Text("Supported"), "free": Text("Overhanging")}
_PRESSURES = Catalogue(
    "allowable_pressure",
    Text("Typical limits"),
    lambda: {"": [Pick(tr("Hardened steel, static limit"), 4000), Pick(tr("Hardened steel, long life"), 1500)]},
)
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
        help=Text("Against slip, climbing out of the grooves and the link's yield. It also sizes the motor."),
    ),
    Input(
        key="contact_diameter", symbol="d_1", unit=MM, auto=True, group=_CONTACT, role=Role.ASSUMPTION, rare=True,
        step=0.5,
        label=Text("Contact diameter"),
        help=Text("Where the grooves touch the link. Auto takes its outside diameter."),
    ),
    Input(
        key="starts", symbol="z", range=Range(1, 12, whole=True), default=1, group=_SECTION, role=Role.DUTY,
        rare=True,
        label=Text("Number of starts"),
        help=Text("Of the link's thread. One turn advances it by this many pitches."),
    ),
    Input(
        key="contact_length", symbol="l_c", unit=MM, auto=True, group=_CONTACT, role=Role.ASSUMPTION, rare=True,
        label=Text("Contact length"),
        help=Text("Along which a roller really touches the link. Auto, all the grooved length, is favourable."),
    ),
    Input(
        key="allowable_pressure", symbol="p_max", unit=MPA, default=4000, group=_CONTACT, role=Role.ASSUMPTION,
        rare=True, step=100, catalogue=_PRESSURES,
        label=Text("Allowable pressure"),
        help=Text("4000 MPa is the static limit of hardened steel. Take about 1500 MPa for a long life."),
    ),
    Input(
        key="free_length", symbol="L", unit=MM, optional=True, group=_LINK, role=Role.DUTY, step=50,
        label=Text("Free length"),
        help=Text("Of a solid link, from the rollers to its support or its free end. Leave it empty for a spring."),
    ),
    Input(
        key="far_end", choices=_FAR_ENDS, default="supported", group=_LINK,
        label=Text("Far end"),
        help=Text("Whether a steady rest or a bearing holds the link at the end of its free length."),
    ),
    Input(
        key="root_diameter", symbol="d_3", unit=MM, auto=True, group=_SECTION, role=Role.ASSUMPTION, rare=True,
        step=0.5,
        label=Text("Root diameter"),
        help=Text("Of the link's thread; used only with a free length. Auto takes that of a metric thread."),
    ),
    Input(
        key="link_yield", symbol="sigma_y", unit=MPA, default=355, group=_SECTION, role=Role.ASSUMPTION, rare=True,
        step=10, catalogue=replace(STEELS, title=Text("Link steels"), band_result="link_diameter"),
        label=Text("Link yield strength"),
        help=Text("Of the link's steel at this bar size."),
    ),
    Input(
        key="efficiency", symbol="eta", range=Range(0.05, 1), default=0.7, group=_DUTY, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Efficiency"),
        help=Text("From the motor to the driven roller, with its gearing and bearings."),
    ),
)  # fmt: skip


def is_wedge(x: Inputs) -> bool:
    return x.choice("groove_profile") != "rectangular"


def flank_angle(x: Inputs) -> Num:
    return x["groove_angle"] if is_wedge(x) else ZERO


def contact_diameter(x: Inputs) -> Num:
    return x["contact_diameter" if x.given("contact_diameter") else "link_diameter"]


def rules(x: Inputs) -> Iterator[Rule]:
    d = x["link_diameter"]
    for key in filter(x.given, ("contact_diameter", "root_diameter")):
        reason = Text("Must be at most the link diameter, {limit}.", limit=Quantity.si(d, MM, DOWN))
        yield Rule(key, at_most(x[key], d), reason)
    if x.given("free_length") and not x.given("root_diameter"):
        reason = Text(
            "A metric thread of this pitch leaves no core. Enter the root diameter: above 0 and at most {limit}.",
            limit=Quantity.si(d, MM, DOWN),
        )
        yield Rule("root_diameter", root_diameter(d, x["pitch"]) > 0, reason)
    # The refined friction angle is never below the published one, so this covers both methods.
    z, t, d_1 = x["starts"], x["pitch"], contact_diameter(x)
    if everywhere(z * t * x["friction"] < 3 * d_1 * np.cos(flank_angle(x))):
        return  # the product of the two tangents is well below 1, which spares the costly angles
    lead = eq.lead_angle(z, t, eq.contact_radius(d_1))
    steepness = lead + eq.flank_friction_angle(x["friction"], flank_angle(x))
    reason = Text(
        "The lead angle and the friction angle add up to {angle}, and must stay below 90°. Reduce the pitch, "
        "the starts, the friction or the groove angle.",
        angle=Quantity.si(steepness, DEG),
    )
    yield Rule("pitch", below(steepness, np.pi / 2), reason)
