"""The stresses in the gripped part: a tube against a frame model, and first yield against Flamant's line load."""

import numpy as np
import pytest
from scipy.integrate import quad

from tests.cases import starter
from tests.validation.agreement import Agreement
from tests.validation.beams import bending


def ring_forces(theta, radius, wall):
    """The greatest moment and axial force in a ring of straight members, a unit wide, under four unit radial loads."""
    loaded = np.array([theta, np.pi - theta, np.pi + theta, 2 * np.pi - theta, 2 * np.pi + theta])
    per_arc = 30
    angles = np.linspace(loaded[:-1], loaded[1:], per_arc, endpoint=False, axis=1).ravel()
    nodes, size = radius * np.exp(1j * angles), 3 * len(angles)
    stiffness, members = np.zeros((size, size)), []
    for number, chord in enumerate(np.roll(nodes, -1) - nodes):
        length, local = abs(chord), np.zeros((6, 6))
        local[np.ix_((0, 3), (0, 3))] = wall / length * np.array([(1, -1), (-1, 1)])
        local[np.ix_((1, 2, 4, 5), (1, 2, 4, 5))] = wall**3 / 12 * bending(length)
        c, s = chord.real / length, chord.imag / length
        turn = np.kron(np.eye(2), [(c, s, 0), (-s, c, 0), (0, 0, 1)])
        places = np.arange(3 * number, 3 * number + 6) % size
        stiffness[np.ix_(places, places)] += turn.T @ local @ turn
        members.append((local @ turn, places))
    loads = np.zeros((len(angles), 3))
    loads[::per_arc, :2] = -np.transpose([np.cos(loaded[:-1]), np.sin(loaded[:-1])])
    # The loads balance, so holding one node only stops the ring from drifting.
    moves = np.append(np.zeros(3), np.linalg.solve(stiffness[3:, 3:], loads.ravel()[3:]))
    ends = abs(np.array([member @ moves[places] for member, places in members]))
    return ends[:, 2].max(), ends[:, 0].max()


def test_a_tubes_bending_agrees_with_a_frame_model_and_its_stress_is_on_the_safe_side():
    agreement, angles = Agreement("tube against a frame model"), range(30, 171, 20)
    for angle in angles:
        tube = starter("gripper", prism_angle=angle, vertex_offset=0, part_diameter=80, part_wall=2, jaw_width=30)
        moment, thrust = ring_forces(np.radians(90 - angle / 2), 39, 2)
        # Straight members cut the corners, which costs up to 0.3 %.
        agreement.check("ring_factor", tube.value("ring_factor"), moment / 39, 3e-3, design=angle)
        stress = tube.value("line_load") * (moment / (2**2 / 6) + thrust / 2)
        assert stress <= tube.value("wall_stress") <= 1.15 * stress
    agreement.report(len(angles))


def test_marking_begins_where_the_shear_under_the_contact_reaches_half_the_yield_strength():
    def shear(depth):
        """On the centre line, under an elliptic pressure of unit peak and half-width."""

        def of_strip(x):
            return np.sqrt(1 - x**2) * depth * (depth**2 - x**2) / (np.pi * (x**2 + depth**2) ** 2)

        return quad(of_strip, -1, 1)[0]

    part = starter("gripper", part_diameter=60, jaw_width=30, part_yield=355)
    greatest = part.value("contact_pressure") * max(map(shear, np.linspace(0.5, 1, 51)))
    assert part.chosen.usage["no_marking"] == pytest.approx(greatest / (355 / 2), rel=4e-3)  # 1.67 has three digits
