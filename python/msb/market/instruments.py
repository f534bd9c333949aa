"""Quotes on realised variance, the running maximum and minimum, and VIX futures, for `calibrate(instruments=)`.

Prices are as traded: discounted, with every payment at the expiry. Variance and barriers are monitored
continuously from time 0. An expiry is in years, or a date if the surface has a quote date.
"""

from __future__ import annotations

import dataclasses
import math
import numbers
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.black import normal_cdf
from msb.errors import QuoteError
from msb.market.timeline import Time

_LEAST_SAMPLES = 1000


@dataclass(frozen=True, repr=False)
class Quote:
    """One quoted instrument. `bid` and `ask` are optional, in the units of the quote, and enclose it."""

    expiry: Time
    bid: float | None = field(default=None, kw_only=True)
    ask: float | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        given = self._terms()
        for name, value in given.items():
            may_be_zero = name in ("strike", "bid")
            if not (isinstance(value, numbers.Real) and (float(value) > 0 or (may_be_zero and value == 0))):
                raise QuoteError(f"{self}: {name} must be a number {'of at least' if may_be_zero else 'above'} 0.")
            if not math.isfinite(value):
                raise QuoteError(f"{self}: {name} must be finite.")
            object.__setattr__(self, name, float(value))
        if (self.bid is None) != (self.ask is None):
            raise QuoteError(f"{self}: give both bid and ask, or neither.")
        bid, mid, ask = self._sides
        if not bid <= mid <= ask:
            raise QuoteError(f"{self}: the quote must lie between its bid and its ask.")

    def _terms(self) -> dict[str, Any]:
        names = [f.name for f in dataclasses.fields(self)[3:]]
        names += [name for name in ("bid", "ask") if getattr(self, name) is not None]
        return {name: getattr(self, name) for name in names}

    @property
    def _levels(self) -> tuple[float, ...]:
        """The strike, or the barriers from the lowest."""
        return (float(getattr(self, "strike", getattr(self, "barrier", 0.0))),)

    @property
    def _sides(self) -> tuple[float, float, float]:
        mid = getattr(self, dataclasses.fields(self)[-1].name)
        return (mid, mid, mid) if self.bid is None or self.ask is None else (self.bid, mid, self.ask)

    def __repr__(self) -> str:
        terms = {"expiry": self.expiry, **self._terms()}
        shown = (f"{name}={v:.8g}" if isinstance(v, float) else f"{name}={v!r}" for name, v in terms.items())
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, repr=False)
class VarianceSwap(Quote):
    """A swap whose fair strike is `vol`: E[int vol(t)^2 dt] = vol^2 * expiry."""

    vol: float

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.vol > 5:
            raise QuoteError(f"{self}: a vol of {self.vol:.0%} is not credible. Vols are decimals: write 0.2 for 20%.")


@dataclass(frozen=True, repr=False)
class VarianceCall(Quote):
    """Pays max(V - strike, 0), where V is the annualised realised variance. A strike of 20% vol is 0.04."""

    strike: float
    price: float


@dataclass(frozen=True, repr=False)
class OneTouch(Quote):
    """Pays 1 at the expiry if the spot has reached `barrier` by then. That may be above or below today's spot."""

    barrier: float
    price: float


@dataclass(frozen=True, repr=False)
class NoTouch(Quote):
    """Pays 1 unless the spot has reached `barrier`. It is fitted and reported as the matching `OneTouch`."""

    barrier: float
    price: float


@dataclass(frozen=True, repr=False)
class DoubleNoTouch(Quote):
    """Pays 1 at the expiry if the spot has reached neither `lower` nor `upper`, between which it lies today."""

    lower: float
    upper: float
    price: float

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.lower < self.upper:
            raise QuoteError(f"{self}: lower must be below upper. The order is expiry, lower, upper, price.")

    @property
    def _levels(self) -> tuple[float, ...]:
        return self.lower, self.upper


@dataclass(frozen=True, repr=False)
class LookbackCall(Quote):
    """Pays max(M - strike, 0), where M is the highest spot up to the expiry."""

    strike: float
    price: float


@dataclass(frozen=True, repr=False)
class VixFuture(Quote):
    """The futures price in index points, which is not discounted. It takes the place of a VIX smile's forward."""

    price: float


@dataclass(frozen=True, eq=False)
class WholeLaw(ABC):
    """`law` is a frozen `scipy.stats` distribution, anything else with a `ppf`, or an array of samples."""

    expiry: Time
    law: Any

    @abstractmethod
    def _quotes(self, discount: float) -> list[Quote]: ...

    def _quantiles(self, probabilities: Array) -> Array:
        name = f"{type(self).__name__}(expiry={self.expiry!r})"
        if hasattr(self.law, "ppf"):
            values = np.asarray(self.law.ppf(probabilities), dtype=float)
        else:
            samples = np.asarray(self.law)
            if samples.dtype.kind not in "fiu" or samples.ndim != 1 or samples.size < _LEAST_SAMPLES:
                raise QuoteError(
                    f"{name}: the law must have a ppf, or be an array of {_LEAST_SAMPLES:,} samples or more."
                )
            values = np.quantile(samples, probabilities)
        if not (np.isfinite(values).all() and values[0] >= 0 and values[-1] > values[0]):
            raise QuoteError(f"{name}: the law must be spread over finite values of at least 0.")
        return values


class VarianceLaw(WholeLaw):
    """The law of the annualised realised variance. It is fitted as its mean and a strip of calls at its quantiles.

    `law` is a frozen `scipy.stats` distribution, anything else with a `ppf`, or an array of samples.
    """

    def _quotes(self, discount: float) -> list[Quote]:
        scores = np.linspace(-7, 7, 4481)
        values = self._quantiles(normal_cdf(scores))
        weights = np.exp(-(scores**2) / 2)
        strikes = np.unique(np.append(0.0, np.interp(np.linspace(-2.7, 3.0, 20), scores, values)))
        prices = discount * np.maximum(values - strikes[:, None], 0) @ weights / weights.sum()
        return [VarianceCall(self.expiry, strike, price) for strike, price in zip(strikes, prices) if price > 0]


class MaximumLaw(WholeLaw):
    """The law of the highest spot up to the expiry. It is fitted as a strip of one-touches at its quantiles.

    `law` is a frozen `scipy.stats` distribution, anything else with a `ppf`, or an array of samples.
    """

    def _quotes(self, discount: float) -> list[Quote]:
        below = normal_cdf(np.linspace(-1.5, 3.0, 16))
        return [OneTouch(self.expiry, level, discount * (1 - p)) for level, p in zip(self._quantiles(below), below)]


Instrument = Quote | WholeLaw
QUOTE_TYPES = {
    kind.__name__: kind for kind in (VarianceSwap, VarianceCall, OneTouch, DoubleNoTouch, LookbackCall, VixFuture)
}
"""What every instrument comes down to."""
