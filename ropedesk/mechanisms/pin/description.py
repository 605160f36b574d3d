"""What the help and the report say about the rope-clamp pin."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(
    how_it_works=Text(
        "The pin is a hook: a round bar with a thread at one end and, near the other, an open slot as wide as the "
        "rope. It sits in a slotted sleeve, and its nut pulls the hook down to pinch the rope. It is sized for the "
        "force that holds the rope's pull or, with no pull given, for equal "
        "strength: even if the nut is tightened until the rope is cut, the pin must not yield. Two places decide: the "
        "circular segment left beside the slot (section I–I), which is pulled, bent and twisted at once, and the root "
        "of the head that overhangs the rope (section II–II)."
    ),
    methods={
        PUBLISHED: Text(
            "The paper's formulas, which you can cite. They take the bending lever to the slot's floor and the second "
            "moment about the pin's axis. Beam theory takes both at the segment's centroid and finds several times the "
            "bending stress, so a pin sized this way can yield before the rope is cut."
        ),
        REFINED: Text(
            "The same pin by beam theory, with bending about the segment's centroid, the exact torsion of a circular "
            "segment, the real thread and the rope's own fill factor. It checks the slot's floor and the crown "
            "opposite, and the head in shear as well as in bending."
        ),
    },
    limits=(
        Text("The load is static. Neither method counts fatigue, or the notch effect of the slot's corners."),
        Text("The slot is as wide as the rope, and the rope lies on the pin's axis."),
        Text(
            "The steel is ductile and yields by von Mises. Its strength falls with bar size: use the figure for this "
            "diameter."
        ),
        Text(
            "The thread is ISO metric coarse. Its torque twists the pin; its own strength, the nut and the sleeve are "
            "not checked."
        ),
        Text(
            "A close sleeve takes part of the bending. The refined method counts none of that help unless you lower "
            "the bending share."
        ),
        Text("The paper's cutting force suits a fill factor of 0.477, and is too low for a rope with a steel core."),
        Text(
            "The rope is held by Coulomb friction on two faces. The wrench torque and the holding force are RopeDesk's "
            "own, and only as good as the frictions that they are given."
        ),
    ),
    never_checked=Text("fatigue, the notch at the slot's corners, the thread and the nut, and the clamp's relaxation"),
    source="V. O. Protsenko, «Основи конструювання пальців затискних механізмів для закріплення канатів»",
)
