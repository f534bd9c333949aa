"""Pulls the default prior with jumps toward the dynamics that markets have. Vanillas alone hardly fix those.

The figures are those of the linearised factor over a week, so they need no solve. A weekend does not distort them, as
it would those of an instant.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Vanillas
from msb.kernels import Dynamics
from msb.pricing.smile_moves import usual_horizon

_MATURITIES = (0.25, 1.0)
_STICKINESS = 1.5
"""Equity indices have about this skew stickiness from a month to a year."""
_DECAY = 0.4
"""The vol of their variance swaps falls as about this power of the maturity."""
_PULLS = (0.08, 0.05)
"""The RMS relative miss in vol that is worth a factor e in the stickiness, and in the decay."""
_HALF_SKEW = 0.05
"""Of skew times the root of the maturity, where an index has 0.25. With less the stickiness means little, and at this
its pull has half its strength."""
_NEAR = 0.5
"""The skew is the slope between the strikes so many standard deviations to either side of the forward."""


class SoundDynamics:
    def __init__(self, smiles: Sequence[Vanillas], totals: Array) -> None:
        """`totals` are the variances at the money."""
        self._expiries = np.array([smile.expiry for smile in smiles])
        last = self._expiries[-1]
        self._horizon = usual_horizon(last)
        self._maturities = np.array(_MATURITIES) * min(last / _MATURITIES[-1], 1)
        scaled = np.interp(self._maturities, self._expiries, list(map(_scaled_skew, smiles, np.sqrt(totals))))
        self._skews, self._strengths = scaled / np.sqrt(self._maturities), scaled**2 / (scaled**2 + _HALF_SKEW**2)
        times = np.append(self._horizon, self._maturities)
        vols = np.sqrt(np.interp(times, np.append(0.0, self._expiries), np.append(0.0, totals)) / times)
        self._rises = vols[1:] / vols[0]
        within = np.linspace(0, self._horizon, 15)
        self._edges = np.append(within, self._horizon + self._maturities[-1] * np.linspace(0, 1, 121)[1:] ** 2)
        self._first = within.size - 1

    def misses(self, dynamics: Dynamics, shares: Array, vol_share: float) -> Array:
        """`shares` are the diffusion's, of the variance at the money in each interval."""
        middles, lengths, first = (self._edges[1:] + self._edges[:-1]) / 2, np.diff(self._edges), self._first
        _, kappa, nu = dynamics.linearised(middles)
        faded = np.cumsum(kappa * lengths)
        memory = np.exp(-np.abs(faded - kappa * lengths / 2 - faded[first - 1]))
        own = shares[np.searchsorted(self._expiries[:-1], middles)]
        # The factor's move over the horizon, for a unit of the spot's noise; and what the later variance keeps of it.
        move = dynamics.correlations[0] * (1 - dynamics.floor) * np.mean((nu * memory * np.sqrt(own))[:first])
        kept = np.cumsum((memory * (own + vol_share * (1 - own)) * lengths)[first:])
        kept = np.interp(self._maturities, self._edges[first + 1 :] - self._horizon, kept) / self._maturities
        ratios = move * kept * self._rises * self._skews / (self._skews**2 + 1e-12) / _STICKINESS
        decay = math.log(kept[1] / kept[0]) + _DECAY * math.log(_MATURITIES[1] / _MATURITIES[0])
        return np.append(_PULLS[0] * self._strengths * (ratios - 1), _PULLS[1] * decay)


def _scaled_skew(smile: Vanillas, deviation: float) -> float:
    """The skew times the root of the expiry, which changes slowly with that."""
    below, above = np.interp([-_NEAR * deviation, _NEAR * deviation], np.log(smile.moneyness), smile.mid)
    return float((above - below) / (2 * _NEAR * deviation) * math.sqrt(smile.expiry))
