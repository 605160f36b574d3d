"""Run the tests on the lowest version of each dependency that pyproject.toml allows, in build/lowest.

Usage: python -m tests.trials.lowest [PYTEST ARGUMENTS]. The test tools have no floors, and are as new as those allow.
"""

import os
import re
import subprocess
import sys
import tomllib

from tests.trials.installing import ROOT, uv

ENVIRONMENT = ROOT / "build" / "lowest"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def name_of(requirement):
    return re.match(r"[\w.-]*", requirement)[0].lower().replace("_", "-")


def main(arguments):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    direct = set(map(name_of, project["dependencies"]))
    uv("venv", "--quiet", "--clear", "--python", sys.executable, ENVIRONMENT)
    resolved = uv("pip", "compile", "--quiet", "--python", PYTHON, "--resolution", "lowest-direct", "pyproject.toml")
    lowest = [line for line in resolved.splitlines() if name_of(line) in direct]
    print("The lowest versions:", ", ".join(lowest), flush=True)
    uv(
        "pip",
        "install",
        "--quiet",
        "--compile-bytecode",
        "--python",
        PYTHON,
        "--editable",
        ".",
        "--group",
        "dev",
        *lowest,
    )
    # An old library that calls a new one is warned of, which no user sees.
    return subprocess.call([PYTHON, "-m", "pytest", "-W", "ignore::DeprecationWarning", *arguments], cwd=ROOT)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except subprocess.CalledProcessError:
        sys.exit("The lowest versions could not be installed together.")
