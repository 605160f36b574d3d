"""Dimensions, arrows and marks: first their lines, and then, once all lines are known, their labels."""

import cmath
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ropedesk.figures.drawings.data import Angular, Annotation, Callout, Cut, Diameter, Flag, Force, Linear, Turn
from ropedesk.figures.drawings.drafting.arranging import LANE, Placement
from ropedesk.figures.drawings.drafting.geometry import arc_points, direction, dot, polar
from ropedesk.figures.drawings.drafting.page import (
    LINE_HEIGHT,
    Box,
    Disc,
    Lettering,
    Mark,
    Polyline,
    Segments,
    text_width,
)
from ropedesk.figures.drawings.drafting.placing import Placer, Spot, beside, cheapest_first, led
from ropedesk.figures.drawings.pens import BADGE, CUT, DIMENSION, FLAG, FORCE, NOTE, Ink
from ropedesk.figures.text import Label, Span, words

ARROW_LENGTH = 7.0
BADGE_WIDTH = 15
_FORCE_HEAD = 9.0
_OVERSHOOT = 3  # of an extension line past its dimension line
_TAIL = 11  # of a dimension line whose arrows stand outside
_CUT_LENGTH = 9
_ABOVE_LINE = LINE_HEIGHT / 2 + 1


@dataclass(slots=True)
class Wish:
    """A label that still needs its place."""

    mark: Mark
    label: Label
    point: complex  # what it names
    spots: Callable[[float], Iterable[Spot]]  # given the label's width
    ink: Ink = "line"

    def grant(self, placer: Placer) -> None:
        width, mark = text_width(self.label), self.mark
        spot, box, backed = placer.place(width, self.spots(width), self.point)
        mark.letterings.append(Lettering(self.label, box, self.ink, spot.upward, backed))
        mark.leader = list(spot.leader)
        if spot.leader:
            start, knee = spot.leader[:2]
            mark.strokes.append(Polyline(mark.leader, DIMENSION if isinstance(mark.source, Diameter) else NOTE))
            if isinstance(mark.source, Diameter | Callout):
                mark.strokes.append(arrowhead(start, direction(start - knee)))
        elif isinstance(mark.source, Linear):
            # A label past the end of its dimension line stands on an extension of it.
            along = mark.source.side * 1j
            offset = dot(spot.centre - self.point, along)
            if abs(offset) > width / 2 and abs(dot(spot.centre - self.point, mark.source.side)) < LINE_HEIGHT:
                end = self.point + along * (offset + math.copysign(width / 2, offset))
                mark.strokes.append(Segments([(self.point, end)], DIMENSION))


def arrowhead(tip: complex, heading: complex, length: float = ARROW_LENGTH, ink: Ink = "line") -> Polyline:
    wing = 0.3 if ink == "force" else 0.19
    back = heading * length
    return Polyline([tip, tip - back * complex(1, wing), tip - back * complex(1, -wing)], None, True, ink)


def annotate(item: Annotation, place: Placement) -> tuple[Mark, list[Wish]]:
    mark = Mark(item, place.frame)
    match item:
        case Linear():
            wishes = [_linear(mark, item, place.outline)]
        case Angular():
            wishes = [_angular(mark, item)]
        case Diameter():
            mark.keys, centre, radius = item.size.keys, mark.frame.at(item.centre), item.radius * mark.frame.scale
            toward = polar(1, item.toward)
            wishes = [Wish(mark, item.size.label, centre + toward * radius, lambda w: led(centre, toward, w, radius))]
        case Callout():
            mark.keys, point = item.keys, mark.frame.at(item.point)
            wishes = [Wish(mark, item.label, point, lambda width: led(point, item.toward, width))]
        case Force():
            wishes = [_force(mark, item)]
        case Turn():
            wishes = [_turn(mark, item)]
        case Cut():
            wishes = [_cut_end(mark, item, item.start, item.end), _cut_end(mark, item, item.end, item.start)]
        case Flag():
            wishes = []
    return mark, wishes


def _linear(mark: Mark, item: Linear, outline: list[complex]) -> Wish:
    frame, side = mark.frame, item.side
    mark.keys = item.size.keys
    # Text stands above its line, or to the left of it, so on two sides it comes between the line and the part.
    text_is_outside = side.imag - side.real > 0
    edge = dot(frame.origin, side) + frame.scale * max(dot(point, side) for point in outline)
    level = edge + item.lane * LANE + (-8 if text_is_outside else 3)
    points = frame.at(item.start), frame.at(item.end)
    level = level if item.lane else dot(points[0], side)
    first, last = (point + side * (level - dot(point, side)) for point in points)
    along = math.copysign(1, dot(last - first, side * 1j)) * side * 1j
    span, middle = abs(last - first), (first + last) / 2
    inward = 1 if span > 2 * ARROW_LENGTH + 3 else -1
    tail = along * _TAIL * (inward < 0)
    lines = [(point + side, foot + side * _OVERSHOOT) for point, foot in zip(points, (first, last), strict=True)]
    mark.strokes += [
        Segments([*lines, (first - tail, last + tail)], DIMENSION),
        arrowhead(first, -along * inward),
        arrowhead(last, along * inward),
    ]
    mark.anchor = middle

    def spots(width: float) -> Iterable[Spot]:
        if side.real and side.imag:
            near = [beside(middle, side, width), beside(middle, -side, width, 2)]
        else:
            upward = not side.imag
            centre = middle + (-1 if upward else 1j) * _ABOVE_LINE
            past = along * (span / 2 + width / 2 + 2 + ARROW_LENGTH * (inward < 0))
            slack = along * max(0, span - width - 2 * ARROW_LENGTH) * 0.4
            near = [Spot(1, centre + past, upward), Spot(1.1, centre - past, upward)]
            near += [Spot(0 if span > width else 3, centre, upward)]
            near += [Spot(0.5, centre + shift, upward) for shift in (slack, -slack) if shift]
            near += [Spot(3.5, centre + 1.4 * shift, upward) for shift in (past, -past)]
        return cheapest_first(near, led(middle, side + along, width))

    return Wish(mark, item.size.label, middle, spots)


def _angular(mark: Mark, item: Angular) -> Wish:
    mark.keys = item.size.keys
    scale, vertex = mark.frame.scale, mark.frame.at(item.vertex)
    radius, turn = item.radius * scale, math.copysign(1, item.sweep)
    rays = polar(1, item.start), polar(1, item.start + item.sweep)
    inward = 1 if abs(item.sweep) * radius > 2 * ARROW_LENGTH + 2 else -1
    tail = turn * min(0.6, _TAIL / max(radius, 1)) * (inward < 0)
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

    def spots(width: float) -> Iterable[Spot]:
        near = [beside(middle, heading, width), beside(middle, heading, width, 0.7, gap=6)]
        near += [beside(middle, -heading, width, 1.5)]
        near += [beside(arc[0], rays[0] * -1j * turn, width, 2), beside(arc[-1], rays[1] * 1j * turn, width, 2)]
        return cheapest_first(near, led(middle, heading, width))

    return Wish(mark, item.size.label, middle, spots)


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

    def spots(width: float) -> Iterable[Spot]:
        near = [beside(end, outward, width), beside(end, math.copysign(1, outward.imag) * 1j, width, 0.5)]
        near += [beside(end, math.copysign(1, outward.real), width, 0.8, gap=5)]
        near += [beside(middle, heading * side, width, 1.2, gap=5) for side in (1j, -1j)]
        near += [beside(end, heading * side, width, 1, gap=5) for side in (1j, -1j)]
        return cheapest_first(near, led((middle + end) / 2, outward, width))

    return Wish(mark, item.label, middle, spots, "force")


def _turn(mark: Mark, item: Turn) -> Wish:
    mark.keys = item.keys
    centre, radius = mark.frame.at(item.centre), item.radius * mark.frame.scale
    arc = arc_points(centre, centre + polar(radius, item.start), item.sweep)
    lean = min(0.4, ARROW_LENGTH / 2 / max(radius, 1))
    tangent = polar(1, item.start + item.sweep + math.copysign(math.pi / 2 - lean, item.sweep))
    mark.strokes += [Polyline(arc, NOTE), arrowhead(arc[-1], tangent)]
    heading = polar(1, item.start + item.sweep / 2)
    middle = centre + heading * radius

    def spots(width: float) -> Iterable[Spot]:
        near = [beside(middle, heading, width), beside(middle, -heading, width, 0.5, gap=5)]
        return cheapest_first(near, led(middle, heading, width))

    return Wish(mark, item.label, middle, spots)


def _cut_end(mark: Mark, item: Cut, end: complex, other: complex) -> Wish:
    outward, inner = direction(end - other), mark.frame.at(end)
    outer = inner + outward * _CUT_LENGTH
    mark.strokes.append(Segments([(inner, outer)], CUT))
    across = item.sight or polar(1, cmath.phase(item.end - item.start) + math.pi / 2)
    foot = outer - outward * 2
    if item.sight:
        mark.strokes += [Segments([(foot - across * 13, foot - across * 5)], NOTE), arrowhead(foot - across, across)]

    def spots(width: float) -> Iterable[Spot]:
        near = [beside(foot, across, width), beside(outer, outward, width, 0.5, gap=1)]
        near += [beside(foot, -across, width, 1, gap=14 if item.sight else 2.5)]
        near += [beside(outer, direction(outward + across * side), width, 1.5) for side in (1, -1)]
        return cheapest_first(near, led(outer, outward, width))

    return Wish(mark, (Span(item.name, "symbol"),), outer, spots)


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
    spot, _, _ = placer.place(BADGE_WIDTH, led(point, flag.toward, BADGE_WIDTH, shelf=False), point)
    mark.leader = list(spot.leader)
    pen = BADGE if flag.fault.refined_only else FLAG
    mark.strokes += [Polyline(mark.leader, pen), Disc(point, 1.8, None, pen.ink)]
    add_badge(mark, spot.centre, number, flag.fault.refined_only)
