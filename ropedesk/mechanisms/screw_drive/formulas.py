"""The screw drive's formulas, in SI. A quoted number is the equation's in Zavirokhin's paper."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import PI, degrees
from ropedesk.calc.units import MM, NEWTON, ONE
from ropedesk.mechanisms.screw_drive import variables as v

_RIGHT_ANGLE = degrees(90)


@formula(v.CONTACT_RADIUS)
def contact_radius(d_1: Num) -> Num:
    return d_1 / 2


@formula(v.LEAD_ANGLE)
def lead_angle(z: Num, t: Num, r_1: Num, pi: Num = PI) -> Num:
    return np.arctan(z * t / (2 * pi * r_1))


@formula(v.WEDGE_FACTOR)
def wedge_factor(alpha: Num) -> Num:
    sine: Num = np.sin(alpha)
    return 1 / sine


@formula(v.RESISTING_TORQUE)
def resisting_torque(P_2: Num, r_2: Num) -> Num:
    return P_2 * r_2


@formula(v.DRAG)
def drag(P_2: Num, r_2: Num, r_1: Num) -> Num:
    return P_2 * r_2 / r_1


@formula(v.ROLLER_LOAD)
def roller_load_published(Q: Num, gamma: Num) -> Num:
    return Q * np.cos(gamma)


@formula(v.RESTING_LOAD)
def resting_load(Q: Num, gamma: Num) -> Num:
    load: Num = Q / (2 * np.cos(gamma))
    return load


@formula(v.RELIEF)
def relief(gamma: Num) -> Num:
    """|cot 2γ|."""
    cotangent: Num = np.tan(_RIGHT_ANGLE - 2 * gamma)
    return abs(cotangent)


@formula(v.ROLLER_LOAD)
def roller_load_refined(N_0: Num, f: Num, w: Num, c: Num) -> Num:
    """The link's equilibrium at the point of slip, in the worse direction of rotation."""
    return N_0 / (1 + f * w * c)


@formula(v.TRACTION, "2, 3")
def traction_published(N: Num, f: Num, n: Num, w: Num) -> Num:
    return N * f * n * w


@formula(v.TRACTION, "4")
def traction_triangular(N: Num, f: Num, n: Num, w: Num, beta: Num) -> Num:
    return traction_published(N, f, n, w) / np.cos(beta)


@formula(v.TRACTION)
def traction_refined(N: Num, f: Num, w: Num, Q: Num, gamma: Num) -> Num:
    """At Q·sin γ the link lifts off the idle roller."""
    return np.minimum(N * f * w, Q * np.sin(gamma))


@formula(v.DRIVE_TORQUE)
def drive_torque(P_1: Num, r_1: Num) -> Num:
    return P_1 * r_1


@formula(v.SLOPE, "1")
def slope_published(beta: Num, f: Num) -> Num:
    return np.tan(beta + np.arctan(f))


def flank_friction_angle(f: Num, alpha: Num) -> Num:
    return np.arctan(f / np.cos(alpha))


@formula(v.SLOPE)
def slope_refined(beta: Num, f: Num, alpha: Num) -> Num:
    """A sliding nut's, so on the safe side."""
    return np.tan(beta + flank_friction_angle(f, alpha))


@formula(v.DEMAND)
def demand_published(F_d: Num, P_a: Num, sigma: Num) -> Num:
    return np.maximum(F_d, P_a * sigma)


@formula(v.DEMAND)
def demand_refined(F_d: Num, P_a: Num, sigma: Num) -> Num:
    return F_d + P_a * sigma


@formula(v.AXIAL_FORCE, "1")
def thrust_published(P_1: Num, sigma: Num) -> Num:
    return P_1 / sigma


@formula(v.AXIAL_FORCE)
def thrust_refined(P_1: Num, F_d: Num, sigma: Num) -> Num:
    return np.maximum(0, P_1 - F_d) / sigma


@formula(v.AXIAL_FORCE)
def thrust_in_wedge(P_1: Num, F_d: Num, sigma: Num, N: Num, alpha: Num) -> Num:
    return np.minimum(thrust_refined(P_1, F_d, sigma), N / np.tan(alpha))


@formula(v.MAX_RESISTING_FORCE)
def max_resisting_force_published(P_1: Num, r_1: Num, r_2: Num) -> Num:
    return P_1 * r_1 / r_2


@formula(v.MAX_RESISTING_FORCE)
def max_resisting_force_refined(P_1: Num, P_a: Num, sigma: Num, r_1: Num, r_2: Num) -> Num:
    return np.maximum(0, P_1 - P_a * sigma) * r_1 / r_2


@formula(v.REQUIRED_PRESS_FORCE)
def required_press_force_published(Q: Num, S: Num, F: Num, P_1: Num) -> Num:
    return Q * S * F / P_1


@formula(v.REQUIRED_PRESS_FORCE)
def required_press_force_refined(Q: Num, S: Num, F: Num, P_1: Num, P_a: Num, alpha: Num, N: Num) -> Num:
    return Q * S * np.maximum(F / P_1, P_a * np.tan(alpha) / N)


@formula(v.LINK_SPEED)
def link_speed(omega_r: Num, D: Num, r_1: Num) -> Num:
    return omega_r * D / (2 * r_1)


@formula(v.FEED_RATE)
def feed_rate(omega: Num, z: Num, t: Num, pi: Num = PI) -> Num:
    return omega * z * t / (2 * pi)


@formula(v.ROLLER_TORQUE)
def roller_torque(F: Num, D: Num) -> Num:
    return F * D / 2


@formula(v.POWER)
def power(M_r: Num, omega_r: Num) -> Num:
    return M_r * omega_r


@formula(v.MOTOR_DEMAND)
def motor_demand(S: Num, W: Num, eta: Num) -> Num:
    return S * W / eta


@relation(ONE, "<")
def groove_frees(f: Num, alpha: Num) -> tuple[Num, Num]:
    return f, np.tan(alpha)


@relation(MM, "<")
def rollers_clear(D: Num, gamma: Num, d: Num) -> tuple[Num, Num]:
    return D, np.minimum(np.sin(gamma), np.cos(gamma / 2)) * (D + d)


@relation(NEWTON)
def link_stays(S: Num, P_a: Num, alpha: Num, N: Num) -> tuple[Num, Num]:
    return S * P_a * np.tan(alpha), N


@relation(NEWTON)
def grips(S: Num, F: Num, P_1: Num) -> tuple[Num, Num]:
    return S * F, P_1
