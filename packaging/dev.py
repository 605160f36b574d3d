"""Make the environment from the lock files, then run, test, benchmark or build RopeDesk.

Needs only Python 3.11 or later; see the README.
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
UV = "uv==0.13.15"
RUN_LOCK, DEV_LOCK = "requirements.lock", "requirements-dev.lock"

# Shared library: the Debian package that holds it.
QT_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
}

# Command: its lock file, the arguments for Python, and its line in the usage text.
COMMANDS = {
    "run": (RUN_LOCK, ["-m", "ropedesk"], "open the window, or run a ropedesk command"),
    "test": (DEV_LOCK, ["-m", "pytest", "-n", "auto", "--maxprocesses", "4"], "run the tests"),
    "lint": (DEV_LOCK, ["packaging/lint.py"], "run ruff, mypy and import-linter"),
    "bench": (DEV_LOCK, ["-m", "tests.benchmarks"], "measure speed and memory"),
    "bench-sizing": (DEV_LOCK, ["-m", "tests.benchmarks.sizing"], "measure the sizing of couplings"),
    "bench-tables": (DEV_LOCK, ["-m", "tests.benchmarks.tables"], "measure the largest tables and sweeps"),
    "bench-shop": (DEV_LOCK, ["-m", "tests.benchmarks.shop"], "measure the workshop pack"),
    "fuzz": (DEV_LOCK, ["-m", "tests.trials.fuzz"], "fuzz the readers of values, tables and projects"),
    "lowest": (DEV_LOCK, ["-m", "tests.trials.lowest"], "run the tests on the lowest versions allowed"),
    "open-exports": (DEV_LOCK, ["-m", "tests.trials.open_exports"], "open the exports in other programs"),
    "build": (DEV_LOCK, ["packaging/freeze.py"], "build the executable (--onefile, --portable; see --help)"),
    "windows": (DEV_LOCK, ["packaging/try_windows.py"], "test, build and install for Windows; on Linux, under Wine"),
    "linux": (DEV_LOCK, ["packaging/try_linux.py"], "try the portable build on X11, Wayland and glibc 2.34"),
    "promises": (DEV_LOCK, ["-m", "tests.trials.promises"], "compare with release 1.0.0 itself"),
    "translate": (DEV_LOCK, ["packaging/translations.py"], "update and compile the translations"),
}


def set_up(*command: str | Path, env: dict[str, str] | None = None) -> None:
    # Set-up talks on standard error, so that `run solve --json` can be piped.
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr, env=env):
        sys.exit(f"Set-up failed at: {' '.join(map(str, command))}")


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_packages(packages: list[str]) -> bool:
    """Debian's. Where that cannot be done, it says what to run."""
    if sys.platform == "linux" and packages and os.geteuid() == 0 and shutil.which("apt-get"):
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        set_up("apt-get", "update", "-qq")
        set_up("apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages, env=quiet)
    elif packages:
        advice = f"sudo apt-get install {' '.join(packages)}"
        print(f"System packages are missing. On Debian or Ubuntu, run:\n  {advice}", file=sys.stderr)
        return False
    return True


def ensure_qt_libraries() -> None:
    if sys.platform == "linux":
        install_packages([package for library, package in QT_LIBRARIES.items() if not loads(library)])


def ensure_programs(packages: dict[str, str]) -> None:
    """Program: the Debian package that holds it."""
    if not install_packages([package for program, package in packages.items() if not shutil.which(program)]):
        sys.exit(1)


def stamp(lock: str) -> Path:
    """The file whose presence says that this very lock is installed for this very checkout."""
    content = (ROOT / lock).read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    return ENVIRONMENT / f"installed-{hashlib.sha256(content).hexdigest()[:16]}"


def ensure_environment(lock: str) -> None:
    if PYTHON.exists() and (stamp(lock).exists() or stamp(DEV_LOCK).exists()):
        return
    print("Setting up the environment in .venv ...", file=sys.stderr)
    if not (PYTHON.exists() and shutil.which("uv", path=PROGRAMS)):
        try:
            venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("This Python cannot make environments. On Debian: sudo apt-get install python3-venv")
        set_up(PYTHON, "-m", "pip", "install", "--quiet", UV)
    install = (PYTHON, "-m", "uv", "pip", "install", "--quiet", "--python", PYTHON)
    # Compiled now, as pip does: where Python may not write bytecode, every start would take twice as long.
    set_up(*install, "--compile-bytecode", "--require-hashes", "-r", lock)
    set_up(PYTHON, "-m", "compileall", "-q", "ropedesk")
    set_up(*install, "--no-deps", "--editable", ".")
    for old in ENVIRONMENT.glob("installed-*"):
        old.unlink()
    stamp(lock).touch()


def write_locks() -> None:
    ensure_environment(RUN_LOCK)
    resolve = (PYTHON, "-m", "uv", "pip", "compile", "pyproject.toml", "--quiet", "--universal")
    options = ("--python-version", "3.11", "--generate-hashes", "--no-header", "--no-annotate")
    set_up(*resolve, *options, "--group", "dev", "-o", DEV_LOCK)
    set_up(*resolve, *options, "--constraint", DEV_LOCK, "-o", RUN_LOCK)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python meets first
        sys.exit("RopeDesk needs Python 3.11 or later.")
    name = arguments[0] if arguments else ""
    if name == "lock":
        write_locks()
        return 0
    if name not in COMMANDS:
        print("usage: python3 packaging/dev.py COMMAND [ARGS]\n", file=sys.stderr)
        for command, (_, _, purpose) in COMMANDS.items():
            print(f"  {command:13} {purpose}", file=sys.stderr)
        print(f"  {'lock':13} write the lock files from pyproject.toml", file=sys.stderr)
        return 2
    lock, start, _ = COMMANDS[name]
    ensure_qt_libraries()
    ensure_environment(lock)
    try:
        # File names given to `run` are the caller's, so it keeps the caller's folder.
        return subprocess.call([PYTHON, *start, *arguments[1:]], cwd=None if name == "run" else ROOT)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
