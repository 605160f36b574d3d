"""The clutch's refined limit speed against a time simulation of its trip, from the pins' coordinates."""

import cmath
import math

from scipy.integrate import solve_ivp

from ropedesk.mechanisms.registry import MECHANISMS
from tests.designs import SCALE, random_solutions
from tests.validation.agreement import Agreement


def ending(function, direction):
    function.terminal, function.direction = True, direction
    return function


def releases(x, omega):
    """Whether the pin is clear before its sleeve strikes the next one, once the driven half has stalled."""
    outer_drives = x["driving_half"] == "outer"
    driving, driven = (x[key] / 2000 for key in ("outer_diameter", "inner_diameter")[:: 1 if outer_drives else -1])
    sleeve, stroke = x["sleeve_diameter"] / 1000, (x["sleeve_length"] + x["flange_thickness"]) / 1000
    start, spacing = math.radians(x["offset_angle"]), 2 * math.pi / x["rope_count"]
    mass, rate = x["moving_mass"] + x["spring_mass"] / 3, 1000 * x["spring_rate"]
    friction = x["guide_friction"] * (x.get("tilt_factor") or 1) * mass * (9.81 + omega**2 * driving)

    def distance(time, stalled_pin):
        return abs(cmath.rect(driving, start + omega * time) - cmath.rect(driven, stalled_pin))

    def moving(time, state):
        return state[1], (rate * (x["spring_deflection"] / 1000 - state[0]) - friction) / mass

    impact = ending(lambda time, state: distance(time, spacing) - sleeve, -1)
    rope_out = ending(lambda time, state: distance(time, 0) - distance(0, 0) - sleeve, 1)
    end = (spacing - start) / omega
    clamped = solve_ivp(lambda time, state: [0], (0, end), [0], events=(rope_out, impact), first_step=end)
    if not clamped.t_events[0].size or moving(0, (0, 0))[1] <= 0:
        return False
    stopped = ending(lambda time, state: state[1], -1)
    options = {"events": (stopped, impact), "method": "DOP853", "rtol": 1e-10, "atol": 1e-13}
    thrown = solve_ivp(moving, (clamped.t[-1], end), [0, 0], **options)
    return thrown.y[0, -1] >= stroke


def test_limit_speed():
    solutions = [
        solution
        for solution in random_solutions(MECHANISMS["clutch"], 400)
        if solution.strict.results["limit_speed"] and solution.strict.checks["assembly"]
    ][: 25 * SCALE]
    agreement, stalled = Agreement("clutch against solve_ivp"), set()
    for solution in solutions:
        ours = solution.strict.results["limit_speed"] * math.pi / 30
        low, high = 0.99 * ours, 1.02 * ours
        assert releases(solution.inputs, low) and not releases(solution.inputs, high), solution.given
        while high - low > 1e-8 * low:
            middle = (low + high) / 2
            low, high = (middle, high) if releases(solution.inputs, middle) else (low, middle)
        agreement.check("limit_speed", ours, low, 1e-6, design=solution.given)
        faster = solution.changed({"speed": 1.001 * solution.strict.results["limit_speed"]})
        stalled.add(faster.strict.results["ejection_time"] is None)
    assert stalled == {True, False}, "both the impact and the friction should set the limit somewhere"
    agreement.report(len(solutions))
