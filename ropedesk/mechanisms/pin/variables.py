"""The pin's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import DOWN, UP
from ropedesk.calc.units import MM, MM2, MM3, MM4, MPA, NEWTON, NM, RAD

CUTTING_FORCE = Variable("cutting_force", "F_c", Text("Rope cutting force"), NEWTON, DOWN)
REQUIRED_RATIO = Variable("required_ratio", "psi_req", Text("Required diameter ratio"), rounding=UP)
REQUIRED_DIAMETER = Variable("required_diameter", "d_req", Text("Required diameter"), MM, UP)
RECOMMENDED_DIAMETER = Variable("recommended_diameter", "d_std", Text("Recommended thread"), MM)
PIN_DIAMETER = Variable("pin_diameter", "d", Text("Pin diameter"), MM)
TENSILE_STRESS = Variable("tensile_stress", "sigma_t", Text("Tensile stress"), MPA)
BENDING_STRESS = Variable("bending_stress", "sigma_b", Text("Bending stress"), MPA)
TORSIONAL_STRESS = Variable("torsional_stress", "tau", Text("Torsional stress"), MPA)
EQUIVALENT_STRESS = Variable("equivalent_stress", "sigma_eq", Text("Equivalent stress"), MPA)
THREAD_TORQUE = Variable("thread_torque", "T", Text("Torque in the thread alone"), NM)
YIELD_FORCE = Variable("yield_force", "F_y", Text("Force at yield"), NEWTON, DOWN)
REQUIRED_HEAD_LENGTH = Variable("required_head_length", "e_req", Text("Required head length"), MM, UP)
HEAD_LENGTH = Variable("head_length", "e", Text("Head length"), MM, UP)
CLAMP_FORCE = Variable("clamp_force", "F", Text("Clamp force"), NEWTON)
HOLDING_FORCE = Variable("holding_force", "F_h", Text("Pull at which the rope slips"), NEWTON, DOWN)
WRENCH_TORQUE = Variable("wrench_torque", "T_w", Text("Wrench torque"), NM)
RESULTS = (
    *(CUTTING_FORCE, REQUIRED_RATIO, REQUIRED_DIAMETER, RECOMMENDED_DIAMETER, PIN_DIAMETER),
    *(TENSILE_STRESS, BENDING_STRESS, TORSIONAL_STRESS, EQUIVALENT_STRESS),
    *(THREAD_TORQUE, YIELD_FORCE, REQUIRED_HEAD_LENGTH, HEAD_LENGTH),
    *(CLAMP_FORCE, HOLDING_FORCE, WRENCH_TORQUE),
)

NUT_FRICTION = Variable("nut_friction", "f_n", Text("Friction under the nut"))
RADIUS = Variable("radius", "r", Text("Pin radius"), MM)
COSINE = Variable("cosine", "c", Text("Cosine of the segment's half angle"))
SINE = Variable("sine", "s", Text("Sine of the segment's half angle"))
HALF_ANGLE = Variable("half_angle", "alpha", Text("Half angle of the segment"), RAD)
AREA = Variable("area", "A", Text("Area of the segment"), MM2)
CENTROID = Variable("centroid", "y_c", Text("Centroid, from the pin's axis"), MM)
FLOOR_DISTANCE = Variable("floor_distance", "y_1", Text("Centroid, from the slot's floor"), MM)
AXIS_MOMENT = Variable("axis_moment", "I_o", Text("Second moment about the pin's axis"), MM4)
CENTROID_MOMENT = Variable("centroid_moment", "I_c", Text("Second moment about the centroid"), MM4)
HALF_CHORD = Variable("half_chord", "a", Text("Half width of the slot's floor"), MM)
HEIGHT = Variable("height", "b", Text("Height of the segment"), MM)
TORSION_MODULUS = Variable("torsion_modulus", "W", Text("Section modulus in torsion"), MM3)
PITCH = Variable("pitch", "P", Text("Thread pitch"), MM)
PITCH_DIAMETER = Variable("pitch_diameter", "d_2", Text("Pitch diameter"), MM)
FLOOR_FACTOR = Variable("floor_factor", "w_f", Text("Torsion factor at the slot's floor"))
CROWN_FACTOR = Variable("crown_factor", "w_c", Text("Torsion factor at the crown"))
FLOOR_STRESS = Variable("floor_stress", "sigma_f", Text("Equivalent stress at the slot's floor"), MPA)
CROWN_STRESS = Variable("crown_stress", "sigma_c", Text("Equivalent stress at the crown"), MPA)
HEAD_THICKNESS = Variable("head_thickness", "e_0", Text("Least thickness of the head"), MM)

SLOT_SECTION = Check("slot_section", Text("Section at the slot"), Text("The section beside the slot is overstressed."))
HEAD_SECTION = Check(
    "head_section", Text("Section of the head"), Text("The head is too short to carry the clamp force.")
)
ROPE_INTACT = Check("rope_intact", Text("Rope stays whole"), Text("The clamp force would cut the rope."))
HOLDS_ROPE = Check(
    "holds_rope",
    Text("Holds the rope"),
    Text("The rope's pull is more than the clamp, or the rope itself, can be trusted to hold."),
    waits_for=("rope_pull",),
)
CHECKS = (SLOT_SECTION, HEAD_SECTION, ROPE_INTACT, HOLDS_ROPE)

DENSE_ROPE = Note(
    "dense_rope",
    "warning",
    Text(
        "The paper's cutting force assumes a fill factor of 0.477. This rope is denser, as steel-cored ropes "
        "are, so the published force is too low."
    ),
)
NO_THREAD = Note(
    "no_standard_thread",
    "warning",
    Text("The required diameter is past M100, the largest thread in the table."),
)
SLIVER = Note(
    "sliver_hook",
    "warning",
    Text("The pin is under 1.5 rope diameters, so the hook is a sliver that is hard to make and easy to bend."),
)
THIN_HEAD = Note(
    "thin_head", "warning", Text("The head over the rope is under half a rope diameter thick, and easy to bend.")
)
TINY_PIN = Note(
    "below_standard_threads",
    "warning",
    Text("The pin is under M3, the smallest thread in the table, so its thread and torques are only rough."),
)
NO_SETTING = Note(
    "wrench_cuts_rope",
    "note",
    Text("This wrench torque is the one that cuts the rope, and no setting. Give the rope's pull to get one."),
)
STATED_FRICTION = Note(
    "wrench_friction",
    "note",
    Text(
        "The wrench torque holds only at the stated friction: grease can give 1.7 times the force for the same torque."
    ),
)
