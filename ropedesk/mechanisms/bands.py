"""A steel's strength falls with the bar's size, so a picked row gives way to the same steel's row for the size."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ropedesk.calc.arrays import Solved, solve_arrays
from ropedesk.calc.declarations import Input, Pick
from ropedesk.calc.model import Model
from ropedesk.calc.numeric import Mask, Num, everywhere


def banded(model: Model, picks: Mapping[str, Pick]) -> Iterator[tuple[str, Pick, str]]:
    """Each pick that holds only for some sizes: its input, itself, and the result that is that size."""
    for key, pick in picks.items():
        catalogue = model.input(key).catalogue
        if catalogue and catalogue.band_result and (pick.over or pick.up_to is not None):
            yield key, pick, catalogue.band_result


def rows_of(declared: Input, pick: Pick) -> list[Pick]:
    """The catalogue's other rows of the same steel, thinnest first. A user's own row has none."""
    rows = [row for group in declared.catalogue.groups().values() for row in group] if declared.catalogue else []
    # A saved name is in the language of whoever picked it, apart from the grade that it begins with.
    twin = next((row for row in rows if _identity(row) == _identity(pick)), None)
    return [row for row in rows if twin and row.name == twin.name and row is not twin]


def _identity(pick: Pick) -> tuple[object, ...]:
    return pick.name.replace(",", " ").split()[:1], pick.value, pick.over or 0, pick.up_to


def solve_following(
    model: Model,
    values: Mapping[str, Any],
    method: str,
    picks: Mapping[str, Pick],
    results: Collection[str] | None,
    **options: bool,
) -> Solved:
    """`solve_arrays`, with each design taking its steel's row for its own size."""
    proven: Any = np.True_
    for key, pick, result in banded(model, picks):
        strength: Any = pick.value
        listed: Any = np.False_
        for row in (pick, *rows_of(model.input(key), pick)):
            found = ~listed & _holds(model, {**values, key: row.value}, method, row, result)
            strength, listed = np.where(found, row.value, strength), listed | found
            if everywhere(listed):
                break
        values, proven = {**values, key: strength}, proven & listed
    return replace(solve_arrays(model, values, method, results=results, **options), proven=proven)


def _holds(model: Model, values: Mapping[str, Any], method: str, row: Pick, result: str) -> Mask:
    size: Num | None = values.get(result)
    if size is None:
        size = solve_arrays(model, values, method, compare=False, results=(result,)).methods[method].results[result]
    return row.holds_for(np.asarray(size, float))
