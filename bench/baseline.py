"""Records fits and prices, and checks that another version of msb gives them again within their stated errors.

    python bench/baseline.py record FILE [CASE ...]
    python bench/baseline.py compare FILE [CASE ...]

Every quote is synthetic and is fixed here, so that both versions solve the same problems. `compare` prints the
deviations in units of what the two versions' errors allow, and fails if any is above 1.
"""

import argparse
import json
import math
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import msb
import numpy as np
from msb import payoffs

PATHS, SEED = 32_768, 7
STANDARD_ERRORS = 4.0
"""Allowed between two simulations. If their paths differ, one of a hundred figures passes this once in 150 runs."""
ENTROPY_ERROR = 0.01
"""As a share. The report states none, so this is about what a change of mesh does to quotes that are soft."""
ROUNDING = 1e-6
"""As a share of a figure. The solves are in single precision, so no stated error is believed below this."""

EXPIRY, VIX_EXPIRY, MONTH = 0.5, 0.1, 30 / 365
PRIOR = msb.Bergomi(1.6, 2.5, -0.7)
TWO_FACTORS = msb.Bergomi2(1.74, 0.245, 5.35, 0.28, 0.0, -0.6, -0.4)


class Figure(NamedTuple):
    value: float
    error: float
    simulated: bool = False
    """Whether the error is a standard error, and not a bound."""


class Case(NamedTuple):
    calibrate: Callable[[], msb.Model]
    by_pde: tuple[str, ...]
    """The names of the trades that are priced by PDE as well as by simulation."""


def index(expiries: tuple[float, ...] = (0.25, EXPIRY)) -> msb.Surface:
    return msb.samples.equity_surface(expiries, 9)


def stock(move: float = 0.0, dividends: dict[float, float] | None = None) -> msb.Surface:
    """A skewed stock whose second expiry has the variance of an event's `move` too."""
    expiries, scores = np.array([[0.25], [EXPIRY]]), np.linspace(-1.8, 1.5, 9)
    vols = np.sqrt((0.28 - 0.03 * scores + 0.004 * scores**2) ** 2 + move**2 * (expiries > 0.4) / expiries)
    paid = sum(cash * np.exp(-0.04 * t) * (t <= expiries) for t, cash in (dividends or {}).items())
    discounts, strikes = np.exp(-0.04 * expiries), 100 * np.exp(0.3 * scores * np.sqrt(expiries))
    forwards = (100 - paid) / discounts
    return msb.Surface.from_vols(expiries, strikes, forwards, vols, discount=discounts, spot=100, dividends=dividends)


def with_instruments(*instruments: Any) -> msb.Model:
    return msb.calibrate(index(), PRIOR, instruments=instruments)


def with_variance_calls() -> msb.Model:
    strikes = np.linspace(75, 125, 7)
    vols = msb.samples.sabr_vols(strikes / 100, EXPIRY, 0.2, 0.8, -0.3)
    calls = [msb.VarianceCall(EXPIRY, 0.03, 0.0208), msb.VarianceCall(EXPIRY, 0.06, 0.0092)]
    surface = msb.Surface.from_vols(EXPIRY, strikes, 100.0, vol=vols)
    return msb.calibrate(surface, msb.Sabr(0.19, 0.7, -0.45), instruments=calls)


def with_vix() -> msb.Model:
    vols = np.array([1.55, 1.62, 1.70, 1.78])
    vix = msb.Surface.from_vols(
        VIX_EXPIRY, [14, 16, 19, 23], 18.5, bid_vol=vols - 0.015, ask_vol=vols + 0.015, futures=True
    )
    return msb.calibrate(index((VIX_EXPIRY, VIX_EXPIRY + MONTH)), msb.Bergomi(2.5, 8.0, -0.7), vix=vix)


BARRIERS = ("barrier", "discrete barrier", "window barrier")
EVERY_PDE = ("call", "American put", *BARRIERS)
CASES = {
    "chain": Case(lambda: msb.calibrate(msb.samples.equity_surface((1 / 12, 0.25, EXPIRY), 15)), EVERY_PDE),
    "heston": Case(lambda: msb.calibrate(index(), msb.Heston(0.035, 2.0, 0.05, 0.7, -0.7)), EVERY_PDE),
    "sequential": Case(lambda: msb.calibrate(index(), PRIOR, "sequential"), EVERY_PDE),
    "variance-swap": Case(lambda: with_instruments(msb.VarianceSwap(EXPIRY, 0.222)), EVERY_PDE),
    "variance-calls": Case(with_variance_calls, ("call",)),
    "touches-above": Case(
        lambda: with_instruments(msb.OneTouch(EXPIRY, 106, 0.67), msb.OneTouch(EXPIRY, 112, 0.28)), ("call",)
    ),
    "both-sides": Case(
        lambda: with_instruments(msb.OneTouch(EXPIRY, 90, 0.368), msb.DoubleNoTouch(EXPIRY, 90, 108, 0.195)), ("call",)
    ),
    "lookbacks": Case(
        lambda: with_instruments(msb.LookbackCall(EXPIRY, 103, 6.46), msb.LookbackCall(EXPIRY, 110, 2.05)), ("call",)
    ),
    "vix": Case(with_vix, ("call",)),
    "events": Case(lambda: msb.calibrate(stock(0.06), events=[0.4]), EVERY_PDE),
    "cash-dividends": Case(lambda: msb.calibrate(stock(dividends={0.1: 2.0, 0.35: 2.0, 0.7: 2.0})), EVERY_PDE),
    "two-factors": Case(lambda: msb.calibrate(index(), TWO_FACTORS), ("call", "American put", "barrier")),
    "two-factors-events": Case(lambda: msb.calibrate(stock(0.06), TWO_FACTORS, events=[0.4]), ("call", "barrier")),
}


def trades(expiry: float) -> dict[str, Any]:
    """On a spot of 100. They end between two quoted expiries or on the last, and no quote has their terms."""
    dates = expiry * np.arange(1, 7) / 6
    return {
        "call": payoffs.Vanilla(0.8 * expiry, 102),
        "American put": payoffs.American(expiry, 101, False),
        "barrier": payoffs.Barrier(expiry, 100, lower=93),
        "discrete barrier": payoffs.Barrier(expiry, 100, upper=111, times=dates),
        "window barrier": payoffs.Barrier(expiry, 100, lower=95, start=0.3 * expiry, end=0.9 * expiry),
        "Asian": payoffs.Asian(dates, 100),
        "lookback": payoffs.Lookback(expiry),
        "forward start": payoffs.ForwardStart(expiry / 2, expiry),
        "vol swap": payoffs.VolSwap(expiry),
    }


def figures(case: Case) -> Iterator[tuple[str, Figure]]:
    model = case.calibrate()
    report, book = model.report, trades(model.sde.horizon)
    for k, (kind, expiry, strike) in enumerate(zip(report.kind, report.expiry, report.strike)):
        yield f"fit: {kind} {expiry:.3f} {strike:.4g}", Figure(float(report.model[k]), float(report.uncertainty[k]))
    yield "entropy", Figure(model.entropy, ENTROPY_ERROR * model.entropy)
    for name in case.by_pde:
        price = model.price(book[name], method="pde")
        yield f"PDE: {name}", Figure(price.value, price.error)
    del book["American put"]
    if model.vix or (case.by_pde == EVERY_PDE and not model.events):
        # The VIX on a date without quotes comes from a backward solve, which the paths then read.
        book["VIX future"] = payoffs.VixFuture(0.6 * VIX_EXPIRY)
        book["VIX call"] = payoffs.VixOption(0.6 * VIX_EXPIRY, 20)
    simulated = model.price(book, PATHS, SEED)
    simulated["delta of the Asian"] = model.greeks(book["Asian"], PATHS, SEED).delta
    simulated["vega of the Asian"] = model.vegas(book["Asian"], PATHS, SEED).along(report.kind == "vanilla")
    for name, price in simulated.items():
        yield f"paths: {name}", Figure(price.value, price.error, simulated=True)


def deviation(old: Figure, new: Figure) -> float:
    """In units of what the errors allow: the sum of two bounds, or a multiple of the difference's standard error."""
    allowed = STANDARD_ERRORS * math.hypot(old.error, new.error) if old.simulated else old.error + new.error
    return (new.value - old.value) / (allowed + ROUNDING * abs(old.value) + sys.float_info.min)


def compare(name: str, recorded: dict[str, Figure]) -> int:
    """Prints every figure of a case beside its record, and returns how many are beyond their errors or missing."""
    found, failures = dict(figures(CASES[name])), 0
    for key in {**recorded, **found}:
        old, new = (source.get(key, Figure(math.nan, math.nan)) for source in (recorded, found))
        units = deviation(old, new)
        failed = not abs(units) <= 1  # A figure that either side lacks is NaN, and fails too.
        failures += failed
        print(f"{name:19}{key:36}{old.value:12.6g}{new.value:12.6g}{units:+8.2f}{'  BEYOND' * failed}", flush=True)
    return failures


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=["record", "compare"])
    parser.add_argument("file", type=Path)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(CASES)}; all by default")
    arguments = parser.parse_args()
    if unknown := set(arguments.cases) - set(CASES):
        parser.error(f"there is no case {', '.join(sorted(unknown))}; choose from {', '.join(CASES)}")
    if arguments.action == "record":
        results = {}
        for name in arguments.cases or CASES:
            start = time.perf_counter()
            results[name] = dict(figures(CASES[name]))
            print(f"{name:19}{len(results[name]):4} figures{time.perf_counter() - start:6.1f} s", flush=True)
        arguments.file.write_text(json.dumps(results, indent=1))
        return 0
    stored, failed = json.loads(arguments.file.read_text()), []
    if absent := set(arguments.cases) - set(stored):
        parser.error(f"{arguments.file} has no record of {', '.join(sorted(absent))}")
    for name in arguments.cases or stored:
        try:
            if count := compare(name, {key: Figure(*row) for key, row in stored[name].items()}):
                failed.append(f"{name}: {count} beyond their errors")
        except (msb.CalibrationError, ValueError) as error:
            failed.append(f"{name}: {type(error).__name__}: {error}")
    print("\n".join(failed) or "Every figure is within its stated error.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
