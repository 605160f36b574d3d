"""The two programs. Whatever goes wrong ends here as a message and an exit status, never as a traceback."""

import atexit
import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.files import PROJECT_SUFFIX, explain
from ropedesk.base.i18n import set_language, system_language, tr
from ropedesk.calc.display import set_unit_system
from ropedesk.cli.streams import prepare_streams, warn
from ropedesk.cli.window import open_window

BAD_INPUT, INTERNAL_FAULT, INTERRUPTED, PIPE_CLOSED = 2, 70, 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    atexit.register(gc.freeze)  # spares the last collections, a tenth of the time of a report
    prepare_streams()
    _ensure_a_home()
    set_language(system_language())
    set_unit_system("si")
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
    except UserError as error:
        warn(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        warn(tr("Interrupted."))
        return INTERRUPTED
    except OSError as error:
        _abandon_output()
        if isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL):
            return PIPE_CLOSED
        warn(tr("Cannot read or write: {reason}.", reason=explain(error)))
        return BAD_INPUT
    except Exception as error:
        fault = f"{type(error).__name__}: {error}"
        warn(tr("RopeDesk stopped on a fault of its own, and not of your input: {fault}", fault=fault))
        return INTERNAL_FAULT
    return status


def gui_main() -> int:
    """The same program, under the name that Windows starts with no console."""
    return main()


def _ensure_a_home() -> None:
    """A user in a container may have no entry and no HOME, and then ezdxf cannot be imported."""
    try:
        Path.home()
    except RuntimeError:
        os.environ["USERPROFILE" if os.name == "nt" else "HOME"] = "/nonexistent"


def _run(arguments: list[str]) -> int:
    # A double click reaches the window without loading the argument parser.
    if not arguments:
        return open_window(None)
    if len(arguments) == 1 and arguments[0].endswith(PROJECT_SUFFIX) and not arguments[0].startswith("-"):
        return open_window(Path(arguments[0]))
    from ropedesk.cli.commands import run_command

    return run_command(arguments)


def _abandon_output() -> None:
    """Python flushes standard output as it exits, and would report the same error again."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError, io.UnsupportedOperation), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), sys.stdout.fileno())
