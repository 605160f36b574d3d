"""The spring, in mm, N and MPa."""

from math import atan, degrees, pi, sqrt

from tests.validation.oracles.common import Answer, at_most, between, require, some_of, spread, table

WIRES = table("spring_wires")


def design(rng):
    d = rng.choice((spread(rng, 0.3, 16), float(rng.choice(WIRES)["diameter_mm"])))
    D, n = d * rng.choice((4, 20, spread(rng, 1, 25), rng.uniform(4, 12))), spread(rng, 2, 40)
    length = (n + 2) * d * rng.uniform(0.9, 3)
    return {
        "wire_diameter": d,
        **rng.choice(({"mean_diameter": D}, {"mean_diameter": D}, {"outer_diameter": D + d})),
        **rng.choice(({"active_coils": n}, {"active_coils": n}, {"total_coils": n + 2})),
        "free_length": length,
        "deflection": length * between(rng, 0.01, rng.choice((0.3, 1))),
        **some_of(
            rng,
            wire_grade="SM",
            tensile_strength=between(rng, 800, 3000),
            shear_modulus=between(rng, 40000, 85000),
            rod_diameter=D * rng.uniform(0.3, 0.9),
        ),
    }


def solve(x, method):
    d, G = x["wire_diameter"], x.get("shear_modulus", 81500)
    D, n = x.get("mean_diameter") or x["outer_diameter"] - d, x.get("active_coils") or x["total_coils"] - 2
    L_0, Delta = x["free_length"], x["deflection"]
    require(d < D * (1 - 1e-12), "mean_diameter" if "mean_diameter" in x else "outer_diameter")
    require(Delta < L_0, "deflection")
    require("tensile_strength" in x or 0.5 <= d <= 12, "tensile_strength")
    listed = (float(row[f"{x.get('wire_grade', 'SH')}_mpa"]) for row in WIRES if d <= float(row["diameter_mm"]))
    R_m = x.get("tensile_strength") or next(listed)
    c, w, L_c = G * d**4 / (8 * D**3 * n), D / d, (n + 2) * d
    stress_per_mm = 8 * D * c / (pi * d**3)
    results = {
        "spring_rate": c,
        "spring_force": c * Delta,
        "spring_index": w,
        "shear_stress": stress_per_mm * Delta,
        "corrected_stress": stress_per_mm * Delta * (w + 0.5) / (w - 0.75),
        "solid_length": L_c,
        "solid_stress": stress_per_mm * (L_0 - L_c),
        "tensile_strength": R_m,
        "spring_mass": 7850e-9 * pi**2 * d**2 * D * (n + 2) / 4,
        "surge_frequency": 1000 * d / (2 * pi * n * D**2) * sqrt(G * 1e6 / (2 * 7850)),
    }
    checks = {
        "spring_index": at_most(4, w) and at_most(w, 20),
        "coil_gap": at_most(L_c + n * (0.0015 * D**2 / d + 0.1 * d), L_0 - Delta),
        "solid_stress": at_most(results["solid_stress"], 0.56 * R_m),
    }
    if "rod_diameter" in x:
        checks["fits_rod"] = at_most(1.05 * x["rod_diameter"], D - d)
    checks["buckling"] = at_most(L_0, 5.26 * D) or at_most(D - d, 1.25 * x.get("rod_diameter", 0))
    notes = {"shorter_than_solid": L_c > L_0, "steep_coils": degrees(atan((L_0 - 2 * d) / (n * pi * D))) > 12}
    return {method: Answer(results, checks, {code for code, applies in notes.items() if applies})}
