"""Chooses the mesh between each expiry and the next."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.calibration.constraints.base import Vanillas
from msb.calibration.options import Options
from msb.kernels import Axis, Dynamics, Span, Tilt
from msb.kernels.axis import ONE_NODE
from msb.kernels.poisson import PoissonJumps

_USUAL_FREE_SHARE = 0.7
"""sqrt(1 - rho^2). With less, the law is a thin ridge across the cells, and x gets more: double at rho = -0.9."""
_FACTOR_NODES = 32
"""Two vectors of the widest instruction set. The scheme is of fourth order in y, so few are needed."""
_FACTOR_STEP, _MOST_FACTOR_NODES = 0.5, 96
"""The widest cell in y, in standard deviations of the factor given the spot, as far as this many nodes allow."""
_STEPS, _GRADING = 10, 1.6
"""The usual steps of an interval, and the power by which they shrink toward the payoffs' kinks at its end."""
_OPENING_STEPS, _OPENING_RATIO = 7, 0.55
"""Geometric steps from time 0, which spread the point mass before a long step can make it ring."""
_FACTOR_WIDTH, _FACTOR_LEAN = 3.0, 1.3
"""In the factor's standard deviations: how wide the dense part of its axis is, and how far above its mean."""
_OPENING_NODES, _OPENING_WIDTH, _OPENING_LEAN = 48, 1.2, 0.65
"""The same up to the first expiry, where the factor starts as a point mass. The solver exploits cells that are wide
beside that, and the error lasts through all later expiries: 13 half bands on a whole SPX chain, against 0.6."""
FEW_SPANS = 2
"""With no more spans than this, the first is most of the work. It then keeps the usual nodes and there is no coarse
start, which together would make variance calls take 1.4 to 1.8 times as long."""
_SECOND_NODES, _FULLY_FELT = (8, 14), 0.6
"""A second factor moves the vol only through the first one's drift, so values vary slowly with it. It gets the fewest
nodes while push * expiry / nu is small, and the most once that has reached the third number."""
_OPENING_SECOND = 1.25
"""Up to the first expiry it has so many times more, gathered about its start like the first factor's."""
_SECOND_SHAPE = np.array([-4.0, 5.0, 0.5, 4.0])
"""In its standard deviations: its bounds, as for the first, and the centre and width of its axis. One pair of bounds
for all expiries would waste a third of the early ones' nodes, and give four times the error."""
_STRIDE, _MOST_STRIDE = 2.0, 6
"""Steps between two stages of jumps, in the first interval and at most. A stage at every step takes twice the time on
a whole chain, and moves its entropy by 5%."""
_USUAL_REACH = 4.0
"""In standard deviations of the spot. From further out, a jump that would leave the mesh is cut short."""
_NO_DRIFT = np.empty(0, dtype=np.float32)


def spans_for(
    dynamics: Dynamics,
    smiles: Sequence[Vanillas],
    options: Options,
    earlier: Sequence[Span] = (),
    fineness: Array | None = None,
    fewest_factor_nodes: int | None = None,
) -> list[Span]:
    """One span for each expiry, still without a drift. `earlier` spans give the spot axes that still suit."""
    expiries = np.array([smile.expiry for smile in smiles])
    means, deviations = dynamics.moments(expiries)
    starts = np.append(0.0, expiries[:-1])
    _, reversion, diffusion = dynamics.linearised((starts + expiries) / 2)
    pace = np.maximum(reversion, 0) + (diffusion**2 if dynamics.family == "lognormal" else 0)
    free_shares = np.sqrt(1 - np.interp((starts + expiries) / 2, dynamics.times, dynamics.correlations) ** 2)
    spreads, jumps = np.maximum.accumulate(deviations), dynamics.jumps
    resolutions = options.resolution * (np.ones((len(smiles), 3)) if fineness is None else fineness)
    # Arithmetic on Python's own floats is several times as fast as on NumPy's.
    rows = np.column_stack([starts, pace, means, spreads, free_shares, resolutions]).tolist()
    # With two factors the error in x is a quarter of the others at the higher power, and its nodes are dear.
    crowding = np.minimum(np.maximum(_USUAL_FREE_SHARE / free_shares, 1) ** (1.0 if dynamics.second else 1.5), 3)
    spans: list[Span] = []
    reach = (0.0, 0.0)
    for k, (smile, (start, rate, mean, spread, free_share, in_time, in_x, in_y)) in enumerate(zip(smiles, rows)):
        preferred = earlier[k].x if earlier and earlier[k].parts[2] == 1 and not earlier[k].has_barriers else ONE_NODE
        if dynamics.poisson:
            reach = _with_jumps(reach, smile, dynamics.poisson.sizes)
        x = spot_axis(smile, reach, options.spot_nodes, in_x * crowding[k], preferred)
        reach = x.ends
        opening = k == 0 and len(smiles) > FEW_SPANS
        y = factor_axis(dynamics, mean, spread, free_share, options.factor_nodes, in_y, fewest_factor_nodes, opening)
        times = time_steps(start, smile.expiry, rate, jumps, options.time_steps, in_time)
        tilt = dynamics.poisson and Tilt(stride=_jump_stride(dynamics.poisson, start, smile.expiry))
        if dynamics.second:
            z = second_axis(dynamics, smile.expiry, math.sqrt(in_y * options.resolution), opening)
            spans.append(Span(times, x, y, _NO_DRIFT, "factor", z=z, tilt=tilt))
        else:
            spans.append(Span(times, x, y, _NO_DRIFT, tilt=tilt))
    return spans


def coarsened(spans: Sequence[Span]) -> list[Span]:
    """With half the steps and half the nodes in the factor. The first span is kept, as its errors reach all others.

    The nodes in x are kept too, so that multipliers and Hessians pass unchanged to the whole mesh.
    """
    coarse = [spans[0]]
    for span in spans[1:]:
        times = np.append(span.times[0], span.times[:0:-2][::-1])
        y, z = _thinned(span.y, max(span.y.size // 32, 1) * 16), _thinned(span.z, _SECOND_NODES[0] + span.z.size // 4)
        coarse.append(dataclasses.replace(span, times=times, y=y, z=z))
    return coarse


def _thinned(axis: Axis, most: int) -> Axis:
    return resized(axis, most) if axis.size > most else axis


def resized(axis: Axis, size: int) -> Axis:
    """With the same ends and the same shape."""
    return axis._replace(size=size, step=axis.step * (axis.size - 1) / (size - 1))


def _jump_stride(jumps: PoissonJumps, start: float, end: float) -> int:
    """Steps are short mainly for the kinks at the expiry. Stages need only be short beside the time so far, and beside
    the wait for a jump. With several jumps to a stage, a table of yearly expiries took twice the steps, or stalled."""
    rate = jumps.rates.sum() * (jumps.until(end).levels[-1] if jumps.levels.size else 1.0)
    wanted = min(_STRIDE * math.sqrt(end / (end - start)), _STEPS / (rate * (end - start)), _MOST_STRIDE)
    return max(int(wanted), 1)


def _with_jumps(reach: tuple[float, float], smile: Vanillas, sizes: Array) -> tuple[float, float]:
    """The largest jump to either side ends within the mesh, from anywhere that the paths usually are."""
    usual = _USUAL_REACH * float(np.interp(1.0, smile.moneyness, smile.mid)) * math.sqrt(smile.expiry)
    return min(reach[0], sizes[0] - usual), max(reach[1], sizes[-1] + usual)


def time_steps(start: float, end: float, pace: float, jumps: Array, steps: int | None, resolution: float) -> Array:
    """Steps that shrink toward the expiry, where the payoffs have kinks, and toward the point mass at time 0.

    `pace` is the rate at which the factor forgets itself.
    """
    length = end - start
    wanted = _STEPS * max(min(1.5 * math.sqrt(length / end), 1.0), math.sqrt(min(pace * length, 25) / 2), 0.5)
    count = steps or max(round(wanted * resolution), 2)
    times = end - length * (np.arange(count, -1, -1) / count) ** _GRADING
    times[0] = start
    if start == 0:
        opening = times[2] * _OPENING_RATIO ** np.arange(round(_OPENING_STEPS * min(resolution, 1.5)), 0, -1)
        times = np.concatenate([[0.0], opening, times[2:]])
    inside = jumps[(jumps > start + 1e-6 * length) & (jumps < end - 1e-6 * length)]
    return np.union1d(times, inside) if inside.size else times


def spot_axis(
    smile: Vanillas, reach: tuple[float, float], nodes: int | None, resolution: float, preferred: Axis
) -> Axis:
    """The sinh axis with the fewest nodes that resolves the smile, spans `reach`, and has a node at the forward.

    If `preferred` is nearly as good it is kept, so that neither prices nor Newton's residuals jump from tick to tick.
    """
    keep = smile.fitted if smile.fitted.any() else slice(None)
    logs, totals = np.log(smile.moneyness[keep]), smile.mid[keep] * math.sqrt(smile.expiry)
    return Axis(*_core.spot_axis(logs, totals, *reach, nodes or 0, resolution, preferred))


def second_axis(dynamics: Dynamics, expiry: float, resolution: float, opening: bool) -> Axis:
    """The nodes of a second factor up to an expiry. It reflects at their ends, which widen from span to span."""
    deviation = float(dynamics.joint_moments(np.array([expiry]))[1][1, 0])
    assert dynamics.second is not None
    nu = dynamics.parameters[0, 4]
    felt = min(math.sqrt(abs(dynamics.second.push) / nu * expiry / _FULLY_FELT), 1)
    hardness = max(_USUAL_FREE_SHARE * nu / np.linalg.det(dynamics.cholesky), 1)
    fewest, most = _SECOND_NODES
    size = max(round((fewest + (most * math.sqrt(hardness) - fewest) * felt) * resolution), fewest)
    low, high, centre, width = deviation * _SECOND_SHAPE
    if opening:
        size, centre, width = round(size * _OPENING_SECOND), 0.0, width * _OPENING_WIDTH / _FACTOR_WIDTH
    # With less free noise the wings need paths whose z rises far, and a bound near those would be exploited.
    return Axis.between(low, high * min(hardness, 2), size, centre, width / min(hardness, 2))


def factor_axis(
    dynamics: Dynamics,
    mean: float,
    deviation: float,
    free_share: float,
    nodes: int | None,
    resolution: float,
    fewest: int | None,
    opening: bool,
) -> Axis:
    """Nodes between the factor's bounds, densest where it has been so far. `free_share` is sqrt(1 - rho^2)."""
    usual, dense, lean = (
        (_OPENING_NODES, _OPENING_WIDTH, _OPENING_LEAN) if opening else (_FACTOR_NODES, _FACTOR_WIDTH, _FACTOR_LEAN)
    )
    low, high = dynamics.bounds
    middle = (dynamics.factor0 + mean) / 2
    if dynamics.degenerate:
        centre = max(min(dynamics.factor0, mean) - 5 * deviation, low)
        width = (min(dynamics.factor0, mean) - centre) / 2 + 1e-4 * (high - low)
    else:
        # Wings are priced by the few paths whose vol rises, under the strongest drift, so those get the finer cells.
        centre = min(max(middle + lean * deviation, low), high)
        width = max(dense * deviation + abs(mean - dynamics.factor0), (high - low) / 30)
    extent = Axis.between(low, high, 2, centre, width).step
    needed = extent * math.hypot(width, middle - centre) / (_FACTOR_STEP * free_share * deviation + 1e-300)
    wanted = min(max(fewest or usual, needed), _MOST_FACTOR_NODES) * resolution
    return Axis.between(low, high, nodes or max(16 * round(wanted / 16), 16), centre, width)
