"""The screw drive's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import DOWN, UP
from ropedesk.calc.units import DEG, KW, MM, MM2, MM_PER_S, MPA, N_PER_MM, NEWTON, NM, RPM, WATT

LEAD_ANGLE = Variable("lead_angle", "beta", Text("Lead angle"), DEG)
ROLLER_LOAD = Variable("roller_load", "N", Text("Load on the driven roller"), NEWTON)
TRACTION = Variable("traction", "P_1", Text("Traction"), NEWTON)
DRIVE_TORQUE = Variable("drive_torque", "M_1", Text("Link torque at slip"), NM)
RESISTING_TORQUE = Variable("resisting_torque", "M_2", Text("Resisting torque"), NM)
AXIAL_FORCE = Variable("axial_force", "P_x", Text("Available thrust"), NEWTON, DOWN)
MAX_RESISTING_FORCE = Variable("max_resisting_force", "P_max", Text("Largest resisting force"), NEWTON, DOWN)
REQUIRED_PRESS_FORCE = Variable("required_press_force", "Q_req", Text("Required press force"), NEWTON, UP)
LINK_SPEED = Variable("link_speed", "omega", Text("Link speed"), RPM)
FEED_RATE = Variable("feed_rate", "v", Text("Feed rate"), MM_PER_S)
ROLLER_TORQUE = Variable("roller_torque", "M_r", Text("Roller torque"), NM)
POWER = Variable("power", "W", Text("Power"), WATT)
CONTACT_PRESSURE = Variable("contact_pressure", "p_H", Text("Contact pressure"), MPA)
BUCKLING_LOAD = Variable("buckling_load", "P_cr", Text("Buckling load"), NEWTON, DOWN)
WHIP_SPEED = Variable("whip_speed", "omega_cr", Text("Whip speed"), RPM, DOWN)
LINK_STRESS = Variable("link_stress", "sigma_eq", Text("Stress in the link"), MPA)
MOTOR_POWER = Variable("motor_power", "W_m", Text("Motor to buy"), KW)
RESULTS = (
    *(LEAD_ANGLE, ROLLER_LOAD, TRACTION, DRIVE_TORQUE, RESISTING_TORQUE, AXIAL_FORCE),
    *(MAX_RESISTING_FORCE, REQUIRED_PRESS_FORCE, LINK_SPEED, FEED_RATE, ROLLER_TORQUE, POWER),
    *(CONTACT_PRESSURE, BUCKLING_LOAD, WHIP_SPEED, LINK_STRESS, MOTOR_POWER),
)

LINK_DIAMETER = Variable("link_diameter", "d", Text("Link diameter"), MM)  # a picked steel follows it
CONTACT_DIAMETER = Variable("contact_diameter", "d_1", Text("Contact diameter"), MM)
CONTACT_RADIUS = Variable("contact_radius", "r_1", Text("Contact radius"), MM)
FLANK_ANGLE = Variable("flank_angle", "alpha", Text("Groove angle"), DEG)
WEDGE_FACTOR = Variable("wedge_factor", "w", Text("Wedge factor"))
DRAG = Variable("drag", "F_d", Text("Drag at the contact"), NEWTON)
RESTING_LOAD = Variable("resting_load", "N_0", Text("Load on each lower roller at rest"), NEWTON)
RELIEF = Variable("relief", "c", Text("Relief of the driven roller per unit of traction"))
SLOPE = Variable("slope", "sigma", Text("Traction per unit of thrust"))
DEMAND = Variable("demand", "F", Text("Traction demanded"), NEWTON)
MOTOR_DEMAND = Variable("motor_demand", "W_req", Text("Required motor power"), WATT, UP)
CONTACT_LENGTH = Variable("contact_length", "l_c", Text("Contact length"), MM)
LINE_LOAD = Variable("line_load", "q", Text("Load per length of contact"), N_PER_MM)
IDLE_LOAD = Variable("idle_load", "N_i", Text("Greatest load on the idle roller"), NEWTON)
IDLE_PRESSURE = Variable("idle_pressure", "p_i", Text("Contact pressure at the idle roller"), MPA)
ROOT_DIAMETER = Variable("root_diameter", "d_3", Text("Root diameter"), MM)
ROOT_AREA = Variable("root_area", "A", Text("Area of the root section"), MM2)
LENGTH_FACTOR = Variable("length_factor", "K", Text("Buckling length factor"))
MODE_FACTOR = Variable("mode_factor", "lam", Text("Factor of the first bending mode"))
EULER_STRESS = Variable("euler_stress", "sigma_E", Text("Euler stress"), MPA)
AXIAL_STRESS = Variable("axial_stress", "sigma_a", Text("Axial stress"), MPA)
TORSION_STRESS = Variable("torsion_stress", "tau", Text("Torsional stress"), MPA)
SAG_STRESS = Variable("sag_stress", "sigma_g", Text("Bending stress from the link's own weight"), MPA)

ROLLERS_FIT = Check("rollers_fit", Text("Rollers fit"), Text("The rollers would touch each other."))
STAYS_IN_GROOVE = Check(
    "stays_in_groove",
    Text("Stays in the grooves"),
    Text("The axial load would lift the link out of the grooves."),
)
NO_SLIP = Check("no_slip", Text("No slip"), Text("The link would slip: the traction is below the demand."))
NOT_CRUSHED = Check(
    "contact_pressure",
    Text("Link is not crushed"),
    Text("The rollers would crush the link: the contact pressure is above the allowable one."),
    rests_on=("contact_length",),
)
GROOVE_FREES = Check(
    "groove_frees",
    Text("Grooves do not jam"),
    Text("The link would jam in the grooves: their angle is not above the friction angle."),
)
BUCKLING = Check(
    "buckling",
    Text("Link does not buckle"),
    Text("The link could buckle: the axial load is above half its buckling load."),
    waits_for=("free_length",),
)
WHIP = Check(
    "whip",
    Text("Link does not whip"),
    Text("The link could whip: it turns faster than 0.8 of its whip speed."),
    waits_for=("free_length",),
)
LINK_STRENGTH = Check(
    "link_strength",
    Text("Link's strength"),
    Text("The link would yield at its root, under its loads or its own weight."),
    waits_for=("free_length",),
)
CHECKS = (ROLLERS_FIT, STAYS_IN_GROOVE, NO_SLIP, NOT_CRUSHED, GROOVE_FREES, BUCKLING, WHIP, LINK_STRENGTH)

JAMS = Note(
    "groove_jams",
    "warning",
    Text("The groove angle is not above the friction angle, so the link will jam in it."),
)
THIN_LINK = Note("thin_link", "note", Text("The paper's links start at a diameter of 6 mm; this one is thinner."))
NO_MOTOR = Note("no_standard_motor", "warning", Text("The power needed is above the largest motor of the table."))
NO_LENGTH = Note(
    "no_free_length",
    "note",
    Text("The link's buckling load, whip speed and stress need its free length."),
)
NO_CORE = Note(
    "coarse_pitch",
    "warning",
    Text("A full-depth thread or a close-wound spring of this pitch does not fit in the link's diameter."),
)
BELOW_ROOT = Note(
    "contact_below_root",
    "warning",
    Text("The contact diameter is less than the thread's root diameter, so the grooves cannot touch the link there."),
)
SUNKEN_ROLLERS = Note(
    "rollers_may_touch",
    "warning",
    Text("The rollers fit on the link's outside, but would touch each other if they sank to the contact diameter."),
)
LONG_CONTACT = Note(
    "contact_too_long",
    "warning",
    Text("The contact length is more than the grooves offer, so the real contact pressure is higher."),
)
SLENDER_ROLLER = Note(
    "slender_roller",
    "warning",
    Text("The rollers are too slender for their load: on end bearings alone they would bend. Back them up."),
)
DENTED_LINK = Note(
    "link_dents",
    "warning",
    Text("The contact pressure is over three times the link's yield strength: it will dent unless it is hardened."),
)
LINK_TIPS = Note(
    "link_tips",
    "warning",
    Text("The weight of the overhanging end would lever the upper roller up. Support the link."),
)
