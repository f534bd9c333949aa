"""Adaptive quadrature of f(y) k(x, y) over y, in logarithms and for many x at once.

Every quantity of a bridge is such an integral. The kernel k may be far narrower than f or far wider, and their product
may peak where both underflow, so no fixed rule serves.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre
from scipy.interpolate import make_interp_spline

from msb._base.arrays import Array, Indices, Mask
from msb.bridges._checks import log

Function = Callable[[Array], Array]
Kernel = Callable[[Array, Array], Array]

ORDER = 16
_NODES, _WEIGHTS = legendre.leggauss(ORDER)
_TO_SERIES = np.linalg.inv(legendre.legvander(_NODES, ORDER - 1))
# Two more points, just inside the ends of a panel, catch a jump that hides beyond the outer nodes.
_POINTS = np.r_[-1 + 1e-7, _NODES, 1 - 1e-7]
_MISFIT = np.zeros((4, ORDER + 2))
_MISFIT[:2, 1:-1] = _TO_SERIES[-2:]
_MISFIT[2:, 1:-1] = legendre.legvander(_POINTS[[0, -1]], ORDER - 1) @ _TO_SERIES
_MISFIT[2, 0] = _MISFIT[3, -1] = -1
_CELLS = 64
_TO_CELLS = np.diff(legendre.legval(np.linspace(-1, 1, _CELLS + 1), legendre.legint(_TO_SERIES))) / _WEIGHTS[:, None]
_NEGLIGIBLE = 45.0  # nats below the largest panel
_PANELS_PER_ROW = 20_000  # an integrand that is noisy at every scale stops the bisection here


def gauss_legendre(low: Array, high: Array, order: int = ORDER) -> tuple[Array, Array]:
    """Nodes and weights on each panel, both of shape (panels, order)."""
    nodes, weights = (_NODES, _WEIGHTS) if order == ORDER else legendre.leggauss(order)
    half = (high - low)[:, None] / 2
    return low[:, None] + half * (1 + nodes), half * weights


def subdivide(edges: Array, parts: Array | int) -> Array:
    """Cuts each panel into its number of equal parts."""
    counts = np.broadcast_to(np.maximum(np.ceil(parts), 1).astype(np.intp), len(edges) - 1)
    return np.interp(np.arange(counts.sum() + 1), np.r_[0, np.cumsum(counts)], edges)


def log_sum_exp(values: Array) -> Array:
    """Over the last axis. Several times faster than SciPy's."""
    top = values.max(axis=-1)
    shifted = values - np.where(np.isfinite(top), top, 0)[..., None]
    return top + np.log(np.exp(np.clip(shifted, -200, 0, out=shifted), out=shifted).sum(axis=-1))


@dataclass(frozen=True)
class Rule:
    """For each x (a row), the probability law proportional to f(y) k(x, y) dy, on that row's own panels."""

    rows: Indices  # (panels,), sorted; a row's panels run from left to right
    low: Array
    high: Array
    weights: Array  # (panels, ORDER); each row's sum to one
    log_total: Array  # (rows,)

    @property
    def nodes(self) -> Array:
        return gauss_legendre(self.low, self.high)[0]

    def mean(self, values: Array | Mask) -> Array:
        """Each row's mean of values given at the nodes."""
        terms = self.weights * np.where(self.weights > 0, values, 0)
        return np.bincount(self.rows, terms.sum(axis=1), len(self.log_total)).astype(float)

    def quantiles(self, rows: Indices, levels: Array) -> Array:
        masses = np.maximum(self.weights @ _TO_CELLS, 0).ravel()
        owners = np.repeat(self.rows, _CELLS)
        masses /= np.bincount(owners, masses)[owners]
        running = np.r_[0, np.cumsum(masses)]
        wanted = running[np.searchsorted(owners, np.arange(len(self.log_total)))][rows] + levels
        cell = np.minimum(np.searchsorted(running, wanted), len(masses)) - 1
        panel, part = np.divmod(cell, _CELLS)
        fraction = (part + (wanted - running[cell]) / masses[cell]) / _CELLS
        return self.low[panel] + (self.high - self.low)[panel] * fraction


def _judge(values: Array, noise: Array) -> tuple[Array, Array, Array, Array]:
    """From a log integrand at `_POINTS`: its maximum, its exponential scaled by that, the misfit of the interpolating
    polynomial, and the nats by which a peak between two points could exceed the maximum."""
    top = values.max(axis=1)
    with np.errstate(invalid="ignore"):
        shape = np.exp(np.fmax(values - top[:, None], -700)) * (values > -np.inf)
        steps = np.diff(values, axis=1)
    rises = np.where(np.isfinite(steps), np.abs(steps), 0)
    # A peak lies beside a local maximum, and rises above it by less than the steps on either side.
    crests = np.where((steps[:, :-1] >= 0) & (steps[:, 1:] <= 0), np.maximum(rises[:, :-1], rises[:, 1:]), 0)
    crests[:, 0] += np.where(steps[:, 0] < 0, 2 * rises[:, 0] + rises[:, 1] / 4, 0)
    crests[:, -1] += np.where(steps[:, -1] > 0, 2 * rises[:, -1] + rises[:, -2] / 4, 0)
    slack = np.maximum((values[:, 1:-1] + crests).max(axis=1) - np.maximum(top, -1e300), 0)
    misfit = np.abs(shape @ _MISFIT.T).sum(axis=1)
    return top, shape[:, 1:-1], np.where(misfit > noise, misfit, 0), slack


def _bisect(
    edges: Array, log_f: Function, log_k: Kernel | None, x: Array, rows: Indices, panels: Indices, tolerance: float
) -> Rule:
    """Halves the given (row, panel) pairs until each is resolved or negligible. Rows share the values of f."""
    low, high = edges[:-1], edges[1:]
    best, settled = np.full(len(x), -np.inf), np.full(len(x), -np.inf)
    found = []
    for level in range(60):
        used, panels = np.unique(panels, return_inverse=True)
        low, high = low[used], high[used]
        half = (high - low) / 2
        y = low[:, None] + half[:, None] * (1 + _POINTS)
        values = log_f(y)
        noise = 1e-12 + 4e-14 * np.abs(np.where(np.isfinite(values), values, 0)).max(axis=1)[panels]
        values = values[panels] if log_k is None else values[panels] + log_k(x[rows, None], y[panels])
        top, shape, misfit, slack = _judge(values, noise)
        scale = top + np.log(half)[panels]
        np.maximum.at(best, rows, scale)
        np.maximum.at(settled, rows, np.where(misfit < 1e-3, scale, -np.inf))
        matters = scale + slack > best[rows] - _NEGLIGIBLE
        split = matters & (log(misfit) + scale + slack > settled[rows] + np.log(tolerance))
        split &= (half > 1e-13 * np.abs(high))[panels] & (level < 59) & (len(rows) < _PANELS_PER_ROW * len(x))
        keep = ~split & matters
        found.append((rows[keep], low[panels[keep]], high[panels[keep]], shape[keep] * _WEIGHTS, scale[keep]))
        if not split.any():
            break
        rows, panels = np.tile(rows[split], 2), np.r_[panels[split], panels[split] + len(low)]
        low, high = np.r_[low, low + half], np.r_[low + half, high]
    rows, low, high, weights, scale = (np.concatenate(part) for part in zip(*found))
    top = np.full(len(x), -np.inf)
    np.maximum.at(top, rows, scale)
    weights = weights * np.exp(scale - top[rows])[:, None]
    total = np.bincount(rows, weights.sum(axis=1), len(x))
    order = np.lexsort((low, rows))
    return Rule(rows[order], low[order], high[order], (weights / total[rows, None])[order], top + log(total))


def integrate(edges: Array, log_f: Function, tolerance: float = 1e-10) -> Rule:
    """The one-row rule for f alone, starting from the panels between `edges`."""
    panels = np.arange(len(edges) - 1)
    return _bisect(edges, log_f, None, np.zeros(1), np.zeros_like(panels), panels, tolerance)


def convolve(edges: Array, log_f: Function, log_k: Kernel, x: Array, tolerance: float = 1e-7) -> Rule:
    """The rule for f(y) k(x, y) at each of the increasing points `x`, where k is the kernel of a diffusion.

    The tolerance bounds the error of interpolation; that of Gauss's rule is nearer its square.
    """
    count = len(edges) - 1
    first, last = np.zeros(len(x), np.intp), np.full(len(x), count - 1)
    if len(x) * count > 20_000 and len(x) > 8:
        # Such a kernel is totally positive, so the mass moves right with x: a few rows bracket the rest.
        scouts = np.unique(np.r_[0 : len(x) : max(8, len(x) // 8), len(x) - 1])
        rule = convolve(edges, log_f, log_k, x[scouts], 1e-3) if len(scouts) < len(x) else None
        if rule is not None and np.isfinite(rule.log_total).all():
            starts = np.searchsorted(rule.rows, np.arange(len(scouts) + 1))
            segment = np.minimum(np.searchsorted(scouts, np.arange(len(x)), "right") - 1, len(scouts) - 2)
            first = np.searchsorted(edges, rule.low[starts[segment]], "right") - 1
            last = np.maximum(np.searchsorted(edges, rule.high[starts[segment + 2] - 1]) - 1, first)
    sizes = last - first + 1
    rows = np.repeat(np.arange(len(x)), sizes)
    panels = np.arange(len(rows)) - np.repeat(np.cumsum(sizes) - sizes - first, sizes)
    return _bisect(edges, log_f, log_k, x, rows, panels, tolerance)


def tabulate(function: Function, low: float, high: float, tolerance: float, budget: int) -> Function | None:
    """A spline within `tolerance` (1 + |value|) of a smooth function, or None if that takes over `budget` points."""
    x = np.linspace(low, high, 33)
    values = function(x)
    doubtful = np.ones(len(x) - 1, bool)
    while len(x) <= budget and np.isfinite(values).all() and (np.diff(x) > 0).all():
        spline = make_interp_spline(x, values, k=5)
        if not doubtful.any():
            return spline
        middle = ((x[:-1] + x[1:]) / 2)[doubtful]
        exact = function(middle)
        wrong = ~(np.abs(spline(middle) - exact) <= tolerance * (1 + np.abs(exact)))
        order = np.argsort(np.r_[x, middle])
        wrong = np.r_[np.zeros(len(x), bool), wrong][order]
        x, values, doubtful = np.r_[x, middle][order], np.r_[values, exact][order], wrong[:-1] | wrong[1:]
    return None


def evaluate(function: Function, x: Array) -> Array:
    """A costly smooth function of increasing points, at any points: through a spline when they are many."""
    points, back = np.unique(x, return_inverse=True)

    def in_chunks(points: Array) -> Array:
        return np.concatenate([function(points[i : i + 512]) for i in range(0, len(points), 512)])

    spline = tabulate(in_chunks, points[0], points[-1], 1e-8, len(points) // 2) if len(points) > 1000 else None
    return (spline or in_chunks)(points)[back].reshape(x.shape)


def derivatives(function: Function, x: Array, step: Array | float) -> tuple[Array, Array]:
    """The first and second derivatives, by central differences of fourth order."""
    far_left, left, middle, right, far_right = (function(x + k * step) for k in range(-2, 3))
    with np.errstate(invalid="ignore"):
        first = (8 * (right - left) - (far_right - far_left)) / (12 * step)
        return first, (16 * (right + left) - (far_right + far_left) - 30 * middle) / (12 * step**2)
