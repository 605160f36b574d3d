"""Seeded couplings that pass, drawn from far wider proportions than sizing or a designer would choose."""

from functools import cache

import numpy as np

from ropedesk.calc.arrays import solve_arrays
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve

COUPLING = MECHANISMS["coupling"]
_BATCH, _FROM_A_BATCH = 8000, 10
_USUALLY_AUTO = "sleeve_diameter", "head_length", "flange_thickness", "free_space", "driven_shaft"


def _batch(rng):
    def spread(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high), _BATCH))

    d = rng.choice([3.0, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 48], _BATCH)
    z, d_r, d_w = rng.integers(3, 13, _BATCH), d * spread(0.08, 0.6), np.clip(d * spread(0.15, 0.8), 0.5, 12)
    D_o, xi = np.maximum(d * z * spread(1.5, 8), d * spread(6, 30)), 2 * np.pi / z * rng.uniform(0.08, 0.6, _BATCH)
    mu = spread(0.08, 0.3)
    torque = z * D_o * mu * d_w**2 * spread(5, 70) / 1000
    shaft = np.clip(torque ** (1 / 3) * spread(5, 12), 8, 200)
    drawn = {
        "nominal_torque": torque,
        "speed": spread(30, 9000) / np.sqrt(d),
        "driving_shaft": shaft,
        "driven_shaft": np.clip(shaft * spread(0.7, 1.5), 8, 200),
        "free_space": shaft * spread(1, 6),
        "rope_friction": mu,
        "friction_spread": rng.uniform(0, 0.5, _BATCH),
        "guide_friction": rng.uniform(0.05, 0.35, _BATCH),
        "pin_yield": spread(400, 1100),
        "rope_count": z,
        "rope_diameter": d_r,
        "pin_diameter": d,
        "outer_diameter": D_o,
        "inner_diameter": np.maximum(D_o * np.cos(xi), D_o - 3 * d),
        "offset_angle": np.degrees(xi),
        "sleeve_diameter": (d + d_r) * spread(1, 2),
        "head_length": d_r * spread(0.7, 4),
        "flange_thickness": np.maximum(6, d * spread(0.7, 3)),
        "wire_diameter": d_w,
        "mean_diameter": np.maximum(d_w * spread(4, 16), d_w + d * rng.uniform(1.05, 1.25, _BATCH)),
        "active_coils": spread(2, 40),
    }
    drawn["inner_diameter"] += (D_o - drawn["inner_diameter"]) * rng.uniform(0, 0.95, _BATCH)
    return {key: value for key, value in drawn.items() if key not in _USUALLY_AUTO or rng.random() < 0.4}


@cache
def passing_couplings(count):
    rng, found = np.random.default_rng(11), []
    while len(found) < count:
        drawn, half = _batch(rng), {"driving_half": ("outer", "inner")[rng.integers(2)]}
        passing = solve_arrays(COUPLING, drawn | half, "standard", results=()).passing
        for row in np.flatnonzero(passing)[:_FROM_A_BATCH]:
            found.append(solve(COUPLING, {key: float(column[row]) for key, column in drawn.items()} | half))
    return found[:count]
