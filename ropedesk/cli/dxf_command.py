"""`ropedesk dxf`: the drawing, for CAD."""

from pathlib import Path

import click

from ropedesk.base.files import refuse_overwriting
from ropedesk.base.i18n import tr
from ropedesk.cli.common import PATH, design_option, display_options, file_argument, read_design
from ropedesk.cli.streams import printable
from ropedesk.exchange.cad.dxf import write_dxf


@click.command("dxf")
@file_argument
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT.dxf", help="The DXF file to write.")
@design_option
@display_options
def command(file: Path, output: Path, design_name: str | None) -> None:
    """Write a design's drawing as DXF, in millimetres at 1:1."""
    refuse_overwriting(file, output)
    design, solution = read_design(file, design_name)
    write_dxf(solution, output, design.name)
    print(printable(tr("Wrote {path}.", path=output)))
