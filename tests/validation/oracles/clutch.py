"""The clutch, in SI inside: both limits by searching condition (1) itself, with no closed form."""

from cmath import rect
from math import acos, cos, degrees, inf, pi, radians, sin, sqrt

from tests.validation.oracles import pin
from tests.validation.oracles.common import Answer, at_most, between, g, require, some_of, spread

DEFAULTS = {
    "driving_half": "outer",
    "sleeve_mass": 0,
    "spring_mass": 0,
    "guide_friction": 0.15,
    "ejection_law": "uniform",
    "rope_friction": 0.15,
    "trip_margin": 1.25,
    "rope_grade": 1770,
    "pin_yield": 900,
}


def design(rng):
    """Few designs from the whole range can be built, so every other one is near the paper's prototype."""
    x = anywhere(rng)
    if rng.random() < 0.5:
        prototype = {"outer_diameter": 145, "inner_diameter": 115, "sleeve_diameter": 22, "sleeve_length": 16}
        prototype |= {"flange_thickness": 8, "offset_angle": 24, "moving_mass": 0.1, "spring_rate": 30, "speed": 700}
        x = {key: value * rng.uniform(0.88, 1.12) for key, value in prototype.items()}
        x |= {"rope_count": rng.randint(3, 6), **some_of(rng, driving_half="inner", nominal_torque=40)}
    return x


def anywhere(rng):
    z, D_i = rng.choice((2, 2, 3, 3, 4, 5, 6, 24, rng.randint(2, 24))), spread(rng, 20, 1000)
    d_s = D_i * rng.choice((spread(rng, 0.02, 1), rng.uniform(0.05, 0.8) / z, rng.uniform(0.3, 0.8) / z))
    l, delta, m = spread(rng, 2, 80), spread(rng, 2, 30), spread(rng, 0.005, 5)
    return {
        "rope_count": z,
        "outer_diameter": D_i + 2 * d_s * rng.choice((1, rng.uniform(-0.1, 2), *(rng.random() for _ in range(6)))),
        "inner_diameter": D_i,
        "sleeve_diameter": d_s,
        "sleeve_length": l,
        "flange_thickness": delta,
        "offset_angle": 360 / z * rng.choice((between(rng, 0.001, 1), rng.uniform(0.2, 0.6))),
        "moving_mass": m,
        "spring_rate": m * spread(rng, 0.01, 3000),
        "speed": rng.choice((spread(rng, 5, 5000),) * 19 + (spread(rng, 5000, 50000),)),
        **some_of(
            rng,
            driving_half="inner",
            sleeve_mass=m * between(rng, 0, 2),
            spring_deflection=(l + delta) * rng.choice((1, spread(rng, 0.4, 4))),
            spring_mass=m * between(rng, 0, 2),
            guide_friction=between(rng, 0, 1),
            ejection_law="harmonic",
            rope_friction=between(rng, 0.01, 1),
            nominal_torque=spread(rng, 0.1, 1000),
            trip_margin=between(rng, 1, 5),
        ),
        **(hardware(rng, D_i, d_s) if rng.random() < 0.4 else {}),
    }


def hardware(rng, D_i, d_s):
    return some_of(
        rng,
        rope_diameter=d_s * rng.uniform(0.05, 0.48),
        rope_grade=between(rng, 500, 3000),
        pin_diameter=d_s * rng.uniform(0.35, 0.9),
        pin_yield=spread(rng, 100, 2500),
        spring_diameter=d_s * spread(rng, 0.5, 3),
        hub_diameter=D_i * spread(rng, 0.05, 1),
        tilt_factor=spread(rng, 1, 10),
        max_trip_torque=spread(rng, 1, 3000),
    )


def least_distance(x):
    """From the first rope to the centre of every other sleeve, with the plane's points as complex numbers."""
    z, xi = x["rope_count"], radians(x["offset_angle"])
    outer = [rect(x["outer_diameter"] / 2, 2 * pi * n / z) for n in range(z)]
    inner = [rect(x["inner_diameter"] / 2, 2 * pi * n / z + xi) for n in range(z)]
    start, span = outer[0], inner[0] - outer[0]
    return min(abs(start + span * min(1, max(0, ((p - start) / span).real)) - p) for p in (*outer[1:], *inner[1:]))


def parts(x, clutch, force, torque):
    """What "Can it be built?" adds, in mm."""
    d_s, D_1, D_2 = x["sleeve_diameter"], 1000 * clutch.D_1, 1000 * clutch.D_2
    d_r, w, shaft = x.get("rope_diameter", d_s / 5), sqrt(force / 100), (16_000 * torque / (100 * pi)) ** (1 / 3)
    d = x.get("pin_diameter", d_s - d_r)
    D_sp, hub = x.get("spring_diameter", max(5 * w, 1.05 * d + 2 * w)), x.get("hub_diameter", 1.6 * shaft)
    stress = pin.stresses({**pin.DEFAULTS, "rope_diameter": d_r}, "refined", force, d)["equivalent_stress"]
    gap = least_distance(x) - (d_s + d_r) / 2
    over_pin = at_most(d + 2 * w, D_sp) or not {"spring_diameter", "pin_diameter"} <= x.keys()
    checks = {
        "rope_clearance": gap >= 0,
        "sleeve_wall": at_most(d + d_r, d_s) and x.get("rope_diameter", 0) <= x["sleeve_length"],
        "springs_fit": at_most(D_sp, D_1 * sin(pi / x["rope_count"])) and over_pin,
        "hub_room": at_most(hub, min(D_1 - max(d_s, D_sp), D_2 - d_s)),
        "rope_intact": at_most(force, 0.8 * pi / 4 * 0.5 * d_r**2 * x["rope_grade"]),
        "slot_section": at_most(stress, x["pin_yield"]),
    }
    if "max_trip_torque" in x:
        checks["protects"] = at_most(torque, x["max_trip_torque"])
    rim = x["speed"] * pi / 30 * clutch.D_o / 2
    if rim > 50:
        checks["rim_holds"] = (3 + 0.3) / 4 * 7850 * rim**2 <= 1e9
    too_light = x["moving_mass"] < 7850e-6 * pi / 4 * d**2 * clutch.s
    notes = {
        "guess_misfits": (too_light and "pin_diameter" not in x)
        or ("rope_diameter" not in x and d_r > x["sleeve_length"]),
        "odd_pin": d < 3 or 1000 * clutch.s > 20 * d,
        "needs_guard": True,
        "one_direction": True,
        "trips_high": "max_trip_torque" not in x and torque > 2 * x["trip_margin"] * x.get("nominal_torque", inf),
        "lever_arm_grows": cos(radians(x["offset_angle"])) > clutch.D_i / clutch.D_o,
        "fast_rim": rim > 50,
        "lighter_than_pin": "pin_diameter" in x and too_light,
        "thin_hub": hub < shaft,
    }
    return {"rope_gap": gap, "pin_stress": stress, "ejection_energy": force * clutch.Delta / 2}, checks, notes


def last_true(holds, low, high):
    for _ in range(64):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


class Clutch:
    def __init__(self, x, method):
        self.x, self.method = x, method
        self.D_o, self.D_i, self.d_s = (x[f"{part}_diameter"] / 1000 for part in ("outer", "inner", "sleeve"))
        self.D_1, self.D_2 = (self.D_o, self.D_i) if x["driving_half"] == "outer" else (self.D_i, self.D_o)
        self.s = (x["sleeve_length"] + x["flange_thickness"]) / 1000
        self.Delta = x["spring_deflection"] / 1000 if "spring_deflection" in x else self.s
        self.c, self.spacing = 1000 * x["spring_rate"], 2 * pi / x["rope_count"]
        self.sleeves_pass = at_most(self.d_s, (self.D_o - self.D_i) / 2)
        self.lam = 0 if self.sleeves_pass else self.X(self.d_s)

    def L(self, angle):
        return sqrt(self.D_o**2 + self.D_i**2 - 2 * self.D_o * self.D_i * cos(angle)) / 2

    def X(self, length):
        return acos(max(-1, min(1, (self.D_o**2 + self.D_i**2 - 4 * length**2) / (2 * self.D_o * self.D_i))))

    def withdrawal(self, xi):
        if self.method == "published":
            return self.d_s * self.D_2 * sin(xi) / (self.D_1 * self.L(xi))
        parted = self.L(xi) + self.d_s
        return self.X(parted) - xi if at_most(parted, (self.D_o + self.D_i) / 2) else None

    def ejection(self, omega):
        x, m, f = self.x, self.x["moving_mass"], self.x["guide_friction"]
        if self.method == "published":
            lost = 2 * g * f * (x["sleeve_mass"] * x["sleeve_length"] + m * x["flange_thickness"]) / 1000
            square = (self.c * self.Delta**2 - lost) / m
            return self.s / sqrt(square) * (pi / 2 if x["ejection_law"] == "harmonic" else 1) if square > 0 else None
        m += x["spring_mass"] / 3
        net = self.Delta - f * m * (g + omega**2 * self.D_1 / 2) / self.c
        if not (at_most(self.s, self.Delta) and at_most(self.s, 2 * net)):
            return None
        return sqrt(m / self.c) * acos(max(-1, 1 - self.s / net))

    def releases(self, xi, omega, slack=0):
        phi_w, t_e = self.withdrawal(xi), self.ejection(omega)
        if phi_w is None or t_e is None:
            return False
        return self.sleeves_pass or phi_w + omega * t_e <= (self.spacing - xi - self.lam) * (1 + slack)

    def limit_speed(self, xi):
        return last_true(lambda omega: self.releases(xi, omega), 0, 1e6)

    def max_offset(self, omega):
        """Scanned from the top, so that it would find a second stretch of passing offsets."""
        step = (self.spacing - self.lam) / 200
        for xi in (self.lam + n * step for n in range(199, -1, -1)):
            if step > 0 and self.releases(xi, omega):
                return last_true(lambda angle: self.releases(angle, omega), xi, xi + step)
        return None


def scaled(value, factor):
    return None if value is None else value * factor


def by_method(x, method):
    clutch, z = Clutch(x, method), x["rope_count"]
    xi, omega = radians(x["offset_angle"]), x["speed"] * pi / 30
    phi_w, t_e, collide = clutch.withdrawal(xi), clutch.ejection(omega), not clutch.sleeves_pass
    phi_i = clutch.spacing - xi - clutch.lam if collide else None
    force = clutch.c * clutch.Delta
    torque = z * clutch.D_o * clutch.D_i * sin(xi) / (4 * clutch.L(xi)) * 2 * x["rope_friction"] * force
    results = {
        "rope_length": 1000 * clutch.L(xi),
        "impact_angle": scaled(phi_i, 180 / pi),
        "withdrawal_angle": scaled(phi_w, 180 / pi),
        "impact_time": scaled(phi_i, 1000 / omega),
        "withdrawal_time": scaled(phi_w, 1000 / omega),
        "ejection_time": scaled(t_e, 1000),
        "available_time": 1000 * (phi_i - phi_w) / omega if collide and phi_w is not None else None,
        "limit_speed": clutch.limit_speed(xi) * 30 / pi if collide else None,
        "min_offset_angle": degrees(clutch.lam),
        "max_offset_angle": scaled(clutch.max_offset(omega), 180 / pi) if collide else None,
        "spring_force": force,
        "trip_torque": torque,
    }
    room = at_most(clutch.d_s, clutch.L(xi)) and at_most(clutch.d_s, clutch.D_i * sin(pi / z))
    checks = {
        "assembly": room and (phi_i is None or phi_i > 0),
        "spring_stroke": at_most(clutch.s, clutch.Delta),
        "release_in_time": clutch.releases(xi, omega, slack=1e-9),
    }
    if "nominal_torque" in x:
        checks["trip_torque"] = at_most(x["trip_margin"] * x["nominal_torque"], torque)
    notes = {
        "trip_torque_estimate": True,
        "sleeves_pass": not collide,
        "rope_never_leaves": phi_w is None,
        f"no_ejection_{method}": t_e is None,
        f"no_offset_{method}": collide and results["max_offset_angle"] is None,
        "spring_mass_not_counted": method == "refined" and x["spring_mass"] == 0,
    }
    for found, more in zip((results, checks, notes), parts(x, clutch, force, torque), strict=True):
        found.update(more)
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    x["guide_friction"] *= x.get("tilt_factor", 1)
    require(x["inner_diameter"] < x["outer_diameter"], "inner_diameter")
    require(x["sleeve_diameter"] < x["inner_diameter"], "sleeve_diameter")
    require(x["offset_angle"] < 360 / x["rope_count"], "offset_angle")
    rope = x.get("rope_diameter", x["sleeve_diameter"] / 5)
    require(at_most(rope, x["sleeve_diameter"] / 2.2), "rope_diameter")
    require(at_most(1.2 * rope, x.get("pin_diameter", 1e9)), "pin_diameter")
    return {name: by_method(x, name) for name in ("published", "refined")}
