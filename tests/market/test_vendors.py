"""Vendors' symbols, headings, codes and stray rows, and the clock."""

import datetime
import io

import msb
import pytest
import synthetic_quotes as sq
from msb.market.readers.symbols import parse_symbol

FIRST = sq.DATES[:1]
ONE_EXPIRY = {"as_of": sq.TODAY, "expiry": sq.DATES[0]}


def read(rows, **options):
    return msb.read_quotes(io.StringIO(sq.as_text(rows)), **options)


@pytest.mark.parametrize(
    ("symbol", "root", "strike"),
    [
        ("SPXW  270319P04900000", "SPXW", 4900),
        ("O:F270319P00009500", "F", 9.5),
        (".AIG270319P37.5", "AIG", 37.5),
        ("F_031927P.5", "F", 0.5),
        ("SPY|20270319|25.00P", "SPY", 25),
        ("SPXW2719O1075", "SPXW", 1075),
        ("27 Mar 1075.00 (SPXW2719O1075-E)", "SPXW", 1075),
        ("2027 Mar 19 62.50 (IBM2719O62.5)", "IBM", 62.5),
        ("Acme put ACME270319P00040000.U weekly", "ACME", 40),
        ("BTC-USD-270319-90000-P", "BTC", 90000),
        ("ETH-19MAR27-1625-P-USDT", "ETH", 1625),
        ("XRP_USDC-19MAR27-0d625-P", "XRP_USDC", 0.625),
        ("IBM US 03/19/27 P62.5 Equity", "IBM", 62.5),
    ],
)
def test_symbols(symbol, root, strike):
    assert parse_symbol(symbol)[:4] == (root, datetime.date(2027, 3, 19), -1, strike)


@pytest.mark.parametrize(
    "text", ["BTC-PERPETUAL", "BTC-26MAR27", "GDAX105000G8.EX", "SPX271319C04900000", "2027-03-19"]
)
def test_what_is_no_symbol(text):
    assert parse_symbol(text) is None


@pytest.mark.parametrize(
    "head",
    [
        "TradDt XpryDt StrkPric OptnTp bid1Price ask1Price",
        "CF_DATE EXPIR_DATE STRIKE_PRC PUTCALLIND CF_BID CF_ASK",
        "pricedate SpecialQuotationDay StrikePrice right bid ask",
        "session_date 到期日 行权价 type 买价 卖价",
    ],
)
def test_headings(head):
    sq.assert_is_the_market(read([head.split(), *sq.long_table()[1:]]))


@pytest.mark.parametrize("codes", [("2", "1"), ("0", "1"), ("1", "0"), ("Kauf", "Verkauf")])
def test_prices_tell_the_codes_of_calls_and_puts(codes):
    rows = [(*row[:3], dict(zip("CP", codes)).get(row[3], "PutCallDivision"), *row[4:]) for row in sq.long_table()]
    sq.assert_is_the_market(read(rows))


def test_codes_beside_vols_can_be_named():
    rows = [("T", "F", "K", "putcall", "vol"), (1, 100, 90, 2, 0.5), (1, 100, 90, 1, 0.2)]
    with pytest.raises(msb.QuoteError, match="call_code=2"):
        read(rows, rate=0)
    assert read(rows, rate=0, columns={"call_code": "2"}).smiles[0].vols.tolist() == [0.2]


def test_strikes_with_their_side_and_the_time_of_the_last_trade():
    rows = [
        (f"{k:.2f}{side}", bid, ask, "13:05 CT" if k > 4000 else "N/A")
        for _, k, side, bid, ask in sq.options(dates=FIRST)
    ]
    sq.assert_is_the_market(read([("Strike", "Bid", "Ask", "Time"), *rows], **ONE_EXPIRY), FIRST)


@pytest.mark.parametrize("end", [(), ("",)])
def test_a_header_that_is_one_cell_short(end):
    rows = [("", 50, cb, ca, k, 75, pb, pa, *end) for _, k, cb, ca, pb, pa in sq.market(dates=FIRST)]
    surface = read([("QTY", "BID", "ASK", "STRIKE", "QTY", "BID", "ASK", ""), *rows], **ONE_EXPIRY)
    sq.assert_is_the_market(surface, FIRST)
    assert "one cell" in surface.notes[0].reason


def test_sections_under_two_rows_of_headings():
    rows = [("UNDERLYING",), ("LAST", "BID"), (4001, 4000), ("Calls", "", "", "", "Strike", "Puts", "", "", "")]
    rows.append(("LAST", "Last", "Bid", "Ask", "", "Bid", "Ask", "LAST", "Last"))
    for date in sq.DATES:
        rows.append((f"{date:%d %b %y}  ({(date - sq.TODAY).days})  100",))
        rows += [(1, 1, cb, ca, k, pb, pa, 1, 1) for _, k, cb, ca, pb, pa in sq.market(dates=[date])]
    surface = read(rows)
    sq.assert_is_the_market(surface)
    assert (surface.as_of, surface.spot) == (sq.TODAY, 4001)


def test_the_underlying_s_row_and_futures_are_set_aside():
    head, *rows = sq.long_table()
    surface = read([head, (sq.TODAY, "", "", "", 4000, 4002), (sq.TODAY, sq.DATES[0], 0, "XX", 4009, 4010), *rows])
    sq.assert_is_the_market(surface)
    assert surface.spot == 4001 and [note.line for note in surface.notes] == [None, None, 2, 3]


def test_older_closes_in_one_chain_are_stale():
    rows = sq.long_table()
    rows[1] = ("2027-01-12", *rows[1][1:4], 1, 2)
    for as_of in (None, sq.TODAY):
        with pytest.warns(msb.MsbWarning, match="1 quote of days before 2027-01-15"):
            sq.assert_is_the_market(read(rows, as_of=as_of))


def test_two_blocks_that_each_give_their_type():
    rows = [("Put", pb, pa, k, "Call", cb, ca) for _, k, cb, ca, pb, pa in sq.market(dates=FIRST)]
    sq.assert_is_the_market(read([("Type", "Bid", "Ask", "Strike", "Type", "Bid", "Ask"), *rows], **ONE_EXPIRY), FIRST)


def test_optionmetrics():
    head = ("secid", "date", "symbol", "best_bid", "best_offer", "am_set_flag", "ss_flag", "forward_price")
    rows = [
        (1, sq.TODAY, f"{root} {d:%y%m%d}{side}{1000 * k:.0f}", bid + flag, ask + flag, 1, flag, -99.99)
        for root, flag in (("SPX", 0), ("SPXW", 0), ("SPXW", 1))
        for d, k, side, bid, ask in sq.options(dates=FIRST)
    ]
    surface = read([head, *rows])
    assert [smile.expiry * 365 for smile in surface.smiles] == pytest.approx([35 - 6.5 / 24, 35])
    sq.assert_is_the_market(surface, FIRST * 2)


def test_bids_and_asks_under_unknown_headings_are_pointed_out():
    rows = [(*row, (row[4] + row[5]) / 2) for row in sq.long_table()[1:]]
    with pytest.warns(msb.MsbWarning, match="bid=top_bid"):
        read([("date", "expiry", "strike", "type", "top_bid", "top_ask", "mark"), *rows])


@pytest.mark.parametrize(
    ("name", "stamp", "expiry", "hours"),
    [
        ("SPXW", "2027-01-12 22:00:00-05:00", "2027-01-13", 18),  # overnight
        ("SPXW", "2027-01-10 21:00", "2027-01-11", 19),  # Sunday night
        ("SPXW", "2027-01-15 22:00", "2027-01-19", 96),  # no session on Friday night
        ("SPY", "2027-01-12 22:00", "2027-01-13", 24),
        ("SPXW", "2026-11-25", "2026-11-27", 45),  # a half day
        ("SPXW", "2026-11-27", "2026-11-30", 75),
        ("SOX", "2027-03-17", "2027-03-19", 41.5),
        ("SPXW", "2005-03-21 15:00Z", "2005-03-22", 30),  # summer time began in April then
    ],
)
def test_hours_of_us_options(name, stamp, expiry, hours):
    symbol = sq.occ(name, datetime.date.fromisoformat(expiry), "C", 100)
    surface = read([("timestamp", "symbol", "forward", "vol"), (stamp, symbol, 100, 0.2)], rate=0)
    assert surface.smiles[0].expiry * 365 * 24 == pytest.approx(hours)


@pytest.mark.parametrize(
    ("head", "cells", "options", "hours"),
    [
        ("timestamp,underlying,expiry", "2027-03-17 10:00,SPX,2027-03-19", {}, 54),
        ("date,time,underlying,expiry", "2027-03-17,10:00:00,SPX,2027-03-19", {}, 54),
        ("snapshot_utc,underlying,expiry", "2027-03-17 14:00:00,SPX,2027-03-19", {}, 54),
        ("timestamp,underlying,expiry", "202703171430,NIFTY,2027-03-18", {}, 25),
        ("timestamp,underlying,expiry", "2027-03-17 00:00:00,BTC,2027-03-18", {}, 32),
        ("timestamp,underlying,expiry", "2027-03-17 00:00:00,ACME,2027-03-18", {}, 24),
        ("note", "x", {"as_of": "2027-01-15 10:00", "expiry": "2027-01-15 15:30"}, 5.5),
    ],
)
def test_hours_without_symbols(head, cells, options, hours):
    surface = read([(head, "K,F,vol"), (cells, "100,100,0.2")], rate=0, **options)
    assert surface.smiles[0].expiry * 365 * 24 == pytest.approx(hours)


def test_the_hour_assumed_for_an_unknown_market_is_said():
    rows = [("timestamp,expiry,K,F,vol",), ("2027-03-17 10:00,2027-03-18,100,100,0.2",)]
    with pytest.warns(msb.MsbWarning, match="expire at 16:00.*--underlying"):
        assert read(rows, rate=0).smiles[0].expiry * 365 * 24 == pytest.approx(30)
    assert read(rows, rate=0, underlying="DAX").smiles[0].expiry * 365 * 24 == pytest.approx(27)
