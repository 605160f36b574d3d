"""`ropedesk solve`."""

from collections.abc import Sequence
from pathlib import Path

import click

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.cli.common import (
    console,
    design_json,
    design_option,
    display_options,
    file_argument,
    json_option,
    pick_designs,
    print_json,
    solution_of,
)
from ropedesk.project.document import Design
from ropedesk.project.file import read_project


@click.command("solve")
@file_argument
@design_option
@json_option
@click.option("--strict", is_flag=True, help="Exit with status 1 on a caution too.")
@display_options
def command(file: Path, design_name: str | None, as_json: bool, strict: bool) -> int:
    """Print every design's results. Exits with status 1 if one fails."""
    designs = pick_designs(read_project(file), design_name, file)
    if not as_json:
        return print_designs(designs, strict)
    print_json({"designs": [design_json(design.name, solution_of(design)) for design in designs]})
    return _status(designs, strict)


def print_designs(designs: Sequence[Design], strict: bool = False) -> int:
    from ropedesk.cli.solution_text import print_solution  # JSON has no need of rich

    out = console()
    if not designs:
        out.print(tr("The project has no designs."))
    for design in designs:
        print_solution(out, design.name, solution_of(design))
    return _status(designs, strict)


def _status(designs: Sequence[Design], strict: bool) -> int:
    least = Verdict.PASS if strict else Verdict.CAUTION
    return int(any(solution_of(design).verdict < least for design in designs))
