"""The pages of one design, after the summary."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ropedesk._i18n import Text, tr
from ropedesk.calc.model import PUBLISHED, REFINED, STANDARD
from ropedesk.calc.typeset import Line
from ropedesk.figures.drawing_svg import drawing_svg
from ropedesk.figures.plot_svg import plot_svg
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.report import tables
from ropedesk.report.calculation import legend, line_data, method_lines
from ropedesk.studies.kept import kept_sections
from ropedesk.studies.tolerance_values import read_tolerances

# In points. The text is as wide on A4 as on Letter.
WIDTH, GAP, MATH_SIZE = 500, 14, 9
SIDES = 112, 40  # the widths of a step's name and of its source
_DRAWING_HEIGHT, _PLOT_HEIGHT, _STUDY_HEIGHT = 250, 175, 210

_CALCULATION_TITLES = {
    PUBLISHED: Text("Calculation by the published method"),
    REFINED: Text("Calculation by the refined method"),
    STANDARD: Text("Calculation"),
}


def drawing(solution: Solution, height: float = _DRAWING_HEIGHT) -> str:
    return drawing_svg(solution.mechanism.drawing.build(solution, None), WIDTH, height)


def details(design: Design, solution: Solution) -> dict[str, Any]:
    description = solution.mechanism.description
    return {
        "notes": design.notes.strip(),
        "how_it_works": description.how_it_works,
        "source": tr("Source: {source}", source=description.source),
        "limits": description.limits,
        "inputs": tables.input_rows(solution, read_tolerances(solution, design.tolerances)),
        "input_legend": tr("An auto value is worked out by the design's own method."),
        "drawing": {"title": tr("Drawing: {name}", name=solution.mechanism.title), "svg": drawing(solution)},
        "calculations": _calculations(solution),
        "legend": legend(solution.mechanism),
        "results_title": tr("Results by both methods") if len(solution.outcomes) > 1 else tr("Results"),
        "results": tables.result_rows(solution),
        "checks": tables.check_rows(solution),
        "plots": _plot_rows(solution),
        "studies": [
            {
                "title": section.title,
                "paragraphs": section.paragraphs,
                "table": section.table or None,
                "svg": plot_svg(section.plot, WIDTH, _STUDY_HEIGHT) if section.plot else None,
            }
            for section in kept_sections(solution, design.tolerances, design.studies)
        ],
    }


def _calculations(solution: Solution) -> list[dict[str, Any]]:
    """The design's own method first."""
    room = (WIDTH - sum(SIDES)) / MATH_SIZE
    printed: list[list[Line]] = []
    calculations = []
    for method in sorted(solution.outcomes, key=lambda name: name != solution.method):
        sections = _sections(method_lines(solution, method, room))
        lines = itertools.chain.from_iterable(_as_above(s) if s in printed else s for s in sections)
        calculations.append(
            {
                "title": _CALCULATION_TITLES[method],
                "method": solution.mechanism.description.methods[method],
                "lines": [line_data(line) for line in lines],
            }
        )
        printed += sections
    return calculations


def _sections(lines: Sequence[Line]) -> list[list[Line]]:
    starts = sorted({0, len(lines), *(index for index, line in enumerate(lines) if line.kind == "heading")})
    return [list(lines[start:end]) for start, end in itertools.pairwise(starts)]


def _as_above(section: list[Line]) -> list[Line]:
    """A checker need not work through the same lines twice, but checks are always shown."""
    if any(line.kind == "check" for line in section):
        return section
    return [section[0], replace(section[0], kind="remark", label=tr("The same as by the method above."))]


def _plot_rows(solution: Solution) -> list[list[dict[str, Any]]]:
    """Two to a row; with an odd number, the first has a row to itself."""
    specs = solution.mechanism.plots
    alone = len(specs) % 2
    rows = [specs[:alone], *(specs[start : start + 2] for start in range(alone, len(specs), 2))]
    return [
        [
            {"title": spec.title, "svg": plot_svg(spec.build(solution), (WIDTH + GAP) / len(row) - GAP, _PLOT_HEIGHT)}
            for spec in row
        ]
        for row in rows
        if row
    ]
