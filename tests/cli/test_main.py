import ctypes
import io
import json
import os
import re
import subprocess
import sys
import types
from pathlib import Path

import pytest

from ropedesk import __version__
from ropedesk.cli import solve_command, window
from ropedesk.cli.commands import COMMANDS
from ropedesk.cli.main import gui_main, main
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project
from ropedesk.project.file import write_project
from tests.cases import CASES, worked_project

ROOT = Path(__file__).parents[2]


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs in a folder that holds the worked cases as `a.ropedesk`; gives the status and both streams."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        return main(arguments), *capsys.readouterr()

    write_project(worked_project(), Path("a.ropedesk"))
    return run


@pytest.fixture
def opened(monkeypatch):
    calls = []
    launch = types.SimpleNamespace(run_window=lambda *arguments: calls.append(arguments) or 0)
    monkeypatch.setitem(sys.modules, "ropedesk.ui.launch", launch)
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    return calls


def save_cases(cases):
    designs = (
        Design(case["name"], MECHANISMS[case["mechanism"]], case["inputs"], case.get("method")) for case in cases
    )
    write_project(Project(tuple(designs)), Path("cases.ropedesk"))


def test_new_never_overwrites(run):
    assert run("new", "b.ropedesk")[0] == run("solve", "b.ropedesk")[0] == 0
    Path("a.ropedesk").write_text("mine")
    status, _, error = run("new", "a.ropedesk")
    assert (status, Path("a.ropedesk").read_text()) == (2, "mine")
    assert "already exists" in error


def test_json_is_strict_and_has_the_reference_results_in_any_language_and_units(run):
    save_cases(CASES)
    _, out, _ = run("solve", "cases.ropedesk", "--json", "--lang", "uk", "--units", "us")
    for design, case in zip(json.loads(out, parse_constant=pytest.fail)["designs"], CASES, strict=True):
        assert (design["verdict"], design["checks"]) == (case["verdict"], case["checks"])
        for method, results in case["results"].items():
            for key, value in results.items():
                assert design["results"][method][key] == (value and pytest.approx(value, rel=1e-5))
            assert design["units"].keys() >= results.keys()
        assert design["inputs"].items() >= case["inputs"].items()
        assert design["verdict"] == "pass" or design["messages"][0].keys() == {"code", "severity", "text"}


def test_solve_lists_what_is_unchecked(run):
    pin = json.loads(run("solve", "a.ropedesk", "--json")[1])["designs"][0]
    assert (pin["unchecked"], pin["waits_for"]) == (["holds_rope"], {"holds_rope": ["rope_pull"]})
    assert "fatigue" in pin["never_checked"]
    printed = run("solve", "a.ropedesk")[1]
    assert "Unchecked: Holds the rope (needs: Rope pull)" in printed
    assert printed.count("Never checked: ") == 4


def test_a_printed_limit_passes_when_typed_back_and_a_near_miss_shows_its_digits(run):
    project = worked_project("gripper")

    def solved(force):
        write_project(project.with_design(project.designs[0].with_inputs({"rated_force": force})), Path("g.ropedesk"))
        return run("solve", "g.ropedesk")

    limit = float(re.search(r"Required force, both jaws +([\d.]+)", solved(None)[1])[1])
    assert solved(limit)[0] == 0
    status, printed, _ = solved(limit - 0.1)
    assert status == 1
    assert re.search(r"100\.0*[1-9]\d* %  FAILS", printed)


def test_every_reference_case_prints(run):
    save_cases(CASES)
    _, out, _ = run("solve", "cases.ropedesk")
    assert out.count("FAIL:") == sum(case["verdict"] == "fail" for case in CASES)
    assert re.search(r"1341\srpm \(140\.\d\srad/s\) +514", out)
    assert not {"nan", "inf", "None"} & set(out.split())


@pytest.mark.parametrize(("verdict", "statuses"), [("pass", [0, 0]), ("caution", [0, 1]), ("fail", [1, 1])])
def test_exit_status_follows_the_verdict(run, verdict, statuses):
    save_cases([next(case for case in CASES if case["verdict"] == verdict)])
    assert [run("solve", "cases.ropedesk", *flags)[0] for flags in ([], ["--strict"])] == statuses


def test_display_options_work_before_and_after_the_command(run):
    before = run("--lang", "uk", "--units", "us", "solve", "a.ropedesk")
    assert before == run("solve", "a.ropedesk", "--units", "US", "--lang", "uk")
    assert "0,7781" in before[1]  # 19.763 mm in inches
    assert "19.77" in run("solve", "a.ropedesk")[1]  # the least that will do, so rounded up


def test_the_system_language_is_the_default(run, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "uk_UA")
    assert "19,77" in run("solve", "a.ropedesk")[1]


def test_a_name_is_never_markup_or_a_terminal_code(run):
    save_cases([{**CASES[0], "name": "[/b] :smile: \x1b[2J" + " long" * 40 + " end"}])
    out = run("solve", "cases.ropedesk")[1]
    assert "[/b] :smile: \ufffd[2J" in out
    assert "end" in out.split()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["slove", "a.ropedesk"], "Did you mean “solve”?"),
        (["xyz"], "The commands are: new"),
        (["solve", "gone.ropedesk"], "gone.ropedesk"),
        (["solve", "."], "folder"),
        (["solve"], "Missing argument"),
        (["solve", "a.ropedesk", "--design", "rope pim"], "Did you mean “Rope pin”?"),
        (["solve", "a.ropedesk", "--lang", "fr"], "--lang"),
        (["new", "no/folder.ropedesk"], "does not exist"),
    ],
)
def test_bad_input_is_status_2_with_a_message(run, arguments, words):
    status, out, error = run(*arguments)
    assert (status, out) == (2, "")
    assert words in error


def test_design_picks_one_and_refuses_twins(run):
    designs = json.loads(run("solve", "a.ropedesk", "--json", "--design", "rope PIN")[1])["designs"]
    assert [design["name"] for design in designs] == ["Rope pin"]
    save_cases([CASES[0], CASES[0]])
    assert "several designs named" in run("solve", "cases.ropedesk", "--design", "starter")[2]


def test_version_and_help(run):
    assert run("--version")[:2] == (0, f"RopeDesk {__version__}\n")
    assert set(run("--help")[1].split()) >= set(COMMANDS)


@pytest.mark.parametrize(
    ("fault", "status", "words"), [(KeyboardInterrupt(), 130, "Interrupted"), (KeyError("x"), 70, "KeyError")]
)
def test_no_fault_is_a_traceback(run, monkeypatch, fault, status, words):
    def fail(*_):
        raise fault

    monkeypatch.setattr(solve_command, "read_project", fail)
    found, _, error = run("solve", "a.ropedesk")
    assert (found, error.count("\n")) == (status, 1)
    assert words in error


def test_the_window_gets_the_file_and_only_the_options_given(run, opened):
    for arguments in ([], ["a.ropedesk"], ["--lang", "uk"], ["--lang", "uk", "b.toml", "--units", "us"]):
        run(*arguments)
    assert opened == [
        (None, None, None),
        (Path("a.ropedesk"), None, None),
        (None, "uk", None),
        (Path("b.toml"), "uk", "us"),
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux may have no display")
@pytest.mark.parametrize(
    ("display", "library", "words"),
    [("", "dead", "no display"), ("mock", "dead", "no display"), ("mock", "missing", "libxcb-cursor")],
)
def test_with_no_window_the_results_are_printed(run, opened, monkeypatch, display, library, words):
    def load(_):
        if library == "missing":
            raise OSError("libxcb-cursor.so.0: cannot open shared object file")
        return types.SimpleNamespace(xcb_connect=lambda *_: 1, xcb_connection_has_error=lambda _: 1)

    monkeypatch.setattr(window, "ctypes", types.SimpleNamespace(CDLL=load, c_void_p=ctypes.c_void_p))
    monkeypatch.setenv("DISPLAY", display)
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    status, out, error = run()
    run("new", "starter.ropedesk")
    assert (status, out, opened) == (0, run("solve", "starter.ropedesk")[1], [])
    assert words in error


def test_a_windowed_program_has_no_streams(run):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in (("stdout", None), ("stderr", None), ("argv", ["ropedesk-gui", "solve", "a.ropedesk"])):
            patch.setattr(sys, name, value)
        with_results = gui_main()
        with_error = main(["solve", "gone"])
        sys.stdout.close()
        sys.stderr.close()
    assert (with_results, with_error) == (0, 2)


def test_a_redirected_windows_stream_gets_utf8(run):
    stream = io.TextIOWrapper(io.BytesIO(), "cp1252")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdout", stream)
        assert main(["solve", "a.ropedesk", "--lang", "uk"]) == 0
    assert "МПа" in stream.buffer.getvalue().decode()


def test_a_closed_pipe_is_quiet_and_solve_loads_nothing_heavy(run):
    script = (
        "import sys; from ropedesk.cli.main import main; status = main();"
        "sys.exit(sorted({'PySide6', 'scipy', 'tomlkit', 'typst'} & set(sys.modules)) or status)"
    )
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-c", script, "solve", str(Path("a.ropedesk").absolute())]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, cwd=ROOT)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_user_with_no_home_and_no_entry_can_write_dxf(tmp_path):
    write_project(worked_project("pin"), tmp_path / "pin.ropedesk")
    script = """
import os, sys
if os.name != "nt":
    import pwd
    pwd.getpwuid = {}.__getitem__
from ropedesk.cli.main import main
sys.exit(main(sys.argv[1:]))
"""
    homeless = {key: value for key, value in os.environ.items() if not re.match("HOME|USERPROFILE|XDG_", key)}
    command = [sys.executable, "-c", script, "dxf", tmp_path / "pin.ropedesk", "-o", tmp_path / "pin.dxf"]
    ran = subprocess.run(command, cwd=ROOT, env=homeless, capture_output=True)
    assert ran.returncode == 0, ran.stderr
    assert b"ENTITIES" in (tmp_path / "pin.dxf").read_bytes()
