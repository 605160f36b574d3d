"""The floors of the Linux build, and its menu entry."""

import configparser
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="ELF binaries and desktop entries are POSIX's")

HEADERS = """
Version definitions:
2 0x00 0x0297f843 GLIBCXX_3.4.33

Version References:
  required from libc.so.6:
    0x0d696914 0x00 03 GLIBC_2.4
    0x069691b4 0x00 02 GLIBC_2.34
    0x00fd0e42 0x00 04 GLIBC_ABI_DT_RELR
  required from libstdc++.so.6:
    0x0297f879 0x00 05 GLIBCXX_3.4.29
"""


def test_a_floor_counts_what_is_asked_for_and_not_what_is_offered(script):
    needs = list(script("floors").needs_of(HEADERS))
    assert needs == [("GLIBC", (2, 4)), ("GLIBC", (2, 34)), ("GLIBC", (2, 36)), ("GLIBCXX", (3, 4, 29))]


@pytest.mark.skipif(not shutil.which("objdump"), reason="needs binutils")
@pytest.mark.parametrize(("library", "older"), [("GLIBC", (2, 17)), ("GLIBCXX", (3, 4, 19))])
def test_a_binary_that_asks_for_too_much_stops_the_portable_build(script, monkeypatch, library, older):
    from PySide6 import QtCore

    floors, bundle = script("floors"), script("bundle")
    qt = Path(QtCore.__file__).parent / "Qt" / "lib" / "libQt6Core.so.6"
    assert 17 < int(floors.least_glibc([qt, Path(__file__)]).split(".")[1]) <= int(platform.libc_ver()[1].split(".")[1])
    binaries = [(qt.name, str(qt), "BINARY")]
    bundle.require_portable(binaries)
    monkeypatch.setitem(floors.PORTABLE, library, older)
    with pytest.raises(SystemExit, match=f"libQt6Core.so.6 asks for {library}_"):
        bundle.require_portable(binaries)


@pytest.fixture
def unpack(script, tmp_path, monkeypatch):
    """Lays out a build in a folder of that name, with a program that prints its arguments. Gives install.sh."""

    def unpacked(name):
        desktop, program = tmp_path / name / "desktop", tmp_path / name / "ropedesk-gui"
        shutil.copytree(script("freeze").HERE / "linux", desktop)
        for icon in ("ropedesk.svg", "ropedesk.png"):
            (desktop / icon).touch()
        program.write_text('#!/bin/sh\nprintf "%s|" "$0" "$@"\n')
        program.chmod(0o755)
        return desktop / "install.sh"

    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "share"))
    return unpacked


def test_the_desktop_entry_is_installed_and_removed(unpack, tmp_path):
    install, data = unpack("Мої 100% $програми"), tmp_path / "share"
    (tmp_path / "link").symlink_to(install)
    subprocess.run([tmp_path / "link"], check=True)
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(data / "applications" / "ropedesk.desktop", encoding="utf-8")
    assert entry["Desktop Entry"]["Exec"].endswith(rf'"{tmp_path}/Мої 100%% \\$програми/ropedesk-gui" %f')
    assert entry["Desktop Entry"]["MimeType"].strip(";") in (data / "mime/packages/ropedesk.xml").read_text("utf-8")
    subprocess.run([install, "--remove"], check=True)
    assert not list(data.rglob("*ropedesk*"))


@pytest.mark.skipif(not shutil.which("gio"), reason="needs GLib's gio, which starts programs as GNOME and Xfce do")
@pytest.mark.parametrize("folder", ["Мої 100% програми", "%f %u", "a=b", '$HOME `id` "it\'s" \\n', "#;&|<*>(~) "])
def test_the_menu_starts_the_program_from_any_folder(unpack, tmp_path, folder):
    subprocess.run([unpack(folder)], check=True)
    entry, project = tmp_path / "share/applications/ropedesk.desktop", tmp_path / "Муфта 5%.ropedesk"
    started = subprocess.check_output(["gio", "launch", entry, project], env={**os.environ, "LC_ALL": "C.UTF-8"})
    assert started.decode() == f"{tmp_path / folder}/ropedesk-gui|{project}|"


@pytest.mark.parametrize("folder", ["two\nlines", "\udccc\udcee\udcbf"], ids=["newline", "cp1251"])
def test_a_folder_that_no_menu_can_name_is_refused(unpack, tmp_path, folder):
    refusal = subprocess.run([unpack(folder)], capture_output=True)
    assert refusal.returncode == 1 and b"Rename it" in refusal.stderr
    assert not (tmp_path / "share").exists()
