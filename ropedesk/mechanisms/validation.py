"""From what was typed to a valid design, or to an error for each input at fault."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Value
from ropedesk.calc.model import Model
from ropedesk.calc.values import read_value, require_in_range


class InvalidDesignError(InputError):
    """Reads as the first of its `errors`."""

    def __init__(self, errors: Sequence[InputError]) -> None:
        super().__init__(errors[0].key, errors[0].reason)
        self.errors = list(errors)

    def __reduce__(self) -> tuple[type[InputError], tuple[str, Text]]:
        return InputError, (self.key, self.reason)


def checked_value(declared: Input, raw: object) -> Value | None:
    """One input's value in its listed unit and within its range; None means its default."""
    value = read_value(declared, raw)
    if value is None and declared.required:
        raise InputError(declared.key, Text("A value is required."))
    if isinstance(value, float):
        require_in_range(declared, value)
        return float(round(value)) if declared.range.whole else value
    return value


def checked_values(model: Model, raw: Mapping[str, object]) -> dict[str, Value]:
    values: dict[str, Value] = {}
    errors = []
    # Given keys come first: a misspelt key says more than the required one that it leaves missing.
    for key in dict.fromkeys((*raw, *model.input_by_key)):
        try:
            if (value := checked_value(model.input(key), raw.get(key))) is not None:
                values[key] = value
        except InputError as error:
            errors.append(error)
    if not errors:
        with np.errstate(all="ignore"):
            broken = next((rule for rule in model.all_rules(model.to_si(values)) if not rule.holds), None)
        errors = [InputError(broken.key, broken.reason)] if broken else []
    if errors:
        raise InvalidDesignError(errors)
    return values


def out_of_scale(values: Mapping[str, Value]) -> InputError:
    """The error for a design whose arithmetic breaks down, laid on its most extreme input."""
    sizes = {k: abs(math.log(abs(v))) for k, v in values.items() if isinstance(v, float) and v}
    reason = Text("This value is too far out of proportion with the others to calculate with.")
    return InputError(max(sizes, key=lambda key: sizes[key]), reason)
