"""A calibrated model."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._arrays import Array
from msb.black import implied_total_vol
from msb.calibration.book import Book
from msb.calibration.problem import Problem, Solution
from msb.calibration.targets import Targets
from msb.calibration.windows import with_own_vix
from msb.densities import Laws, extrapolate
from msb.kernels import HedgeTables, Sde, vanilla_payoffs
from msb.kernels.paths import USUAL_RECORDS, Paths
from msb.pricing.api import Pricing
from msb.priors import Prior
from msb.priors.base import ScaledPrior
from msb.priors.custom import CustomPrior, TabulatedPrior
from msb.report import Report, warn_if_failed
from msb.timeline import Time, years


class Model(Pricing):
    """A prior plus the least-entropy drift that reprices a surface. `calibrate` and `load` make one.

    Times are years, or dates if the surface had a quote date. A model does not change, and threads may share it.
    """

    def __init__(
        self,
        sde: Sde,
        prior: Prior,
        prior_was_fitted: bool,
        book: Book,
        report: Report,
        solution: Solution,
        laws: dict[int, Laws] | None = None,
    ) -> None:
        self.sde = sde
        """The diffusion itself, for another engine to simulate."""
        self.prior = (
            TabulatedPrior(sde.dynamics, sde.horizon) if isinstance(prior, CustomPrior | ScaledPrior) else prior
        )
        self.prior_was_fitted = prior_was_fitted
        self.surface = book.surface
        """None if the model was calibrated to instruments alone."""
        self.vix = book.vix
        """The VIX options that it was calibrated to, or None."""
        self.instruments = book.quotes
        """With expiries in years, and with laws and no-touches written as the quotes that were fitted for them."""
        self._book = book
        self.report = report
        self._solution = solution
        self._laws = dict(laws or {}) if sde.spans[0].x.size > 1 else {}

    @property
    def entropy(self) -> float:
        """Relative to the prior, in nats."""
        return self.report.entropy

    @property
    def spot(self) -> float:
        return float(self.sde.forward(0.0))

    def forward(self, t: Time | Iterable[Time]) -> Any:
        """The forward for delivery at t: log-linear from the spot through the forwards of the expiries."""
        return self.sde.forward(self._years(t))

    def discount(self, t: Time | Iterable[Time]) -> Any:
        """The value today of 1 paid at t: log-linear through the discounts of the expiries."""
        return self.sde.discount(self._years(t))

    def implied_vols(
        self, expiry: Time, strikes: ArrayLike | None = None, moneyness: ArrayLike | None = None, *, prior: bool = False
    ) -> Array:
        """Black vols by PDE, at any expiry up to the last, in the shape of `strikes` or of `moneyness` (K / F).

        With neither, they are at the quoted strikes of that expiry. A vol is NaN where the option is worth under 1e-10
        of the forward, which no mesh resolves. With `prior`, they are the vols without the added drift.
        """
        time = self._years(expiry)
        if time.ndim or not time > 0:
            raise ValueError(f"implied_vols takes one expiry after time 0, not {expiry!r}")
        if strikes is not None and moneyness is not None:
            raise ValueError("give strikes or moneyness, not both")
        if moneyness is None and strikes is None:
            if self.surface is None:
                raise ValueError("this model was calibrated without vanillas, so give strikes or moneyness")
            strikes = self.surface.smile(float(time)).strikes
        if moneyness is None:
            moneyness = np.asarray(strikes, dtype=float) / self.sde.forward(time)
        wanted = np.asarray(moneyness, dtype=float)
        if not np.all((wanted > 0) & np.isfinite(wanted)):
            raise ValueError("strikes and moneyness must be positive and finite")
        levels = (self._solution.level, 2 * self._solution.level)
        laws = [self._laws_at(level, prior).at(float(time)) for level in levels]
        prices = extrapolate(*(law.marginal.sum(axis=0) @ vanilla_payoffs(law.spots, wanted.ravel()) for law in laws))
        vols = implied_total_vol(wanted.ravel(), np.where(prices > 1e-10, prices, np.nan)) / np.sqrt(time)
        return np.asarray(vols.reshape(wanted.shape))

    def simulate(
        self,
        times: Time | Iterable[Time],
        paths: int = 100_000,
        seed: int = 0,
        measure: str = "calibrated",
        scheme: str | None = None,
        steps_per_year: float | None = None,
        *,
        record: Iterable[str] = USUAL_RECORDS,
        first_path: int = 0,
        threads: int | None = None,
    ) -> Paths:
        """Paths at the increasing `times`. They depend on the seed and the steps, not on threads or the processor.

        `measure` "prior" simulates the prior and gives Girsanov's weights; "prior_hedge" gives the paper's weights,
        exp(-f - int Delta dS), which are far noisier. `scheme` is "strang", of second order, or "euler". Steps are
        chosen from the prior's time scales unless `steps_per_year` is given. `record` names what to keep, from "spot",
        "vol", "variance", "maximum", "vix" and "factor"; memory follows that alone. Paths are numbered from
        `first_path`, so that batches add up to one run.
        """
        warn_if_failed(self.report)
        hedges = self._hedges if measure == "prior_hedge" else ()
        settings = (paths, seed, measure, scheme, steps_per_year)
        return self.sde.simulate(
            self._years(times), *settings, record=record, first_path=first_path, threads=threads, hedges=hedges
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model for `msb.load`. An existing file is replaced in one step, or not at all."""
        from msb.storage.model_file import save

        save(self, path)

    def save_report(self, path: str | os.PathLike[str], title: str | None = None) -> None:
        """Writes one self-contained HTML page that shows the fit and the added drift. Needs matplotlib."""
        from msb.views.page import save_page

        save_page(self, path, title)

    def __repr__(self) -> str:
        fit = f"{self.report.share_inside:.1%} {self.report.criterion}"
        return (
            f"<Model to {self.report.expiries[-1].label}: {len(self.report):,} quotes, {fit}, {self.entropy:.3g} nats>"
        )

    def __str__(self) -> str:
        return str(self.report)

    def _repr_html_(self) -> str:
        return self.report._repr_html_()

    def __getstate__(self) -> dict[str, Any]:
        kept = ("sde", "prior", "prior_was_fitted", "surface", "vix", "instruments", "_book", "report", "_solution")
        return {**{name: getattr(self, name) for name in kept}, "_laws": {}}

    def _years(self, times: Time | Iterable[Time], on_vix: bool = False) -> Array:
        """A date on which both markets expire means the VIX's time only if `on_vix`."""
        taken = {smile.date for smile in self.surface.smiles} if self.surface and not on_vix else set()
        free = [smile for smile in self.vix.smiles if smile.date not in taken] if self.vix else []
        first = dataclasses.replace(self.vix, smiles=tuple(free)) if self.vix and free else None
        return self.sde.checked_times(years(times, self.surface, first))

    def _laws_at(self, level: int, prior: bool = False) -> Laws:
        key = -level if prior else level
        if key not in self._laws:
            sde = with_own_vix(self.sde, self._book.windows, added=False) if prior else self.sde
            self._laws.setdefault(key, Laws(sde, level, added=not prior))
        return self._laws[key]

    @property
    def _groups(self) -> list[Targets]:
        return self._book.groups

    @cached_property
    def _problem(self) -> Problem:
        return Problem(self.sde, self._book, self._solution.drift_cap, None)

    @cached_property
    def _hedges(self) -> list[HedgeTables]:
        return self._problem.dual.hedges(self._solution.multipliers, joint=self._solution.method != "sequential")
