"""What the model implies for a desk, beside its prior and an earlier model: term structures, dynamics and exotics."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from msb._base.arrays import Array
from msb._base.tables import number_column
from msb.analysis.dynamics import COLUMNS, SmileDynamics, smile_dynamics
from msb.analysis.exotics import exotic_prices
from msb.analysis.paths import undrifted
from msb.calibration.result import Calibration
from msb.market.smile import count
from msb.pricing import Price
from msb.pricing.monte_carlo import Settings
from msb.pricing.smile_moves import usual_horizon
from msb.views import markup
from msb.views.panels import CALIBRATED, EARLIER, PRIOR, dress, legend

_PATHS = 2**15
"""Enough for errors of a few hundredths of a percent on most trades, in a fraction of a second."""
_TENOR = 1.0
"""Years, of the exotics and the forward smile, if the model is that long."""
_FEW_EXPIRIES, _BETWEEN = 5, np.array([0.125, 0.25, 0.5, 0.75])
"""A model with fewer expiries is also shown at these shares of its last."""
_APART = 0.1
"""Of the maturity: the least distance of such a time from an expiry."""
_MOST_MATURITIES = 7
"""Each costs two backward solves."""
_USUAL_STICKINESS = 3.0
"""The axis turns logarithmic beyond this, since the ratio has a pole where the skew passes through 0."""
_PANELS = {
    "atm_vol": ("Vol at the money", "vol, %", 100),
    "skew": ("Skew", "d vol / d ln(strike)", 1),
    "variance_swap": ("Variance swap", "vol, %", 100),
    "vol_of_vol": ("Vol of the variance swap's vol", "vol, %", 100),
    "skew_stickiness": ("Skew stickiness ratio", "ratio", 1),
}
_MEANINGS = (
    "The added drift keeps the prior's instantaneous vol-of-vol, but changes how implied vols move. Their moves are "
    "shown over {}. The stickiness is the move of the vol at the money with the spot, over the skew: 0 is sticky "
    "moneyness, 1 sticky strike, and an equity index is near 1.5. "
    "The forward smile is that of an option struck at a later date, at the spot then."
)


class _Shown(NamedTuple):
    label: str
    style: str
    colour: str
    dynamics: SmileDynamics


class Desk:
    """Two parts of the page, which share their sums. The earlier model is compared at the same times to expiry."""

    def __init__(self, calibration: Calibration, earlier: Calibration | None) -> None:
        self._now, self._earlier = calibration, earlier
        diffusion, times = calibration.diffusion, _maturities(calibration)
        if earlier and earlier.sde.horizon < times[0]:
            times = np.append(earlier.sde.horizon, times)
        horizon = min(usual_horizon(one.sde.horizon) for one in (calibration, earlier) if one)
        self._dynamics = smile_dynamics(diffusion, times, horizon)
        self._shown = [
            _Shown("calibrated", ".-", CALIBRATED, self._dynamics),
            _Shown("prior", "--", PRIOR, self._dynamics.prior),
        ]
        self._tenor = min(_TENOR, *(one.sde.horizon for one in (calibration, earlier) if one))
        if earlier:
            before = smile_dynamics(earlier.diffusion, times[times <= earlier.sde.horizon], horizon)
            self._shown.append(_Shown("earlier", ".:", EARLIER, before))
        self._vol = float(diffusion.implied_vols(self._tenor, np.ones(1))[0])
        self._prices = exotic_prices(diffusion, self._tenor, self._vol, Settings(paths=_PATHS))

    def implied_part(self) -> str:
        figure = Figure((markup.WIDTH, 6.2))
        panels = figure.subplots(2, 3, gridspec_kw=dict(left=0.05, right=0.99, top=0.95, bottom=0.08, hspace=0.36))
        for axes, name in zip(panels.flat, _PANELS):
            self._by_maturity(axes, name)
        self._forward_smiles(panels[1, 2])
        legend(panels[0, 0])
        prior = exotic_prices(undrifted(self._now.diffusion), self._tenor, self._vol, Settings(paths=_PATHS))
        figures = markup.table(self._dynamics._table(), ())
        return "\n".join(
            [
                markup.aside(_MEANINGS.format(_period(self._dynamics.horizon))),
                markup.image(figure, ", ".join(title for title, *_ in _PANELS.values()) + " and a forward smile"),
                markup.folded("The figures by maturity", figures, self._dynamics.maturities.size),
                markup.subheading(f"Standard exotics, expiring in {_period(self._tenor)}"),
                self._exotics("prior", prior),
                markup.aside(
                    f"Present values in % of the notional, with the standard errors of {_PATHS:,} paths. Levels are "
                    "shares of the spot, and barriers are watched continuously. The difference is what the added "
                    "drift is worth, not a bound on the risk of the model: for that, calibrate with another prior."
                ),
            ]
        )

    def change_part(self) -> str:
        assert self._earlier is not None
        both = (self._now, self._earlier)
        dates = [str(one.diffusion.date or "undated") for one in both]
        facts = [
            ("", "this model", "earlier"),
            ("Date", *dates),
            ("Spot", *(f"{one.inputs.spot:,.6g}" for one in both)),
            (f"Forward at {_period(self._tenor)}", *(f"{one.sde.forward(self._tenor):,.6g}" for one in both)),
            (f"Discount at {_period(self._tenor)}", *(f"{one.sde.discount(self._tenor):.5f}" for one in both)),
            ("Liquid quotes inside", *(f"{one.report.share_inside:.1%}" for one in both)),
            ("Entropy, nats", *(f"{one.report.entropy:.3g}" for one in both)),
            ("Prior", *(one.report.prior for one in both)),
        ]
        prices = exotic_prices(self._earlier.diffusion, self._tenor, self._vol, Settings(paths=_PATHS))
        return "\n".join(
            [
                markup.table(facts, [0, 1, 2]),
                markup.subheading("By time to expiry"),
                markup.table(self._changes(), ()),
                markup.subheading("The same exotics, each struck at its own model's spot"),
                self._exotics("earlier", prices),
            ]
        )

    def _changes(self) -> list[tuple[str, ...]]:
        before = self._shown[-1].dynamics
        shared = np.isin(self._dynamics.maturities, before.maturities)
        columns = [number_column("years", before.maturities, ".3f")]
        for name, (heading, style) in COLUMNS.items():
            now = getattr(self._dynamics, name)[shared]
            change = now - getattr(before, name)
            columns += [number_column(heading, now, style), number_column("change", change, "+" + style)]
        return list(zip(*columns))

    def _exotics(self, other: str, prices: dict[str, Price]) -> str:
        def shown(price: Price) -> str:
            return f"{100 * price.value:.3f} \N{PLUS-MINUS SIGN} {100 * price.error:.3f}"

        rows = [("trade", "calibrated", other, "difference")]
        for name, own in self._prices.items():
            rows.append((name, shown(own), shown(prices[name]), f"{100 * (own.value - prices[name].value):+.3f}"))
        return markup.table(rows)

    def _by_maturity(self, axes: Axes, name: str) -> None:
        title, unit, scale = _PANELS[name]
        for label, style, colour, found in self._shown:
            axes.plot(found.maturities, scale * getattr(found, name), style, color=colour, lw=1.3, ms=5, label=label)
        low, high = axes.get_ylim()
        if name == "vol_of_vol" and self._dynamics.vol_of_vol.max() > 10 * self._dynamics.vol_of_vol.min() > 0:
            axes.set_yscale("log")
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axes.yaxis.set_major_formatter("{x:g}")
            axes.minorticks_off()
        elif name == "vol_of_vol":
            axes.set_ylim(0, high)
        elif name == "skew_stickiness":
            if max(-low, high) > 3 * _USUAL_STICKINESS:
                axes.set_yscale("symlog", linthresh=_USUAL_STICKINESS)
                axes.yaxis.set_major_formatter("{x:g}")
                low, high = axes.get_ylim()
            axes.set_ylim(min(low, 0), max(high, 2.1))
            if np.isnan(self._dynamics.skew_stickiness).all():
                axes.text(0.5, 0.5, "there is next to no skew", ha="center", transform=axes.transAxes, fontsize=9)
        axes.set_xlim(0, 1.03 * self._now.sde.horizon)
        axes.set_title(title, fontsize=10, loc="left", fontweight="bold")
        dress(axes, "years", unit)

    def _forward_smiles(self, axes: Axes) -> None:
        start, length = 0.75 * self._tenor, 0.25 * self._tenor
        moneyness = np.exp(self._vol * math.sqrt(length) * np.linspace(-1.5, 1.5, 11))
        for label, style, colour, found in self._shown:
            smile = found.forward_smile(start, self._tenor, moneyness, _PATHS)
            axes.plot(100 * moneyness, 100 * smile.vols, style, color=colour, lw=1.3, ms=5, label=label)
        today = self._now.diffusion.implied_vols(length, moneyness)
        axes.plot(100 * moneyness, 100 * today, color="#777777", lw=0.9, label="starting today")
        title = f"Forward smile: {_period(length)}, in {_period(start)}"
        axes.set_title(title, fontsize=10, loc="left", fontweight="bold")
        dress(axes, "strike, % of the forward", "vol, %")
        legend(axes)


def _maturities(calibration: Calibration) -> Array:
    expiries = np.unique(calibration.report.expiry)
    if expiries.size > _MOST_MATURITIES:  # spread evenly in the root of the time, as the figures change
        wanted = expiries[-1] * np.linspace(0, 1, _MOST_MATURITIES + 1)[1:] ** 2
        return np.unique(expiries[np.abs(expiries[:, None] - wanted).argmin(axis=0)])
    if expiries.size >= _FEW_EXPIRIES:
        return expiries
    more = _BETWEEN * expiries[-1]
    return np.union1d(expiries, more[np.abs(more[:, None] - expiries).min(axis=1) > _APART * more])


def _period(years: float) -> str:
    months, days = 12 * years, float(f"{365 * years:.3g}")
    whole = math.isclose(months, round(months))
    return count(round(months), "month") if whole else f"{days:g} day{'s' * (days != 1)}"
