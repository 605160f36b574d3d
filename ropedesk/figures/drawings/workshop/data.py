"""A workshop sheet as plain data."""

from dataclasses import dataclass
from typing import NamedTuple

from ropedesk.figures.drawings.data import View


class Column(NamedTuple):
    heading: str
    width: float  # mm
    numbers: bool = False  # they stand to the right


@dataclass(frozen=True)
class Table:
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Views:
    projections: tuple[View, ...]  # from left to right in first-angle projection, on one axis and at the sheet's scale
    details: tuple[View, ...] = ()  # each at a scale of its own, wherever there is room


@dataclass(frozen=True)
class TitleBlock:
    """After ISO 7200."""

    name: str  # of what is drawn
    design: str = ""
    project: str = ""
    company: str = ""
    author: str = ""
    checked_by: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    material: str = ""
    count: str = ""
    mass: str = ""
    tolerance: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class Sheet:
    title: TitleBlock
    views: Views
    notes: tuple[str, ...] = ()
    table: Table | None = None
    roughness: str = ""  # of the surfaces that have none of their own
    stamp: tuple[str, str] | None = None  # a warning, and its reason
