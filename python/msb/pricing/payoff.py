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
from msb.market.timeline import Time, _tenor, listed_times, plain_time
from msb.pricing.assets import Assets, Underlying
from msb.pricing.history import History

Terms = dict[str, Any]
"""A payoff's arguments with times in years and no limit left as None. "payoff" names its native struct."""
_MOST_YEARS = 1e7
"""A larger number is a date, as 20270319."""


class Today(NamedTuple):
    """What a payoff may need in order to settle its terms."""

    underlying: Underlying
    history: History
    remark: Callable[[str], None]
    """Warns of something about this payoff."""

    @property
    def date(self) -> datetime.date | None:
        return self.underlying.date

    @property
    def on_basket(self) -> bool:
        return isinstance(self.underlying, Assets)

    @property
    def has_dividends(self) -> bool:
        return any(asset.surface and asset.surface.dividends for asset in self.underlying.diffusions)

    def years(self, times: Any) -> Array:
        return self.underlying.clock(times)

    def has_fixings(self, times: Sequence[float]) -> bool:
        """For those of the times that are not still to come."""
        return self.history.has([time for time in times if time <= 0])

    def spot_at(self, time: float) -> float:
        """That of a trade which is struck then. The performance of a basket starts at 1."""
        return 1.0 if self.on_basket else float(self.history.struck_at(time)[0])


class Share(float):
    """A level as a share of the spot at which its trade is struck. A book writes Share(1.05) as 105%."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Share) and float(self) == float(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = float.__hash__

    def __repr__(self) -> str:
        return f"{100 * self:.12g}%"


@dataclasses.dataclass(frozen=True, repr=False)
class Payoff:
    """The base of all payoffs. To add one of your own, use `Custom`. Every payoff takes these two keywords.

    Args:
        trade_date: Its tenors count from this date, and it starts then unless it has a `start`.
        settlement_lag: The weekdays from a fixing to the payment of what falls due then.
    """

    _: dataclasses.KW_ONLY
    trade_date: Time | None = None
    settlement_lag: int = 0

    def __post_init__(self) -> None:
        if callable(getattr(getattr(self, "times", None), "dates", None)):
            self._take_schedule(listed_times(self.times) or [])  # type: ignore[attr-defined]
        for field in dataclasses.fields(self):
            try:
                object.__setattr__(self, field.name, _coerced(field, getattr(self, field.name)))
            except (TypeError, ValueError) as error:
                raise type(error)(f"{type(self).__name__}: {error}") from None

    def _take_schedule(self, dates: list[Time]) -> None:
        """The first date of one of QuantLib's schedules is its effective date, which is a start and no observation."""
        if len(dates) < 2:
            return
        object.__setattr__(self, "times", dates[1:])
        if getattr(self, "start", "none") in (None, 0.0):
            object.__setattr__(self, "start", dates[0])

    def _arrange(self, terms: Terms, today: Today) -> None:
        """Turns the arguments into the members of the native struct, where the two differ."""

    def __repr__(self) -> str:
        shown = []
        for field in own_fields_first(self):
            value = getattr(self, field.name)
            if value != field.default:
                long = isinstance(value, tuple) and len(value) > 4
                shown.append(f"{field.name}=" + (f"<{len(value)} up to {value[-1]}>" if long else repr(value)))
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclasses.dataclass(frozen=True, repr=False)
class OnBasket(Payoff):
    """A payoff on a spot, with what that is in a basket."""

    payoff: Payoff

    @property
    def inner(self) -> Payoff:
        """The payoff, with any of the common keywords that were given here."""
        common = {f.name: value for f in dataclasses.fields(Payoff) if (value := getattr(self, f.name)) != f.default}
        return dataclasses.replace(self.payoff, **common) if common else self.payoff


@dataclasses.dataclass(frozen=True, repr=False)
class OnPerformances(OnBasket):
    """A payoff whose spot is made of the performances of a basket's assets."""

    _: dataclasses.KW_ONLY
    references: Sequence[float] | None = None


@dataclasses.dataclass(frozen=True, repr=False)
class Unpriced(Payoff):
    """Holds the place of a trade that a file has but that cannot be honoured, so that every table names it."""

    reason: str


def own_fields_first(payoff: Any) -> list[dataclasses.Field[Any]]:
    fields, common = dataclasses.fields(payoff), len(dataclasses.fields(Payoff))
    return [*fields[common:], *fields[:common]]


def is_tenor(time: Any) -> bool:
    return isinstance(time, str) and _tenor(time.strip(), None) is not None


def is_date(time: Any) -> bool:
    """Whether a time keeps its meaning from day to day, as years and tenors do not."""
    try:
        return float(str(time)) > _MOST_YEARS
    except ValueError:
        return time is not None and not is_tenor(time)


def tenor_end(tenor: str, start: datetime.date) -> datetime.date:
    end = _tenor(tenor.strip(), start)
    return end if isinstance(end, datetime.date) else start + datetime.timedelta(round(365 * (end or 0.0)))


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
    if kinds[0] == "int" and not ("str" in kinds and isinstance(value, str)):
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
        return value if isinstance(value, Share) else float(value)
    if holds_times(field) and (isinstance(value, str | np.datetime64) or hasattr(value, "year")):
        return value
    raise TypeError(f"{field.name} must be {'years or dates' if holds_times(field) else 'a number'}, not {value!r}")
