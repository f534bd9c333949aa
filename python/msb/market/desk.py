"""From vols by strike back to the FX desk's terms: deltas, ATM vols, risk reversals and butterflies."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.fx.conventions import Convention, chosen_convention
from msb.market.fx.curve import Curve
from msb.market.fx.deltas import ATM, DeltaScale
from msb.market.fx.pillars import Strangle, find_pillars
from msb.market.fx.quotes import DeltaQuote, Tenor
from msb.market.readers.fx.names import quote_name
from msb.market.smile import Smile, SmileSet

USUAL_DELTAS = (-0.1, -0.25, "ATM", 0.25, 0.1)
_BUMP = 1e-5  # in vol: far above the error to which pillars are solved, and small enough for a central difference
_SAME_STRIKE = 1e-4  # in log strike over the total vol: ten times the gap under which two quotes were made one


class DeltaSmile(NamedTuple):
    """The strikes at which a smile has some deltas, and its vols there."""

    strikes: Array
    vols: Array
    convention: Convention


class Quoted(NamedTuple):
    """One tenor of a surface, with its quotes as ATM, risk reversals and butterflies wherever they can be."""

    tenor: Tenor
    smile: Smile
    scale: DeltaScale
    quotes: list[DeltaQuote]

    def values(self, vols: Array) -> list[float]:
        """The quotes of a smile that has these vols at the quoted strikes, and is smooth between them.

        A quote is NaN if one of its strikes was set aside, and all are if a vol is missing.
        """
        pillars, logs = find_pillars(self.quotes, self.scale), np.log(self.smile.strikes)
        # A strangle's legs lie too near the pillars to shape a curve, so they only correct it.
        knots = list(dict.fromkeys(int(np.abs(logs - math.log(p.strike)).argmin()) for p in pillars.by_delta.values()))
        if not np.all(vols > 0):
            return [math.nan] * len(self.quotes)
        unit, years = np.eye(len(knots)), self.smile.expiry
        curve = Curve(self.smile.strikes[knots], vols[knots], unit, vols[knots], years, pillars.shape)
        gaps = vols - curve(self.smile.strikes)

        def smile(strikes: Any) -> Any:
            return curve(strikes) + np.interp(np.log(strikes), logs, gaps)

        def vol(delta: float) -> float:
            strike, start, _, _ = pillars.by_delta[delta]
            try:
                return float(self.scale.on_smile(delta, smile, start)[1]) if self._has(strike) else math.nan
            except QuoteError:  # a fit that failed may be too far off for the delta to exist
                return math.nan

        def value(quote: DeltaQuote) -> float:
            if quote.kind in ("atm", "call", "put"):
                return vol(-quote.delta if quote.kind == "put" else quote.delta)
            if quote.kind == "risk reversal":
                return vol(quote.delta) - vol(-quote.delta)
            if quote.kind == "smile strangle":
                return (vol(quote.delta) + vol(-quote.delta)) / 2 - vol(ATM)
            strangle = Strangle.of(self.scale, quote.delta, pillars.by_delta[ATM].vol + quote.mid)
            kept = all(map(self._has, strangle.strikes))
            return strangle.one_vol(smile(strangle.strikes)) - vol(ATM) if kept else math.nan

        return [value(quote) for quote in self.quotes]

    def moves(self) -> Array:
        """(quotes, strikes): the derivative of the vol at each fixed strike in each quote, the others being held.

        A pillar keeps its delta, so its strike moves too, and the vol at the old strike follows the smile's slope.
        """
        shape = find_pillars(self.quotes, self.scale).shape

        def vols(moved: DeltaQuote, change: float) -> Array:
            quotes = [quote.moved(change) if quote == moved else quote for quote in self.quotes]
            return find_pillars(quotes, self.scale, [shape]).curve(self.smile.strikes)

        return np.array([vols(quote, _BUMP) - vols(quote, -_BUMP) for quote in self.quotes]) / (2 * _BUMP)

    def _has(self, strike: float) -> bool:
        width = self.smile.vols * math.sqrt(self.smile.expiry)
        return bool(np.any(np.abs(np.log(self.smile.strikes / strike)) < _SAME_STRIKE * width))


def quoted_tenors(surface: SmileSet) -> Iterator[Quoted]:
    """Those of which the surface still has a smile. After a scenario none has quotes."""
    smiles = {smile.expiry: smile for smile in surface.smiles}
    for tenor in surface.fx.tenors if surface.fx else ():
        if tenor.quotes and (smile := smiles.get(tenor.expiry)):
            foreign_discount = smile.forward * smile.discount / surface.spot
            scale = DeltaScale(smile.expiry, smile.forward, foreign_discount, tenor.convention)
            yield Quoted(tenor, smile, scale, _as_spreads(tenor.quotes))


def is_by_delta(surface: SmileSet | None) -> bool:
    return bool(surface and any(quoted_tenors(surface)))


def quote_names(surface: SmileSet) -> list[str]:
    """Of all tenors together, from the money outwards."""
    quotes = sorted((quote for one in quoted_tenors(surface) for quote in one.quotes), key=lambda quote: quote.rank)
    return list(dict.fromkeys(quote.name for quote in quotes))


def convention_at(surface: SmileSet | None, years: float, delta: str | None, atm_type: str | None) -> Convention:
    """That of the surface's quotes, unless the user names another."""
    usual = surface.fx.convention(years) if surface and surface.fx else None
    if usual is None and delta is None:
        raise ValueError("this model's quotes were not by delta. Give smile_by_delta a delta=, such as 'forward'.")
    return chosen_convention(usual, None, delta, atm_type)


def smile_by_delta(smile: Callable[[float], float], scale: DeltaScale, deltas: Any) -> DeltaSmile:
    """`smile` gives the vol at a strike. The results have the shape of `deltas`."""
    given = np.array(list(deltas) if isinstance(deltas, Iterator) else deltas, dtype=object)
    start = smile(scale.forward)
    found = [scale.on_smile(_signed_delta(delta), smile, start) for delta in given.ravel()]
    strikes, vols = np.reshape(found, (-1, 2)).T
    return DeltaSmile(strikes.reshape(given.shape), vols.reshape(given.shape), scale.convention)


def _signed_delta(delta: Any) -> float:
    name = quote_name(delta) if isinstance(delta, str) else None
    if name and name.kind in ("atm", "call", "put") and name.delta is not None:
        return -name.delta if name.kind == "put" else name.delta
    if not (isinstance(delta, numbers.Real) and 0 < abs(float(delta)) < 1):
        raise ValueError(
            f"{delta!r} is not a delta. Write 0.25 or '25C' for a call, -0.25 or '25P' for a put, or 'ATM'."
        )
    return float(delta)


def _as_spreads(quotes: Iterable[DeltaQuote]) -> list[DeltaQuote]:
    """A call and a put of one delta become a risk reversal and a smile strangle, bid and asked through their legs."""
    found = {(quote.kind, quote.delta): quote for quote in quotes}
    atm = found.get(("atm", ATM))
    for kind, delta in list(found):
        if atm and kind == "call" and ("put", delta) in found:
            call, put = found.pop(("call", delta)), found.pop(("put", delta))
            skew = (call.bid - put.ask, call.mid - put.mid, call.ask - put.bid)
            bend = [(c + p) / 2 - a for c, p, a in zip(call[2:], put[2:], (atm.ask, atm.mid, atm.bid))]
            found["risk reversal", delta] = DeltaQuote("risk reversal", delta, *skew)
            found["smile strangle", delta] = DeltaQuote("smile strangle", delta, *bend)
    return sorted(found.values(), key=lambda quote: quote.rank)
