"""A design's drawing as DXF, in millimetres at 1:1 whatever the display units."""

import io
from pathlib import Path

from ropedesk.base.files import write_atomically
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.solution import Solution


def write_dxf(solution: Solution, path: Path, title: str) -> None:
    from ropedesk.exchange.cad.dxf_sheet import dxf_document  # ezdxf is slow to import

    with displaying(units="si"):
        document = dxf_document(solution.mechanism.drawing.build(solution, None), title)
    stream = io.StringIO()
    document.write(stream)
    write_atomically(path, document.encode(stream.getvalue()))
