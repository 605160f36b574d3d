"""`ropedesk selftest`."""

import sys
import tempfile
import time
from pathlib import Path

import click

from ropedesk.base.i18n import tr
from ropedesk.base.version import __version__
from ropedesk.calc.display import displaying
from ropedesk.cli.common import display_options
from ropedesk.cli.selftest_parts import PARTS
from ropedesk.cli.streams import printable


@click.command("selftest")
@display_options
def command() -> int:
    """Prove this installation: the numbers, each export and study, the window. Exits with status 1 on a fault."""
    print(f"RopeDesk {__version__}")
    good, bad = tr("ok"), tr("FAULT")
    faults = 0
    for title, part in PARTS:
        start = time.perf_counter()
        try:
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, displaying("en", "si"):
                remark = part(Path(folder))
        except Exception as error:
            faults += 1
            mark, detail = bad, f"{type(error).__name__}: {error}"
        else:
            mark, detail = good, str(remark or "")
        seconds = tr("{time} ms", time=round(1000 * (time.perf_counter() - start)))
        print(printable(f"{mark:{max(len(good), len(bad))}}  {title!s:24} {seconds:>9}  {detail}".rstrip()))
        sys.stdout.flush()  # if a library takes the process down, the lines so far say where
    if faults:
        print(tr("Parts with a fault: {count}. Do not rely on this installation.", count=faults))
    else:
        print(tr("Every part works."))
    return int(faults > 0)
