"""A CSV file's cells, with its delimiter found from its header."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from ropedesk._decoding import AmbiguousEncodingError, decode
from ropedesk._errors import UserError
from ropedesk._i18n import Text
from ropedesk.exchange.cells import (
    ROWS_PER_REPORT,
    AmbiguousTableError,
    Cell,
    Grid,
    Progress,
    TableOptions,
    require_within_limits,
)
from ropedesk.exchange.headers import HEADER_DEPTH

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
    return Grid(_rows(text, delimiter, progress), delimiter)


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


def _rows(text: str, delimiter: str, progress: Progress) -> list[list[Cell]]:
    stream = io.StringIO(text, newline="")
    padded = _is_padded(text[:_SAMPLE], delimiter)
    # Strict, or one stray quote would swallow the rows below it.
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=padded, strict=True)
    rows: list[list[Cell]] = []
    width = 0
    try:
        for row in reader:
            rows.append([*row])
            if len(row) > width or len(rows) % ROWS_PER_REPORT == 0:
                width = max(width, len(row))
                require_within_limits(len(rows) - 1, width)
                progress(stream.tell() / len(text))
    except csv.Error:
        problem = Text(
            "Row {row} has a quotation mark that is not closed at the end of its cell, or a cell that is far too long.",
            row=len(rows) + 1,
        )
        raise UserError(problem) from None
    require_within_limits(len(rows) - 1, width)
    return rows
