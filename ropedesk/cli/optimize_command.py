"""`ropedesk optimize`."""

from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.cli.common import (
    PATH,
    design_json,
    design_option,
    display_options,
    file_argument,
    json_option,
    pick_design,
    print_json,
    progress_bar,
    solution_of,
)
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import naming, print_sections, read_varied
from ropedesk.project.file import read_project, write_project
from ropedesk.studies.optimizer import optimize, pose
from ropedesk.studies.sections import optimum_section

_FORM = "KEY=LO:HI"


@click.command("optimize")
@file_argument
@click.option("--vary", metavar=_FORM, multiple=True, required=True, help="An input and its bounds. Repeat for more.")
@click.option("--maximize", metavar="KEY", help="The goal: a result, or a varied input.")
@click.option("--minimize", metavar="KEY", help="The same, for the least value.")
@click.option("-o", "--output", type=PATH, metavar="OUT.ropedesk", help="Write the project with the best design.")
@design_option
@json_option
@display_options
def command(
    file: Path,
    vary: tuple[str, ...],
    maximize: str | None,
    minimize: str | None,
    output: Path | None,
    design_name: str | None,
    as_json: bool,
) -> int:
    """Find the best passing design within bounds. Exits with status 1 if nothing passes."""
    if (maximize is None) == (minimize is None):
        raise UserError(Text("Give one goal: either --maximize or --minimize."))
    project = read_project(file)
    design = pick_design(project, design_name, file)
    solution = solution_of(design)
    with naming(file, design):
        spans = [span for span, _ in read_varied(design.mechanism, vary, _FORM)]
        problem = pose(design.mechanism, spans, minimize if maximize is None else maximize, maximize is not None)
    with progress_bar(tr("Optimizing")) as progress:
        optimum = optimize(solution, problem, progress)
    if output and optimum.solution:
        write_project(project.with_design(design.with_inputs(optimum.values)), output)
    section = optimum_section(solution, optimum)
    if as_json:
        best = design_json(design.name, optimum.solution) if optimum.solution else None
        print_json({"design": best, "blocking": optimum.blocking})
        if not (optimum.solution or optimum.blocking):  # the JSON cannot say why
            warn(section.paragraphs[0])
    else:
        print_sections([section])
    return int(optimum.solution is None)
