"""The names that format 1 was released with. Files that keep to them stay format 1, and their columns stay first."""

import json
from functools import cache

from ropedesk.base.resources import resource


@cache
def _format_1() -> dict[str, dict[str, list[str]]]:
    return dict(json.loads(resource("data", "format_1.json").read_bytes()))


def released_inputs(mechanism: str) -> list[str]:
    """In their released order; none for a later mechanism."""
    return _format_1().get(mechanism, {}).get("inputs", [])


def released_results(mechanism: str) -> list[str]:
    return _format_1().get(mechanism, {}).get("results", [])
