"""A CSV file's cells, with its delimiter found from its header."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from contextlib import suppress

from ropedesk.base.decoding import AmbiguousEncodingError, decode
from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, part_of
from ropedesk.exchange.tables.cells import (
    COLUMN_LIMIT,
    HEADER_DEPTH,
    ROWS_PER_REPORT,
    AmbiguousTableError,
    Cell,
    Fit,
    Grid,
    TableOptions,
    require_within_limits,
)

_DELIMITERS = (",", ";", "\t", "|")
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE = 100_000  # characters in which the header is looked for
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)  # some programs call it .xls
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n|\Z)")
_LONGEST_ROW = 2_000_000  # characters
_SURELY_SMALL = 3_000_000  # cells


def read_csv(content: bytes, options: TableOptions, fit: Fit, notes: list[Text], progress: Progress) -> Grid:
    try:
        decoded = decode(content, options.encoding)
    except AmbiguousEncodingError as error:
        raise AmbiguousTableError(error.text, "encoding") from error
    if decoded.code_page:
        notes.append(Text("The file is not UTF-8, and was read as {encoding}.", encoding=decoded.code_page.title()))
    declared = _DECLARATION.match(decoded.text)
    text = decoded.text[declared.end() :] if declared else decoded.text
    if _MARKUP.match(text):
        raise UserError(Text("This is a web page or XML, not a table. Open it in a spreadsheet and save it as XLSX."))
    if '"' not in text:  # a line is then a row
        require_within_limits(max(text.count("\n"), text.count("\r")) - 1, 1)
    delimiter = options.delimiter or (declared[1] if declared else _find_delimiter(text[:_SAMPLE], fit))
    if text.count(delimiter) > _SURELY_SMALL:  # measured first, since its cells could fill the memory
        for _ in _rows(text, delimiter, [], part_of(progress, 0, 0.4)):
            pass
        progress = part_of(progress, 0.4, 1)
    rows = list(_rows(text, delimiter, notes, progress))
    return Grid(rows, range(1, len(rows) + 1), range(1, COLUMN_LIMIT + 1), delimiter)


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


def _rows(text: str, delimiter: str, notes: list[Text], progress: Progress) -> Iterator[list[Cell]]:
    start = end = count = width = swallowing = 0

    def lines() -> Iterator[str]:
        nonlocal end
        for line in _LINE.finditer(text):
            end = line.end()
            if end - start > _LONGEST_ROW:
                require_within_limits(0, text.count(delimiter, start, end))
                raise UserError(_unclosed(count + 1))
            yield line[0]

    # Strict, or one stray quote would swallow the rows below it.
    reader = csv.reader(
        lines(), delimiter=delimiter, skipinitialspace=_is_padded(text[:_SAMPLE], delimiter), strict=True
    )
    while (start := end) < len(text):
        line = reader.line_num
        try:
            row = next(reader)
        except csv.Error:
            row = _loosely_quoted(text[start:end], delimiter, count + 1)
        count += 1
        if reader.line_num > line + 1 and not swallowing and _holds_a_row(row, delimiter):
            swallowing = count
        if len(row) > width or count % ROWS_PER_REPORT == 0:
            width = max(width, len(row))
            require_within_limits(count - 1, width)
            progress(start / len(text))
        yield [*row]
    require_within_limits(count - 1, width)
    if swallowing:
        notes.append(
            Text("A quoted cell in row {row} holds what looks like more rows. Check its quotes.", row=swallowing)
        )


def _unclosed(row: int) -> Text:
    return Text(
        "Row {row} has a quotation mark that is not closed at the end of its cell, or a cell that is far too long.",
        row=row,
    )


def _holds_a_row(row: list[str], delimiter: str) -> bool:
    """As when two ditto marks, one under the other, pair up as quotes."""
    return len(row) > 2 and any("\n" in cell and cell.count(delimiter) >= len(row) - 1 for cell in row)


def _loosely_quoted(record: str, delimiter: str, number: int) -> list[str]:
    """The cells of a line with text after a closing quote, such as `"Alpha" works`, which is kept as typed."""
    line = record.rstrip("\r\n")
    if line.count('"') % 2 or "\n" in line or "\r" in line or len(line) > csv.field_size_limit():
        raise UserError(_unclosed(number))
    mark = re.escape(delimiter)
    cells = re.finditer(rf' *"((?:[^"]|"")*)" *{mark}|((?: *"[^"]*")?[^{mark}]*){mark}', line + delimiter)
    return [cell[2] if cell[1] is None else cell[1].replace('""', '"') for cell in cells]
