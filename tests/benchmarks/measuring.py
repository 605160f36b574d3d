"""Timing, and the line that each figure prints."""

import statistics
import subprocess
import sys
import time
from typing import NamedTuple

import numpy as np


class Figure(NamedTuple):
    what: str
    measured: str
    baseline: str
    target: str
    holds: bool


def seconds(run, repeats=5):
    """The median of several runs, after one that loads and warms what it needs."""
    run()
    return statistics.median(_once(run) for _ in range(repeats))


def _once(run):
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def sine_seconds():
    angles = np.random.default_rng(0).uniform(0, 2 * np.pi, 1_000_000)
    return seconds(lambda: np.sin(angles), 15)


def ms(duration):
    return f"{duration * 1e3:.{1 if duration < 0.1 else 0}f} ms"


def python(*arguments):
    return subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True, text=True).stdout
