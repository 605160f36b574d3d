import itertools

import numpy as np
import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Role
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.studies.fixes import find_fixes
from ropedesk.studies.orderable import listed_rows, orderable_values
from ropedesk.studies.sections import fix_section
from tests.cases import each_mechanism, solve_case, starter

FAILING = {
    "pin": {"pin_diameter": 8},
    "clutch": {"offset_angle": 26},
    "gripper": {"rated_force": 300},
    "screw_drive": {"press_force": 150},
    "spring": {"free_length": 60},
    "coupling": {"speed": 540},
}


HOPELESS = {
    "wire_diameter": 1,
    "mean_diameter": 2,
    "active_coils": 900,
    "free_length": 50,
    "deflection": 49,
    "rod_diameter": 900,
    "tensile_strength": 1,
}
PIN = {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 500, "pin_diameter": 20}
PROTOTYPE = {
    "rope_count": 5,
    "outer_diameter": 145,
    "inner_diameter": 125,
    "sleeve_diameter": 24,
    "offset_angle": 26,
    "sleeve_length": 16,
    "flange_thickness": 8,
    "moving_mass": 0.112,
    "spring_rate": 31.25,
    "speed": "50 rad/s",
}


def solved(key, inputs, picks=None, **changes):
    return solve(MECHANISMS[key], {**inputs, **changes}, None, picks)


def offered(solution):
    return {c.input.key: c.value for fix in find_fixes(solution) if len(fix.changes) == 1 for c in fix.changes}


def steel(name, strength):
    rows = listed_rows(MECHANISMS["pin"].input("pin_yield"))
    return next(row for row in rows if row.name.startswith(name) and row.value == strength)


def assert_can_be_ordered(solution):
    fixes = find_fixes(solution)
    roles = [fix.role for fix in fixes]
    assert roles == [Role.DESIGN] * roles.count(Role.DESIGN) + [Role.DUTY] * roles.count(Role.DUTY)
    for fix in fixes:
        assert solve(solution.mechanism, {**solution.given, **fix.values}, solution.method).verdict is Verdict.PASS
        for change in fix.changes:
            assert change.input.role is not Role.ASSUMPTION
            if listed_rows(change.input):
                assert (change.pick in listed_rows(change.input), change.pick.value) == (True, change.value)
            elif change.input.is_number:
                assert len(f"{abs(change.value):f}".replace(".", "").strip("0")) <= 4
            if len(fix.changes) == 2:
                alone = solution.changed({change.input.key: change.value})
                assert not alone or alone.verdict is not Verdict.PASS or change.pick
    return fixes


@pytest.mark.parametrize("key", FAILING)
def test_each_fix_passes_and_design_comes_before_duty_and_no_assumption_is_touched(key):
    assert assert_can_be_ordered(starter(key, **FAILING[key]))[0].role is Role.DESIGN


@each_mechanism
def test_the_fixes_of_failing_worked_cases_can_be_ordered(mechanism):
    solutions = [solve_case(case) for case in mechanism.reference_cases()]
    failing = [solution for solution in solutions if solution.verdict is not Verdict.PASS]
    for solution in failing[:4]:
        assert_can_be_ordered(solution)


def test_the_pin_is_offered_the_next_standard_thread():
    (first,) = find_fixes(solved("pin", PIN))[0].changes
    assert (first.input.key, first.value, first.pick.name) == ("pin_diameter", 30, "M30")


def test_a_steel_is_named_and_has_its_strength_at_the_pins_size():
    # 42CrMo4 has 900 MPa up to 16 mm and 30CrNiMo8 from 40 mm, but at 24 mm neither has.
    pin = solved("pin", PIN, pin_diameter=24)
    assert 750 < pin.value("equivalent_stress", "refined") < 900
    (change,) = next(fix.changes for fix in find_fixes(pin) if "pin_yield" in fix.values)
    assert (change.value, change.pick.name.split()[0]) == (940, "10.9")


def test_a_picked_steel_weakens_with_the_thicker_pin_and_the_fix_says_so():
    pin = solved("pin", PIN, {"pin_yield": steel("42CrMo4", 900)}, pin_yield=900, pin_diameter=16)
    fix = find_fixes(pin)[0]
    assert fix.values == {"pin_diameter": 27, "pin_yield": 750}
    assert "900\N{NO-BREAK SPACE}MPa → 750" in fix_section(pin, [fix]).table[1][0]


def test_a_drastic_change_is_offered_only_when_there_is_no_other():
    assert "pin_yield" not in offered(solved("pin", PIN, pin_yield=100, pin_diameter=24))
    assert offered(starter("gripper", rated_force=1))["rated_force"] > 100


def test_values_are_round_and_just_inside_the_edge():
    assert offered(solved("clutch", PROTOTYPE))["offset_angle"] == 22.5  # the edge is at 22.658°
    assert offered(solved("clutch", PROTOTYPE, offset_angle=20, spring_deflection=20))["spring_deflection"] == 24


def test_values_are_round_in_the_units_shown():
    with displaying(units="us"):
        pounds = offered(starter("gripper", rated_force=100))["rated_force"] / 4.4482216152605
    assert pounds == pytest.approx(round(pounds))


def test_counts_and_choices_are_offered():
    assert offered(solved("clutch", PROTOTYPE, offset_angle=20, rope_count=6))["rope_count"] == 5
    assert offered(starter("spring", wire_grade="SM", free_length=73))["wire_grade"] == "SH"


def test_where_no_one_input_does_it_the_pair_is_the_smallest_of_all():
    spring = {"wire_diameter": 5, "mean_diameter": 41, "active_coils": 2.75, "free_length": 67, "deflection": 60}
    solution = solved("spring", spring)
    best = assert_can_be_ordered(solution)[0]
    assert len(best.changes) == 2
    smallest = np.inf
    for keys in itertools.combinations(("wire_diameter", "mean_diameter", "active_coils", "free_length"), 2):
        axes = [orderable_values(solution.mechanism.input(key)) for key in keys]
        near = [axis[(axis > spring[key] / 3) & (axis < spring[key] * 3)] for key, axis in zip(keys, axes, strict=True)]
        grid = dict(zip(keys, np.meshgrid(*near), strict=True))
        sizes = sum(abs(np.log(grid[key] / spring[key])) for key in keys)
        smallest = sizes[solution.vary(grid, ()).passing].min(initial=smallest)
    assert best.size == pytest.approx(smallest)


def test_a_pair_of_hardware_changes_comes_before_a_lighter_duty():
    spring = {"wire_diameter": 2, "mean_diameter": 30, "active_coils": 2, "free_length": 40, "deflection": 38}
    fixes = assert_can_be_ordered(solved("spring", spring))
    assert (fixes[0].role, fixes[-1].role) == (Role.DESIGN, Role.DUTY)


def test_a_passing_design_needs_none_and_a_hopeless_one_names_its_checks():
    assert find_fixes(starter("clutch")) == []
    hopeless = solved("spring", HOPELESS)
    (words,) = fix_section(hopeless, find_fixes(hopeless)).paragraphs
    assert "No change of one or two inputs" in words
    assert "Spring index" in words
