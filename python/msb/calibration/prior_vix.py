"""The VIX of a Bergomi prior by quadrature, for fitting that prior. The factor's bounds are ignored."""

from __future__ import annotations

import math

import numpy as np

from msb._arrays import Array
from msb.black import implied_total_vol
from msb.priors import Bergomi

_SCORES = np.linspace(-5.0, 7.0, 241)
_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
_CELLS = 12


class PriorVix:
    """At one expiry, whose window runs from `start` to `end`. The prior needs `times` and `level`."""

    def __init__(self, prior: Bergomi, start: float, end: float) -> None:
        times = np.asarray(prior.times)
        edges = np.union1d(
            np.append(0.0, times[times < end]), start + (end - start) * np.linspace(0, 1, _CELLS + 1) ** 1.5
        )
        pieces = np.minimum(np.searchsorted(times, (edges[1:] + edges[:-1]) / 2), times.size - 1)
        nu, kappa, level = (np.broadcast_to(term, times.shape)[pieces] for term in (prior.nu, prior.kappa, prior.level))  # type: ignore[arg-type]
        lengths, first = np.diff(edges), int(np.searchsorted(edges, start))
        variance, decay, rows = 0.0, 1.0, []
        for k, (limit, half) in enumerate(zip((nu**2 / (2 * kappa)).tolist(), np.exp(-kappa * lengths / 2).tolist())):
            if k == first:
                self.deviation, variance, decay = math.sqrt(variance), 0.0, 1.0
            rows.append((decay * half, limit + (variance - limit) * half**2))
            variance, decay = limit + (variance - limit) * half**4, decay * half**2
        self._decays, self._variances = np.array(rows[first:]).T
        self._weights, self._floor = (level**2 * lengths)[first:] / (end - start), prior.floor

    def at(self, factors: Array) -> Array:
        """In index points."""
        moving = (1 - self._floor) * np.exp(np.outer(factors, self._decays) + self._variances / 2)
        squares = self._floor**2 + 2 * self._floor * moving + moving**2 * np.exp(self._variances)
        return np.asarray(100 * np.sqrt(squares @ self._weights))

    def smile(self, moneyness: Array) -> tuple[float, Array]:
        """The future, and the total vols at these shares of it."""
        levels = self.at(self.deviation * _SCORES)
        future = float(levels @ _WEIGHTS)
        prices = _WEIGHTS @ np.maximum((levels[:, None] / future - moneyness) * np.where(moneyness >= 1, 1, -1), 0)
        return future, implied_total_vol(moneyness, np.maximum(prices, 1e-5))
