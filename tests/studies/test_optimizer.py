import math
from dataclasses import replace

import numpy as np
import pytest

from ropedesk.base.errors import UserError
from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.studies.optimizer import goal_value, optimize, pose, pose_goal
from ropedesk.studies.orderable import orderable_values
from ropedesk.studies.sections import optimum_section
from ropedesk.studies.spans import Span
from tests.cases import starter

GOALS = [(key, goal) for key, mechanism in MECHANISMS.items() for goal in mechanism.goals]


def best(solution, target, maximize, **bounds):
    spans = [Span(solution.mechanism.input(key), *ends) for key, ends in bounds.items()]
    return optimize(solution, pose(solution.mechanism, spans, target, maximize))


@pytest.mark.parametrize(("key", "goal"), GOALS, ids=[goal.title.english for _, goal in GOALS])
def test_a_ready_made_goal_passes_and_matches_a_dense_grid(key, goal):
    solution = starter(key)
    problem = pose_goal(solution, goal)
    optimum = optimize(solution, problem)
    assert starter(key, **optimum.values).verdict is Verdict.PASS
    assert all(span.low <= optimum.values[span.key] <= span.high for span in problem.spans)
    count = min(5000, int(400_000 ** (1 / len(problem.spans))))
    axes = np.meshgrid(*(span.spaced(count) for span in problem.spans), sparse=True)
    grid = dict(zip(optimum.values, axes, strict=True))
    solved = solution.vary(grid, (goal.target,))
    values = grid.get(goal.target, solved.methods[solved.strict].results.get(goal.target))
    values = np.broadcast_to(values, solved.valid.shape)[solved.verdict == Verdict.PASS]
    found = goal_value(optimum.solution, problem)
    assert found >= 0.998 * np.nanmax(values) if goal.maximize else found <= 1.002 * np.nanmin(values)


def test_the_answer_is_short_whole_where_it_must_be_and_repeatable():
    bounds = {"rope_count": (2, 9.5), "offset_angle": (0, 90), "inner_diameter": (100, 140)}
    first, second = (best(starter("clutch"), "limit_speed", True, **bounds).values for _ in range(2))
    assert first == second
    assert first["rope_count"].is_integer()
    assert all(len(repr(value)) <= 7 for value in first.values())


def test_the_largest_offset_of_the_prototype():
    prototype = starter("clutch", spring_mass=None)
    assert 22.63 <= best(prototype, "offset_angle", True, offset_angle=(1, 70)).values["offset_angle"] <= 22.658


@pytest.mark.parametrize("maximize", [True, False])
def test_a_design_with_no_limit_speed_is_never_ranked(maximize):
    solution = starter("clutch", nominal_torque=None)
    optimum = best(solution, "limit_speed", maximize, inner_diameter=(60, 140), offset_angle=(5, 40))
    assert optimum.solution.value("limit_speed") > 477
    assert optimum.unranked.chosen.results["limit_speed"] is None
    assert "not ranked" in optimum_section(solution, optimum).paragraphs[-1]


def test_where_no_passing_design_has_the_result_there_is_no_best():
    optimum = best(starter("clutch", nominal_torque=None), "limit_speed", True, inner_diameter=(70, 90))
    assert (optimum.solution, optimum.blocking) == (None, ())
    assert optimum.unranked.verdict is Verdict.PASS


def test_the_checks_that_block_are_named():
    assert best(starter("clutch"), "speed", True, speed=(3000, 4000)).blocking == ("release_in_time",)
    # Small offsets cannot be assembled, and larger ones are too late at this speed.
    squeezed = best(starter("clutch", speed=800, nominal_torque=None), "offset_angle", True, offset_angle=(5, 30))
    assert squeezed.blocking == ("assembly", "release_in_time")


def test_bounds_with_no_valid_design_say_why():
    solution = starter("clutch")
    optimum = best(solution, "limit_speed", True, inner_diameter=(150, 160))
    assert "Inner pin circle: Must be below the outer" in optimum_section(solution, optimum).paragraphs[0]


def test_equal_bounds_hold_an_input():
    assert best(starter("clutch"), "speed", True, speed=(400, 400), rope_count=(5, 5)).values["speed"] == 400


@pytest.mark.parametrize(("target", "words"), [("speed", "an input that is varied"), ("limit_sped", "limit_speed")])
def test_a_goal_must_be_a_result_or_a_varied_input(target, words):
    with pytest.raises(UserError, match=words):
        best(starter("clutch"), target, True, offset_angle=(10, 30))


def test_raising_from_the_progress_cancels():
    def cancel_half_way(share):
        if share > 0.5:
            raise InterruptedError

    solution = starter("clutch")
    with pytest.raises(InterruptedError):
        optimize(solution, pose_goal(solution, solution.mechanism.goals[0]), cancel_half_way)


@pytest.mark.parametrize(("key", "goal"), GOALS, ids=[goal.title.english for _, goal in GOALS])
def test_a_standard_optimum_keeps_to_sizes_that_can_be_ordered_and_matches_a_grid_of_them(key, goal):
    solution = starter(key)
    problem = replace(pose_goal(solution, goal), standard=True)
    optimum = optimize(solution, problem)
    assert starter(key, **optimum.values).verdict is Verdict.PASS
    axes = []
    for span in problem.spans:
        sizes = orderable_values(span.input)
        assert optimum.values[span.key] in sizes
        sizes = sizes[(sizes >= span.low) & (sizes <= span.high)]
        axes.append(sizes[:: math.ceil(sizes.size / 200_000 ** (1 / len(problem.spans)))])
    grid = dict(zip(optimum.values, np.meshgrid(*axes, sparse=True), strict=True))
    solved = solution.vary(grid, (goal.target,))
    values = grid.get(goal.target, solved.methods[solved.strict].results.get(goal.target))
    values = np.broadcast_to(values, solved.valid.shape)[solved.passing]
    found = goal_value(optimum.solution, problem)
    assert not any(found < 0.998 * values if goal.maximize else found > 1.002 * values)


def test_the_weakest_standard_steel_is_one_that_is_listed_for_the_pins_size():
    inputs = {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 500, "pin_diameter": 24}
    pin = solve(MECHANISMS["pin"], inputs)
    spans = [Span(pin.mechanism.input("pin_yield"), 100, 2000)]
    optimum = optimize(pin, pose(pin.mechanism, spans, "pin_yield", False, standard=True))
    assert (optimum.values, optimum.solution.picks["pin_yield"].name[:4]) == ({"pin_yield": 940}, "10.9")


def test_bounds_without_a_standard_size_are_refused():
    pin = MECHANISMS["pin"]
    with pytest.raises(UserError, match="No size that can be ordered"):
        pose(pin, [Span(pin.input("pin_diameter"), 25, 26)], "pin_diameter", False, standard=True)
