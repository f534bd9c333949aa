"""Turns a fit into a report."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from msb._base.arrays import Array
from msb.calibration.consistency.event_days import unlisted_events
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.base import numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.continuation.check import Check
from msb.calibration.continuation.loop import Fit, Task
from msb.calibration.diagnostics.bounds_effect import variance_swap_shift
from msb.calibration.event_rows import EventRow
from msb.calibration.prior_fit.choice import Choice, describe_jumps
from msb.calibration.report import ExpiryRow, Report, error_units
from msb.kernels.noises import reaches
from msb.priors.named import NamedPrior

AT_CAP = 0.8
"""The cap is smooth and never reached, so it counts as binding where the drift has reached this share of it."""


def report_on(task: Task, fit: Fit, choice: Choice, termination: str) -> Report:
    """The caller adds the steps, the decisions and the seconds."""
    check, solution, bands = fit.check, fit.solution, task.bands
    members = [member for member, _ in numbered(task.inputs.groups)]
    sizes = [member.size for member in members]
    kind, label, expiry = (
        np.repeat([getattr(m, name) for m in members], sizes) for name in ("kind", "label", "expiry")
    )
    bid, mid, ask = (task.inputs.joined(name) for name in ("bid", "mid", "ask"))
    shift = partial(variance_swap_shift, choice.prior, check.sde, check.point.variances, task.threads)
    return Report(
        kind=kind,
        label=label,
        expiry=expiry,
        strike=task.inputs.joined("strikes"),
        upper=task.inputs.joined("uppers"),
        bid=bid,
        mid=mid,
        ask=ask,
        model=check.values,
        uncertainty=check.uncertainty + check.doubt * bands.half_width,
        multiplier=solution.multipliers,
        liquid=bands.liquid,
        inside=check.residuals <= 1,
        expiries=_rows(check, bands, (check.values - mid) / error_units(kind, mid)),
        prior=choice.description,
        method=solution.method,
        drift_cap=solution.drift_cap,
        factor_bounds=check.sde.dynamics.bounds,
        mid_tolerance=float(task.options.mid_tolerance),
        required_share=task.options.required_share,
        converged=termination in ("converged", "penalty limit"),
        history=(),
        seconds=0.0,
        termination=termination,
        tolerance=bands.tolerance,
        level_fitted=choice.level_fitted,
        # A prior of the user's own is not called once `calibrate` has returned.
        variance_swap_shift=shift if isinstance(choice.prior, NamedPrior) else shift(),
        released=tuple(dict.fromkeys(label[bands.released].tolist())),
        set_aside=set_aside(task.inputs),
        events=_event_rows(check),
        unlisted_events=partial(unlisted_events, task.inputs),
        jumps=describe_jumps(choice.jumps, check.sde) if choice.jumps else "",
        jump_share=float(np.clip(sum(check.point.jump_entropies) / max(check.point.entropy, 1e-300), 0, 1)),
    )


def set_aside(inputs: CalibrationSet) -> int:
    """The quotes that were left out or repaired in reading."""
    return sum(note.kind != "assumption" for quoted in (inputs.surface, inputs.vix) if quoted for note in quoted.notes)


def _rows(check: Check, bands: Bands, errors: Array) -> tuple[ExpiryRow, ...]:
    groups, entropies, rows = check.problem.inputs.groups, _entropies(check), []
    intervals = [(k, rank) for k, group in enumerate(groups) for rank in range(len(group.members))]
    inside = bands.liquid & (check.residuals <= 1)
    binding = [_binding(check, k) for k in range(len(groups))]
    for (member, part), (k, rank) in zip(numbered(groups), intervals):
        judged = bands.liquid[part]
        counts = (member.size, int(np.count_nonzero(judged)), int(np.count_nonzero(inside[part])))
        error = errors[part][judged] if counts[1] else errors[part]
        misses = (math.sqrt(error @ error / error.size), float(np.abs(error).max()))
        entropy = 0.0 if rank else entropies[k]
        rows.append(ExpiryRow(member.kind, member.label, member.expiry, *counts, *misses, entropy, *binding[k]))
    return tuple(rows)


def _event_rows(check: Check) -> tuple[EventRow, ...]:
    masses = {span.times[-1]: np.hstack(list(mass)) for span, mass in zip(check.sde.spans, check.point.masses)}
    rows = []
    for prior, jump in zip(check.problem.inputs.jumps, check.sde.jumps):
        mass, sizes = masses[jump.time].astype(float), jump.prior.sizes
        law = jump.prior._replace(chances=np.tensordot(jump.chances, mass, 2) / mass.sum())
        logs = np.log(np.maximum(jump.chances, 1e-30) / jump.prior.chances.astype(np.float32)[:, None, None])
        entropy = max(float(np.sum((jump.chances * logs).sum(axis=0) * mass)), 0.0)
        moves = (law.deviation, float(law.chances @ np.abs(np.expm1(sizes))), float(law.chances @ (sizes > 0)))
        table = (tuple(law.edges.nodes.tolist()), tuple(law.chances.tolist()))
        rows.append(EventRow(prior.label, prior.time, prior.move, prior.source, *moves, entropy, *table))
    return tuple(rows)


def _entropies(check: Check) -> Array:
    """What each span adds. One that ends on no quote counts toward the next expiry, or else the last."""
    ends = range(len(check.sde.spans))
    added = np.maximum(np.diff(check.entropies, prepend=0.0), 0.0)
    quoted = np.flatnonzero([group.size for group in check.problem.inputs.groups])
    return np.asarray(np.bincount(quoted[np.minimum(np.searchsorted(quoted, ends), quoted.size - 1)], added), float)


def _binding(check: Check, index: int) -> tuple[float, float]:
    """The largest probabilities, at any step of a span, of being at the cap and of being at a reflecting bound."""
    span, interval = check.sde.spans[index], check.problem.dual.intervals[index]
    mass = check.point.occupations[index]
    time = float(span.times[0] + span.times[-1]) / 2
    capped = np.einsum(
        "slij,slij->s", reaches(check.sde, time, interval.solver, span.drift, AT_CAP * interval.cap), mass
    )
    edges = mass[..., -1] if check.sde.dynamics.degenerate else mass[..., 0] + mass[..., -1]
    at_cap, at_bound = (min(max(0.0, *by_step.tolist()), 1.0) for by_step in (capped, edges.sum(axis=(1, 2))))
    return at_cap, at_bound
