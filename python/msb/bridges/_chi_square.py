"""The second leg of the chi-square bridge with two marginals.

The density against the prior is m = max(g1(X1) + g2(X2), 0). It is not a product, so after the first date the drift
depends on X1 too. Before that date the bridge is the one with the first marginal alone.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.special import ndtri, xlogy

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, log
from msb.bridges._laws import Density
from msb.bridges._paths import Draws
from msb.bridges._priors import Transition
from msb.bridges._quadrature import ORDER, Kernel, convolve, gauss_legendre, integrate, subdivide
from msb.bridges._sinkhorn import unconverged

_MAX_NODES = 2_000
_TAIL = 1e-14


def _level(weights: Array, others: Array, wanted: Array) -> Array:
    """For each row, the g with sum over k of weights[k] max(g + others[k], 0) = wanted.

    That sum is the largest of the lines got by keeping the k largest of `others`, so g is the least of their roots.
    """
    order = np.argsort(-others)
    weights = np.maximum(weights[:, order], 1e-200)
    roots = (wanted[:, None] - np.cumsum(weights * others[order], axis=1)) / np.cumsum(weights, axis=1)
    return roots.min(axis=1)


def _solve(prior: Array, a: Array, b: Array, tolerance: float, limit: int) -> tuple[Array, Array]:
    """Maximises the dual over g2, with g1 exact, by damped Newton steps each followed by an exact update of g2."""

    def assess(second: Array) -> tuple[float, Array, Array, Array]:
        first = _level(prior, second, a)
        m = np.maximum(first[:, None] + second, 0)
        return 2 * (a @ first + b @ second) - (prior * m * m).sum(), first, second, b - (prior * m).sum(axis=0)

    def improved(second: Array) -> tuple[float, Array, Array, Array]:
        return assess(_level(prior.T, _level(prior, second, a), b))

    (dual, first, second, residual), ridge = improved(np.zeros(len(b))), 1e-3
    for _ in range(limit):
        if np.abs(residual).sum() <= tolerance:
            return first, second
        active = prior * (first[:, None] + second >= 0)
        root = np.sqrt(np.maximum(active.sum(axis=0), 1e-12 * b))
        scaled = active / np.sqrt(np.maximum(active.sum(axis=1), 1e-12 * a))[:, None] / root
        step = np.linalg.solve((1 + ridge) * np.eye(len(b)) - scaled.T @ scaled, residual / root) / root
        trial = improved(second + step - b @ step)
        if trial[0] > dual - 1e-14 * abs(dual):
            (dual, first, second, residual), ridge = trial, max(ridge / 10, 1e-10)
        else:
            ridge = min(ridge * 30, 1e6)
    raise unconverged("The chi-square iteration", limit, float(np.abs(residual).sum()), tolerance)


def _nodes(law: Density, prior: Transition, width: float) -> tuple[Array, Array]:
    rule = integrate(law.landmarks, law.logpdf, 1e-7)
    edges = np.unique(np.r_[rule.low, rule.high])
    parts = np.ceil(np.diff(prior.to_unit(edges)) / width)
    if parts.sum() * ORDER > _MAX_NODES:
        raise BridgeError(
            f"a chi-square bridge between these laws takes {parts.sum() * ORDER:,.0f} nodes, over the limit of "
            f"{_MAX_NODES:,}; allow more time between them, smooth them, or use the entropy"
        )
    edges = subdivide(edges, parts)
    nodes, weights = (array.ravel() for array in gauss_legendre(edges[:-1], edges[1:]))
    alive = law.pdf(nodes) * weights > 1e-30
    return nodes[alive], weights[alive]


class ChiSquareLeg:
    def __init__(self, prior: Transition, x0: float, laws: dict[float, Density], tolerance: float, limit: int) -> None:
        (self.start, self.end), self.prior, self._x0 = laws, prior, np.array(x0)
        self.source, self.target = (law.trimmed(_TAIL) for law in laws.values())
        self.step = self.end - self.start
        width = 1.5 * np.sqrt(self.step)
        (self._x, self._dx), (self._y, self._dy) = _nodes(self.source, prior, width), _nodes(self.target, prior, width)
        self._prior_masses = self._dx[:, None] * self._joint(self._x[:, None], self._y) * self._dy
        a, b = self.source.pdf(self._x) * self._dx, self.target.pdf(self._y) * self._dy
        self._g1, self._g2 = _solve(self._prior_masses, a / a.sum(), b / b.sum(), tolerance, limit)

    def _joint(self, x: Array, y: Array) -> Array:
        return np.exp(self.prior.log_density(self.start, self._x0, x) + self.prior.log_density(self.step, x, y))

    def summand(self, t: float, points: Array) -> Array:
        """g1 or g2 at any points, from the same equations as on the nodes; -inf where the law has no mass."""
        law, parts = self.source if t == self.start else self.target, []
        distinct, back = np.unique(points, return_inverse=True)
        for chunk in np.array_split(distinct, 1 + len(distinct) // 128):
            if t == self.start:
                parts.append(_level(self._joint(chunk[:, None], self._y) * self._dy, self._g2, law.pdf(chunk)))
            else:
                parts.append(_level(self._joint(self._x, chunk[:, None]) * self._dx, self._g1, law.pdf(chunk)))
        return np.where(law.pdf(points) > 0, np.concatenate(parts)[back].reshape(points.shape), -np.inf)

    def _around(self, date: float, kernel: Kernel, x: Array) -> list[tuple[Array, Array, Array]]:
        """For each x: nodes at one of the two dates, their weights times the kernel, and g there."""
        law = self.source if date == self.start else self.target

        def log_bound(y: Array) -> Array:  # g is at most of the order of 1 + law / prior
            ratio = law.logpdf(y) - self.prior.log_density(date, self._x0, y)
            return np.where(ratio > -np.inf, np.logaddexp(0, ratio), -np.inf)

        rule = convolve(law.edges, log_bound, kernel, x)
        cuts = np.linspace(rule.low, rule.high, 4, axis=1)  # the positive part has a kink
        nodes, weights = gauss_legendre(cuts[:, :-1].ravel(), cuts[:, 1:].ravel())
        rows = np.repeat(rule.rows, 3)
        columns = nodes, weights * np.exp(kernel(x[rows, None], nodes)), self.summand(date, nodes)
        return [
            (columns[0][own].ravel(), columns[1][own].ravel(), columns[2][own].ravel())
            for own in (rows == row for row in range(len(x)))
        ]

    def _moments(self, t: float, x: Array, first: Array | None = None) -> tuple[Array, Array]:
        """The density at x and its product with the drift, over all X1 or, up to a factor, given X1 = first."""

        def past(x: Array, x1: Array) -> Array:
            return self.prior.log_density(self.start, self._x0, x1) + self.prior.log_density(t - self.start, x1, x)

        out = np.empty((2, len(x)))
        for chunk in np.array_split(np.argsort(x), 1 + len(x) // 256):
            ahead = self._around(self.end, lambda x, y: self.prior.log_density(self.end - t, x, y), x[chunk])
            if first is None:
                behind = [each[1:] for each in self._around(self.start, past, x[chunk])]
            else:
                behind = [(np.ones(1), g) for g in self.summand(self.start, first[chunk])[:, None]]
            for i, (before, g1), (y, after, g2) in zip(chunk, behind, ahead):
                masses = before @ np.maximum(g1[:, None] + g2, 0) * after
                out[:, i] = masses.sum(), masses @ self.prior.pinned_drift(self.end - t, x[i], y)
        return out[0], out[1]

    def density(self, t: float, x: Array) -> Array:
        return self._moments(t, x)[0]

    def drift(self, t: float, x: Array, first: Array | None = None) -> Array:
        density, flux = self._moments(t, x, x if first is None and t == self.start else first)
        return np.divide(flux, density, out=np.full(len(x), np.nan), where=density > 0)

    @cached_property
    def _ratio(self) -> Array:
        return np.maximum(self._g1[:, None] + self._g2, 0)

    @property
    def chi_square(self) -> float:
        return float((self._prior_masses * self._ratio**2).sum() - 1)

    @property
    def total_entropy(self) -> float:
        return float((self._prior_masses * xlogy(self._ratio, self._ratio)).sum())

    def coupling(self) -> tuple[Array, Array, Array]:
        return self._x, self._y, self._prior_masses * self._ratio

    def draw_end(self, x: Array, draws: Draws, tau: float) -> Array:
        """Couples the ranks as the nodes do, which keeps both laws exact."""
        masses, (level, within) = self.coupling()[2], draws.uniforms(2).T
        running = np.r_[0, np.cumsum(masses)]
        rows, columns = running[:: len(self._y)], np.r_[0, np.cumsum(masses.sum(axis=0))]
        row = np.clip(np.searchsorted(rows, self.source.cdf(x)) - 1, 0, len(self._x) - 1)
        cell = np.searchsorted(running, rows[row] + level * np.diff(rows)[row]) - 1
        column = cell % len(self._y)
        return self.target.from_score(ndtri((columns[column] + within * np.diff(columns)[column]) / columns[-1]))

    def log_weight(self, x: Array, y: Array) -> Array:
        """The log of m over the first leg's weight."""
        m = np.maximum(self.summand(self.start, x) + self.summand(self.end, y), 0)
        return log(m) + self.prior.log_density(self.start, self._x0, x) - np.where(m > 0, self.source.logpdf(x), 0)
