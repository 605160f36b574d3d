"""A study's settings as the project file keeps them under `[design.studies.KIND]`. Files depend on these names."""

from collections.abc import Mapping
from typing import Any

from ropedesk.base.errors import InputError, UserError, require_known, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.studies.design_map import MapView
from ropedesk.studies.optimizer import Problem, pose
from ropedesk.studies.spans import Span, numeric_input, read_span
from ropedesk.studies.tolerance import SAMPLES, SEED, check_sampling

Settings = Mapping[str, Any]


def read_nothing(mechanism: Mechanism, settings: Settings) -> None:
    if settings:
        raise InputError(next(iter(settings)), Text("This study has no settings."))


def read_map(mechanism: Mechanism, settings: Settings) -> MapView:
    _require_keys(settings, ("x", "x_bounds", "y", "y_bounds"), ("result", "method"))
    x, y = (_span(mechanism, settings[axis], settings[f"{axis}_bounds"]) for axis in "xy")
    result = None
    if "result" in settings and not (result := mechanism.result_by_key.get(str(settings["result"]))):
        raise InputError("result", unknown_name(str(settings["result"]), mechanism.result_by_key))
    return MapView(x, y, result, _method(mechanism, settings))


def map_settings(view: MapView) -> Settings:
    settings: dict[str, Any] = {}
    for axis, span in (("x", view.x), ("y", view.y)):
        settings |= {axis: span.key, f"{axis}_bounds": _bounds(span)}
    if view.result:
        settings |= {"result": view.result.key, **({"method": view.method} if view.method else {})}
    return settings


def read_problem(mechanism: Mechanism, settings: Settings) -> Problem:
    _require_keys(settings, ("vary",), ("maximize", "minimize", "method", "standard"))
    if ("maximize" in settings) == ("minimize" in settings):
        raise UserError(Text("Give one goal: either maximize or minimize."))
    if not isinstance(settings["vary"], Mapping):
        raise InputError("vary", Text("Must be a table of inputs, each with its two bounds."))
    spans = [_span(mechanism, key, bounds) for key, bounds in settings["vary"].items()]
    maximize, standard = "maximize" in settings, settings.get("standard", False)
    if not isinstance(standard, bool):
        raise InputError("standard", Text("Write true or false, not “{text}”.", text=standard))
    return pose(mechanism, spans, settings[_direction(maximize)], maximize, _method(mechanism, settings), standard)


def problem_settings(problem: Problem) -> Settings:
    return {
        _direction(problem.maximize): problem.target.key,
        **({"method": problem.method} if problem.method else {}),
        **({"standard": True} if problem.standard else {}),
        "vary": {span.key: _bounds(span) for span in problem.spans},
    }


def read_sampling(mechanism: Mechanism, settings: Settings) -> tuple[int, int]:
    """The number of samples and the seed."""
    _require_keys(settings, (), ("samples", "seed"))
    return check_sampling(settings.get("samples", SAMPLES), settings.get("seed", SEED))


def _direction(maximize: bool) -> str:
    return "maximize" if maximize else "minimize"


def _require_keys(settings: Settings, required: tuple[str, ...], optional: tuple[str, ...]) -> None:
    require_known(settings, required + optional)
    for key in required:
        if key not in settings:
            raise InputError(key, Text("A value is required."))


def _method(mechanism: Mechanism, settings: Settings) -> str | None:
    return mechanism.method(settings["method"]) if "method" in settings else None


def _span(mechanism: Mechanism, key: object, bounds: object) -> Span:
    declared = numeric_input(mechanism, key)
    if not (isinstance(bounds, list | tuple) and len(bounds) == 2):
        raise InputError(declared.key, Text("Write the two bounds as a list, such as [10, 30]."))
    return read_span(declared, *bounds)


def _bounds(span: Span) -> list[float]:
    return [span.low, span.high]
