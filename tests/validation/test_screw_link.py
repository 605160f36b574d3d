"""The link as a column and a shaft, against published figures and a model of beam elements."""

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from tests.cases import starter
from tests.validation import beams
from tests.validation.agreement import Agreement

KIP = 4448.222


@pytest.mark.parametrize(("root", "length"), [(9.5, 1500), (12, 400)])
def test_the_speed_allowed_between_supports_is_thks(root, length):
    """THK allows 9.7·10⁷·d₃/L² rpm, a figure of two digits."""
    drive = starter("screw_drive", root_diameter=root, free_length=length)
    assert drive.value("link_speed") / drive.chosen.usage["whip"] == approx(9.7e7 * root / length**2, rel=6e-3)


def test_a_textbook_bar_buckles_at_30_kip_by_johnson():
    """The textbook's steel has 207 GPa and ours 210, which adds 0.8 %. Euler's formula would give 34 kip."""
    bar = {"link_diameter": 32, "root_diameter": "1.096 in", "free_length": "25 in", "link_yield": "48 ksi"}
    assert starter("screw_drive", **bar).value("buckling_load") == approx(30 * KIP, rel=0.01)


def lowest_mode(against, far_end, count=20):
    """Of a beam of unit length: clamped by the rollers if its far end is free, else on two supports."""
    matrices = np.zeros((2, 2 * count + 2, 2 * count + 2))
    for start in range(0, 2 * count, 2):
        matrices[:, start : start + 4, start : start + 4] += beams.bending(1 / count), against(1 / count)
    held = (0, 1) if far_end == "free" else (0, 2 * count)
    return eigh(*np.delete(np.delete(matrices, held, 1), held, 2), eigvals_only=True)[0]


@pytest.mark.parametrize("far_end", ["supported", "free"])
def test_buckling_and_whip_agree_with_beam_elements(far_end):
    agreement = Agreement(f"link, far end {far_end}, against beam elements")
    drive = starter("screw_drive", root_diameter=10, free_length=1000, far_end=far_end)
    rigidity, mass = 210e9 * np.pi * 0.01**4 / 64, 7850 * np.pi * 0.01**2 / 4
    whip = np.sqrt(lowest_mode(beams.inertia, far_end) * rigidity / mass) * 30 / np.pi
    buckling = lowest_mode(beams.compression, far_end) * rigidity
    agreement.check("whip_speed", drive.value("whip_speed"), whip, 1e-5)
    agreement.check("buckling_load", drive.value("buckling_load"), buckling, 1e-5)
    agreement.report(1)
