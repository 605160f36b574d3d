"""Item numbers in a row beside a view, clear of its extension lines, on leaders that do not cross."""

from itertools import combinations

from ropedesk.figures.drawings.data import Balloon, Linear
from ropedesk.figures.drawings.drafting.geometry import direction, dot
from ropedesk.figures.drawings.drafting.page import Box, Disc, Lettering, Mark, Polyline, text_width
from ropedesk.figures.drawings.drafting.placing import Placer
from ropedesk.figures.drawings.pens import NOTE
from ropedesk.figures.text import words

BALLOON_LANES = 2  # the row takes the place of this many dimension lanes
_RADIUS = 10
_PITCH = 25
_STAND_OFF = 24  # from the view's outline to the row


def place_balloons(marks: list[Mark], outline: list[complex], placer: Placer) -> None:
    """`marks` are those of one view."""
    balloons = [(mark, mark.source) for mark in marks if isinstance(mark.source, Balloon)]
    for side in dict.fromkeys(item.side for _, item in balloons):
        row = [(mark, item) for mark, item in balloons if item.side == side]
        frame = row[0][0].frame
        level = max(dot(frame.at(point), side) for point in outline) + _STAND_OFF
        dimensions = [mark.source for mark in marks if isinstance(mark.source, Linear) and mark.source.side == side]
        lines = [frame.at(end).real for each in dimensions for end in (each.start, each.end)]
        points = [frame.at(item.point) for _, item in row]
        first, last = (pick(point.real for point in points) for pick in (min, max))
        steps = range(-len(row), int((last - first) / _PITCH) + len(row))
        places = [first + (step + 0.5) * _PITCH for step in steps]
        free = [x + side * level for x in places if all(abs(x - line) > _RADIUS + 3 for line in lines)]
        for (mark, item), point, centre in zip(row, points, _nearest(points, free), strict=True):
            mark.leader = [point, centre - direction(centre - point) * _RADIUS]
            mark.strokes += [Polyline(mark.leader, NOTE), Disc(point, 1.3, None, "line"), Disc(centre, _RADIUS, NOTE)]
            label = words(item.item)
            mark.letterings.append(Lettering(label, Box.around(centre - 0.7j, text_width(label))))
            placer.keep_clear(Box(-_RADIUS, -_RADIUS, _RADIUS, _RADIUS).shifted(centre), [(point, centre)])


def _nearest(points: list[complex], free: list[complex]) -> list[complex]:
    """A place for each point. Two leaders that cross are longer than if they swapped places, so none do at the end."""
    chosen = []
    for point in points:
        chosen.append(min(free, key=lambda place: abs(place - point)))
        free.remove(chosen[-1])
    swapped = True
    while swapped:
        swapped = False
        for i, k in combinations(range(len(points)), 2):
            now = abs(chosen[i] - points[i]) + abs(chosen[k] - points[k])
            if abs(chosen[k] - points[i]) + abs(chosen[i] - points[k]) < now - 1e-9:
                chosen[i], chosen[k], swapped = chosen[k], chosen[i], True
    return chosen
