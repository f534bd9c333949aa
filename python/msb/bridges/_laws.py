"""Laws on the line: whatever the user gives becomes a log density and the panels that resolve it."""

from __future__ import annotations

import numbers
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import BSpline, PchipInterpolator
from scipy.special import ndtr, ndtri

from msb._base.arrays import Array, Mask
from msb.bridges._checks import BridgeError, finite, increasing, log, number, on_arrays
from msb.bridges._quadrature import Function, Rule, derivatives, gauss_legendre, integrate, subdivide

_LEVELS = ndtr(np.array([-5.5, -4, -2.5, -1.2, 0, 1.2, 2.5, 4, 5.5]))
_MASS_TOLERANCE = 1e-4
_GRID_MASS_TOLERANCE = 1e-3


class PointMass:
    def __init__(self, point: float) -> None:
        self.point = point

    def mean(self) -> float:
        return self.point

    def expect(self, function: Function) -> float:
        return float(function(np.array([self.point]))[0])

    def from_score(self, score: ArrayLike) -> Array:
        return np.full(np.shape(score), self.point)

    def trimmed(self, tail: float) -> PointMass:
        return self


class Density:
    """A law with a density, rescaled to unit mass on the span of `edges`. `mass` is what it had before."""

    def __init__(self, log_pdf: Function, edges: Array) -> None:
        rule = integrate(edges, log_pdf)
        self._log_pdf, self._log_mass = log_pdf, float(rule.log_total[0])
        self.mass = float(np.exp(min(self._log_mass, 700)))
        self.landmarks = edges
        self.edges = np.unique(np.r_[edges, rule.low, rule.high])

    def logpdf(self, x: ArrayLike) -> Array:
        x = np.asarray(x, dtype=float)
        return np.where((x >= self.edges[0]) & (x <= self.edges[-1]), self._log_pdf(x) - self._log_mass, -np.inf)

    def pdf(self, x: ArrayLike) -> Any:
        return np.exp(self.logpdf(x))[()]

    def cdf(self, x: ArrayLike) -> Any:
        return self._tail(x, upper=False)

    def sf(self, x: ArrayLike) -> Any:
        return self._tail(x, upper=True)

    def ppf(self, level: ArrayLike) -> Any:
        return self.from_score(ndtri(level))[()]

    def mean(self) -> float:
        return self.median + self.spread * self.expect(lambda x: (x - self.median) / self.spread)

    @cached_property
    def median(self) -> float:
        return float(self.ppf(0.5))

    @cached_property
    def spread(self) -> float:
        """The interquartile range."""
        return float(np.ptp(self.ppf([0.25, 0.75])))

    def remote(self, x: Array) -> Mask:
        """Whether x is so far out that an integrand which still matters there will never die out."""
        return np.abs(x - self.median) > 2.0**32 * self.spread

    def diverges(self, rule: Rule) -> Mask:
        """For each row of an integral over this law, whether its mass has run off to the end of the panels."""
        return rule.mean(self.remote(rule.nodes)) > 1e-4

    def difference_step(self, x: Array) -> Array:
        """A step for differences at x that is small beside the law's scale and the distance to an end of it."""
        return 2e-3 * np.minimum(self.spread, np.minimum(x - self.edges[0], self.edges[-1] - x))

    def log_slope(self, x: Array, name: str) -> Array:
        """The derivative of the log density. `name` is the law's, for the error where it has no mass."""
        slope = derivatives(self.logpdf, x, self.difference_step(x))[0]
        if not np.isfinite(slope).all():
            raise BridgeError(f"x = {x[~np.isfinite(slope)][0]:g} is not inside the support of {name}")
        return slope

    def expect(self, function: Function) -> float:
        """The mean of a function of order one or more; inf if the far tails do not die out."""

        def log_size(x: Array) -> Array:
            log_pdf = self.logpdf(x)
            size, alive = np.full(x.shape, -np.inf), log_pdf > -200
            size[alive] = log_pdf[alive] + np.log(np.hypot(1, function(x[alive])))
            return size

        rule = integrate(self.edges, log_size)
        nodes, weights = gauss_legendre(rule.low, rule.high)
        masses = weights * self.pdf(nodes)
        nodes, masses = nodes[rule.weights > 0], masses[rule.weights > 0]
        return np.inf if self.diverges(rule)[0] else float(masses @ function(nodes) / masses.sum())

    def score(self, x: ArrayLike) -> Array:
        """The standard normal value of the same rank as x."""
        return np.interp(np.asarray(x, dtype=float), *self._table)

    def from_score(self, score: ArrayLike) -> Array:
        scores = self._table[1]
        return self._from_score(np.clip(score, scores[0], scores[-1]))

    def between(self, low: float, high: float) -> Density:
        low, high = max(low, self.edges[0]), min(high, self.edges[-1])
        inner = self.landmarks[(self.landmarks > low) & (self.landmarks < high)]
        return Density(self._log_pdf, np.r_[low, inner, high])

    def trimmed(self, tail: float) -> Density:
        """The law without the mass `tail` at each end."""
        return self.between(*self.from_score(ndtri(tail) * np.array([1, -1])))

    def _masses(self, low: Array, high: Array, order: int) -> Array:
        nodes, weights = gauss_legendre(low, high, order)
        return (weights * self.pdf(nodes)).sum(axis=1)

    @cached_property
    def _cells(self) -> tuple[Array, Array, Array]:
        """Fine edges, and the mass below and above each: summed from both ends, so that both tails keep digits."""
        edges = np.unique(subdivide(self.edges, max(4, min(64, 20_000 // len(self.edges)))))
        masses = self._masses(edges[:-1], edges[1:], 4)
        masses /= masses.sum()
        return edges, np.r_[0, np.cumsum(masses)], np.r_[np.cumsum(masses[::-1])[::-1], 0]

    def _tail(self, x: ArrayLike, upper: bool) -> Any:
        edges, below, above = self._cells
        flat = np.clip(np.ravel(np.asarray(x, dtype=float)), edges[0], edges[-1])
        cell = np.clip(np.searchsorted(edges, flat), 1, len(edges) - 1)
        if upper:
            return (above[cell] + self._masses(flat, edges[cell], 4)).reshape(np.shape(x))[()]
        return (below[cell - 1] + self._masses(edges[cell - 1], flat, 4)).reshape(np.shape(x))[()]

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        edges, below, above = self._cells
        scores = np.where(below < above, 1, -1) * ndtri(np.maximum(np.minimum(below, above), 1e-40))
        rises = np.diff(scores) > 1e-12
        keep = np.r_[rises, False] | np.r_[False, rises]  # a gap keeps its two ends, a hair apart in score
        return edges[keep], np.maximum.accumulate(scores[keep]) + 1e-14 * np.arange(keep.sum())

    @cached_property
    def _from_score(self) -> Any:
        return PchipInterpolator(*self._table[::-1])


Law = PointMass | Density


def _log_pdf_of(law: Any, name: str) -> Function:
    """NaN counts as zero, since formulas give it outside their support; the check of the mass catches the rest."""
    logarithmic = callable(getattr(law, "logpdf", None))
    function = on_arrays(law.logpdf if logarithmic else law.pdf)

    def log_pdf(x: Array) -> Array:
        values = function(x)
        if not logarithmic:
            if (values < -1e-10).any():
                at = np.nanargmin(values)
                raise BridgeError(f"{name} has the negative density {values.flat[at]:.3g} at {x.flat[at]:g}")
            values = log(np.maximum(values, 0))
        return np.where(values < np.inf, values, -np.inf)

    return log_pdf


def _search(log_pdf: Function, near: float) -> Array:
    """Rough quantiles of a law known by its density alone, from probes at every scale about 0 and `near`."""
    for count in (4_000, 200_000):
        reach = np.geomspace(1e-10, 1e10, count)
        x = np.unique(np.r_[-reach, reach, near - reach, near + reach])
        masses = np.exp(np.minimum(log_pdf(x), 600)) * np.gradient(x)
        if abs(masses.sum() - 1) < 0.1:
            break
    at = np.minimum(np.searchsorted(np.cumsum(masses), _LEVELS * masses.sum()), len(x) - 1)
    return x[np.clip(np.r_[at[0] - 1, at, at[-1] + 1], 0, len(x) - 1)]


def _landmarks(law: Any, log_pdf: Function, near: float) -> Array:
    """Quantiles, then panels of doubling width out to the ends of the support."""
    core = on_arrays(law.ppf)(_LEVELS) if callable(getattr(law, "ppf", None)) else np.array([np.nan])
    if not (np.isfinite(core).all() and core[0] < core[-1]):
        core = _search(log_pdf, near)
    low, high = law.support() if callable(getattr(law, "support", None)) else (-np.inf, np.inf)
    spread = core[len(core) // 2 + 1] - core[len(core) // 2 - 1] or np.ptp(core)
    reach = spread * 2.0 ** np.arange(1, 41)
    edges = np.r_[core, core[len(core) // 2] - reach, core[len(core) // 2] + reach]
    edges = np.unique(np.clip(edges, *np.nan_to_num([low, high])))
    return edges[np.r_[True, np.diff(edges) > 1e-13 * np.abs(edges[1:])]]


def as_law(law: Any, name: str, near: float = 0.0) -> Law:
    if isinstance(law, PointMass | Density):
        return law
    if isinstance(law, numbers.Real):
        return PointMass(number(name, law))
    if not callable(getattr(law, "pdf", None)):
        raise BridgeError(
            f"{name} is a {type(law).__name__}, which has no pdf. Give a frozen continuous scipy.stats law, anything "
            "with a pdf, a number for a point mass, from_grid(x, density) or from_samples(samples)"
        )
    log_pdf = _log_pdf_of(law, name)
    try:
        edges = _landmarks(law, log_pdf, near)
    except TypeError as error:
        raise BridgeError(f"{name} cannot be evaluated ({error}); give a scipy.stats law its parameters") from error
    density = Density(log_pdf, edges) if len(edges) > 1 else None
    if density is None or not abs(density.mass - 1) <= _MASS_TOLERANCE:
        raise BridgeError(
            f"{name} integrates to {density.mass if density else 0:.6g}, not to one. Divide its pdf by that, or check "
            "its parameters; if it is a narrow spike that was missed, give it a ppf or use from_grid"
        )
    return density


def as_density(law: Any, name: str, near: float) -> Density:
    density = as_law(law, name, near)
    if isinstance(density, PointMass):
        raise BridgeError(f"{name} is a point mass, but it needs a density here; a point mass suits `bridge`")
    return density


def from_grid(x: ArrayLike, density: ArrayLike) -> Density:
    """The law whose density passes through the given values and is zero outside the grid.

    Values are joined by monotone cubics, which stay non-negative. They must integrate to one within 0.001 by the
    trapezoid rule, and are then rescaled to do so exactly. The result has `pdf`, `cdf`, `ppf` and `mean`.
    """
    grid, values = increasing("the grid", x), finite("the density", density)
    if values.shape != grid.shape or len(grid) < 2:
        raise BridgeError(f"give one density at each of two or more points, not {values.shape} at {len(grid)} points")
    if values.min() < 0:
        raise BridgeError(f"the density is {values.min():.3g} at {grid[values.argmin()]:g}; it cannot be negative")
    running = np.r_[0, np.cumsum(np.diff(grid) * (values[1:] + values[:-1]) / 2)]
    if not abs(running[-1] - 1) <= _GRID_MASS_TOLERANCE:
        raise BridgeError(f"the density integrates to {running[-1]:.6g}, not to one; divide by that or widen the grid")
    with np.errstate(over="ignore"):  # slopes between subnormal values
        cubic = PchipInterpolator(grid, values, extrapolate=False)
    marks = np.r_[0 : len(grid) : max(1, len(grid) // 16), np.searchsorted(running, _LEVELS * running[-1]), -1]
    return Density(lambda x: log(np.fmax(cubic(x), 0)), np.unique(grid[marks]))


def from_samples(samples: ArrayLike, bandwidth: float | None = None) -> Density:
    """A smooth law with the mean and variance of the samples.

    Each sample is spread by a cubic B-spline of standard deviation about `bandwidth` (Silverman's rule by default),
    and the whole is shrunk about its mean to undo the added variance. The result has `pdf`, `cdf`, `ppf` and `mean`.
    """
    data = finite("the samples", samples)
    if data.ndim != 1 or len(data) < 2 or not np.ptp(data) > 0:
        raise BridgeError("the samples must be a flat array of two or more distinct values; a point mass is a number")
    if bandwidth is None:
        bandwidth = 0.9 * min(data.std(), np.ptp(np.quantile(data, [0.25, 0.75])) / 1.34 or np.inf) * len(data) ** -0.2
    step = np.sqrt(2) * number("bandwidth", bandwidth, positive=True)
    if np.ptp(data) > 1e6 * step:
        raise BridgeError(f"the samples span over a million bandwidths of {bandwidth:.3g}; give a larger bandwidth")
    cells, fraction = np.divmod((data - data.min()) / step, 1)
    cell = cells.astype(np.intp) + 3
    shares = np.bincount(np.r_[cell, cell + 1], np.r_[1 - fraction, fraction], cell.max() + 5) / len(data)
    knots = np.arange(-2.0, len(shares) + 2)  # share k is centred on k
    knots -= shares @ knots[2:-2]
    step = data.std() / np.sqrt(shares @ knots[2:-2] ** 2 + 1 / 3)
    knots = data.mean() + step * knots
    spline = BSpline(knots, shares / step, 3, extrapolate=False)
    return Density(lambda x: log(np.fmax(spline(x), 0)), knots[np.convolve(shares > 0, np.ones(5)) > 0])
