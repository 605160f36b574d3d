"""Opening the window, or printing the results where no window can open."""

import ctypes
import gc
import importlib.util
import os
import sys
from pathlib import Path

from ropedesk.base.i18n import tr
from ropedesk.cli.streams import warn


def open_window(path: Path | None, language: str | None = None, units: str | None = None) -> int:
    obstacle = window_obstacle()
    if obstacle is None:
        gc.disable()  # until the window is up: what the start makes is kept, so collecting finds nothing
        try:
            from ropedesk.ui.launch import run_window
        except ImportError as error:
            obstacle = _missing_library(error)
        else:
            return run_window(path, language, units)
        finally:
            gc.enable()
    from ropedesk.cli.solve_command import print_designs
    from ropedesk.project.document import starter_project
    from ropedesk.project.file import read_project

    warn(tr("{reason} The results are printed instead.", reason=obstacle))
    return print_designs((read_project(path) if path else starter_project()).designs)


def window_obstacle() -> str | None:
    """Why no window can open. This is asked beforehand because Qt aborts the process when it finds out."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if not sys.platform.startswith("linux") or platform not in ("", "xcb"):
        return None
    if os.environ.get("WAYLAND_DISPLAY") and not platform:
        return None
    no_display = tr("There is no display, so the window cannot open.")
    if not os.environ.get("DISPLAY"):
        return no_display
    try:
        _load_x11_plugin()
        return None if _x11_answers() else no_display
    except OSError as error:
        return _missing_library(error)


def _missing_library(error: Exception) -> str:
    cause = error.__cause__ or error  # PyInstaller wraps the error that names the library
    return tr("The window cannot open, because a library that it needs is missing ({reason}).", reason=cause)


def _load_x11_plugin() -> None:
    package = importlib.util.find_spec("PySide6")
    for folder in (package and package.submodule_search_locations) or ():
        plugin = Path(folder, "Qt", "plugins", "platforms", "libqxcb.so")
        if plugin.exists():
            ctypes.CDLL(str(plugin))


def _x11_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection stays open: an X server resets when its last client leaves, and would then refuse Qt.
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None)))
