"""The parts of the build that need no build. CI builds the folder, and `selftest` proves it."""

import configparser
import hashlib
import os
import shutil
import subprocess
import sys

import numpy
import pytest
import typst
from PIL import Image

from ropedesk.cli.commands import COMMAND_MODULES


def test_every_command_is_bundled(script):
    assert {"ropedesk", *COMMAND_MODULES.values()} <= set(script("bundle").own_modules())


@pytest.mark.parametrize(
    ("place", "used"),
    [
        ("PySide6/Qt/plugins/platforms/libqxcb.so", True),
        ("PySide6/Qt/plugins/platformthemes/libqgtk3.so", False),
        ("PySide6/Qt/translations/qtbase_uk.qm", True),
        (r"PySide6\plugins\platforms\qwindows.dll", True),
        (r"PySide6\plugins\iconengines\qsvgicon.dll", True),
        (r"PySide6\plugins\tls\qschannelbackend.dll", False),
        (r"PySide6\translations\qtbase_uk.qm", True),
        (r"PySide6\translations\qtbase_de.qm", False),
        (r"PySide6\opengl32sw.dll", False),
        (r"ropedesk\resources\translations\uk.mo", True),
    ],
)
def test_trimming_on_both_platforms(script, place, used):
    assert script("bundle").is_used(place) == used


def test_the_notices_follow_what_is_bundled(script):
    text = script("notices").notices([numpy.__file__, typst.__file__])
    always = "Python Software Foundation", "GNU LESSER", "UNICODE LICENSE", "2015 Google"
    for expected in ("NumPy Developers", "typst-pdf", *always):
        assert expected in text
    assert "SciPy Developers" not in text


def test_the_icon_has_each_size_that_windows_asks_for(script, monkeypatch, tmp_path):
    freeze = script("freeze")
    monkeypatch.setattr(freeze, "ICONS", tmp_path)
    freeze.make_icons()
    with Image.open(tmp_path / "ropedesk.ico") as icon:
        assert {(16, 16), (32, 32), (48, 48), (256, 256)} <= icon.info["sizes"]
        assert (icon.getpixel((0, 0))[3], icon.getpixel((128, 128))[3]) == (0, 255)


def test_checksum_and_least_glibc(script, tmp_path):
    freeze, library = script("freeze"), tmp_path / "libc.so.6"
    library.write_bytes(b"\0GLIBC_2.4\0GLIBC_2.34\0GLIBCXX_3.4.99\0")
    assert freeze.least_glibc(tmp_path) == "2.34"
    freeze.write_checksum(library)
    digest = hashlib.sha256(library.read_bytes()).hexdigest()
    assert (tmp_path / "libc.so.6.sha256").read_bytes() == f"{digest}  libc.so.6\n".encode()


@pytest.mark.skipif(sys.platform != "linux", reason="the desktop entry is Linux's")
def test_the_desktop_entry_is_installed_and_removed(script, tmp_path):
    desktop, data = tmp_path / "Мої 100% $програми" / "desktop", tmp_path / "share"
    shutil.copytree(script("freeze").HERE / "linux", desktop)
    for icon in ("ropedesk.svg", "ropedesk.png"):
        (desktop / icon).touch()
    environment = {**os.environ, "XDG_DATA_HOME": str(data)}
    subprocess.run([desktop / "install.sh"], env=environment, check=True)
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(data / "applications" / "ropedesk.desktop", encoding="utf-8")
    assert entry["Desktop Entry"]["Exec"] == rf'"{tmp_path}/Мої 100%% \\$програми/ropedesk-gui" %f'
    assert entry["Desktop Entry"]["MimeType"].strip(";") in (data / "mime/packages/ropedesk.xml").read_text("utf-8")
    subprocess.run([desktop / "install.sh", "--remove"], env=environment, check=True)
    assert not list(data.rglob("*ropedesk*"))
