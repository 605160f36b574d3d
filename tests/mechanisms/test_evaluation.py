"""`ropedesk.evaluate`, as a script uses it."""

import pickle
import subprocess
import sys

import numpy as np
import pytest

import ropedesk

GRIPPER = {"part_mass": 10, "acceleration": 5, "friction": 0.15, "prism_angle": 90}


def gripper(**changes):
    return ropedesk.evaluate("gripper", **{**GRIPPER, **changes})


def test_scalars_give_plain_numbers():
    answer = gripper()
    assert answer.pop("passed") is True
    assert all(isinstance(value, float) for value in answer.values())


def test_inputs_broadcast_and_every_result_has_the_whole_shape():
    answer = gripper(part_mass=[[1], [2], [3]], prism_angle=(60, 90))
    assert {value.shape for value in answer.values()} == {(3, 2)}
    assert answer["weight"] == pytest.approx(9.81 * np.array([[1, 1], [2, 2], [3, 3]]))
    assert answer["passed"].dtype == bool


def test_every_chunk_lands_in_its_place():
    mass = np.arange(1, 50_001).reshape(250, 200).T
    assert np.allclose(gripper(part_mass=mass)["weight"], 9.81 * mass)


@pytest.mark.parametrize("shape", [(0,), (3, 0)])
def test_empty_arrays_give_empty_answers(shape):
    assert {value.shape for value in gripper(prism_angle=np.empty(shape)).values()} == {shape}


@pytest.mark.parametrize("mass", ["10 kg", "10000 g", np.float32(10), np.int64(10), np.array(10.0)])
def test_forms_of_one_number(mass):
    assert gripper(part_mass=mass)["weight"] == pytest.approx(98.1)


def test_an_invalid_point_is_nan_and_does_not_pass():
    angles = np.ma.array([90, 29, np.nan, np.inf, 170, 90], mask=[0, 0, 0, 0, 0, 1])
    answer = gripper(prism_angle=angles, vertex_offset=10, jaw_width=30, part_diameter=80, part_wall=5)
    assert answer.pop("passed").tolist() == [True] + [False] * 5
    assert all(np.isnan(value).tolist() == [False] + [True] * 5 for value in answer.values())


def test_passed_is_that_methods_checks():
    pin = {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 460, "pin_diameter": [16, 20, 30]}
    assert ropedesk.evaluate("pin", **pin)["passed"].tolist() == [False, True, True]
    assert ropedesk.evaluate("pin", "refined", **pin)["passed"].tolist() == [False, False, True]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"prism_angle": 29}, "prism_angle: .*from 30° to 170°"),
        ({"prism_angle": float("nan")}, "prism_angle"),
        ({"prism_angle": None}, "prism_angle: .*required"),
        ({"prism_angle": "90 mm"}, "prism_angle"),
        ({"prism_angle": 90 + 1j}, "prism_angle"),
        ({"prism_angle": 10**400}, "prism_angle"),
        ({"prism_angle": ["wide"]}, "prism_angle"),
        ({"prism_angle": [[60], [70, 80]]}, "prism_angle"),
        ({"prism_angle": [True, False]}, "prism_angle"),
        ({"prism_angel": 90}, "prism_angel: .*prism_angle"),
        ({"prism_angel": [90]}, "prism_angel: .*prism_angle"),
        ({"method": "exact"}, "method: .*published, refined"),
        ({"part_mass": [1, 2], "prism_angle": [60, 70, 80]}, "prism_angle: .*shape"),
        ({"part_mass": [1, 2], "friction": 2}, "friction"),
        ({"part_mass": [1, 2], "vertex_offset": 50}, "vertex_offset"),
        ({"friction": 1e-320, "axial_acceleration": 1}, "friction"),
    ],
)
def test_an_error_names_the_input(changes, message):
    with pytest.raises(ValueError, match=message) as raised:
        gripper(**changes)
    assert pickle.loads(pickle.dumps(raised.value)).key == raised.value.key, "as from a worker process"


def test_an_unknown_mechanism_and_an_array_of_choices_are_errors():
    with pytest.raises(ValueError, match="gripper"):
        ropedesk.evaluate("griper")
    with pytest.raises(ValueError, match="torsion_relieved"):
        ropedesk.evaluate("pin", rope_diameter=6, rope_grade=1770, pin_yield=460, torsion_relieved=[True, False])


def test_inputs_are_neither_changed_nor_handed_back():
    angles = np.array([0.0, 45, 400])
    angles.flags.writeable = False
    answer = gripper(inertia_angle=angles, safety_factor=np.broadcast_to(2.0, 3))
    assert not any(np.shares_memory(angles, value) for value in answer.values())


def test_a_callers_strict_floating_point_mode_does_no_harm():
    with np.errstate(all="raise"):
        assert gripper(friction=[0, 0.1], axial_acceleration=[0, 1])["passed"].all()


def test_importing_and_solving_load_nothing_heavy():
    script = (
        "import sys, ropedesk; ropedesk.evaluate('pin', 'refined', rope_diameter=6, rope_grade=1770, pin_yield=460);"
        "print(*{name.partition('.')[0] for name in sys.modules})"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "numpy" in loaded
    assert not loaded & {"PySide6", "pyqtgraph", "scipy", "typst", "ezdxf", "tomlkit", "rich", "xlsxwriter"}
