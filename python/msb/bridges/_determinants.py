"""The determinant of Karlin and McGregor, and de Bruijn's Pfaffian for the probability of no collision.

Both vanish like a Vandermonde determinant as particles approach or time grows, and then lose every digit in floating
point. Points where that happens are redone in decimal arithmetic, with as many digits as it takes.
"""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal, getcontext, localcontext
from typing import Any

import numpy as np
from scipy.special import erf

from msb._base.arrays import Array
from msb.bridges._checks import log

_decimals = np.vectorize(Decimal, otypes=[object])


def log_vandermonde(x: Array) -> Array:
    """The log of the product of all gaps; -inf unless the last axis increases."""
    i, j = np.triu_indices(x.shape[-1], 1)
    return log(np.maximum(x[..., j] - x[..., i], 0)).sum(axis=-1)


def _invert(build: Callable[[], Any]) -> tuple[float, Any, int]:
    """The log determinant and inverse of a decimal matrix with entries of order one, and the digits that took."""
    digits = 50
    while True:
        with localcontext() as context:
            context.prec = digits
            matrix = build()
            size, determinant = len(matrix), Decimal(1)
            work = np.hstack([matrix, _decimals(np.eye(size))])
            for k in range(size):  # Gauss and Jordan
                best = k + int(np.argmax(np.abs(work[k:, k])))
                work[[k, best]] = work[[best, k]]
                determinant *= abs(work[k, k])
                row = work[k] / (work[k, k] or 1)
                work -= np.outer(work[:, k], row)
                work[k] = row
            if determinant and np.abs(work).max().adjusted() < digits - 25:
                return float(determinant.ln()), work[:, size:], digits
        digits *= 2


def _exponents(x: Any, y: Any, t: Any) -> Any:
    """log of Gaussian kernels between ordered points, rescaled by rows and columns to be 0 on the diagonal and below
    0 elsewhere. The determinant is then the probability that Brownian bridges from y to x do not meet."""
    rises = (x[..., 1:] + x[..., :-1]) * (y[..., 1:] - y[..., :-1]) / 2
    level = np.concatenate([0 * x[..., :1], np.cumsum(rises, axis=-1)], axis=-1)
    return (x[..., :, None] * (y[..., None, :] - y[..., :, None]) - level[..., None, :] + level[..., :, None]) / t


def no_crossing(x: Array, y: Array, t: float) -> Array:
    """The probability that Brownian bridges from y to x, each of shape (points, n), do not meet; within 1e-15."""
    ordered = (np.diff(x) > 0).all(axis=1) & (np.diff(y) > 0).all(axis=1)
    exponents = _exponents(x - x[:, :1], y - y[:, :1], t)
    return np.where(ordered, np.maximum(np.linalg.det(np.exp(np.clip(exponents, -200, 0))), 0), 0)


def log_karlin_mcgregor(x: Array, y: Array, t: float) -> Array:
    """log det[Gaussian density of a step from y_j to x_i], for rows x and one start y; -inf unless x increases."""
    chance = no_crossing(x, y[None], t)
    values = log(chance)
    for k in np.flatnonzero((chance < 1e-7) & (np.diff(x) > 0).all(axis=1)):
        values[k] = _invert(lambda k=k: np.exp(_exponents(_decimals(x[k]), _decimals(y), Decimal(t))))[0]  # type: ignore[misc]
    return values - ((x - y) ** 2).sum(axis=1) / (2 * t) - len(y) * np.log(2 * np.pi * t) / 2


def _gauss_integral(u: Decimal) -> Decimal:
    """The integral of exp(-s^2) from 0 to u, by a series of terms of one sign."""
    reach = Decimal(3 * getcontext().prec).sqrt()  # beyond it the integral no longer changes
    u = max(min(u, reach), -reach)
    total, term, k = Decimal(0), u, 1
    while total + term != total:
        total, k = total + term, k + 2
        term *= 2 * u * u / k
    return total * (-u * u).exp()


def _bordered(matrix: Any) -> Any:
    """An antisymmetric matrix of odd size gains a last column of ones, and the matching row."""
    size = matrix.shape[-1]
    if size % 2 == 0:
        return matrix
    out = np.zeros((*matrix.shape[:-2], size + 1, size + 1), matrix.dtype)
    out[..., :size, :size], out[..., :size, size], out[..., size, :size] = matrix, 1, -1
    return out


def _exact_survival(x: Array, tau: float) -> tuple[float, Array]:
    def gaps() -> Any:
        return (_decimals(x) - _decimals(x)[:, None]) / (2 * Decimal(tau).sqrt())

    size = len(x)
    log_det, inverse, digits = _invert(lambda: _decimals(_bordered(np.vectorize(_gauss_integral)(gaps()))))
    with localcontext() as context:
        context.prec = digits
        slopes = (inverse[:size, :size] * np.exp(-(gaps() ** 2))).sum(axis=1).astype(float)
    return log_det / 2 + size // 2 * np.log(2 / np.sqrt(np.pi)), slopes / (2 * np.sqrt(tau))


def log_survival(x: Array, tau: float) -> tuple[Array, Array]:
    """The log probability that Brownian motions from each increasing row of x do not meet within tau, and its
    gradient. The probability is the Pfaffian of erf((x_j - x_i) / (2 sqrt(tau)))."""
    size, gaps = x.shape[1], (x[:, None, :] - x[:, :, None]) / (2 * np.sqrt(tau))
    matrix = _bordered(erf(gaps))
    values, gradient = log(np.abs(np.linalg.det(matrix))) / 2, np.empty(x.shape)
    sound = values > np.log(1e-7)
    inverse = np.linalg.inv(matrix[sound])[:, :size, :size]
    gradient[sound] = (inverse * np.exp(-(gaps[sound] ** 2))).sum(axis=2) / np.sqrt(np.pi * tau)
    for k in np.flatnonzero(~sound):
        values[k], gradient[k] = _exact_survival(x[k], tau)
    return values, gradient
