"""Standard errors, reproducibility, bad input and the command line."""

import json

import msb
import numpy as np
import pytest
from msb import payoffs as p
from msb.cli import main

BARRIER = p.Barrier(0.25, 100, upper=110)
PLAIN = {"antithetic": False, "sobol": False, "controls": False}


@pytest.mark.parametrize("settings", [{}, PLAIN], ids=["default", "plain"])
def test_errors_cover_the_closed_form(flat, settings):
    from scipy.stats import norm

    exact = np.exp(-0.025) * norm.cdf((0.005 - np.log(1.05)) / (0.2 * 0.5**0.5))
    prices = [flat.price(p.Digital(0.5, 105), 4096, seed, **settings) for seed in range(600)]
    scores = np.array([(price.value - exact) / price.error for price in prices])
    # Student's t on 31 degrees has deviation 1.03 and 94.6% within 2; the margins are 3 sigma for 600 draws.
    assert np.mean(np.abs(scores) < 2) > 0.918
    assert scores.std() == pytest.approx(1.03, abs=0.098)
    # A digital's replicates are skewed, which gives the scores a mean although the values have no bias.
    values, errors = np.array([(price.value, price.error) for price in prices]).T
    assert abs(values.mean() - exact) < 0.127 * errors.mean()


@pytest.mark.parametrize("device", list(PLAIN))
def test_each_device_reduces_the_error(skewed, device):
    asian = p.Asian([0.1, 0.2, 0.25], 95)
    assert skewed.price(asian, 2**14, **{**PLAIN, device: True}).error < 0.7 * skewed.price(asian, 2**14, **PLAIN).error


def test_tolerance_is_met_or_reported(skewed):
    price = skewed.price(BARRIER, 1024, tolerance=0.005)
    assert price.error <= 0.005 and price.paths > 1024
    with pytest.warns(msb.MsbWarning, match="cannot reach the tolerance"):
        skewed.price(BARRIER, 1024, tolerance=1e-9)


def test_ranges_of_paths_add_up(skewed):
    book = [BARRIER, p.Lookback(0.25), p.Custom([0.1], lambda paths: paths.vol[:, 0])]
    first, rest = (msb.pricing.tally(skewed, book, first_path=a, paths=n) for a, n in ((0, 777), (777, 4223)))
    for part, whole in zip((first + rest).prices(), skewed.price(book, 5000)):
        assert (part.value, part.error) == pytest.approx((whole.value, whole.error), rel=1e-10)


def test_neither_threads_nor_the_processor_change_a_price(skewed, monkeypatch):
    book = {"barrier": BARRIER, "lookback": p.Lookback(0.25)}
    expected = skewed.price(book, 20_000, threads=3)
    for name in msb.kernels.instruction_sets():
        monkeypatch.setenv("MSB_ISA", name)
        assert skewed.price(book, 20_000, threads=1) == expected


def test_weighted_prior_paths_give_the_same_price(skewed):
    weighted, solved = skewed.price(BARRIER, 2**14, measure="prior"), skewed.price(BARRIER, method="pde")
    assert abs(weighted.value - solved.value) < 4 * weighted.error


def test_collapsed_weights_are_reported():
    surface = msb.Surface.from_vols(1.0, [100.0], 100.0, vol=0.3)
    far = msb.calibrate(surface, msb.Sabr(0.13, 0.4, 0.0), level="given")
    with pytest.warns(msb.MsbWarning, match="collapsed"):
        far.price(p.Vanilla(1, 110), 4096, measure="prior")


def test_a_payoff_that_no_path_reaches_is_reported(skewed):
    with pytest.warns(msb.MsbWarning, match="none of 64 paths"):
        skewed.price(p.Digital(0.25, 500), 64)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: p.Vanilla(1, 100, "put"), "is_call must be True or False"),
        (lambda: p.Vanilla(1, [90, 100]), "strike must be a single value"),
        (lambda: p.Vanilla(1, np.nan), "strike is nan"),
        (lambda: p.Vanilla(3, 100), "outside the model"),
        (lambda: p.Barrier(1, 100), "no barrier"),
        (lambda: p.Touch(1, lower=110, upper=90), "upper is 90, but must be above lower"),
        (lambda: p.Touch(0.5, lower=90, times=[1]), "no later than the expiry"),
        (lambda: p.Asian([1, 0.5], 100), "sort them"),
        (lambda: p.Custom([1], lambda paths: 1.0), "returned the shape"),
        (lambda: p.Custom([1], lambda paths: paths.spot * np.nan), "NaN"),
        (lambda: len, "wrap a function"),
        (list, "empty"),
    ],
)
def test_bad_payoffs_are_named(skewed, make, message):
    with pytest.raises((TypeError, ValueError), match=message):
        skewed.price(make(), 64)


def test_the_command_prices_terms_and_books(skewed, tmp_path, capsys):
    model, book = str(tmp_path / "model.msb"), tmp_path / "book.json"
    skewed.save(model)
    book.write_text(json.dumps([{"name": "up", "payoff": "barrier", "expiry": 0.25, "strike": 100, "upper": 110}]))
    assert main(["price", model, "asian:times=2x0.25,strike=99,put", str(book), "--paths", "4096", "--json"]) == 0
    expected = skewed.price([p.Asian([0.125, 0.25], 99, False), BARRIER], 4096)
    assert [row["value"] for row in json.loads(capsys.readouterr().out)] == [price.value for price in expected]
    assert main(["price", model, str(book), "--paths", "4096", "--greeks", "--vegas"]) == 0
    assert "gamma" in capsys.readouterr().out
    assert main(["price", model, "vanilla:expiry=1,strik=99"]) == 2
    assert "has no term 'strik' and needs strike" in capsys.readouterr().err
    assert main(["price", model, "asian:times=2x0.25,strike=99", "--pde"]) == 2


@pytest.mark.parametrize("carry", [0.2, -0.2])
def test_the_barrier_pde_is_stable_under_a_high_carry(carry):
    t, moneyness = np.array([[1.0], [10.0]]), np.linspace(-2, 1.5, 8)
    forward, vols = 100 * np.exp(carry * t), 0.2 - 0.02 * moneyness + 0.003 * moneyness**2
    surface = msb.Surface.from_vols(t, forward * np.exp(0.2 * np.sqrt(t) * moneyness), forward, vols, spot=100)
    model = msb.calibrate(surface, msb.Bergomi(1.1, 0.75, -0.65, level=0.17))
    touches = [p.Touch(10, lower=73), p.Touch(10, upper=130)]
    for solved, simulated in zip(model.price(touches, method="pde"), model.price(touches, 2**14)):
        assert 0 <= solved.value <= 1 and solved.error < 1e-3
        assert abs(solved.value - simulated.value) < 4 * np.hypot(solved.error, simulated.error) + 1 / 2**14
