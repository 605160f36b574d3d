"""A design's drawing as DXF, in millimetres at 1:1 whatever the display units."""

from pathlib import Path

from ropedesk.base.files import write_atomically
from ropedesk.calc.display import displaying
from ropedesk.figures.drawings.drafting.layout import lay_out
from ropedesk.mechanisms.solution import Solution

_PAGE = 960, 600  # points; sets the size of the lettering against the parts


def write_dxf(solution: Solution, path: Path, title: str) -> None:
    from ropedesk.exchange.cad.dxf_sheet import dxf_file  # ezdxf is slow to import

    with displaying(units="si"):
        page = lay_out(solution.mechanism.drawing.build(solution, None), *_PAGE, one_scale=True)
    write_atomically(path, dxf_file(page, title))
