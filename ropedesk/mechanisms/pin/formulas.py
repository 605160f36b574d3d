"""The pin's formulas, in SI. A quoted number is the equation's in Protsenko's paper."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import PI, constant, degrees, power
from ropedesk.calc.units import MM, MPA, NEWTON
from ropedesk.mechanisms.pin import variables as v

_FLANK_ANGLE = degrees(30)
_THREE = constant(3)


@formula(v.CUTTING_FORCE, "3")
def cutting_force_published(d_r: Num, sigma_r: Num) -> Num:
    return 0.3 * d_r**2 * sigma_r


@formula(v.CUTTING_FORCE, "1, 2")
def cutting_force_refined(k: Num, d_r: Num, sigma_r: Num, pi: Num = PI) -> Num:
    return 0.8 * (pi / 4) * k * d_r**2 * sigma_r


@formula(v.REQUIRED_RATIO)
def required_ratio(d_req: Num, d_r: Num) -> Num:
    return d_req / d_r


@formula(v.RADIUS)
def radius(d: Num) -> Num:
    return d / 2


@formula(v.COSINE)
def cosine(d_r: Num, d: Num) -> Num:
    return d_r / d


@formula(v.SINE)
def sine(c: Num) -> Num:
    return np.sqrt(1 - c**2)


@formula(v.HALF_ANGLE)
def half_angle(c: Num) -> Num:
    # The paper's arcsine (10) is the wrong branch once d > √2·d_r.
    return np.arccos(c)


@formula(v.AREA, "6")
def area(r: Num, alpha: Num, s: Num, c: Num) -> Num:
    return r**2 * (alpha - s * c)


@formula(v.CENTROID)
def centroid(r: Num, s: Num, A: Num) -> Num:
    return 2 * power(r * s, 3) / (3 * A)


@formula(v.FLOOR_DISTANCE, "14")
def floor_distance(y_c: Num, d_r: Num) -> Num:
    return y_c - d_r / 2


@formula(v.AXIS_MOMENT, "13")
def axis_moment(r: Num, alpha: Num, s: Num, c: Num) -> Num:
    return power(r, 4) * (alpha - s * c + 2 * power(s, 3) * c) / 4


@formula(v.CENTROID_MOMENT)
def centroid_moment(I_o: Num, A: Num, y_c: Num) -> Num:
    return I_o - A * y_c**2


@formula(v.HALF_CHORD, "20–23")
def half_chord(r: Num, s: Num) -> Num:
    return r * s


@formula(v.HEIGHT, "20–23")
def height(r: Num, d_r: Num) -> Num:
    return r - d_r / 2


@formula(v.TENSILE_STRESS, "12")
def tensile_stress(F: Num, A: Num) -> Num:
    return F / A


@formula(v.BENDING_STRESS, "16")
def bending_stress_published(F: Num, d_r: Num, y_1: Num, I_o: Num) -> Num:
    return F * (d_r / 2) * y_1 / I_o


@formula(v.BENDING_STRESS)
def bending_stress_refined(kappa: Num, F: Num, y_c: Num, y_1: Num, I_c: Num) -> Num:
    return kappa * F * y_c * y_1 / I_c


@formula(v.THREAD_TORQUE, "17")
def thread_torque_published(d: Num, F: Num, f: Num) -> Num:
    # The angle is our line through the paper's 6° at f = 0.05 and 9° at f = 0.15.
    return 0.45 * d * F * np.tan(degrees(4.5) + degrees(30) * f)


@formula(v.PITCH_DIAMETER)
def pitch_diameter(d: Num, P: Num) -> Num:
    return d - 0.649519 * P


@formula(v.THREAD_TORQUE)
def thread_torque_refined(F: Num, d_2: Num, P: Num, f: Num, flank: Num = _FLANK_ANGLE) -> Num:
    """The tangent of the lead angle plus the friction angle, multiplied out."""
    turn, wedged = PI * d_2, f / np.cos(flank)
    slope: Num = (P + turn * wedged) / (turn - P * wedged)
    return F * (d_2 / 2) * slope


@formula(v.TORSION_MODULUS, "20–23")
def torsion_modulus(a: Num, b: Num, pi: Num = PI) -> Num:
    return 16 * a**2 * power(b, 3) / (9 * pi * (a**2 + b**2))


@formula(v.TORSIONAL_STRESS, "20–23")
def torsional_stress_published(T: Num, W: Num) -> Num:
    return T / W


@formula(v.TORSIONAL_STRESS)
def torsional_stress_refined(T: Num, w_f: Num, r: Num) -> Num:
    return T / (w_f * power(r, 3))


def _von_mises(sigma_t: Num, sigma_b: Num, tau: Num) -> Num:
    return np.sqrt((sigma_t + sigma_b) ** 2 + 3 * tau**2)


equivalent_stress_published = formula(v.EQUIVALENT_STRESS, "5, 25")(_von_mises)
floor_stress = formula(v.FLOOR_STRESS)(_von_mises)


@formula(v.CROWN_STRESS)
def crown_stress(sigma_t: Num, sigma_b: Num, r: Num, y_c: Num, y_1: Num, tau: Num, w_f: Num, w_c: Num) -> Num:
    return np.sqrt((sigma_t - sigma_b * (r - y_c) / y_1) ** 2 + 3 * (tau * w_f / w_c) ** 2)


@formula(v.EQUIVALENT_STRESS)
def equivalent_stress_refined(sigma_f: Num, sigma_c: Num) -> Num:
    return np.maximum(sigma_f, sigma_c)


@formula(v.YIELD_FORCE)
def yield_force(F: Num, sigma_y: Num, sigma_eq: Num) -> Num:
    return F * sigma_y / sigma_eq


@formula(v.HEAD_THICKNESS, "26–29")
def head_thickness_published(F: Num, d_r: Num, S: Num, a: Num, sigma_y: Num) -> Num:
    return np.sqrt(3 * F * d_r * S / (2 * a * sigma_y))


@formula(v.HEAD_THICKNESS)
def head_thickness_refined(F: Num, d_r: Num, S: Num, a: Num, sigma_y: Num, three: Num = _THREE) -> Num:
    in_shear = 1.5 * np.sqrt(three) * F * S / (2 * a * sigma_y)
    return np.maximum(head_thickness_published(F, d_r, S, a, sigma_y), in_shear)


@formula(v.REQUIRED_HEAD_LENGTH, "26–29")
def required_head_length(e_0: Num, d_r: Num) -> Num:
    return e_0 + d_r / 2


@formula(v.HEAD_LENGTH)
def head_length(d_r: Num, e_req: Num) -> Num:
    return np.maximum(2 * d_r, e_req)


@formula(v.CLAMP_FORCE)
def clamp_force(gamma: Num, P_r: Num, mu: Num) -> Num:
    return gamma * P_r / (2 * mu)


@formula(v.HOLDING_FORCE)
def holding_force(mu: Num, F: Num) -> Num:
    """The hook and the sleeve each rub on the rope."""
    return 2 * mu * F


@formula(v.WRENCH_TORQUE)
def wrench_torque(T: Num, d: Num, f_n: Num, F: Num) -> Num:
    # 0.63·d is the mean bearing radius of an ISO 4032 nut on an ISO 273 medium hole, within 3 % from M5 to M64.
    return T + 0.63 * d * f_n * F


@relation(NEWTON)
def clamp_holds(gamma: Num, P_r: Num, F_h: Num) -> tuple[Num, Num]:
    return gamma * P_r, F_h


@relation(NEWTON)
def wires_hold(P_r: Num, k: Num, d_r: Num, sigma_r: Num, pi: Num = PI) -> tuple[Num, Num]:
    """The wires' summed strength, which no rope reaches."""
    return P_r, pi / 4 * k * d_r**2 * sigma_r


@relation(MPA)
def slot_holds(S: Num, sigma_eq: Num, sigma_y: Num) -> tuple[Num, Num]:
    return S * sigma_eq, sigma_y


@relation(MM)
def head_holds(e_req: Num, e: Num) -> tuple[Num, Num]:
    return e_req, e


@relation(NEWTON)
def rope_holds(F: Num, F_c: Num) -> tuple[Num, Num]:
    return F, F_c
