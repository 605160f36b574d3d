"""The clutch's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.units import DEG, KG, MM, MS, NEWTON, NM, RPM

ROPE_LENGTH = Variable("rope_length", "L", Text("Rope length, pin to pin"), MM)
IMPACT_ANGLE = Variable("impact_angle", "phi_i", Text("Angle to impact"), DEG)
WITHDRAWAL_ANGLE = Variable("withdrawal_angle", "phi_w", Text("Withdrawal angle"), DEG)
IMPACT_TIME = Variable("impact_time", "t_i", Text("Time to impact"), MS)
WITHDRAWAL_TIME = Variable("withdrawal_time", "t_w", Text("Withdrawal time"), MS)
EJECTION_TIME = Variable("ejection_time", "t_e", Text("Ejection time"), MS)
AVAILABLE_TIME = Variable("available_time", "t_a", Text("Time left to eject"), MS)
LIMIT_SPEED = Variable("limit_speed", "omega_max", Text("Limit speed"), RPM)
MIN_OFFSET = Variable("min_offset_angle", "lam", Text("Least offset"), DEG)
MAX_OFFSET = Variable("max_offset_angle", "xi_max", Text("Largest offset"), DEG)
SPRING_FORCE = Variable("spring_force", "F_s", Text("Spring force"), NEWTON)
TRIP_TORQUE = Variable("trip_torque", "T_t", Text("Trip torque (estimate)"), NM)
RESULTS = (
    *(ROPE_LENGTH, IMPACT_ANGLE, WITHDRAWAL_ANGLE, IMPACT_TIME, WITHDRAWAL_TIME, EJECTION_TIME),
    *(AVAILABLE_TIME, LIMIT_SPEED, MIN_OFFSET, MAX_OFFSET, SPRING_FORCE, TRIP_TORQUE),
)

STROKE = Variable("stroke", "s", Text("Stroke of the pin"), MM)
DEFLECTION = Variable("spring_deflection", "Delta", Text("Spring deflection"), MM)
DRIVING_CIRCLE = Variable("driving_circle", "D_1", Text("Driving pin circle"), MM)
DRIVEN_CIRCLE = Variable("driven_circle", "D_2", Text("Driven pin circle"), MM)
THROWN_MASS = Variable("thrown_mass", "m_prime", Text("Moving mass with a third of the spring"), KG)
NET_DEFLECTION = Variable("net_deflection", "Delta_prime", Text("Deflection left after friction"), MM)
LATEST_RELEASE = Variable("latest_release", "Theta", Text("Offset by which the rope must be out"), DEG)
LATEST_DISTANCE = Variable("latest_distance", "L_Theta", Text("Pin distance at that offset"), MM)
LEVER_ARM = Variable("lever_arm", "h", Text("Lever arm of a rope"), MM)

ASSEMBLY = Check("assembly", Text("Assembly"), Text("The sleeves overlap, so the clutch cannot be assembled."))
SPRING_STROKE = Check(
    "spring_stroke", Text("Spring stroke"), Text("The spring's deflection is shorter than the pin's stroke.")
)
RELEASE_IN_TIME = Check(
    "release_in_time",
    Text("Release in time"),
    Text("The clutch does not release, or not before its sleeves collide."),
)
TRIP_MARGIN = Check(
    "trip_torque", Text("Trip torque"), Text("The clutch would trip below its nominal torque times the trip margin.")
)
CHECKS = (ASSEMBLY, SPRING_STROKE, RELEASE_IN_TIME, TRIP_MARGIN)

SLEEVES_PASS = Note(
    "sleeves_pass",
    "note",
    Text("The sleeves pass each other, so there is no impact, no limit speed and no largest offset."),
)
ROPE_STAYS = Note(
    "rope_never_leaves",
    "warning",
    Text("By the refined method the pins never part by a sleeve diameter, so the rope never slides out."),
)
NO_EJECTION_PUBLISHED = Note(
    "no_ejection_published",
    "warning",
    Text("By the published method friction takes all of the spring's energy, so there is no ejection time."),
)
NO_EJECTION_REFINED = Note(
    "no_ejection_refined",
    "warning",
    Text("By the refined method the spring does not carry the pin through its stroke: no ejection time."),
)
NO_OFFSET_PUBLISHED = Note(
    "no_offset_published", "note", Text("By the published method no offset releases in time at this speed.")
)
NO_OFFSET_REFINED = Note(
    "no_offset_refined", "note", Text("By the refined method no offset releases in time at this speed.")
)
MASSLESS_SPRING = Note(
    "spring_mass_not_counted",
    "note",
    Text("The spring's own mass is not counted. A real spring lowers the refined limit speed."),
)
TORQUE_ESTIMATE = Note(
    "trip_torque_estimate",
    "note",
    Text("The trip torque is a Coulomb estimate, not the paper's: calibrate the rope friction on a bench."),
)
