"""The memory that a calibration will take, from its meshes alone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.options import Options
from msb.errors import QuoteError
from msb.kernels import Dynamics, Span, Tilt

_TABLE_COPIES = 4.5
"""Of the drifts and the occupations: at the present point, at a trial, at the best so far, and in its diffusion."""
_TANGENT_COPIES, _MOST_TANGENTS = 2.5, 160
"""Of the tangents on the largest mesh, in whose factors a Hessian has half the nodes; and the most that it carries."""
_CHECK_COPIES = 4
"""Of the largest field of a check, whose meshes are twice as fine. It also keeps one at each expiry."""
_RATE_COPIES = 2
"""Of that field, for each size of a Poisson jump: the rates of three stages on half its rows, and one thread's own."""
_PARTS = ("regimes of the VIX", "corridors between barriers", "nodes in the variance", "nodes in the second factor")


def gigabytes(spans: Sequence[Span], inputs: CalibrationSet, dynamics: Dynamics) -> float:
    """Roughly, at the peak. docs/performance.md compares this with what is measured."""
    nodes = np.array([span.layers * span.x.size * span.y.size for span in spans], dtype=float)
    steps, factors = np.array([span.times.size - 1 for span in spans]), 1 + (spans[0].parts[3] > 1)
    finer = nodes * [4 * factors * min(span.parts[2], 2) for span in spans]
    # A jump has a table of the chances of each cell, and a draw one of the chances and the VIX of each regime.
    cells = {jump.time: jump.cells for jump in inputs.jumps}
    tables = np.array([cells.get(span.times[-1], 0) for span in spans], dtype=float)
    drawn = sum(finer[w.first] / spans[w.first].regimes * spans[w.first + 1].regimes for w in inputs.windows)
    quotes = np.cumsum([group.size for group in inputs.groups][::-1])[::-1]
    in_check = 2 * tables
    if dynamics.poisson:
        in_check += _RATE_COPIES * dynamics.poisson.sizes.size
        tables += [2 * (2 + (count - 1) // (span.tilt or Tilt()).stride) for span, count in zip(spans, steps)]
    numbers = (
        _TABLE_COPIES * nodes @ ((1 + factors) * steps + tables)
        + _TANGENT_COPIES * np.max(nodes / factors * np.clip(quotes, 16, _MOST_TANGENTS))
        + np.max(finer * (_CHECK_COPIES + in_check))
        + 2 * finer.sum()
        + 2 * _TABLE_COPIES * drawn
    )
    return float(4 * numbers / 1e9)


def check_memory(spans: Sequence[Span], inputs: CalibrationSet, dynamics: Dynamics, options: Options) -> None:
    needed = gigabytes(spans, inputs, dynamics)
    if needed <= options.memory_limit:
        return
    largest = max(spans, key=lambda span: span.layers)
    parts = " times ".join(f"{size} {name}" for size, name in zip(largest.parts, _PARTS) if size > 1)
    cause = f" Its largest mesh has {largest.layers:,} layers: {parts}." if parts else ""
    raise QuoteError(
        f"this calibration would take about {float(f'{needed:.2g}'):,g} GB of memory, over the limit of "
        f"{options.memory_limit:g} GB.{cause} Raise Options(memory_limit=) (--memory-limit), lower the resolution, or "
        "give fewer expiries or kinds of quote."
    )
