"""A design's drawing as DXF, in millimetres at 1:1."""

import io
from pathlib import Path

from ropedesk._files import write_atomically
from ropedesk.mechanisms.solution import Solution


def write_dxf(solution: Solution, path: Path, title: str) -> None:
    from ezdxf.filemanagement import new

    stream = io.StringIO()
    new("R2010", units=4).write(stream)
    write_atomically(path, stream.getvalue().encode())
