"""A solved design, laid out for a terminal."""

import math

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import NO_VALUE, Quantity, share_used, shown_unit
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import RAD_PER_S, RPM
from ropedesk.cli.streams import printable
from ropedesk.mechanisms.advice import Figure
from ropedesk.mechanisms.calculation import Outcome
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.uncovered import never_checked, unchecked_items

_COLOURS = {Verdict.PASS: "green", Verdict.CAUTION: "yellow", Verdict.FAIL: "red"}


def print_solution(out: Console, name: str, solution: Solution) -> None:
    out.print(printable(name), style="bold")
    out.rule(style="dim")
    method = METHOD_LABELS[solution.method]
    out.print(tr("{mechanism}. Method: {method}.", mechanism=solution.mechanism.title, method=method))
    verdict = (f"{solution.verdict.label}: ".upper(), f"bold {_COLOURS[solution.verdict]}")
    out.print(Styled.assemble(verdict, printable(solution.reason)))
    for check in solution.failed_checks()[1:]:
        out.print(str(solution.failure(check)))
    for item in unchecked_items(solution):
        out.print(Styled.assemble((f"{tr('Unchecked')}: ", "yellow"), item))
    out.print(never_checked(solution), style="dim")
    for table in (_headlines(solution), _results(solution), _checks(solution)):
        if table.row_count:
            out.print()
            out.print(table)
    if solution.notes:
        out.print()
    for note in solution.notes:
        text = tr("Note: {text}", text=note.text) if note.severity == "note" else tr("Warning: {text}", text=note.text)
        out.print(printable(text), style=None if note.severity == "note" else "yellow")
    out.print()


def _table(heading: str, solution: Solution) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    table.add_column(heading, overflow="fold")
    for method in solution.outcomes:
        table.add_column(str(METHOD_LABELS[method]), justify="right", overflow="fold")
    return table


def _headlines(solution: Solution) -> Table:
    table = _table(tr("Answer"), solution)
    for headline in solution.headlines:
        table.add_row(str(headline.label), *(_figure(headline.figures.get(method)) for method in solution.outcomes))
    return table


def _figure(figure: Figure | None) -> Styled:
    if figure is None:
        return Styled(NO_VALUE)
    return Styled.assemble((str(figure.main), "bold"), f" ({figure.detail})" if figure.detail else "")


def _results(solution: Solution) -> Table:
    table = _table(tr("Result"), solution)
    table.add_column(tr("Unit"), overflow="fold")
    for result in solution.mechanism.results:
        numbers = (solution.quantity(result.key, method).number for method in solution.outcomes)
        table.add_row(str(result.label), *numbers, shown_unit(result.unit).label)
        if result.unit is RPM:
            angular = (RPM.convert(solution.value(result.key, method), RAD_PER_S) for method in solution.outcomes)
            numbers = (Quantity(value, RAD_PER_S, rounding=result.rounding).number for value in angular)
            table.add_row("", *numbers, RAD_PER_S.label)
    return table


def _checks(solution: Solution) -> Table:
    table = _table(tr("Check, and the share of its limit used"), solution)
    for check in solution.mechanism.checks:
        if any(check.key in outcome.checks for outcome in solution.outcomes.values()):
            table.add_row(str(check.label), *(_check(outcome, check.key) for outcome in solution.outcomes.values()))
    return table


def _check(outcome: Outcome, key: str) -> Styled:
    if key not in outcome.checks:
        return Styled(NO_VALUE)
    usage = outcome.usage[key]
    share = f"{share_used(usage, outcome.checks[key]).number} %  " if usage is not None and math.isfinite(usage) else ""
    return Styled.assemble(share, (tr("holds"), "green") if outcome.checks[key] else (tr("FAILS"), "bold red"))
