"""What differs on Windows, tried on the built programs."""

import json
import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from tests.trials.windows import desktop
from tests.trials.windows.programs import CONSOLE, PATIENCE, WINDOWED, contents, held_open, run, starter

NAME = "Палець ґ σ≤Ø6"
BAD_INPUT = 2


def pin(name=NAME, path=Path("Палець.ropedesk")):
    design = f'[[design]]\nname = {json.dumps(name)}\nmechanism = "pin"\nmethod = "refined"\n'
    path.write_text(f"format = 1\n{design}[design.inputs]\nrope_diameter = 6\nrope_grade = 1770\npin_yield = 460\n")
    return path


@cache
def _sized():
    run(
        "size", "--set", "power=4", "--set", "speed=1450", "--set", "driving_shaft=28", "--top", "1", "-o", "a.ropedesk"
    )
    return Path("a.ropedesk").read_text(encoding="utf-8")


def coupling(name, path=Path("Муфта.ropedesk")):
    path.write_text(re.sub(r"(?m)^name = .*", lambda _: f"name = {json.dumps(name)}", _sized(), count=1), "utf-8")
    return path


@pytest.mark.parametrize("code_page", ["866", "1252"])
def test_a_console_shows_cyrillic_and_greek(code_page):
    command = sys.executable, Path(__file__).with_name("console.py"), code_page, "shown.txt"
    solve = CONSOLE, "solve", pin(), "--lang", "uk"
    paths = os.pathsep.join([sys.base_prefix, os.path.join(sys.base_prefix, "Library", "bin")])
    options = {"creationflags": subprocess.CREATE_NEW_CONSOLE, "env": {**os.environ, "PATH": paths}}
    assert subprocess.call([*command, *solve], timeout=PATIENCE, **options) == 0
    shown = Path("shown.txt").read_text(encoding="utf-8")
    assert NAME in shown and "28,6" in shown and "МПа" in shown
    assert not {"?", "\ufffd", "\x1b"} & set(shown)


def test_a_pipe_gets_utf_8():
    assert NAME in run("solve", pin(), "--lang", "uk")
    assert json.loads(run("solve", pin(), "--json"))["designs"][0]["name"] == NAME
    assert "Немає σ.ropedesk" in run("solve", "Немає σ.ropedesk", status=BAD_INPUT)


def test_a_pipe_gets_a_pdf_unchanged():
    piped = subprocess.check_output([CONSOLE, "report", pin(), "-o", "-"], timeout=PATIENCE)
    table = int(piped.split()[-2])  # a PDF ends with the place of its table of objects, which a changed byte would move
    assert piped.startswith(b"%PDF") and piped[table:].startswith(b"xref")


def test_the_windowed_program_needs_no_streams():
    def status(*words):
        return subprocess.call([WINDOWED, *words], creationflags=subprocess.DETACHED_PROCESS, timeout=PATIENCE)

    assert (
        status("solve", pin()) == status("report", pin(), "-o", "a.pdf") == status("step", pin(), "-o", "a.step") == 0
    )
    assert Path("a.pdf").stat().st_size and Path("a.step").stat().st_size
    assert status("--help") == 0
    assert status("solve", "missing.ropedesk") == status("--no-such-flag") == BAD_INPUT


@pytest.mark.parametrize(
    ("output", "words"),
    [
        ("Звіт.pdf", ["report"]),
        ("Кресленик.dxf", ["dxf"]),
        ("Модель.step", ["step"]),
        ("Таблиця.xlsx", ["sweep", "--vary", "rope_diameter=6:8:2"]),
        ("Найкращий.ropedesk", ["optimize", "--vary", "rope_diameter=5:6", "--minimize", "rope_diameter"]),
    ],
    ids=["pdf", "dxf", "step", "xlsx", "project"],
)
def test_an_export_leaves_a_file_that_is_held_open(output, words):
    command = *words, pin(), "-o", output
    run(*command)
    before = contents(".")
    with held_open(Path(output)):
        assert "another program" in run(*command, "--lang", "en", status=BAD_INPUT)
    assert contents(".") == before


def test_an_export_keeps_hard_links():
    run("report", pin(), "-o", "a.pdf", "--summary")
    os.link("a.pdf", "b.pdf")
    summary = Path("b.pdf").read_bytes()
    with held_open(Path("b.pdf")):
        assert "another program" in run("report", pin(), "-o", "a.pdf", status=BAD_INPUT)
    assert Path("a.pdf").read_bytes() == summary
    run("report", pin(), "-o", "a.pdf")
    assert Path("a.pdf").read_bytes() == Path("b.pdf").read_bytes() != summary


def test_a_pack_is_not_half_replaced_when_one_file_is_held_open():
    run("shop", coupling("Муфта"), "-o", "Цех")
    before = contents("Цех")
    with held_open(Path("Цех", "parts.xlsx")):
        assert "another program" in run("shop", pin(), "-o", "Цех", status=BAD_INPUT)
    assert contents("Цех") == before and len(os.listdir("Цех")) == len(before)


@pytest.mark.parametrize("name", ["CON", 'M20 <1/4"> a:b?.', "Дуже довга назва " * 5], ids=["device", "marks", "long"])
@pytest.mark.parametrize("design", [coupling, pin], ids=["coupling", "pin"])
def test_a_pack_has_names_that_windows_allows(design, name):
    run("shop", design(name.strip()), "-o", "Цех", "--lang", "uk")
    pack = contents("Цех")
    assert {"drawings.pdf", "parts.csv", "parts.xlsx", "assembly.step"} < pack.keys() and all(pack.values())
    # Wine forgives both, so they are looked for. With names this short, a folder of 160 characters stays within 260.
    assert not [name for name in pack if Path(name).is_reserved() or len(name) > 99]


@pytest.mark.parametrize("folder", ["aux", "COM¹", "a?b"], ids=["aux", "superscript", "mark"])
def test_a_reserved_name_for_the_pack_is_refused(folder):
    assert "Windows does not allow" in run("shop", pin(), "-o", folder, status=BAD_INPUT)
    assert os.listdir() == [pin().name]


def test_a_pack_in_a_very_long_path_is_whole_or_refused():
    folder = Path(*["Довга назва теки для майстерні"] * 9).absolute()
    unlimited = Path(rf"\\?\{folder}")
    unlimited.mkdir(parents=True)
    done = subprocess.run([CONSOLE, "shop", pin(), "-o", folder], capture_output=True, timeout=PATIENCE)
    assert (done.returncode, "assembly.step" in contents(unlimited)) in ((0, True), (BAD_INPUT, False)), done.stderr


def test_saving_over_a_file_that_is_held_open_loses_nothing():
    project = starter()
    before = project.read_bytes()
    with desktop.started(project):
        desktop.press(desktop.window(f"{project.name} — RopeDesk"), "Ctrl+D")
        window = desktop.window(rf"{project.name}\* — RopeDesk")
        with held_open(project):
            desktop.press(window, "Ctrl+S")
            refusal = desktop.window("RopeDesk")
            desktop.photograph("held-open")
            desktop.press(refusal, "Enter")
        assert project.read_bytes() == before
        desktop.press(desktop.window(rf"{project.name}\* — RopeDesk"), "Ctrl+S")
        desktop.close(desktop.window(f"{project.name} — RopeDesk"))
    assert project.read_bytes().count(b"[[design]]") == before.count(b"[[design]]") + 1


def test_work_is_recovered_after_a_kill():
    project, copies = pin(), Path(os.environ["ROPEDESK_HOME"], "recovery")
    with desktop.started(project):
        desktop.press(desktop.window(f"{project.name} — RopeDesk"), "Ctrl+D")
        desktop.until(lambda: list(copies.glob("*.json")))
    with desktop.started():
        offer = desktop.window("RopeDesk")
        desktop.photograph("recovery")
        desktop.press(offer, "Enter")
        desktop.press(desktop.window(rf"{project.name}\* — RopeDesk"), "Ctrl+S")
        desktop.close(desktop.window(f"{project.name} — RopeDesk"))
    assert len(json.loads(run("solve", project, "--json"))["designs"]) == 2
    assert not list(copies.iterdir())
