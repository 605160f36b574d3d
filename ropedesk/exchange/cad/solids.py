"""A solid's data as an OpenCASCADE shape."""

import math
from collections.abc import Iterable
from typing import Any, TypeAlias

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeWire
from OCP.BRepGProp import BRepGProp
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.collections import List_TopoDS_Shape
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Ax1, gp_Ax2, gp_Circ, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location

from ropedesk.exchange.cad.coils import wound_wire
from ropedesk.figures.drawings.data import Circle, Path, Shape
from ropedesk.figures.drawings.drafting.geometry import arc_centre, edges, polar
from ropedesk.figures.solids import Body, Coil, Place, Prism, Solid, Turned

Brep: TypeAlias = Any  # a TopoDS_Shape; the bindings have no types
_ORIGIN = gp_Pnt(0, 0, 0)


class ShapeError(Exception):
    """The cuts leave no single piece."""


def build(solid: Solid) -> Brep:
    cuts = solid.cuts + (_grinding(solid.body) if isinstance(solid.body, Coil) else ())
    body = _body(solid.body)
    if not cuts:
        return body
    cutter = BRepAlgoAPI_Cut()
    cutter.SetArguments(_listed([body]))
    cutter.SetTools(_listed(map(_body, cuts)))
    cutter.Build()
    pieces = []
    if cutter.IsDone():
        explorer = TopExp_Explorer(cutter.Shape(), TopAbs_SOLID)
        while explorer.More():
            pieces.append(explorer.Current())
            explorer.Next()
    if len(pieces) != 1:
        raise ShapeError
    return pieces[0]


def volume(shape: Brep) -> float:
    """In cubic millimetres."""
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties, 1e-4)  # with no tolerance, a coil comes out 1 % heavy
    return float(properties.Mass())


def location(place: Place) -> Any:
    flip, turn, move = gp_Trsf(), gp_Trsf(), gp_Trsf()
    if place.flipped:
        flip.SetRotation(gp_Ax1(_ORIGIN, gp_Dir(0, 1, 0)), math.pi)
    turn.SetRotation(gp_Ax1(_ORIGIN, gp_Dir(1, 0, 0)), place.turn)
    move.SetTranslation(gp_Vec(*_in_space(place.at, "x", place.x)))
    return TopLoc_Location(move.Multiplied(turn).Multiplied(flip))


def _listed(shapes: Iterable[Brep]) -> Any:
    listed = List_TopoDS_Shape()
    for shape in shapes:
        listed.Append(shape)
    return listed


def _grinding(coil: Coil) -> tuple[Prism, ...]:
    wheel = Circle(0j, coil.mean + coil.wire)
    return Prism(wheel, "x", -2 * coil.wire, 0), Prism(wheel, "x", coil.length, coil.length + 2 * coil.wire)


def _body(body: Body) -> Brep:
    if isinstance(body, Turned):
        face = _face(Path(list(body.outline), closed=True), "z", 0)
        return BRepPrimAPI_MakeRevol(face, gp_Ax1(_ORIGIN, gp_Dir(1, 0, 0))).Shape()
    if isinstance(body, Prism):
        run = gp_Vec(*_in_space(0j, body.along, body.end - body.start))
        return BRepPrimAPI_MakePrism(_face(body.shape, body.along, body.start), run).Shape()
    return wound_wire(body)


def _in_space(point: complex, along: str, level: float) -> tuple[float, float, float]:
    u, v = point.real, point.imag
    return {"x": (level, v, -u), "y": (u, level, -v), "z": (u, v, level)}[along]


def _face(shape: Shape, along: str, level: float) -> Brep:
    def at(point: complex) -> Any:
        return gp_Pnt(*_in_space(point, along, level))

    wire = BRepBuilderAPI_MakeWire()
    if isinstance(shape, Circle):
        plane = gp_Ax2(at(shape.centre), gp_Dir(*_in_space(0j, along, 1)))
        wire.Add(BRepBuilderAPI_MakeEdge(gp_Circ(plane, shape.radius)).Edge())
    else:
        for start, end, sweep in edges(shape):
            if sweep:
                centre = arc_centre(start, end, sweep)
                middle = centre + (start - centre) * polar(1, sweep / 2)
                wire.Add(BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(at(start), at(middle), at(end)).Value()).Edge())
            elif abs(end - start) > 1e-6:
                wire.Add(BRepBuilderAPI_MakeEdge(at(start), at(end)).Edge())
    return BRepBuilderAPI_MakeFace(wire.Wire(), True).Face()
