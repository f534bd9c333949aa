"""The bridge between two consecutive laws.

With k the prior's transition density, the density in between is Psi Psi-bar, where

    Psi(t, x)     = integral of k(end - t, x, y)   target(y) / Psi-bar(end, y) dy,
    Psi-bar(t, x) = integral of k(t - start, y, x) source(y) / Psi(start, y)   dy.

Sinkhorn's algorithm finds the two denominators on nodes, and the same sums extend them to every point. When either law
is a point mass there is nothing to iterate.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtri

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, log
from msb.bridges._laws import Density, Law, PointMass
from msb.bridges._nodes import coupling_nodes
from msb.bridges._paths import Draws
from msb.bridges._priors import Transition
from msb.bridges._quadrature import Function, Kernel, convolve, evaluate, gauss_legendre, integrate, log_sum_exp
from msb.bridges._sinkhorn import sinkhorn


@dataclass(frozen=True)
class _End:
    """One end of a leg. Its factor is law / (the other end's factor, carried here by the prior)."""

    law: Law  # without the tails beyond the nodes, where a heavy one would swamp the extended sums
    nodes: Array
    log_scalings: Array  # the factor, as masses on the nodes

    def carry(self, kernel: Kernel, x: Array) -> Array:
        """The log of the factor carried over the whole leg."""
        if len(self.nodes) == 1:
            return kernel(x, self.nodes[0]) + self.log_scalings[0]
        chunks = np.array_split(x.ravel(), 1 + x.size * len(self.nodes) // 50_000)
        sums = [log_sum_exp(kernel(chunk[:, None], self.nodes) + self.log_scalings) for chunk in chunks]
        return np.concatenate(sums).reshape(x.shape)


def _quotient(law: Law, log_divisor: Function, x: Array) -> Array:
    """log (density / divisor), which is -inf wherever the law has no mass."""
    if isinstance(law, PointMass):
        return np.where(x == law.point, np.inf, -np.inf)
    values = law.logpdf(x)
    alive = values > -np.inf
    values[alive] -= log_divisor(x[alive])
    return np.where(values < np.inf, values, -np.inf)


def _discrete(law: Law) -> tuple[Array, Array]:
    if isinstance(law, PointMass):
        return np.array([law.point]), np.ones(1)
    rule = integrate(law.edges, law.logpdf)
    return rule.nodes[rule.weights > 0], rule.weights[rule.weights > 0]


def conditional_draw(
    edges: Array, log_f: Function, kernel: Kernel, x: Array, draws: Draws, law: Density | None = None
) -> Array:
    """One y for each x from the law proportional to f(y) k(x, y), by quantiles tabulated over x.

    They are interpolated in the ranks of `law`, if given, so that no value falls where it has no mass.
    """
    ordered = np.sort(x)
    rows = np.unique(np.r_[ordered[np.linspace(0, len(x) - 1, 256).astype(int)], np.linspace(x.min(), x.max(), 128)])
    rule, levels = convolve(edges, log_f, kernel, rows, 1e-5), draws.uniforms(1)[:, 0]
    place = np.interp(x, rows, np.arange(len(rows)))
    row = place.astype(np.intp)
    left, right = rule.quantiles(row, levels), rule.quantiles(np.minimum(row + 1, len(rows) - 1), levels)
    if law is None:
        return left + (place - row) * (right - left)
    return law.from_score((1 + row - place) * law.score(left) + (place - row) * law.score(right))


class Leg:
    def __init__(
        self, prior: Transition, start: float, end: float, source: Law, target: Law, tolerance: float, limit: int
    ) -> None:
        self.prior, self.start, self.end, self.source, self.target = prior, start, end, source, target
        self.step = end - start
        if isinstance(source, Density) and isinstance(target, Density):
            (first, x, a), (second, y, b) = coupling_nodes(source, target, prior, self.step)
            solved = sinkhorn(a, b, self._matrix(x, y), tolerance=tolerance, max_iterations=limit)
            gauge = (a[a > 0] @ (solved.log_u[a > 0] - np.log(a[a > 0]))).item()  # log Psi(start) has mean zero
            self._first = _End(first, x, solved.log_u - gauge)
            self._last = _End(second, y, solved.log_v + gauge)
            return
        (x, a), (y, b) = _discrete(source), _discrete(target)
        links = self._matrix(x, y)
        log_u, log_v = (log(a), log(b) - links[0]) if len(x) == 1 else (log(a) - links[:, 0], log(b))
        self._first, self._last = _End(source, x, log_u), _End(target, y, log_v)

    def _matrix(self, x: Array, y: Array) -> Array:
        return np.vstack([self.prior.log_density(self.step, x[i : i + 64, None], y) for i in range(0, len(x), 64)])

    def backward(self, tau: float) -> Kernel:
        return lambda x, y: self.prior.log_density(tau, x, y)

    def _forward(self, tau: float) -> Kernel:
        return lambda x, y: self.prior.log_density(tau, y, x)

    def log_psi_at_start(self, x: Array) -> Array:
        if isinstance(self.source, PointMass) and isinstance(self.target, Density) and (x == self.source.point).all():
            return np.zeros(x.shape)
        return self._last.carry(self.backward(self.step), x)

    def log_psi_bar_at_end(self, y: Array) -> Array:
        return self._first.carry(self._forward(self.step), y)

    def log_psi_at_end(self, y: Array) -> Array:
        return _quotient(self.target, self.log_psi_bar_at_end, y)

    def log_psi_bar_at_start(self, x: Array) -> Array:
        return _quotient(self.source, self.log_psi_at_start, x)

    def _carry(self, end: _End, log_factor: Function, kernel: Kernel, x: Array) -> Array:
        law = end.law
        if isinstance(law, PointMass):
            return end.carry(kernel, x)
        return evaluate(lambda x: convolve(law.edges, log_factor, kernel, x).log_total, x)

    def log_psi(self, t: float, x: Array) -> Array:
        if t == self.end:
            return self.log_psi_at_end(x)
        if t == self.start and (x == getattr(self.source, "point", np.nan)).all():
            return self.log_psi_at_start(x)
        return self._carry(self._last, self.log_psi_at_end, self.backward(self.end - t), x)

    def log_psi_bar(self, t: float, x: Array) -> Array:
        if t == self.end:
            return self.log_psi_bar_at_end(x)
        return self._carry(self._first, self.log_psi_bar_at_start, self._forward(t - self.start), x)

    def density(self, t: float, x: Array) -> Array:
        return np.exp(self.log_psi(t, x) + self.log_psi_bar(t, x))

    def drift(self, t: float, x: Array) -> Array:
        """The drift of the pinned prior, averaged over where the path will end."""
        tau, target = self.end - t, self._last.law
        if isinstance(target, PointMass):
            return self.prior.pinned_drift(tau, x, np.array(target.point))

        def average(x: Array) -> Array:
            rule = convolve(target.edges, self.log_psi_at_end, self.backward(tau), x)
            drift = rule.mean(self.prior.pinned_drift(tau, x[rule.rows, None], rule.nodes))
            if t == self.start and isinstance(self.source, PointMass):
                # Away from the start the integral may diverge, out to where the panels end or the density underflows.
                diverges = target.diverges(rule) | (rule.mean(target.logpdf(rule.nodes) < -600) > 1e-3)
                drift[diverges | (x == self.source.point)] = self._initial_drift
            return drift

        return evaluate(average, x)

    @cached_property
    def _initial_drift(self) -> float:
        origin = self._first.nodes[0]
        if origin == self.prior.bounds[0]:
            return np.inf
        return self.target.expect(lambda y: self.prior.pinned_drift(self.step, origin, y))

    @cached_property
    def entropy(self) -> float:
        """The mean of log Psi(end) - log Psi(start)."""
        if isinstance(self.target, PointMass):
            return np.inf
        bulk = self._last.law.expect(self.log_psi_at_end) - self._first.law.expect(self.log_psi_at_start)
        return bulk + self._tail_cost()

    def _tail_cost(self) -> float:
        """What the tails beyond the nodes add. Heavy ones matter, and so far out mass moves by the monotone map."""
        source, target, bulk = self.source, self.target, self._last.law
        if not (isinstance(source, Density) and isinstance(target, Density) and isinstance(bulk, Density)):
            return 0.0
        edges = np.linspace(np.abs(target.score(bulk.edges[[0, -1]])).max(), 13, 9)
        scores, weights = (array.ravel() for array in gauss_legendre(edges[:-1], edges[1:]))
        x, y = source.from_score([-scores, scores]), target.from_score([-scores, scores])
        masses = weights * np.exp(-(scores**2) / 2) / np.sqrt(2 * np.pi)
        costs = masses * (self.prior.to_unit(y) - self.prior.to_unit(x)) ** 2 / (2 * self.step)
        return np.inf if costs[source.remote(x) | target.remote(y)].sum() > 1e-4 else float(costs.sum())

    def coupling(self) -> tuple[Array, Array, Array]:
        x, y = self._first.nodes, self._last.nodes
        return x, y, np.exp(self._first.log_scalings[:, None] + self._matrix(x, y) + self._last.log_scalings)

    def draw_end(self, x: Array, draws: Draws, tau: float) -> Array:
        """Where the paths end, given where they are with `tau` to go."""
        target = self._last.law
        if isinstance(target, PointMass) or (isinstance(self.source, PointMass) and tau == self.step):
            return target.from_score(ndtri(draws.uniforms(1)[:, 0]))
        return conditional_draw(target.edges, self.log_psi_at_end, self.backward(tau), x, draws, target)

    def log_weight(self, x: Array, y: Array) -> Array:
        """The log of the density, against the prior, of a step from x to y."""
        if isinstance(self.target, PointMass):
            raise BridgeError(f"no prior path hits the point mass at t = {self.end:g}; simulate directly")
        carried = _quotient(self.target, lambda y: evaluate(self.log_psi_bar_at_end, y) if y.size else y, y)
        return carried - evaluate(self.log_psi_at_start, x)
