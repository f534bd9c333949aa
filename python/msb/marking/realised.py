"""The figures of `smile_dynamics`, measured from a history of surfaces."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from msb._base.arrays import Array, Indices
from msb._base.extras import require
from msb._base.tables import html_table, number_column, text_table
from msb.analysis.dynamics import COLUMNS
from msb.errors import warn
from msb.market.surface import Surface
from msb.market.timeline import Time, years
from msb.marking.daily import daily_figures
from msb.marking.marks import Marks
from msb.pricing.smile_moves import ORDINARY, QUARTILES, stickiness

if TYPE_CHECKING:
    import pandas

_FEWEST_MOVES, _SOUND_MOVES = 3, 20
"""Of moves that do not overlap. Fewer than the first give no error at all, and fewer than the second a rough one."""
_MOST_BLOCKS, _BLOCK_MOVES = 20, 4
"""The errors come from leaving out one stretch of the history at a time. Each holds at least so many moves that do not
overlap, if there are enough, so that the stretches are nearly independent."""
_HOLIDAY = 4
"""Days by which a move may be longer than the horizon: those of a long weekend."""


@dataclass(frozen=True, eq=False, repr=False)
class RealisedDynamics:
    """What a market's smile has done over the `horizon`, with one entry for each of the `maturities`, in years.

    The arrays are those of `SmileDynamics`, and the first three are means over the history.
    """

    maturities: Array
    atm_vol: Array
    skew: Array
    variance_swap: Array
    vol_of_vol: Array
    skew_stickiness: Array
    horizon: float
    moves: int
    """Those that count. They overlap if the surfaces are closer together than the horizon."""
    crashes: tuple[datetime.date, ...]
    """The first day of each move that is left out as beyond the ordinary, as the model's figures leave such out."""
    _errors: RealisedDynamics | None = field(default=None, kw_only=True)

    @property
    def errors(self) -> RealisedDynamics:
        """The same arrays, holding standard errors. They are those of sampling, and do not count noisy quotes."""
        if self._errors is None:
            raise AttributeError("errors have no errors of their own")
        return self._errors

    @property
    def marks(self) -> Marks:
        """For `calibrate`: every vol of vol, and each stickiness that is defined."""
        times = self.maturities.tolist()
        ratios = {time: ratio for time, ratio in zip(times, self.skew_stickiness.tolist()) if not math.isnan(ratio)}
        return Marks(dict(zip(times, self.vol_of_vol.tolist())), ratios, horizon=self.horizon)

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each maturity. The columns of errors end with "_error"."""
        columns = {"maturity": self.maturities, **{name: getattr(self, name) for name in COLUMNS}}
        columns |= {f"{name}_error": getattr(self._errors, name) for name in COLUMNS} if self._errors else {}
        return require("pandas", "pandas", "to_pandas").DataFrame(columns)

    def __repr__(self) -> str:
        return f"<RealisedDynamics of {self.moves:,} moves over {365 * self.horizon:.3g} days>"

    def __str__(self) -> str:
        return "\n".join(text_table(self._table()))

    def _repr_html_(self) -> str:
        return html_table(self._table())

    def _table(self) -> list[tuple[str, ...]]:
        both = [(found, title) for found, title in ((self, ""), (self._errors, "error")) if found]
        columns = [
            number_column(title or heading, getattr(found, name), style)
            for name, (heading, style) in COLUMNS.items()
            for found, title in both
        ]
        return list(zip(number_column("years", self.maturities, ".3f"), *columns))


def realised_dynamics(
    surfaces: Iterable[Surface] | Mapping[Any, Surface], maturities: Time | Iterable[Time], horizon: Time = "1W"
) -> RealisedDynamics:
    """Measures how implied vols of constant `maturities` have moved over the `horizon`, with standard errors.

    `surfaces` are of one underlying, each with its `as_of`; or a mapping from dates to surfaces. Each is compared with
    the first that is at least the horizon later. Maturities and the horizon are years or tenors. The result's `marks`
    ask the same figures of a model.
    """
    dates, ordered = _dated(surfaces)
    times, over = np.atleast_1d(_lengths("maturities", maturities)), _lengths("the horizon", horizon)
    if times.ndim != 1 or over.ndim or over * 365 < 1 - 1e-9:
        raise ValueError(f"give a list of maturities and one horizon of a day or more, not {maturities!r}, {horizon!r}")
    days = np.array([date.toordinal() for date in dates])
    starts, ends = _pairs(days, round(365 * float(over)))
    # (days, 3, maturities): the vol at the money, the skew and the variance swap's vol.
    levels = np.array([daily_figures(surface, times, date) for date, surface in zip(dates, ordered)])
    returns = np.log([ordered[end].spot / ordered[start].spot for start, end in zip(starts, ends)])
    ordinary = _is_ordinary(returns)
    crashes = tuple(dates[k] for k in starts[~ordinary])
    if crashes:
        warn(
            f"{len(crashes)} of the {starts.size:,} moves, the first from {crashes[0]}, are beyond {ORDINARY:g} robust "
            "standard deviations of the spot, and are left out as a model's figures leave them out. See .crashes."
        )
    starts, ends, returns = starts[ordinary], ends[ordinary], returns[ordinary]
    blocks = _blocks(days[starts], days[ends])

    def figures(kept: Any) -> Array:
        lengths = (days[ends] - days[starts])[kept] / 365
        return _figures(levels[starts[kept]], levels[ends[kept]], returns[kept], lengths, times)

    others = np.array([figures(blocks != block) for block in np.unique(blocks)])
    errors = math.sqrt(len(others) - 1) * others.std(axis=0)  # the jackknife's
    rest: Any = (float(over), starts.size, crashes)
    return RealisedDynamics(times, *figures(slice(None)), *rest, _errors=RealisedDynamics(times, *errors, *rest))


def _figures(before: Array, after: Array, returns: Array, lengths: Array, maturities: Array) -> Array:
    """The stickiness is the regression of the vol's move on the skew times the spot's, since the skew varies."""
    moves, swaps = after[:, 0] - before[:, 0], np.log(after[:, 2] / before[:, 2])
    # A trend is no move: a model's figures are about their means too.
    spot, swaps = (
        returns - lengths * returns.sum() / lengths.sum(),
        swaps - np.outer(lengths, swaps.sum(axis=0) / lengths.sum()),
    )
    vol_of_vol = np.sqrt(np.sum(swaps**2, axis=0) / (lengths.sum() - lengths.mean()))
    squares = max(float(spot @ spot), 1e-300)
    ratio = stickiness(spot @ moves / squares, spot**2 @ before[:, 1] / squares, maturities)
    return np.vstack([before.mean(axis=0), vol_of_vol, ratio])


def _dated(surfaces: Any) -> tuple[list[datetime.date], list[Surface]]:
    if not isinstance(surfaces, Iterable) or isinstance(surfaces, str) or hasattr(surfaces, "columns"):
        raise TypeError(f"surfaces must be a list of Surfaces, one for each day, not {type(surfaces)}")
    found: dict[datetime.date, Surface] = {}
    pairs = surfaces.items() if hasattr(surfaces, "items") else ((None, surface) for surface in surfaces)
    for number, (key, surface) in enumerate(pairs, 1):
        if not isinstance(surface, Surface):
            raise TypeError(f"surface {number} is {type(surface)}, not a Surface. Read files with msb.read_quotes.")
        try:
            date = surface.as_of if key is None else datetime.date.fromisoformat(str(key)[:10])
        except ValueError:
            raise ValueError(f"the key {key!r} is not a date. Write it as 2027-03-19.") from None
        if date is None:
            raise ValueError(f"surface {number} has no date. Give it as_of=, or give a mapping from dates to surfaces.")
        if date in found:
            raise ValueError(f"two surfaces are of {date}. Give one for each day, at the same time of day.")
        found[date] = surface
    if len(names := {s.underlying or (s.fx and s.fx.pair) or "" for s in found.values()} - {""}) > 1:
        warn(f"the surfaces name several underlyings, {', '.join(sorted(names))}, but are taken as the history of one.")
    return sorted(found), [found[date] for date in sorted(found)]


def _lengths(name: str, given: Any) -> Array:
    try:
        found = years(given, None)
    except ValueError:
        found = np.empty(0)
    if not (found.size and np.all((found > 0) & np.isfinite(found))):
        raise ValueError(f'{name} must be in positive years or tenors, such as 0.25 or "3M", not {given!r}')
    return found


def _pairs(days: Indices, horizon: int) -> tuple[Indices, Indices]:
    """The first and the last surface of each move."""
    ends = np.searchsorted(days, days + horizon)
    starts = np.flatnonzero(ends < days.size)
    near = days[ends[starts]] - days[starts] <= max(1.5 * horizon, horizon + _HOLIDAY)
    count = _apart(days[starts[near]], days[ends[starts[near]]])
    if count < _FEWEST_MOVES:
        raise ValueError(
            f"these {days.size} surfaces hold {count} moves of about {horizon} days that do not overlap, and it takes "
            f"{_FEWEST_MOVES} at the least and about {_SOUND_MOVES} to be of use. Give a longer history, or a horizon= "
            "that suits the gaps between its days."
        )
    if not near.all():
        warn(
            f"{np.sum(~near)} of the days, the first {datetime.date.fromordinal(days[starts[~near][0]])}, have no "
            f"surface about {horizon} days later, so no move starts from them."
        )
    if count < _SOUND_MOVES:
        warn(f"the history holds only {count} moves that do not overlap, so the figures and their errors are rough.")
    return starts[near], ends[starts[near]]


def _apart(firsts: Indices, lasts: Indices) -> int:
    """How many of the moves can be taken without overlap."""
    count, free = 0, -1
    for first, last in zip(firsts.tolist(), lasts.tolist()):
        if first >= free:
            count, free = count + 1, last
    return count


def _blocks(firsts: Indices, lasts: Indices) -> Indices:
    """The stretch of the history in which each move starts."""
    count = np.clip(_apart(firsts, lasts) // _BLOCK_MOVES, _FEWEST_MOVES, _MOST_BLOCKS)
    return np.asarray(np.arange(firsts.size) * count // firsts.size)


def _is_ordinary(returns: Array) -> Any:
    """Quartiles of a few moves say too little to call any of them a crash."""
    low, middle, high = np.percentile(returns, [25, 50, 75])
    return (np.abs(returns - middle) <= ORDINARY * (high - low) / QUARTILES) | (returns.size < _SOUND_MOVES)
