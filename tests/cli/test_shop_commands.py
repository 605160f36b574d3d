"""`shop` and `step`, with their files read back by other libraries."""

import csv
import re
import subprocess
import sys

import ezdxf
import openpyxl
import pypdfium2
import pytest

from ropedesk.calc.declarations import Pick
from ropedesk.cli.main import main
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project, new_design
from ropedesk.project.file import write_project
from tests.couplings import COUPLING, SMALLEST

AWKWARD = "=1+1 <b>&'\\P%%c #panic() @0@ Ґанок"


@pytest.fixture
def run(tmp_path):
    def command(name, design, *options, output="pack", **fields):
        write_project(Project((design,), fields), tmp_path / "a.ropedesk")
        return main(
            [name, str(tmp_path / "a.ropedesk"), "-o", output if output == "-" else str(tmp_path / output), *options]
        )

    return command


def pages(folder):
    with pypdfium2.PdfDocument(folder / "drawings.pdf") as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def listed(folder):
    return list(csv.reader((folder / "parts.csv").read_text(encoding="utf-8").splitlines()))


def products(step):
    """The names in a STEP file, decoded as ISO 10303-21 says."""
    names = re.findall(r"PRODUCT\('([^']*)'", step.replace("\n", ""))
    return [re.sub(r"\\X2\\(\w+)\\X0\\", lambda m: bytes.fromhex(m[1]).decode("utf-16-be"), name) for name in names]


def test_the_four_formats_agree_on_a_coupling(run, tmp_path, capfd):
    assert (
        run("shop", Design("Small", COUPLING, SMALLEST), "--units", "us", title="Conveyor", document_number="K7") == 0
    )
    folder = tmp_path / "pack"
    assert len(capfd.readouterr().out.splitlines()) == 13
    header, *rows = listed(folder)
    assert header == ["item", "part", "count", "size", "material", "standard", "mass [kg]"]
    assert [int(row[2]) for row in rows] == [1, 1, 1, 3, 3, 6, 3, 3, 3, 6, 6, 3, 2, 2]
    assert [row[5] for row in rows[9:]] == ["ISO 4032", "ISO 4035", "ISO 7089", "DIN 6885", "ISO 4029"]
    assert rows[12][3] == "A 6 × 6 × 14"
    workbook = list(openpyxl.load_workbook(folder / "parts.xlsx").active.values)
    assert workbook == [tuple(header), *((int(r[0]), r[1], int(r[2]), *r[3:6], float(r[6])) for r in rows)]

    step = (folder / "assembly.step").read_text(encoding="ascii")
    assert products(step) == ["Small", *(f"{int(row[0]):02} {row[1]} {row[3]}" for row in rows)]
    assert (step.count("MANIFOLD_SOLID_BREP("), step.count("STYLED_ITEM(")) == (14, 14)
    assert step.count("NEXT_ASSEMBLY_USAGE_OCCURRENCE(") == sum(int(row[2]) for row in rows)
    assert "SI_UNIT(.MILLI.,.METRE.)" in step

    assembly, *sheets, setting = pages(folder)
    assert all(row[1] in assembly and row[3] in assembly for row in rows)
    assert "Setting sheet" in setting and "11 / 11" in setting
    assert "N·m" in setting and "lbf" not in setting
    for row, sheet, path in zip(rows, sheets, sorted(folder.glob("*.dxf")), strict=False):
        assert all(text in sheet for text in (row[1], row[4], "Conveyor", f"K7-0{row[0]}"))
        drawing = ezdxf.readfile(path)
        assert (drawing.audit().errors, drawing.units) == ([], ezdxf.units.MM)
        assert {each.dxf.layer for each in drawing.modelspace().query("DIMENSION")} == {"DIMENSIONS"}
    assert len(sheets) == len(list(folder.glob("*.dxf"))) == 9
    dimensions = ezdxf.readfile(folder / "04-driving-pin.dxf").modelspace().query("DIMENSION")
    measured = {
        each.dxf.text.partition(" (")[0]: each.get_measurement() for each in dimensions if each.dxf.text != "<>"
    }
    assert (measured["%%c<> f7"], measured["M<>×1-6g"]) == pytest.approx((6, 6))


def test_a_users_text_stays_text_in_every_format(run, tmp_path):
    pin = Design(AWKWARD, MECHANISMS["pin"], MECHANISMS["pin"].starter.inputs, "refined").with_pick(
        "pin_yield", Pick(AWKWARD, 700)
    )
    assert run("shop", pin, "--lang", "uk", title=AWKWARD, company="a\0b\nc") == 0
    folder = tmp_path / "pack"
    assert {path.name for path in folder.glob("[!.]*")} == {
        *("drawings.pdf", "parts.csv", "parts.xlsx", "assembly.step", "01-pin.dxf")
    }
    assert pages(folder)[0].count(AWKWARD) == 3
    assert listed(folder)[1][1:5:3] == ["Палець", f"'{AWKWARD}"]
    cell = openpyxl.load_workbook(folder / "parts.xlsx").active["E2"]
    assert (cell.value, cell.data_type) == (AWKWARD, "s")
    assert products((folder / "assembly.step").read_text(encoding="ascii")) == [AWKWARD]
    texts = [each.plain_text() for each in ezdxf.readfile(folder / "01-pin.dxf").modelspace().query("MTEXT")]
    assert texts.count(AWKWARD) == 3


def test_a_failing_design_needs_force_and_is_then_stamped_on_every_sheet(run, tmp_path, capsys):
    too_fast = Design("Fast", COUPLING, SMALLEST | {"speed": 2850, "power": 1.5})
    assert run("shop", too_fast) == 2
    assert "--force" in capsys.readouterr().err and not (tmp_path / "pack").exists()
    assert run("shop", too_fast, "--force") == 0
    stamp = "THIS DESIGN FAILS ITS CHECKS"
    assert [stamp in page for page in pages(tmp_path / "pack")] == [True] * 11
    assert all(stamp.encode() in path.read_bytes() for path in (tmp_path / "pack").glob("*.[ds][xt]*"))
    assert run("shop", new_design(MECHANISMS["spring"])) == 0
    assert [path.name for path in (tmp_path / "pack").glob("*.dxf")] == ["01-spring.dxf"]
    assert stamp not in pages(tmp_path / "pack")[0]


@pytest.mark.parametrize(("command", "output"), [("shop", "pack"), ("step", "a.step")])
@pytest.mark.parametrize(
    ("mechanism", "changes", "message"),
    [
        ("gripper", {}, "has no parts"),
        ("spring", {"free_length": 30, "deflection": 5}, "free length is not above its solid length"),
        ("pin", {"head_length": 3.1}, "leaves no head"),
    ],
)
def test_what_cannot_be_made_is_said_and_nothing_is_written(
    run, tmp_path, capsys, command, output, mechanism, changes, message
):
    design = new_design(MECHANISMS[mechanism]).with_inputs(changes)
    assert run(command, design, *["--force"] * (command == "shop"), output=output) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["a.ropedesk"]


@pytest.mark.parametrize(("command", "start"), [("step", "ISO-10303-21;"), ("dxf", "  0\nSECTION")])
def test_a_file_may_go_to_standard_output_with_nothing_else(run, capfd, command, start):
    assert run(command, new_design(MECHANISMS["pin"]), output="-") == 0
    assert capfd.readouterr().out.startswith(start)


def test_opencascade_is_not_loaded_until_a_solid_is_wanted():
    code = "import sys, ropedesk.cli.shop_command, ropedesk.ui.shop.exports; sys.exit('OCP' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
