"""What differs on Windows, as far as another system can simulate it."""

import ctypes
import errno
import io
import os
import sys
import types
from pathlib import Path, PureWindowsPath

import pytest

from ropedesk.base import files, i18n
from ropedesk.base.errors import UserError
from ropedesk.cli.main import main
from ropedesk.ui.state import viewer

ROOT = Path(__file__).parents[2]
WINDOWS = types.SimpleNamespace(platform="win32")
RESERVED = ["CON", "nul.pdf", "Com1.tar.gz", "aux .dxf", "LPT9.csv", "end.", "end ", "a:b.pdf", "a?.pdf", 'M20".dxf']


@pytest.mark.parametrize("name", RESERVED)
def test_a_reserved_name_is_refused_and_never_suggested(monkeypatch, tmp_path, name):
    monkeypatch.setattr(files, "sys", WINDOWS)
    with pytest.raises(UserError, match="Windows does not allow"):
        files.write_atomically(Path(f"{tmp_path}{os.sep}{name}"), b"new")
    assert not list(tmp_path.iterdir())
    suggested = tmp_path / files.safe_file_name(name)
    files.write_atomically(suggested, b"new")
    assert suggested.read_bytes() == b"new"


@pytest.mark.parametrize("name", ["console.pdf", "COM10.pdf", "my.nul", "Ґанок №1 R&D.pdf"])
def test_a_name_that_only_looks_reserved_is_kept(name):
    assert not files.is_reserved_on_windows(name)
    assert files.safe_file_name(name) == name


@pytest.mark.parametrize(("code", "words"), [(32, "open in another program"), (5, "holds the file open")])
def test_a_file_that_a_viewer_holds_open_stays_whole(monkeypatch, tmp_path, code, words):
    def refuse(source, target):
        error = PermissionError(errno.EACCES, "Access is denied")
        error.winerror = code
        raise error

    report = tmp_path / "report.pdf"
    report.write_bytes(b"old")
    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(UserError, match=words):
        files.write_atomically(report, b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("output", ["a.pdf", "a.dxf", "a.csv", "a.xlsx"])
def test_an_export_is_closed_before_it_is_renamed(monkeypatch, tmp_path, output):
    """Windows refuses to rename a file that is open, even in the same program."""
    import psutil

    replace, open_at_rename = os.replace, []

    def watch(source, target):
        open_at_rename.append(any(os.path.samefile(file.path, source) for file in psutil.Process().open_files()))
        replace(source, target)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "replace", watch)
    sweep = ["sweep", "a.ropedesk", "--design", "Rope pin", "--vary", "rope_diameter=6:8:2"]
    commands = {"a.pdf": ["report", "a.ropedesk", "--summary"], "a.dxf": ["dxf", "a.ropedesk", "--design", "Rope pin"]}
    assert main(["new", "a.ropedesk"]) == main([*commands.get(output, sweep), "-o", output]) == 0
    assert open_at_rename == [False, False]


@pytest.mark.parametrize("code_page", ["cp437", "cp866", "cp1251"])
def test_a_terminal_with_an_old_code_page_prints_the_numbers(tmp_path, code_page):
    class Terminal(io.BytesIO):
        def isatty(self):
            return True

    project, terminal = str(tmp_path / "a.ropedesk"), io.TextIOWrapper(Terminal(), code_page)
    assert main(["new", project]) == 0
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdout", terminal)
        assert main(["solve", project, "--lang", "uk"]) == 0
    assert "6,283" in terminal.buffer.getvalue().decode(code_page)


@pytest.mark.parametrize(("identifier", "code"), [(0x0422, "uk"), (0x0809, "en"), (0x0419, "en")])
def test_the_language_is_that_of_windows(monkeypatch, identifier, code):
    kernel = types.SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", types.SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(i18n, "sys", WINDOWS)
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)
    assert i18n.system_language() == code


def test_a_viewer_starts_without_the_bundle_which_is_then_restored(monkeypatch, tmp_path):
    bundle, searched, seen = str(tmp_path / "_internal"), [], []
    own = {"PATH": os.pathsep.join([bundle, "system"]), "QT_PLUGIN_PATH": os.path.join(bundle, "plugins")}

    def start(path):
        seen.append((path, searched[-1], os.environ["PATH"], os.environ.get("QT_PLUGIN_PATH")))

    kernel = types.SimpleNamespace(SetDllDirectoryW=searched.append)
    monkeypatch.setattr(ctypes, "windll", types.SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(os, "startfile", start, raising=False)
    monkeypatch.setattr(os, "environ", dict(own))
    monkeypatch.setattr(viewer, "sys", types.SimpleNamespace(platform="win32", _MEIPASS=bundle))
    viewer.open_in_viewer(tmp_path / "a.pdf")
    assert seen == [(tmp_path / "a.pdf", None, "system", None)]
    assert (searched[-1], os.environ) == (bundle, own)


def test_windows_can_check_out_every_file():
    folders = ("ropedesk", "resources", "tests", "packaging", "docs")
    paths = [path.relative_to(ROOT) for folder in folders for path in (ROOT / folder).rglob("*")]
    assert not [path for path in paths if files.is_reserved_on_windows(path.name)]
    assert len(set(map(PureWindowsPath, paths))) == len(paths), "two names differ only in case"


def test_the_installer_is_refused_before_the_build_if_it_cannot_be_made(script, monkeypatch):
    freeze = script("freeze")
    monkeypatch.setattr(freeze.shutil, "which", lambda *_, **__: None)
    monkeypatch.setattr(freeze, "run_pyinstaller", pytest.fail)
    monkeypatch.setattr(sys, "argv", ["freeze.py", "--installer"])
    with pytest.raises(SystemExit, match="NSIS"):
        freeze.main()
