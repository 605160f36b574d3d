"""What the help and the report say about the compression spring."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import STANDARD
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "A cold-coiled compression spring of round wire, with closed and ground ends, such as the one that throws a "
        "safety clutch's pin clear. Compressing it twists the wire. The calculation finds its rate, force and stress, "
        "and checks that it can be coiled, keeps a gap between its coils, survives being pressed solid, and either "
        "fits its rod or stands without one."
    ),
    methods={
        STANDARD: Text(
            "The usual static calculation, after EN 13906-1 as public sources quote it. There is one method, so the "
            "verdict is pass or fail."
        ),
    },
    limits=(
        Text("The load is static or rarely repeated, at room temperature. Fatigue and relaxation are not checked."),
        Text("The rate is constant, and two inactive coils form the ends."),
        Text(
            "The stress when solid is taken without the curvature factor, as is usual for a static load, and may reach "
            "0.56 of the tensile strength."
        ),
        Text(
            "The wire is steel. Its auto strength is the least for its grade, quoted from public tables of EN 10270-1."
        ),
        Text("Without a rod, buckling is checked for a spring between parallel plates."),
        Text("The surge frequency is for information; no check uses it."),
    ),
    never_checked=Text("fatigue, relaxation, heat and corrosion"),
    source="EN 13906-1",
)
