"""The bounds that touches and double-no-touches set on one another, at any expiries.

Each quotes the chance of staying in a corridor until its expiry. A one-touch's corridor has one barrier.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb.calibration.consistency.refusals import WAY_OUT, price_band, quote_name
from msb.calibration.consistency.touches import level_range
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import SAME_LEVEL, OnSurvival, Touches
from msb.errors import ArbitrageError


class _Survivals(NamedTuple):
    """One entry for each quote. Barriers are ln(barrier / S0)."""

    names: list[str]
    expiry: Array
    lower: Array
    upper: Array
    least: Array
    most: Array
    """With `least`, the chances of staying inside that the quote allows."""

    def implying(self, k: int) -> tuple[Mask, Mask]:
        """The quotes whose survival implies that of the lower barrier of quote k, and that of its upper one."""
        as_late, slack = self.expiry >= self.expiry[k], 1 + SAME_LEVEL
        return as_late & (self.lower >= self.lower[k] * slack), as_late & (self.upper <= self.upper[k] * slack)


def check_corridors(inputs: CalibrationSet, tolerance: float) -> None:
    groups = inputs.members(OnSurvival)  # type: ignore[type-abstract]
    if not groups:
        return
    names = [quote_name(group, k) for group in groups for k in range(group.size)]
    expiries = np.concatenate([np.full(group.size, group.expiry) for group in groups])
    lower, upper = np.concatenate([group.corridors for group in groups]).T
    least, most = np.hstack([_chances(group, tolerance) for group in groups])
    quotes = _Survivals(names, expiries, lower, upper, least, most)
    inside = np.array([np.logical_and(*quotes.implying(k)) for k in range(len(names))])
    _check_order(quotes, inside)
    for k in range(len(names)):
        if np.isfinite([lower[k], upper[k]]).all():
            _check_overlap(quotes, inside, k)
        else:
            _check_opposite(quotes, inputs, k)


def _chances(group: OnSurvival, tolerance: float) -> Array:
    low, high = price_band(group, tolerance)
    return np.array([1 - high, 1 - low] if isinstance(group, Touches) else [low, high])


def _check_order(quotes: _Survivals, inside: Mask) -> None:
    """inside[i, j] says that a path which survives quote j survives quote i."""
    for outer, inner in np.argwhere(inside & (quotes.least > quotes.most[:, None])):
        first, second = quotes.names[outer], quotes.names[inner]
        if np.isinf([quotes.lower[inner], quotes.upper[inner]]).any():
            raise ArbitrageError(
                f"{first}, implies more than {second}, allows, although the second is at least as late and no further "
                f"out of the money. {WAY_OUT}"
            )
        raise ArbitrageError(
            f"{second}, needs a chance of {quotes.least[inner]:.6g} or more of no touch. But {first}, leaves "
            f"{quotes.most[outer]:.6g} at most, although it is no later and no nearer to the spot. {WAY_OUT}"
        )


def _check_overlap(quotes: _Survivals, inside: Mask, k: int) -> None:
    """If A guards one barrier of quote k and B the other, P(k) >= P(A) + P(B) - P(C), for any C that both imply."""
    guards = quotes.implying(k)
    # Each row is one C that k implies too, and the last stands for the certain event.
    outer = np.flatnonzero(inside[:, k])
    allowed = np.vstack([inside[outer], np.ones(len(quotes.names), bool)])
    below, above = (np.where(allowed & guard, quotes.least, -np.inf) for guard in guards)
    floors = below.max(axis=1) + above.max(axis=1) - np.append(quotes.most[outer], 1.0)
    row = int(floors.argmax())
    if floors[row] > quotes.most[k]:
        others = [below[row].argmax(), above[row].argmax(), *outer[row : row + 1]]
        raise ArbitrageError(
            f"{quotes.names[k]}, is too cheap: the chance of touching neither barrier is at least {floors[row]:.6g}, "
            f"given {'; and '.join(quotes.names[other] for other in others)}. {WAY_OUT}"
        )


def _check_opposite(quotes: _Survivals, inputs: CalibrationSet, k: int) -> None:
    """A martingale reaches one barrier before another with a chance set by their distances. Any more of a one-touch's
    chance must come from paths that touch the other barrier first."""
    is_above = np.isfinite(quotes.upper[k])
    others = np.flatnonzero(
        (quotes.expiry >= quotes.expiry[k]) & np.isfinite(quotes.lower if is_above else quotes.upper)
    )
    barriers = np.append(quotes.upper[k], quotes.lower[others])
    barriers = barriers if is_above else np.append(quotes.lower[k], quotes.upper[others])
    lowest, highest = level_range(inputs, quotes.expiry[k], inputs.spot * np.exp(barriers))
    jumps = any(jump.time < quotes.expiry[k] for jump in inputs.jumps)
    if is_above:
        own, opposite = max(lowest[0], 1.0), lowest[1:]
        # Doob's bound limits the chance of coming back. A jump to 0 instead would pay for more paths that rise first.
        afterwards = np.maximum(np.clip(highest[1:] / own, 0, 1), jumps * opposite / (own - opposite))
    elif jumps:
        return  # A rare jump far past the upper barrier can pay for any chance of a fall.
    else:
        own, opposite, afterwards = min(highest[0], 1.0), highest[1:], np.ones(others.size)
    ceilings = (1 - opposite) / (own - opposite) + afterwards * (1 - quotes.least[others])
    for n in np.flatnonzero(ceilings < 1 - quotes.most[k]):
        raise ArbitrageError(
            f"{quotes.names[k]}, is too dear: a spot whose mean is the forward touches it with a chance of "
            f"{ceilings[n]:.6g} at most, if it goes the other way as seldom as is implied by "
            f"{quotes.names[others[n]]}. {WAY_OUT}"
        )
