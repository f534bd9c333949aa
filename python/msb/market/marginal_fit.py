"""Fit the marginals of a surface: smooth, positive, inside the spreads, and in convex order.

Each law is a mixture of narrow lognormals, whose log weights are a reference shape plus a departure g. The reference
comes from a three-parameter smile that levels off beyond the quotes, so the tails carry the skew on and then fall like
a lognormal's, and a flat smile gives the lognormal itself. Gauss-Newton minimises

    roughness of g  +  distance to the mids  +  penalties for leaving a spread or crossing the next expiry's prices,

in log prices, where the problem is nearly linear. Penalties are stiffened until nothing is violated. Calendar terms tie
only neighbouring expiries, so the joint step is block tridiagonal. Mass and mean are restored exactly after each step.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb.black import otm_price
from msb.errors import warn
from msb.market.dividend_curves import expiry_escrows, pure_smile
from msb.market.marginal import Marginal, component_prices
from msb.market.smile import Smile, SmileSet, count

_STEP = 0.05  # between components, in asinh(log-moneyness / at-the-money deviation)
_WIDTH = 0.9  # of a component over the spacing: the ripple in the density is exp(-2 pi^2 0.81) = 1e-7
_REACH = 8.0  # of the components, in deviations of the reference smile
_MID_BAND = 1e-3  # the half-spread, in vol, allowed to a quote that has none
_INSIDE = 0.9  # of the half-spread, where a quote's penalty starts
_NEGLIGIBLE = 1e-14  # of the forward: smaller prices are not fitted
_ROUNDS = 9
_FINEST = 4


class _Shape(NamedTuple):
    """Total variance d^2 + left (r - x - d) / 2 + right (r + x - d) / 2 at log-moneyness x, where r = hypot(x, d).

    d is the at-the-money `deviation`. Below `low` and above `high` the smile levels off.
    """

    deviation: float
    left: float
    right: float
    low: float
    high: float

    def total_vol(self, x: Array) -> Array:
        edge = x.clip(self.low, self.high)
        fade = 1.5 * self._unlevelled(edge)
        return self._unlevelled(edge + fade * np.tanh((x - edge) / fade))

    def _unlevelled(self, x: Array) -> Array:
        d, r = self.deviation, np.hypot(x, self.deviation)
        return np.sqrt(np.maximum(d**2 + (self.left * (r - x - d) + self.right * (r + x - d)) / 2, d**2 / 9))


class _Law:
    """One expiry's components, its quotes in log prices, and the log weights so far."""

    def __init__(self, smile: Smile, shape: _Shape, span: tuple[float, float], fineness: int = 1) -> None:
        self.smile, self.shape, self.span, self.fineness = smile, shape, span, fineness
        quoted = np.arcsinh(np.log(smile.moneyness[[0, -1]]) / shape.deviation)
        u = _nodes(np.arcsinh(np.array(span) / shape.deviation), quoted, fineness)
        self.x, spacing = shape.deviation * np.sinh(u), shape.deviation * np.cosh(u) * np.gradient(u)
        self.levels, self.widths = np.exp(self.x), _WIDTH * spacing
        vol = shape.total_vol(self.x)
        self.score = self.x / vol + vol / 2
        self.reference = np.log(spacing / vol) - self.score**2 / 2
        self.tilt = np.tanh(self.x / (3 * shape.deviation))
        self.logs = self.normalised(self.reference)
        slope = np.diff(np.eye(u.size), axis=0) / np.diff(u)[:, None]
        bend = np.diff(slope, axis=0)
        firmness = 1 / (1 + self.score**2 / 4)  # a log density bends ever more in the tails, and so does its error
        self.roughness = bend.T @ (bend * (firmness / np.gradient(u))[1:-1, None])
        self.roughness += slope.T @ (slope * (firmness[1:] * np.diff(u))[:, None])

        band = _MID_BAND * ~smile.has_spread
        vols = np.array(
            [np.maximum(smile.bid_vols - band, smile.vols / 2 * (band > 0)), smile.vols, smile.ask_vols + band]
        )
        prices = otm_price(smile.moneyness, vols * math.sqrt(smile.expiry))
        fitted = prices[1] > _NEGLIGIBLE
        self.low, self.mid, self.high = np.log(np.maximum(prices[:, fitted], 1e-3 * prices[1, fitted]))
        self.centre, self.half = (self.low + self.high) / 2, np.maximum((self.high - self.low) / 2, 1e-7)
        self.pull = np.where(smile.has_spread[fitted], 1.0, 20.0) / self.half
        self.stiffness = np.maximum(3.0 / self.half, self.pull)
        self.basis = self.prices_at(smile.moneyness[fitted])

    def prices_at(self, moneyness: Array) -> Array:
        return component_prices(moneyness[:, None], self.levels, self.widths)

    def normalised(self, logs: Array) -> Array:
        """Tilted and shifted to mass 1 and mean 1."""
        for _ in range(60):
            weights = np.exp(logs - logs.max())
            logs, weights = logs - logs.max() - math.log(weights.sum()), weights / weights.sum()
            mean = weights @ self.levels
            if abs(mean - 1) < 1e-14:
                break
            slope = weights @ (self.tilt * (self.levels / mean - 1))
            logs = logs - np.clip(math.log(mean) / max(slope, 1e-300), -2, 2) * self.tilt
        return logs

    def residuals(self, logs: Array) -> tuple[Array, Array]:
        """Each quote's pull to its mid, and its penalty for nearing the edge of its spread."""
        prices = _log_prices(self.basis, logs)
        off = prices - self.centre
        return self.pull * (prices - self.mid), self.stiffness * (
            off - off.clip(-_INSIDE * self.half, _INSIDE * self.half)
        )

    def cost(self, logs: Array) -> float:
        departure, (pull, penalty) = logs - self.reference, self.residuals(logs)
        return float(departure @ self.roughness @ departure + pull @ pull + penalty @ penalty)

    def held(self) -> Array:
        """The gradients of the mass and of the mean."""
        weights = np.exp(self.logs)
        return np.array([weights, weights * (self.levels - 1) / (weights @ np.abs(self.levels - 1))])

    def slopes(self, basis: Array, floor: float = 1e-300) -> Array:
        """The derivatives of log prices in the log weights, when `normalised` follows the change."""
        parts, held = basis * np.exp(self.logs), self.held()
        parts /= parts.sum(axis=1, keepdims=True) + floor
        moves = np.array([np.ones(self.tilt.size), self.tilt]).T
        parts -= parts @ moves @ np.linalg.solve(held @ moves, held)
        return np.where(np.abs(parts) > 1e-30, parts, 0.0)  # products of smaller numbers would be subnormal, and slow

    def quadratic(self) -> tuple[Array, Array]:
        """Half the cost's Gauss-Newton Hessian and gradient, with stiff terms that hold the mass and the mean."""
        (pull, penalty), slopes, held = self.residuals(self.logs), self.slopes(self.basis), self.held()
        rows = slopes * np.hypot(self.pull, self.stiffness * (penalty != 0))[:, None]
        gradient = (
            self.roughness @ (self.logs - self.reference) + (self.pull * pull + self.stiffness * penalty) @ slopes
        )
        return self.roughness + rows.T @ rows + 1e10 * held.T @ held, gradient

    def excess(self) -> Array:
        """How far each quote is outside its spread, in half-spreads."""
        return np.maximum(np.abs(_log_prices(self.basis, self.logs) - self.centre) / self.half - 1, 0.0)

    def outside(self) -> Mask:
        return self.excess() > 0


class _Order:
    """The condition that one law's prices lie under the next one's, at twice the density of its components."""

    def __init__(self, early: _Law, late: _Law, gap: float) -> None:
        position = np.arange(0, late.x.size - 0.9, 0.5)
        moneyness, score = (np.interp(position, np.arange(late.x.size), values) for values in (late.levels, late.score))
        self.early, self.late = early.prices_at(moneyness), late.prices_at(moneyness)
        self.margin = (1 + score**2) * min(0.05 * gap, 1e-3)  # a tenth of what a steady vol would give
        self.stiffness = 30 / (1 + score**2)

    def crossing(self, early: Array, late: Array) -> Array:
        return _log_prices(self.early, early, _NEGLIGIBLE**1.5) - _log_prices(self.late, late, _NEGLIGIBLE)

    def residuals(self, early: Array, late: Array) -> Array:
        return np.asarray(self.stiffness * np.maximum(self.crossing(early, late) + self.margin, 0))


def fit_marginals(surface: SmileSet, quiet: bool = False) -> tuple[Marginal, ...]:
    """One law per smile. Warns if no smooth laws pass through every spread in convex order."""
    floors = expiry_escrows(surface)
    pure = list(map(pure_smile, surface.smiles, floors))
    laws = [_fit_alone(law) for law in _starting_laws(pure, not surface.futures)]
    orders = []
    if not surface.futures:
        gaps = np.diff(np.log([smile.expiry for smile in surface.smiles]))
        orders = [_Order(early, late, gap) for early, late, gap in zip(laws, laws[1:], gaps)]
        _solve(laws, orders)
    misses = [
        f"{count(int(n), 'quote')} of {s.label}" for s, law in zip(surface.smiles, laws) if (n := law.outside().sum())
    ]
    remarks = [f"the marginals miss the spread (10 bp for mids) of {', '.join(misses)}"] if misses else []
    for smile, order, early, late in zip(surface.smiles, orders, laws, laws[1:]):
        if np.any(order.crossing(early.logs, late.logs) > 0):
            remarks.append(f"the marginal of {smile.label} is not quite in convex order with the next")
    if remarks and not quiet:
        warn(f"{'; '.join(remarks)}. These quotes are too near to an arbitrage for a smooth density.")
    return tuple(
        Marginal(smile.expiry, smile.forward, np.exp(law.logs), law.levels, law.widths, floor)
        for smile, law, floor in zip(surface.smiles, laws, floors)
    )


def _starting_laws(smiles: Sequence[Smile], nested: bool) -> list[_Law]:
    """If `nested`, wings never get flatter, nor the span of the components narrower, from one expiry to the next."""
    laws, wings, edges, span = [], np.zeros(2), (0.0, 0.0), (0.0, 0.0)
    for smile in smiles:
        x, variance = np.log(smile.moneyness), smile.vols**2 * smile.expiry
        deviation = math.sqrt(np.interp(0.0, x, variance))
        r = np.hypot(x, deviation)
        design = np.array([(r - x) / 2, (r + x) / 2]).T - deviation / 2
        scaled = np.vstack([design / variance[:, None], 0.05 / deviation * np.eye(2)])  # flat where quotes are silent
        slopes = np.linalg.lstsq(scaled, np.append(1 - deviation**2 / variance, [0, 0]), rcond=None)[0]
        wings = np.maximum(np.minimum(slopes, [1.0, 0.4]), wings if nested else 0)
        edges = (min(x[0], -deviation, edges[0] * nested), max(x[-1], deviation, edges[1] * nested))
        shape = _Shape(deviation, wings[0], wings[1], *edges)
        grid = np.geomspace(deviation, max(15.0, 12 * deviation), 200)
        ends = []
        for side, quoted in ((-1, x[0]), (1, x[-1])):
            vol = shape.total_vol(side * grid)
            far = (grid / vol - vol / 2 > _REACH) & (grid > side * quoted + 2 * vol) | (
                grid / vol - vol / 2 > 1.5 * _REACH
            )
            ends.append(grid[far.argmax() if far.any() else -1])
        span = (min(-ends[0], span[0] * nested), max(ends[1], span[1] * nested))
        laws.append(_Law(smile, shape, span))
    return laws


def _log_prices(basis: Array, logs: Array, floor: float = 1e-300) -> Array:
    return np.asarray(np.log(basis @ np.exp(logs) + floor))


def _nodes(span: Array, quoted: Array, fineness: int) -> Array:
    """Steps `fineness` times shorter than the usual among the quotes, growing gently back to it beyond them."""
    nodes = [span[0]]
    while nodes[-1] < span[1]:
        beyond = max(quoted[0] - nodes[-1], nodes[-1] - quoted[1], 0.0)
        nodes.append(nodes[-1] + min(_STEP / fineness + 0.05 * beyond, _STEP))
    return np.array(nodes)


def _fit_alone(law: _Law) -> _Law:
    """Ragged quotes need narrower components, and get them while that helps."""
    _solve([law], [])
    while law.outside().any() and law.fineness < _FINEST:
        finer = _Law(law.smile, law.shape, law.span, 2 * law.fineness)
        finer.logs = finer.normalised(
            finer.reference + np.interp(finer.x, law.x, (law.logs - law.reference).clip(-4, 4))
        )
        _solve([finer], [])
        if finer.excess().sum() > 0.6 * law.excess().sum():
            break
        law = finer
    return law


def _solve(laws: list[_Law], orders: list[_Order]) -> None:
    for _ in range(_ROUNDS):
        _minimise(laws, orders)
        outside = [law.outside() for law in laws]
        crossed = [order.crossing(a.logs, b.logs) > -0.3 * order.margin for order, a, b in zip(orders, laws, laws[1:])]
        if not any(faults.any() for faults in (*outside, *crossed)):
            return
        for law, faults in zip(laws, outside):
            law.stiffness = np.minimum(law.stiffness * np.where(faults, 3.0, 1.0), 300 / law.half)
        for order, faults in zip(orders, crossed):
            order.stiffness = order.stiffness * np.where(np.convolve(faults, [1, 1, 1], "same"), 5.0, 1.0)


def _minimise(laws: list[_Law], orders: list[_Order]) -> None:
    def cost(logs: list[Array]) -> float:
        calendar = sum(float(np.sum(order.residuals(a, b) ** 2)) for order, a, b in zip(orders, logs, logs[1:]))
        return calendar + sum(law.cost(values) for law, values in zip(laws, logs))

    current = cost([law.logs for law in laws])
    for _ in range(40):
        steps = _newton_steps(laws, orders)
        for length in 0.5 ** np.arange(12):
            trial = [law.normalised(law.logs + (length * step).clip(-30, 30)) for law, step in zip(laws, steps)]
            if (lower := cost(trial)) < current:
                break
        else:
            return
        for law, logs in zip(laws, trial):
            law.logs = logs
        if current - lower < 2e-3 * length * current + 1e-6:
            return
        current = lower


def _newton_steps(laws: list[_Law], orders: list[_Order]) -> list[Array]:
    """Block Thomas elimination of the Gauss-Newton equations."""
    hessians, gradients = map(list, zip(*(law.quadratic() for law in laws)))
    couplings = []
    for j, order in enumerate(orders):
        residuals = order.residuals(laws[j].logs, laws[j + 1].logs)
        active = residuals > 0
        early = order.stiffness[active, None] * laws[j].slopes(order.early[active], _NEGLIGIBLE**1.5)
        late = -order.stiffness[active, None] * laws[j + 1].slopes(order.late[active], _NEGLIGIBLE)
        solved = np.linalg.solve(
            hessians[j] + early.T @ early, np.column_stack([gradients[j] + residuals[active] @ early, early.T])
        )
        hessians[j + 1] += late.T @ (late - early @ solved[:, 1:] @ late)
        gradients[j + 1] += (residuals[active] - early @ solved[:, 0]) @ late
        couplings.append((solved, late))
    steps = [-np.linalg.solve(hessians[-1], gradients[-1])]
    for solved, late in reversed(couplings):
        steps.append(-solved[:, 0] - solved[:, 1:] @ (late @ steps[-1]))
    return steps[::-1]
