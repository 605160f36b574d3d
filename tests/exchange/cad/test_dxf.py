import io
import math

import ezdxf
import pytest

from ropedesk.base.errors import UserError
from ropedesk.calc.display import displaying
from ropedesk.cli.main import main
from ropedesk.exchange.cad.dxf import write_dxf
from ropedesk.exchange.cad.dxf_sheet import dxf_file
from ropedesk.figures.drawings.workshop.sheet import lay_out_for_cad
from ropedesk.mechanisms.parts import assembly_of
from ropedesk.report.shop.sheets import sheets
from tests.cases import each_mechanism, starter
from tests.drawing_designs import scattered_designs


@pytest.fixture
def exported(tmp_path):
    def export(solution, title="Part"):
        write_dxf(solution, tmp_path / "out.dxf", title)
        return ezdxf.readfile(tmp_path / "out.dxf")

    return export


def measurements(document):
    """What CAD measures for each dimension, by its text."""
    return {
        each.dxf.text: each.dxf.defpoint.distance(each.dxf.defpoint4) if each.dimtype == 3 else each.get_measurement()
        for each in document.modelspace().query("DIMENSION")
    }


@each_mechanism
def test_every_drawing_passes_the_audit_on_its_layers(mechanism, exported):
    for solution in (starter(mechanism.key), *scattered_designs(mechanism, 3, 12)):
        document = exported(solution)
        audit = document.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        assert document.units == ezdxf.units.MM
        space = document.modelspace()
        assert {each.dxftype() for each in space.query("*[layer=='OUTLINE']")} <= {"LINE", "ARC", "CIRCLE"}
        assert {each.dxf.layer for each in space.query("HATCH")} == {"HATCH"}
        assert {each.dxf.layer for each in space.query("DIMENSION")} == {"DIMENSIONS"}
        assert {"OUTLINE", "CENTRE"} <= {each.dxf.layer for each in space}


def test_the_pin_measures_true_whatever_the_display_units(exported):
    with displaying(units="us"):
        document = exported(starter("pin"))
    sizes = measurements(document)
    assert (sizes["d = M<>"], sizes["e = <>"]) == pytest.approx((20, 12))
    outline = document.modelspace().query("*[layer=='OUTLINE']")
    end_face = [line for line in outline.query("LINE") if line.dxf.start.x == line.dxf.end.x == -12]
    assert [line.dxf.start.distance(line.dxf.end) for line in end_face] == [20]
    assert {10, 15} <= {round(arc.dxf.radius, 9) for arc in outline.query("ARC")}
    assert [circle.dxf.radius for circle in outline.query("CIRCLE")] == [3]
    assert "Dimensions in mm." in [text.plain_text() for text in document.modelspace().query("MTEXT")]


def test_the_clutch_has_its_pin_circles_with_the_sleeves_on_them(exported):
    document = exported(starter("clutch"))
    circles = document.modelspace().query("CIRCLE")
    assert sorted(2 * circle.dxf.radius for circle in circles.query("*[layer=='CENTRE']")) == [125, 145]
    sleeves = [circle.dxf.center for circle in circles if circle.dxf.radius == 12]
    assert sorted(2 * math.hypot(at.x, at.y) for at in sleeves) == pytest.approx([125] * 5 + [145] * 5)
    sizes = measurements(document)
    assert sorted(value for text, value in sizes.items() if text.startswith("D")) == pytest.approx([125, 145])
    assert sizes["ξ = <>"] == pytest.approx(20)


def part_drawing(stem):
    solution = starter("coupling")
    assembly = assembly_of(solution)
    sheet = sheets("Design", solution, {}, assembly, [1.0] * len(assembly.parts))[stem]
    return ezdxf.read(io.StringIO(dxf_file(lay_out_for_cad(sheet)).decode(), newline=None))


def test_a_dimension_that_is_drawn_anew_loses_none_of_its_tolerances():
    expected = {
        "%%c<> H7 (+0.025/0) Ra 1.6\\Pdatum A": 38,
        "6× %%c<> H8 (+0.022/0) Ra 1.6\\Pposition Ø0.1 to datum A": 10,
        "[%%c<>]": 142,
        "[6× <>]": 60,
        "<> +0.2/0": 41.3,
    }
    sizes = measurements(part_drawing("01-driving-half"))
    assert {text: sizes.get(text) for text in expected} == pytest.approx(expected)


def test_librecad_finds_the_text_size_and_the_hatch_and_lines_do_not_blot_a_small_part():
    document = part_drawing("06-sleeve")
    height = document.dimstyles.get("RopeDesk").dxf.dimtxt
    assert document.header["$DIMTXT"] == pytest.approx(height)
    assert document.layers.get("DIMENSIONS").dxf.lineweight / 100 < height / 7
    assert {hatch.dxf.pattern_name for hatch in document.modelspace().query("HATCH")} == {"ANSI31"}


@pytest.mark.parametrize(
    "title", ["Муфта ҐЄІЇ", r"%%c \P {x}", r"%<\AcVar Date>% \U+0041 ^J 5%%% \\", "Я\\" * 300, "\N{SNOWMAN}"]
)
def test_the_title_stays_as_typed(title, exported):
    text = exported(starter("spring"), title).modelspace().query("MTEXT")[-1]
    assert text.plain_text() == text.plain_text(fast=False) == title


def test_line_ends_in_a_title_cannot_end_the_file(exported):
    text = exported(starter("spring"), "a\n0\nEOF\r\0\ud800b").modelspace().query("MTEXT")[-1]
    assert text.plain_text() == "a 0 EOF   b"


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "out.dxf"
    path.write_text("old")
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(UserError, match="disk is full"):
        write_dxf(starter("pin"), path, "Pin")
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_the_command_writes_the_design_under_its_name_and_spares_the_project(tmp_path):
    project, output = tmp_path / "a.ropedesk", tmp_path / "a.dxf"
    inputs = "rope_diameter = 6\nrope_grade = 1770\npin_yield = 460\n"
    project.write_text(f'format = 1\n[[design]]\nname = "Hook"\nmechanism = "pin"\n[design.inputs]\n{inputs}')
    assert main(["dxf", str(project), "-o", str(output)]) == 0
    assert ezdxf.readfile(output).modelspace().query("MTEXT")[-1].plain_text() == "Hook"
    assert main(["dxf", str(project), "-o", str(project)]) == 2
    assert project.read_text().startswith("format")
