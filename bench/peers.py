"""QuantLib's times for the work that msb is compared on. It runs on one thread."""

import math

import msb
import numpy as np
import QuantLib as ql
from timing import best_of

HESTON = (0.05599, 0.9349, 0.09744, 0.7297, -0.6493)  # v0, kappa, theta, xi, rho: a fit to the SX5E table
TODAY = ql.Settings.instance().evaluationDate = ql.Date(4, 1, 2027)
FLAT = ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.0, ql.Actual365Fixed()))


def _call() -> ql.VanillaOption:
    return ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Call, 100.0), ql.EuropeanExercise(TODAY + 365))


def _process(spot: float = 100.0) -> ql.HestonProcess:
    return ql.HestonProcess(FLAT, FLAT, ql.QuoteHandle(ql.SimpleQuote(spot)), *HESTON, ql.HestonProcess.FullTruncation)


def hundsdorfer_step(steps: int, rows: int, columns: int) -> float:
    """Seconds per node and step. A run with few steps is taken off, which removes the set-up."""

    def solve(count: int) -> float:
        option, scheme = _call(), ql.FdmSchemeDesc.Hundsdorfer()
        option.setPricingEngine(ql.FdHestonVanillaEngine(ql.HestonModel(_process()), count, rows, columns, 0, scheme))
        return option.NPV()

    return (best_of(lambda: solve(steps + 10)) - best_of(lambda: solve(10))) / (steps * rows * columns)


def heston_path_step(paths: int = 2000, steps: int = 200) -> float:
    """Seconds per path and step, by full truncation."""

    def solve() -> float:
        option, settings = _call(), {"timeSteps": steps, "requiredSamples": paths, "seed": 1}
        option.setPricingEngine(ql.MCEuropeanHestonEngine(_process(), "pseudorandom", **settings))
        return option.NPV()

    return best_of(solve) / (paths * steps)


def _option(surface: msb.Surface, expiry: float, strike: float) -> ql.VanillaOption:
    """The one out of the money."""
    payoff = ql.PlainVanillaPayoff(ql.Option.Call if strike >= surface.spot else ql.Option.Put, strike)
    return ql.VanillaOption(payoff, ql.EuropeanExercise(TODAY + round(365 * expiry)))


def _leverage(surface: msb.Surface) -> ql.LocalVolTermStructure:
    """By Andreasen and Huge's local vol and then Heston's leverage function, for a surface without rates.

    Heston's parameters are given. The meshes are the quickest found that do not blow up.
    """
    quotes, spot = ql.CalibrationSet(), ql.QuoteHandle(ql.SimpleQuote(surface.spot))
    for smile in surface.smiles:
        for strike, vol in zip(smile.strikes, smile.vols):
            quotes.push_back((_option(surface, smile.expiry, strike), ql.SimpleQuote(vol)))
    fit = ql.AndreasenHugeVolatilityInterpl
    local_vol = ql.AndreasenHugeLocalVolAdapter(fit(quotes, spot, FLAT, FLAT, fit.CubicSpline, fit.CallPut, 500))
    local_vol.enableExtrapolation()
    meshes = (101, 151, 2000, 20, 4.0, 0, 2, 0.03, 1e-4, 10000, 1e-5, 1e-5, 2.5e-6, 1.0, 0.1, 0.9, 1e-3)
    schemes = (ql.FdmHestonGreensFct.Gaussian, ql.FdmSquareRootFwdOp.Log, ql.FdmSchemeDesc.ModifiedCraigSneyd())
    settings = ql.HestonSLVFokkerPlanckFdmParams(*meshes, *schemes)
    last = TODAY + round(365 * surface.smiles[-1].expiry)
    leverage = ql.HestonSLVFDMModel(
        local_vol, ql.HestonModel(_process(surface.spot)), last, settings
    ).leverageFunction()
    if not np.isfinite(leverage.localVol(1.0, surface.spot, True)):
        raise ArithmeticError("QuantLib's leverage function is not finite")
    return leverage


def quick_local_vol(surface: msb.Surface) -> float:
    """Seconds to calibrate QuantLib's stochastic local vol."""
    return best_of(lambda: _leverage(surface), repeats=1)


def quick_local_vol_error(surface: msb.Surface, mesh: tuple[int, int, int] = (50, 200, 50)) -> float:
    """The root mean square of that model's misses, in vol, by its own PDE on so many times, spots and variances."""
    heston, scheme = ql.HestonModel(_process(surface.spot)), ql.FdmSchemeDesc.Hundsdorfer()
    engine, misses = ql.FdHestonVanillaEngine(heston, *mesh, 2, scheme, _leverage(surface)), []
    for smile in surface.smiles:
        root = math.sqrt(round(365 * smile.expiry) / 365)
        for strike, vol in zip(smile.strikes, smile.vols):
            option = _option(surface, smile.expiry, strike)
            option.setPricingEngine(engine)
            misses.append(msb.black.implied_total_vol(strike / surface.spot, option.NPV() / surface.spot) / root - vol)
    return float(np.sqrt(np.mean(np.square(misses))))


def barrier_by_pde(strike: float, upper: float, heston: tuple[float, ...], mesh: tuple[int, int, int]) -> float:
    """The price of a one-year up-and-out call on a spot of 100."""
    process = ql.HestonProcess(FLAT, FLAT, ql.QuoteHandle(ql.SimpleQuote(100.0)), *heston)
    terms = ql.PlainVanillaPayoff(ql.Option.Call, strike), ql.EuropeanExercise(TODAY + 365)
    option = ql.BarrierOption(ql.Barrier.UpOut, upper, 0.0, *terms)
    option.setPricingEngine(ql.FdHestonBarrierEngine(ql.HestonModel(process), *mesh, 2))
    return float(option.NPV())


def local_vol_stickiness(surface: msb.Surface, maturities: tuple[float, ...], step: float = 0.01) -> list[float]:
    """Of that model over the next instant: ln S moves by `step`, and the variance by its regression on that."""
    leverage, (v0, *others) = _leverage(surface), HESTON
    xi, rho, scheme = *others[2:], ql.FdmSchemeDesc.Hundsdorfer()
    follows = xi * rho / leverage.localVol(1 / 365, surface.spot, True)

    def vol(expiry: float, move: float, offset: float = 0.0) -> float:
        spot, years = surface.spot * math.exp(move), round(365 * expiry) / 365
        process = ql.HestonProcess(FLAT, FLAT, ql.QuoteHandle(ql.SimpleQuote(spot)), v0 + follows * move, *others)
        payoff = ql.PlainVanillaPayoff(ql.Option.Put if offset < 0 else ql.Option.Call, spot * math.exp(offset))
        option = ql.VanillaOption(payoff, ql.EuropeanExercise(TODAY + round(365 * expiry)))
        option.setPricingEngine(ql.FdHestonVanillaEngine(ql.HestonModel(process), 50, 200, 50, 2, scheme, leverage))
        return float(msb.black.implied_total_vol(math.exp(offset), option.NPV() / spot) / math.sqrt(years))

    return [(vol(t, step) - vol(t, -step)) / (vol(t, 0, step) - vol(t, 0, -step)) for t in maturities]
