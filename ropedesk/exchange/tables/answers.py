"""The columns that `batch` and `sweep` add to the inputs: the verdict, the message and every result."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Variable
from ropedesk.calc.numeric import Mask, Num
from ropedesk.calc.units import Unit
from ropedesk.calc.values import describe_range, in_range
from ropedesk.exchange.tables.cells import ROWS_PER_REPORT, Cell
from ropedesk.mechanisms.mechanism import Mechanism

VERDICT, MESSAGE = "verdict", "message"
VERDICT_KEYS = [verdict.key for verdict in Verdict]  # by code


def column_name(key: str, unit: Unit) -> str:
    return f"{key} [{unit.key}]" if unit.key else key


def result_columns(mechanism: Mechanism) -> list[tuple[str, Variable]]:
    """Each result by each method, side by side."""
    return [(method, result) for result in mechanism.results for method in mechanism.methods]


def answer_headers(mechanism: Mechanism) -> list[str]:
    names = [column_name(f"{method}_{result.key}", result.unit) for method, result in result_columns(mechanism)]
    return [VERDICT, MESSAGE, *names]


def answer_columns(mechanism: Mechanism, solved: Solved, varied: Mapping[str, Num]) -> list[Sequence[Cell] | Num]:
    """To go under `answer_headers`. Solve with `details=True`."""
    verdicts = [VERDICT_KEYS[code] for code in solved.verdict.ravel().tolist()]
    results = [solved.methods[method].results[result.key].ravel() for method, result in result_columns(mechanism)]
    return [verdicts, messages(mechanism, solved, varied), *results]


def rows_of(columns: Sequence[Sequence[Cell] | Num]) -> Iterator[Sequence[Cell]]:
    for start in range(0, len(columns[0]), ROWS_PER_REPORT):
        parts = (column[start : start + ROWS_PER_REPORT] for column in columns)
        yield from zip(*(part.tolist() if isinstance(part, np.ndarray) else part for part in parts), strict=True)


def messages(mechanism: Mechanism, solved: Solved, varied: Mapping[str, Num]) -> list[str]:
    """For each design: why it fails or has a caution, its warnings, and why a result has no value."""
    chosen, strict = solved.methods[solved.chosen], solved.methods[solved.strict]
    caution = solved.verdict == Verdict.CAUTION
    sentences: dict[str, Mask] = {}
    misfit = ~solved.valid
    for key, values in varied.items():
        declared = mechanism.input(key)
        outside = ~in_range(declared, values)
        sentences[tr("{key} must be {allowed}.", key=key, allowed=describe_range(declared))] = outside
        misfit = misfit & ~outside
    sentences[tr("These inputs do not fit together.")] = misfit
    for check in mechanism.checks:
        if check.key in chosen.checks:
            sentences[str(check.failure)] = solved.valid & ~chosen.checks[check.key]
    sentences[tr("The published method passes this design, but the refined method does not.")] = caution
    for check in mechanism.checks:
        if check.key in strict.checks:
            text = tr("By the refined method: {failure}", failure=check.failure)
            sentences[text] = caution & ~strict.checks[check.key]
    for answers in solved.methods.values():
        for note, applies in answers.notes.items():
            sentences[str(note.text)] = applies | sentences.get(str(note.text), False)
    # Few combinations occur, so each is worded once.
    packed = np.packbits(np.stack([mask.ravel() for mask in sentences.values()], axis=1), axis=1)
    combinations, which = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_inverse=True)
    texts = [
        " ".join(itertools.compress(sentences, np.unpackbits(np.frombuffer(combination, np.uint8))))
        for combination in combinations
    ]
    return [texts[index] for index in which.tolist()]
