"""Readings are held against the file's own figures, and estimates against their errors. All quotes are synthetic."""

import datetime
import io
import math
import sys
import warnings
import zipfile
from statistics import NormalDist

import numpy as np
import pytest
import synthetic_quotes as sq
from msb import Surface, calibrate, read_quotes
from msb.errors import MsbWarning, QuoteError
from msb.market import facts, reading
from msb.market.fx.tenors import expiry_date
from msb.market.readers.symbols import parse_symbol
from msb.market.timeline import years

VOL = 0.2


def chain(days, columns, sides="CP", rate=0.0, paid=0.0, scale=1.0, own="iv"):
    """Options on a spot of 100 at a flat vol, `days` from expiry, with their own vols or deltas."""
    time = days / 365
    forward, total = 100 * math.exp((rate - paid) * time), VOL * math.sqrt(time)
    rows = [(*columns, "strike", "type", "bid", "ask", own)]
    for strike in np.round(forward * np.exp(total * np.linspace(-1.5, 1.5, 13)), 3):
        for side in sides:
            price = scale * math.exp(-rate * time) * sq.black(forward, strike, total, side == "C")
            delta = NormalDist().cdf(math.log(forward / strike) / total + total / 2) - (side == "P")
            rows.append((*columns.values(), strike, side, price * 0.999, price * 1.001, VOL if own == "iv" else delta))
    return io.StringIO(sq.as_text(rows))


@pytest.mark.parametrize(
    ("stamp", "hours", "reason"),
    [
        ("2027-01-11 15:00", 30, "their time is in UTC"),
        ("2027-01-12 14:15", 2, "15 minutes older"),
        ("2027-01-11 15:30", 18, "settle at the open"),
    ],
)
def test_the_files_vols_choose_the_clock(stamp, hours, reason):
    columns = {"underlying": "SPX", "quote_time": stamp, "expiry": "2027-01-12"}
    with pytest.warns(MsbWarning, match=f"the two agree if .*{reason}"):
        smile = read_quotes(chain(hours / 24, columns)).smiles[0]
    assert smile.expiry * 365 * 24 == pytest.approx(hours) and smile.vols == pytest.approx(VOL)


def test_a_vendor_that_counts_whole_days_does_not_move_the_clock():
    text = chain(2.25, {"underlying": "SPX", "quote_time": "2027-01-12 10:00", "expiry": "2027-01-14"}).getvalue()
    surface = read_quotes(io.StringIO(text.replace(f",{VOL}\n", f",{VOL * math.sqrt(2.25 / 2)}\n")))
    assert surface.smiles[0].vols == pytest.approx(VOL) and "counts whole days" in str(surface.notes)


@pytest.mark.parametrize(
    ("written", "truth", "reason"),
    [
        ({"rate": 0.05, "q": 0}, {"rate": 0.0005}, "its rates are percentages"),
        ({"rate": 0, "q": 0.2}, {"paid": 0.002}, "its yield is a percentage"),
    ],
)
def test_the_files_vols_choose_the_unit_of_rates(written, truth, reason):
    with pytest.warns(MsbWarning, match=reason):
        surface = read_quotes(chain(730, {"days": 730, "spot": 100, **written}, "P", **truth), american=False)
    assert surface.smiles[0].vols == pytest.approx(VOL)


def test_the_files_vols_choose_the_style():
    columns = {"days": 730, "root": "ACME", "spot": 100, "rate": "7%", "q": 0}
    text = chain(730, columns, "P", rate=0.07).getvalue().splitlines()[:8]  # puts out of the money
    with pytest.warns(MsbWarning, match="the options are European"):
        assert read_quotes(io.StringIO("\n".join(text))).smiles[0].vols == pytest.approx(VOL)


def test_the_files_vols_choose_the_currency():
    text = chain(90, {"days": 90, "forward": 100}, "P", scale=0.01).getvalue().splitlines()[:8]
    with pytest.warns(MsbWarning, match="the prices are in coin"):
        assert read_quotes(io.StringIO("\n".join(text)), american=False).smiles[0].vols == pytest.approx(VOL)


def test_a_disagreement_that_nothing_explains_is_told_with_both_numbers():
    with pytest.warns(MsbWarning, match="imply a vol of 14.14%, where the file has 20.00%"):
        read_quotes(chain(90, {"days": 180}), american=False)


def test_deltas_serve_where_there_are_no_vols():
    read_quotes(chain(90, {"days": 90}, own="delta"), american=False)
    with pytest.warns(MsbWarning, match="where the file's deltas give"):
        read_quotes(chain(90, {"days": 90, "forward": 97}, "P", own="delta"), american=False, rate=0)


def test_the_files_days_and_rate_are_compared():
    columns = {"date": "2027-01-12", "expiry": "2028-01-12"}
    read_quotes(chain(365, columns | {"dte": 252, "rate": 0.04}, rate=0.04), american=False)  # trading days
    with pytest.warns(MsbWarning, match=r"365.0 days from its expiry by the dates, but 300.0 by dte"):
        read_quotes(chain(365, columns | {"dte": 300}), american=False)
    with pytest.warns(MsbWarning, match=r"rate of 4.00%.*in place of the file's 7.00%"):
        read_quotes(chain(365, columns | {"rate": 0.07}, rate=0.04), american=False)


def leaning(days, strikes, lean, half):
    """At a rate of 3%, with the mids of the puts leaning across the strikes, though inside their spreads."""
    time, rows = days / 365, []
    for strike, tilt in zip(strikes, np.linspace(-lean, lean, len(strikes))):
        for side, shift in (("C", 0), ("P", tilt)):
            price = math.exp(-0.03 * time) * sq.black(100, strike, VOL * math.sqrt(time), side == "C") + shift
            rows.append((days, strike, side, price - half, price + half))
    return rows


def table(rows):
    return io.StringIO(sq.as_text([("days", "strike", "type", "bid", "ask"), *rows]))


def test_a_rate_that_the_quotes_hardly_fix_is_neither_used_nor_lent():
    vague = leaning(60, range(98, 104), 0.1, 0.2)
    with pytest.warns(MsbWarning, match="give rate="):
        assert read_quotes(table(vague), american=False).smiles[0].discount == 1
    read_quotes(table(vague), american=False, rate=0.03)  # and the user's is not questioned
    smiles = read_quotes(table(vague + leaning(365, range(80, 125, 5), 0, 0.05)), american=False).smiles
    assert [-math.log(smile.discount) / smile.expiry for smile in smiles] == pytest.approx([0.03, 0.03], abs=1e-5)


def test_an_unsure_rate_comes_with_its_error():
    surface = read_quotes(table(leaning(180, [90, 100, 110], 0, 0.1)), american=False)
    assert "a rate of 3.00%, with a standard error of 1.7" in surface.notes[0].reason


def test_a_forward_that_the_quotes_hardly_fix_is_inferred():
    rows = [*leaning(365, range(80, 125, 5), 0, 0.05), (730, 100, "C", 7, 19), (730, 100, "P", 3, 11)]
    with pytest.warns(MsbWarning, match="inferred from the others"):
        assert read_quotes(table(rows), american=False).smiles[1].forward < 104  # the mids say 106.4


def test_an_unknown_style_gets_a_note():
    surface = read_quotes(io.StringIO(sq.as_text(sq.long_table())))
    assert "taken as European" in surface.notes[0].reason


def test_every_fact_has_a_source():
    assert all(fact.source for fact in (*facts.VENDORS, *facts.PRODUCTS.values(), *facts.PAIR_RULES))


@pytest.mark.parametrize(("expiry", "hours"), [("2027-03-24", 24 + 5.5), ("2027-03-25", 48), ("2027-04-02", 240)])
def test_sx5e_settles_at_noon_only_on_a_weeks_last_trading_day(expiry, hours):
    columns = {"underlying": "SX5E", "quote_time": "2027-03-23 12:00", "expiry": expiry}  # 26 March is Good Friday
    assert sq.read_quietly(chain(hours / 24, columns, own="x")).smiles[0].expiry * 365 * 24 == pytest.approx(hours)


@pytest.mark.parametrize(
    ("written", "underlying", "date"),
    [("202706", "SPX", "2027-06-17"), ("2027-03", "NKY", "2027-03-12"), ("Jan 8", "SPX", "2028-01-08")],
)
def test_dates_that_lack_a_day_or_a_year(written, underlying, date):
    surface = sq.read_quietly(chain(90, {"expiry": written}), "2027-01-12", underlying=underlying)
    assert str(surface.smiles[0].date) == date


def test_a_day_that_may_be_a_year_is_asked_for():
    with pytest.raises(QuoteError, match=r"'Dec 28' may be a day without its year, or a month.*--expiry"):
        read_quotes(chain(90, {"expiry": "Dec 28"}), "2027-01-12")
    surface = sq.read_quietly(chain(90, {"expiry": "Dec 28"}), "2027-01-12", expiry="2028-12-15")
    assert str(surface.smiles[0].date) == "2028-12-15"


@pytest.mark.parametrize("name", ["KOSPI200 P 202702 1,250.0", "NIFTY 11 FEB 2027 1250 PE", "SPY Feb 11 2027 1250 Put"])
def test_strikes_inside_names(name):
    assert parse_symbol(name)[1:4] == (datetime.date(2027, 2, 11), -1, 1250)


@pytest.mark.parametrize(
    ("encoding", "heading"),
    [
        ("gbk", "行权价格"),
        ("big5", "履約價格"),
        ("cp932", "権利行使価格"),
        ("cp949", "행사가격"),
        ("cp1252", "Échéance"),
    ],
)
def test_encodings_are_detected(encoding, heading):
    remarks = {
        "gbk": "数据来源上海证券交易所",
        "big5": "資料來源臺灣期貨交易所",
        "cp932": "日経平均オプションの理論価格",
    }
    title = (remarks | {"cp949": "코스피 옵션 일별 매매 정보"}).get(encoding, "données")
    text = f"{title}\nT,{heading},F,vol\n1,90,100,0.2\n1,110,100,0.2\n"
    surface = read_quotes(io.BytesIO(text.encode(encoding)), columns={"strike": heading}, rate=0)
    assert surface.smiles[0].strikes.tolist() == [90, 110]


def test_percent_cells_of_a_workbook_are_proportional_dividends(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (("years", "amount"), (0.25, 0.01), (0.5, 0.015), (0.75, 0.5)):
        book.active.append(row)
    book.active["B2"].number_format, book.active["B3"].number_format = "0%", "0.0%"
    book.save(tmp_path / "paid.xlsx")
    surface = Surface.from_vols(1.0, 100, forward=97, vol=0.2, spot=100, dividends=tmp_path / "paid.xlsx")
    assert [(one.cash, one.proportional) for one in surface.dividends] == [(0, 0.01), (0, 0.015), (0.5, 0)]


def test_percent_cells_of_an_open_document_are_proportional_dividends(tmp_path):
    pytest.importorskip("python_calamine")
    rows = [[("string", "years"), ("string", "amount")], [("float", 0.25), ("percentage", 0.015)]]
    cell = '<table:table-cell office:value-type="{}" office:{}value="{}"></table:table-cell>'
    cells = ("".join(cell.format(kind, "string-" * (kind == "string"), value) for kind, value in row) for row in rows)
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)
    with zipfile.ZipFile(tmp_path / "paid.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f'<table:table table:name="A">{table}</table:table>')
    surface = Surface.from_vols(1.0, 100, forward=98.5, vol=0.2, spot=100, dividends=tmp_path / "paid.ods")
    assert [(one.cash, one.proportional) for one in surface.dividends] == [(0, 0.015)]


def test_an_empty_file_is_called_so_whatever_the_options():
    with pytest.raises(QuoteError, match="no rows"):
        read_quotes(io.StringIO(""), pair="EURUSD")


def test_refusals_name_the_unread_headings():
    with pytest.raises(QuoteError, match=r"no spot.*not read: 'Kurs'; columns="):
        read_quotes(io.StringIO("T,K,vol,Kurs\n1,90,0.2,100\n1,110,0.2,100\n"))
    text = ",Geld,,25D RR,,25D BF,\n,Mitte,Spanne,Mitte,Spanne,Mitte,Spanne\n1M,7.5,0.4,-0.3,0.3,0.2,0.2\n"
    market = {"pair": "EURUSD", "spot": 1.1, "rate": 0.04, "foreign_rate": 0.02, "vol_unit": "percent"}
    with pytest.raises(QuoteError, match=r"not read: 'Geld', 'column 3, under Spanne'.*--columns"):
        read_quotes(io.StringIO(text), **market)
    surface = read_quotes(io.StringIO(text), columns={"atm": "Geld", "mid": "Mitte", "spread": "Spanne"}, **market)
    assert surface.smiles[0].has_spread.all()


def test_a_fault_of_msbs_own_is_a_quote_error(monkeypatch):
    monkeypatch.setattr(reading, "read_table", lambda *_: [][0])
    with pytest.raises(QuoteError, match="a fault of its own"):
        read_quotes(chain(90, {"days": 90}))


@pytest.mark.skipif(sys.version_info < (3, 11), reason="the holidays package has these calendars from Python 3.11")
@pytest.mark.parametrize(
    ("pair", "today", "expiry"),
    [
        ("GBPUSD", "2027-12-22", "2028-01-20"),
        ("EURUSD", "2027-12-29", "2028-01-27"),
        ("EURSEK", "2027-06-23", "2027-07-26"),
        ("USDMXN", "2027-03-24", "2027-04-28"),
    ],
)
def test_tenors_follow_settlement_calendars(pair, today, expiry):
    """The dates are those of QuantLib's calendars."""
    assert str(expiry_date("1M", datetime.date.fromisoformat(today), pair)) == expiry


def test_a_tenor_that_was_not_quoted_gets_the_markets_date():
    surface = Surface.from_deltas(["1M", "1Y"], 1.1, 0.04, 0.02, 0.1, pair="EURUSD", as_of="2027-01-12")
    assert 365 * years("8M", surface) == pytest.approx(241)  # Friday 10 September; the 12th is a Sunday


def test_a_last_trading_day_is_not_moved_where_a_symbol_gives_the_expiry():
    head, day = "symbol,lastTradeDateOrContractMonth,strike,right,tradingClass,bid,ask", "2027-01-12"
    rows = [f"SPX,20270114,{k},C,SPX,{b},{b + 0.1}" for k, b in ((100, 0.7), (101, 0.3))]
    named = [f"{row},SPX   270115C00{k}000" for row, k in zip(rows, (100, 101))]
    for lines in ([head, *rows], [f"{head},localSymbol", *named]):
        assert str(sq.read_quietly(io.StringIO("\n".join(lines)), day, 100).smiles[0].date) == "2027-01-15"


def test_a_mid_between_two_vols_is_no_price():
    rows = [(1, strike, side, 19, 20, 21) for strike in (90, 95, 100, 105, 110) for side in "CP"]
    text = sq.as_text([("T", "K", "type", "bid_iv", "mid", "ask_iv"), *rows])
    assert sq.read_quietly(io.StringIO(text), spot=100).smiles[0].vols == pytest.approx(VOL)


@pytest.mark.parametrize(("noise", "is_weak"), [(0.002, False), (0.025, True)])
def test_the_headline_says_when_noise_swamps_the_quotes(noise, is_weak):
    strikes = np.linspace(85, 115, 61)
    vols = VOL + noise * np.random.default_rng(1).standard_normal(strikes.size)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", MsbWarning)
        report = calibrate(Surface.from_vols(0.5, strikes, 100, vol=vols)).report
    assert ("the quotes barely constrain the model" in str(report).splitlines()[0]) == is_weak


@pytest.mark.parametrize("stamp", ["2027-01-12 19:30:00", "2027-01-12T19:30:00", "12 Jan 2027 19:30"])
def test_cboes_json_is_in_utc_and_delayed(stamp):
    options = [{"option": f"SPXW270112C00{k}000", "bid": b, "ask": b + 0.02} for k, b in ((100, 0.11), (101, 0.01))]
    surface = sq.read_quietly({"timestamp": stamp, "data": {"options": options, "current_price": 100}})
    assert surface.smiles[0].expiry * 365 * 1440 == pytest.approx(105)


def test_the_unread_headings_follow_the_kind_of_refusal_and_not_its_words():
    with pytest.raises(QuoteError, match=r"relative to the spot.*not read: 'Kurs'"):
        read_quotes(io.StringIO("T,spot moneyness,vol,Kurs\n1,0.9,0.2,100\n1,1.1,0.2,100\n"))
    with pytest.raises(QuoteError, match=r"without the spot.*not read: 'Kurs'"):
        read_quotes(io.StringIO("Tenor,ATM,25D RR,25D BF,Kurs\n1M,7.5,-0.3,0.2,1.1\n"), pair="EURUSD")
    with pytest.raises(QuoteError, match=r"'are empty' is not a number. Correct it.$"):
        read_quotes(io.StringIO("T,K,F,vol,Kurs\n1,90,100,0.2,100\n1,110,100,are empty,100\n"))
