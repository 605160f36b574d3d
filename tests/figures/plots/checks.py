"""Sample plots and the measure of a readable plot, for the tests of plots."""

from itertools import combinations

import numpy as np

from ropedesk.calc.units import MM, NEWTON, PERCENT, RPM
from ropedesk.figures.plots.data import Axis, Category, Curve, Histogram, Limit, Marker, Plot, Ranking, Raster
from ropedesk.figures.plots.marks import Box, Caption
from ropedesk.figures.plots.words import width_of
from ropedesk.figures.text import plain_text

LENGTH, FORCE = Axis("Length", MM, 0, 100, "L"), Axis("Force", NEWTON, 0, 200, "F")


def line_plot(**parts):
    """F = 2·L, with a gap from 40 to 60 mm."""
    x = np.arange(101.0)
    curve = Curve("Pull", x, np.where((x > 40) & (x < 60), np.nan, 2 * x))
    return Plot(**{"x": LENGTH, "y": FORCE, "curves": (curve,), **parts})


def map_plot(by_category=False):
    """The value is L + F, and the quarter with L < 50 and F < 100 passes."""
    x, y = np.arange(200) / 2 + 0.25, np.arange(200) + 0.5
    passing = (x < 50) & (y[:, None] < 100)
    if by_category:
        categories = Category("Holds", "good"), Category("Too long"), Category("Too strong")
        raster = Raster(x, y, np.where(passing, 0.0, np.where(x < 50, 2, 1)), categories=categories, passing=passing)
    else:
        values = np.where(y[:, None] > 190, np.nan, x + y[:, None])
        raster = Raster(x, y, values, Axis("Speed", RPM, 0, 300), passing=passing)
    return Plot(LENGTH, FORCE, raster=raster, marker=Marker(25, (50,)))


def histogram_plot():
    histogram = Histogram("Samples", np.array([20.0, 40, 60, 80]), np.array([10.0, 40, 0.001]))
    return Plot(LENGTH, Axis("Share", PERCENT, 0, 50), histogram=histogram, limits=(Limit("Least", 30, "x"),))


def ranking_plot():
    names = "Offset", "A name that is long enough to need more than one line of the room at the left", "Mass"
    return Plot(Axis("Share", PERCENT, 0, 100), ranking=Ranking(names, np.array([75.0, 20, 5])))


STUDY_PLOTS = map_plot(), map_plot(by_category=True), histogram_plot(), ranking_plot()


def captions(scene):
    return [mark for mark in (*scene.backdrop, *scene.under, *scene.over) if isinstance(mark, Caption)]


def texts(scene):
    return [plain_text(caption.label).replace("\N{NO-BREAK SPACE}", " ") for caption in captions(scene)]


def ink_box(caption):
    x, y, width = caption.x, caption.y, width_of(caption.label)
    return Box(x - 8, y - width, x + 2, y) if caption.turned else Box(x, y - 8, x + width, y + 2)


def faults(scene):
    """Text that is cut short, off the page, over other text or over the data, and data with no room."""
    page, box = scene.page, scene.frame.box
    written = [(text, ink_box(caption)) for text, caption in zip(texts(scene), captions(scene), strict=True)]
    found = [f"cut short: {text}" for text, _ in written if text.endswith("…")]
    found += [f"no number: {text}" for text, _ in written if "nan" in text or "inf" in text or "—" in text]
    found += [f"off the page: {t}" for t, ink in written if not (page.holds(*ink[:2], 4) and page.holds(*ink[2:], 4))]
    found += [f"overlap: {a}, {b}" for (a, first), (b, second) in combinations(written, 2) if first.meets(second)]
    legend = [mark for mark in scene.under if isinstance(mark, Caption)]
    found += [f"over the data: {plain_text(each.label)}" for each in legend if ink_box(each).meets(box)]
    if min(box.width, box.height) < 0.3 * page.height:
        found.append(f"no room for the data: {box}")
    return found
