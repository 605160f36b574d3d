import numpy as np
import pytest

from ropedesk.base.errors import InputError
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.studies.design_map import MapView, cell_inputs, map_plot
from ropedesk.studies.optimizer import optimize, pose
from ropedesk.studies.orderable import orderable_values, takes_only_listed
from ropedesk.studies.ranges import Interval, passing_intervals
from ropedesk.studies.spans import Span
from ropedesk.studies.tolerance import study_tolerances
from tests.cases import starter

COUPLING = MECHANISMS["coupling"]
THREAD = Span(COUPLING.input("pin_diameter"), 5.5, 20.5)


def between(mechanism, key, low, high):
    values = orderable_values(MECHANISMS[mechanism].input(key))
    return values[(values >= low) & (values <= high)].tolist()


def test_sizes_come_from_the_catalogue_or_the_step():
    assert between("pin", "rope_diameter", 2, 5) == [2, 2.5, 3, 4, 5]
    assert between("pin", "rope_grade", 0, 1800) == [1370, 1570, 1770]
    assert between("pin", "pin_yield", 700, 1000) == [750, 800, 900, 940, 1000]  # not 785, 830 or 930: only typical
    assert between("clutch", "offset_angle", 22, 23) == [22, 22.5, 23]
    assert between("clutch", "outer_diameter", 998, 1020) == [998, 999, 1000, 1010, 1020]
    assert between("clutch", "speed", 30, 32) == [30, 31, 32]
    with displaying(units="us"):
        assert np.array(between("clutch", "outer_diameter", 101, 105)) / 25.4 == pytest.approx([4, 4.05, 4.1])


def test_only_a_couplings_pin_must_be_a_listed_size():
    assert takes_only_listed(starter("coupling"), THREAD.input)
    assert not takes_only_listed(starter("coupling"), COUPLING.input("rope_diameter"))
    assert not takes_only_listed(starter("pin"), MECHANISMS["pin"].input("pin_diameter"))


def test_a_range_a_map_and_an_optimization_step_through_the_threads():
    too_thin = starter("coupling", pin_diameter=8)
    assert passing_intervals(too_thin, "pin_diameter") == [Interval(10, 10)]
    assert optimize(too_thin, pose(COUPLING, [THREAD], "mass", False)).values == {"pin_diameter": 10}
    view = MapView(THREAD, Span(COUPLING.input("speed"), 400, 600))
    raster = map_plot(too_thin, view).raster
    assert raster.x[raster.passing.any(axis=0)].tolist() == [10, 12]  # M12 at the lower speeds
    assert cell_inputs(too_thin, view, 10, 480) == {"pin_diameter": 10, "speed": 480}


def test_such_a_thread_takes_no_tolerance():
    with pytest.raises(InputError, match="pin_diameter: A standard size takes no tolerance"):
        study_tolerances(starter("coupling"), {"pin_diameter": 0.1})
