"""Option payoffs on a grid."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array


def vanilla_payoffs(x: ArrayLike, moneyness: ArrayLike) -> Array:
    """(x, strikes): out-of-the-money payoffs per unit forward on nodes of ln(S / F), a call where moneyness >= 1.

    Each is averaged over its node's cell, so that prices converge smoothly wherever the strike falls.
    """
    strikes = np.atleast_1d(np.asarray(moneyness, dtype=float))
    return ramps(np.exp(np.asarray(x, dtype=float)), strikes, np.where(strikes >= 1, 1.0, -1.0))


def ramps(nodes: Array, strikes: Array, signs: Array | float) -> Array:
    """(nodes, strikes): max(sign * (node - strike), 0), averaged over each cell."""
    return _core.ramps(nodes, strikes, signs * np.ones(strikes.size))
