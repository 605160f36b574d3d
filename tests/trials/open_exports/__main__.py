"""Open the workshop pack in programs that are not ours, check what they read, and keep pictures of what they show.

Needs FreeCAD, LibreCAD, LibreOffice, pdftoppm and xvfb-run on the PATH.
"""

import argparse
import csv
import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

from ropedesk.calc.display import displaying
from ropedesk.mechanisms.solution import solve
from ropedesk.report.shop.folder import write_pack
from ropedesk.report.shop.pack import make_pack
from tests.couplings import COUPLING, SMALLEST, TWELVE_ROPES

NAME = "=Муфта «Ґ» R&D's \\ 100%%"
ON_A_DISPLAY = "xvfb-run", "-a", "-s", "-screen 0 1366x900x24"


def run(*command, **environment):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QT_"))}
    done = subprocess.run(list(map(str, command)), env=inherited | environment, capture_output=True, timeout=600)
    return (done.stdout + done.stderr).decode(errors="replace")


def picture(pdf):
    run("pdftoppm", "-r", 110, "-png", "-singlefile", pdf, pdf.with_suffix(""))


def in_freecad(pack, seen, solution, rows):
    script, answer = Path(__file__).with_name("in_freecad.py"), seen / f"{pack.name}.json"
    answer.unlink(missing_ok=True)
    said = run(*ON_A_DISPLAY, "freecad", script, ROPEDESK_PACK=str(pack), ROPEDESK_SEEN=str(seen), HOME=str(seen))
    if not answer.exists():
        yield f"FreeCAD opens the STEP file: {said[-2000:]}", False
        return
    found = json.loads(answer.read_text())
    yield "FreeCAD: the assembly's name", found["name"] == NAME
    yield f"FreeCAD: {found['instances']} solids", found["instances"] == sum(int(row[2]) for row in rows)
    yield f"FreeCAD: {len(found['volumes'])} parts, all valid", found["valid"] and len(found["volumes"]) == len(rows)
    yield f"FreeCAD: {found['colours']} colours", found["colours"] > 8
    length = solution.value("overall_length")
    yield f"FreeCAD: {found['length']:.2f} mm long", math.isclose(found["length"], length, abs_tol=0.05)
    heaviest = max(float(row[6]) for row in rows)
    yield "FreeCAD: the heavier half's mass", math.isclose(7850e-9 * max(found["volumes"]), heaviest, rel_tol=1e-3)


def in_librecad(pack, seen):
    for path in sorted(pack.glob("*.dxf")):
        copy = Path(shutil.copy(path, seen / f"{pack.name}-{path.name}"))
        pdf = copy.with_suffix(".pdf")
        pdf.unlink(missing_ok=True)
        run(*ON_A_DISPLAY, "librecad", "dxf2pdf", "--fit", "--monochrome", "--paper", "420x297", copy, HOME=str(seen))
        # An empty page takes under 2 kB.
        yield f"LibreCAD prints {path.name}", pdf.exists() and pdf.stat().st_size > 10_000
        picture(pdf)


def in_libreoffice(pack, seen, table):
    copy = Path(shutil.copy(pack / "parts.xlsx", seen / f"{pack.name}-parts.xlsx"))
    for kind in ("csv:Text - txt - csv (StarCalc):44,34,76", "pdf"):
        run("soffice", "--headless", "--convert-to", kind, "--outdir", seen, copy, HOME=str(seen))
    yield "LibreOffice reads the XLSX as the CSV has it", read(copy.with_suffix(".csv")) == table
    picture(copy.with_suffix(".pdf"))


def read(path):
    header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
    return [header, *([*row[:-1], float(row[-1])] for row in rows)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--into", type=Path, default=Path("build", "opened"), help="for the packs and the pictures")
    seen = parser.parse_args().into.absolute()
    if missing := [
        name for name in ("freecad", "librecad", "soffice", "pdftoppm", "xvfb-run") if not shutil.which(name)
    ]:
        return f"Not on the PATH: {', '.join(missing)}."
    faults = 0
    for name, inputs, language in (("small", SMALLEST, "en"), ("twelve", TWELVE_ROPES, "uk")):
        solution, pack = solve(COUPLING, inputs), seen / name
        with displaying(language):
            write_pack(make_pack(NAME, solution, {"title": NAME}), pack)
        table = read(pack / "parts.csv")
        trials = in_freecad(pack, seen, solution, table[1:]), in_librecad(pack, seen), in_libreoffice(pack, seen, table)
        for what, holds in (each for trial in trials for each in trial):
            print(f"{'ok' if holds else 'FAULT':6} {name:7} {what}", flush=True)
            faults += not holds
    print(f"Now look at the pictures in {seen}.")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
