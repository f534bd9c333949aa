"""Meshes for all the quotes: the spot's, with the layers that its path-dependent quotes need."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints, Vanillas
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import OnExtremes, PathConstraints, VarianceCalls, VarianceSwaps
from msb.calibration.constraints.vix import VixFutures
from msb.calibration.constraints.waypoints import PriorJump
from msb.calibration.meshes.axes import resized, spans_for
from msb.calibration.meshes.barriers import with_barriers
from msb.calibration.options import Options
from msb.kernels import Axis, Dynamics, Span
from msb.kernels.spans import prior_sde, with_parts, with_steps_cut

REGIMES = 10
"""Of each expiry of the VIX. Each is a layer."""
_VARIANCE_STEP, _SHARED_VARIANCE_STEP = 0.12, 0.2
"""Between layers of accumulated variance, along their sinh axis: alone, and where other layers multiply them. Such
meshes begin as coarse as any in time and in the factor too, which took a sixth of the time with two factors."""
_MANY_CORRIDORS, _LEAN_FACTOR_NODES = 16, 16
"""With this many layers the solves are nearly all the work, so the factor gets only the nodes that its spread calls
for, from one vector up. On three Heston markets that saved up to half the time, for under 0.01 points on a touch."""
_LEAST_DIFFUSION = 0.1
"""The share of a smile's variance that a mesh allows the diffusion, however wide the jumps are given."""
_SCOUTS = 2048
"""Paths of the prior that show how widely its variance spreads, to about 2%."""
_SMALL_FINENESS = (1.5, 1.0, 1.5)
"""In time, x and y, for a lone smile. It halves the true error of the paper's examples, to 1 bp at worst."""


def layered_spans(
    dynamics: Dynamics,
    inputs: CalibrationSet,
    options: Options,
    earlier: Sequence[Span] = (),
    fineness: Array | None = None,
) -> list[Span]:
    """One span for each expiry, still without a drift. A state lasts until the last quote that needs it."""
    smiles = guiding_smiles(inputs)
    if inputs.is_small:
        fineness = (np.ones((len(smiles), 3)) if fineness is None else fineness) * _SMALL_FINENESS
    spans = spans_for(dynamics, smiles, options, earlier if len(earlier) == len(smiles) else (), fineness)
    if inputs.members(OnExtremes):  # type: ignore[type-abstract]
        spans = with_barriers(spans, inputs, [_deviation(smile) for smile in smiles], options)
        if any(len(span.corridors) >= _MANY_CORRIDORS for span in spans):
            lean = spans_for(dynamics, smiles, options, (), fineness, _LEAN_FACTOR_NODES)
            spans = [
                dataclasses.replace(s, y=few.y) if np.any(s.levels < 0) or s.state == "range" else s
                for s, few in zip(spans, lean)
            ]
    elif (
        not (inputs.smiles or inputs.windows or inputs.jumps or dynamics.second or dynamics.poisson)
        and dynamics.x_axis.size == 1
    ):
        spans = [dataclasses.replace(span, x=Axis()) for span in spans]
    calls = inputs.members(VarianceCalls)
    shared = bool(calls) and (any(span.layers > 1 for span in spans) or bool(inputs.windows))
    if not shared and (variance := [*inputs.members(VarianceSwaps), *calls]):
        last = max(group.expiry for group in variance)
        spans = [_sharpened(span, options) if span.times[-1] <= last else span for span in spans]
    for window in inputs.windows:
        for k in range(window.first + 1, window.last + 1):
            spans[k] = with_parts(spans[k], regimes=REGIMES)
    if calls:
        step = (_SHARED_VARIANCE_STEP if shared else _VARIANCE_STEP) / options.resolution
        spans = _with_variance(spans, dynamics, inputs, smiles, step)
    # A jump past a barrier must be seen when it comes, so there every step has its stage.
    return [dataclasses.replace(span, tilt=None) if span.tilt and span.has_barriers else span for span in spans]


def guiding_smiles(inputs: CalibrationSet) -> list[Vanillas]:
    """For each expiry, a smile that shows how wide the spot's law is: its own, a neighbour's, or a flat one."""
    return [_guiding_smile(inputs, group) for group in inputs.groups]


def _guiding_smile(inputs: CalibrationSet, group: Constraints) -> Vanillas:
    own = [member for member in group.members if isinstance(member, Vanillas)]
    if own:
        return own[-1].pure
    if jumps := [jump for jump in inputs.jumps if jump.time == group.expiry]:
        return smile_before(jumps[0], inputs.pure_smiles)
    jumped = _jumped(inputs, group.expiry)
    if inputs.smiles:
        nearest = min(inputs.pure_smiles, key=lambda smile: abs(math.log(smile.expiry / group.expiry)))
        total, ratio = _deviation(nearest) ** 2, group.expiry / nearest.expiry
        growth = max(1 - _jumped(inputs, nearest.expiry) / total, _LEAST_DIFFUSION) * ratio + jumped / total
        logs, vols = np.log(nearest.moneyness) * math.sqrt(growth), nearest.mid * math.sqrt(growth / ratio)
    else:
        rough = [member.typical_vol for member in group.members if isinstance(member, PathConstraints)]
        vol = rough[0] if rough else inputs.members(VixFutures)[0].forward / 100
        vol = math.sqrt(vol**2 + jumped / group.expiry)
        logs, vols = np.linspace(-2, 2, 5) * vol * math.sqrt(group.expiry), np.full(5, vol)
    return _mids(group.expiry, group.label, logs, vols)


def _jumped(inputs: CalibrationSet, time: float) -> float:
    """The variance of the prior's jumps before a time."""
    return sum(jump.move**2 for jump in inputs.jumps if jump.time < time)


def smile_before(jump: PriorJump, smiles: Sequence[Vanillas]) -> Vanillas:
    """Just before a jump: the last smile widened to the variance by then, or with none a flat one."""
    logs, totals = np.linspace(-2, 2, 5), np.ones(5)
    if earlier := [smile for smile in smiles if smile.expiry < jump.time]:
        last, unit = earlier[-1], _deviation(earlier[-1])
        logs, totals = np.log(last.moneyness) / unit, last.mid * math.sqrt(last.expiry) / unit
    deviation = math.sqrt(jump.variance_before)
    return _mids(jump.time, jump.label, logs * deviation, totals * deviation / math.sqrt(jump.time))


def _mids(expiry: float, label: str, logs: Array, vols: Array) -> Vanillas:
    return Vanillas("vanilla", expiry, label, np.exp(logs), vols, vols, vols, vols > 0, 1.0)


def _deviation(smile: Vanillas) -> float:
    return float(np.interp(1.0, smile.moneyness, smile.mid)) * math.sqrt(smile.expiry)


def _sharpened(span: Span, options: Options) -> Span:
    """Variance is paid mostly by the few paths whose vol runs highest, which need finer steps and factor nodes."""
    span = span if options.time_steps else with_steps_cut(span, 2)
    return _finer_in_factor(span, 2 if span.x.size == 1 else 1.5, options)


def _finer_in_factor(span: Span, times: float, options: Options) -> Span:
    size = options.factor_nodes or 16 * round(span.y.size * times / 16)
    return dataclasses.replace(span, y=resized(span.y, size))


def _with_variance(
    spans: list[Span], dynamics: Dynamics, inputs: CalibrationSet, smiles: Sequence[Vanillas], step: float
) -> list[Span]:
    calls = inputs.members(VarianceCalls)
    count = sum(smile.expiry <= calls[-1].expiry for smile in smiles)
    typical = [_deviation(smile) ** 2 for smile in smiles[:count]]
    # Above the highest strike every payoff is linear in V, as the solver takes it to be beyond the top layer.
    top = max(4 * max(typical), 1.5 * max(group.strikes[-1] * group.expiry for group in calls))
    spreads = _log_variance_spreads(dynamics, [smile.expiry for smile in smiles[:count]])
    layered = []
    for span, middle, spread in zip(spans, typical, spreads):
        centre = middle * math.exp(-spread * (1 + spread / 2))
        ends = Axis.between(0.0, top, 2, centre, centre * min(2 * spread, 1.5))
        size = max(round(ends.step / step), 8)
        axis = Axis.between(0.0, top, size, centre, ends.width)
        layered.append(with_parts(span, variance=axis))
    return layered + spans[count:]


def _log_variance_spreads(dynamics: Dynamics, expiries: list[float]) -> Array:
    """The standard deviation of ln V under the prior, from a few paths."""
    variance = prior_sde(dynamics, expiries[-1]).simulate(expiries, _SCOUTS, record="variance", threads=1).variance
    return np.asarray(np.log(variance + 1e-12).std(axis=0).clip(0.05, 1.0))
