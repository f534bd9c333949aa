"""Sinkhorn's algorithm on logarithms of the scalings, accelerated, and finished by Newton's method when it is slow.

The potentials are absorbed into a plan whose entries are probabilities, so nothing overflows however short the step,
and sweeps on that plan cost two matrix products (Schmitzer, 2019). Plain sweeps need about variance / step iterations.
Anderson's extrapolation cuts that to its square root, and Newton's method, on a banded Hessian, to a handful.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import LinAlgError, solveh_banded

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, ConvergenceError, finite, log, number, whole
from msb.bridges._quadrature import log_sum_exp

TOLERANCE = 1e-9
MAX_ITERATIONS = 500

_BLOCK = 64
_SMALLEST_MASS = 1e-30  # lighter points take no part in the iteration
_LOG_SMALLEST_SHARE = -100.0  # of a row's mass
_LARGEST_SCALING = 20.0  # nats that sweeps may add before the plan is rebuilt
_SWEEPS = 60
_MEMORY = 12


@dataclass(frozen=True, repr=False)
class Scalings:
    """The plan is exp(log_u[i] + log_kernel[i, j] + log_v[j])."""

    log_u: Array
    log_v: Array
    iterations: int
    error: float
    """The sum of the absolute errors in the column masses; the row masses are exact."""


def unconverged(method: str, iterations: int, error: float, tolerance: float) -> ConvergenceError:
    return ConvergenceError(
        f"{method} did not converge: after {iterations} iterations the marginals are off by {error:.2g} in all, "
        f"against a tolerance of {tolerance:g}. Raise max_iterations or tolerance, or allow more time between the laws"
    )


class _Plan:
    """The plan with column potentials `log_v` and exact row masses, stored as the band where it is not negligible."""

    def __init__(self, a: Array, b: Array, log_kernel: Array, log_v: Array) -> None:
        self.a, self.b, self.log_v = a, b, log_v
        self.log_u, self.columns = np.empty(len(a)), np.zeros(len(b))
        self.blocks: list[tuple[slice, slice, Array]] = []
        for start in range(0, len(a), _BLOCK):
            rows = slice(start, start + _BLOCK)
            values = log_kernel[rows] + log_v
            top = values.max(axis=1)
            values -= top[:, None]
            alive = np.flatnonzero(values.max(axis=0) > _LOG_SMALLEST_SHARE)
            band = slice(alive[0], alive[-1] + 1)
            block = np.maximum(values[:, band], 2 * _LOG_SMALLEST_SHARE)  # subnormal numbers are slow
            np.exp(block, out=block)
            scale = a[rows] / block.sum(axis=1)
            block *= scale[:, None]
            self.log_u[rows] = np.log(scale) - top
            self.columns[band] += block.sum(axis=0)
            self.blocks.append((rows, band, block))
        self.error = float(np.abs(self.columns - b).sum())
        self.dual = float(a @ self.log_u + b @ log_v)

    def sweep(self, scaling: Array) -> tuple[Array, Array]:
        """The row scalings that answer these column scalings, and the column masses that result."""
        row_scaling, columns = np.empty(len(self.a)), np.zeros(len(self.b))
        for rows, band, block in self.blocks:  # both products while the block is in the cache
            row_scaling[rows] = self.a[rows] / (block @ scaling[band])
            columns[band] += row_scaling[rows] @ block
        return row_scaling, columns * scaling

    def balanced(self, log_kernel: Array) -> Array:
        """The column potentials after one plain Sinkhorn step."""
        log_v = self.log_v + np.log(self.b / np.maximum(self.columns, 1e-6 * self.b))
        starved = self.columns < 1e-6 * self.b  # their mass may lie outside the band
        log_v[starved] = np.log(self.b[starved]) - log_sum_exp(log_kernel[:, starved].T + self.log_u)
        return log_v

    def newton_step(self, ridge: float) -> Array:
        """Solves (diag(c) - P' diag(1 / a) P) step = b - c, with c the column masses, scaled to a unit diagonal."""
        root = np.sqrt(np.maximum(self.columns, 1e-2 * self.b))
        width = max(block.shape[1] for _, _, block in self.blocks)
        hessian = np.zeros((len(root), width))  # entry (j + k, j) is at [j, k]
        hessian[:, 0] = 1 + ridge
        for rows, band, block in self.blocks:
            scaled = block / np.sqrt(self.a[rows, None]) / root[band]
            size = block.shape[1]
            padded = np.zeros(size * (2 * size + 1))
            padded[: 2 * size * size].reshape(size, 2 * size)[:, :size] = scaled.T @ scaled
            hessian[band, :size] -= padded.reshape(size, 2 * size + 1)[:, :size]  # a longer row shears the matrix
        try:
            return solveh_banded(hessian.T, (self.b - self.columns) / root, lower=True) / root
        except LinAlgError:
            return np.zeros(len(root))


def _monotone_start(a: Array, b: Array, log_kernel: Array) -> Array:
    """The column potentials of the monotone coupling, which is the solution in the limit of a short step."""

    def log_odds(masses: Array) -> Array:
        return np.log(np.cumsum(masses)[:-1] / np.cumsum(masses[::-1])[::-1][1:])

    rows, columns = np.searchsorted(log_odds(a), log_odds(b)), np.arange(len(b) - 1)
    left, right = log_kernel[rows, columns], log_kernel[rows, columns + 1]
    if not np.isfinite(left + right).all():
        return np.log(b)
    return np.log(b) + np.r_[0, np.cumsum(left - right)]


def _accelerated_sweeps(plan: _Plan, tolerance: float, limit: int) -> Scalings:
    """The best of at most `limit` sweeps, each extrapolated from the last few by Anderson's least squares."""
    weight, point = np.sqrt(plan.b), np.zeros(len(plan.b))
    images: list[Array] = []
    residuals: list[Array] = []
    best = (plan.error, np.ones(len(plan.a)), point)
    count = 0
    while count < limit and best[0] > tolerance and np.ptp(point) < 2 * _LARGEST_SCALING:
        count += 1
        row_scaling, columns = plan.sweep(np.exp(point - point.max()))
        best = min(best, (float(np.abs(columns - plan.b).sum()), row_scaling, point - point.max()), key=lambda s: s[0])
        residual = np.log(plan.b / np.maximum(columns, 1e-6 * plan.b))
        images, residuals = [*images[-_MEMORY:], point + residual], [*residuals[-_MEMORY:], weight * residual]
        point = images[-1]
        if count > 1:
            changes = np.diff(residuals, axis=0)
            gram = changes @ changes.T
            gram[np.diag_indices_from(gram)] = gram.diagonal() * (1 + 1e-10) + 1e-100
            point = point - np.linalg.solve(gram, changes @ residuals[-1]) @ np.diff(images, axis=0)
    return Scalings(plan.log_u + np.log(best[1]), plan.log_v + best[2], count, best[0])


def _solve(a: Array, b: Array, log_kernel: Array, tolerance: float, limit: int) -> Scalings:
    def balanced(plan: _Plan) -> _Plan:
        return _Plan(a, b, log_kernel, plan.balanced(log_kernel))

    plan = _Plan(a, b, log_kernel, _monotone_start(a, b, log_kernel))
    if (plan.columns < 1e-6 * b).any():
        plan = balanced(plan)
    swept = _accelerated_sweeps(plan, tolerance, min(limit, _SWEEPS))
    if swept.error <= tolerance:
        return swept
    plan, ridge = _Plan(a, b, log_kernel, swept.log_v), 1e-4
    for iteration in range(swept.iterations, limit):
        step = plan.newton_step(ridge)
        trial = balanced(_Plan(a, b, log_kernel, plan.log_v + step - b @ step))
        rounding = 1e-15 * (a @ np.abs(plan.log_u) + b @ np.abs(plan.log_v) + 1)
        if trial.dual > plan.dual - rounding:  # Levenberg and Marquardt's rule
            plan, ridge = trial, max(ridge / 10, 1e-13)
        else:
            ridge = min(ridge * 30, 1e3)
        if plan.error <= tolerance:
            return Scalings(plan.log_u, plan.log_v, iteration + 1, plan.error)
    raise unconverged("Sinkhorn's iteration", limit, plan.error, tolerance)


def _masses(name: str, values: ArrayLike) -> Array:
    masses = finite(name, values)
    if masses.ndim != 1 or (masses < 0).any() or not abs(masses.sum() - 1) <= 1e-6:
        raise BridgeError(f"{name} must be a flat array of non-negative masses that sum to one, not {masses.sum():.8g}")
    return masses / masses.sum()


def sinkhorn(
    a: ArrayLike,
    b: ArrayLike,
    log_kernel: ArrayLike,
    *,
    tolerance: float = TOLERANCE,
    max_iterations: int = MAX_ITERATIONS,
) -> Scalings:
    """Scales the matrix exp(log_kernel), of shape (len(a), len(b)), to have row sums `a` and column sums `b`.

    The result has `log_u`, `log_v`, `iterations` and `error`, and the plan is exp(log_u[i] + log_kernel[i, j] +
    log_v[j]). Masses may be zero and `log_kernel` may hold -inf. It is fastest for sorted points on a line.
    Raises ConvergenceError unless the absolute errors of the column sums add to at most `tolerance`.
    """
    a, b, matrix = _masses("a", a), _masses("b", b), np.asarray(log_kernel, dtype=float)
    tolerance, limit = number("tolerance", tolerance, positive=True), whole("max_iterations", max_iterations)
    if matrix.shape != (len(a), len(b)) or not matrix.max() < np.inf:
        raise BridgeError(f"log_kernel must have shape {len(a), len(b)} and no NaN or +inf; it has {matrix.shape}")
    rows, columns = a > _SMALLEST_MASS, b > _SMALLEST_MASS
    core = matrix if rows.all() and columns.all() else matrix[np.ix_(rows, columns)]
    if core.min() == -np.inf and min(core.max(axis=0).min(), core.max(axis=1).min()) == -np.inf:
        raise BridgeError("a point with mass is linked by log_kernel to no other; give it no mass, or a finite entry")
    solved = _solve(a[rows], b[columns], core, tolerance, limit)
    log_u, log_v = log(a), log(b)
    log_u[rows], log_v[columns] = solved.log_u, solved.log_v
    for out, light, links, others in (
        (log_u, ~rows, matrix[~rows][:, columns], solved.log_v),
        (log_v, ~columns, matrix[:, ~columns][rows].T, solved.log_u),
    ):
        out[light] -= np.nan_to_num(log_sum_exp(links + others), neginf=0)
    return Scalings(log_u, log_v, solved.iterations, solved.error)
