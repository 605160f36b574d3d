"""The whole pack for twelve ropes, as a command from a cold interpreter, beside the loading of its libraries alone."""

import sys
import tempfile
from pathlib import Path

from ropedesk.project.document import Design, Project
from ropedesk.project.file import write_project
from tests.benchmarks.measuring import Figure, python, seconds
from tests.couplings import COUPLING, TWELVE_ROPES

LIMIT = 10  # seconds


def shop(folder):
    write_project(Project((Design("Twelve ropes", COUPLING, TWELVE_ROPES),)), folder / "a.ropedesk")
    whole = seconds(lambda: python("-m", "ropedesk", "shop", folder / "a.ropedesk", "-o", folder / "pack"), 3)
    loading = seconds(lambda: python("-c", "import OCP, ezdxf, typst, xlsxwriter"), 3)
    baseline = f"loading its libraries: {loading:.1f} s"
    yield Figure("workshop pack, twelve ropes", f"{whole:.1f} s", baseline, f"≤ {LIMIT} s", whole <= LIMIT)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        (figure,) = shop(Path(scratch))
    print(*figure[:-1], "ok" if figure.holds else "MISSED", sep="    ")
    sys.exit(not figure.holds)
