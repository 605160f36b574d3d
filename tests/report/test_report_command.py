import re
import subprocess
import sys

import pytest

from ropedesk.cli.main import main
from ropedesk.project.document import Project
from ropedesk.project.file import write_project
from tests.cases import worked_project
from tests.report.reading import Report, design


@pytest.fixture
def file(tmp_path):
    write_project(worked_project(), tmp_path / "starter.ropedesk")
    return tmp_path / "starter.ropedesk"


def test_the_options_reach_the_report(file):
    output = file.with_name("звіт 1.pdf")
    options = "--summary", "--paper", "Letter", "--units", "us", "--design", "rope pin"
    assert main(["report", str(file), "-o", str(output), *options]) == 0
    report = Report(output.read_bytes())
    assert report.sizes == [(612, 792)]
    assert "66.71 ksi" in report.text
    assert "clutch" not in report.text


def test_a_report_never_replaces_another_project(file):
    other = file.with_name("other.ROPEDESK")
    other.write_bytes(file.read_bytes())
    assert main(["report", str(file), "-o", str(other)]) == 2
    assert other.read_bytes() == file.read_bytes()


def test_a_report_needs_neither_qt_nor_scipy(file):
    script = (
        "import sys; from ropedesk.cli.main import main; status = main(sys.argv[1:]);"
        "sys.exit(status or ' '.join({'PySide6', 'scipy'} & set(sys.modules)) or 0)"
    )
    output = file.with_suffix(".pdf")
    subprocess.run([sys.executable, "-c", script, "report", file, "-o", output], check=True, capture_output=True)
    assert output.read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("output", ["starter.ropedesk", "missing/out.pdf"])
def test_an_output_that_must_not_or_cannot_be_written_is_refused(file, output, capsys):
    before = file.read_bytes()
    assert main(["report", str(file), "-o", str(file.parent / output), "--summary"]) == 2
    assert output.rpartition("/")[2] in capsys.readouterr().err
    assert file.read_bytes() == before


@pytest.mark.parametrize(
    ("designs", "options", "message"),
    [
        ([design("pin", {"rope_diameter": "6 kg"}, name="Hook")], ["--summary"], "Hook.*rope_diameter"),
        ([design("pin", tolerances={"rope_diameter": "-1"}, name="Hook")], [], "Hook.*rope_diameter"),
        ([], [], "no designs"),
        ([design("pin")], ["--paper", "a3"], "a3"),
    ],
)
def test_what_cannot_be_reported_is_refused_and_the_old_file_stays(file, capsys, designs, options, message):
    write_project(Project(tuple(designs)), file)
    output = file.with_suffix(".pdf")
    output.write_bytes(b"old")
    assert main(["report", str(file), "-o", str(output), *options]) == 2
    assert re.search(message, capsys.readouterr().err)
    assert output.read_bytes() == b"old"
