"""A solution as tables of cells: the headlines, the checks and the results, each method in its column."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Check, Variable
from ropedesk.calc.display import NO_VALUE, Quantity, format_number, share_used, shown_unit
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import RAD_PER_S, RPM, Unit
from ropedesk.mechanisms.calculation import Outcome
from ropedesk.mechanisms.solution import Solution

_MOST_PERCENT = 999
_MOST_UNFOLDED, _TIGHTEST = 12, 8  # checks


class Cell(NamedTuple):
    text: str = ""
    kind: str = "label"  # label, muted, number, change, headline, check, title or heading
    detail: str = ""  # a label's symbol, or the second line of a headline
    tip: str = ""
    usage: float | None = None
    passed: bool = True
    chosen: bool = False  # in the column of the design's method


class Table(NamedTuple):
    headings: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]


def _method_heading(solution: Solution, method: str) -> Cell:
    chosen = method == solution.method and len(solution.outcomes) > 1
    tip = tr("The method that sizes the part and heads the report.") if chosen else ""
    return Cell(str(METHOD_LABELS[method]), "heading", tip=tip, chosen=chosen)


def _headings(solution: Solution, title: str) -> list[Cell]:
    return [Cell(title, "title"), *(_method_heading(solution, method) for method in solution.outcomes)]


def headline_table(solution: Solution, baseline: Solution | None) -> Table:
    rows = [
        [
            Cell(str(headline.label)),
            *(Cell(str(figure.main), "headline", str(figure.detail or "")) for figure in headline.figures.values()),
        ]
        for headline in solution.headlines
    ]
    return Table(_headings(solution, tr("Answers")), rows)


def made_checks(solution: Solution) -> list[Check]:
    outcomes = solution.outcomes.values()
    return [check for check in solution.mechanism.checks if any(check.key in outcome.checks for outcome in outcomes)]


def tightest_checks(solution: Solution) -> list[Check]:
    """Of a long list: every check that fails, and those nearest their limits, in their own order."""
    checks = made_checks(solution)
    if len(checks) <= _MOST_UNFOLDED:
        return checks
    outcomes = solution.outcomes.values()
    failed = {check for check in checks if not all(outcome.checks.get(check.key, True) for outcome in outcomes)}
    usage = {check: max(outcome.usage.get(check.key) or 0 for outcome in outcomes) for check in checks}
    ranked = sorted(checks, key=lambda check: (check not in failed, -usage[check]))
    kept = set(ranked[: max(_TIGHTEST, len(failed))])
    return [check for check in checks if check in kept]


def check_table(solution: Solution, checks: Sequence[Check]) -> Table:
    rows = [
        [Cell(str(check.label)), *(_check_cell(solution, outcome, check) for outcome in solution.outcomes.values())]
        for check in checks
    ]
    return Table(_headings(solution, tr("Checks, share of the limit")), rows)


def _check_cell(solution: Solution, outcome: Outcome, check: Check) -> Cell:
    if check.key not in outcome.checks:
        return Cell(NO_VALUE, "number", tip=tr("This method has no such check."))
    passed, usage = outcome.checks[check.key], outcome.usage[check.key]
    if usage is None or not math.isfinite(usage):
        text = tr("holds") if passed else tr("fails")
    elif usage * 100 > _MOST_PERCENT:
        text = f">{_MOST_PERCENT} %"
    elif not passed and round(usage * 100) <= 100:
        text = f"{share_used(usage, passed).number} %"
    else:
        text = f"{max(0, round(usage * 100))} %"
    tip = tr("The check holds.") if passed else str(solution.failure(check))
    return Cell(text, "check", tip=tip, usage=usage, passed=passed)


def result_table(solution: Solution, baseline: Solution | None) -> Table:
    headings = [Cell(tr("Results"), "title")]
    for method in solution.outcomes:
        headings.append(_method_heading(solution, method))
        if baseline:
            headings.append(Cell("Δ", "heading", tip=tr("The change from the baseline.")))
    rows = []
    for result in solution.mechanism.results:
        symbol = "" if baseline else result.symbol  # the changes need its room
        rows.append([Cell(str(result.label), detail=symbol), *_figures(solution, baseline, result, result.unit)])
        if result.unit is RPM:
            rows.append([Cell(), *_figures(solution, baseline, result, RAD_PER_S)])
    return Table([*headings, Cell()], rows)


def _figures(solution: Solution, baseline: Solution | None, result: Variable, unit: Unit) -> Iterator[Cell]:
    for method in solution.outcomes:
        now = result.unit.convert(solution.value(result.key, method), unit)
        tip = tr("No value: see the notes.") if math.isnan(now) else ""
        yield Cell(Quantity(now, unit, rounding=result.rounding).number, "number", tip=tip)
        if baseline:
            before = result.unit.convert(baseline.value(result.key, method), unit)
            tip = tr("Baseline: {value}", value=Quantity(before, unit, rounding=result.rounding))
            yield Cell(_change(before, now), "change", tip=tip)
    yield Cell(shown_unit(unit).label, "muted")


def _change(before: float, now: float) -> str:
    if math.isclose(before, now, rel_tol=5e-4) or (math.isnan(before) and math.isnan(now)):
        return ""
    sign = "+" if now > before else "−"
    if math.isnan(before) or math.isnan(now) or before == 0:
        return tr("changed")
    percent = abs((now - before) / before) * 100
    if percent > _MOST_PERCENT:
        return f"×{format_number(now / before, 2)}"
    return f"{sign}{format_number(round(percent, 1), 2)} %"
