"""The columns that `batch` and `sweep` add to the inputs: the verdict, the message and every result."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Note, Variable
from ropedesk.calc.display import Quantity
from ropedesk.calc.numeric import Mask, Num
from ropedesk.calc.units import Unit
from ropedesk.calc.values import describe_range, in_range
from ropedesk.exchange.tables.cells import ROWS_PER_REPORT, Cell
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.released import released_results
from ropedesk.studies.lockstep import Designs

VERDICT, MESSAGE = "verdict", "message"
VERDICT_KEYS = [verdict.key for verdict in Verdict]  # by code


def column_name(key: str, unit: Unit) -> str:
    return f"{key} [{unit.key}]" if unit.key else key


def result_columns(mechanism: Mechanism) -> list[tuple[str, Variable]]:
    """Each result by each method, side by side. Scripts count columns, so the released ones stay first."""
    keys = dict.fromkeys([*released_results(mechanism.key), *mechanism.result_by_key])
    return [(method, mechanism.result_by_key[key]) for key in keys for method in mechanism.methods]


def answer_headers(mechanism: Mechanism) -> list[str]:
    names = [column_name(f"{method}_{result.key}", result.unit) for method, result in result_columns(mechanism)]
    return [VERDICT, MESSAGE, *names]


def answer_columns(designs: Designs) -> list[Sequence[Cell] | Num]:
    """To go under `answer_headers`."""
    solved = designs.solve(details=True)
    verdicts = [VERDICT_KEYS[code] for code in solved.verdict.ravel().tolist()]
    results = [solved.methods[method].results[result.key] for method, result in result_columns(designs.mechanism)]
    return [verdicts, messages(designs, solved), *results]


def rows_of(columns: Sequence[Sequence[Cell] | Num]) -> Iterator[Sequence[Cell]]:
    for start in range(0, len(columns[0]), ROWS_PER_REPORT):
        parts = (column[start : start + ROWS_PER_REPORT] for column in columns)
        yield from zip(*(part.tolist() if isinstance(part, np.ndarray) else part for part in parts), strict=True)


def messages(designs: Designs, solved: Solved) -> list[str]:
    """For each design: why it fails or has a caution, its warnings, and why a result has no value."""
    notes: dict[Note, Mask] = {}
    for answers in solved.methods.values():
        for note, applies in answers.notes.items():
            notes[note] = applies | notes.get(note, False)
    figures = {note: keys for note in notes if (keys := _figures(designs.mechanism, note))}
    sentences = _verdict_sentences(designs, solved)
    for note, applies in notes.items():
        if note not in figures:
            sentences[str(note.text)] = applies | sentences.get(str(note.text), False)
    texts = _joined(sentences)
    for note, keys in figures.items():
        places = np.flatnonzero(notes[note]).tolist()
        for place, remark in zip(places, _filled(note, keys, designs, places), strict=True):
            texts[place] = f"{texts[place]} {remark}".lstrip()
    places = np.flatnonzero(solved.verdict == Verdict.CAUTION).tolist()
    for place, reason in zip(places, designs.ask(places, lambda solution: str(solution.reason)), strict=True):
        texts[place] = f"{reason} {texts[place]}".rstrip()
    return texts


def _filled(note: Note, keys: list[str], designs: Designs, places: list[int]) -> Iterator[str]:
    """The note as each of these designs words it."""
    values = designs.solve(keys, judged=False, compare=False).methods[designs.method].results
    variables = [designs.mechanism.variable_by_key[key] for key in keys]
    for numbers in zip(*(values[key][places].tolist() for key in keys), strict=True):
        shown = {v.key: Quantity(n, v.unit, rounding=v.rounding) for v, n in zip(variables, numbers, strict=True)}
        yield str(note.text.filled(**shown))


def _figures(mechanism: Mechanism, note: Note) -> list[str]:
    """The variables whose values the note quotes."""
    return [key for key in mechanism.variable_by_key if f"{{{key}}}" in note.text.english]


def _verdict_sentences(designs: Designs, solved: Solved) -> dict[str, Mask]:
    mechanism = designs.mechanism
    chosen, strict = solved.methods[solved.chosen], solved.methods[solved.strict]
    sentences: dict[str, Mask] = {}
    misfit = ~solved.valid
    for key, values in designs.values.items():
        if np.ndim(values):
            declared = mechanism.input(key)
            outside = ~in_range(declared, values)
            sentences[tr("{key} must be {allowed}.", key=key, allowed=describe_range(declared))] = outside
            misfit = misfit & ~outside
    sentences[tr("These inputs do not fit together.")] = misfit
    for check in mechanism.checks:
        if check.key in chosen.checks:
            sentences[str(check.failure)] = solved.valid & ~chosen.checks[check.key]
    for check in mechanism.checks:
        if check.key in strict.checks:
            text = tr("By the refined method: {failure}", failure=check.failure)
            sentences[text] = chosen.passed & ~strict.checks[check.key]
    return sentences


def _joined(sentences: Mapping[str, Mask]) -> list[str]:
    """Few combinations occur, so each is worded once."""
    packed = np.packbits(np.stack(list(sentences.values()), axis=1), axis=1)
    combinations, which = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_inverse=True)
    texts = [
        " ".join(itertools.compress(sentences, np.unpackbits(np.frombuffer(combination, np.uint8))))
        for combination in combinations
    ]
    return [texts[index] for index in which.tolist()]
