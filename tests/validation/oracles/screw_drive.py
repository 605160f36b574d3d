"""The screw drive, in mm and N."""

from math import atan, cos, degrees, pi, radians, sin, tan

from tests.validation.oracles.common import Answer, at_most, between, require, some_of, spread

DEFAULTS = {"groove_angle": 30, "starts": 1, "axial_load": 0, "safety_factor": 1}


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
        ),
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
        "power": F * D / 2000 * x["roller_speed"] * pi / 30,
    }
    notes = {"groove_jams": wedge and alpha <= atan(f), "thin_link": d < 6}
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(x.get("contact_diameter", 0) <= x["link_diameter"], "contact_diameter")
    return {name: by_method(x, name) for name in ("published", "refined")}
