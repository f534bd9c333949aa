"""Turns a fit into a report, and a failed one into an explanation."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from msb._arrays import Mask
from msb.black import otm_price
from msb.calibration.correction import Fit, judged
from msb.calibration.options import Options
from msb.calibration.targets import numbered
from msb.kernels import Interpolation
from msb.report import ExpiryRow, Iteration, Report, error_units

if TYPE_CHECKING:
    from msb.model import Model

_FLAT = 0.6
AT_CAP = 0.8
"""The cap counts as binding where the drift has reached this share of it."""
_ROUGH = 0.4
"""Noise is the likely cause if there are this many rough quotes for each miss."""


def report_on(fit: Fit, prior: str, history: list[Iteration], seconds: float, options: Options) -> Report:
    problem, level = fit.problem, fit.solution.level
    members = [member for member, _ in numbered(problem.groups)]
    sizes, kinds = [member.size for member in members], [member.kind for member in members]
    counted = judged(problem)
    inside = fit.usage <= 1
    errors = (fit.values - problem.joined("mid")) / error_units(np.repeat(kinds, sizes), problem.joined("mid"))
    ends = range(len(fit.sde.spans))
    fine = np.array([fit.laws[2 * level].end_of(k).entropy for k in ends])
    coarse = np.cumsum(fit.point.entropies) if level == 1 else [fit.laws[level].end_of(k).entropy for k in ends]
    added = np.maximum(np.diff(fine + (fine - coarse) / 3, prepend=0.0), 0.0)
    # A span that ends on no quote counts toward the next expiry, or else the last.
    quoted = np.flatnonzero([group.size for group in problem.groups])
    entropies = np.bincount(quoted[np.minimum(np.searchsorted(quoted, ends), quoted.size - 1)], added)
    rows = []
    stages = [(k, rank) for k, group in enumerate(problem.groups) for rank in range(len(group.members))]
    binding = [_binding(fit, k) for k in ends]
    for (group, part), (k, rank) in zip(numbered(problem.groups), stages):
        error = errors[part][counted[part]] if counted[part].any() else errors[part]
        counts = (group.size, int(counted[part].sum()), int((counted & inside)[part].sum()))
        misses = (float(np.sqrt(np.mean(error**2))), float(np.abs(error).max()))
        entropy = 0.0 if rank else entropies[k]
        rows.append(ExpiryRow(group.kind, group.label, group.expiry, *counts, *misses, entropy, *binding[k]))
    return Report(
        kind=np.repeat(kinds, sizes),
        label=np.repeat([member.label for member in members], sizes),
        expiry=np.repeat([member.expiry for member in members], sizes),
        strike=problem.joined("strikes"),
        bid=problem.joined("bid"),
        mid=problem.joined("mid"),
        ask=problem.joined("ask"),
        model=fit.values,
        uncertainty=fit.uncertainty,
        multiplier=fit.solution.multipliers,
        liquid=counted,
        inside=inside,
        expiries=tuple(rows),
        prior=prior,
        method=fit.solution.method,
        drift_cap=fit.solution.drift_cap,
        factor_bounds=fit.sde.factor_bounds,
        mid_tolerance=options.mid_tolerance,
        required_share=options.required_share,
        converged=fit.converged,
        history=tuple(history),
        seconds=seconds,
    )


def _binding(fit: Fit, index: int) -> tuple[float, float]:
    """The largest probabilities, at any step of a span, of being at the cap and of being at a reflecting bound."""
    span, stage = fit.sde.spans[index], fit.problem.dual.stages[index]
    mass = fit.point.occupations[index]
    time, x, y = float(span.times[0] + span.times[-1]) / 2, stage.solver.x, stage.solver.y
    across = x[:, None] if fit.sde.dynamics.x_axis.size > 1 else 0.0
    maximum = fit.sde.forward(0.0) if any(s.state == "maximum" for s in fit.sde.spans) else None
    _, _, diffusion, rho = fit.sde.coefficients(time, across, y, variance=0.0, maximum=maximum, regime=0)
    limit = (AT_CAP * min(stage.cap, 1e30) * np.sqrt(1 - rho**2) * diffusion).astype(np.float32)
    capped = np.einsum("slij,slij->s", (np.abs(span.drift) > limit).astype(np.float32), mass)
    edges = mass[..., [-1] if fit.sde.dynamics.degenerate else [0, -1]].sum(axis=(1, 2, 3))
    return float(capped.max().clip(0, 1)), float(edges.max().clip(0, 1))


def explanation(model: Model, required: float) -> str:
    """Which expiries are at fault, the likely cause and a remedy."""
    report = model.report
    faulty = [row for row in report.expiries if row.inside < required * row.liquid]
    listed = ", ".join(f"{row.name} ({row.inside} of {row.liquid})" for row in faulty[:12])
    more = f" and {len(faulty) - 12} more" if len(faulty) > 12 else ""
    cause, remedy = _cause(model, faulty)
    shares = report.shares_inside
    worst = min(shares, key=lambda kind: shares[kind])
    return (
        f"only {shares[worst]:.1%} of the liquid {worst if len(shares) > 1 else 'quote'}s ended "
        f"{report.criterion}; {required:.0%} are required.\n"
        f"At fault: {listed}{more}.\nLikely cause: {cause}\nRemedy: {remedy}"
    )


def _cause(model: Model, faulty: list[ExpiryRow]) -> tuple[str, str]:
    report, fitted_prior = model.report, model.prior_was_fitted
    missed = report.liquid & ~report.inside
    other_prior = (
        "leave out the expiries at fault, or give a prior with more vol-of-vol and a smaller |rho|"
        if fitted_prior
        else "leave out prior= to have one fitted, or give one with more vol-of-vol and a smaller |rho|"
    )
    if any(row.kind not in ("vanilla", "marginal", "VIX option", "VIX future") for row in report.expiries):
        other_prior = "give the instruments a bid= and an ask=, or a prior nearer to them, with a smaller |rho|"
    rough = _rough(report) & np.isin(report.expiry, [row.expiry for row in faulty])
    if rough.sum() > _ROUGH * min(missed.sum(), report.liquid.sum() / 2):
        return (
            f"the quotes zigzag from strike to strike: {rough.sum():,} are further from a curve through their "
            "neighbours than their spreads allow. No diffusion has so rough a density.",
            "give bids and asks that allow for the noise, raise Options(mid_tolerance=), or drop the stale quotes.",
        )
    if flat := _flat_wing(report, faulty, model.forward):
        return flat
    if np.median(report.uncertainty[missed] / np.abs(report.error[missed])) > 0.5:
        return (
            "the mesh is too coarse for these quotes: its own error is as large as the misses.",
            "try Options(resolution=2) (--resolution 2), which takes about eight times as long.",
        )
    capped, bounded = (max(getattr(row, name) for row in faulty) for name in ("at_cap", "at_bound"))
    strain = f"The fit already costs {report.entropy:.3g} nats"
    if capped > 0.01:
        return (
            f"the quotes are too far from the prior. {strain}, and the drift is at its cap on {capped:.0%} of paths.",
            f"{other_prior}; or raise Options(drift_cap=) above {report.drift_cap:.3g}.",
        )
    if bounded > 0.01:
        return (
            f"the factor is pressed against its bounds on {bounded:.0%} of paths. {strain}.",
            "widen Options(factor_bounds=) beyond ({:.3g}, {:.3g}); or ".format(*report.factor_bounds)
            + f"{other_prior}.",
        )
    if not report.converged:
        return (
            f"the solver stopped after {len(report.history)} steps without converging. {strain}.",
            f"raise Options(max_iterations=) if that was the limit; else {other_prior}.",
        )
    return (f"the quotes lie at the edge of what a drift can reach from this prior. {strain}.", f"{other_prior}.")


def _flat_wing(report: Report, faulty: list[ExpiryRow], forward: Callable[[float], float]) -> tuple[str, str] | None:
    """A price that hardly falls over a standard deviation of strikes, far out, is that of a jump to beyond them."""
    for row in (row for row in faulty if row.kind == "vanilla" and row.liquid > 4):
        chosen = (report.expiry == row.expiry) & (report.kind == "vanilla") & report.liquid
        strikes, totals = report.strike[chosen], report.mid[chosen] * np.sqrt(row.expiry)
        prices = otm_price(strikes / forward(row.expiry), totals)
        inner = np.searchsorted(strikes, strikes[-1] * np.exp(-2 * totals.min()), side="right") - 1
        if inner >= 0 and strikes[inner] > forward(row.expiry) and prices[-1] > _FLAT * prices[inner]:
            return (
                f"the calls of {row.label} hardly get cheaper from strike {strikes[inner]:.6g} to {strikes[-1]:.6g}, "
                "as a vendor's extrapolation or a minimum tick makes them. Only a jump could give such prices.",
                f"leave out the far wings, with surface.select(least_price={3 * prices[inner]:.0e}) or --least-price.",
            )
    return None


def _rough(report: Report) -> Mask:
    """The liquid vanillas that miss the cubic through four neighbours, as does one of those in the other direction."""
    room = np.where(report.ask > report.bid, (report.ask - report.bid) / 2, report.mid_tolerance)
    signs = np.zeros(len(report))
    for expiry in np.unique(report.expiry):
        rows = np.flatnonzero((report.expiry == expiry) & (report.kind == "vanilla"))
        k, vols = np.log(report.strike[rows]), report.mid[rows]
        for i in range(2, rows.size - 2):
            others = [i - 2, i - 1, i + 1, i + 2]
            gap = vols[i] - Interpolation(k[others], k[i : i + 1]).values(vols[others], 0)[0]
            signs[rows[i]] = np.sign(gap) * (abs(gap) > room[rows[i]])
    flips = signs[1:] * signs[:-1] < 0
    return np.asarray((np.append(flips, False) | np.append(False, flips)) & report.liquid)
