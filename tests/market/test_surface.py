import datetime
import json
import pickle

import numpy as np
import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.errors import MsbWarning, QuoteError
from msb.market.smile import Note
from msb.market.surface import Surface


@pytest.fixture
def surface(tmp_path):
    rows = sq.cboe(roots=("SPX", "SPXW"))
    rows[4] = (*rows[4][:10], 0, *rows[4][11:])  # no bid for the first put
    return sq.read_quietly(sq.save(tmp_path, rows))


def test_from_vols_broadcasts_and_sorts():
    surface = Surface.from_vols([[1.0], [0.5]], [110, 90, 100], [[102], [101]], vol=[[0.19, 0.22, 0.2]], discount=0.99)
    assert [(s.label, s.forward, s.discount) for s in surface.smiles] == [("T=0.5", 101, 0.99), ("T=1", 102, 0.99)]
    np.testing.assert_array_equal(surface.smiles[1].vols, [0.22, 0.2, 0.19])
    np.testing.assert_array_equal(surface.smiles[0].lines, [4, 5, 3])
    assert surface.spot == pytest.approx(101**2 / 102)
    assert not surface.notes and not surface.smiles[0].has_spread.any()


def test_from_vols_takes_dates():
    surface = Surface.from_vols(sq.DATES, 100, 100, vol=0.2, as_of="2027-01-15")
    assert [(s.date, s.expiry) for s in surface.smiles] == [(date, sq.years(date)) for date in sq.DATES]
    with pytest.raises(QuoteError, match="as_of"):
        Surface.from_vols([20270219], 100, 100, vol=0.2)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"vol": [0.2, np.nan, 0.2]}, r"quote 1 \(expiry T=1, strike 100\): vol is NaN"),
        ({"vol": [0.2, 0.2, -0.2]}, r"quote 2 .*-0\.2"),
        ({"vol": [0.2, 0.0, 0.2]}, "quote 1 .*positive"),
        ({"vol": [0.2, np.inf, 0.2]}, "quote 1 .*finite"),
        ({"vol": [22, 20, 19]}, "decimals"),
        ({"vol": [0.2, 0.2]}, "shapes"),
        ({"vol": None}, "give vol="),
        ({"vol": None, "bid_vol": [0.2, 0.3, 0.2], "ask_vol": 0.25}, "quote 1 .*above ask_vol"),
        ({"strike": [90, -1, 110]}, "quote 1 .*strike must be positive"),
        ({"strike": [90, 90, 110], "vol": [0.2, 0.21, 0.2]}, "quote 1 .*twice"),
        ({"strike": []}, "0 quotes"),
        ({"expiry": [1, 0, 1]}, "quote 1 .*positive number of years"),
        ({"expiry": [1, np.nan, 1]}, "quote 1 "),
        ({"forward": [100, 100, 101]}, "quote 2 .*one forward per expiry"),
        ({"discount": 98}, "factor"),
        ({"spot": -5}, "spot is -5"),
    ],
)
def test_bad_vols_are_named(change, message):
    with pytest.raises(QuoteError, match=message):
        Surface.from_vols(**{"expiry": 1, "strike": [90, 100, 110], "forward": 100, "vol": 0.2, **change})


def test_a_zero_bid_is_set_aside_and_liquidity_follows_the_bid():
    smile = Surface.from_vols(1, [30, 50, 60, 100], 100, bid_vol=[0, 0.2, 0.2, 0.2], ask_vol=0.3).smiles[0]
    np.testing.assert_array_equal(smile.liquid, [sq.black(1, k, 0.2, False) >= 1e-4 for k in (0.5, 0.6, 1)])
    assert list(smile.liquid) == [False, True, True]


@pytest.mark.parametrize(
    "expiry", [sq.DATES[1], "2027-06-17", "20270617", 20270617, np.int64(20270617), np.datetime64("2027-06-17")]
)
def test_a_date_selects_both_of_its_series(surface, expiry):
    assert [smile.label for smile in surface.select([expiry]).smiles] == ["2027-06-17 AM", "2027-06-17 PM"]
    assert surface.smile(expiry).settlement == "PM"


def test_select_takes_labels_and_years_and_keeps_their_notes(surface):
    for smile in surface.smiles:
        assert surface.select(smile.label).smiles == surface.select([smile.expiry]).smiles == (smile,)
    assert [note.line for note in surface.select("2027-02-19 AM").notes] == [5]
    assert not surface.select("2027-02-19 PM").notes
    with pytest.raises(QuoteError, match=r"no expiry 2027-03-19 .* 2027-02-19 AM, 2027-02-19 PM"):
        surface.select(["2027-03-19"])


def test_a_surface_survives_json_pickle_and_pandas(surface):
    assert Surface.from_dict(json.loads(json.dumps(surface.to_dict()))) == surface
    assert pickle.loads(pickle.dumps(surface)) == surface
    again = read_quotes(surface.to_pandas())
    assert (again.spot, again.as_of) == (surface.spot, datetime.date(2027, 1, 15))
    assert again.to_pandas().equals(surface.to_pandas())
    with pytest.raises(QuoteError, match="to_dict"):
        Surface.from_dict({"smiles": [{}]})


def test_html_escapes_notes(surface):
    page = Surface(surface.smiles, 1.0, notes=(Note(None, None, None, "<b>T</b> is read as days"),))._repr_html_()
    assert "&lt;b&gt;T" in page and "<b>" not in page


def test_the_warning_points_at_the_caller():
    with pytest.warns(MsbWarning) as caught:
        Surface.from_vols(1, [90, 100, 110], 100, vol=[0.2, 0.3, 0.2])
    assert [warning.filename for warning in caught] == [__file__]
