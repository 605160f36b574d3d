"""The pin's refined section and stresses against the finite elements of sectionproperties."""

import math
import random

import numpy as np
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon

from ropedesk.calc.numeric import num
from ropedesk.mechanisms.pin.torsion import torsion_factors
from tests.cases import starter
from tests.designs import SCALE
from tests.validation.agreement import Agreement
from tests.validation.oracles.pin import torsion

CHORDS = 80
SHAPE = 1e-3  # a polygon of 80 chords is this much smaller than the segment
STRESS = 5e-3  # the error of a peak stress at the edge of so coarse a mesh


def meshed_segment(d, d_r):
    """The segment above the slot's floor, with the pin's axis at the origin."""
    angles = np.linspace(-1, 1, CHORDS + 1) * math.acos(d_r / d)
    arc = [(d / 2 * math.sin(angle), d / 2 * math.cos(angle)) for angle in angles]
    floor = [(x, d_r / 2) for x in np.linspace(arc[-1][0], arc[0][0], 41)[1:-1]]
    outline = Polygon(arc + floor)
    section = Section(Geometry(outline).create_mesh(mesh_sizes=outline.area / 100))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def test_section_and_stresses():
    rng, agreement, count = random.Random(1), Agreement("pin against sectionproperties"), 4 * SCALE
    governing = set()
    for number in range(count):
        d_r = rng.uniform(2, 30)
        d = d_r * 1.2 * 6 ** ((number + rng.random()) / count)
        section = meshed_segment(d, d_r)
        for relieved in (False, True):
            options = {"thread_friction": rng.uniform(0, 0.5), "bending_share": rng.uniform(0.25, 1)}
            pin = starter("pin", "refined", rope_diameter=d_r, pin_diameter=d, torsion_relieved=relieved, **options)
            F, y_c = pin.value("clamp_force"), section.get_c()[1]
            # The pull acts on the pin's axis, below the centroid, so it stretches the floor.
            moment = -options["bending_share"] * F * y_c
            torque = 0 if relieved else 1000 * pin.value("thread_torque")
            stress = section.calculate_stress(n=F, mxx=moment, mzz=torque).get_stress()[0]
            for key, theirs, tolerance in (
                ("area", section.get_area(), SHAPE),
                ("centroid", y_c, SHAPE),
                ("centroid_moment", section.get_ic()[0], SHAPE),
                ("tensile_stress", stress["sig_zz_n"].max(), SHAPE),
                ("bending_stress", stress["sig_zz_mxx"].max(), SHAPE),
                ("torsional_stress", stress["sig_zxy_mzz"].max(), STRESS),
                ("equivalent_stress", stress["sig_vm"].max(), STRESS),
            ):
                agreement.check(key, pin.value(key), theirs, tolerance, design=pin.given)
            governing.add(pin.value("crown_stress") > pin.value("floor_stress"))
    assert governing == {True, False}, "both the floor and the crown should govern somewhere"
    agreement.report(2 * count)


def test_torsion_fit_follows_the_integrals():
    agreement, cosines = Agreement("torsion fit against quadrature"), np.linspace(0, 1 / 1.2, 100)
    for c in cosines:
        fitted = torsion_factors(num(c), np.sqrt(1 - c**2))
        for name, ours, exact in zip(("floor", "crown"), fitted, torsion(math.acos(c))[1:], strict=True):
            agreement.check(name, ours, exact, 1e-7)
    agreement.report(len(cosines))
