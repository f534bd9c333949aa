"""Brownian particles conditioned not to collide."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, exp, finite, increasing, number, one_of, within
from msb.bridges._determinants import log_karlin_mcgregor, log_survival, log_vandermonde, no_crossing
from msb.bridges._paths import Draws, Paths, collect, request

_MAX_PARTICLES = 50
_MAX_PROPOSED = 1e8  # random numbers that rejection may spend


class NonColliding:
    """Brownian motions from the increasing points `start`, conditioned not to meet before the `horizon`.

    With no horizon this is Dyson's motion, dX_i = sum over j of dt / (X_i - X_j) + dW_i: the eigenvalues of a complex
    Hermitian Brownian matrix. In every method `t` is one time, and `x` has the particles along its last axis.

    >>> NonColliding([-1.0, 0.0, 1.0]).drift(0.0, [-1.0, 0.0, 1.0])
    array([-1.5,  0. ,  1.5])
    """

    def __init__(self, start: ArrayLike, horizon: float = np.inf) -> None:
        self.start = increasing("the starting points", start).copy()
        self.horizon = (
            np.inf if np.isscalar(horizon) and horizon == np.inf else number("horizon", horizon, positive=True)
        )
        if not 2 <= len(self.start) <= _MAX_PARTICLES:
            raise BridgeError(f"give from 2 to {_MAX_PARTICLES} starting points, not {len(self.start)}")

    @cached_property
    def _log_psi_at_start(self) -> float:
        return float(self._log_psi(0, self.start[None])[0])

    @property
    def entropy(self) -> float:
        """Minus the log of the prior's probability of no collision; inf for Dyson's motion."""
        return np.inf if self.horizon == np.inf else -self._log_psi_at_start

    def _rows(self, x: ArrayLike) -> tuple[Array, tuple[int, ...]]:
        points = finite("x", x)
        if points.shape[-1:] != self.start.shape:
            raise BridgeError(
                f"x must have the {len(self.start)} particles along its last axis, not shape {points.shape}"
            )
        return points.reshape(-1, len(self.start)), points.shape[:-1]

    def _log_psi(self, t: float, x: Array) -> Array:
        if self.horizon == np.inf:
            return log_vandermonde(x)
        ordered = (np.diff(x) > 0).all(axis=1)
        values = np.where(ordered, 0, -np.inf)
        if t < self.horizon:
            values[ordered] = log_survival(x[ordered], self.horizon - t)[0]
        return values

    def drift(self, t: float, x: ArrayLike) -> Array:
        """The gradient of log psi, for 0 <= t < horizon and increasing x; it has the shape of x."""
        within(number("t", t), self.horizon, "the drift", end=False)
        rows, shape = self._rows(x)
        for row in rows[(np.diff(rows) <= 0).any(axis=1)][:1]:
            increasing("the particles", row)
        if self.horizon < np.inf:
            return log_survival(rows, self.horizon - t)[1].reshape(*shape, len(self.start))
        gaps = rows[:, :, None] - rows[:, None, :]
        return (1 / np.where(gaps == 0, np.inf, gaps)).sum(axis=2).reshape(*shape, len(self.start))

    def psi(self, t: float, x: ArrayLike, *, log: bool = False) -> Any:
        """The probability of no collision from x; for Dyson's motion, the product of the gaps. Zero if unordered."""
        within(number("t", t), self.horizon, "psi")
        rows, shape = self._rows(x)
        values = self._log_psi(t, rows).reshape(shape)[()]
        return values if log else exp(values)

    def psi_bar(self, t: float, x: ArrayLike, *, log: bool = False) -> Any:
        """Karlin and McGregor's determinant over psi(0, start), so that density = psi * psi_bar."""
        within(number("t", t), self.horizon, "psi_bar", start=False)
        rows, shape = self._rows(x)
        values = (log_karlin_mcgregor(rows, self.start, t) - self._log_psi_at_start).reshape(shape)[()]
        return values if log else exp(values)

    def density(self, t: float, x: ArrayLike) -> Any:
        """The joint density at a time t > 0, which is zero unless x increases."""
        within(number("t", t), self.horizon, "the density", start=False)
        return exp(self.psi(t, x, log=True) + self.psi_bar(t, x, log=True))

    def simulate(self, times: ArrayLike, paths: int = 10_000, seed: int = 0, *, measure: str = "bridge") -> Paths:
        """Exact paths, with values of shape (paths, times, particles).

        With measure="prior" they are independent Brownian motions with weights, and with "dyson", Dyson's paths with
        weights. A finite horizon is simulated by rejection, and refused when too few proposals would pass.
        """
        size = len(self.start)
        dates, draws = request(times, self.horizon, paths, seed, size)
        request(1.0, 1.0, paths, seed, 4 * size**2)  # the matrices at one time
        one_of("measure", measure, "bridge", "prior", "dyson")
        grid = np.unique(np.r_[0, dates, self.horizon if self.horizon < np.inf else 0])
        if measure == "prior":
            values, chance = self._independent(grid, draws)
            with np.errstate(divide="ignore"):
                return collect(dates, grid, values, np.log(chance) + self._log_psi(grid[-1], values[:, -1]))
        if self.horizon < np.inf and measure == "bridge":
            return collect(dates, grid, self._conditioned(grid, draws))
        values = self._eigenvalues(np.diag(self.start), grid, draws, np.inf)
        return collect(dates, grid, values, -log_vandermonde(values[:, -1]) if self.horizon < np.inf else None)

    def _independent(self, grid: Array, draws: Draws) -> tuple[Array, Array]:
        """Prior paths, and for each the probability that it has no collision, given its values on the grid."""
        values, chance = [np.tile(self.start, (draws.paths, 1))], np.ones(draws.paths)
        for step in np.diff(grid):
            values.append(values[-1] + np.sqrt(step) * draws.normals(len(self.start)))
            alive = chance > 0
            chance[alive] *= no_crossing(values[-1][alive], values[-2][alive], step)
        return np.stack(values, axis=1), chance

    def _eigenvalues(self, matrix: Any, grid: Array, draws: Draws, real_at: float) -> Array:
        """The spectrum of a Hermitian Brownian matrix whose imaginary part is pinned to zero at `real_at`."""
        size, values = len(self.start), [np.tile(self.start, (draws.paths, 1))]
        for t, step in zip(grid, np.diff(grid)):
            noise = np.sqrt(step) / 2 * draws.normals(size**2).reshape(-1, size, size)
            mirror, kept = noise.transpose(0, 2, 1), max(1 - step / (real_at - t), 0)
            matrix = matrix.real + noise + mirror + 1j * (kept * matrix.imag + np.sqrt(kept) * (noise - mirror))
            values.append(np.linalg.eigvalsh(matrix))
        return np.stack(values, axis=1)

    def _rotations(self, draws: Draws) -> tuple[Any, Array]:
        """Uniformly rotated matrices with the starting spectrum, and the relative chance that each ends real."""
        size = len(self.start)
        unitary = np.linalg.qr(draws.normals(2 * size**2).view(complex).reshape(-1, size, size))[0]
        matrix = (unitary * self.start) @ unitary.conj().transpose(0, 2, 1)
        return matrix, np.exp(-(matrix.imag**2).sum(axis=(1, 2)) / (2 * self.horizon))

    def _conditioned(self, grid: Array, draws: Draws) -> Array:
        """Far apart, prior paths seldom collide and are kept if they do not. Close together, the particles are the
        spectrum of a Hermitian Brownian matrix conditioned to be real at the horizon (Katori and Tanemura, 2003)."""
        size, pool = len(self.start), Draws(draws.seed, 10_000)
        pool.reserve(2**30)  # columns that the paths themselves never reach
        survival, real = np.exp(-self.entropy), self._rotations(pool)[1].mean()
        by_paths, by_matrices = size * len(grid) / max(survival, 1e-300), 2 * size**2 / max(real, 1e-300)
        if draws.paths * min(by_paths, by_matrices) > _MAX_PROPOSED + draws.paths * 4 * size * (len(grid) + size):
            raise BridgeError(
                f"only {max(survival, real):.1e} of the proposed paths would be kept, too few for {draws.paths:,} "
                "paths; ask for fewer, or for weighted paths with measure='dyson'"
            )
        if by_paths < by_matrices:
            return _accepted(lambda: self._independent(grid, pool), pool, draws.paths)
        matrices = _accepted(lambda: self._rotations(pool), pool, draws.paths)
        return self._eigenvalues(matrices, grid, draws, self.horizon)


def _accepted(propose: Callable[[], tuple[Any, Array]], pool: Draws, count: int) -> Any:
    kept: list[Any] = []
    while sum(map(len, kept)) < count:
        proposals, chance = propose()
        kept.append(proposals[pool.uniforms(1)[:, 0] < chance])
    return np.concatenate(kept)[:count]
