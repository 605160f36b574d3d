"""The order of the pin's calculation."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import ZERO, Num, at_most, below, next_in_table, num
from ropedesk.calc.roots import rising_root
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import MM
from ropedesk.mechanisms.pin import formulas as eq
from ropedesk.mechanisms.pin import variables as v
from ropedesk.mechanisms.pin.catalogues import THREAD_PITCHES_MM, THREAD_SIZES_MM
from ropedesk.mechanisms.pin.inputs import LEAST_RATIO
from ropedesk.mechanisms.pin.torsion import torsion_factors

_SIZES, _PITCHES = MM.to_si(THREAD_SIZES_MM), MM.to_si(THREAD_PITCHES_MM)
_SIZES_THEN_NONE = np.append(_SIZES, np.nan)
_DENSE_FILL = 0.5
_SLIVER = 1.5  # the ratio of the pin's diameter to the rope's, below which little is left of the hook
_ASSESSED = Text("The size being assessed.")
_FROM_PITCH_TABLE = Text("The coarse pitch, interpolated between standard sizes.")
_FROM_TORSION = Text("From Saint-Venant's exact solution for this segment.")
_RELIEVED = Text("The pin is held against turning.")
_SECTION, _STRESSES = Text("Section I–I, beside the slot"), Text("Stresses in section I–I")


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    d_r, sigma_y, S = x["rope_diameter"], x["pin_yield"], x["safety_factor"]
    is_set = x.given("clamp_force") or x.given("rope_pull")

    sheet.heading(Text("Load"))
    F_c = cutting_force(sheet, x, method)
    if x.given("clamp_force"):
        F = sheet.state(v.CLAMP_FORCE, x["clamp_force"], Text("As given."))
    elif x.given("rope_pull"):
        F = sheet.step(eq.clamp_force, x["slip_factor"], x["rope_pull"], x["rope_friction"])
    else:
        F = sheet.state(v.CLAMP_FORCE, F_c, Text("Equal strength: the nut is tightened until the rope is cut."))
    F_h = sheet.step(eq.holding_force, x["rope_friction"], F)

    d = _diameter(sheet, x, method, F)
    sigma_eq = slot_stress(sheet, x, method, d, F)
    sheet.step(eq.yield_force, F, sigma_y, sigma_eq)

    sheet.heading(Text("Section II–II, the head"))
    e_req = required_head_length(sheet, x, method, F)
    if x.given("head_length"):
        e = sheet.state(v.HEAD_LENGTH, x["head_length"], _ASSESSED)
    else:
        e = sheet.step(eq.head_length, d_r, e_req)
    sheet.note(v.SLIVER, below(d, _SLIVER * d_r))
    sheet.note(v.THIN_HEAD, below(e, d_r))
    sheet.note(v.TINY_PIN, below(d, _SIZES[0]))

    sheet.heading(Text("At the wrench"))
    wrench_torque(sheet, x, d, F)
    sheet.note(v.STATED_FRICTION if is_set else v.NO_SETTING)

    sheet.heading(Text("Checks"))
    sheet.check(v.SLOT_SECTION, eq.slot_holds, S, sigma_eq, sigma_y)
    sheet.check(v.HEAD_SECTION, eq.head_holds, e_req, e)
    if is_set:
        sheet.check(v.ROPE_INTACT, eq.rope_holds, F, F_c)
    if x.given("rope_pull"):
        sheet.check(v.HOLDS_ROPE, eq.clamp_holds, x["slip_factor"], x["rope_pull"], F_h)
        sheet.check(v.HOLDS_ROPE, eq.wires_hold, x["rope_pull"], x["fill_factor"], d_r, x["rope_grade"])


def cutting_force(sheet: Sheet, x: Inputs, method: str) -> Num:
    sheet.note(v.DENSE_ROPE, ~at_most(x["fill_factor"], _DENSE_FILL))
    if method == PUBLISHED:
        return sheet.step(eq.cutting_force_published, x["rope_diameter"], x["rope_grade"])
    return sheet.step(eq.cutting_force_refined, x["fill_factor"], x["rope_diameter"], x["rope_grade"])


def slot_stress(sheet: Sheet, x: Inputs, method: str, d: Num, F: Num) -> Num:
    """The equivalent stress in section I–I."""
    relieved = x.flag("torsion_relieved")
    return _slot_stress(sheet, method, relieved, d, x["rope_diameter"], F, x["thread_friction"], x["bending_share"])


def required_head_length(sheet: Sheet, x: Inputs, method: str, F: Num) -> Num:
    """After `slot_stress`, on the same sheet."""
    d_r, a = x["rope_diameter"], sheet.values[v.HALF_CHORD.key]
    thickness = eq.head_thickness_published if method == PUBLISHED else eq.head_thickness_refined
    e_0 = sheet.step(thickness, F, d_r, x["safety_factor"], a, x["pin_yield"])
    return sheet.step(eq.required_head_length, e_0, d_r)


def wrench_torque(sheet: Sheet, x: Inputs, d: Num, F: Num) -> Num:
    """After `slot_stress`, on the same sheet."""
    if x.given("nut_friction"):
        f_n = x["nut_friction"]
    else:
        f_n = sheet.state(v.NUT_FRICTION, x["thread_friction"], Text("Taken as the thread's."))
    return sheet.step(eq.wrench_torque, sheet.values[v.THREAD_TORQUE.key], d, f_n, F)


def _diameter(sheet: Sheet, x: Inputs, method: str, F: Num) -> Num:
    sheet.heading(Text("Diameter"))
    if not x.given("pin_diameter") or sheet.wants(v.REQUIRED_DIAMETER, v.REQUIRED_RATIO, v.RECOMMENDED_DIAMETER):
        how = Text(
            "The least diameter, from 1.2 rope diameters up, at which the steps below pass the check of "
            "the section at the slot. Found by iteration."
        )
        d_req = sheet.state(v.REQUIRED_DIAMETER, _required_diameter(x, method, F), how)
        sheet.step(eq.required_ratio, d_req, x["rope_diameter"])
        thread = _SIZES_THEN_NONE[next_in_table(_SIZES, d_req)]
        sheet.state(v.RECOMMENDED_DIAMETER, thread, Text("The next standard thread (ISO 261)."))
        with sheet.when(np.isnan(thread) & np.isfinite(d_req)):
            sheet.no_value(v.NO_THREAD, v.RECOMMENDED_DIAMETER)
        if not x.given("pin_diameter"):
            return sheet.state(v.PIN_DIAMETER, np.where(np.isnan(thread), d_req, thread)[()], _ASSESSED)
    return sheet.state(v.PIN_DIAMETER, x["pin_diameter"], _ASSESSED)


def _required_diameter(x: Inputs, method: str, F: Num) -> Num:
    """Solved for ln(d/d_r − 1), against which the logarithm of the stress is nearly a straight line."""
    relieved = x.flag("torsion_relieved")

    def margin(log_excess: Num, d_r: Num, F: Num, f: Num, kappa: Num, allowed: Num) -> Num:
        d = d_r * (1 + np.exp(log_excess))
        return num(np.log(allowed / _slot_stress(Sheet(), method, relieved, d, d_r, F, f, kappa)))

    d_r, allowed = x["rope_diameter"], x["pin_yield"] / x["safety_factor"]
    # The first guess and the slope are rough fits; they set the number of steps, not the answer.
    load = np.log(F / (allowed * d_r**2))
    first = (0.755 if method == PUBLISHED else 1.242) + load * (0.46 + 0.008 * load)
    slope = 1 / (0.46 + 0.016 * np.maximum(load, -5))
    low, high = num(np.log(LEAST_RATIO - 1)), num(25)
    parameters = d_r, F, x["thread_friction"], x["bending_share"], allowed
    excess: Num = np.exp(rising_root(margin, low, high, first, slope, *parameters))
    return d_r * (1 + excess)


def _slot_stress(sheet: Sheet, method: str, relieved: bool, d: Num, d_r: Num, F: Num, f: Num, kappa: Num) -> Num:
    sheet.heading(_SECTION)
    r = sheet.step(eq.radius, d)
    c = sheet.step(eq.cosine, d_r, d)
    s = sheet.step(eq.sine, c)
    alpha = sheet.step(eq.half_angle, c)
    a = sheet.step(eq.half_chord, r, s)
    A = sheet.step(eq.area, r, alpha, s, c)
    y_c = sheet.step(eq.centroid, r, s, A)
    y_1 = sheet.step(eq.floor_distance, y_c, d_r)
    I_o = sheet.step(eq.axis_moment, r, alpha, s, c)

    if method == PUBLISHED:
        W = sheet.step(eq.torsion_modulus, a, sheet.step(eq.height, r, d_r))
        sheet.heading(_STRESSES)
        sigma_t = sheet.step(eq.tensile_stress, F, A)
        sigma_b = sheet.step(eq.bending_stress_published, F, d_r, y_1, I_o)
        T = sheet.step(eq.thread_torque_published, d, F, f)
        tau = _no_torsion(sheet) if relieved else sheet.step(eq.torsional_stress_published, T, W)
        return sheet.step(eq.equivalent_stress_published, sigma_t, sigma_b, tau)

    I_c = sheet.step(eq.centroid_moment, I_o, A, y_c)
    w_f, w_c = torsion_factors(c, s)
    sheet.state(v.FLOOR_FACTOR, w_f, _FROM_TORSION)
    sheet.state(v.CROWN_FACTOR, w_c, _FROM_TORSION)
    sheet.heading(_STRESSES)
    sigma_t = sheet.step(eq.tensile_stress, F, A)
    sigma_b = sheet.step(eq.bending_stress_refined, kappa, F, y_c, y_1, I_c)
    P = sheet.state(v.PITCH, np.interp(d, _SIZES, _PITCHES), _FROM_PITCH_TABLE)
    T = sheet.step(eq.thread_torque_refined, F, sheet.step(eq.pitch_diameter, d, P), P, f)
    tau = _no_torsion(sheet) if relieved else sheet.step(eq.torsional_stress_refined, T, w_f, r)
    sigma_f = sheet.step(eq.floor_stress, sigma_t, sigma_b, tau)
    sigma_c = sheet.step(eq.crown_stress, sigma_t, sigma_b, r, y_c, y_1, tau, w_f, w_c)
    return sheet.step(eq.equivalent_stress_refined, sigma_f, sigma_c)


def _no_torsion(sheet: Sheet) -> Num:
    return sheet.state(v.TORSIONAL_STRESS, ZERO, _RELIEVED)
