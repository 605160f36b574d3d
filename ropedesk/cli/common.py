"""What the commands share: options, picking designs, JSON, and printing for a person."""

from __future__ import annotations

import json
import math
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click
import numpy as np

from ropedesk.base.errors import UserError, most_alike
from ropedesk.base.i18n import LANGUAGES, Listing, Text, set_language
from ropedesk.calc.display import UNIT_SYSTEMS, set_unit_system
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design, Project
from ropedesk.project.file import read_project

if TYPE_CHECKING:
    from rich.console import Console

_Command = TypeVar("_Command", bound=Callable[..., Any])

# Nothing is checked here: the readers and writers explain their own errors, in the user's language.
PATH = click.Path(path_type=Path, readable=False)

file_argument = click.argument("file", type=PATH)
design_option = click.option("--design", "design_name", metavar="NAME", help="The design to work on.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, unrounded and in the listed units.")


def display_options(command: _Command) -> _Command:
    """`--lang` and `--units`. They take effect at once, and are not passed to the command."""
    lang = _display_option("--lang", tuple(LANGUAGES), help="Language of what a person reads.  [default: the system's]")
    units = _display_option("--units", UNIT_SYSTEMS, help="Units of what a person reads.  [default: si]")
    return lang(units(command))


def _display_option(name: str, choices: tuple[str, ...], *, help: str) -> Callable[[_Command], _Command]:
    kind = click.Choice(choices, case_sensitive=False)
    return click.option(name, type=kind, help=help, expose_value=False, is_eager=True, callback=_use)


def _use(context: click.Context, option: click.Parameter, value: str | None) -> None:
    if value is not None:
        context.meta[str(option.name)] = value
        (set_language if option.name == "lang" else set_unit_system)(value)


def pick_designs(project: Project, name: str | None, file: Path) -> tuple[Design, ...]:
    """The design that `--design` names, or else all of them."""
    if name is None:
        return project.designs
    found = [design for design in project.designs if design.name == name] or [
        design for design in project.designs if design.name.strip().casefold() == name.strip().casefold()
    ]
    if len(found) > 1:
        raise UserError(Text("{file} has several designs named “{name}”. Rename them.", file=file, name=name))
    if found:
        return (found[0],)
    by_folded = {design.name.lower(): design.name for design in project.designs}
    if nearest := most_alike(name, by_folded):
        text = Text(
            "{file} has no design “{name}”. Did you mean “{nearest}”?", file=file, name=name, nearest=by_folded[nearest]
        )
        raise UserError(text)
    names = _names(project, file)
    raise UserError(Text("{file} has no design “{name}”. It has: {names}.", file=file, name=name, names=names))


def pick_design(project: Project, name: str | None, file: Path) -> Design:
    """For a command that works on one design."""
    designs = pick_designs(project, name, file)
    if len(designs) != 1:
        names = _names(project, file)
        raise UserError(Text("{file} has several designs. Choose one with --design: {names}.", file=file, names=names))
    return designs[0]


def _names(project: Project, file: Path) -> Listing:
    if not project.designs:
        raise UserError(Text("{file} has no designs.", file=file))
    return Listing([Text("“{name}”", name=design.name) for design in project.designs])


def solution_of(design: Design) -> Solution:
    if design.solution is None:
        raise design.errors[0]
    return design.solution


def read_design(file: Path, name: str | None) -> tuple[Design, Solution]:
    design = pick_design(read_project(file), name, file)
    return design, solution_of(design)


def design_json(name: str, solution: Solution) -> dict[str, object]:
    mechanism = solution.mechanism
    whole = {declared.key for declared in mechanism.inputs if declared.range.whole}
    return {
        "name": name,
        "mechanism": mechanism.key,
        "method": solution.method,
        "verdict": solution.verdict.key,
        "inputs": {
            key: int(value) if key in whole and value is not None else value for key, value in solution.inputs.items()
        },
        "results": {method: outcome.results for method, outcome in solution.outcomes.items()},
        "checks": {method: outcome.checks for method, outcome in solution.outcomes.items()},
        "unchecked": [each.check.key for each in solution.unchecked],
        "waits_for": {each.check.key: [declared.key for declared in each.inputs] for each in solution.unchecked},
        "never_checked": str(mechanism.description.never_checked),
        "units": {
            **{declared.key: declared.unit.key for declared in mechanism.inputs if declared.is_number},
            **{result.key: result.unit.key for result in mechanism.results},
        },
        "messages": [{"code": n.code, "severity": n.severity, "text": str(n.text)} for n in solution.messages],
    }


def print_json(data: object) -> None:
    """Strict JSON in plain ASCII, which survives any shell's idea of the encoding."""
    print(json.dumps(_strict(data), indent=2, allow_nan=False))


def _strict(value: object) -> object:
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def console(*, stderr: bool = False) -> Console:
    """A rich console that takes no string as markup. Pass users' text through `streams.printable`."""
    from rich.console import Console

    class PlainConsole(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # rich would exit with status 1, which means that a design fails

    width = None if (sys.stderr if stderr else sys.stdout).isatty() else 110
    return PlainConsole(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[float], None]]:
    """Yield a function that takes the share done, from 0 to 1. The bar shows only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda share: None
        return
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    with Progress(*columns, console=console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=1)
        yield lambda share: bar.update(task, completed=share)
