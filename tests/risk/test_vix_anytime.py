"""The VIX of a model that was not fitted to it, against Heston's closed form."""

import msb
import numpy as np
import pytest
from msb import payoffs as p
from scipy.stats import ncx2

V0, KAPPA, THETA, XI, WINDOW = 0.03, 3.0, 0.05, 0.5, 30 / 365


def vix_levels(time):
    """Evenly likely ones."""
    scale = XI**2 * -np.expm1(-KAPPA * time) / (4 * KAPPA)
    law = ncx2(4 * KAPPA * THETA / XI**2, V0 * np.exp(-KAPPA * time) / scale, scale=scale)
    weight = -np.expm1(-KAPPA * WINDOW) / (KAPPA * WINDOW)
    return 100 * np.sqrt(THETA + weight * (law.ppf((np.arange(4000) + 0.5) / 4000) - THETA))


@pytest.mark.filterwarnings("ignore:the fit is poor")  # the quotes are there only for their curves
@pytest.mark.parametrize("time", [0.1, 0.45, 0.9])
def test_futures_and_options_under_heston(time):
    surface = msb.Surface.from_vols(np.repeat([0.5, 1.0], 3), [85, 100, 115] * 2, 100.0, vol=0.2)
    options = msb.Options(max_iterations=0, required_share=0)
    model = msb.calibrate(surface, msb.Heston(V0, KAPPA, THETA, XI, -0.7), level="given", options=options)
    future, call = model.price([p.VixFuture(time), p.VixOption(time, 22)], 40_000)
    assert abs(future.value - vix_levels(time).mean()) < 4 * future.error + 0.02
    assert abs(call.value - np.maximum(vix_levels(time) - 22, 0).mean()) < 4 * call.error + 0.02


def test_the_squared_vix_of_a_fitted_model_is_the_variance_ahead(skewed):
    strikes = np.arange(1, 120, 2)
    calls = skewed.price(msb.Book([p.VixOption(0.45, strike) for strike in strikes]), 40_000, controls=False)
    swap = skewed.price(p.VarianceSwap(0.45 + WINDOW, start=0.45))
    squared = 4 * calls.total.value / skewed.discount(0.45) / 100**2
    assert squared == pytest.approx(swap.value / skewed.discount(0.45 + WINDOW), rel=0.02)


def test_the_vega_of_a_vix_future_is_that_of_a_scenario(skewed):
    future = p.VixFuture(0.3)
    up, down = (skewed.scenario(vol=move).price(future).value for move in (0.005, -0.005))
    assert skewed.vegas(future).along(1).value == pytest.approx((up - down) / 0.01, rel=0.1)
