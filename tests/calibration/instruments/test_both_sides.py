"""Touches on both sides of the spot and double-no-touches: fitted, and then repriced by something independent."""

import dataclasses
import functools
import math
import pickle

import msb
import numpy as np
import pytest
from msb import DoubleNoTouch, LookbackCall, NoTouch, OneTouch, VarianceSwap
from msb.kernels.density import ForwardDensity, extrapolate
from msb.kernels.spans import prior_sde
from msb.storage import container

SPOT, TIMES, DOMESTIC, FOREIGN = 100.0, [0.25, 0.5], 0.05, 0.01
MARKET = msb.Heston(0.01, 1.5, 0.012, 0.25, -0.3)
STEEP = (0.09, 1.0, 0.06, 0.8, -0.8)
"""Heston's parameters for the reference prices, with a domestic rate of 2% and a foreign one of 1%."""
POINTS = 0.003
"""Within which paths must reprice a touch. That is 2.7 standard errors of 200,000 paths at worst."""


@functools.cache
def market():
    curves = {"forwards": [SPOT, SPOT * math.exp(DOMESTIC - FOREIGN)], "discounts": [1, math.exp(-DOMESTIC)]}
    sde = dataclasses.replace(prior_sde(MARKET.dynamics(1.0), 1.0), curve_times=[0, 1], **curves)
    return sde.simulate(TIMES, 200_000, seed=1)


def paid(quote, paths):
    k = TIMES.index(quote.expiry)
    low, high = paths.minimum[:, k], paths.maximum[:, k]
    if isinstance(quote, DoubleNoTouch):
        return (low > quote.lower) & (high < quote.upper)
    if isinstance(quote, LookbackCall):
        return np.maximum(high - quote.strike, 0)
    return ((low <= quote.barrier) & (quote.barrier <= high)) == isinstance(quote, OneTouch)


def price(quote, paths):
    return math.exp(-DOMESTIC * quote.expiry) * np.mean(paths.weights * paid(quote, paths))


def quoted(kind, *terms, move=0.0):
    """At the market's price, plus `move`."""
    return kind(*terms, price(kind(*terms, 1.0), market()) + move)


@functools.cache
def surface():
    expiries = np.array(TIMES)[:, None]
    forwards, discounts = SPOT * np.exp((DOMESTIC - FOREIGN) * expiries), np.exp(-DOMESTIC * expiries)
    strikes = forwards * np.exp(np.linspace(-0.15, 0.13, 5) * np.sqrt(expiries))
    spots = market().spot.T * forwards / market().spot.mean(axis=0)[:, None]
    calls = discounts * np.maximum(spots[:, None] - strikes[..., None], 0).mean(axis=-1)
    return msb.Surface.from_prices(expiries, strikes, True, calls, forward=forwards, discount=discounts, spot=SPOT)


SETS = {
    "mixed": lambda: [
        quoted(OneTouch, 0.25, 96, move=-0.01),
        quoted(DoubleNoTouch, 0.25, 97, 105, move=0.01),
        quoted(NoTouch, 0.5, 92),
        quoted(OneTouch, 0.5, 108),
        quoted(DoubleNoTouch, 0.5, 94, 104, move=0.01),
        quoted(DoubleNoTouch, 0.5, 94, 110, move=0.01),
    ],
    "nested": lambda: [quoted(DoubleNoTouch, 0.5, 100 - w, 100 + w, move=0.01) for w in (5, 8, 12)],
    "below": lambda: [quoted(OneTouch, t, barrier, move=-0.005) for t in TIMES for barrier in (92, 97)],
    "ten": lambda: [quoted(OneTouch, 0.5, b, move=-0.005) for b in (87, 90, 93, 96, 98, 102, 104, 107, 110, 113)],
    "crowded": lambda: [quoted(DoubleNoTouch, 0.5, *ends) for ends in ((95, 108), (95.05, 112), (91, 108.02))],
    "upper ones last": lambda: [quoted(OneTouch, 0.25, 95, move=-0.01), quoted(OneTouch, 0.5, 106, move=-0.01)],
}


@functools.cache
def fitted(name, method="joint"):
    return msb.calibrate(surface(), None, method, SETS[name]())


def assert_reprices(model, quotes, **settings):
    paths = model.simulate(TIMES, 200_000, seed=2, **settings)
    assert [price(quote, paths) for quote in quotes] == pytest.approx([quote.price for quote in quotes], abs=POINTS)
    for k, smile in enumerate(model.surface.smiles):
        gains = np.maximum((paths.spot[:, [k]] - smile.strikes) * np.sign(smile.strikes - smile.forward), 0)
        gains *= paths.weights[:, None] / smile.forward
        wanted = msb.black.otm_price(smile.strikes / smile.forward, smile.vols * smile.expiry**0.5)
        assert np.all(np.abs(gains.mean(axis=0) - wanted) < 4 * gains.std(axis=0) / len(paths) ** 0.5)


@pytest.mark.parametrize("name", [pytest.param(n, marks=[] if n == "mixed" else pytest.mark.slow) for n in SETS])
def test_paths_reprice_quotes_that_the_prior_misses(name):
    assert_reprices(fitted(name), SETS[name]())


@pytest.mark.parametrize("method", ["sequential", pytest.param("sinkhorn", marks=pytest.mark.slow)])
def test_the_other_methods_fit_both_sides(method):
    assert_reprices(fitted("below", method), SETS["below"]())


@pytest.mark.slow
def test_weighted_prior_paths_reprice_both_sides():
    assert_reprices(fitted("mixed"), SETS["mixed"](), measure="prior")


@pytest.mark.slow
def test_a_lookback_and_a_variance_swap_go_with_barriers_below():
    touches = [quoted(OneTouch, 0.5, 94, move=-0.01), quoted(DoubleNoTouch, 0.5, 96, 107, move=0.01)]
    lookback, swap = quoted(LookbackCall, 0.5, 103), VarianceSwap(0.5, math.sqrt(market().variance[:, 1].mean() / 0.5))
    model = msb.calibrate(surface(), instruments=[*touches, lookback, swap])
    assert_reprices(model, touches)
    paths = model.simulate(TIMES, 200_000, seed=3)
    assert price(lookback, paths) == pytest.approx(lookback.price, rel=0.01)  # its tolerance, and two standard errors
    assert math.sqrt(paths.variance[:, 1].mean() / 0.5) == pytest.approx(swap.vol, abs=1e-3)


def test_nested_corridors_make_a_chain_and_others_their_overlaps():
    assert [span.layers for span in fitted("nested").sde.spans] == [4, 4]
    last = SPOT * np.exp(fitted("mixed").sde.spans[-1].corridors)
    wanted = [(94, 104), (94, 108), (92, 108), (0, 108), (94, 110), (92, np.inf), (0, np.inf)]
    assert last == pytest.approx(np.array(wanted))


def steep_prior(quotes):
    """What the layered solves give for one-year quotes under the reference parameters, with no added drift."""
    curves = {"forward": SPOT * math.exp(0.01), "discount": math.exp(-0.02), "spot": SPOT}
    smile = msb.Surface.from_vols(1.0, [100.0], bid_vol=0.15, ask_vol=0.3, **curves)
    model = msb.calibrate(smile, msb.Heston(*STEEP), instruments=quotes, level="given")
    inputs = model._calibration.inputs
    laws = (ForwardDensity(model.sde, level, added=False).at_expiries() for level in (2, 4))
    return inputs.quoted(extrapolate(*(inputs.expectations(ends, model.sde) for ends in laws)))[1:]


def test_hestons_double_no_touches_have_their_reference_prices():
    quotes = [DoubleNoTouch(1, 70, 130, 0.683), DoubleNoTouch(1, 80, 120, 0.407), DoubleNoTouch(1, 90, 110, 0.0433)]
    assert steep_prior(quotes) == pytest.approx([quote.price for quote in quotes], abs=1e-3)  # their own accuracy


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:builtin type .* has no __module__ attribute")  # QuantLib's, on import
def test_the_layered_solves_agree_with_quantlibs_barrier_engines():
    ql = pytest.importorskip("QuantLib")
    today = ql.Settings.instance().evaluationDate = ql.Date(4, 1, 2027)
    curves = (ql.YieldTermStructureHandle(ql.FlatForward(today, rate, ql.Actual365Fixed())) for rate in (0.02, 0.01))
    heston = ql.HestonModel(ql.HestonProcess(*curves, ql.QuoteHandle(ql.SimpleQuote(SPOT)), *STEEP))
    pays_one = (0.0, ql.CashOrNothingPayoff(ql.Option.Call, 1e-8, 1.0), ql.EuropeanExercise(today + 365))

    def value(option, engine):
        # With 100 steps, or 50 nodes in the variance, the engines themselves are off by over 0.001.
        option.setPricingEngine(engine(heston, 600, 200, 150, 3))
        return option.NPV()

    quotes = []
    for kind, barrier in ((ql.Barrier.DownOut, 75.0), (ql.Barrier.DownOut, 90.0), (ql.Barrier.UpOut, 115.0)):
        no_touch = value(ql.BarrierOption(kind, barrier, *pays_one), ql.FdHestonBarrierEngine)
        quotes.append(OneTouch(1, barrier, math.exp(-0.02) - no_touch))
    for ends in ((70.0, 112.0), (85.0, 130.0)):
        option = ql.DoubleBarrierOption(ql.DoubleBarrier.KnockOut, *ends, *pays_one)
        quotes.append(DoubleNoTouch(1, *ends, value(option, ql.FdHestonDoubleBarrierEngine)))
    assert steep_prior(quotes) == pytest.approx([quote.price for quote in quotes], abs=1e-3)


def test_a_model_survives_saving_and_pickling(tmp_path):
    model, file = fitted("mixed"), tmp_path / "model.msb"
    model.save(file)
    assert file.read_bytes()[8] == 2
    for copy in (msb.load(file), pickle.loads(pickle.dumps(model))):
        assert (copy.instruments, str(copy)) == (model.instruments, str(model))
        np.testing.assert_array_equal(copy.report.upper, model.report.upper)
        np.testing.assert_array_equal(copy.simulate(TIMES, 100).minimum, model.simulate(TIMES, 100).minimum)
    arrays = container.read(file)
    container.write(file, {**arrays, "span/1/corridors": arrays["span/1/corridors"][::-1]}, 2)
    with pytest.raises(msb.ModelFileError, match="corridors"):
        msb.load(file)


def test_the_report_names_both_barriers():
    report = fitted("mixed").report
    rows = report.kind == "double-no-touch"
    assert list(zip(report.strike[rows], report.upper[rows])) == [(97, 105), (94, 104), (94, 110)]
    assert np.isnan(report.upper[~rows]).all()
    failed = dataclasses.replace(report, inside=~rows)
    assert "barriers 94 and 110" in str(failed) and "0.0% of double-no-touches" in failed._repr_html_()


def test_the_drift_asks_for_the_extremes_that_it_depends_on():
    sde = fitted("mixed").sde
    with pytest.raises(ValueError, match="pass minimum= as well"):
        sde.coefficients(0.3, 0.0, sde.factor0, maximum=SPOT)
    drifts = sde.coefficients(0.3, -0.02, sde.factor0, maximum=SPOT, minimum=[98, 94.1, 93.9])[1]
    assert drifts[0] == drifts[1] != drifts[2]


def test_a_warm_start_saves_steps_and_tells_upper_barriers_apart():
    cold, quotes = fitted("nested"), SETS["nested"]()
    assert msb.calibrate(surface(), instruments=quotes, warm_start=cold).entropy == cold.entropy
    quotes[1] = dataclasses.replace(quotes[1], upper=108.05)
    warm = msb.calibrate(surface(), instruments=quotes, warm_start=cold)
    assert 108.05 in warm.report.upper and len(warm.report.history) < len(cold.report.history)


@pytest.mark.slow
def test_vegas_match_a_recalibration():
    model, quotes = fitted("nested"), SETS["nested"]()
    payoff, bump = msb.payoffs.Touch(0.5, lower=93, upper=107, no_touch=True), 0.01
    prices = []
    for move in (-bump, bump):
        moved = [quotes[0], dataclasses.replace(quotes[1], price=quotes[1].price + move), quotes[2]]
        prices.append(msb.calibrate(surface(), model.prior, instruments=moved).price(payoff, paths=200_000).value)
    vegas = model.vegas(payoff, paths=50_000)
    row = np.flatnonzero(model.report.upper == 108)[0]
    # Each recalibrated price is good to about 0.0004, which is 0.03 in the slope.
    assert vegas.values[row] == pytest.approx((prices[1] - prices[0]) / (2 * bump), abs=3 * vegas.errors[row] + 0.06)
    assert vegas.values[row] > 0.3


@pytest.mark.slow
def test_the_page_shows_double_no_touches(tmp_path):
    pytest.importorskip("matplotlib").use("agg")
    fitted("mixed").save_report(tmp_path / "page.html")
    assert "double-no-touch T=0.5" in (tmp_path / "page.html").read_text()
