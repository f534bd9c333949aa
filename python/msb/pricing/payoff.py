"""What all payoffs share: the checks of their arguments."""

from __future__ import annotations

import dataclasses
import datetime
import numbers
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import choice
from msb.kernels.paths import RECORDS
from msb.market.timeline import listed_times, plain_time

Terms = dict[str, Any]
"""A payoff's arguments with times in years and no limit left as None. "payoff" names its native struct."""


class Today(NamedTuple):
    """What a payoff may need in order to settle its terms."""

    reference: float
    """The spot at which a trade is struck, unless it says otherwise."""
    date: datetime.date | None
    years: Callable[[Any], Array]
    remark: Callable[[str], None]
    """Warns of something about this payoff."""


@dataclasses.dataclass(frozen=True, repr=False)
class Payoff:
    """The base of all payoffs. To add one of your own, use `Custom`."""

    def __post_init__(self) -> None:
        for field in dataclasses.fields(self):
            try:
                object.__setattr__(self, field.name, _coerced(field, getattr(self, field.name)))
            except (TypeError, ValueError) as error:
                raise type(error)(f"{type(self).__name__}: {error}") from None

    def _arrange(self, terms: Terms, today: Today) -> None:
        """Turns the arguments into the members of the native struct, where the two differ."""

    def __repr__(self) -> str:
        shown = []
        for field in dataclasses.fields(self):
            value = getattr(self, field.name)
            if value != field.default:
                long = isinstance(value, tuple) and len(value) > 4
                shown.append(f"{field.name}=" + (f"<{len(value)} up to {value[-1]}>" if long else repr(value)))
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclasses.dataclass(frozen=True, repr=False)
class OnBasket(Payoff):
    """A payoff whose spot is made of the performances of a basket's assets."""

    payoff: Payoff
    _: dataclasses.KW_ONLY
    references: Sequence[float] | None = None


def holds_times(field: dataclasses.Field[Any]) -> bool:
    return "Time" in str(field.type)


def _coerced(field: dataclasses.Field[Any], value: Any) -> Any:
    """What a field may hold is read from its annotation."""
    name, kinds = field.name, str(field.type).split(" | ")
    if value is None and field.default is None:
        return None
    if name == "function":
        if not callable(value):
            raise TypeError(f"function must be callable, not {value!r}; the times come first")
        return value
    if kinds == ["Payoff"]:
        if not isinstance(value, Payoff) or isinstance(value, OnBasket):
            raise TypeError(f"it takes one payoff on a spot, such as Vanilla(1.0, 1.0), not {value!r}")
        return value
    if kinds == ["bool"]:
        if not isinstance(value, bool | np.bool_ | numbers.Integral) or value not in (0, 1):
            raise TypeError(f"{name} must be True or False, not {value!r}")
        return bool(value)
    if kinds == ["int"]:
        if (
            isinstance(value, bool)
            or not isinstance(value, numbers.Real)
            or not (float(value) >= 0 and float(value).is_integer())
        ):
            raise TypeError(f"{name} must be a count, 0 or more, not {value!r}")
        return int(float(value))
    if "str" in kinds and isinstance(value, str):
        return value
    listed, lists = listed_times(value), [kind for kind in kinds if kind.startswith("Sequence")]
    if listed is not None and not lists:
        raise TypeError(f"{name} must be a single value; for several, price a list of payoffs")
    items = tuple(_item(field, item) for item in ([plain_time(value)] if listed is None else listed))
    if name == "times" and not items:
        raise ValueError("times is empty" + ("; leave it out to watch continuously" if field.default is None else ""))
    return items[0] if listed is None and (not lists or "float" in kinds) else items


def _item(field: dataclasses.Field[Any], value: Any) -> Any:
    if field.name == "record":
        return RECORDS[choice(field.name, value, RECORDS)]
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value[()]
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return float(value)
    if holds_times(field) and (isinstance(value, str | np.datetime64) or hasattr(value, "year")):
        return value
    raise TypeError(f"{field.name} must be {'years or dates' if holds_times(field) else 'a number'}, not {value!r}")
