"""What lies on what in a laid-out page, by geometry of the tests' own."""

from itertools import combinations, pairwise

import numpy as np

from ropedesk.figures.drawings.data import Circle, Diameter, Flag, Linear, Path
from ropedesk.figures.drawings.drafting.page import Disc, Polyline
from ropedesk.figures.text import plain_text

_BLANK = 1.6  # points between the edge of a label's box and its ink


def segments_of(stroke):
    if isinstance(stroke, Disc):
        return list(pairwise(stroke.centre + stroke.radius * np.exp(2j * np.pi * np.linspace(0, 1, 121))))
    if isinstance(stroke, Polyline):
        return list(pairwise([*stroke.points, *stroke.points[: stroke.closed]]))
    return stroke.segments


def _enter(segments, box):
    """Which of an array of segments enter a box, after Liang and Barsky."""
    start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
    low, high = 0.0, 1.0
    for at, step, first, last in ((start.real, run.real, *box[::2]), (start.imag, run.imag, *box[1::2])):
        ends = [(edge - at) / np.where(step == 0, 1e-12, step) for edge in (first + _BLANK, last - _BLANK)]
        low, high = np.maximum(low, np.minimum(*ends)), np.minimum(high, np.maximum(*ends))
    return low < high


def _winds_round(outline, point):
    return abs(np.angle((outline[:, 1] - point) * (outline[:, 0] - point).conjugate()).sum()) > np.pi


def _is_material(shape):
    closed = isinstance(shape, Circle) or (isinstance(shape, Path) and shape.closed)
    return closed and (shape.hatch or shape.fill or (shape.pen and shape.pen.layer == "OUTLINE"))


def crowding(page):
    """In words: each label that lies on another, on a part or on another item's line, and dimensions that overlap."""
    found = []
    labels = [(index, each) for index, mark in enumerate(page.marks) for each in mark.letterings]
    for (_, first), (_, second) in combinations(labels, 2):
        a, b = first.box, second.box
        if min(a.right, b.right) - max(a.left, b.left) > 0.1 and min(a.top, b.top) - max(a.bottom, b.bottom) > 0.1:
            found.append(f"“{plain_text(first.label)}” on “{plain_text(second.label)}”")
    owned = [(i, ends) for i, mark in enumerate(page.marks) for stroke in mark.strokes for ends in segments_of(stroke)]
    owners, lines = np.array([i for i, _ in owned]), np.array([ends for _, ends in owned], complex)
    parts = [np.array(segments_of(mark.strokes[0]), complex) for mark in page.marks if _is_material(mark.source)]
    for index, label in labels:
        text = plain_text(label.label)
        if _enter(lines[owners != index], label.box).any():
            found.append(f"“{text}” on a line")
        # A fault's number is a sign on its part rather than a label.
        if page.marks[index].source and not isinstance(page.marks[index].source, Flag):
            found += [f"“{text}” on a part" for part in parts if _winds_round(part, label.box.centre)][:1]
    spans = [(mark.source, mark.strokes[0].segments[-1]) for mark in page.marks if isinstance(mark.source, Linear)]
    for (first, (a, b)), (second, ends) in combinations(spans, 2):
        if a != b:
            c, d = ((end - a) / (b - a) * abs(b - a) for end in ends)
            shared = min(abs(b - a), max(c.real, d.real)) - max(0, min(c.real, d.real))
            # Chained dimensions share a point, and the tails of their arrows.
            if max(abs(c.imag), abs(d.imag)) < 1 and shared > (23 if first.size.name else 0.1):
                found.append(f"the lines of {first.size.keys} and {second.size.keys} on each other")
    return found


def misleading(page):
    """Each label that is clear of all else, and yet seems to name something other than its own."""
    found = []
    discs = [mark.strokes[0] for mark in page.marks if isinstance(mark.source, Circle)]
    linears = [mark for mark in page.marks if isinstance(mark.source, Linear)]
    for mark in page.marks:
        if isinstance(mark.source, Diameter):
            holes = [disc for disc in discs if disc.radius < mark.source.radius * mark.frame.scale / 2]
            if any(abs(mark.leader[0] - hole.centre) < hole.radius for hole in holes):
                found.append(f"the arrow of {mark.keys} in a hole")
        if len(mark.leader) == 3:
            (left, right), y = sorted(point.real for point in mark.leader[1:]), mark.leader[1].imag
            for other in linears:
                level = [(a, b) for a, b in other.strokes[0].segments if max(abs(a.imag - y), abs(b.imag - y)) < 1]
                if any(min(right, max(a.real, b.real)) - max(left, min(a.real, b.real)) > 2 for a, b in level):
                    found.append(f"the shelf of {mark.keys} on a line of {other.keys}")
    return found
