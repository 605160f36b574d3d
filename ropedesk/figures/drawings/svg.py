"""A drawing as SVG, in the plain subset that both typst and QtSvg render."""

from html import escape

from ropedesk.figures.drawings.data import Drawing
from ropedesk.figures.drawings.drafting.layout import lay_out
from ropedesk.figures.drawings.drafting.page import Disc, Lettering, Page, Polyline, Stroke
from ropedesk.figures.drawings.pens import Ink, Pen
from ropedesk.figures.text import FONT_FAMILY, Span, span_width

PRINT_INKS: dict[Ink, str] = {
    "line": "#1b2430",
    "faint": "#626d7a",
    "force": "#6b3fa0",
    "fail": "#bd2323",
    "caution": "#935c00",
    "paper": "#ffffff",
    "tint": "#eef1f5",
    "shade": "#d3dae3",
}


def drawing_svg(drawing: Drawing, width: float, height: float) -> str:
    """The drawing on a white page of this size in points."""
    return page_svg(lay_out(drawing, width, height))


def page_svg(page: Page) -> str:
    width, height, marks = page.width, page.height, page.marks
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}pt" height="{height:g}pt" '
            f'viewBox="0 0 {width:g} {height:g}" font-family="{FONT_FAMILY}" stroke-linejoin="round">',
            f'<rect width="{width:g}" height="{height:g}" fill="{PRINT_INKS["paper"]}"/>',
            *(_stroke(stroke, height) for mark in marks for stroke in mark.strokes),
            *(_lettering(lettering, height) for mark in marks for lettering in mark.letterings),
            "</svg>",
        ]
    )


def _stroke(stroke: Stroke, height: float) -> str:
    def at(point: complex) -> str:
        return f"{point.real:.2f} {height - point.imag:.2f}"

    if isinstance(stroke, Disc):
        place = f'cx="{stroke.centre.real:.2f}" cy="{height - stroke.centre.imag:.2f}" r="{stroke.radius:.2f}"'
        return f"<circle {place} {_paint(stroke.pen, stroke.fill)}/>"
    if isinstance(stroke, Polyline):
        course = "M" + "L".join(map(at, stroke.points)) + "Z" * stroke.closed
        return f'<path d="{course}" {_paint(stroke.pen, stroke.fill)}/>'
    course = "".join(f"M{at(start)}L{at(end)}" for start, end in stroke.segments)
    return f'<path d="{course}" {_paint(stroke.pen, None)}/>' if course else ""


def _paint(pen: Pen | None, fill: Ink | None) -> str:
    paint = f'fill="{PRINT_INKS[fill] if fill else "none"}"'
    if pen:
        paint += f' stroke="{PRINT_INKS[pen.ink]}" stroke-width="{pen.width:g}"'
        if pen.dashes:
            paint += f' stroke-dasharray="{" ".join(f"{dash:g}" for dash in pen.dashes)}"'
    return paint


def _lettering(lettering: Lettering, height: float) -> str:
    box, origin = lettering.box, lettering.origin
    patch = (
        f'<rect x="{box.left:.2f}" y="{height - box.top:.2f}" width="{box.width:.2f}" height="{box.height:.2f}" '
        f'fill="{PRINT_INKS["paper"]}"/>'
    )
    place = f"translate({origin.real:.2f} {height - origin.imag:.2f})" + " rotate(-90)" * lettering.upward
    texts = "".join(_text(*run) for run in lettering.runs())
    return f'{patch * lettering.backed}<g transform="{place}" fill="{PRINT_INKS[lettering.ink]}">{texts}</g>'


def _text(span: Span, size: float, along: float, drop: float) -> str:
    # Renderers differ on a leading space, so it becomes an offset.
    text = span.text.lstrip(" ")
    along += span_width(Span(span.text.removesuffix(text)), size)
    slant = ' font-style="italic"' if span.style == "symbol" else ""
    return f'<text x="{along:.2f}" y="{drop:.2f}" font-size="{size:g}"{slant}>{escape(text)}</text>'
