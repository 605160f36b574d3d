"""What the help and the report say about the rope safety clutch."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "Two coaxial halves carry clamping pins in sleeves, one half on an outer circle and the other on an inner one. "
        "Short ropes join the pins in pairs and carry the torque. On the driving half a compressed spring clamps each "
        "rope. When the driven half stalls, the ropes slide out of these clamps and the springs throw the pins clear. "
        "That must be over before a driving sleeve strikes the next sleeve of the driven half, which sets a limit "
        "speed."
    ),
    methods={
        PUBLISHED: Text(
            "The paper's formulas, which you can cite. They have the rope slide out at one steady rate, which depends "
            "on the half that drives, and the pin move at its final speed from the start. Both can overrate the limit "
            "speed. The harmonic ejection law starts the pin from rest instead."
        ),
        REFINED: Text(
            "The rope is out once its two pins have parted by one sleeve diameter, whichever half drives. The spring "
            "then moves the pin from rest, with a third of its own mass, against the guide friction from weight and "
            "centrifugal force."
        ),
    },
    limits=(
        Text("The driven half stops dead, and the driving half keeps its speed throughout the trip."),
        Text("The ropes do not stretch. All of them share the torque equally and let go together."),
        Text(
            "The pin starts to move only once the rope is out, and must travel the sleeve's length plus the flange's "
            "thickness."
        ),
        Text("The springs are linear, and friction is constant. Dirt, wear and sticking are not counted."),
        Text(
            "The trip torque is a Coulomb estimate, the same in both methods; the paper has none. Calibrate the rope "
            "friction on a bench."
        ),
        Text(
            "The checks of room and strength are RopeDesk's own, with no safety factor. Their auto values are near "
            "the most favourable hardware, so they stop only what can hardly be built. To size real parts, design a "
            "safety clutch from its duty."
        ),
        Text(
            "If the gap between the pin circles is at least a sleeve diameter, the sleeves pass each other and there "
            "is no limit speed."
        ),
    ),
    never_checked=Text("fatigue, wear, the flanges and keys, the shafts and their bearings"),
    source="«Обґрунтування параметрів запобіжних канатних муфт для захисту машин від експлуатаційних перевантажень»",
)
