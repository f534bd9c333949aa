"""Chooses the regimes of one window of the VIX, so that they give evenly spaced values of ln VIX."""

from __future__ import annotations

import numpy as np

from msb._arrays import Array
from msb.calibration.windows import Window
from msb.kernels import Sde, Solver

REGIMES = 16
_BELOW, _ABOVE = np.array([1.5, 0.5, 0.15]), np.array([2.0, 4.0])
"""A few more lie far out, for the calmest paths, which answer least: this much lower, and this many times higher."""
_REACH = (0.7, 0.4)
"""How far the outer regimes move ln VIX up and down, if the drift's cap lets them."""
_TRIALS = 0.05 * np.sinh(np.linspace(-4.5, 5.5, 41))
"""Tilts, times the squared future."""


def tilts_for(sde: Sde, window: Window, cap: float) -> Array:
    """Increasing running costs, per unit of the window's annualised variance.

    The VIX answers them very unevenly: a negative one soon makes the vol run away. So they are tried on the prior.
    """
    spans, trials = sde.spans[window.first + 1 : window.last + 1], _TRIALS / (window.future / 100) ** 2
    times, y = np.unique(np.concatenate([span.times for span in spans])), spans[0].y.nodes
    solver = Solver(sde.dynamics, times, [-0.1, 0.0, 0.1], y, layers=trials.size, threads=1)
    drift = solver.backward(0.0, cap, variance_cost=trials / window.length).drift
    squares = solver.tangents(np.zeros(1), drift, variance_cost=1 / window.length).fields[:, 1, :, 0]
    (mean,), (deviation,) = sde.dynamics.moments(times[:1])
    falls = -np.mean(
        [[np.interp(mean + k * deviation, y, np.log(np.maximum(row, 1e-8)) / 2) for k in (0, 2)] for row in squares],
        axis=1,
    )
    falls = np.maximum.accumulate(falls) + 1e-3 * np.arange(trials.size)
    middle = np.interp(0.0, trials, falls)
    ends = (max(middle - _REACH[0], falls[0]), min(middle + _REACH[1], falls[-1]))
    inner = np.interp(np.linspace(*ends, spans[0].regimes - _BELOW.size - _ABOVE.size), falls, trials)
    return np.concatenate([inner[0] - _BELOW / (window.future / 100) ** 2, inner, inner[-1] * _ABOVE])
