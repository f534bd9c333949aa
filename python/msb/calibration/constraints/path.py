"""Groups of quotes on realised variance and on the running maximum and minimum, as payoffs on a layered mesh."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass, field
from functools import cached_property
from statistics import NormalDist

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints
from msb.calibration.report import PRICE_PER_VOL
from msb.kernels import Interpolation, Solver
from msb.kernels.vanillas import ramps

_GAUSS = np.polynomial.legendre.leggauss(3)
_HALF_SPREAD = 1e-3
"""A price without a spread is fitted as if it were quoted this share of itself to either side."""
_LEAST_DECAY = 0.2
"""Below this exponent, one term of the series for a double-no-touch says nothing of the vol."""
SAME_LEVEL = 1e-9
"""Two levels of ln(S / S0) that differ by less than this share are one: only round-off sets them apart."""


@dataclass(frozen=True, eq=False)
class PathConstraints(Constraints):
    spot: float
    discount: float
    drop: tuple[float, float] | None = field(default=None, kw_only=True)
    """If a dividend goes ex at the expiry: a and b, where S / S0 is a e^x + b after it."""

    @property
    @abstractmethod
    def typical_vol(self) -> float:
        """A constant vol that would give prices of this size. It scales the meshes."""

    def positions(self, solver: Solver) -> Array:
        """Far enough apart for each quote to have a multiplier of its own."""
        return 4.0 * np.arange(self.size, dtype=float)


class VarianceSwaps(PathConstraints):
    """Quoted as a vol. A swap needs no state: it is a running cost."""

    @property
    def typical_vol(self) -> float:
        return float(self.mid[0])

    @property
    def accruals(self) -> Array:
        return np.full(self.size, 1 / self.expiry)

    def payoffs(self, solver: Solver) -> Array:
        return np.zeros((1, 1, self.size))

    def price(self, quoted: Array) -> Array:
        return quoted**2

    def quoted(self, prices: Array) -> Array:
        return np.sqrt(np.maximum(prices, 0))

    def slope(self, quoted: Array) -> Array:
        return 2 * quoted


class Priced(PathConstraints):
    """Quoted as discounted prices. One without a spread is held to a share of itself."""

    @property
    def notional(self) -> float:
        """The quote of a payoff that is 1 on the mesh."""
        return self.discount

    def price(self, quoted: Array) -> Array:
        return quoted / self.notional

    def quoted(self, prices: Array) -> Array:
        return prices * self.notional

    def slope(self, quoted: Array) -> Array:
        return np.full(self.size, 1 / self.notional)

    @cached_property
    def unit(self) -> Array:
        return PRICE_PER_VOL * self.mid

    @cached_property
    def half_spread(self) -> Array:
        return np.maximum((self.ask - self.bid) / 2, _HALF_SPREAD * self.mid * np.where(self.ask > self.bid, 0.2, 1.0))


class VarianceCalls(Priced):
    @property
    def typical_vol(self) -> float:
        # The mean is at most strike + price, and near that for a low strike.
        return math.sqrt(self.strikes[0] + self.price(self.mid)[0])

    def payoffs(self, solver: Solver) -> Array:
        variance = solver.variances / self.expiry
        payoffs, gaps = ramps(variance, self.strikes, 1.0), np.diff(variance)[:, None]
        # Averaging over a cell adds h^2 / 24 times the density at the strike, which this takes off again.
        payoffs[1:-1] -= np.diff(np.diff(payoffs, axis=0) / gaps, axis=0) * (gaps[1:] + gaps[:-1]) / 48
        return solver.on_layers(np.where(self.strikes > 0, payoffs, variance[:, None]), "variance")[:, None]

    def positions(self, solver: Solver) -> Array:
        return np.interp(self.strikes * self.expiry, solver.variances, np.arange(solver.variances.size))


class OnExtremes(Priced):
    """Paid on the running maximum or minimum, so the mesh needs layers for the barriers reached."""


class OnSurvival(OnExtremes):
    """Paid according to whether the spot stays in a corridor."""

    @property
    @abstractmethod
    def corridors(self) -> Array:
        """(quotes, 2): the lower and upper ln(barrier / S0), infinite where there is none."""

    def survivals(self, solver: Solver) -> Array:
        """(layers, 1 or x, quotes): 1 in the layers of the paths that have stayed inside."""
        (low, high), (lower, upper) = solver.corridors.T, self.corridors.T * (1 + SAME_LEVEL)
        inside = np.asarray((low[:, None] >= lower) & (high[:, None] <= upper), dtype=float)
        stayed = solver.on_layers(inside, "corridor")[:, None]
        if self.drop is None:
            return stayed
        spots = self.drop[0] * np.exp(solver.spots()) + self.drop[1]
        return np.asarray(stayed * np.column_stack([_core.smooth_step(spots, level) for level in np.exp(lower)]))


class Touches(OnSurvival):
    @cached_property
    def levels(self) -> Array:
        """ln(barrier / S0)."""
        return np.log(self.strikes / self.spot)

    @cached_property
    def corridors(self) -> Array:
        above = self.levels > 0
        return np.column_stack([np.where(above, -np.inf, self.levels), np.where(above, self.levels, np.inf)])

    @property
    def typical_vol(self) -> float:
        chances = self.price(self.mid).clip(1e-9, 1 - 1e-9)
        k = np.abs(chances - 0.3).argmin()
        return float(abs(self.levels[k]) / NormalDist().inv_cdf(1 - chances[k] / 2) / math.sqrt(self.expiry))

    def payoffs(self, solver: Solver) -> Array:
        return 1 - self.survivals(solver)


@dataclass(frozen=True, eq=False)
class DoubleNoTouches(OnSurvival):
    """`strikes` are the lower barriers."""

    upper_barriers: Array

    @property
    def uppers(self) -> Array:
        return self.upper_barriers

    @cached_property
    def corridors(self) -> Array:
        return np.log(np.column_stack([self.strikes, self.uppers]) / self.spot)

    @property
    def typical_vol(self) -> float:
        # The first term of the sine series for a Brownian motion between two barriers, which is soon all of it.
        chances = self.price(self.mid).clip(1e-9, 1)
        k = np.abs(chances - 0.3).argmin()
        lower, upper = self.corridors[k]
        start = 4 / math.pi * math.sin(math.pi * upper / (upper - lower))
        decay = max(math.log(start / chances[k]), _LEAST_DECAY)
        return float((upper - lower) / math.pi * math.sqrt(2 * decay / self.expiry))

    def payoffs(self, solver: Solver) -> Array:
        return self.survivals(solver)


class Lookbacks(OnExtremes):
    """E(M - K)^+ is the integral of P(M > b) over b > K: a sum of one-touches on the mesh's levels."""

    @cached_property
    def levels(self) -> Array:
        """ln(strike / S0); for a strike at or below the spot, 0."""
        return np.log(np.maximum(self.strikes / self.spot, 1.0))

    @property
    def notional(self) -> float:
        return self.discount * self.spot

    @property
    def typical_vol(self) -> float:
        # Twice Bachelier's call, by reflection.
        totals = np.geomspace(1e-4, 5, 200)
        distance = self.levels[0] / totals
        tails = np.array([math.erfc(d / math.sqrt(2)) for d in distance])
        prices = totals * (np.exp(-(distance**2) / 2) * math.sqrt(2 / math.pi) - distance * tails)
        time_value = self.price(self.mid)[0] - max(1 - self.strikes[0] / self.spot, 0)
        return float(np.interp(time_value, prices, totals)) / math.sqrt(self.expiry)

    def payoffs(self, solver: Solver) -> Array:
        lower, upper = solver.corridors.T
        # Of a level that only a double-no-touch has, the layers do not always know whether it was reached.
        nodes = _well_spaced(np.append(0.0, upper[np.isinf(lower)][:-1]))
        weights = np.column_stack([_integral(nodes, level) for level in self.levels])
        layered = (upper[:, None] > nodes) @ weights + np.maximum(1 - self.strikes / self.spot, 0)
        # Above the top level, reflection makes the lookback worth two calls.
        beyond = 2 * ramps(np.exp(solver.x) + solver.escrow, np.exp(np.maximum(self.levels, nodes[-1])), 1.0)
        return np.asarray(solver.on_layers(layered, "corridor")[:, None] + beyond)


def _well_spaced(levels: Array) -> Array:
    """Drops levels that crowd the one below, since interpolation through both would have huge weights."""
    gaps = np.diff(levels)
    usual = np.array([gaps[max(k - 2, 0) : k + 3].max() for k in range(gaps.size)])
    kept = [levels[0]]
    for level, gap in zip(levels[1:], usual):
        if level - kept[-1] > 0.2 * gap:
            kept.append(level)
    return np.array(kept)


def _integral(nodes: Array, start: float) -> Array:
    """Weights on g(nodes) for the integral of g(b) e^b db from `start` to the last level, by local quartics."""
    edges = np.maximum(nodes, start)
    half = np.diff(edges)[:, None] / 2
    points = edges[:-1, None] + half * (1 + _GAUSS[0])
    return Interpolation(nodes, points.ravel(), order=5).masses((half * _GAUSS[1] * np.exp(points)).ravel(), 0)
