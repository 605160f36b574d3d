"""`ropedesk step`: the solids, for CAD."""

from pathlib import Path

import click

from ropedesk.base.files import write_atomically
from ropedesk.base.i18n import tr
from ropedesk.base.kinds import STEP
from ropedesk.cli.common import design_option, display_options, file_argument, progress_bar, read_design
from ropedesk.cli.output import Output, output_option
from ropedesk.cli.streams import warn
from ropedesk.report.shop.pack import make_step
from ropedesk.report.shop.sheets import stamp


@click.command("step")
@file_argument
@output_option("OUT.step", required=True, help="The STEP file to write; - is standard output.")
@design_option
@display_options
def command(file: Path, output: str, design_name: str | None) -> None:
    """Write a design's parts as STEP solids, in millimetres."""
    target = Output(output, STEP, file)
    design, solution = read_design(file, design_name)
    with progress_bar(tr("Making the solids…")) as progress:
        content = make_step(design.name, solution, progress)
    if stamped := stamp(solution):
        warn(". ".join(stamped))
    with target.writing() as path:
        write_atomically(path, content)
