"""Books and fixings as people save them: each is read rightly, questioned or refused."""

import datetime
import pickle

import msb
import openpyxl
import pandas as pd
import pytest
from live_cases import assert_near, black, day, flat_model
from msb import payoffs as p
from msb.cli import main
from msb.pricing.fixings import read_fixings

HEADINGS = ["payoff", "expiry", "strike", "qty"]


def written(folder, text, name="table.csv"):
    (folder / name).write_text(text)
    return folder / name


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "old" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


@pytest.mark.parametrize(
    ("cell", "words"), [("#DIV/0!", "row 2: qty is '#DIV/0!'"), ("=2*3", "row 2: qty is a formula")]
)
def test_a_cell_without_a_value_is_refused(tmp_path, cell, words):
    with pytest.raises(ValueError, match=words):
        msb.read_book(workbook(tmp_path, trades=[HEADINGS, ["put", 1, 95, cell]]))


def test_every_visible_sheet_is_read(tmp_path):
    sheets = {name: [HEADINGS, ["put", 1, 95, size]] for size, name in enumerate(("old", "puts", "more"), 1)}
    with pytest.warns(msb.MsbWarning, match="'old' is hidden"):
        book = msb.read_book(workbook(tmp_path, cover=[["Product", "Exotics"]], **sheets))
    assert book.quantities.tolist() == [2, 3]
    with pytest.raises(ValueError, match="'more' seems to hold trades"):
        msb.read_book(workbook(tmp_path, puts=sheets["puts"], more=[["kind", *HEADINGS[1:]], ["put", 1, 95, 1]]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("payoff,expiry,strike,qty\nput,1,95,5\ncall,1,90,\n", "line 3: quantity is empty"),
        ("payoff,expiry,strike,cp\nvanilla,1,95,P\ndigital,1,90,\n", "line 3: is_call is empty"),
        ("payoff,expiry,lower,upper\ntouch,1,90,110\ntouch,1,90,\n", "line 3: upper is empty"),
        (
            '[{"payoff":"put","expiry":1,"strike":9,"qty":2},{"payoff":"put","expiry":1,"strike":9,"qty":null}]',
            "entry 2",
        ),
    ],
)
def test_a_blank_that_others_fill_is_questioned(tmp_path, text, words):
    with pytest.warns(msb.MsbWarning, match=words):
        msb.read_book(written(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "payoff,expiry,strike\nput,19/03/27,95\nput,04/06/2027,95\n",
            [p.Vanilla(d, 95, False) for d in ("2027-03-19", "2027-06-04")],
        ),
        ("payoff,expiry,strike,cp\ncall,46465,95,C\n", [p.Vanilla("2027-03-19", 95)]),
        ("payoff,times,strike\nasian,1/5/10,95\n", [p.Asian([1, 5, 10], 95)]),
        (
            "payoff,expiry,strike,cap\nvariance_swap,1,25%,50%\nvol_swap,1,25%,\n",
            [p.VarianceSwap(1, 0.0625, cap=0.25), p.VolSwap(1, 0.25)],
        ),
        ("payoff,expiry,lower,upper\ntouch,1,90,\ntouch,1,,110\n", [p.Touch(1, lower=90), p.Touch(1, upper=110)]),
        ("payoff,expiry,strike,on\ncall,1,105%,worst_of\n", [p.WorstOf(p.Vanilla(1, 1.05))]),
        ('[{"payoff":"call","expiry":1,"strike":95,"upper":null,"desk":"A"}]', [p.Vanilla(1, 95)]),
    ],
)
def test_cells_get_their_meaning(tmp_path, text, expected):
    assert [trade.payoff for trade in msb.read_book(written(tmp_path, text))] == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("payoff,expiry,strike,cp\ncall,1,95,P\n", "line 2: it is a call, but"),
        ("payoff,expiry,strike\ncall,04/06/2027,95\n", "2027-04-06 or 2027-06-04"),
        ("payoff,expiry,strike,notional\nvariance_swap,1,20%,100000\n", "vega_notional or quantity"),
        ('[{"payoff":"put","expiry":1,"strike":95,"strike":80}]', "entry 1: strike is given twice"),
        ('[{"payoff":"put","expiry":1,"strike":95,"qty":1%s}]' % ("0" * 400), "entry 1: .* too large"),
    ],
    ids=range(5),
)
def test_what_reads_two_ways_is_refused(tmp_path, text, words):
    with pytest.raises(ValueError, match=words):
        msb.read_book(written(tmp_path, text))


def test_percent_and_tenors_count_from_the_trade_date(tmp_path):
    text = f"payoff,expiry,strike,trade_date\ncall,6M,105%,2026-12-01\ncall,{day(185)},105%,{day(0)}\n"
    book = msb.read_book(written(tmp_path, text))
    old, new = flat_model().price(book, method="pde", fixings={"2026-12-01": 90}).values()
    assert_near(old, black(94.5, 140 / 365), 1e-3)
    assert_near(new, black(105, 185 / 365), 1e-3)
    assert msb.read_book(written(tmp_path, book.to_csv())) == book


def test_a_book_on_another_market_is_questioned(tmp_path):
    quotes = pd.DataFrame({"underlying": "SX5E", "expiry": 1.0, "strike": [90, 100, 110], "forward": 100, "vol": 0.2})
    msb.calibrate(msb.read_quotes(quotes, rate=0.0, spot=100), msb.Sabr(0.2, 0.01, 0)).save(tmp_path / "model.msb")
    model, text = msb.load(tmp_path / "model.msb"), "payoff,expiry,strike,ticker,ccy\nput,1,95,{},{}\n"
    assert model.price(msb.read_book(written(tmp_path, text.format("SX5E Index", "eur"))), 256).total.value > 0
    for names, words in ((("SPX", "EUR"), "on SPX, but the model is of SX5E"), (("SX5E", "USD"), "in USD, but")):
        with pytest.warns(msb.MsbWarning, match=words):
            model.price(2 * msb.read_book(written(tmp_path, text.format(*names))), 256)


def test_a_name_stays_text():
    found = flat_model().price(msb.Book({"a\x1b[2J\rb": p.Vanilla(1, 100)}), 256)
    assert all(r"a\x1b[2J\rb" in text for text in (str(found), found.to_csv(), str(found.book)))


@pytest.mark.slow
def test_a_book_may_be_as_long_as_the_limit():
    book = msb.Book({k: p.Vanilla(0.6, 90 + k / 1000) for k in range(20_000)})
    assert_near(flat_model().price(book, 512)["10000"], black(100, 0.6), 1e-3)


def test_the_flags_of_the_commands(tmp_path, capsys):
    flat_model().save(model := str(tmp_path / "model.msb"))
    fixings = str(written(tmp_path, "date,close\n2026-12-01,90\n"))
    flags = ["--fixings", fixings, "--extend", "2Y", "--funding-spread", "1%", "--paths", "4096", "--csv"]
    assert main(["price", model, "forward_start:start=2026-12-01,expiry=2", *flags]) == 0
    output = capsys.readouterr()
    assert float(output.out.splitlines()[-1].split(",")[3]) == pytest.approx(black(90, 2.0) * 0.99**2, rel=5e-3)
    assert "extension" in output.err
    assert main(["ladder", model, "call:expiry=1,strike=100", "--spot", "1", "--vol", "-0.1%", "--pde"]) == 0


def test_smile_dynamics_can_be_pickled():
    found = flat_model().smile_dynamics(0.5)
    assert pickle.loads(pickle.dumps(found)).atm_vol == found.atm_vol


DATES = [datetime.date(2026, 12, 1), datetime.date(2026, 12, 14)]


@pytest.mark.parametrize(
    "source",
    [
        {"2026-12-14": 4950.5, 20261201: 4900},
        pd.Series([4900, 4950.5], pd.to_datetime(DATES)),
        pd.DataFrame({"Open": 1.0, "Close": [4900, 4950.5], "Adj Close": 2.0}, pd.to_datetime(DATES)),
        "SPX closes\nDatum;Kurs\n01.12.2026;4.900,0\n14.12.2026;4.950,5\n",
        "12/01/2026,4900\n12/14/2026,4950.5\n",
        'date,ticker,px_last\n2026-12-01,A,"4,900"\n2026-12-14,A,4950.5\n',
    ],
    ids=range(6),
)
def test_the_forms_of_fixings(tmp_path, source):
    found = read_fixings(written(tmp_path, source) if isinstance(source, str) else source)
    assert found.days.tolist() == [date.toordinal() for date in DATES]
    assert found.spots.tolist() == [[4900], [4950.5]]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("date,close\n2026-12-01,90\n2026-12-01,91\n", "line 3: that day has the spots 90 and 91"),
        ("date,close\n2026-12-01,0\n", "line 2: '0' is not a positive number"),
        ("date,close\n01/12/2026,90\n", "line 2: '01/12/2026' may be"),
        ("date,A,B\n2026-12-01,90,91\n", "have the columns A, B"),
    ],
)
def test_fixings_that_cannot_be_read_are_refused(tmp_path, text, words):
    with pytest.raises(ValueError, match=words):
        flat_model().price(p.Vanilla(1, 100), fixings=written(tmp_path, text))
