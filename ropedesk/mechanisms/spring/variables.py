"""The spring's results, intermediate values, checks and notes."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import UP
from ropedesk.calc.units import HZ, KG, MM, MPA, N_PER_MM, NEWTON

SPRING_RATE = Variable("spring_rate", "c", Text("Spring rate"), N_PER_MM)
SPRING_FORCE = Variable("spring_force", "F", Text("Spring force"), NEWTON)
SPRING_INDEX = Variable("spring_index", "w", Text("Spring index"))
SHEAR_STRESS = Variable("shear_stress", "tau", Text("Shear stress"), MPA)
CORRECTED_STRESS = Variable("corrected_stress", "tau_k", Text("Stress with curvature"), MPA)
SOLID_LENGTH = Variable("solid_length", "L_c", Text("Solid length"), MM)
SOLID_STRESS = Variable("solid_stress", "tau_c", Text("Stress when solid"), MPA)
TENSILE_STRENGTH = Variable("tensile_strength", "R_m", Text("Tensile strength"), MPA)
SPRING_MASS = Variable("spring_mass", "m", Text("Spring mass"), KG)
SURGE_FREQUENCY = Variable("surge_frequency", "f_e", Text("Surge frequency"), HZ)
RESULTS = (
    *(SPRING_RATE, SPRING_FORCE, SPRING_INDEX, SHEAR_STRESS, CORRECTED_STRESS),
    *(SOLID_LENGTH, SOLID_STRESS, TENSILE_STRENGTH, SPRING_MASS, SURGE_FREQUENCY),
)

MEAN_DIAMETER = Variable("mean_diameter", "D", Text("Mean diameter"), MM)
ACTIVE_COILS = Variable("active_coils", "n", Text("Active coils"))
SOLID_FORCE = Variable("solid_force", "F_c", Text("Force when solid"), NEWTON)
LEAST_LENGTH = Variable("least_length", "L_n", Text("Least working length"), MM, UP)

INDEX_IN_RANGE = Check(
    "spring_index", Text("Spring index"), Text("The spring index is outside 4 to 20, so it is hard to coil.")
)
COIL_GAP = Check(
    "coil_gap", Text("Gap between coils"), Text("The fitted spring leaves too little gap between its coils.")
)
SOLID_HOLDS = Check("solid_stress", Text("Stress when solid"), Text("The spring would take a set if pressed solid."))
FITS_ROD = Check("fits_rod", Text("Fits the rod"), Text("The spring is too tight on its rod."))
BUCKLING = Check(
    "buckling",
    Text("Buckling"),
    Text("The spring is too slender to stand alone, and no rod is thick enough to guide it."),
)
CHECKS = (INDEX_IN_RANGE, COIL_GAP, SOLID_HOLDS, FITS_ROD, BUCKLING)

SHORTER_THAN_SOLID = Note(
    "shorter_than_solid",
    "warning",
    Text("The free length is below the solid length: no such spring exists, and its stress when solid means nothing."),
)
STEEP_COILS = Note(
    "steep_coils",
    "warning",
    Text("The coils rise at over 12°, where the formulas of a close-coiled spring lose accuracy."),
)
