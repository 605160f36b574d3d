"""Solving every row of a table on the array solver, and writing the answers or an empty template."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import shown_unit
from ropedesk.calc.numeric import Num
from ropedesk.exchange.tables.answers import VERDICT_KEYS, answer_headers, messages, result_columns, rows_of
from ropedesk.exchange.tables.cells import ROWS_PER_REPORT, Cell, cell_text, is_blank
from ropedesk.exchange.tables.numerals import remarked
from ropedesk.exchange.tables.reading.table import InputTable
from ropedesk.exchange.tables.reading.unused import is_needed
from ropedesk.exchange.tables.writing.table import decimal_mark, require_writable, write_table
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.released import released_inputs
from ropedesk.mechanisms.validation import out_of_scale
from ropedesk.project.document import Design
from ropedesk.studies.lockstep import Designs

_CHUNK = 8192

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Batch:
    table: InputTable
    method: str
    verdicts: NDArray[np.int8]  # `Verdict` codes
    messages: list[str]
    results: list[Num]  # in the order of `result_columns`, in the listed units

    def count(self, verdict: Verdict) -> int:
        return int(np.count_nonzero(self.verdicts == verdict))

    def summary(self) -> str:
        return tr(
            "Rows: {rows}. Pass: {passed}. Caution: {caution}. Fail: {failed}. Invalid: {invalid}.",
            rows=len(self.verdicts),
            passed=self.count(Verdict.PASS),
            caution=self.count(Verdict.CAUTION),
            failed=self.count(Verdict.FAIL),
            invalid=self.count(Verdict.INVALID),
        )

    def design(self, row: int) -> Design:
        """The row as a design. A bad cell goes in as it was typed, so that its field is marked."""
        table = self.table
        inputs: dict[str, object] = dict(table.inputs(row))
        remarks = []
        for column in table.columns:
            if is_blank(cell := column.cells[row]):
                continue
            if column.declared is None:
                remarks.append((column.header.strip(), cell_text(cell).strip()))
            elif row in table.faults:
                inputs.setdefault(column.declared.key, cell_text(cell))
        name = tr("Row {row}", row=table.row_numbers[row])
        if remarks:  # the first carried column is usually a part number
            name = tr("{part} (row {row})", part=" ".join(remarks[0][1].split())[:40], row=table.row_numbers[row])
        notes = [f"{header}: {text}" if header else text for header, text in remarks]
        notes += map(str, table.faults.get(row, ()))
        return Design(name, table.mechanism, inputs, self.method, "\n".join(notes))


def solve_table(table: InputTable, method: str, progress: Progress = unwatched) -> Batch:
    mechanism, size = table.mechanism, len(table.row_numbers)
    columns = result_columns(mechanism)
    batch = Batch(table, method, np.zeros(size, np.int8), [""] * size, [np.full(size, np.nan) for _ in columns])
    for row, faults in table.faults.items():
        batch.messages[row] = " ".join(map(str, faults))
    done = len(table.faults)
    for rows in _alike_rows(table):
        progress(done / size)
        designs = Designs(mechanism, method, _arrays(table, rows))
        solved = designs.solve(details=True)
        batch.verdicts[rows] = solved.verdict
        for target, (name, result) in zip(batch.results, columns, strict=True):
            target[rows] = solved.methods[name].results[result.key]
        for row, valid, message in zip(rows.tolist(), solved.valid.tolist(), messages(designs, solved), strict=True):
            batch.messages[row] = message if valid else _why_invalid(table, row)
        done += len(rows)
    return batch


def _alike_rows(table: InputTable) -> Iterator[Indices]:
    """Readable rows, in groups that the solver takes at once: the same choices, and the same cells left empty."""
    kinds = np.zeros(len(table.row_numbers), np.int64)
    for key, values in table.values.items():
        empty = np.isnan(values.numbers)
        if values.choices:
            kinds = kinds * (len(values.choices) + 1) + np.where(empty, 0, values.numbers + 1).astype(np.int64)
        elif table.mechanism.input(key).default is None:
            kinds = kinds * 2 + empty
    kinds[list(table.faults)] = -1
    for kind in np.unique(kinds[kinds >= 0]):
        rows = np.flatnonzero(kinds == kind)
        yield from (rows[start : start + _CHUNK] for start in range(0, len(rows), _CHUNK))


def _arrays(table: InputTable, rows: Indices) -> dict[str, Any]:
    arrays: dict[str, Any] = {}
    for key, values in table.values.items():
        numbers, default = values.numbers[rows], table.mechanism.input(key).default
        if default is not None and not values.choices:
            arrays[key] = np.where(np.isnan(numbers), float(default), numbers)
        elif not np.isnan(numbers[0]):
            arrays[key] = values.at(int(rows[0])) if values.choices else numbers
    return arrays


def _why_invalid(table: InputTable, row: int) -> str:
    """For a row whose cells are each in range, but break a rule between them."""
    mechanism, inputs = table.mechanism, table.inputs(row)
    with np.errstate(all="ignore"):
        rule = next((rule for rule in mechanism.all_rules(mechanism.to_si(inputs)) if not rule.holds), None)
    error = InputError(rule.key, rule.reason) if rule else out_of_scale(inputs)
    names = (column.name for column in table.columns if column.declared and column.declared.key == error.key)
    place = next(names, Text("“{name}”", name=mechanism.input(error.key).label))
    return tr("{place}: {problem}", place=place, problem=error.reason)


def write_batch(batch: Batch, path: Path | None, progress: Progress = unwatched) -> None:
    table, size = batch.table, len(batch.verdicts)
    require_writable(path, size)
    verdicts = [VERDICT_KEYS[code] for code in batch.verdicts.tolist()]

    def rows() -> Iterator[Sequence[Cell]]:
        given = [column.cells for column in table.columns]
        if path and path.suffix.lower() == ".csv":
            mark = decimal_mark(table.semicolons)
            given = [
                [remarked(cell, bool(column.declared), table.decimal, mark) for cell in column.cells]
                if str in map(type, column.cells)
                else column.cells
                for column in table.columns
            ]
        for number, row in enumerate(rows_of([*given, verdicts, batch.messages, *batch.results])):
            if number % ROWS_PER_REPORT == 0:
                progress(number / size)
            yield row

    headers = [*(column.header for column in table.columns), *answer_headers(table.mechanism)]
    write_table(headers, rows(), path, semicolons=table.semicolons)


def write_template(mechanism: Mechanism, path: Path) -> None:
    """A header for each input, in the language and units in force. Released columns keep their places."""
    released = [mechanism.input(key) for key in released_inputs(mechanism.key)]
    later = [declared for declared in mechanism.inputs if declared not in released]
    inputs = [
        declared for part in (released, later) for declared in sorted(part, key=lambda d: not is_needed(d, mechanism))
    ]
    headers = [f"{d.label} [{shown_unit(d.unit).label}]" if d.unit.key else str(d.label) for d in inputs]
    write_table(headers, (), path, prompts=inputs)
