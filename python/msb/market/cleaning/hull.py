"""The exact test for static arbitrage, and the most quotes of one expiry that pass it.

Work with undiscounted calls per unit forward, c(k) at k = K/F. A model exists when each expiry has a convex curve from
c(0) = 1 down to 0 that passes through its spreads and lies under the curves of later expiries. The highest such curve
is the lower convex hull of (0, 1) and the asks of this and all later expiries. So the quotes are free of arbitrage
exactly when no bid is above that hull, and a bid that is names its own trade: buy the two corners beside it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array, Indices, Mask

_REACH = 400  # strikes that one edge of the hull may span in the search, which keeps its time linear


class Points(NamedTuple):
    """Quotes as calls. Entry 0 is the forward, (0, 1); the last is a far strike at which the call is worthless.

    `bid` is lowered by the rounding that is forgiven.
    """

    strike: Array
    bid: Array
    ask: Array


def lower_hull(points: Points, members: Indices) -> Indices:
    """The corners, by increasing strike, of the lower convex hull of these asks and the two end points."""
    members = np.concatenate([members, [0, points.strike.size - 1]])
    return members[_core.lower_hull(points.strike[members], points.ask[members])]


def excess(points: Points, hull: Indices, quotes: Indices) -> Array:
    """How far each bid is above the hull."""
    return np.asarray(points.bid[quotes] - np.interp(points.strike[quotes], points.strike[hull], points.ask[hull]))


def corners_beside(points: Points, hull: Indices, quotes: Indices) -> tuple[Indices, Indices, Array]:
    """The hull's corners to the left and right of each quote, and the left one's weight in the hull there."""
    position = np.searchsorted(points.strike[hull], points.strike[quotes])
    left, right = hull[position - 1], hull[position]
    return left, right, (points.strike[right] - points.strike[quotes]) / (points.strike[right] - points.strike[left])


def largest_consistent(points: Points, quotes: Indices, worth: Array, hull: Indices) -> Mask:
    """The subset of one expiry's `quotes` with the greatest total `worth` that is free of arbitrage.

    Its hull is a convex path through some of the asks, and it holds every quote whose spread the path crosses. The
    search first allows edges somewhat longer than those of the present `hull`, and long ones only if much is lost.
    """
    members = np.concatenate([[0], quotes, [points.strike.size - 1]])
    own = Points(*(values[members] for values in points))
    passing = excess(points, hull, quotes) <= 0
    edges = np.diff(np.searchsorted(members, hull))
    sound = np.bincount(np.searchsorted(hull, quotes[~passing]) - 1, minlength=edges.size) == 0
    short = min(24 + int(edges[sound].max(initial=0)), _REACH)
    best = passing
    for reach in (short, _REACH):
        kept = _best_path(own, np.concatenate([[0.0], worth, [0.0]]), min(reach, members.size - 1))
        best = max(kept, best, key=lambda mask: float(worth @ mask))
        lost = np.convolve(~best, np.ones(short))
        if lost.max() < short / 2 or reach >= members.size - 1:
            break
    return best


def _best_path(points: Points, worth: Array, reach: int) -> Mask:
    """Dynamic programming over a path's last edge. Entry [p, d] is about the edge from point p to point p + d + 1."""
    x, bid, ask = points
    size, span = x.size, np.arange(reach)
    ends = np.arange(size)[:, None] + span + 1
    real, ends = ends < size, np.minimum(ends, size - 1)
    gap = np.where(real, x[ends] - x[:, None], np.nan)
    lowest, slope = (bid[ends] - ask[:, None]) / gap, (ask[ends] - ask[:, None]) / gap

    # The edges into each point, as positions in the flattened table, by increasing slope. Absent ones come last.
    starts = np.arange(size)[:, None] - span - 1
    into = np.where(starts >= 0, starts * reach + span, size * reach - 1)
    into = np.take_along_axis(into, np.argsort(slope.ravel()[into]), axis=1)
    gain, allowed = np.empty((size, reach)), np.empty((size, reach), dtype=np.intp)
    for rows in np.array_split(np.arange(size), 1 + size * reach**2 // 2**20):
        edge = slope[rows, None, :]
        crossed = (lowest[rows, :, None] <= edge) & (edge <= slope[rows, :, None]) & (span[:, None] <= span)
        gain[rows] = (worth[ends[rows]][:, None, :] @ crossed)[:, 0]
        allowed[rows] = np.count_nonzero(slope.ravel()[into[rows], None] <= edge, axis=1)

    total, best = np.where(real, gain, -np.inf), np.full(reach + 1, -np.inf)
    for p in range(1, size - 1):
        np.maximum.accumulate(total.take(into[p]), out=best[1:])
        total[p] += best[allowed[p]]
    path, choices = [size - 1], into[-1]
    if not np.isfinite(total.take(choices).max()):
        return np.zeros(size - 2, dtype=bool)
    while path[-1]:
        p, d = divmod(int(choices[total.take(choices).argmax()]), reach)
        path, choices = [*path, p], into[p, : allowed[p, d]]
    curve = np.interp(x, x[path[::-1]], ask[path[::-1]])
    return np.asarray((bid <= curve) & (curve <= ask))[1:-1]
