"""`ropedesk optimize`."""

from dataclasses import replace
from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.kinds import PROJECT
from ropedesk.cli.common import (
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
from ropedesk.cli.output import Output, beside, output_option
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import naming, print_sections, read_varied, round_in_listed_units
from ropedesk.project.file import read_project, write_project
from ropedesk.studies.optimizer import optimize, pose
from ropedesk.studies.sections import optimum_section

_FORM = "KEY=LO:HI"


@click.command("optimize")
@file_argument
@click.option("--vary", metavar=_FORM, multiple=True, required=True, help="An input and its bounds. Repeat for more.")
@click.option("--maximize", metavar="KEY", help="The goal: a result, or a varied input.")
@click.option("--minimize", metavar="KEY", help="The same, for the least value.")
@click.option("--standard", is_flag=True, help="Keep to sizes that can be ordered.")
@output_option("OUT.ropedesk", help="Write the project with the best design; - is standard output.")
@design_option
@json_option
@display_options
def command(
    file: Path,
    vary: tuple[str, ...],
    maximize: str | None,
    minimize: str | None,
    standard: bool,
    output: str | None,
    design_name: str | None,
    as_json: bool,
) -> int:
    """Find the best passing design within bounds. Exits with status 1 if nothing passes."""
    if (maximize is None) == (minimize is None):
        raise UserError(Text("Give one goal: either --maximize or --minimize."))
    destination = None if output is None else Output(output, PROJECT, as_json=as_json)
    project = read_project(file)
    design = pick_design(project, design_name, file)
    solution = solution_of(design)
    with naming(file, design), round_in_listed_units(as_json):
        spans = [span for span, _ in read_varied(design.mechanism, vary, _FORM)]
        target = minimize if maximize is None else maximize
        problem = pose(design.mechanism, spans, target, maximize is not None, standard=standard)
    with progress_bar(tr("Optimizing")) as progress, round_in_listed_units(as_json):
        optimum = optimize(solution, problem, progress)
    if destination and optimum.solution:
        best_design = replace(design.with_inputs(optimum.values), picks=optimum.solution.picks)
        with destination.writing(quietly=True) as path:
            write_project(project.with_design(best_design), path)
    section = optimum_section(solution, optimum)
    if as_json:
        best = design_json(design.name, optimum.solution) if optimum.solution else None
        print_json({"design": best, "blocking": optimum.blocking})
        if not (optimum.solution or optimum.blocking):  # the JSON cannot say why
            warn(section.paragraphs[0])
    else:
        with beside(destination):
            print_sections([section])
    return int(optimum.solution is None)
