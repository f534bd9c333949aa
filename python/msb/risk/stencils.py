"""Where the spot is bumped to: finely enough for the payoff, and never across a barrier."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.pricing.doubts import barriers_today, sees_spot_today
from msb.pricing.payoff import Terms
from msb.pricing.terms import last_time

LARGEST_BUMP = 0.01
_OF_A_DEVIATION = 0.15
"""The bump, as a share of the distance over which the price bends. A digital's delta is then 0.4% off before it is
extrapolated; a smaller bump would leave more noise in gamma."""
_SMOOTH_FROM = 3.0
"""Standard deviations beyond which a level no longer bends the price."""


class Stencil(NamedTuple):
    """Moves of the spot, as shares of it. The first three alone give derivatives of a lower order."""

    moves: tuple[float, ...]

    @property
    def step(self) -> float:
        return abs(self.moves[1])

    def weights(self, order: int, points: int | None = None) -> Array:
        """For the derivative of this order in the move, from so many of the first points."""
        used, unit = np.array(self.moves[:points]), self.step
        found = np.linalg.inv(np.vander(used / unit, increasing=True))[order] * math.factorial(order) / unit**order
        return np.append(found, np.zeros(len(self.moves) - used.size))


def stencil_for(terms: Terms, spots: list[float], vol: float, largest: float) -> Stencil:
    """`spots` are what the payoff may take for its spot today. Each moves in proportion to the one that is bumped."""
    bends = (
        max(vol * math.sqrt(time), _distance(level, spots) / _SMOOTH_FROM) for time, level in _levels(terms) if time > 0
    )
    # Powers of two let the trades of a book share their runs.
    wanted = min(_OF_A_DEVIATION * min(bends, default=math.inf), largest)
    step = largest / 2 ** math.ceil(math.log2(largest / wanted))
    above, below = _room(terms, spots)
    while min(above, below) <= 2 * step and 0 < max(above, below) <= 3 * step:
        step /= 2
    if min(above, below) > 2 * step:
        return Stencil((0.0, step, -step, 2 * step, -2 * step))
    side = step if above > below else -step
    return Stencil((0.0, side, 2 * side, 3 * side))


def _distance(level: float | None, spots: list[float]) -> float:
    return 0.0 if level is None else min(abs(math.log(max(level, 1e-300) / spot)) for spot in spots)


def _first_ahead(times: list[float]) -> float:
    return next((time for time in times if time > 0), 0.0)


def _levels_today(terms: Terms) -> list[float]:
    """Those at which the payoff jumps or bends, if today's spot is its fixing."""
    if terms["payoff"] == "Autocallable" and sees_spot_today(terms):
        k = terms["times"].index(0)
        shares = (terms["call_level"][k], terms["coupon_levels"][k], terms["protection"])
        return [share * terms["reference"] for share in shares]
    expires = terms["payoff"] in ("Vanilla", "Digital", "Barrier") and terms["expiry"] == 0
    return [terms["strike"]] if expires and 0 not in terms["fixed_times"] else []


def _levels(terms: Terms) -> Iterator[tuple[float, float | None]]:
    """Times at which the payoff has a jump or a kink, each with its level if that is known."""
    yield last_time(terms), None
    first = _first_ahead(terms.get("times") or [terms.get("start", 0.0)])
    if terms["payoff"] == "Autocallable":
        for time, *levels in zip(terms["times"], terms["call_level"], terms["coupon_levels"]):
            yield from ((time, level * terms["reference"]) for level in levels)
        yield _first_ahead(terms["knock_in_times"]), terms["protection"] * terms["reference"]
    elif terms["payoff"] == "Custom":
        yield first, None
    else:
        yield from ((first, terms[name]) for name in ("lower", "upper", "barrier") if name in terms)
        yield terms.get("end", 0.0), None


def _room(terms: Terms, spots: list[float]) -> tuple[float, float]:
    """The moves up and down at which a barrier that is watched today is reached, or left."""
    lower, upper = barriers_today(terms)
    up = [level / spot - 1 for spot in spots for level in (lower, upper) if level > spot or level == spot == lower]
    down = [1 - level / spot for spot in spots for level in (lower, upper) if level < spot or level == spot == upper]
    for level, spot in itertools.product(_levels_today(terms), spots):
        # At the level itself a note is called, and a digital call pays nothing.
        is_above = level > spot or (level == spot and terms["payoff"] != "Autocallable")
        (up if is_above else down).append(abs(level / spot - 1))
    if terms["payoff"] == "Lookback" and terms["extreme"] and not terms["times"]:
        on_maximum = terms["is_call"] == (terms["strike"] is not None)
        if (terms["extreme"] >= spots[0]) == on_maximum or terms["extreme"] == spots[0]:
            (up if on_maximum else down).append(abs(terms["extreme"] / spots[0] - 1))
    return min(up, default=math.inf), min(down, default=1.0)
