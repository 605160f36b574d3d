"""The built programs, and running them."""

import ctypes
import subprocess
from contextlib import contextmanager
from pathlib import Path

from ropedesk import __version__

ROOT = Path(__file__).parents[3]
FOLDER = ROOT / "dist" / "ropedesk"
CONSOLE, WINDOWED = FOLDER / "ropedesk.exe", FOLDER / "ropedesk-gui.exe"
SINGLE, SETUP = (ROOT / "dist" / f"ropedesk-{__version__}-windows-amd64{end}.exe" for end in ("", "-setup"))
PATIENCE = 600  # seconds


def run(*words, status=0, program=CONSOLE):
    done = subprocess.run([program, *words], capture_output=True, encoding="utf-8", timeout=PATIENCE)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stdout + done.stderr
    return done.stdout + done.stderr


def starter(name="Муфта №1.ropedesk"):
    run("new", name)
    return Path(name)


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


@contextmanager
def held_open(path):
    """As Excel and PDF viewers hold a file: others may only read it."""
    kernel = ctypes.windll.kernel32
    read, share_read, open_existing = 0x80000000, 1, 3
    handle = kernel.CreateFileW(str(path), ctypes.c_uint(read), share_read, None, open_existing, 0, None)
    assert handle != -1
    try:
        yield
    finally:
        kernel.CloseHandle(handle)
