"""The forms in which dividends are given, and their way through the commands."""

import datetime
import io
import math

import msb
import numpy as np
import pytest
from msb import Dividend, MsbWarning, QuoteError
from msb.batch.fingerprint import Fingerprints
from msb.batch.work import inputs_of
from msb.cli import main
from msb.market.cleaning.american import premium_share
from msb.market.raw.carry import Carry
from msb.market.raw.series import CALL, Series, Term

MARCH, AUGUST = datetime.date(2027, 3, 16), datetime.date(2027, 8, 13)
PAID = (Dividend(60 / 365, 1.25, 0.0, MARCH), Dividend(210 / 365, 0.0, 0.02, AUGUST))
VOLS = "T,K,vol\n1.0,100,0.2\n"


def read(dividends, **options):
    return msb.read_quotes(io.StringIO(VOLS), "2027-01-15", 100, rate=0.03, dividends=dividends, **options).dividends


@pytest.mark.parametrize(
    "given",
    [
        {"2027-08-13": "2%", MARCH: 1.25, "2026-12-15": 1.2},
        {MARCH: (1.25, 0), AUGUST: (0, 0.02), "2027-09-01": 0},
        [("2027-03-16", 1.0), ("2027-03-16", "0.25"), (20270813, "0+2%")],
        PAID,
        [Dividend(0.5, 1.25, date=MARCH), PAID[1]],
        "Ex/EFF Date,Type,Cash Amount,Payment Date\n08/13/2027,Cash,2%,09/01/2027\n03/16/2027,Cash,$1.25,04/01/2027\n",
        "Dividenden\n\nEx-Tag;Betrag (EUR);Betrag (%)\n16.03.2027;1,25;\n13.08.2027;;2\nQuelle: Schätzung\n",
        "date,cash,proportional\n2020-08-31,4:1,\n2027-03-16,1.25 USD,0\n2027-08-13,0,0.02\nTotal,1.25,\n",
        "2027-03-16\t1.25\n2027-08-13\t2%\n",
    ],
)
def test_every_form_gives_the_same_dividends(tmp_path, given):
    if isinstance(given, str):
        (tmp_path / "paid.csv").write_text(given, encoding="utf-8")
        given = tmp_path / "paid.csv"
    assert read(given) == PAID


def test_series_frames_and_workbooks(tmp_path):
    pd, openpyxl = pytest.importorskip("pandas"), pytest.importorskip("openpyxl")
    series = pd.Series([1.25, "2%"], pd.to_datetime([MARCH, AUGUST]).tz_localize("America/New_York"), name="Dividends")
    book = openpyxl.Workbook()
    for row in [("Ticker", "Ex-Dividend Date", "Dividend"), ("A", MARCH, 1.25), ("B", MARCH, 9), ("A", AUGUST, "2%")]:
        book.active.append(row)
    book.save(tmp_path / "paid.xlsx")
    assert read(series) == read(series.to_frame()) == read(tmp_path / "paid.xlsx", underlying="A") == PAID
    with pytest.raises(QuoteError, match=r"several underlyings \(A, B\)"):
        read(tmp_path / "paid.xlsx")
    later = series.set_axis(series.index + pd.Timedelta(days=1))
    assert Fingerprints().of({"dividends": series}, 1) != Fingerprints().of({"dividends": later}, 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("pay date,amount\n2027-03-16,1", "headed 'ex-date' and 'amount'.* found 'pay date', 'amount'"),
        ("ex-date,amount\n2027-03-16,1\n2027-06-16,", "line 3: amount is missing"),
        ("ex-date,amount\n2027-03-16,1\nsoon,1", "line 3: ex-date, 'soon', is not a date"),
        ("ex-date,amount\n2027-03-16,1\n#REF!,1", "line 3: ex-date, '#REF!', is not a date"),
        ("ex-date,amount\n03/04/2027,1", "line 2.* day_first="),
        ("ex-date,amount\n2027-03-16,-1", "line 2: amount '-1' is negative"),
        ("ex-date,proportional\n2027-03-16,2", "line 2: .* a proportion as 2%"),
        ("ex-date,amount\n2027-03-16,1,25", "line 2 has 3 cells"),
        ("ex-date,type,amount\n2027-03-16,Stock Split,2", "line 2: type 'Stock Split' is not a payment"),
    ],
)
def test_a_faulty_table_is_refused_by_line(text, message):
    with pytest.raises(QuoteError, match=message):
        read(io.StringIO(text))


def test_a_history_and_a_repeated_row_are_questioned():
    with pytest.warns(MsbWarning, match="all 2 dividends left out"):
        assert read({"2026-06-15": 1, "2026-12-15": 1}) == ()
    with pytest.warns(MsbWarning, match="are added together"):
        assert read([(0.5, 1), (0.5, 1)]) == (Dividend(0.5, 2.0),)


def test_a_call_is_exercised_before_a_proportional_dividend():
    """Just before the expiry, and without interest, it is worth the call on the spot before the drop."""
    strikes, carry = np.array([90.0, 100.0]), Carry(np.empty(0), np.empty(0), None, (Dividend(1.0, 0.0, 0.05),))
    share = premium_share(Series(Term(1.0), None, 95.0, 1.0), CALL, strikes, np.full(2, 0.3), 100.0, carry, 400)
    cum, ex = (f * msb.black.otm_price(strikes / f, 0.3) + np.maximum(f - strikes, 0) for f in (100, 95))
    np.testing.assert_allclose(1 + share, cum / ex, rtol=3e-3)  # the tree's last step is 1/400 of the variance


def test_the_commands_take_percentages_and_files(tmp_path, capsys):
    (quotes := tmp_path / "vols.csv").write_text(VOLS)
    (paid := tmp_path / "paid.csv").write_text("ex-date,amount\n2027-03-16,1.25\n2027-08-13,2%\n")
    common = [str(quotes), "--as-of", "2027-01-15", "--spot", "100", "--rate", "3%", "--dividends"]
    forward = (100 * math.exp(0.03) - 1.25 * math.exp(0.03 * 305 / 365)) * 0.98
    for given in (str(paid), "2027-03-16=1,2027-03-16=0.25,2027-08-13=2%"):
        assert main(["quotes", *common, given]) == 0
        out, err = capsys.readouterr()
        assert float(out.splitlines()[1].split(",")[2]) == pytest.approx(forward, rel=1e-11)
        assert "dividends: 1.25 on 2027-03-16, 2% on 2027-08-13" in err
    for output in ("-o", "--report"):
        assert main(["calibrate", *common, str(paid), output, str(paid)]) == 2
        assert "the dividends" in capsys.readouterr().err
    assert paid.read_text().startswith("ex-date")


def test_a_batch_counts_a_file_of_dividends_by_its_content(tmp_path):
    paid, prints = tmp_path / "paid.csv", []
    for amount in (1, 1, 2):
        paid.write_text(f"years,amount\n0.5,{amount}\n")
        inputs, fingerprints = inputs_of(msb.Job(None, dividends=str(paid))), Fingerprints()
        fingerprints.read_files(inputs)
        prints.append(fingerprints.of(inputs, 1.0))
    assert prints[0] == prints[1] != prints[2]
