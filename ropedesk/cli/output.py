"""`-o`, for a command that writes one file. `-` is standard output."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout
from pathlib import Path
from typing import Any, TypeVar

import click

from ropedesk.base.errors import UserError
from ropedesk.base.files import refuse_overwriting
from ropedesk.base.i18n import Text, tr
from ropedesk.base.kinds import PROJECT, Kind, require_fitting
from ropedesk.cli.streams import printable

_Command = TypeVar("_Command", bound=Callable[..., Any])

STANDARD_OUTPUT = "-"


def output_option(metavar: str, *, help: str, required: bool = False) -> Callable[[_Command], _Command]:
    """Passes `output` as it was typed: as a `Path`, `./-` would be `-`."""
    return click.option("-o", "--output", metavar=metavar, required=required, help=help)


def table_output(output: str | None, source: Path) -> Path | None:
    """For a table, which is written as it is made. None is standard output."""
    if output in (None, STANDARD_OUTPUT):
        return None
    path = Path(str(output))
    refuse_overwriting(source, path)
    return path


class Output:
    """Make it before the work: it refuses a name that does not fit. Only a project may replace its `source`."""

    def __init__(self, output: str, kind: Kind, source: Path | None = None, *, as_json: bool = False) -> None:
        self._kind = kind
        self.path = None if output == STANDARD_OUTPUT else Path(output)
        if self.path is not None:
            if kind is not PROJECT:
                refuse_overwriting(source, self.path)
            require_fitting(kind, self.path)
        elif as_json:
            raise UserError(Text("--json and -o - cannot share standard output. Give -o the name of a file."))
        elif not kind.is_text and sys.stdout.isatty():
            raise UserError(Text("A terminal cannot show this file. Redirect it, or give -o the name of a file."))

    @contextmanager
    def writing(self, *, quietly: bool = False) -> Iterator[Path]:
        """Yield the path to write, and then say that it was written."""
        if self.path is not None:
            yield self.path
            if not quietly:
                print(printable(tr("Wrote {path}.", path=self.path)))
            return
        with tempfile.TemporaryDirectory(prefix="ropedesk-") as folder:
            path = Path(folder, f"output{self._kind.suffixes[0]}")
            yield path
            sys.stdout.flush()
            with path.open("rb") as file:
                shutil.copyfileobj(file, sys.stdout.buffer)


def beside(output: Output | None) -> AbstractContextManager[object]:
    """Print for a person within this: it goes to standard error if the file takes standard output."""
    return redirect_stdout(sys.stderr) if output and output.path is None else nullcontext()
