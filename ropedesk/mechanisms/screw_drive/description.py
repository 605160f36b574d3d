"""What the help and the report say about the friction-screw drive."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "A long screw or close-wound spring, the link, lies on two parallel rollers, and a third presses it down. One "
        "lower roller is driven and has ring grooves at the link's pitch. Friction turns the link, and the grooves "
        "make it advance as it turns, as a nut would. Such drives wind two-layer springs and calibrate long screws. "
        "The calculation finds whether the friction is enough for the load, and the feed, torque and power."
    ),
    methods={
        PUBLISHED: Text(
            "The paper's formulas, which you can cite; it calls them approximate. They multiply the traction by the "
            "number of grooves, as if each carried the whole press force, and their roller load is in equilibrium only "
            "at a press angle of 45°. The traction can come out many times too high."
        ),
        REFINED: Text(
            "The link's equilibrium at the point of slip, in the worse direction of rotation. The grooves share one "
            "press force, so more of them add no traction. The drag and the axial load draw on the traction together, "
            "and the link must stay in its grooves."
        ),
    },
    limits=(
        Text("The motion is steady, with no slip or creep. Starting and stopping are not covered."),
        Text(
            "The three rollers are equal and rigid. The idle ones turn freely: losses in rolling and in bearings are "
            "not in the torque or the power."
        ),
        Text("Friction is constant. Use the lowest value that you expect in service."),
        Text("The resisting force is taken as a pure torque on the link."),
        Text("The refined method takes the thread friction of a sliding nut, which errs on the safe side."),
        Text("The paper gives no formula for a trapezoidal groove; it is treated as a round one."),
        Text(
            "The link and the rollers are steel. The contact pressure is that of two smooth cylinders, so give the "
            "length that really touches: on a thread's crests it is short."
        ),
        Text(
            "Buckling, whip and strength are those of a solid, level bar of the root diameter. They do not hold for "
            "a spring, which is far weaker."
        ),
        Text("The motor is chosen by power alone. It needs gearing to give the roller's torque at the roller's speed."),
        Text("The paper's links start at a diameter of 6 mm."),
    ),
    never_checked=Text("fatigue, wear, heat, and the rollers' shafts and bearings"),
    source="I. Zavirokhin, «Приклад поєднання принципів роботи фрикційного та гвинтового механізмів»",
)
