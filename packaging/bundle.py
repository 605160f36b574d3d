"""What goes into the executable, and what stays out."""

import platform
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

import floors
from PyInstaller import HOMEPATH
from PyInstaller.depend import bindepend

from ropedesk import __version__

ROOT = Path(__file__).resolve().parent.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
ICONS, NOTICES = BUILD / "icons", BUILD / "THIRD-PARTY-NOTICES.txt"
RELEASE = f"ropedesk-{__version__}-{platform.system()}-{platform.machine()}".lower()
WINDOWS_RELEASE = f"ropedesk-{__version__}-windows-amd64"

Entry = tuple[str, str, str]  # PyInstaller's: the place in the bundle, the source, and the kind

EXCLUDED_MODULES = [
    # The development environment holds these, and our libraries import them if they can.
    *("IPython", "OpenGL", "PIL", "babel", "hypothesis", "matplotlib", "mypy", "psutil", "pytest", "_pytest"),
    *("ipywidgets", "jupyter_rfb", "matplotlib_inline", "traitlets"),
    *("setuptools", "pkg_resources", "yaml", "tkinter", "readline", "curses", "sqlite3"),
    # Nothing here touches the network, and hashlib has its own digests.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork", "PySide6.QtDBus", "PySide6.QtUiTools"),
    *(f"scipy.{name}" for name in ("cluster", "integrate", "interpolate", "io", "ndimage", "signal", "stats")),
    *("pyqtgraph.examples", "pyqtgraph.jupyter", "pyqtgraph.opengl", "ezdxf.addons"),
    *("pygments", "markdown_it", "pydoc_data"),  # for source code, Markdown and help(), none of which is printed
]

# Qt's window needs these, but desktops often lack the first five, and PyInstaller leaves the rest to the system.
# The GL libraries only dispatch to a driver: Qt links to them, and RopeDesk never draws with them.
_LINUX_LIBRARIES = (
    *("libxkbcommon-x11.so.0", "libxcb-cursor.so.0", "libxcb-icccm.so.4", "libxcb-keysyms.so.1", "libxcb-shape.so.0"),
    *("libxcb.so.1", "libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libGLdispatch.so.0"),
)
_QT_PLUGINS = re.compile(
    r"/(lib)?(q(xcb|wayland|windows|offscreen|svg|svgicon|xdgdesktopportal)|xdg-shell|bradient"
    r"|(compose|ibus)platforminputcontextplugin)\.(so|dll)$"
)
_UNUSED = re.compile(
    r"^PySide6/(Qt/)?translations/(?!qtbase_uk)|opengl32sw|^pyqtgraph/colors/maps/|/__pycache__/"
    r"|(?i:^ucrtbase\.dll|^api-ms-win-)"  # Windows 10 has its own C runtime, and ignores a copy
)
# Only these carry much of it, and `strip` corrupts some of the libraries that come inside other wheels.
_WITH_DEBUG_DATA = re.compile(r"(libpython3|libstdc\+\+|libgcc_s|python3\.\d+/|ezdxf/|fontTools/).*\.so")
_ALWAYS_LOADED = re.compile(r"/plugins/|(^|/)(lib)?python3[^/]*$")


def own_modules() -> list[str]:
    """All of them, since commands and panels are imported by name when first used."""
    paths = (path.relative_to(ROOT).with_suffix("") for path in sorted((ROOT / "ropedesk").rglob("*.py")))
    return [".".join(path.parts).removesuffix(".__init__") for path in paths if path.name != "__main__"]


def system_libraries() -> list[tuple[str, str]]:
    paths = {name: bindepend.resolve_library_path(name) for name in _LINUX_LIBRARIES if sys.platform == "linux"}
    if missing := [name for name, path in paths.items() if not path]:
        sys.exit(f"These libraries must be installed, to be bundled: {', '.join(missing)}")
    return [(path, ".") for path in paths.values()]


def is_used(place: str) -> bool:
    place = place.replace("\\", "/")
    if place.startswith("PySide6/") and "/plugins/" in place:
        return bool(_QT_PLUGINS.search(place))
    return not _UNUSED.search(place)


def trimmed(binaries: Iterable[Entry], datas: Iterable[Entry]) -> tuple[list[Entry], list[Entry]]:
    """Without the unused Qt plugins and data, and without the libraries that only those plugins need."""
    kept = [entry for entry in binaries if is_used(entry[0])]
    needed = _needed(kept)
    kept = [entry for entry in kept if _name(entry[0]) in needed]
    return kept, [e for e in datas if is_used(e[0]) and (e[2] != "SYMLINK" or _name(e[0]) in needed)]


def _name(place: str) -> str:
    return Path(place).name.lower()


def _needed(binaries: list[Entry]) -> set[str]:
    waiting = [e for e in binaries if e[2] == "EXTENSION" or _ALWAYS_LOADED.search(e[0].replace("\\", "/"))]
    needed = {_name(entry[0]) for entry in waiting}
    while waiting:
        imported = {_name(name) for name, _ in bindepend.get_imports(waiting.pop()[1])} - needed
        needed |= imported
        waiting += [entry for entry in binaries if _name(entry[0]) in imported]
    return needed


def require_portable(binaries: Iterable[Entry]) -> None:
    launchers = Path(HOMEPATH, "PyInstaller", "bootloader").rglob("run*")
    if faults := floors.too_new([*launchers, *(Path(source) for _, source, _ in binaries)], floors.PORTABLE):
        sys.exit("\n  ".join(["The build would not be portable:", *faults]))


def stripped(entry: Entry) -> Entry:
    place, source, kind = entry
    if not _WITH_DEBUG_DATA.match(place):
        return entry
    copy = BUILD / "stripped" / place
    copy.parent.mkdir(parents=True, exist_ok=True)
    subprocess.check_call(["strip", "--strip-debug", "--preserve-dates", "-o", copy, source])
    return place, str(copy), kind


def windows_version(program: str) -> object:
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, re.findall(r"\d+", __version__)[:3]), 0)
    fields = {
        "ProductName": "RopeDesk",
        "FileDescription": "RopeDesk",
        "ProductVersion": __version__,
        "FileVersion": __version__,
        "OriginalFilename": f"{program}.exe",
    }
    english = info.StringTable("040904B0", [info.StringStruct(*field) for field in fields.items()])
    return info.VSVersionInfo(
        ffi=info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        kids=[info.StringFileInfo([english]), info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])])],
    )
