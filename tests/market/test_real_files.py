"""Real downloads, checked against what their vendors computed."""

import numpy as np
import pandas as pd
import pytest
import synthetic_quotes as sq
from msb.black import implied_total_vol
from msb.errors import QuoteError

FILES = [  # name, options, quote date, spot, expiry dates or expiries
    ("cboe_new_spx_2022*", {}, "2022-02-04", 4500.53, 40),
    ("cboe_new_tsla*", {}, "2023-11-10", 213.88, 2),
    ("cboe_2019layout_spx*", {}, "2020-03-20", 2304.92, 37),
    ("cboe_2019layout_vix*", {}, "2019-08-29", 18.34, 9),
    ("cboe_old*", {}, "2011-01-24", 1290.59, 15),
    ("datashop*", {}, "2019-05-14", 2838.97, 35),
    ("optionmetrics_spx_2020*", {}, "2020-12-01", 3662, 3),
    ("optionmetrics_spx_multi*", {"as_of": "2008-12-01"}, "2008-12-01", 816.2, 1),
    ("gatheral_spx_ivols_2023*", {}, "2023-02-15", 4147, 48),
    ("gatheral_vix_ivols_2019*", {}, "2019-12-20", 12.944, 10),
    ("yfinance*", {}, "2026-03-13", 6632.19, 22),
    ("deribit*", {}, "2024-03-12", 72011.29, 11),
    ("bloomberg_ovdv*", {}, "2026-01-28", 5990, 6),
    ("volgrid*", {"spot": 5768.7}, "None", 5768.7, 18),
    ("european*", {"spot": 4523}, "None", 4523, 7),
    ("table_sepp*", {}, "None", 4468.17, 8),
    ("bybit*", {}, "2023-10-06", 1645.78, 10),
    ("tdameritrade*", {}, "2020-12-09", 9.425, 12),
    ("thinkorswim*", {}, "2019-04-05", 45.05, 12),
    ("eikon*", {}, "2018-04-27", 12500.47, 1),
    ("jpx*", {}, "2023-01-04", 25716.86, 25),
    ("okx*", {"underlying": "BTC"}, "2026-08-13", 63459.7, 11),
    ("nse_nifty_2026*", {}, "2026-08-21", 24241.9, 4),
    ("nse_nifty_2022*", {"as_of": "2022-10-25", "expiry": "2022-10-27"}, "2022-10-25", 17654, 1),
    ("barchart_wti*", {"as_of": "2025-09-08", "expiry": "2025-12-16", "spot": 61.69}, "2025-09-08", 61.69, 1),
]


@pytest.mark.parametrize(("name", "options", "as_of", "spot", "expiries"), FILES)
def test_file(shared_data, name, options, as_of, spot, expiries):
    surface = sq.read_quietly(next(shared_data.glob(name)), **options)
    assert (str(surface.as_of), surface.spot) == (as_of, pytest.approx(spot, rel=5e-4))
    assert len({smile.date or smile.expiry for smile in surface.smiles}) == expiries
    assert surface.futures == ("vix" in name)


@pytest.mark.parametrize(
    ("name", "option"),
    [("nse_option*", "--as-of"), ("*multidate*", "--as-of"), ("volgrid*", "--spot"), ("european*", "--spot")],
)
def test_what_a_file_lacks_is_named(shared_data, name, option):
    with pytest.raises(QuoteError, match=option):
        sq.read_quietly(next(shared_data.glob(name)))


@pytest.mark.parametrize("stock", ["JPM", "LLY", "NVDA", "UAL"])
def test_unlabelled_stocks_are_american_and_give_the_day_s_rate(shared_data, stock):
    last = sq.read_quietly(next(shared_data.glob("wrds*")), underlying=stock).smiles[-1]
    assert -np.log(last.discount) / last.expiry == pytest.approx(0.043, abs=0.002)


@pytest.mark.filterwarnings("ignore:The default load_merged_cells")  # of calamine, to pandas
def test_vols_match_bloombergs(shared_data):
    path = next(shared_data.glob("bloomberg_omon*"))
    smile, sheet = sq.read_quietly(path).smiles[0], pd.read_excel(path, header=None, engine="calamine")
    theirs = np.where(smile.moneyness > 1, sheet.iloc[smile.lines - 1, 5], sheet.iloc[smile.lines - 1, 12]) / 100
    # They count trading days, 80 of 252. Their own calls and puts differ by 0.4% of the vol.
    ratio = smile.vols * np.sqrt(smile.expiry) / (theirs.astype(float) * np.sqrt(80 / 252))
    assert np.mean(np.abs(ratio - 1) < 4e-3) > 0.99


def test_the_sx5e_table_loses_its_one_known_quote(shared_data):
    surface = sq.read_quietly(next(shared_data.glob("table_andreasen*")))
    (note,) = surface.notes
    assert (note.expiry, round(note.strike / 2772.7, 4)) == (4.778, 0.5864) and "butterfly" in note.reason


def test_spx_marginals_are_inside_every_spread(shared_data):
    expiries = [20230216, 20230317, 20230616, 20241220]
    surface = sq.read_quietly(next(shared_data.glob("gatheral_spx_ivols_2023*")), expiries=expiries)
    for smile in surface.smiles:
        prices = surface.marginal(smile.date).otm_price(smile.strikes) / smile.forward
        vols = implied_total_vol(smile.moneyness, prices) / np.sqrt(smile.expiry)
        assert np.all((smile.bid_vols <= vols) & (vols <= smile.ask_vols))


def test_a_root_that_is_not_known_leaves_the_hour_to_the_flag(shared_data):
    surface = sq.read_quietly(next(shared_data.glob("optionmetrics_spx_multi*")), as_of="2008-12-01")
    assert surface.smiles[0].expiry * 365 == pytest.approx(30 - 6.5 / 24)
