"""A part of a design that is a mechanism in its own right. A folder's `components` module declares `COMPONENTS`."""

from collections.abc import Callable
from dataclasses import dataclass

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Mechanism


@dataclass(frozen=True)
class Component:
    label: Text  # for a menu: "Open as a pin"
    name: Text  # for its tab
    mechanism: Mechanism
    inputs: Callable[[Calculation], dict[str, Value]]  # as the whole design assesses it, by the strict method
    remark: Text  # which load case that is


def components(mechanism: Mechanism) -> tuple[Component, ...]:
    return tuple(mechanism.load("components")) if mechanism.provides("components") else ()
