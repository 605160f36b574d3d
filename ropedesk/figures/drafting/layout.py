"""Laying a drawing out on a page."""

from ropedesk.figures.drafting.page import Page
from ropedesk.figures.drawing import Drawing


def lay_out(drawing: Drawing, width: float, height: float) -> Page:
    return Page(width, height, [])
