"""The events of a calibration, and the tables by which its diffusion's paths follow them.

At a VIX expiry each path draws a regime. Their running costs are scaled by what they do to the prior's VIX.
A jump needs only its prior law, which the interval after it holds.
"""

from __future__ import annotations

import dataclasses

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.vix import OnVix, Window, vix_members
from msb.kernels import Evaluation, Jump, Sde, Solver, VixTable
from msb.kernels.density import with_own_vix

_REACH = (0.7, 0.4)
"""Moves of ln VIX up and down. The running costs that make them are the units of the next two."""
_RAISING = (12.0, 0.5)
"""The ends of the negative costs. Index expiries beside a VIX's need the calmest paths raised, which answer least."""
_LOWERING = np.array([0.0, 0.08, 0.3, 1.2])
"""The others. The VIX answers them smoothly, so few are needed; without the 0, entropy was up to a third higher."""
_FORMER_REGIMES, _FORMER_BELOW, _FORMER_ABOVE = 16, np.array([1.5, 0.5, 0.15]), np.array([2.0, 4.0])
"""A file holds its regimes' drifts but not their costs, so risk must space those of an earlier version as it did."""
_TRIALS = 0.05 * np.sinh(np.linspace(-4.5, 5.5, 41))
"""Running costs that are tried, times the squared future."""
_TYPICAL = np.linspace(0.5, 2.0, 41)
"""The values of ln(VIX / future) over which slopes are taken. They are high, where a cost must be most nearly right."""


def events_for(sde: Sde, inputs: CalibrationSet, drift_cap: float) -> dict[int, _core.Event]:
    """By the interval at whose end each happens. `sde` need not have a drift yet."""
    return {window.first: _draw(sde, window, inputs.groups[window.first], drift_cap) for window in inputs.windows}


def with_event_tables(sde: Sde, inputs: CalibrationSet, point: Evaluation, threads: int | None) -> Sde:
    """`sde` has the drift of `point`."""
    tables = []
    for window in inputs.windows:
        span, chances = sde.spans[window.first], point.chances[window.first]
        assert chances is not None
        times = (float(span.times[-1]), float(sde.spans[window.last].times[-1]))
        if span.layers > span.regimes or span.has_barriers:
            chances = chances.reshape(-1, span.layers // span.regimes, *chances.shape[1:])
        tables.append(VixTable(*times, span.x, span.y, chances, np.zeros_like(chances)))
    tilted = [(before, chances) for before, chances in zip(sde.spans, point.jumps[1:]) if chances is not None]
    jumps = []
    for jump, (span, chances) in zip(inputs.jumps, tilted, strict=True):
        layers = span.layers if span.layers > span.z.size or span.has_barriers else 0
        # A view of the chances would keep all of `point`.
        jumps.append(Jump(float(span.times[-1]), jump.law, span.x, span.y, chances.copy(), span.z, layers))
    return with_own_vix(dataclasses.replace(sde, vix_tables=tables, jumps=jumps), threads)


def _draw(sde: Sde, window: Window, group: Constraints, drift_cap: float) -> _core.Event:
    def paid(levels: Array) -> Array:
        nothing = np.zeros((levels.size, group.size))
        return np.hstack([m.paid(levels) if isinstance(m, OnVix) else nothing[:, : m.size] for m in group.members])

    kinks = np.unique(np.concatenate([member.kinks for member in vix_members(group)]))
    typical = window.future * np.exp(_TYPICAL)
    slopes = np.polyfit((typical / 100) ** 2, paid(typical), 1, w=typical**-2)[0]
    costs = _variance_multipliers(sde, window, drift_cap / window.length**0.5)
    return _core.vix_draw(window.last - window.first, costs, slopes, kinks, paid(kinks))


def _variance_multipliers(sde: Sde, window: Window, cap: float) -> Array:
    """For each regime, in increasing order: its running cost per unit of the window's annualised variance.

    The VIX answers them very unevenly: a negative one soon makes the vol run away. So they are tried on the prior.
    """
    spans, trials = sde.spans[window.first + 1 : window.last + 1], _TRIALS / (window.future / 100) ** 2
    times, y = np.unique(np.concatenate([span.times for span in spans])), spans[0].y.nodes
    z = spans[0].z.nodes if sde.factors == 2 else np.empty(0)
    diffusion = dataclasses.replace(sde.dynamics, poisson=None)
    solver = Solver(diffusion, times, [-0.1, 0.0, 0.1], y, layers=trials.size, state="product", z=z, threads=1)
    drift = solver.backward(0.0, cap, variance_cost=solver.on_layers(trials / window.length, "regime")).drift
    squares = solver.tangents(np.zeros(1), drift, variance_cost=1 / window.length).fields[:, 1, :, 0]
    squares = squares.reshape(trials.size, -1, y.size)[:, np.abs(z).argmin() if z.size else 0]
    (mean,), (deviation,) = sde.dynamics.moments(times[:1])
    falls = -np.mean(
        [[np.interp(mean + k * deviation, y, np.log(np.maximum(row, 1e-8)) / 2) for k in (0, 2)] for row in squares],
        axis=1,
    )
    falls = np.maximum.accumulate(falls) + 1e-3 * np.arange(trials.size)
    middle = np.interp(0.0, trials, falls)
    if spans[0].regimes == _FORMER_REGIMES:
        return _former_multipliers(trials, falls, middle, window.future)
    up, down = np.interp([middle - _REACH[0], middle + _REACH[1]], falls, trials)
    raising = np.geomspace(_RAISING[0] * up, _RAISING[1] * up, spans[0].regimes - _LOWERING.size)
    return np.concatenate([raising, _LOWERING * down])


def _former_multipliers(trials: Array, falls: Array, middle: float, future: float) -> Array:
    """Evenly spaced in ln VIX, with a few far out: lower by `_FORMER_BELOW`, and `_FORMER_ABOVE` times higher."""
    ends = (max(middle - _REACH[0], falls[0]), min(middle + _REACH[1], falls[-1]))
    inner = np.interp(np.linspace(*ends, _FORMER_REGIMES - _FORMER_BELOW.size - _FORMER_ABOVE.size), falls, trials)
    return np.concatenate([inner[0] - _FORMER_BELOW / (future / 100) ** 2, inner, inner[-1] * _FORMER_ABOVE])
