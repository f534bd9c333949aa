"""Measures a diffusion's own figure for each mark."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.analysis.term_structure import term_structure
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.mark_rows import PRICE, VOL_OF_VOL, MarkRow
from msb.market.timeline import Time, years
from msb.pricing import engines
from msb.pricing.diffusion import Diffusion
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.pricing.smile_moves import smile_moves, stickiness


class Reading(NamedTuple):
    """One entry for each mark."""

    values: Array
    errors: Array
    skews: Array
    """At the maturities of the marks of the dynamics."""


class Gauge:
    """The dynamics come from the PDE, and the prices of `terms` from paths, or from the PDE if they are exercised."""

    def __init__(self, rows: Sequence[MarkRow], horizon: float | str, terms: Sequence[Terms]) -> None:
        self.rows, self.horizon, self.terms = tuple(rows), horizon, list(terms)
        self.asked, self.tolerances = np.array([(row.asked, row.tolerance) for row in rows]).reshape(-1, 2).T
        self.is_price = np.array([row.kind == PRICE for row in rows], dtype=bool)
        self._in_logs = np.array([row.kind == VOL_OF_VOL for row in rows], dtype=bool)
        self.units = self.tolerances / np.where(self._in_logs, self.asked, 1.0)
        """Each tolerance, on the scale of `levelled`."""

    def dynamics(self, diffusion: Diffusion, skews: Array | None = None) -> tuple[Array, Array]:
        """The figures and the skews. Most of the work is for those, so `skews` that are known are not found again."""
        rows = [row for row in self.rows if row.kind != PRICE]
        if not rows:
            return np.empty(0), np.empty(0)
        times, places = np.unique([float(diffusion.years(row.maturity or 0.0)) for row in rows], return_inverse=True)
        horizon = float(diffusion.years(self.horizon))
        if skews is None:
            _, skews, _, vol_of_vol, ratios = term_structure(diffusion, times, False, horizon)
        else:
            law = diffusion.densities(diffusion.level).at(horizon)
            vol_of_vol, slopes = np.transpose([smile_moves(diffusion.sde, law, t, False)[:2] for t in times.tolist()])
            ratios = stickiness(slopes, skews, times)
        return np.where(self._in_logs[: len(rows)], vol_of_vol[places], ratios[places]), skews

    def prices(self, diffusion: Diffusion, settings: Settings, grid: ArrayLike = ()) -> Estimates:
        return engines.estimates(diffusion, self.terms, "monte_carlo", settings, grid=grid)

    def read(
        self, diffusion: Diffusion, settings: Settings, grid: ArrayLike = (), skews: Array | None = None
    ) -> Reading:
        dynamics, skews = self.dynamics(diffusion, skews)
        prices = self.prices(diffusion, settings, grid).prices()
        errors = np.append(np.zeros(dynamics.size), [price.error for price in prices])
        return Reading(np.append(dynamics, [price.value for price in prices]), errors, skews)

    def levelled(self, values: Array) -> Array:
        """On scales on which they are nearly linear in the parameters: a vol of vol's is its logarithm."""
        return np.where(self._in_logs, np.log(np.where(self._in_logs, np.maximum(values, 1e-6), 1.0)), values)

    def misses(self, reading: Reading) -> Array:
        """In tolerances. A stickiness that is undefined has none, as no parameter could mend it."""
        return np.asarray(np.nan_to_num((self.levelled(reading.values) - self.levelled(self.asked)) / self.units))

    def filled(self, reading: Reading) -> tuple[MarkRow, ...]:
        return tuple(
            row._replace(reached=value, error=error, met=abs(value - row.asked) <= row.tolerance)
            for row, value, error in zip(self.rows, reading.values.tolist(), reading.errors.tolist())
        )


def check_times(rows: Sequence[MarkRow], horizon: Time, inputs: CalibrationSet) -> None:
    """Raises `ValueError`, before any solve, for a maturity or a horizon that the model will not reach."""
    last, seen = inputs.groups[-1].expiry, dict[tuple[str, float], str]()
    for row in rows:
        if row.maturity is None:
            continue
        time = float(years(row.maturity, inputs.surface))
        if not 0 < time <= last * (1 + 1e-9):
            raise ValueError(
                f"the mark of the {row.label} must lie after today and by the last expiry, T={last:.6g}, but is at "
                f"T={time:.6g}. Mark an earlier maturity, or give later quotes."
            )
        if (other := seen.setdefault((row.kind, round(time, 9)), row.label)) != row.label:
            raise ValueError(f"the {other} and the {row.label} are the same figure. Give one mark for it.")
    over = float(years(horizon, inputs.surface)) if seen else math.nan
    if seen and not 0 < over <= last / 2:
        raise ValueError(
            f"the marks' horizon, {horizon}, must be after today and within half the last expiry, T={last:.6g}. Give a "
            'shorter one, as in Marks(..., horizon="1D").'
        )
