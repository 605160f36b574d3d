"""The parts of `ropedesk selftest`. Each raises on a fault, and imports what it proves only when it runs.

They go through the real commands where there is one, since a frozen build can lose any module that loads late.
"""

import importlib
import io
import json
import math
import os
import pkgutil
import re
from collections.abc import Callable, Mapping
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from pathlib import Path
from typing import Any

import ropedesk
from ropedesk.base.files import write_atomically
from ropedesk.base.i18n import LANGUAGES, Text
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.cli.commands import run_command
from ropedesk.cli.common import solution_of
from ropedesk.cli.window import window_obstacle
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project, new_design
from ropedesk.project.file import read_project, write_project

_TOLERANCE = 1e-5
_NAME = "Ґанок №1 R&D"  # for files and titles
_NO_DISPLAY = Text("There is no display, so the window cannot open.")


class SelftestError(Exception):
    pass


def _require(holds: object, fault: str) -> None:
    if not holds:
        raise SelftestError(fault)


def _require_close(found: Mapping[str, Any], expected: Mapping[str, float | None], where: str) -> None:
    for key, value in expected.items():
        ours = math.nan if found[key] in (None, "") else float(found[key])
        agrees = math.isnan(ours) if value is None else math.isclose(ours, value, rel_tol=_TOLERANCE, abs_tol=1e-9)
        _require(agrees, f"{where}: {key} is {ours}, not {value}")


def _run(*arguments: object) -> str:
    """What a command prints."""
    printed = io.StringIO()
    with redirect_stdout(printed), redirect_stderr(io.StringIO()), displaying():
        status = run_command(list(map(str, arguments)))
    _require(status == 0, f"`{arguments[0]}` exited with status {status}")
    return printed.getvalue()


def _cases() -> list[dict[str, Any]]:
    cases = [case for mechanism in MECHANISMS.values() for case in mechanism.reference_cases()]
    _require({case["mechanism"] for case in cases} == set(MECHANISMS), "a mechanism has no reference case")
    return cases


def _design(case: Mapping[str, Any]) -> Design:
    return Design(case["name"], MECHANISMS[case["mechanism"]], case["inputs"], case.get("method"))


def _saved(folder: Path, *designs: Design) -> Path:
    """A project of these designs, or of every mechanism's starter."""
    path = folder / f"{_NAME}.ropedesk"
    write_project(Project(designs or tuple(map(new_design, MECHANISMS.values())), {"title": _NAME}), path)
    return path


def _passing_design() -> tuple[Design, str, float]:
    """A design that passes its checks, with an input that may be varied and its value."""
    case = next(case for case in _cases() if case["verdict"] == "pass")
    design = _design(case)
    key = next(d.key for d in design.mechanism.inputs if d.is_number and d.required and not d.range.whole)
    return design, key, case["inputs"][key]


def reference_cases(folder: Path) -> Text:
    cases = _cases()
    for case in cases:
        solution, where = solution_of(_design(case)), f"{case['mechanism']}, {case['name']}"
        for method, expected in case["results"].items():
            _require_close(solution.outcomes[method].results, expected, where)
            _require(solution.outcomes[method].checks == case["checks"][method], f"{where}: a check differs")
        _require(solution.verdict.key == case["verdict"], f"{where}: the verdict differs")
        doubled = {key: [value] * 2 if isinstance(value, float) else value for key, value in solution.given.items()}
        arrays = ropedesk.evaluate(case["mechanism"], solution.method, **doubled)
        _require_close({key: array[1] for key, array in arrays.items()}, case["results"][solution.method], where)
    return Text("cases solved: {count}", count=len(cases))


def project_files(folder: Path) -> None:
    from ropedesk.project.examples import examples

    _run("new", folder / "new.ropedesk")
    path = _saved(folder)
    reopened = read_project(path)
    _require(reopened.title_block == {"title": _NAME}, "the title is lost")
    for design, mechanism in zip(reopened.designs, MECHANISMS.values(), strict=True):
        _require(design.inputs == mechanism.starter.inputs, f"the inputs of {mechanism.key} are lost")
    _require(all(design.name in _run("solve", path) for design in reopened.designs), "a design is not printed")
    shipped = [design for example in examples() for design in example.load().designs]
    _require(shipped and all(design.solution for design in shipped), "the examples do not open")


def ukrainian(folder: Path) -> None:
    printed = _run("solve", _saved(folder), "--lang", "uk")
    with displaying("uk"):
        for text in (Verdict.PASS.label, *(mechanism.title for mechanism in MECHANISMS.values())):
            _require(str(text) != text.english, f"“{text.english}” is not translated")
        _require(str(Verdict.PASS.label).casefold() in printed.casefold(), "the results are not in Ukrainian")


def pdf(folder: Path) -> None:
    project = _saved(folder)
    for code in LANGUAGES:
        _run("report", project, "-o", folder / f"{code}.pdf", "--lang", code)
        content = (folder / f"{code}.pdf").read_bytes()
        _require(content.startswith(b"%PDF") and b"Roboto" in content, "the report is no PDF with its font")
        _require(_pages(content) > len(MECHANISMS), "the report lacks pages")


def dxf(folder: Path) -> None:
    from ezdxf.filemanagement import readfile

    for mechanism in MECHANISMS.values():
        _run("dxf", _saved(folder, new_design(mechanism)), "-o", folder / "drawing.dxf")
        drawing = readfile(folder / "drawing.dxf")
        _require(len(drawing.modelspace().query("DIMENSION")), f"the drawing of {mechanism.key} has no dimensions")
        _require(not drawing.audit().has_errors, f"the drawing of {mechanism.key} fails its audit")


def tables(folder: Path) -> None:
    import csv

    importlib.import_module("xlrd")  # only an old workbook needs it

    case = _cases()[0]
    method = solution_of(_design(case)).method
    # As Excel saves it with Ukrainian settings.
    lines = ["Позначення", *case["inputs"]], ["Палець затискача, виконання перше", *case["inputs"].values()]
    text = "".join(";".join(map(str, line)).replace(".", ",") + "\r\n" for line in lines)
    write_atomically(folder / "table.csv", text.encode("cp1251"))
    batch = "batch", case["mechanism"], folder / "table.csv", "--method", method
    _run(*batch, "-o", folder / "solved.xlsx")
    again = _run("batch", case["mechanism"], folder / "solved.xlsx", "--method", method)
    written: dict[str, list[Any]] = {
        "CSV": list(csv.reader(_run(*batch).splitlines())),
        "XLSX, read back": list(csv.reader(again.splitlines())),
    }
    for form, (header, row) in written.items():
        _require(row[0] == lines[1][0], f"{form}: the part's name is lost")
        keys = (str(name).partition(" [")[0].removeprefix(f"{method}_") for name in header)
        _require_close(dict(zip(keys, row, strict=True)), case["results"][method], form)


def optimizer(folder: Path) -> None:
    design, key, value = _passing_design()
    path = _saved(folder, replace(design, inputs=solution_of(design).as_built))
    ((_, edge),) = json.loads(_run("range", path, "--input", key, "--json"))["intervals"]
    best = json.loads(_run("optimize", path, "--vary", f"{key}={value / 2}:{value * 2}", "--maximize", key, "--json"))
    found = best["design"]["inputs"][key]
    _require(math.isclose(found, edge, rel_tol=0.005), f"the optimum is {found}, but the passing range ends at {edge}")


def studies(folder: Path) -> None:
    import rich.progress  # noqa: F401 - only a terminal shows the bar that needs it

    from ropedesk.studies.companion import scan_parts
    from ropedesk.studies.design_map import default_view, map_plot
    from ropedesk.studies.fixes import find_fixes

    design, key, value = _passing_design()
    path = _saved(folder, replace(design, tolerances={key: "1 %"}))
    grid = _run("sweep", path, "--vary", f"{key}={value / 2}:{value}:5")
    _require(len(grid.splitlines()) == 6 and Verdict.PASS.key in grid.splitlines()[-1], "the sweep is wrong")
    scatter = json.loads(_run("tolerance", path, "--samples", 2000, "--json"))["results"]
    governing = design.mechanism.adviser.governing(solution_of(design)).result
    nominal = solution_of(design).value(governing)
    _require(scatter[governing]["p01"] < nominal < scatter[governing]["p99"], "the scatter misses the nominal design")
    starters = [solution_of(new_design(mechanism)) for mechanism in MECHANISMS.values()]
    for solution in starters:
        map_plot(solution, default_view(solution))
        _require(solution.verdict is Verdict.PASS or find_fixes(solution), "no fix is found")
        if companion := solution.mechanism.companion:
            scan = scan_parts(solution, companion, companion.choices(solution), next(iter(companion.orders)))
            _require(scan.parts, "no standard part is found")


def sizing(folder: Path) -> None:
    from ropedesk.studies.sizing import sized_mechanism

    starter = new_design(sized_mechanism())
    best = json.loads(_run("size", _saved(folder, starter), "--top", 1, "--json"))["designs"][0]
    mass = best["results"][best["method"]]["mass"]
    _require(best["verdict"] == "pass" and mass <= solution_of(starter).value("mass"), "sizing finds nothing lighter")
    failing = _design(min((case for case in _cases() if case["verdict"] == "fail"), key=lambda c: len(c["inputs"])))
    fixes = json.loads(_run("fix", _saved(folder, failing), "--json"))["fixes"]
    mended = solution_of(failing.with_inputs(fixes[0]["changes"]))
    _require(mended.verdict is Verdict.PASS, "a fix does not pass")


def workshop(folder: Path) -> None:
    import csv

    from ezdxf.filemanagement import readfile

    designs = [new_design(mechanism) for mechanism in MECHANISMS.values() if mechanism.provides("parts")]
    for design in designs:
        _run("step", _saved(folder, design), "-o", folder / "solids.step")
        _require(b"MANIFOLD_SOLID_BREP" in (folder / "solids.step").read_bytes(), f"{design.name} has no solid")
    design, pack = next(each for each in designs if "mass" in solution_of(each).chosen.results), folder / _NAME
    _run("shop", _saved(folder, design), "-o", pack, "--lang", "uk")
    rows = list(csv.DictReader((pack / "parts.csv").read_text(encoding="utf-8").splitlines()))
    mass = sum(int(row["count"]) * float(row["mass [kg]"]) for row in rows)
    _require(math.isclose(mass, solution_of(design).value("mass"), rel_tol=0.06), f"the solids weigh {mass} kg")
    instances = (pack / "assembly.step").read_bytes().count(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE")
    _require(instances == sum(int(row["count"]) for row in rows), "the assembly lacks parts")
    drawings = [readfile(path) for path in pack.glob("*.dxf")]
    _require(drawings and all(each.modelspace().query("DIMENSION") for each in drawings), "a part has no dimensions")
    _require(_pages((pack / "drawings.pdf").read_bytes()) == len(drawings) + 2, "the drawings lack sheets")
    _require((pack / "parts.xlsx").read_bytes().startswith(b"PK"), "the parts list is no workbook")


def _pages(pdf: bytes) -> int:
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def _import_the_rest() -> None:
    """Dialogs load when first opened, and one of them may need a library that the build left out."""
    names = {module.name for module in pkgutil.walk_packages(ropedesk.__path__, "ropedesk.")}
    _require(__name__ in names, "the modules cannot be listed")
    for name in sorted(names - {"ropedesk.__main__"}):
        importlib.import_module(name)


def window(folder: Path) -> Text | None:
    # Only a missing display is excused, and only if none was asked for. A missing library is the very fault to find.
    if obstacle := window_obstacle():
        _require(obstacle == str(_NO_DISPLAY) and not os.environ.get("QT_QPA_PLATFORM"), obstacle)
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        os.environ.setdefault("QT_LOGGING_RULES", "default.warning=false")  # or it warns of each window's size hints
    from ropedesk.ui.selftest import exercise_window

    exercise_window()
    _import_the_rest()
    if os.environ.get("QT_QPA_PLATFORM", "").startswith(("offscreen", "minimal")):
        return Text("drawn off screen: no display was used, so its libraries are not proven")
    return None


PARTS: tuple[tuple[Text, Callable[[Path], Text | None]], ...] = (
    (Text("Reference cases"), reference_cases),
    (Text("Project files"), project_files),
    (Text("Ukrainian"), ukrainian),
    (Text("PDF report"), pdf),
    (Text("DXF drawings"), dxf),
    (Text("CSV and XLSX tables"), tables),
    (Text("Optimizer"), optimizer),
    (Text("Other studies"), studies),
    (Text("Sizing and fixes"), sizing),
    (Text("Workshop pack and STEP"), workshop),
    (Text("Window"), window),
)
