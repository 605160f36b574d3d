"""`ropedesk report`: the PDF."""

from pathlib import Path

import click

from ropedesk.base.files import write_atomically
from ropedesk.base.i18n import Text, tr
from ropedesk.base.kinds import PDF
from ropedesk.cli.common import design_option, display_options, file_argument, pick_designs, progress_bar
from ropedesk.cli.output import Output, output_option
from ropedesk.cli.streams import warn
from ropedesk.project.file import read_project
from ropedesk.report.pdf import PAPERS, render_report


@click.command("report")
@file_argument
@output_option("OUT.pdf", required=True, help="The PDF to write; - is standard output.")
@click.option("--summary", is_flag=True, help="Stop after the summary.")
@click.option(
    "--paper",
    type=click.Choice(tuple(PAPERS), case_sensitive=False),
    default="a4",
    show_default=True,
    help="The size of the pages.",
)
@design_option
@display_options
def command(file: Path, output: str, summary: bool, paper: str, design_name: str | None) -> None:
    """Write the calculation report as a PDF."""
    target = Output(output, PDF, file)
    project = read_project(file)
    project = project.with_designs(pick_designs(project, design_name, file))
    warnings: list[Text] = []
    with progress_bar(tr("Making the report…")) as progress:
        content = render_report(project, progress, summary=summary, paper=paper, warn=warnings.append)
    with target.writing() as path:
        write_atomically(path, content)
    for warning in warnings:
        warn(warning)
