"""How many steps a calibration may take, and how early its rough solves may end. Both differ with the VIX."""

from __future__ import annotations

import math

from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.meshes.layers import REGIMES
from msb.calibration.options import Options

_LAYERS_PER_STEP = 60
"""A step counts as one for every so many layers in all the intervals, which is about those of four VIX expiries. A
whole SPX chain then gets 99 steps, which leaves a margin over the 47 to 83 that it has needed."""
_GAIN_LEFT, _GAIN_LEFT_AT_ONE = 0.05, 0.01
"""The first share is for weights below 1, and the second for the solve before the first check. Without the second, one
fit of a whole chain took 74 steps instead of 54."""


def steps_allowed(inputs: CalibrationSet, options: Options) -> int:
    """With the VIX a step counts by its work, as several where the intervals hold many layers."""
    if not inputs.windows:
        return options.max_iterations
    in_windows = {k for window in inputs.windows for k in range(window.first, window.last)}
    layers = len(inputs.groups) + (REGIMES - 1) * len(in_windows)
    return math.ceil(options.max_iterations * min(_LAYERS_PER_STEP / layers, 1))


def gain_left(inputs: CalibrationSet, weight: float, mesh_error_known: bool) -> float:
    """The share of the entropy that a solve may leave ungained, however far its next step would move the prices.

    A little mass in the VIX's far tail moves all later prices, so they settle long after the multipliers are good
    enough to start the next solve.
    """
    if not inputs.windows or weight > 1 or mesh_error_known:
        return 0.0
    return _GAIN_LEFT if weight < 1 else _GAIN_LEFT_AT_ONE
