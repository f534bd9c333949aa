"""The spots of the days that have passed, on the clock of a model or a basket."""

from __future__ import annotations

import copy
import datetime
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.market.raw.settings import listing
from msb.pricing.assets import Underlying
from msb.pricing.diffusion import Diffusion
from msb.pricing.fixings import Fixings

DAY = 1 / 365
_SAME_DAY, _SAME_HOUR = 0.499 * DAY, DAY / 24
"""How near a time must be to a fixing that has a date, and to one that has a time in years."""
_LONGEST_CLOSURE = 6.5 * DAY
"""Between two closes. The longest usual one is Europe's, from 23 to 29 December."""
_OFF_THE_SPOT = 0.02
"""Today's fixing may be taken at another hour than the quotes, but an index seldom moves further between the two."""
_SPLIT, _DEVIATIONS = 1.4, 5.0
"""The least usual split is 3 for 2. A move is taken for one if it is also this many standard deviations."""
_USUAL_VOL = 0.3
"""Of a stock, for a model that has no vanillas to tell its own."""


class MissingFixingError(ValueError):
    """A payoff cannot be priced without more of its past."""


class History:
    """The user's fixings, and those that a scenario has added. Spots are (times, assets)."""

    def __init__(self, fixings: Fixings | None, underlying: Underlying) -> None:
        self._assets: Sequence[Diffusion] = underlying.seen.diffusions
        self._date = underlying.date
        self.given = fixings is not None
        """Whether the user gave any fixings."""
        self.origin = min(asset.origin for asset in self._assets)
        """The time of the quotes: 0, unless a scenario has let days pass."""
        names = [asset.name for asset in self._assets]
        times, spots = fixings.on_clock(self._date, names) if fixings else (np.empty(0), np.empty((0, len(names))))
        self._slack = _SAME_DAY if fixings and fixings.is_dated else _SAME_HOUR
        past = times <= self._slack
        self._ahead = times[~past]
        self._times, self._spots = np.where(times[past] > -self._slack, 0.0, times[past]), spots[past]
        self._splits = list(self._likely_splits())

    def of_asset(self, number: int) -> History:
        own = copy.copy(self)
        own._assets, own._spots = self._assets[number : number + 1], self._spots[:, number : number + 1]
        own._splits = list(own._likely_splits())
        return own

    def label(self, time: float) -> str:
        return str(self._date + datetime.timedelta(round(time / DAY))) if self._date else f"the time {time:.6g}"

    def has(self, times: ArrayLike) -> bool:
        return not np.isnan(self._found(times)).any()

    @property
    def has_today(self) -> bool:
        """Whether today's fixing is given. It then stays as it is when the spot moves."""
        return bool(self._times.size and self._times[-1] == 0 and not np.isnan(self._spots[-1]).all())

    def spots(self, times: Sequence[float]) -> Array:
        """At times up to 0. Raises `MissingFixingError` unless all are known."""
        found = self._found(times)
        if missing := [self.label(time) for time, row in zip(times, found) if np.isnan(row).any()]:
            gaps = np.asarray(np.isnan(found).any(axis=0))
            of = [asset.name or f"asset {k}" for k, asset in enumerate(self._assets) if gaps[k]]
            raise MissingFixingError(
                f"it needs the fixing{'s' * (len(missing) > 1)} {f'of {listing(of)} ' * (gaps.size > 1)}"
                f"for {listing(missing, 5)}; {'add to' if self.given else 'give'} fixings= (--fixings)"
            )
        return found

    def struck_at(self, time: float) -> Array:
        """(assets,): the spots at which a trade of that time was struck. For one still to come, those of the quotes."""
        if time > 0 or abs(time - self.origin) < _SAME_HOUR:
            given = self._given(np.array([self.origin]))[0]
            return np.where(np.isnan(given), [asset.reference for asset in self._assets], given)
        return np.asarray(self.spots([time])[0])

    def closes(self, start: float, end: float) -> list[float]:
        """The times from `start` to `end`, and before today, at which the spot is known."""
        days = np.arange(round(self.origin / DAY), 0) * DAY
        if self._date:
            days = days[np.is_busday(np.datetime64(self._date) + np.arange(-days.size, 0))]
        added = [day.time for asset in self._assets for day in asset.earlier]
        times = np.unique(np.concatenate([self._times, days, added]))
        times = times[np.diff(times, prepend=-math.inf) > 1e-9]
        times = times[(times >= start - 1e-9) & (times <= end + 1e-9) & (times < 0)]
        return list(times[~np.isnan(self._found(times)).any(axis=1)].tolist())

    def gap(self, start: float, end: float) -> str:
        """The first stretch from `start` to `end` that lacks more closes than holidays explain, or ""."""
        times = [start, *self.closes(start, end), min(end, 0.0)]
        gaps = [pair for pair in pairwise(times) if pair[1] - pair[0] > _LONGEST_CLOSURE]
        return f"there are no fixings between {self.label(gaps[0][0])} and {self.label(gaps[0][1])}" if gaps else ""

    def doubts(self) -> Iterator[str]:
        """About the fixings as a whole."""
        if self._ahead.size:
            yield (
                f"{self._ahead.size:,} of the fixings lie after the quote date, from {self.label(self._ahead[0])} on, "
                "and are not used"
            )
        for asset, fixing in zip(self._assets, self._spots[-1] if self.has_today else ()):
            if abs(fixing / asset.reference - 1) > _OFF_THE_SPOT and abs(fixing / asset.spot - 1) > _OFF_THE_SPOT:
                yield (
                    f"today's fixing{f' of {asset.name}' * bool(asset.name)} is {fixing:.6g}, but the spot is "
                    f"{asset.spot:.6g}. It is used as given; leave it out for the spot to take its place"
                )

    def splits_since(self, time: float) -> list[str]:
        return [doubt for before, doubt in self._splits if before >= time - self._slack][:1]

    def _likely_splits(self) -> Iterator[tuple[float, str]]:
        """Each with the time of the fixing before it. The last move is that to the spot of the quotes."""
        for asset, column in zip(self._assets, self._spots.T):
            own = ~np.isnan(column) & (self._times < self.origin)
            times, spots = np.append(self._times[own], self.origin), np.append(column[own], asset.reference)
            vol = float(np.median(asset.known.vol)) if asset.known.vol.size else _USUAL_VOL
            limits = np.maximum(math.log(_SPLIT), _DEVIATIONS * vol * np.sqrt(np.diff(times)))
            for k in np.flatnonzero(np.abs(np.diff(np.log(spots))) > limits):
                yield (
                    times[k],
                    f"the spot goes from {spots[k]:.6g} at {self.label(times[k])} to {spots[k + 1]:.6g} at "
                    f"{self.label(times[k + 1])}, which looks like a split or another unit. If so, adjust the "
                    "fixings before it",
                )

    def _given(self, times: Array) -> Array:
        if not self._times.size:
            return np.full((times.size, len(self._assets)), np.nan)
        nearest = np.searchsorted((self._times[1:] + self._times[:-1]) / 2, times)
        return np.where(np.abs(self._times[nearest] - times)[:, None] <= self._slack, self._spots[nearest], np.nan)

    def _found(self, times: ArrayLike) -> Array:
        """NaN where a spot is not known."""
        at = np.asarray(times, dtype=float)
        given = self._given(at)
        return np.where(np.isnan(given), np.column_stack([_own_spots(asset, at) for asset in self._assets]), given)


def _own_spots(asset: Diffusion, times: Array) -> Array:
    """What the model knows: today's spot, and those that it had before a scenario. That moves the spot at once."""
    days = np.array([*(day.time for day in asset.earlier), 0.0])
    following = np.searchsorted(days, times - _SAME_HOUR).clip(max=days.size - 1)
    known = np.abs(days[following] - times) <= _SAME_HOUR
    known |= (following > 0) & asset.fills_days
    return np.where(known, np.array([*(day.spot for day in asset.earlier), asset.spot])[following], np.nan)
