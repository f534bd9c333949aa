"""A column with few distinct values, so that work on it is done once for each."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from msb._base.arrays import Array, Indices, Mask

T = TypeVar("T", bound=Hashable)
U = TypeVar("U", bound=Hashable)


@dataclass(frozen=True, eq=False)
class Categorical(Generic[T]):
    """Entry i is `levels[codes[i]]`. The levels are distinct, all used, and in the order in which they first come."""

    levels: list[T]
    codes: Indices

    @staticmethod
    def of(values: Iterable[U]) -> Categorical[U]:
        code_of: dict[U, int] = defaultdict(itertools.count().__next__)
        codes = np.fromiter(map(code_of.__getitem__, values), np.intp)
        return Categorical(list(code_of), codes)

    def __len__(self) -> int:
        return self.codes.size

    def __iter__(self) -> Iterator[T]:
        return map(self.levels.__getitem__, self.codes.tolist())

    def map(self, function: Callable[[T], U]) -> Categorical[U]:
        results = Categorical.of(map(function, self.levels))
        return Categorical(results.levels, results.codes[self.codes])

    def numbers(self, function: Callable[[T], float]) -> Array:
        """The function's value for each entry."""
        return np.array([function(level) for level in self.levels], dtype=float)[self.codes]

    def take(self, rows: Indices | Mask) -> Categorical[T]:
        return _of_integers(self.codes[rows]).map(self.levels.__getitem__)

    def paired(self, other: Categorical[U]) -> Categorical[tuple[T, U]]:
        """As `zip` would pair the entries."""
        size = len(other.levels)
        codes = _of_integers(self.codes * size + other.codes)
        return codes.map(lambda code: (self.levels[code // size], other.levels[code % size]))


def _of_integers(values: Indices) -> Categorical[int]:
    levels, firsts, codes = np.unique(values, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return Categorical(levels[order].tolist(), np.argsort(order)[codes])
