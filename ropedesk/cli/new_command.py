"""`ropedesk new`."""

import os

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.base.kinds import PROJECT
from ropedesk.cli.common import display_options
from ropedesk.cli.output import STANDARD_OUTPUT, Output
from ropedesk.project.document import starter_project
from ropedesk.project.file import write_project


@click.command("new")
@click.argument("file")
@display_options
def command(file: str) -> None:
    """Write the starter project to FILE; - is standard output. Never overwrites."""
    if file != STANDARD_OUTPUT and os.path.lexists(file):
        raise UserError(Text("{path} already exists, and was left as it is. Choose another name.", path=file))
    with Output(file, PROJECT).writing() as path:
        write_project(starter_project(), path)
