import math
from dataclasses import replace

import numpy as np
import pytest

from ropedesk.calc.declarations import Input, Range
from ropedesk.calc.display import displaying
from ropedesk.calc.units import DEG, MM, NEWTON, PERCENT, RPM
from ropedesk.figures.plots.data import Axis, Band, Curve, Drag, Limit, Marker, Plot, Points, Ranking, fitted_axis
from ropedesk.figures.plots.layout.raster import category_looks
from ropedesk.figures.plots.layout.scale import Scale, clipped
from ropedesk.figures.plots.layout.scene import lay_out
from ropedesk.figures.plots.marks import PAPER, Lines, Panel, Picture, Polygon, channels
from ropedesk.figures.plots.pointer import dragged_inputs, read_out
from ropedesk.figures.text import plain_text
from tests.figures.plots.checks import (
    FORCE,
    STUDY_PLOTS,
    captions,
    faults,
    histogram_plot,
    ink_box,
    line_plot,
    map_plot,
    ranking_plot,
    texts,
)


def scene_of(plot, baseline=None):
    return lay_out(plot, 580, 280, PAPER, baseline)


def readings(plot, x, y):
    scene = scene_of(plot)
    found = read_out(scene, *scene.frame.pixel(x, y)).readings
    return [(plain_text(name), value.replace("\N{NO-BREAK SPACE}", " ")) for name, value, _ in found]


def tick_labels(axis, length=100):
    return [plain_text(tick.label) for tick in Scale(axis, 0, length).ticks(22)]


def test_ticks_are_round_in_the_display_unit_and_use_its_decimal_mark():
    with displaying("uk", "us"):
        ticks = Scale(Axis("", MM, 0, 25.4), 0, 100).ticks(30)
    assert [plain_text(tick.label) for tick in ticks] == ["0", "0,5", "1"]
    assert [tick.pixel for tick in ticks] == pytest.approx([0, 50, 100])


@pytest.mark.parametrize(
    ("axis", "labels"),
    [
        (Axis("", DEG, -180, 180), ["−180", "−90", "0", "90", "180"]),
        (Axis("", low=1.5, high=3.5, whole=True), ["2", "3"]),
        (Axis("", MM, 20, 20.002), ["20", "20.0005", "20.001", "20.0015", "20.002"]),
        (Axis("", MM, 1, 1e4, log=True), ["1", "10", "100", "1000", "10000"]),
        (Axis("", MM, 0, 0), ["−1", "−0.5", "0", "0.5", "1"]),
    ],
)
def test_ticks(axis, labels):
    assert tick_labels(axis) == labels


@pytest.mark.parametrize("values", [[], [np.nan], [0.0], [-3.0], [1e-30, 2e-30], [-1e30, np.inf, 1e30]])
@pytest.mark.parametrize("zero", [True, False])
def test_a_fitted_axis_holds_every_finite_value(values, zero):
    axis = fitted_axis("", MM, np.array(values), zero=zero)
    assert axis.low < axis.high
    assert all(axis.low <= value <= axis.high for value in values if math.isfinite(value))


def test_a_curve_is_cut_exactly_where_it_leaves_the_frame():
    x, y = clipped(np.array([0.0, 1, 2]), np.array([0.0, 30, -10]), 0, 10)
    assert x == pytest.approx([0, 1 / 3, 1, 1.5, 1.75, 2])
    assert y == pytest.approx([0, 10, np.nan, 10, 0, np.nan], nan_ok=True)


def test_the_legend_names_every_part_and_says_what_cannot_be_seen():
    plot = line_plot(
        limits=(Limit("Most", 150), Limit("Breaks", 900)),
        bands=(Band("Too short", 0, 10),),
        marker=Marker(20, (40,)),
    )
    plot = replace(plot, curves=(*plot.curves, Curve("Push", np.arange(2.0), np.full(2, np.nan))))
    names = (
        "Pull",
        "Push: no value",
        "Most: 150 N",
        "Breaks: 900 N, off the scale",
        "Too short",
        "Baseline (faint lines)",
    )
    assert {*names, "This design: L = 20 mm", "Length L [mm]", "Force F [N]"} <= set(texts(scene_of(plot, plot)))


def test_a_baseline_of_other_quantities_is_left_out():
    assert len(scene_of(line_plot(), line_plot(y=Axis("Speed", RPM))).traces) == 1


def test_a_value_beyond_the_axis_is_an_arrowhead_and_not_a_dot():
    (mark,) = scene_of(line_plot(marker=Marker(20, (900, np.nan)))).over
    assert isinstance(mark, Polygon)


def test_a_speed_is_also_read_in_radians_per_second():
    plot = line_plot(y=Axis("Speed", RPM, 0, 200))
    assert {"Speed [rpm]", "[rad/s]", "20"} <= set(texts(scene_of(plot)))
    assert readings(plot, 75, 0)[1] == ("Pull", "150 rpm (15.71 rad/s)")


def test_the_read_out_gives_solved_points_and_no_number_in_a_gap():
    plot = line_plot(bands=(Band("Too short", 0, 25),))
    assert readings(plot, 20.3, 0) == [("Length", "20 mm"), ("Pull", "40 N"), ("Too short", "")]
    assert readings(plot, 50, 0) == [("Length", "50 mm"), ("Pull", "—")]


def test_polar_angles_start_straight_down_and_grow_toward_the_left():
    curve = Curve("Grip", np.array([0.0, 90]), np.array([200.0, 100]))
    scene = scene_of(Plot(Axis("Direction", DEG, -180, 180), FORCE, (curve,), polar=True))
    box, (x, y) = scene.frame.box, scene.frame.place(*scene.traces[0][1:3])
    assert (x[0], y[0]) == pytest.approx((box.centre[0], box.bottom))
    assert (x[1], y[1]) == pytest.approx((box.left + box.width / 4, box.centre[1]))
    assert scene.frame.value(x[1], y[1]) == pytest.approx((90, 100))


def dragged_to(x, allowed, points=(), **limits):
    declared = Input(key="length", label="", help="", group="", unit=MM, range=allowed)
    scene = scene_of(line_plot(marker=Marker(20, (40,), Drag(declared, **limits)), points=points))
    return dragged_inputs(scene, scene.frame.x.pixel(x), 100)["length"]


def test_a_drag_gives_a_round_value_within_the_range():
    assert dragged_to(33.43, Range()) == 33.4
    assert dragged_to(33.43, Range(1, 99, whole=True)) == 33
    assert dragged_to(-20, Range(low_open=True)) == 0.2
    assert dragged_to(90, Range(0, 80)) == 80
    assert dragged_to(90, Range(), high=71.9999) == 71.8
    assert dragged_to(33.43, Range(), (Points("", np.array([33.05]), np.zeros(1)),)) == 33.05
    with displaying(units="us"):
        assert dragged_to(33.43, Range()) == pytest.approx(1.32 * 25.4, rel=1e-12)


@pytest.mark.parametrize("plot", STUDY_PLOTS)
@pytest.mark.parametrize("size", [(580, 500), (580, 190), (343, 271)])
def test_maps_histograms_and_rankings_are_readable(plot, size):
    with displaying("uk", "us"):
        assert not faults(lay_out(plot, *size, PAPER))


def test_a_ranking_shows_which_bars_are_past_its_limit():
    ranking = Ranking(("Endless", "By a hair", "Near", "Far"), np.array([np.inf, 100.02, 98, 30]))
    plot = Plot(Axis("Share", PERCENT, 0, 150), ranking=ranking, limits=(Limit("", 100, "x"),))
    scene = scene_of(plot)
    bars = [mark for mark in scene.backdrop if isinstance(mark, Panel) and mark.fill]
    assert [bar.fill == PAPER.faint(PAPER.tone("bad"), 0.6) for bar in bars] == [True, True, False, False]
    assert bars[0].box.right == scene.frame.box.right
    assert texts(scene)[:4] == ["fails", "100.02 %", "98 %", "30 %"]
    assert not any(ink_box(text).left < scene.frame.x.pixel(100) < ink_box(text).right for text in captions(scene)[:4])


def test_a_map_shows_each_cell_in_its_place_and_outlines_what_passes():
    scene = scene_of(map_plot(by_category=True))
    looks = category_looks(scene.plot.raster, PAPER)
    picture = next(mark for mark in scene.backdrop if isinstance(mark, Picture))
    corners = picture.pixels[-1, 0], picture.pixels[-1, -1], picture.pixels[0, 0]
    assert [bytes(corner) for corner in corners] == [channels(look.fill) for look in looks]
    assert len({look.directions for look in looks}) == len(looks)
    outline = next(mark for mark in scene.backdrop if isinstance(mark, Lines) and mark.pen.width == 2)
    (x, y), box = scene.frame.pixel(50, 100), scene.frame.box
    assert np.array(outline.segments) == pytest.approx(np.array([[box.left, y, x, y], [x, y, x, box.bottom]]), abs=1.6)


def test_a_colour_bar_is_pointed_only_where_values_run_past_it():
    plot = map_plot()
    narrow = replace(plot, raster=replace(plot.raster, scale=Axis("Sum", NEWTON, 0, 200)))
    assert [sum(isinstance(mark, Polygon) for mark in scene_of(each).backdrop) for each in (plot, narrow)] == [0, 1]


def test_read_outs_of_the_studies():
    _, _, speed, verdict = readings(map_plot(), 10.25, 20.5)
    assert (speed, verdict) == (("Speed", "30.75 rpm (3.22 rad/s)"), ("Passes", ""))
    assert readings(map_plot(), 10, 195)[2:] == [("Speed", "—"), ("Does not pass", "")]
    assert readings(map_plot(by_category=True), 80, 20)[2] == ("Too long", "")
    assert readings(histogram_plot(), 45, 0) == [("From", "40 mm"), ("To", "60 mm"), ("Share", "40 %")]
    assert readings(ranking_plot(), 50, 0.9) == [("Offset", "75 %")]
