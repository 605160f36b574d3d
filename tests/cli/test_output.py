import os
import sys
from pathlib import Path

import pytest

from ropedesk.cli.main import main
from ropedesk.project.document import starter_project
from ropedesk.project.file import dump_project, write_project

PROJECT = dump_project(starter_project()).encode()
REPORT = ["report", "a.ropedesk", "--summary", "-o"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project = starter_project()
    write_project(project.with_designs(project.designs[:1]), Path("a.ropedesk"))


@pytest.mark.parametrize(
    ("command", "start", "end"),
    [(REPORT, b"%PDF", b"%%EOF"), (["new"], PROJECT, PROJECT.rstrip())],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_a_dash_is_standard_output_and_nothing_else_goes_there(command, start, end, capsysbinary):
    assert main([*command, "-"]) == 0
    printed = capsysbinary.readouterr().out
    assert printed.startswith(start)
    assert printed.rstrip().endswith(end)
    assert os.listdir() == ["a.ropedesk"]


def test_a_pdf_is_not_poured_into_a_terminal(monkeypatch, capsys):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert main([*REPORT, "-"]) == 2
    assert "terminal" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["out.PDF", "Clutch v1.2", "report", "out.tmp", "./-"])
def test_a_fitting_name_is_written_as_typed_and_again(name):
    assert [main([*REPORT, name]) for _ in range(2)] == [0, 0]
    assert Path(name).read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("command", [REPORT, ["new"]], ids=["report", "new"])
@pytest.mark.parametrize("name", ["out.docx", "out.csv", "out.3dm", "out.pdf.zip"])
def test_a_name_of_another_kind_is_refused(command, name, capsys):
    assert main([*command, name]) == 2
    assert name in capsys.readouterr().err
    assert os.listdir() == ["a.ropedesk"]


@pytest.mark.parametrize(
    ("name", "content"),
    [("Makefile", b"all:\n"), ("Clutch v1.2", PROJECT), ("main.c", b"int x;"), ("project.pdf", PROJECT)],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_of_another_kind_is_never_replaced(name, content, capsys):
    Path(name).write_bytes(content)
    assert main([*REPORT, name]) == 2
    assert "another kind" in capsys.readouterr().err
    assert Path(name).read_bytes() == content


@pytest.mark.parametrize("content", [b"PK\x03\x04 a workbook", b"\xd0\xcf\x11\xe0 an old one", b"\x89PNG\r\n", PROJECT])
@pytest.mark.parametrize("name", ["old.csv", "old.pdf"])
def test_a_misnamed_file_is_not_taken_for_an_earlier_output(name, content, capsys):
    Path(name).write_bytes(content)
    Path("pins.csv").write_text("rope_diameter,rope_grade,pin_yield\n6,1770,460")
    assert main([*(REPORT if name == "old.pdf" else ["batch", "pin", "pins.csv", "-o"]), name]) == 2
    assert "another kind" in capsys.readouterr().err
    assert Path(name).read_bytes() == content
