"""The screw drive, in mm and N."""

from cmath import rect
from math import atan, cos, degrees, pi, radians, sin, sqrt, tan

from tests.validation.oracles.common import Answer, at_most, between, g, require, some_of, spread, table

DEFAULTS = {
    "groove_angle": 30,
    "starts": 1,
    "axial_load": 0,
    "safety_factor": 1,
    "allowable_pressure": 4000,
    "far_end": "supported",
    "link_yield": 355,
    "efficiency": 0.7,
}
E, DENSITY = 210e3, 7.85e-9  # MPa, and tonnes per mm³
(MOTORS,) = ([float(n) for n in row["values"].split()] for row in table("series") if row["series"] == "motor_power")


def design(rng):
    Q, d = spread(rng, 1, 1e5), spread(rng, 1, 200)
    return {
        "press_force": Q,
        "press_angle": rng.choice((45, between(rng, 10, 80), between(rng, 10, 80))),
        "friction": spread(rng, 0.01, 1),
        "groove_count": round(spread(rng, 1, 200)),
        "groove_profile": rng.choice(("rectangular", "triangular", "round", "trapezoidal")),
        "link_diameter": d,
        "pitch": d * spread(rng, 0.02, 1),
        "roller_diameter": d * spread(rng, 0.1, 5),
        "roller_speed": spread(rng, 1, 3000),
        "resisting_force": Q * between(rng, 0, rng.choice((0.05, 1))),
        "resisting_radius": d * spread(rng, 0.1, 2),
        **some_of(
            rng,
            groove_angle=between(rng, 5, 80),
            contact_diameter=d * rng.choice((1, rng.uniform(0.5, 1.05))),
            starts=rng.randint(1, 12),
            axial_load=Q * spread(rng, 0.001, 2),
            safety_factor=spread(rng, 1, 10),
            contact_length=d * spread(rng, 0.05, 5),
            allowable_pressure=spread(rng, 500, 5000),
            free_length=d * spread(rng, 2, 500),
            far_end=rng.choice(("supported", "free")),
            root_diameter=d * rng.choice((1, rng.uniform(0.4, 1.03))),
            link_yield=spread(rng, 200, 1500),
            efficiency=between(rng, 0.05, 1),
        ),
    }


def hertz(x, load):
    q = load / x.get("contact_length", x["groove_count"] * x["pitch"])
    radius = 1 / (2 / x["link_diameter"] + 2 / x["roller_diameter"])
    half_width = sqrt(4 * q * radius * 2 * (1 - 0.3**2) / (pi * E))
    return 2 * q / (pi * half_width)


def root(x):
    return x.get("root_diameter", x["link_diameter"] - 1.2269 * x["pitch"])


def long_link(x, torque, speed):
    """The results and the checks of the link as a column, a shaft and a beam."""
    if "free_length" not in x:
        return dict.fromkeys(("buckling_load", "whip_speed", "link_stress")), {}
    L, d_3, strength, free = x["free_length"], root(x), x["link_yield"], x["far_end"] == "free"
    area, inertia, modulus = pi * d_3**2 / 4, pi * d_3**4 / 64, pi * d_3**3 / 32
    slenderness = (2 if free else 1) * L / sqrt(inertia / area)
    if slenderness < sqrt(2 * pi**2 * E / strength):
        buckling = area * (strength - (strength * slenderness / (2 * pi)) ** 2 / E)
    else:
        buckling = area * pi**2 * E / slenderness**2
    whip = (1.8751 if free else pi) ** 2 * sqrt(E * inertia / (DENSITY * area * L**4)) * 30 / pi
    stress = sqrt((x["axial_load"] / area) ** 2 + 3 * (torque / (2 * modulus)) ** 2)
    sag = DENSITY * area * 1e3 * g * L**2 / (2 if free else 8) / modulus
    checks = {
        "buckling": at_most(x["axial_load"], buckling / 2),
        "whip": at_most(speed, 0.8 * whip),
        "link_strength": at_most(x["safety_factor"] * stress, strength) and at_most(sag, strength),
    }
    return {"buckling_load": buckling, "whip_speed": whip, "link_stress": stress}, checks


def doubts(x, load, wedge_factor, rollers_fit):
    d, D, gamma = x["link_diameter"], x["roller_diameter"], radians(x["press_angle"])
    d_1, grooved, L = x.get("contact_diameter", d), x["groove_count"] * x["pitch"], x.get("free_length", 0)
    closest = min(abs(rect((D + d_1) / 2, gamma) - rect((D + d_1) / 2, other)) for other in (-gamma, pi))
    core, overhang = D + d_1 - d, DENSITY * 1e3 * g * pi * root(x) ** 2 / 4 * L
    return {
        "coarse_pitch": root(x) <= 0,
        "contact_below_root": not at_most(root(x), d_1),
        "rollers_may_touch": rollers_fit and closest < D,
        "contact_too_long": not at_most(x.get("contact_length", 0), grooved * wedge_factor),
        "slender_roller": core <= 0 or load * grooved / 8 / (pi * core**3 / 32) > 1000,
        "link_dents": hertz(x, load) > 3 * x["link_yield"],
        "link_tips": x["far_end"] == "free" and overhang * L / 2 > x["press_force"] * grooved / 2,
    }


def by_method(x, method):
    Q, gamma, f, P_a, S = (
        x["press_force"],
        radians(x["press_angle"]),
        x["friction"],
        x["axial_load"],
        x["safety_factor"],
    )
    d, D, r_2 = x["link_diameter"], x["roller_diameter"], x["resisting_radius"]
    r_1, lead = x.get("contact_diameter", d) / 2, x["starts"] * x["pitch"]
    wedge = x["groove_profile"] != "rectangular"
    alpha = radians(x["groove_angle"]) if wedge else 0
    beta, w, F_d = atan(lead / (2 * pi * r_1)), 1 / sin(alpha) if wedge else 1, x["resisting_force"] * r_2 / r_1
    angle = beta + atan(f if method == "published" else f / cos(alpha))
    require(angle < pi / 2, "pitch")
    sigma = tan(angle)
    checks = {"rollers_fit": min(sin(gamma), cos(gamma / 2)) * (D + d) > D}
    if method == "published":
        N = Q * cos(gamma)
        P_1 = N * f * x["groove_count"] * w / (cos(beta) if x["groove_profile"] == "triangular" else 1)
        F = max(F_d, P_a * sigma)
        thrust, resisting, press = P_1 / sigma, P_1 * r_1 / r_2, Q * S * F / P_1
    else:
        N = Q / (2 * cos(gamma) * (1 + f * w * abs(cos(2 * gamma) / sin(2 * gamma))))
        P_1, F = min(N * f * w, Q * sin(gamma)), F_d + P_a * sigma
        thrust = max(0, P_1 - F_d) / sigma
        thrust = min(thrust, N / tan(alpha)) if wedge else thrust
        resisting, press = max(0, P_1 - P_a * sigma) * r_1 / r_2, Q * S * max(F / P_1, P_a * tan(alpha) / N)
        checks["stays_in_groove"] = at_most(S * P_a * tan(alpha), N)
    checks["no_slip"] = at_most(S * F, P_1)
    link_speed = x["roller_speed"] * D / (2 * r_1)
    loads = [Q, N]
    if method == "refined":
        # Resolved along the driven roller's tangent, where that roller's own load has no part.
        loads.append((Q * sin(gamma) + min(F, P_1)) / sin(2 * gamma))
        checks |= {"groove_frees": alpha > atan(f)} if wedge else {}
    checks["contact_pressure"] = at_most(hertz(x, max(loads)), x["allowable_pressure"])
    power = F * D / 2000 * x["roller_speed"] * pi / 30
    motor = next((size for size in MOTORS if at_most(S * power / x["efficiency"], 1000 * size)), None)
    link, link_checks = long_link(x, F * r_1, link_speed)
    results = {
        "lead_angle": degrees(beta),
        "roller_load": N,
        "traction": P_1,
        "drive_torque": P_1 * r_1 / 1000,
        "resisting_torque": x["resisting_force"] * r_2 / 1000,
        "axial_force": thrust,
        "max_resisting_force": resisting,
        "required_press_force": press,
        "link_speed": link_speed,
        "feed_rate": link_speed / 60 * lead,
        "roller_torque": F * D / 2000,
        "power": power,
        "contact_pressure": hertz(x, max(Q, N)),
        "motor_power": motor,
        **link,
    }
    notes = {
        "groove_jams": wedge and alpha <= atan(f),
        "thin_link": d < 6,
        "no_standard_motor": motor is None,
        "no_free_length": "free_length" not in x,
        **doubts(x, max(Q, N), w, checks["rollers_fit"]),
    }
    return Answer(results, checks | link_checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(x.get("contact_diameter", 0) <= x["link_diameter"], "contact_diameter")
    require(root(x) <= x["link_diameter"] and (root(x) > 0 or "free_length" not in x), "root_diameter")
    return {name: by_method(x, name) for name in ("published", "refined")}
