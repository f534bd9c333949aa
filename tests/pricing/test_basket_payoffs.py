"""Spreads, ranks, trades on one asset, currencies and correlations in a basket."""

import json

import msb
import numpy as np
import pytest
from basket_cases import black, flat_model, near
from msb import payoffs as p
from msb.cli import main
from scipy.stats import multivariate_normal

PLAIN = {"antithetic": False, "sobol": False, "controls": False}
SPREAD_VOL = np.sqrt(0.04 + 0.09 - 2 * 0.5 * 0.06)


@pytest.fixture(scope="module")
def pair():
    """Flat vols of 20% and 30%, no dividends and a rate of 5%."""
    return msb.Basket(
        [flat_model(100, 0.2, 0.05, 0.05).named("AAA"), flat_model(50, 0.3, 0.05, 0.05).named("BBB")], 0.5
    )


@pytest.fixture(scope="module")
def three(skewed):
    return msb.Basket([skewed] * 3, 0.5)


def test_a_call_on_the_worst_against_stulz(pair):
    def both_below(a, b, rho):
        return multivariate_normal(cov=[[1, rho], [rho, 1]]).cdf([a, b])

    vols, strike = np.array([0.2, 0.3]), 0.95
    d = (0.05 - np.log(strike)) / vols + vols / 2
    exact = sum(both_below(d[k], -SPREAD_VOL / 2, (0.5 * vols[1 - k] - vols[k]) / SPREAD_VOL) for k in (0, 1))
    exact -= strike * np.exp(-0.05) * both_below(*(d - vols), 0.5)
    near(pair.price(p.WorstOf(p.Vanilla(1, strike)), 2**16), exact, 2e-5)


def test_a_spread_against_margrabe_with_its_greeks(pair):
    def exact(first=100.0, second=50.0, time=1.0):
        return black(first / 100, second / 50, SPREAD_VOL * np.sqrt(time))

    greeks = pair.greeks(p.Weighted(p.Vanilla(1, 0.0), weights=[1, -1]), 2**15)
    own = (exact(101) - 2 * exact() + exact(99)) / 1.0
    cross = (exact(101, 50.5) - exact(101, 49.5) - exact(99, 50.5) + exact(99, 49.5)) / 2
    near(greeks.price, exact(), 2e-5)
    assert greeks.gamma.astype(float) == pytest.approx(np.array([[own, cross], [cross, 4 * own]]), rel=0.02)
    near(greeks.theta, (exact(time=0.99) - exact(time=1.01)) / 0.02, 1e-3)
    near(greeks.rho, 0.0, 1e-4)
    assert (2 * greeks).gamma[0, 1] == 2 * greeks.gamma[1, 0]


def test_payoffs_on_spreads_ranks_and_each_asset_against_numpy(three):
    times, weights = [0.25, 0.5, 1.0], [1, -0.5, -0.5]
    spots = three.simulate(times, 2048).spot
    spread, middle = spots @ weights / 100, np.median(spots, axis=2) / 100
    cases = [
        (p.Weighted(p.Asian(times, -0.05), weights), np.maximum(spread.mean(axis=1) + 0.05, 0)),
        (p.Weighted(p.Touch(1, lower=0.0, times=times), weights), spread.min(axis=1) <= 0),
        (p.Weighted(p.Touch(1, upper=0.2, times=times), weights), spread.max(axis=1) >= 0.2),
        (p.Weighted(p.Custom(times, lambda paths: paths.spot.min(axis=1)), weights), spread.min(axis=1)),
        (p.Ranked(p.Vanilla(1, 1.0), [0, 1, 0]), np.maximum(middle[:, -1] - 1, 0)),
        (p.Ranked(p.Vanilla(1, 0.0), [1, 0, -1]), np.ptp(spots[:, -1], axis=1) / 100),
        (p.Custom(times, lambda paths: paths.spot[:, 0, 2] / paths.spot[:, 2, 1]), spots[:, 0, 2] / spots[:, 2, 1]),
    ]
    found = three.price([trade for trade, _ in cases], 2048, **PLAIN)
    for price, (_, paid) in zip(found, cases):
        # A spread meets its barrier to within 2e-6, which may put one path on the other side.
        assert price.value == pytest.approx(three.discount(1) * paid.mean(), abs=1e-5 + (paid.dtype == bool) / 2048)


def test_a_spread_that_is_watched_all_the_time(pair):
    """The first performance falls to the second's when their ratio, which is lognormal, falls to 1."""
    ratio = flat_model(1.2, SPREAD_VOL, 0.05, 0.09 - 0.5 * 0.06)
    trade = p.Weighted(p.Touch(1, lower=0.0), [1.2, -1])
    near(pair.price(trade, 2**15), ratio.price(p.Touch(1, lower=1.0), method="pde").value, 1e-3)


def test_the_last_rank_is_the_worst_within_the_steps_too(three):
    touch = p.Touch(0.5, lower=0.85)
    worst, last = three.price([p.WorstOf(touch), p.Ranked(touch, [0, 0, 1])], 2048)
    assert last.value == pytest.approx(worst.value, abs=1e-5)


def test_fixings_reach_spreads_and_the_separate_assets(pair, tmp_path):
    (path := tmp_path / "closes.csv").write_text("time,AAA,BBB\n-0.5,90,55\n")
    book = [
        p.Weighted(p.Asian([-0.5, 1], -1.0), [1, -1], references=[100, 50]),
        p.Custom([-0.5, 1], lambda paths: paths.spot[:, 1, 0] / paths.spot[:, 0, 1]),
        p.OnAsset(p.Asian([-0.5, 1], 0.0), "BBB"),
    ]
    exact = [0.9 * np.exp(-0.05), 100 / 55, (55 * np.exp(-0.05) + 50) / 2]
    assert np.array(pair.price(book, 1024, fixings=path), float) == pytest.approx(exact, rel=1e-5)


def test_a_trade_on_one_asset_has_the_price_of_its_model(skewed):
    paid = skewed.quanto(0.2, 0.5, 0.035)
    basket, barrier, american = (
        msb.Basket([skewed, paid], 0.5),
        p.Barrier(1, 100, lower=85),
        p.American(0.25, 100, False),
    )
    found = basket.price([p.OnAsset(barrier, 1), p.OnAsset(barrier, 1, listed=True), p.OnAsset(american, 0)], 2**15)
    for price, exact in zip(
        found, [paid.price(barrier, method="pde"), *skewed.price([barrier, american], method="pde")]
    ):
        near(price, exact.value, 2e-3)


def test_the_order_of_the_models_changes_no_price():
    home, abroad = flat_model(100, 0.2, 0.05, 0.03), flat_model(100, 0.3, 0.01, 0.0)
    bond, trade = p.WorstOf(p.Digital(1, 0.0)), p.BestOf(p.Vanilla(1, 0.0))
    for models in ([home, abroad], [abroad, home]):
        with pytest.warns(msb.MsbWarning, match=r"from 1\.00% to 5\.00%.*at 3\.00%.*model\.quanto"):
            assert msb.Basket(models, 0.5).price(bond, 64).value == pytest.approx(np.exp(-0.03))
    paid = abroad.quanto(0.1, 0.4, home)
    first, second = np.exp(0.03), np.exp(-0.4 * 0.1 * 0.3)
    for models in ([home, paid], [paid, home]):
        exact = np.exp(-0.05) * (second + black(first, second, SPREAD_VOL))
        near(msb.Basket(models, 0.5).price(trade, 2**14), exact, 2e-5)
    with pytest.warns(msb.MsbWarning, match="in JPY.*USD"):
        msb.Basket([home.named("A", "USD"), home.named("B", "JPY")], 0.5)


def test_a_matrix_that_is_valid_to_rounding_is_accepted(pair):
    loadings = np.random.default_rng(0).standard_normal((8, 2))
    matrix = np.corrcoef(np.hstack([loadings, -loadings])).astype(np.float32)
    assert np.linalg.eigvalsh(matrix.astype(float))[0] < -1e-9
    moves = np.log(msb.Basket(pair.models[:1] * 8, matrix).simulate(0.01, 8192).spot[:, 0])
    assert np.corrcoef(moves.T) == pytest.approx(matrix, abs=0.04)


@pytest.mark.slow
def test_a_correlation_of_returns_is_reached_or_refused(skewed):
    other = flat_model(100, 0.2, 0.03, 0.02)
    assert msb.Basket([skewed, skewed], 0.6).realised_correlation("6M", 2**15)[0, 1] < 0.55
    wanted = np.array([[1, 0.6, -0.2], [0.6, 1, 0.1], [-0.2, 0.1, 1]])
    returns = np.log(msb.Basket([skewed, skewed, other], wanted, horizon=0.5).simulate(0.5, 2**17, 1).spot[:, 0])
    assert np.corrcoef(returns.T) == pytest.approx(wanted, abs=0.012)
    with pytest.raises(ValueError, match=r"from -0\.\d\d to 0\.\d\d, not 0\.95"):
        msb.Basket([skewed, other], 0.95, horizon=0.5)


def test_lognormal_assets_have_no_correlation_skew(pair):
    twins = msb.Basket(pair.models[:1] * 3, 0.5)
    assert twins.implied_correlation(0.25, [0.9, 1.1], 2**16) == pytest.approx(0.5, abs=0.01)


def test_books_keep_the_new_trades():
    put = p.Vanilla(1, 100.0, False)
    book = msb.Book([p.OnAsset(put, 1, listed=True), p.OnAsset(put, "AAA"), p.Ranked(p.Vanilla(1, -0.1), [1, -1])])
    assert msb.read_book(book.to_pandas()) == book


def test_the_commands_take_baskets_and_quantos(skewed, tmp_path, capsys):
    skewed.save(path := str(tmp_path / "model.msb"))
    basket = msb.Basket([skewed, skewed.quanto(0.1, -0.3, 0.03), skewed], [[1, 0.5, 0.6], [0.5, 1, 0.7], [0.6, 0.7, 1]])
    trade = p.WorstOf(p.Vanilla(0.25, 1, False))
    words = [path, "vanilla:expiry=0.25,strike=1,put,on=worst_of", *["--with", path] * 2, "--paths", "2048", "--json"]
    words += ["--correlation=0.5", "--correlation=0.6", "--correlation=0.7", "--quanto", "1", "10%", "-0.3", path]
    assert main(["ladder", *words, "--spot", "0.9", "--vol", "0", "--sticky", "moneyness"]) == 0
    moved = basket.scenario(spot=0.9, sticky="moneyness").price(trade, 2048)
    assert json.loads(capsys.readouterr().out)[0]["value"] == pytest.approx(moved.value, rel=1e-3)


@pytest.mark.parametrize(
    ("trade", "words"),
    [
        (p.Weighted(p.Cliquet([0.5, 1]), [1, -1]), "may reach 0"),
        (p.OnAsset(p.Vanilla(1, 100), "CCC"), r"0 \(AAA\)"),
        (p.OnAsset(p.Vanilla(1, 100), 2), "must tell one"),
        (p.Ranked(p.Vanilla(1, 1), [0, 0]), "not all 0"),
    ],
)
def test_bad_trades_are_refused(pair, trade, words):
    with pytest.raises(ValueError, match=words):
        pair.price(trade)
