"""The clutch's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import DOWN, UP
from ropedesk.calc.units import DEG, JOULE, KG, M_PER_S, MM, MPA, MS, NEWTON, NM, RPM

ROPE_LENGTH = Variable("rope_length", "L", Text("Rope length, pin to pin"), MM)
IMPACT_ANGLE = Variable("impact_angle", "phi_i", Text("Angle to impact"), DEG)
WITHDRAWAL_ANGLE = Variable("withdrawal_angle", "phi_w", Text("Withdrawal angle"), DEG)
IMPACT_TIME = Variable("impact_time", "t_i", Text("Time to impact"), MS)
WITHDRAWAL_TIME = Variable("withdrawal_time", "t_w", Text("Withdrawal time"), MS)
EJECTION_TIME = Variable("ejection_time", "t_e", Text("Ejection time"), MS)
AVAILABLE_TIME = Variable("available_time", "t_a", Text("Time left to eject"), MS)
LIMIT_SPEED = Variable("limit_speed", "omega_max", Text("Limit speed"), RPM, DOWN)
MIN_OFFSET = Variable("min_offset_angle", "lam", Text("Least offset"), DEG, UP)
MAX_OFFSET = Variable("max_offset_angle", "xi_max", Text("Largest offset"), DEG, DOWN)
SPRING_FORCE = Variable("spring_force", "F_s", Text("Spring force"), NEWTON)
TRIP_TORQUE = Variable("trip_torque", "T_t", Text("Trip torque (estimate)"), NM)
ROPE_GAP = Variable("rope_gap", "g_r", Text("Gap from a rope to the next sleeve"), MM)
PIN_STRESS = Variable("pin_stress", "sigma_eq", Text("Stress in the pin"), MPA)
EJECTION_ENERGY = Variable("ejection_energy", "E_e", Text("Energy of a thrown pin"), JOULE)
RESULTS = (
    *(ROPE_LENGTH, IMPACT_ANGLE, WITHDRAWAL_ANGLE, IMPACT_TIME, WITHDRAWAL_TIME, EJECTION_TIME),
    *(AVAILABLE_TIME, LIMIT_SPEED, MIN_OFFSET, MAX_OFFSET, SPRING_FORCE, TRIP_TORQUE),
    *(ROPE_GAP, PIN_STRESS, EJECTION_ENERGY),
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
GUIDE_FRICTION = Variable("guide_friction", "f", Text("Guide friction"))
FRICTION_WORK = Variable("friction_work", "W_f", Text("Work of friction over the stroke"), JOULE)
EJECTION_SPEED = Variable("ejection_speed", "v_e", Text("Speed of the thrown pin"), M_PER_S)
SPARE_ANGLE = Variable("spare_angle", "phi_a", Text("Angle left to eject"), DEG)
LIMIT_DEFLECTION = Variable("limit_deflection", "Delta_prime_max", Text("Deflection left at the limit speed"), MM)
LIMIT_TIME = Variable("limit_time", "t_max", Text("Ejection time at the limit speed"), MS)
LIMIT_ANGLE = Variable("limit_angle", "phi_max", Text("Angle turned meanwhile: all that is left"), DEG)
LARGEST_LENGTH = Variable("largest_length", "L_max", Text("Rope length at the largest offset"), MM)
LARGEST_RELEASE = Variable("largest_release", "Theta_max", Text("Offset at which it is out: just in time"), DEG)

ROPE_DIAMETER = Variable("rope_diameter", "d_r", Text("Rope diameter"), MM)
PIN_DIAMETER = Variable("pin_diameter", "d", Text("Pin diameter"), MM)
SPRING_DIAMETER = Variable("spring_diameter", "D_sp", Text("Spring outside diameter"), MM)
HUB_DIAMETER = Variable("hub_diameter", "d_h", Text("Hub diameter"), MM)
THINNEST_WIRE = Variable("thinnest_wire", "w", Text("Thinnest wire for the spring's force"), MM)
CUTTING_FORCE = Variable("cutting_force", "F_c", Text("Rope cutting force"), NEWTON, DOWN)
OUTER_PITCH = Variable("outer_pitch", "p_o", Text("Between neighbours on the outer circle"), MM)
INNER_PITCH = Variable("inner_pitch", "p_i", Text("Between neighbours on the inner circle"), MM)
ACROSS = Variable("across", "L_x", Text("From a pin to the other half's next pin"), MM)
OUTER_FOOT = Variable("outer_foot", "u_o", Text("Next outer pin, along the rope"), MM)
INNER_FOOT = Variable("inner_foot", "u_i", Text("Next inner pin, along the rope"), MM)
OUTER_DISTANCE = Variable("outer_distance", "y_o", Text("Next outer pin, from the rope"), MM)
INNER_DISTANCE = Variable("inner_distance", "y_i", Text("Next inner pin, from the rope"), MM)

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
    "trip_torque",
    Text("Trip torque"),
    Text("The clutch would trip below its nominal torque times the trip margin."),
    waits_for=("nominal_torque",),
)
ROPE_CLEARANCE = Check(
    "rope_clearance",
    Text("Ropes clear the sleeves"),
    Text("A rope runs through a neighbouring sleeve."),
    rests_on=("rope_diameter",),
)
SLEEVE_WALL = Check(
    "sleeve_wall",
    Text("Sleeve takes pin and rope"),
    Text("The sleeve is too small for its pin and rope."),
    rests_on=("rope_diameter", "pin_diameter"),
)
SPRINGS_FIT = Check(
    "springs_fit",
    Text("Room for the springs"),
    Text("The springs do not fit beside each other, or over their pins."),
    rests_on=("spring_diameter",),
)
HUB_ROOM = Check(
    "hub_room",
    Text("Room for the hub"),
    Text("The sleeves and springs leave no room for a hub and its shaft."),
    rests_on=("spring_diameter", "hub_diameter"),
)
ROPE_INTACT = Check(
    "rope_intact", Text("Rope stays whole"), Text("The spring's force would cut the rope."), rests_on=("rope_diameter",)
)
SLOT_SECTION = Check(
    "slot_section",
    Text("Pin at its slot"),
    Text("The spring's force would bend the pin open at its slot."),
    rests_on=("rope_diameter", "pin_diameter"),
)
PROTECTS = Check(
    "protects",
    Text("Protects the machine"),
    Text("The clutch would trip only above the torque that the machine survives."),
    waits_for=("max_trip_torque",),
)
RIM_HOLDS = Check("rim_holds", Text("Flange does not burst"), Text("At this speed no steel flange holds together."))
CHECKS = (
    *(ASSEMBLY, SPRING_STROKE, RELEASE_IN_TIME, TRIP_MARGIN, ROPE_CLEARANCE, SLEEVE_WALL),
    *(SPRINGS_FIT, HUB_ROOM, ROPE_INTACT, SLOT_SECTION, PROTECTS, RIM_HOLDS),
)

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
TRIPS_HIGH = Note(
    "trips_high",
    "warning",
    Text("The clutch trips at over twice the torque that it must. Give the most that the machine survives."),
)
LEVER_GROWS = Note(
    "lever_arm_grows",
    "note",
    Text("At this offset the ropes' lever arm grows as they slide, so the torque rises past the trip torque at first."),
)
GUARD = Note(
    "needs_guard",
    "note",
    Text("A trip throws the pins out, each with {ejection_energy}, so the clutch needs a closed guard."),
)
ONE_DIRECTION = Note("one_direction", "note", Text("The ropes only pull, so the clutch drives in one direction only."))
FAST_RIM = Note(
    "fast_rim",
    "warning",
    Text("The sleeves run at over 50 m/s. Check the real flanges for bursting, and the pins for bending."),
)
LIGHT_PIN = Note(
    "lighter_than_pin",
    "warning",
    Text("The moving mass is less than a steel pin of this diameter weighs, so the limit speed is too high."),
)
THIN_HUB = Note(
    "thin_hub", "warning", Text("This hub is thinner than the bare shaft that the trip torque needs at 100 MPa.")
)
GUESS_MISFITS = Note(
    "guess_misfits",
    "warning",
    Text("The auto rope or pin does not suit the sleeve's length or the moving mass. Enter the real ones."),
)
ODD_PIN = Note(
    "odd_pin",
    "warning",
    Text("The pin is under M3, or travels over 20 times its diameter, so it can hardly be made or guided."),
)
