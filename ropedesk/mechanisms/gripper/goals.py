"""The gripper's ready-made optimization."""

from ropedesk.base.i18n import Text
from ropedesk.mechanisms.mechanism import Goal

GOALS = (
    Goal(
        title=Text("The prism angle of least force"),
        target="force_to_buy",
        maximize=False,
        bounds=lambda _: {"prism_angle": (30.0, 170.0)},
    ),
)
