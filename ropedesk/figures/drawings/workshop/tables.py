"""Ruled cells with text that fits them, and numbered notes. Each is drawn from its lower left corner."""

import unicodedata
from collections.abc import Sequence
from typing import Literal

from ropedesk.figures.drawings.drafting.layout import wrapped
from ropedesk.figures.drawings.drafting.page import (
    LINE_HEIGHT,
    ON_PAGE,
    TEXT_SIZE,
    Box,
    Lettering,
    Mark,
    Polyline,
    text_width,
)
from ropedesk.figures.drawings.drafting.tags import roughness_tag
from ropedesk.figures.drawings.pens import NOTE, RULE, Ink, Pen
from ropedesk.figures.drawings.workshop.data import Table
from ropedesk.figures.text import words

MM = 72 / 25.4  # points
_ROW = 5.5 * MM
_SMALLEST = 6.0  # points; text that needs less is cut short
_TABLE_TEXT, _NOTE_TEXT = 9, 10
_NOTE_INDENT = 15
_INSET = 2.5  # of text from the sides of its cell
_MOST_CHARACTERS = 600  # more than any cell holds


def ruled(box: Box, pen: Pen) -> Polyline:
    left, bottom, right, top = box
    corners = (left, bottom), (right, bottom), (right, top), (left, top)
    return Polyline([complex(*corner) for corner in corners], pen, True)


def fitted(text: str, box: Box, size: float, align: Literal[0, 1, 2] = 0, ink: Ink = "line") -> list[Lettering]:
    """Any text inside a box: wrapped, then smaller, then cut short. `align` is left, centre or right."""
    text = " ".join("".join(" " if unicodedata.category(c) == "Cc" else c for c in text).split())[:_MOST_CHARACTERS]
    width = box.width - 2 * _INSET
    while True:
        pitch = LINE_HEIGHT * size / TEXT_SIZE
        lines, room = wrapped(text, width, size), max(1, int(box.height / pitch))
        if size <= _SMALLEST or (len(lines) <= room and all(length <= width for _, length in lines)):
            break
        size -= 0.5
    texts = [line for line, _ in lines[: room - 1]] + [" ".join(line for line, _ in lines[room - 1 :])]
    texts = [_cut_short(line, width, size) for line in texts if line]
    letterings = []
    for row, line in enumerate(texts):
        left = box.left + _INSET + align * (width - text_width(words(line), size)) / 2
        bottom = box.centre.imag + (len(texts) / 2 - row - 1) * pitch
        letterings.append(Lettering.at(complex(left, bottom), words(line), size, ink))
    return letterings


def _cut_short(line: str, width: float, size: float) -> str:
    while len(line) > 1 and text_width(words(line), size) > width:
        line = line[:-2] + "…"
    return line


def table_mark(table: Table) -> Mark:
    mark = Mark(None, ON_PAGE)
    rows = [tuple(column.heading for column in table.columns), *table.rows]
    for number, row in enumerate(rows):
        left, top = 0.0, (len(rows) - number) * _ROW
        for column, text in zip(table.columns, row, strict=True):
            cell = Box(left, top - _ROW, left + column.width * MM, top)
            mark.strokes.append(ruled(cell, NOTE if number else RULE))
            mark.letterings += fitted(text, cell, _TABLE_TEXT, 2 if column.numbers else 0)
            left = cell.right
    mark.strokes.append(ruled(Box(0, 0, left, len(rows) * _ROW), RULE))
    return mark


def notes_mark(notes: Sequence[str], roughness: str, width: float) -> Mark:
    mark, y = Mark(None, ON_PAGE), 0.0
    for number, note in reversed(list(enumerate(notes, 1))):
        for line, _ in reversed(wrapped(note, width - _NOTE_INDENT, _NOTE_TEXT)):
            mark.letterings.append(Lettering.at(complex(_NOTE_INDENT, y), words(line), _NOTE_TEXT))
            y += LINE_HEIGHT
        mark.letterings.append(Lettering.at((y - LINE_HEIGHT) * 1j, words(f"{number}."), _NOTE_TEXT))
    mark.letterings.sort(key=lambda each: (-each.box.top, each.box.left))  # as a PDF's text is read
    if roughness:
        tag = roughness_tag(roughness)
        mark.add(tag.strokes, tag.letterings, (y + 4) * 1j, False)
    return mark
