"""The exact test for static arbitrage, and the most quotes of one expiry that pass it.

Work with undiscounted calls per unit forward, c(k) at k = K/F. A model exists when each expiry has a convex curve from
c(0) = 1 down to 0 that passes through its spreads and lies under the curves of later expiries. The highest such curve
is the lower convex hull of (0, 1) and the asks of this and all later expiries. So the quotes are free of arbitrage
exactly when no bid is above that hull, and a bid that is names its own trade: buy the two corners beside it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._arrays import Array, Indices, Mask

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
    members = members[np.lexsort((points.ask[members], points.strike[members]))]
    members = members[np.diff(points.strike[members], prepend=-1.0) > 0]
    x, y = points.strike[members].tolist(), points.ask[members].tolist()
    corners, slopes = [0], [-np.inf]
    for i in range(1, len(x)):
        while (slope := (y[i] - y[corners[-1]]) / (x[i] - x[corners[-1]])) <= slopes[-1]:
            corners.pop()
            slopes.pop()
        corners.append(i)
        slopes.append(slope)
    return members[corners]


def excess(points: Points, hull: Indices, quotes: Indices) -> Array:
    """How far each bid is above the hull."""
    return np.asarray(points.bid[quotes] - np.interp(points.strike[quotes], points.strike[hull], points.ask[hull]))


def corners_beside(points: Points, hull: Indices, quotes: Indices) -> tuple[Indices, Indices, Array]:
    """The hull's corners to the left and right of each quote, and the left one's weight in the hull there."""
    position = np.searchsorted(points.strike[hull], points.strike[quotes])
    left, right = hull[position - 1], hull[position]
    return left, right, (points.strike[right] - points.strike[quotes]) / (points.strike[right] - points.strike[left])


def largest_consistent(points: Points, quotes: Indices, worth: Array) -> Mask:
    """The subset of one expiry's `quotes` with the greatest total `worth` that is free of arbitrage.

    Its hull is a convex path through some of the asks, and it holds every quote whose spread the path crosses. Dynamic
    programming over the path's last edge finds the best path.
    """
    members = np.concatenate([[0], quotes, [points.strike.size - 1]])
    x, bid, ask = (values[members] for values in points)
    worth, size = np.concatenate([[0.0], worth, [0.0]]).astype(np.float32), members.size
    reach = min(size - 1, _REACH)
    before = np.triu(np.ones((reach, reach), dtype=bool))
    # Entry [q, d] is about the edge that reaches point q from point q - d - 1.
    total = np.full((size, reach), -np.inf)
    slope = np.full((size, reach), np.inf)
    previous = np.zeros((size, reach), dtype=np.int16)
    total[0, 0], slope[0, 0] = 0.0, -np.inf
    for p in range(size - 1):
        ahead = np.arange(p + 1, min(p + 1 + reach, size))
        span, gap = np.arange(ahead.size), x[ahead] - x[p]
        lowest, highest = (bid[ahead] - ask[p]) / gap, (ask[ahead] - ask[p]) / gap
        crossed = (lowest[:, None] <= highest) & (highest <= highest[:, None]) & before[: span.size, : span.size]
        order = np.argsort(slope[p])
        best = np.maximum.accumulate(total[p, order])
        leader = order[np.maximum.accumulate(np.where(total[p, order] == best, np.arange(reach), 0))]
        allowed = np.searchsorted(slope[p, order], highest, side="right") - 1
        total[ahead, span] = np.where(allowed >= 0, best[allowed] + worth[ahead] @ crossed, -np.inf)
        slope[ahead, span], previous[ahead, span] = highest, leader[allowed]

    path, edge = [size - 1], int(total[-1].argmax())
    if not np.isfinite(total[-1, edge]):  # no convex path within reach: the hull of all the asks is one
        return excess(points, lower_hull(points, quotes), quotes) <= 0
    while path[-1]:
        path, edge = [*path, path[-1] - edge - 1], int(previous[path[-1], edge])
    curve = np.interp(x, x[path[::-1]], ask[path[::-1]])
    return np.asarray((bid <= curve) & (curve <= ask))[1:-1]
