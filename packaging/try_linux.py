"""Self-test the portable build in dist/: on X11, on Wayland, and in a root that holds only glibc 2.34 and zlib.

It runs from a path with spaces and Cyrillic, and so are its home and temporary folders.
"""

import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import answers
from bundle import DIST, RELEASE
from dev import ensure_programs
from floors import PORTABLE, dotted
from tools import CACHE, fresh, from_conda_forge

GLIBC = dotted(PORTABLE["GLIBC"])
X11 = "xvfb-run", "-a", "-s", "-screen 0 1366x768x24 -ac"
# An ordinary user with no home, no network, and a read-only program. The mounts vanish with their namespace.
BARE = """
mount -t tmpfs scratch "$0/tmp" && mount -t proc proc "$0/proc" && mount --bind -o ro "$1" "$0/opt" &&
env -i DISPLAY="$DISPLAY" QT_QPA_PLATFORM=xcb "$(command -v chroot)" --userspec=65534:65534 "$0" "/opt/$2" selftest
"""


def unpack(folder: Path) -> list[Path]:
    archive, single = DIST / f"{RELEASE}.tar.xz", DIST / RELEASE
    if not archive.exists():
        sys.exit("There is no archive in dist/. Run: python3 packaging/dev.py build --portable")
    built = [path for path in (archive, single) if path.exists()]
    subprocess.check_call(["sha256sum", "--check", *(f"{path}.sha256" for path in built)], cwd=DIST)
    with tarfile.open(archive) as packed:
        packed.extractall(folder, filter="tar")
    programs = [folder / "ropedesk" / "ropedesk", folder / "ropedesk" / "ropedesk-gui"]
    return [*programs, Path(shutil.copy(single, folder))] if single in built else programs


def bare_root() -> Path:
    """conda-forge's copy of the C library of AlmaLinux 9, and zlib, which PyInstaller's starter takes from the system.

    It has no shell, Python, X libraries, C++ runtime or fonts.
    """
    folder = CACHE / f"glibc-{GLIBC}"
    root = folder / "x86_64-conda-linux-gnu" / "sysroot"
    packages = f"sysroot_linux-64={GLIBC}", "libzlib"
    with fresh(folder, packages) as needed:
        if needed:
            from_conda_forge(folder, *packages)
            shutil.copy(folder / "lib" / "libz.so.1", root / "lib64")
            for name in "tmp", "proc", "opt":
                (root / name).mkdir(exist_ok=True)
    return root


@contextmanager
def wayland(folder: Path) -> Iterator[list[str]]:
    """A headless Weston, and the settings that lead to it."""
    folder.mkdir(mode=0o700)
    weston = "weston", "--backend=headless-backend.so", "--use-pixman", "--no-config", "--socket=trial"
    settings = f"XDG_RUNTIME_DIR={folder}"
    with subprocess.Popen(["env", settings, *weston, "--width=1366", "--height=768"], stderr=subprocess.DEVNULL) as own:
        try:
            while own.poll() is None and not (folder / "trial").exists():
                time.sleep(0.1)
            yield [settings, "WAYLAND_DISPLAY=trial", "QT_QPA_PLATFORM=wayland"]
        finally:
            own.terminate()


def trials(scratch: Path) -> Iterator[tuple[str, list[str | Path]]]:
    place, home, temporary = (scratch / name for name in ("Мої програми", "Олена Коваль", "Тимчасові файли"))
    for folder in place, home, temporary:
        folder.mkdir()
    programs = unpack(place)
    answers.keep_for_windows(programs[0])
    user = "-u", "XDG_DATA_HOME", "-u", "XDG_CACHE_HOME", f"HOME={home}", f"TMPDIR={temporary}"
    for program in programs[0], *programs[2:]:
        yield f"{program.name} on X11", [*X11, "env", *user, "QT_QPA_PLATFORM=xcb", program, "selftest"]
        with wayland(scratch / f"run-{program.name}"[:16]) as settings:
            yield f"{program.name} on Wayland", ["env", "-u", "DISPLAY", *user, *settings, program, "selftest"]
    as_root = ["sudo"] if sys.platform == "linux" and os.geteuid() else []
    for program in programs:
        apart = *as_root, "unshare", "--mount", "--net", *X11, "sh", "-c", BARE
        yield f"{program.name} on glibc {GLIBC} alone", [*apart, bare_root(), scratch, program.relative_to(scratch)]


def main() -> int:
    ensure_programs({"xvfb-run": "xvfb", "xauth": "xauth", "weston": "weston"})
    outcomes = {}
    with tempfile.TemporaryDirectory() as scratch:
        os.chmod(scratch, 0o755)
        for title, command in trials(Path(scratch)):
            print(f"== {title}", flush=True)
            outcomes[title] = subprocess.call(command)
    for title, status in outcomes.items():
        print(f"{'FAULT' if status else 'ok':5}  {title}")
    return int(any(outcomes.values()))


if __name__ == "__main__":
    sys.exit(main())
