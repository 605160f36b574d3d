"""The solids of seeded passing designs, judged by OpenCASCADE's own checks and by closed forms."""

import math
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from OCP.Bnd import Bnd_Box
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_IN

from ropedesk.exchange.cad.solids import build, location, volume
from ropedesk.exchange.cad.step import model
from ropedesk.figures.drawings.data import Circle
from ropedesk.figures.solids import Coil, Place, Prism, Solid, Turned
from ropedesk.mechanisms.parts import assembly_of
from tests.couplings import lone_parts, passing_couplings

DESIGNS = passing_couplings(1)
each_design = pytest.mark.parametrize("solution", DESIGNS, ids=lambda each: f"Ø{each.value('overall_diameter'):g}")


@cache
def modelled(solution):
    return model(assembly_of(solution).parts)


def corners(shape):
    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, box, True, False)  # of its mesh, if it has one
    return np.array([box.CornerMin().Coord(), box.CornerMax().Coord()])


def shared_volume(first, second):
    common = BRepAlgoAPI_Common(first, second)
    assert common.IsDone()
    return volume(common.Shape())


@cache
def placed(solution):
    """Each instance's key, place, shape and box. A spring stands in as the tube that holds it, which is stricter."""
    instances = []
    for part, shape, _ in modelled(solution):
        if isinstance(coil := part.solid.body, Coil):
            shape = build(Solid(Turned.tube(coil.mean - coil.wire, coil.mean + coil.wire, coil.length)))
        moved = [(place, shape.Moved(location(place))) for place in part.places]
        instances += [(part.key, place, each, corners(each)) for place, each in moved]
    return instances


def meet(first, second):
    return (np.minimum(first[1], second[1]) - np.maximum(first[0], second[0]) > 1e-4).all()


@each_design
def test_every_solid_is_valid_and_together_they_weigh_what_was_calculated(solution):
    assert [part.key for part, shape, _ in modelled(solution) if not BRepCheck_Analyzer(shape).IsValid()] == []
    assert sum(part.count * mass for part, _, mass in modelled(solution)) == pytest.approx(solution.value("mass"), 0.06)
    boxes = np.array([box for *_, box in placed(solution)])
    assert np.ptp(boxes[:, :, 0]) == pytest.approx(solution.value("overall_length"), abs=1e-3)


@each_design
def test_no_two_solids_overlap(solution):
    """The pins' stations are all alike, so the first and its neighbours stand for them."""
    first = next(place.at for key, place, *_ in placed(solution) if key == "driving-pin")
    reach = 1.5 * abs(first) * 2 * math.sin(math.pi / solution.number("rope_count"))
    near = [each for each in placed(solution) if abs(each[1].at - first) < reach or abs(each[1].at) < 0.7 * abs(first)]
    pairs = {}
    for a, b in combinations(near, 2):
        if meet(a[3], b[3]):
            pairs[a[0], b[0], round(a[1].x, 6), round(b[1].x, 6), round(abs(a[1].at - b[1].at), 6)] = a[2], b[2]
    assert {("driving-pin", "rope"), ("driving-half", "key"), ("driven-half", "bush")} <= {key[:2] for key in pairs}
    assert [key for key, shapes in pairs.items() if shared_volume(*shapes) > 1e-3] == []


@each_design
def test_each_driving_pin_has_a_free_path_out(solution):
    """The pin sweeps its own diameter from its head back, and its disc and nuts theirs behind the flange."""
    value, far = solution.value, -2 * solution.value("ejection_space")
    widest = max(value("disc_diameter"), value("nut_width") / math.cos(math.pi / 6))
    for pin in [place for key, place, *_ in placed(solution) if key == "driving-pin"]:
        for width, start in ((solution.number("pin_diameter"), pin.x), (widest, -value("flange_thickness"))):
            path = build(Solid(Prism(Circle(pin.at, width / 2), "x", far, start)))
            box = corners(path)
            # The rope has slid out by then, and what stands on the pin goes with it.
            others = [each for each in placed(solution) if each[0] != "rope" and abs(each[1].at - pin.at) > 1e-6]
            assert [key for key, _, shape, own in others if meet(box, own) and shared_volume(path, shape) > 1e-3] == []


def test_a_rope_turned_across_its_slot_is_seen_to_overlap():
    by_key = {part.key: (part.places[0], shape) for part, shape, _ in modelled(DESIGNS[0])}
    (at, pin), (_, rope) = by_key["driving-pin"], by_key["rope"]
    across = Place(DESIGNS[0].value("flange_gap") / 2, at.at, at.turn + 1)
    assert shared_volume(pin.Moved(location(at)), rope.Moved(location(across))) > 1


@pytest.mark.parametrize("solution", list(lone_parts(2)), ids=lambda each: each.mechanism.key)
def test_a_lone_part_is_one_valid_solid_of_its_own_size(solution):
    ((part, shape, mass),) = model(assembly_of(solution).parts)
    assert BRepCheck_Analyzer(shape).IsValid()
    if isinstance(coil := part.solid.body, Coil):
        # Grinding takes about a quarter of a turn from each end.
        turn = solution.value("spring_mass") / (coil.active + 2)
        assert 0.45 * turn < solution.value("spring_mass") - mass < 0.6 * turn
        length, width = solution.number("free_length"), coil.mean + coil.wire
    else:
        length, width = part.sizes["length"], solution.number("pin_diameter")
    # The box of a face's surface would take in what was ground off it.
    BRepMesh_IncrementalMesh(shape, width / 5000)
    assert np.ptp(corners(shape), axis=0) == pytest.approx([length, width, width], rel=1e-3)


def test_a_spring_is_right_handed_and_has_its_number_of_coils():
    spring = build(Solid(Coil(wire=2, mean=20, active=3, length=40)))

    def is_wire(turns, hand):
        # A closed turn, and then three of 12.3 mm.
        x, angle = 1.58 + (turns - 1) * 12.28, hand * math.tau * turns
        return BRepClass3d_SolidClassifier(spring, gp_Pnt(x, 10 * math.cos(angle), 10 * math.sin(angle)), 1e-6).State()

    assert [is_wire(turns, 1) == TopAbs_IN for turns in (1.2, 2.3, 3.8)] == [True] * 3
    assert [is_wire(turns, -1) == TopAbs_IN for turns in (1.2, 2.3, 3.8)] == [False] * 3
