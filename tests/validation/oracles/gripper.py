"""The gripper, in SI: the worst direction and the jaws' tilt by scanning, with no closed form."""

from itertools import pairwise
from math import atan, cos, degrees, pi, radians, remainder, sin, sqrt, tan

from scipy.optimize import brentq, minimize_scalar

from tests.validation.oracles.common import Answer, at_most, between, g, require, some_of, spread, table

DEFAULTS = {
    "pivot_offset": 0,
    "axial_acceleration": 0,
    "safety_factor": 2,
    "cg_offset": 0,
    "part_modulus": 210,
    "air_pressure": 6,
    "force_ratio": 1,
    "efficiency": 0.8,
}
(BORES,) = ([float(n) for n in row["values"].split()] for row in table("series") if row["series"] == "cylinder_bore")


def design(rng):
    m, gamma, D_n = spread(rng, 0.01, 1000), between(rng, 30, 170), spread(rng, 10, 300)
    pivoting = {
        "part_diameter": D_n * rng.uniform(0.4, 1.6),
        "nominal_diameter": D_n,
        "arm_length": D_n * spread(rng, 0.3, 5),
        "pivot_offset": D_n * between(rng, 0, 2),
    }
    tilted = {"vertex_offset": min(gamma / 2, 90 - gamma / 2) * between(rng, -1, 1)}
    f, B = between(rng, 0, rng.choice((0.3, 1))), D_n * spread(rng, 0.1, 3)
    sized = {
        "part_diameter": pivoting["part_diameter"],
        "jaw_width": B,
        **some_of(rng, cg_offset=B * between(rng, 0, 4), part_wall=D_n * spread(rng, 0.005, 0.25)),
    }
    return {
        "part_mass": m,
        "acceleration": rng.choice((between(rng, 0, 500), between(rng, 0, g), spread(rng, 5, 50))),
        "prism_angle": gamma,
        "friction": f,
        **rng.choice(({}, pivoting, tilted)),
        **rng.choice(({}, sized, sized, some_of(rng, **sized))),
        **some_of(
            rng,
            inertia_angle=rng.choice((rng.uniform(-360, 360), 45 * rng.randint(-8, 8))),
            axial_acceleration=between(rng, 0, rng.choice((10, 500))),
            safety_factor=between(rng, 1, 20),
            rated_force=m * spread(rng, 10, 5000),
            part_yield=spread(rng, 20, 1500),
            part_modulus=spread(rng, 2, 400),
            air_pressure=spread(rng, 2, 100),
            force_ratio=spread(rng, 0.3, 10),
            efficiency=between(rng, 0.05, 1),
            **(some_of(rng, least_friction=f * between(rng, 0.1, 1)) if f else {}),
        ),
    }


def tilt(x):
    widest = min(x["prism_angle"] / 2, 90 - x["prism_angle"] / 2)
    if "arm_length" not in x:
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


def overhang(x):
    """By the lever rule: the loads on the jaws' two edges, summed without their signs."""
    return sum(abs(0.5 + side * x["cg_offset"] / x.get("jaw_width", 1)) for side in (1, -1))


def loaded(x, method, phi, beta):
    """The forces with the inertia force in the direction beta, and whether friction locks the bearing faces."""
    m, f, theta = x["part_mass"], x["friction"], radians(90 - x["prism_angle"] / 2)
    sine = sin(beta) if beta % pi else 0  # the bore's square root would magnify the rounding of sin 180°
    H, V = m * x["acceleration"] * sine, m * (g + x["acceleration"] * cos(beta))
    a, b = (theta - phi, theta + phi) if V >= 0 else (theta + phi, theta - phi)
    if 2 * x["cg_offset"] > x.get("jaw_width", 0):
        H, V, a, b = overhang(x) * H, overhang(x) * V, min(a, b), max(a, b)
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


def ring_moment(theta):
    """The greatest moment in a ring over q·R: two pairs of opposed loads, each with (1/π − |sin ψ|/2), added."""
    places = [n * pi / 180 for n in range(180)] + [theta]
    return max(abs(sum(1 / pi - abs(sin(at - load)) / 2 for load in (theta, -theta))) for at in places)


def stresses(x, phi, force):
    """The contact pressure and a tube's stress in MPa, from N and mm."""
    if not {"jaw_width", "part_diameter"} <= x.keys():
        return None, None
    theta, B, D = radians(90 - x["prism_angle"] / 2), x["jaw_width"], x["part_diameter"]
    P = x["part_mass"] * (g + x["acceleration"]) / min(sin(2 * theta), sin(2 * (theta - abs(phi))))
    q = (force / (4 * cos(theta)) + P * (1 + 6 * x["cg_offset"] / B)) / B
    half_width = sqrt(4 * q * (D / 2) * (0.91 / 210e3 + 0.91 / (1e3 * x["part_modulus"])) / pi)
    t = x.get("part_wall")
    return 2 * q / (pi * half_width), t and ring_moment(theta) * q * (D - t) / 2 / (t**2 / 6) + 2 * q / t


def part_checks(x, phi, force):
    pressure, wall = stresses(x, phi, force)
    if "part_yield" not in x or pressure is None:
        return {}
    marking = {"no_marking": at_most(pressure, 1.67 * x["part_yield"])}
    return marking if wall is None else {**marking, "no_crushing": at_most(wall, x["part_yield"])}


def direction(x, method, phi, key="gripping_force"):
    return radians(x["inertia_angle"]) if "inertia_angle" in x else worst(x, method, phi, key)


def by_method(x, method, phi):
    beta = direction(x, method, phi)
    forces, locks = loaded(x, method, phi, beta)
    locking = tan(radians(x["prism_angle"]) / 2 + phi)
    oily = {**x, "friction": x.get("least_friction", min(x["friction"], locking / 2))}
    oiled = loaded(oily, method, phi, beta if oily == x else direction(oily, method, phi))[0]["gripping_force"]
    at_rest = loaded({**oily, "acceleration": 0, "axial_acceleration": 0}, method, phi, 0)[0]["gripping_force"]
    required = x["safety_factor"] * forces["gripping_force"]
    to_buy, rated = max(required, oiled), x.get("rated_force")
    push = pi / 4 * x["air_pressure"] / 10 * x["efficiency"] * x["force_ratio"]  # N for each mm² of the bore squared
    bore = next((size for size in BORES if at_most(to_buy, push * size**2)), None)
    pressure, wall = stresses(x, phi, rated or to_buy)
    results = {
        **forces,
        "jaw_force": loaded(x, method, phi, direction(x, method, phi, "jaw_force"))[0]["jaw_force"],
        "required_force": required,
        "weight": x["part_mass"] * g,
        "inertia_force": x["part_mass"] * x["acceleration"],
        "inertia_angle": degrees(beta),
        "vertex_offset": degrees(phi),
        "overhang_factor": overhang(x),
        "oiled_force": oiled,
        "force_to_buy": to_buy,
        "required_bore": sqrt(to_buy / push),
        "cylinder_bore": bore,
        "contact_pressure": pressure,
        "wall_stress": wall,
    }
    part = part_checks(x, phi, rated or to_buy)
    checks = {**part, "holds_part": at_most(required, rated)} if rated else dict(part)
    if rated and method == "refined":
        checks["holds_oiled"] = at_most(oiled, rated)
        if "inertia_angle" in x:
            checks["holds_at_rest"] = at_most(at_rest, rated)
    if "arm_length" in x:
        pivot_reach = abs(complex(x["arm_length"], x["pivot_offset"]))
        checks["pivot_clear"] = pivot_reach > x["part_diameter"] / 2
    unregulated = part_checks(x, phi, push * bore**2) if bore and to_buy and not rated else {}
    notes = {
        "unusual_prism_angle": not 60 <= x["prism_angle"] <= 90,
        "flat_prism": x["prism_angle"] >= 150,
        "friction_locks": locks,
        "centred_load": x["cg_offset"] == 0,
        "no_axial_load": x["axial_acceleration"] == 0,
        "more_force_at_rest": not at_most(at_rest, to_buy),
        "no_standard_cylinder": bore is None,
        "cylinder_too_strong": all(part.values()) and not all(unregulated.values()),
        "jaws_nearly_meet": sin(radians(x["prism_angle"]) / 2 - abs(phi)) < 0.1,
        "pivot_close": checks.get("pivot_clear") and pivot_reach < 0.6 * x["part_diameter"],
        "jaws_dent": (pressure or 0) > 4000,
        "no_contact_sizes": pressure is None,
        "solid_part": pressure is not None and wall is None,
        "wall_unchecked": "part_wall" in x and "no_crushing" not in checks,
    }
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(x["friction"] > 0 or x["axial_acceleration"] == 0, "friction")
    phi = tilt(x)
    require("jaw_width" in x or x["cg_offset"] == 0, "cg_offset")
    require("part_wall" not in x or x["part_wall"] < x.get("part_diameter", 0) / 2, "part_wall")
    return {name: by_method(x, name, phi) for name in ("published", "refined")}
