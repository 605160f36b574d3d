"""The pin, in mm, N and MPa: its torsion integrals by quadrature, its diameter by a scan and Brent's method."""

from math import acos, atan, cos, exp, expm1, inf, pi, radians, sin, sqrt, tan, tanh

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.validation.oracles.common import Answer, at_most, between, require, some_of, spread, table

SIZES = [float(row["diameter_mm"]) for row in table("threads")]
PITCHES = [float(row["pitch_mm"]) for row in table("threads")]
DEFAULTS = {"fill_factor": 0.5, "thread_friction": 0.15, "torsion_relieved": False, "safety_factor": 1}
DEFAULTS |= {"rope_friction": 0.1, "slip_factor": 1.65}


def design(rng):
    d_r, grade = spread(rng, 0.5, 60), between(rng, 500, 3000)
    return {
        "rope_diameter": d_r,
        "rope_grade": grade,
        "pin_yield": spread(rng, 100, 2500),
        **some_of(
            rng,
            fill_factor=between(rng, 0.3, 0.9),
            thread_friction=between(rng, 0, 0.5),
            torsion_relieved=True,
            safety_factor=spread(rng, 1, 10),
            pin_diameter=d_r * rng.choice((1.2, 1.19, *(spread(rng, 1.2, 20) for _ in range(10)))),
            head_length=d_r * spread(rng, 0.5, 12),
            clamp_force=0.3 * d_r**2 * grade * rng.choice((spread(rng, 1e-4, 1), rng.uniform(0.5, 1.3))),
            bending_share=between(rng, 0.25, 1),
            rope_pull=d_r**2 * grade * spread(rng, 1e-4, 0.1),
            rope_friction=between(rng, 0.01, 1),
            slip_factor=spread(rng, 1, 10),
            nut_friction=between(rng, 0, 0.5),
        ),
    }


def torsion(alpha):
    """(j, w_floor, w_crown) of a segment of half angle alpha."""

    def integral(function):
        return quad(function, 0, inf, epsabs=0, epsrel=1e-11)[0]

    def cosech(u):
        return -2 * exp(-u) / expm1(-2 * u)

    s, c = sin(alpha), cos(alpha)
    twist = integral(lambda u: u**3 / tanh(alpha * u) * cosech(pi * u) ** 2)
    j = (alpha - s * c) / 2 + s**3 * c / 3 - 4 * pi * s**4 * twist
    floor = 4 * s * integral(lambda u: u**2 / tanh(alpha * u) * cosech(pi * u)) - c
    crown = 1 - 2 * s * (1 + c) * integral(lambda u: u**2 * cosech(alpha * u) * cosech(pi * u))
    return j, j / floor, j / crown


def stresses(x, method, F, d):
    d_r, f = x["rope_diameter"], x["thread_friction"]
    r, alpha = d / 2, acos(d_r / d)
    s, c = sin(alpha), cos(alpha)
    A = r**2 * (alpha - s * c)
    y_c = 2 * r**3 * s**3 / (3 * A)
    y_1 = y_c - d_r / 2
    I_o = r**4 * (alpha - s * c + 2 * s**3 * c) / 4
    tension = F / A
    if method == "published":
        bending = F * d_r / 2 * y_1 / I_o
        T = 0.45 * d * F * tan(radians(4.5 + 30 * f))
        a, b = r * s, r - d_r / 2
        tau = 0 if x["torsion_relieved"] else T / (16 * a**2 * b**3 / (9 * pi * (a**2 + b**2)))
        crown = 0
    else:
        bending = x.get("bending_share", 1) * F * y_c * y_1 / (I_o - A * y_c**2)
        P = float(np.interp(d, SIZES, PITCHES))
        d_2 = d - 0.649519 * P
        T = F * d_2 / 2 * tan(atan(P / (pi * d_2)) + atan(f / cos(pi / 6)))
        _, w_floor, w_crown = torsion(alpha)
        tau = 0 if x["torsion_relieved"] else T / (w_floor * r**3)
        crown = sqrt((tension - bending * (r - y_c) / y_1) ** 2 + 3 * (tau * w_floor / w_crown) ** 2)
    return {
        "tensile_stress": tension,
        "bending_stress": bending,
        "torsional_stress": tau,
        "thread_torque": T / 1000,
        "equivalent_stress": max(crown, sqrt((tension + bending) ** 2 + 3 * tau**2)),
    }


def required_diameter(x, method, F):
    def excess(d):
        return x["safety_factor"] * stresses(x, method, F, d)["equivalent_stress"] - x["pin_yield"]

    d = 1.2 * x["rope_diameter"]
    if excess(d) <= 0:
        return d
    while excess(1.3 * d) > 0:
        d *= 1.3
    return brentq(excess, d, 1.3 * d, xtol=1e-10)


def by_method(x, method):
    d_r, S, sigma_y = x["rope_diameter"], x["safety_factor"], x["pin_yield"]
    cutting = (0.3 if method == "published" else 0.8 * pi / 4 * x["fill_factor"]) * d_r**2 * x["rope_grade"]
    mu, is_set = x["rope_friction"], "clamp_force" in x or "rope_pull" in x
    F = x.get("clamp_force", x["slip_factor"] * x["rope_pull"] / (2 * mu) if "rope_pull" in x else cutting)
    needed = required_diameter(x, method, F)
    thread = next((size for size in SIZES if at_most(needed, size)), None)
    d = x.get("pin_diameter", thread or needed)
    found = stresses(x, method, F, d)
    chord = sqrt(d**2 - d_r**2)
    e_0 = sqrt(3 * F * d_r * S / (chord * sigma_y))
    if method == "refined":
        e_0 = max(e_0, 1.5 * sqrt(3) * F * S / (chord * sigma_y))
    e = x.get("head_length", max(2 * d_r, e_0 + d_r / 2))
    results = {
        **found,
        "cutting_force": cutting,
        "required_diameter": needed,
        "required_ratio": needed / d_r,
        "recommended_diameter": thread,
        "pin_diameter": d,
        "required_head_length": e_0 + d_r / 2,
        "head_length": e,
        "yield_force": F * sigma_y / found["equivalent_stress"],
        "clamp_force": F,
        "holding_force": 2 * mu * F,
        "wrench_torque": found["thread_torque"] + 0.63e-3 * d * x.get("nut_friction", x["thread_friction"]) * F,
    }
    checks = {
        "slot_section": at_most(S * found["equivalent_stress"], sigma_y),
        "head_section": at_most(e_0 + d_r / 2, e),
    }
    if is_set:
        checks["rope_intact"] = at_most(F, cutting)
    if "rope_pull" in x:
        wires = pi / 4 * x["fill_factor"] * d_r**2 * x["rope_grade"]
        checks["holds_rope"] = at_most(x["slip_factor"] * x["rope_pull"], 2 * mu * F) and x["rope_pull"] <= wires
    notes = {"dense_rope": x["fill_factor"] > 0.5, "no_standard_thread": thread is None}
    notes |= {"sliver_hook": d < 1.5 * d_r * (1 - 1e-12), "thin_head": e < d_r, "below_standard_threads": d < 3}
    notes |= {"wrench_friction": is_set, "wrench_cuts_rope": not is_set}
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(at_most(1.2 * x["rope_diameter"], x.get("pin_diameter", 1e9)), "pin_diameter")
    require(x.get("head_length", inf) > x["rope_diameter"] / 2, "head_length")
    chosen = by_method(x, method)
    built = {**x, **{key: chosen.results[key] for key in ("pin_diameter", "head_length")}}
    other = "refined" if method == "published" else "published"
    return {method: chosen, other: by_method(built, other)}
