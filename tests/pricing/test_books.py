"""Books from files and tables, times in a desk's spellings, and the commands that price and revalue them."""

import csv
import datetime
import io
import json

import msb
import numpy as np
import pandas as pd
import pytest
from msb import payoffs as p
from msb.cli import main

BOOK = msb.Book(
    {
        "=call": (p.Vanilla("2027-04-16", 100), 10),
        "note, 2%": (p.Autocallable(["3M", "6M"], [0.02, 0.03], protection=0.6, knock_in="daily"), -1e3),
        "strip": (p.TargetRedemption([0.25], 100, 5, last="none"), 2),
        "touch": p.Touch(0.4, lower=90, no_touch=True),
    }
)


@pytest.fixture(scope="module")
def dated():
    days, strikes = np.repeat([91, 182], 5), np.tile([85.0, 93, 100, 107, 115], 2)
    expiries = (np.datetime64("2027-01-15") + days).astype(str)
    vols = msb.samples.sabr_vols(strikes / 100, days / 365, 0.2, 0.9, -0.5)
    table = pd.DataFrame({"date": "2027-01-15", "expiry": expiries, "strike": strikes, "forward": 100.0, "vol": vols})
    return msb.calibrate(msb.read_quotes(table, rate=0.0, spot=100))


@pytest.fixture(scope="module")
def saved(dated, tmp_path_factory):
    dated.save(path := tmp_path_factory.mktemp("books") / "model.msb")
    return str(path)


def test_a_book_survives_a_table_and_a_file(tmp_path):
    assert "'=call" in BOOK.to_csv(tmp_path / "book.csv")
    assert msb.read_book(tmp_path / "book.csv") == BOOK == msb.read_book(BOOK.to_pandas())
    assert msb.read_book(pd.read_csv(tmp_path / "book.csv")) == BOOK
    on_a_basket = msb.Book([p.Weighted(p.Vanilla(1, 1), weights=[0.3, 0.7])])
    assert msb.read_book(on_a_basket.to_pandas()) == on_a_basket


def test_a_book_as_a_european_spreadsheet_saves_it(tmp_path):
    (tmp_path / "book.csv").write_text("Trade ID;Type;Maturity;Strike;Qty\nA;put;19.03.2027;97,5;-2\n", "utf-8-sig")
    assert msb.read_book(tmp_path / "book.csv") == msb.Book({"A": (p.Vanilla("19.03.2027", 97.5, False), -2)})


def test_a_book_with_titles_descriptions_and_a_total(tmp_path):
    rows = ["Exotics", "id;payoff;expiry;strike;side;qty;desk;ticker", "1.500;call;3M;4.950,5;Sell;1.500;A;SPX"]
    (tmp_path / "book.csv").write_text("\n".join([*rows, "b;put;0,5;90;;(2);B;SPX", "Total;;;;;7;;"]))
    expected = {"1.500": (p.Vanilla("3M", 4950.5), -1500), "b": (p.Vanilla(0.5, 90, False), -2)}
    with pytest.warns(msb.MsbWarning, match="line 4: direction is empty"):
        assert msb.read_book(tmp_path / "book.csv") == msb.Book(expected)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("payoff;expiry;strike\ncall;1;4.950\n", "line 2: '4.950' may have a decimal or a thousands mark"),
        ("payoff,expiry,strike\ncall,1,#N/A\n", "line 2: strike is '#N/A'"),
        ("payoff,expiry,strike,ticker\ncall,1,9,A\nput,1,9,B\n", "line 3: the ticker is B, but elsewhere A"),
        ("payoff,expiry,strike,side,qty\ncall,1,9,sell,-1\n", "of a positive quantity"),
        ("name,payoff,expiry,strik\nT-1,vanilla,1,100\n", r"line 2 \(T-1\): vanilla has no term 'strik'"),
        ("payoff,expiry,strike,quantity\nvanilla,1,100,1\nvanilla,1,100,ten\n", "line 3: .* quantity is 'ten'"),
        ("payoff,expiry,strike\nswaption,1,100\n", "line 2: there is no payoff called 'swaption'"),
        ("payoff,expiry,strike\n", "no trades"),
        ('[{"payoff": "vanilla",', "not JSON"),
    ],
)
def test_a_bad_book_is_refused_at_its_line(tmp_path, text, words):
    (tmp_path / "book.csv").write_text(text)
    with pytest.raises(ValueError, match=words):
        msb.read_book(tmp_path / "book.csv")


def test_positions_and_their_total(dated):
    found, units = dated.price(BOOK, 4096), dated.price([trade.payoff for trade in BOOK], 4096)
    assert [price.value for price in found.values()] == pytest.approx(BOOK.quantities * [u.value for u in units])
    assert found.total.value == pytest.approx(sum(found.values()).value) == found.to_pandas().value.sum()
    assert list(csv.DictReader(io.StringIO(found.to_csv())))[-1]["name"] == "total"
    offset = dated.price(msb.Book([p.Lookback(0.4), p.Lookback(0.4)], [1, -1]), 4096).total
    assert offset.value == offset.error == 0


def test_an_expired_trade_is_named_and_does_not_stop_the_book(dated):
    book = msb.Book({"a": p.Vanilla("3M", 100), "T-17": p.Vanilla("2027-01-08", 100)})
    for run in (dated.price, dated.greeks, dated.vegas):
        with pytest.warns(msb.MsbWarning, match="T-17: it expired"):
            found = run(book, 4096)
        assert run == dated.vegas or "T-17: it expired" in str(found)
    with pytest.raises(ValueError, match="expired"):
        dated.price(p.Vanilla("2027-01-08", 100))


def test_a_price_behaves_as_a_number():
    price = msb.Price(1.2345, 0.01)
    assert (f"{price:.2f}", float(price), round(price, 1)) == ("1.23", 1.2345, 1.2)
    assert -2 * price == msb.Price(-2.469, 0.02)


@pytest.mark.parametrize(
    "time",
    [
        "3M",
        "90d",
        "2M1M",
        "15 Apr 2027",
        "15-Apr-27",
        "April 15, 2027",
        "20270415",
        20270415,
        "15/04/2027",
        "4/15/2027",
        datetime.datetime(2027, 4, 15),
        pd.Timestamp("2027-04-15"),
    ],
)
def test_spellings_of_a_time(dated, time):
    assert dated.simulate([time], 1).times == pytest.approx([90 / 365])


def test_a_date_that_reads_two_ways_is_refused(dated):
    with pytest.raises(ValueError, match="2027-03-04 or 2027-04-03"):
        dated.forward("03/04/2027")


@pytest.mark.filterwarnings("ignore:builtin type .* has no __module__ attribute")  # QuantLib's, on import
def test_quantlibs_dates_and_schedules(dated):
    ql = pytest.importorskip("QuantLib")
    schedule = ql.MakeSchedule(ql.Date(15, 1, 2027), ql.Date(15, 7, 2027), ql.Period("3M"))
    found = dated.price(p.Autocallable(schedule, 0.02), 256)
    assert found == dated.price(p.Autocallable(["2027-04-15", "2027-07-15"], 0.02), 256)
    for time in (ql.Date(15, 4, 2027), ql.Period("3M")):
        assert dated.price(p.Vanilla(time, 100), 256) == dated.price(p.Vanilla("3M", 100), 256)


def test_the_command_prices_a_book_and_writes_its_hedge(dated, saved, tmp_path, capsys):
    book, hedge = str(tmp_path / "book.csv"), str(tmp_path / "hedge.csv")
    BOOK.to_csv(book)
    assert (
        main(["price", saved, book, "--paths", "4096", "--greeks", "--sticky", "strike", "--csv", "--hedge", hedge])
        == 0
    )
    total, expected = (
        list(csv.DictReader(io.StringIO(capsys.readouterr().out)))[-1],
        dated.greeks(BOOK, 4096, sticky="strike").total,
    )
    assert (float(total["delta"]), float(total["theta"])) == pytest.approx((expected.delta.value, expected.theta.value))
    assert total["sticky"] == "strike"
    assert msb.read_book(hedge) == dated.hedge(BOOK, 4096)
    assert {trade.payoff.expiry for trade in msb.read_book(hedge)} == {"2027-04-16", "2027-07-16"}


def test_the_command_prices_a_basket(dated, saved, capsys):
    trade = "vanilla:expiry=3M,strike=1,put,on=worst_of"
    assert main(["price", saved, trade, "--with", saved, "--correlation", "0.5", "--paths", "4096", "--json"]) == 0
    expected = msb.Basket([dated] * 2, 0.5).price(p.WorstOf(p.Vanilla("3M", 1, False)), 4096)
    assert json.loads(capsys.readouterr().out)[0]["value"] == pytest.approx(expected.value)


def test_the_ladder_of_a_vanilla_is_blacks(dated, saved, capsys):
    moves = ["--spot", "0.97", "103%", "--vol", "-0.01", "0.01", "--pde"]
    assert main(["ladder", saved, "vanilla:expiry=2027-07-16,strike=100", *moves, "--json"]) == 0
    vol = dated.implied_vols("2027-07-16", 100)
    for row in json.loads(capsys.readouterr().out):
        forward = 100 * row["spot"]
        exact = forward * msb.black.otm_price(100 / forward, (vol + row["vol"]) * (182 / 365) ** 0.5)
        assert row["value"] == pytest.approx(exact + max(forward - 100, 0), abs=0.01)
    assert main(["ladder", saved, "vanilla:expiry=0.4,strike=100", "--spot", "1", "--vol", "0", "--pde"]) == 0
    assert "Sticky strike" in capsys.readouterr().out


def test_subtotals_do_not_hide_that_a_book_is_too_long(tmp_path):
    (tmp_path / "book.csv").write_text("name,payoff,expiry,strike\n" + "Total,,,\n" * 2 + "a,call,1,9\n" * 20_001)
    with pytest.raises(ValueError, match="too many trades"):
        msb.read_book(tmp_path / "book.csv")
