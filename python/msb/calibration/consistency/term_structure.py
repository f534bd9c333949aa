"""The at-the-money variance between each expiry and the next, as far as the spreads pin it down."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.consistency.event_days import central_variance
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.waypoints import PriorJump

_NEAR = 0.35
"""How far from the forward, in standard deviations, a quote still says much about the at-the-money vol."""
_JUMP = 1.0
"""The usual change in log variance from one interval to the next. Weekends and event days make it large."""
_MOST_JUMPED = 0.98
"""The share of a smile's variance that jumps can take, however wide they are given."""


def forward_variances(smiles: Sequence[Vanillas], jumps: Sequence[PriorJump] = ()) -> Array:
    """Those of the diffusion: annualised, and positive even where the mids fall from one expiry to the next."""
    expiries = np.array([smile.expiry for smile in smiles])
    vols, doubts = np.array([_at_the_money(smile) for smile in smiles]).T
    for k in np.flatnonzero(jumped := jump_variances(expiries, jumps)).tolist():
        # The vol at the money can be far from the variance when a jump has two humps; the less it weighs, the nearer.
        total, doubt = central_variance(smiles[k])
        share = min(jumped[k] / total, _MOST_JUMPED)
        vols[k] = math.sqrt((share * total / expiries[k] + (1 - share) * vols[k] ** 2) * (1 - share))
        doubts[k] = max(doubts[k], doubt / (2 * vols[k] * expiries[k]))
    lengths = np.diff(expiries, prepend=0)
    guess = np.clip(np.diff(vols**2 * expiries, prepend=0) / lengths, vols**2 / 4, 4 * vols**2)
    return smoothest_rates(np.tri(expiries.size) * lengths, vols**2 * expiries, 2 * doubts / vols, guess)


def jump_variances(expiries: Array, jumps: Sequence[PriorJump]) -> Array:
    """The variance of the jumps up to each expiry."""
    return np.array([sum(jump.move**2 for jump in jumps if jump.time < expiry) for expiry in expiries], dtype=float)


def smoothest_rates(lengths: Array, totals: Array, doubts: Array, guess: Array) -> Array:
    """Positive rates, by interval, for which `lengths @ rates` is `totals` to within the relative `doubts`."""
    logs, smoothing = np.log(guess), np.diff(np.eye(guess.size), axis=0) / _JUMP
    for _ in range(12):
        added = lengths * np.exp(logs)
        reached = added.sum(axis=1)
        jacobian = np.vstack([added / (reached * doubts)[:, None], smoothing])
        misses = np.append(np.log(totals / reached) / doubts, -smoothing @ logs)
        step = np.linalg.solve(jacobian.T @ jacobian, misses @ jacobian)
        logs += step / max(np.abs(step).max(), 1)
        if np.abs(step).max() < 0.02:
            break
    return np.asarray(np.exp(logs))


def _at_the_money(smile: Vanillas) -> tuple[float, float]:
    """The vol and its uncertainty, by a local parabola in which tight quotes count most."""
    distance = np.log(smile.moneyness) / (smile.mid * math.sqrt(smile.expiry))
    width = max(_NEAR, np.sort(np.abs(distance))[:3][-1])
    doubts = np.hypot(smile.half_spread, 1e-3 * smile.mid) * (1 + (distance / width) ** 4)
    system = np.vstack([np.vander(distance, 3) / doubts[:, None], np.diag([10, 1, 0]) / smile.mid.mean()])
    vol = np.linalg.solve(system.T @ system, np.append(smile.mid / doubts, np.zeros(3)) @ system)[-1]
    return float(np.clip(vol, smile.mid.min(), smile.mid.max())), float(doubts.min()) / 3
