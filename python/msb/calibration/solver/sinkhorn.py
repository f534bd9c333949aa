"""The paper's Sinkhorn algorithm (Section 3.3.1), which solves linear PDEs only, and its acceleration.

With the hedge frozen, U = E0[exp(-f - int Delta dS)] solves a linear PDE, and gives the next hedge. U spans far too
many orders of magnitude for a mesh, so it is written as exp(-u) R, where u is the last estimate of -ln U and the hedge
is that of u. R is near 1, and solves R_t + (L + m d_y) R = c R, where m = -g u_y and c is the amount by which u
fails the Burgers-like equation.

Sinkhorn's update of f rescales the marginal as if no payoff could be hedged, so each mode moves by only its
unhedgeable share of variance, which can be 1e-6. Here that update preconditions a secant method (BFGS), which
learns the shares from the steps made so far. No Hessian is computed.
"""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Floats
from msb._base.deadline import out_of_time
from msb.calibration.report import Iteration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.linear import block_diagonal
from msb.calibration.solver.newton import Goal
from msb.calibration.solver.penalty import Penalty
from msb.calibration.solver.step import Step, Subproblem
from msb.kernels.dual import Dual, Evaluation, Interval, MeshTransfer
from msb.kernels.spans import prior_sde

_MOST_SWEEPS, _MOST_TRIALS, _MEMORY = 12, 8, 200
_SETTLED = 1e-8
"""The hedge has settled once a sweep changes the drift by this many nats."""
_LONGEST_STEP = 0.1
"""In nats, as the secant model predicts them."""


class _LinearInterval:
    """One interval's linear solves, a step at a time."""

    def __init__(self, interval: Interval) -> None:
        mesh, self._cap = interval.solver, interval.cap
        self._steps = [mesh.with_nodes([k, k + 1], mesh.y) for k in range(mesh.times.size - 1)]
        prior, noises = prior_sde(mesh.dynamics, mesh.times[-1]), []
        for step in self._steps:
            _, _, diffusion, rho = prior.coefficients(step.times.mean(), step.spots()[:, None], mesh.y)
            noises.append(np.sqrt(1 - rho**2) * np.abs(diffusion))
        self._free_noise, self._dt = np.array(noises)[:, None], np.diff(mesh.times)[:, None, None, None]
        self._slope = np.array(np.gradient(np.eye(mesh.y.size), mesh.y, axis=1))
        self._slope[:, [0, -1]] = 0  # the factor reflects

    def kernel(self, u: Array) -> Array:
        """Girsanov's kernel: the added drift over sqrt(g) in each step, capped as in `Solver.backward`."""
        wanted = -self._free_noise * (((u[1:] + u[:-1]) / 2) @ self._slope)
        return np.asarray(wanted / np.sqrt(1 + (wanted / self._cap) ** 2))

    def drift(self, kernel: Array) -> Floats:
        return (self._free_noise * kernel).astype(np.float32)

    def distance(self, change: Array, occupation: Floats) -> float:
        """Of a change of kernel, in nats."""
        return float(np.sum(np.abs(occupation) * change**2 * self._dt) / 2)

    def sweep(self, u: Array, kernel: Array, last: Array, rate: float, reach: float) -> Array:
        """The next u, from its value `last` at the expiry. Changes up to `reach` go through R.

        The rest is carried as an expectation, which moves the hedge along with it: a frozen hedge is too poor a guess
        after a long step in f, or in the far wings.
        """
        drift, new = self.drift(kernel), np.empty_like(u)
        half_cost = self._dt / 2 * kernel**2 / (1 + np.sqrt(1 - (kernel / self._cap) ** 2))
        new[-1] = last
        for k in reversed(range(len(self._steps))):
            change = (new[k + 1] - u[k + 1]).clip(-reach, reach)
            fields = np.stack([new[k + 1] - change + half_cost[k], np.exp(-change)], axis=-1)
            fields = self._steps[k].tangents(fields, drift[k : k + 1], variance_cost=[rate, 0.0]).fields
            new[k] = fields[..., 0] + half_cost[k] - np.log(np.maximum(fields[..., 1], 0.1))
        return new


class _State(NamedTuple):
    unknowns: Array
    values: list[Array]
    """For each interval, u at each of its times."""
    point: Evaluation


class Sinkhorn:
    """Maximises the same dual as `Newton`, over all expiries at once."""

    def __init__(self, dual: Dual, bases: Bases, multipliers: Array, hessian: BlockHessian | None) -> None:
        self._dual, self._bases, self._linear = dual, bases, [_LinearInterval(interval) for interval in dual.intervals]
        self._subproblem, self.stalled = Subproblem(bases), False
        self.hessian: BlockHessian | None = None
        self._secants: list[tuple[Array, Array]] = []
        values = [np.zeros((interval.solver.times.size, *interval.solver.shape)) for interval in dual.intervals]
        still = [np.zeros(u[1:].shape, np.float32) for u in values]
        unknowns = bases.gathered(multipliers)
        prior = _State(0 * unknowns, values, dual.price(still))
        self._move_to((self._hedged(prior, unknowns) if unknowns.any() else None) or prior)

    @property
    def stiffness(self) -> Array:
        return self._subproblem.stiffness

    def solve(self, penalty: Penalty, goal: Goal) -> bool:
        """As `Newton.solve`."""
        for _ in range(goal.most_steps):
            if out_of_time():
                break
            start = self._state
            step = self._subproblem.step(
                self._guess(), 0, penalty, start.unknowns, start.point.prices, goal.tolerance / 2
            )
            if goal.reached_by(step):
                return True
            reached = self._search(step)
            self.stalled = reached is None and not self._secants
            if self.stalled or self.point.entropy > goal.most_entropy:
                break
            if reached is None:
                self._secants = []
                continue
            secant = (
                reached.unknowns - start.unknowns,
                self._bases.portfolios(start.point.prices - reached.point.prices),
            )
            if secant[0] @ secant[1] > 0:
                self._secants = [*self._secants[-_MEMORY:], secant]
            self._move_to(reached)
            goal.report(
                Iteration(float(step.moves.max()), penalty.dual_value(self.point, self.multipliers), 0.0, False)
            )
        return False

    def _move_to(self, state: _State) -> None:
        self._state, self.multipliers, self.point = state, self._bases.multipliers(state.unknowns), state.point

    def _hedged(self, start: _State, unknowns: Array) -> _State | None:
        """Iterates the hedge for these unknowns, from that of `start`. None if the solves fall apart."""
        dual, values, multipliers = self._dual, list(start.values), self._bases.multipliers(unknowns)
        kernels = [linear.kernel(u) for linear, u in zip(self._linear, values)]
        for sweep in range(_MOST_SWEEPS):
            later, accrual, moved = np.zeros(1), 0.0, 0.0
            for k, interval in reversed(list(enumerate(dual.intervals))):
                linear, own = self._linear[k], multipliers[dual.slices[k]]
                last = later + (interval.payoffs @ own)[..., None]
                accrual += float(interval.accruals @ own)
                values[k] = linear.sweep(values[k], kernels[k], last, accrual, min(sweep, 1))
                kernels[k], before = linear.kernel(values[k]), kernels[k]
                moved += linear.distance(kernels[k] - before, start.point.occupations[k])
                if k:
                    later = MeshTransfer(dual.intervals[k - 1].solver, interval.solver).values(values[k][0])
            if not moved > _SETTLED:
                break
        point = dual.price([linear.drift(kernel) for linear, kernel in zip(self._linear, kernels)])
        point = dataclasses.replace(point, value=float(np.vdot(values[0][0], dual.intervals[0].solver.initial_mass())))
        return _State(unknowns, values, point) if point.is_plausible else None

    def _covariance(self) -> Array:
        """Of the portfolios at each expiry, net of the underlying: how prices answer a rescaling of the marginal."""
        blocks = []
        for interval, mass, part, basis in zip(self._dual.intervals, self.point.masses, self._dual.slices, self._bases):
            root = np.sqrt(np.abs(mass.sum(axis=2)) + 1e-14)[..., None]
            linear = (root * np.exp(np.outer(interval.solver.x, [0, 1]))).reshape(root.size, -1)
            payoffs = (root * interval.payoffs).reshape(root.size, -1)
            payoffs = payoffs - linear @ np.linalg.lstsq(linear, payoffs, rcond=1e-9)[0]
            # A swap's payoff is not on the mesh. Its deviation is of the size of its price.
            covariance = payoffs.T @ payoffs + np.diag((self.point.prices[part] * (interval.accruals > 0)) ** 2)
            blocks.append(basis.columns.T @ covariance @ basis.columns)
        return block_diagonal(*blocks)

    def _guess(self) -> BlockHessian:
        """Of the Hessian: Sinkhorn's, times the unhedgeable share that the last step showed, with BFGS updates."""
        matrix = self._covariance()
        if self._secants:
            step, fall = self._secants[-1]
            matrix *= min(float(step @ fall / (step @ matrix @ step)), 1.0)
        for step, fall in self._secants:
            expected = matrix @ step
            matrix += np.outer(fall, fall / (step @ fall)) - np.outer(expected, expected / (step @ expected))
        return BlockHessian.whole(matrix, len(self._bases))

    def _search(self, step: Step) -> _State | None:
        """Goes along the step until the dual's slope has mostly gone; the dual is concave, so slopes bracket it."""
        first = 2 * step.gain
        if not first > 0:
            return None
        start, penalty_curvature = self._state, first - step.change @ step.fall
        length, best = min(1.0, _LONGEST_STEP / first), None
        low, low_slope, high, high_slope = 0.0, first, np.inf, -np.inf
        for _ in range(_MOST_TRIALS):
            trial, slope = self._hedged(best or start, start.unknowns + length * step.change), -np.inf
            if trial:
                fall = self._bases.portfolios(start.point.prices - trial.point.prices)
                slope = float(first - step.change @ fall - length * penalty_curvature)
            if abs(slope) <= 0.4 * first:
                return trial
            if slope > 0:
                low, low_slope, best = length, slope, trial
            else:
                high, high_slope = length, slope
            if high < np.inf:
                length = low + (high - low) * min(max(low_slope / (low_slope - high_slope), 0.1), 0.9)
            else:
                length *= first / max(first - slope, first / 10)
        return best
