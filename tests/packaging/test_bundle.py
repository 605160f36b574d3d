"""The parts of the build that need no build. CI builds the folder, and `selftest` proves it."""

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
        ("ucrtbase.dll", False),
        ("api-ms-win-crt-math-l1-1-0.dll", False),
        ("VCRUNTIME140.dll", True),
        (r"ropedesk\resources\translations\uk.mo", True),
    ],
)
def test_trimming_on_both_platforms(script, place, used):
    assert script("bundle").is_used(place) == used


def test_the_notices_follow_what_is_bundled(script):
    text = script("notices").notices([numpy.__file__, typst.__file__])
    always = "Python Software Foundation", "GNU LESSER", "UNICODE LICENSE", "2015 Google", "Open CASCADE exception"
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


def test_the_checksum_is_one_that_sha256sum_reads(script, tmp_path):
    archive = tmp_path / "a.zip"
    archive.write_bytes(b"abc")
    script("freeze").write_checksum(archive)
    digest = b"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"  # FIPS 180's example
    assert (tmp_path / "a.zip.sha256").read_bytes() == digest + b"  a.zip\n"
