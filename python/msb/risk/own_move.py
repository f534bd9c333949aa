"""The diffusion after its own noise has moved the spot, as `sticky="model"` takes it.

Each factor follows the spot by its regression over the next instant. That alone leaves out the jumps, and hangs on the
drift of the first hours. So the prior's level then moves too, by as much as makes the vols at the money follow the spot
as they do over a week.
"""

from __future__ import annotations

import dataclasses
import math
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from msb._base.arrays import Array
from msb.kernels import Axis, Sde, Span
from msb.kernels.noises import initial_noises
from msb.pricing.diffusion import Diffusion
from msb.pricing.smile_moves import at_the_money, expectations, smile_moves, usual_horizon
from msb.risk.levels import Level
from msb.risk.moves import Move, with_curves

_MATURITIES = np.array([1 / 12, 0.25, 0.5, 1.0, 2.0])
"""The vols at these follow the spot exactly, and so does that at the last expiry. The level is flat between them."""
_STEP = 0.005
"""Of ln(spot), to measure how the vols follow it."""
_ROUNDS = 3
"""The level moves the vols only roughly in proportion, since the drift stays. Each round mends most of what is left."""
_MOST_FACTOR = 4.0
"""After a far move, the level of the variance is within this factor of today's, which the meshes still cover."""


class _Correction(NamedTuple):
    ends: Array
    slopes: Array
    """Of the logarithm of the prior's variance up to each of the `ends`, in ln(spot)."""


_CORRECTIONS: WeakKeyDictionary[Diffusion, _Correction] = WeakKeyDictionary()


def after_own_move(diffusion: Diffusion, spot: float) -> Sde:
    """`spot` is a factor."""
    if diffusion not in _CORRECTIONS:
        _CORRECTIONS[diffusion] = _correction(diffusion)
    return _moved(diffusion.sde, spot, _CORRECTIONS[diffusion])


def _correction(diffusion: Diffusion) -> _Correction:
    sde, horizon = diffusion.sde, usual_horizon(diffusion.sde.horizon)
    last = sde.horizon - horizon
    ends = np.append(_MATURITIES[0.8 * last > _MATURITIES], last)

    def vols(of: Diffusion) -> Array:
        found = np.transpose([expectations(of.densities(1).at(end)) for end in ends.tolist()])
        return at_the_money(of.sde, ends, found[0], found[1])[0]

    law, today = diffusion.densities(diffusion.level).at(horizon), vols(diffusion)
    wanted = np.array([smile_moves(sde, law, end, False).slope for end in ends.tolist()])
    variances = np.diff(today**2 * ends, prepend=0.0)
    found = _Correction(ends, np.zeros(ends.size))
    for _ in range(_ROUNDS):
        up, down = (vols(diffusion.moved(_moved(sde, math.exp(step), found))) for step in (_STEP, -_STEP))
        missing = 2 * today * ends * (wanted - (up - down) / (2 * _STEP))  # of the total variances
        found = found._replace(slopes=found.slopes + np.nan_to_num(np.diff(missing, prepend=0.0) / variances))
    return found


def _moved(sde: Sde, spot: float, correction: _Correction) -> Sde:
    """The tables stay where they are in the spot, but for those that end within the horizon, which go along with it."""
    moved = with_curves(sde, Move(spot))
    shift = math.log((moved.forward(0.0) - moved.escrow(0.0)) / (sde.forward(0.0) - sde.escrow(0.0)))
    dynamics, (vol, on_y, on_z) = sde.dynamics, initial_noises(sde)[0]
    noise, horizon = shift / vol if vol else 0.0, usual_horizon(sde.horizon)
    factor, second = float(np.clip(dynamics.factor0 + on_y * noise, *dynamics.bounds)), dynamics.second
    if second:
        second = second._replace(start=float(np.clip(second.start + on_z * noise, *sde.spans[0].z.nodes[[0, -1]])))

    def along(axis: Axis) -> Axis:
        return (
            axis._replace(centre=axis.centre - shift)
            if axis.width
            else axis._replace(start=axis.start - shift * (axis.size > 1))
        )

    def in_place(span: Span) -> Span:
        if span.has_barriers:  # whose axis is in the spot already, and whose levels the move may have reached
            return dataclasses.replace(span, origin=span.origin - math.log(spot))
        return span if span.times[-1] <= horizon else dataclasses.replace(span, x=along(span.x))

    moved = dataclasses.replace(
        moved,
        dynamics=dataclasses.replace(dynamics, factor0=factor, x_axis=along(dynamics.x_axis), second=second),
        spans=[in_place(span) for span in sde.spans],
        jumps=[dataclasses.replace(jump, x=along(jump.x)) for jump in sde.jumps],
        vix_tables=[dataclasses.replace(table, x=along(table.x)) for table in sde.vix_tables],
    )
    return Level(correction.ends, (spot**correction.slopes).clip(1 / _MOST_FACTOR, _MOST_FACTOR)).applied_to(moved)
