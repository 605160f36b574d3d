"""The order of the spring's calculation."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.spring import formulas as eq
from ropedesk.mechanisms.spring import variables as v
from ropedesk.mechanisms.spring.wires import listed_strength


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    d, D, n, G = x["wire_diameter"], x["mean_diameter"], x["active_coils"], x["shear_modulus"]
    L_0, Delta = x["free_length"], x["deflection"]

    sheet.heading(Text("As fitted"))
    c = sheet.step(eq.spring_rate, G, d, D, n)
    F = sheet.step(eq.spring_force, c, Delta)
    w = sheet.step(eq.spring_index, D, d)
    sheet.step(eq.corrected_stress, sheet.step(eq.shear_stress, D, F, d), w)
    sheet.step(eq.spring_mass, d, D, n)
    sheet.step(eq.surge_frequency, d, n, D, G)

    sheet.heading(Text("Pressed solid"))
    L_c = sheet.step(eq.solid_length, n, d)
    sheet.note(v.SHORTER_THAN_SOLID, ~at_most(L_c, L_0))
    L_n = sheet.step(eq.least_length, L_c, n, D, d)
    tau_c = sheet.step(eq.solid_stress, D, sheet.step(eq.solid_force, c, L_0, L_c), d)
    if x.given("tensile_strength"):
        R_m = sheet.state(v.TENSILE_STRENGTH, x["tensile_strength"], Text("As given."))
    else:
        grade = x.choice("wire_grade")
        how = Text("The least for grade {grade} at this wire diameter (EN 10270-1).", grade=grade)
        R_m = sheet.state(v.TENSILE_STRENGTH, listed_strength(grade, d), how)

    sheet.heading(Text("Checks"))
    sheet.check(v.INDEX_IN_RANGE, eq.not_too_tight, w)
    sheet.check(v.INDEX_IN_RANGE, eq.not_too_open, w)
    sheet.check(v.COIL_GAP, eq.coils_clear, L_n, L_0, Delta)
    sheet.check(v.SOLID_HOLDS, eq.survives_solid, tau_c, R_m)
    if x.given("rod_diameter"):
        sheet.check(v.FITS_ROD, eq.clears_rod, x["rod_diameter"], D, d)
    else:
        sheet.check(v.BUCKLING, eq.stands_alone, L_0, D)
