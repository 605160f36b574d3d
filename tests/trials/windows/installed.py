"""The installer, from a first installation to its removal. It uses this user's own registry, menu and settings."""

import os
import subprocess
import winreg
from pathlib import Path

import pytest

from tests.trials.windows import desktop
from tests.trials.windows.programs import FOLDER, PATIENCE, SETUP, run, starter

ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\RopeDesk"
KEYS = ENTRY, r"Software\Classes\.ropedesk", r"Software\Classes\RopeDesk.Project"
SHORTCUT = Path(os.environ["APPDATA"], r"Microsoft\Windows\Start Menu\Programs\RopeDesk.lnk")
SETTINGS = Path(os.environ["LOCALAPPDATA"], "RopeDesk", "settings.ini")
REFUSED = 2


def is_registered(key, hive=winreg.HKEY_CURRENT_USER):
    try:
        winreg.OpenKey(hive, key).Close()
    except FileNotFoundError:
        return False
    return True


def double_click(path):
    """Windows shows a user's file types among the machine's. Wine does not, so there they are copied for the moment."""
    unseen = [key for key in KEYS[1:] if not is_registered(Path(key).name, winreg.HKEY_CLASSES_ROOT)]
    for key in unseen:
        subprocess.check_output(["reg", "copy", rf"HKCU\{key}", rf"HKLM\{key}", "/s", "/f"])
    try:
        os.startfile(path)
    finally:
        for key in unseen:
            subprocess.check_output(["reg", "delete", rf"HKLM\{key}", "/f"])


def silently(program, last=""):
    """NSIS takes the rest of the line as the folder, with no quotes."""
    return subprocess.call(f'"{program}" /S {last}', timeout=PATIENCE)


def files(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def place(monkeypatch):
    assert not is_registered(ENTRY), "RopeDesk is installed here, and this trial would remove it."
    monkeypatch.delenv("ROPEDESK_HOME")
    folder = Path("Мої програми", "Rope Desk").absolute()
    yield folder
    if (folder / "uninstall.exe").exists():
        silently(folder / "uninstall.exe", f"_?={folder}")


def test_install_open_upgrade_and_remove(place):
    assert silently(SETUP, f"/D={place}") == 0
    installed = files(place)
    assert installed == files(FOLDER) | {Path("uninstall.exe")}
    assert SHORTCUT.exists() and all(map(is_registered, KEYS))

    project = starter(place / "Муфта №1.ropedesk")
    saved = project.read_bytes()
    double_click(project)
    window = desktop.window("Муфта №1.ropedesk — RopeDesk")
    try:
        assert Path(desktop.process(window).exe()).samefile(place / "ropedesk-gui.exe")
        assert silently(SETUP) == REFUSED, "it installed under an open window"
        assert installed <= files(place)
    finally:
        desktop.close(window)
    settings = SETTINGS.read_bytes()

    (place / "_internal" / "of-an-older-version.dll").touch()
    assert silently(SETUP) == 0  # it remembers the folder
    assert files(place) == installed | {Path(project.name)}
    assert "Every part works." in run("selftest", program=place / "ropedesk.exe")

    assert silently(place / "uninstall.exe") == 0  # a copy of it does the work
    desktop.until(lambda: not is_registered(ENTRY))
    assert list(place.iterdir()) == [project]
    assert not SHORTCUT.exists() and not any(map(is_registered, KEYS))
    assert (project.read_bytes(), SETTINGS.read_bytes()) == (saved, settings)


def test_the_folder_of_another_program_is_left_alone(place):
    (place / "_internal").mkdir(parents=True)
    (place / "_internal" / "theirs.dll").touch()
    assert silently(SETUP, f"/D={place}") == REFUSED
    assert files(place) == {Path("_internal", "theirs.dll")} and not is_registered(ENTRY)
