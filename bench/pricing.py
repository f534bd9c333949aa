"""A barrier price to a given error against QuantLib's Monte Carlo, and vegas against bumping. One thread each.

python bench/pricing.py
"""

import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import msb
import numpy as np

STRIKE, UPPER, DATES = 100.0, 125.0, 52


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.process_time()
    return work(), time.process_time() - start


def quantlib_costs(samples: int) -> tuple[dict[bool, float], float]:
    """Seconds * error^2 of QuantLib's barrier engine, watched weekly and continuously; and the seconds for one
    antithetic pair of its Heston paths."""
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(4, 1, 2027)
    curve = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.0, ql.Actual365Fixed()))
    vol = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.2, ql.Actual365Fixed()))
    spot = ql.QuoteHandle(ql.SimpleQuote(100.0))
    terms = ql.PlainVanillaPayoff(ql.Option.Call, STRIKE), ql.EuropeanExercise(today + 365)
    settings = {"timeSteps": DATES, "antitheticVariate": True, "requiredSamples": samples, "seed": 1}
    costs, black = {}, ql.BlackScholesProcess(spot, curve, vol)
    for weekly in (True, False):
        barrier = ql.BarrierOption(ql.Barrier.UpOut, UPPER, 0.0, *terms)
        barrier.setPricingEngine(ql.MCBarrierEngine(black, "pseudorandom", isBiased=weekly, **settings))
        costs[weekly] = timed(barrier.NPV)[1] * barrier.errorEstimate() ** 2
    call = ql.VanillaOption(*terms)
    heston = ql.HestonProcess(curve, curve, spot, 0.04, 1.5, 0.04, 0.3, -0.6, ql.HestonProcess.FullTruncation)
    call.setPricingEngine(ql.MCEuropeanHestonEngine(heston, "pseudorandom", **settings))
    return costs, timed(call.NPV)[1] / samples


def barrier_ratios(samples: int = 10_000) -> dict[str, float]:
    """QuantLib's time to reach a standard error over ours, for an up-and-out call.

    Ours is a calibrated model with default settings. QuantLib gets antithetics and one step a week. Its barrier engine
    simulates only Black and Scholes, a cheaper model. For stochastic vol, its Heston paths are timed, and charged with
    the variance that this barrier has under antithetics alone.
    """
    black, heston_pair = quantlib_costs(samples)
    strikes = np.linspace(65, 135, 15)
    surface = msb.Surface.from_vols(1.0, strikes, 100.0, vol=msb.samples.sabr_vols(strikes / 100, 1.0, 0.2, 0.6, -0.6))
    model, ratios = msb.calibrate(surface, msb.Sabr(0.2, 0.5, -0.6)), {}

    def variance(barrier: msb.payoffs.Barrier, runs: int, paths: int, **settings: bool) -> float:
        """Of the mean of the runs."""
        errors = [model.price(barrier, paths, seed, threads=1, **settings).error for seed in range(runs)]
        return float(np.mean(np.square(errors))) / runs

    for name, times in (("continuous", None), ("weekly", np.arange(1, DATES + 1) / DATES)):
        barrier = msb.payoffs.Barrier(1.0, STRIKE, upper=UPPER, times=times)
        ours = np.prod(timed(partial(variance, barrier, 4, 2**18)))
        heston = heston_pair * variance(barrier, 32, 2048, sobol=False, controls=False) * 32 * 1024
        ratios[f"{name}, against Heston paths"] = float(heston / ours)
        ratios[f"{name}, against Black and Scholes"] = float(black[times is not None] / ours)
    return ratios


def by_pde() -> str:
    """The continuous barrier under one Heston model, by both libraries' PDEs.

    QuantLib's error halves with its mesh, and no affordable mesh brings it down to ours, so the ratio is a lower bound.
    Both errors are from the limit of QuantLib's two finest meshes.
    """
    import peers

    heston = (0.04, 1.5, 0.04, 0.3, -0.6)
    surface = msb.Surface.from_vols(1.0, [80, 100, 120], 100.0, vol=0.2)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)  # the model is to stay Heston's, and not fit these quotes
        options = msb.Options(max_iterations=0, required_share=0)
        model = msb.calibrate(surface, msb.Heston(*heston), level="given", options=options)
    ours, seconds = timed(lambda: model.price(msb.payoffs.Barrier(1.0, STRIKE, upper=UPPER), method="pde", threads=1))
    (coarse, _), (fine, theirs) = (
        timed(partial(peers.barrier_by_pde, STRIKE, UPPER, heston, (25 * k, 50 * k, 12 * k))) for k in (8, 16)
    )
    limit = 2 * fine - coarse
    errors = f"its error is then {abs(fine - limit):.3f}, and ours {abs(ours.value - limit):.3f}"
    return f"over {theirs / seconds:.0f} times; {errors}"


def vegas_ratio(bumps: int = 2) -> float:
    """The time to bump each of 150 quotes one way, recalibrate from a warm start and reprice, over that of `vegas`.

    `bumps` of the quotes are timed, and stand for the rest.
    """
    surface = msb.samples.equity_surface((1 / 12, 0.25, 0.5, 1.0, 1.5, 2.0), 25)
    model, barrier = msb.calibrate(surface, threads=1), msb.payoffs.Barrier(1.0, STRIKE, upper=UPPER)
    _, ours = timed(lambda: model.vegas(barrier, threads=1))
    report = model.report
    curves = {"forward": model.forward(report.expiry), "discount": model.discount(report.expiry), "spot": model.spot}

    def bump(quote: int) -> None:
        move = 0.001 * (np.arange(len(report)) == quote)
        vols = {"bid_vol": report.bid + move, "ask_vol": report.ask + move}
        moved = msb.Surface.from_vols(report.expiry, report.strike, **curves, **vols)
        msb.calibrate(moved, warm_start=model, threads=1).price(barrier, threads=1)

    _, theirs = timed(lambda: [bump(quote) for quote in np.linspace(40, 110, bumps).astype(int)])
    return theirs / bumps * len(report) / ours


if __name__ == "__main__":
    for name, ratio in barrier_ratios().items():
        print(f"barrier to a given error: {name}: {ratio:.0f} times", flush=True)
    print(f"barrier by PDE: {by_pde()}")
    print(f"vegas to 150 quotes: {vegas_ratio():.0f} times bumping")
