"""The quotes of many smiles in one row, for the work that is the same at every expiry."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.black import otm_price
from msb.calibration.constraints.base import BlackQuotes


class JoinedSmiles:
    """Arrays hold one entry for each quote."""

    def __init__(self, smiles: Sequence[BlackQuotes]) -> None:
        self.sizes = np.array([smile.size for smile in smiles])
        self.firsts = np.cumsum(self.sizes) - self.sizes
        """With `sizes`, where each smile lies."""
        self.moneyness = np.concatenate([smile.moneyness for smile in smiles])
        self.mid = np.concatenate([smile.mid for smile in smiles])
        self.roots = self.repeated(np.sqrt([smile.expiry for smile in smiles]))
        """Of the expiries."""
        self.total_vols = self.mid * self.roots

    def repeated(self, values: Array) -> Array:
        """From a value for each smile to one for each quote."""
        return np.repeat(values, self.sizes)

    def price(self, vols: Array) -> Array:
        return otm_price(self.moneyness, vols * self.roots)

    def quoted(self, prices: Array, threads: int | None = 1) -> Array:
        """As `BlackQuotes.quoted`."""
        return _core.implied_total_vols(self.moneyness, prices, self.total_vols, execution(threads)) / self.roots
