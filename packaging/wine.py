"""Windows' own CPython and the locked packages under Wine, in a Debian root of their own.

Each run has private mounts, processes and network, so nothing of it outlives the run. It needs root.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from dev import ROOT, ensure_programs, set_up
from tools import CACHE, fresh, from_conda_forge, install_locked_packages, locked_packages

# Debian 13, since the Wine 8 of Debian 12 cannot run typst. An NSIS installer is a 32-bit program.
_RELEASE = "trixie"
_PACKAGES = "wine wine64 wine32:i386 nsis xvfb xauth fonts-liberation libfontconfig1 binutils-mingw-w64-x86-64"
_DEBIAN = CACHE / "wine" / "root"
_PYTHON, _PREFIX = _DEBIAN / "python", _DEBIAN / "windows"
_SYSTEM = _PREFIX / "drive_c" / "windows" / "system32"
CHECKOUT = _DEBIAN / "checkout"
PYTHON = ("wine", r"Z:\python\python.exe")

# Qt imports these, and Wine 10 lacks the first and part of the second. With stand-ins that answer "nothing",
# Qt has only its built-in text codecs, and the screen no colour profile.
_STAND_INS = {"icuuc": "Qt6Core.dll", "mscms": "plugins/platforms/qwindows.dll"}
# A new Windows has no Visual C++ runtime, so Wine's must not cover for one that the build left out.
_NOT_IN_WINDOWS = "msvcp140,msvcp140_1,msvcp140_2,msvcp140_atomic_wait,vcruntime140,vcruntime140_1,vcomp140,concrt140"
_ENVIRONMENT = {
    "PATH": "/usr/sbin:/usr/bin",
    "LANG": "C.UTF-8",  # which gives the Western code pages, where the user's name cannot be written
    "USER": "Олена Коваль",
    "HOME": "/root",
    "WINEPREFIX": "/windows",
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": f"mscoree,mshtml,winedbg.exe,winemenubuilder.exe=;ucrtbase,{','.join(_STAND_INS)}=n,b;"
    f"{_NOT_IN_WINDOWS}=n",
    "WINEPATH": r"Z:\python;Z:\python\Library\bin",
    "PYTHONPATH": r"Z:\checkout",
}
_ENTER = """
mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && mount -t tmpfs tmp "$0/tmp" &&
chroot "$0" xvfb-run -a -s "-screen 0 1920x1080x24" sh -c '
    cd /checkout; wineserver -p; "$@"; status=$?; wineserver -k; wineserver -w; exit $status' sh "$@"
exit  # as the first process, xvfb-run would wait for ever for a signal from Xvfb
"""


def run(*command: str | Path) -> int:
    """In the root, from the copy of the checkout. Runs take turns, because they share one Windows."""
    apart = "flock", _DEBIAN, "unshare", "--mount", "--net", "--pid", "--fork", "--kill-child"
    # Wine can hand a pipe to a Windows program as its output, but not a file.
    with subprocess.Popen(
        [*apart, "sh", "-c", _ENTER, _DEBIAN, *command],
        env=_ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        for chunk in iter(lambda: os.read(process.stdout.fileno(), 4096) if process.stdout else b"", b""):
            sys.stdout.buffer.write(chunk)
            sys.stdout.flush()
    return process.returncode


def each_scaling() -> Iterator[None]:
    """Sets the screen to 150 %, and then back to 100 %."""
    for dots in "144", "96":
        run("wine", "reg", "add", r"HKCU\Control Panel\Desktop", "/v", "LogPixels", "/t", "REG_DWORD", "/d", dots, "/f")
        yield


def prepare() -> None:
    if sys.platform != "linux" or os.geteuid():
        sys.exit("The trial under Wine makes a Debian root and enters it, so it needs Linux and root.")
    _make_root()
    _copy_checkout()
    _make_python()
    _make_windows()


def _make_root() -> None:
    with fresh(_DEBIAN, _RELEASE, _PACKAGES) as needed:
        if needed:
            ensure_programs({"debootstrap": "debootstrap"})
            set_up("unshare", "--mount", "debootstrap", "--variant=minbase", _RELEASE, _DEBIAN)
            shutil.copy("/etc/hosts", _DEBIAN / "etc")
            install = f"DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends {_PACKAGES}"
            set_up("chroot", _DEBIAN, "sh", "-ec", f"dpkg --add-architecture i386; apt-get update -qq; {install}")


def _copy_checkout() -> None:
    """A copy keeps Windows' build apart from that of Linux. What earlier steps built stays."""
    CHECKOUT.mkdir(exist_ok=True)
    for old in CHECKOUT.iterdir():
        if old.name not in ("build", "dist"):
            shutil.rmtree(old) if old.is_dir() else old.unlink()
    listing = "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"
    for name in subprocess.check_output(listing, cwd=ROOT, encoding="utf-8").split("\0"):
        if (ROOT / name).is_file():
            (CHECKOUT / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, CHECKOUT / name)


def _make_python() -> None:
    with fresh(_PYTHON, locked_packages()) as needed:
        if needed:
            from_conda_forge(_PYTHON, "python=3.11", platform="win-64")
            # Laid out for Linux, `lib` would hide `Lib`. Tk's zlib1.dll would take the place of Wine's own.
            for folder in ("lib", "bin"):
                shutil.rmtree(_PYTHON / folder)
            (_PYTHON / "Library" / "bin" / "zlib1.dll").unlink()
            for library in [*_PYTHON.rglob("api-ms-win-*.dll"), *_PYTHON.rglob("ucrtbase.dll")]:
                library.replace(_PYTHON / "share" / library.name)  # these belong to Windows, and not to Python
            target = "--python-platform", "x86_64-pc-windows-msvc", "--python-version", "3.11"
            install_locked_packages(*target, "--target", _PYTHON / "Lib" / "site-packages")


def _make_windows() -> None:
    with fresh(_PREFIX, _ENVIRONMENT, locked_packages()) as needed:
        if needed:
            _PREFIX.mkdir()
            # With no window manager, Wine draws the windows' frames itself.
            unmanaged = r"wine reg add 'HKCU\Software\Wine\X11 Driver' /v Managed /d N"
            if run("sh", "-ec", f"wineboot --init; {unmanaged}"):
                sys.exit("Wine does not start.")
            # Microsoft's own C runtime: Wine's lacks the complex functions that numpy calls, and rounds otherwise.
            shutil.copy(_PYTHON / "share" / "ucrtbase.dll", _SYSTEM)
            for name, importer in _STAND_INS.items():
                _make_stand_in(name, _PYTHON / "Lib" / "site-packages" / "PySide6" / importer)


def _make_stand_in(name: str, importer: Path) -> None:
    """A library in Wine's system folder, where each function that `importer` takes from it returns zero."""

    def binutils(tool: str, *arguments: str, source: str = "") -> str:
        command = "chroot", str(_DEBIAN), f"x86_64-w64-mingw32-{tool}", *arguments
        return subprocess.check_output(command, input=source, encoding="utf-8")

    tables = binutils("objdump", "-p", f"/{importer.relative_to(_DEBIAN)}")
    imports = tables.partition(f"DLL Name: {name}.dll\n")[2].partition("\n\n")[0].splitlines()[1:]
    labels = "".join(f".globl {function}\n{function}:\n" for line in imports for function in re.findall(r"\w+$", line))
    binutils("as", "-o", "/tmp/stand-in.o", source=f"{labels}xor %eax, %eax\nret\n")
    library = f"/{_SYSTEM.relative_to(_DEBIAN)}/{name}.dll"
    binutils("ld", "--shared", "--entry=0", "--export-all-symbols", "-o", library, "/tmp/stand-in.o")
