"""Meshes for the Hessian, which only steers: half the steps, and half the nodes in the factor.

The drift and the masses are those of the whole mesh, brought over. Solving for them afresh on a rough one would give
another diffusion wherever the quotes strain the prior.
"""

from __future__ import annotations

from collections.abc import Container, Sequence

import numpy as np

from msb._arrays import Floats
from msb.kernels import Interpolation, Solver
from msb.meshes import Link

_FEWEST_NODES, _FEWEST_STEPS = 16, 3


class RoughMesh:
    def __init__(self, whole: Solver, before: RoughMesh | None, draws: bool) -> None:
        self.draws: bool = draws
        steps, size = whole.times.size - 1, whole.y.size
        kept = np.unique(np.append(np.arange(steps, 0, -2 if steps > _FEWEST_STEPS else -1), 0))
        count = size if draws else min(max(size // 2, _FEWEST_NODES), size)
        y = np.interp(np.linspace(0, size - 1, count), np.arange(size), whole.y)
        self.solver: Solver = whole.with_nodes(kept, y)
        self.link = Link(before.solver, self.solver, before.draws) if before else None
        lengths = np.diff(whole.times) * (
            np.searchsorted(kept, np.arange(steps), "right") == np.arange(1, kept.size)[:, None]
        )
        self._means = (lengths / lengths.sum(axis=1, keepdims=True)).astype(np.float32)
        self._values = Interpolation(whole.y, y, order=2).values(np.eye(size, dtype=np.float32), 1)
        self._masses = Interpolation(y, whole.y, order=2).masses(np.eye(size, dtype=np.float32), 1)

    def values(self, field: Floats) -> Floats:
        """Of any array whose last axis is the factor."""
        return _along_factor(field, self._values)

    def masses(self, field: Floats) -> Floats:
        return _along_factor(field, self._masses)

    def averaged(self, table: Floats) -> Floats:
        """Over the steps that have been merged."""
        return np.asarray(self._means @ table.reshape(len(table), -1)).reshape(-1, *table.shape[1:])


def _along_factor(field: Floats, matrix: Floats) -> Floats:
    return np.asarray(field.reshape(-1, len(matrix)) @ matrix).reshape(*field.shape[:-1], -1)


def rough_meshes(solvers: Sequence[Solver], drawing: Container[int]) -> list[RoughMesh]:
    """Meshes that end on the draw of a regime keep their nodes, along which the VIX has its kinks."""
    meshes: list[RoughMesh] = []
    for k, solver in enumerate(solvers):
        meshes.append(RoughMesh(solver, meshes[-1] if meshes else None, k in drawing))
    return meshes
