"""Quotes made by one model, fitted from another, and repriced by simulation."""

import dataclasses
import functools
import math
import pickle

import msb
import numpy as np
import pytest
from msb import LookbackCall, OneTouch, VarianceCall, VarianceSwap
from msb.kernels.spans import prior_sde
from scipy import stats

SPOT, TIMES, RATE = 100.0, [0.25, 0.5], 0.04
MODELS = {  # the market's, and the prior
    "sabr": (msb.Sabr(0.2, 0.8, -0.3), msb.Sabr(0.19, 0.7, -0.45)),
    "heston": (msb.Heston(0.042, 1.5, 0.05, 0.5, -0.5), msb.Heston(0.04, 2.0, 0.04, 0.45, -0.6)),
    "bergomi": (msb.Bergomi(1.2, 2.0, -0.5, level=0.18), msb.Bergomi(1.0, 1.5, -0.6, level=0.17)),
    "stein": (msb.SteinStein(0.2, 2.0, 0.2, 0.25, -0.4), msb.SteinStein(0.19, 2.0, 0.18, 0.21, -0.55)),
}


@functools.cache
def market(family, rate):
    sde = prior_sde(MODELS[family][0].dynamics(1.0), 1.0)
    sde = dataclasses.replace(sde, curve_times=[0, 1], forwards=[SPOT, SPOT * math.exp(rate)], discounts=[1, 1])
    return sde.simulate(TIMES, 500_000, seed=1)


def payoff(quote, paths):
    k = TIMES.index(quote.expiry)
    if isinstance(quote, OneTouch):
        return paths.maximum[:, k] >= quote.barrier
    if isinstance(quote, LookbackCall):
        return np.maximum(paths.maximum[:, k] - quote.strike, 0)
    return np.maximum(paths.variance[:, k] / quote.expiry - getattr(quote, "strike", 0), 0)


def quotes(kind, paths, expiry, rate):
    if kind is VarianceSwap:
        return [kind(expiry, math.sqrt(payoff(kind(expiry, 1), paths).mean()))]
    moves = np.array([0.3, 0.8, 1.5] if kind is OneTouch else [-0.2, 0.5, 1.2]) * 0.2 * math.sqrt(expiry)
    levels = [0.025, 0.04, 0.06] if kind is VarianceCall else SPOT * np.exp(moves)
    return [kind(expiry, k, math.exp(-rate * expiry) * payoff(kind(expiry, k, 1), paths).mean()) for k in levels]


def vanillas(paths, expiry, rate):
    forward, discount = SPOT * math.exp(rate * expiry), math.exp(-rate * expiry)
    spots, strikes = paths.spot[:, TIMES.index(expiry)], forward * np.exp(np.linspace(-0.4, 0.3, 7) * expiry**0.5)
    prices = [discount * np.maximum(spots * forward / spots.mean() - strike, 0).mean() for strike in strikes]
    return msb.Surface.from_prices(expiry, strikes, True, prices, forward=forward, discount=discount, spot=SPOT)


@functools.cache
def fitted(family, kind, with_vanillas=False, method="joint"):
    rate = RATE * with_vanillas
    paths = market(family, rate)
    instruments = [quote for expiry in TIMES for quote in quotes(kind, paths, expiry, rate)]
    surface = vanillas(paths, TIMES[-1], rate) if with_vanillas else None
    return msb.calibrate(surface, MODELS[family][1], method, instruments, spot=SPOT)


def assert_reprices(values, price, share=0.005):
    assert values.mean() == pytest.approx(price, abs=3 * values.std() / math.sqrt(values.size) + share * price)


def assert_fits(model, paths=200_000):
    simulated = model.simulate(TIMES, paths, seed=2)
    for quote in model.instruments:
        price = quote.vol**2 if isinstance(quote, VarianceSwap) else quote.price / model.discount(quote.expiry)
        assert_reprices(payoff(quote, simulated), price)
    assert_reprices(simulated.spot[:, -1], model.forward(TIMES[-1]), share=0)
    for smile in model.surface.smiles if model.surface else ():
        assert model.implied_vols(smile.expiry) == pytest.approx(smile.vols, abs=2e-4)
        for strike, vol in zip(smile.strikes, smile.vols):
            gain = (simulated.spot[:, -1] - strike) / smile.forward * (1 if strike >= smile.forward else -1)
            price = msb.black.otm_price(np.array(strike / smile.forward), np.array(vol * smile.expiry**0.5))
            assert_reprices(np.maximum(gain, 0), float(price), share=0.001)


KINDS = [VarianceSwap, VarianceCall, OneTouch, LookbackCall]
QUICK = [("sabr", kind, False) for kind in KINDS] + [("sabr", VarianceSwap, True), ("sabr", OneTouch, True)]
QUICK += [(family, VarianceCall, False) for family in MODELS]
EVERY = [(family, kind, joint) for family in MODELS for kind in KINDS for joint in (False, True)]


@pytest.mark.parametrize(
    ("family", "kind", "with_vanillas"),
    [pytest.param(*case, marks=[] if case in QUICK else pytest.mark.slow) for case in EVERY],
)
def test_simulation_reprices_another_models_quotes(family, kind, with_vanillas):
    assert_fits(fitted(family, kind, with_vanillas))


@pytest.mark.parametrize(
    ("kind", "method"), [(VarianceSwap, "sequential"), (VarianceSwap, "sinkhorn"), (VarianceCall, "sequential")]
)
def test_the_other_methods_fit_instruments_too(kind, method):
    model = fitted("sabr", kind, False, method)
    assert_fits(model)
    assert model.entropy >= 0.99 * fitted("sabr", kind, False).entropy


@pytest.mark.parametrize("kind", [VarianceSwap, VarianceCall, OneTouch])
def test_a_model_survives_saving_and_pickling(kind, tmp_path):
    model = fitted("sabr", kind, False)
    model.save(tmp_path / "model.msb")
    for copy in (msb.load(tmp_path / "model.msb"), pickle.loads(pickle.dumps(model))):
        assert (copy.instruments, copy.surface, str(copy)) == (model.instruments, None, str(model))
        assert np.array_equal(copy.simulate(TIMES, 100).maximum, model.simulate(TIMES, 100).maximum)


def test_the_papers_weights_converge_on_a_touch():
    model = fitted("sabr", OneTouch, False)

    def bias(steps_per_year):
        paths = model.simulate(TIMES, 50_000, measure="prior_hedge", steps_per_year=steps_per_year)
        return np.mean(paths.weights * payoff(model.instruments[-2], paths)) - model.instruments[-2].price

    # The hedge jumps at a barrier, so its error falls with the root of the step.
    assert abs(bias(4000)) < 0.5 * bias(250)


@pytest.mark.parametrize(
    ("kind", "measure"),
    [(VarianceCall, "prior"), (VarianceCall, "prior_hedge"), (VarianceSwap, "prior_hedge"), (OneTouch, "prior")],
)
def test_weighted_prior_paths_price_the_quotes(kind, measure):
    model = fitted("sabr", kind, False)
    paths = model.simulate(TIMES, 50_000, measure=measure)
    quote = model.instruments[-2]
    assert_reprices(
        paths.weights * payoff(quote, paths), quote.vol**2 if kind is VarianceSwap else quote.price, share=0.01
    )


@pytest.mark.parametrize(("kind", "expiry"), [(VarianceCall, 0.5), (OneTouch, 0.05)])
def test_a_model_without_vanillas_has_implied_vols(kind, expiry):
    model = fitted("sabr", kind, False)
    price = msb.black.otm_price(np.array([1.03]), model.implied_vols(expiry, [103.0]) * expiry**0.5)
    assert_reprices(np.maximum(model.simulate(expiry, 200_000).spot - 103, 0), SPOT * price[0], share=0)


def test_a_warm_start_saves_steps():
    cold = fitted("sabr", VarianceCall, False)
    warm = msb.calibrate(None, instruments=cold.instruments, spot=SPOT, warm_start=cold)
    assert len(warm.report.history) < len(cold.report.history) / 2
    assert warm.entropy == pytest.approx(cold.entropy, rel=0.01)


def test_a_whole_law_of_variance():
    law = stats.lognorm(0.55, scale=0.036)
    model = msb.calibrate(None, MODELS["sabr"][1], instruments=[msb.VarianceLaw(0.5, law)])
    variance = model.simulate(0.5, 200_000).variance[:, 0] / 0.5
    assert stats.kstest(variance, law.cdf).statistic < 0.006  # sampling alone gives up to 0.004; the prior gives 0.05
    assert_reprices(variance, law.mean())


def test_a_whole_law_of_the_maximum():
    samples = market("sabr", 0.0).maximum[:, 1]
    model = msb.calibrate(None, MODELS["sabr"][1], instruments=[msb.MaximumLaw(0.5, samples)], spot=SPOT)
    assert stats.ks_2samp(model.simulate(0.5, 200_000).maximum[:, 0], samples).statistic < 0.006


def test_whole_marginals_pin_the_tails_and_the_quotes_judge():
    surface = vanillas(market("sabr", RATE), 0.5, RATE)
    model, marginal = msb.calibrate(surface, MODELS["sabr"][1], marginals=True), surface.marginal(0.5)
    assert np.array_equal(model.report.strike[model.report.liquid], surface.smiles[0].strikes)
    assert model.report.share_inside == 1
    spots = model.simulate(0.5, 500_000, record="spot").spot[:, 0]
    for chance in (0.001, 0.02, 0.5):
        assert_reprices(spots < marginal.ppf(chance), chance, share=0.02)
        assert_reprices(spots > marginal.ppf(1 - chance), chance, share=0.02)
