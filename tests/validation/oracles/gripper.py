"""The gripper, in SI: the worst direction and the jaws' tilt by scanning, with no closed form."""

from itertools import pairwise
from math import atan, cos, degrees, pi, radians, remainder, sin, tan

from scipy.optimize import brentq, minimize_scalar

from tests.validation.oracles.common import Answer, at_most, between, g, require, some_of, spread

DEFAULTS = {"pivot_offset": 0, "axial_acceleration": 0, "safety_factor": 2}


def design(rng):
    m, gamma, D_n = spread(rng, 0.01, 1000), between(rng, 30, 170), spread(rng, 10, 300)
    pivoting = {
        "part_diameter": D_n * rng.uniform(0.4, 1.6),
        "nominal_diameter": D_n,
        "arm_length": D_n * spread(rng, 0.3, 5),
        "pivot_offset": D_n * between(rng, 0, 2),
    }
    tilted = {"vertex_offset": min(gamma / 2, 90 - gamma / 2) * between(rng, -1, 1)}
    return {
        "part_mass": m,
        "acceleration": rng.choice((between(rng, 0, 500), between(rng, 0, g), spread(rng, 5, 50))),
        "prism_angle": gamma,
        "friction": between(rng, 0, rng.choice((0.3, 1))),
        **rng.choice(({}, pivoting, tilted)),
        **some_of(
            rng,
            inertia_angle=rng.choice((rng.uniform(-360, 360), 45 * rng.randint(-8, 8))),
            axial_acceleration=between(rng, 0, rng.choice((10, 500))),
            safety_factor=between(rng, 1, 20),
            rated_force=m * spread(rng, 10, 5000),
        ),
    }


def tilt(x):
    widest = min(x["prism_angle"] / 2, 90 - x["prism_angle"] / 2)
    if "part_diameter" not in x:
        require(abs(x.get("vertex_offset", 0)) < widest, "vertex_offset")
        return radians(x.get("vertex_offset", 0))
    t = (x["part_diameter"] - x["nominal_diameter"]) / (2 * sin(radians(x["prism_angle"]) / 2))
    p, R = x["pivot_offset"], x["arm_length"]

    def gap(phi):
        return (p + t) * cos(phi) - R * sin(phi) - p

    grid = [radians(widest) * n / 200 for n in range(-200, 201)]
    roots = [brentq(gap, a, b, xtol=1e-15) for a, b in pairwise(grid) if gap(a) * gap(b) <= 0]
    require(roots, "part_diameter")
    return min(roots, key=abs)


def loaded(x, method, phi, beta):
    """The forces with the inertia force in the direction beta, and whether friction locks the bearing faces."""
    m, f, theta = x["part_mass"], x["friction"], radians(90 - x["prism_angle"] / 2)
    H, V = m * x["acceleration"] * sin(beta), m * (g + x["acceleration"] * cos(beta))
    a, b = (theta - phi, theta + phi) if V >= 0 else (theta + phi, theta - phi)
    h, v, w = abs(H), abs(V), 2 * (sin(a) + f * cos(a))
    if method == "published":
        far = v / w
        near, other = far + h * sin(b) / sin(a + b), h * sin(a) / sin(a + b)
    elif v >= h * tan(a):
        far = (v - h * tan(a)) / w
        near, other = far + h / cos(a), 0
    else:
        far, near, other = 0, (h * sin(b) + v * cos(b)) / sin(a + b), (h * sin(a) - v * cos(a)) / sin(a + b)
    jaws = [(other, near), (0, far)] if V >= 0 else [(near, other), (far, 0)]
    left, right = jaws if H >= 0 else reversed(jaws)
    N_f = far * max(0, cos(a) - f * sin(a))
    N_x = m * x["axial_acceleration"] * cos(theta) / (f * cos(phi)) if x["axial_acceleration"] else 0
    forces = {f"reaction_{n}": force for n, force in enumerate((*left, *right), 1)}
    return {**forces, "jaw_force": N_f + h + N_x / 2, "gripping_force": 2 * N_f + h + N_x}, a + atan(f) >= pi / 2


def worst(x, method, phi, key):
    if x["acceleration"] == 0:
        return 0
    unit_part = {**x, "part_mass": 1, "axial_acceleration": 0}  # a constant term only blunts the search

    def force(beta):
        return loaded(unit_part, method, phi, beta)[0][key]

    grid = [radians(n) for n in range(-1, 182)]
    forces = [force(beta) for beta in grid]
    peaks = [n for n in range(1, len(grid) - 1) if forces[n - 1] <= forces[n] >= forces[n + 1]]
    found = [
        minimize_scalar(lambda b: -force(b), bounds=(grid[n - 1], grid[n + 1]), options={"xatol": 1e-10}) for n in peaks
    ]
    peak = min(found, key=lambda result: result.fun).x
    # A peak is flat, so comparing values places it only roughly; its slope crosses zero sharply.
    peak = brentq(lambda b: force(b + 1e-4) - force(b - 1e-4), peak - 1e-4, peak + 1e-4, xtol=1e-14)
    return abs(remainder(peak, 2 * pi))


def by_method(x, method, phi):
    if "inertia_angle" in x:
        beta = jaw_beta = radians(x["inertia_angle"])
    else:
        beta, jaw_beta = (worst(x, method, phi, key) for key in ("gripping_force", "jaw_force"))
    forces, locks = loaded(x, method, phi, beta)
    results = {
        **forces,
        "jaw_force": loaded(x, method, phi, jaw_beta)[0]["jaw_force"],
        "required_force": x["safety_factor"] * forces["gripping_force"],
        "weight": x["part_mass"] * g,
        "inertia_force": x["part_mass"] * x["acceleration"],
        "inertia_angle": degrees(beta),
        "vertex_offset": degrees(phi),
    }
    checks = {"holds_part": at_most(results["required_force"], x["rated_force"])} if "rated_force" in x else {}
    notes = {
        "unusual_prism_angle": not 60 <= x["prism_angle"] <= 90,
        "flat_prism": x["prism_angle"] >= 150,
        "friction_locks": locks,
    }
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(x["friction"] > 0 or x["axial_acceleration"] == 0, "friction")
    phi = tilt(x)
    return {name: by_method(x, name, phi) for name in ("published", "refined")}
