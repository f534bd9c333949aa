"""Quotes that no model can fit are refused at once, with the bound."""

import msb
import numpy as np
import pytest
from msb import DoubleNoTouch, LookbackCall, NoTouch, OneTouch, VarianceCall, VarianceSwap

PRIOR = msb.Sabr(0.2, 0.6, -0.3)
FLAT = msb.Surface.from_vols(1.0, np.linspace(50, 190, 29), 100.0, vol=0.2, spot=100.0)


@pytest.mark.parametrize(
    ("surface", "instruments", "message"),
    [
        (None, [OneTouch(1, 125, 0.85)], r"barrier 125.*above 0\.8, Doob"),
        (None, [NoTouch(1, 125, 0.15)], r"above 0\.8, Doob"),
        (None, [OneTouch(1, 110, 0.4), OneTouch(1, 120, 0.5)], "barrier 120.*implies more than.*barrier 110"),
        (None, [OneTouch(1, 110, 0.5), OneTouch(2, 110, 0.4)], "T=1.*implies more than.*T=2"),
        (None, [OneTouch(1, 90, 0.4), OneTouch(1, 80, 0.5)], "barrier 80.*implies more than.*barrier 90"),
        (None, [OneTouch(1, 90, 0.5), NoTouch(2, 90, 0.6)], "T=1.*implies more than.*T=2"),
        (None, [OneTouch(1, 90, 1.1)], "above 1, Doob"),
        (None, [DoubleNoTouch(1, 90, 110, 1.1)], "above 1, the discounted value"),
        (None, [DoubleNoTouch(1, 90, 110, 0.5), DoubleNoTouch(1, 85, 110, 0.4)], "90 and 110.*But.*85 and 110"),
        (None, [DoubleNoTouch(1, 90, 110, 0.4), DoubleNoTouch(2, 90, 110, 0.5)], "T=2.*But.*T=1"),
        (None, [DoubleNoTouch(1, 90, 110, 0.5), OneTouch(0.5, 88, 0.6)], r"90 and 110.*But.*barrier 88.*leaves 0\.403"),
        (None, [DoubleNoTouch(1, 90, 110, 0.3), OneTouch(1, 90, 0.3), OneTouch(2, 109, 0.3)], r"least 0\.397"),
        (
            None,
            [DoubleNoTouch(1, *terms) for terms in ((90, 110, 0.2), (90, 120, 0.4), (80, 110, 0.4), (80, 120, 0.5))],
            r"90 and 110.*too cheap.*least 0\.2935.*80 and 120",
        ),
        (None, [OneTouch(1, 110, 0.8), OneTouch(1, 90, 0.11)], r"barrier 110.*too dear.*0\.59"),
        (None, [OneTouch(1, 110, 0.1), OneTouch(1, 90, 0.7)], r"barrier 90.*too dear.*0\.6005"),
        (FLAT, [OneTouch(1, 80, 0.5)], r"above 0\.3\d+, the bound that the vanillas set"),
        (FLAT, [OneTouch(1, 80, 0.1)], r"below 0\.1\d+, the bound that the vanillas set"),
        (FLAT, [DoubleNoTouch(1, 90, 110, 0.6)], r"above 0\.4\d+, the bound that the vanillas set"),
        (FLAT, [DoubleNoTouch(1, 70, 140, 0.5)], r"below 0\.7\d+, the bound that the vanillas set"),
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
        (lambda: [OneTouch(1, 100, 0.5)], "barrier at the spot"),
        (lambda: [DoubleNoTouch(1, 110, 90, 0.5)], "lower must be below upper"),
        (lambda: [DoubleNoTouch(1, 105, 120, 0.5)], "does not have the spot, 100, between"),
        (lambda: [DoubleNoTouch(1, 90, 110, 0.4), DoubleNoTouch(1, 90, 110, 0.41)], "same contract"),
        (lambda: [OneTouch(1, 100 + k, 0.9 - abs(k) / 40) for k in range(-16, 17) if k], "than the limit of 256"),
        (lambda: [OneTouch(1, 110, float("nan"))], "price must be a number above 0"),
        (lambda: [OneTouch(1, 110, 0.5, bid=0.6, ask=0.7)], "between its bid and its ask"),
        (lambda: [OneTouch(-1, 110, 0.5)], "the expiry must lie"),
        (lambda: [OneTouch("2027-03-19", 110, 0.5)], "no quote date"),
        (lambda: [OneTouch(1, 110, 0.5), NoTouch(1, 110, 0.5)], "same contract"),
        (lambda: [VarianceSwap(1, 20)], "decimals"),
        (lambda: [VarianceCall(1, 400, 80)], "decimals"),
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
