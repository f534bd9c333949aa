"""What is ambiguous, missing or damaged is named, with the option that settles it."""

import datetime
import gzip
import io

import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.errors import ArbitrageError, MsbWarning, QuoteError
from msb.market.readers import clock, table
from msb.market.readers.sources import sheet

VOLS = "expiry,strike,forward,vol\n0.5,90,100,0.23\n0.5,100,100,0.2\n0.5,110,100,0.18\n"


@pytest.mark.parametrize(
    ("text", "message", "remedy", "years"),
    [
        (
            "date,expiry,strike,forward,vol\n01/02/2027,01/03/2027,100,100,0.2",
            "line 2.*day-first",
            {"day_first": True},
            28 / 365,
        ),
        (
            "expiry,strike,forward,vol\n2027-03-01,100,100,0.2",
            "no quote date.*--as-of",
            {"as_of": "2027-02-01"},
            28 / 365,
        ),
        (
            "T,strike,forward,vol\n7,100,100,0.2\n14,100,100,0.2",
            "days, months or years",
            {"columns": {"days": "T"}},
            7 / 365,
        ),
        ("strike,forward,vol\n100,100,0.2", "--expiry", {"expiry": "3M"}, 0.25),
        ("T,X,forward,vol\n0.5,100,100,0.2", "strikes.*'X'.*--columns", {"columns": {"strike": "X"}}, 0.5),
        ("T;strike;forward;vol\n1;4,100;4,100;20", "line 2.*--decimal", {"decimal": "."}, 1),
        ("T,strike,price\n0.5,90,12\n0.5,100,6\n0.5,110,2", "no spot.*--spot", {"spot": 100}, 0.5),
        (
            "ticker,T,K,F,vol\n" + "A,1,9,9,0.2\n" * 4 + "B,2,9,9,0.2\n" * 4,
            r"\(A, B\).*--underlying",
            {"underlying": "b"},
            2,
        ),
        ("symbol,T,K,F,vol\nA,1,9,9,0.2\nB,2,8,8,0.2", r"\(A, B\).*--underlying", {"underlying": "B"}, 2),
        (
            "date,T,K,F,vol\n2027-01-04,1,9,9,0.2\n2027-01-05,2,9,9,0.2",
            "2 quote dates.*--as-of",
            {"as_of": 20270105},
            2,
        ),
        (
            "timestamp,T,K,F,vol\n2027-01-04 10:00,1,9,9,0.2\n2027-01-04 11:30,1,9,9,0.3",
            "snapshots.*11:30",
            {"as_of": "2027-01-04 11:30"},
            1,
        ),
    ],
)
def test_an_option_settles_each_ambiguity(text, message, remedy, years):
    with pytest.raises(QuoteError, match=message):
        read_quotes(io.StringIO(text))
    assert sq.read_quietly(io.StringIO(text), **remedy).smiles[0].expiry == pytest.approx(years)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (VOLS.replace("0.2\n", "NaN\n"), "line 3: vol 'NaN' is missing"),
        (VOLS.replace("0.2\n", "-0.2\n"), "line 3: vol '-0.2' must be positive"),
        (VOLS.replace("0.2\n", "about 0.2\n"), "line 3: .* not a number"),
        (VOLS.replace("0.2\n", "20%\n"), "line 2: .* no % sign"),
        (VOLS.replace("0.2\n", "20\n"), "line 3 .*percent"),
        (VOLS.replace("0.2\n", "0,2\n"), "line 3 has 5 cells under 4 headings"),
        (VOLS.replace("100,100", "100,101"), "line 3 .*one forward per expiry"),
        (VOLS.replace("0.5,100", "-0.5,100"), "line 3 .*time to expiry must be positive"),
        (VOLS.replace("0.5,100", "0.5,90"), "line 3 .*twice"),
        (VOLS.replace("0.5,100,100,0.2", "0.5,oops,100,n/a"), "line 3"),
        (VOLS.replace("0.5,100", "inf,100"), "line 3: .* not a number"),
        ("Tenor,F,about 90,100,110\n1M,100,22,20,19", "'about 90' is neither"),
        (
            "T,K,type,price\n" + "".join(f"1,{k},P,{20 - k / 9:.2f}\n" for k in range(90, 150, 5)),
            "calls and puts swapped",
        ),
        (VOLS.replace("0.5,100", "1e308,100"), "line 3: .* not a number"),
        ("symbol,T,price\nABC,0.5,3", "no column of strikes"),
        (VOLS.replace("0.5,100", "#DIV/0!,100"), "line 3: .* not a number"),
        (VOLS[:-9], "line 4 is cut short"),
        (VOLS[:26], "no quotes under the headings"),
        ("", "no rows"),
        (bytes(range(256)) * 9, "not text"),
        (gzip.compress(VOLS.encode(), mtime=0)[:-12], "damaged"),
        (b"PK\x03\x04 and no more", "damaged"),
        ("x" * 200_000, "longer than the limit"),
        ("Tenor,25DP,ATM,25DC\n1M,9,8,8.5", "by delta"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_damage_is_named(tmp_path, content, message):
    with pytest.raises(QuoteError, match=message):
        read_quotes(sq.save(tmp_path, content))


def test_a_long_history_is_refused_early_with_dates_that_it_surely_has(tmp_path):
    days = [datetime.date(2027, 1, 2) + datetime.timedelta(day) for day in range(100)]
    rows = [("date", "T", "K", "F", "vol"), *((f"{day:%d/%m/%Y}", 1, 9, 9, 0.2) for day in days)]
    with pytest.raises(QuoteError, match=r"many quote dates \(2027-01-13, .*--as-of"):
        read_quotes(sq.save(tmp_path, rows))


def test_size_limits(tmp_path, monkeypatch):
    history = [sq.long_table()[0]]
    history += [
        (sq.TODAY - datetime.timedelta(day), *row[1:]) for day in range(9, -1, -1) for row in sq.long_table()[1:]
    ]
    path = sq.save(tmp_path, history)
    monkeypatch.setattr(table, "MAX_ROWS", 300)
    sq.assert_is_the_market(read_quotes(path, as_of=sq.TODAY))  # other days do not count
    with pytest.raises(QuoteError, match="10 quote dates"):
        read_quotes(path)
    monkeypatch.setattr(table, "MAX_ROWS", 100)
    with pytest.raises(QuoteError, match="more than 100 rows"):
        read_quotes(path, as_of=sq.TODAY)
    monkeypatch.setattr(sheet, "MAX_BYTES", 10_000)
    for source in (path, sq.save(tmp_path, gzip.compress(path.read_bytes()), "history.gz")):
        with pytest.raises(QuoteError, match="more than the limit"):
            read_quotes(source, as_of=sq.TODAY)


@pytest.mark.parametrize(
    ("stamp", "hours_before_close"),
    [
        ("January 17 2027, 8:09 PM EST", 0),  # Sunday
        ("January 18 2027, 11:00 AM EST", 0),  # Martin Luther King Day
        ("16 janvier 2027 \xe0 03:10 UTC+1", 0),
        ("January 15, 2027 at 2:00 PM EST", 2.25),
        ("15. Januar 2027 um 19:30 MEZ", 2.75),
    ],
)
def test_download_times(tmp_path, stamp, hours_before_close):
    surface = read_quotes(sq.save(tmp_path, sq.cboe(stamp, roots=("SPX", "SPXW"))))
    assert surface.as_of == sq.TODAY
    hours = [smile.expiry * 365 * 24 for smile in surface.smiles[:2]]
    assert hours == pytest.approx([35 * 24 + hours_before_close - 6.5, 35 * 24 + hours_before_close])


def test_trading_days_agree_with_quantlib():
    ql = pytest.importorskip("QuantLib")
    calendar, days = (
        ql.UnitedStates(ql.UnitedStates.NYSE),
        (datetime.date(2019, 1, 1) + datetime.timedelta(n) for n in range(6000)),
    )
    differing = [day for day in days if clock.is_trading_day(day) != calendar.isBusinessDay(ql.Date.from_date(day))]
    assert set(differing) <= {datetime.date(2025, 1, 9)}  # a day of mourning


def test_each_faulty_quote_is_noted_by_line(tmp_path):
    rows = [list(row) for row in sq.long_table()]
    rows[2][4] = 0  # a put without a bid
    rows[3][4:] = rows[3][4] + 30, rows[3][5] + 30  # a call left behind by the market
    rows[5][4:] = rows[5][5], rows[5][4]
    rows += [rows[8], [sq.TODAY, sq.TODAY, 4000, "C", 1, 2]]
    path = sq.save(tmp_path, rows)
    with pytest.warns(MsbWarning, match="1 quote set aside") as caught:
        surface = read_quotes(path)
    expected = [(3, "unquoted"), (4, "stale"), (6, "crossed"), (len(rows) - 1, "duplicate"), (len(rows), "expired")]
    assert [(note.line, note.kind) for note in surface.notes] == [(None, "assumption"), *expected]
    assert len(caught) == 1
    assert surface.smiles[0].forward == pytest.approx(sq.forward(35 / 365), abs=0.02)
    with pytest.raises(ArbitrageError, match=r"line 6.*crossed"):
        read_quotes(path, strict=True)
    sq.assert_is_the_market(read_quotes(path, strict=True, expiries=sq.DATES[1:]), sq.DATES[1:])


def test_roots(tmp_path):
    path = sq.save(tmp_path, sq.cboe(roots=("SPXW", "SPXW1", "NDXP")))
    with pytest.raises(QuoteError, match=r"several underlyings \(NDX, SPX\)"):
        read_quotes(path)
    sq.assert_is_the_market(read_quotes(path, underlying="^SPX"))
    sq.assert_is_the_market(read_quotes(path, root="ndxp"))
