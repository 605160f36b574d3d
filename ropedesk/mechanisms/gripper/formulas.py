"""The gripper's formulas, in SI. A quoted number is the equation's in the paper on prism grippers."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import GRAVITY, PI, degrees, without_noise
from ropedesk.calc.units import MM, NEWTON
from ropedesk.mechanisms.gripper import variables as v

_RIGHT_ANGLE = degrees(90)


@formula(v.WEIGHT)
def weight(m: Num) -> Num:
    return m * GRAVITY


@formula(v.INERTIA_FORCE)
def inertia_force(m: Num, a_p: Num) -> Num:
    return m * a_p


@formula(v.FACE_ANGLE)
def face_angle(gamma: Num) -> Num:
    return _RIGHT_ANGLE - gamma / 2


@formula(v.VERTEX_SHIFT)
def vertex_shift(D: Num, D_n: Num, gamma: Num) -> Num:
    shift: Num = (D - D_n) / (2 * np.sin(gamma / 2))
    return shift


@formula(v.VERTEX_OFFSET)
def jaw_tilt(p: Num, t: Num, R: Num) -> Num:
    """The root nearest zero of (p + t)·cos φ − R·sin φ = p."""
    reach = np.sqrt((p + t) ** 2 + R**2)
    return np.arcsin((p + t) / reach) - np.arcsin(p / reach)


@formula(v.SIDE_LOAD)
def side_load(I: Num, beta: Num) -> Num:
    return without_noise(I * np.sin(beta), I)


@formula(v.DOWN_LOAD)
def down_load(G: Num, I: Num, beta: Num) -> Num:
    return without_noise(G + I * np.cos(beta), G)


@formula(v.OVERHANG_FACTOR)
def overhang_factor(e: Num, B: Num) -> Num:
    """Beyond the jaws' edge the part is a lever on both edges, whose loads add up to 2e/B times its own."""
    return np.maximum(1, 2 * e / B)


@formula(v.SIDE_LOAD)
def levered_side_load(kappa: Num, I: Num, beta: Num) -> Num:
    return kappa * side_load(I, beta)


@formula(v.DOWN_LOAD)
def levered_down_load(kappa: Num, G: Num, I: Num, beta: Num) -> Num:
    return kappa * down_load(G, I, beta)


@formula(v.BEARING_ANGLE)
def flatter_bears(theta: Num, phi: Num) -> Num:
    return theta - abs(phi)


@formula(v.OTHER_ANGLE)
def steeper_idles(theta: Num, phi: Num) -> Num:
    return theta + abs(phi)


def lower_normal(theta: Num, phi: Num) -> Num:
    return theta - phi


def upper_normal(theta: Num, phi: Num) -> Num:
    return theta + phi


lower_bears, upper_idles = formula(v.BEARING_ANGLE)(lower_normal), formula(v.OTHER_ANGLE)(upper_normal)
upper_bears, lower_idles = formula(v.BEARING_ANGLE)(upper_normal), formula(v.OTHER_ANGLE)(lower_normal)


@formula(v.SHARED_LOAD)
def shared_load_published(V: Num) -> Num:
    return abs(V)


@formula(v.BEARING_SLOPE)
def bearing_slope(a: Num) -> Num:
    return np.tan(a)


@formula(v.SHARED_LOAD)
def shared_load_refined(V: Num, H: Num, s: Num) -> Num:
    vertical = abs(V)
    return np.maximum(0, without_noise(vertical - abs(H) * s, vertical))


@formula(v.WEDGE_RATIO)
def wedge_ratio(f: Num, s: Num) -> Num:
    """cot(a + arctan f), or 0 where friction locks the part."""
    return np.maximum(0, (1 - f * s) / (s + f))


@formula(v.FAR_OPENING)
def far_opening(k: Num, V_s: Num) -> Num:
    """The same as P_f·max(0, cos a − f·sin a)."""
    return k * V_s / 2


def _far_bearing(V_s: Num, a: Num, f: Num) -> Num:
    return V_s / (2 * (np.sin(a) + f * np.cos(a)))


far_bearing_published = formula(v.FAR_BEARING, "2, 3")(_far_bearing)
far_bearing_refined = formula(v.FAR_BEARING)(_far_bearing)


@formula(v.NEAR_BEARING, "2, 3")
def near_bearing_published(P_f: Num, H: Num, a: Num, b: Num) -> Num:
    return P_f + abs(H) * np.sin(b) / np.sin(a + b)


@formula(v.NEAR_OTHER, "2, 3")
def near_other_published(H: Num, a: Num, b: Num) -> Num:
    return abs(H) * np.sin(a) / np.sin(a + b)


@formula(v.NEAR_BEARING)
def near_bearing_shared(P_f: Num, H: Num, a: Num) -> Num:
    return P_f + abs(H) / np.cos(a)


@formula(v.NEAR_BEARING)
def near_bearing_resting(H: Num, V: Num, a: Num, b: Num) -> Num:
    return (abs(H) * np.sin(b) + abs(V) * np.cos(b)) / np.sin(a + b)


@formula(v.NEAR_OTHER)
def near_other_resting(H: Num, V: Num, a: Num, b: Num) -> Num:
    side = abs(H) * np.sin(a)
    return without_noise(side - abs(V) * np.cos(a), side) / np.sin(a + b)


@formula(v.AXIAL_GRIP)
def axial_grip(m: Num, a_x: Num, theta: Num, f: Num, phi: Num) -> Num:
    return m * a_x * np.cos(theta) / (f * np.cos(phi))


@formula(v.JAW_FORCE)
def jaw_force(N_f: Num, H: Num, N_x: Num) -> Num:
    return N_f + abs(H) + N_x / 2


@formula(v.GRIPPING_FORCE)
def gripping_force(N_f: Num, H: Num, N_x: Num) -> Num:
    return 2 * N_f + abs(H) + N_x


@formula(v.REQUIRED_FORCE)
def required_force(S: Num, F_g: Num) -> Num:
    return S * F_g


@formula(v.LEAST_FRICTION)
def least_friction(f: Num, theta: Num, phi: Num) -> Num:
    """At most half of the friction that locks the part."""
    slope: Num = np.tan(theta - phi)
    return np.minimum(f, 1 / (2 * slope))


@formula(v.OILED_WEDGE_RATIO)
def oiled_wedge_ratio(f_prime: Num, s: Num) -> Num:
    return wedge_ratio(f_prime, s)


@formula(v.OILED_AXIAL_GRIP)
def oiled_axial_grip(N_x: Num, f: Num, f_prime: Num) -> Num:
    return N_x * f / f_prime


@formula(v.OILED_FORCE)
def oiled_force(k_prime: Num, V_s: Num, H: Num, N_x_prime: Num) -> Num:
    return k_prime * V_s + abs(H) + N_x_prime


@formula(v.RESTING_FORCE)
def resting_force(kappa: Num, k_prime: Num, G: Num) -> Num:
    return kappa * k_prime * G


@formula(v.FORCE_TO_BUY)
def force_to_buy(F_req: Num, F_o: Num) -> Num:
    return np.maximum(F_req, F_o)


@formula(v.REQUIRED_BORE)
def required_bore(F_b: Num, p_a: Num, eta: Num, i: Num, pi: Num = PI) -> Num:
    return np.sqrt(4 * F_b / (pi * p_a * eta * i))


@formula(v.LEAST_PRESSURE)
def least_pressure(p_a: Num, d_req: Num, d_c: Num) -> Num:
    return p_a * (d_req / d_c) ** 2


@relation(NEWTON)
def strong_enough(F_req: Num, F_r: Num) -> tuple[Num, Num]:
    return F_req, F_r


@relation(NEWTON)
def strong_enough_oiled(F_o: Num, F_r: Num) -> tuple[Num, Num]:
    return F_o, F_r


@relation(NEWTON)
def strong_enough_at_rest(F_0: Num, F_r: Num) -> tuple[Num, Num]:
    return F_0, F_r


@relation(MM, "<")
def pivot_outside(D: Num, R: Num, p: Num) -> tuple[Num, Num]:
    return D / 2, np.sqrt(R**2 + p**2)
