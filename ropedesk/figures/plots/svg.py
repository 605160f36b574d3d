"""A plot as SVG, for the report and for export. It keeps to what both typst and QtSvg draw."""

import base64
import re
import struct
import zlib
from html import escape

import numpy as np
from numpy.typing import NDArray

from ropedesk.figures.plots.data import Plot
from ropedesk.figures.plots.layout.scene import Scene, Trace, lay_out
from ropedesk.figures.plots.marks import (
    DASHES,
    PAPER,
    Box,
    Caption,
    Disc,
    Lines,
    Mark,
    Panel,
    Pen,
    Picture,
    Polygon,
    Stamp,
)
from ropedesk.figures.plots.words import TEXT_SIZE, joined
from ropedesk.figures.text import FONT_FAMILY, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Span, span_width

_POINTS_PER_PIXEL = 0.7  # which prints the text at 7.7 pt
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def plot_svg(plot: Plot, width: float, height: float, baseline: Plot | None = None) -> str:
    """The plot at a size in points, on white."""
    page = Box(0, 0, width / _POINTS_PER_PIXEL, height / _POINTS_PER_PIXEL)
    scene = lay_out(plot, page.width, page.height, PAPER, baseline)
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{width:g}pt" height="{height:g}pt" viewBox="0 0 {page.width:.2f} {page.height:.2f}" '
        f'font-family="{FONT_FAMILY}" font-size="{TEXT_SIZE}" stroke-linejoin="round">',
        *map(_element, (Panel(page, PAPER.base), *scene.backdrop, *scene.under)),
        *(_curve(trace, scene) for trace in scene.traces),
        *map(_element, scene.over),
        "</svg>",
    ]
    return "\n".join(filter(None, parts))


def _element(mark: Mark) -> str:
    match mark:
        case Lines(segments, pen):
            return _path("".join("M{:.2f} {:.2f}L{:.2f} {:.2f}".format(*segment) for segment in segments), pen)
        case Polygon(corners, fill, pen):
            return f'<polygon points="{" ".join(f"{x:.2f},{y:.2f}" for x, y in corners)}" {_style(fill, pen)}/>'
        case Panel(box, fill, pen):
            return f"<rect {_extent(box)} {_style(fill, pen)}/>"
        case Disc(x, y, radius, fill, pen):
            return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {_style(fill, pen)}/>'
        case Picture(box, pixels):
            source = f"data:image/png;base64,{base64.b64encode(_png(pixels)).decode()}"
            return f'<image {_extent(box)} preserveAspectRatio="none" xlink:href="{source}"/>'
        case Stamp():
            return _element(mark.outline())
        case Caption():
            return _text(mark)


def _extent(box: Box) -> str:
    return f'x="{box.left:.2f}" y="{box.top:.2f}" width="{box.width:.2f}" height="{box.height:.2f}"'


def _style(fill: str | None, pen: Pen | None) -> str:
    style = f'fill="{fill or "none"}"'
    if pen:
        style += f' stroke="{pen.colour}" stroke-width="{pen.width:g}"'
        if dashes := DASHES[pen.dash]:
            style += f' stroke-dasharray="{",".join(map(str, dashes))}"'
    return style


def _path(moves: str, pen: Pen) -> str:
    return f'<path d="{moves}" {_style(None, pen)}/>' if moves else ""


def _curve(trace: Trace, scene: Scene) -> str:
    x, y = scene.frame.place(trace.x, trace.y)
    shown = np.isfinite(x + y)
    joined = np.concatenate([[False], shown])[:-1]
    points = zip(joined[shown].tolist(), x[shown].tolist(), y[shown].tolist(), strict=True)
    return _path("".join(f"{'L' if join else 'M'}{x:.2f} {y:.2f}" for join, x, y in points), trace.pen)


def _text(caption: Caption) -> str:
    """Each span is placed by itself, since QtSvg does not lower a subscript within a line."""
    parts, x = [], 0.0
    for span in joined(*caption.label):
        if text := _NOT_XML.sub(" ", span.text).strip(" "):
            indent = span_width(Span(span.text[: span.text.find(text[0])]), TEXT_SIZE)
            look = {
                "plain": "",
                "symbol": ' font-style="italic"',
                "subscript": f' y="{SUBSCRIPT_DROP * TEXT_SIZE:g}" font-size="{SUBSCRIPT_SIZE * TEXT_SIZE:g}"',
            }[span.style]
            parts.append(f'<text x="{x + indent:.2f}"{look}>{escape(text)}</text>')
        x += span_width(span, TEXT_SIZE)
    move = f"translate({caption.x:.2f} {caption.y:.2f}){' rotate(-90)' if caption.turned else ''}"
    return f'<g transform="{move}" fill="{caption.colour}">{"".join(parts)}</g>'


def _png(pixels: NDArray[np.uint8]) -> bytes:
    """Written here because the report must not need Qt, and an imaging library would serve nothing else."""
    height, width, _ = pixels.shape
    unfiltered_rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0))).tobytes()
    header = struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0)  # 8 bits each of red, green and blue
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(unfiltered_rows), b"IEND"
    body = b"".join(struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + body
