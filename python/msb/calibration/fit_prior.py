"""Fits a Bergomi prior to a surface, so that the added drift has little left to do."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from msb._arrays import Array
from msb.calibration.book import VIX_WINDOW, Book
from msb.calibration.grids import spans_for
from msb.calibration.linear import block_diagonal
from msb.calibration.options import Options
from msb.calibration.prior_vix import PriorVix
from msb.calibration.targets import BlackQuotes, Vanillas
from msb.calibration.term_structure import forward_variances
from msb.calibration.vix_targets import VixFutures, VixOptions
from msb.calibration.vix_variance import variance_pattern
from msb.kernels import Sde, Solver
from msb.meshes import Link, span_solver
from msb.priors import Bergomi

_MOST_RHO = 0.68
"""1 - rho^2 is all the room that the drift has, and a closer fit of the prior is not worth giving that up."""
_REACH, _WIDEST = (3.5, 4.0), (2.3, 3.0)
"""The factor's bounds below and above 0: in its standard deviations, and at most."""
_KNOT_GAP = 3.3
"""In log time, between the knots of nu and kappa."""
_PULL, _LEVEL_PULL = 0.008, 0.02
"""The RMS relative miss in vol that is worth a unit of a shape unknown, or of a level's change over a unit log time."""
_MISFIT = 0.03
"""The relative miss in vol that one factor leaves anyway. Only a wider spread makes a quote count less."""
_CONVEXITY = 0.6
"""ln(at-the-money vol / level), per unit of the factor's variance."""
_ITERATIONS, _BUMP, _DAMPING = 6, 0.03, 0.008
_PROGRESS = 0.7
"""The fit stops once a step leaves more than this share of the squared misses."""
_COARSE = Options(resolution=0.45, factor_nodes=32)
_PROBES = np.array([-2.6, -1.8, -1.0, -0.4, 0.0, 0.4, 1.0, 1.8, 2.4])
_VIX_PROBES = np.array([-1.3, -0.6, 0.0, 0.6, 1.2, 1.8, 2.4])
_VIX_WEIGHT, _FUTURE_WEIGHT = 0.15, 1.0
"""Against the spot's smiles as a whole. Regimes shape the VIX's smile cheaply; a prior that had it would be wilder."""
_USUAL_WITH_VIX = (5.0, 18.0)
"""nu and kappa, with half the highest floor."""
_MOST_FLOOR = 0.3
"""A higher floor fits the VIX better, but leaves the drift no room to lower the vol."""
_PATTERN = 0.25
"""The levels take half of the pattern of variance that reconciles the two markets; the drift finds the rest."""
_ABOVE_STRIKES, _HIGHEST_FOR_VIX = 1.6, 6.0
"""At the upper bound the VIX is this many times its highest strike, unless the vol would pass e^4.5 levels."""
Q = TypeVar("Q", bound=BlackQuotes)


def fitted_bounds(prior: Bergomi, book: Book) -> tuple[float, float]:
    """Tighter than a given prior's default: a fitted one need not be reproduced in its far tails."""
    horizon, steepness = book.groups[-1].expiry, -math.log1p(-prior.floor)
    deviation = prior.dynamics(horizon, (-1.0, 1.0)).moments(horizon * np.linspace(0.05, 1, 12) ** 2)[1].max()
    low = -min(max(_REACH[0] * deviation, 1.2), _WIDEST[0] + steepness)
    high = min(max(_REACH[1] * deviation, 1.5), _WIDEST[1] + steepness)
    factors = np.linspace(0, _HIGHEST_FOR_VIX + steepness, 50)
    for quotes in book.members(VixOptions):
        vix = PriorVix(prior, quotes.expiry, quotes.expiry + VIX_WINDOW).at(factors)
        high = max(high, float(np.interp(_ABOVE_STRIKES * quotes.strikes[-1], vix, factors)))
    return low, high


class _Problem:
    """Unknowns: ln nu and ln kappa at a few knots in log time, the floor if there is a VIX to tell it, atanh of rho's
    share, and ln level for each expiry.

    Levels are relative to the market's forward vols, which hold its weekends and event days, so they vary smoothly.
    """

    def __init__(self, book: Book, threads: int | None) -> None:
        smiles, self.book, self.threads = book.smiles, book, threads
        self.smiles = [_thinned(smile, _PROBES) for smile in smiles]
        self.vix = [_thinned(quotes, _VIX_PROBES) for quotes in book.members(VixOptions)]
        self.futures = book.members(VixFutures)
        self.expiries = np.array([smile.expiry for smile in smiles])
        self.lengths, self.forward_vols = np.diff(self.expiries, prepend=0), np.sqrt(forward_variances(smiles))
        ages = np.log(np.maximum(self.expiries - self.lengths / 2, self.expiries[0]))
        count = min(1 + int(np.log(self.expiries[-1] / self.expiries[0]) / _KNOT_GAP), 1 + len(smiles) // 4)
        knots = np.linspace(ages[0], ages[-1], count) if count > 1 else ages.mean(keepdims=True)
        self.blend = np.column_stack([np.interp(ages, knots, row) for row in np.eye(count)])
        # Where quotes say little, as one expiry does about mean reversion, the factor's memory follows the expiries.
        kappa = np.clip(1.2 / np.exp(knots) ** 0.8, 0.3, 100)
        shape = [np.log(1.3 * kappa**0.42), np.log(kappa)]
        if self.vix:
            shape = [
                np.full(count, math.log(_USUAL_WITH_VIX[0])),
                np.full(count, math.log(_USUAL_WITH_VIX[1])),
                np.zeros(1),
            ]
        # The VIX tells the variance between more times than the vanillas do.
        self.times = np.array([group.expiry for group in book.groups]) if self.futures else self.expiries
        self.pieces = np.minimum(np.searchsorted(self.expiries, self.times), len(smiles) - 1)
        self.pattern = variance_pattern(book) ** _PATTERN if self.futures else 1.0
        self.usual = np.concatenate([*shape, [-_skew(self.smiles)], np.zeros(len(smiles))])
        self.shape_size = self.usual.size - len(smiles)
        changes = np.diff(np.eye(len(smiles)), axis=0) / np.sqrt(np.diff(np.log(self.expiries)) * len(smiles))[:, None]
        self.pull = block_diagonal(_PULL * np.eye(self.shape_size), _LEVEL_PULL * changes)
        self.owner = np.repeat(np.arange(len(smiles)), [smile.size for smile in self.smiles])
        self.target = np.concatenate([smile.mid for smile in self.smiles])
        size = np.sqrt(self.target * np.array([np.interp(1, s.moneyness, s.mid) for s in self.smiles])[self.owner])
        spread = np.concatenate([smile.half_spread for smile in self.smiles])
        self.weight = 1 / np.hypot(size, spread / _MISFIT) / math.sqrt(self.target.size)

    def prior(self, unknowns: Array) -> Bergomi:
        count = self.blend.shape[1]
        nu, kappa = (np.exp(self.blend @ unknowns[k : k + count]) for k in (0, count))
        floor = _MOST_FLOOR / (1 + math.exp(-unknowns[2 * count])) if self.vix else 0.0
        # With the factor's own spread taken out, a change of shape leaves the at-the-money vols nearly where they are.
        convexity = floor + (1 - floor) * np.exp(_CONVEXITY * _factor_variances(nu, kappa, self.lengths))
        levels = self.forward_vols * np.exp(unknowns[self.shape_size :]) / convexity
        nus, kappas = (values[self.pieces].tolist() if count > 1 else float(values[0]) for values in (nu, kappa))
        rho = _MOST_RHO * math.tanh(unknowns[self.shape_size - 1])
        return Bergomi(
            nus, kappas, rho, (levels[self.pieces] * self.pattern).tolist(), times=self.times.tolist(), floor=floor
        )

    def mesh(self, unknowns: Array) -> None:
        prior = self.prior(unknowns)
        self.bounds = fitted_bounds(prior, self.book)
        sde = Sde(dynamics := prior.dynamics(self.expiries[-1], self.bounds), spans_for(dynamics, self.smiles, _COARSE))
        self.solvers = [span_solver(sde, span) for span in sde.spans]
        self.links = [Link(a, b) for a, b in zip(self.solvers, self.solvers[1:])]
        self.payoffs = [smile.payoffs(solver)[0] for smile, solver in zip(self.smiles, self.solvers)]
        self.first = self.solvers[0].initial_mass().astype(np.float32)

    def misses(self, unknowns: Array) -> Array:
        """The prior's vols less the market's, weighted; then what keeps the unknowns near their usual values."""
        prior = self.prior(unknowns)
        dynamics = prior.dynamics(self.expiries[-1], self.bounds)
        vols, mass = [], self.first
        for k, (smile, mesh) in enumerate(zip(self.smiles, self.solvers)):
            solver = Solver(dynamics, mesh.times, mesh.x, mesh.y, threads=self.threads)
            mass = solver.forward(self.links[k - 1].masses(mass) if k else mass).mass
            vols.append(smile.quoted(mass.sum(axis=(0, 2), dtype=float) @ self.payoffs[k]))
        on_spot = (np.concatenate(vols) - self.target) * self.weight
        return np.concatenate([on_spot, self.pull @ (unknowns - self.usual), self._vix_misses(prior)])

    def _vix_misses(self, prior: Bergomi) -> Array:
        misses = [np.empty(0)]
        for future in self.futures:
            quotes = next((quotes for quotes in self.vix if quotes.expiry == future.expiry), None)
            vix = PriorVix(prior, future.expiry, future.expiry + VIX_WINDOW)
            level, totals = vix.smile(quotes.moneyness if quotes else np.ones(1))
            misses.append(np.array([_FUTURE_WEIGHT * math.log(level / future.forward)]))
            if quotes:
                scale = np.hypot(quotes.mid, quotes.half_spread / _MISFIT) * math.sqrt(quotes.size)
                misses.append(_VIX_WEIGHT * (totals / math.sqrt(quotes.expiry) - quotes.mid) / scale)
        return np.concatenate(misses) / math.sqrt(max(len(self.futures), 1))

    def jacobian(self, unknowns: Array, misses: Array) -> Array:
        bumps = _BUMP * np.eye(unknowns.size)[: self.shape_size]
        by_shape = np.column_stack([(self.misses(unknowns + bump) - misses) / _BUMP for bump in bumps])
        # A level moves a later vol in proportion to its share of the variance up to that expiry.
        accrued = self.forward_vols**2 * self.lengths
        share = np.tril(accrued / np.cumsum(accrued)[:, None])[self.owner] * (self.target * self.weight)[:, None]
        on_vix = np.zeros((misses.size - len(share) - len(self.pull), self.lengths.size))
        for k, bump in enumerate(_BUMP * np.eye(unknowns.size)[self.shape_size :] if self.futures else ()):
            on_vix[:, k] = (self._vix_misses(self.prior(unknowns + bump)) - misses[-len(on_vix) :]) / _BUMP
        return np.column_stack([by_shape, np.vstack([share, self.pull[:, self.shape_size :], on_vix])])


def fit_prior(book: Book, threads: int | None = None) -> Bergomi:
    """Levenberg and Marquardt's method on a few vols of each expiry, by coarse forward solves."""
    problem = _Problem(book, threads)
    unknowns = problem.usual
    for iteration in range(_ITERATIONS):
        if iteration < 2:
            problem.mesh(unknowns)
            misses = problem.misses(unknowns)
        jacobian = problem.jacobian(unknowns, misses)
        damping = np.where(np.arange(unknowns.size) < problem.shape_size, _DAMPING, _DAMPING / 4) ** 2
        step = -np.linalg.solve(jacobian.T @ jacobian + np.diag(damping), misses @ jacobian)
        step = (step * min(1.0, 0.7 / np.abs(step[: 2 * problem.blend.shape[1]]).max())).clip(-1, 1)
        for length in (1.0, 0.4):
            trial = problem.misses(unknowns + length * step) if iteration else 0 * misses
            if trial @ trial < misses @ misses:
                unknowns = unknowns + length * step
                break
        if not trial @ trial < _PROGRESS * misses @ misses:
            break
        misses = trial
    return problem.prior(unknowns)


def _factor_variances(nu: Array, kappa: Array, lengths: Array) -> Array:
    """The mean over each interval of the factor's variance."""
    means, variance = [], 0.0
    for limit, decay in zip((nu**2 / (2 * kappa)).tolist(), (2 * kappa * lengths).tolist()):
        means.append(limit + (limit - variance) * math.expm1(-decay) / decay)
        variance = limit + (variance - limit) * math.exp(-decay)
    return np.array(means)


def _thinned(smile: Q, probes: Array) -> Q:
    """The quotes nearest to a few distances from the forward, in standard deviations."""
    distance = np.log(smile.moneyness) / (smile.mid * math.sqrt(smile.expiry))
    keep = np.unique(np.abs(distance[:, None] - probes).argmin(axis=0))
    return dataclasses.replace(
        smile, **{n: getattr(smile, n)[keep] for n in ("strikes", "bid", "mid", "ask", "liquid")}
    )


def _skew(smiles: Sequence[Vanillas]) -> float:
    """Near 1.5 for a skew as steep as an equity index's, and 0 for none."""
    tilts = [math.log(smile.mid[0] / smile.mid[-1]) for smile in smiles]
    return float(np.clip(3 * np.mean(tilts), -1.5, 1.5))
