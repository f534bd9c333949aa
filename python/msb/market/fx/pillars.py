"""From one expiry's quotes by delta to vols by strike.

A risk reversal is the call's vol less the put's, each at the strike that has the delta at that vol: a pillar. A smile
strangle is their mean less the ATM vol. A market strangle fixes that mean only indirectly: the one vol ATM + BF sets
two other strikes and the value of the options there, which the smile must reproduce. So the smile strangles are solved
for on a smooth curve through the pillars, and the curve's vols at those two strikes become quotes too. Whatever fits
these quotes then reprices the strangle, however it runs between them.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.black import otm_price, total_vega
from msb.errors import QuoteError
from msb.market.fx.deltas import ATM, DeltaScale
from msb.market.fx.quotes import DeltaQuote

SAME_STRIKE = 1e-5
"""In log strike over the total vol. Two strikes this close are one quote: no smile moves by 0.01 bp between them."""
_LEAST_VOL = 0.1  # of the lowest pillar's: a curve that swings lower is held there, so that it stays a vol
_MOST_STEPS, _MOST_HALVINGS = 40, 20
_BUMP = 1e-7  # in vol, for slopes
_SOLVED = 1e-11  # in vol


class Point(NamedTuple):
    """A vol by strike, with how far under and over it the bid and the ask lie."""

    strike: float
    vol: float
    under: float
    over: float


class Curve:
    """A smooth smile through pillars: the natural quintic spline of variance in asinh(standardised log strike).

    Through three pillars it is a parabola. Of the curves tried on SABR and SVI smiles, it was the nearest to them.
    """

    def __init__(self, pillars: Sequence[Point], years: float) -> None:
        strikes, vols = np.array(distinct(pillars, years))[:, :2].T
        middle = strikes.size // 2
        self._centre, self._width = strikes[middle], vols[middle] * math.sqrt(years)
        self._knots, self._terms, self._least = self._place(strikes), min(strikes.size, 3), _LEAST_VOL * vols.min()
        rows = self._basis(self._knots)
        moments = np.hstack([rows[:, strikes.size :].T, np.zeros((self._terms, self._terms))])
        self._weights = np.linalg.solve(np.vstack([rows, moments]), np.append(vols**2, np.zeros(self._terms)))

    def __call__(self, strikes: ArrayLike) -> Array:
        return np.asarray(np.sqrt(np.maximum(self._basis(self._place(strikes)) @ self._weights, self._least**2)))

    def _place(self, strikes: ArrayLike) -> Array:
        return np.asarray(np.arcsinh(np.log(np.asarray(strikes) / self._centre) / self._width))

    def _basis(self, places: Array) -> Array:
        column = places[..., None]
        return np.concatenate([np.abs(column - self._knots) ** 5, column ** np.arange(self._terms)], axis=-1)


class Strangle(NamedTuple):
    """A put and a call that a broker prices at one vol."""

    scale: DeltaScale
    strikes: Array
    vol: float

    @classmethod
    def of(cls, scale: DeltaScale, delta: float, vol: float) -> Strangle:
        return cls(scale, np.array([scale.strike(-delta, vol), scale.strike(delta, vol)]), vol)

    def one_vol(self, vols: Array) -> float:
        """The one vol at which it is worth what it is at these two."""
        moneyness, root = self.strikes / self.scale.forward, math.sqrt(self.scale.years)
        value, vol = otm_price(moneyness, vols * root).sum(), float(vols.mean())
        for _ in range(_MOST_STEPS):
            step = (value - otm_price(moneyness, vol * root).sum()) / (total_vega(moneyness, vol * root).sum() * root)
            vol = min(max(vol + float(step), float(vols.min())), float(vols.max()))
            if not abs(step) > _SOLVED:
                break
        return vol


class Pillars(NamedTuple):
    """`by_delta` has the puts at negative deltas and the ATM at 0. `legs` are the strikes of market strangles."""

    by_delta: dict[float, Point]
    legs: list[Point]
    curve: Curve

    @property
    def points(self) -> list[Point]:
        return [*self.by_delta.values(), *self.legs]


def find_pillars(quotes: Sequence[DeltaQuote], scale: DeltaScale) -> Pillars:
    """Every risk reversal needs its butterfly, and both the ATM vol. Raises `QuoteError` if no smile has them."""
    atm = next((quote.mid for quote in quotes if quote.kind == "atm"), math.nan)
    market = [quote for quote in quotes if quote.kind == "market strangle"]
    for quote in market:
        _check_vol(atm + quote.mid, f"ATM + {quote.name}")
    strangles = [Strangle.of(scale, quote.delta, atm + quote.mid) for quote in market]

    def through(means: Array) -> tuple[dict[float, Point], Curve]:
        solved = {quote: quote.moved(mean - quote.mid) for quote, mean in zip(market, means.tolist())}
        by_delta = _by_delta([solved.get(quote, quote) for quote in quotes], scale)
        return by_delta, Curve(list(by_delta.values()), scale.years)

    def misses(means: Array) -> Array:
        curve = through(means)[1]
        return np.array([strangle.one_vol(curve(strangle.strikes)) - strangle.vol for strangle in strangles])

    means = _solve(misses, np.array([quote.mid for quote in market])) if market else np.empty(0)
    if means is None:
        raise QuoteError(
            f"no smile was found that has these risk reversals and reprices the market strangle of "
            f"{' and '.join(quote.name for quote in market)}. If the butterflies are the mean of the wings' vols less "
            "ATM, give butterfly='smile' (--butterfly smile)."
        )
    by_delta, curve = through(means)
    legs = [
        by_delta[side * quote.delta]._replace(strike=strike, vol=float(curve(strike)))
        for quote, strangle in zip(market, strangles)
        for side, strike in zip((-1, 1), strangle.strikes.tolist())
    ]
    return Pillars(by_delta, legs, curve)


def distinct(points: Sequence[Point], years: float) -> list[Point]:
    """By strike. Of those that share one, the first is kept."""
    kept: list[Point] = []
    for point in points:
        if all(abs(math.log(point.strike / k.strike)) > SAME_STRIKE * k.vol * math.sqrt(years) for k in kept):
            kept.append(point)
    return sorted(kept)


def _by_delta(quotes: Sequence[DeltaQuote], scale: DeltaScale) -> dict[float, Point]:
    """With every butterfly taken as a smile strangle. A wing's spread is that of buying it as ATM + BF +- RR / 2."""
    found = {(quote.kind, quote.delta): quote for quote in quotes}
    vols: dict[float, tuple[float, float, float]] = {}
    for quote in quotes:
        if quote.kind in ("atm", "call", "put"):
            delta = {"atm": ATM, "call": quote.delta, "put": -quote.delta}[quote.kind]
            vols[delta] = (_check_vol(quote.mid, quote.name), quote.mid - quote.bid, quote.ask - quote.mid)
        elif quote.kind != "risk reversal":
            atm, skew = found["atm", ATM], found["risk reversal", quote.delta]
            half = atm.half_spread + quote.half_spread + skew.half_spread / 2
            for side, sign in ((-1, "-"), (1, "+")):
                vol = _check_vol(atm.mid + quote.mid + side * skew.mid / 2, f"ATM + {quote.name} {sign} RR / 2")
                vols[side * quote.delta] = (vol, half, half)
    return {delta: Point(scale.strike(delta, vol[0]), *vol) for delta, vol in vols.items()}


def _check_vol(vol: float, name: str) -> float:
    if not vol > 0:
        raise QuoteError(f"{name} is {vol:.2%}, and a vol must be positive. Check that all quotes are in one unit.")
    return vol


def _solve(misses: Callable[[Array], Array], start: Array) -> Array | None:
    """Newton's method, with steps halved until they are possible and do better."""
    point, miss = start, misses(start)
    for _ in range(_MOST_STEPS):
        if np.abs(miss).max() < _SOLVED:
            return point
        slopes = np.array([misses(point + bump) - miss for bump in _BUMP * np.eye(point.size)]).T / _BUMP
        step = np.linalg.lstsq(slopes, -miss, rcond=None)[0]
        for length in 0.5 ** np.arange(_MOST_HALVINGS):
            with contextlib.suppress(QuoteError):
                if np.linalg.norm(trial := misses(point + length * step)) < np.linalg.norm(miss):
                    point, miss = point + length * step, trial
                    break
        else:
            return None
    return None
