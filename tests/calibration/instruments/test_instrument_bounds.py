"""Quotes that no model can fit are refused at once, with the bound."""

import msb
import numpy as np
import pytest
from msb import LookbackCall, NoTouch, OneTouch, VarianceCall, VarianceSwap

PRIOR = msb.Sabr(0.2, 0.6, -0.3)
FLAT = msb.Surface.from_vols(1.0, np.linspace(50, 190, 29), 100.0, vol=0.2, spot=100.0)


@pytest.mark.parametrize(
    ("surface", "instruments", "message"),
    [
        (None, [OneTouch(1, 125, 0.85)], r"barrier 125.*above 0\.8, Doob"),
        (None, [NoTouch(1, 125, 0.15)], r"above 0\.8, Doob"),
        (None, [OneTouch(1, 110, 0.4), OneTouch(1, 120, 0.5)], "barrier 120.*implies more than.*barrier 110"),
        (None, [OneTouch(1, 110, 0.5), OneTouch(2, 110, 0.4)], "T=1.*implies more than.*T=2"),
        (None, [LookbackCall(1, 150, 50), LookbackCall(1, 200, 10)], r"Doob's bound on the spread, 28\.8"),
        (None, [LookbackCall(1, 90, 9)], "below 10, its intrinsic"),
        (None, [VarianceSwap(1, 0.3), VarianceSwap(2, 0.2)], r"30\.00%.*implies more than.*20\.00%"),
        (None, [VarianceCall(1, 0.02, 0.04), VarianceCall(1, 0.03, 0.02)], "spread can pay"),
        (None, [VarianceCall(1, k, p) for k, p in ((0.02, 0.02), (0.04, 0.018), (0.06, 0.01))], r"0\.015.*convexity"),
        (None, [VarianceSwap(1, 0.2), VarianceCall(1, 0.02, 0.01)], "intrinsic value given the variance swap"),
        (None, [VarianceSwap(1, 0.2), VarianceCall(1, 0.02, 0.05)], "implies more than the variance swap"),
        (FLAT, [OneTouch(1, 120, 0.5)], r"above 0\.39\d+, the bound that the vanillas set"),
        (FLAT, [OneTouch(1, 120, 0.1)], r"below 0\.1\d+, the bound that the vanillas set"),
        (FLAT, [LookbackCall(1, 100, 7.5)], "below .* the bound that the vanillas set"),
        (FLAT, [LookbackCall(1, 100, 30)], "above .* the bound that the vanillas set"),
        (FLAT, [VarianceSwap(1, 0.22)], r"more variance.*replicate a variance swap at 20\.00%"),
        (FLAT, [VarianceSwap(1, 0.18)], r"less variance.*replicate a variance swap at 20\.00%"),
        (FLAT, [VarianceCall(1, 0.01, 0.01)], r"less variance.*20\.00%"),
    ],
)
def test_arbitrage_is_refused_with_its_bound(surface, instruments, message):
    with pytest.raises(msb.ArbitrageError, match=message):
        msb.calibrate(surface, PRIOR, instruments=instruments, spot=100.0)


@pytest.mark.parametrize(
    ("instruments", "message"),
    [
        (lambda: [], "give a surface, instruments, or both"),
        (lambda: [OneTouch(1, 90, 0.5)], "at or below the spot"),
        (lambda: [OneTouch(1, 110, float("nan"))], "price must be a number above 0"),
        (lambda: [OneTouch(1, 110, 0.5, bid=0.6, ask=0.7)], "between its bid and its ask"),
        (lambda: [OneTouch(-1, 110, 0.5)], "the expiry must lie"),
        (lambda: [OneTouch("2027-03-19", 110, 0.5)], "no quote date"),
        (lambda: [OneTouch(1, 110, 0.5), NoTouch(1, 110, 0.5)], "same contract"),
        (lambda: [VarianceSwap(1, 20)], "decimals"),
        (lambda: [VarianceCall(1, 400, 80)], "decimals"),
        (lambda: [VarianceCall(1, 0.04, 0.01), OneTouch(1, 110, 0.5)], "cannot share a model"),
        (lambda: [msb.VarianceLaw(1, [0.04, 0.05])], "must have a ppf"),
        (lambda: [OneTouch(1, 101 + k / 10, 0.5 - k / 1000) for k in range(300)], "over the limit of 200"),
    ],
)
def test_bad_input_names_the_cause(instruments, message):
    with pytest.raises(msb.QuoteError, match=message):
        msb.calibrate(None, PRIOR, instruments=instruments(), spot=100.0)


def test_instruments_alone_need_a_prior():
    with pytest.raises(ValueError, match="without a surface give one"):
        msb.calibrate(None, instruments=[VarianceSwap(1, 0.2)])
