"""The order of the spring's calculation."""

import math
from typing import NamedTuple

from ropedesk.base.i18n import Text
from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import Num, at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.spring import formulas as eq
from ropedesk.mechanisms.spring import variables as v
from ropedesk.mechanisms.spring.wires import listed_strength

_STEEPEST = math.pi * math.tan(math.radians(12))  # the pitch over the mean diameter


class Coils(NamedTuple):
    """What does not depend on the spring's length."""

    D: Num
    n: Num
    rate: Num
    ratio: Num  # the spring index
    mass: Num
    solid_length: Num
    least_length: Num


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    sheet.heading(Text("Coils"))
    wound = coils(sheet, x)
    d = x["wire_diameter"]
    sheet.step(eq.surge_frequency, d, wound.n, wound.D, x["shear_modulus"])

    sheet.heading(Text("As fitted"))
    F = sheet.step(eq.spring_force, wound.rate, x["deflection"])
    sheet.step(eq.corrected_stress, sheet.step(eq.shear_stress, wound.D, F, d), wound.ratio)
    assess(sheet, x, wound)


def coils(sheet: Sheet, x: Inputs) -> Coils:
    d = x["wire_diameter"]
    D = x["mean_diameter"] if x.given("mean_diameter") else sheet.step(eq.mean_diameter, x["outer_diameter"], d)
    n = x["active_coils"] if x.given("active_coils") else sheet.step(eq.active_coils, x["total_coils"])
    c = sheet.step(eq.spring_rate, x["shear_modulus"], d, D, n)
    w = sheet.step(eq.spring_index, D, d)
    m = sheet.step(eq.spring_mass, d, D, n)
    L_c = sheet.step(eq.solid_length, n, d)
    return Coils(D, n, c, w, m, L_c, sheet.step(eq.least_length, L_c, n, D, d))


def assess(sheet: Sheet, x: Inputs, wound: Coils) -> None:
    """The spring pressed solid, and every check."""
    d, D, L_0 = x["wire_diameter"], wound.D, x["free_length"]
    sheet.heading(Text("Pressed solid"))
    sheet.note(v.SHORTER_THAN_SOLID, ~at_most(wound.solid_length, L_0))
    sheet.note(v.STEEP_COILS, L_0 - 2 * d > _STEEPEST * wound.n * D)
    tau_c = sheet.step(eq.solid_stress, D, sheet.step(eq.solid_force, wound.rate, L_0, wound.solid_length), d)
    if x.given("tensile_strength"):
        R_m = sheet.state(v.TENSILE_STRENGTH, x["tensile_strength"], Text("As given."))
    else:
        grade = x.choice("wire_grade")
        how = Text("The least for grade {grade} at this wire diameter (EN 10270-1).", grade=grade)
        R_m = sheet.state(v.TENSILE_STRENGTH, listed_strength(grade, d), how)

    sheet.heading(Text("Checks"))
    sheet.check(v.INDEX_IN_RANGE, eq.not_too_tight, wound.ratio)
    sheet.check(v.INDEX_IN_RANGE, eq.not_too_open, wound.ratio)
    sheet.check(v.COIL_GAP, eq.coils_clear, wound.least_length, L_0, x["deflection"])
    sheet.check(v.SOLID_HOLDS, eq.survives_solid, tau_c, R_m)
    if not x.given("rod_diameter"):
        sheet.check(v.BUCKLING, eq.stands_alone, L_0, D)
        return
    d_p = x["rod_diameter"]
    sheet.check(v.FITS_ROD, eq.clears_rod, d_p, D, d)
    # Either way of staying straight will do, so the one with more margin is judged.
    (bore, widest), (length, longest) = eq.guided(D, d, d_p), eq.stands_alone(L_0, D)
    on_rod = bore * longest < length * widest
    with sheet.when(on_rod):
        sheet.check(v.BUCKLING, eq.guided, D, d, d_p)
    with sheet.when(~on_rod):
        sheet.check(v.BUCKLING, eq.stands_alone, L_0, D)
