import math
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest

from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.released import released_inputs, released_results
from ropedesk.project.document import Baseline, Project, new_design
from ropedesk.project.file import dump_project, parse_project, read_project

SAMPLES = Path(__file__).parent / "samples"
OLD = read_project(SAMPLES / "format-1.ropedesk")
OLD_DESIGNS = {design.mechanism.key: design for design in OLD.designs}


def saved_format(*designs):
    return tomllib.loads(dump_project(Project(designs)))["format"]


def naming_input(design, key):
    """The design with this key in each place where an input's key can stand."""
    other = released_inputs(design.mechanism.key)[0]
    return [
        design.with_inputs({key: 1}),
        replace(design, tolerances={key: "1 %"}),
        replace(design, picks={key: Pick("Row", 1)}),
        replace(design, baseline=Baseline({**design.inputs, key: 1})),
        replace(design, baseline=Baseline(design.inputs, picks={key: Pick("Row", 1)})),
        design.with_study("map", {"x": key, "x_bounds": [1, 2], "y": other, "y_bounds": [1, 2]}),
        design.with_study("map", {"x": other, "x_bounds": [1, 2], "y": key, "y_bounds": [1, 2]}),
        design.with_study("optimize", {"maximize": other, "vary": {other: [1, 2], key: [1, 2]}}),
    ]


def test_the_format_1_sample_stays_format_1():
    assert saved_format(*OLD.designs) == 1


@pytest.mark.parametrize("name", OLD_DESIGNS)
def test_a_later_input_makes_format_2_wherever_it_stands(name):
    design = replace(OLD_DESIGNS[name], source="")
    for key in design.mechanism.input_by_key.keys() - released_inputs(name):
        assert [saved_format(changed) for changed in naming_input(design, key)] == [2] * 8, key
    assert [saved_format(changed) for changed in naming_input(design, "misspelt")] == [1] * 8


@pytest.mark.parametrize("name", OLD_DESIGNS)
def test_a_study_of_a_later_result_makes_format_2(name):
    design = replace(OLD_DESIGNS[name], source="")
    for key in design.mechanism.result_by_key:
        for kind, setting in (("map", "result"), ("optimize", "maximize"), ("optimize", "minimize")):
            assert saved_format(design.with_study(kind, {setting: key})) == (1 if key in released_results(name) else 2)


def test_a_later_mechanism_makes_format_2():
    assert saved_format(*OLD.designs, new_design(MECHANISMS["coupling"])) == 2


def test_a_format_2_file_opens_whole_and_saves_as_it_was():
    project = read_project(SAMPLES / "format-2.ropedesk")
    coupling, pin, clutch, gripper, drive, spring = project.designs
    assert (coupling.mechanism.key, coupling.tolerances) == ("coupling", {"rope_friction": "10 %"})
    assert coupling.solution.value("nominal_torque") == pytest.approx(4000 / (480 * math.pi / 30))
    assert (pin.solution.inputs["rope_pull"], pin.baseline.inputs["rope_pull"]) == (600, 400)
    assert pin.studies["optimize"]["standard"] is True
    assert clutch.solution.picks == {"pin_yield": Pick("Own steel", 700)}
    assert (gripper.solution.inputs["air_pressure"], gripper.studies["map"]["x"]) == (pytest.approx(5), "cg_offset")
    assert drive.solution.inputs["far_end"] == "free"
    assert spring.solution.value("spring_index") == pytest.approx((26 - 4) / 4)
    assert [saved_format(design) for design in project.designs] == [2] * 6
    assert dump_project(project) == (SAMPLES / "format-2.ropedesk").read_text(encoding="utf-8")


def test_an_old_input_in_a_new_role_makes_format_2():
    gripper = replace(OLD_DESIGNS["gripper"], source="")
    alone = gripper.with_inputs({"part_diameter": 60})
    assert saved_format(alone) == saved_format(replace(gripper, baseline=Baseline(alone.inputs))) == 2
    assert saved_format(alone.with_inputs({"nominal_diameter": 58, "arm_length": 80})) == 1
    assert saved_format(gripper.with_inputs({"arm_length": 80})) == 1  # no release takes this


def test_a_later_setting_makes_format_2():
    gripper = replace(OLD_DESIGNS["gripper"], source="")
    for setting, expected in (("standard", 2), ("misspelt", 1)):
        assert saved_format(gripper.with_study("optimize", {**gripper.studies["optimize"], setting: True})) == expected


def test_the_format_follows_the_content_up_and_down():
    text = dump_project(OLD)
    pin = OLD.designs[0]
    later = pin.with_inputs({"rope_pull": 500})
    raised = dump_project(OLD.with_design(later))
    assert raised.replace("rope_pull = 500\n", "") == text.replace("format = 1\n", "format = 2\n")
    for written in (raised, raised.replace("format = 2\n", "format = 1\n")):  # the latter as written by hand
        reopened = parse_project(written.encode(), "a")
        assert reopened == OLD.with_design(later)
        assert dump_project(reopened) == raised
        assert dump_project(reopened.with_design(reopened.designs[0].with_inputs({"rope_pull": None}))) == text
