"""The launch and an edit on this Python and on the portable build's, in turns. Needs `build --portable` and a display.

Usage: xvfb-run python -m tests.benchmarks.pythons
"""

import compileall
import os
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.measuring import ms, seconds
from tests.benchmarks.processes import FIRST_PAINT

ROOT = Path(__file__).parents[2]
PORTABLE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "ropedesk-dev", "portable")
EDITS = """
import os, statistics
from tests.benchmarks.window import HELD_KEY_MS, Tab, _open
print(statistics.median(whole for _, whole in Tab(_open(), "coupling").edit_times(64, HELD_KEY_MS)), flush=True)
os._exit(0)
"""


def timed(python, **settings):
    with tempfile.TemporaryDirectory() as home:
        env = {**os.environ, **settings, "PYTHONPATH": str(ROOT), "ROPEDESK_HOME": home, "LANGUAGE": "en"}
        launch = seconds(lambda: subprocess.check_call([python, FIRST_PAINT], env=env), 3)
        return launch, float(subprocess.check_output([python, "-c", EDITS], env=env))


if __name__ == "__main__":
    for folder in ROOT / "ropedesk", PORTABLE / "lib" / "python3.11":
        compileall.compile_dir(folder, rx=re.compile("lib2to3"), quiet=2)
    portable = {"python": PORTABLE / "bin" / "python", "LD_LIBRARY_PATH": str(PORTABLE / "lib")}
    rounds = [(*timed(sys.executable), *timed(**portable)) for _ in range(7)]
    medians = list(map(statistics.median, zip(*rounds, strict=True)))
    for what, own, other in zip(("launch", "an edit of the coupling"), medians[:2], medians[2:], strict=True):
        print(f"{what}: this Python {ms(own)}, the portable one {ms(other)}, {other / own:.2f}×")
