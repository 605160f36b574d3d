"""The format that a project is saved in: the oldest that holds it, so that older releases open what they can.

A key that no release knows, such as a misspelt one, does not count: updating would not help whoever opens the file.
"""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from ropedesk.base.errors import UserError
from ropedesk.base.resources import resource
from ropedesk.calc.values import read_value
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.released import released_inputs, released_results
from ropedesk.project.document import Design, Project
from ropedesk.project.reading import baseline_design

_FORMAT_1_SETTINGS = {
    "range": (),
    "fix": (),
    "map": ("x", "x_bounds", "y", "y_bounds", "result", "method"),
    "optimize": ("vary", "maximize", "minimize", "method"),
    "tolerance": ("samples", "seed"),
}


def format_of(project: Project) -> int:
    return 2 if any(map(_is_later, project.designs)) else 1


@cache
def _format_1_rules() -> dict[str, dict[str, Any]]:
    """By mechanism: the inputs that its reader required, those that it took only together, and its choices."""
    return dict(json.loads(resource("data", "format_1_rules.json").read_bytes()))


def _is_later(design: Design) -> bool:
    mechanism = design.mechanism
    return (
        mechanism.key not in _format_1_rules()
        or _names_later_input(mechanism, (*design.inputs, *design.tolerances, *design.picks))
        or _uses_later_freedom(design)
        or any(_is_later_study(mechanism, kind, settings) for kind, settings in design.studies.items())
        or (design.baseline is not None and _is_later(baseline_design(design, design.baseline)))
    )


def _names_later_input(mechanism: Mechanism, keys: Iterable[object]) -> bool:
    later = mechanism.input_by_key.keys() - released_inputs(mechanism.key)
    return any(str(key) in later for key in keys)


def _uses_later_freedom(design: Design) -> bool:
    """Whether its inputs, all of them old, are valid now in a way that they were not in format 1."""
    rules, given = _format_1_rules()[design.mechanism.key], design.inputs.keys()
    together = [key in given for key in rules.get("together", ())]
    if (any(together) and not all(together)) or not given >= set(rules["required"]):
        return not design.errors
    return any(_is_later_choice(design, key, known) for key, known in rules.get("choices", {}).items())


def _is_later_choice(design: Design, key: str, known: list[str]) -> bool:
    try:
        return read_value(design.mechanism.input(key), design.inputs.get(key)) not in (None, *known)
    except UserError:
        return False


def _is_later_study(mechanism: Mechanism, kind: str, settings: Mapping[str, Any]) -> bool:
    varied = set(settings["vary"]) if isinstance(settings.get("vary"), Mapping) else set()
    goals = {str(settings.get(key)) for key in ("result", "maximize", "minimize")} - varied
    later_results = mechanism.result_by_key.keys() - released_results(mechanism.key)
    if goals & later_results or _names_later_input(mechanism, (*varied, settings.get("x"), settings.get("y"))):
        return True
    if kind in _FORMAT_1_SETTINGS and settings.keys() <= set(_FORMAT_1_SETTINGS[kind]):
        return False
    from ropedesk.studies.kept import check_kept

    try:
        check_kept(mechanism, kind, settings)
    except UserError:
        return False
    return True
