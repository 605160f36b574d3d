"""A CSV file's cells, with its delimiter found from its header."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from ropedesk.base.decoding import AmbiguousEncodingError, decode
from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress
from ropedesk.exchange.tables.cells import (
    ROWS_PER_REPORT,
    AmbiguousTableError,
    Cell,
    Grid,
    TableOptions,
    require_within_limits,
)
from ropedesk.exchange.tables.reading.headers import HEADER_DEPTH

_DELIMITERS = (",", ";", "\t", "|")
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE = 100_000  # characters in which the header is looked for

Fit = Callable[[Sequence[Sequence[Cell]]], int]  # how many inputs the best header among these rows names


def read_csv(content: bytes, options: TableOptions, fit: Fit, notes: list[Text], progress: Progress) -> Grid:
    try:
        decoded = decode(content, options.encoding)
    except AmbiguousEncodingError as error:
        raise AmbiguousTableError(error.text, "encoding") from error
    if decoded.code_page:
        notes.append(Text("The file is not UTF-8, and was read as {encoding}.", encoding=decoded.code_page.title()))
    declared = _DECLARATION.match(decoded.text)
    text = decoded.text[declared.end() :] if declared else decoded.text
    require_within_limits(max(text.count("\n"), text.count("\r")) - 1, 1)
    delimiter = options.delimiter or (declared[1] if declared else _find_delimiter(text[:_SAMPLE], fit))
    return Grid(_rows(text, delimiter, notes, progress), delimiter)


def _is_padded(sample: str, delimiter: str) -> bool:
    """Whether a space stands before opening quotes. Otherwise a cell's leading spaces are its own."""
    return bool(re.search(re.escape(delimiter) + ' +"[^"]', sample))


def _find_delimiter(sample: str, fit: Fit) -> str:
    fits = {}
    for delimiter in _DELIMITERS:
        rows: list[list[str]] = []
        padded = _is_padded(sample, delimiter)
        with suppress(csv.Error):
            reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=padded)
            rows.extend(itertools.islice(reader, HEADER_DEPTH))
        fits[delimiter] = fit(rows)
    best = [delimiter for delimiter, count in fits.items() if count == max(fits.values())]
    if len(best) > 1 and fits[best[0]] > 1:
        raise AmbiguousTableError(Text("The header mixes separators, so the columns are unclear."), "delimiter")
    return max(best, key=sample.count)


def _rows(text: str, delimiter: str, notes: list[Text], progress: Progress) -> list[list[Cell]]:
    stream = io.StringIO(text, newline="")
    padded = _is_padded(text[:_SAMPLE], delimiter)
    # Strict, or one stray quote would swallow the rows below it.
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=padded, strict=True)
    rows: list[list[Cell]] = []
    width, swallowing = 0, None
    while (start := stream.tell()) < len(text):
        line = reader.line_num
        try:
            row = next(reader)
        except csv.Error:
            row = _loosely_quoted(text[start : stream.tell()], delimiter, len(rows) + 1)
        rows.append([*row])
        if reader.line_num > line + 1 and not swallowing and _holds_a_row(row, delimiter):
            swallowing = len(rows)
        if len(row) > width or len(rows) % ROWS_PER_REPORT == 0:
            width = max(width, len(row))
            require_within_limits(len(rows) - 1, width)
            progress(start / len(text))
    require_within_limits(len(rows) - 1, width)
    if swallowing:
        notes.append(
            Text("A quoted cell in row {row} holds what looks like more rows. Check its quotes.", row=swallowing)
        )
    return rows


def _holds_a_row(row: list[str], delimiter: str) -> bool:
    """As when two ditto marks, one under the other, pair up as quotes."""
    return len(row) > 2 and any("\n" in cell and cell.count(delimiter) >= len(row) - 1 for cell in row)


def _loosely_quoted(record: str, delimiter: str, number: int) -> list[str]:
    """The cells of a line with text after a closing quote, such as `"Alpha" works`, which is kept as typed."""
    line = record.rstrip("\r\n")
    if line.count('"') % 2 or "\n" in line or "\r" in line or len(line) > csv.field_size_limit():
        problem = Text(
            "Row {row} has a quotation mark that is not closed at the end of its cell, or a cell that is far too long.",
            row=number,
        )
        raise UserError(problem)
    mark = re.escape(delimiter)
    cells = re.finditer(rf' *"((?:[^"]|"")*)" *{mark}|((?: *"[^"]*")?[^{mark}]*){mark}', line + delimiter)
    return [cell[2] if cell[1] is None else cell[1].replace('""', '"') for cell in cells]
