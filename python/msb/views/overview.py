"""Pictures of a whole report, each drawn on the axes it is given."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.ticker import MaxNLocator

from msb.views.panels import CALIBRATED, FAINT, MISS, PRIOR, dress, legend

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from msb.report import Report

_MOST_LABELS = 16


def entropy(axes: Axes, report: Report) -> None:
    """What each stretch between two expiries adds."""
    axes.bar(range(len(report.expiries)), [row.entropy for row in report.expiries], 0.7, color=CALIBRATED)
    _by_expiry(axes, report, "entropy added, nats")


def limits(axes: Axes, report: Report) -> None:
    """The largest share of paths at the drift's cap, and at a bound of the factor, before each expiry."""
    places = np.arange(len(report.expiries))
    capped, bounded = (
        100 * np.array([getattr(row, name) for row in report.expiries]) for name in ("at_cap", "at_bound")
    )
    axes.bar(places - 0.18, capped, 0.36, color=CALIBRATED, label="drift at its cap")
    axes.bar(places + 0.18, bounded, 0.36, color=PRIOR, label="factor at a bound")
    axes.set_ylim(0, 1.3 * max(1.0, capped.max(), bounded.max()))
    _by_expiry(axes, report, "share of paths, %")
    legend(axes)


def convergence(axes: Axes, report: Report) -> None:
    """The residual after each step. It jumps when a finer mesh corrects the aims, or a new expiry begins."""
    residuals = [step.residual for step in report.history]
    if residuals:
        axes.semilogy(range(1, len(residuals) + 1), residuals, ".-", ms=4, lw=1, color=CALIBRATED)
        axes.axhline(1, color=FAINT, lw=0.8)
    else:
        axes.text(0.5, 0.5, "no step was taken", ha="center", transform=axes.transAxes)
    dress(axes, "step", "worst residual, half spreads")
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))


def fit(axes: Axes, report: Report) -> None:
    """The share of the liquid quotes that end inside, and that do not, at each expiry."""
    places = range(len(report.expiries))
    inside, liquid, quotes = (
        np.array([getattr(r, name) for r in report.expiries]) for name in ("inside", "liquid", "quotes")
    )
    axes.bar(places, inside, 0.7, color=CALIBRATED, label="inside")
    axes.bar(places, liquid - inside, 0.7, bottom=inside, color=MISS, label="missed")
    axes.bar(places, quotes - liquid, 0.7, bottom=liquid, color=FAINT, label="illiquid")
    axes.set_ylim(0, 1.2 * quotes.max())
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    _by_expiry(axes, report, "quotes")
    axes.legend(fontsize=8, frameon=False, loc="upper right", ncols=3)


def _by_expiry(axes: Axes, report: Report, y: str) -> None:
    dress(axes, "", y)
    rows = report.expiries
    places = range(len(rows) - 1, -1, -math.ceil(len(rows) / _MOST_LABELS))
    axes.set_xticks(places, [rows[k].name for k in places], rotation=40, ha="right", rotation_mode="anchor")
