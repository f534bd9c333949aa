"""Fits a Bergomi prior to a surface, so that the added drift has little left to do."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb._arrays import Array
from msb.calibration.grids import spans_for
from msb.calibration.linear import block_diagonal
from msb.calibration.options import Options
from msb.calibration.targets import Vanillas
from msb.calibration.term_structure import forward_variances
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
DEBUG=0
_COARSE = Options(resolution=0.45, factor_nodes=32)
_PROBES = np.array([-2.6, -1.8, -1.0, -0.4, 0.0, 0.4, 1.0, 1.8, 2.4])


def fitted_bounds(prior: Bergomi, horizon: float) -> tuple[float, float]:
    """Tighter than a given prior's default: a fitted one need not be reproduced in its far tails."""
    dynamics = prior.dynamics(horizon, (-1.0, 1.0))
    deviation = dynamics.moments(horizon * np.linspace(0.05, 1, 12) ** 2)[1].max()
    return -min(max(_REACH[0] * deviation, 1.2), _WIDEST[0]), min(max(_REACH[1] * deviation, 1.5), _WIDEST[1])


class _Problem:
    """Unknowns: ln nu and ln kappa at a few knots in log time, atanh of rho's share, and ln level for each expiry.

    Levels are relative to the market's forward vols, which hold its weekends and event days, so they vary smoothly.
    """

    def __init__(self, smiles: Sequence[Vanillas], threads: int | None) -> None:
        self.smiles, self.threads = [_thinned(smile) for smile in smiles], threads
        self.expiries = np.array([smile.expiry for smile in smiles])
        ages = np.log(np.maximum(self.expiries - np.diff(self.expiries, prepend=0) / 2, self.expiries[0]))
        count = min(1 + int(np.log(self.expiries[-1] / self.expiries[0]) / _KNOT_GAP), 1 + len(smiles) // 4)
        knots = np.linspace(ages[0], ages[-1], count) if count > 1 else ages.mean(keepdims=True)
        self.blend = np.column_stack([np.interp(ages, knots, row) for row in np.eye(count)])
        self.shape_size = 2 * count + 1
        # Where quotes say little, as one expiry does about mean reversion, the factor's memory follows the expiries.
        kappa = np.clip(1.2 / np.exp(knots) ** 0.8, 0.3, 100)
        self.usual = np.concatenate([np.log(1.3 * kappa**0.42), np.log(kappa), [-_skew(self.smiles)], np.zeros(len(smiles))])
        gaps = np.diff(np.log(self.expiries))[:, None] * len(smiles)
        self.pull = block_diagonal(_PULL * np.eye(self.shape_size), _LEVEL_PULL * np.diff(np.eye(len(smiles)), axis=0) / np.sqrt(gaps))
        self.forward_vols = np.sqrt(forward_variances(smiles))
        self.owner = np.repeat(np.arange(len(smiles)), [smile.size for smile in self.smiles])
        self.target = np.concatenate([smile.mid for smile in self.smiles])
        size = np.sqrt(self.target * np.array([np.interp(1, s.moneyness, s.mid) for s in self.smiles])[self.owner])
        spread = np.concatenate([smile.half_spread for smile in self.smiles])
        self.weight = 1 / np.hypot(size, spread / _MISFIT) / math.sqrt(self.target.size)

    def prior(self, unknowns: Array) -> Bergomi:
        count = self.blend.shape[1]
        nu, kappa = (np.exp(self.blend @ unknowns[k : k + count]) for k in (0, count))
        terms = [values.tolist() if count > 1 else float(values[0]) for values in (nu, kappa)]
        rho = _MOST_RHO * math.tanh(unknowns[2 * count])
        # With the factor's own spread taken out, a change of shape leaves the at-the-money vols nearly where they are.
        spread = _factor_variances(nu, kappa, np.diff(self.expiries, prepend=0))
        levels = self.forward_vols * np.exp(unknowns[self.shape_size :] - _CONVEXITY * spread)
        return Bergomi(*terms, rho, levels.tolist(), times=self.expiries.tolist())

    def mesh(self, unknowns: Array) -> None:
        prior = self.prior(unknowns)
        self.bounds = fitted_bounds(prior, self.expiries[-1])
        sde = Sde(dynamics := prior.dynamics(self.expiries[-1], self.bounds), spans_for(dynamics, self.smiles, _COARSE))
        self.solvers = [span_solver(sde, span) for span in sde.spans]
        self.links = [Link(a, b) for a, b in zip(self.solvers, self.solvers[1:])]
        self.payoffs = [smile.payoffs(solver)[0] for smile, solver in zip(self.smiles, self.solvers)]
        self.first = self.solvers[0].initial_mass().astype(np.float32)

    def misses(self, unknowns: Array) -> Array:
        """The prior's vols less the market's, weighted; then what keeps the unknowns near their usual values."""
        dynamics = self.prior(unknowns).dynamics(self.expiries[-1], self.bounds)
        vols, mass = [], self.first
        for k, (smile, mesh) in enumerate(zip(self.smiles, self.solvers)):
            solver = Solver(dynamics, mesh.times, mesh.x, mesh.y, threads=self.threads)
            mass = solver.forward(self.links[k - 1].masses(mass) if k else mass).mass
            vols.append(smile.quoted(mass.sum(axis=(0, 2), dtype=float) @ self.payoffs[k]))
        return np.append((np.concatenate(vols) - self.target) * self.weight, self.pull @ (unknowns - self.usual))

    def jacobian(self, unknowns: Array, misses: Array) -> Array:
        bumps = _BUMP * np.eye(unknowns.size)[: self.shape_size]
        by_shape = np.column_stack([(self.misses(unknowns + bump) - misses) / _BUMP for bump in bumps])
        # A level moves a later vol in proportion to its share of the variance up to that expiry.
        accrued = self.forward_vols**2 * np.diff(self.expiries, prepend=0)
        share = np.tril(accrued / np.cumsum(accrued)[:, None])[self.owner] * (self.target * self.weight)[:, None]
        return np.column_stack([by_shape, np.vstack([share, self.pull[:, self.shape_size :]])])


def fit_prior(smiles: Sequence[Vanillas], threads: int | None = None) -> Bergomi:
    """Levenberg and Marquardt's method on a few vols of each expiry, by coarse forward solves."""
    problem = _Problem(smiles, threads)
    unknowns = problem.usual
    for iteration in range(_ITERATIONS):
        if iteration < 2:
            problem.mesh(unknowns)
            misses = problem.misses(unknowns)
        jacobian = problem.jacobian(unknowns, misses)
        damping = np.where(np.arange(unknowns.size) < problem.shape_size, _DAMPING, _DAMPING / 4) ** 2
        step = -np.linalg.solve(jacobian.T @ jacobian + np.diag(damping), misses @ jacobian)
        step = (step * min(1.0, 0.7 / np.abs(step[: problem.shape_size - 1]).max())).clip(-1, 1)
        for length in (1.0, 0.4):
            trial = problem.misses(unknowns + length * step) if iteration else 0 * misses
            if trial @ trial < misses @ misses:
                unknowns = unknowns + length * step
                break
        if DEBUG: print('%.4f %.4f'%(np.linalg.norm(misses),np.linalg.norm(trial)), length, np.exp(unknowns[:problem.shape_size-1]).round(2), round(math.tanh(unknowns[problem.shape_size-1]),2), unknowns[problem.shape_size:][[0,-1]].round(2))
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


def _thinned(smile: Vanillas) -> Vanillas:
    """The quotes nearest to a few distances from the forward, in standard deviations."""
    distance = np.log(smile.moneyness) / (smile.mid * math.sqrt(smile.expiry))
    keep = np.unique(np.abs(distance[:, None] - _PROBES).argmin(axis=0))
    return dataclasses.replace(
        smile, **{n: getattr(smile, n)[keep] for n in ("strikes", "bid", "mid", "ask", "liquid")}
    )


def _skew(smiles: Sequence[Vanillas]) -> float:
    """Near 1.5 for a skew as steep as an equity index's, and 0 for none."""
    tilts = [math.log(smile.mid[0] / smile.mid[-1]) for smile in smiles]
    return float(np.clip(3 * np.mean(tilts), -1.5, 1.5))
