"""What every registered mechanism promises. A new one inherits these tests."""

import inspect
import math
import random
import re
from itertools import combinations

import numpy as np
import pytest

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.calc.formula import trace
from ropedesk.calc.numeric import num
from ropedesk.calc.steps import Calculated, Compared, Stated
from ropedesk.calc.tracing import Term, as_expression
from ropedesk.calc.values import bounds, in_range
from ropedesk.mechanisms.solution import solve
from ropedesk.project.document import new_design
from tests.cases import CASES, each_mechanism, starter
from tests.designs import SCALE, as_numbers, random_solutions


def numeric_inputs(mechanism):
    return [declared for declared in mechanism.inputs if declared.is_number]


def close_to(results):
    return pytest.approx(as_numbers(results), rel=1e-7, nan_ok=True)


def all_steps(mechanism, count=60):
    return [step for s in random_solutions(mechanism)[:count] for o in s.outcomes.values() for step in o.steps]


@each_mechanism
def test_names_are_unique_and_plain(mechanism):
    for declarations in (mechanism.inputs, mechanism.variables, mechanism.checks):
        keys = [item.key for item in declarations]
        assert len(set(keys)) == len(keys)
        assert all(re.fullmatch(r"[a-z][a-z0-9_]*", key) for key in keys)
    assert set(mechanism.results) <= set(mechanism.variables)
    assert not {"mechanism", "method"} & set(mechanism.input_by_key), "`evaluate` takes these itself"
    assert "passed" not in mechanism.result_by_key


@each_mechanism
def test_a_symbol_means_one_thing(mechanism):
    for one, other in combinations((*numeric_inputs(mechanism), *mechanism.variables), 2):
        assert one.symbol and other.symbol
        if one.symbol == other.symbol or one.key == other.key:
            meanings = {(item.symbol, item.unit, item.label.english) for item in (one, other)}
            assert len(meanings) == 1, (one.key, other.key)


@each_mechanism
def test_defaults_and_picks_are_in_range(mechanism):
    for declared in numeric_inputs(mechanism):
        picks = declared.catalogue.groups().values() if declared.catalogue else ()
        values = [declared.default, *(pick.value for group in picks for pick in group)]
        assert all(in_range(declared, num(value)) for value in values if value is not None), declared.key


@each_mechanism
def test_it_has_reference_cases_and_its_starter_is_a_finished_job(mechanism):
    assert any(case["mechanism"] == mechanism.key for case in CASES)
    job = new_design(mechanism).solution
    assert job.verdict is Verdict.PASS
    # Only a bench can give a measured value.
    assert [d.key for each in job.unchecked for d in each.inputs if not d.key.startswith("measured")] == []
    assert all(float(f"{value:.3g}") == value for value in job.given.values() if isinstance(value, float))


@each_mechanism
def test_a_value_out_of_range_names_its_input(mechanism):
    for declared in numeric_inputs(mechanism):
        low, high = bounds(declared)
        for value in (low - 1e-6 * max(1, abs(low)), high * (1 + 1e-6), math.nan, math.inf, True, "six"):
            with pytest.raises(InputError) as raised:
                starter(mechanism.key, **{declared.key: value})
            assert raised.value.key == declared.key


@each_mechanism
def test_every_null_has_a_message(mechanism):
    for solution in random_solutions(mechanism):
        told = {note.text for note in solution.messages}
        for outcome in solution.outcomes.values():
            nulls = {key for key, value in outcome.results.items() if value is None}
            explained = {s.variable.key for s in outcome.steps if isinstance(s, Stated) and s.how in told}
            assert nulls <= explained, solution.given


def worked_out(expression):
    if isinstance(expression, Term):
        return expression.value
    return getattr(np, expression.name)(*map(worked_out, expression.operands))


@each_mechanism
def test_the_record_of_a_formula_gives_its_value(mechanism):
    for step in all_steps(mechanism):
        if isinstance(step, Calculated):
            record = as_expression(trace(step.formula.function, step.arguments, mechanism.glossary))
            noise = 1e-13 * max(map(abs, step.arguments))
            assert worked_out(record) == pytest.approx(step.value, rel=1e-9, abs=noise * (step.value == 0))
        elif isinstance(step, Stated) and step.equation:
            left, right = map(worked_out, trace(step.equation.function, step.arguments, mechanism.glossary))
            assert left == pytest.approx(right, rel=1e-6)


@each_mechanism
def test_a_formula_is_given_the_values_that_its_symbols_name(mechanism):
    """Or the sheet would print one symbol over another's number."""
    for solution in random_solutions(mechanism)[:60]:
        given = mechanism.to_si(solution.given)
        for outcome in solution.outcomes.values():
            known = {d.symbol: float(given[d.key]) for d in numeric_inputs(mechanism) if given.given(d.key)}
            for step in outcome.steps:
                if isinstance(step, Stated):
                    known[step.variable.symbol] = step.value
                written = step.formula if isinstance(step, Calculated) else getattr(step, "equation", None)
                if written := step.relation if isinstance(step, Compared) else written:
                    symbols = list(inspect.signature(written.function).parameters)[: len(step.arguments)]
                    assert tuple(known[symbol] for symbol in symbols) == step.arguments, written.function
                if isinstance(step, Calculated):
                    known[step.formula.variable.symbol] = step.value


@each_mechanism
def test_usage_agrees_with_the_check(mechanism):
    for solution in random_solutions(mechanism):
        for outcome in solution.outcomes.values():
            for key, passed in outcome.checks.items():
                share = outcome.usage[key]
                assert (share is None or 0 <= share <= 1 + 2e-9) if passed else share >= 1 - 2e-9, solution.given


@each_mechanism
def test_every_remedy_passes_and_nearly_every_caution_has_one(mechanism):
    solutions = random_solutions(mechanism)
    for solution in solutions:
        if remedy := solution.remedy:
            assert solve(mechanism, {**solution.given, **remedy.changes}, solution.method).verdict is Verdict.PASS
            assert all(mechanism.input(key).role.value != "assumption" for key in remedy.changes)
    cautions = [solution for solution in solutions if solution.verdict is Verdict.CAUTION]
    assert sum(solution.remedy is None for solution in cautions) <= 0.1 * len(cautions)


@each_mechanism
@pytest.mark.parametrize("display", [("en", "si"), ("uk", "us")])
def test_all_that_is_said_can_be_worded(mechanism, display):
    for solution in random_solutions(mechanism):
        assert mechanism.adviser.governing(solution).result in mechanism.result_by_key
        said = [solution.reason, *(note.text for note in solution.messages)]
        said += [solution.remedy.label] if solution.remedy else []
        for headline in solution.headlines:
            assert tuple(headline.figures) == mechanism.methods, "a published figure never stands alone"
            said += [headline.label, *(part for f in headline.figures.values() for part in (f.main, f.detail) if part)]
        with displaying(*display):
            assert not re.search(r"[{}_]|\b(nan|inf|None)\b", " ".join(map(str, said))), solution.given


@each_mechanism
def test_holding_the_auto_sizes_changes_nothing(mechanism):
    for solution in random_solutions(mechanism)[:60]:
        held = solve(mechanism, solution.as_built, solution.method)
        assert held.verdict is solution.verdict
        for method, outcome in solution.outcomes.items():
            assert as_numbers(held.outcomes[method].results) == close_to(outcome.results)


def extreme(declared, value, rng):
    low, high = bounds(declared)
    if declared.range.whole:
        return rng.choice((low, high, value))
    return min(max(rng.choice((low, high, value * 10 ** rng.uniform(-9, 9), value * rng.uniform(0.5, 2))), low), high)


@each_mechanism
def test_arrays_agree_with_single_designs_out_to_the_extremes(mechanism):
    """Each design is a value or an error that names an input; warnings are errors here."""
    rng, verdicts = random.Random(1), set()
    for base in random_solutions(mechanism)[: 20 * SCALE]:
        keys = [key for key in base.given if mechanism.input(key).is_number]
        rows = [
            {key: extreme(mechanism.input(key), base.given[key], rng) for key in rng.sample(keys, rng.randint(0, 3))}
            for _ in range(20)
        ]
        columns = {key: [row.get(key, base.given[key]) for row in rows] for key in keys}
        solved = base.vary(columns, details=True)
        for number, row in enumerate(rows):
            single = base.changed(row)
            assert solved.verdict[number] == (single.verdict if single else Verdict.INVALID), (base.given, row)
            verdicts.add(solved.verdict[number])
            for method, arrays in solved.methods.items():
                found = {key: column[number] for key, column in arrays.results.items()}
                if not single:
                    assert np.isnan(list(found.values())).all()
                    continue
                outcome = single.outcomes[method]
                assert found == close_to(outcome.results), (base.given, row)
                # A check that some designs of an array need not make holds for them.
                made = {
                    key: holds[number]
                    for key, holds in arrays.checks.items()
                    if key in outcome.checks or not holds[number]
                }
                assert made == outcome.checks
                assert {note for note, applies in arrays.notes.items() if applies[number]} == set(outcome.notes)
    assert {Verdict.INVALID, Verdict.FAIL, Verdict.PASS} <= verdicts


@each_mechanism
def test_asking_for_fewer_results_changes_none(mechanism):
    for solution in random_solutions(mechanism)[:15]:
        assert solution.vary({}, results=()).verdict == solution.verdict
        for key, value in solution.strict.results.items():
            solved = solution.vary({}, results=(key,))
            assert solved.verdict == solution.verdict
            assert solved.methods[mechanism.strict_method].results == close_to({key: value})
