"""JSON, Parquet, workbooks and frames all give the synthetic market back."""

import collections
import datetime
import gzip
import io
import json

import msb
import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pytest
import synthetic_quotes as sq
from msb.market.readers.sources import sheet, workbooks

TODAY = str(sq.TODAY)
CLOSE = int(datetime.datetime(2027, 1, 15, 21, tzinfo=datetime.timezone.utc).timestamp())


def frame():
    head, *rows = sq.long_table()
    return pd.DataFrame(rows, columns=head).astype({"quote_date": str, "expiry": str})


def by_expiry_and_strike():
    chain = {"symbol": "$SPX.X", "interestRate": 4.0, "daysToExpiration": 0, "callExpDateMap": {}, "putExpDateMap": {}}
    for d, k, side, bid, ask in sq.options():
        quote = {"symbol": f"SPXW_{d:%m%d%y}{side}{k:g}", "bid": bid, "ask": ask, "volatility": -999.0}
        quote |= {"tradeDate": None, "quoteTimeInLong": 1000 * CLOSE, "strikePrice": k, "nonStandard": False}
        chain["callExpDateMap" if side == "C" else "putExpDateMap"].setdefault(f"{d}:35", {})[str(k)] = [quote]
    return chain


def by_keys_alone():
    chain = {"as_of": TODAY}
    for d, k, side, bid, ask in sq.options():
        chain.setdefault(str(d), {}).setdefault(str(k), {})["call" if side == "C" else "put"] = {"bid": bid, "ask": ask}
    return chain


def under_an_envelope():
    options = [
        {"option": sq.occ("SPXW", d, s, k), "bid": b, "ask": a, "iv": sq.vendor_vol(d, k)}
        for d, k, s, b, a in sq.options()
    ]
    quote = {"symbol": "^SPX", "current_price": sq.SPOT, "bid": 3999, "ask": 4001}
    return {"timestamp": "2027-01-15 21:00:00", "data": {"options": options, **quote}}


def with_inner_objects():
    def one(d, k, side, bid, ask):
        details = {"contract_type": "call" if side == "C" else "put", "expiration_date": str(d), "strike_price": k}
        return {"day": {"close": 1.0}, "details": details, "last_quote": {"bid": bid, "ask": ask}, "date": TODAY}

    return {"results": [one(*option) | {"underlying_asset": {"price": sq.SPOT}} for option in sq.options()]}


def with_sides_inside():
    def row(d, k, *quotes):
        sides = {side: {"bidprice": quotes[i], "askPrice": quotes[i + 1]} for side, i in (("CE", 0), ("PE", 2))}
        return {"strikePrice": k, "expiryDate": f"{d:%d-%b-%Y}", **sides}

    lists = {"expiryDates": list(map(str, sq.DATES)), "strikePrices": sq.STRIKES.tolist()}
    return {"records": {"data": [row(*quotes) for quotes in sq.market()], "timestamp": "15-Jan-2027", **lists}}


def by_symbol():
    quotes = {sq.occ("SPXW", d, s, k): {"latestQuote": {"bp": b, "ap": a}} for d, k, s, b, a in sq.options()}
    return {"s": "ok", "type": "chain", "snapshots": quotes, "time": 1000 * CLOSE}


SHAPES = [by_expiry_and_strike, by_keys_alone, under_an_envelope, with_inner_objects, with_sides_inside, by_symbol]


@pytest.mark.parametrize("shape", SHAPES)
def test_nested_json(tmp_path, shape):
    sq.assert_is_the_market(msb.read_quotes(sq.save(tmp_path, json.dumps(shape(), indent=1))))
    sq.assert_is_the_market(msb.read_quotes(shape()))


@pytest.mark.parametrize("orient", ["records", "columns", "index", "split", "table"])
def test_json_as_pandas_writes_it(orient):
    sq.assert_is_the_market(msb.read_quotes(io.StringIO(frame().to_json(orient=orient))))


@pytest.mark.parametrize(
    "content",
    [
        lambda: frame().to_json(orient="records", lines=True),
        lambda: json.dumps(frame().to_dict("list")),
        lambda: json.dumps(sq.long_table(), default=str),
        lambda: frame().to_json(orient="records").encode("utf-16"),
        lambda: gzip.compress(frame().to_json(orient="records").encode()),
        lambda: frame().to_parquet(),
        lambda: frame().astype({"bid": "float32", "ask": "float32", "expiry": "datetime64[ns]"}).to_parquet(),
        lambda: gzip.compress(frame().to_parquet()),
    ],
)
def test_other_encodings(tmp_path, content):
    sq.assert_is_the_market(msb.read_quotes(sq.save(tmp_path, content())))


def test_columns_names_the_fields_of_json():
    records = frame().rename(columns={"strike": "x", "bid": "b", "ask": "a"}).to_dict("records")
    with pytest.raises(msb.QuoteError, match=r"'x'.*--columns"):
        msb.read_quotes({"rows": records})
    sq.assert_is_the_market(msb.read_quotes({"rows": records}, columns={"strike": "x", "bid": "b", "ask": "a"}))


def test_calls_and_puts_as_two_frames():
    calls, puts = (frame().query(f"type == '{side}'").drop(columns="type") for side in "CP")
    sq.assert_is_the_market(msb.read_quotes([calls, puts]))
    sq.assert_is_the_market(msb.read_quotes((pl.from_pandas(calls), pl.from_pandas(puts))))
    with pytest.raises(msb.QuoteError, match="swapped"):
        msb.read_quotes([puts, calls])
    result = collections.namedtuple("Options", "calls puts underlying")  # as yfinance gives it
    quote = {"symbol": "^SPX", "regularMarketPrice": 4001.0, "regularMarketTime": CLOSE, "bid": 1.0, "ask": 9000.0}
    surface = msb.read_quotes(result(calls.drop(columns="quote_date"), puts.drop(columns="quote_date"), quote))
    sq.assert_is_the_market(surface)
    assert surface.spot == 4001


def test_rates_and_forwards_as_a_series():
    rates = pd.Series(sq.RATE, index=pd.to_datetime(sq.DATES))
    forwards = pd.Series([sq.forward(sq.years(date)) for date in sq.DATES], index=rates.index)[::-1]
    sq.assert_is_the_market(msb.read_quotes(frame(), rate=rates, forwards=forwards))
    sq.assert_is_the_market(msb.read_quotes(frame(), rate=pd.DataFrame({"days": [30, 400], "rate": 4.0})))
    with pytest.raises(msb.QuoteError, match="365D"):
        msb.read_quotes(frame(), rate=pd.Series({30: 0.04, 365: 0.04}))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"options": [{"strike": 1, "bid": 2,}]}', "line 1, column 3. is not valid JSON"),
        ('{"status": "error"}', "no options.*'status'"),
        ('[{"strike": 1, "bid": 2, "bid": 3}]', "two values for 'bid'"),
        ('{"strike": [1, 2], "bid": [1, 2], "ask": [1]}', "differ in length"),
        ('[{"T": 1, "F": 9, "K": 9, "vol": 0.2}, {"T": 1, "F": 9, "vol": 0.2}]', "record 2: K is missing"),
        ("[" * 40 + "]" * 40, "nested more deeply"),
        ("[" * 200_000, "nested more deeply"),
        (b"PAR1 and no more", "Parquet file cannot be read"),
        ("0120270115ACMEC085    070ACME    ON    R$  00001623\n" * 5, "layout is unknown"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals_name_the_cause(tmp_path, content, message):
    with pytest.raises(msb.QuoteError, match=message):
        msb.read_quotes(sq.save(tmp_path, content))


def test_size_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet, "MAX_JSON_BYTES", 1000)
    monkeypatch.setattr(sheet, "MAX_BYTES", 500)
    for content in (gzip.compress(frame().to_json().encode()), frame().to_parquet()):
        with pytest.raises(msb.QuoteError, match="more than the limit"):
            msb.read_quotes(io.BytesIO(content))


def test_a_stray_cell_does_not_widen_a_sheet(tmp_path, monkeypatch):
    book, rows = openpyxl.Workbook(), [list(row) for row in sq.long_table()]
    rows[2][4] = 0
    for row in [[], [], *rows]:
        book.active.append([None, *row])
    book.active["XFD1048576"] = "stray"
    book.save(tmp_path / "stray.xlsx")
    monkeypatch.setattr(workbooks, "MAX_CELLS", 2000)  # so the sheet is never laid out at its full size
    surface = msb.read_quotes(tmp_path / "stray.xlsx")
    assert [note.line for note in surface.notes] == [None, 5]
    np.testing.assert_array_equal(surface.smiles[1].strikes, sq.STRIKES)
    monkeypatch.setattr(workbooks, "MAX_CELLS", 500)
    with pytest.raises(msb.QuoteError, match="limit of 500 cells"):
        msb.read_quotes(tmp_path / "stray.xlsx")
