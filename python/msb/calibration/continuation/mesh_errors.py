"""Defect correction: the running estimate of how far the mesh's prices are from those of the exported diffusion."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Array

_LEAST_SHARE, _MOST_SHARE = 0.3, 1.5
"""These bound Aitken's share. With it fixed at 1, one in eighteen priors with rho = -0.9 ended at 70% inside."""


class MeshErrors:
    """The penalty's target prices are shifted by `values`, so that the diffusion's prices end in the bands.

    Shifting the targets changes the drift, and with it the errors. They may then creep or cycle, so the estimate moves
    toward each measurement by Aitken's share of the way (Irons and Tuck, 1969).
    """

    def __init__(self, values: Array, uncertainty: float = math.inf) -> None:
        self.values = values
        self.uncertainty = uncertainty
        """How wrong the last estimate proved for nine quotes in ten, in half spreads."""
        self._share = 1.0
        self._last_change: Array | None = None

    def update(self, measured: Array, units: Array) -> None:
        """`units` weigh the quotes against one another."""
        change = (measured - self.values) / units
        if self._last_change is not None and (turn := change - self._last_change).any():
            share = -self._share * (self._last_change @ turn) / (turn @ turn)
            self._share = float(np.clip(share, _LEAST_SHARE, _MOST_SHARE))
        # The first measurement is no step of the iteration, so it says nothing of its rate.
        self._last_change = change if self.values.any() else None
        self.values = self.values + self._share * (measured - self.values)

    def new_problem(self) -> None:
        """Notes that the penalty has changed, which moves the errors for another reason."""
        self._share, self._last_change = min(self._share, 1.0), None
