"""Fits a Bergomi prior to a surface, so that the added drift has little left to do."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb._arrays import Array
from msb.calibration.grids import spans_for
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
_ITERATIONS, _BUMP = 4, 0.02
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
        self.usual = np.concatenate([np.log(1.1 * kappa**0.45), np.log(kappa), [-_skew(self.smiles)]])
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
        levels = self.forward_vols * np.exp(unknowns[self.shape_size :])
        return Bergomi(*terms, rho, levels.tolist(), times=self.expiries.tolist())

    def start(self) -> Array:
        unknowns = np.append(self.usual, np.zeros(self.expiries.size))
        middles = self.expiries - np.diff(self.expiries, prepend=0) / 2
        deviation = self.prior(unknowns).dynamics(self.expiries[-1], (-1, 1)).moments(middles)[1]
        unknowns[self.shape_size :] = 0.07 - 0.8 * deviation**2
        return unknowns

    def mesh(self, unknowns: Array) -> None:
        prior = self.prior(unknowns)
        self.bounds = fitted_bounds(prior, self.expiries[-1])
        sde = Sde(dynamics := prior.dynamics(self.expiries[-1], self.bounds), spans_for(dynamics, self.smiles, _COARSE))
        self.solvers = [span_solver(sde, span) for span in sde.spans]
        self.links = [Link(a, b) for a, b in zip(self.solvers, self.solvers[1:])]
        self.payoffs = [smile.payoffs(solver)[0] for smile, solver in zip(self.smiles, self.solvers)]
        self.first = self.solvers[0].initial_mass().astype(np.float32)

    def vols(self, unknowns: Array) -> tuple[Array, Array]:
        """The prior's implied vols, and the variance that accrues before each expiry since the one before."""
        dynamics = self.prior(unknowns).dynamics(self.expiries[-1], self.bounds)
        vols, accrued, mass = [], [], self.first
        for k, (smile, mesh) in enumerate(zip(self.smiles, self.solvers)):
            solver = Solver(dynamics, mesh.times, mesh.x, mesh.y, threads=self.threads)
            solved = solver.forward(self.links[k - 1].masses(mass) if k else mass, totals=True)
            mass = solved.mass
            vols.append(smile.quoted(mass.sum(axis=(0, 2), dtype=float) @ self.payoffs[k]))
            accrued.append(solved.variance.sum())
        return np.concatenate(vols), np.array(accrued)


def fit_prior(smiles: Sequence[Vanillas], threads: int | None = None) -> Bergomi:
    """Gauss-Newton on a few vols of each expiry, by coarse forward solves."""
    problem = _Problem(smiles, threads)
    unknowns, shape_size = problem.start(), problem.shape_size
    count, weight = problem.expiries.size, problem.weight
    usual, pull = unknowns.copy(), np.zeros((shape_size + count - 1, unknowns.size))
    pull[:shape_size, :shape_size] = _PULL * np.eye(shape_size)
    gaps = np.diff(np.log(problem.expiries))[:, None]
    pull[shape_size:, shape_size:] = _LEVEL_PULL * np.diff(np.eye(count), axis=0) / np.sqrt(count * gaps)
    for iteration in range(_ITERATIONS):
        afresh = iteration % 2 == 0
        if afresh:
            problem.mesh(unknowns)
        vols, accrued = problem.vols(unknowns)
        if afresh:
            bumps = _BUMP * np.eye(unknowns.size)[:shape_size]
            by_shape = np.column_stack([(problem.vols(unknowns + bump)[0] - vols) / _BUMP for bump in bumps])
        # A level moves a later vol in proportion to its share of the variance up to that expiry.
        share = np.tril(accrued / np.cumsum(accrued)[:, None])
        jacobian = np.column_stack([by_shape, share[problem.owner] * vols[:, None]]) * weight[:, None]
        system = np.vstack([jacobian, pull, 0.002 * np.eye(unknowns.size)])
        wanted = np.concatenate([(problem.target - vols) * weight, pull @ (usual - unknowns), np.zeros(unknowns.size)])
        step = np.linalg.solve(system.T @ system, wanted @ system)
        step *= min(1.0, 0.7 / np.abs(step[: shape_size - 1]).max())
        unknowns = unknowns + step.clip(-0.7, 0.7)
    return problem.prior(unknowns)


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
