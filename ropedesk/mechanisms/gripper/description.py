"""What the help and the report say about the prism gripper."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "Two V-shaped jaws hang down and close sideways, in step, on a cylinder whose axis is horizontal. The part "
        "touches four faces: 1 and 2 on the left jaw, 3 and 4 on the right, the upper one first. Its weight and its "
        "inertia wedge the jaws apart, and the calculation finds the least force that keeps them closed. A part that "
        "is not of the nominal diameter tilts pivoting jaws, which changes that force."
    ),
    methods={
        PUBLISHED: Text(
            "The paper's reactions, which you can cite: it solves the vertical and the horizontal load apart and adds "
            "the two. That errs on the safe side, by up to about twice. The paper stops at the reactions, and at an "
            "inertia force below the weight; the gripping force and the other load directions are RopeDesk's own."
        ),
        REFINED: Text(
            "The part's equilibrium under the whole load at once, at the point of slip. A side load rests the part "
            "against one jaw and so relieves the other, which gives the least force that holds it."
        ),
    },
    limits=(
        Text("The part is a rigid cylinder, and the jaws are rigid steel and move in step."),
        Text(
            "A centre of gravity beyond the jaws' edge multiplies the load by the lever rule. With tilted jaws that "
            "errs on the safe side."
        ),
        Text(
            "Inertia is a steady force. Give the largest acceleration, emergency stops included; shock and vibration "
            "are left to the safety factor."
        ),
        Text(
            "Friction is the same at every contact. Use a low value: oil and wear reduce it. Along the part's axis "
            "nothing else holds it."
        ),
        Text(
            "Gripping, required and rated forces are summed over both jaws. Many catalogues give the force per jaw, "
            "which is half of that."
        ),
        Text(
            "The reactions are those at the least grip. The stresses in the part are those at the rated force, or "
            "else at the force to buy; a standard cylinder at full pressure gives more."
        ),
        Text(
            "The contact pressure is that of a smooth, elastic line contact: serrations and sharp jaw edges mark "
            "sooner. A tube is taken as a thin ring as wide as the jaws."
        ),
        Text("The paper recommends prism angles of 60° to 90°. Toward 150° the reactions soar."),
    ),
    never_checked=Text("the jaws' and the linkage's strength, vibration, and loss of air"),
    source="«Дослідження сил затиску для вертикально орієнтованих призматичних захватних пристроїв»",
)
