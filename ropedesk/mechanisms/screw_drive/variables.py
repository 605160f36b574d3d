"""The screw drive's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.units import DEG, MM, MM_PER_S, NEWTON, NM, RPM, WATT

LEAD_ANGLE = Variable("lead_angle", "beta", Text("Lead angle"), DEG)
ROLLER_LOAD = Variable("roller_load", "N", Text("Load on the driven roller"), NEWTON)
TRACTION = Variable("traction", "P_1", Text("Traction"), NEWTON)
DRIVE_TORQUE = Variable("drive_torque", "M_1", Text("Drive torque"), NM)
RESISTING_TORQUE = Variable("resisting_torque", "M_2", Text("Resisting torque"), NM)
AXIAL_FORCE = Variable("axial_force", "P_x", Text("Available thrust"), NEWTON)
MAX_RESISTING_FORCE = Variable("max_resisting_force", "P_max", Text("Largest resisting force"), NEWTON)
REQUIRED_PRESS_FORCE = Variable("required_press_force", "Q_req", Text("Required press force"), NEWTON)
LINK_SPEED = Variable("link_speed", "omega", Text("Link speed"), RPM)
FEED_RATE = Variable("feed_rate", "v", Text("Feed rate"), MM_PER_S)
ROLLER_TORQUE = Variable("roller_torque", "M_r", Text("Roller torque"), NM)
POWER = Variable("power", "W", Text("Power"), WATT)
RESULTS = (
    *(LEAD_ANGLE, ROLLER_LOAD, TRACTION, DRIVE_TORQUE, RESISTING_TORQUE, AXIAL_FORCE),
    *(MAX_RESISTING_FORCE, REQUIRED_PRESS_FORCE, LINK_SPEED, FEED_RATE, ROLLER_TORQUE, POWER),
)

CONTACT_DIAMETER = Variable("contact_diameter", "d_1", Text("Contact diameter"), MM)
CONTACT_RADIUS = Variable("contact_radius", "r_1", Text("Contact radius"), MM)
FLANK_ANGLE = Variable("flank_angle", "alpha", Text("Groove angle"), DEG)
WEDGE_FACTOR = Variable("wedge_factor", "w", Text("Wedge factor"))
DRAG = Variable("drag", "F_d", Text("Drag at the contact"), NEWTON)
SLOPE = Variable("slope", "sigma", Text("Traction per unit of thrust"))
DEMAND = Variable("demand", "F", Text("Traction demanded"), NEWTON)

ROLLERS_FIT = Check("rollers_fit", Text("Rollers fit"), Text("The rollers would touch each other."))
STAYS_IN_GROOVE = Check(
    "stays_in_groove",
    Text("Stays in the grooves"),
    Text("The axial load would lift the link out of the grooves."),
)
NO_SLIP = Check("no_slip", Text("No slip"), Text("The link would slip: the traction is below the demand."))
CHECKS = (ROLLERS_FIT, STAYS_IN_GROOVE, NO_SLIP)

JAMS = Note(
    "groove_jams",
    "warning",
    Text("The groove angle is not above the friction angle, so the link will jam in it."),
)
THIN_LINK = Note("thin_link", "note", Text("The paper's links start at a diameter of 6 mm; this one is thinner."))
