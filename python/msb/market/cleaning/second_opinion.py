"""Holds a reading of prices against the vols or deltas that their file gives, and looks for one that agrees.

A vendor's forward is often off, which raises its calls' vols and lowers its puts', or the reverse. So the two are
averaged, and the gap between them counts as the vendor's error. What is left shows the time, the rate and the units.
"""

from __future__ import annotations

import contextlib
import dataclasses
import itertools
import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.cleaning.medians import median
from msb.market.raw.chain import Chain, Opinion
from msb.market.raw.dates import DAYS_A_YEAR
from msb.market.raw.series import CALL, PUT, Log, Series, Style
from msb.market.raw.settings import Settings, option
from msb.market.smile import Smile

_VOL_ROOM, _DELTA_ROOM = 0.02, 0.08
"""Shares of the vol. Rounding and day counts of 252 stay within the first; deltas also differ in their discounting."""
_NEAR = 1.0
"""In standard deviations. Further out, vendors' vols are often stale or capped."""
_TELLING_DELTAS = (0.15, 0.35)
"""Nearer to a half, a delta says nothing of the vol; nearer to zero, it is mostly rounding."""
_DAY = 1 / DAYS_A_YEAR
_PLACEHOLDER = math.log(5)
"""No misreading moves one expiry's vol so far and leaves another's right: the vendor's solver failed."""
_DEAREST_COIN = 20.0
"""No put is struck so many forwards in the money."""
_NO_VOLS = "the prices give no vols to hold against the file's own"
_FEWEST = 2
"""Quotes of an expiry. One alone may be stale."""


class Reading(NamedTuple):
    series: list[Series]
    smiles: list[Smile]
    log: Log


class _Gap(NamedTuple):
    smile: Smile
    size: float
    """The log of the file's vol over ours."""
    room: float
    of_deltas: bool
    """They show the total vol, which no reading of the time changes."""

    def closes_at(self, years: float) -> bool:
        """Whether the two vols would agree, were ours implied with this time to expiry."""
        if self.of_deltas or years <= 0:
            return False
        return abs(self.size + math.log(years / self.smile.expiry) / 2) <= self.room

    @property
    def is_open(self) -> bool:
        return abs(self.size) > self.room

    @property
    def within_a_day(self) -> bool:
        """Whether the file's vol would be ours if it counted up to a day more or less."""
        their_years = self.smile.expiry * math.exp(-2 * self.size)
        return self.closes_at(min(max(their_years, self.smile.expiry - _DAY), self.smile.expiry + _DAY))

    def __str__(self) -> str:
        ours = float(np.interp(self.smile.forward, self.smile.strikes, self.smile.vols))
        theirs = ours * math.exp(self.size)
        source = "the file's deltas give" if self.of_deltas else "the file has"
        return f"at {self.smile.label} the prices imply a vol of {ours:.2%}, where {source} {theirs:.2%}"


def agreed_reading(chain: Chain, read: Callable[[Chain], Reading], settings: Settings) -> Reading:
    """The reading of `chain`; or, with a warning, of a variant of it that alone agrees with the file's own figures."""
    if (opinion := chain.opinion) is None:
        return read(chain)

    def agreeing(variants: Iterable[tuple[str, Chain]], finding: str, least: int) -> Reading | None:
        for reason, variant in variants:
            with contextlib.suppress(QuoteError):
                other = read(variant)
                after = _gaps(other.smiles, opinion)
                if len(after) >= least and not any(gap.is_open for gap in after):
                    other.log.doubt(f"as first read, {finding}; the two agree if {reason}, so that is taken")
                    return other
        return None

    try:
        first = read(chain)
    except QuoteError:
        if other := agreeing(_other_units(chain, settings), _NO_VOLS, 1):
            return other
        raise
    if not (gaps := _gaps(first.smiles, opinion)):
        return agreeing(_other_units(chain, settings), _NO_VOLS, 1) or first
    if not (wrong := [gap for gap in gaps if gap.is_open]):
        return first
    days = [(gap.smile.date - chain.as_of).days if gap.smile.date and chain.as_of else 0 for gap in gaps]
    if all(gap.closes_at(count * _DAY) for gap, count in zip(gaps, days)):
        first.log.assume(f"{wrong[0]}, as it would if it counts whole days")
        return first
    beyond = [gap for gap in wrong if not gap.within_a_day]
    worst = max(beyond or wrong, key=lambda gap: abs(gap.size) - gap.room)
    units = _other_units(chain, settings) if gaps[-1].is_open else ()  # they all show at the last expiry
    if other := agreeing(itertools.chain(_other_clocks(chain, opinion, gaps), units), str(worst), len(gaps)):
        return other
    if beyond or 2 * len(wrong) > len(gaps):
        remedies = f"{option('as_of')}, {option('rate')}, {option('dividend_yield')} and {option('american')}"
        share = f"{len(wrong)} of {len(gaps)} expiries differ"
        first.log.doubt(f"{worst} ({share}); if the file is right, check {remedies}")
    else:
        first.log.assume(f"{worst}; up to a day's difference in the time to expiry would explain that")
    return first


def _other_clocks(chain: Chain, opinion: Opinion, gaps: list[_Gap]) -> Iterator[tuple[str, Chain]]:
    """Those that would close every gap, the nearest to the file's own clock first."""
    theirs = gaps[0].smile.expiry * math.expm1(-2 * gaps[0].size)
    for reason, shift in sorted(opinion.shifts, key=lambda item: abs(item[1] - theirs)):
        if all(gap.closes_at(gap.smile.expiry + shift) for gap in gaps):
            series = [dataclasses.replace(s, term=s.term._replace(years=s.term.years + shift)) for s in chain.series]
            yield reason, dataclasses.replace(chain, series=[one for one in series if one.term.years > 0])


def _other_units(chain: Chain, settings: Settings) -> Iterator[tuple[str, Chain]]:
    """Of the rates, the style and the currency, where neither the user nor the file has settled them."""
    if carry := chain.carry:
        rates: dict[str, Any] = {"rates": carry.rates / 100, "may_be_percent": False}
        paid: dict[str, Any] = {"dividend_yield": (carry.dividend_yield or 0.0) / 100}
        open_rates = carry.may_be_percent and carry.rates.any() and settings.rate is None
        open_yield = carry.dividend_yield and settings.dividend_yield is None
        for is_open, reason, changes in (
            (open_rates and open_yield, "its rates and yield are percentages", rates | paid),
            (open_rates, "its rates are percentages", rates),
            (open_yield, "its yield is a percentage", paid),
        ):
            if is_open:
                yield reason, dataclasses.replace(chain, carry=dataclasses.replace(carry, **changes))
    if chain.style in (Style.UNKNOWN, Style.LIKELY_AMERICAN):
        for style in (Style.EUROPEAN, Style.AMERICAN):
            yield f"the options are {style.name.title()}", dataclasses.replace(chain, style=style)
    if not any(np.any(one.quotes.ask > _DEAREST_COIN) for one in chain.series):
        for in_coin in (True, False):
            yield f"the prices are in {'coin' if in_coin else 'currency'}", dataclasses.replace(chain, in_coin=in_coin)


def _gaps(smiles: list[Smile], opinion: Opinion) -> list[_Gap]:
    """Of each expiry at which the file has figures near the money."""
    quotes, theirs, of_deltas, _ = opinion
    first, by_line = quotes.line.min(), np.full((2, np.ptp(quotes.line) + 1), np.nan)
    by_line[(quotes.side == CALL).astype(int), quotes.line - first] = theirs
    gaps = []
    for smile in smiles:
        logs, total = np.log(smile.moneyness), smile.vols * math.sqrt(smile.expiry)
        near = np.flatnonzero(np.abs(logs) < _NEAR * total)
        lines = smile.lines[near] - first
        puts, calls = by_line[0, lines], by_line[1, lines]
        sides = np.where(((logs[near] >= 0) & ~np.isnan(calls)) | np.isnan(puts), CALL, PUT)
        values = np.where(sides == CALL, calls, puts)
        ratios = _total_vols(values, sides, logs[near]) / total[near] if of_deltas else values / smile.vols[near]
        if np.count_nonzero(known := ratios > 0) >= _FEWEST:
            sizes = [math.log(median(ratios[rows])) for side in (CALL, PUT) if (rows := known & (sides == side)).any()]
            spread = median(((smile.ask_vols - smile.bid_vols) / smile.vols)[near])
            room = (_DELTA_ROOM if of_deltas else _VOL_ROOM) + (spread + abs(sizes[0] - sizes[-1])) / 2
            gaps.append(_Gap(smile, (sizes[0] + sizes[-1]) / 2, room, of_deltas))
    if all(gap.is_open for gap in gaps):
        return gaps
    return [gap for gap in gaps if abs(gap.size) < _PLACEHOLDER or gap.within_a_day]


def _total_vols(deltas: Array, sides: Array, logs: Array) -> Array:
    """From d+ = -log(K / F) / v + v / 2, for options out of the money. NaN where a delta does not tell."""
    from scipy.special import ndtri

    sizes = np.abs(deltas)
    score = sides * ndtri(np.where((sizes > _TELLING_DELTAS[0]) & (sizes < _TELLING_DELTAS[1]), sizes, np.nan))
    square = score**2 + 2 * logs
    return np.asarray(score + sides * np.sqrt(np.where(square > 0, square, np.nan)))
