"""The assembly to scale: in axial section, and from the gap."""

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import Drawing
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.drawing_gap import GapView
from ropedesk.mechanisms.coupling.drawing_section import SectionView
from ropedesk.mechanisms.drawing_aids import units_note
from ropedesk.mechanisms.mechanism import DrawingSpec


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    notes = units_note(), tr("The left half drives. Its pins are shaded.")
    return Drawing((SectionView(solution).view(), GapView(solution).view()), notes)


DRAWING = DrawingSpec(_draw)
