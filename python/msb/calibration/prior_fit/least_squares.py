"""Fits what a prior leaves open to a surface, so that the added drift has little left to do."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.deadline import out_of_time
from msb._base.runtime import execution
from msb.calibration.consistency.term_structure import jump_variances
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.joined import JoinedSmiles
from msb.calibration.meshes.axes import spans_for
from msb.calibration.meshes.layers import smile_before
from msb.calibration.options import Options
from msb.calibration.prior_fit.factor_bounds import bounded_dynamics
from msb.calibration.prior_fit.poisson import WithJumps
from msb.calibration.prior_fit.two_factor import TwoFactorParameters
from msb.calibration.prior_fit.unknowns import BergomiWithLevels, Levels, Nothing, Parameters, Unknowns, WholeBergomi
from msb.calibration.prior_fit.vix import MISFIT, VixMisses
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Dual, Dynamics, Interval, Sde
from msb.kernels.spans import span_solver
from msb.priors import Bergomi, Bergomi2, Jumps, Prior
from msb.priors.named import NamedPrior

_PULL, _LEVEL_PULL = 0.008, 0.02
"""The RMS relative miss in vol that is worth a unit of a shape unknown, or of a level's change over a unit log time."""
_STEADY_PULL, _STEADY_FROM, _NEAR_MONEY = 0.02, 1 / 12, 0.3
"""For a steady shape: its pull; the expiry below which a smile counts in proportion to its time; and the standard
deviations within which quotes still count fully, since they set the level. Without the second, dropping the weeklies
moved a cliquet by up to 17% rather than 5%."""
_ITERATIONS, _BUMP, _DAMPING = 6, 0.03, 0.008
"""The bump is large because the coarse solves are noisy, and the damping is of the size of the pull."""
_LONGEST_STEP = 0.7
"""In the logarithm of a parameter."""
_PROGRESS = 0.7
"""The fit stops once a step leaves more than this share of the squared misses."""
_SHARE_OF_TIME = 0.3
"""Of any time limit. The rest is for the drift, which can mend a rough prior."""
_COARSE = Options(resolution=0.45, factor_nodes=32)
_PROBES = np.array([-2.6, -1.8, -1.0, -0.4, 0.0, 0.4, 1.0, 1.8, 2.4])
"""Standard deviations from the forward. The quotes nearest to them stand for a smile."""
_WINGS = 0.3
"""With jumps, a miss counts e^(-this d^2) times at d standard deviations: nearly the root of the density there."""
_TILTED = 20.0
"""A miss counts this many times less where jumps hold all the variance: the tilt of their law will mend the smile."""


class Fitted(NamedTuple):
    prior: Prior
    jumps: Jumps | None


def complete_prior(
    inputs: CalibrationSet, given: Prior | None, jumps: Jumps | None, threads: int | None = None
) -> Fitted:
    """`given` and `jumps` with their missing parameters fitted; or with no prior given, a whole `Bergomi` one."""
    unknowns: Unknowns
    if given is None:
        unknowns = WholeBergomi(inputs, has_jumps=jumps is not None and not inputs.windows)
    elif not (isinstance(given, NamedPrior) and given.missing):
        if not (jumps and inputs.smiles):
            return Fitted(given, jumps)
        unknowns = Nothing(inputs, given)
    elif isinstance(given, Bergomi2):
        unknowns = TwoFactorParameters(inputs, given)
    elif isinstance(given, Bergomi) and "level" in given.missing:
        unknowns = BergomiWithLevels(inputs, given)
    else:
        unknowns = Parameters(inputs, given)
    return _fitted(inputs, unknowns, jumps, threads)


def with_fitted_level(inputs: CalibrationSet, given: Prior, jumps: Jumps | None, threads: int | None = None) -> Fitted:
    """`given` with its vol times a level(t) that is constant between expiries, and the `jumps` that go with that."""
    return _fitted(inputs, Levels(inputs, given), jumps, threads)


def _fitted(inputs: CalibrationSet, unknowns: Unknowns, jumps: Jumps | None, threads: int | None) -> Fitted:
    unknowns = WithJumps(inputs, unknowns, jumps) if jumps else unknowns
    point = _least_squares(inputs, unknowns, threads) if unknowns.usual.size else unknowns.usual
    return Fitted(unknowns.prior(point), unknowns.jumps(point))


def _least_squares(inputs: CalibrationSet, unknowns: Unknowns, threads: int | None) -> Array:
    """Levenberg and Marquardt's method on a few vols of each expiry, by coarse forward solves."""
    problem, point = _LeastSquares(inputs, unknowns, threads), unknowns.usual
    is_shape = np.arange(point.size) < unknowns.shape_size
    damping = np.diag(np.where(is_shape, _DAMPING, _DAMPING / 4) ** 2)
    for iteration in range(_ITERATIONS):
        if out_of_time(_SHARE_OF_TIME):
            break
        # The first step is long, so the mesh is laid again after it, and the step is taken untried.
        if iteration < 2:
            problem.mesh(point)
            misses, jacobian = problem.linearised(point)
        else:
            _, jacobian = problem.linearised(point, misses)
        step = -np.linalg.solve(jacobian.T @ jacobian + damping, misses @ jacobian)
        step = (step / np.abs(step[is_shape] / _LONGEST_STEP).max(initial=1.0)).clip(-1, 1)
        if iteration == 0:
            point = point + step
            continue
        for length in (1.0, 0.4):
            (trial,) = problem.misses([point + length * step])
            if trial @ trial < misses @ misses:
                point = point + length * step
                break
        if not trial @ trial < _PROGRESS * misses @ misses:
            break
        misses = trial
    return point


class _LeastSquares:
    def __init__(self, inputs: CalibrationSet, unknowns: Unknowns, threads: int | None) -> None:
        self.inputs, self.unknowns, self.threads = inputs, unknowns, threads
        self.smiles = [smile.nearest(_PROBES) for smile in inputs.pure_smiles]
        self.jumps = [jump for jump in inputs.jumps if jump.time < self.smiles[-1].expiry]
        self.laws = {jump.time: jump.law for jump in self.jumps}
        self.jumped = jump_variances(unknowns.expiries, inputs.jumps)
        self.on_vix = VixMisses(inputs, unknowns.prior(unknowns.usual))
        self.level_count = unknowns.usual.size - unknowns.shape_size
        gaps = np.diff(np.log(unknowns.expiries[: self.level_count]))
        changes = np.diff(np.eye(self.level_count), axis=0) / np.sqrt(gaps * self.level_count)[:, None]
        self.pull = block_diagonal(
            (_STEADY_PULL if unknowns.is_steady else _PULL) * np.eye(unknowns.shape_size), _LEVEL_PULL * changes
        )
        self.owner = np.repeat(np.arange(len(self.smiles)), [smile.size for smile in self.smiles])
        self.joined = JoinedSmiles(self.smiles)
        self.target = self.joined.mid
        size = np.sqrt(self.target * np.array([np.interp(1, s.moneyness, s.mid) for s in self.smiles])[self.owner])
        spread = np.concatenate([smile.half_spread for smile in self.smiles])
        jump_share = self.jumped / (self.jumped + np.cumsum(unknowns.forward_vols**2 * unknowns.lengths))
        size *= np.hypot(1, _TILTED * jump_share[self.owner] ** 1.5)  # the power is that of a jump's part in the skew
        self.weight = 1 / np.hypot(size, spread / MISFIT) / math.sqrt(self.target.size)
        if isinstance(unknowns, WithJumps) and not inputs.windows:  # with the VIX, no crash mends the wings
            self.weight *= self._entropy_shares()

    def _entropy_shares(self) -> Array:
        """With jumps, a miss counts by roughly the root of the entropy that it will cost.

        A tilt mends a wing for next to nothing, as few paths go there. And an expiry pays only for what has not been
        mended by the one before. Without these weights whole chains cost up to twice the entropy.
        """
        distances = np.concatenate([smile.distances for smile in self.smiles])
        shares = np.sqrt(self.unknowns.lengths / self.unknowns.expiries)[self.owner] * np.exp(-_WINGS * distances**2)
        if self.unknowns.is_steady:
            lives = np.minimum(self.unknowns.expiries / _STEADY_FROM, 1)[self.owner]
            shares *= np.where(np.abs(distances) < _NEAR_MONEY, 1, lives)
        return np.asarray(shares / np.sqrt(np.mean(shares**2)))

    def mesh(self, point: Array) -> None:
        dynamics = self._with_jumps(bounded_dynamics(self.unknowns.prior(point), self.inputs), point)
        before_jumps = [smile_before(jump, self.smiles) for jump in self.jumps]
        guides = sorted([*self.smiles, *before_jumps], key=lambda smile: smile.expiry)
        sde, self.bounds = Sde(dynamics, spans_for(dynamics, guides, _COARSE)), dynamics.bounds
        intervals = []
        for smile, span in zip(guides, sde.spans):
            solver = span_solver(sde, span)
            payoffs = np.zeros((1, 0)) if smile.expiry in self.laws else smile.payoffs(solver)[0]
            intervals.append(Interval(solver, payoffs, jump=self.laws.get(solver.times[0])))
        self.dual = Dual(intervals)

    def misses(self, points: Sequence[Array]) -> list[Array]:
        """For each: the prior's vols less the market's, weighted; then what keeps the unknowns near the usual."""
        priors = [self._dynamics(point) for point in points]
        prices = _core.prices_under(self.dual._native, [prior._native for prior in priors], execution(self.threads))
        misses = []
        for point, prior, own in zip(points, priors, prices):
            on_spot = (self.joined.quoted(own) - self.target) * self.weight
            pulls = (self.pull @ (point - self.unknowns.usual), self.unknowns.pulls(point, prior))
            misses.append(np.concatenate([on_spot, *pulls, self.on_vix.misses(prior)]))
        return misses

    def _dynamics(self, point: Array) -> Dynamics:
        """Within the mesh's bounds, unless the factor now starts beyond them."""
        prior, (low, high) = self.unknowns.prior(point), self.bounds
        bounds = (min(low, prior.factor0), max(high, prior.factor0 + 1e-6))
        return self._with_jumps(prior.dynamics(self.inputs.groups[-1].expiry, bounds), point)

    def _with_jumps(self, dynamics: Dynamics, point: Array) -> Dynamics:
        jumps = self.unknowns.jumps(point)
        return jumps.added_to(dynamics) if jumps else dynamics

    def linearised(self, point: Array, known: Array | None = None) -> tuple[Array, Array]:
        """The misses, unless they are `known`, and their Jacobian. All the solves are made side by side."""
        bumped = list(point + _BUMP * np.eye(self.unknowns.shape_size, point.size))
        misses, *others = self.misses([point, *bumped]) if known is None else [known, *self.misses(bumped)]
        return misses, self._jacobian(point, misses, [(other - misses) / _BUMP for other in others])

    def _jacobian(self, point: Array, misses: Array, by_shape: list[Array]) -> Array:
        unknowns, shape_size = self.unknowns, self.unknowns.shape_size
        bumps = _BUMP * np.eye(point.size)
        if not self.level_count:
            return np.column_stack(by_shape)
        # A level moves a later vol in proportion to its share of the variance up to that expiry.
        accrued = unknowns.forward_vols**2 * unknowns.lengths
        share = np.tril(accrued / (np.cumsum(accrued) + self.jumped)[:, None])[self.owner]
        share *= (self.target * self.weight)[:, None]
        rest = np.zeros((misses.size - len(share) - len(self.pull), self.level_count))
        for k, bump in enumerate(bumps[shape_size:] if self.on_vix.has_quotes else ()):
            on_vix = self.on_vix.misses(self._dynamics(point + bump))
            rest[-on_vix.size :, k] = (on_vix - misses[-on_vix.size :]) / _BUMP
        return np.column_stack([*by_shape, np.vstack([share, self.pull[:, shape_size:], rest])])
