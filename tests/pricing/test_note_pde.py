"""Autocallables by PDE against paths, the choice of an engine, and meshes that disagree."""

import msb
import numpy as np
import pytest
from live_cases import day, flat_model, weekdays
from msb import payoffs as p
from msb.pricing import pde

TIMES = [0.1, 0.3, 0.5]
NOTES = {
    "memory": p.Autocallable(TIMES, 0.03, coupon_level=0.95, protection=0.85, missed_coupons=2),
    "continuous": p.Autocallable(TIMES, 0.03, call_level=[1.05, 1, 0.9], protection=0.85, knock_in="continuous"),
    "dates": p.Autocallable(TIMES, [0.01, 0.02, 0.05], memory=False, protection=0.9, knock_in=[0.2, 0.3, 0.4]),
    "late": p.Autocallable(TIMES, 0.03, non_call=2, knocked_in=True, strike=0.95, payment_times=[0.2, 0.4, 0.7]),
    "no barrier": p.Autocallable(TIMES, 0.03, coupon_level=0.0),
}


def assert_engines_agree(model, notes):
    solved, simulated = model.price(notes, method="pde"), model.price(notes, 2**17)
    for name, price in solved.items():
        assert abs(price.value - simulated[name].value) < 4 * np.hypot(price.error, simulated[name].error), name
        assert price.error < 1e-4


def test_notes_agree_with_paths(skewed):
    assert_engines_agree(skewed, NOTES)


@pytest.mark.slow
@pytest.mark.parametrize("feature", [{"jumps": msb.MertonJumps(1.0, -0.1, 0.1)}, {"events": [0.3]}], ids=str)
def test_notes_agree_with_paths_through_dividends_and_jumps(feature):
    strikes, dividends = np.linspace(70, 130, 7), {0.3: 2.0}
    surface = msb.Surface.from_vols(
        0.5, strikes, 99.0, 0.3 - 0.1 * np.log(strikes / 100), spot=100, dividends=dividends
    )
    assert_engines_agree(msb.calibrate(surface, msb.Bergomi(1.0, 2.0, -0.5), **feature), {"": NOTES["continuous"]})


@pytest.mark.parametrize(
    ("lowest", "last"), [(70.0, 90.0), pytest.param(85.0, 90.0, marks=pytest.mark.slow), (85.0, 120.0)]
)
def test_notes_that_have_begun_agree_with_paths(lowest, last):
    fixings = dict.fromkeys(weekdays(-40, -1), 90.0) | {day(-20): lowest, day(-1): last}
    terms = {"reference": 105, "start": day(-40), "coupon_level": 0.9, "protection": 0.8, "settlement_lag": 5}
    times, watches = [day(-28), day(-1), day(60), day(120)], ("continuous", (day(-20), day(90)))
    notes = {watch: p.Autocallable(times, 0.03, knock_in=watch, **terms) for watch in watches}
    solved, simulated = (flat_model().price(notes, method=m, fixings=fixings) for m in ("pde", "monte_carlo"))
    for name, price in solved.items():
        assert abs(price.value - simulated[name].value) <= 4 * np.hypot(price.error, simulated[name].error) + 1e-12


@pytest.mark.slow
def test_a_notes_greeks_agree_with_paths(skewed):
    solved, simulated = (skewed.greeks(NOTES["memory"], 2**16, method=m) for m in ("pde", "monte_carlo"))
    for one, other in ((solved.delta, simulated.delta), (solved.gamma, simulated.gamma)):
        assert abs(one.value - other.value) < 4 * np.hypot(one.error, other.error)
    assert solved.gamma.error < simulated.gamma.error / 2


def test_a_book_says_which_engine_priced_each_trade(skewed):
    later = p.Autocallable(TIMES[1:], 0.03, start=0.1)
    found = skewed.price(msb.Book({"note": NOTES["memory"], "later": later}), 1024, method="auto")
    assert found.engines == {"note": "pde", "later": "monte_carlo"}
    assert "By PDE: note." in str(found)
    with pytest.raises(ValueError, match="reference="):
        skewed.price(later, method="pde")


def test_meshes_that_disagree_are_refined_or_refused(flat, monkeypatch):
    def priced(by_level):
        def law(diffusion, level, time):  # under which the digital is worth so much
            return np.linspace(-1, 1, 11), np.eye(11)[-2] * by_level[level] / flat.discount(1.0)

        monkeypatch.setattr(pde, "_law", law)
        return flat.price(p.Digital(1, 100), method="pde").value

    assert priced({2: 0.9, 4: 0.303, 8: 0.3}) == pytest.approx(0.299)
    assert priced({2: 1e-5, 4: 1e-6}) == pytest.approx(0, abs=1e-15)
    for wrong in ({2: 0.9, 4: 0.5, 8: 0.3}, {2: -16, 4: -16, 8: -16}):
        with pytest.raises(ValueError, match="does not settle"):
            priced(wrong)
