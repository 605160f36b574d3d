"""The coupling's own formulas, in SI: its forces, and the proportions of its parts. None is a paper's.

The stresses in the pin, the spring and the release are those mechanisms' formulas. A symbol that ends in `_j` belongs
to either half; `halves` numbers it.
"""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import GRAVITY, PI, constant, power, whole_mm
from ropedesk.calc.tracing import millimetres as mm
from ropedesk.calc.units import KG_PER_M3, M_PER_S, MM, MPA, NEWTON, ONE
from ropedesk.mechanisms.clutch import formulas as clutch
from ropedesk.mechanisms.coupling import variables as v

_DENSITY = constant(7850, KG_PER_M3, "rho")
_THREE = constant(3)
_0_MM, _1_MM, _2_MM, _3_MM, _4_MM, _6_MM, _12_MM, _16_MM = map(mm, (0, 1, 2, 3, 4, 6, 12, 16))
_FASTEST_RIM = constant(50, M_PER_S)


def _ring(outside: Num, inside: Num, length: Num) -> Num:
    """Its volume over π/4."""
    return (outside**2 - inside**2) * length


# Forces


@formula(v.NOMINAL_TORQUE)
def nominal_torque(P_n: Num, omega: Num) -> Num:
    return P_n / omega


@formula(v.TRIP_TORQUE)
def trip_torque(k_t: Num, T_n: Num) -> Num:
    return k_t * T_n


@formula(v.TRIP_TORQUE_LOW)
def trip_torque_low(T: Num, u: Num) -> Num:
    return T * (1 - u)


@formula(v.TRIP_TORQUE_HIGH)
def trip_torque_high(T: Num, u: Num) -> Num:
    return T * (1 + u)


@formula(v.DESIGN_SPEED)
def design_speed(k_omega: Num, omega: Num) -> Num:
    return k_omega * omega


@formula(v.ROPE_PULL)
def rope_pull(T: Num, z: Num, h: Num) -> Num:
    return T / (z * h)


@formula(v.SPRING_FORCE)
def spring_force(F_r: Num, mu: Num) -> Num:
    return F_r / (2 * mu)


@formula(v.SPRING_FORCE)
def calibrated_spring_force(F_r: Num, mu_m: Num) -> Num:
    return spring_force(F_r, mu_m)


@formula(v.LEAST_SPRING_FORCE)
def least_spring_force(F_r: Num, mu: Num, u: Num) -> Num:
    return F_r / (2 * mu * (1 + u))


@formula(v.MOST_SPRING_FORCE)
def most_spring_force(F_r: Num, mu: Num, u: Num) -> Num:
    return F_r / (2 * mu * (1 - u))


@formula(v.TRIP_THRUST)
def trip_thrust(z: Num, F_max: Num) -> Num:
    return z * F_max


@formula(v.FIXED_CLAMP_FORCE)
def fixed_clamp_force(F_max: Num) -> Num:
    return 1.5 * F_max


# The clamp


@formula(v.HEAD_LENGTH)
def head_length(d_r: Num, e_req: Num) -> Num:
    return whole_mm(np.maximum(1.5 * d_r, e_req))


@formula(v.SLEEVE_DIAMETER)
def sleeve_diameter(d: Num, d_r: Num) -> Num:
    return whole_mm(d + 2 * d_r)


@formula(v.SLEEVE_LENGTH)
def sleeve_length(e: Num) -> Num:
    return 2 * e + _2_MM


@formula(v.FLANGE_GAP)
def flange_gap(e: Num) -> Num:
    return 2 * e + _4_MM


@formula(v.FLANGE_THICKNESS)
def flange_thickness(d: Num) -> Num:
    return np.maximum(_6_MM, whole_mm(2 * d / 3))


@formula(v.ROPE_CUT_LENGTH)
def rope_cut_length(L: Num, d_s: Num) -> Num:
    return L + d_s


# The spring


@formula(v.FREE_LENGTH)
def free_length(L_n: Num, Delta_max: Num) -> Num:
    return whole_mm(L_n + Delta_max)


@formula(v.SET_LENGTH)
def set_length(L_0: Num, F: Num, c: Num) -> Num:
    return L_0 - F / c


@formula(v.LEAST_DEFLECTION)
def least_deflection(F_min: Num, c: Num) -> Num:
    return F_min / c


@formula(v.MOST_DEFLECTION)
def most_deflection(F_max: Num, c: Num) -> Num:
    return F_max / c


@formula(v.TORQUE_PER_TURN)
def torque_per_turn(T: Num, P: Num, c: Num, F: Num) -> Num:
    return T * P * c / F


@formula(v.EJECTION_ENERGY)
def ejection_energy(c: Num, Delta_max: Num) -> Num:
    return clutch.ejection_energy(c, Delta_max)


@formula(v.DISC_DIAMETER)
def disc_diameter(D: Num, d_w: Num) -> Num:
    return whole_mm(D + d_w)


@formula(v.DISC_THICKNESS)
def disc_thickness(d: Num) -> Num:
    return np.maximum(_2_MM, whole_mm(d / 4))


# The moving parts


@formula(v.DRIVING_PIN_LENGTH)
def driving_pin_length(s: Num, L_0: Num, t: Num, m_n: Num) -> Num:
    """The nut must start on the free spring."""
    return whole_mm(s + L_0 + t + m_n)


@formula(v.DRIVEN_PIN_LENGTH)
def driven_pin_length(s: Num, t_w: Num, m_n: Num, m_t: Num, P: Num) -> Num:
    return whole_mm(s + t_w + m_n + m_t + 2 * P)


@formula(v.EJECTION_SPACE)
def ejection_space(delta: Num, L_p: Num) -> Num:
    return delta + L_p


@formula(v.HUB_OVERHANG)
def hub_overhang(L_e: Num, L_f: Num) -> Num:
    return whole_mm(np.maximum(_0_MM, L_e - L_f))


@formula(v.NUTS_MASS)
def nuts_mass(w_n: Num, d: Num, m_n: Num, m_t: Num, rho: Num = _DENSITY, pi: Num = PI, three: Num = _THREE) -> Num:
    hexagon: Num = np.sqrt(three) / 2 * w_n**2
    return rho * (hexagon - pi * d**2 / 4) * (m_n + m_t)


@formula(v.MOVING_MASS)
def moving_mass(d: Num, L_p: Num, D_d: Num, t: Num, m_N: Num, rho: Num = _DENSITY, pi: Num = PI) -> Num:
    return rho * pi / 4 * (d**2 * L_p + _ring(D_d, d, t)) + m_N


# The release


@formula(v.TAIL_OVERHANG)
def tail_overhang(L_p: Num, s: Num) -> Num:
    return (L_p - s) / 2


@formula(v.TILTED_FRICTION)
def tilted_friction(f: Num, a: Num, delta: Num, m: Num, m_c: Num) -> Num:
    """The tail tilts the pin in its hole, which then bears at both its edges."""
    return f * (1 + 2 * a / delta) * (m + m_c) / (m + m_c / 3)


@formula(v.SIDE_LOAD)
def side_load(m: Num, m_c: Num, omega_prime: Num, D_1: Num) -> Num:
    return (m + m_c) * (GRAVITY + omega_prime**2 * D_1 / 2)


@formula(v.SHANK_STRESS)
def shank_stress(F_max: Num, d: Num, W: Num, a: Num, F_r: Num, e: Num, pi: Num = PI) -> Num:
    return 4 * F_max / (pi * d**2) + 32 * (W * a + F_r * (e + _2_MM)) / (pi * power(d, 3))


# The halves


@formula(v.DRIVING_ROOM)
def driving_room(D_d: Num, w_n: Num, d_s: Num) -> Num:
    return np.maximum(D_d, driven_room(w_n, d_s))


@formula(v.DRIVEN_ROOM)
def driven_room(w_n: Num, d_s: Num) -> Num:
    """A socket needs 1.5 times the nut's width."""
    return np.maximum(1.5 * w_n, d_s)


def flange_diameter(D_j: Num, B_j: Num) -> Num:
    return whole_mm(D_j + B_j + _4_MM)


def hub_diameter(d_sh_j: Num) -> Num:
    return 2 * whole_mm(np.maximum(0.85 * d_sh_j, d_sh_j / 2 + _6_MM))


def bearing_length(T_max: Num, d_sh_j: Num, h_k_j: Num, p: Num) -> Num:
    return 2 * T_max / (d_sh_j * h_k_j * p)


@formula(v.DRIVING_HUB_LENGTH)
def driving_hub_length(l_k_1: Num, l_o: Num, delta: Num) -> Num:
    return driven_hub_length(l_k_1 + l_o, delta)


@formula(v.DRIVEN_HUB_LENGTH)
def driven_hub_length(l_k_2: Num, delta: Num) -> Num:
    """The 12 mm hold the set screw."""
    return np.maximum(l_k_2 + _4_MM, delta + _12_MM)


def half_mass(
    D_f_j: Num, d_sh_j: Num, z: Num, d: Num, delta: Num, D_h_j: Num, l_h_j: Num, rho: Num = _DENSITY, pi: Num = PI
) -> Num:
    return rho * pi / 4 * ((D_f_j**2 - d_sh_j**2 - z * d**2) * delta + _ring(D_h_j, d_sh_j, l_h_j - delta))


# The whole


@formula(v.PILOT_DIAMETER)
def pilot_diameter(d_sh_1: Num, d_sh_2: Num, t_h: Num, b_2: Num) -> Num:
    """The driven keyway must not split the spigot."""
    round_keyway = whole_mm(np.sqrt((d_sh_2 + 2 * t_h) ** 2 + b_2**2) + _3_MM)
    return np.maximum(np.maximum(d_sh_1, d_sh_2) + _12_MM, round_keyway)


@formula(v.OVERALL_DIAMETER)
def overall_diameter(D_f_1: Num, D_f_2: Num) -> Num:
    return np.maximum(D_f_1, D_f_2)


@formula(v.OVERALL_LENGTH)
def overall_length(l_g: Num, l_h_1: Num, L_p: Num, l: Num, l_h_2: Num, L_q: Num) -> Num:
    return l_g + np.maximum(l_h_1, L_p - l) + np.maximum(l_h_2, L_q - l)


@formula(v.RIM_SPEED)
def rim_speed(omega_prime: Num, D_a: Num) -> Num:
    return omega_prime * D_a / 2


@formula(v.PILOT_MASS)
def pilot_mass(d_p: Num, d_sh_2: Num, l_g: Num, rho: Num = _DENSITY, pi: Num = PI) -> Num:
    """Spigot, bush and ring together fill the circle from the driven shaft to the ring's outside."""
    return rho * pi / 4 * _ring(d_p + _12_MM, d_sh_2, l_g - _1_MM)


@formula(v.FIXED_MASS)
def fixed_mass(
    d: Num, L_q: Num, D_w: Num, t_w: Num, d_s: Num, l: Num, m_N: Num, rho: Num = _DENSITY, pi: Num = PI
) -> Num:
    return rho * pi / 4 * (d**2 * L_q + _ring(D_w, d, t_w) + 2 * _ring(d_s, d, l)) + m_N


@formula(v.MASS)
def mass(m_1: Num, m_2: Num, m_p: Num, z: Num, m: Num, m_c: Num, m_q: Num) -> Num:
    return m_1 + m_2 + m_p + z * (m + m_c + m_q)


# Limits


@relation(MM)
def rope_flexes(d_s: Num, d_r: Num, L: Num) -> tuple[Num, Num]:
    return d_s + 2 * d_r, L


@relation(MM)
def rope_clears(d_s: Num, d_r: Num, y_o: Num, y_i: Num) -> tuple[Num, Num]:
    return (d_s + d_r) / 2 + _1_MM, np.minimum(y_o, y_i)


def neighbours_clear(B_j: Num, D_j: Num, z: Num) -> tuple[Num, Num]:
    return B_j + _2_MM, D_j * np.sin(clutch.HALF_TURN / z)


def hub_clears(D_h_j: Num, B_j: Num, D_j: Num) -> tuple[Num, Num]:
    return D_h_j + B_j + _4_MM, D_j


def key_bears(l_b_j: Num, d_sh_j: Num) -> tuple[Num, Num]:
    return l_b_j, 1.3 * d_sh_j


@relation(MM)
def pilot_clears_sleeves(d_p: Num, d_s: Num, D_i: Num) -> tuple[Num, Num]:
    return d_p + d_s + _16_MM, D_i


@relation(MM)
def pilot_clears_ropes(d_p: Num, d_r: Num, h: Num) -> tuple[Num, Num]:
    return d_p + d_r + _16_MM, 2 * h


@relation(MM)
def lever_shrinks(D_o: Num, xi: Num, D_i: Num) -> tuple[Num, Num]:
    return D_o * np.cos(xi), D_i


def breaking_force(K: Num, d_r: Num, sigma_r: Num) -> Num:
    return K * d_r**2 * sigma_r


@relation(NEWTON)
def rope_carries(F_r: Num, u: Num, K: Num, d_r: Num, sigma_r: Num) -> tuple[Num, Num]:
    return 5 * F_r * (1 + u), breaking_force(K, d_r, sigma_r)


@relation(NEWTON)
def rope_not_cut(S: Num, F_f: Num, F_c: Num) -> tuple[Num, Num]:
    return S * F_f, F_c


@relation(MPA)
def shank_holds(S: Num, sigma_s: Num, sigma_y: Num) -> tuple[Num, Num]:
    return S * sigma_s, sigma_y


@relation(M_PER_S)
def rim_holds(v_r: Num) -> tuple[Num, Num]:
    return v_r, _FASTEST_RIM


@relation(MM)
def within_diameter(D_a: Num, D_max: Num) -> tuple[Num, Num]:
    return D_a, D_max


@relation(MM)
def within_length(L_a: Num, L_max: Num) -> tuple[Num, Num]:
    return L_a, L_max


@relation(MM)
def overhang_is_short(l_o: Num, d_sh_1: Num) -> tuple[Num, Num]:
    return l_o, 2 * d_sh_1


@relation(MM)
def hub_fits_shaft(l_h_1: Num, l_o: Num, L_f: Num) -> tuple[Num, Num]:
    return l_h_1, l_o + L_f


@relation(ONE)
def grips_enough(mu: Num, u: Num, mu_m: Num) -> tuple[Num, Num]:
    return mu * (1 - u), mu_m


@relation(ONE)
def slides_enough(mu_m: Num, mu: Num, u: Num) -> tuple[Num, Num]:
    return mu_m, mu * (1 + u)
