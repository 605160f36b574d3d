"""Standard streams that take any text on any platform."""

import io
import os
import re
import sys
from contextlib import suppress

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # a windowed program has none
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8", errors="replace"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            # Windows gives a redirected stream its ANSI code page, which has no Greek and may have no Cyrillic.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


def printable(text: object) -> str:
    """Without the control characters that a terminal would obey."""
    return _CONTROLS.sub("\ufffd", str(text))


def warn(message: object) -> None:
    """A line on standard error."""
    with suppress(OSError):
        print(printable(message), file=sys.stderr, flush=True)
