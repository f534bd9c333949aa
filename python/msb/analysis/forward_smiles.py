"""The smile that a model expects at a later date, from options that are struck then."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.tables import html_table, text_table
from msb.analysis.paths import quiet_prices
from msb.black import implied_total_vol, total_vega
from msb.payoffs import ForwardStart
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings

_DEVIATIONS = np.linspace(-1.5, 1.5, 7)
"""The usual strikes, in standard deviations of the period's return: as far out as a few paths still price well."""
_LEAST_SIGNAL = 3.0
"""A price of fewer standard errors gives no vol."""


@dataclass(frozen=True, eq=False, repr=False)
class ForwardSmile:
    """The Black vols of options on the return from `start` to `expiry`, both in years."""

    start: float
    expiry: float
    moneyness: Array
    """Each strike over the spot at `start`, divided by the growth of the forward: 1 is at the money forward."""
    vols: Array
    """NaN where too few paths end in the money."""
    errors: Array
    """The standard errors of the vols."""

    def __repr__(self) -> str:
        return f"<ForwardSmile from T={self.start:.4g} to T={self.expiry:.4g}, {self.vols.size} strikes>"

    def __str__(self) -> str:
        return "\n".join(text_table(self._table()))

    def _repr_html_(self) -> str:
        return html_table(self._table())

    def _table(self) -> list[tuple[str, ...]]:
        rows = [(f"{m:.4g}", f"{v:.2%}", f"{e:.2%}") for m, v, e in zip(self.moneyness, self.vols, self.errors)]
        return [("moneyness", "vol", "error"), *rows]


def usual_moneyness(total_vol: float) -> Array:
    return np.exp(total_vol * _DEVIATIONS)


def forward_smile(
    diffusion: Diffusion, start: float, expiry: float, moneyness: ArrayLike, settings: Settings
) -> ForwardSmile:
    wanted = np.atleast_1d(np.asarray(moneyness, dtype=float))
    if wanted.ndim != 1 or not wanted.size or not np.all((wanted > 0) & np.isfinite(wanted)):
        raise ValueError(f"moneyness must be a list of positive numbers, such as [0.9, 1, 1.1], not {moneyness!r}")
    growth, root = _mean_growth(diffusion, start, expiry), math.sqrt(expiry - start)
    options = [ForwardStart(start, expiry, float(m * growth), bool(m > 1), relative=True) for m in wanted]
    prices = quiet_prices(diffusion, options, settings)
    values, errors = np.array([(p.value, p.error) for p in prices]).T / (growth * diffusion.discount(expiry))
    total = implied_total_vol(wanted, np.where(values > _LEAST_SIGNAL * errors, values, np.nan))
    return ForwardSmile(start, expiry, wanted, total / root, errors / total_vega(wanted, total) / root)


def _mean_growth(diffusion: Diffusion, start: float, expiry: float) -> float:
    """E[S(expiry) / S(start)]. Cash dividends weigh more on a low spot, so it is not just the forwards' ratio."""
    sde = diffusion.sde
    (first, last), (held, left) = sde.forward([start, expiry]), sde.escrow([start, expiry])
    if not (start and held):
        return float(last / first)
    law, rise = diffusion.densities(2 * diffusion.level).at(start), (last - left) / (first - held)
    return float(rise + (left - rise * held) * (law.marginal.sum(axis=0) @ (1 / sde.spot(start, law.spots))))
