"""The at-the-money variance between each expiry and the next, as far as the spreads pin it down."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.consistency.event_days import central_variance
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.joined import JoinedSmiles
from msb.calibration.constraints.waypoints import PriorJump

_NEAR = 0.35
"""How far from the forward, in standard deviations, a quote still says much about the at-the-money vol."""
_FLATNESS = (10.0, 1.0, 0.0)
"""How firmly a parabola's curvature, slope and level are held to 0, per unit of vol, where quotes leave them open."""
_JUMP = 1.0
"""The usual change in log variance from one interval to the next. Weekends and event days make it large."""
MOST_JUMPED = 0.98
"""The share of a smile's variance that jumps can take, however wide they are given."""


def forward_variances(smiles: Sequence[Vanillas], jumps: Sequence[PriorJump] = ()) -> Array:
    """Those of the diffusion: annualised, and positive even where the mids fall from one expiry to the next."""
    expiries = np.array([smile.expiry for smile in smiles])
    vols, doubts = _at_the_money(smiles)
    for k in np.flatnonzero(jumped := jump_variances(expiries, jumps)).tolist():
        # The vol at the money can be far from the variance when a jump has two humps; the less it weighs, the nearer.
        total, doubt = central_variance(smiles[k])
        share = min(jumped[k] / total, MOST_JUMPED)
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


def _at_the_money(smiles: Sequence[Vanillas]) -> tuple[Array, Array]:
    """Each smile's vol and its uncertainty, by a local parabola in which tight quotes count most."""
    joined = JoinedSmiles(smiles)
    mid, firsts = joined.mid, joined.firsts
    distance = np.log(joined.moneyness) / joined.total_vols
    widths = np.array([max(_NEAR, np.sort(own)[:3][-1]) for own in np.split(np.abs(distance), firsts[1:])])
    half_spread = np.concatenate([smile.half_spread for smile in smiles])
    doubts = np.hypot(half_spread, 1e-3 * mid) * (1 + np.square((distance / joined.repeated(widths)) ** 2))
    rows = np.array([distance**2, distance, np.ones(mid.size), mid]) / doubts
    sums = np.add.reduceat(rows[:3, None] * rows, firsts, axis=2).transpose(2, 0, 1)
    means = np.add.reduceat(mid, firsts) / joined.sizes
    vols = np.linalg.solve(sums[..., :3] + np.diag(_FLATNESS) ** 2 / means[:, None, None] ** 2, sums[..., 3:])[:, -1, 0]
    lowest, highest = np.minimum.reduceat(mid, firsts), np.maximum.reduceat(mid, firsts)
    return vols.clip(lowest, highest), np.minimum.reduceat(doubts, firsts) / 3
