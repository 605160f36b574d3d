import pytest

from ropedesk.base.errors import UserError, nearest_name, require_known

KNOWN = (
    *("rope_diameter", "wire_diameter", "mean_diameter", "pin_diameter", "safety_factor", "active_coils"),
    *("thread_friction", "head_length"),
)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("rope_diamter", "rope_diameter"),
        ("ropediameter", "rope_diameter"),
        ("Diameter rope", "rope_diameter"),
        ("safty", "safety_factor"),
        ("rope_dia", "rope_diameter"),
        ("outer_diameter", None),
        ("min_diameter", None),
        ("lead_length", None),
        ("length", None),
        ("thread", None),
        ("diameter", None),
        ("mean_radius", None),
        ("total_coils", None),
        ("", None),
    ],
)
def test_a_misspelling_is_suggested_and_another_quantity_never(typed, meant):
    assert nearest_name(typed, KNOWN) == meant


def test_every_unknown_name_is_told():
    with pytest.raises(UserError, match=r"“safty”.*“colour”"):
        require_known(["safty", "active_coils", "colour"], KNOWN)
