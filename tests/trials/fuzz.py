"""Fuzz the readers with atheris, on Linux. Whatever the bytes, the only outcomes are a value or a clear error.

Usage: python -m tests.trials.fuzz [--seconds N] [TARGET ...]. What has been learnt is kept under build/fuzz, with any
input that went wrong; give such a file in place of a target to see its fault again.
"""

import argparse
import importlib
import math
import subprocess
import sys
import warnings
from pathlib import Path

from tests.trials.installing import ROOT, uv

WORK = ROOT / "build" / "fuzz"
SAMPLES = ROOT / "tests" / "exchange" / "tables" / "samples"
PART = b"\n=====\n"  # between a workbook's names and parts: a mutated zip would hardly ever pass its checksum
READERS = (
    *("calc.values", "project.file", "exchange.tables.batch"),
    *("exchange.tables.reading.workbooks.xls", "exchange.tables.writing.xlsx"),
)


def value(data):
    from ropedesk.calc.values import read_typed
    from ropedesk.mechanisms.registry import MECHANISMS

    inputs = [each for mechanism in MECHANISMS.values() for each in mechanism.inputs if each.is_number]
    which, settings = data[:2].ljust(2)
    declared, comma = inputs[which % len(inputs)], (None, "decimal", "thousands")[settings % 3]
    reading = read_typed(declared, data[2:].decode(errors="ignore"), comma, point_groups=settings > 127)
    assert math.isfinite(reading.number)


def table(data):
    from ropedesk.exchange.tables.batch import solve_table, write_batch
    from ropedesk.exchange.tables.cells import TableOptions
    from ropedesk.exchange.tables.reading.table import parse_table
    from ropedesk.mechanisms.registry import MECHANISMS

    inputs = parse_table(data, "table", [MECHANISMS["pin"], MECHANISMS["spring"]], TableOptions())
    assert all(map(str, (*inputs.notes, *inputs.warnings)))
    batch = solve_table(inputs, inputs.mechanism.strict_method)
    assert all(verdict or message for verdict, message in zip(batch.verdicts, batch.messages, strict=True))
    batch.design(0)
    if len(data) % 8 < 2:
        write_batch(batch, WORK / ("out.csv", "out.xlsx")[len(data) % 8])


def zipped_table(data):
    from tests.exchange.tables.making import zipped

    pieces = data.split(PART)
    table(
        zipped(
            {
                name.decode("latin-1").replace("\0", "")[:99] or "x": part
                for name, part in zip(pieces[::2], pieces[1::2], strict=False)
            }
        )
    )


def project(data):
    from ropedesk.project.file import dump_project, parse_project

    dump_project(parse_project(data, "project", lenient=True))
    parse_project(data, "project")


TARGETS = {"value": value, "csv": table, "xlsx": zipped_table, "ods": zipped_table, "xls": table, "project": project}


def seeds(target):
    from tests.exchange.tables.making import unzipped

    if target == "value":
        texts = "1 250,5 mm", "1,5·10⁻³", "Ø20 H7", "R3", '1-1/4"', "1¼ in", "−22°30′", "1.250,5e3 Н·м", "15 %"
        return [bytes([place, place]) + text.encode() for place, text in enumerate(texts)]
    if target == "csv":
        texts = (
            'Part,Rope,,Pin,Safety factor\n,diameter,grade,Pin yield,\n,in,GPa,,\n"A, ""b""",Ø0.25,1.77,460,3\n',
            "sep=;\nДіаметр каната d, мм;Unit;rope_grade;pin_yield;pin_diameter;Маса\n6,35;mm;1.770;460;M30;0,5\n",
            "Wire dia.\tO.D.\tTotal coils\tFree length\tDeflection\tWire grade\tMaterial\n1\t8\t8\t20\t5\tSH\tsteel\n",
        )
        return [text.encode(encoding, "replace") for text in texts for encoding in ("utf-8", "utf-16", "cp1251")]
    if target == "project":
        return [path.read_bytes() for folder in ("resources", "tests") for path in (ROOT / folder).rglob("*.ropedesk")]
    content = (SAMPLES / f"pins.{target}").read_bytes()
    if target == "xls":
        return [content]
    unread = ("doc", "Thumb", "meta", "META", "mani", "sett", "Conf", "xl/theme", "xl/draw", "xl/comm", "[")
    parts = [(name.encode(), part) for name, part in unzipped(content).items() if not name.startswith(unread)]
    return [PART.join(piece for part in parts for piece in part)]


def try_once(target, data):
    from ropedesk.base.errors import UserError

    try:
        TARGETS[target](data)
    except UserError as error:
        assert str(error)


def fuzz(target, seconds):
    if not (WORK / "packages" / "atheris").exists():
        uv("pip", "install", "--quiet", "--python", sys.executable, "--target", WORK / "packages", "--group", "fuzz")
    sys.path.append(str(WORK / "packages"))
    import atheris

    with atheris.instrument_imports(include=["ropedesk", "xlrd"]):
        for module in READERS:
            importlib.import_module(f"ropedesk.{module}")
    corpus = WORK / target
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds(target)):
        (corpus / f"seed-{number}").write_bytes(seed)
    limits = f"-max_total_time={seconds}", "-timeout=60", "-rss_limit_mb=1500", "-verbosity=0", "-print_final_stats=1"
    warnings.simplefilter("error")
    atheris.Setup([__file__, *limits, f"-artifact_prefix={corpus}-", str(corpus)], lambda data: try_once(target, data))
    atheris.Fuzz()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"Of {', '.join(TARGETS)}; by default all.")
    parser.add_argument("--seconds", type=int, default=180, help="For each target.")
    given = parser.parse_args()
    if sys.platform != "linux":
        return "atheris runs only on Linux."
    if len(given.targets) != 1:  # atheris ends its process
        command = [sys.executable, "-m", __spec__.name, f"--seconds={given.seconds}"]
        failed = [name for name in given.targets or TARGETS if subprocess.call([*command, name], cwd=ROOT)]
        return f"Faults in: {', '.join(failed)}." if failed else 0
    (target,) = given.targets
    print(f"== {target}", flush=True)
    if target in TARGETS:
        return fuzz(target, given.seconds)
    if not Path(target).is_file():
        parser.error(f"no such target: {target}")
    return try_once(Path(target).name.partition("-")[0], Path(target).read_bytes())


if __name__ == "__main__":
    sys.exit(main())
