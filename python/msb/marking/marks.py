"""What a desk asks of a model's dynamics."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from msb.calibration.mark_rows import PRICE, STICKINESS, VOL_OF_VOL, MarkRow, MarkRows
from msb.market.timeline import Time, plain_time
from msb.pricing.book import printable
from msb.pricing.payoff import OnBasket, Payoff
from msb.pricing.results import Price

VOL_OF_VOL_TOLERANCE, STICKINESS_TOLERANCE, PRICE_TOLERANCE = 0.1, 0.15, 0.01
"""The first and the last are shares of the mark. A year of history measures the first two no better than this."""
_LARGEST = 10.0
"""A vol of vol or a stickiness beyond this was written in percent."""


@dataclass(frozen=True)
class Marks:
    """Figures that the calibrated model is to have. `calibrate` solves for the parameters that its prior leaves out.

    Args:
        vol_of_vol: By maturity, in years or as a tenor: the lognormal vol of the variance swap's vol. Met within 10%.
        skew_stickiness: By maturity: the regression of the vol at the money on ln(spot), over the skew. Within 0.15.
        prices: Pairs of a payoff and its discounted price. Met within 1%, or within a third item, in the price's units.
        horizon: The time over which the first two are measured, as in `Model.smile_dynamics`.

    >>> Marks(vol_of_vol={"3M": 1.0, "1Y": 0.65}, skew_stickiness={"3M": 1.5}).vol_of_vol
    {'3M': 1.0, '1Y': 0.65}
    """

    vol_of_vol: Mapping[Any, float] = field(default_factory=dict)
    skew_stickiness: Mapping[Any, float] = field(default_factory=dict)
    prices: Iterable[tuple[Any, ...]] = ()
    horizon: Time = "1W"

    def __post_init__(self) -> None:
        for name in (VOL_OF_VOL, STICKINESS):
            object.__setattr__(self, name, _by_maturity(name, getattr(self, name)))
        given: Any = () if self.prices is None else self.prices
        if not isinstance(given, Iterable):
            raise TypeError(f"Marks: prices must be a list of pairs (payoff, price), not {given!r}")
        object.__setattr__(self, "prices", tuple(map(_priced, given.items() if isinstance(given, Mapping) else given)))
        object.__setattr__(self, "horizon", _plain("the horizon", self.horizon))

    def __len__(self) -> int:
        return len(self.vol_of_vol) + len(self.skew_stickiness) + len(tuple(self.prices))


def rows_of(marks: Marks) -> tuple[MarkRow, ...]:
    """With nothing reached yet."""
    rows = []
    for kind, name in ((VOL_OF_VOL, "vol of vol"), (STICKINESS, "stickiness")):
        for time, value in getattr(marks, kind).items():
            label = f"{name} at " + (time if isinstance(time, str) else f"T={time:.6g}")
            tolerance = VOL_OF_VOL_TOLERANCE * value if kind == VOL_OF_VOL else STICKINESS_TOLERANCE
            rows.append(MarkRow(kind, label, value, math.nan, False, tolerance, maturity=time))
    for number, (payoff, price, *own) in enumerate(marks.prices, 1):
        tolerance = own[0] if own else PRICE_TOLERANCE * abs(price)
        rows.append(MarkRow(PRICE, f"{type(payoff).__name__} (price {number})", price, math.nan, False, tolerance))
    return tuple(rows)


def dynamics_of(found: MarkRows) -> Marks:
    """The marks of an earlier model that still hold when the market has moved, which its prices do not."""
    own = ({row.maturity: row.asked for row in found if row.kind == kind} for kind in (VOL_OF_VOL, STICKINESS))
    return Marks(next(own), next(own), horizon=found.horizon)


def _is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool) and math.isfinite(value)


def _plain(name: str, time: Any) -> float | str:
    """Years as a number, and a tenor or a date as text."""
    time = plain_time(time)
    if _is_number(time) and time > 0:
        return float(time)
    if isinstance(time, str) or hasattr(time, "year") or type(time).__name__ == "datetime64":
        return printable(str(time).strip())
    raise ValueError(f'Marks: {name} must be a positive number of years, or a tenor such as "3M", not {time!r}')


def _by_maturity(name: str, given: Any) -> dict[float | str, float]:
    if given is not None and not hasattr(given, "items"):
        raise TypeError(f'Marks: {name} must map maturities to values, as in {{"3M": 1.2}}, not be {given!r}')
    found = {}
    for time, value in () if given is None else given.items():
        if not (_is_number(value) and (value > 0 or name == STICKINESS)):
            raise ValueError(
                f"Marks: {name} at {time} is {value!r}; it must be a {'positive ' * (name == VOL_OF_VOL)}finite number"
            )
        if abs(value) > _LARGEST:
            raise ValueError(
                f"Marks: {name} at {time} is {value:g}, but is a decimal: write {value:g}% as {value / 100:g}"
            )
        found[_plain(f"a maturity of {name}", time)] = float(value)
    return found


def _priced(item: Any) -> tuple[Any, ...]:
    if not (isinstance(item, tuple | list) and len(item) in (2, 3) and isinstance(item[0], Payoff)):
        raise TypeError(f"Marks: prices must be a list of pairs (payoff, price), with msb.payoffs; it holds {item!r}")
    payoff, price, *own = item
    price = price.value if isinstance(price, Price) else price
    if isinstance(payoff, OnBasket):
        raise ValueError(f"Marks: {payoff!r} is on a basket, but a model is marked to payoffs on its own underlying")
    if not _is_number(price):
        raise ValueError(f"Marks: the price of {payoff!r} is {price!r}; it must be a finite number")
    if not (_is_number(own[0]) and own[0] > 0 if own else price):
        raise ValueError(
            f"Marks: {payoff!r} needs a positive tolerance, which by default is 1% of its price of {price:g}. Give "
            "(payoff, price, tolerance)."
        )
    return payoff, float(price), *map(float, own)
