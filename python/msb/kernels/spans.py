"""Solvers on the spans of a diffusion."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable
from typing import Any

import numpy as np

from msb import _core
from msb._base.arrays import Floats
from msb.kernels.axis import Axis
from msb.kernels.dynamics import Dynamics
from msb.kernels.sde import Sde, Span
from msb.kernels.solver import Solver

_UNBOUNDED = 1e3
"""For a second factor, whose noise has unit variance."""


def prior_sde(dynamics: Dynamics, horizon: float) -> Sde:
    """The prior itself, as a diffusion with no added drift."""
    y = Axis.between(*dynamics.bounds, 2)
    if dynamics.second:
        z, drift = Axis.between(-_UNBOUNDED, _UNBOUNDED, 2), np.zeros((1, 2, 2, 1, 2), np.float32)
        return Sde(dynamics, [Span(np.array([0.0, horizon]), Axis(), y, drift, "factor", z=z)])
    return Sde(dynamics, [Span(np.array([0.0, horizon]), Axis(), y, np.zeros((1, 1, 1, 2), np.float32))])


def span_solver(sde: Sde, span: Span, level: int = 1, threads: int | None = None) -> Solver:
    """A solver on the span's own nodes, with every cell cut into `level`. The span need not have a drift yet."""
    native = _core.span_solver(
        sde.dynamics._native, span._native(with_drift=False), sde.curve_times, sde.forwards, sde._risky, level
    )
    return Solver._of(native, sde.dynamics, threads)


def drift_on(span: Span, solver: Solver) -> Floats:
    """The span's drift on the solver's steps and nodes, interpolated exactly as the diffusion does it."""
    return _core.drift_on(span._native(), solver._native, solver._execution).reshape(solver.drift_shape)


def with_parts(span: Span, **parts: Any) -> Span:
    """The span with these members added to its state, or taken from it. Its drift no longer fits it."""
    if span.state == "maximum":
        uppers = np.append(span.levels, np.inf)
        parts = {"corridors": np.column_stack([np.full(uppers.size, -np.inf), uppers])} | parts
    whole = dataclasses.replace(span, **{**parts, "state": "product"})
    present = {"range": whole.has_barriers, "variance": whole.variance.size > 1, "factor": whole.z.size > 1}
    names = [name for name, is_present in present.items() if is_present]
    if len(names) + (whole.regimes > 1) > 1:
        return whole
    # A lone part has a name of its own, which every reader of model files knows.
    if names == ["range"] and parts.get("state", span.state) == "maximum":
        return dataclasses.replace(whole, state="maximum", corridors=np.empty((0, 2)))
    return dataclasses.replace(whole, state=names[0] if names else "none")


def has_many_axes(spans: Iterable[Span]) -> bool:
    """Whether any has a second factor, or the variance among other parts. Halving its steps costs 16 times as much."""
    return any(span.parts[3] > 1 or (span.state == "product" and span.parts[2] > 1) for span in spans)


def with_steps_cut(span: Span, parts: int) -> Span:
    """The span's mesh with every step cut into equal parts. Its drift no longer fits it."""
    count = span.times.size
    times = np.interp(np.arange(parts * (count - 1) + 1) / parts, np.arange(count), span.times)
    return dataclasses.replace(span, times=times)
