"""From one expiry's quotes by delta to vols by strike.

A risk reversal is the call's vol less the put's, each at the strike that has the delta at that vol: a pillar. A smile
strangle is their mean less the ATM vol. A market strangle does not fix the pillars: the one vol ATM + BF sets two other
strikes, its legs, and the value of the options there. So the smoothest smile is found that has all the quotes, and its
vols at the pillars and the legs become the quotes by strike. Whatever fits these reprices the strangle, however it
runs between them.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.black import otm_price, total_vega
from msb.errors import QuoteError
from msb.market.fx.curve import SHAPES, Curve, Shape
from msb.market.fx.deltas import ATM, DeltaScale
from msb.market.fx.quotes import DeltaQuote

_SAME_STRIKE = 1e-5  # in log strike over the total vol: no smile moves by 0.01 bp in that
_SAME_VOL = 1e-4  # by which two quotes at one strike may differ
_MOST_STEPS = 60  # under ten are usual
_LONGEST_STEP = 0.2  # of a vol
_STEEPEST_START = 0.7  # of the strangle's vol: the search starts from no steeper a skew, so that vols are positive
_SOLVED = 1e-11  # in vol


class Point(NamedTuple):
    """A vol by strike, with how far under and over it the bid and the ask lie."""

    strike: float
    vol: float
    under: float
    over: float


class Strangle(NamedTuple):
    """A put and a call that a broker prices at one vol."""

    scale: DeltaScale
    strikes: Array
    vol: float

    @classmethod
    def of(cls, scale: DeltaScale, delta: float, vol: float) -> Strangle:
        return cls(scale, np.array([scale.strike(-delta, vol), scale.strike(delta, vol)]), vol)

    def value(self, vols: Array | float) -> float:
        """Undiscounted, as a share of the forward, and less any intrinsic value."""
        return float(otm_price(self.strikes / self.scale.forward, vols * math.sqrt(self.scale.years)).sum())

    def vegas(self, vols: Array | float) -> Array:
        root = math.sqrt(self.scale.years)
        return np.asarray(total_vega(self.strikes / self.scale.forward, vols * root) * root)

    def one_vol(self, vols: Array) -> float:
        """The one vol at which it is worth what it is at these two."""
        value, vol = self.value(vols), float(vols.max())
        for _ in range(_MOST_STEPS):
            step = (value - self.value(vol)) / float(self.vegas(vol).sum())
            vol = min(max(vol + step, float(vols.min())), float(vols.max()))
            if not abs(step) > _SOLVED:
                break
        return vol


class Pillars(NamedTuple):
    """`by_delta` has the puts at negative deltas and the ATM at 0. `points` adds the legs, and goes by strike."""

    by_delta: dict[float, Point]
    points: list[Point]
    curve: Curve
    shape: Shape


def find_pillars(quotes: Sequence[DeltaQuote], scale: DeltaScale, shapes: Sequence[Shape] = SHAPES) -> Pillars:
    """Every risk reversal needs its butterfly, and both the ATM vol. Raises `QuoteError` if no smile has them.

    Of the `shapes`, the first is taken that gives a smile free of arbitrage, or else the first that gives any.
    """
    smile, found = _Smile(quotes, scale), []
    for shape in shapes:
        if pillars := smile.solve(shape):
            if _is_convex(pillars.points, scale):
                return pillars
            found.append(pillars)
    if not found:
        names = " and ".join(quote.name for quote in quotes if quote.kind == "market strangle")
        raise QuoteError(
            f"no smile was found that has these risk reversals and reprices the market strangles of {names}. Check "
            "them; if they are the mean of the wings' vols less ATM, give butterfly='smile' (--butterfly smile)."
        )
    return found[0]


class _Wings(NamedTuple):
    """A market strangle with its risk reversal, and the half spread of the four vols that they make."""

    delta: float
    skew: float
    strangle: Strangle
    half_spread: float


class _Smile:
    """The pillars that the quotes fix outright, and the wings that are still to be found."""

    def __init__(self, quotes: Sequence[DeltaQuote], scale: DeltaScale) -> None:
        self._scale = scale
        self._fixed: dict[float, Point] = {}
        self._wings: list[_Wings] = []
        found = {(quote.kind, quote.delta): quote for quote in quotes}
        for quote in sorted(quotes, key=lambda quote: quote.rank):
            if quote.kind in ("atm", "call", "put"):
                delta = -quote.delta if quote.kind == "put" else quote.delta
                self._fix(delta, quote.name, quote.mid, quote.mid - quote.bid, quote.ask - quote.mid)
            elif quote.kind != "risk reversal":
                self._add_wings(found["atm", ATM].mid, found["risk reversal", quote.delta], quote)
        self._knots = _distinct(list(self._fixed.values()), scale.years)

    def _fix(self, delta: float, name: str, vol: float, under: float, over: float) -> None:
        self._fixed[delta] = Point(self._scale.strike(delta, _positive(vol, name)), vol, under, over)

    def _add_wings(self, atm: float, skew: DeltaQuote, bend: DeltaQuote) -> None:
        # Wings this near their mids keep the risk reversal and their mean inside the spreads that were quoted.
        half = min(filter(None, (skew.half_spread / 2, bend.half_spread)), default=0.0)
        if bend.kind == "market strangle":
            strangle = Strangle.of(self._scale, bend.delta, _positive(atm + bend.mid, f"ATM + {bend.name}"))
            self._wings.append(_Wings(bend.delta, skew.mid, strangle, half))
            return
        for side, sign in ((-1, "-"), (1, "+")):
            vol = atm + bend.mid + side * skew.mid / 2
            self._fix(side * bend.delta, f"ATM + {bend.name} {sign} RR / 2", vol, half, half)

    def solve(self, shape: Shape) -> Pillars | None:
        """The unknowns are four vols for each strangle: the put's and the call's pillar, and then their legs."""
        starts = [
            wings.strangle.vol
            * (1 + side * np.clip(wings.skew / 2 / wings.strangle.vol, -_STEEPEST_START, _STEEPEST_START))
            for wings in self._wings
            for side in (-1, 1, -1, 1)
        ]

        def again(vols: Array) -> Array:
            points = self._points(vols)
            return self._curve(points, shape)([point.strike for point in points])

        vols = _fixed_point(again, np.array(starts)) if starts else np.empty(0)
        if vols is None:
            return None
        points, by_delta = self._points(vols), dict(self._fixed)
        for k, wings in enumerate(self._wings):
            by_delta[-wings.delta], by_delta[wings.delta] = points[4 * k : 4 * k + 2]
            # A curve that is held at its least vol may settle without having the quotes.
            skew = by_delta[wings.delta].vol - by_delta[-wings.delta].vol
            misses = (skew - wings.skew, wings.strangle.one_vol(vols[4 * k + 2 : 4 * k + 4]) - wings.strangle.vol)
            if max(map(abs, misses)) > 1e3 * _SOLVED:
                return None
        kept = _distinct([*by_delta.values(), *points], self._scale.years)
        return Pillars(by_delta, sorted(kept), self._curve(points, shape), shape)

    def _points(self, vols: Array) -> list[Point]:
        points = []
        for wings, own in zip(self._wings, vols.reshape(-1, 4).tolist()):
            pillars = [self._scale.strike(side * wings.delta, vol) for side, vol in zip((-1, 1), own)]
            strikes = [*pillars, *wings.strangle.strikes.tolist()]
            points += [Point(strike, vol, wings.half_spread, wings.half_spread) for strike, vol in zip(strikes, own)]
        return points

    def _curve(self, points: list[Point], shape: Shape) -> Curve:
        """With each strangle's value taken as linear in the vols of its legs, about those of `points`."""
        strikes, vols = np.array([*self._knots, *points])[:, :2].T
        fixed, unit = len(self._knots), np.eye(vols.size)
        conditions, targets = list(unit[:fixed]), list(vols[:fixed])
        for first, wings in zip(range(fixed, vols.size, 4), self._wings):
            legs, strangle = slice(first + 2, first + 4), wings.strangle
            vegas = strangle.vegas(vols[legs])
            lacking = strangle.value(strangle.vol) - strangle.value(vols[legs])
            conditions += [unit[first + 1] - unit[first], vegas @ unit[legs] / vegas.sum()]
            targets += [wings.skew, (vegas @ vols[legs] + lacking) / vegas.sum()]
        return Curve(strikes, vols, np.array(conditions), np.array(targets), self._scale.years, shape)


def _positive(vol: float, name: str) -> float:
    if not vol > 0:
        raise QuoteError(f"{name} is {vol:.2%}, and a vol must be positive. Check that all quotes are in one unit.")
    return vol


def _distinct(points: Sequence[Point], years: float) -> list[Point]:
    """Of those that share a strike, the first is kept."""
    kept: list[Point] = []
    for point in points:
        near = _SAME_STRIKE * point.vol * math.sqrt(years)
        twin = next((other for other in kept if abs(math.log(point.strike / other.strike)) < near), None)
        if twin and abs(twin.vol - point.vol) > _SAME_VOL:
            raise QuoteError(
                f"the vols {twin.vol:.3%} and {point.vol:.3%} share the strike {twin.strike:.6g}. Keep one."
            )
        kept += [] if twin else [point]
    return kept


def _is_convex(points: Sequence[Point], scale: DeltaScale) -> bool:
    """Whether calls fall and are convex in the strike, so that some law has these prices."""
    strikes, vols = np.array(points)[:, :2].T
    moneyness = strikes / scale.forward
    calls = otm_price(moneyness, vols * math.sqrt(scale.years)) + np.maximum(1 - moneyness, 0)
    slopes = np.diff(calls, prepend=1.0) / np.diff(moneyness, prepend=0.0)
    return bool(np.all(np.diff(slopes, append=0.0) > 0))


def _fixed_point(again: Callable[[Array], Array], vols: Array) -> Array | None:
    """By Broyden's second method, which starts as plain iteration. None if it fails."""
    with (
        contextlib.suppress(QuoteError, ArithmeticError, np.linalg.LinAlgError),
        np.errstate(all="raise", under="ignore"),
    ):
        gaps, inverse = again(vols) - vols, np.eye(vols.size)
        for _ in range(_MOST_STEPS):
            if np.abs(gaps).max() < _SOLVED:
                return vols
            step = inverse @ gaps
            step *= min(1.0, _LONGEST_STEP / np.abs(step / vols).max())
            vols, before = vols + step, gaps
            gaps = again(vols) - vols
            change = gaps - before
            inverse -= np.outer(step + inverse @ change, change) / (change @ change)
    return None
