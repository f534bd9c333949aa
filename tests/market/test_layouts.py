"""One synthetic market, written in every layout and saved in every way, must read back as that market."""

import datetime
import gzip
import io
import math
import re
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.errors import MsbWarning
from synthetic_quotes import TODAY, market, occ, options


def cboe_2019():
    titles = [("^SPX (Synthetic Index)", sq.SPOT, -3.1), ("Jan 17 2027 @ 18:24 ET", "Bid", 1, "Ask", 9000)]
    head = ("Expiration Date", "Calls", "Bid", "Ask", "Vol", "Strike", "Puts", "Bid", "Ask", "Vol")
    body = [
        (f"{d:%m/%d/%Y}", occ("SPXW", d, "C", k), *q[:2], 3, k, occ("SPXW", d, "P", k), *q[2:], 0)
        for d, k, *q in market()
    ]
    return [*titles, head, *body]


def cboe_old():
    def name(d, k, letters):
        return f"{d:%y %b} {k:.2f} (SPXW{d:%y%d}{letters[d.month - 1]}{k:.0f}-E)"

    titles = [("SPX (SYNTHETIC INDEX)", sq.SPOT, "+7.24", ""), ("Jan 15 2027 @ 16:20 ET", "")]
    body = [(name(d, k, "ABCDEFGHIJKL"), *q[:2], name(d, k, "MNOPQRSTUVWX"), *q[2:], "") for d, k, *q in market()]
    return [*titles, ("Calls", "Bid", "Ask", "Puts", "Bid", "Ask", ""), *body]


def datashop():
    head = "underlying_symbol quote_date root expiration strike option_type close bid_1545 ask_1545 bid_eod ask_eod"
    return [head.split(), *(("^SPX", TODAY, "SPXW", d, k, s, 0, b, a, 0, 9999) for d, k, s, b, a in options())]


def optionmetrics():
    head = ("date", "exdate", "cp_flag", "strike_price", "best_bid", "best_offer", "exercise_style")
    return [head, *((20270115, f"{d:%Y%m%d}", s, int(1000 * k), b, a, "E") for d, k, s, b, a in options())]


def yfinance():
    head = ("", "contractSymbol", "lastTradeDate", "strike", "lastPrice", "bid", "ask", "impliedVolatility", "dte")
    trade = "2026-11-02 15:01:02+00:00"
    return [
        head,
        *(
            (0, occ("SPXW", d, s, k), trade, k, 1, b, a, sq.vendor_vol(d, k), (d - TODAY).days)
            for d, k, s, b, a in options()
        ),
    ]


def deribit():
    def row(d, k, side, bid, ask):
        forward, discount = sq.forward(sq.years(d)), math.exp(-sq.RATE * sq.years(d))
        name = f"ETH-{d.day}{d:%b%y}-{k:.0f}-{side}".upper()
        return (
            name,
            1800000000000,
            forward,
            bid / forward / discount,
            ask / forward / discount,
            100 * sq.vendor_vol(d, k),
        )

    head = ("instrument_name", "creation_timestamp", "underlying_price", "bid_price", "ask_price", "mark_iv")
    return [head, *(row(*option) for option in options())]


def bloomberg():
    rows = [("Calls",), ("Strike", "Ticker", "Bid", "Ask", "IVM") * 2]
    for date in sq.DATES:
        rows.append((f"{date:%d-%b-%y}\xa0({(date - TODAY).days - 1}d); CSize 100; R 4.0; FF 4001.5",))
        name = f"SPX {date.month}/{date.day}/{date:%y}"
        rows += [(k, f"{name} C{k:.0f}", *q[:2], 20, k, f"{name} P{k:.0f}", *q[2:], 20) for _, k, *q in market([date])]
    return rows


def prefixed():
    head = ("Trade Date", "Maturity", "K", "Put Bid", "Put Ask", "call_bid", "call_ask")
    return [head, *((TODAY, d, k, *q[2:], *q[:2]) for d, k, *q in market())]


def puts_on_the_left():
    head = ("date", "expiry", "bid", "ask", "strike", "bid", "ask")
    return [head, *((TODAY, d, *q[2:], k, *q[:2]) for d, k, *q in market())]


@pytest.mark.parametrize(
    "layout",
    [
        sq.cboe,
        cboe_2019,
        cboe_old,
        datashop,
        optionmetrics,
        yfinance,
        bloomberg,
        sq.long_table,
        prefixed,
        puts_on_the_left,
    ],
)
def test_layout(tmp_path, layout):
    surface = read_quotes(sq.save(tmp_path, layout()))
    sq.assert_is_the_market(surface)
    assert surface.as_of == TODAY
    assert surface.spot == pytest.approx(sq.SPOT, rel=1e-4)


@pytest.mark.parametrize("forwards", [None, "parity"])
def test_coin_prices_are_forward_prices(tmp_path, forwards):
    surface = read_quotes(sq.save(tmp_path, deribit()), forwards=forwards)
    for smile, date in zip(surface.smiles, sq.DATES, strict=True):
        assert (smile.expiry, smile.discount) == (pytest.approx(sq.years(date)), 1.0)  # stamped 08:00 UTC
        np.testing.assert_allclose(smile.vols, sq.true_vol(smile.expiry, sq.STRIKES), atol=1e-4)


def test_nse_has_mirrored_columns_and_its_expiry_in_the_file_name(tmp_path):
    head = ("", "OI", "LTP", "BID QTY", "BID", "ASK", "STRIKE", "BID", "ASK", "ASK QTY", "LTP", "OI", "")
    body = [
        ("", '"1,07,458"', "-", 5, *(f'"{x:,.2f}"' for x in (*q[:2], k, *q[2:])), 5, "-", "-", "")
        for _, k, *q in market(sq.DATES[:1])
    ]
    path = sq.save(tmp_path, [("CALLS", "", "PUTS"), head, *body], "option-chain-ED-DEMO-19-Feb-2027.csv")
    sq.assert_is_the_market(read_quotes(path, as_of=TODAY), sq.DATES[:1])
    sq.assert_is_the_market(read_quotes(path.rename(tmp_path / "x.csv"), TODAY, expiry="2027-02-19"), sq.DATES[:1])


def _dates(pattern):
    return lambda text: re.sub(r"\d{4}-\d\d-\d\d", lambda m: format(datetime.date.fromisoformat(m[0]), pattern), text)


def _zipped(text):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("chain.csv", text)
    return buffer.getvalue()


def _workbook(text):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Chain")
    for row in [text.splitlines()[0].split(","), *sq.long_table()[1:]]:
        sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


SAVINGS = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "code page": lambda text: ("Cotations de d\xe9cembre\n" + text.replace("expiry", "\xc9ch\xe9ance")).encode(
        "cp1252"
    ),
    "old line ends": lambda text: text.replace("\n", "\r"),
    "decimal comma": lambda text: text.replace(",", ";").replace(".", ","),
    "quoted decimal comma": lambda text: re.sub(r"(\d+)\.(\d+)", r'"\1,\2"', text),
    "grouped": lambda text: re.sub(r";(\d)(\d{3}),0;", r";\1.\2;", text.replace(",", ";").replace(".", ",")),
    "declared separator": lambda text: "sep=|\n" + text.replace(",", "|"),
    "aligned": lambda text: text.replace(",", "   "),
    "padded": lambda text: text.replace(",", " , ").upper(),
    "titles and gaps": lambda text: "My chain, saved by me\n\n" + text.replace("\n", "\n,,,,,\n") + "Source: me\n",
    "total": lambda text: text + "Total,,1234,,99,99\n",
    "repeated header": lambda text: text.replace(
        "\n2027-01-15,2027-06-17,3400.0,C", "\n" + text[:38] + "2027-01-15,2027-06-17,3400.0,C"
    ),
    "row names": lambda text: text.replace("\n2", "\n7,2"),
    "words": lambda text: text.replace(",C,", ",Call,").replace(",P,", ",put,"),
    "day first": _dates("%d/%m/%y"),
    "month first": _dates("%m/%d/%Y"),
    "dotted": _dates("%d.%m.%Y"),
    "named month": _dates('"%B %d, %Y"'),
    "midnight": _dates("%Y-%m-%dT00:00:00Z"),
    "serial": lambda text: re.sub(
        r"2027-\d\d-\d\d", lambda m: str((np.datetime64(m[0]) - np.datetime64("1899-12-30")).astype(int)), text
    ),
    "time of day": lambda text: text.replace("\n", ",16:00:00\n").replace("16:00:00", "time", 1),
    "comments": lambda text: text.replace("\n", "\n# checked, 1, 2\n", 3),
    "gzip": lambda text: gzip.compress(text.encode()),
    "zip": _zipped,
    "xlsx": _workbook,
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_resaved_files_give_the_same_quotes(tmp_path, saving):
    text = sq.as_text(sq.long_table())
    assert SAVINGS[saving](text) != text
    surface = read_quotes(sq.save(tmp_path, SAVINGS[saving](text)))
    assert surface.to_pandas().equals(read_quotes(io.StringIO(text)).to_pandas())


@pytest.mark.parametrize(
    "load",
    [
        pd.read_csv,
        lambda path: pd.read_csv(path, parse_dates=[0, 1]).set_index(["expiry", "strike"]),
        lambda path: pd.read_csv(path, header=None),
        lambda path: pl.read_csv(path, try_parse_dates=True),
    ],
)
def test_frames(tmp_path, load):
    sq.assert_is_the_market(read_quotes(load(sq.save(tmp_path, sq.long_table()))))


@pytest.mark.parametrize("library", [pd, pl])
def test_frames_that_renamed_repeated_headings(tmp_path, library):
    sq.assert_is_the_market(read_quotes(library.read_csv(sq.save(tmp_path, sq.cboe()[3:])), as_of=TODAY))


@pytest.mark.parametrize(
    "columns", [{"strike": "X", "bid": "lo", "ask": "hi"}, {"X": "strike", "lo": "bid", "hi": "ask"}]
)
def test_columns_option(tmp_path, columns):
    rows = [("date", "expiry", "X", "type", "lo", "hi"), *sq.long_table()[1:]]
    sq.assert_is_the_market(read_quotes(sq.save(tmp_path, rows), columns=columns))


@pytest.mark.parametrize(
    "text",
    [
        "T,K,F,IV\n0.5,90,100,0.235\n0.5,110,100,0.181",
        "Tenor,Strike,Fwd,Implied Vol (%)\n6M,90,100,23.5\n6M,110,100,18.1",
        "Maturity (days);Moneyness;Forward;Vol\n182,5;90%;100;23,5%\n182,5;110%;100;18,1%",
        f"years,log_moneyness,forward,sigma\n0.5,{math.log(0.9)},100,0.235\n0.5,{math.log(1.1)},100,0.181",
        "Texp,Strike,Bid,Ask,Fwd\n0.5,80,NA,0.3,100\n0.5,90,0.23,0.24,100\n0.5,110,0.18,0.182,100",
        "T,K,F,cp,IV\n0.5,90,100,C,0.3\n0.5,90,100,P,0.235\n0.5,110,100,C,0.181\n0.5,110,100,P,0.3",
        "Tenor,Forward,90,110\n6M,100,23.5,18.1\nTotal,,1,1",
        "type,T,K,F,IV\nindex,0.5,90,100,0.235\nindex,0.5,110,100,0.181",
        "Tenor,Forward,90%,100%,110%\n6M,100,0.235,,0.181",
        "Spot: 100\nStrike,6M\t\n90,23.5\n110,18.1".replace("6M\t", "6M,1Y"),
    ],
)
def test_tables_and_grids_of_vols(text):
    (smile,) = read_quotes(io.StringIO(text), rate=0, dividend_yield=0).smiles
    np.testing.assert_allclose(
        [smile.expiry, smile.forward, *smile.strikes, *smile.vols], [0.5, 100, 90, 110, 0.235, 0.181]
    )


def test_a_grid_without_forwards_says_what_it_assumed():
    grid = pd.DataFrame([[25.0, 20.0], [24.0, 21.0]], index=["1W", "2Y"], columns=[3600, 4000])
    with pytest.warns(MsbWarning, match="rate and dividend yield taken as zero"):
        assert [s.forward for s in read_quotes(grid, spot=4000).smiles] == [4000, 4000]
    surface = read_quotes(grid, spot=4000, rate=sq.RATE, dividend_yield=sq.YIELD)
    assert [s.forward for s in surface.smiles] == pytest.approx([sq.forward(7 / 365), sq.forward(2)])
