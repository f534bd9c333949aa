"""Pictures of a whole report, each drawn on the axes it is given."""

from __future__ import annotations

import math
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.ticker import MaxNLocator

from msb._base.arrays import Array
from msb.views.panels import CALIBRATED, FAINT, MISS, PRIOR, dress, legend

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from msb.calibration.report import ExpiryRow, Report

_MOST_LABELS = 16


def entropy(axes: Axes, report: Report) -> None:
    """What each stretch between two expiries adds."""
    rows = _first_rows(report)
    axes.bar(range(len(rows)), [row.entropy for row in rows], 0.7, color=CALIBRATED)
    _by_expiry(axes, [row.label for row in rows], "entropy added, nats")


def limits(axes: Axes, report: Report) -> None:
    """The largest share of paths at the drift's cap, and at a bound of the factor, before each expiry."""
    rows = _first_rows(report)
    places = np.arange(len(rows))
    capped, bounded = (100 * np.array([getattr(row, name) for row in rows]) for name in ("at_cap", "at_bound"))
    axes.bar(places - 0.18, capped, 0.36, color=CALIBRATED, label="drift at its cap")
    axes.bar(places + 0.18, bounded, 0.36, color=PRIOR, label="factor at a bound")
    if max(capped.max(), bounded.max()) < 0.01:
        axes.text(0.5, 0.4, "neither binds on 0.01% of paths", ha="center", transform=axes.transAxes, fontsize=9)
    axes.set_ylim(0, 1.3 * max(1.0, capped.max(), bounded.max()))
    _by_expiry(axes, [row.label for row in rows], "share of paths, %")
    legend(axes)


def convergence(axes: Axes, report: Report) -> None:
    """The residual after each step. It jumps when a finer mesh corrects the targets, or the weight rises."""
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
    _by_expiry(axes, [row.name for row in report.expiries], "quotes")
    axes.legend(fontsize=8, frameon=False, loc="upper right", ncols=3)


def errors(axes: Axes, report: Report, band: Array) -> None:
    """Every liquid quote at once. `band` has the lowest and the highest value of each that count as inside."""
    places = np.repeat(np.arange(len(report.expiries)), [row.quotes for row in report.expiries])
    heights = np.concatenate([np.linspace(0, 100, row.quotes) for row in report.expiries])
    where = (2 * report.model - band.sum(axis=0)) / np.maximum(band[1] - band[0], 1e-300)
    inside, missed = report.liquid & report.inside, report.liquid & ~report.inside
    dots = axes.scatter(places[inside], heights[inside], 60, where[inside], marker="_", cmap="PuOr", vmin=-1, vmax=1)
    axes.plot(places[missed], heights[missed], "x", ms=5, color=MISS)
    bar = axes.figure.colorbar(dots, cax=axes.inset_axes((1.01, 0.0, 0.012, 1.0)))
    bar.set_ticks([-1, 0, 1], labels=["bid", "mid", "ask"], fontsize=8)
    _by_expiry(axes, [row.name for row in report.expiries], "rank of the strike, %")


def _first_rows(report: Report) -> list[ExpiryRow]:
    """One for each expiry: of several kinds of quotes, the first holds the entropy."""
    return [next(rows) for _, rows in groupby(report.expiries, lambda row: row.expiry)]


def _by_expiry(axes: Axes, labels: list[str], y: str) -> None:
    dress(axes, "", y)
    places = range(len(labels) - 1, -1, -math.ceil(len(labels) / _MOST_LABELS))
    axes.set_xticks(places, [labels[k] for k in places], rotation=40, ha="right", rotation_mode="anchor")
    axes.set_xlim(min(-0.7, len(labels) / 2 - 2.5), max(len(labels) - 0.3, len(labels) / 2 + 1.5))
