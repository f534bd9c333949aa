"""A request in JSON gives the figures that Python gives, and a bad one a message that names the trade and the term."""

import json
from pathlib import Path

import msb
import numpy as np
import pytest
from host_cases import LIVE, NEW, SOLVED, assert_same, hosted
from msb import payoffs as p
from scipy.stats import norm

pytestmark = pytest.mark.filterwarnings("ignore::msb.errors.MsbWarning")
FIXTURES = Path(__file__).parents[1] / "fixtures"
DAYS = np.arange("2026-11-02", "2027-01-12", dtype="datetime64[D]")
FIXINGS = {str(day): 100 + 3 * np.sin(k / 5) for k, day in enumerate(DAYS[np.is_busday(DAYS)])}
SPOT = ("value", "delta", "gamma")


@pytest.fixture(scope="module")
def dated():
    return msb.load(FIXTURES / "requests" / "dated.msb")


def assert_both_forms_agree(model, trades, names=SPOT, tolerance=1e-9, **settings):
    """The trades as they stand, and as Python writes them."""
    book, host = msb.read_book(trades), hosted(model)
    wanted = (model.greeks if len(names) > 1 else model.price)(book, **settings)
    written = json.loads(model.request(book, **settings))
    for request in ({"trades": trades, **settings}, written):
        assert_same(host(request | {"greeks": list(names[1:])}), wanted, names, tolerance)


def test_every_payoff_has_the_figures_of_python(dated):
    assert_both_forms_agree(dated, NEW, paths=256, seed=3)


@pytest.mark.parametrize("today", [{}, {"2027-01-12": 100.4}])
def test_trades_that_have_begun_have_the_figures_of_python(dated, today):
    assert_both_forms_agree(dated, LIVE, paths=256, fixings=FIXINGS | today)


def test_the_pde_has_the_figures_of_python(dated):
    assert_both_forms_agree(dated, SOLVED, paths=256, method="auto")
    assert_both_forms_agree(dated, LIVE, ("value",), paths=256, method="auto", fixings=FIXINGS)


@pytest.mark.parametrize("fixings", [None, FIXINGS])
def test_theta_and_the_rule_of_the_model_are_those_of_python(dated, fixings):
    settings = {"paths": 256, "sticky": "model", **({"fixings": fixings} if fixings else {"method": "auto"})}
    # A level that differs by round-off moves paths in single precision.
    assert_both_forms_agree(dated, LIVE if fixings else SOLVED, (*SPOT, "theta"), 1e-4, **settings)


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["format1_custom", "format1_vix", "format2_range", "format3_two_factors", "format5_jumps"]
)
def test_every_kind_of_model_has_the_figures_of_python(name):
    model, trades = msb.load(FIXTURES / f"{name}.msb"), NEW[:-1]
    if model.sde.vix_tables:
        trades += [{"payoff": "vix_future", "expiry": 0.25}, {"payoff": "vix_option", "expiry": 0.25, "strike": 20}]
    assert_both_forms_agree(model, trades, paths=256)
    assert_both_forms_agree(model, SOLVED[:1], method="pde")
    assert_both_forms_agree(model, trades[:2], (*SPOT, "theta"), 1e-4, paths=256, sticky="model")


@pytest.mark.slow
def test_a_written_request_serves_a_model_that_was_moved_extended_and_funded(dated):
    model = dated.scenario(spot=0.98, days=3).extended("2Y").funded(0.01)
    book = msb.read_book([*LIVE, {"payoff": "vanilla", "expiry": "18M", "strike": "105%"}])
    reply = hosted(model)(model.request(book, 256, greeks=True, fixings=FIXINGS))
    assert_same(reply, model.greeks(book, 256, fixings=FIXINGS), SPOT)
    assert "rests on the model's extension" in reply["warnings"][-1]


def test_a_call_has_the_greeks_of_black_and_scholes(flat):
    call = {"payoff": "vanilla", "expiry": 0.5, "strike": 105, "quantity": 2}
    reply = hosted(flat)({"trades": [call], "method": "pde", "greeks": True})
    forward, total, discount = 100 * np.exp(0.015), 0.2 * np.sqrt(0.5), np.exp(-0.025)
    d = np.log(forward / 105) / total + total / 2
    value = discount * (forward * norm.cdf(d) - 105 * norm.cdf(d - total))
    delta, gamma = discount * forward / 100 * norm.cdf(d), discount * forward / 100**2 * norm.pdf(d) / total
    exact = {"value": value, "delta": delta, "gamma": gamma, "theta": 0.05 * value - 3 * delta - 200 * gamma}
    for name, figure in exact.items():  # the model's vol-of-vol of 0.01 leaves about 1e-4 of each
        assert reply["trades"][0][name] == pytest.approx(figure, rel=1e-3)
        assert reply["total"][name] == 2 * reply["trades"][0][name]


def test_dates_have_the_times_that_python_gives_them(dated):
    days = np.arange("2027-01-13", "2028-01-13", 7, dtype="datetime64[D]").astype(str).tolist()
    days += ["2027-04-30", "2027-05-01", "2027-07-15", "2027-07-16", "2027-07-17"]
    trades = [{"payoff": "vanilla", "expiry": day, "strike": 0} for day in days]
    assert_same(hosted(dated)({"trades": trades, "paths": 64}), dated.price(msb.read_book(trades), 64))


CALL = {"payoff": "vanilla", "expiry": 0.5, "strike": 100}
NOTE = {"payoff": "autocallable", "times": [0.5, 1], "coupon": 0.02}


@pytest.mark.parametrize(
    ("trade", "words"),
    [
        (CALL | {"strike": "100"}, 'strike is "100", but must be a number'),
        (CALL | {"strike": -1}, "strike is -1"),
        (CALL | {"is_cal": False}, 'no term "is_cal"'),
        (CALL | {"is_call": 0}, "is_call is 0, but must be true or false"),
        (CALL | {"expiry": 3}, "expiry is 3, but must be no later than"),
        (CALL | {"expiry": "2027-02-29"}, 'expiry is "2027-02-29"'),
        (CALL | {"payoff": "custom"}, 'payoff is "custom"'),
        (CALL | {"on": "worst_of"}, "needs several models"),
        ({"payoff": "barrier", "expiry": 1}, 'needs the term "strike"'),
        ({"payoff": "touch", "expiry": 1, "upper": 120, "start": "2026-12-01"}, "between 2026-12-01 and 2027-01-12"),
        ({"payoff": "asian", "times": ["2026-12-31", 1], "strike": 100}, "the fixing for 2026-12-31"),
        (NOTE | {"times": [1, 0.5]}, "an item of times is 0.5, but must be after"),
        (NOTE | {"times": [0, 0.5]}, "needs its start"),
        (NOTE | {"coupon": [1, 2, 3]}, "coupon is a list of 3"),
    ],
)
def test_a_bad_trade_is_named_with_its_term(dated, trade, words):
    with pytest.raises(ValueError, match=f'trade 2 \\("second"\\): .*{words}'):
        hosted(dated)({"trades": [CALL, trade | {"name": "second"}]})


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        ('{"trades": [{"strike": 1, "strike": 2}]}', r'at trades\[0\], has the key "strike" twice'),
        ('{"trades": [{}, {"strike": NaN}]}', r"at trades\[1\].strike, is not valid JSON"),
        ("[" * 10**6, "nested more than 8"),
        (" " * (2**24 + 1), "longer than 16 MiB"),
        ({"trades": [{}] * 20_001}, "1 to 20,000 trades"),
        ({"trades": [CALL], "path": 64}, 'no term "path"'),
        ({"trades": [CALL], "paths": 63.5}, "paths is 63.5"),
        ({"trades": [CALL], "sticky": "strike"}, "only Python can fit"),
        ({"trades": [CALL], "fixings": {"yesterday": 100}}, 'fixing is "yesterday"'),
        ({"trades": [SOLVED[-1]], "method": "pde"}, "trade 1 has no PDE"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_request_says_what_is_wrong(dated, request_, words):
    with pytest.raises(ValueError, match=words):
        hosted(dated)(request_)


def test_terms_that_look_wrong_are_priced_with_a_warning(dated):
    trades = [CALL | {"strike": 1.05}, NOTE | {"coupon": 2}, CALL | {"payoff": "barrier", "upper": 99}, LIVE[-1], CALL]
    found = sorted(hosted(dated)({"trades": trades, "paths": 64})["warnings"])
    for warning, words in zip(found, ["not shares of it", "Write 2% as 0.02", "been reached", "expired"], strict=True):
        assert words in warning


def test_python_writes_no_trade_that_a_host_could_not_price(dated):
    with pytest.raises(ValueError, match="holds a function"):
        dated.request(p.Custom([1.0], lambda paths: paths.spot[:, 0]))
    with pytest.raises(ValueError, match="needs the fixing for 2026-12-01"):
        dated.request([p.Vanilla(1, 100), p.Asian(["2026-12-01", "2027-03-01"], 100)])
