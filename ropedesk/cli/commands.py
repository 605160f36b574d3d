"""The list of commands. Each is imported only when it runs."""

import importlib
from pathlib import Path

import click

from ropedesk.base.errors import UserError, most_alike
from ropedesk.base.i18n import Listing, Text, language, set_language
from ropedesk.base.version import __version__
from ropedesk.cli.common import display_options
from ropedesk.cli.help_text import asked_language, click_translated, translated
from ropedesk.cli.window import open_window

COMMANDS = (
    *("new", "size", "solve", "fix", "report", "range", "optimize", "sweep", "tolerance", "batch"),
    *("dxf", "step", "shop", "selftest"),
)
# A frozen build cannot see these imports, and takes this list as its hidden ones.
COMMAND_MODULES = {name: f"ropedesk.cli.{name}_command" for name in COMMANDS}


@click.command("FILE")
@click.argument("file", type=click.Path(path_type=Path, readable=False), required=False)
@display_options
@click.pass_context
def _window(context: click.Context, file: Path | None) -> int:
    """Open the window on a project file."""
    return open_window(file, context.meta.get("lang"), context.meta.get("units"))


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMAND_MODULES:
            return None
        command: click.Command = importlib.import_module(COMMAND_MODULES[cmd_name]).command
        return translated(command)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = args[0]
        if word in COMMANDS:
            return word, self.get_command(ctx, word), args[1:]
        if Path(word).suffix or Path(word).name != word or Path(word).is_file():
            return "", translated(_window), args
        if nearest := most_alike(word, COMMANDS):
            raise UserError(
                Text("“{name}” is neither a command nor a file. Did you mean “{nearest}”?", name=word, nearest=nearest)
            )
        names = Listing(list(COMMANDS))
        raise UserError(
            Text("“{name}” is neither a command nor a file. The commands are: {names}.", name=word, names=names)
        )


@click.group(
    "ropedesk",
    cls=_Commands,
    invoke_without_command=True,
    subcommand_metavar="[FILE | COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, message="RopeDesk %(version)s")
@display_options
@click.pass_context
def _ropedesk(context: click.Context) -> int | None:
    """Design assistant for machine elements. With no command, opens the window on FILE or on the starter project."""
    if context.invoked_subcommand is not None:
        return None
    return open_window(None, context.meta.get("lang"), context.meta.get("units"))


def run_command(arguments: list[str]) -> int:
    """A command gives its exit status by returning it, or by `context.exit`."""
    set_language(asked_language(arguments) or language())
    with click_translated():
        return _invoke(translated(_ropedesk), arguments)


def _invoke(group: click.Group, arguments: list[str]) -> int:
    # Not click's own `main`, which would turn a closed pipe into status 1: the status of a failed design.
    try:
        with group.make_context("ropedesk", arguments) as context:
            return int(group.invoke(context) or 0)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        error.show()
        return error.exit_code
