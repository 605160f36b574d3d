"""The gripper's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.units import DEG, MM, NEWTON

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
REQUIRED_FORCE = Variable("required_force", "F_req", Text("Required force, both jaws"), NEWTON)
RESULTS = (
    *(WEIGHT, INERTIA_FORCE, INERTIA_ANGLE, VERTEX_OFFSET, *REACTIONS),
    *(JAW_FORCE, GRIPPING_FORCE, REQUIRED_FORCE),
)

VERTEX_SHIFT = Variable("vertex_shift", "t", Text("Shift of the V's vertex"), MM)
FACE_ANGLE = Variable("face_angle", "theta", Text("Angle of the faces' normals"), DEG)
SIDE_LOAD = Variable("side_load", "H", Text("Horizontal load"), NEWTON)
DOWN_LOAD = Variable("down_load", "V", Text("Vertical load"), NEWTON)
BEARING_ANGLE = Variable("bearing_angle", "a", Text("Angle of the bearing faces' normals"), DEG)
OTHER_ANGLE = Variable("other_angle", "b", Text("Angle of the other faces' normals"), DEG)
SHARED_LOAD = Variable("shared_load", "V_s", Text("Vertical load that both jaws share"), NEWTON)
WEDGE_RATIO = Variable("wedge_ratio", "k", Text("Opening force per unit of shared load"))
FAR_OPENING = Variable("far_opening", "N_f", Text("Opening force on the far jaw"), NEWTON)
AXIAL_GRIP = Variable("axial_grip", "N_x", Text("Grip against the axial load"), NEWTON)
FAR_BEARING = Variable("far_bearing", "P_f", Text("Far jaw, bearing face"), NEWTON)
NEAR_BEARING = Variable("near_bearing", "P_n", Text("Near jaw, bearing face"), NEWTON)
NEAR_OTHER = Variable("near_other", "P_o", Text("Near jaw, other face"), NEWTON)

HOLDS_PART = Check("holds_part", Text("Holds the part"), Text("The gripper's rated force is below the required force."))
CHECKS = (HOLDS_PART,)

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
