"""Explains a poor fit: the expiries at fault, a cause that has been checked, and a remedy with its flag."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from msb._base.arrays import Mask
from msb.black import otm_price
from msb.calibration.report import TERMINATIONS, ExpiryRow, Report, plural
from msb.kernels import Interpolation

_FLAT = 0.6
"""A far call that keeps this share of its price over two standard deviations of strikes is no diffusion's."""
_NOISY = 0.4
"""Noise is the likely cause if there are this many noisy quotes for each miss."""
_BINDING = 0.01
"""The cap or a bound is named if it binds on this share of paths, since fewer hardly move a liquid price."""


def explanation(report: Report, forward: Callable[[float], float], required: float) -> str:
    """Which expiries are at fault, the likely cause and a remedy."""
    faulty = [row for row in report.expiries if row.inside < required * row.liquid]
    listed = ", ".join(f"{row.name} ({row.inside} of {row.liquid})" for row in faulty[:12])
    more = f" and {len(faulty) - 12} more" if len(faulty) > 12 else ""
    cause, remedy = _cause(report, forward, faulty)
    shares = report.shares_inside
    worst = min(shares, key=lambda kind: shares[kind])
    return (
        f"only {shares[worst]:.1%} of the liquid {plural(worst if len(shares) > 1 else 'quote')} ended "
        f"{report.criterion}; {required:.0%} are required.\n"
        f"At fault: {listed}{more}.\nLikely cause: {cause}\nRemedy: {remedy}"
        + "".join(f"\nAlso, {sign}" for sign in report.unlisted_events)
    )


def _cause(report: Report, forward: Callable[[float], float], faulty: list[ExpiryRow]) -> tuple[str, str]:
    missed, cost = report.liquid & ~report.inside, f"The fit already costs {report.entropy:.3g} nats"
    if report.termination == "iteration limit":
        return (
            f"the solver was stopped after {len(report.history)} steps, at its limit. {cost}.",
            "raise Options(max_iterations=) (--max-iterations), or go on with warm_start= (--warm-start).",
        )
    if report.termination == "time limit":
        return (
            f"the solver was stopped after {report.seconds:.3g} s, at its limit. {cost}.",
            "raise Options(time_limit=) (--time-limit), or go on with warm_start= (--warm-start).",
        )
    noisy = _noisy(report) & np.isin(report.expiry, [row.expiry for row in faulty])
    if noisy.sum() > _NOISY * min(missed.sum(), report.liquid.sum() / 2):
        wider = "raise Options(mid_tolerance=) (--mid-tolerance) or leave it to the quotes"
        return (
            f"the quotes zigzag from strike to strike: {noisy.sum():,} are further from a curve through their "
            "neighbours than their bands allow. No diffusion has so rough a density.",
            f"{wider if (report.ask == report.bid)[noisy].any() else 'widen the spreads'}, or drop the stale quotes.",
        )
    if flat := _flat_wing(report, faulty, forward):
        return flat
    if report.released:
        return (
            f"the quotes of {' and '.join(report.released)} were out of reach between the other expiries, and pulled "
            "those off too, so they were let go.",
            "check those quotes, or leave them out with surface.select (--expiries).",
        )
    if np.median(report.uncertainty[missed] / np.abs(report.error[missed])) > 0.5:
        return (
            "the mesh is too coarse for these quotes: its own error is as large as the misses.",
            "try Options(resolution=2) (--resolution 2), which takes about eight times as long.",
        )
    capped, bounded = (max(getattr(row, name) for row in faulty) for name in ("at_cap", "at_bound"))
    if capped > _BINDING:
        return (
            f"the quotes are too far from the prior. {cost}, and the drift is at its cap on {capped:.0%} of paths.",
            f"{_nearer_prior(report)}; or raise Options(drift_cap=) (--drift-cap) above {report.drift_cap:.3g}.",
        )
    if bounded > _BINDING:
        low, high = report.factor_bounds
        return (
            f"the factor is pressed against its bounds on {bounded:.0%} of paths. {cost}.",
            f"widen Options(factor_bounds=) (--factor-bounds) beyond ({low:.3g}, {high:.3g}); "
            f"or {_nearer_prior(report)}.",
        )
    stop = TERMINATIONS[report.termination]
    return f"the quotes were not reached from this prior, and {stop}. {cost}.", f"{_nearer_prior(report)}."


def _nearer_prior(report: Report) -> str:
    jumps = "" if report.jumps else "calibrate with jumps=True (--jumps), or "
    if any(row.kind not in ("vanilla", "marginal", "VIX option", "VIX future") for row in report.expiries):
        return f"{jumps}give the instruments a bid= and an ask=, or a prior nearer to them, with a smaller |rho|"
    return (
        f"{jumps}leave out the expiries at fault with surface.select (--expiries), or give a prior= (--prior) with "
        "more vol-of-vol and a smaller |rho|, leaving the rest of it and its level= (--level) to be fitted"
    )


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
                f"leave out the far wings, with surface.select(least_price={3 * prices[inner]:.0e}) or --least-price"
                f"{'' if report.jumps else '; or if they are real, calibrate with jumps=True (--jumps)'}.",
            )
    return None


def _noisy(report: Report) -> Mask:
    """The liquid vanillas that miss the cubic through four neighbours, as does one of those in the other direction."""
    half_width = np.where(report.ask > report.bid, (report.ask - report.bid) / 2, report.tolerance)
    signs = np.zeros(len(report))
    for expiry in np.unique(report.expiry):
        rows = np.flatnonzero((report.expiry == expiry) & (report.kind == "vanilla"))
        k, vols = np.log(report.strike[rows]), report.mid[rows]
        for i in range(2, rows.size - 2):
            others = [i - 2, i - 1, i + 1, i + 2]
            gap = vols[i] - Interpolation(k[others], k[i : i + 1]).values(vols[others], 0)[0]
            signs[rows[i]] = np.sign(gap) * (abs(gap) > half_width[rows[i]])
    flips = signs[1:] * signs[:-1] < 0
    return np.asarray((np.append(flips, False) | np.append(False, flips)) & report.liquid)
