"""A drawing as CAD entities. The parts come from its exact geometry, and the labels' places from a laid-out page."""

import cmath
import math
import re
import unicodedata
from typing import Any

from ezdxf.document import Drawing as Document
from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.units import MM

from ropedesk._i18n import language
from ropedesk.figures.drafting import pens
from ropedesk.figures.drafting.annotating import ARROW_LENGTH
from ropedesk.figures.drafting.geometry import arc_centre, bounds, direction, edges, extremes, polar
from ropedesk.figures.drafting.layout import HATCH_ANGLES, hatch_spacing, lay_out
from ropedesk.figures.drafting.page import TEXT_SIZE, Disc, Frame, Lettering, Mark, Polyline, Stroke
from ropedesk.figures.drawing import Angular, Circle, Diameter, Dimension, Drawing, Flag, Force, Linear, Path, Shape
from ropedesk.figures.text import Label

_PAGE = 1100, 700  # points; sets the size of the lettering against the parts
_CAPITAL_HEIGHT = 0.68 * TEXT_SIZE  # CAD measures text by its capitals
_STYLE = "RopeDesk"
# Name: colour index, and line weight in hundredths of a millimetre.
_LAYERS = {
    "OUTLINE": (7, 50),
    "THIN": (7, 25),
    "CENTRE": (4, 25),
    "PHANTOM": (8, 25),
    "HATCH": (8, 18),
    "ROPE": (7, 70),
    "DIMENSIONS": (3, 25),
    "FORCES": (6, 35),
    "NOTES": (7, 25),
    "CHECKS": (1, 50),
}
_LINE_TYPES = {pens.CENTRE: "CENTER", pens.PHANTOM: "PHANTOM", pens.FAILS_REFINED: "DASHED"}
_INK_LAYERS = {"force": "FORCES", "fail": "CHECKS", "caution": "CHECKS", "paper": "CHECKS"}


def dxf_document(drawing: Drawing, title: str) -> Document:
    """The first view keeps its own origin, and the others stand beside it."""
    page = lay_out(drawing, *_PAGE, one_scale=True)
    sheet = _Sheet(page.marks[0].frame)
    for mark in page.marks:
        if isinstance(mark.source, Path | Circle):
            sheet.shape(mark.source, mark.frame)
        elif isinstance(mark.source, Linear | Angular | Diameter):
            sheet.dimension(mark.source, mark)
        else:
            sheet.note(mark)
    sheet.finish(title, complex(*_PAGE))
    return sheet.document


def plain_mtext(text: str) -> str:
    """Text that CAD shows as typed: none of it is read as a code, a field or a line of the file."""
    text = "".join(" " if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") else c for c in text)
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    # An empty group parts the characters of %%c, %<field>% and \U+0041, which are read before the escapes are.
    return re.sub(r"%(?=[%<])|\\(?=[UM]\+)", r"\g<0>{}", text)


def _mtext(label: Label) -> str:
    forms = {"plain": "{}", "symbol": "{}", "subscript": r"{{\H0.7x;{}}}"}
    return "".join(forms[span.style].format(plain_mtext(span.text)) for span in label)


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


class _Sheet:
    def __init__(self, first: Frame) -> None:
        self._first = first
        self._point = point = 1 / first.scale  # in millimetres
        self.document = document = new("R2010", units=MM)
        self._space = document.modelspace()
        document.header["$LWDISPLAY"] = 1
        document.styles.add(_STYLE, font="arial.ttf")  # every CAD system has it or a stand-in, with Cyrillic and Greek
        for pen, name in _LINE_TYPES.items():
            dashes = [dash * point * (-1) ** index for index, dash in enumerate(pen.dashes)]
            document.linetypes.add(name, [sum(pen.dashes) * point, *dashes])
        layer_types = {pen.layer: name for pen, name in _LINE_TYPES.items() if pen is not pens.FAILS_REFINED}
        for name, (colour, weight) in _LAYERS.items():
            document.layers.add(name, color=colour, lineweight=weight, linetype=layer_types.get(name, "Continuous"))
        sizes = {"dimtxt": _CAPITAL_HEIGHT, "dimasz": ARROW_LENGTH, "dimexe": 3, "dimexo": 1, "dimgap": 2}
        style: dict[str, Any] = {name: size * point for name, size in sizes.items()}
        style |= {"dimtxsty": _STYLE, "dimdsep": ord("," if language() == "uk" else "."), "dimtad": 1}
        style |= {"dimdec": 3, "dimadec": 2, "dimzin": 8, "dimazin": 2, "dimlfac": 1, "dimscale": 1}
        document.dimstyles.new(_STYLE, style)

    def _on_sheet(self, page_point: complex) -> complex:
        return (page_point - self._first.origin) * self._point

    def shape(self, shape: Shape, frame: Frame) -> None:
        shift = self._on_sheet(frame.origin)
        if shape.hatch:
            self._hatch(shape, shape.hatch, shift)
        if shape.pen is None:
            return
        look = self._look(shape.pen)
        if isinstance(shape, Circle):
            self._space.add_circle(_xy(shape.centre + shift), shape.radius, look)
            return
        for start, end, sweep in edges(shape):
            if start == end:
                continue
            if sweep:
                centre = arc_centre(start, end, sweep)
                first, last = (math.degrees(cmath.phase(point - centre)) for point in (start, end))
                self._space.add_arc(_xy(centre + shift), abs(start - centre), first, last, sweep > 0, look)
            else:
                self._space.add_line(_xy(start + shift), _xy(end + shift), look)

    def _look(self, pen: pens.Pen) -> dict[str, Any]:
        return {"layer": pen.layer, "linetype": _LINE_TYPES[pen] if pen is pens.FAILS_REFINED else "ByLayer"}

    def _hatch(self, shape: Shape, kind: str, shift: complex) -> None:
        if isinstance(shape, Circle):
            corners = [(*_xy(shape.centre + shift + side * shape.radius), 1.0) for side in (1, -1)]
        else:
            corners = [(*_xy(start + shift), math.tan(sweep / 4)) for start, _, sweep in edges(shape)]
        box = bounds(extremes(shape))
        spacing = hatch_spacing(box.width / self._point, box.height / self._point) * self._point
        lines = [[angle, (0, 0), _xy(polar(spacing, math.radians(angle + 90))), []] for angle in HATCH_ANGLES[kind]]
        hatch = self._space.add_hatch(dxfattribs={"layer": pens.HATCH.layer})
        hatch.set_pattern_fill("SECTION", color=256, pattern_type=2, definition=lines)
        hatch.paths.add_polyline_path(corners)

    def dimension(self, item: Dimension, mark: Mark) -> None:
        shift, size = self._on_sheet(mark.frame.origin), item.size
        text = _mtext(size.name)
        if size.number is not None:
            # CAD fills in what it measures, and adds a diameter's sign itself.
            prefix = "" if isinstance(item, Diameter) else size.prefix.replace("Ø", "%%c")
            is_turned_back = isinstance(item, Angular) and size.number.startswith("−")
            text += f" = {'-' * is_turned_back}{prefix}<>"
        options: dict[str, Any] = {"text": text, "dimstyle": _STYLE, "dxfattribs": {"layer": pens.DIMENSION.layer}}
        anchor, lettering = self._on_sheet(mark.anchor), mark.letterings[0]
        made: DimStyleOverride
        if isinstance(item, Linear):
            if abs(item.end - item.start) < 1e-9 * self._point:
                return self.note(mark)
            angle = math.degrees(cmath.phase(item.side * 1j)) % 180
            angle -= 180 * (angle > 90)
            ends = _xy(item.start + shift), _xy(item.end + shift)
            made = self._space.add_linear_dim(_xy(anchor), *ends, angle=angle, **options)
            made.set_location(_xy(self._on_sheet(lettering.box.centre)), leader=False)
        elif isinstance(item, Angular):
            if not 1e-6 < abs(item.sweep) < math.tau - 1e-6:
                return self.note(mark)  # CAD has no dimension for no angle
            rays = sorted(zip((item.start, item.start + item.sweep), item.legs, strict=True))
            vertex = item.vertex + shift
            legs = [_xy(vertex + polar(max(leg, 0.02 * item.radius), angle)) for angle, leg in rays]
            made = self._space.add_angular_dim_3p(_xy(anchor), _xy(vertex), legs[0], legs[1], **options)
            made.set_location(_xy(self._on_sheet(lettering.box.centre)), leader=False)
            made.dimension.dxf.text_rotation = 0
        else:
            centre = item.centre + shift
            heading = direction(self._on_sheet(mark.leader[1]) - centre)
            made = self._space.add_diameter_dim(_xy(centre), _xy(centre + heading * item.radius), **options)
            made.update({"dimtoh": 1, "dimtofl": 0})
            made.set_location(_xy(self._on_sheet(mark.leader[1])))
        made.render()

    def note(self, mark: Mark) -> None:
        layer = {Force: "FORCES", Flag: "CHECKS"}.get(type(mark.source), "NOTES")
        for stroke in mark.strokes:
            self._stroke(stroke, layer if mark.source or not mark.letterings[1:] else "CHECKS")
        for lettering in mark.letterings:
            self._lettering(lettering)

    def _stroke(self, stroke: Stroke, layer: str) -> None:
        look = {"layer": layer}
        if isinstance(stroke, Disc):
            self._space.add_circle(_xy(self._on_sheet(stroke.centre)), stroke.radius * self._point, look)
        elif isinstance(stroke, Polyline):
            points = [_xy(self._on_sheet(point)) for point in stroke.points]
            if stroke.pen is None and len(points) == 3:
                self._space.add_solid(points, look)
            else:
                self._space.add_lwpolyline(points, close=stroke.closed, dxfattribs=look)
        else:
            for start, end in stroke.segments:
                self._space.add_line(_xy(self._on_sheet(start)), _xy(self._on_sheet(end)), look)

    def _lettering(self, lettering: Lettering) -> None:
        layer = _INK_LAYERS.get(lettering.ink, "NOTES")
        text = self._space.add_mtext(_mtext(lettering.label), self._text_look(layer, 1))
        place = _xy(self._on_sheet(lettering.box.centre))
        text.set_location(place, 90 * lettering.upward, MTextEntityAlignment.MIDDLE_CENTER)

    def _text_look(self, layer: str, enlarged: float) -> dict[str, Any]:
        return {"layer": layer, "style": _STYLE, "char_height": enlarged * _CAPITAL_HEIGHT * self._point}

    def finish(self, title: str, page: complex) -> None:
        """Write the title above the views, and have the file open on the whole sheet."""
        heading = self._space.add_mtext(plain_mtext(title), self._text_look("NOTES", 1.6))
        heading.set_location(_xy(self._on_sheet(complex(5, page.imag + 4))), 0, MTextEntityAlignment.BOTTOM_LEFT)
        low, high = self._on_sheet(0j), self._on_sheet(page + 30j)
        self._space.reset_extents((*_xy(low), 0), (*_xy(high), 0))
        self.document.set_modelspace_vport(1.1 * (high - low).imag, _xy((low + high) / 2))
