"""`ropedesk selftest` passes here, and each kind of fault makes it fail."""

import os
import subprocess
import sys

import pytest

from ropedesk.base import i18n
from ropedesk.cli import selftest_command, selftest_parts
from ropedesk.cli.main import main
from ropedesk.mechanisms.pin import torsion


def test_every_part_works_and_a_missing_display_is_told():
    environment = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-Xwarn_default_encoding", "-Walways::EncodingWarning", "-m", "ropedesk", "selftest"]
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.count("\nok ") == len(selftest_parts.PARTS)
    assert ("off screen" in done.stdout) == (sys.platform == "linux")
    # A text file that is opened with no encoding would be in the local code page on Windows.
    assert not [line for line in done.stderr.splitlines() if line.startswith(os.path.dirname(i18n.__file__))]


@pytest.fixture
def fault_of(monkeypatch, capsys):
    """Run one part and then a sound one, and give the first one's line."""

    def run(part):
        monkeypatch.setattr(selftest_command, "PARTS", [("Broken", part), ("Sound", lambda folder: None)])
        assert main(["selftest"]) == 1
        _, broken, sound, verdict = capsys.readouterr().out.splitlines()
        assert broken.startswith("FAULT") and sound.startswith("ok") and "Do not rely" in verdict
        return broken

    return run


def test_a_formula_that_is_off_by_a_hundredth_of_a_percent(fault_of, monkeypatch):
    monkeypatch.setattr(torsion, "_FLOOR", tuple(1.0001 * coefficient for coefficient in torsion._FLOOR))
    assert "pin, starter" in fault_of(selftest_parts.reference_cases)


@pytest.mark.parametrize(
    ("module", "part"),
    [
        ("scipy.optimize", selftest_parts.optimizer),
        ("xlrd", selftest_parts.tables),
        ("ropedesk.exchange.tables.writing.xlsx", selftest_parts.tables),
        ("ropedesk.exchange.cad.step", selftest_parts.workshop),
        ("ropedesk.cli.size_command", selftest_parts.sizing),
        ("ezdxf.filemanagement", selftest_parts.dxf),
        ("ropedesk.cli.report_command", selftest_parts.pdf),
        ("ropedesk.ui.selftest", selftest_parts.window),
    ],
)
def test_a_module_that_the_build_lost(fault_of, monkeypatch, module, part):
    monkeypatch.setitem(sys.modules, module, None)
    assert module in fault_of(part)


def test_a_dialog_that_cannot_load(fault_of, monkeypatch):
    monkeypatch.setattr("ropedesk.ui.selftest.exercise_window", lambda: None)
    monkeypatch.setitem(sys.modules, "ropedesk.ui.tables.window", None)
    assert "ropedesk.ui.tables.window" in fault_of(selftest_parts.window)


def test_a_lost_translation(fault_of, monkeypatch):
    monkeypatch.setattr(i18n, "translate", lambda english, code=None: english)
    assert "not translated" in fault_of(selftest_parts.ukrainian)


def test_a_missing_library_is_not_hidden_by_drawing_off_screen(fault_of, monkeypatch):
    monkeypatch.setattr(selftest_parts, "window_obstacle", lambda: "libxcb-cursor.so.0 is missing")
    monkeypatch.delenv("QT_QPA_PLATFORM")
    assert "libxcb-cursor" in fault_of(selftest_parts.window)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux may have no display")
def test_a_proof_on_x11_does_not_pass_off_screen(fault_of, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.delenv("DISPLAY", raising=False)
    assert "no display" in fault_of(selftest_parts.window)
