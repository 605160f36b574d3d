import io
from xml.etree import ElementTree

import numpy as np
import pytest
import typst
from PIL import Image
from PySide6.QtCore import QByteArray
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from ropedesk.base.resources import resource
from ropedesk.figures.plots.data import Axis
from ropedesk.figures.plots.svg import plot_svg
from ropedesk.ui.window.application import prepare_look
from tests.cases import starter
from tests.figures.plots.checks import STUDY_PLOTS, line_plot

SVG = "{http://www.w3.org/2000/svg}"


def test_any_name_stays_text():
    name = "R&D <b>#1</b> ҐЄІЇ"
    root = ElementTree.fromstring(plot_svg(line_plot(x=Axis(f"{name}\x00")), 480, 230))
    assert (root.get("width"), root.get("height")) == ("480pt", "230pt")
    assert name in [text.text for text in root.iter(f"{SVG}text")]


def test_a_curve_is_a_vector_path_that_breaks_at_nan():
    root = ElementTree.fromstring(plot_svg(line_plot(), 480, 230))
    moves = max((path.get("d") for path in root.iter(f"{SVG}path")), key=len)
    assert (moves.count("M"), moves.count("L")) == (2, 80)


def by_typst(svg):
    source = b"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg))"
    fonts = {"font_paths": [resource("fonts")], "ignore_system_fonts": True}
    return Image.open(io.BytesIO(typst.compile(source, format="png", ppi=144, sys_inputs={"svg": svg}, **fonts)))


def by_qt(svg):
    image = QImage(960, 460, QImage.Format.Format_RGBA8888)
    with QPainter(image) as painter:
        QSvgRenderer(QByteArray(svg.encode())).render(painter)
    return Image.frombytes("RGBA", (960, 460), bytes(image.constBits()))


@pytest.mark.parametrize("number", range(len(STUDY_PLOTS) + 2))
def test_typst_and_qt_draw_the_same_picture(qapp, number):
    prepare_look()
    gripper = starter("gripper")
    plots = *STUDY_PLOTS, *(spec.build(gripper) for spec in gripper.mechanism.plots)
    svg = plot_svg(plots[number], 480, 230)
    # Coarsely, since the two smooth their edges differently.
    first, second = (np.asarray(draw(svg).convert("L").reduce(10), float) for draw in (by_typst, by_qt))
    assert np.ptp(first) > 60
    assert abs(first - second).max() < 40
