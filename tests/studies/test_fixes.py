import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Role
from ropedesk.calc.display import displaying
from ropedesk.studies.fixes import find_fixes
from ropedesk.studies.sections import fix_section
from tests.cases import starter

FAILING = {
    "pin": {},
    "clutch": {"offset_angle": 26},
    "gripper": {"rated_force": 300},
    "screw_drive": {"press_force": 150},
    "spring": {"free_length": 60},
}


def offered(solution):
    return {fix.input.key: fix.value for fix in find_fixes(solution)}


@pytest.mark.parametrize("key", FAILING)
def test_each_fix_passes_and_design_comes_before_duty_and_no_assumption_is_touched(key):
    fixes = find_fixes(starter(key, **FAILING[key]))
    roles = [fix.input.role for fix in fixes]
    assert roles[0] is Role.DESIGN
    assert roles == [Role.DESIGN] * roles.count(Role.DESIGN) + [Role.DUTY] * roles.count(Role.DUTY)
    for fix in fixes:
        assert starter(key, **{**FAILING[key], fix.input.key: fix.value}).verdict is Verdict.PASS


def test_the_pin_is_offered_the_next_standard_thread():
    first = find_fixes(starter("pin"))[0]
    assert (first.input.key, first.value, first.pick.name) == ("pin_diameter", 30, "M30")


def test_a_drastic_change_is_offered_only_when_there_is_no_other():
    assert list(offered(starter("pin"))) == ["pin_diameter"]
    assert offered(starter("screw_drive", press_force=1))["press_force"] == 225


def test_values_are_round_and_just_inside_the_edge():
    fixes = offered(starter("clutch", offset_angle=26, spring_mass=None, nominal_torque=None))
    assert fixes["offset_angle"] == 22.5  # the edge is at 22.658°
    assert offered(starter("clutch", spring_deflection=20))["spring_deflection"] == 24


def test_values_are_round_in_the_units_shown():
    with displaying(units="us"):
        assert offered(starter("gripper", rated_force=100))["rated_force"] == pytest.approx(80 * 4.4482216152605)


def test_counts_and_choices_are_offered():
    assert offered(starter("clutch", rope_count=6))["rope_count"] == 5
    assert offered(starter("spring", wire_grade="SM", free_length=73))["wire_grade"] == "SH"


def test_a_passing_design_needs_none_and_a_hopeless_one_names_its_checks():
    assert find_fixes(starter("clutch")) == []
    hopeless = starter("screw_drive", press_force=1, roller_diameter=500, axial_load=900)
    (words,) = fix_section(hopeless, find_fixes(hopeless)).paragraphs
    assert "No change of one input" in words
    assert "Rollers fit" in words
