"""QuantLib's times for the work that msb is compared on. It runs on one thread."""

import warnings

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


def quick_local_vol(surface: msb.Surface) -> float:
    """Seconds for Andreasen and Huge's local vol and then Heston's leverage function, for a surface without rates.

    Heston's parameters are given. The meshes are the quickest found that do not blow up; they miss by 15 bp RMS.
    """

    def solve() -> None:
        quotes, spot = ql.CalibrationSet(), ql.QuoteHandle(ql.SimpleQuote(surface.spot))
        for smile in surface.smiles:
            last = TODAY + round(365 * smile.expiry)
            for strike, vol in zip(smile.strikes, smile.vols):
                payoff = ql.PlainVanillaPayoff(ql.Option.Call if strike >= surface.spot else ql.Option.Put, strike)
                quotes.push_back((ql.VanillaOption(payoff, ql.EuropeanExercise(last)), ql.SimpleQuote(vol)))
        fit = ql.AndreasenHugeVolatilityInterpl
        local_vol = ql.AndreasenHugeLocalVolAdapter(fit(quotes, spot, FLAT, FLAT, fit.CubicSpline, fit.CallPut, 500))
        local_vol.enableExtrapolation()
        meshes = (101, 151, 2000, 20, 4.0, 0, 2, 0.03, 1e-4, 10000, 1e-5, 1e-5, 2.5e-6, 1.0, 0.1, 0.9, 1e-3)
        schemes = (ql.FdmHestonGreensFct.Gaussian, ql.FdmSquareRootFwdOp.Log, ql.FdmSchemeDesc.ModifiedCraigSneyd())
        settings = ql.HestonSLVFokkerPlanckFdmParams(*meshes, *schemes)
        model = ql.HestonSLVFDMModel(local_vol, ql.HestonModel(_process(surface.spot)), last, settings)
        if not np.isfinite(model.leverageFunction().localVol(1.0, surface.spot, True)):
            warnings.warn("QuantLib's leverage function is not finite", stacklevel=1)

    return best_of(solve, repeats=1)
