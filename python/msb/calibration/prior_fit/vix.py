"""The VIX of a Bergomi prior by quadrature, for fitting that prior. The factor's bounds are ignored."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.calibration.consistency.touches import risky_share
from msb.calibration.consistency.vix import spot_jump_variances
from msb.calibration.constraints.calibration_set import VIX_WINDOW, CalibrationSet
from msb.calibration.constraints.vix import VixFutures, VixOptions
from msb.kernels import Dynamics
from msb.priors import Bergomi, Prior
from msb.priors.base import pieces

_SCORES = np.linspace(-5.0, 7.0, 241)
_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
_CELLS = 12
MISFIT = 0.03
"""The relative miss in vol that one factor leaves anyway. Only a wider spread makes a quote count less."""
_PROBES = np.array([-1.3, -0.6, 0.0, 0.6, 1.2, 1.8, 2.4])
_SMILE_WEIGHT, _FUTURE_WEIGHT = 0.15, 1.0
"""Against the spot's smiles as a whole. Regimes shape the VIX's smile cheaply; a prior that had it would be wilder."""


class PriorVix:
    """At one expiry, whose window runs from `start` to `end`.

    Events add the variance `jumped` over the window, and the spot's vol is `share` times that of the prior.
    """

    def __init__(self, dynamics: Dynamics, start: float, end: float, jumped: float = 0.0, share: float = 1.0) -> None:
        window = start + (end - start) * np.linspace(0, 1, _CELLS + 1) ** 1.5
        edges = np.union1d(np.append(0.0, dynamics.times[dynamics.times < end]), window)
        middles = (edges[1:] + edges[:-1]) / 2
        level, kappa, _, _, nu, _ = (np.interp(middles, dynamics.times, column) for column in dynamics.parameters.T)
        kappa = np.maximum(kappa, 1e-4)
        lengths, first = np.diff(edges), int(np.searchsorted(edges, start))
        variance, decay, rows = 0.0, 1.0, []
        for k, (limit, half) in enumerate(zip((nu**2 / (2 * kappa)).tolist(), np.exp(-kappa * lengths / 2).tolist())):
            if k == first:
                self.deviation, variance, decay = math.sqrt(variance), 0.0, 1.0
            rows.append((decay * half, limit + (variance - limit) * half**2))
            variance, decay = limit + (variance - limit) * half**4, decay * half**2
        self._decays, self._variances = np.array(rows[first:]).T
        self._weights, self._floor = ((share * level) ** 2 * lengths)[first:] / (end - start), dynamics.floor
        if dynamics.poisson:
            sizes, rates, ends, levels, axis, paces, _ = dynamics.poisson
            exposures = (lengths * (levels[pieces(ends, middles)] if levels.size else 1.0))[first:]
            self._contracts = share**2 * 2 * rates @ (np.expm1(sizes) - sizes) * exposures / (end - start)
        self._paces = (axis.nodes, paces) if dynamics.poisson and paces.size else None
        self._jumped = jumped / (end - start) + (self._contracts.sum() if dynamics.poisson else 0.0)

    def at(self, factors: Array) -> Array:
        """In index points."""
        moving = (1 - self._floor) * np.exp(np.outer(factors, self._decays) + self._variances / 2)
        squares = self._floor**2 + 2 * self._floor * moving + moving**2 * np.exp(self._variances)
        variances = squares @ self._weights + self._jumped
        if self._paces:
            means, spread = np.outer(factors, self._decays), np.sqrt(self._variances)
            paces = sum(np.interp(means + side * spread, *self._paces) for side in (-1, 1)) / 2  # Gauss's two points
            variances += (paces - 1) @ self._contracts
        return np.asarray(100 * np.sqrt(variances))

    def smile(self, moneyness: Array) -> tuple[float, Array]:
        """The future, and the total vols at these shares of it."""
        levels = self.at(self.deviation * _SCORES)
        future = float(levels @ _WEIGHTS)
        prices = _WEIGHTS @ np.maximum((levels[:, None] / future - moneyness) * np.where(moneyness >= 1, 1, -1), 0)
        return future, implied_total_vol(moneyness, np.maximum(prices, 1e-5))


class VixMisses:
    """What the VIX adds to the least squares of a prior's fit. Only that of a Bergomi prior has a quadrature."""

    def __init__(self, inputs: CalibrationSet, prior: Prior) -> None:
        self._options = [quotes.nearest(_PROBES) for quotes in inputs.members(VixOptions)]
        self._futures = inputs.members(VixFutures) if isinstance(prior, Bergomi) else []
        self.has_quotes = bool(self._futures)
        ends = [np.array([inputs.groups[k].expiry for k in window[:2]]) for window in inputs.windows]
        self._jumped = [float(np.ptp(spot_jump_variances(inputs, pair))) for pair in ends]
        self._shares = [float(risky_share(inputs, np.linspace(start, end, 31)).mean()) for start, end in ends]

    def misses(self, dynamics: Dynamics) -> Array:
        misses = [np.empty(0)]
        for future, jumped, share in zip(self._futures, self._jumped, self._shares):
            quotes = next((quotes for quotes in self._options if quotes.expiry == future.expiry), None)
            vix = PriorVix(dynamics, future.expiry, future.expiry + VIX_WINDOW, jumped, share)
            level, totals = vix.smile(quotes.moneyness if quotes else np.ones(1))
            misses.append(np.array([_FUTURE_WEIGHT * math.log(level / future.forward)]))
            if quotes:
                scale = np.hypot(quotes.mid, quotes.half_spread / MISFIT) * math.sqrt(quotes.size)
                misses.append(_SMILE_WEIGHT * (totals / math.sqrt(quotes.expiry) - quotes.mid) / scale)
        return np.concatenate(misses) / math.sqrt(max(len(self._futures), 1))
