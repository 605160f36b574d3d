"""The textbook matrices of a slender beam element. Each end has a deflection and a slope; E·I and ρ·A are 1."""

import numpy as np


def _with_length(rows, length):
    scale = np.array([1, length, 1, length])
    return np.array(rows) * np.outer(scale, scale)


def bending(length):
    return _with_length([(12, 6, -12, 6), (6, 4, -6, 2), (-12, -6, 12, -6), (6, 2, -6, 4)], length) / length**3


def inertia(length):
    rows = [(156, 22, 54, -13), (22, 4, 13, -3), (54, 13, 156, -22), (-13, -3, -22, 4)]
    return _with_length(rows, length) * length / 420


def compression(length):
    """The stiffness lost to a unit axial load."""
    return _with_length([(36, 3, -36, 3), (3, 4, -3, -1), (-36, -3, 36, -3), (3, -1, -3, 4)], length) / (30 * length)
