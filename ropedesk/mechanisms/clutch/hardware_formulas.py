"""Whether the clutch can be built, in SI. None of this is the paper's."""

import numpy as np

from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import PI, constant
from ropedesk.calc.units import KG_PER_M3, MM, MPA, NEWTON
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.clutch.formulas import FULL_TURN, HALF_TURN, pin_distance

_MODEST_STRESS, _BEST_STEEL = constant(100, MPA), constant(1000, MPA)
DENSITY = constant(7850, KG_PER_M3, "rho")


@formula(v.ROPE_DIAMETER)
def likely_rope(d_s: Num) -> Num:
    return d_s / 5


@formula(v.PIN_DIAMETER)
def largest_pin(d_s: Num, d_r: Num) -> Num:
    return d_s - d_r


@formula(v.THINNEST_WIRE)
def thinnest_wire(F_s: Num) -> Num:
    return np.sqrt(F_s / _MODEST_STRESS)


@formula(v.SPRING_DIAMETER)
def slimmest_spring(w: Num, d: Num) -> Num:
    """Of index 4, or just clear of the pin."""
    return np.maximum(5 * w, 1.05 * d + 2 * w)


def bare_shaft(T_t: Num, pi: Num = PI, tau: Num = _MODEST_STRESS) -> Num:
    return np.cbrt(16 * T_t / (pi * tau))


@formula(v.HUB_DIAMETER)
def slimmest_hub(T_t: Num, pi: Num = PI) -> Num:
    return 1.6 * bare_shaft(T_t, pi)


@formula(v.OUTER_PITCH)
def outer_pitch(D_o: Num, z: Num) -> Num:
    return D_o * np.sin(HALF_TURN / z)


@formula(v.INNER_PITCH)
def inner_pitch(D_i: Num, z: Num) -> Num:
    return D_i * np.sin(HALF_TURN / z)


@formula(v.ACROSS)
def across(D_o: Num, D_i: Num, z: Num, xi: Num) -> Num:
    return pin_distance(D_o, D_i, FULL_TURN / z - xi)


def _foot(near: Num, far: Num, L: Num) -> Num:
    """How far along a rope a point stands that is `near` from its one end and `far` from the other."""
    return (near**2 - far**2 + L**2) / (2 * L)


def _distance(near: Num, foot: Num, L: Num) -> Num:
    """From that point to the rope: across it, and along it past either end."""
    past: Num = np.maximum(abs(foot - L / 2) - L / 2, 0)
    return np.sqrt(np.maximum(near**2 - foot**2, 0) + past**2)


@formula(v.OUTER_FOOT)
def outer_foot(p_o: Num, L_x: Num, L: Num) -> Num:
    return _foot(p_o, L_x, L)


@formula(v.INNER_FOOT)
def inner_foot(p_i: Num, L_x: Num, L: Num) -> Num:
    return _foot(p_i, L_x, L)


@formula(v.OUTER_DISTANCE)
def outer_distance(p_o: Num, u_o: Num, L: Num) -> Num:
    return _distance(p_o, u_o, L)


@formula(v.INNER_DISTANCE)
def inner_distance(p_i: Num, u_i: Num, L: Num) -> Num:
    return _distance(p_i, u_i, L)


@formula(v.ROPE_GAP)
def rope_gap(y_o: Num, y_i: Num, d_s: Num, d_r: Num) -> Num:
    return np.minimum(y_o, y_i) - (d_s + d_r) / 2


@relation(MM)
def rope_passes(d_s: Num, d_r: Num, y_o: Num, y_i: Num) -> tuple[Num, Num]:
    return (d_s + d_r) / 2, np.minimum(y_o, y_i)


@relation(MM)
def sleeve_takes_pin(d: Num, d_r: Num, d_s: Num) -> tuple[Num, Num]:
    return d + d_r, d_s


@relation(MM)
def sleeve_takes_rope(d_r: Num, l: Num) -> tuple[Num, Num]:
    return d_r, l


@relation(MM)
def springs_clear(D_sp: Num, D_1: Num, z: Num) -> tuple[Num, Num]:
    return D_sp, D_1 * np.sin(HALF_TURN / z)


@relation(MM)
def spring_takes_pin(d: Num, w: Num, D_sp: Num) -> tuple[Num, Num]:
    return d + 2 * w, D_sp


@relation(MM)
def driving_hub_fits(d_h: Num, d_s: Num, D_sp: Num, D_1: Num) -> tuple[Num, Num]:
    return d_h + np.maximum(d_s, D_sp), D_1


@relation(MM)
def driven_hub_fits(d_h: Num, d_s: Num, D_2: Num) -> tuple[Num, Num]:
    return d_h + d_s, D_2


@relation(NEWTON)
def rope_holds(F_s: Num, F_c: Num) -> tuple[Num, Num]:
    return F_s, F_c


@relation(MPA)
def slot_holds(sigma_eq: Num, sigma_y: Num) -> tuple[Num, Num]:
    return sigma_eq, sigma_y


@relation(MPA)
def rim_holds(omega: Num, D_o: Num, rho: Num = DENSITY, sigma_max: Num = _BEST_STEEL) -> tuple[Num, Num]:
    """The hoop stress at the bore of a bare spinning disc is 0.825·ρ·v²."""
    return 0.825 * rho * (omega * D_o / 2) ** 2, sigma_max
