"""`--help` and usage errors in the user's language.

Commands declare their help in plain English. packaging/translations.py extracts it, and it is translated here.
"""

import copy
import inspect
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

import click
import click.core
import click.decorators
import click.exceptions
import click.formatting
import click.parser
import click.types

from ropedesk.base.i18n import LANGUAGES, Text, translate

_Command = TypeVar("_Command", bound=click.Command)

_NUMBER = re.compile("[0-9]+")
_PLACEHOLDER = re.compile("[A-Z]{2,}")

# Marked here for the catalogue: the placeholders of a usage line, and what click says by itself.
BORROWED = (
    *(Text("FILE"), Text("FOLDER"), Text("TABLE"), Text("MECHANISM"), Text("COMMAND"), Text("OPTIONS"), Text("ARGS")),
    *(Text("NAME"), Text("KEY"), Text("VALUE"), Text("OUT"), Text("LO"), Text("HI"), Text("TEXT"), Text("INTEGER")),
    *(Text("Usage:"), Text("Options"), Text("Commands"), Text("required"), Text("default: {default}")),
    *(Text("Show this message and exit."), Text("Show the version and exit.")),
    *(Text("Error: {message}"), Text("Try '{command} {option}' for help.")),
    *(Text("Missing argument"), Text("Missing option"), Text("Choose from:\n\t{choices}")),
    *(Text("No such option {name!r}."), Text("No such option: {name}")),
    Text("Did you mean {possibility}?"),
    Text("(Did you mean one of: {possibilities}?)"),
    Text("(Possible options: {possibilities})"),
    Text("Got unexpected extra argument ({args})"),
    Text("Got unexpected extra arguments ({args})"),
    Text("Option {name!r} does not take a value."),
    Text("Option {name!r} requires an argument."),
    Text("Invalid value for {param_hint}: {message}"),
    Text("Invalid value: {message}"),
    Text("{value!r} is not one of {choices}."),
    Text("{value} is not in the range {range}."),
)
_NOT_A_NUMBER = "{value!r} is not a valid {number_type}."  # click fills in an English word


def asked_language(arguments: Sequence[str]) -> str | None:
    """Read ahead of click, which reports a usage error, or an earlier `--help`, before it reaches `--lang`."""
    options = arguments[: arguments.index("--")] if "--" in arguments else arguments
    words = [part for word in options for part in (word.split("=", 1) if word.startswith("--lang=") else (word,))]
    codes = [words[place + 1].lower() for place, word in enumerate(words[:-1]) if word == "--lang"]
    return next((code for code in reversed(codes) if code in LANGUAGES), None)


@contextmanager
def click_translated() -> Iterator[None]:
    """Click asks gettext's global domain, which follows the environment and not `--lang`. Lend it our catalogue."""
    ours = {"_": _click_words, "ngettext": lambda one, many, count: translate(one if count == 1 else many)}
    modules = (click.core, click.decorators, click.exceptions, click.formatting, click.parser, click.types)
    theirs = [(module, name, vars(module)[name]) for module in modules for name in ours if name in vars(module)]
    for module, name, _ in theirs:
        setattr(module, name, ours[name])
    try:
        yield
    finally:
        for module, name, function in theirs:
            setattr(module, name, function)


def _click_words(english: str) -> str:
    if english == _NOT_A_NUMBER:
        return str(Text("{value!r} is not a number of the kind that this option takes."))
    return translate(english)


def translated(command: _Command) -> _Command:
    """A copy, in the language in force."""
    worded = copy.copy(command)
    worded.help, worded.epilog = _help(command.help), _help(command.epilog)
    worded.short_help = worded.get_short_help_str(sys.maxsize)  # the first sentence, wrapped rather than cut
    worded.options_metavar = _placeholders(command.options_metavar or "")
    if isinstance(worded, click.Group):
        worded.subcommand_metavar = _placeholders(worded.subcommand_metavar)
    worded.params = [copy.copy(parameter) for parameter in command.params]
    for parameter in worded.params:
        if isinstance(parameter, click.Option):
            parameter.help = _help(parameter.help)
        english = parameter.make_metavar(click.Context(command))
        if (metavar := _placeholders(english)) != english:
            parameter.metavar = metavar
    return worded


def _placeholders(text: str) -> str:
    return _PLACEHOLDER.sub(lambda word: translate(word[0]), text)


def _help(english: str | None) -> str | None:
    """A text with a limit formatted into it stands in the catalogue with `{number}` for each of its numbers."""
    if not english:
        return english
    text = inspect.cleandoc(english)
    if (whole := translate(text)) != text:
        return whole
    numbers = iter(_NUMBER.findall(text))
    return re.sub("{number}", lambda _: next(numbers), translate(_NUMBER.sub("{number}", text)))
