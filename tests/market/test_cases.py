"""Small inputs in the vendors' layouts, each with its right values. They are skipped where they are absent."""

import math

import numpy as np
import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.errors import MsbWarning, QuoteError

DAY = {"as_of": "2027-01-12"}
SPECIAL = {"spot": 100, "rate": 0.03, "american": True, "dividends": {0.0822: 10}}


@pytest.fixture
def cases(shared_data):
    folder = shared_data.parent / "cases" / "quotes"
    if not folder.is_dir():
        pytest.skip("the folder of cases is absent")
    return lambda name: next(folder.glob(f"{name}.*"))


@pytest.mark.parametrize(
    ("name", "options", "days", "vol", "forward"),
    [
        ("narrow_strikes_rate", {"american": False, "rate": 0.03}, [32, 557], 0.26, None),
        ("td_rate_percent_puts_only", {}, [95, 731], 0.25, 100.2),
        ("schwab_calls_yield_minus1", {"dividend_yield": 0.013}, [2.04, 353.04], 0.2, None),
        ("optionsdx_stock_clock", {"american": True}, [39.25, 130.25], 0.3, None),
        ("cboe_delayed_0dte", {}, [105 / 1440], 0.2, None),
        ("ibkr_spx_am", {}, [2.77], 0.2, None),
        ("sx5e_end_of_day", {}, [1], 0.2, None),
        ("rut_overnight", {}, [0.75], 0.2, None),
        ("speqx_am", {}, [2.73], 0.2, None),
        ("us_ticker_IBEX", {}, [156, 374], 0.3, None),
        ("years_differ_by_seconds", {}, [36.5], 0.2, 100),
        ("last_traded_price_asset", {}, [1.23], 0.12, 24000),
        ("american_special_dividend", SPECIAL, [60], 0.2, 90.47),
        ("coin_wide_itm", {}, [3], 0.8, 50000),
        ("alpaca_stock_400", DAY, [156, 374], 0.3, None),
        ("tradier_zero_bid_date", {}, [3.04], 0.2, None),
        ("polygon_spx", {}, [2.77, 3.04], 0.2, None),
        ("binance_mark", {"as_of": "2027-01-12 20:00 UTC"}, [1.5, 163.5], 0.5, 61635),
        ("deribit_midnight", {}, [1.33, 163.33], 0.5, None),
        ("pandas_columns_symbol_index", {}, [39, 130], 0.3, None),
        ("nasdaq_com", {"as_of": "2027-01-11"}, [39, 130], 0.3, None),
        ("contract_month_expiry", {"underlying": "KOSPI2"}, [31, 59], 0.2, None),
        ("krx_strike_in_name", {}, [31, 59], 0.2, None),
        ("taifex_daily_big5", {}, [37], 0.18, 20000),
        ("equity_delta_grid", {}, [39, 130], 0.3, None),
    ],
)
def test_times_vols_and_forwards(cases, name, options, days, vol, forward):
    smiles = sq.read_quietly(cases(name), **options).smiles
    assert [365 * smile.expiry for smile in smiles] == pytest.approx(days, abs=0.005)
    # Prices are rounded to a cent, which is up to 0.5% of these vols.
    assert [np.median(smile.vols) for smile in smiles] == pytest.approx([vol] * len(days), rel=0.005)
    assert forward is None or smiles[-1].forward == pytest.approx(forward, rel=5e-5)


@pytest.mark.parametrize(
    ("name", "options", "option"),
    [("narrow_strikes_rate", {"american": False}, "give rate="), ("schwab_calls_yield_minus1", {}, "dividend_yield=")],
)
def test_what_the_quotes_leave_open_is_asked_for(cases, name, options, option):
    with pytest.warns(MsbWarning, match=option):
        read_quotes(cases(name), **options)


def test_a_contract_month_of_an_unknown_market_is_asked_for(cases):
    with pytest.raises(QuoteError, match=r"'202702' is a contract month.*--underlying"):
        read_quotes(cases("contract_month_expiry"))


def test_a_us_share_is_not_the_index_of_the_same_name(cases):
    assert sq.read_quietly(cases("us_ticker_IBEX")).smiles[-1].discount == pytest.approx(0.955, abs=5e-4)


def test_chinese_headings_keep_their_spreads(cases):
    surface = read_quotes(cases("ovdv_chinese"), spot=1.1, rate=0.04, foreign_rate=0.02)
    assert surface.fx.tenors[0].quotes[0][2:] == pytest.approx((0.073, 0.075, 0.077))


def fx(cases, name, spot, rate, foreign_rate, tenor, **options):
    return read_quotes(cases(name), spot=spot, rate=rate, foreign_rate=foreign_rate, **DAY, **options).smile(tenor)


def test_bloombergs_conventions(cases):
    yen = fx(cases, "usdjpy_ovdv_rrbf", 150, 0.01, 0.04, "1Y")
    assert yen.vols == pytest.approx([0.1285, 0.112, 0.1, 0.094, 0.0935])
    lira = fx(cases, "usdtry_ovdv_rrbf", 45, 0.3, 0.04, "6M")
    assert lira.strikes == pytest.approx([44.40, 47.40, 50.74, 57.16, 67.47], abs=0.005)
    assert fx(cases, "usdzar", 18, 0.07, 0.04, "9M", pair="USDZAR").strikes[2] == pytest.approx(18.244, abs=5e-4)
    assert fx(cases, "audusd_1y", 0.66, 0.04, 0.043, "1Y", pair="AUDUSD").strikes[1] == pytest.approx(0.6123, abs=5e-5)


def test_cboes_same_day_options_are_delayed(shared_data):
    smile = sq.read_quietly(next(shared_data.glob("zerodte*"))).smiles[0]
    assert math.isclose(smile.expiry * 365 * 1440, 155)
    assert np.interp(smile.forward, smile.strikes, smile.vols) == pytest.approx(0.1806, abs=0.002)  # CBOE's own
