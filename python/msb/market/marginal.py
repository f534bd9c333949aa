"""The risk-neutral law of the underlying at one expiry."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.black import otm_price

__all__ = ["Marginal"]

_BLOCK = 4096  # points evaluated at once, which bounds the memory


@dataclass(frozen=True, eq=False, repr=False)
class Marginal:
    """The law of S_T, with the methods of a frozen `scipy.stats` distribution. `Surface.marginal` makes it.

    It is `floor`, the value of the cash dividends after the expiry, plus a mixture of narrow lognormals: component i
    has probability `weights[i]`, mean `(forward - floor) * levels[i]` and log-deviation `widths[i]`. Methods take a
    number or an array, in the quotes' currency, and return the same shape.
    """

    expiry: float
    forward: float
    weights: Array
    levels: Array
    widths: Array
    floor: float = 0.0

    @property
    def _scale(self) -> float:
        return self.forward - self.floor

    def pdf(self, x: ArrayLike) -> Any:
        """The density."""
        x = np.asarray(x, dtype=float)
        in_logs = self._mix(x, lambda spot: np.exp(-0.5 * self._scores(spot) ** 2) / self.widths)
        return in_logs / (math.sqrt(2 * math.pi) * np.where(x > self.floor, x - self.floor, 1.0))

    def cdf(self, x: ArrayLike) -> Any:
        """P(S_T <= x)."""
        from scipy.special import ndtr

        return np.minimum(self._mix(x, lambda spot: ndtr(self._scores(spot))), 1.0)

    def sf(self, x: ArrayLike) -> Any:
        """P(S_T > x), accurate far into the right tail."""
        from scipy.special import ndtr

        return np.minimum(self._mix(x, lambda spot: ndtr(-self._scores(spot))), 1.0)

    def ppf(self, q: ArrayLike) -> Any:
        """The quantile: the inverse of `cdf`, and NaN outside [0, 1]."""
        from scipy.special import ndtri

        if self.floor:
            return self.floor + dataclasses.replace(self, forward=self._scale, floor=0.0).ppf(q)

        def score(logs: Array) -> Array:
            lower = self.cdf(np.exp(logs))
            result = np.asarray(ndtri(lower))
            result[lower > 0.5] = -ndtri(self.sf(np.exp(logs[lower > 0.5])))
            return result

        # The normal score is nearly linear in ln x: interpolate a table, then polish within the bracket.
        q = np.asarray(q, dtype=float)
        centres, reach = np.log(self.forward * self.levels), np.linspace(0.25, 35, 140)
        inner = np.interp(np.arange(0, centres.size - 0.99, 0.125), np.arange(centres.size), centres)
        table = np.concatenate(
            [centres[0] - self.widths[0] * reach[::-1], inner, centres[-1] + self.widths[-1] * reach]
        )
        scores = score(table)
        table, scores = table[np.isfinite(scores)], np.maximum.accumulate(scores[np.isfinite(scores)])
        inside = (q > 0) & (q < 1)
        target = ndtri(q[inside])
        logs = guess = np.interp(target, scores, table)
        for _ in range(4):
            logs = logs + guess - np.interp(score(logs), scores, table)
        result = np.where(q == 0, 0.0, np.where(q == 1, np.inf, np.nan))
        result[inside] = np.exp(logs)
        return result[()]

    def rvs(self, size: int | tuple[int, ...] | None = None, random_state: Any = None) -> Any:
        """Random draws. `random_state` is a seed or a NumPy `Generator`."""
        generator = np.random.default_rng(random_state)
        i = generator.choice(self.weights.size, size=size, p=self.weights)
        shocks = self.widths[i] * generator.standard_normal(size)
        return self.floor + self._scale * self.levels[i] * np.exp(shocks - self.widths[i] ** 2 / 2)

    def mean(self) -> float:
        """The forward, to rounding."""
        return self.floor + self._scale * float(self.weights @ self.levels)

    def var(self) -> float:
        """The variance, which at long expiries rests on the right tail beyond the quotes."""
        spread = (self.levels - 1) ** 2 + self.levels**2 * np.expm1(self.widths**2)
        return self._scale**2 * float(self.weights @ spread)

    def std(self) -> float:
        """The standard deviation."""
        return math.sqrt(self.var())

    def support(self) -> tuple[float, float]:
        """All prices above the floor."""
        return self.floor, math.inf

    def otm_price(self, strike: ArrayLike) -> Any:
        """The undiscounted price of the put at a positive strike below the forward, else of the call."""
        moneyness = (np.asarray(strike, dtype=float) - self.floor) / self._scale
        if self.floor:  # a put struck at or under it is worth nothing
            moneyness = np.maximum(moneyness, 1e-300)
        return self._scale * self._mix(moneyness, lambda k: component_prices(k, self.levels, self.widths))

    def __repr__(self) -> str:
        return f"<Marginal at T={self.expiry:.6g}: mean {self.mean():.6g}, standard deviation {self.std():.4g}>"

    def _scores(self, spot: Array) -> Array:
        with np.errstate(divide="ignore"):
            logs = np.log(np.maximum(spot - self.floor, 0.0) / self._scale)
        return np.asarray((logs - np.log(self.levels)) / self.widths + self.widths / 2)

    def _mix(self, x: ArrayLike, component: Callable[[Array], Array]) -> Any:
        x = np.asarray(x, dtype=float)
        column, result = x.reshape(-1, 1), np.empty(x.size)
        for start in range(0, x.size, _BLOCK):
            result[start : start + _BLOCK] = component(column[start : start + _BLOCK]) @ self.weights
        return result.reshape(x.shape)[()]


def component_prices(moneyness: Array, levels: Array, widths: Array) -> Array:
    """Per unit forward, each lognormal's price of the put (moneyness < 1) or call. `moneyness` is a column."""
    intrinsic = np.maximum(np.where(moneyness < 1, moneyness - levels, levels - moneyness), 0)
    return np.asarray(levels * otm_price(moneyness / levels, widths) + intrinsic)
