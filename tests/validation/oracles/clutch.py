"""The clutch, in SI inside: both limits by searching condition (1) itself, with no closed form."""

from math import acos, cos, degrees, pi, radians, sin, sqrt

from tests.validation.oracles.common import Answer, at_most, between, g, require, some_of, spread

DEFAULTS = {
    "driving_half": "outer",
    "sleeve_mass": 0,
    "spring_mass": 0,
    "guide_friction": 0.15,
    "ejection_law": "uniform",
    "rope_friction": 0.15,
    "trip_margin": 1.25,
}


def design(rng):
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
        "speed": spread(rng, 5, 5000),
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
    }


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
    return Answer(results, checks, {code for code, applies in notes.items() if applies})


def solve(inputs, method):
    x = {**DEFAULTS, **inputs}
    require(x["inner_diameter"] < x["outer_diameter"], "inner_diameter")
    require(x["sleeve_diameter"] < x["inner_diameter"], "sleeve_diameter")
    require(x["offset_angle"] < 360 / x["rope_count"], "offset_angle")
    return {name: by_method(x, name) for name in ("published", "refined")}
