"""A drawing as CAD entities. The parts come from its exact geometry, and the labels' places from a laid-out page."""

import cmath
import io
import math
import re
import unicodedata
from typing import Any

from ezdxf.entities.dimension import Dimension as Entity
from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS
from ezdxf.units import MM

from ropedesk.base.i18n import language, tr
from ropedesk.figures.drawings import pens
from ropedesk.figures.drawings.data import Angular, Circle, Diameter, Dimension, Linear, Path, Shape, Size
from ropedesk.figures.drawings.drafting.geometry import arc_centre, bounds, direction, dot, edges, extremes, polar
from ropedesk.figures.drawings.drafting.lanes import ARROW_LENGTH
from ropedesk.figures.drawings.drafting.layout import HATCH_ANGLES, hatch_spacing
from ropedesk.figures.drawings.drafting.page import TEXT_SIZE, Disc, Frame, Mark, Page, Polyline
from ropedesk.figures.text import Label

_CAPITAL_HEIGHT = 0.64 * TEXT_SIZE  # CAD measures text by its capitals
_PAPER_POINT = 25.4 / 72  # mm
_STYLE = "RopeDesk"
# LibreCAD takes a text style's name for a font of its own, and its default has no Cyrillic. Others read the font file.
_TEXT_STYLE, _FONT = "lc_opengost-br", "arial.ttf"
_PATTERN, _PATTERN_ANGLE, _PATTERN_SPACING = "ANSI31", 45, 3.175  # LibreCAD draws only a pattern whose name it knows
# Name: colour index, and line weight in hundredths of a millimetre.
_LAYERS = {
    "OUTLINE": (7, 50),
    "THIN": (7, 25),
    "CENTRE": (134, 25),
    "PHANTOM": (8, 25),
    "HATCH": (8, 18),
    "ROPE": (7, 70),
    "DIMENSIONS": (150, 25),
    "FORCES": (6, 35),
    "NOTES": (7, 25),
    "CHECKS": (1, 50),
}
_LINE_TYPES = {pens.CENTRE: "CENTER", pens.PHANTOM: "PHANTOM", pens.FAILS_REFINED: "DASHED"}
_INK_LAYERS = {"force": "FORCES", "fail": "CHECKS", "caution": "CHECKS", "paper": "CHECKS"}


def dxf_file(page: Page, title: str = "") -> bytes:
    """Of a page whose views have one scale. The first keeps its own origin, and the others stand beside it."""
    sheet = _Sheet(page.marks[0].frame)
    for mark in page.marks:
        if isinstance(mark.source, Path | Circle):
            sheet.shape(mark.source, mark.frame)
        elif isinstance(mark.source, Linear | Angular | Diameter):
            sheet.dimension(mark.source, mark)
        else:
            sheet.note(mark)
    sheet.finish(title, complex(page.width, page.height))
    stream = io.StringIO()
    sheet.document.write(stream)
    return sheet.document.encode(stream.getvalue())


def plain_mtext(text: str) -> str:
    """Text that CAD shows as typed: none of it is read as a code, a field or a line of the file."""
    text = "".join(" " if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") else c for c in text)
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    # An empty group parts the characters of %%c, %<field>% and \U+0041, which are read before the escapes are.
    return re.sub(r"%(?=[%<])|\\(?=[UM]\+)", r"\g<0>{}", text)


def _mtext(label: Label) -> str:
    forms = {"plain": "{}", "symbol": "{}", "subscript": r"{{\H0.7x;\S^ {};}}"}
    return "".join(forms[span.style].format(plain_mtext(span.text)) for span in label)


def _dimension_text(size: Size) -> str:
    """For a program that draws the dimension anew: it fills in what it measures, and has no frames or signs."""
    text = _mtext(size.name)
    if size.number is None:
        return text
    prefix = size.prefix.replace("Ø", "%%c")
    text += f"{' = ' * bool(text)}{'-' * size.number.startswith('−')}{prefix}<>{size.suffix.removeprefix('°')}"
    if size.deviations:
        deviations = "/".join(size.deviations).replace("−", "-")  # stacked, they are too small to read in LibreCAD
        text += f" ({deviations})" if size.suffix else f" {deviations}"
    lines = [f"[{text}]" if size.exact else f"{text} {size.roughness}".rstrip()]
    if size.position:
        lines.append(tr("position {zone} to datum {datum}", zone=size.position[0], datum=size.position[1]))
    if size.datum:
        lines.append(tr("datum {datum}", datum=size.datum))
    return r"\P".join(lines)


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


class _Sheet:
    def __init__(self, first: Frame) -> None:
        self._first = first
        self._point = point = 1 / first.scale  # in millimetres
        self.document = document = new("R2010", units=MM)
        self._space = document.modelspace()
        document.header["$LWDISPLAY"] = 1
        document.styles.add(_TEXT_STYLE, font=_FONT)
        for pen, name in _LINE_TYPES.items():
            dashes = [dash * point * (-1) ** index for index, dash in enumerate(pen.dashes)]
            document.linetypes.add(name, [sum(pen.dashes) * point, *dashes])
        layer_types = {pen.layer: name for pen, name in _LINE_TYPES.items() if pen is not pens.FAILS_REFINED}
        # A small part is lettered to be seen enlarged, and lines of full weight would blot its text out.
        thinning = min(1, point / _PAPER_POINT)
        for name, (colour, full) in _LAYERS.items():
            weight = max(each for each in VALID_DXF_LINEWEIGHTS if each <= full * thinning)
            document.layers.add(name, color=colour, lineweight=weight, linetype=layer_types.get(name, "Continuous"))
        sizes = {"dimtxt": _CAPITAL_HEIGHT, "dimasz": ARROW_LENGTH, "dimexe": 3, "dimexo": 1, "dimgap": 2}
        style: dict[str, Any] = {name: size * point for name, size in sizes.items()}
        style |= {"dimtxsty": _TEXT_STYLE, "dimdsep": ord("," if language() == "uk" else "."), "dimtad": 1}
        style |= {"dimdec": 4, "dimadec": 3, "dimzin": 8, "dimazin": 2, "dimlfac": 1, "dimscale": 1}
        document.dimstyles.new(_STYLE, style).copy_to_header(document)  # LibreCAD reads the header alone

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
        for angle in HATCH_ANGLES[kind]:
            hatch = self._space.add_hatch(dxfattribs={"layer": pens.HATCH.layer})
            hatch.set_pattern_fill(_PATTERN, color=256, angle=angle - _PATTERN_ANGLE, scale=spacing / _PATTERN_SPACING)
            hatch.paths.add_polyline_path(corners)

    def dimension(self, item: Dimension, mark: Mark) -> None:
        made = self._measuring(item, mark)
        if made is None:
            self.note(mark)
            return
        # CAD shows a dimension's block until it is edited. Ours has the label where it clears the others.
        made.render()
        label = bounds(complex(*corner) for each in mark.letterings for corner in (each.box[:2], each.box[2:]))
        made.dimension.dxf.text_midpoint = _xy(self._on_sheet(label.centre))
        made.dimension.set_flag_state(Entity.USER_LOCATION_OVERRIDE, True, "dimtype")
        block = self.document.blocks[made.dimension.dxf.geometry]
        for entity in list(block.query("* !POINT")):
            block.delete_entity(entity)
        self._copy(mark, block, pens.DIMENSION.layer)

    def _measuring(self, item: Dimension, mark: Mark) -> DimStyleOverride | None:
        """None where there is nothing to measure, such as an angle of zero."""
        shift, anchor, size = self._on_sheet(mark.frame.origin), self._on_sheet(mark.anchor), item.size
        text = _dimension_text(size)
        options: dict[str, Any] = {"text": text, "dimstyle": _STYLE, "dxfattribs": {"layer": pens.DIMENSION.layer}}
        least = 1e-3 * self._point
        if isinstance(item, Linear):
            if abs(dot(item.end - item.start, item.side * 1j)) < least:
                return None
            angle = math.degrees(cmath.phase(item.side * 1j)) % 180
            ends = _xy(item.start + shift), _xy(item.end + shift)
            return self._space.add_linear_dim(_xy(anchor), *ends, angle=angle, **options)
        if item.radius < least:
            return None
        if isinstance(item, Diameter):
            centre = item.centre + shift
            on_circle = centre + direction(self._on_sheet(mark.leader[0]) - centre) * item.radius
            # Some programs add the diameter's sign and some do not. The text has it, and any prefix turns theirs off.
            return self._space.add_diameter_dim(_xy(centre), _xy(on_circle), override={"dimpost": " <>"}, **options)
        if not 1e-4 < abs(item.sweep) < math.tau - 1e-4:
            return None
        rays = sorted(zip((item.start, item.start + item.sweep), item.legs, strict=True))
        vertex = item.vertex + shift
        first, second = (_xy(vertex + polar(leg or item.radius / 2, angle)) for angle, leg in rays)
        if abs(item.sweep) > math.pi - 1e-4:
            return self._space.add_angular_dim_3p(_xy(anchor), _xy(vertex), first, second, **options)
        # LibreCAD shows only the kind that is between two lines.
        return self._space.add_angular_dim_2l(_xy(anchor), (_xy(vertex), first), (_xy(vertex), second), **options)

    def note(self, mark: Mark) -> None:
        self._copy(mark, self._space, _INK_LAYERS.get(mark.letterings[0].ink, "NOTES"))

    def _copy(self, mark: Mark, target: BaseLayout, layer: str) -> None:
        """From the page: lines, arrowheads and text, whose sizes are not those of any part."""
        look = {"layer": layer}
        for stroke in mark.strokes:
            if isinstance(stroke, Disc):
                target.add_circle(_xy(self._on_sheet(stroke.centre)), stroke.radius * self._point, look)
            elif isinstance(stroke, Polyline):
                points = [_xy(self._on_sheet(point)) for point in stroke.points]
                if stroke.closed and len(points) == 3:
                    target.add_solid(points, look)
                else:
                    target.add_lwpolyline(points, close=stroke.closed, dxfattribs=look)
            else:
                for start, end in stroke.segments:
                    target.add_line(_xy(self._on_sheet(start)), _xy(self._on_sheet(end)), look)
        for lettering in mark.letterings:
            text = target.add_mtext(_mtext(lettering.label), self._text_look(layer, lettering.size / TEXT_SIZE))
            place, alignment = lettering.box.centre, MTextEntityAlignment.MIDDLE_CENTER
            if mark.source is None:  # lines of a note or a table start together in a font of any width
                place, alignment = complex(lettering.origin.real, place.imag), MTextEntityAlignment.MIDDLE_LEFT
            text.set_location(_xy(self._on_sheet(place)), 90 * lettering.upward, alignment)
            if lettering.backed:
                text.set_bg_color("canvas", scale=1.1)

    def _text_look(self, layer: str, enlarged: float) -> dict[str, Any]:
        return {"layer": layer, "style": _TEXT_STYLE, "char_height": enlarged * _CAPITAL_HEIGHT * self._point}

    def finish(self, title: str, page: complex) -> None:
        """Write the title above the views, and have the file open on the whole sheet."""
        if title:
            heading = self._space.add_mtext(plain_mtext(title), self._text_look("NOTES", 1.6))
            heading.set_location(_xy(self._on_sheet(complex(5, page.imag + 4))), 0, MTextEntityAlignment.BOTTOM_LEFT)
        low, high = self._on_sheet(0j), self._on_sheet(page + 30j)
        self._space.reset_extents((*_xy(low), 0), (*_xy(high), 0))
        self.document.set_modelspace_vport(1.1 * (high - low).imag, _xy((low + high) / 2))
