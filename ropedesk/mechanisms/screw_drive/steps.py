"""The order of the screw drive's calculation."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import Num, at_most, num
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import MM
from ropedesk.mechanisms.screw_drive import formulas as eq
from ropedesk.mechanisms.screw_drive import link_steps
from ropedesk.mechanisms.screw_drive import variables as v
from ropedesk.mechanisms.screw_drive.doubts import note_doubts
from ropedesk.mechanisms.screw_drive.inputs import contact_diameter, flank_angle, is_wedge
from ropedesk.mechanisms.stock import MOTOR_POWERS

_THINNEST_LINK = MM.to_si(6.0)


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    D, S, alpha = x["roller_diameter"], x["safety_factor"], flank_angle(x)

    sheet.heading(Text("Geometry and load"))
    sheet.state(v.LINK_DIAMETER, x["link_diameter"], Text("As given."))
    how = Text("As given.") if x.given("contact_diameter") else Text("The link's outside diameter.")
    r_1 = sheet.step(eq.contact_radius, sheet.state(v.CONTACT_DIAMETER, contact_diameter(x), how))
    beta = sheet.step(eq.lead_angle, x["starts"], x["pitch"], r_1)
    if is_wedge(x):
        w = sheet.step(eq.wedge_factor, alpha)
        sheet.note(v.JAMS, at_most(np.tan(alpha), x["friction"]))
    else:
        sheet.state(v.FLANK_ANGLE, alpha, Text("The groove is rectangular."))
        w = sheet.state(v.WEDGE_FACTOR, num(1), Text("The groove is rectangular."))
    sheet.note(v.THIN_LINK, ~at_most(_THINNEST_LINK, x["link_diameter"]))
    sheet.step(eq.resisting_torque, x["resisting_force"], x["resisting_radius"])
    F_d = sheet.step(eq.drag, x["resisting_force"], x["resisting_radius"], r_1)
    sheet.check(v.ROLLERS_FIT, eq.rollers_clear, D, x["press_angle"], x["link_diameter"])
    if method != PUBLISHED and is_wedge(x):
        sheet.check(v.GROOVE_FREES, eq.groove_frees, x["friction"], alpha)

    sheet.heading(Text("Traction and thrust"))
    N, P_1, F = (_published if method == PUBLISHED else _refined)(sheet, x, r_1, beta, w, F_d)
    sheet.step(eq.drive_torque, P_1, r_1)
    sheet.check(v.NO_SLIP, eq.grips, S, F, P_1)
    if method != PUBLISHED:
        sheet.check(v.STAYS_IN_GROOVE, eq.link_stays, S, x["axial_load"], alpha, N)

    sheet.heading(Text("Motion, with no slip"))
    omega = sheet.step(eq.link_speed, x["roller_speed"], D, r_1)
    sheet.step(eq.feed_rate, omega, x["starts"], x["pitch"])
    _motor(sheet, x, sheet.step(eq.power, sheet.step(eq.roller_torque, F, D), x["roller_speed"]))

    link_steps.contact(sheet, x, method, N, P_1, F)
    link_steps.free_length(sheet, x, F, r_1, omega)
    if sheet.wants_notes:
        note_doubts(sheet, x)


def _motor(sheet: Sheet, x: Inputs, W: Num) -> None:
    W_req = sheet.step(eq.motor_demand, x["safety_factor"], W, x["efficiency"])
    W_m = sheet.state(v.MOTOR_POWER, MOTOR_POWERS.at_least(W_req), Text("The next standard rating."))
    with sheet.when(np.isnan(W_m) & np.isfinite(W_req)):
        sheet.no_value(v.NO_MOTOR, v.MOTOR_POWER)


def _published(sheet: Sheet, x: Inputs, r_1: Num, beta: Num, w: Num, F_d: Num) -> tuple[Num, Num, Num]:
    Q, f, n = x["press_force"], x["friction"], x["groove_count"]
    N = sheet.step(eq.roller_load_published, Q, x["press_angle"])
    if x.choice("groove_profile") == "triangular":
        P_1 = sheet.step(eq.traction_triangular, N, f, n, w, beta)
    else:
        P_1 = sheet.step(eq.traction_published, N, f, n, w)
    sigma = sheet.step(eq.slope_published, beta, f)
    F = sheet.step(eq.demand_published, F_d, x["axial_load"], sigma)
    sheet.step(eq.thrust_published, P_1, sigma)
    sheet.step(eq.max_resisting_force_published, P_1, r_1, x["resisting_radius"])
    sheet.step(eq.required_press_force_published, Q, x["safety_factor"], F, P_1)
    return N, P_1, F


def _refined(sheet: Sheet, x: Inputs, r_1: Num, beta: Num, w: Num, F_d: Num) -> tuple[Num, Num, Num]:
    Q, gamma, f, P_a, alpha = (
        x["press_force"],
        x["press_angle"],
        x["friction"],
        x["axial_load"],
        flank_angle(x),
    )
    N_0 = sheet.step(eq.resting_load, Q, gamma)
    N = sheet.step(eq.roller_load_refined, N_0, f, w, sheet.step(eq.relief, gamma))
    P_1 = sheet.step(eq.traction_refined, N, f, w, Q, gamma)
    sigma = sheet.step(eq.slope_refined, beta, f, alpha)
    F = sheet.step(eq.demand_refined, F_d, P_a, sigma)
    if is_wedge(x):
        sheet.step(eq.thrust_in_wedge, P_1, F_d, sigma, N, alpha)
    else:
        sheet.step(eq.thrust_refined, P_1, F_d, sigma)
    sheet.step(eq.max_resisting_force_refined, P_1, P_a, sigma, r_1, x["resisting_radius"])
    sheet.step(eq.required_press_force_refined, Q, x["safety_factor"], F, P_1, P_a, alpha, N)
    return N, P_1, F
