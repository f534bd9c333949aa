"""The dual's Hessian, at a cost linear in the number of expiries.

Going back in time, the tangents of later expiries grow smooth and come to resemble one another. So now and then they
are replaced by the few combinations that can still add much to the curvature found so far. Every set of columns is
made orthonormal, which lets the solves run in single precision.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._arrays import Array, Floats
from msb.calibration.curvature import Assembly, Curvature
from msb.calibration.dual import Dual, Evaluation, Fixed
from msb.calibration.linear import block_diagonal, square_root
from msb.calibration.windows import TEMPERATURE

_LANES = 16
_MOST_CARRIED, _GROWTH = 112, 40
"""Columns left by a compression, and added before the next."""
_MATTERS, _NEGLIGIBLE = 0.3, 1e-4
"""A direction's whole variance bounds what it can add. It is carried if that is more than the first share of its
curvature so far, or more than the second and a vector has a lane to spare."""
_LIGHT, _HEDGED = 1e-10, 0.9
"""At the draw of a regime: a mass too small to count, and the most that may be hedged of any curvature."""


def hessian(
    dual: Dual, point: Evaluation, bases: Sequence[Array], ridges: Sequence[Array], exact: bool = False
) -> Curvature:
    """Minus the second derivative of `Evaluation.cost` along the columns of `bases`, one (quotes, n) per stage.

    `ridges`, each (n, n), are the curvature that the caller will add, against which directions are negligible.
    Unless `exact`, the meshes are rough and the columns are compressed, and the result is good to a factor near 1.5.
    """
    edges = np.cumsum([0, *(basis.shape[1] for basis in bases)])
    rates = np.hstack([dual.accruals[:, part] @ basis for part, basis in zip(dual.slices, bases)])
    unit = np.sqrt(np.concatenate([np.diag(ridge) for ridge in ridges]))
    # `curvature` is what the tangents' columns have met so far, the ridges included.
    fields, curvature, kept = np.zeros((1, 1, 1, 0), np.float32), np.zeros((0, 0)), 0
    assembly = Assembly(len(bases))
    for k, stage in reversed(list(enumerate(dual.stages))):
        solver, link, accrues = stage.solver, stage.link, rates[k].any()
        mass, drift, occupation = np.abs(point.masses[k]), point.drifts[k], point.occupations[k]
        payoffs: NDArray[Any] = (stage.payoffs @ bases[k])[:, :, None]
        if not exact:
            rough = dual.rough[k]
            solver, link, mass = rough.solver, rough.link, rough.masses(mass)
            drift, occupation = rough.values(rough.averaged(drift)), rough.masses(rough.averaged(occupation))
        if stage.fixing:
            squares, chances = point.fixed[k]
            payoffs = payoffs.astype(np.float32) + stage.fixing.payoffs.portfolios(squares, bases[k])
            mass = mass.sum(axis=0) * chances
        new, mixing, firmness = _expiring(payoffs, solver.x, mass, ridges[k])
        if accrues:
            # One more column stands for the variance of this stage.
            new = np.concatenate([new, np.zeros((*new.shape[:3], 1), np.float32)], axis=-1)
            firmness = block_diagonal(firmness, np.full((1, 1), 1 / np.sum((rates[k] / unit) ** 2)))
        if fields.shape[-1] > kept + _GROWTH and not exact:
            fields, back, curvature = _compress(fields, curvature, mass, new.shape[-1])
            assembly.compress(back)
            kept = fields.shape[-1]
        columns = np.empty((*mass.shape, new.shape[-1] + fields.shape[-1]), np.float32)
        columns[..., : new.shape[-1]], columns[..., new.shape[-1] :] = new, fields
        cost = np.eye(columns.shape[-1])[new.shape[-1] - 1] if accrues else None
        gram, drawn = np.zeros((0, 0)), np.zeros(1)
        if stage.fixing:
            columns, drawn = _drawn(columns, curvature, point.fixed[k], mass, stage.fixing.tilts)
        if columns.shape[-1]:
            columns, gram, _ = solver.tangents(columns, drift, stage.cap, variance_cost=cost, occupation=occupation)
            gram += drawn
            fields = link.values(columns) if k and link else columns
        curvature = block_diagonal(firmness, curvature) + gram
        assembly.add_stage(mixing, rates[k, edges[k] : edges[k + 1]] if accrues else None, gram)
    return assembly.finish()


def _expiring(payoffs: Array, x: Array, mass: Floats, ridge: Array) -> tuple[Floats, Array, Array]:
    """Orthonormal columns for the payoffs at an expiry, less what the underlying itself pays.

    Also returns the map from unknowns to columns, and the ridge as the columns see it.
    """
    weight = mass.astype(float) if payoffs.shape[2] > 1 else mass.sum(axis=2, keepdims=True, dtype=float)
    shape, count = weight.shape, payoffs.shape[-1]
    flat, weight = np.broadcast_to(payoffs, (*shape, count)).reshape(weight.size, count), weight.ravel() + 1e-14
    linear = np.column_stack([np.ones(weight.size), np.broadcast_to(np.expm1(x)[:, None], shape).ravel()])
    weighted = linear.T * weight
    flat = flat - linear @ np.linalg.solve(weighted @ linear + 1e-30 * np.eye(2), weighted @ flat)
    mixing = square_root((flat.T * weight) @ flat + _NEGLIGIBLE * ridge).T
    inverse = np.linalg.inv(mixing)
    return (flat @ inverse).reshape(*shape, count).astype(np.float32), mixing, inverse.T @ ridge @ inverse


def _drawn(columns: Floats, curvature: Array, fixed: Fixed, mass: Floats, tilts: Array) -> tuple[Floats, Array]:
    """Takes columns back through the draw of a regime, and gives the curvature that the draw adds.

    That is their covariance over the temperature, less what the window's variance hedges of the older columns:
    paths change regime so as to keep their VIX.
    """
    new = columns.shape[-1] - len(curvature)
    mean = np.einsum("lij,lijk->ijk", fixed.chances, columns)
    live = np.nonzero(mass > _LIGHT)
    spread = (columns[live] - mean[live[1:]]) * np.sqrt(mass[live] / np.float32(TEMPERATURE))[:, None]
    gram = (spread.T @ spread).astype(float)
    between = (mass[1:] + mass[:-1]) / 2
    live = np.nonzero(between > _LIGHT)
    stiffness = np.abs(np.diff(fixed.squares, axis=0)[live]) * np.diff(tilts)[live[0]] + 1e-4
    slopes = (columns[1:][live] - columns[:-1][live])[:, new:] * np.sqrt(between[live] / stiffness, dtype=np.float32)[
        :, None
    ]
    # No more can be hedged than there is; on rough meshes it may seem so.
    root = square_root(curvature)
    doubt = np.linalg.inv(root).T
    shares, directions = np.linalg.eigh(doubt.T @ (slopes.T @ slopes) @ doubt)
    gram[new:, new:] -= (root @ directions * np.minimum(shares, _HEDGED)) @ (root @ directions).T
    return mean[None], gram


def _compress(fields: Floats, curvature: Array, mass: Floats, others: int) -> tuple[Floats, Array, Array]:
    """The combinations of unit variance that matter most, the map back from them, and their curvature."""
    flat = fields.reshape(mass.size, -1)
    sample = flat[::3] * np.sqrt(3 * mass.reshape(-1, 1)[::3] + np.float32(1e-16))
    root = square_root(curvature)
    doubt = np.linalg.inv(root).T
    strengths, directions = np.linalg.eigh(doubt.T @ (sample.T @ sample) @ doubt)
    needed = min(int(np.sum(strengths > _MATTERS)), _MOST_CARRIED)
    count = min(needed + -(needed + others) % _LANES, int(np.sum(strengths > _NEGLIGIBLE)))
    sizes, directions = np.sqrt(strengths[::-1][:count]), directions[:, ::-1][:, :count]
    kept = flat @ (doubt @ directions / sizes).astype(np.float32)
    return kept.reshape(*mass.shape, count), (root @ directions * sizes).T, np.diag(sizes**-2)
