import csv
import io
import json
import tomllib
from dataclasses import replace

import openpyxl
import pytest

from ropedesk.cli.main import main
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project
from ropedesk.project.file import read_project, write_project
from tests.cases import worked_inputs
from tests.studies.test_fixes import HOPELESS, PIN, PROTOTYPE


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    """Runs a command on the paper's prototype clutch."""
    monkeypatch.chdir(tmp_path)
    design = Design("Safety clutch", MECHANISMS["clutch"], worked_inputs("clutch")).with_inputs(
        {"spring_mass": None, "nominal_torque": None}
    )
    write_project(Project((replace(design, tolerances={"spring_rate": "6 %"}),)), tmp_path / "c.ropedesk")
    write_project(Project((design,)), tmp_path / "bare.ropedesk")

    def command(line, file="c.ropedesk"):
        name, *options = line.split()
        return main([name, file, *options]), *capsys.readouterr()

    return command


def test_range(run):
    status, out, _ = run("range --input offset_angle --json --units us")
    intervals = [pytest.approx([18.652, 22.658], abs=5e-4)]
    assert (status, json.loads(out)) == (0, {"input": "offset_angle", "unit": "deg", "intervals": intervals})
    assert json.loads(run("range --input spring_deflection --json")[1])["intervals"] == [
        [24, pytest.approx(409.97, abs=0.01)]
    ]
    assert json.loads(run("range --input max_trip_torque --json")[1])["intervals"][0][1] is None
    assert "0.94489" in run("range --input spring_deflection --units us")[1]


def test_optimize_saves_an_answer_that_passes(run, tmp_path):
    status, out, _ = run(
        "optimize --vary speed=10rad/s:90rad/s --vary rope_count=3:8 --maximize speed -o b.ropedesk --json"
    )
    answer = json.loads(out)
    assert (status, answer["blocking"], answer["design"]["verdict"]) == (0, [], "pass")
    assert answer["design"]["inputs"]["speed"] == pytest.approx(859.4, rel=1e-3)
    assert json.loads(run("solve --json --strict", "b.ropedesk")[1])["designs"] == [answer["design"]]
    assert read_project(tmp_path / "b.ropedesk").designs[0].tolerances == {"spring_rate": "6 %"}


def test_optimize_may_write_its_answer_into_the_project_itself(run, tmp_path):
    assert run("optimize --vary offset_angle=10:40 --maximize offset_angle -o c.ropedesk")[0] == 0
    assert read_project(tmp_path / "c.ropedesk").designs[0].inputs["offset_angle"] == pytest.approx(22.658, abs=0.025)


def test_range_says_why_no_value_is_even_valid(run, tmp_path):
    status, out, err = run("range --input arm_length --json", saved(tmp_path, "gripper", worked_inputs("gripper")))
    assert (status, json.loads(out)["intervals"]) == (0, [])
    assert "part_diameter" in err


def test_optimize_with_nothing_passing(run, tmp_path):
    line = "optimize --vary speed=3000:4000 --minimize speed -o b.ropedesk"
    status, out, _ = run(line + " --json")
    assert (status, json.loads(out)) == (1, {"design": None, "blocking": ["release_in_time"]})
    assert "Release in time" in run(line)[1]
    assert not (tmp_path / "b.ropedesk").exists()


def test_sweep(run):
    status, out, _ = run("sweep --vary offset_angle=0:30:4 --vary spring_rate=0.1:0.3:3 --vary rope_count=5:5:1")
    rows = list(csv.DictReader(io.StringIO(out)))
    assert list(rows[0])[:5] == ["offset_angle [deg]", "spring_rate [N/mm]", "rope_count", "verdict", "message"]
    assert [row["spring_rate [N/mm]"] for row in rows] == ["0.1", "0.2", "0.3"] * 4
    assert (status, rows[0]["verdict"], rows[0]["refined_spring_force [N]"]) == (0, "invalid", "")
    assert rows[0]["message"] == "offset_angle must be above 0°."
    assert (rows[-1]["verdict"], float(rows[-1]["refined_spring_force [N]"])) == ("fail", pytest.approx(7.2))


def test_a_diameters_bounds_may_have_its_sign(run):
    status, out, _ = run("sweep --vary rope_diameter=Ø4:Ø6:3")
    assert (status, [row["rope_diameter [mm]"] for row in csv.DictReader(io.StringIO(out))]) == (0, ["4", "5", "6"])


def test_sweep_keeps_counts_whole_and_writes_a_workbook(run, tmp_path):
    status, _, err = run("sweep --vary rope_count=4:6:9 -o grid.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "grid.xlsx").active.values)[1:]
    assert (status, [row[:2] for row in rows]) == (0, [(4, "pass"), (5, "pass"), (6, "fail")])
    assert "whole numbers" in err


def test_tolerance(run):
    status, out, _ = run("tolerance --samples 20000 --seed 4 --json")
    answer = json.loads(out)
    assert (status, list(answer), answer["samples"]) == (0, ["samples", "pass_rate", "results"], 20000)
    expected = {"mean": 750, "std": 15, "p01": 750 - 2.326 * 15, "p99": 750 + 2.326 * 15}
    assert answer["results"]["spring_force"] == pytest.approx(expected, abs=1.5)
    assert run("tolerance --samples 20000 --seed 4 --json")[1] == out
    assert "samples pass" in run("tolerance --samples 100")[1]
    assert "[design.tolerances]" in run("tolerance", "bare.ropedesk")[2]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("range --input ofset_angle", "c.ropedesk: design “Safety clutch”: ofset_angle"),
        ("range --input driving_half", "a choice"),
        ("optimize --vary speed=1:2", "one goal"),
        ("optimize --vary speed=1:2 --maximize speed --minimize speed", "one goal"),
        ("optimize --vary speed --maximize speed", "KEY=LO:HI"),
        ("optimize --vary speed=2:1 --maximize speed", "above the upper"),
        ("optimize --vary speed=nan:1 --maximize speed", "not a number"),
        ("optimize --vary speed=1,250:2000 --maximize speed", "ambiguous"),
        ("optimize --vary speed=40:60rad/s --maximize speed", "Only one bound has a unit"),
        ("optimize --vary speed=1:2 --vary speed=1:3 --maximize speed", "twice"),
        ("sweep --vary speed=1:2", "KEY=LO:HI:N"),
        ("sweep --vary speed=1:2:0", "at least 1"),
        ("sweep --vary speed=1:2:2.5", "whole number"),
        ("sweep --vary speed=1:2:100000 --vary spring_rate=1:2:100000", "limit"),
        ("sweep --vary speed=1:2:2000000 -o big.xlsx", "at most"),
        ("tolerance --samples 10000001", "limit"),
        ("tolerance --samples 0", "from 1"),
        ("tolerance --seed -1", "seed"),
    ],
)
def test_bad_input_is_explained(run, line, words):
    status, out, err = run(line)
    assert (status, out) == (2, "")
    assert words in err


def saved(tmp_path, key, inputs):
    write_project(Project((Design("d", MECHANISMS[key], inputs),)), tmp_path / "d.ropedesk")
    return "d.ropedesk"


def test_fix_lists_changes_and_its_json_does_not_depend_on_the_units_shown(run, tmp_path):
    file = saved(tmp_path, "clutch", PROTOTYPE)
    status, out, _ = run("fix --json", file)
    fixes = json.loads(out)["fixes"]
    assert status == 0
    assert {"changes": {"offset_angle": 22.5}, "names": {}, "kind": "design"} in fixes
    assert run("fix --json --units us", file)[1] == out
    assert "Offset angle: 26° → 22.5°" in run("fix --units si", file)[1]


def test_fix_exits_with_1_only_where_nothing_passes(run, tmp_path):
    assert run("fix --json") == (0, '{\n  "fixes": []\n}\n', "")
    status, out, err = run("fix --json", saved(tmp_path, "spring", HOPELESS))
    assert (status, json.loads(out), "Spring index" in err) == (1, {"fixes": []}, True)


def test_optimize_standard_saves_the_thread_by_name(run, tmp_path):
    line = "optimize --vary pin_diameter=10:60 --minimize pin_diameter --standard -o b.ropedesk"
    assert run(line, saved(tmp_path, "pin", PIN))[0] == 0
    (best,) = read_project(tmp_path / "b.ropedesk").designs
    assert (best.inputs["pin_diameter"], best.picks["pin_diameter"].name) == (30, "M30")


def test_optimize_can_write_the_project_to_standard_output(run):
    status, out, err = run("optimize --vary offset_angle=10:40 --maximize offset_angle --standard -o -")
    assert (status, tomllib.loads(out)["design"][0]["inputs"]["offset_angle"]) == (0, 22.5)
    assert "Optimization" in err
