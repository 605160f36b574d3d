"""`ropedesk dxf`: the drawing, for CAD."""

from pathlib import Path

import click

from ropedesk.base.kinds import DXF
from ropedesk.cli.common import design_option, display_options, file_argument, read_design
from ropedesk.cli.output import Output, output_option
from ropedesk.exchange.cad.dxf import write_dxf


@click.command("dxf")
@file_argument
@output_option("OUT.dxf", required=True, help="The DXF file to write; - is standard output.")
@design_option
@display_options
def command(file: Path, output: str, design_name: str | None) -> None:
    """Write a design's drawing as DXF, in millimetres at 1:1."""
    target = Output(output, DXF, file)
    design, solution = read_design(file, design_name)
    with target.writing() as path:
        write_dxf(solution, path, design.name)
