"""Sizing a coupling for a duty. It judges every candidate by the coupling's own solve, and imports no study."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.sizing.search import SIZE_KEYS, search
from ropedesk.mechanisms.pin.catalogues import thread_name
from ropedesk.mechanisms.sizer import Sizer


def _name(design: Calculation) -> Text:
    return Text(
        "Coupling Ø{diameter}, {count} × {thread}",
        diameter=f"{design.value('overall_diameter'):g}",
        count=int(design.number("rope_count")),
        thread=thread_name(design.number("pin_diameter")),
    )


def _summary(design: Calculation) -> list[tuple[Text, object]]:
    def label(key: str) -> Text:
        return design.mechanism.input(key).label

    def size(key: str) -> tuple[Text, object]:
        return label(key), Quantity(design.number(key), design.mechanism.input(key).unit)

    def result(key: str) -> tuple[Text, object]:
        return design.mechanism.result_by_key[key].label, design.quantity(key)

    halves = design.mechanism.input("driving_half").choices or {}
    return [
        *map(result, ("mass", "overall_diameter", "overall_length", "limit_speed")),
        *map(size, ("rope_count", "rope_diameter")),
        (label("pin_diameter"), thread_name(design.number("pin_diameter"))),
        *map(size, ("outer_diameter", "inner_diameter", "offset_angle")),
        (label("driving_half"), halves[str(design.inputs["driving_half"])]),
        *map(size, ("flange_thickness", "wire_diameter", "mean_diameter", "active_coils", "free_length")),
    ]


SIZING = Sizer(
    sizes=SIZE_KEYS,
    goals={"mass": "mass", "diameter": "overall_diameter", "length": "overall_length"},
    search=search,
    margins=("rope_strength", "rope_intact", "slot_section", "pin_shank", "release_in_time"),
    name=_name,
    summary=_summary,
)
