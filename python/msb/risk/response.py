"""The model refitted to a slightly moved market, on its own meshes and bases, so that it moves smoothly with the bump.

A calibration stops within a share of the spreads, which is more than such a bump moves any price. The vanillas are
refitted as softly as they were fitted, after the prior's level has followed them. All other quotes keep their
multipliers, and so follow the vanillas.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from msb._base.arrays import Array
from msb.black import otm_price
from msb.calibration.constraints.base import Vanillas, numbered
from msb.calibration.problem import Problem
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.linear import block_diagonal
from msb.errors import warn
from msb.kernels import Evaluation, Sde
from msb.risk.extension import with_extension_of
from msb.risk.levels import Levels, event_variance
from msb.risk.linearised import Softness, evaluated, falls_by_differences
from msb.risk.moves import Move, Warp, warped, with_curves
from msb.risk.own_move import after_own_move

_TOLERANCE, _DOUBTFUL, _MOST_STEPS = 1e-3, 0.03, 16
"""Shares of the first residual: at which the refit stops, and above which it warns."""
_ROUND_OFF = 1e-4
"""A residual that single precision alone may leave, in the root of nats."""
_ROUGH, _PRICE_ROUND_OFF = 0.1, 1e-5
"""The share of a move that one correction can make up for; and the noise in prices per unit forward."""
_HELD = 1e8
"""The ridge of an unknown that is held, in squared prices per nat."""
_LEAST_LEFT = 0.05
"""The share of a smile's variance that time and events leave at least, however the quotes divide it."""


def decayed(calibration: Calibration, expiry: float, totals: Array, wait: float) -> Array:
    """Total variances after the wait. The diffusion's vol stays, and an event keeps its variance until its day."""
    jumped, ahead = event_variance(calibration, expiry), event_variance(calibration, expiry, wait)
    diffusion = np.maximum(totals - jumped, _LEAST_LEFT * totals)
    left = (totals - diffusion) * (ahead / jumped if jumped else 0.0)
    return np.asarray(diffusion * (1 - wait / expiry) + left)


def _placed(smile: Vanillas, moved: Sde, left: float) -> tuple[Array, float]:
    """Under the moved curves: the moneyness of the quotes' places on the mesh, and the unit of their prices."""
    escrowed = moved.escrow(left) / moved.forward(left)
    return escrowed + smile.pure.moneyness * (1 - escrowed), smile.pure.forward / smile.forward / (1 - escrowed)


class Response:
    def __init__(self, calibration: Calibration, threads: int | None) -> None:
        self._fit, self._threads = calibration, threads
        self._solution, self._bases = calibration.solution, Bases(calibration.solution.bases)
        self._members = numbered(calibration.inputs.groups)

    def moved(self, move: Move, sticky: str, until: float = math.inf, held_from: float = 0.0) -> Sde:
        """`until` is that of the `Warp`, for a move in time. Smiles before `held_from` stay fixed in moneyness."""
        sde = self._fit.sde
        if sticky == "model" and move.spot != 1:
            return after_own_move(self._fit.diffusion, move.spot)
        warp = Warp(move.wait, until)
        bare = with_curves(warped(sde, warp), move)
        changes = self._changes(bare, move, sticky, warp, held_from)
        if not changes.any():
            return bare
        problem = self._problem(bare, changes, warp)
        first = self._refitted(problem, changes)
        # The meshes of a fit overstate its answer by about 2%, so the targets are corrected by what finer ones show.
        seen = self._seen(problem.diffusion(first), warp)
        excess = np.nan_to_num(seen - (first.prices - self.point.prices)) * (changes != 0)
        if np.linalg.norm(excess) > _ROUGH * np.linalg.norm(changes) + _PRICE_ROUND_OFF:
            warn(
                "this model's meshes answer a small move of the smiles more than 10% otherwise than finer ones, which "
                "the greeks' errors do not count. Calibrate at a higher resolution, or compare with model.scenario."
            )
        refitted = problem.diffusion(self._refitted(problem, changes - excess))
        return with_extension_of(refitted, problem.sde, len(self._fit.inputs.groups))

    def prices_after(self, move: Move, sticky: str) -> Array:
        """Of all the quotes on the model's own meshes and curves, once the vanillas have moved. No time passes."""
        sde, still = self._fit.sde, Warp(0.0, math.inf)
        changes = self._changes(with_curves(sde, move), move, sticky, still)
        return (self._refitted(self._problem(sde, changes, still), changes) if changes.any() else self.point).prices

    def _problem(self, bare: Sde, changes: Array, warp: Warp) -> Problem:
        """With the prior at the level that these changes in the prices call for."""
        levels, added = self._levels, []
        for smile, rows in zip(levels.smiles, levels.rows):
            prices = smile.price(np.nan_to_num(self._vols[smile]))
            added.append(np.nan_to_num(smile.quoted(prices + changes[rows]) - smile.quoted(prices)))
        moved = levels.after(added, warp(levels.ends)).applied_to(bare)
        return Problem(moved, self._fit.inputs, self._solution.drift_cap, self._threads)

    def _seen(self, moved: Sde, warp: Warp) -> Array:
        """How far the vanillas' prices have moved, by the meshes that price."""
        seen = np.zeros(self._solution.multipliers.size)
        after = self._fit.diffusion.moved(moved)
        for smile, rows in self._members:
            if isinstance(smile, Vanillas) and smile.fitted.any():
                left = float(warp(smile.expiry))
                moneyness, scale = _placed(smile, moved, left)
                price = scale * otm_price(moneyness, after.implied_vols(left, moneyness) * math.sqrt(left))
                seen[rows] = price - smile.price(self._vols[smile])
        return seen

    def _changes(self, moved: Sde, move: Move, sticky: str, warp: Warp, held_from: float = 0.0) -> Array:
        """In the price of each quote, which keeps its place on the mesh. `moved` has the new curves."""
        changes = np.zeros(self._solution.multipliers.size)
        if move == Move():
            return changes
        # More cash dividends would leave less of the spot to move, and so lower the vols if the drift stayed.
        more_cash = move.dividends != 1 and np.any(moved.escrows)
        if not (move.vol or more_cash) and (sticky == "model" or (sticky == "moneyness" and not move.wait)):
            return changes
        for member, rows in self._members:
            if isinstance(member, Vanillas) and member.fitted.any() and member.expiry >= held_from:
                own = move._replace(wait=member.expiry - float(warp(member.expiry)))
                changes[rows] = np.nan_to_num(self._change(member, moved, own, sticky)) * member.fitted
        return changes

    def _change(self, smile: Vanillas, moved: Sde, move: Move, sticky: str) -> Array:
        diffusion, expiry = self._fit.diffusion, smile.expiry
        left = expiry - move.wait
        vols = self._vols[smile]
        moneyness, scale, new_vols = smile.moneyness, 1.0, vols
        if sticky == "strike":
            moneyness, scale = _placed(smile, moved, left)
            new_vols = diffusion.implied_vols(expiry, moneyness * moved.forward(left) / smile.forward)
        elif move.dividends != 1:
            moneyness, scale = _placed(smile, moved, left)
            new_vols = diffusion.implied_vols(expiry, moneyness)
        new_vols = np.maximum(new_vols + move.added(expiry, smile.moneyness), 0)
        totals = decayed(self._fit, expiry, new_vols**2 * expiry, move.wait)
        return np.asarray(scale * otm_price(moneyness, np.sqrt(totals)) - smile.price(vols))

    def _refitted(self, problem: Problem, changes: Array) -> Evaluation:
        """By Anderson's acceleration of Newton's method, with the Hessian of the model as it is."""
        bases, solution, softness = self._bases, self._solution, self._softness
        pull = np.concatenate([changes[rows] @ block for rows, block in zip(bases.rows, softness.to_quotes)])
        wanted = bases.portfolios(self.point.prices) + pull
        tried: list[Array] = [np.zeros(wanted.size)]
        residuals, steps, points = [], [], []
        for _ in range(_MOST_STEPS):
            points.append(evaluated(problem.dual, solution.multipliers + bases.multipliers(tried[-1]), solution.method))
            miss = bases.portfolios(points[-1].prices) - wanted - bases.times(softness.ridges, tried[-1])
            residuals.append(miss * self._free)
            steps.append(self._solve(residuals[-1]) * self._free)
            products = np.array(residuals) @ np.transpose(steps)
            sizes = np.sqrt(np.abs(np.diag(products)))
            if not sizes[-1] > _TOLERANCE * sizes[0] + _ROUND_OFF:
                break
            unit = np.outer(sizes, sizes)
            shares = np.linalg.lstsq((products + products.T) / 2 / unit, 1 / sizes, rcond=1e-8)[0] / sizes
            tried.append(shares / shares.sum() @ (np.array(tried) + steps))
        best = int(np.nanargmin(sizes))
        whole = max(sizes[0], math.sqrt(abs(pull @ self._solve(pull))))  # of which the level has met a part
        if sizes[best] > _DOUBTFUL * whole + _ROUND_OFF:
            warn(
                f"the refit to the moved smiles left {sizes[best] / whole:.0%} of their move unmet, which the "
                "greeks' errors do not count. Give a smaller bump=, or compare with model.scenario."
            )
        return points[best]

    @cached_property
    def point(self) -> Evaluation:
        """Of the model as it is."""
        return evaluated(self._fit.problem.dual, self._solution.multipliers, self._solution.method)

    @cached_property
    def _levels(self) -> Levels:
        return Levels(self._fit)

    @cached_property
    def _vols(self) -> dict[Vanillas, Array]:
        """The model's own, at the quotes of each smile."""
        smiles = self._fit.inputs.members(Vanillas)
        return {smile: self._fit.diffusion.implied_vols(smile.expiry, smile.moneyness) for smile in smiles}

    @cached_property
    def _softness(self) -> Softness:
        return Softness.of(self._solution)

    @cached_property
    def _free(self) -> Array:
        """1 for each unknown of the vanillas, and 0 for the others."""
        on_vanillas = np.concatenate([np.full(m.size, isinstance(m, Vanillas)) for m, _ in self._members])
        return np.asarray(self._bases.portfolios(on_vanillas.astype(float)) > 0, dtype=float)

    @cached_property
    def _solve(self) -> Callable[[Array], Array]:
        bases, held = self._bases, _HELD * (1 - self._free)
        ridges = [ridge + np.diag(held[part]) for ridge, part in zip(self._softness.ridges, bases.parts)]
        if self._solution.method == "sequential":
            inverse = np.linalg.inv(falls_by_differences(self._fit)[0] + block_diagonal(*ridges))
            return lambda residual: np.asarray(inverse @ residual)
        blocks = self._fit.problem.dual.hessian_blocks(self.point, bases.columns, self._softness.ridges)
        return Inverse(BlockHessian(blocks), ridges).solve
