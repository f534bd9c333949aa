"""A calibrated model."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.calibration.report import warn_if_failed
from msb.calibration.result import Calibration
from msb.kernels.paths import USUAL_RECORDS, Paths
from msb.market import desk
from msb.market.events import Event
from msb.market.fx.deltas import DeltaScale
from msb.market.timeline import Time
from msb.pricing import engines, monte_carlo
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings
from msb.pricing.results import Tally
from msb.pricing.terms import Portfolio
from msb.risk.vegas import vegas
from msb.storage import model_file


class Model:
    """A prior plus the least-entropy drift that reprices a surface. `calibrate` and `load` make one.

    Times are years, or dates if the surface had a quote date. A model does not change, and threads may share it.
    """

    def __init__(self, calibration: Calibration) -> None:
        self._calibration = calibration
        self.sde = calibration.sde
        """The diffusion itself, for another engine to simulate."""
        self.prior = calibration.prior
        self.prior_was_fitted = calibration.prior_was_fitted
        self.surface = calibration.inputs.surface
        """None if the model was calibrated to instruments alone."""
        self.vix = calibration.inputs.vix
        """The VIX options that it was calibrated to, or None."""
        self.instruments = calibration.inputs.quotes
        """With expiries in years, and with laws and no-touches written as the quotes that were fitted for them."""
        self.events = tuple(Event(jump.time, jump.move) for jump in calibration.inputs.jumps)
        """With times in years, and the prior's moves. `report.events` has the implied ones."""
        self.report = calibration.report

    @property
    def entropy(self) -> float:
        """Relative to the prior, in nats."""
        return self.report.entropy

    @property
    def spot(self) -> float:
        return float(self.sde.forward(0.0))

    def forward(self, t: Time | Iterable[Time]) -> Any:
        """The forward for delivery at t: log-linear through the spot and the expiries' forwards, but for ex-dates."""
        return self.sde.forward(self._years(t))

    def discount(self, t: Time | Iterable[Time]) -> Any:
        """The value today of 1 paid at t: log-linear through the discounts of the expiries."""
        return self.sde.discount(self._years(t))

    def implied_vols(
        self,
        expiry: Time,
        strikes: ArrayLike | None = None,
        moneyness: ArrayLike | None = None,
        *,
        prior: bool = False,
        deltas: Any = None,
    ) -> Array:
        """Black vols by PDE, at any expiry up to the last, in the shape of `strikes` or of `moneyness` (K / F).

        With neither, they are at the quoted strikes of that expiry. A vol is NaN where the option is worth under 1e-10
        of the forward, which no mesh resolves. With `prior`, they are the vols without the added drift.
        `deltas` may stand for the strikes, as in `smile_by_delta`.
        """
        if deltas is not None:
            if strikes is not None or moneyness is not None:
                raise ValueError("give deltas without strikes or moneyness")
            return self.smile_by_delta(expiry, deltas, prior=prior).vols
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
        return self._calibration.diffusion.implied_vols(float(time), wanted.ravel(), prior).reshape(wanted.shape)

    def smile_by_delta(
        self,
        expiry: Time,
        deltas: Any = desk.USUAL_DELTAS,
        *,
        delta: str | None = None,
        atm_type: str | None = None,
        prior: bool = False,
    ) -> desk.DeltaSmile:
        """The `strikes` that have these deltas at the model's own vols, those `vols`, and the `convention` used.

        A delta is 0.25 or "25C" for a call, -0.25 or "25P" for a put, or "ATM". The convention is that of the quotes,
        unless `delta` and `atm_type` name another as in `Surface.from_deltas`.
        """
        time = self._years(expiry)
        if time.ndim or not time > 0:
            raise ValueError(f"smile_by_delta takes one expiry after time 0, not {expiry!r}")
        years, forward = float(time), float(self.sde.forward(time))
        convention = desk.convention_at(self.surface, years, delta, atm_type)
        scale = DeltaScale(years, forward, forward * float(self.sde.discount(time)) / self.spot, convention)
        return desk.smile_by_delta(lambda strike: float(self.implied_vols(years, strike, prior=prior)), scale, deltas)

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
        "vol", "variance", "maximum", "minimum", "vix" and "factor"; memory follows that alone. Paths count from
        `first_path`, so that batches add up to one run.
        """
        diffusion = self._to_price_under()
        hedges = diffusion.hedges if measure == "prior_hedge" else ()
        settings = (paths, seed, measure, scheme, steps_per_year)
        return self.sde.simulate(
            self._years(times), *settings, record=record, first_path=first_path, threads=threads, hedges=hedges
        )

    def price(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, method: str = "monte_carlo", **settings: Any
    ) -> Any:
        """The discounted `Price` of a payoff from `msb.payoffs`. A list or dict of them shares one set of paths.

        `method` "pde" prices vanillas, digitals, barriers and touches with no paths. A simulation takes these keywords:

        - `tolerance`: doubles the paths until no standard error is above it, up to `max_paths`.
        - `antithetic`, `sobol`, `controls`: the ways of reducing the error; each is True by default.
        - `measure`, `scheme`, `steps_per_year`, `first_path`, `threads`: as in `simulate`.

        The error is that of sampling alone; docs/pricing.md has the bias of the time steps.
        """
        return engines.price(self._to_price_under(), payoff, method, Settings.of(paths=paths, seed=seed, **settings))

    def greeks(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        bump: float = 0.01,
        method: str = "monte_carlo",
        **settings: Any,
    ) -> Any:
        """The price, delta and gamma as `Greeks`, by moving the spot up and down by the share `bump` on the same paths.

        Held fixed are the implied vols at each moneyness K / F, the factor, the rates and the payoff's own levels. So
        every forward moves with the spot, as does a fixing at time 0. Cash dividends stay too, and moneyness is then
        that of the spot less their value. The other arguments are those of `price`.
        """
        chosen = Settings.of(paths=paths, seed=seed, **settings)
        return engines.greeks(self._to_price_under(), payoff, bump, method, chosen)

    def vegas(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        steps_per_year: float | None = None,
        threads: int | None = None,
    ) -> Any:
        """`Vegas`: the derivative of the price in every calibrated quote, as if recalibrated with the same prior.

        They come from the dual's Hessian and one set of paths, whose number is rounded up to equal batches. A vanilla
        that is itself a quote has Black's vega on that quote and no other.
        """
        settings = Settings(paths=paths, seed=seed, steps_per_year=steps_per_year, threads=threads)
        return vegas(self._calibration, payoff, settings)

    def tally(self, payoff: Any, **settings: Any) -> Tally:
        """The sums behind `price`, for `paths` paths from `first_path`; it takes the same keywords.

        Tallies of ranges that do not overlap add up to that of the whole, whose `prices()` are the single run's.
        """
        diffusion = self._to_price_under()
        return monte_carlo.tally(diffusion, Portfolio.of(payoff, diffusion).terms, Settings.of(**settings))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model for `msb.load`. An existing file is replaced in one step, or not at all."""
        model_file.save(self._calibration, path)

    def save_report(self, path: str | os.PathLike[str], title: str | None = None) -> None:
        """Writes one self-contained HTML page that shows the fit and the added drift. Needs matplotlib."""
        from msb.views.page import save_page  # which imports matplotlib

        save_page(self._calibration, path, title)

    def __repr__(self) -> str:
        fit = f"{self.report.share_inside:.1%} {self.report.criterion}"
        return (
            f"<Model to {self.report.expiries[-1].label}: {len(self.report):,} quotes, {fit}, {self.entropy:.3g} nats>"
        )

    def __str__(self) -> str:
        return str(self.report)

    def _repr_html_(self) -> str:
        return self.report._repr_html_()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._calibration,)

    def _years(self, times: Time | Iterable[Time]) -> Array:
        return self._calibration.diffusion.years(times)

    def _to_price_under(self) -> Diffusion:
        warn_if_failed(self.report)
        return self._calibration.diffusion


def calibration_of(model: Model) -> Calibration:
    """What the facade stands before, for the layers above it."""
    return model._calibration
