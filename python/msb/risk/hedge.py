"""A hedge in the calibrated vanillas and the underlying, which takes most of the noise out of a payoff's vegas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Floats, Indices
from msb.calibration.constraints.base import Vanillas, numbered
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Basis
from msb.calibration.solver.linear import block_diagonal
from msb.pricing.terms import Terms, last_time, vanilla_terms

_PERIODS = 12
_KNOTS = np.linspace(-2.5, 2.0, 7)
"""The holding of the underlying is linear between these, in standard deviations of the spot."""
_MOST_EXPIRIES = 8
_SHRINKAGE = 1e-3


class _Strip(NamedTuple):
    """The vanillas of one expiry, their part of its basis, and the numbers of those columns among all bases'."""

    quotes: Vanillas
    basis: Basis
    unknowns: Indices


def _strips(calibration: Calibration) -> Iterator[_Strip]:
    first = 0
    for group, basis in zip(calibration.inputs.groups, calibration.solution.bases):
        for member, rows in numbered([group]):
            own = np.flatnonzero(basis.columns[rows].any(axis=0))
            if isinstance(member, Vanillas) and own.size:
                yield _Strip(member, Basis(basis.columns[rows, own], basis.inverse_weights[rows]), first + own)
        first += basis.columns.shape[1]


class Hedge:
    """Static holdings of each expiry's basis portfolios, and a holding of the underlying that follows the spot.

    Its methods take `values`, (columns, paths): the payoff's present value, and then those of `probes`. How well it is
    fitted affects only the noise of the vegas, not their mean.
    """

    def __init__(self, calibration: Calibration, terms: Terms) -> None:
        end, sde = last_time(terms), calibration.sde
        live = [strip for strip in _strips(calibration) if strip.quotes.expiry <= end]
        self._strips = live[:: -max(-(-len(live) // _MOST_EXPIRIES), 1)]
        even = end * (1 - np.linspace(1, 0, _PERIODS + 1)[1:] ** 1.5)
        self._dates = np.union1d(even[even > 0], [strip.quotes.expiry for strip in self._strips])
        self._unit = sde.forward(self._dates) * sde.discount(self._dates)
        self._escrowed = (sde.escrow(self._dates) / sde.forward(self._dates)).astype(np.float32)[:, None]
        self._levels = [
            terms.get(name, default) / sde.forward(self._dates) for name, default in (("lower", 0), ("upper", np.inf))
        ]
        self._barrier = "lower" in terms
        self.probes = [vanilla_terms(date, 0.0, True) for date in self._dates]
        self.holdings = np.zeros(sum(basis.columns.shape[1] for basis in calibration.solution.bases))
        """Of the columns of every basis."""
        self._deviations, self._weights = np.ones(self._dates.size), np.empty(0, np.float32)

    def fit(self, values: Array) -> None:
        """By least squares, with the holdings shrunk as the calibration's penalty shrinks its multipliers."""
        self._deviations = np.log(values[1:] / self._unit[:, None]).std(axis=1) + 1e-8
        features = self._features(values)
        gram = (features @ features.T).astype(float) / values.shape[1]
        ridge = np.diag(_SHRINKAGE * (np.diag(gram) + np.median(np.diag(gram))) + 1e-30)
        held = [unknown for strip in self._strips for unknown in strip.unknowns]
        if held:
            ridge[: len(held), : len(held)] += block_diagonal(*(strip.basis.ridge for strip in self._strips))
        moments = features @ values[0].astype(np.float32) / values.shape[1]
        self._weights = np.linalg.solve(gram + ridge, moments).astype(np.float32)
        self.holdings[held] = self._weights[: len(held)]

    def residuals(self, values: Array) -> Array:
        return np.asarray(values[0] - self._weights @ self._features(values))

    def _features(self, values: Array) -> Floats:
        """(features, paths): what each basis portfolio pays, the gains from trading the underlying, and 1."""
        spots = (values[1:] / self._unit[:, None]).astype(np.float32)
        rows = []
        for group, basis, _ in self._strips:
            strikes = group.moneyness.astype(np.float32)[:, None]
            gains = (spots[np.searchsorted(self._dates, group.expiry)] - strikes) * np.where(
                strikes >= 1, 1, -1
            ).astype(np.float32)
            rows.append(basis.columns.T.astype(np.float32) @ np.maximum(gains, 0))
        traded = (spots - self._escrowed) / (1 - self._escrowed)  # a martingale, since it keeps its dividends
        rows += [traded[:1] - 1, np.ones_like(spots[:1])]
        alive = np.logical_and.accumulate((spots > self._levels[0][:, None]) & (spots < self._levels[1][:, None]))
        knots = np.arange(_KNOTS.size, dtype=np.float32)[:, None]
        for j in range(len(spots) - 1):
            position = (np.log(spots[j]) / self._deviations[j] - _KNOTS[0]) / (_KNOTS[1] - _KNOTS[0])
            linear_splines = np.maximum(1 - np.abs(position.clip(0, _KNOTS.size - 1).astype(np.float32) - knots), 0)
            gains = linear_splines * (traded[j + 1] - traded[j])
            rows += [gains, gains * alive[j]] if self._barrier else [gains]
        return np.concatenate(rows)
