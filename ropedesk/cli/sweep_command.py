"""`ropedesk sweep`."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path

import click

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress, unwatched
from ropedesk.cli.common import design_option, display_options, file_argument, progress_bar, read_design
from ropedesk.cli.output import output_option, table_output
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import naming, read_varied
from ropedesk.exchange.tables.answers import answer_columns, answer_headers, column_name, rows_of
from ropedesk.exchange.tables.cells import Cell
from ropedesk.exchange.tables.writing.table import require_writable, write_table
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.sweep import Grid

_FORM = "KEY=LO:HI:N"


@click.command("sweep", epilog="A grid has at most 10000000 designs.")
@file_argument
@click.option("--vary", metavar=_FORM, multiple=True, required=True, help="N even steps of an input. Repeat for more.")
@output_option("OUT", help="A .csv or .xlsx file.  [default: standard output]")
@design_option
@display_options
def command(file: Path, vary: tuple[str, ...], output: str | None, design_name: str | None) -> None:
    """Write a grid of designs as a table."""
    design, solution = read_design(file, design_name)
    with naming(file, design):
        axes = [(span, _count(span.key, count)) for span, (count,) in read_varied(design.mechanism, vary, _FORM)]
        grid = Grid(axes)
    path = table_output(output, file)
    require_writable(path, grid.size)
    for span, count in axes:
        if (size := grid.values[span.key].size) < count:
            warn(tr("{key} takes only whole numbers, so its number of values is {count}.", key=span.key, count=size))
    headers = [*(column_name(span.key, span.input.unit) for span, _ in axes), *answer_headers(design.mechanism)]
    rows_on_screen = path is None and sys.stdout.isatty()
    with nullcontext(unwatched) if rows_on_screen else progress_bar(tr("Solving the grid")) as progress:
        write_table(headers, _rows(solution, grid, progress), path)


def _count(key: str, text: str) -> int:
    try:
        return int(text)
    except ValueError:
        reason = Text("The number of values must be a whole number, not “{text}”.", text=text[:20])
        raise InputError(key, reason) from None


def _rows(solution: Solution, grid: Grid, progress: Progress) -> Iterator[Sequence[Cell]]:
    for designs in grid.designs(solution, progress):
        yield from rows_of([*(designs.values[key] for key in grid.values), *answer_columns(designs)])
