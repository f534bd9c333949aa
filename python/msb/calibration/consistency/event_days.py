"""What smiles show of events: the variance that an interval has beyond its neighbours', and a concave top."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array, Mask
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.market.smile import Smile

_SCORES = np.linspace(-2.5, 2.5, 21)
"""Values of d2 over which a smile is averaged. Further out, quotes are too often missing."""
_WEEK = 7 / 365
"""The least time on each side from which the usual variance is taken, which evens out single days."""
_SHORTEST, _LONGEST = 0.9 / 365, 0.3
"""A shorter interval may be all trading hours, and stand out for that. No one day makes a longer one stand out."""
_WEEKEND = 0.15
"""The variance of a day of a weekend, beside a weekday's, where nothing expires on weekends."""
_STANDS_OUT, _CONFIRMS = 1.5, 1.3
"""Times the usual variance: over the whole smile, and then also at the money."""
_AT_AN_END = 1.15
"""With neighbours on one side only, a steep term structure can give as much, so this many times more is asked."""
_CLEAR = 3.0
"""An excess must be this many times what the spreads leave open."""
_LEAST_SHARE = 0.05
"""Of the whole variance to its expiry. A smaller excess leaves no mark on the smile that a diffusion could not."""
_CONCAVE = 0.02
"""The share by which the vol at the money must top the chord from one standard deviation to either side."""


def central_variance(smile: Vanillas) -> tuple[float, float]:
    """The total variance, averaged over the smile as a variance swap does it; and how far the spreads leave it open.

    Unlike that at the money, it adds up over a jump and a diffusion whatever their laws.
    """
    totals = smile.mid * math.sqrt(smile.expiry)
    scores = np.maximum.accumulate(np.log(smile.moneyness) / totals + totals / 2)
    weights = np.exp(-(_SCORES**2) / 2)
    doubts = 2 * totals * smile.half_spread * math.sqrt(smile.expiry)
    mean, doubt = (np.average(np.interp(_SCORES, scores, values), weights=weights) for values in (totals**2, doubts))
    return float(mean), float(doubt) / 3


@dataclasses.dataclass(frozen=True, eq=False)
class TermStructure:
    """One entry for each expiry, and for the interval that leads up to it."""

    expiries: Array
    totals: Array
    doubts: Array
    lengths: Array
    """In years of trading time."""

    @classmethod
    def of(cls, inputs: CalibrationSet) -> TermStructure:
        totals, doubts = np.reshape([central_variance(smile) for smile in inputs.pure_smiles], (-1, 2)).T
        expiries = np.array([smile.expiry for smile in inputs.smiles])
        activity = _activity(inputs.surface.smiles) if inputs.surface else 1.0
        return cls(expiries, totals, doubts, np.diff(expiries, prepend=0) * activity)

    @property
    def added(self) -> Array:
        return np.diff(self.totals, prepend=0)

    def without(self, times: Sequence[float]) -> Mask:
        """The intervals in which none of these times falls."""
        return ~np.isin(np.arange(self.expiries.size), np.searchsorted(self.expiries, times))

    def usual_rates(self, k: int, quiet: Mask) -> list[float]:
        """The variance per trading year in the `quiet` intervals next to number k: one for each side that has any."""
        rates, wanted = [], max(_WEEK, self.lengths[k])
        for side in (np.flatnonzero(quiet[:k])[::-1], k + 1 + np.flatnonzero(quiet[k + 1 :])):
            near = side[: np.searchsorted(np.cumsum(self.lengths[side]), 0.99 * wanted) + 1]
            if self.added[near].sum() > 0:
                rates.append(float(self.added[near].sum() / self.lengths[near].sum()))
        return rates


def _activity(smiles: Sequence[Smile]) -> Array:
    """For each interval, the trading time in a unit of its time. It is 1 over a whole week, and without dates."""
    dates = [smile.date for smile in smiles]
    if any(date is None or date.weekday() > 4 for date in dates):
        return np.ones(len(smiles))
    ends = np.array(dates, dtype="datetime64[D]") + 1
    starts = np.append(ends[0] - round(365 * smiles[0].expiry), ends[:-1])
    days = np.maximum((ends - starts).astype(int), 1)
    weekdays = np.maximum(np.busday_count(starts, ends), 1)
    return np.asarray((weekdays + _WEEKEND * (days - weekdays)) / days * 7 / (5 + 2 * _WEEKEND))


def unlisted_events(inputs: CalibrationSet) -> tuple[str, ...]:
    """A sentence for each interval without a jump in which the quotes show one."""
    if not inputs.smiles:
        return ()
    terms, smiles = TermStructure.of(inputs), inputs.pure_smiles
    quiet = terms.without([jump.time for jump in inputs.jumps])
    # Where one expiry's strikes stop short of another's, their averages differ for that reason alone.
    at_the_money = np.array([np.interp(1.0, smile.moneyness, smile.mid) ** 2 * smile.expiry for smile in smiles])
    confirming = dataclasses.replace(terms, totals=at_the_money)
    concave = np.array([_is_concave(smile) for smile in smiles])
    found = []
    for k in np.flatnonzero(quiet).tolist():
        sign = _standing_out(confirming, k, quiet, _CONFIRMS) and _standing_out(terms, k, quiet, _STANDS_OUT)
        signs = [sign] if sign else []
        # A jump leaves its mark on the next smiles too, so only the first of a run points to one.
        if concave[k] and quiet[:k].all() and not concave[:k].any():
            signs.append(f"the smile of {smiles[k].label} is concave at the money")
        if signs:
            start = f"after {smiles[k - 1].label} and " if k else ""
            found.append(
                f"the quotes show an event {start}by {smiles[k].label} that was not given: {', and '.join(signs)}. "
                "If there is one, give its date with events= (--events)."
            )
    return tuple(found)


def _standing_out(terms: TermStructure, k: int, quiet: Mask, ratio: float) -> str:
    rates = terms.usual_rates(k, quiet)
    if not rates or not _SHORTEST <= np.diff(terms.expiries, prepend=0)[k] <= _LONGEST:
        return ""
    added, usual = terms.added[k], max(rates) * terms.lengths[k]
    least = max(_CLEAR * terms.doubts[max(k - 1, 0) : k + 1].sum(), _LEAST_SHARE * terms.totals[k])
    if added < ratio * (1 if len(rates) > 1 else _AT_AN_END) * usual or added - usual < least:
        return ""
    move = math.sqrt(added - np.mean(rates) * terms.lengths[k])
    return f"the forward variance is {added / usual:.1f} times its neighbours', as from a move of {move:.1%}"


def _is_concave(smile: Vanillas) -> bool:
    logs = np.log(smile.moneyness)
    points = np.array([-1.0, 0.0, 1.0]) * np.interp(0.0, logs, smile.mid) * math.sqrt(smile.expiry)
    if points[0] < logs[0] or points[-1] > logs[-1]:
        return False
    top = np.interp(0.0, logs, smile.bid - 3 * smile.noise)
    return bool(top > (1 + _CONCAVE) * np.interp(points[::2], logs, smile.ask).mean())
