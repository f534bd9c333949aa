"""Where the factor reflects, whoever made the prior."""

from __future__ import annotations

import math

import numpy as np

from msb.calibration.constraints.calibration_set import VIX_WINDOW, CalibrationSet
from msb.calibration.constraints.vix import VixOptions
from msb.calibration.meshes.layers import guiding_smiles
from msb.calibration.prior_fit.vix import PriorVix
from msb.kernels import Dynamics
from msb.priors import Bergomi, Prior

_ABOVE_STRIKES, _HIGHEST_FOR_VIX = 1.6, 6.0
"""At the upper bound the VIX is this many times its highest strike, unless the vol would pass e^6 levels."""


def bounded_dynamics(prior: Prior, inputs: CalibrationSet, bounds: tuple[float, float] | None = None) -> Dynamics:
    """The prior up to the last expiry. Unless `bounds` are given, its own leave room for the quotes' extreme vols."""
    horizon = inputs.groups[-1].expiry
    vols = np.concatenate([s.mid[s.liquid] if s.liquid.any() else s.mid for s in guiding_smiles(inputs)])
    vols = np.append(vols, [quotes.strikes[-1] / 100 for quotes in inputs.members(VixOptions)])
    dynamics = prior.dynamics(horizon, bounds, vols=(float(vols.min()), float(vols.max())))
    if bounds or not isinstance(prior, Bergomi) or not inputs.members(VixOptions):
        return dynamics
    # Under fast mean reversion the VIX stays far below the vol, which then needs more room.
    low, high = dynamics.bounds
    factors = np.linspace(0, _HIGHEST_FOR_VIX - math.log1p(-prior.floor), 50)
    for quotes in inputs.members(VixOptions):
        vix = PriorVix(dynamics, quotes.expiry, quotes.expiry + VIX_WINDOW).at(factors)
        high = max(high, float(np.interp(_ABOVE_STRIKES * quotes.strikes[-1], vix, factors)))
    return prior.dynamics(horizon, (low, high))
