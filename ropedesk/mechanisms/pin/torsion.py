"""Saint-Venant torsion of a circular segment: peak shear stress = T / (w·r³).

The exact factors are integrals in bipolar coordinates (docs/theory/pin.md) that depend on the half angle α
alone. These are their fits, (1 − c)²·s·p(c) with c = cos α and s = sin α, good to 1e-7 for c ≤ 1/1.19.
"""

from ropedesk.calc.numeric import Num

# Coefficients of p, from the highest power down.
_FLOOR = (
    *(-0.004908809658, 0.0194482254, -0.03903949845, 0.05328387773),
    *(-0.0629530602, 0.06635139944, -0.07797216973, 0.3505508071),
)
_CROWN = (
    *(-0.005291105479, 0.02105030951, -0.04243249633, 0.05835492146),
    *(-0.0705595281, 0.0822861456, -0.1480767323, 0.4094289468),
)


def _polynomial(coefficients: tuple[float, ...], c: Num) -> Num:
    total = coefficients[0] * c + coefficients[1]
    for coefficient in coefficients[2:]:
        total *= c
        total += coefficient
    return total


def torsion_factors(c: Num, s: Num) -> tuple[Num, Num]:
    """w at the middle of the slot's floor, and at the crown."""
    scale = (1 - c) ** 2 * s
    return scale * _polynomial(_FLOOR, c), scale * _polynomial(_CROWN, c)
