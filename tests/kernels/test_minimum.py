"""The running minimum of paths, against the reflection principle and the barrier PDE."""

import dataclasses
from pathlib import Path

import msb
import numpy as np
import pytest
from msb.kernels.spans import prior_sde
from scipy.special import ndtr

STOCK = Path(__file__).parents[1] / "fixtures" / "format2_stock.msb"


def assert_chance(hits, wanted, slack=0.0):
    assert hits.mean() == pytest.approx(wanted, abs=3.5 * hits.std() / hits.size**0.5 + slack)


def test_the_minimum_has_its_exact_law_even_in_four_steps():
    vol, rate = 0.2, 0.06
    sde = prior_sde(msb.Sabr(vol, 1e-4, 0.0).dynamics(1.0, (-1.7, -1.5)), 1.0)
    sde = dataclasses.replace(sde, curve_times=[0, 1], forwards=[1, np.exp(rate)], discounts=[1, 1])
    paths, mu = sde.simulate([0.5, 1.0], 200_000, steps_per_year=4), rate - vol**2 / 2
    for level in np.log([0.98, 0.9, 0.7]):
        exact = ndtr((level - mu) / vol) + np.exp(2 * mu * level / vol**2) * ndtr((level + mu) / vol)
        assert_chance(paths.minimum[:, 1] <= np.exp(level), exact)
    assert np.all(paths.minimum <= np.minimum(paths.spot, 1)) and np.all(paths.minimum[:, 1] <= paths.minimum[:, 0])


def test_recording_the_minimum_changes_nothing_else():
    model = msb.load(STOCK)
    usual = model.simulate([0.3, 1.0], 1000)
    for name in ("spot", "maximum", "minimum"):
        alone = getattr(model.simulate([0.3, 1.0], 1000, record=name), name)
        assert alone == pytest.approx(getattr(usual, name), rel=1e-6)  # the spot mends the round-off of an extreme


@pytest.mark.parametrize("expiry", [0.2, 0.3, 0.9])  # on the jump, on an ex-date, and after both
def test_the_minimum_sees_jumps_and_dividends(expiry):
    model = msb.load(STOCK)
    solved = model.price(msb.payoffs.Touch(expiry, lower=90), method="pde")
    assert_chance(model.simulate(expiry, 100_000, record="minimum").minimum <= 90, solved.value, solved.error)


def test_a_custom_payoff_reads_the_minimum():
    model = msb.load(STOCK)
    custom = msb.payoffs.Custom([0.9], lambda paths: paths.spot[:, 0] - paths.minimum[:, 0])
    ours, theirs = model.price([custom, msb.payoffs.Lookback(0.9)], paths=20_000)
    assert ours.value == pytest.approx(theirs.value, abs=4 * np.hypot(ours.error, theirs.error))
