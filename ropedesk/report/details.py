"""The pages of one design, after the summary."""

from typing import Any

from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress
from ropedesk.calc.model import PUBLISHED, REFINED, STANDARD
from ropedesk.figures.drawings.svg import drawing_svg
from ropedesk.figures.plots.data import Plot
from ropedesk.figures.plots.svg import plot_svg
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.report import tables
from ropedesk.report.calculation import legend, method_lines
from ropedesk.report.shared_steps import Printed, without_repeats
from ropedesk.studies.tolerance_values import read_tolerances

# In points. The text is as wide on A4 as on Letter.
WIDTH, GAP, MATH_SIZE = 500, 14, 8.3
SIDES = 116, 32  # the widths of a step's name and of its source
CHECKS_WIDTH = 215
_ROWS_FOR_A_PLOT = 15  # by which the results must outnumber the checks, to leave room for a plot beneath those
_DRAWING_HEIGHT, _PLOT_HEIGHT, _STUDY_HEIGHT = 225, 155, 210
_DRAWING_SCALE, _PLOT_SCALE = 0.8, 0.9  # laid out larger and then reduced, which makes their lettering finer

_CALCULATION_TITLES = {
    PUBLISHED: Text("Calculation by the published method"),
    REFINED: Text("Calculation by the refined method"),
    STANDARD: Text("Calculation"),
}


def drawing(solution: Solution, height: float) -> dict[str, str]:
    drawn = solution.mechanism.drawing.build(solution, None)
    return {"title": tr("Drawing"), "svg": drawing_svg(drawn, WIDTH / _DRAWING_SCALE, height / _DRAWING_SCALE)}


def _plot(plot: Plot, width: float, height: float) -> str:
    return plot_svg(plot, width / _PLOT_SCALE, height / _PLOT_SCALE)


def details(design: Design, solution: Solution, progress: Progress) -> dict[str, Any]:
    progress(0)
    description = solution.mechanism.description
    return {
        "notes": design.notes.strip(),
        "how_it_works": description.how_it_works,
        "source": tr("Source: {source}", source=description.source),
        "limits": description.limits,
        "inputs": tables.input_rows(solution, read_tolerances(solution, design.tolerances)),
        "input_legend": tables.input_legend(solution),
        "drawing": drawing(solution, _DRAWING_HEIGHT),
        "calculations": _calculations(solution),
        "legend": legend(solution.mechanism),
        "results_title": tr("Results by both methods") if len(solution.outcomes) > 1 else tr("Results"),
        "results": tables.result_rows(solution),
        "checks": tables.check_rows(solution),
        **_plots(solution),
        "studies": _studies(design, solution, progress) if design.studies else [],
    }


def _studies(design: Design, solution: Solution, progress: Progress) -> list[dict[str, Any]]:
    from ropedesk.studies.kept import kept_sections  # most reports keep none, and need not wait for these

    return [
        {
            "title": section.title,
            "paragraphs": section.paragraphs,
            "table": section.table or None,
            "svg": _plot(section.plot, WIDTH, _STUDY_HEIGHT) if section.plot else None,
        }
        for section in kept_sections(solution, design.tolerances, design.studies, progress)
    ]


def _calculations(solution: Solution) -> list[dict[str, Any]]:
    """The design's own method first."""
    room = (WIDTH - sum(SIDES)) / MATH_SIZE
    printed = Printed()
    calculations = []
    for method in sorted(solution.outcomes, key=lambda name: name != solution.method):
        lines = method_lines(solution, method, room)
        calculations.append(
            {
                "title": _CALCULATION_TITLES[method],
                "method": solution.mechanism.description.methods[method],
                "lines": list(without_repeats(lines, printed)),
            }
        )
        printed.add(lines)
    return calculations


def _plots(solution: Solution) -> dict[str, Any]:
    """Two to a row. With an odd number, the first stands beside long results, or else has a row to itself."""

    def figure(spec: PlotSpec, width: float) -> dict[str, Any]:
        return {"title": spec.title, "svg": _plot(spec.build(solution), width, _PLOT_HEIGHT)}

    mechanism, specs = solution.mechanism, solution.mechanism.plots
    alone = len(specs) % 2
    pairs = [specs[start : start + 2] for start in range(alone, len(specs), 2)]
    rows = [[figure(spec, (WIDTH - GAP) / 2) for spec in pair] for pair in pairs]
    if alone and len(mechanism.results) - len(solution.strict.checks) >= _ROWS_FOR_A_PLOT:
        return {"plot_beside": figure(specs[0], CHECKS_WIDTH), "plots": rows}
    return {"plot_beside": None, "plots": [[figure(spec, WIDTH)] for spec in specs[:alone]] + rows}
