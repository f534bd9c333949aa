"""The dual's Hessian, in a form whose storage, products and solves are linear in the number of expiries.

Later expiries reach earlier ones only through a hundred or so tangents. So the intervals fall into blocks, each with a
dense form in its own unknowns and in the amounts of those tangents that the next block hands it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import HessianBlock

_MOST_TERMS = 24
"""A warm start takes over at most so many BFGS terms, since each costs a solve whenever the matrix is factorised."""


@dataclass(frozen=True, eq=False)
class BlockHessian:
    """The blocks in the order of time, plus vector vector' / divisor for each of `terms`."""

    blocks: tuple[HessianBlock, ...]
    terms: tuple[tuple[Array, float], ...] = ()

    @classmethod
    def whole(cls, matrix: Array, intervals: int) -> BlockHessian:
        """A dense matrix, as one block."""
        return cls((HessianBlock(slice(0, intervals), len(matrix), matrix, matrix[:0]),))

    def updated(self, vectors: Array, divisors: Sequence[float]) -> BlockHessian:
        """With more terms. A lone block takes them in."""
        if len(self.blocks) > 1:
            return BlockHessian(self.blocks, (*self.terms, *zip(vectors, divisors)))
        return BlockHessian((self.blocks[0]._replace(form=self.blocks[0].form + (vectors.T / divisors) @ vectors),))

    def trimmed(self) -> BlockHessian:
        """Without its terms if they have grown many. Part of them might not be positive definite."""
        return self if len(self.terms) <= _MOST_TERMS else BlockHessian(self.blocks)

    def rebased(self, changes: Sequence[Array]) -> BlockHessian:
        """In other unknowns, which give the present ones of each interval through `changes`."""
        blocks, owns = [], [block_diagonal(*changes[block.intervals]) for block in self.blocks]
        for block, own in zip(self.blocks, owns):
            change = block_diagonal(own, np.eye(len(block.form) - block.size))
            blocks.append(
                HessianBlock(block.intervals, own.shape[1], change.T @ block.form @ change, block.handed @ change)
            )
        ends = np.cumsum([block.size for block in self.blocks])
        terms = [
            (np.concatenate([part @ own for part, own in zip(np.split(vector, ends), owns)]), divisor)
            for vector, divisor in self.terms
        ]
        return BlockHessian(tuple(blocks), tuple(terms))


class Inverse:
    """Solves with a Hessian plus one ridge for each interval, by eliminating the blocks from the first to the last."""

    def __init__(self, hessian: BlockHessian, ridges: Sequence[Array]) -> None:
        blocks = [(b.intervals.start, b.intervals.stop, b.size, b.form, b.handed) for b in hessian.blocks]
        self._native = _core.Inverse(blocks, ridges, execution(1))
        if hessian.terms:
            vectors, divisors = zip(*hessian.terms)
            self.add(np.array(vectors), divisors)

    def add(self, vectors: Array, divisors: Sequence[float]) -> None:
        """Adds vector vector' / divisor to the matrix, for each row of `vectors`."""
        self._native.add(vectors.T, divisors)

    def solve(self, right: Array) -> Array:
        """For a vector, or for each column of a matrix."""
        return self._native.solve(right[:, None] if right.ndim == 1 else right).reshape(right.shape)
