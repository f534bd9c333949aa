import io
import math

import numpy as np
import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.errors import MsbWarning, QuoteError
from msb.market.surface import Surface


def arrays(expiries, sides=(True, False), strikes=sq.STRIKES):
    quotes = [(t, k, call, sq.price(t, k, call)) for t in expiries for k in strikes for call in sides]
    return [np.array(column) for column in zip(*quotes)]


def test_parity_is_exact_for_exact_prices_whatever_the_rate_curve():
    expiry, strike, is_call, price = arrays([0.05, 0.5, 2.0])
    extra = np.exp(-0.02 * expiry**2)
    for smile in Surface.from_prices(expiry, strike, is_call, price * extra).smiles:
        t = smile.expiry
        assert (smile.forward, smile.discount) == pytest.approx(
            (sq.forward(t), math.exp(-sq.RATE * t - 0.02 * t**2)), rel=1e-9
        )
        np.testing.assert_allclose(smile.vols, sq.true_vol(t, smile.strikes), atol=1e-8)


def test_parity_survives_noise_and_a_third_of_the_pairs_being_stale():
    rng = np.random.default_rng(3)
    expiry, strike, is_call, price = arrays([3 / 365, 0.25, 1.0], strikes=np.arange(3700, 4300, 10))
    deep = np.where(is_call, 1, -1) * (np.vectorize(sq.forward)(expiry) - strike) > 50
    price += rng.uniform(-0.1, 0.1, price.size) + 25 * (deep & (rng.random(price.size) < 0.4))
    surface = Surface.from_prices(expiry, strike, is_call, bid=np.maximum(price - 0.5, 0), ask=price + 0.5)
    for smile in surface.smiles:
        assert smile.forward == pytest.approx(sq.forward(smile.expiry), abs=0.1)  # the noise in one price
        assert -math.log(smile.discount) / smile.expiry == pytest.approx(sq.RATE, abs=0.002)


@pytest.mark.parametrize("is_call", [True, False])
def test_one_sided_chains_take_the_users_carry(is_call):
    surface = Surface.from_prices(*arrays([0.5], [is_call]), spot=sq.SPOT, rate=sq.RATE, dividend_yield=sq.YIELD)
    np.testing.assert_allclose(surface.smiles[0].vols, sq.true_vol(0.5, sq.STRIKES), atol=1e-9)


def test_cash_dividends_and_a_file_of_zero_rates(tmp_path):
    curve = sq.save(tmp_path, "date,days,rate\n20270114,9,7\n20270115,73,2.0\n20270115,657,4.0\n")
    vols = io.StringIO("T,K,vol\n1.0,100,0.2")
    smile = read_quotes(vols, "2027-01-15", 100, rate=curve, dividends={0.5: 2.0, "2028-06-01": 9}).smiles[0]
    assert (smile.discount, smile.forward) == pytest.approx(
        (math.exp(-0.03), 100 * math.exp(0.03) - 2 * math.exp(0.015))
    )


@pytest.mark.parametrize(
    ("curve", "message"),
    [("days,rate\n30,\n90,\n", "line 2: rate is missing"), ("days,rate\n,4\n,5\n", "days, years or dates is empty")],
)
def test_a_curve_with_an_empty_column_is_refused(tmp_path, curve, message):
    with pytest.raises(QuoteError, match=message):
        read_quotes(sq.save(tmp_path, sq.long_table()), rate=sq.save(tmp_path, curve, "zero.csv"))


def test_an_expiry_without_pairs_borrows_its_forward():
    columns = [np.concatenate(parts) for parts in zip(arrays([0.25, 1.0]), arrays([0.5, 2.0], [True]))]
    with pytest.warns(MsbWarning, match="T=0.5: nothing fixes this expiry's forward"):
        surface = Surface.from_prices(*columns)
    assert [smile.forward for smile in surface.smiles] == pytest.approx([sq.forward(t) for t in (0.25, 0.5, 1, 2)])


def test_the_spot_that_one_forward_implies_allows_for_the_yield():
    surface = Surface.from_prices(*arrays([1.0]), dividend_yield=sq.YIELD)
    assert surface.spot == pytest.approx(sq.SPOT)


def test_a_forward_borrowed_from_one_expiry_allows_for_the_yield():
    columns = [np.concatenate(parts) for parts in zip(arrays([0.25]), arrays([1.0], [True]))]
    with pytest.warns(MsbWarning, match="T=1: nothing fixes this expiry's forward"):
        surface = Surface.from_prices(*columns, dividend_yield=sq.YIELD)
    assert surface.smiles[1].forward == pytest.approx(sq.forward(1.0))


def test_a_forward_that_parity_contradicts_is_questioned(tmp_path):
    head, *body = sq.long_table()
    path = sq.save(tmp_path, [(*head, "forward"), *((*row, sq.forward(sq.years(row[1])) + 9) for row in body)])
    with pytest.warns(MsbWarning, match="parity implies forwards up to -0.2"):
        read_quotes(path)
    sq.assert_is_the_market(read_quotes(path, forwards="parity"))


@pytest.mark.parametrize("dividend_yield", [None, sq.YIELD])
def test_deep_calls_correct_a_stale_spot(tmp_path, dividend_yield):
    rows = [(0.02, k, round(sq.price(0.02, k, True), 2), 3950) for k in range(3000, 4200, 50)]
    with pytest.warns(MsbWarning, match="not at the file's 3950"):
        surface = read_quotes(
            sq.save(tmp_path, [("T", "K", "price", "spot"), *rows]), rate=sq.RATE, dividend_yield=dividend_yield
        )
    assert surface.smiles[0].forward == pytest.approx(sq.forward(0.02), abs=0.5)  # the deep calls' time value


def american_chain(dividend_yield, dividends):
    """From QuantLib's finite differences: spot 100, rate 5%, vol 30%."""
    ql = pytest.importorskip("QuantLib")
    today = ql.Settings.instance().evaluationDate = ql.Date.from_date(sq.TODAY)
    curves = [
        ql.YieldTermStructureHandle(ql.FlatForward(today, r, ql.Actual365Fixed())) for r in (dividend_yield, 0.05)
    ]
    vol = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.3, ql.Actual365Fixed()))
    process = ql.BlackScholesMertonProcess(ql.QuoteHandle(ql.SimpleQuote(100)), *curves, vol)
    schedule = ql.DividendVector([ql.Date.from_date(day) for day in dividends], list(dividends.values()))
    escrowed = ql.FdBlackScholesVanillaEngine.Escrowed
    engine = ql.FdBlackScholesVanillaEngine(
        process, schedule, 200, 300, 2, ql.FdmSchemeDesc.Douglas(), False, -1e300, escrowed
    )
    rows = [("date", "symbol", "price", "spot")]
    for date in sq.DATES[1:]:
        for strike in range(70, 141, 5):
            for side, kind in (("C", ql.Option.Call), ("P", ql.Option.Put)):
                option = ql.VanillaOption(
                    ql.PlainVanillaPayoff(kind, strike), ql.AmericanExercise(today, ql.Date.from_date(date))
                )
                option.setPricingEngine(engine)
                rows.append((sq.TODAY, sq.occ("DEMO", date, side, strike), option.NPV(), 100))
    return rows


@pytest.mark.parametrize(
    ("dividend_yield", "dividends", "given"),
    [
        (0.0, {}, {}),
        (0.02, {}, {}),
        (0.09, {}, {}),
        (0.02, {}, {"rate": 0.05}),
        (0.0, {sq.DATES[1].replace(month=5): 3.0}, {"rate": 0.05}),
        (0.0, {sq.DATES[1].replace(month=5): 3.0}, {}),
    ],
)
def test_early_exercise_premium_is_taken_off(tmp_path, dividend_yield, dividends, given):
    path = sq.save(tmp_path, american_chain(dividend_yield, dividends))
    with pytest.warns(MsbWarning, match="early-exercise premium was taken off"):
        surface = read_quotes(path, dividends=dividends or None, **given)
    for smile in surface.smiles:
        assert smile.strikes.size == 15
        np.testing.assert_allclose(smile.vols, 0.3, atol=5e-4)  # left on, the premium is ten times this or more
    assert np.abs(sq.read_quietly(path, american=False).smiles[-1].vols - 0.3).max() > 5e-3
