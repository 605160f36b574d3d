"""The coupling's geometric checks against brute force: every part is placed by coordinates, and every pair measured."""

import cmath
import math
from itertools import combinations

import numpy as np
import pytest

from tests.designs import SCALE
from tests.passing_couplings import passing_couplings
from tests.validation.agreement import Agreement

POINTS = 2001  # along a rope


class Layout:
    """In mm. A point across the shafts is a complex number; along them, the driving face is 0 and its back negative."""

    def __init__(self, solution):
        self.x = x = solution.inputs | solution.chosen.values
        circles = x["outer_diameter"], x["inner_diameter"]
        driving, driven = circles if x["driving_half"] == "outer" else circles[::-1]
        turns = np.exp(2j * np.pi * np.arange(x["rope_count"]) / x["rope_count"])
        self.pins = {"driving": cmath.rect(driving / 2, math.radians(x["offset_angle"])) * turns}
        self.pins["driven"] = driven / 2 * turns
        self.ropes = np.linspace(*self.pins.values(), POINTS).T
        socket = 1.5 * x["nut_width"]
        self.behind = {"driving": max(x["mean_diameter"] + x["wire_diameter"], socket), "driven": socket}

    def gaps(self):
        """The least clear distance between each two kinds of part."""
        x, sleeves = self.x, np.concatenate([*self.pins.values()])
        count, sleeve, rope, ring = len(self.ropes), x["sleeve_diameter"], x["rope_diameter"], x["pilot_diameter"] + 12
        to_others = [abs(self.ropes[n][:, None] - np.delete(sleeves, [n, n + count])).min() for n in range(count)]
        coarse = self.ropes[:, ::20]
        gaps = {
            "sleeves": min(abs(a - b) for a, b in combinations(sleeves, 2)) - sleeve,
            "rope to sleeve": min(to_others) - (sleeve + rope) / 2,
            "ropes": min(abs(coarse[0][:, None] - other).min() for other in coarse[1:]) - rope,
            "ring to sleeve": abs(sleeves).min() - (sleeve + ring) / 2,
            "ring to rope": abs(self.ropes).min() - (rope + ring) / 2,
        }
        for half, pins in self.pins.items():
            room = self.behind[half]
            gaps[f"{half} neighbours"] = min(abs(a - b) for a, b in combinations(pins, 2)) - room
            gaps[f"{half} hub"] = abs(pins).min() - (room + x[f"{half}_hub_diameter"]) / 2
            gaps[f"{half} rim"] = (x[f"{half}_flange_diameter"] - max(room, sleeve)) / 2 - abs(pins).max()
        return gaps

    def ring_to_sliding_rope(self):
        """The least gap while the driving half turns on, until the rope is out."""
        start, held = self.pins["driving"][0], self.pins["driven"][0]
        moved = start * np.exp(1j * np.linspace(0, math.tau / len(self.ropes), 400))
        moved = moved[abs(moved - held) <= abs(start - held) + self.x["sleeve_diameter"]]
        nearest = abs(np.linspace(moved, held, 200)).min()
        return nearest - (self.x["rope_diameter"] + self.x["pilot_diameter"] + 12) / 2


def test_no_two_parts_of_a_passing_design_touch():
    agreement, solutions = Agreement("coupling against measured distances"), passing_couplings(60 * SCALE)
    for solution in solutions:
        layout = Layout(solution)
        gaps, x = layout.gaps(), layout.x
        assert gaps.pop("sleeves") > 0 and gaps.pop("ropes") > 0, solution.given
        agreement.check("rope_gap", x["rope_gap"], gaps["rope to sleeve"], 1e-5, x["outer_diameter"], solution.given)
        assert gaps.pop("rope to sleeve") >= 1
        assert min(gaps.values()) >= 2 - 1e-6, (gaps, solution.given)
        assert layout.ring_to_sliding_rope() > 0, solution.given
    agreement.report(len(solutions))


def test_the_parts_stack_up_along_the_shafts():
    for solution in passing_couplings(60 * SCALE):
        x = Layout(solution).x
        gap, sleeve, flange = x["flange_gap"], x["sleeve_length"], x["flange_thickness"]
        assert sleeve - x["head_length"] == pytest.approx(gap / 2), "both pins' slots lie in the middle plane"
        tail, other_tail = sleeve - x["driving_pin_length"], gap - sleeve + x["driven_pin_length"]
        ends = tail, -x["driving_hub_length"], other_tail, gap + x["driven_hub_length"]
        assert max(ends) - min(ends) == pytest.approx(x["overall_length"])
        nut_on_free_spring = -flange - x["free_length"] - x["disc_thickness"] - x["nut_height"]
        assert tail <= nut_on_free_spring + 1e-6
        assert gap + flange + x["washer_thickness"] + x["nut_height"] + x["thin_nut_height"] < other_tail
        lock_nut = nut_on_free_spring + x["least_deflection"] - x["thin_nut_height"]
        assert (lock_nut < tail) == any(note.code == "short_thread" for note in solution.notes)
        if x["free_space"]:
            obstacle = -x["hub_overhang"] - x["free_space"]
            assert obstacle <= min(-flange - x["driving_pin_length"], -x["driving_hub_length"]) + 1e-6
            assert x["hub_overhang"] + x["driving_key_length"] < x["driving_hub_length"]


CHECKS_OF_GAPS = {
    "sleeves": "assembly",
    "rope to sleeve": "rope_clearance",
    **dict.fromkeys(("ring to sleeve", "ring to rope"), "pilot_room"),
    **dict.fromkeys(("driving neighbours", "driven neighbours"), "neighbours_fit"),
    **dict.fromkeys(("driving hub", "driven hub"), "hub_room"),
}


def test_parts_that_are_made_to_overlap_fail_their_own_check():
    rng, caught = np.random.default_rng(3), set()
    for solution in passing_couplings(60 * SCALE):
        shrink, count = rng.uniform(0.15, 0.8), int(rng.integers(3, 13))
        changes = {key: shrink * solution.number(key) for key in ("outer_diameter", "inner_diameter")}
        if crowded := solution.changed(changes | {"rope_count": count, "offset_angle": rng.uniform(1, 360 / count)}):
            for pair, gap in Layout(crowded).gaps().items():
                if gap < 0 and pair in CHECKS_OF_GAPS:
                    assert not crowded.chosen.checks[CHECKS_OF_GAPS[pair]], (pair, crowded.given)
                    caught.add(pair)
    assert caught == set(CHECKS_OF_GAPS)
