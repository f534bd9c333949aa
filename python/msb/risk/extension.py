"""A diffusion past its last expiry: the prior with no added drift, at a level that keeps the last forward variance.

The added drift has moved the factor from where the prior would have it, and it now relaxes. So the level is fitted
piece by piece. The spans of an extension follow those that were `quoted`, one for each piece.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from msb._base.arrays import Array
from msb.calibration.result import Calibration
from msb.kernels import Axis, Dynamics, ForwardDensity, Sde, Span
from msb.pricing import engines
from msb.pricing.carry import last_stretch
from msb.pricing.monte_carlo import FEWEST_PATHS, Settings
from msb.pricing.payoff import Terms
from msb.pricing.terms import last_time, variance_terms
from msb.risk.levels import Level
from msb.risk.seat import Seat

_MOST_PIECES, _SHORTEST_PIECE = 6, 1 / 12
"""The pieces grow as the squares of their numbers, since the factor relaxes fastest at first."""
_STEPS_A_YEAR, _FEWEST_STEPS = 12, 6
"""Of the PDE, in each piece. Without a drift to follow, these leave under 1 bp in a vol."""
_TOLERANCE, _MOST_ROUNDS = 1e-5, 8
"""Of the variance. One round is exact unless part of the variance does not follow the level."""
_BUMP, _MOST_PATHS = 0.04, 2**15
"""For a price's derivative in the variance of one piece, as a share of that."""


def extended(sde: Sde, horizon: float) -> Sde:
    """`sde` has only quoted spans, and curves that reach the horizon."""
    length, last = horizon - sde.horizon, sde.spans[-1]
    count = int(np.clip(math.sqrt(length / _SHORTEST_PIECE), 1, _MOST_PIECES))
    ends = np.append(sde.horizon + length * (np.arange(count) / count) ** 2, horizon)
    spans = []
    for start, end in pairwise(ends):
        times = np.linspace(start, end, max(math.ceil(_STEPS_A_YEAR * (end - start)), _FEWEST_STEPS) + 1)
        spans.append(span_without_drift(sde, last, times, _wider_axis(sde, last, end)))
    return _levelled(dataclasses.replace(sde, spans=[*sde.spans, *spans]), len(sde.spans))


def span_without_drift(sde: Sde, like: Span, times: Array, x: Axis) -> Span:
    """On the factors' axes of `like`, and with none of its labels."""
    layers = (2, like.z.size) if sde.factors == 2 else (1,)
    return dataclasses.replace(
        like,
        times=times,
        x=x,
        drift=np.zeros((times.size - 1, *layers, x.size, like.y.size), np.float32),
        state="factor" if sde.factors == 2 else "none",
        variance=Axis(),
        levels=np.empty(0),
        regimes=1,
        corridors=np.empty((0, 2)),
        escrow=0.0,
        origin=0.0,
        tilt=None,
    )


def _wider_axis(sde: Sde, last: Span, time: float) -> Axis:
    """The last span's axis in x, grown with the root of the time."""
    if last.x.size == 1:
        return last.x
    growth, end = math.sqrt(time / sde.horizon), sde.horizon
    shift = math.log((sde.forward(end) - sde.escrow(end)) / sde.forward(0.0)) if last.has_barriers else 0.0
    low, high, centre = (growth * (value - shift) for value in (*last.x.ends, last.x.centre))
    return Axis.between(low, high, last.x.size, centre, growth * last.x.width)


def without_extension(sde: Sde, quoted: int) -> Sde:
    """Its curves stay."""
    if len(sde.spans) == quoted:
        return sde
    dynamics = sde.dynamics
    kept = int(np.searchsorted(dynamics.times, sde.spans[quoted].times[0])) + 1
    tables = {name: getattr(dynamics, name)[:kept] for name in ("times", *_tables(dynamics))}
    if jumps := dynamics.poisson:
        tables["poisson"] = jumps.until(sde.spans[quoted].times[0])
    return dataclasses.replace(sde, dynamics=dataclasses.replace(dynamics, **tables), spans=sde.spans[:quoted])


def with_extension_of(refitted: Sde, whole: Sde, quoted: int) -> Sde:
    """`refitted` has new drifts for the quoted spans of `whole`. The level of any extension follows them."""
    if len(whole.spans) == quoted:
        return refitted
    return _levelled(dataclasses.replace(refitted, spans=[*refitted.spans[:quoted], *whole.spans[quoted:]]), quoted)


def _tables(dynamics: Dynamics) -> tuple[str, ...]:
    return ("parameters", "vol", "drift", "diffusion") if dynamics.family == "tabulated" else ("parameters",)


def _ends(sde: Sde) -> Array:
    return np.array([0.0, *(span.times[-1] for span in sde.spans)])


def _forward_variances(sde: Sde, quoted: int) -> tuple[float, Array]:
    """That of the last stretch of quoted spans, and that of each piece. The jumps of events are left out."""
    laws, ends = ForwardDensity(sde), _ends(sde)
    totals = np.array([0.0, *(law.variance for law in laws.at_expiries())])
    added, first = np.diff(totals), last_stretch(ends[: quoted + 1].tolist())
    for jump in sde.jumps:
        if (k := int(np.searchsorted(ends, jump.time))) >= first:
            added[k] -= laws.at(jump.time).variance - totals[k]
    return float(added[first:quoted].sum() / (ends[quoted] - ends[first])), (added / np.diff(ends))[quoted:]


def _levelled(sde: Sde, quoted: int) -> Sde:
    for _ in range(_MOST_ROUNDS):
        wanted, found = _forward_variances(sde, quoted)
        if np.abs(found / wanted - 1).max() < _TOLERANCE:
            break
        sde = _scaled(sde, quoted, wanted / found)
    return sde


def _scaled(sde: Sde, quoted: int, variances: Array) -> Sde:
    """With the prior's variance in each piece, that of its Poisson jumps included, multiplied by its entry."""
    return Level(_ends(sde)[quoted:], np.append(1.0, variances)).applied_to(sde)


def with_swaps_for_level(
    calibration: Calibration, book: Sequence[Terms], quantities: Array, settings: Settings, seat: Seat
) -> tuple[list[Terms], Array]:
    """The book, with variance swaps that give it the vegas which it has through the level of an extension.

    Vegas see only the drift. But the level moves until each piece has the last forward variance again. So the book is
    long that variance and short each piece's own, by its derivative in the piece's.
    """
    diffusion, sde, quoted = calibration.diffusion, calibration.sde, len(calibration.solution.bases)
    ends, late = _ends(sde), [k for k, terms in enumerate(book) if last_time(terms) > diffusion.quoted_until]
    if not late:
        return list(book), quantities
    own, pieces = [book[k] for k in late], np.flatnonzero(ends[quoted:-1] < max(map(last_time, book)))
    settings = dataclasses.replace(settings, paths=int(np.clip(settings.paths, FEWEST_PATHS, _MOST_PATHS)))
    grid, method = engines.step_times(seat.underlying, own, "monte_carlo", settings), "monte_carlo"

    def value(piece: int, bump: float) -> float:
        moved = seat.moved(_scaled(sde, quoted, 1 + bump * (np.arange(len(sde.spans) - quoted) == piece)))
        return float(quantities[late] @ engines.estimates(moved, own, method, settings, grid=grid).values)

    variance = _forward_variances(sde, quoted)[0]
    slopes = np.array([value(k, _BUMP) - value(k, -_BUMP) for k in pieces.tolist()]) / (2 * _BUMP * variance)
    periods = [(ends[last_stretch(ends[: quoted + 1].tolist())], ends[quoted])]
    periods += [(ends[quoted + k], ends[quoted + k + 1]) for k in pieces]
    sizes = np.append(slopes.sum(), -slopes) / sde.discount([end for _, end in periods])
    return [*book, *(seat.own(variance_terms(*period), at_home=True) for period in periods)], np.append(
        quantities, sizes
    )
