from ropedesk.figures.drawing import Drawing
from ropedesk.mechanisms.mechanism import DrawingSpec

DRAWING = DrawingSpec(lambda solution, progress: Drawing())
