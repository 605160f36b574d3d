"""Print each figure beside its baseline from the same run. Name groups to run only those."""

import compileall
import importlib
import inspect
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

# Group: its module.
GROUPS = {
    "launch": "processes",
    "edits": "window",
    "plots": "plots",
    "evaluate": "solver",
    "studies": "solver",
    "report": "processes",
    "batch": "processes",
    "memory": "window",
}
SELF = [sys.executable, "-m", "tests.benchmarks"]


def run_group(name):
    group = getattr(importlib.import_module(f"tests.benchmarks.{GROUPS[name]}"), name)
    missed = False
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ.update(ROPEDESK_HOME=folder, LANGUAGE="en")
        for what, measured, baseline, target, holds in group(
            *[Path(folder)][: len(inspect.signature(group).parameters)]
        ):
            print(f"{what:45} {measured:24} {baseline:34} {target:14} {'ok' if holds else 'MISSED'}", flush=True)
            missed |= not holds
    return int(missed)


def main(names):
    if unknown := set(names) - set(GROUPS):
        return f"No such group: {', '.join(unknown)}. Choose from: {', '.join(GROUPS)}."
    if sys.platform == "linux" and not os.environ.get("DISPLAY") and not os.environ.get("QT_QPA_PLATFORM"):
        if shutil.which("xvfb-run"):
            return subprocess.call(["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", *SELF, *names])
        print("No display and no Xvfb: the window is measured offscreen.")
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    compileall.compile_dir(Path(__file__).parents[2] / "ropedesk", quiet=1)  # as an installation is
    if len(names) == 1:
        return run_group(names[0])
    print(f"{'':45} {'measured':24} {'baseline':34} at most", flush=True)
    # A process for each group, so that none inherits another's imports or memory.
    return max(abs(subprocess.call([*SELF, name])) for name in names or GROUPS)


sys.exit(main(sys.argv[1:]))
