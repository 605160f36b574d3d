import json
import tomllib

import pytest

from ropedesk.cli.main import main
from ropedesk.project.file import read_project, write_project
from tests.cases import worked_project

DUTY = "--set power=4 --set speed=1450 --set driving_shaft=28"
HALF_SIZED = """format = 2
[project]
title = "Mixer"
[[design]]
name = "Duty"
mechanism = "coupling"
[design.inputs]
power = 4
speed = 480
driving_shaft = 38
rope_count = 5
"""


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "duty.ropedesk").write_text(HALF_SIZED)
    write_project(worked_project("pin", "coupling"), tmp_path / "whole.ropedesk")
    write_project(worked_project("pin"), tmp_path / "pin.ropedesk")
    return lambda line: (main(line.split()), *capsys.readouterr())


def test_three_numbers_give_designs_that_pass_when_the_saved_file_is_solved(run):
    status, out, err = run(f"size {DUTY} --top 2 --json -o out.ropedesk")
    answer = json.loads(out)
    assert (status, err, answer["blocking"], answer["highest_speed"], len(answer["designs"])) == (0, "", [], None, 2)
    status, out, _ = run("solve out.ropedesk --json --strict")
    assert (status, json.loads(out)["designs"]) == (0, answer["designs"])


def test_a_files_sizes_stay_pinned_and_set_overrides_its_duty(run):
    status, out, err = run("size duty.ropedesk --set nominal_torque=50 --goal diameter -o -")
    saved = tomllib.loads(out)
    assert (status, saved["project"]["title"]) == (0, "Mixer")
    for design in saved["design"]:
        assert [design["inputs"].get(key) for key in ("rope_count", "nominal_torque", "power")] == [5, 50, None]
    assert "Held as given: Number of ropes." in err


def test_a_whole_design_is_sized_afresh_and_its_file_loses_nothing(run, tmp_path):
    before = read_project(tmp_path / "whole.ropedesk").designs
    assert run("size whole.ropedesk --set power=7.5 --top 1 -o whole.ropedesk")[0] == 0
    *kept, new = read_project(tmp_path / "whole.ropedesk").designs
    assert (tuple(kept), new.inputs["power"], new.solution.verdict.key) == (before, 7.5, "pass")


def test_a_duty_without_sizes_is_completed_in_its_own_file(run, tmp_path):
    assert run("size duty.ropedesk --top 2 -o duty.ropedesk")[0] == 0
    first, second = read_project(tmp_path / "duty.ropedesk").designs
    assert (first.name, first.solution.value("mass") <= second.solution.value("mass")) == ("Duty", True)


def test_where_nothing_passes_it_says_why_and_writes_nothing(run, tmp_path):
    status, out, err = run("size --set power=1.5 --set speed=2850 --set driving_shaft=24 --json -o out.ropedesk")
    answer = json.loads(out)
    assert (status, answer["designs"], answer["blocking"]) == (1, [], ["release_in_time"])
    assert f"above {answer['highest_speed']:g}" in err
    assert not (tmp_path / "out.ropedesk").exists()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "such as: --set power=4"),
        ("--set power=4 --set speed=1450", "driving_shaft: A value is required"),
        ("--set speed=1450 --set driving_shaft=28", "power: A value is required"),
        (f"{DUTY} --set nominal_torque=20", "not both"),
        (f"{DUTY} --set power=5", "set twice"),
        (f"{DUTY} --set sped=5", "Did you mean “speed”"),
        (f"{DUTY} --set speed", "KEY=VALUE"),
        (f"{DUTY} --set rope_count=13", "rope_count: Must be a whole number from 3 to 12"),
        (f"{DUTY} --set pin_diameter=11", "pin_diameter: Must be a standard thread"),
        (f"{DUTY} --set outer_diameter=90 --set inner_diameter=95", "inner_diameter: Must be below the outer"),
        (f"{DUTY} --design x", "needs a file"),
        ("pin.ropedesk", "not a design that can be sized"),
        ("duty.ropedesk --set speed=-1", "design “Duty”: speed"),
    ],
)
def test_bad_input_is_explained(run, line, words):
    status, out, err = run(f"size {line}")
    assert (status, out) == (2, "")
    assert words in err
