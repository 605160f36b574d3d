"""Each mechanism's plots, against the papers' figures and closed forms, and over random designs."""

import math
from dataclasses import replace

import numpy as np
import pytest

from ropedesk.calc.display import displaying
from ropedesk.figures.plots.data import Limit
from ropedesk.figures.plots.layout.scene import curve_name, lay_out
from ropedesk.figures.plots.marks import PAPER
from ropedesk.figures.plots.pointer import dragged_inputs, read_out
from ropedesk.figures.text import plain_text
from tests.cases import each_mechanism, starter
from tests.drawing_designs import scattered_designs
from tests.figures.plots.checks import captions, faults, ink_box, line_plot, texts

SIZES = (580, 280), (580, 190), (343, 271)  # the overview, one of a stack, and half the width of a report


def plot_of(mechanism, key, method=None, **changes):
    solution = starter(mechanism, method, **changes)
    return next(spec for spec in solution.mechanism.plots if spec.key == key).build(solution)


def curve(plot, name):
    (found,) = (each for each in plot.curves if plain_text(curve_name(each)) == name)
    return found


def at(plot, name, x):
    return np.interp(x, curve(plot, name).x, curve(plot, name).y)


def falls_to(plot, name, level):
    """The last x at which a curve comes down to a level."""
    found = curve(plot, name)
    last = np.flatnonzero(found.y >= level)[-1]
    return np.interp(level, found.y[[last + 1, last]], found.x[[last + 1, last]])


@pytest.mark.parametrize("grade", [500, 1770, 3000])
@pytest.mark.parametrize(
    ("case", "ratios"),
    [
        ("f = 0.15", [2.207, 2.672, 3.032, 3.338, 3.608]),
        ("f = 0.05", [2.044, 2.458, 2.783, 3.059, 3.303]),
        ("Torsion relieved", [1.718, 2.101, 2.400, 2.654, 2.878]),
    ],
)
def test_pin_ratio_is_the_papers_figure_3_whatever_the_rope(case, ratios, grade):
    plot = plot_of("pin", "ratio", rope_grade=grade)
    assert at(plot, f"{case} · Published", [1, 2, 3, 4, 5]) == pytest.approx(ratios, abs=6e-4)


def test_pin_stress_crosses_the_allowable_stress_just_below_each_methods_thread():
    plot = plot_of("pin", "stress", pin_yield=920, safety_factor=2)
    assert plot.limits[0].value == 460
    assert 18 < falls_to(plot, "Published", 460) <= 20
    assert 27 < falls_to(plot, "Refined", 460) <= 30
    assert {"M20", "M30"} <= set(texts(lay_out(plot, 580, 280, PAPER)))


def test_published_pin_diameter_is_the_papers_ratio_times_the_rope():
    plot = plot_of("pin", "diameter", rope_grade=2160, pin_yield=500, pin_diameter=8)
    assert at(plot, "Published", [2, 10]) == pytest.approx([2 * 3.43, 10 * 3.43], rel=2e-3)


def test_clutch_plots_meet_the_speed_at_the_prototypes_largest_offsets():
    speeds = plot_of("clutch", "speed", spring_mass=0)
    limit = speeds.limits[0].value
    assert limit == pytest.approx(50 * 30 / math.pi)
    assert falls_to(speeds, "Outer half drives · Published", limit) == pytest.approx(31.58, abs=0.01)
    assert falls_to(speeds, "Inner half drives · Published", limit) == pytest.approx(26.00, abs=0.01)
    assert falls_to(speeds, "Outer half drives · Refined", limit) == pytest.approx(22.66, abs=0.01)
    times = plot_of("clutch", "time", spring_mass=0)
    for method, offset in ("Published", 31.58), ("Refined", 22.66):
        impact = 1e3 * math.radians(72 - offset - 18.652) / 50
        assert at(times, "Time to impact", offset) == pytest.approx(impact, rel=1e-4)
        assert at(times, f"Withdrawal + ejection · {method}", offset) == pytest.approx(impact, rel=1e-3)


@pytest.mark.parametrize("key", ["speed", "time"])
@pytest.mark.parametrize(
    ("changes", "edges"),
    [
        ({}, [0, 18.652, 72 - 18.652, 72]),
        ({"rope_count": 12}, [0, 30]),
        ({"outer_diameter": 200}, []),
        ({"outer_diameter": 200, "rope_count": 20, "offset_angle": 9}, [0, 18]),
    ],
)
def test_clutch_shades_the_offsets_that_cannot_be_assembled(key, changes, edges):
    bands = plot_of("clutch", key, **changes).bands
    assert [edge for band in bands for edge in (band.low, band.high)] == pytest.approx(edges, abs=1e-3)


def test_published_limit_speed_grows_as_the_root_of_the_spring_rate():
    plot = plot_of("clutch", "rate", guide_friction=0)
    assert at(plot, "Published", 80) == pytest.approx(2 * at(plot, "Published", 20))


def test_a_clutch_with_no_limit_speed_says_why():
    plot = plot_of("clutch", "rate", outer_diameter=200)
    assert "sleeves pass each other" in " ".join(texts(lay_out(plot, 580, 280, PAPER)))


def test_a_gripper_at_rest_shares_the_weight_between_its_lower_faces():
    resting = {"acceleration": 0, "friction": 0, "vertex_offset": 0}
    for method in "Published", "Refined":
        name = f"P_2 lower left · {method}"
        assert at(plot_of("gripper", "prism", **resting), name, 120) == pytest.approx(98.1)
        assert at(plot_of("gripper", "tilt", **resting), name, 15) == pytest.approx(98.1)
        assert at(plot_of("gripper", "direction", **resting), name, -70) == pytest.approx(98.1 / math.sqrt(2))
    assert [(band.low, band.high) for band in plot_of("gripper", "prism").bands] == [(60, 90)]


def test_gripping_force_around_the_circle_is_weight_and_inertia_on_frictionless_square_jaws():
    plot = plot_of("gripper", "polar", friction=0, vertex_offset=0)
    assert plot.polar
    assert at(plot, "Published", [0, 90, -90, 180]) == pytest.approx([148.1, 148.1, 148.1, 48.1])
    assert at(plot, "Refined", 90) == pytest.approx(98.1)
    assert plot.limits[0].value == 400 / 2


def test_a_tilt_that_the_jaws_sizes_set_is_plotted_but_not_dragged():
    plot = plot_of("gripper", "tilt", vertex_offset=None, part_diameter=55, nominal_diameter=50, arm_length=80)
    assert plot.marker.drag is None
    assert all(np.isfinite(each.y).all() for each in plot.curves)


def test_screw_drive_plots_follow_the_papers_formulas():
    grip = math.cos(math.radians(50)) * 0.12 * 6  # traction per unit of press force, in a rectangular groove
    torque = plot_of("screw_drive", "torque", groove_profile="rectangular", safety_factor=2)
    assert at(torque, "Published", 700) == pytest.approx(700 * grip * 0.006)
    assert [limit.value for limit in torque.limits] == pytest.approx([2 * 40 * 0.006])

    traction = plot_of("screw_drive", "traction")
    lead = math.atan(2 / (12 * math.pi))
    for profile, wedge in ("Rectangular", 1), ("Round", 2), ("Trapezoidal", 2), ("Triangular", 2 / math.cos(lead)):
        assert at(traction, f"{profile} · Published", 30) == pytest.approx(500 * grip * wedge)

    thrust = plot_of("screw_drive", "thrust", groove_profile="rectangular")
    slope = math.tan(lead + math.atan(0.12))
    assert at(thrust, "Published", 0.2) == pytest.approx(500 * grip / slope)
    assert at(thrust, "Refined", 0) - at(thrust, "Refined", 0.12) == pytest.approx(0.12 / 0.006 / slope)


def test_an_axial_load_gives_each_method_its_own_demand():
    published, refined = plot_of("screw_drive", "traction", groove_profile="rectangular", axial_load=100).limits
    slope = math.tan(math.atan(2 / (12 * math.pi)) + math.atan(0.12))
    assert (published.value, refined.value) == pytest.approx((40, 40 + 100 * slope))
    assert published.dash != refined.dash


def test_spring_force_runs_from_the_free_to_the_solid_length():
    textbook = {"wire_diameter": 11, "mean_diameter": 55, "active_coils": 5, "shear_modulus": 81370}
    plot = plot_of("spring", "force", **textbook, free_length=120, deflection=20)
    assert at(plot, "Spring force", [120, 90]) == pytest.approx([0, 30 * 179.014], rel=1e-5)
    working, solid = ((points.x[0], points.y[0]) for points in plot.points)
    assert (*working, *solid) == pytest.approx((100, 20 * 179.014, 77, 43 * 179.014), rel=1e-5)


@pytest.mark.parametrize("width", range(300, 700, 50))
def test_a_threads_name_stands_at_its_own_size(width):
    scene = lay_out(plot_of("pin", "stress"), width, 271, PAPER)
    named = [(text, mark) for text, mark in zip(texts(scene), captions(scene), strict=True) if text[0] == "M"]
    assert len(named) > 3
    for text, mark in named:
        assert scene.frame.x.value(ink_box(mark).centre[0]) == pytest.approx(float(text[1:]))


def test_a_long_read_out_fits_a_low_plot():
    scene = lay_out(plot_of("gripper", "prism"), 580, 125, PAPER)
    shown = replace(scene, backdrop=[], under=[], over=read_out(scene, *scene.frame.box.centre).marks)
    assert len(texts(shown)) > 16
    assert not faults(shown)


def test_a_legend_that_shrinks_during_a_drag_leaves_the_frame_in_place():
    long_name = Limit("A limit whose name fills the legend's first row on its own, with nothing beside it at all", 9)
    held = lay_out(line_plot(limits=(long_name, replace(long_name, name="Another"))), 580, 280, PAPER)
    assert lay_out(line_plot(), 580, 280, PAPER).frame.box != held.frame.box
    assert lay_out(line_plot(), 580, 280, PAPER, held=held).frame.box == held.frame.box


@each_mechanism
def test_text_half_as_long_again_still_fits(mechanism, monkeypatch):
    monkeypatch.setattr("ropedesk.base.i18n.translate", lambda text: text + " " + "о" * min(len(text) // 2, 14))
    for spec in mechanism.plots:
        for size in SIZES:
            assert not faults(lay_out(spec.build(starter(mechanism.key)), *size, PAPER)), (spec.key, size)


@each_mechanism
@pytest.mark.parametrize("decades", [0.5, 11])
def test_any_valid_design_gives_readable_plots_and_valid_drags(mechanism, decades):
    for number, solution in enumerate(scattered_designs(mechanism, 24, decades)):
        for spec in mechanism.plots:
            with displaying(*(("en", "si"), ("uk", "us"))[number % 2]):
                plot = spec.build(solution)
                scene = lay_out(plot, *SIZES[number % 3], PAPER)
                where = spec.key, solution.given
                assert not faults(scene), where
                curved = any(np.isfinite(trace.y).sum() > 1 for trace in scene.traces)
                assert plot.remark or plot.ranking or curved, where
                unsettable = spec.key == "setting" and solution.chosen.results["set_length"] is None
                assert plot.ranking or (plot.marker is None if unsettable else _dots_lie_on_curves(plot)), where
                box = scene.frame.box
                assert read_out(scene, *box.centre).readings, where
                for x in box.left - 50, box.right + 50:
                    assert solution.changed(dragged_inputs(scene, x, box.top)), where


def _dots_lie_on_curves(plot):
    marker = plot.marker
    return plot.x.low <= marker.x <= plot.x.high and all(
        any(np.isclose(np.interp(x, each.x, each.y), y, atol=1e-9 * plot.y.high) for each in plot.curves)
        for x, y in zip(marker.dots_x or [marker.x] * len(marker.y), marker.y, strict=True)
        if math.isfinite(y)
    )


@each_mechanism
def test_a_drag_brings_the_marker_to_the_pointer(mechanism):
    solution = starter(mechanism.key)
    plots = {spec: plot for spec in mechanism.plots if (plot := spec.build(solution)).marker and plot.marker.drag}
    assert plots
    for spec, plot in plots.items():
        scene = lay_out(plot, 580, 280, PAPER)
        x, y = scene.frame.pixel(0.9 * scene.plot.marker.x, scene.plot.y.high)
        moved = spec.build(solution.changed(dragged_inputs(scene, x, y))).marker
        assert scene.frame.pixel(moved.x, scene.plot.y.high) == pytest.approx((x, y), abs=3.5), spec.key
