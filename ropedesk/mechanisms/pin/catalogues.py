"""Threads, steels and ropes from the shipped tables."""

from functools import cache

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.base.resources import data_table
from ropedesk.calc.declarations import Catalogue, Pick

THREAD_ROWS = data_table("threads")
THREAD_SIZES_MM = np.array([float(row["diameter_mm"]) for row in THREAD_ROWS])
THREAD_PITCHES_MM = np.array([float(row["pitch_mm"]) for row in THREAD_ROWS])
_ROPE_GRADES = (1370, 1570, 1770, 1960, 2160)

_table = cache(data_table)


def thread_name(diameter_mm: float) -> str:
    return f"M{diameter_mm:g}"


def _threads() -> dict[str, list[Pick]]:
    return {"": [Pick(thread_name(size), float(size)) for size in THREAD_SIZES_MM]}


def _steels() -> dict[str, list[Pick]]:
    conditions = {"hot rolled": tr("hot rolled"), "property class": tr("property class")}
    groups: dict[str, list[Pick]] = {}
    for row in _table("steels"):
        condition = conditions.get(row["condition"], row["condition"]).replace(" C", " °C")
        condition = condition.replace("annealed", tr("annealed")).replace("normalised", tr("normalised"))
        standard = "" if row["standard"] in row["grade"] else row["standard"]
        basis = tr("typical, not guaranteed") if row["basis"] == "typical" else ""
        name = ", ".join(filter(None, (f"{row['grade']} {condition}".strip(), standard, basis)))
        over, up_to = (float(row[key]) if row[key] else None for key in ("over_mm", "up_to_mm"))
        family = row["standard"].partition("-")[0]
        groups.setdefault(family, []).append(Pick(name, float(row["yield_mpa"]), over, up_to))
    return groups


def _constructions() -> dict[str, list[Pick]]:
    cores = {"FC": tr("fibre core"), "IWRC": tr("steel rope core"), "WSC": tr("steel strand core")}
    return {
        "": [
            Pick(f"{row['construction']} {row['core']}, {cores[row['core']]}", float(row["fill_factor"]))
            for row in _table("ropes")
        ]
    }


def _grades() -> dict[str, list[Pick]]:
    return {"": [Pick(tr("Grade {grade}", grade=grade), float(grade)) for grade in _ROPE_GRADES]}


def _thread_frictions() -> dict[str, list[Pick]]:
    # VDI 2230 classes. The upper end of each, since more friction twists the pin more.
    return {
        "": [
            Pick(tr("Solid lubricant, 0.04–0.10"), 0.10),
            Pick(tr("Greased, 0.08–0.16"), 0.16),
            Pick(tr("Lightly oiled, 0.14–0.24"), 0.24),
            Pick(tr("Dry zinc, 0.20–0.35"), 0.35),
        ]
    }


THREADS = Catalogue("threads", Text("Standard threads"), _threads, standard=True)
STEELS = Catalogue("steels", Text("Pin steels"), _steels, add_own=Text("Your own steels…"), band_result="pin_diameter")
CONSTRUCTIONS = Catalogue("ropes", Text("Rope constructions"), _constructions, add_own=Text("Your own ropes…"))
GRADES = Catalogue("rope_grades", Text("Rope grades"), _grades, standard=True)
THREAD_FRICTIONS = Catalogue("thread_friction", Text("Typical friction"), _thread_frictions)
