"""A design's tables: its inputs, and its results and checks by every method."""

import math
from collections.abc import Mapping
from typing import Any

from ropedesk.base.i18n import Listing, tr
from ropedesk.calc.declarations import Input, Pick, Variable
from ropedesk.calc.display import NO_VALUE, Quantity, format_number, rounded_as_shown, share_used, shown_unit
from ropedesk.calc.math_numbers import DIGITS
from ropedesk.calc.symbols import symbol_typst
from ropedesk.calc.typeset import NOISE
from ropedesk.calc.units import RAD_PER_S, RPM, Unit
from ropedesk.mechanisms.calculation import Outcome
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.calculation import outcome


def input_rows(solution: Solution, tolerances: Mapping[str, float]) -> list[dict[str, Any]]:
    rows = []
    for declared in solution.mechanism.inputs:
        if solution.inputs[declared.key] is None and not declared.auto:
            continue
        width = tolerances.get(declared.key)
        rows.append(
            {
                "label": declared.label,
                "symbol": symbol_typst(declared.symbol),
                "value": _input_value(solution, declared),
                "tolerance": "" if width is None else f"±\N{NO-BREAK SPACE}{Quantity(width, declared.unit)}",
                "typed": declared.key in solution.given,
                "origin": _origin(solution, declared),
                "pick": _pick(solution, declared, solution.picks[declared.key])
                if declared.key in solution.picks
                else "",
            }
        )
    return rows


def input_legend(solution: Solution) -> str:
    """It names the optional inputs that have no row."""
    auto = tr("An auto value is worked out by the design's own method.")
    absent = [each.label for each in solution.mechanism.inputs if solution.inputs[each.key] is None and not each.auto]
    return f"{tr('Not given: {inputs}.', inputs=Listing(absent, '; '))} {auto}" if absent else auto


def _input_value(solution: Solution, declared: Input) -> str:
    value = solution.inputs[declared.key]
    if value is None:
        return NO_VALUE
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, str):
        return str((declared.choices or {})[value])
    if declared.key not in solution.given:
        return str(Quantity(value, declared.unit))
    return str(Quantity.whole(value, declared.unit))


def _origin(solution: Solution, declared: Input) -> str:
    if declared.key in solution.given:
        return tr("picked") if declared.key in solution.picks else tr("typed")
    if solution.inputs[declared.key] is None:
        return tr("not given")
    return tr("auto") if declared.auto else tr("default")


def _pick(solution: Solution, declared: Input, pick: Pick) -> str:
    sized = declared.catalogue.band_result if declared.catalogue else None
    if sized is None or not (pick.over or pick.up_to):
        return pick.name
    unit = solution.mechanism.variable_by_key[sized].unit
    band = {"name": pick.name, "over": Quantity(pick.over, unit), "up_to": Quantity(pick.up_to, unit)}
    if pick.over and pick.up_to:
        return tr("{name}, over {over} up to {up_to}", **band)
    return tr("{name}, over {over}", **band) if pick.over else tr("{name}, up to {up_to}", **band)


def result_rows(solution: Solution) -> list[dict[str, Any]]:
    def numbers(result: Variable, unit: Unit) -> list[str]:
        values = (result.unit.convert(_result(solution, result.key, method), unit) for method in solution.outcomes)
        return [format_number(rounded_as_shown(value, DIGITS, result.rounding)) for value in values]

    rows = []
    for result in solution.mechanism.results:
        units = (RPM, RAD_PER_S) if result.unit is RPM else (shown_unit(result.unit),)
        columns = zip(*(numbers(result, unit) for unit in units), strict=True)
        rows.append(
            {
                "label": result.label,
                "symbol": symbol_typst(result.symbol),
                "values": ["\n".join(column) for column in columns],
                "unit": "\n".join(unit.label for unit in units),
            }
        )
    return rows


def _result(solution: Solution, key: str, method: str) -> float:
    """As the steps print it: 0 where all that is left of it is rounding."""
    unit, value = solution.mechanism.result_by_key[key].unit, solution.value(key, method)
    alike = (solution.value(other.key, method) for other in solution.mechanism.results if other.unit is unit)
    return 0.0 if any(abs(value) < NOISE * abs(other) for other in alike) else value


def check_rows(solution: Solution) -> list[dict[str, Any]]:
    outcomes = solution.outcomes.values()
    return [
        {"label": check.label, "cells": [_check_cell(each, check.key) for each in outcomes]}
        for check in solution.mechanism.checks
        if any(check.key in each.checks for each in outcomes)
    ]


def _check_cell(by_method: Outcome, key: str) -> dict[str, Any] | None:
    if key not in by_method.checks:
        return None
    share, passed = by_method.usage[key], by_method.checks[key]
    used = str(share_used(share, passed)) if share is not None and math.isfinite(share) else ""
    return {"outcome": outcome(passed), "used": used}
