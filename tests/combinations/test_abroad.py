"""Each feature of a model as a quanto, and in a basket."""

import msb
import numpy as np
import pytest
from combination_cases import calibrated
from msb import payoffs as p


@pytest.mark.slow
@pytest.mark.parametrize(
    "features", [("dividends", "events", "swap"), ("two factors",), ("vix",), ("touches", "jumps")]
)
def test_paths_and_the_pde_agree_and_listed_options_keep_their_prices(features):
    model, call, touch = calibrated(features), p.Vanilla(0.25, 102), p.Touch(0.25, lower=90)
    paid = model.quanto(0.3, -0.8, 0.01)
    basket = msb.Basket([paid, paid], 0.5, common_jumps=0.5 * ("jumps" in features))
    found = basket.price([p.OnAsset(call, 0), p.OnAsset(touch, 1), p.OnAsset(call, 1, listed=True)], 2**16)
    exact = [*paid.price([call, touch], method="pde"), model.price(call, method="pde")]
    assert exact[0].value > 1.1 * exact[2].value
    # The steps leave a bias of about 0.1%.
    gaps = [abs(a.value - b.value) / (4 * a.error + 1e-3 * b.value) for a, b in zip(found, exact)]
    assert np.max(gaps) < 1
