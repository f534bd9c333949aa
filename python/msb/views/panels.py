"""Pictures of one expiry, each drawn on the axes it is given."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from matplotlib import colormaps
from matplotlib.ticker import MaxNLocator

from msb._base.arrays import Array
from msb.calibration.event_rows import EventRow
from msb.calibration.report import error_units
from msb.kernels import JumpLaw
from msb.views.evidence import Curves, DriftField, Group

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# From the palette of Okabe and Ito, which people with any common colour blindness can tell apart.
CALIBRATED, PRIOR, MISS, MARKET, FAINT = "#0072b2", "#e69f00", "#d02000", "#333333", "#b4b9bf"
EARLIER = "#009e73"
_STRIKE_NAMES = {
    "one-touch": "barrier",
    "double-no-touch": "barriers",
    "variance call": "strike, as a variance",
    "variance swap": "",
    "VIX future": "",
}
_MOST_TICKS = 6
"""Pairs of barriers that fit side by side under a panel."""
_FEWEST_LEVELS, _MOST_LEVELS = 5, 8
"""Shades of a drift to either side of 0. More cannot be told apart."""
_TAIL = 1e-3
"""The probability that densities and drifts leave out of the picture on each side."""


def dress(axes: Axes, x: str, y: str) -> None:
    axes.set_xlabel(x, fontsize=9)
    axes.set_ylabel(y, fontsize=9)
    axes.tick_params(labelsize=8, length=2)
    axes.spines[["top", "right"]].set_visible(False)
    if axes.get_xscale() == "linear":
        axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]))
        axes.ticklabel_format(axis="x", useOffset=False)


def legend(axes: Axes, place: str = "best") -> None:
    axes.legend(fontsize=8, frameon=False, loc=place, handlelength=1.5, labelspacing=0.25)  # type: ignore[call-overload]


def smile(axes: Axes, group: Group) -> None:
    """Bids and asks, the calibrated model and the prior."""
    strikes, (bid, ask, model) = group.places, (group.column(name) for name in ("bid", "ask", "model"))
    scale, curves, liquid = 100 if group.row.in_vols else 1, group.values(), group.column("liquid")
    spread, few = bool(np.any(ask > bid)), strikes.size <= 40
    for chosen, colour, label in ((liquid, MARKET, "bid and ask" if spread else "quote"), (~liquid, FAINT, "illiquid")):
        if chosen.any():
            at, ends = np.tile(strikes[chosen], 2), scale * np.append(bid[chosen], ask[chosen])
            marker, size = ("_", 7 if few else 3) if spread else ("o", 4 if few else 2)
            axes.plot(at, ends, marker, ms=size, mew=0.9, mfc="none", color=colour, label=label)
    dots = "." if curves.points.size == strikes.size else ""
    axes.plot(curves.points, scale * curves.calibrated, dots + "-", color=CALIBRATED, lw=1.3, label="calibrated")
    axes.plot(curves.points, scale * curves.prior, dots + "--", color=PRIOR, lw=1.3, label="prior")
    _misses(axes, group, scale * model)
    if group.forward:
        name = "future" if group.row.kind == "VIX option" else "forward"
        axes.axvline(group.forward, color=MARKET, lw=0.8, ls=":", label=f"{name} {group.forward:,.6g}")
    _strike_axis(axes, group, "vol, %" if group.row.in_vols else "price")
    legend(axes)


def errors(axes: Axes, group: Group) -> None:
    """Model less mid, within the band that counts as inside. The liquid quotes set the scale."""
    strikes, mid, liquid = group.places, group.column("mid"), group.column("liquid")
    scale = 1e4 / error_units(group.column("kind"), mid)
    error = scale * group.column("error")
    band = group.constraints.band(group.column("tolerance"))
    low, high = (scale * (edge - mid) for edge in band)
    if strikes.size > 3:
        axes.fill_between(strikes, low, high, color=FAINT, alpha=0.4, lw=0)
    else:
        axes.vlines(strikes, low, high, color=FAINT, alpha=0.4, lw=12)
    counted = liquid if liquid.any() else ~liquid
    reach = 1.15 * np.nanmax(np.append(np.abs(error[counted]), np.quantile((high - low)[counted] / 2, 0.9))) or 1.0
    beyond = np.abs(error) > reach
    size = 3.5 if strikes.size <= 40 else 2
    axes.plot(strikes[liquid], error[liquid], "o", ms=size, mew=0, color=CALIBRATED)
    axes.plot(strikes[~liquid], error[~liquid], "o", ms=size, mew=0, color="#777777")
    for sign, marker in ((1, "^"), (-1, "v")):
        off = beyond & (sign * error > 0)
        axes.plot(strikes[off], np.full(off.sum(), 0.94 * sign * reach), marker, ms=3, mew=0, color="#777777")
    _misses(axes, group, error)
    axes.set_ylim(-reach, reach)
    _strike_axis(axes, group, "error, bp" if group.row.in_vols else "bp of price")


def multipliers(axes: Axes, group: Group) -> None:
    strikes, weights = group.places, group.column("multiplier")
    axes.axhline(0, color=FAINT, lw=0.8)
    axes.vlines(strikes, 0, weights, color=CALIBRATED, lw=2.5 if strikes.size <= 40 else 0.8)
    # The options in the far wings pay so little that their multipliers would flatten all the others.
    typical = np.quantile(np.abs(weights), 0.75)
    if np.abs(weights).max() > 12 * typical > 0:
        axes.set_yscale("symlog", linthresh=10 ** np.ceil(np.log10(typical)), linscale=1.5)
        axes.yaxis.set_major_formatter("{x:g}")
    _strike_axis(axes, group, "multiplier")


def density(axes: Axes, curves: Curves) -> None:
    """The density of the spot."""
    shown = _bulk(curves.calibrated * np.gradient(curves.points))
    spots = curves.points[shown]
    axes.plot(spots, curves.calibrated[shown], color=CALIBRATED, lw=1.3, label="calibrated")
    axes.plot(spots, curves.prior[shown], "--", color=PRIOR, lw=1.3, label="prior")
    axes.fill_between(spots, curves.calibrated[shown], color=CALIBRATED, alpha=0.1, lw=0)
    axes.yaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    dress(axes, "spot at expiry", "density")
    legend(axes)


def jump(axes: Axes, row: EventRow) -> None:
    """The density of an event's log jump."""
    edges, chances = np.array(row.edges), np.array(row.chances)
    prior, shown = JumpLaw.normal(row.prior_move, chances.size).chances, _bulk(chances)
    percent = 100 * edges[shown.start : shown.stop + 1]
    axes.stairs(chances[shown] / np.diff(percent), percent, color=CALIBRATED, alpha=0.1, fill=True)
    axes.stairs(chances[shown] / np.diff(percent), percent, color=CALIBRATED, lw=1.3, label="calibrated")
    axes.plot((percent[1:] + percent[:-1]) / 2, prior[shown] / np.diff(percent), "--", color=PRIOR, label="prior")
    axes.set_title(f"{row.label}: implied move {row.move:.1%}", fontsize=10, loc="left", fontweight="bold")
    dress(axes, "log jump, %", "density")
    legend(axes)


def drift(axes: Axes, field: DriftField) -> None:
    """The added drift where the paths are. Contours enclose 50% and 90% of them, and hatching marks the cap."""
    across, up = _bulk(field.mass.sum(axis=1)), _bulk(field.mass.sum(axis=0))
    spots, vols = field.spots[across], 100 * field.vols[up]
    values, mass = 100 * field.drift[across, up].T, field.mass[across, up].T
    # Per unit of ln(spot) and per node of the factor, so that a skewed law does not hide its high-vol side.
    crowding = mass / np.gradient(np.log(spots))
    edge, *rings = (_weighted_quantile(crowding, mass, share) for share in (2 * _TAIL, 0.1, 0.5))
    levels = _levels(_weighted_quantile(np.abs(values), mass, 0.5), float(np.abs(values[crowding >= edge]).max()))
    colours = colormaps["RdBu_r"](np.linspace(0.03, 0.97, levels.size - 1))
    mesh = axes.contourf(spots, vols, values.clip(0.999 * levels[0], levels[-1]), levels=levels, colors=colours)
    axes.contourf(spots, vols, crowding, levels=[-1, edge], colors="white")
    axes.contour(spots, vols, crowding, levels=np.unique(rings), colors=MARKET, linewidths=0.5)
    if (capped := field.capped[across, up].T & (crowding >= edge)).any():
        axes.contourf(spots, vols, capped, levels=[0.5, 1.5], colors="none", hatches=["////"])
    for bound in 100 * field.vols[[0, -1]]:
        if bound in vols:
            axes.axhline(bound, color=MISS, ls=":", lw=3)
    rows, columns = (np.flatnonzero((crowding >= edge).any(axis=k)) for k in (1, 0))
    axes.set_xlim(spots[max(columns[0] - 1, 0)], spots[: columns[-1] + 2][-1])
    axes.set_ylim(vols[max(rows[0] - 1, 0)], vols[: rows[-1] + 2][-1])
    bar = axes.figure.colorbar(mesh, cax=axes.inset_axes((1.03, 0.0, 0.04, 1.0)), ticks=levels, format="%g")
    bar.set_label("added drift, vol points a year", fontsize=9)
    bar.ax.tick_params(labelsize=8, length=2)
    dress(axes, f"spot at t = {field.time:.3g}", "vol, %")


def _misses(axes: Axes, group: Group, heights: Array) -> None:
    missed = group.column("liquid") & ~group.column("inside")
    if missed.any():
        axes.plot(
            group.places[missed],
            heights[missed],
            "x",
            ms=5 if missed.size <= 40 else 3.5,
            mew=0.8,
            color=MISS,
            label="missed",
        )


def _strike_axis(axes: Axes, group: Group, y: str) -> None:
    kind = group.row.kind
    dress(axes, _STRIKE_NAMES.get(kind, "strike"), y)
    if kind == "double-no-touch":
        names = [f"{lower:.5g}\n{upper:.5g}" for lower, upper in zip(group.column("strike"), group.column("upper"))]
        stride = 1 + (len(names) - 1) // _MOST_TICKS
        axes.set_xticks(group.places[::stride], names[::stride])
    elif group.row.quotes == 1:
        strike = group.column("strike")[0]
        axes.set_xticks([strike], [f"{strike:.6g}" if strike else kind])


def _levels(typical: float, largest: float) -> Array:
    """Steps of 1, 3, 10 to either side of 0, from below the typical size to above the largest: none saturates."""
    top = np.ceil(2 * np.log10((largest or 1.0) * np.sqrt(10) / 3))  # the odd steps are 3, a little below sqrt(10)
    steps = top - np.floor(2 * np.log10(typical or 1.0)) + 1
    powers = top - np.arange(np.clip(steps, _FEWEST_LEVELS, _MOST_LEVELS))
    sizes = np.where(powers % 2, 3.0, 1.0) * 10.0 ** (powers // 2)
    return np.append(-sizes, sizes[::-1])


def _bulk(mass: Array) -> slice:
    """The nodes that hold all but the tails, and one more on each side."""
    total = np.cumsum(np.maximum(mass, 0))
    first, last = np.searchsorted(total, [_TAIL * total[-1], (1 - _TAIL) * total[-1]])
    return slice(max(first - 1, 0), last + 2)


def _weighted_quantile(values: Array, weights: Array, share: float) -> float:
    order = np.argsort(values, axis=None)
    total = np.cumsum(weights.ravel()[order])
    return float(values.ravel()[order[np.searchsorted(total, share * total[-1])]])
