"""The order of the steps that judge the link itself."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import Num, num
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.screw_drive import link_formulas as eq
from ropedesk.mechanisms.screw_drive import variables as v

_FAR_ENDS = {  # K and λ
    "supported": (num(1), num(np.pi), Text("The far end is supported.")),
    "free": (num(2), num(1.8751), Text("The far end is free.")),
}


def contact(sheet: Sheet, x: Inputs, method: str, N: Num, P_1: Num, F: Num) -> None:
    Q, p_max = x["press_force"], x["allowable_pressure"]
    sheet.heading(Text("Contact with the rollers"))
    if x.given("contact_length"):
        l_c = sheet.state(v.CONTACT_LENGTH, x["contact_length"], Text("As given."))
    else:
        l_c = sheet.step(eq.grooved_length, x["groove_count"], x["pitch"])
    q = sheet.step(eq.line_load, Q, N, l_c)
    p_H = sheet.step(eq.contact_pressure, q, x["link_diameter"], x["roller_diameter"])
    sheet.check(v.NOT_CRUSHED, eq.uncrushed, p_H, p_max)
    if method != PUBLISHED:
        N_i = sheet.step(eq.idle_load, sheet.values[v.RESTING_LOAD.key], F, P_1, sheet.values[v.RELIEF.key])
        with sheet.when(N_i > q * l_c, Text("The idle roller carries the greatest load.")):
            sheet.check(v.NOT_CRUSHED, eq.uncrushed_by_idler, sheet.step(eq.idle_pressure, p_H, N_i, q, l_c), p_max)


def free_length(sheet: Sheet, x: Inputs, F: Num, r_1: Num, omega: Num) -> None:
    sheet.heading(Text("The link beyond the rollers"))
    if not x.given("free_length"):
        sheet.no_value(v.NO_LENGTH, v.BUCKLING_LOAD, v.WHIP_SPEED, v.LINK_STRESS)
        return
    L, P_a, sigma_y = x["free_length"], x["axial_load"], x["link_yield"]
    if x.given("root_diameter"):
        d_3 = sheet.state(v.ROOT_DIAMETER, x["root_diameter"], Text("As given."))
    else:
        d_3 = sheet.step(eq.root_diameter, x["link_diameter"], x["pitch"])
    A = sheet.step(eq.root_area, d_3)
    K, lam, how = _FAR_ENDS[x.choice("far_end")]

    sigma_E = sheet.step(eq.euler_stress, sheet.state(v.LENGTH_FACTOR, K, how), L, d_3)
    stocky = sigma_E > sigma_y / 2
    with sheet.when(stocky, Text("The Euler stress is above half the yield strength, so Johnson's formula holds.")):
        sheet.step(eq.johnson_load, A, sigma_y, sigma_E)
    with sheet.when(~stocky):
        P_cr = sheet.step(eq.euler_load, A, sigma_E)
    sheet.check(v.BUCKLING, eq.stays_straight, P_a, P_cr)

    omega_cr = sheet.step(eq.whip_speed, sheet.state(v.MODE_FACTOR, lam, how), L, d_3)
    sheet.check(v.WHIP, eq.runs_true, omega, omega_cr)

    stresses = sheet.step(eq.axial_stress, P_a, A), sheet.step(eq.torsion_stress, F, r_1, d_3)
    sheet.check(v.LINK_STRENGTH, eq.strong_enough, x["safety_factor"], sheet.step(eq.link_stress, *stresses), sigma_y)
    sheet.check(v.LINK_STRENGTH, eq.carries_itself, sheet.step(eq.sag_stress, K, L, d_3), sigma_y)
