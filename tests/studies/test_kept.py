from dataclasses import replace

import pypdfium2
import pytest

from ropedesk.base.errors import UserError
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Project
from ropedesk.project.file import dump_project, parse_project
from ropedesk.report.pdf import render_report
from ropedesk.studies.kept import check_kept, kept_sections
from tests.cases import starter

MAP = {"x": "offset_angle", "x_bounds": [10, 30], "y": "speed", "y_bounds": [100, 900]}
VARY = {"offset_angle": [10, 30]}

# Files in users' hands hold these very names.
KEPT = b"""format = 1
[[design]]
name = "Prototype"
mechanism = "clutch"
[design.inputs]
rope_count = 5
outer_diameter = 145
inner_diameter = 125
sleeve_diameter = 24
sleeve_length = 16
flange_thickness = 8
offset_angle = 26
moving_mass = 0.112
spring_rate = 31.25
speed = "50 rad/s"
[design.tolerances]
spring_rate = "5 %"
[design.studies.range]
[design.studies.fix]
[design.studies.map]
x = "offset_angle"
x_bounds = [10, 30]
y = "speed"
y_bounds = ["10 rad/s", "90 rad/s"]
result = "limit_speed"
method = "refined"
[design.studies.optimize]
maximize = "offset_angle"
vary = {offset_angle = [10, 30]}
[design.studies.tolerance]
samples = 2000
seed = 3
"""


def test_kept_studies_are_saved_and_reach_the_report():
    (design,) = parse_project(KEPT, "kept").designs
    project = parse_project(dump_project(Project((replace(design, source=""),))).encode(), "saved")
    assert project.designs[0].studies == design.studies
    pages = pypdfium2.PdfDocument(render_report(project))
    text = " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())
    for words in (
        "18.653° to 22.65",
        "22.5°",
        "Map: Speed against Offset angle",
        "Offset angle: 22.6",
        "of 2 000 samples",
    ):
        assert words in text


@pytest.mark.parametrize(
    ("kind", "settings", "words"),
    [
        ("mapp", MAP, "Did you mean “map”"),
        ("fix", {"how": 1}, "no settings"),
        ("map", {}, "x: A value is required"),
        ("map", {**MAP, "colour": 1}, "colour"),
        ("map", {**MAP, "y": "offset_angle"}, "two different inputs"),
        ("map", {**MAP, "x": ["a"]}, "not known"),
        ("map", {**MAP, "x_bounds": 5}, "as a list"),
        ("map", {**MAP, "x_bounds": [5, 5]}, "must differ"),
        ("map", {**MAP, "x_bounds": [30, 5]}, "above the upper"),
        ("map", {**MAP, "x_bounds": [1, float("inf")]}, "must be a number"),
        ("map", {**MAP, "x_bounds": [1, "3 kg"]}, "does not fit"),
        ("map", {**MAP, "y": "rope_count", "y_bounds": [24, 30]}, "must differ"),
        ("map", {**MAP, "result": "nothing"}, "result"),
        ("optimize", {"vary": VARY}, "one goal"),
        ("optimize", {"vary": 3, "maximize": "limit_speed"}, "a table"),
        ("optimize", {"vary": {}, "maximize": "limit_speed"}, "at least one"),
        ("optimize", {"vary": VARY, "maximize": "limit_speed", "method": "best"}, "method"),
        ("optimize", {"vary": {"rope_count": [2.2, 2.8]}, "minimize": "rope_count"}, "whole number"),
        ("tolerance", {"samples": 10**8}, "limit"),
        ("tolerance", {"samples": True}, "whole number"),
        ("tolerance", {"seed": -1}, "seed"),
    ],
)
def test_bad_settings_are_explained(kind, settings, words):
    with pytest.raises(UserError, match=words):
        check_kept(MECHANISMS["clutch"], kind, settings)


def test_a_kept_tolerance_study_with_no_tolerances_says_so():
    (section,) = kept_sections(starter("pin"), {}, {"tolerance": {}})
    assert section.paragraphs == ("This design states no tolerances.",)
