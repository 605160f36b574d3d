"""What the rollers and the loads do to a steel link, in SI. None of this is the paper's."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import GRAVITY, PI, constant, power
from ropedesk.calc.units import GPA, KG_PER_M3, MPA, NEWTON, RPM
from ropedesk.mechanisms.screw_drive import variables as v

BUCKLING_SHARE, WHIP_SHARE = 0.5, 0.8  # what makers of ball screws allow
_MODULUS, DENSITY = constant(210, GPA, "E"), constant(7850, KG_PER_M3, "rho")


@formula(v.CONTACT_LENGTH)
def grooved_length(n: Num, t: Num) -> Num:
    return n * t


@formula(v.LINE_LOAD)
def line_load(Q: Num, N: Num, l_c: Num) -> Num:
    return np.maximum(Q, N) / l_c


@formula(v.CONTACT_PRESSURE)
def contact_pressure(q: Num, d: Num, D: Num, E: Num = _MODULUS, pi: Num = PI) -> Num:
    """Hertz, for two parallel cylinders; 1.82 is 2(1 − ν²)."""
    return np.sqrt(q * E / (1.82 * pi) * (2 / d + 2 / D))


@formula(v.IDLE_LOAD)
def idle_load(N_0: Num, F: Num, P_1: Num, c: Num) -> Num:
    """Where the traction drives the link against the idle roller. The root is 1/sin 2γ."""
    load: Num = N_0 + np.minimum(F, P_1) * np.sqrt(1 + c**2)
    return load


@formula(v.IDLE_PRESSURE)
def idle_pressure(p_H: Num, N_i: Num, q: Num, l_c: Num) -> Num:
    return p_H * np.sqrt(N_i / (q * l_c))


@formula(v.ROOT_DIAMETER)
def root_diameter(d: Num, t: Num) -> Num:
    """Of an ISO metric thread."""
    return d - 1.2269 * t


@formula(v.ROOT_AREA)
def root_area(d_3: Num, pi: Num = PI) -> Num:
    return pi * d_3**2 / 4


@formula(v.EULER_STRESS)
def euler_stress(K: Num, L: Num, d_3: Num, E: Num = _MODULUS, pi: Num = PI) -> Num:
    return pi**2 * E / (4 * K * L / d_3) ** 2


@formula(v.BUCKLING_LOAD)
def euler_load(A: Num, sigma_E: Num) -> Num:
    return A * sigma_E


@formula(v.BUCKLING_LOAD)
def johnson_load(A: Num, sigma_y: Num, sigma_E: Num) -> Num:
    return A * sigma_y * (1 - sigma_y / (4 * sigma_E))


@formula(v.WHIP_SPEED)
def whip_speed(lam: Num, L: Num, d_3: Num, E: Num = _MODULUS, rho: Num = DENSITY) -> Num:
    return (lam / L) ** 2 * (d_3 / 4) * np.sqrt(E / rho)


@formula(v.AXIAL_STRESS)
def axial_stress(P_a: Num, A: Num) -> Num:
    return P_a / A


@formula(v.TORSION_STRESS)
def torsion_stress(F: Num, r_1: Num, d_3: Num, pi: Num = PI) -> Num:
    return 16 * F * r_1 / (pi * power(d_3, 3))


@formula(v.LINK_STRESS)
def link_stress(sigma_a: Num, tau: Num) -> Num:
    return np.sqrt(sigma_a**2 + 3 * tau**2)


@formula(v.SAG_STRESS)
def sag_stress(K: Num, L: Num, d_3: Num, rho: Num = DENSITY, g: Num = GRAVITY) -> Num:
    """A level bar of the root section. A free end bends it as much as supports twice as far apart do."""
    return rho * g * (K * L) ** 2 / d_3


@relation(MPA)
def uncrushed(p_H: Num, p_max: Num) -> tuple[Num, Num]:
    return p_H, p_max


@relation(MPA)
def uncrushed_by_idler(p_i: Num, p_max: Num) -> tuple[Num, Num]:
    return p_i, p_max


@relation(NEWTON)
def stays_straight(P_a: Num, P_cr: Num) -> tuple[Num, Num]:
    return P_a, BUCKLING_SHARE * P_cr


@relation(RPM)
def runs_true(omega: Num, omega_cr: Num) -> tuple[Num, Num]:
    return omega, WHIP_SHARE * omega_cr


@relation(MPA)
def strong_enough(S: Num, sigma_eq: Num, sigma_y: Num) -> tuple[Num, Num]:
    return S * sigma_eq, sigma_y


@relation(MPA)
def carries_itself(sigma_g: Num, sigma_y: Num) -> tuple[Num, Num]:
    return sigma_g, sigma_y
