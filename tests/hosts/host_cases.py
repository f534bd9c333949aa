"""A host's view of a model, and trades as a desk would write them."""

import json
import tempfile
from pathlib import Path

import pytest
from msb import _core


def hosted(*models):
    """A function from a request to its reply, under the models as the core reads them from their files."""
    with tempfile.TemporaryDirectory() as folder:
        natives = []
        for model in models:
            model.save(Path(folder, "model.msb"))
            natives.append(_core.load(str(Path(folder, "model.msb"))))
    return lambda request: json.loads(
        _core.price_json(natives, request if isinstance(request, str) else json.dumps(request))
    )


def assert_same(reply, valuation, names=("value",), tolerance=1e-9):
    """The two run the same paths and meshes, so only round-off parts them. A difference of prices magnifies that."""
    pairs = [*zip(reply["trades"], valuation.units.values(), strict=True), (reply["total"], valuation.total)]
    for found, wanted in pairs:
        for name in names:
            figure = getattr(wanted, "price", wanted) if name == "value" else getattr(wanted, name)
            own = (found[name], found["error" if name == "value" else f"{name}_error"])
            assert own == pytest.approx((figure.value, figure.error), rel=tolerance, abs=tolerance), (name, found)


QUARTERS = [0.25, 0.5, 0.75, 1.0]
NEW = [
    {"payoff": "vanilla", "expiry": 0.4, "strike": 95, "is_call": False, "quantity": -3},
    {"payoff": "digital", "expiry": 0.5, "strike": 101, "foreign": True},
    {"payoff": "forward_start", "start": 0.25, "expiry": 0.5, "moneyness": 1.05, "relative": True},
    {"payoff": "cliquet", "times": QUARTERS, "local_cap": 0.03, "global_floor": 0},
    {"payoff": "asian", "times": QUARTERS, "strike": 100, "geometric": True, "past": [99.0]},
    {"payoff": "barrier", "expiry": 0.5, "strike": 100, "upper": 101.5, "knock_in": True, "rebate": 1},
    {"payoff": "barrier", "expiry": 0.5, "strike": 100, "lower": 90, "start": 0.1, "end": 0.4, "settlement_lag": 2},
    {"payoff": "touch", "expiry": 0.5, "lower": 85, "upper": 115, "times": [0.25, 0.5], "pay_at_hit": True},
    {"payoff": "lookback", "expiry": 0.5, "is_call": False, "extreme": 100.5},
    {
        "payoff": "autocallable",
        "times": QUARTERS,
        "coupon": 0.02,
        "protection": 0.7,
        "knock_in": "daily",
        "non_call": 1,
    },
    {"payoff": "autocallable", "times": [0.5, 1], "coupon": [0.02, 0.03], "start": 0.25, "payment_times": [0.6, 1.1]},
    {"payoff": "target_redemption", "times": QUARTERS, "strike": 98, "target": 10, "last": "full", "knock_in": 90},
    {"payoff": "accumulator", "times": QUARTERS, "strike": 95, "barrier": 110, "continuous": True, "guaranteed": 1},
    {
        "payoff": "variance_swap",
        "expiry": 1,
        "times": QUARTERS,
        "annualisation": 4,
        "vol_strike": 0.2,
        "vega_notional": 1,
    },
    {"payoff": "variance_option", "expiry": 0.5, "strike": 0.04, "is_call": False},
    {"payoff": "vol_swap", "expiry": 0.5, "strike": 0.2, "cap": 0.3, "start": 0.25},
    {"payoff": "vol_option", "expiry": 0.5, "strike": 0.2, "times": [0.25, 0.5], "lower": 90},
    {"payoff": "dividend_swap", "expiry": 1, "strike": 0.5},
]
SOLVED = [
    {"payoff": "vanilla", "expiry": 0.1, "strike": 102, "settlement_lag": 2},
    {"payoff": "american", "expiry": 0.1, "strike": 102, "is_call": False, "settlement_lag": 5},
    {"payoff": "bermudan", "times": [0.05, 0.1], "strike": 102, "is_call": False},
    {"payoff": "barrier", "expiry": 0.1, "strike": 100, "upper": 110, "quantity": 2},
    {"payoff": "autocallable", "times": [0.05, 0.1], "coupon": 0.02, "protection": 0.9, "knock_in": "continuous"},
    {"payoff": "asian", "times": [0.05, 0.1], "strike": 100},
]
_DATES = ["2026-12-01", "2027-01-12", "2027-03-01", "2027-07-16"]
_BEGUN = {"times": _DATES, "start": "2026-11-02"}
LIVE = [
    {"payoff": "vanilla", "expiry": "2027-01-11", "strike": 95, "settlement_lag": 2},
    {"payoff": "digital", "expiry": "2027-01-12", "strike": 99.5},
    {"payoff": "forward_start", "start": "2026-12-01", "expiry": "2027-03-01"},
    {"payoff": "cliquet", **_BEGUN, "local_cap": 0.03},
    {"payoff": "asian", "times": _DATES, "strike": 100},
    {"payoff": "barrier", "expiry": "2027-03-01", "strike": 100, "lower": 90, "start": "2026-11-01"},
    {
        "payoff": "barrier",
        "expiry": "2027-03-01",
        "strike": 100,
        "upper": 120,
        "start": "2026-11-02",
        "end": "2027-01-05",
    },
    {"payoff": "touch", "expiry": "2027-07-16", "upper": 102, "times": _DATES, "no_touch": True},
    {"payoff": "lookback", "expiry": "2027-03-01", "start": "2026-11-02"},
    {"payoff": "autocallable", **_BEGUN, "coupon": 0.02, "call_level": 1.1, "protection": 0.8, "knock_in": "daily"},
    {
        "payoff": "autocallable",
        **_BEGUN,
        "coupon": 0.02,
        "non_call": 2,
        "protection": 0.8,
        "knock_in": "continuous",
        "settlement_lag": 3,
    },
    {"payoff": "target_redemption", **_BEGUN, "strike": 98, "target": 20},
    {"payoff": "accumulator", **_BEGUN, "strike": 95, "barrier": 110, "continuous": True},
    {"payoff": "variance_swap", "expiry": "2027-03-01", "start": "2026-11-02", "strike": 0.04},
    {"payoff": "vol_swap", "expiry": "2027-07-16", **_BEGUN, "strike": 0.2},
    {"payoff": "dividend_swap", "expiry": "2027-07-16", "start": "2026-11-02", "accrued": 0.4},
    {"payoff": "vanilla", "expiry": "2026-12-01", "strike": 95},
]
