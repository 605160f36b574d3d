"""The direction of the inertia force that asks for the most grip, and the force that it asks for.

On either pair of faces the force that opens the jaws is c_V·|V| + c_H·|H|, and never less than |H|. So its
peak is at atan2(c_H, c_V) for the lower faces, at its mirror image for the upper faces, or at 90°.
"""

from typing import NamedTuple

import numpy as np

from ropedesk.calc.formula import formula
from ropedesk.calc.numeric import Num
from ropedesk.mechanisms.gripper import variables as v
from ropedesk.mechanisms.gripper.formulas import wedge_ratio


class Faces(NamedTuple):
    c_V: Num
    c_H: Num


@formula(v.DOWN_SHARE)
def one_jaw_share(f: Num, s: Num) -> Num:
    return wedge_ratio(f, s) / 2


@formula(v.DOWN_SHARE)
def oiled_share(f_prime: Num, s: Num) -> Num:
    return wedge_ratio(f_prime, s)


@formula(v.SIDE_SHARE)
def side_share_refined(c_V: Num, s: Num) -> Num:
    """Under a side load the near jaw takes some of the vertical load alone."""
    return 1 - c_V * s


@formula(v.PEAK)
def lower_peak(c_V: Num, G: Num, I: Num, c_H: Num) -> Num:
    return c_V * G + I * np.sqrt(c_V**2 + c_H**2)


@formula(v.PEAK)
def upper_peak(F_max: Num, I: Num, c_V: Num, c_H: Num, G: Num) -> Num:
    """Where the upper faces' peak would not lift the part, it is below I and so does no harm."""
    return np.maximum(F_max, I * np.sqrt(c_V**2 + c_H**2) - c_V * G)


@formula(v.JAW_FORCE)
def worst_jaw_force(kappa: Num, F_max: Num, I: Num, N_x: Num) -> Num:
    return kappa * np.maximum(F_max, I) + N_x / 2


@formula(v.OILED_FORCE)
def worst_oiled_force(kappa: Num, F_max: Num, I: Num, N_x_prime: Num) -> Num:
    return kappa * np.maximum(F_max, I) + N_x_prime


def worst_direction(G: Num, I: Num, lower: Faces, upper: Faces | None) -> Num:
    """Without `upper`, the upper faces are known never to ask for more."""
    best = lower_peak(lower.c_V, G, I, lower.c_H)
    side, down = lower.c_H, lower.c_V
    if upper:
        lifted = upper_peak(best, I, *upper, G)
        wins = (lifted > best) & (lifted > I)
        side, down = np.where(wins, upper.c_H, side), np.where(wins, -upper.c_V, down)
        best = np.where(wins, lifted, best)
    beta = np.where(best < I, np.pi / 2, np.arctan2(np.maximum(side, 0), down))
    result: Num = np.where(I > 0, beta, 0.0)[()]
    return result
