"""The coupling, in mm, N and MPa, on the other oracles' pin, spring and release. Distances come from coordinates."""

from cmath import rect
from math import ceil, cos, degrees, pi, radians, sin, sqrt

from tests.validation.oracles import clutch, pin, spring
from tests.validation.oracles.common import Answer, at_most, between, g, require, spread, table

THREADS = {
    float(row["diameter_mm"]): {key.removesuffix("_mm"): float(value) for key, value in row.items()}
    for row in table("threads")
    if row["nut_height_mm"]
}
KEYS = [{key.removesuffix("_mm"): float(value) for key, value in row.items()} for row in table("keys")]
KEY_LENGTHS = next([*map(float, row["values"].split())] for row in table("series") if row["series"] == "key_length")
DEFAULTS = {
    "trip_margin": 1.25,
    "speed_margin": 1.2,
    "rope_friction": 0.15,
    "friction_spread": 0.33,
    "rope_grade": 1770,
    "fill_factor": 0.5,
    "breaking_force_factor": 0.33,
    "pin_yield": 650,
    "wire_grade": "SH",
    "thread_friction": 0.12,
    "guide_friction": 0.25,
    "safety_factor": 1.5,
    "key_pressure": 150,
    "driving_half": "outer",
}
DENSITY = 7850e-9


def sound_design(rng):
    """In proportions that often pass: the hardware first, and then a torque that it can carry."""
    d = rng.choice((6, 8, 10, 12, 14, 16, 20, 27))
    d_r, z, d_w = d * rng.uniform(0.24, 0.3), rng.randint(3, 12), d * rng.uniform(0.36, 0.39)
    D_o = d * max(z * rng.uniform(2.7, 3.6), rng.uniform(12, 16))
    torque = z * D_o / 2 * d**2 * rng.uniform(1.2, 1.55) / 1000
    xi = 2 * d * rng.uniform(2.25, 2.7) / D_o
    return {
        "nominal_torque": torque,
        "speed": spread(rng, 100, 1500) / sqrt(d),
        "driving_shaft": min(200, rng.uniform(6.5, 8.5) * torque ** (1 / 3)),
        "rope_count": z,
        "rope_diameter": d_r,
        "pin_diameter": d,
        "outer_diameter": D_o,
        "inner_diameter": D_o * cos(xi * rng.uniform(0.3, 1)),
        "offset_angle": degrees(xi),
        "wire_diameter": d_w,
        "mean_diameter": d_w + d * rng.uniform(1.17, 1.25),
        "active_coils": rng.uniform(18, 26),
    }


def design(rng):
    x = sound_design(rng)
    d, d_r, shaft = x["pin_diameter"], x["rope_diameter"], x["driving_shaft"]
    strays = {
        "speed": spread(rng, 10, 20000),
        "driving_shaft": spread(rng, 8, 200),
        "driven_shaft": spread(rng, 8, 200),
        "trip_margin": between(rng, 1, 5),
        "speed_margin": between(rng, 1, 3),
        "max_diameter": x["outer_diameter"] * rng.uniform(1, 1.5),
        "max_length": d * rng.uniform(10, 25),
        "free_space": shaft * spread(rng, 0.3, 6),
        "rope_friction": spread(rng, 0.01, 1),
        "friction_spread": between(rng, 0, 0.6),
        "measured_friction": spread(rng, 0.03, 0.3),
        "rope_grade": between(rng, 500, 3000),
        "fill_factor": between(rng, 0.3, 0.9),
        "breaking_force_factor": between(rng, 0.2, 0.6),
        "pin_yield": spread(rng, 100, 2500),
        "wire_grade": "SM",
        "thread_friction": between(rng, 0, 0.5),
        "guide_friction": between(rng, 0, 0.5),
        "safety_factor": spread(rng, 1, 10),
        "key_pressure": spread(rng, 30, 300),
        "rope_diameter": d * rng.uniform(0.1, 0.86),
        "pin_diameter": rng.choice((3, 5, 7, 14, 24, 64, 68)),
        "inner_diameter": x["outer_diameter"] - d * rng.uniform(-0.3, 3.5),
        "offset_angle": 360 / x["rope_count"] * rng.uniform(0.05, 1.05),
        "driving_half": "inner",
        "mean_diameter": x["wire_diameter"] * spread(rng, 0.9, 25),
        "active_coils": spread(rng, 2, 60),
        "sleeve_diameter": d * spread(rng, 1, 5),
        "head_length": d_r * spread(rng, 0.45, 4),
        "flange_thickness": d * spread(rng, 0.03, 3),
        "free_length": d * spread(rng, 2, 25),
    }
    share = rng.choice((0, 0.05, 0.15, 0.3))
    x |= {key: value for key, value in strays.items() if rng.random() < share}
    if rng.random() < 0.5:
        x["power"] = x.pop("nominal_torque") * x["speed"] * pi / 30000
    return x


def up(length):
    return ceil(length - 1e-9)


def ring(outside, inside, length):
    return DENSITY * pi / 4 * (outside**2 - inside**2) * length


def rope_gap(D_o, D_i, xi, z, d_s, d_r):
    start, end = D_o / 2, rect(D_i / 2, xi)
    distances = []
    for other in (own * rect(1, 2 * pi * n / z) for n in range(1, z) for own in (start, end)):
        along = min(1, max(0, ((other - start) / (end - start)).real))
        distances.append(abs(start + along * (end - start) - other))
    return min(distances) - (d_s + d_r) / 2


def half(x, shaft, circle, room, high_torque, delta, overhang):
    key = next(row for row in KEYS if at_most(shaft, row["up_to"]))
    bearing = 2000 * high_torque / (shaft * (key["height"] - key["shaft_depth"]) * x["key_pressure"])
    length = next((n for n in KEY_LENGTHS if at_most(max(bearing + key["width"], key["shortest"]), n)), 400)
    flange, hub = up(circle + room + 4), 2 * up(max(0.85 * shaft, shaft / 2 + 6))
    hub_length = max(length + overhang + 4, delta + 12)
    sizes = {"flange_diameter": flange, "hub_diameter": hub, "key_length": length, "hub_length": hub_length}
    checks = {
        "neighbours_fit": at_most(room + 2, circle * sin(pi / x["rope_count"])),
        "hub_room": at_most(hub + 4, circle - room),
        "keys": at_most(bearing, 1.3 * shaft),
    }
    holes = x["rope_count"] * ring(x["pin_diameter"], 0, delta)
    return sizes, checks, ring(flange, shaft, delta) - holes + ring(hub, shaft, hub_length - delta), key


def solve(inputs, method):
    x = {**DEFAULTS, "driven_shaft": inputs["driving_shaft"], **inputs}
    z, d, d_r, S = x["rope_count"], x["pin_diameter"], x["rope_diameter"], x["safety_factor"]
    D_o, D_i, xi = x["outer_diameter"], x["inner_diameter"], radians(x["offset_angle"])
    d_w, D, n = x["wire_diameter"], x["mean_diameter"], x["active_coils"]
    mu, u, d_s = x["rope_friction"], x["friction_spread"], x.get("sleeve_diameter", up(d + 2 * d_r))
    require(8 <= x["driving_shaft"] <= 200, "driving_shaft")
    require(d in THREADS and at_most(1.2 * d_r, d), "pin_diameter")
    require(x.get("head_length", d_r) > d_r / 2, "head_length")
    require(d_s < D_i and 0 < D_o - D_i < 2 * d_s, "inner_diameter")
    require(xi < 2 * pi / z, "offset_angle")
    require(d_w < D, "mean_diameter")

    omega = x["speed_margin"] * x["speed"] * pi / 30
    T_n = x["nominal_torque"] if "nominal_torque" in x else 30000 * x["power"] / (pi * x["speed"])
    T = x["trip_margin"] * T_n
    rope = rect(D_i / 2, xi) - D_o / 2
    L, h = abs(rope), D_o / 2 * rope.imag / abs(rope)
    F_r = 1000 * T / (z * h)
    F, least, most = (F_r / (2 * each) for each in (x.get("measured_friction", mu), mu * (1 + u), mu * (1 - u)))

    bolt = THREADS[d]
    clamp = pin.stresses({**x, "torsion_relieved": False}, "refined", 1.5 * most, d)
    load = S * 1.5 * most / (sqrt(d**2 - d_r**2) * x["pin_yield"])
    e_req = max(sqrt(3 * d_r * load), 1.5 * sqrt(3) * load) + d_r / 2
    e, delta = x.get("head_length", up(max(1.5 * d_r, e_req))), x.get("flange_thickness", max(6, up(2 * d / 3)))
    l, gap = 2 * e + 2, 2 * e + 4

    c, solid = 81500 * d_w**4 / (8 * D**3 * n), (n + 2) * d_w
    L_0 = x.get("free_length", up(solid + n * (0.0015 * D**2 / d_w + 0.1 * d_w) + most / c))
    require(most / c < L_0, "free_length")
    coil = spring.solve({**x, "free_length": L_0, "deflection": most / c, "rod_diameter": d}, method)[method]
    m_c, disc, t = coil.results["spring_mass"], up(D + d_w), max(2, up(d / 4))

    L_p = up(l + delta + L_0 + t + bolt["nut_height"])
    nut_heights = bolt["nut_height"] + bolt["thin_nut_height"]
    L_q = up(l + delta + bolt["washer_thickness"] + nut_heights + 2 * bolt["pitch"])
    nuts = DENSITY * (sqrt(3) / 2 * bolt["nut_across_flats"] ** 2 - pi * d**2 / 4) * nut_heights
    m = ring(d, 0, L_p) + ring(disc, d, t) + nuts
    overhang = up(max(0, delta + L_p - x["free_space"])) if "free_space" in x else 0

    a = (L_p - l - delta) / 2
    thrown = {
        "sleeve_diameter": d_s,
        "sleeve_length": l,
        "flange_thickness": 2,
        "moving_mass": m,
        "spring_mass": m_c,
        "spring_rate": c,
        "spring_deflection": least / c,
        "guide_friction": x["guide_friction"] * (1 + 2 * a / delta) * (m + m_c) / (m + m_c / 3),
    }
    trip = clutch.Clutch({**x, **thrown}, "refined")
    W = (m + m_c) * (g + omega**2 * trip.D_1 / 2)
    shank = 4 * most / (pi * d**2) + 32 * (W * a + F_r * (e + 2)) / (pi * d**3)

    socket, shafts = max(1.5 * bolt["nut_across_flats"], d_s), (x["driving_shaft"], x["driven_shaft"])
    one, checks_1, m_1, _ = half(x, shafts[0], 1000 * trip.D_1, max(disc, socket), T * (1 + u), delta, overhang)
    two, checks_2, m_2, key = half(x, shafts[1], 1000 * trip.D_2, socket, T * (1 + u), delta, 0)
    d_p = max(max(shafts) + 12, up(abs(complex(shafts[1] + 2 * key["hub_depth"], key["width"])) + 3))
    diameter = max(one["flange_diameter"], two["flange_diameter"])
    length = gap + max(one["hub_length"], L_p - l) + max(two["hub_length"], L_q - l)
    fixed = ring(d, 0, L_q) + nuts + ring(bolt["washer_outside"], d, bolt["washer_thickness"]) + 2 * ring(d_s, d, l)
    pilot = ring(d_p, shafts[1], gap - 1) + ring(d_p + 12, d_p, gap - 1)
    results = {
        "nominal_torque": T_n,
        "trip_torque": T,
        "trip_torque_low": T * (1 - u),
        "trip_torque_high": T * (1 + u),
        "rope_pull": F_r,
        "spring_force": F,
        "least_spring_force": least,
        "most_spring_force": most,
        "trip_thrust": z * most,
        "fixed_clamp_force": 1.5 * most,
        "wrench_torque": clamp["thread_torque"] + 0.63 * d * x["thread_friction"] * 1.5 * most / 1000,
        "pin_stress": clamp["equivalent_stress"],
        "shank_stress": shank,
        "head_length": e,
        "sleeve_diameter": d_s,
        "sleeve_length": l,
        "flange_gap": gap,
        "flange_thickness": delta,
        "rope_cut_length": L + d_s,
        "rope_gap": rope_gap(D_o, D_i, xi, z, d_s, d_r),
        "spring_rate": c,
        "spring_mass": m_c,
        "free_length": L_0,
        "disc_diameter": disc,
        "disc_thickness": t,
        "set_length": L_0 - F / c if at_most(solid, L_0 - F / c) else None,
        "torque_per_turn": T * bolt["pitch"] * c / F,
        "ejection_energy": most**2 / (2000 * c),
        "driving_pin_length": L_p,
        "driven_pin_length": L_q,
        "moving_mass": m,
        "ejection_space": delta + L_p,
        "hub_overhang": overhang,
        "limit_speed": trip.limit_speed(xi) * 30 / pi,
        "pilot_diameter": d_p,
        **{f"{name}_{key}": size for name, sizes in (("driving", one), ("driven", two)) for key, size in sizes.items()},
        "overall_diameter": diameter,
        "overall_length": length,
        "rim_speed": omega * diameter / 2000,
        "mass": m_1 + m_2 + pilot + z * (m + m_c + fixed),
    }
    sleeves_clear = xi + trip.lam < 2 * pi / z and at_most(d_s, D_i * sin(pi / z))
    checks = {
        "assembly": sleeves_clear and at_most(d_s + 2 * d_r, L),
        "rope_clearance": at_most(1, results["rope_gap"]),
        "sleeve_wall": at_most(d + d_r, d_s),
        **{key: checks_1[key] and checks_2[key] for key in checks_1},
        "pilot_room": at_most(d_p + 16, min(D_i - d_s, 2 * h - d_r)),
        "torque_falls": at_most(cos(xi), D_i / D_o),
        "rope_strength": at_most(5 * F_r * (1 + u), x["breaking_force_factor"] * d_r**2 * x["rope_grade"]),
        "rope_intact": at_most(S * 1.5 * most, 0.2 * pi * x["fill_factor"] * d_r**2 * x["rope_grade"]),
        "slot_section": at_most(S * results["pin_stress"], x["pin_yield"]),
        "head_section": at_most(e_req, e),
        "pin_shank": at_most(S * shank, x["pin_yield"]),
        **coil.checks,
        "spring_stroke": at_most(l + 2, least / c),
        "release_in_time": trip.releases(xi, omega, slack=1e-9),
        "rim_speed": at_most(results["rim_speed"], 50),
    }
    if "max_diameter" in x:
        checks["fits_diameter"] = at_most(diameter, x["max_diameter"])
    if "max_length" in x:
        checks["fits_length"] = at_most(length, x["max_length"])
    if "free_space" in x:
        on_shaft = one["hub_length"] - overhang
        checks["ejection_room"] = at_most(overhang, 2 * shafts[0]) and at_most(on_shaft, x["free_space"])
    if "measured_friction" in x:
        checks["within_band"] = at_most(abs(x["measured_friction"] - mu), mu * u)
    notes = {
        **dict.fromkeys(("needs_guard", "one_direction", "no_misalignment", "calibrate"), True),
        "balance": not at_most(results["rim_speed"], 30),
        "thin_flange": delta < max(6, up(2 * d / 3)),
        "short_thread": L_p < l + delta + L_0 - least / c + t + nut_heights,
        "no_set_length": results["set_length"] is None,
    }
    return {method: Answer(results, checks, {code for code, applies in notes.items() if applies})}
