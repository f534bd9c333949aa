"""What the factor's bounds do to the variance swap."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Floats
from msb.kernels import ForwardDensity, Sde
from msb.priors import Prior

_MORE_CELLS = 8
"""Paths may go this many of the narrowest last cells beyond each bound, which is usually a tenfold vol."""


def variance_swap_shift(prior: Prior, sde: Sde, variances: Sequence[float], threads: int | None) -> float | None:
    """The most by which the swap to any expiry would move, in vol, if paths could pass the bounds.

    They then follow the prior until they return. Both solves share their nodes, so the mesh's error cancels. It is None
    for a prior that is not defined beyond its bounds. `variances` are what each span adds, on its own mesh.
    """
    low, high = sde.dynamics.bounds
    cells = np.array([np.diff(span.y.nodes)[[0, -1]] for span in sde.spans]).min(axis=0)
    must_stay_positive = sde.dynamics.degenerate or (sde.dynamics.family in ("square_root", "tabulated") and low >= 0)
    spans = []
    for span in sde.spans:
        below = 0 if must_stay_positive else math.ceil(-span.y.position(low - _MORE_CELLS * cells[0]))
        above = math.ceil(span.y.position(high + _MORE_CELLS * cells[1])) - (span.y.size - 1)
        y = span.y._replace(size=span.y.size + below + above, start=span.y.start - below * span.y.step)
        tilt = span.tilt and span.tilt._replace(tables=_padded(span.tilt.tables, below, above))
        spans.append(dataclasses.replace(span, y=y, drift=_padded(span.drift, below, above), tilt=tilt))
    lowest = low if must_stay_positive else min(span.y.nodes[0] for span in spans)
    try:
        wider = prior.dynamics(sde.horizon, (lowest, max(span.y.nodes[-1] for span in spans)))
    except ValueError:
        return None
    unbounded = dataclasses.replace(sde, dynamics=dataclasses.replace(wider, poisson=sde.dynamics.poisson), spans=spans)
    ends = ForwardDensity(unbounded, 1, threads, with_spot=False).at_expiries()
    expiries = np.array([span.times[-1] for span in spans])
    free = np.sqrt(np.abs([end.variance for end in ends]) / expiries)
    shifts = free - np.sqrt(np.abs(np.cumsum(variances)) / expiries)
    return float(shifts[np.abs(shifts).argmax()]) if np.isfinite(shifts).all() else None


def _padded(table: Floats, below: int, above: int) -> Floats:
    """With zeros on so many more nodes in y."""
    return np.pad(table, [(0, 0)] * (table.ndim - 1) + [(below, above)])
