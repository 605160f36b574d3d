"""The clutch's formulas, in SI. A quoted number is the equation's in the paper on rope safety clutches."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import GRAVITY, PI, degrees
from ropedesk.calc.units import DEG, MM, MS, NM
from ropedesk.mechanisms.clutch import variables as v

FULL_TURN, HALF_TURN = degrees(360), degrees(180)


def pin_distance(D_o: Num, D_i: Num, angle: Num) -> Num:
    return np.sqrt(D_o**2 + D_i**2 - 2 * D_o * D_i * np.cos(angle)) / 2


def offset_at(D_o: Num, D_i: Num, distance: Num) -> Num:
    """The inverse of `pin_distance`, for a distance above the gap between the circles."""
    return np.arccos(np.maximum((D_o**2 + D_i**2 - 4 * distance**2) / (2 * D_o * D_i), -1))


@formula(v.STROKE)
def stroke(l: Num, delta: Num) -> Num:
    return l + delta


@formula(v.ROPE_LENGTH)
def rope_length(D_o: Num, D_i: Num, xi: Num) -> Num:
    return pin_distance(D_o, D_i, xi)


@formula(v.MIN_OFFSET, "7")
def min_offset(D_o: Num, D_i: Num, d_s: Num) -> Num:
    return offset_at(D_o, D_i, d_s)


@formula(v.IMPACT_ANGLE, "8")
def impact_angle(z: Num, xi: Num, lam: Num) -> Num:
    return FULL_TURN / z - xi - lam


@formula(v.IMPACT_TIME, "9")
def impact_time(phi_i: Num, omega: Num) -> Num:
    return phi_i / omega


@formula(v.WITHDRAWAL_ANGLE, "17, 18")
def withdrawal_angle_published(d_s: Num, D_2: Num, xi: Num, D_1: Num, L: Num) -> Num:
    return d_s * D_2 * np.sin(xi) / (D_1 * L)


@formula(v.WITHDRAWAL_ANGLE)
def withdrawal_angle_refined(D_o: Num, D_i: Num, L: Num, d_s: Num, xi: Num) -> Num:
    return offset_at(D_o, D_i, L + d_s) - xi


@formula(v.WITHDRAWAL_TIME, "19–21")
def withdrawal_time(phi_w: Num, omega: Num) -> Num:
    return phi_w / omega


@formula(v.AVAILABLE_TIME, "19–21")
def available_time(t_i: Num, t_w: Num) -> Num:
    return t_i - t_w


@formula(v.FRICTION_WORK, "24")
def friction_work(f: Num, m_s: Num, l: Num, m: Num, delta: Num, g: Num = GRAVITY) -> Num:
    return g * f * (m_s * l + m * delta)


@formula(v.EJECTION_SPEED, "24")
def ejection_speed(c: Num, Delta: Num, W_f: Num, m: Num) -> Num:
    return np.sqrt((c * Delta**2 - 2 * W_f) / m)


@formula(v.EJECTION_TIME, "24")
def ejection_time_uniform(s: Num, v_e: Num) -> Num:
    return s / v_e


@formula(v.EJECTION_TIME, "24 × π/2")
def ejection_time_harmonic(s: Num, v_e: Num, pi: Num = PI) -> Num:
    return pi / 2 * ejection_time_uniform(s, v_e)


@formula(v.THROWN_MASS)
def thrown_mass(m: Num, m_c: Num) -> Num:
    return m + m_c / 3


@formula(v.NET_DEFLECTION)
def net_deflection(Delta: Num, f: Num, m_prime: Num, omega: Num, D_1: Num, c: Num) -> Num:
    return Delta - f * m_prime * (GRAVITY + omega**2 * D_1 / 2) / c


@formula(v.EJECTION_TIME)
def ejection_time_refined(m_prime: Num, c: Num, s: Num, Delta_prime: Num) -> Num:
    return np.sqrt(m_prime / c) * np.arccos(np.maximum(1 - s / Delta_prime, -1))


@formula(v.LIMIT_SPEED, "27, 28")
def limit_speed_published(phi_i: Num, phi_w: Num, t_e: Num) -> Num:
    return (phi_i - phi_w) / t_e


@formula(v.SPARE_ANGLE)
def spare_angle(phi_i: Num, phi_w: Num) -> Num:
    return phi_i - phi_w


@formula(v.LIMIT_DEFLECTION)
def limit_deflection(Delta: Num, f: Num, m_prime: Num, omega_max: Num, D_1: Num, c: Num) -> Num:
    return net_deflection(Delta, f, m_prime, omega_max, D_1, c)


@formula(v.LIMIT_TIME)
def limit_time(m_prime: Num, c: Num, s: Num, Delta_prime_max: Num) -> Num:
    return ejection_time_refined(m_prime, c, s, Delta_prime_max)


@formula(v.LIMIT_ANGLE)
def limit_angle(omega_max: Num, t_max: Num) -> Num:
    return omega_max * t_max


@formula(v.LIMIT_SPEED)
def stall_speed(c: Num, Delta: Num, s: Num, f: Num, m_prime: Num, D_1: Num) -> Num:
    """The speed at which the net deflection falls to half the stroke, and friction stops the pin short."""
    return np.sqrt(2 * (c * (Delta - s / 2) / (f * m_prime) - GRAVITY) / D_1)


@formula(v.LATEST_RELEASE)
def latest_release(z: Num, lam: Num, omega: Num, t_e: Num) -> Num:
    return FULL_TURN / z - lam - omega * t_e


@formula(v.LARGEST_LENGTH)
def largest_length(D_o: Num, D_i: Num, xi_max: Num) -> Num:
    return pin_distance(D_o, D_i, xi_max)


@formula(v.LARGEST_RELEASE)
def largest_release(xi_max: Num, d_s: Num, D_1: Num, D_2: Num, L_max: Num) -> Num:
    return xi_max + withdrawal_angle_published(d_s, D_2, xi_max, D_1, L_max)


@formula(v.LATEST_DISTANCE)
def latest_distance(D_o: Num, D_i: Num, Theta: Num) -> Num:
    return pin_distance(D_o, D_i, Theta)


@formula(v.MAX_OFFSET)
def max_offset_refined(D_o: Num, D_i: Num, L_Theta: Num, d_s: Num) -> Num:
    return offset_at(D_o, D_i, L_Theta - d_s)


@formula(v.SPRING_FORCE)
def spring_force(c: Num, Delta: Num) -> Num:
    return c * Delta


@formula(v.LEVER_ARM)
def lever_arm(D_o: Num, D_i: Num, xi: Num, L: Num) -> Num:
    return D_o * D_i * np.sin(xi) / (4 * L)


@formula(v.TRIP_TORQUE)
def trip_torque(z: Num, h: Num, mu: Num, F_s: Num) -> Num:
    return z * h * 2 * mu * F_s


@formula(v.EJECTION_ENERGY)
def ejection_energy(c: Num, Delta: Num) -> Num:
    return c * Delta**2 / 2


@relation(MM)
def own_sleeves_clear(d_s: Num, L: Num) -> tuple[Num, Num]:
    return d_s, L


@relation(DEG, "<")
def next_sleeve_clear(xi: Num, lam: Num, z: Num) -> tuple[Num, Num]:
    return xi + lam, FULL_TURN / z


@relation(MM)
def inner_sleeves_clear(d_s: Num, D_i: Num, z: Num) -> tuple[Num, Num]:
    return d_s, D_i * np.sin(HALF_TURN / z)


@relation(MM)
def spring_reaches(s: Num, Delta: Num) -> tuple[Num, Num]:
    return s, Delta


@relation(MS, source="1")
def released_in_time(t_w: Num, t_e: Num, t_i: Num) -> tuple[Num, Num]:
    return t_w + t_e, t_i


@relation(NM)
def carries_duty(k_t: Num, T_n: Num, T_t: Num) -> tuple[Num, Num]:
    return k_t * T_n, T_t


@relation(NM)
def protects(T_t: Num, T_max: Num) -> tuple[Num, Num]:
    return T_t, T_max
