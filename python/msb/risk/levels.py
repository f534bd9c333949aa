"""How the prior's level follows a move of the quotes.

A drift needs time and vol-of-vol to change the vol, so it cannot follow such a move alone. A calibration fits the
prior's level to the forward variances first. So here the prior's variance between two expiries is multiplied by the
ratio in which the quotes' forward variance has moved, and the drift is left with the smiles' shapes.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.black import normal_cdf
from msb.calibration.constraints.base import Vanillas, numbered
from msb.calibration.result import Calibration
from msb.kernels import Sde
from msb.priors import Jumps
from msb.priors.base import pieces

_WIDTH = 0.7
"""Standard deviations of the spot over which a smile's vols are averaged. That is wide enough that no single quote
sets the level, and narrow enough that the mean is within a few percent of the vol at the money."""
_NEAREST = 0.9
"""A piece begins at no more than this share of the time at which it ends. Between closer expiries, the forward
variance would be mostly the noise of the quotes."""
_LEAST_FORWARD = 0.1
"""A forward variance counts as at least this share of the variance from today, so that a ratio of two stays finite."""
_STEP = 1e-6
"""Of a vol, for the derivative of a function that is quadratic in it."""


def event_variance(calibration: Calibration, expiry: float, after: float = -math.inf) -> float:
    """What the events between two times add to the total variance of the options of this expiry."""
    moves = [row.move for row in calibration.report.events if after < row.time < expiry]
    share = 1 - calibration.sde.escrow(expiry) / calibration.sde.forward(expiry) if moves else 1.0  # of the spot
    return float(sum((share * move) ** 2 for move in moves))


def _weights(smile: Vanillas) -> Array:
    """Of each quote in the mean of a smile, linear between its strikes, under a normal law around the forward."""
    logs = np.log(smile.moneyness)
    z = logs / (_WIDTH * np.interp(0.0, logs, smile.mid) * math.sqrt(smile.expiry))
    calls = np.exp(-z * z / 2) / math.sqrt(2 * math.pi) - z * normal_cdf(-z)
    return np.diff(np.concatenate([[-1.0], np.diff(calls) / np.diff(z), [0.0]]))


def _spaced(smiles: Sequence[Vanillas]) -> list[Vanillas]:
    kept = list(smiles[-1:])
    for smile in reversed(smiles):
        if smile.expiry <= _NEAREST * kept[0].expiry:
            kept.insert(0, smile)
    return kept


def _forward_variances(ends: Array, totals: Array, events: Array) -> Array:
    """A year, in each piece, without the events."""
    return np.maximum(
        np.diff(totals - events, prepend=0.0) / np.diff(ends, prepend=0.0), _LEAST_FORWARD * totals / ends
    )


class Level(NamedTuple):
    """The prior's variance is multiplied by each of `factors` up to each of `ends`, and by the last beyond."""

    ends: Array
    factors: Array

    def applied_to(self, sde: Sde) -> Sde:
        """The rates of Poisson jumps are multiplied too. The added drift stays."""
        starts = self.ends[:-1]
        dynamics = sde.dynamics.with_jumps(starts)
        # The second of two knots at one time belongs to the piece after it.
        second = np.append(False, np.diff(dynamics.times) == 0)
        own = np.where(second, *(np.searchsorted(starts, dynamics.times, side=side) for side in ("right", "left")))
        factors = np.sqrt(self.factors)[own]
        if dynamics.family == "tabulated":
            dynamics = dataclasses.replace(dynamics, vol=(dynamics.vol * factors[:, None]).astype(np.float32))
        else:
            levels = np.column_stack([dynamics.parameters[:, 0] * factors, dynamics.parameters[:, 1:]])
            dynamics = dataclasses.replace(dynamics, parameters=levels)
        if jumps := dynamics.poisson:
            dynamics = dataclasses.replace(dynamics, poisson=jumps.scaled(self.ends, self.factors))
        return dataclasses.replace(sde, dynamics=dynamics)

    def of_jumps(self, jumps: Jumps) -> Jumps:
        """The same for a law from which a calibration starts."""
        times = np.union1d(jumps.times, self.ends)
        own = np.array(jumps.level)[pieces(jumps.times, times)] if isinstance(jumps.level, tuple) else jumps.level
        return jumps.replace(level=own * self.factors[pieces(self.ends, times)], times=times)


class Levels:
    """The pieces of a model's level, and the smiles that set it. A model without vanillas has none."""

    def __init__(self, calibration: Calibration) -> None:
        self._fit = calibration
        members = numbered(calibration.inputs.groups)
        fitted = {m.expiry: (m, rows) for m, rows in members if isinstance(m, Vanillas) and m.fitted.any()}
        self.smiles = _spaced([smile for smile, _ in fitted.values()])
        self.rows = [fitted[smile.expiry][1] for smile in self.smiles]
        """Where their quotes lie among all."""
        self.ends = np.array([smile.expiry for smile in self.smiles])
        self._weights = [_weights(smile) for smile in self.smiles]
        self._vols = np.array([weights @ smile.mid for weights, smile in zip(self._weights, self.smiles)])
        self._events = np.array([event_variance(calibration, end) for end in self.ends])

    def after(self, added: Sequence[Array], ends: Array) -> Level:
        """For a small move, in which the total vol of each smile grows by `added` times the root of its expiry.

        `ends` are the expiries on the moved clock, on which no event has passed.
        """
        means = np.array([weights @ own for weights, own in zip(self._weights, added)])
        return Level(ends, self._rates(self._vols + means, ends) / self._rates(self._vols, self.ends))

    def slopes(self) -> Array:
        """(pieces, quotes): the derivative of each factor in each quote's vol."""
        found = np.zeros((self.ends.size, self._fit.inputs.rows[-1].stop))
        for step, weights, rows in zip(_STEP * np.eye(self.ends.size), self._weights, self.rows):
            change = self._rates(self._vols + step, self.ends) - self._rates(self._vols - step, self.ends)
            found[:, rows] = np.outer(change / (2 * _STEP * self._rates(self._vols, self.ends)), weights)
        return found

    def _rates(self, vols: Array, ends: Array) -> Array:
        return _forward_variances(ends, vols**2 * self.ends, self._events)


def level_for(calibration: Calibration, smiles: Sequence[Vanillas], wait: float) -> Level:
    """For the smiles of another market, `wait` years later and on its clock. Their expiries may be any."""

    def rates(quoted: Sequence[Vanillas], start: float) -> tuple[Array, Array]:
        kept = _spaced(quoted)
        ends, vols = np.array([(smile.expiry, _weights(smile) @ smile.mid) for smile in kept]).T
        events = np.array([event_variance(calibration, end + start, start) for end in ends])
        return ends, _forward_variances(ends, vols**2 * ends, events)

    (old_ends, old), (ends, new) = rates(calibration.inputs.smiles, 0.0), rates(smiles, wait)
    knots = np.concatenate([[0.0], old_ends[:-1], [max(old_ends[-1], ends[-1] + wait)]])
    accrued = np.interp(np.append(0.0, ends) + wait, knots, np.append(0.0, np.cumsum(old * np.diff(knots))))
    return Level(ends, new * np.diff(ends, prepend=0.0) / np.diff(accrued))
