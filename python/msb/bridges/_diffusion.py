"""A general prior dX = b(X) dt + sigma(X) dW, and its transition density.

In Lamperti's coordinate z, the integral of dx / sigma, the volatility is one and the drift is some B'(z). There

    log density(t, z, w) = log Gaussian(t, w - z) + B(w) - B(z) + R(t, z, w),

where R, the log of a mean over Brownian bridges, is smooth and vanishes with t. So only R is computed: as the log ratio
of a birth-and-death chain to the driftless walk on the same lattice, which cancels the lattice's error in the tails,
extrapolated from two spacings. Sums and products of positive numbers keep its relative accuracy far from the mass.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import ndimage, sparse
from scipy.interpolate import CubicHermiteSpline
from scipy.special import ive

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, log, number, on_arrays
from msb.bridges._leg import Leg, conditional_draw
from msb.bridges._paths import Draws
from msb.bridges._priors import Brownian
from msb.bridges._quadrature import Function, convolve, evaluate, gauss_legendre, tabulate

_CELLS = 200  # of the coarse lattice; the fine one has three times as many, and shares its centres
_RUNGS = (1, 1.25, 1.5)  # the times tabulated within each doubling
_STENCIL = 6
_MARGIN = 5.0  # standard deviations over the horizon
_MAX_SPAN = 150.0
_LOG_TINY = -340.0  # its square is still a normal number


@dataclass(frozen=True, kw_only=True)
class Diffusion:
    """The prior dX = drift(X) dt + vol(X) dW. Each coefficient is a number or a function of x.

    The process lives within `bounds`, on the interval about the start where vol is positive. An end of that interval
    that it can reach reflects it.
    """

    drift: float | Callable[[Any], Any] = 0.0
    vol: float | Callable[[Any], Any] = 1.0
    bounds: tuple[float, float] = (-np.inf, np.inf)

    def __post_init__(self) -> None:
        for name, value in (("drift", self.drift), ("vol", self.vol)):
            if not callable(value):
                number(f"{name}, unless a function,", value, positive=name == "vol")
        if np.shape(self.bounds) != (2,) or not self.bounds[0] < self.bounds[1]:
            raise BridgeError(f"bounds must be (low, high) with low < high, not {self.bounds!r}")


def closed_form(prior: Diffusion) -> Brownian | None:
    if callable(prior.drift) or callable(prior.vol) or np.isfinite(prior.bounds).any():
        return None
    return Brownian(float(prior.drift), float(prior.vol))


def _coefficient(value: float | Callable[[Any], Any]) -> Function:
    return on_arrays(value if callable(value) else lambda _: value)


def _march(prior: Diffusion, x: float, goal: float, side: int, horizon: float) -> tuple[list[float], bool]:
    """Points from x past `goal` and a margin, close enough to resolve vol; and whether the last is a wall."""
    drift, vol = _coefficient(prior.drift), _coefficient(prior.vol)
    full = np.sqrt(horizon) / 50
    points, step, here = [x], full, float(vol(np.array(x)))
    span = margin = fall = 0.0
    while margin < _MARGIN * np.sqrt(horizon) and fall < 15:  # by then the stationary density is down by e^-30
        ahead = np.array(points[-1] + side * here * step)
        there, push = float(vol(ahead)), float(drift(ahead))
        inside = prior.bounds[0] < ahead < prior.bounds[1] and np.isfinite(push)
        if not (inside and 0.97 < there / here < 1.03) or ahead == points[-1]:
            step /= 2
            if step < 1e-11 * full:
                return points, True
            continue
        points.append(float(ahead))
        span += step
        if side * (ahead - goal) > 0:
            margin, fall = margin + step, max(fall - side * step * push / there, 0)
        if span > _MAX_SPAN * np.sqrt(horizon):
            raise BridgeError(
                f"the laws reach {goal:g}, over the limit of {_MAX_SPAN:g} standard deviations of the prior from the "
                "start; cut their tails, or give the prior a volatility on their scale"
            )
        here, step = there, min(1.5 * step, full)
    return points, fall >= 15


def _log_product(left: Array, right: Array) -> Array:
    """log (exp(left) exp(right)'), or -inf where that underflows. Rows are scaled apart: a drift makes some tiny."""
    tops = [logs.max(axis=1)[:, None] for logs in (left, right)]
    first = np.exp(np.maximum(left - tops[0], _LOG_TINY))
    product = first @ (first if right is left else np.exp(np.maximum(right - tops[1], _LOG_TINY))).T
    return np.where(product > np.exp(_LOG_TINY + 35), np.log(product) + tops[0] + tops[1].T, -np.inf)


def _ladder(generator: Any, t: float, doublings: int) -> list[Array]:
    """log exp(s generator) at the coarse centres, for s each of the rungs times t, 2t, 4t, ... It is symmetric."""
    shift = -generator.diagonal().min()
    warm_up = max(5, int(np.ceil(np.log2(2 * t * shift))))
    positive = (generator + shift * sparse.identity(generator.shape[0])) * (t / 2**warm_up)
    term = total = sparse.identity(generator.shape[0], format="csr")
    for k in range(1, 17):
        term = term @ positive / k
        total = total + term
    logs = log(total.toarray()) - shift * t / 2**warm_up
    centres = slice(None) if len(logs) == _CELLS else slice(1, None, 3)
    levels = [logs[centres]]
    for _ in range(warm_up + doublings):
        logs = _log_product(logs, logs)
        levels.append(logs[centres])
    tables = []
    for k in range(warm_up, len(levels)):
        tables += [levels[k][:, centres], _log_product(levels[k], levels[k - 2]), _log_product(*levels[k - 1 : k + 1])]
    return tables


class Lattice:
    """The transition density of a `Diffusion` for steps up to `horizon`, on a range that holds `reach`."""

    def __init__(self, prior: Diffusion, x0: float, reach: tuple[float, float], horizon: float) -> None:
        self._vol, drift = _coefficient(prior.vol), _coefficient(prior.drift)
        origin = np.array(x0)
        if not (prior.bounds[0] < x0 < prior.bounds[1] and 0 < self._vol(origin) < np.inf and drift(origin) < np.inf):
            raise BridgeError(f"x0 = {x0:g} must lie inside the prior's bounds, where vol > 0 and the drift is finite")
        (left, low_wall), (right, high_wall) = (_march(prior, x0, *end, horizon) for end in zip(reach, (-1, 1)))
        x = np.unique(left + right)
        nodes, weights = gauss_legendre(x[:-1], x[1:], 4)
        weights = weights / self._vol(nodes)
        z = np.r_[0, np.cumsum(weights.sum(axis=1))]
        pull = np.r_[0, np.cumsum((weights * drift(nodes) / self._vol(nodes)).sum(axis=1))]
        distinct = np.r_[True, np.diff(z) > 0]
        x, z, pull = x[distinct], z[distinct], pull[distinct]
        self.bounds, self._span, self._walls = (x[0], x[-1]), z[-1], (low_wall, high_wall)
        self._to_unit = CubicHermiteSpline(x, z, 1 / self._vol(x))
        self._from_unit = CubicHermiteSpline(z, x, self._vol(x))
        self._pull = CubicHermiteSpline(z, pull, drift(x) / self._vol(x))

        doublings = max(2, int(np.log2(horizon / (self._span / (3 * _CELLS)) ** 2)))
        self._times = horizon * np.outer(2.0 ** np.arange(-doublings, 1), _RUNGS).ravel()
        coarse, fine = self._rates(_CELLS), self._rates(3 * _CELLS)
        self._tables = np.array([ndimage.spline_filter(table, mode="reflect") for table in fine + (fine - coarse) / 8])
        self._corrections = np.abs(fine - coarse) / 8
        self._last: tuple[float, Array] = (np.nan, self._tables[0])

    def _potential(self, z: Array) -> Array:
        return self._pull(z) - np.log(self._vol(self.from_unit(z))) / 2

    def _rates(self, cells: int) -> Array:
        """R / t at each tabulated time and pair of coarse centres, from a lattice of this many cells."""
        h, index = self._span / cells, np.arange(cells)
        rises = np.clip(np.diff(self._potential(h * (index + 0.5))), -10, 10)  # steeper than that is a wall
        up, down = np.exp(np.r_[rises, rises[-1]]), np.exp(-np.r_[rises[0], rises])
        line = np.cumsum(np.r_[0, (up + down - 2) / (2 * h * h)])
        # A boundary reflects the chain. Where the range is merely cut, chain and walk are mirrored alike.
        down[0], up[-1] = (0 if self._walls[0] else down[0] - 1), (0 if self._walls[1] else up[-1] - 1)
        generator = sparse.diags([np.ones(cells - 1), -(up + down), np.ones(cells - 1)], [-1, 0, 1]) / (2 * h * h)
        i = index if cells == _CELLS else index[1::3]
        low, high = np.minimum.outer(i, i), np.maximum.outer(i, i)
        straight = -(line[high + 1] - line[low]) / (high + 1 - low)  # the limit of a short time, or a long way
        rates = np.empty((len(self._times), _CELLS, _CELLS))
        for k, table in enumerate(_ladder(generator.tocsr(), self._times[0], len(rates) // len(_RUNGS) - 1)):
            hops = ive(np.arange(2 * cells), self._times[k] / h**2)
            walk = hops[high - low] + hops[high + low + 1] + hops[2 * cells - 1 - high - low]
            rates[k] = np.where(table > -np.inf, (table - np.log(np.maximum(walk, 1e-300))) / self._times[k], straight)
        return rates

    def _at(self, table: Array, z: Array, w: Array, order: int = 3) -> Array:
        places = np.array(np.broadcast_arrays(z, w)) * (_CELLS / self._span) - 0.5
        values = ndimage.map_coordinates(table, places.reshape(2, -1), order=order, mode="reflect", prefilter=False)
        return values.reshape(places.shape[1:])

    def _remainder(self, tau: float, z: Array, w: Array) -> Array:
        last = self._last
        if last[0] != tau:
            places = np.log(self._times / max(tau, self._times[0]))
            near = np.argsort(np.abs(places))[:_STENCIL]
            lagrange = [np.prod(places[near[near != k]] / (places[near[near != k]] - places[k])) for k in near]
            self._last = last = (tau, tau * np.tensordot(lagrange, self._tables[near], 1))
        # The tables are relative to a mirrored walk. Its images matter only at a true boundary.
        ends = [end for end, wall in zip((0, self._span), self._walls) if wall]
        images = sum(np.exp(-2 * (z - end) * (w - end) / tau) for end in ends)
        return self._at(last[1], z, w) + np.log1p(images)

    def to_unit(self, x: Array) -> Array:
        return self._to_unit(np.clip(x, *self.bounds))

    def from_unit(self, z: Array) -> Array:
        return np.clip(self._from_unit(z), *self.bounds)

    def log_density(self, tau: float, x: Array, y: Array) -> Array:
        z, w = self.to_unit(x), self.to_unit(y)
        values = Brownian().log_density(tau, z, w) + self._remainder(tau, z, w) - self._potential(z)
        values += self._potential(w) - np.log(self._vol(self.from_unit(w)))
        return np.where((np.minimum(x, y) < self.bounds[0]) | (np.maximum(x, y) > self.bounds[1]), -np.inf, values)

    def pinned_drift(self, tau: float, x: Array, y: Array) -> Array:
        z, w, h = self.to_unit(x), self.to_unit(y), 1e-6 * self._span
        slope = (self._remainder(tau, z + h, w) - self._remainder(tau, z - h, w)) / (2 * h)
        ito = (self._vol(self.from_unit(z + h)) - self._vol(self.from_unit(z - h))) / (4 * h)
        return self._vol(x) * ((w - z) / tau + slope) + ito

    def correction(self, leg: Leg) -> float:
        """An estimate of the relative error in the density: the mean size of the extrapolation over a leg's coupling,
        plus any mass that a step gains, or loses between two walls."""
        x, y, masses = leg.coupling()
        table = self._corrections[np.searchsorted(self._times, leg.step)]
        sizes = leg.step * self._at(table, self.to_unit(x)[:, None], self.to_unit(y), 0)
        gain = convolve(self._edges(), np.zeros_like, leg.backward(leg.step), leg.source.from_score([0.0])).log_total[0]
        return float((masses * sizes).sum() + (abs(gain) if all(self._walls) else max(gain, 0)))

    def _edges(self) -> Array:
        return self.from_unit(np.linspace(0, self._span, 17))

    def guided(self, leg: Leg, times: Array, start: Array, draws: Draws) -> Array:
        """Values at times[1:], each drawn from the bridge's own transition law."""
        values = [start]
        for before, t in itertools.pairwise(times):
            edges, log_psi = self._edges(), lambda y, t=t: leg.log_psi(t, y)
            if t == leg.end:
                values.append(leg.draw_end(values[-1], draws, t - before))
                continue
            spline = tabulate(lambda z, f=log_psi: f(self.from_unit(z)), 0, self._span, 1e-5, 4000)  # type: ignore[misc]
            log_f = log_psi if spline is None else lambda y, f=spline: f(self.to_unit(y))
            values.append(conditional_draw(edges, log_f, leg.backward(t - before), values[-1], draws))
        return np.column_stack(values[1:])

    def free(self, times: Array, start: Array, draws: Draws) -> tuple[Array, Array]:
        """Prior values at times[1:], kept within the lattice's range, and the log weight that makes up for that."""
        values, log_weights, edges = [start], np.zeros(len(start)), self._edges()
        for tau in np.diff(times):

            def kernel(x: Array, y: Array, tau: float = tau) -> Array:
                return self.log_density(tau, x, y)

            log_weights += evaluate(lambda x: convolve(edges, np.zeros_like, kernel, x).log_total, values[-1])
            values.append(conditional_draw(edges, np.zeros_like, kernel, values[-1], draws))
        return np.column_stack(values[1:]), log_weights
