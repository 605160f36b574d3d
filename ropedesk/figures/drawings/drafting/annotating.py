"""Dimensions, arrows and marks: first their lines, and then, once all lines are known, their labels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ropedesk.figures.drawings.data import Angular, Annotation, Callout, Cut, Diameter, Flag, Force, Linear, Turn
from ropedesk.figures.drawings.drafting.arranging import Placement
from ropedesk.figures.drawings.drafting.geometry import arc_points, direction, dot, polar
from ropedesk.figures.drawings.drafting.lanes import ARROW_LENGTH, TAIL, has_room_for_arrows
from ropedesk.figures.drawings.drafting.page import Box, Disc, Lettering, Mark, Polyline, Segments, text_width
from ropedesk.figures.drawings.drafting.placing import Placer, Spot, beside, cheapest_first, led
from ropedesk.figures.drawings.drafting.tags import Tag, label_tag, size_tag
from ropedesk.figures.drawings.pens import BADGE, CUT, DIMENSION, FLAG, FORCE, NOTE, Ink
from ropedesk.figures.text import Span, words

BADGE_WIDTH = 15
_FORCE_HEAD = 9.0
_OVERSHOOT = 3  # of an extension line past its dimension line
_CUT_LENGTH = 9
_SLIDES = (0, 6, 12, 20, 30, 42, 56, 72)  # how far a label may move on along its line, to clear other extension lines


@dataclass(slots=True)
class Wish:
    """A label that still needs its place."""

    mark: Mark
    tag: Tag
    point: complex  # what it names
    spots: Iterable[Spot]  # the cheapest first

    def grant(self, placer: Placer) -> None:
        mark, tag = self.mark, self.tag
        spot, box, backed = placer.place(tag, self.spots, self.point)
        mark.add(tag.strokes, tag.letterings, complex(box.right if spot.upward else box.left, box.bottom), spot.upward)
        for lettering in mark.letterings[-len(tag.letterings) :]:
            lettering.backed = backed
        mark.leader = list(spot.leader)
        if spot.leader:
            start, knee = spot.leader[:2]
            mark.strokes.append(Polyline(mark.leader, DIMENSION if isinstance(mark.source, Diameter) else NOTE))
            if isinstance(mark.source, Diameter | Callout):
                mark.strokes.append(arrowhead(start, direction(start - knee)))
        elif spot.shelf:
            mark.shelf = spot.shelf
            mark.strokes.append(Segments([spot.shelf], DIMENSION))


def arrowhead(tip: complex, heading: complex, length: float = ARROW_LENGTH, ink: Ink = "line") -> Polyline:
    wing = 0.3 if ink == "force" else 0.19
    back = heading * length
    return Polyline([tip, tip - back * complex(1, wing), tip - back * complex(1, -wing)], None, True, ink)


def annotate(item: Annotation, place: Placement, discs: Sequence[Disc]) -> tuple[Mark, list[Wish]]:
    """`discs` are the circles of its view."""
    mark = Mark(item, place.frame)
    wishes = []
    match item:
        case Linear():
            wishes = [_linear(mark, item, place)]
        case Angular():
            wishes = [_angular(mark, item)]
        case Diameter():
            mark.keys, centre, radius = item.size.keys, mark.frame.at(item.centre), item.radius * mark.frame.scale
            toward, tag = polar(1, item.toward), size_tag(item.size)
            holes = [each for each in discs if abs(abs(each.centre - centre) - radius) < each.radius < radius / 2]
            wishes = [Wish(mark, tag, centre + toward * radius, led(centre, toward, tag, radius, shun=holes))]
        case Callout():
            mark.keys, point, tag = item.keys, mark.frame.at(item.point), label_tag(item.label)
            wishes = [Wish(mark, tag, point, led(point, item.toward, tag))]
        case Force():
            wishes = [_force(mark, item)]
        case Turn():
            wishes = [_turn(mark, item)]
        case Cut():
            wishes = _cut(mark, item)
    return mark, wishes


def _linear(mark: Mark, item: Linear, place: Placement) -> Wish:
    frame, side = mark.frame, item.side
    mark.keys = item.size.keys
    # Text stands above its line, or to the left of it, so on two sides it comes between the line and the part.
    text_is_outside = side.imag - side.real > 0
    edge = dot(frame.origin, side) + frame.scale * max(dot(point, side) for point in place.outline)
    level = edge + item.lane * place.lane + (-8 if text_is_outside else 3)
    points = frame.at(item.start), frame.at(item.end)
    level = level if item.lane else dot(points[0], side)
    first, last = (point + side * (level - dot(point, side)) for point in points)
    along = math.copysign(1, dot(last - first, side * 1j)) * side * 1j
    span, middle = abs(last - first), (first + last) / 2
    inward = 1 if has_room_for_arrows(span) else -1
    tail = along * TAIL * (inward < 0)
    lines = [(point + side, foot + side * _OVERSHOOT) for point, foot in zip(points, (first, last), strict=True)]
    mark.strokes += [
        Segments([*lines, (first - tail, last + tail)], DIMENSION),
        arrowhead(first, -along * inward),
        arrowhead(last, along * inward),
    ]
    mark.anchor, tag = middle, size_tag(item.size)

    def spots() -> Iterator[Spot]:
        if side.real and side.imag:
            near = [beside(middle, side, tag), beside(middle, -side, tag, 2)]
            yield from cheapest_first(near, led(middle, side + along, tag))
            return
        upward = not side.imag
        above = (-1 if upward else 1j) * (tag.height / 2 + 1)
        if span > tag.width:
            yield Spot(0, middle + above, upward)
            slack = along * max(0, span - tag.width - 2 * ARROW_LENGTH) * 0.4
            yield from (Spot(0.5, middle + above + shift, upward) for shift in (slack, -slack) if shift)
        # Past an end, it stands on the line drawn on.
        for slide in _SLIDES:
            for end, onward in ((last, along), (first, -along)):
                start = end + onward * (slide + 2 + ARROW_LENGTH * (inward < 0))
                centre = start + onward * tag.width / 2 + above
                yield Spot(1 + slide / 15, centre, upward, shelf=(end, start + onward * tag.width))
        yield from led(middle, side + along, tag)

    return Wish(mark, tag, middle, spots())


def _angular(mark: Mark, item: Angular) -> Wish:
    mark.keys = item.size.keys
    scale, vertex = mark.frame.scale, mark.frame.at(item.vertex)
    radius, turn = item.radius * scale, math.copysign(1, item.sweep)
    rays = polar(1, item.start), polar(1, item.start + item.sweep)
    inward = 1 if abs(item.sweep) * radius > 2 * ARROW_LENGTH + 2 else -1
    tail = turn * min(0.6, TAIL / max(radius, 1)) * (inward < 0)
    arc = arc_points(vertex, vertex + polar(radius, item.start - tail), item.sweep + 2 * tail)
    legs = [
        (vertex + ray * leg * scale, vertex + ray * (radius + math.copysign(_OVERSHOOT, item.radius - leg)))
        for ray, leg in zip(rays, item.legs, strict=True)
    ]
    mark.strokes += [Polyline(arc, DIMENSION), Segments(legs, DIMENSION)]
    # An arrowhead lies along the chord that it covers, not along the tangent.
    lean = min(0.4, ARROW_LENGTH / 2 / max(radius, 1))
    for ray, outward in zip(rays, (-turn * inward, turn * inward), strict=True):
        mark.strokes.append(arrowhead(vertex + ray * radius, ray * polar(1, outward * (math.pi / 2 - lean))))
    heading = polar(1, item.start + item.sweep / 2)
    mark.anchor = middle = vertex + heading * radius
    tag = size_tag(item.size)
    near = [beside(middle, heading, tag), beside(middle, heading, tag, 0.7, gap=6)]
    near += [beside(middle, -heading, tag, 1.5)]
    near += [beside(arc[0], rays[0] * -1j * turn, tag, 2), beside(arc[-1], rays[1] * 1j * turn, tag, 2)]
    return Wish(mark, tag, middle, cheapest_first(near, led(middle, heading, tag)))


def _force(mark: Mark, item: Force) -> Wish:
    mark.keys = item.keys
    tail, tip = mark.frame.at(item.tail), mark.frame.at(item.tip)
    heading, length = direction(tip - tail), abs(tip - tail)
    head = min(_FORCE_HEAD, max(length, 4))
    if length > head:
        mark.strokes.append(Segments([(tail, tip - heading * head * 0.8)], FORCE))
    mark.strokes.append(arrowhead(tip, heading, head, "force") if length > 1e-6 else Disc(tip, 2, None, "force"))
    end, outward = (tip, heading) if item.label_at_tip else (tail, -heading)
    middle = (tail + tip) / 2
    tag = label_tag(item.label, "force")
    near = [beside(end, outward, tag), beside(end, math.copysign(1, outward.imag) * 1j, tag, 0.5)]
    near += [beside(end, math.copysign(1, outward.real), tag, 0.8, gap=5)]
    near += [beside(middle, heading * side, tag, 1.2, gap=5) for side in (1j, -1j)]
    near += [beside(end, heading * side, tag, 1, gap=5) for side in (1j, -1j)]
    return Wish(mark, tag, middle, cheapest_first(near, led((middle + end) / 2, outward, tag)))


def _turn(mark: Mark, item: Turn) -> Wish:
    mark.keys = item.keys
    centre, radius = mark.frame.at(item.centre), item.radius * mark.frame.scale
    arc = arc_points(centre, centre + polar(radius, item.start), item.sweep)
    lean = min(0.4, ARROW_LENGTH / 2 / max(radius, 1))
    tangent = polar(1, item.start + item.sweep + math.copysign(math.pi / 2 - lean, item.sweep))
    mark.strokes += [Polyline(arc, NOTE), arrowhead(arc[-1], tangent)]
    heading = polar(1, item.start + item.sweep / 2)
    middle = centre + heading * radius
    tag = label_tag(item.label)
    near = [beside(middle, heading, tag), beside(middle, -heading, tag, 0.5, gap=5)]
    return Wish(mark, tag, middle, cheapest_first(near, led(middle, heading, tag)))


def _cut(mark: Mark, item: Cut) -> list[Wish]:
    bend = (item.start + item.end) / 2 if item.bend is None else item.bend
    first, last = direction(item.start - bend), direction(item.end - bend)
    across = item.sight or first * -1j
    if item.bend is not None:
        corner = mark.frame.at(bend)
        mark.strokes.append(Polyline([corner + first * _CUT_LENGTH, corner, corner + last * _CUT_LENGTH], CUT))
    return [
        _cut_end(mark, item, item.start, first, across),
        _cut_end(mark, item, item.end, last, across * -last / first),
    ]


def _cut_end(mark: Mark, item: Cut, end: complex, outward: complex, across: complex) -> Wish:
    inner = mark.frame.at(end)
    outer = inner + outward * _CUT_LENGTH
    mark.strokes.append(Segments([(inner, outer)], CUT))
    foot = outer - outward * 2
    if item.sight:
        mark.strokes += [Segments([(foot - across * 13, foot - across * 5)], NOTE), arrowhead(foot - across, across)]
    tag = label_tag((Span(item.name, "symbol"),))
    near = [beside(foot, across, tag), beside(outer, outward, tag, 0.5, gap=1)]
    near += [beside(foot, -across, tag, 1, gap=14 if item.sight else 2.5)]
    near += [beside(outer, direction(outward + across * side), tag, 1.5, gap) for side in (1, -1) for gap in (2.5, 6)]
    return Wish(mark, tag, outer, cheapest_first(near, led(outer, outward, tag)))


def add_badge(mark: Mark, centre: complex, number: int, refined_only: bool) -> None:
    """A fault's number: white in a full octagon, or in an open diamond if only the refined method fails."""
    if refined_only:
        corners = [centre + polar(7, quarter * math.pi / 2) for quarter in range(4)]
        mark.strokes.append(Polyline(corners, BADGE, True, "paper"))
    else:
        corners = [centre + polar(7, (eighth + 0.5) * math.pi / 4) for eighth in range(8)]
        mark.strokes.append(Polyline(corners, None, True, "fail"))
    label = words(number)
    ink: Ink = "caution" if refined_only else "paper"
    mark.letterings.append(Lettering(label, Box.around(centre - 0.7j, text_width(label)), ink))


def place_flag(mark: Mark, flag: Flag, number: int, placer: Placer) -> None:
    point = mark.frame.at(flag.point)
    tag = Tag(BADGE_WIDTH, BADGE_WIDTH)
    spot, _, _ = placer.place(tag, led(point, flag.toward, tag, shelf=False), point)
    mark.leader = list(spot.leader)
    pen = BADGE if flag.fault.refined_only else FLAG
    mark.strokes += [Polyline(mark.leader, pen), Disc(point, 1.8, None, pen.ink)]
    add_badge(mark, spot.centre, number, flag.fault.refined_only)
