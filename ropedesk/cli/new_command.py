"""`ropedesk new`."""

import os
from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.cli.common import display_options, file_argument
from ropedesk.cli.streams import printable
from ropedesk.project.document import starter_project
from ropedesk.project.file import write_project


@click.command("new")
@file_argument
@display_options
def command(file: Path) -> None:
    """Write the starter project to FILE. Never overwrites."""
    if os.path.lexists(file):
        raise UserError(Text("{path} already exists, and was left as it is. Choose another name.", path=file))
    write_project(starter_project(), file)
    print(printable(tr("Wrote {path}.", path=file)))
