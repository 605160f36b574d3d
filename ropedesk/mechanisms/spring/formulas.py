"""A cold-coiled compression spring with closed and ground ends, after EN 13906-1, in SI."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import PI, constant, power
from ropedesk.calc.units import KG_PER_M3, MM, MPA, ONE
from ropedesk.mechanisms.spring import variables as v

_DENSITY = constant(7850, KG_PER_M3, "rho")
_LEAST_INDEX, _GREATEST_INDEX = constant(4), constant(20)


@formula(v.MEAN_DIAMETER)
def mean_diameter(D_e: Num, d: Num) -> Num:
    return D_e - d


@formula(v.ACTIVE_COILS)
def active_coils(n_t: Num) -> Num:
    return n_t - 2


@formula(v.SPRING_RATE)
def spring_rate(G: Num, d: Num, D: Num, n: Num) -> Num:
    return G * power(d, 4) / (8 * power(D, 3) * n)


@formula(v.SPRING_FORCE)
def spring_force(c: Num, Delta: Num) -> Num:
    return c * Delta


@formula(v.SPRING_INDEX)
def spring_index(D: Num, d: Num) -> Num:
    return D / d


@formula(v.SHEAR_STRESS)
def shear_stress(D: Num, F: Num, d: Num) -> Num:
    return 8 * D * F / (PI * power(d, 3))


@formula(v.CORRECTED_STRESS)
def corrected_stress(tau: Num, w: Num) -> Num:
    return tau * (w + 0.5) / (w - 0.75)


@formula(v.SOLID_LENGTH)
def solid_length(n: Num, d: Num) -> Num:
    return (n + 2) * d


@formula(v.SOLID_FORCE)
def solid_force(c: Num, L_0: Num, L_c: Num) -> Num:
    return spring_force(c, L_0 - L_c)


@formula(v.SOLID_STRESS)
def solid_stress(D: Num, F_c: Num, d: Num) -> Num:
    return shear_stress(D, F_c, d)


@formula(v.LEAST_LENGTH)
def least_length(L_c: Num, n: Num, D: Num, d: Num) -> Num:
    return L_c + n * (0.0015 * D**2 / d + 0.1 * d)


@formula(v.SPRING_MASS)
def spring_mass(d: Num, D: Num, n: Num, rho: Num = _DENSITY, pi: Num = PI) -> Num:
    return rho * pi**2 * d**2 * D * (n + 2) / 4


@formula(v.SURGE_FREQUENCY)
def surge_frequency(d: Num, n: Num, D: Num, G: Num, rho: Num = _DENSITY, pi: Num = PI) -> Num:
    return d / (2 * pi * n * D**2) * np.sqrt(G / (2 * rho))


@relation(ONE)
def not_too_tight(w: Num) -> tuple[Num, Num]:
    return _LEAST_INDEX, w


@relation(ONE)
def not_too_open(w: Num) -> tuple[Num, Num]:
    return w, _GREATEST_INDEX


@relation(MM)
def coils_clear(L_n: Num, L_0: Num, Delta: Num) -> tuple[Num, Num]:
    return L_n, L_0 - Delta


@relation(MPA)
def survives_solid(tau_c: Num, R_m: Num) -> tuple[Num, Num]:
    return tau_c, 0.56 * R_m


@relation(MM)
def clears_rod(d_p: Num, D: Num, d: Num) -> tuple[Num, Num]:
    return 1.05 * d_p, D - d


@relation(MM)
def stands_alone(L_0: Num, D: Num) -> tuple[Num, Num]:
    """Between parallel plates."""
    return L_0, 5.26 * D


@relation(MM)
def guided(D: Num, d: Num, d_p: Num) -> tuple[Num, Num]:
    """With more play than this, the spring bows round its rod."""
    return D - d, 1.25 * d_p
