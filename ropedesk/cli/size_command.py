"""`ropedesk size`."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import click

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.kinds import PROJECT
from ropedesk.cli.common import (
    PATH,
    design_json,
    design_option,
    display_options,
    json_option,
    pick_design,
    print_json,
    progress_bar,
)
from ropedesk.cli.output import Output, beside, output_option
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import naming, print_sections
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design, Project
from ropedesk.project.file import read_project, write_project
from ropedesk.studies.sizing import TOP, design_name, duty_of, find_sizes, sized_mechanism, sizer_of
from ropedesk.studies.sizing_sections import sizing_section


@click.command("size")
@click.argument("file", type=PATH, required=False)
@click.option(
    "--set", "settings", metavar="KEY=VALUE", multiple=True, help="An input, such as power=4. Repeat for more."
)
@click.option(
    "--goal",
    type=click.Choice(["mass", "diameter", "length"], case_sensitive=False),
    default="mass",
    show_default=True,
    help="What to make least.",
)
@click.option(
    "--top", type=click.IntRange(1), metavar="N", default=TOP, show_default=True, help="The most designs to list."
)
@output_option("OUT.ropedesk", help="Write the designs as a project; - is standard output.")
@design_option
@json_option
@display_options
def command(
    file: Path | None,
    settings: tuple[str, ...],
    goal: str,
    top: int,
    output: str | None,
    design_name: str | None,
    as_json: bool,
) -> int:
    """Find the best couplings for a duty, from FILE, from --set, or both. Exits with status 1 if nothing passes."""
    if not (file or settings):
        raise UserError(Text("Give a file or a duty, such as: --set power=4 --set speed=1450 --set driving_shaft=28"))
    destination = None if output is None else Output(output, PROJECT, as_json=as_json)
    project = read_project(file, lenient=True) if file else Project()
    duty = _with_settings(_from_file(project, design_name, file), settings)
    mechanism = duty.mechanism
    with naming(file, duty) if file else nullcontext(), progress_bar(tr("Sizing")) as progress:
        sizing = find_sizes(mechanism, duty.inputs, goal, top, progress, duty.picks)
    in_place = file and destination and destination.path and destination.path.resolve() == file.resolve()
    saved = project if in_place else Project((), project.title_block)
    names: list[str] = []
    for solution in sizing.designs:
        design = _design(saved, duty, solution)
        saved, names = saved.with_design(design), [*names, design.name]
    if destination and sizing.designs:
        with destination.writing(quietly=as_json) as path:
            write_project(saved, path)
    section = sizing_section(mechanism, sizing, [key for key in sizer_of(mechanism).sizes if key in duty.inputs])
    if as_json:
        designs = list(map(design_json, names, sizing.designs))
        print_json({"designs": designs, "blocking": sizing.blocking, "highest_speed": sizing.highest_speed})
        for words in sizing.advice:  # the JSON cannot say what would help
            warn(words)
    else:
        with beside(destination):
            print_sections([section])
    return int(not sizing.designs)


def _from_file(project: Project, name: str | None, file: Path | None) -> Design:
    """A design that has all its sizes is sized afresh; in one that lacks some, those given are pinned."""
    mechanism = sized_mechanism()
    if file is None:
        if name is not None:
            raise UserError(Text("--design needs a file."))
        return Design("", mechanism, {})
    of_the_kind = [design for design in project.designs if design.mechanism is mechanism]
    design = pick_design(project.with_designs(of_the_kind) if of_the_kind and name is None else project, name, file)
    if design.mechanism is not mechanism:
        raise UserError(Text("“{name}” is not a design that can be sized from a duty.", name=design.name))
    if all(key in design.inputs for key in sizer_of(mechanism).sizes if mechanism.input(key).required):
        return replace(design, inputs=duty_of(mechanism, design.inputs))
    return design


def _with_settings(design: Design, settings: Sequence[str]) -> Design:
    changes: dict[str, object] = {}
    for setting in settings:
        key, sign, text = (part.strip() for part in setting.partition("="))
        if not sign:
            raise UserError(Text("Write --set as KEY=VALUE, not “{text}”.", text=setting))
        if design.mechanism.input(key).key in changes:
            raise InputError(key, Text("This input is set twice."))
        changes[key] = text or None
    return design.with_inputs(changes)


def _design(project: Project, duty: Design, solution: Solution) -> Design:
    """It completes the design that the duty came from, if that is in the project and cannot be solved as it is."""
    if (source := project.find(duty.identity)) and not source.solution:
        return replace(source, inputs=dict(solution.given), picks=solution.picks)
    name = project.free_name(design_name(solution))
    return Design(name, duty.mechanism, dict(solution.given), notes=duty.notes, picks=solution.picks)
