"""`ropedesk batch`."""

from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import part_of
from ropedesk.calc.arrays import Verdict
from ropedesk.cli.common import PATH, display_options, progress_bar
from ropedesk.cli.output import output_option, table_output
from ropedesk.cli.streams import warn
from ropedesk.exchange.tables.batch import solve_table, write_batch
from ropedesk.exchange.tables.cells import AmbiguousTableError, Decimal, TableOptions
from ropedesk.exchange.tables.reading.table import read_table
from ropedesk.exchange.tables.writing.table import require_writable
from ropedesk.mechanisms.registry import find_mechanism

_DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t"}
_FLAGS = {
    "encoding": "--encoding windows-1251 | windows-1252",
    "delimiter": "--delimiter comma | semicolon | tab",
    "decimal": "--decimal comma | point",
    "sheet": "--sheet NAME",
}
_BAD_ROWS_SHOWN = 5


@click.command("batch")
@click.argument("mechanism_name", metavar="MECHANISM")
@click.argument("table", type=PATH)
@click.option("--method", metavar="M", help="The method that sizes and judges each row.  [default: published]")
@output_option("OUT", help="A .csv or .xlsx file.  [default: standard output]")
@click.option("--encoding", metavar="NAME", help="Of a CSV file, such as windows-1251.")
@click.option("--delimiter", type=click.Choice(tuple(_DELIMITERS)), help="What separates a CSV file's cells.")
@click.option("--decimal", type=click.Choice(("comma", "point")), help="The decimal mark in 1,250 or 1.250.")
@click.option("--sheet", metavar="NAME", help="The workbook's sheet that holds the table.")
@display_options
def command(
    mechanism_name: str,
    table: Path,
    method: str | None,
    output: str | None,
    encoding: str | None,
    delimiter: str | None,
    decimal: Decimal | None,
    sheet: str | None,
) -> int:
    """Solve one design per row of a CSV, XLSX, XLS or ODS table. Exits with status 1 if a row could not be read."""
    mechanism = find_mechanism(mechanism_name)
    chosen = mechanism.method(method)
    path = table_output(output, table)
    require_writable(path)
    options = TableOptions(encoding, _DELIMITERS.get(delimiter or ""), decimal, sheet)
    with progress_bar(tr("Solving the table")) as progress:
        try:
            inputs = read_table(table, [mechanism], options, part_of(progress, 0, 0.3))
        except AmbiguousTableError as error:
            text = Text("{problem} Settle it with {option}.", problem=error.text, option=_FLAGS[error.option])
            raise UserError(text) from error
        batch = solve_table(inputs, chosen, part_of(progress, 0.3, 0.7))
        if path:
            write_batch(batch, path, part_of(progress, 0.7, 1))
    if not path:  # after the bar has gone, since both may share a terminal
        write_batch(batch, None)
    for note in (*inputs.notes, *inputs.warnings):
        warn(note)
    bad_rows = (batch.verdicts == Verdict.INVALID).nonzero()[0]
    for row in bad_rows[:_BAD_ROWS_SHOWN]:
        warn(tr("Row {row}: {problem}", row=inputs.row_numbers[row], problem=batch.messages[row]))
    if path or len(bad_rows):
        warn(batch.summary())
    return int(len(bad_rows) > 0)
