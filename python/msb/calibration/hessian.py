"""The dual's Hessian, at a cost linear in the number of expiries.

Going back in time, the tangents of later expiries grow smooth and come to resemble one another. So at each expiry
they are replaced by the few combinations that can still add much to the curvature found so far. The same change of
basis makes the columns orthonormal, which lets the solves run in single precision.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb._arrays import Array, Floats
from msb.calibration.basis import block_diagonal
from msb.calibration.dual import Dual, Evaluation, Stage

_LANES = 16
_MOST_CARRIED = 112
_MATTERS, _NEGLIGIBLE = 0.3, 1e-4
"""A direction's whole variance bounds what it can add. It is carried if that is more than the first share of its
curvature so far, or more than the second and a vector has a lane to spare."""


def hessian(
    dual: Dual, point: Evaluation, bases: Sequence[Array], ridges: Sequence[Array], exact: bool = False
) -> Array:
    """Minus the second derivative of `Evaluation.cost` along the columns of `bases`, one (quotes, n) per stage.

    `ridges`, each (n, n), are the curvature that the caller will add, against which directions are negligible.
    """
    edges = np.cumsum([0, *(basis.shape[1] for basis in bases)])
    total = np.zeros((edges[-1], edges[-1]))
    # Tangent k is fields @ mixing[:, k]. Seen from the fields, the curvature so far has the inverse doubt @ doubt.T.
    fields = np.zeros((*dual.stages[-1].solver.shape, 0), np.float32)
    mixing, doubt = np.zeros((0, 0)), np.zeros((0, 0))
    for k, stage in reversed(list(enumerate(dual.stages))):
        mass = np.abs(point.masses[k])
        new, new_mixing, new_doubt = _expiring(stage, mass.sum(axis=2), bases[k], ridges[k])
        if fields.shape[-1] > -new.shape[-1] % _LANES and not exact:
            fields, mixing, doubt = _compress(fields, mixing, doubt, mass, new.shape[-1])
        fields = np.concatenate([np.broadcast_to(new[:, :, None], (*mass.shape, new.shape[-1])), fields], axis=-1)
        mixing, doubt = block_diagonal(new_mixing, mixing), block_diagonal(new_doubt, doubt)
        rates = None
        if dual.accruing and (row := _accruing(dual, bases, k)).any():
            # One more column stands for the variance of this stage, which every later swap pays.
            fields = np.concatenate([fields, np.zeros((*mass.shape, 1), np.float32)], axis=-1)
            mixing, rates = np.vstack([mixing, row]), np.eye(fields.shape[-1])[-1]
            size = np.linalg.norm(row / np.sqrt(np.concatenate([np.diag(ridge) for ridge in ridges[k:]])))
            doubt = block_diagonal(doubt, np.full((1, 1), size))
        if fields.shape[-1]:
            fields, gram, _ = stage.solver.tangents(
                fields, point.drifts[k], stage.cap, variance_cost=rates, occupation=point.occupations[k]
            )
            root = _square_root(gram).T
            spread, seen = root @ mixing, root @ doubt
            total[edges[k] :, edges[k] :] += spread.T @ spread
            doubt = np.linalg.solve(_square_root(np.eye(len(doubt)) + seen.T @ seen), doubt.T).T
        if k and stage.link:
            fields = stage.link.values(fields)
    return total


def _square_root(matrix: Array) -> Array:
    try:
        return np.asarray(np.linalg.cholesky(matrix), dtype=float)
    except np.linalg.LinAlgError:  # negative mass on a coarse mesh, or round-off
        strengths, directions = np.linalg.eigh(matrix)
        return np.asarray(directions * np.sqrt(np.abs(strengths) + 1e-16 * strengths.max()))


def _accruing(dual: Dual, bases: Sequence[Array], index: int) -> Array:
    """What each unknown of this stage and the later ones pays for a unit of variance during it."""
    return np.concatenate([stage.accruals @ basis for stage, basis in zip(dual.stages[index:], bases[index:])])


def _expiring(stage: Stage, marginal: Array, basis: Array, ridge: Array) -> tuple[Floats, Array, Array]:
    """Orthonormal columns for the payoffs at a stage's expiry, less what the underlying itself pays."""
    shape = marginal.shape
    payoffs = np.broadcast_to(stage.payoffs @ basis, (*shape, basis.shape[1])).reshape(marginal.size, -1)
    weight = marginal.ravel() + 1e-14
    linear = np.column_stack([np.ones(weight.size), np.tile(np.expm1(stage.solver.x), shape[0])])
    moments = (linear.T * weight) @ linear + 1e-30 * np.eye(2)
    payoffs = payoffs - linear @ np.linalg.solve(moments, (linear.T * weight) @ payoffs)
    doubt = np.linalg.inv(_square_root(ridge)).T
    combinations, mixing, sizes = _principal((payoffs.T * weight) @ payoffs, doubt)
    columns = (payoffs @ combinations).reshape(*shape, sizes.size)
    return columns.astype(np.float32), mixing, np.diag(sizes)


def _compress(fields: Floats, mixing: Array, doubt: Array, mass: Array, others: int) -> tuple[Floats, Array, Array]:
    sample = (fields[:, ::2, ::2] * np.sqrt(4 * mass[:, ::2, ::2, None] + 1e-16, dtype=np.float32)).reshape(
        -1, len(doubt)
    )
    combinations, back, sizes = _principal((sample.T @ sample).astype(float), doubt)
    needed = min(int(np.sum(sizes**2 > _MATTERS)), _MOST_CARRIED)
    count = needed + -(needed + others) % _LANES
    combinations, back, sizes = combinations[:, :count], back[:count], sizes[:count]
    kept = fields.reshape(-1, len(doubt)) @ combinations.astype(np.float32)
    return kept.reshape(*mass.shape, sizes.size), back @ mixing, np.diag(sizes)


def _principal(covariance: Array, doubt: Array) -> tuple[Array, Array, Array]:
    """The combinations of unit variance that matter most, the map back from them, and the doubt about each."""
    strengths, directions = np.linalg.eigh(doubt.T @ covariance @ doubt)
    keep = np.flatnonzero(strengths > max(_NEGLIGIBLE, 1e-14 * strengths.max(initial=0)))[::-1]
    sizes = np.sqrt(strengths[keep])
    combinations = doubt @ directions[:, keep] / sizes
    return combinations, combinations.T @ covariance, sizes
