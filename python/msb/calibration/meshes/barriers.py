"""The layers and the spot axes that quotes on the running maximum and minimum need.

Every such quote asks whether the spot has stayed in some corridor. A path's layer is the overlap of the corridors that
it has not left, so nested ones make a chain, and n barriers above with m below make (n + 1) (m + 1) layers.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import SAME_LEVEL, Lookbacks, OnExtremes, OnSurvival
from msb.calibration.options import Options
from msb.errors import QuoteError
from msb.kernels import Axis, Span
from msb.kernels.spans import with_parts

MOST_LEVELS = 200
"""Of the running maximum at any one time."""
MOST_LAYERS = 256
"""With barriers below the spot, at any one time: 15 on each side."""
_STRIP_GAP, _STRIP_WIDTH, _STRIP_TOP = 0.22, 1.5, 7.0
"""In standard deviations: the least gap between a lookback's levels, where they thin, and where they end."""
_MOST_PUSHED = 3
"""Cells by which crowded levels may push one another's nodes outwards."""
_MOMENT = 1e-8
"""A share of a time that is clear of all rounding."""
_Corridor = tuple[float, float]


def with_barriers(
    spans: list[Span], inputs: CalibrationSet, deviations: Sequence[float], options: Options
) -> list[Span]:
    """Going back in time corridors are only added, since a path must know its layer in every later span.

    `deviations` are those of ln S at each expiry.
    """
    spans, levels = list(spans), np.empty(0)
    corridors: set[_Corridor] = set()
    for k, group in reversed(list(enumerate(inputs.groups))):
        shift = math.log(inputs.forward(group.expiry) / inputs.spot)
        for member in group.members:
            if isinstance(member, OnSurvival):
                ends = member.corridors[np.isfinite(member.corridors)]
                levels = _merged(levels, ends, SAME_LEVEL / 10 * np.abs(ends))
                corridors |= _snapped(member.corridors, levels)
            if isinstance(member, Lookbacks):
                strip = np.array([upper for lower, upper in corridors if lower == -math.inf])
                strip = _merged(strip, *_strip(member, deviations[k], shift, options))
                levels = np.union1d(levels, strip)
                corridors |= {(-math.inf, level) for level in strip.tolist()}
        if levels.size:
            expires = any(isinstance(member, OnExtremes) for member in group.members)
            spans[k] = _layered(spans[k], group.label, inputs, levels, corridors, expires)
    return spans


def _layered(
    span: Span, label: str, inputs: CalibrationSet, levels: Array, corridors: set[_Corridor], expires: bool
) -> Span:
    """If a quote `expires` with the span, its axis holds all levels. Else it has those that the spot can reach."""
    if levels[0] > 0 and levels.size > MOST_LEVELS:
        raise QuoteError(
            f"the barriers and lookbacks alive at {label} need {levels.size} levels of the running maximum, "
            f"over the limit of {MOST_LEVELS}. Use fewer, or the same barriers at every expiry."
        )
    # The axis is in ln((S - D) / S0). The end is read a moment early, since a dividend may go ex then.
    middle, end = (span.times[0] + span.times[-1]) / 2, span.times[-1] * (1 - _MOMENT * bool(inputs.ex_dates))
    escrow = max(inputs.escrow(middle) / inputs.spot, 0.0)
    start, shift = (
        math.log1p(-escrow),
        math.log((inputs.forward(end) - inputs.escrow(end)) / inputs.spot) - math.log1p(-escrow),
    )
    state, levels = "maximum" if levels[0] > 0 else "range", levels[np.exp(levels) > escrow]
    nodes = (np.log(np.exp(levels) - escrow) if escrow else levels) - start
    ends = _axis_ends(span.x, shift, (nodes.min(initial=0), nodes.max(initial=0)) if expires else (0, 0))
    if state == "range":  # to refuse before any search
        _overlaps(corridors, levels[(nodes > ends.at(0)) & (nodes < ends.at(1))], label)
    x = _barrier_axis(span.x, ends, nodes, expires)
    levels = levels[np.isin(nodes, _reachable(x, nodes))]
    layers = {"state": state, "levels": levels, "corridors": _overlaps(corridors, levels, label)}
    return with_parts(span, x=x._replace(centre=x.centre + start), escrow=escrow, **layers)


def _overlaps(corridors: Iterable[_Corridor], levels: Array, label: str) -> Array:
    """(layers, 2): every overlap of the corridors, of whose barriers only `levels` count. In the solver's order."""
    kept, found = set(levels.tolist()), {(-math.inf, math.inf)}
    for ends in corridors:
        lower, upper = (end if end in kept else math.copysign(math.inf, end) for end in ends)
        found |= {(max(lower, low), min(upper, high)) for low, high in found}
        if len(found) > MOST_LAYERS:
            raise QuoteError(
                f"the {(levels < 0).sum()} barriers below the spot and {(levels > 0).sum()} levels above it that are "
                f"alive at {label} need more layers than the limit of {MOST_LAYERS}, one for each pair that a path can "
                "have reached. Use fewer, the same barriers at every expiry, or double-no-touches that lie within one "
                "another."
            )
    return np.array(sorted(found, key=lambda corridor: (corridor[1], -corridor[0])))


def _merged(levels: Array, new: Array, slack: Array) -> Array:
    """Adds each new level that has no old one within its slack."""
    distance = np.abs(new[:, None] - np.append(0.0, levels)).min(axis=1)
    return np.union1d(levels, new[distance > slack])


def _snapped(corridors: Array, levels: Array) -> set[_Corridor]:
    """With each barrier replaced by the level that stands for it."""
    nearest = levels[np.abs(corridors[..., None] - levels).argmin(axis=-1)]
    return {(lower, upper) for lower, upper in np.where(np.isfinite(corridors), nearest, corridors).tolist()}


def _strip(group: Lookbacks, deviation: float, shift: float, options: Options) -> tuple[Array, Array]:
    """Levels from which a lookback's integral can be taken, and how far off each may be."""
    top = max(_STRIP_TOP * deviation + max(shift, 0), group.levels[-1] + 4 * deviation)
    width, step = _STRIP_WIDTH * deviation, _STRIP_GAP / _STRIP_WIDTH / min(options.resolution, 1.5)
    strip = width * np.sinh(step * np.arange(math.ceil(math.asinh(top / width) / step) + 1))
    return strip[1:], 0.5 * np.diff(strip)


def _axis_ends(plain: Axis, shift: float, needed: tuple[float, float]) -> Axis:
    """Two nodes around today's spot at 0, wide enough for the drift of the forward and for the `needed` levels."""
    low = min(float(plain.at(0)) + min(shift, 0), 1.5 * needed[0])
    high = max(float(plain.at(plain.size - 1)) + max(shift, 0), 1.5 * needed[1])
    return Axis.between(low, high, 2, plain.centre + shift / 2, math.hypot(plain.width, shift / 2))


def _reachable(axis: Axis, levels: Array) -> Array:
    """A level beyond the reach of a span's spot cannot be touched during it."""
    return levels[(levels > axis.at(2)) & (levels < axis.at(axis.size - 3))]


def _barrier_axis(plain: Axis, ends: Axis, levels: Array, holds_all: bool) -> Axis:
    """The axis between the `ends` that is as fine as the plain one, and fine enough to give each level a node."""
    step = plain.step * plain.width / ends.width
    while True:
        cells = math.ceil(ends.step / step)
        axis = ends._replace(size=cells + 1, step=ends.step / cells)
        inside = _reachable(axis, levels)
        above = axis.position(np.append(0.0, inside[inside > 0]))
        below = cells - axis.position(np.append(0.0, inside[inside < 0][::-1]))
        if _has_nodes(above, cells) and _has_nodes(below, cells) and (inside.size == levels.size or not holds_all):
            return axis
        step *= 0.9


def _has_nodes(positions: Array, cells: int) -> bool:
    """Each level takes the nearest free node, so crowded ones push one another outwards. That must not go far."""
    rank = np.arange(positions.size)
    nodes = np.maximum.accumulate(np.floor(positions + 0.5) - rank) + rank
    return bool(np.max(nodes - positions) <= _MOST_PUSHED and nodes[-1] < cells)
