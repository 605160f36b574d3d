from dataclasses import replace

import numpy as np
import pytest

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.studies.design_map import cell_inputs, default_view, map_plot
from ropedesk.studies.sections import map_section
from ropedesk.studies.settings import read_map
from tests.cases import each_mechanism, starter

CLUTCH = starter("clutch")


def view(**changes):
    settings = {"x": "offset_angle", "x_bounds": [10, 80], "y": "speed", "y_bounds": [100, "100 rad/s"]}
    return read_map(CLUTCH.mechanism, {**settings, **changes})


@each_mechanism
def test_the_default_map_shows_the_design_and_an_edge_of_the_passing_region(mechanism):
    solution = starter(mechanism.key)
    plot = map_plot(solution, default_view(solution))
    assert plot.raster.values.shape == (200, 200)
    assert 0 < plot.raster.passing.mean() < 1
    assert plot.x.low < plot.marker.x < plot.x.high
    assert plot.y.low < plot.marker.y[0] < plot.y.high


def test_each_cell_names_what_a_single_solution_finds():
    raster, seen = map_plot(CLUTCH, view()).raster, set()
    for row, column in np.random.default_rng(0).integers(200, size=(150, 2)):
        cell = CLUTCH.changed({"offset_angle": float(raster.x[column]), "speed": float(raster.y[row])})
        expected = "No valid design" if cell is None else str(cell.verdict.label)
        if cell and cell.verdict is not Verdict.PASS:
            expected += f": {(cell.failed_checks() or cell.failed_checks('refined'))[0].label}"
        assert str(raster.categories[int(raster.values[row, column])].name) == expected
        assert raster.passing[row, column] == (expected == "Pass")
        seen.add(expected)
    assert len(seen) == 5


def test_colouring_by_a_result_leaves_invalid_cells_blank():
    raster = map_plot(CLUTCH, view(result="impact_time", method="refined")).raster
    angle = 72 - 10 - CLUTCH.value("min_offset_angle")
    assert raster.values[0, 0] == pytest.approx(angle / (6 * 100) * 1000)
    assert np.isnan(raster.values[:, -1]).all()


def test_soaring_values_do_not_take_the_whole_colour_scale():
    pin = starter("pin")
    stress = replace(default_view(pin), result=pin.mechanism.result_by_key["equivalent_stress"], method="refined")
    plot = map_plot(pin, stress)
    assert 460 <= plot.raster.scale.high < 10_000 < np.nanmax(plot.raster.values)
    assert "above the scale" in map_section(stress, plot).paragraphs[0]


def test_a_count_has_a_cell_for_each_whole_number():
    assert map_plot(CLUTCH, view(y="rope_count", y_bounds=[0, 6.5])).raster.y.tolist() == [2, 3, 4, 5, 6]


def test_a_picked_cell_is_rounded_but_keeps_its_verdict():
    assert cell_inputs(CLUTCH, view(), 20.1234, 300.456) == {"offset_angle": 20.1, "speed": 300}
    assert cell_inputs(CLUTCH, view(), 18.6512, 300) == {"offset_angle": 18.65, "speed": 300}
    with pytest.raises(InputError, match="offset_angle"):
        cell_inputs(CLUTCH, view(), 79, 300)
