"""The largest tables and sweeps, as whole processes. Name groups to run only those."""

import csv
import subprocess
import sys
import tempfile
import time
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import psutil

from ropedesk.base.files import MIB
from ropedesk.exchange.tables.cells import ROW_LIMIT, SIZE_LIMIT
from ropedesk.project.file import write_project
from ropedesk.studies.sweep import MOST_DESIGNS
from tests.benchmarks.measuring import Figure
from tests.cases import worked_inputs, worked_project
from tests.exchange.tables.making import HEADER, KEYS, unzipped, workbook

ROWS = 100_000


class Run(NamedTuple):
    seconds: float  # of the processor, which other work on the machine disturbs least
    peak: float  # MiB
    errors: str

    def __str__(self):
        return f"{self.seconds:.1f} s, {self.peak:.0f} MiB"


def ropedesk(*arguments, statuses=(0, 1)):
    """Status 1 is a few scattered rows that are no valid design."""
    with tempfile.TemporaryFile() as errors:
        command = [sys.executable, "-m", "ropedesk", *map(str, arguments), "--lang", "en"]
        child, seconds, peak = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=errors), 0, 0
        while child.poll() is None:
            with suppress(psutil.Error):
                seconds, peak = sum(child.cpu_times()[:2]), max(peak, child.memory_info().rss)
            time.sleep(0.02)
        errors.seek(0)
        said = errors.read().decode(errors="replace")
    assert child.returncode in statuses, said
    return Run(seconds, peak / MIB, said)


def scattered(path, key, rows):
    """The mechanism's first worked case, with each real number scattered by ±10 %."""
    inputs = worked_inputs(key)
    scatter = np.random.default_rng(2).uniform(0.9, 1.1, (rows, len(inputs)))
    scatter[:, [name.endswith("count") for name in inputs]] = 1
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["part", *inputs])
        table.writerows([f"P-{n}", *row.tolist()] for n, row in enumerate((scatter * list(inputs.values())).round(3)))
    return path


def xlsx(folder):
    table = scattered(folder / "in.csv", "clutch", ROWS)
    plain, book = (ropedesk("batch", "clutch", table, "-o", folder / f"out.{suffix}") for suffix in ("csv", "xlsx"))
    # Release 1.0.0 took 5.6 times as long as CSV.
    yield Figure("100,000 clutches to XLSX", str(book), f"to CSV {plain}", "2.8×", book.seconds <= 2.8 * plain.seconds)


def cautions(folder):
    table = scattered(folder / "in.csv", "pin", ROWS)
    worded, passing = (
        ropedesk("batch", "pin", table, "--method", method, "-o", folder / "out.csv")
        for method in ("published", "refined")
    )
    assert f"Caution: {ROWS}." in worded.errors
    yield Figure("100,000 pins, each a caution", str(worded), f"each a pass {passing}", "60 s", worded.seconds <= 60)


def rows(folder):
    tenth, whole = (
        ropedesk("batch", "clutch", scattered(folder / "in.csv", "clutch", count), "-o", folder / "out.csv")
        for count in (ROW_LIMIT // 10, ROW_LIMIT)
    )
    yield Figure("1,000,000 clutches", str(whole), f"a tenth {tenth}", "12×", whole.seconds <= 12 * tenth.seconds)


def sweep(folder):
    write_project(worked_project("clutch"), folder / "c.ropedesk")
    hundredth, whole = (
        ropedesk(
            "sweep",
            folder / "c.ropedesk",
            "--vary",
            f"speed=100:1000:{size // 1000}",
            "--vary",
            "offset_angle=5:40:1000",
        )
        for size in (MOST_DESIGNS // 100, MOST_DESIGNS)
    )
    holds = whole.peak <= 1.5 * hundredth.peak
    yield Figure("a sweep of 10,000,000 clutches", str(whole), f"a hundredth {hundredth}", "flat memory", holds)


def _text(path, piece):
    path.write_bytes(f"{HEADER}\n".encode() + piece.encode() * ((SIZE_LIMIT - 100) // len(piece.encode())))


def _sheet(path, piece, count, part="xl/worksheets/sheet1.xml", end=b"</sheetData>"):
    parts = {"xl/sharedStrings.xml": b"<sst></sst>", **unzipped(workbook([KEYS]))}
    before, _, after = parts.pop(part).partition(end)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
        with archive.open(part, "w") as stream:
            stream.writelines([before, *[piece.encode() * 1000] * (count // 1000), end, after])


def refusals(folder):
    cell = "<c><v>1</v></c>"
    shapes = {
        "CSV, too many rows": lambda path: _text(path, '"6",1\n'),
        "CSV, too many cells": lambda path: _text(path, "12," * 1000 + "😀\n"),
        "CSV, one line": lambda path: _text(path, "12,"),
        "XLSX, too many rows": lambda path: _sheet(path, f"<row>{cell * 15}</row>", ROW_LIMIT + 1000),
        "XLSX, too many cells": lambda path: _sheet(path, f"<row>{cell * 1000}</row>", 30_000),
        "XLSX, too much text": lambda path: _sheet(
            path, f"<si><t>😀{'x' * 400}</t></si>", 1_000_000, "xl/sharedStrings.xml", b"</sst>"
        ),
    }
    path = folder / "table"
    path.write_text(HEADER)
    empty = ropedesk("batch", "pin", path, statuses=(2,))
    for shape, write in shapes.items():
        write(path)
        run = ropedesk("batch", "pin", path, statuses=(2,))
        assert "limit" in run.errors, run.errors
        yield Figure(
            f"refusing {shape}", str(run), f"no rows {empty}", "15 s, 1 GiB", run.seconds <= 15 and run.peak <= 1024
        )


GROUPS = {group.__name__: group for group in (xlsx, cautions, refusals, rows, sweep)}


def main(names):
    if unknown := set(names) - set(GROUPS):
        return f"No such group: {', '.join(unknown)}. Choose from: {', '.join(GROUPS)}."
    missed = False
    for name in names or GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            missed |= show(GROUPS[name](Path(folder)))
    return int(missed)


def show(figures):
    missed = False
    for what, measured, baseline, target, holds in figures:
        print(f"{what:35} {measured:20} {baseline:32} {target:14} {'ok' if holds else 'MISSED'}", flush=True)
        missed |= not holds
    return missed


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
