"""What the help and the report say about the coupling."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import STANDARD
from ropedesk.mechanisms import clutch, pin, spring
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "Two keyed steel halves face each other across a gap, centred by a pilot. Short ropes in the gap join hooked "
        "pins on one half to those on the other. Nuts clamp each rope's driven end for good; a spring clamps its "
        "driving end. At the trip torque the ropes slide out of the spring-loaded pins, the springs throw those pins "
        "clear, and the motor runs free. A rope's friction is never known in advance, so the parts are sized for a "
        "band of it: anywhere in that band, the nuts can be set to the trip torque."
    ),
    methods={
        STANDARD: Text(
            "The pin, the clutch and the spring are each solved as on their own tabs, by the refined method. The "
            "proportions of the parts are this program's own, and no paper's. ⌈x⌉ is x rounded up to a whole "
            "millimetre; such a line is worked in millimetres."
        ),
    },
    limits=(
        Text("No such coupling has been built or tested. Prove the first one on a bench, behind its guard."),
        Text(
            "The trip torque rests on Coulomb friction in the clamps, with every rope pulling alike. It must be "
            "calibrated by the pull test on the setting sheet, and proved with a lever."
        ),
        Text(
            "The release is worked for the least spring force, with the driven half stopped dead and the driving half "
            "at full speed. Strength is worked for the most spring force."
        ),
        Text("It suits low and middle speeds. At high speed, friction holds the pins in their flange."),
        Text("It drives in one direction only, takes up no misalignment, and needs new ropes after every trip."),
        Text("Flanges, hubs, sleeves and discs are sized by proportion. The mass leaves out slots, keyways and ropes."),
    ),
    never_checked=Text("fatigue, wear, a clamp's relaxation, the shafts and their bearings"),
    source="; ".join(part.MECHANISM.description.source for part in (clutch, pin, spring)),
)
