import numpy as np
import pytest
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from ropedesk.figures.drawings.drafting.layout import lay_out
from ropedesk.figures.drawings.svg import drawing_svg
from ropedesk.ui.figures.drawing_view import DrawingView
from ropedesk.ui.widgets.theme import apply_theme, theme
from ropedesk.ui.window.application import prepare_look
from tests.cases import each_mechanism, starter

WIDTH, HEIGHT = 580, 290


def drawing_of(key):
    solution = starter(key)
    return solution.mechanism.drawing.build(solution, None)


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.constBits()).view(np.uint32).reshape(image.height(), image.width())


@pytest.fixture
def view(qtbot, request):
    prepare_look()
    apply_theme(getattr(request, "param", "light"))
    widget = DrawingView()
    qtbot.addWidget(widget)
    widget.resize(WIDTH, HEIGHT)
    yield widget
    apply_theme("light")


def shown(view):
    return pixels(view.grab().toImage())


@pytest.mark.parametrize("view", ["light", "dark"], indirect=True)
def test_no_drawing_leaves_blank_paper(view):
    paper = QColor(theme().base).rgb()
    view.set_drawing(drawing_of("pin"))
    assert (shown(view) != paper).mean() > 0.1
    view.set_drawing(None)
    assert view.drawing is None
    assert (shown(view) == paper).all()


def test_the_highlight_picks_out_the_label_of_that_input(view):
    drawing, accent = drawing_of("pin"), QColor(theme().accent).rgb()
    view.set_drawing(drawing)
    plain = shown(view)
    assert not (plain == accent).any()
    view.set_highlight("head_length")
    lit = shown(view) == accent
    for mark in lay_out(drawing, WIDTH, HEIGHT).marks:
        for lettering in mark.letterings:
            left, bottom, right, top = map(round, lettering.box)
            assert (lit[HEIGHT - top : HEIGHT - bottom, left:right].mean() > 0.4) == ("head_length" in mark.keys)
    view.set_highlight(None)
    assert (shown(view) == plain).all()


@pytest.mark.parametrize("size", [(220, 130), (1100, 900), (1200, 140)])
def test_the_drawing_fits_a_widget_of_any_size(view, size):
    view.set_drawing(drawing_of("clutch"))
    shown(view)
    view.resize(*size)
    inked = shown(view) != QColor(theme().base).rgb()
    assert not (inked[0].any() or inked[-1].any() or inked[:, 0].any() or inked[:, -1].any())
    assert np.ptp(np.nonzero(inked)[0]) > 0.8 * size[1]


@each_mechanism
def test_the_svg_shows_what_the_window_does(view, mechanism):
    drawing = drawing_of(mechanism.key)
    view.set_drawing(drawing)
    image = QImage(WIDTH, HEIGHT, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        QSvgRenderer(drawing_svg(drawing, WIDTH, HEIGHT).encode()).render(painter)
    # The green of each block of 10 × 10 pixels, which forgives differences of antialiasing.
    svg, window = ((each >> 8 & 255).reshape(29, 10, 58, 10).mean((1, 3)) for each in (pixels(image), shown(view)))
    assert np.corrcoef(svg.ravel(), window.ravel())[0, 1] > 0.97
