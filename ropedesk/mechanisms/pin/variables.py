"""The pin's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.units import MM, MM2, MM3, MM4, MPA, NEWTON, NM, RAD

CUTTING_FORCE = Variable("cutting_force", "F_c", Text("Rope cutting force"), NEWTON)
REQUIRED_RATIO = Variable("required_ratio", "psi_req", Text("Required diameter ratio"))
REQUIRED_DIAMETER = Variable("required_diameter", "d_req", Text("Required diameter"), MM)
RECOMMENDED_DIAMETER = Variable("recommended_diameter", "d_std", Text("Recommended thread"), MM)
PIN_DIAMETER = Variable("pin_diameter", "d", Text("Pin diameter"), MM)
TENSILE_STRESS = Variable("tensile_stress", "sigma_t", Text("Tensile stress"), MPA)
BENDING_STRESS = Variable("bending_stress", "sigma_b", Text("Bending stress"), MPA)
TORSIONAL_STRESS = Variable("torsional_stress", "tau", Text("Torsional stress"), MPA)
EQUIVALENT_STRESS = Variable("equivalent_stress", "sigma_eq", Text("Equivalent stress"), MPA)
THREAD_TORQUE = Variable("thread_torque", "T", Text("Thread torque"), NM)
YIELD_FORCE = Variable("yield_force", "F_y", Text("Force at yield"), NEWTON)
REQUIRED_HEAD_LENGTH = Variable("required_head_length", "e_req", Text("Required head length"), MM)
HEAD_LENGTH = Variable("head_length", "e", Text("Head length"), MM)
RESULTS = (
    *(CUTTING_FORCE, REQUIRED_RATIO, REQUIRED_DIAMETER, RECOMMENDED_DIAMETER, PIN_DIAMETER),
    *(TENSILE_STRESS, BENDING_STRESS, TORSIONAL_STRESS, EQUIVALENT_STRESS),
    *(THREAD_TORQUE, YIELD_FORCE, REQUIRED_HEAD_LENGTH, HEAD_LENGTH),
)

CLAMP_FORCE = Variable("clamp_force", "F", Text("Clamp force"), NEWTON)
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
CHECKS = (SLOT_SECTION, HEAD_SECTION, ROPE_INTACT)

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
