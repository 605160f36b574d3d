"""The gripper's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import UP
from ropedesk.calc.units import BAR, DEG, GPA, MM, MPA, N_PER_MM, NEWTON

WEIGHT = Variable("weight", "G", Text("Weight"), NEWTON)
INERTIA_FORCE = Variable("inertia_force", "I", Text("Inertia force"), NEWTON)
INERTIA_ANGLE = Variable("inertia_angle", "beta", Text("Inertia direction"), DEG)
VERTEX_OFFSET = Variable("vertex_offset", "phi", Text("Jaw tilt"), DEG)
REACTIONS = (
    Variable("reaction_1", "P_1", Text("Reaction, upper left"), NEWTON),
    Variable("reaction_2", "P_2", Text("Reaction, lower left"), NEWTON),
    Variable("reaction_3", "P_3", Text("Reaction, upper right"), NEWTON),
    Variable("reaction_4", "P_4", Text("Reaction, lower right"), NEWTON),
)
UPPER_LEFT, LOWER_LEFT, UPPER_RIGHT, LOWER_RIGHT = REACTIONS
JAW_FORCE = Variable("jaw_force", "F_j", Text("Force on one jaw"), NEWTON)
GRIPPING_FORCE = Variable("gripping_force", "F_g", Text("Least force, both jaws"), NEWTON)
REQUIRED_FORCE = Variable("required_force", "F_req", Text("Required force, both jaws"), NEWTON, UP)
OVERHANG_FACTOR = Variable("overhang_factor", "kappa", Text("Overhang factor"))
OILED_FORCE = Variable("oiled_force", "F_o", Text("Least force with oil, both jaws"), NEWTON, UP)
FORCE_TO_BUY = Variable("force_to_buy", "F_b", Text("Force to buy, both jaws"), NEWTON, UP)
REQUIRED_BORE = Variable("required_bore", "d_req", Text("Required bore"), MM, UP)
CYLINDER_BORE = Variable("cylinder_bore", "d_c", Text("Cylinder bore to buy"), MM)
CONTACT_PRESSURE = Variable("contact_pressure", "p_H", Text("Contact pressure"), MPA)
WALL_STRESS = Variable("wall_stress", "sigma_w", Text("Stress in the tube's wall"), MPA)
RESULTS = (
    *(WEIGHT, INERTIA_FORCE, INERTIA_ANGLE, VERTEX_OFFSET, *REACTIONS),
    *(JAW_FORCE, GRIPPING_FORCE, REQUIRED_FORCE),
    *(OVERHANG_FACTOR, OILED_FORCE, FORCE_TO_BUY, REQUIRED_BORE, CYLINDER_BORE, CONTACT_PRESSURE, WALL_STRESS),
)

VERTEX_SHIFT = Variable("vertex_shift", "t", Text("Shift of the V's vertex"), MM)
FACE_ANGLE = Variable("face_angle", "theta", Text("Angle of the faces' normals"), DEG)
SIDE_LOAD = Variable("side_load", "H", Text("Horizontal load"), NEWTON)
DOWN_LOAD = Variable("down_load", "V", Text("Vertical load"), NEWTON)
BEARING_ANGLE = Variable("bearing_angle", "a", Text("Angle of the bearing faces' normals"), DEG)
OTHER_ANGLE = Variable("other_angle", "b", Text("Angle of the other faces' normals"), DEG)
BEARING_SLOPE = Variable("bearing_slope", "s", Text("Slope of the bearing faces' normals"))
SHARED_LOAD = Variable("shared_load", "V_s", Text("Vertical load that both jaws share"), NEWTON)
WEDGE_RATIO = Variable("wedge_ratio", "k", Text("Opening force per unit of shared load"))
FAR_OPENING = Variable("far_opening", "N_f", Text("Opening force on the far jaw"), NEWTON)
AXIAL_GRIP = Variable("axial_grip", "N_x", Text("Grip against the axial load"), NEWTON)
FAR_BEARING = Variable("far_bearing", "P_f", Text("Far jaw, bearing face"), NEWTON)
NEAR_BEARING = Variable("near_bearing", "P_n", Text("Near jaw, bearing face"), NEWTON)
NEAR_OTHER = Variable("near_other", "P_o", Text("Near jaw, other face"), NEWTON)
DOWN_SHARE = Variable("down_share", "c_V", Text("Force per unit of vertical load"))
SIDE_SHARE = Variable("side_share", "c_H", Text("Force per unit of horizontal load"))
PEAK = Variable("peak", "F_max", Text("Peak over all inertia directions"), NEWTON)
LEAST_FRICTION = Variable("least_friction", "f_prime", Text("Friction with oil"))
OILED_WEDGE_RATIO = Variable("oiled_wedge_ratio", "k_prime", Text("Opening force per unit of shared load, with oil"))
OILED_AXIAL_GRIP = Variable("oiled_axial_grip", "N_x_prime", Text("Grip against the axial load, with oil"), NEWTON)
RESTING_FORCE = Variable("resting_force", "F_0", Text("Least force at rest, with oil"), NEWTON, UP)
LEAST_PRESSURE = Variable("least_pressure", "p_min", Text("Least air pressure for that cylinder"), BAR, UP)
APPLIED_FORCE = Variable("applied_force", "F", Text("Force applied, both jaws"), NEWTON)
GREATEST_REACTION = Variable("greatest_reaction", "P", Text("Bound on any one reaction"), NEWTON)
LINE_LOAD = Variable("line_load", "q", Text("Load per length of contact"), N_PER_MM)
CONTACT_MODULUS = Variable("contact_modulus", "E_c", Text("Contact modulus"), GPA)
MEAN_RADIUS = Variable("mean_radius", "R_m", Text("Mean radius of the tube"), MM)
RING_FACTOR = Variable("ring_factor", "m_r", Text("Bending factor of the ring"))

HOLDS_PART = Check(
    "holds_part",
    Text("Holds the part"),
    Text("The gripper's rated force is below the required force."),
    waits_for=("rated_force",),
)
HOLDS_OILED = Check(
    "holds_oiled",
    Text("Holds an oily part"),
    Text("The grip relies on friction: with oil on the part it would drop."),
)
HOLDS_AT_REST = Check(
    "holds_at_rest",
    Text("Holds the part at rest"),
    Text("The part would drop at rest, when no inertia force relieves the jaws."),
)
PIVOT_CLEAR = Check("pivot_clear", Text("Pivots clear the part"), Text("The jaws' pivots would lie inside the part."))
NO_MARKING = Check(
    "no_marking",
    Text("Part is not marked"),
    Text("The jaws would mark the part: it yields under the contact."),
    waits_for=("part_diameter", "jaw_width", "part_yield"),
)
NO_CRUSHING = Check("no_crushing", Text("Tube is not crushed"), Text("The jaws would crush the tube: its wall yields."))
CHECKS = (HOLDS_PART, HOLDS_OILED, HOLDS_AT_REST, PIVOT_CLEAR, NO_MARKING, NO_CRUSHING)

UNUSUAL_PRISM = Note(
    "unusual_prism_angle",
    "note",
    Text("The prism angle is outside the 60° to 90° that the paper recommends."),
)
FLAT_PRISM = Note(
    "flat_prism",
    "warning",
    Text("From 150° the jaws are nearly flat: the reactions soar, and friction decides."),
)
SELF_LOCKING = Note(
    "friction_locks",
    "warning",
    Text("Friction alone locks the part here, so its weight asks for no grip. Vibration undoes that."),
)
CENTRED = Note(
    "centred_load",
    "note",
    Text("The part is taken as gripped at its centre of gravity. An offset can multiply the force."),
)
NO_AXIAL_LOAD = Note(
    "no_axial_load",
    "note",
    Text("No acceleration along the part's axis is given. Only friction resists one, so it can multiply the force."),
)
MORE_AT_REST = Note(
    "more_force_at_rest",
    "warning",
    Text(
        "At rest the part needs {resting_force}, more than the force to buy for this inertia direction. "
        "Leave the direction on auto."
    ),
)
NO_CYLINDER = Note(
    "no_standard_cylinder",
    "warning",
    Text("No standard cylinder is large enough. Raise the air pressure or the force ratio, or use hydraulics."),
)
STRONG_CYLINDER = Note(
    "cylinder_too_strong",
    "warning",
    Text("At the full air pressure this cylinder would damage the part. Set its regulator to {least_pressure}."),
)
NO_CONTACT = Note(
    "no_contact_sizes",
    "note",
    Text("The stresses in the part need its diameter and the jaw width."),
)
SOLID_PART = Note("solid_part", "note", Text("The part is taken as solid. For a tube, give its wall thickness."))
WALL_UNCHECKED = Note(
    "wall_unchecked",
    "warning",
    Text("The tube is not checked against crushing: that needs the jaw width and the part's yield strength."),
)
JAWS_MEET = Note(
    "jaws_nearly_meet",
    "warning",
    Text("The two jaws touch the part less than a tenth of its diameter apart, and may close on each other first."),
)
PIVOT_CLOSE = Note(
    "pivot_close",
    "warning",
    Text("The pivots clear the part by less than a tenth of its diameter. See that their pins and bosses fit."),
)
JAWS_DENT = Note(
    "jaws_dent",
    "warning",
    Text("The contact pressure is above 4000 MPa, which dents even hardened jaws."),
)
