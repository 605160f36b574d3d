"""The direction of the inertia force that asks for the most grip.

On either pair of faces the force that opens the jaws is k·|V| + q·|H|, and never less than |H|. So its
peak is at atan2(q, k) for the lower faces, at its mirror image for the upper faces, or at 90°.
"""

from typing import NamedTuple

import numpy as np

from ropedesk.calc.numeric import Num, everywhere


class Faces(NamedTuple):
    k: Num  # opening force per unit of vertical load
    relief: Num  # vertical load that the near jaw alone takes, per unit of horizontal load

    def halved(self) -> "Faces":
        return Faces(self.k / 2, self.relief)

    @property
    def q(self) -> Num:
        return np.maximum(1 - self.k * self.relief, 0)


def worst_direction(G: Num, I: Num, lower: Faces, upper: Faces) -> Num:
    q_lower, q_upper = lower.q, upper.q
    # The first candidate presses down, so it is the peak of the lower faces' own line.
    best = lower.k * G + I * np.sqrt(lower.k**2 + q_lower**2)
    beta = np.arctan2(q_lower, lower.k)
    if not everywhere(I <= G):  # or the upper faces never bear
        length = np.sqrt(upper.k**2 + q_upper**2)
        lifted = np.where(I * upper.k > G * length, I * length - upper.k * G, 0)
        beta = np.where(lifted > best, np.pi - np.arctan2(q_upper, upper.k), beta)
        best = np.maximum(best, lifted)
    beta = np.where(best < I, np.pi / 2, beta)
    result: Num = np.where(I > 0, beta, 0.0)[()]
    return result
