"""Which lane each linear dimension takes: shorter ones inside, and no two on one stretch of a lane."""

from collections import defaultdict
from dataclasses import replace

from ropedesk.figures.drawings.data import Annotation, Linear, View
from ropedesk.figures.drawings.drafting.geometry import dot
from ropedesk.figures.drawings.drafting.tags import size_tag

ARROW_LENGTH = 7.0
TAIL = 11  # of a dimension line whose arrows stand outside


def has_room_for_arrows(span: float) -> bool:
    return span > 2 * ARROW_LENGTH + 3


def in_lanes(view: View, scale: float | None = None) -> View:
    """With a `scale`, in points to the millimetre, a dimension also keeps room for a label that will not fit in it."""
    annotations: list[Annotation] = list(view.annotations)
    stretches = [
        (_stretch(each, scale), index, each)
        for index, each in enumerate(annotations)
        if isinstance(each, Linear) and each.lane
    ]
    taken: defaultdict[complex, list[tuple[float, float, int]]] = defaultdict(list)
    for (_, low, high), index, item in sorted(stretches, key=lambda entry: entry[:2]):
        slack = 1e-6 * (high - low)
        inner = [lane for start, end, lane in taken[item.side] if low + slack < end and start < high - slack]
        lane = max(item.lane, max(inner, default=0) + 1)
        taken[item.side].append((low, high, lane))
        if lane != item.lane:
            annotations[index] = replace(item, lane=lane)
    return View(view.title, view.shapes, annotations, view.reach, view.room, view.weight)


def _stretch(item: Linear, scale: float | None) -> tuple[float, float, float]:
    """Its length, and from where to where it needs the lane."""
    low, high = sorted(dot(point, item.side * 1j) for point in (item.start, item.end))
    beyond = 0.0
    if scale:
        width, span = size_tag(item.size).width, (high - low) * scale
        beyond = (TAIL * (not has_room_for_arrows(span)) + (width + 4) * (span < width + 4)) / scale
    return high - low, low - beyond, high + beyond
