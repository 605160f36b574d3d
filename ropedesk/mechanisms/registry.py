"""The one list of mechanisms."""

from ropedesk.base.errors import InputError, unknown_name
from ropedesk.mechanisms import clutch, coupling, gripper, pin, screw_drive, spring
from ropedesk.mechanisms.mechanism import Mechanism

MECHANISMS: dict[str, Mechanism] = {
    module.MECHANISM.key: module.MECHANISM for module in (coupling, pin, clutch, gripper, screw_drive, spring)
}


def find_mechanism(name: object) -> Mechanism:
    key = str(name).strip().casefold()
    if key not in MECHANISMS:
        raise InputError("mechanism", unknown_name(str(name), MECHANISMS))
    return MECHANISMS[key]
