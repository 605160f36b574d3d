"""Opening an exported file in the program that the system has for it."""

import os
import subprocess
import sys
import threading
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.ui.state import prompts
from ropedesk.ui.state.prompts import Role


def offer_to_open(parent: QWidget, path: Path) -> None:
    answers = {"open": (tr("Open it"), Role.AcceptRole), "close": (tr("Close"), Role.RejectRole)}
    if prompts.ask(parent, tr("Saved as {path}.", path=path), answers, problem=False):
        open_in_viewer(path)


def viewer_environment(environment: Mapping[str, str], bundle: str | None) -> dict[str, str]:
    """Without what a frozen program sets for itself: a viewer that loads the bundle's libraries may crash."""
    if bundle is None:
        return dict(environment)
    clean = {name: value for name, value in environment.items() if not name.startswith("_PYI_")}
    for name in ("LD_LIBRARY_PATH", "QT_PLUGIN_PATH", "QML2_IMPORT_PATH", "PATH"):
        folders = clean.pop(name, "").split(os.pathsep)
        if kept := [folder for folder in folders if folder and not Path(folder).is_relative_to(bundle)]:
            clean[name] = os.pathsep.join(kept)
    clean.pop("LD_LIBRARY_PATH_ORIG", None)
    return clean


def open_in_viewer(path: Path) -> None:
    bundle: str | None = getattr(sys, "_MEIPASS", None)
    try:
        _start(path.absolute(), bundle)
    except OSError as error:
        raise UserError(Text("No program on this computer opens {path}.", path=path)) from error


def _start(path: Path, bundle: str | None) -> None:
    environment = viewer_environment(os.environ, bundle)
    if sys.platform == "win32":
        import ctypes

        # A child inherits the folder that is searched for libraries, and os.startfile takes no environment.
        own = dict(os.environ)
        ctypes.windll.kernel32.SetDllDirectoryW(None)
        try:
            for name in own.keys() - environment.keys():
                del os.environ[name]
            os.environ.update(environment)
            os.startfile(path)
        finally:
            os.environ.update(own)
            ctypes.windll.kernel32.SetDllDirectoryW(bundle)
    else:
        quiet = subprocess.DEVNULL
        child = subprocess.Popen(
            ["xdg-open", path], env=environment, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
        )
        threading.Thread(target=child.wait, daemon=True).start()
