"""Quantos, baskets and crosses have the same figures in a host as in Python."""

import json
from pathlib import Path

import msb
import numpy as np
import pandas as pd
import pytest
from host_cases import NEW, SOLVED, assert_same, hosted
from msb import payoffs as p

pytestmark = pytest.mark.filterwarnings("ignore::msb.errors.MsbWarning")
FIXTURES = Path(__file__).parents[1] / "fixtures"
CALL = {"payoff": "vanilla", "expiry": 0.5, "strike": 1}
TRADES = [
    {"payoff": "autocallable", "times": [0.25, 0.5], "coupon": 0.02, "protection": 0.8, "on": "worst_of"},
    {**CALL, "on": "best_of", "references": [99, 104, 100], "quantity": -2},
    {**CALL, "on": "ranked", "weights": [0, 1, 0]},
    {**CALL, "payoff": "barrier", "strike": -0.05, "upper": 0.3, "on": "weighted", "weights": [1, -1, 0]},
    {**CALL, "strike": 100, "on": "on_asset", "asset": 1, "listed": True},
    {
        "payoff": "cliquet",
        "start": "2026-11-02",
        "times": ["2026-12-01", 0.5],
        "on": "weighted",
        "weights": [0.2, 0.3, 0.5],
    },
]
FIXINGS = {"2026-11-02": [98, 101, 103], "2026-12-01": [99, 97, 100]}
QUANTO = {"fx": 0.1, "correlation": 0.4, "rate": 0.03}


def model(name):
    return msb.load(FIXTURES / f"{name}.msb")


def assert_same_greeks(reply, valuation, names, tolerance):
    for found, wanted in zip([*reply["trades"], reply["total"]], [*valuation.units.values(), valuation.total]):
        assert found["value"] == pytest.approx(wanted.price.value, rel=1e-9)
        for name in names:
            figures = np.array(getattr(wanted, name), dtype=object).astype(float)
            np.testing.assert_allclose(found[name], figures, tolerance, tolerance * np.abs(figures).max(), err_msg=name)


@pytest.mark.parametrize("sticky", ["moneyness", pytest.param("model", marks=pytest.mark.slow)])
def test_a_basket_has_the_figures_of_python(sticky):
    models = [model("requests/dated"), model("format5_jumps"), model("format5_jumps")]
    basket = msb.Basket([models[0], models[1].quanto(**QUANTO), models[2]], 0.5, common_jumps=0.5)
    fixings = pd.DataFrame(FIXINGS.values(), index=list(FIXINGS), columns=list("abc"))
    book, settings = msb.read_book(TRADES), {"paths": 256, "sticky": sticky}
    wanted = basket.greeks(book, fixings=fixings, **settings)
    by_hand = {"trades": TRADES, "correlation": 0.5, "common_jumps": 0.5, "quanto": [None, QUANTO, None], **settings}
    replies = (
        hosted(*models)(by_hand | {"fixings": FIXINGS, "greeks": True}),
        hosted(*basket.models)(basket.request(book, greeks=True, fixings=fixings, **settings)),
    )
    for reply in replies:
        # Under the model's rule, a level that differs by round-off moves paths in single precision.
        assert_same_greeks(
            reply, wanted, ("delta", "gamma", "theta")[: 2 + (sticky == "model")], 1e-3 if sticky == "model" else 1e-7
        )


@pytest.mark.parametrize("sticky", ["moneyness", pytest.param("model", marks=pytest.mark.slow)])
def test_a_quanto_has_the_figures_of_python(sticky):
    home, trades = model("format2_stock"), [NEW[3], SOLVED[0], *SOLVED[1 : 2 if sticky == "model" else 0]]
    paid, settings = home.quanto(**QUANTO), {"paths": 256, "method": "auto", "sticky": sticky}
    wanted, names = paid.greeks(msb.read_book(trades), **settings), ("value", "delta", "gamma", "theta")
    request = {"trades": trades, "greeks": True, **settings}
    for reply in (hosted(paid)(request), hosted(home)(request | {"quanto": QUANTO})):
        assert_same(reply, wanted, *((names, 1e-4) if sticky == "model" else (names[:3], 1e-7)))


def test_a_composite_agrees_with_python_within_the_errors():
    cross = msb.composite(model("format2_stock"), model("format1_sabr"), -0.3)
    book = [p.Vanilla(0.5, cross.spot), p.Autocallable([0.25, 0.5], 0.02, protection=0.8)]
    reply = hosted(*cross.models)(cross.request(book, 2**12, greeks=["delta"]))
    for found, wanted in zip(reply["trades"], cross.greeks(book, 2**12)):
        assert abs(found["value"] - wanted.price.value) < 4 * np.hypot(found["error"], wanted.price.error)
        for delta, error, own in zip(found["delta"], found["delta_error"], wanted.delta):
            assert abs(delta - own.value) < 4 * np.hypot(error, own.error) < abs(delta)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"correlation": None}, 'needs their "correlation"'),
        ({"correlation": [[1, 0.5]]}, "a row and a column for each model"),
        ({"quanto": [QUANTO | {"fx": 10}, None]}, "the quanto of model 1: fx is 10"),
        ({"trades": [CALL]}, "trade 1: a basket has no one spot"),
        ({"trades": [CALL | {"on": "on_asset", "asset": 2}]}, "trade 1: asset is 2"),
        ({"fixings": {"-0.1": 100}}, "a positive spot for each asset"),
    ],
)
def test_a_bad_basket_says_what_is_wrong(change, words):
    request = {"trades": [CALL | {"on": "worst_of"}], "correlation": 0.5} | change
    with pytest.raises(ValueError, match=words):
        hosted(*[model("format1_sabr")] * 2)(json.dumps(request))
