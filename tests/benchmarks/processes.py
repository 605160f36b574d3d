"""Whole processes, from launch to exit."""

import csv
import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import psutil

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import starter_project
from ropedesk.project.file import write_project
from tests.benchmarks.measuring import Figure, ms, python, seconds

FIRST_PAINT = Path(__file__).with_name("first_paint.py")


def forty_designs():
    project = starter_project()
    return project.with_designs(d.copy(f"{d.name} {number}") for number in range(8) for d in project.designs)


def launch(folder):
    write_project(forty_designs(), folder / "forty.ropedesk")
    starts = (["bare"], [], [folder / "forty.ropedesk"])
    # In turns, so that a slow spell of the machine falls on all three.
    rounds = [[seconds(lambda a=arguments: python(FIRST_PAINT, *a), 1) for arguments in starts] for _ in range(7)]
    bare, starter, forty = map(statistics.median, zip(*rounds, strict=True))
    measured = f"{ms(starter)} = {starter / bare:.2f}×"
    yield Figure("launch to painted results", measured, f"bare window {ms(bare)}", "1.5×", starter <= 1.5 * bare)
    measured = f"{ms(forty)} = {forty / starter:.2f}×"
    yield Figure("launch with 40 designs", measured, f"starter {ms(starter)}", "2×", forty <= 2 * starter)


def report(folder):
    project, path = starter_project(), folder / "part.ropedesk"
    coupling, *others = project.designs
    for what, designs in (("coupling", [coupling]), ("other four designs", others)):
        write_project(project.with_designs(designs), path)
        taken = seconds(lambda: python("-m", "ropedesk", "report", path, "-o", folder / "out.pdf"))
        bare = f"importing numpy and typst {ms(seconds(lambda: python('-c', 'import numpy, typst')))}"
        yield Figure(f"full PDF of the starter's {what}", ms(taken), bare, "1000 ms", taken <= 1)


def _clutch_table(path, rows):
    inputs = MECHANISMS["clutch"].starter.inputs
    scatter = np.random.default_rng(2).uniform(0.9, 1.1, (rows, len(inputs)))
    scatter[:, list(inputs).index("rope_count")] = 1
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["part", *inputs])
        table.writerows([f"P-{n}", *row] for n, row in enumerate((scatter * list(inputs.values())).round(3).tolist()))


def _time_and_peak(*arguments):
    start, peak = time.perf_counter(), 0
    child = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while child.poll() is None:
        peak = max(peak, child.memory_info().rss)
        time.sleep(0.01)
    assert child.returncode in (0, 1)  # 1: a few scattered rows are no valid design
    return time.perf_counter() - start, peak / 2**20


def batch(folder):
    figures = []
    for rows in (25_000, 100_000):
        _clutch_table(folder / "in.csv", rows)
        (folder / "out.csv").unlink(missing_ok=True)
        figures.append(_time_and_peak("-m", "ropedesk", "batch", "clutch", folder / "in.csv", "-o", folder / "out.csv"))
        assert (folder / "out.csv").read_bytes().count(b"\n") > rows
    (small, _), (taken, peak) = figures
    holds = taken <= min(10, 4.4 * small) and peak <= 500
    yield Figure(
        "batch, 100,000 clutches", f"{ms(taken)}, {peak:.0f} MiB", f"25,000 rows {ms(small)}", "10 s, 500 MiB", holds
    )
