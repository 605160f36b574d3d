"""The answers of the range, fix, map and optimization studies, put into words."""

from collections.abc import Mapping

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input, Pick, Role
from ropedesk.calc.display import NEAREST, shown_unit
from ropedesk.figures.plots.data import Plot
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.design_map import MapView
from ropedesk.studies.fixes import Change, Fix
from ropedesk.studies.optimizer import Optimum, Problem, goal_value
from ropedesk.studies.ranges import Interval, describe_intervals
from ropedesk.studies.wording import (
    Section,
    check_names,
    explained,
    input_value,
    percent,
    result_name,
    result_value,
    signed_percent,
)


def range_section(solution: Solution, ranges: Mapping[str, list[Interval]]) -> Section:
    rows = [(tr("Input"), tr("Now"), tr("Passes at"))]
    for key, intervals in ranges.items():
        declared = solution.mechanism.input(key)
        now = input_value(declared, solution.inputs[key], 5)
        rows.append((str(declared.label), now, str(describe_intervals(declared, intervals))))
    words = tr("Where the design passes as one input changes and the others are held. Auto values stay on auto.")
    return Section(tr("Passing ranges"), (words,), tuple(rows))


def _named(text: str, declared: Input, pick: Pick | None) -> str:
    """With the name to order it by, unless that only repeats the number."""
    if not pick or pick.name in (f"Ø{pick.value:g}", f"{pick.value:g} {declared.unit.key}"):
        return text
    return f"{text}, {pick.name}"


def change_value(change: Change) -> str:
    return _named(input_value(change.input, change.value), change.input, change.pick)


def fix_section(solution: Solution, fixes: list[Fix]) -> Section:
    """A row for each fix; the changes of a pair are the lines of its cells."""
    title = tr("Changes that make it pass")
    if solution.verdict is Verdict.PASS:
        return Section(title, (tr("The design passes, so there is nothing to fix."),))
    if not fixes:
        return Section(title, (_no_fix(solution),))
    rows = [(tr("Change"), tr("Kind"))]
    for fix in fixes:
        first, *others = (_change_line(change) for change in (*fix.changes, *fix.following))
        lines = first, *(tr("and {change}", change=other) for other in others)
        rows.append(("\n".join(lines), tr("Design") if fix.role is Role.DESIGN else tr("Duty")))
    words = tr(
        "Any one of these makes the design pass, in sizes that can be ordered. Safety factors and friction are never "
        "changed."
    )
    return Section(title, (words,), tuple(rows))


def _change_line(change: Change) -> str:
    declared = change.input
    line = f"{declared.label}: {input_value(declared, change.before, 5)} → {input_value(declared, change.value)}"
    return _named(f"{line} ({signed_percent(change.share)})" if change.share else line, declared, change.pick)


def _no_fix(solution: Solution) -> str:
    methods = None, solution.mechanism.strict_method
    failed = dict.fromkeys(check.key for method in methods for check in solution.failed_checks(method))
    why = (
        tr("It is stopped by: {checks}.", checks=check_names(solution.mechanism, failed)) if failed else solution.reason
    )
    way_on = tr("Optimize can change several inputs at once.")
    if solution.mechanism.provides("sizing"):
        way_on = tr("Size it again: that chooses all the sizes afresh.")
    return " ".join((tr("No change of one or two inputs makes this design pass."), str(why), way_on))


def map_section(view: MapView, plot: Plot) -> Section:
    assert plot.raster and plot.raster.passing is not None
    share = float(plot.raster.passing.mean())
    words = tr("No design on this map passes.")
    if share:
        words = tr("The outlined region passes: {share} of the map.", share=percent(share, 2))
    if plot.raster.scale and (plot.raster.values > plot.raster.scale.high).any():
        words += " " + tr("Values above the scale share its top colour.")
    return Section(tr("Map: {y} against {x}", x=view.x.input.label, y=view.y.input.label), (words,), plot=plot)


def _goal_name(solution: Solution, problem: Problem) -> object:
    if isinstance(problem.target, Input):
        return problem.target.label
    return result_name(solution.mechanism, problem.target, problem.method or solution.method)


def optimum_section(solution: Solution, optimum: Optimum) -> Section:
    problem, best = optimum.problem, optimum.solution
    goal = _goal_name(solution, problem)
    title = tr("Optimization: the greatest “{goal}”", goal=goal)
    if not problem.maximize:
        title = tr("Optimization: the least “{goal}”", goal=goal)
    rows: list[tuple[str, ...]] = [(tr("Input"), tr("From"), tr("To"), tr("Now"), tr("Best"))]
    for span in problem.spans:
        # An open bound is held a hair above zero.
        ends = (input_value(span.input, round(end, 11)) for end in (span.low, span.high))
        now = input_value(span.input, solution.inputs[span.key])
        rows.append((str(span.input.label), *ends, now, best_value(optimum, span.key)))
    paragraphs = _found(solution, best, problem) if best else _not_found(solution, optimum)
    if problem.standard:
        paragraphs.append(tr("Only sizes that can be ordered were searched."))
    if optimum.unranked:
        known = {note.code for note in best.notes} if best else set()
        why = [str(note.text) for note in optimum.unranked.notes if note.code not in known]
        words = tr("Some designs within these bounds pass with no value of the goal, and are not ranked.")
        paragraphs.append(" ".join([words, *why[:1]]) if best else words)
    return Section(title, tuple(paragraphs), tuple(rows))


def best_value(optimum: Optimum, key: str) -> str:
    span = next(span for span in optimum.problem.spans if span.key == key)
    value = optimum.values.get(key)
    pick = optimum.solution.picks.get(key) if optimum.solution else None
    digits = 9 if span.input.unit is shown_unit(span.input.unit) else 6
    text = _named(input_value(span.input, value, digits), span.input, pick)
    return tr("{value}, at a bound", value=text) if value in (span.low, span.high) else text


def _found(solution: Solution, best: Solution, problem: Problem) -> list[str]:
    unit, goal = problem.target.unit, _goal_name(solution, problem)
    rounding = NEAREST if isinstance(problem.target, Input) else problem.target.rounding
    value, now = (result_value(goal_value(each, problem), unit, rounding) for each in (best, solution))
    paragraphs = [tr("{goal}: {value} at best, against {now} now.", goal=goal, value=value, now=now)]
    if goal_value(solution, problem) is None:
        paragraphs = [tr("{goal}: {value} at best.", goal=goal, value=value)]
    strict = solution.mechanism.strict_method
    if not isinstance(problem.target, Input) and (problem.method or solution.method) != strict:
        figure = result_value(best.strict.results[problem.target.key], unit, rounding)
        paragraphs[0] += " " + tr("By the refined method the best design has {value}.", value=figure)
    tight = [key for key, usage in (*best.chosen.usage.items(), *best.strict.usage.items()) if (usage or 0) > 0.995]
    if tight:
        checks = check_names(solution.mechanism, dict.fromkeys(tight))
        paragraphs.append(tr("It leaves no margin for tolerances in: {checks}.", checks=checks))
    # A warning is no check, so the search does not avoid it.
    return [*paragraphs, *(str(note.text) for note in best.notes if note.severity == "warning")]


def _not_found(solution: Solution, optimum: Optimum) -> list[str]:
    if optimum.unranked:
        return [tr("No passing design within these bounds has a value of the goal.")]
    if optimum.blocking:
        checks = check_names(solution.mechanism, optimum.blocking)
        return [tr("No design within these bounds passes. It is blocked by: {checks}.", checks=checks)]
    why = explained(solution.mechanism, optimum.why_invalid) if optimum.why_invalid else ""
    return [tr("No design within these bounds is valid. {reason}", reason=why).strip()]
