"""The coupling's release against simulations in time, on random designs that pass.

The first simulation makes the calculation's own assumptions, and must find its limit speed. The second drops them:
the spring is a chain of masses, and the friction follows the true moment of every part as the pin moves out.
"""

import cmath
import math

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from tests.designs import SCALE
from tests.passing_couplings import passing_couplings
from tests.validation.agreement import Agreement
from tests.validation.test_clutch_simulation import ending

DENSITY, LINKS = 7850, 6


class Trip:
    """In SI, from the sizes alone, with the nuts set for the highest friction and the driven half stopped dead."""

    def __init__(self, solution):
        x, found = solution.inputs, solution.chosen.values
        self.mm = mm = {key: value / 1000 for key, value in (x | found).items() if isinstance(value, float)}
        self.radius, other = (mm[f"{half}_diameter"] / 2 for half in ("outer", "inner"))
        if x["driving_half"] == "inner":
            self.radius, other = other, self.radius
        start, spacing = math.radians(x["offset_angle"]), math.tau / x["rope_count"]

        def distance(turned, stalled_pin):
            return abs(cmath.rect(self.radius, start + turned) - cmath.rect(other, stalled_pin))

        strikes = brentq(lambda angle: distance(angle, spacing) - mm["sleeve_diameter"], 0, spacing - start)
        rope_out = brentq(lambda angle: distance(angle, 0) - distance(0, 0) - mm["sleeve_diameter"], 0, strikes)
        self.angle = strikes - rope_out

        wire, coil, coils = mm["wire_diameter"], mm["mean_diameter"], x["active_coils"]
        self.rate = 81.5e9 * wire**4 / (8 * coil**3 * coils)
        self.coil_mass = DENSITY * math.pi / 4 * wire**2 * math.pi * coil
        self.active_mass, self.spring_mass = self.coil_mass * coils, self.coil_mass * (coils + 2)
        self.bar_mass = DENSITY * math.pi / 4 * mm["pin_diameter"] ** 2 * mm["driving_pin_length"]
        self.mass, self.friction = found["moving_mass"], x["guide_friction"]
        pin, driven = cmath.rect(self.radius, start), other
        arm = abs((pin.conjugate() * (driven - pin)).imag) / abs(driven - pin)
        grip = 2 * x["rope_friction"] * (1 + x["friction_spread"])
        self.deflection = found["trip_torque"] / (x["rope_count"] * arm * grip * self.rate)

    def as_assumed(self, omega):
        """Whether the pin is 2 mm into its flange before the impact."""
        mm = self.mm
        overhang = (mm["driving_pin_length"] - mm["sleeve_length"] - mm["flange_thickness"]) / 2
        load = (self.mass + self.spring_mass) * (9.81 + omega**2 * self.radius)
        drag = self.friction * load * (1 + 2 * overhang / mm["flange_thickness"])

        def moving(time, state):
            return state[1], (self.rate * (self.deflection - state[0]) - drag) / (self.mass + self.spring_mass / 3)

        if moving(0, (0, 0))[1] <= 0:
            return False
        stopped = ending(lambda time, state: state[1], -1)
        run = solve_ivp(moving, (0, self.angle / omega), [0, 0], "DOP853", events=stopped, rtol=1e-10, atol=1e-13)
        return run.y[0, -1] >= mm["sleeve_length"] + 0.002

    def in_detail(self, omega):
        """Whether the pin has left its sleeve before the impact. The spring's whole weight rests on the pin."""
        mm, field = self.mm, 9.81 + omega**2 * self.radius
        fitted, flange = mm["free_length"] - self.deflection, mm["flange_thickness"]
        nuts = fitted + mm["disc_thickness"] + (mm["nut_height"] + mm["thin_nut_height"]) / 2
        bar = mm["driving_pin_length"] / 2 - mm["sleeve_length"] - flange
        masses = np.full(LINKS, self.active_mass / LINKS)
        masses[-1] = masses[-1] / 2 + self.coil_mass + self.mass
        step = min(0.1 * math.sqrt(masses.min() / (LINKS * self.rate)), self.angle / omega / 200)
        moved, speed = np.zeros(LINKS + 1), np.zeros(LINKS)
        for _ in range(min(int(self.angle / omega / step), 20_000)):
            out = moved[-1]
            moment = field * (
                self.bar_mass * (bar + out)
                + (self.mass - self.bar_mass) * (nuts + out)
                + self.spring_mass * (fitted + out) / 2
            )
            weight = field * (self.mass + self.spring_mass)
            drag = self.friction * (abs(weight + moment / flange) + abs(moment / flange))
            pushes = self.rate * np.maximum(self.deflection - LINKS * np.diff(moved), 0)
            speed += step * (pushes - np.append(pushes[1:], drag)) / masses
            speed[-1] = max(speed[-1], 0)
            moved[1:] += step * speed
            if moved[-1] >= mm["sleeve_length"]:
                return True
        return False


def highest(releases, low, high, tolerance):
    while high - low > tolerance * low:
        middle = (low + high) / 2
        low, high = (middle, high) if releases(middle) else (low, middle)
    return low


def limit_of(solution):
    return solution.value("limit_speed") * math.pi / 30


def test_limit_speed():
    agreement, solutions = Agreement("coupling against solve_ivp"), passing_couplings(20 * SCALE)
    for solution in solutions:
        ours, trip = limit_of(solution), Trip(solution)
        assert trip.as_assumed(0.99 * ours) and not trip.as_assumed(1.02 * ours), solution.given
        simulated = highest(trip.as_assumed, 0.99 * ours, 1.02 * ours, 1e-8)
        agreement.check("limit_speed", ours, simulated, 1e-6, design=solution.given)
    agreement.report(len(solutions))


def test_a_passing_design_releases_at_its_speed_without_the_assumptions():
    ratios = []
    for solution in passing_couplings(20 * SCALE):
        ours, trip = limit_of(solution), Trip(solution)
        assert trip.in_detail(solution.number("speed") * math.pi / 30), solution.given
        ratios.append(highest(trip.in_detail, 0.5 * ours, 4 * ours, 0.01) / ours)
    assert min(ratios) > 1 / 1.2, "the usual speed margin must cover what the assumptions miss"
    assert 1 < np.median(ratios) < 1.2
    print(f"\ndetailed limit speed over ours, {len(ratios)} designs:", np.percentile(ratios, (0, 50, 100)).round(2))
