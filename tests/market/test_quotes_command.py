import csv
import io
import subprocess
import sys

import pytest
import synthetic_quotes as sq
from msb import read_quotes
from msb.cli import main


def test_output_is_csv_that_reads_back(tmp_path, capsys):
    assert main(["quotes", str(sq.save(tmp_path, sq.cboe())), "--expiries", "20270219,2027-06-17"]) == 0
    out, err = capsys.readouterr()
    sq.assert_is_the_market(read_quotes(io.StringIO(out)), sq.DATES[:2])
    assert "Surface on 2027-01-15: spot 4000, 42 quotes, 2 expiries" in err


def test_options_reach_the_reader_and_notes_stay_text(tmp_path, capsys):
    path = str(sq.save(tmp_path, "=T,X,s\n73,90,20\n73,100,45\n73,110,20\n"))
    options = [
        "--columns",
        "expiry==T,strike=X",
        "--columns",
        "vol=s",
        "--spot",
        "100",
        "--rate",
        "5%",
        "--dividends",
        "0.1=1",
    ]
    assert main(["quotes", path, "--notes", *options]) == 0
    out, err = capsys.readouterr()
    notes = list(csv.DictReader(io.StringIO(out)))
    assert notes[0]["reason"] == "'=T is read as calendar days"
    assert notes[1]["reason"] == "the spot drops by 1 dividend: 1 at T=0.1"
    assert (notes[2]["line"], notes[2]["kind"]) == ("3", "arbitrage")
    assert err.count("warning:") == 1
    assert main(["quotes", path, "--strict", *options]) == 2
    assert "butterfly" in capsys.readouterr().err


def test_reading_a_chain_does_not_import_scipy(tmp_path):
    script = "import sys; from msb.cli import main; main(sys.argv[1:]); sys.exit('scipy' in sys.modules)"
    result = subprocess.run(
        [sys.executable, "-c", script, "quotes", "-"], input=sq.as_text(sq.cboe()), text=True, capture_output=True
    )
    assert (result.returncode, len(result.stdout.splitlines())) == (0, 64)


def test_a_malformed_option_is_a_usage_error(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["quotes", "x.csv", "--columns", "strike"])
    assert "NAME=VALUE" in capsys.readouterr().err
