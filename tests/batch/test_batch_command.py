import json
import sys

import msb
import pytest
from batch_faults import PRIOR, PRIOR_OPTION
from msb.cli import main


def test_a_list_of_jobs_overrides_the_options(quote_files, tmp_path, capsys):
    msb.samples.equity_surface([0.5, 1.0], strikes=7).to_pandas().to_csv(tmp_path / "two.csv", index=False)
    jobs = tmp_path / "jobs.csv"
    jobs.write_text('file,name,Expiries,prior,strict\ntwo.csv,half,,,\n\ntwo.csv,year,1,"sabr:0.2,1.1,-0.6",true\n')
    command = ["batch", "--jobs", str(jobs), "-o", str(tmp_path / "out"), "--expiries", "0.5", "--prior", PRIOR_OPTION]
    assert main([*command, "--workers", "1"]) == 0
    assert "2 of 2 fitted" in capsys.readouterr().out
    half, year = (msb.load(tmp_path / "out" / f"{name}.msb") for name in ("half", "year"))
    assert (half.sde.horizon, half.prior) == (0.5, PRIOR)
    assert (year.sde.horizon, year.prior, len(year.report)) == (1.0, msb.Sabr(0.2, 1.1, -0.6), 7)

    assert main(["batch", str(tmp_path / "absent.csv"), *command[1:], "--json"]) == 1
    rows = json.loads(capsys.readouterr().out)
    assert [(row["status"], row["resumed"]) for row in rows] == [("bad input", False), *[("fitted", True)] * 2]


@pytest.mark.slow
def test_reports_are_added_without_calibrating_again(quote_files, tmp_path, capsys):
    command = ["batch", str(quote_files), "-o", str(tmp_path / "out"), "--prior", PRIOR_OPTION, "--workers", "1"]
    assert main(command) == main([*command, "--reports"]) == 0
    assert "2 from an earlier run" in capsys.readouterr().out
    assert "Fitted: 7 of 7" in (tmp_path / "out" / "abc.html").read_text()
    assert main([*command, "--force"]) == 0
    assert "earlier run" not in capsys.readouterr().out
    assert not (tmp_path / "out" / "abc.html").exists()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("path\na.csv\n", "line 1: the headings must be file"),
        ("file,spot\na.csv,1\nb.csv,high\n", "line 3: argument --spot: invalid float value: 'high'"),
        ("file,colour\na.csv,red\n", "line 2: unrecognized arguments: --colour=red"),
        ("file,prior\na.csv,sabr:0.2,1,0\n", "line 2: there are more cells than headings"),
        ("file,marginals\na.csv,2\n", "line 2: marginals is '2'; write true or false"),
        ("file,american\na.csv,maybe\n", "line 2: american is 'maybe'"),
    ],
)
def test_a_faulty_list_is_refused_by_its_line(tmp_path, capsys, text, message):
    (tmp_path / "jobs.csv").write_text(text)
    assert main(["batch", "--jobs", str(tmp_path / "jobs.csv"), "-o", str(tmp_path / "out")]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("module", "option", "extra"),
    [("matplotlib.figure", "--reports", "plot"), ("distributed", "--scheduler=tcp://127.0.0.1:0", "cluster")],
)
def test_a_missing_extra_is_named_before_any_work(quote_files, tmp_path, capsys, monkeypatch, module, option, extra):
    monkeypatch.setitem(sys.modules, module, None)
    assert main(["batch", str(quote_files), "-o", str(tmp_path / "out"), option]) == 2
    assert f"msb-calibration[{extra}]" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
