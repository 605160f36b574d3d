"""`ropedesk report`: the PDF."""

from pathlib import Path

import click

from ropedesk.base.files import refuse_overwriting, write_atomically
from ropedesk.base.i18n import tr
from ropedesk.cli.common import PATH, design_option, display_options, file_argument, pick_designs, progress_bar
from ropedesk.cli.streams import printable
from ropedesk.project.file import read_project
from ropedesk.report.pdf import PAPERS, render_report


@click.command("report")
@file_argument
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT.pdf", help="The PDF to write.")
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
def command(file: Path, output: Path, summary: bool, paper: str, design_name: str | None) -> None:
    """Write the calculation report as a PDF."""
    refuse_overwriting(file, output)
    project = read_project(file)
    project = project.with_designs(pick_designs(project, design_name, file))
    with progress_bar(tr("Making the report…")) as progress:
        content = render_report(project, progress, summary=summary, paper=paper)
    write_atomically(output, content)
    print(printable(tr("Wrote {path}.", path=output)))
