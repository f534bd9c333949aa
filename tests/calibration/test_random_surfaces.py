"""On random arbitrage-free surfaces and priors: every quote is fitted, and simulation confirms it."""

import msb
import numpy as np
import pytest
from msb.black import implied_total_vol, otm_price


def random_surface(random):
    """A mixture of three lognormals whose means drift apart with time, which keeps the laws in convex order."""
    expiries = np.cumsum(np.exp(random.uniform(-3.5, -0.3, random.integers(1, 4))))
    vols = np.exp(random.uniform(-2.3, -0.5)) * np.exp([-0.35, 0.0, 0.6] * random.uniform(0.5, 1.2, 3))
    shares, tilt = random.dirichlet([8, 8, 3]), random.uniform(-0.6, 0.3)
    rows = []
    for expiry in expiries:
        scale = vols[1] * np.sqrt(expiry)
        means = np.exp(tilt * np.array([-0.3, 0.0, 1.0]) * scale)
        means /= shares @ means
        strikes = np.exp(scale * np.linspace(-2.2, 1.8, random.integers(3, 14)))
        relative = strikes[:, None] / means
        calls = (otm_price(relative, vols * np.sqrt(expiry)) + np.maximum(1 - relative, 0)) @ (shares * means)
        smile = implied_total_vol(strikes, calls - np.maximum(1 - strikes, 0)) / np.sqrt(expiry)
        rows.append(np.column_stack([np.full(strikes.size, expiry), strikes, smile]))
    expiry, strike, vol = np.concatenate(rows).T
    half = vol * random.choice([0.0, 0.004, 0.015])
    return msb.Surface.from_vols(expiry, strike, 1.0, bid_vol=vol - half, ask_vol=vol + half, strict=True), vols[1]


def random_prior(random, vol):
    rho, nu = random.uniform(-0.8, 0.4), np.exp(random.uniform(-0.5, 1.0))
    level = vol * np.exp(random.uniform(-0.2, 0.2))
    return [
        None,
        msb.Sabr(level, nu, rho),
        msb.Heston(level**2, 2.0, level**2, 2 * nu * level, rho),
        msb.SteinStein(level, 2.0, level, nu * level, rho),
        msb.Bergomi(1.5 * nu, 5.0, rho, forward_variance=level**2),
    ]


@pytest.mark.filterwarnings("ignore:the (prior as given|quotes of)")
@pytest.mark.parametrize("seed", [*range(20), *(pytest.param(n, marks=pytest.mark.slow) for n in range(20, 100))])
def test_every_surface_fits_from_every_prior(seed, simulated_vols):
    random = np.random.default_rng(seed)
    surface, vol = random_surface(random)
    model = msb.calibrate(surface, random_prior(random, vol)[seed % 5])
    assert model.report.share_inside == 1
    report = model.report
    assert np.isfinite([report.model, report.uncertainty, report.multiplier]).all() and np.isfinite(model.entropy)
    paths = model.simulate([smile.expiry for smile in surface.smiles], paths=100_000, record=["spot"])
    vols, errors = np.concatenate([simulated_vols(s, spots) for s, spots in zip(surface.smiles, paths.spot.T)], axis=1)
    assert np.all((np.abs(vols - report.model) < 2e-4 + report.uncertainty + 4 * errors)[report.liquid])
