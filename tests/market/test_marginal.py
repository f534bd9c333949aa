import math

import numpy as np
import pytest
import synthetic_quotes as sq
from msb.errors import MsbWarning
from msb.market.surface import Surface
from scipy import integrate, stats


@pytest.fixture(scope="module")
def noisy_surface():
    """Mids that wander within their spreads, at two expiries half a day apart and a third with few strikes."""
    rng = np.random.default_rng(1)
    quotes = [(t, k) for t, step in ((0.1, 25), (0.1015, 25), (1.0, 500)) for k in range(3000, 4600, step)]
    vols = np.array([sq.true_vol(t, k) for t, k in quotes]) + rng.uniform(-0.002, 0.002, len(quotes))
    expiry, strike = zip(*quotes)
    return Surface.from_vols(expiry, strike, list(map(sq.forward, expiry)), bid_vol=vols - 0.003, ask_vol=vols + 0.003)


def test_a_flat_smile_gives_the_lognormal():
    law = Surface.from_vols(2.0, [70, 85, 100, 120, 140], 100, 0.25).marginal(2.0)
    exact = stats.lognorm(0.25 * math.sqrt(2), scale=100 * math.exp(-(0.25**2)))
    levels = np.array([1e-3, 0.05, 0.5, 0.95, 0.999])
    # The components' own width fattens the unquoted tails by about a percent of the quantile.
    np.testing.assert_allclose(law.ppf(levels), exact.ppf(levels), rtol=0.015)
    np.testing.assert_allclose(law.pdf([75, 100, 130]), exact.pdf([75, 100, 130]), rtol=3e-3)
    assert law.std() == pytest.approx(exact.std(), rel=3e-3)


def test_the_density_of_a_skewed_smile_is_the_second_derivative_of_its_calls():
    strikes = np.arange(2500.0, 5200.0, 50.0)
    law = Surface.from_vols(0.5, strikes, sq.forward(0.5), sq.true_vol(0.5, strikes)).marginal(0.5)
    exact = [
        np.diff([sq.price(0.5, k + h, True) for h in (-1, 0, 1)], 2)[0] * math.exp(sq.RATE / 2) for k in strikes[4:-4]
    ]
    np.testing.assert_allclose(law.pdf(strikes[4:-4]), exact, rtol=5e-3)


def test_the_density_reprices_the_quotes_and_the_forward(noisy_surface):
    for smile in noisy_surface.smiles:
        law, x = noisy_surface.marginal(smile.expiry), np.linspace(1, 20_000, 20_000)
        density = law.pdf(x)
        assert integrate.trapezoid([density, x * density], x) == pytest.approx([1, smile.forward], rel=1e-6)
        assert np.all(density[2000:6000] > 0)
        assert np.sum(np.diff(np.sign(np.diff(density[3000:4600]))) != 0) == 1  # the noise leaves one mode
        for strike, *vols in zip(smile.strikes, smile.bid_vols, smile.ask_vols):
            is_call = strike >= smile.forward
            value = integrate.trapezoid(np.maximum((x - strike) * (1 if is_call else -1), 0) * density, x)
            bid, ask = (sq.black(smile.forward, strike, vol * math.sqrt(smile.expiry), is_call) for vol in vols)
            assert bid < value < ask


def test_laws_are_in_convex_order_beyond_the_quotes_too(noisy_surface):
    moneyness = np.geomspace(0.05, 5, 2001)
    prices = [
        noisy_surface.marginal(s.expiry).otm_price(moneyness * s.forward) / s.forward for s in noisy_surface.smiles
    ]
    assert np.diff(prices, axis=0).min() > -1e-12


def test_it_behaves_like_a_scipy_distribution(noisy_surface):
    law = noisy_surface.marginal(0.1)
    levels = np.array([[1e-12, 0.2], [0.9, 1 - 1e-6]])
    np.testing.assert_allclose(law.cdf(law.ppf(levels)), levels, rtol=1e-8)
    np.testing.assert_array_equal(law.ppf([0, 1, 2]), [0, np.inf, np.nan])
    np.testing.assert_allclose([law.pdf([-1, 0, np.inf]), law.cdf([-1, 0, np.inf])], [[0, 0, 0], [0, 0, 1]])
    assert isinstance(law.pdf(4000), float) and isinstance(law.ppf(0.5), float)
    assert stats.kstest(law.rvs(5000, random_state=0), law.cdf).pvalue > 0.01


def test_quotes_that_allow_no_smooth_density_are_reported():
    strikes = np.arange(90.0, 111.0, 4.0)  # half the mass at 80 and half at 120
    surface = Surface.from_prices(
        0.1, [79.9, *strikes, 120.1], True, [20.1001, *(120 - strikes) / 2, 1e-4], forward=100
    )
    with pytest.warns(MsbWarning, match="marginals miss the spread"):
        assert surface.marginal(0.1).mean() == pytest.approx(100)
