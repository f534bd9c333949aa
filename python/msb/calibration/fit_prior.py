"""Fits what a prior leaves open to a surface, so that the added drift has little left to do."""

from __future__ import annotations

import math

import numpy as np

from msb._arrays import Array
from msb.calibration.book import VIX_WINDOW, Book
from msb.calibration.factor_bounds import bounded_dynamics
from msb.calibration.grids import spans_for
from msb.calibration.linear import block_diagonal
from msb.calibration.options import Options
from msb.calibration.prior_unknowns import BergomiWithLevels, Levels, Parameters, Unknowns, WholeBergomi
from msb.calibration.prior_vix import PriorVix
from msb.calibration.vix_targets import VixFutures, VixOptions
from msb.kernels import Dynamics, Sde, Solver
from msb.meshes import Link, span_solver
from msb.priors import Bergomi, Prior
from msb.priors.named import NamedPrior

_PULL, _LEVEL_PULL = 0.008, 0.02
"""The RMS relative miss in vol that is worth a unit of a shape unknown, or of a level's change over a unit log time."""
_MISFIT = 0.03
"""The relative miss in vol that one factor leaves anyway. Only a wider spread makes a quote count less."""
_ITERATIONS, _BUMP, _DAMPING = 6, 0.03, 0.008
_LONGEST_STEP = 0.7
"""In the logarithm of a parameter."""
_PROGRESS = 0.7
"""The fit stops once a step leaves more than this share of the squared misses."""
_COARSE = Options(resolution=0.45, factor_nodes=32)
_PROBES = np.array([-2.6, -1.8, -1.0, -0.4, 0.0, 0.4, 1.0, 1.8, 2.4])
_VIX_PROBES = np.array([-1.3, -0.6, 0.0, 0.6, 1.2, 1.8, 2.4])
_VIX_WEIGHT, _FUTURE_WEIGHT = 0.15, 1.0
"""Against the spot's smiles as a whole. Regimes shape the VIX's smile cheaply; a prior that had it would be wilder."""


def complete_prior(book: Book, given: Prior | None, threads: int | None = None) -> Prior:
    """`given` with its missing parameters fitted; or with none given, a whole `Bergomi` prior."""
    if given is None:
        return _fitted(book, WholeBergomi(book), threads)
    if not (isinstance(given, NamedPrior) and given.missing):
        return given
    if isinstance(given, Bergomi) and "level" in given.missing:
        return _fitted(book, BergomiWithLevels(book, given), threads)
    return _fitted(book, Parameters(book, given), threads)


def with_fitted_level(book: Book, given: Prior, threads: int | None = None) -> Prior:
    """`given` with its vol times a level(t) that is constant between expiries."""
    return _fitted(book, Levels(book, given), threads)


def _fitted(book: Book, unknowns: Unknowns, threads: int | None) -> Prior:
    """Levenberg and Marquardt's method on a few vols of each expiry, by coarse forward solves."""
    problem, point = _LeastSquares(book, unknowns, threads), unknowns.usual
    is_shape = np.arange(point.size) < unknowns.shape_size
    damping = np.diag(np.where(is_shape, _DAMPING, _DAMPING / 4) ** 2)
    for iteration in range(_ITERATIONS):
        # The first step is long, so the mesh is laid again after it, and the step is taken untried.
        if iteration < 2:
            problem.mesh(point)
            misses = problem.misses(point)
        jacobian = problem.jacobian(point, misses)
        step = -np.linalg.solve(jacobian.T @ jacobian + damping, misses @ jacobian)
        step = (step / np.abs(step[is_shape] / _LONGEST_STEP).max(initial=1.0)).clip(-1, 1)
        if iteration == 0:
            point = point + step
            continue
        for length in (1.0, 0.4):
            trial = problem.misses(point + length * step)
            if trial @ trial < misses @ misses:
                point = point + length * step
                break
        if not trial @ trial < _PROGRESS * misses @ misses:
            break
        misses = trial
    return unknowns.prior(point)


class _LeastSquares:
    def __init__(self, book: Book, unknowns: Unknowns, threads: int | None) -> None:
        self.book, self.unknowns, self.threads = book, unknowns, threads
        self.smiles = [smile.nearest(_PROBES) for smile in book.smiles]
        self.vix = [quotes.nearest(_VIX_PROBES) for quotes in book.members(VixOptions)]
        # Only the VIX of a Bergomi prior has a quadrature.
        futures = book.members(VixFutures)
        self.futures = futures if futures and isinstance(unknowns.prior(unknowns.usual), Bergomi) else []
        self.level_count = unknowns.usual.size - unknowns.shape_size
        gaps = np.diff(np.log(unknowns.expiries[: self.level_count]))
        changes = np.diff(np.eye(self.level_count), axis=0) / np.sqrt(gaps * self.level_count)[:, None]
        self.pull = block_diagonal(_PULL * np.eye(unknowns.shape_size), _LEVEL_PULL * changes)
        self.owner = np.repeat(np.arange(len(self.smiles)), [smile.size for smile in self.smiles])
        self.target = np.concatenate([smile.mid for smile in self.smiles])
        size = np.sqrt(self.target * np.array([np.interp(1, s.moneyness, s.mid) for s in self.smiles])[self.owner])
        spread = np.concatenate([smile.half_spread for smile in self.smiles])
        self.weight = 1 / np.hypot(size, spread / _MISFIT) / math.sqrt(self.target.size)

    def mesh(self, point: Array) -> None:
        dynamics = bounded_dynamics(self.unknowns.prior(point), self.book)
        sde, self.bounds = Sde(dynamics, spans_for(dynamics, self.smiles, _COARSE)), dynamics.bounds
        self.solvers = [span_solver(sde, span) for span in sde.spans]
        self.links = [Link(a, b) for a, b in zip(self.solvers, self.solvers[1:])]
        self.payoffs = [smile.payoffs(solver)[0] for smile, solver in zip(self.smiles, self.solvers)]

    def misses(self, point: Array) -> Array:
        """The prior's vols less the market's, weighted; then what keeps the unknowns near their usual values."""
        dynamics = self._dynamics(point)
        vols, mass = [], np.empty(0, np.float32)
        for k, (smile, mesh) in enumerate(zip(self.smiles, self.solvers)):
            solver = Solver(dynamics, mesh.times, mesh.x, mesh.y, threads=self.threads)
            mass = self.links[k - 1].masses(mass) if k else solver.initial_mass().astype(np.float32)
            mass = solver.forward(mass).mass
            vols.append(smile.quoted(mass.sum(axis=(0, 2), dtype=float) @ self.payoffs[k]))
        on_spot = (np.concatenate(vols) - self.target) * self.weight
        return np.concatenate([on_spot, self.pull @ (point - self.unknowns.usual), self._vix_misses(dynamics)])

    def _dynamics(self, point: Array) -> Dynamics:
        """Within the mesh's bounds, unless the factor now starts beyond them."""
        prior, (low, high) = self.unknowns.prior(point), self.bounds
        return prior.dynamics(self.book.groups[-1].expiry, (min(low, prior.factor0), max(high, prior.factor0 + 1e-6)))

    def _vix_misses(self, dynamics: Dynamics) -> Array:
        misses = [np.empty(0)]
        for future in self.futures:
            quotes = next((quotes for quotes in self.vix if quotes.expiry == future.expiry), None)
            vix = PriorVix(dynamics, future.expiry, future.expiry + VIX_WINDOW)
            level, totals = vix.smile(quotes.moneyness if quotes else np.ones(1))
            misses.append(np.array([_FUTURE_WEIGHT * math.log(level / future.forward)]))
            if quotes:
                scale = np.hypot(quotes.mid, quotes.half_spread / _MISFIT) * math.sqrt(quotes.size)
                misses.append(_VIX_WEIGHT * (totals / math.sqrt(quotes.expiry) - quotes.mid) / scale)
        return np.concatenate(misses) / math.sqrt(max(len(self.futures), 1))

    def jacobian(self, point: Array, misses: Array) -> Array:
        unknowns, shape_size = self.unknowns, self.unknowns.shape_size
        bumps = _BUMP * np.eye(point.size)
        by_shape = [(self.misses(point + bump) - misses) / _BUMP for bump in bumps[:shape_size]]
        if not self.level_count:
            return np.column_stack(by_shape)
        # A level moves a later vol in proportion to its share of the variance up to that expiry.
        accrued = unknowns.forward_vols**2 * unknowns.lengths
        share = np.tril(accrued / np.cumsum(accrued)[:, None])[self.owner] * (self.target * self.weight)[:, None]
        on_vix = np.zeros((misses.size - len(share) - len(self.pull), self.level_count))
        for k, bump in enumerate(bumps[shape_size:] if self.futures else ()):
            on_vix[:, k] = (self._vix_misses(self._dynamics(point + bump)) - misses[-len(on_vix) :]) / _BUMP
        return np.column_stack([*by_shape, np.vstack([share, self.pull[:, shape_size:], on_vix])])
