"""Newton's method on the concave dual, damped by softening the quotes (Levenberg and Marquardt)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msb._arrays import Array
from msb.calibration.basis import FIRMNESS, Basis
from msb.calibration.curvature import Curvature, Inverse
from msb.calibration.dual import Dual, Evaluation
from msb.calibration.hessian import hessian
from msb.report import Iteration

COLD_DAMPING = 1e3
_STALLED = 1e11
_MEMORY, _NEW = 6, 0.4
"""How many steps correct the Hessian, and how much of each must lie outside the span of the later ones."""
_SMALL, _TINY = 0.003, 1e-3
"""In nats: steps that still hold for a fresh Hessian, and steps too short to show that one is needed."""
_IDLE = 8
"""Steps without progress before giving up. With the VIX the residual wanders more, and gets three times as many."""
_PATIENCE = 4
"""Steps that one Hessian is given to halve the residual."""
_STALE = 1.2
"""The Hessian is computed afresh once its error in a step, in nats, passes the square of this times the step's gain."""
_SAME_DAMPING = 0.02


class _Inverted(NamedTuple):
    curvature: Curvature
    weight: float
    """Of the ridge."""
    inverse: Inverse


class Newton:
    """Maximises cost(w) - w . aims - sum(softness w^2) / 2 over multipliers w in the span of one basis per stage.

    The Hessian only steers, so it is kept from step to step, and from one `solve` to the next, with BFGS updates.
    With the VIX the Jacobian is not quite symmetric, so it is made to agree with the last few steps instead.
    """

    def __init__(self, dual: Dual, bases: Sequence[Basis], multipliers: Array, damping: float) -> None:
        self.dual, self.multipliers, self.damping = dual, multipliers, damping
        self.point = dual.evaluate(multipliers)
        self.curvature: Curvature | None = None
        self.last_curvature: Curvature | None = None
        self._secants: list[tuple[Array, Array]] = []
        self.bases: list[Basis] = []
        self.rebase(bases)

    def rebase(self, bases: Sequence[Basis]) -> None:
        """Takes bases that span at least the present ones."""
        if [basis.columns.shape for basis in bases] != [basis.columns.shape for basis in self.bases]:
            self.curvature, self.last_curvature, self._secants = None, None, []
        self.bases = list(bases)
        self._inverted: _Inverted | None = None
        self._softness = np.concatenate([basis.softness for basis in bases])
        self._ridges = [basis.ridge for basis in bases]
        self._unit = np.sqrt(FIRMNESS * np.concatenate([np.diag(ridge) for ridge in self._ridges]))
        self._edges = np.cumsum([basis.columns.shape[1] for basis in bases])[:-1]

    def restart(self, dual: Dual) -> None:
        """Takes a dual with the same quotes and nearly the same curvature."""
        self.dual, self.point = dual, dual.evaluate(self.multipliers)

    def solve(self, aims: Array, tolerance: float, most: int, report: Callable[[Iteration], None]) -> bool:
        """Steps until the residual is within `tolerance`, and says whether that happened within `most` steps."""
        gradient, value = self._measure(self.point, self.multipliers, aims)
        best, idle = np.inf, 0
        residuals: list[float] = []
        for count in range(most):
            residual = self._residual(gradient)
            # A small move in the quotes still gets one step, or the model would not follow it at all.
            if self._within(gradient, tolerance if count or self.last_curvature is None else tolerance / 4):
                return True
            if len(residuals) >= _PATIENCE and residual > residuals[-_PATIENCE] / 2:
                self.curvature = None
            fresh = self.curvature is None
            residuals = [residual] if fresh else [*residuals, residual]
            taken = self._step(gradient, value, aims)
            if taken is None:
                self.damping = COLD_DAMPING
                return self._within(gradient, tolerance)
            gain, (gradient, value) = taken[1] - value, taken
            report(Iteration(self._residual(gradient), value, self.damping, fresh))
            # Quotes that no drift can reach leave the dual creeping upward for ever.
            idle = 0 if residual < 0.8 * best or gain > 0.03 * abs(value) else idle + 1
            best = min(best, residual)
            if idle >= _IDLE * (3 if self.dual.windows else 1):
                return False
        return self._within(gradient, tolerance)

    def _within(self, gradient: Array, tolerance: float) -> bool:
        """A lone laggard, usually far in a wing, may be twice as far out."""
        worst, typical = self._residual(gradient), np.linalg.norm(gradient / self._unit) / max(gradient.size, 1) ** 0.5
        return bool(worst <= tolerance or (worst <= 2 * tolerance and typical <= tolerance / 4))

    def _residual(self, gradient: Array) -> float:
        return float(np.max(np.abs(gradient) / self._unit, initial=0.0))

    def _measure(self, point: Evaluation, multipliers: Array, aims: Array) -> tuple[Array, float]:
        excess = point.prices - aims - self._softness * multipliers
        gradient = np.concatenate([excess[part] @ basis.columns for part, basis in zip(self.dual.slices, self.bases)])
        return gradient, point.cost - float(multipliers @ (aims + self._softness * multipliers / 2))

    def _step(self, gradient: Array, value: float, aims: Array) -> tuple[Array, float] | None:
        """Makes one accepted step and returns the new gradient and value, or None if no damping gives one."""
        fresh = False
        while self.damping < _STALLED:
            if self.curvature is None:
                ridges = [ridge * (1 + self.damping / 10) for ridge in self._ridges]
                self.curvature, fresh = hessian(self.dual, self.point, [b.columns for b in self.bases], ridges), True
                self._secants = [secant for secant in self._secants if secant[0] @ secant[1] < _SMALL]
            self.last_curvature = self.curvature
            inverse = self._inverse()
            whole, whole_bend = self._direction(gradient, inverse)
            # Wing prices are exponential in the multipliers, so a step that blows up is often fine at half its length.
            for length in (1.0, 0.5, 0.2):
                step, bend = length * whole, length * whole_bend
                change = np.concatenate([b.columns @ part for b, part in zip(self.bases, np.split(step, self._edges))])
                point = self.dual.evaluate(self.multipliers + change)
                new_gradient, new_value = self._measure(point, self.multipliers + change, aims)
                stiffness = self._stiffness(step)
                predicted = float((gradient - (bend + stiffness) / 2) @ step)
                # The gradient is the dual's only to the scheme's order, so it judges small gains itself.
                by_gradient = float((gradient + new_gradient) @ step) / 2
                ratio = (by_gradient if predicted < 0.02 * abs(value) + 1e-4 else new_value - value) / predicted
                tame = self._residual(new_gradient) < (8 if ratio > 0.6 else 3) * self._residual(gradient) + 15
                if 0 < ratio < 10 and tame and plausible(point):
                    self.multipliers, self.point = self.multipliers + change, point
                    seen = gradient - new_gradient - stiffness
                    stale = predicted > _TINY and (seen - bend) @ inverse.solve(seen - bend) > _STALE**2 * predicted
                    self._learn(step, bend, seen, bool(stale))
                    self.damping *= 1 if length < 1 or ratio < 0.3 else 0.1 if ratio > 0.7 else 0.5
                    return new_gradient, new_value
            self._secants = []
            if fresh:
                self.damping = 20 * self.damping + 10
            else:
                self.curvature = None
        return None

    def _stiffness(self, steps: Array) -> Array:
        return np.concatenate([ridge @ part for ridge, part in zip(self._ridges, np.split(steps, self._edges))])

    def _inverse(self) -> Inverse:
        """Of the damped Hessian. It follows its updates, and lasts while the damping hardly changes."""
        assert self.curvature is not None
        kept, weight = self._inverted, 1 + self.damping
        if kept is None or kept.curvature is not self.curvature or abs(weight / kept.weight - 1) > _SAME_DAMPING:
            inverse = Inverse(self.curvature, [weight * ridge for ridge in self._ridges])
            kept = self._inverted = _Inverted(self.curvature, weight, inverse)
        return kept.inverse

    def _learn(self, step: Array, expected: Array, seen: Array, stale: bool) -> None:
        assert self.curvature is not None and self._inverted is not None
        if self.dual.windows:
            self._secants = [*self._secants[1 - _MEMORY :], (step, seen)]
        elif min(step @ seen, step @ expected) > 0 and not stale:
            pair, divisors = np.array([seen, expected]), [float(step @ seen), float(-step @ expected)]
            self.curvature = self.curvature.updated(pair, divisors)
            self._inverted = self._inverted._replace(curvature=self.curvature)
            for vector, divisor in zip(pair, divisors):
                self._inverted.inverse.add(vector, divisor)
        if stale:
            self.curvature = None

    def _direction(self, gradient: Array, inverse: Inverse) -> tuple[Array, Array]:
        """Newton's step, and the fall in prices that it should bring, for a Hessian that agrees with the last steps."""
        assert self.curvature is not None and self._inverted is not None
        plain = inverse.solve(gradient)
        if self._secants:
            steps, falls = (np.column_stack(columns[::-1]) for columns in zip(*self._secants))
            # Newer steps come first, and older ones add only what lies well outside their span.
            pushed = self.curvature @ steps + self._inverted.weight * self._stiffness(steps)
            mixing = _orthonormal(steps.T @ pushed)
            pushed, misses = pushed @ mixing, (falls - self.curvature @ steps) @ mixing
            solved = inverse.solve(misses)
            weights = np.linalg.lstsq(np.eye(mixing.shape[1]) + pushed.T @ solved, plain @ pushed, rcond=None)[0]
            step = plain - solved @ weights
            if 0.05 < (step @ gradient) / (plain @ gradient) < 100:
                return step, self.curvature @ step + misses @ weights
        return plain, self.curvature @ plain


def _orthonormal(gram: Array) -> Array:
    """Gram and Schmidt's combinations of vectors with these inner products, without the nearly dependent ones."""
    kept = np.zeros((len(gram), 0))
    for k, column in enumerate(np.eye(len(gram))):
        column = column - kept @ (kept.T @ gram[k])
        if (square := column @ gram @ column) > _NEW**2 * abs(gram[k, k]):
            kept = np.column_stack([kept, column / np.sqrt(square)])
    return kept


def plausible(point: Evaluation) -> bool:
    """Whether the solves held together. A drift too violent for the mesh shows as mass of both signs."""
    return bool(np.isfinite(point.cost)) and all(np.abs(mass).sum() < 2 for mass in point.masses)
