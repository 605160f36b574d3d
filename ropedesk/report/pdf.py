"""The calculation report, as a PDF."""

from typing import Any

from ropedesk.base.errors import UserError, unknown_name
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.base.typesetting import Warn, compile_pdf, unheard
from ropedesk.calc.typeset import OUTCOME_WIDTH
from ropedesk.project.document import Project
from ropedesk.project.file import require_valid
from ropedesk.report import details
from ropedesk.report.colours import PRINT_COLOURS
from ropedesk.report.summary import card, front_matter

PAPERS = {"a4": "a4", "letter": "us-letter"}  # with typst's names

_SUMMARY_DRAWING_HEIGHT = 260  # in points; the summary of a single design has room for its drawing
_FIELD = "\N{OBJECT REPLACEMENT CHARACTER}"  # where the template puts a page number


def render_report(
    project: Project, progress: Progress = unwatched, *, summary: bool = False, paper: str = "a4", warn: Warn = unheard
) -> bytes:
    """The PDF, in the language and units in force. Raises `UserError` if a design is not valid."""
    if paper not in PAPERS:
        raise UserError(unknown_name(paper, PAPERS))
    if not project.designs:
        raise UserError(Text("The project has no designs to report on."))
    require_valid(project.designs, tr("Cannot make the report"))
    solutions = [design.solution for design in project.designs if design.solution]
    designs = []
    for number, (design, solution) in enumerate(zip(project.designs, solutions, strict=True), start=1):
        own = part_of(progress, (number - 1) / len(solutions), number / len(solutions))
        pages = {} if summary else details.details(design, solution, own)
        designs.append(card(number, design.name, solution) | pages)
    data = {
        **front_matter(project, solutions),
        "designs": designs,
        "drawing": details.drawing(solutions[0], _SUMMARY_DRAWING_HEIGHT) if len(solutions) == 1 else None,
        "words": _words(),
        "colours": PRINT_COLOURS,
        "paper": PAPERS[paper],
        "width": details.WIDTH,
        "gap": details.GAP,
        "checks_width": details.CHECKS_WIDTH,
        "sides": details.SIDES,
        "math_size": details.MATH_SIZE,
        "outcome_width": OUTCOME_WIDTH,
    }
    return compile_pdf("report/report.typ", data, warn)


def _words() -> dict[str, Any]:
    return {
        "report": tr("Calculation report"),
        "printed": tr("Printed"),
        "signature": tr("Signature"),
        "date": tr("Date"),
        "summary": tr("Summary"),
        "page": tr("page {page}", page=_FIELD).split(_FIELD),
        "page_of": tr("Page {page} of {pages}", page=_FIELD, pages=_FIELD).split(_FIELD),
        "inputs": tr("Inputs"),
        "input": tr("Input"),
        "value": tr("Value"),
        "origin": tr("Origin"),
        "limits": tr("Assumptions and limits"),
        "result": tr("Result"),
        "unit": tr("Unit"),
        "checks": tr("Checks"),
        "check": tr("Check"),
        "not_made": tr("not checked"),
        "check_legend": tr("The percentage is how much of its limit a check uses."),
        "unchecked": tr("Unchecked"),
        "plots": tr("Plots"),
    }
