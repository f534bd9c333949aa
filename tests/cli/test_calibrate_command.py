import json
import re
import subprocess
import sys
from pathlib import Path

import msb
import numpy as np
import pytest
from msb.cli import main
from msb.cli.calibrate import parse_prior
from msb.samples import sabr_vols


@pytest.fixture
def table(tmp_path):
    strikes = np.linspace(80, 120, 9)
    rows = [
        f"{t},{k},100,0.99,{v}" for t in (0.5, 1) for k, v in zip(strikes, sabr_vols(strikes / 100, t, 0.2, 1, -0.5))
    ]
    (tmp_path / "synthetic.csv").write_text("\n".join(["expiry,strike,forward,discount,implied_vol", *rows]))
    return str(tmp_path / "synthetic.csv")


def test_demo_confirms_its_fit_by_simulation(capsys):
    assert main(["demo"]) == 0
    out, err = capsys.readouterr()
    assert "105 of 105 liquid quotes" in out and "simulated" in out and "finer mesh" in err


def test_calibrate_saves_a_model_and_prints_json(table, tmp_path, capsys):
    output = str(tmp_path / "model.msb")
    assert main(["calibrate", table, "-o", output, "--json", "--prior", "sabr:0.2,0.9,-0.6", "--expiries", "1"]) == 0
    summary, model = json.loads(capsys.readouterr().out), msb.load(output)
    assert (summary["fitted"], summary["quotes"], summary["entropy"]) == (True, 9, model.entropy)
    assert model.prior == msb.Sabr(0.2, 0.9, -0.6)


def test_a_failure_exits_1_and_keeps_an_earlier_model(table, tmp_path, capsys):
    output = tmp_path / "model.msb"
    output.write_text("yesterday's")
    assert main(["calibrate", table, "-o", str(output), "--prior", "sabr:0.05,0.02,0", "--expiries", "0.5"]) == 1
    assert "Remedy" in capsys.readouterr().err and output.read_text() == "yesterday's"
    with pytest.warns(msb.MsbWarning, match="calibration failed"):
        assert msb.load(f"{output}.failed").report.share_inside < 0.95


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        (["--prior", "sabr:0.2"], "sabr:alpha,nu,rho"),
        (["--expiries", "3"], "no expiry 3"),
        (["-o", "no/such/folder/model.msb"], "no folder"),
        (["-o", None], "would be overwritten"),
    ],
)
def test_bad_input_exits_2(table, capsys, extra, message):
    assert main(["calibrate", table, *(word or table for word in extra)]) == 2
    assert message in capsys.readouterr().err


def test_priors_are_parsed_by_position_or_name():
    assert parse_prior("Heston(0.04, 1.5, 0.05, 0.5, -0.7)") == msb.Heston(0.04, 1.5, 0.05, 0.5, -0.7)
    assert parse_prior("sabr:rho=-0.6,alpha=0.2,nu=1") == msb.Sabr(0.2, 1, -0.6)


def test_a_partial_prior_and_every_option_reach_the_model(table, tmp_path):
    output = str(tmp_path / "model.msb")
    flags = "--level fitted --mid-tolerance 0.002 --drift-cap 7 --factor-bounds 0 3 --required-share 0.9"
    assert main(["calibrate", table, "-o", output, "--prior", "heston:xi=0.5,rho=-0.6", *flags.split()]) == 0
    model = msb.load(output)
    report = model.report
    assert (model.prior.xi, model.prior.rho, model.prior.missing, report.level_fitted) == (0.5, -0.6, (), True)
    assert (report.mid_tolerance, report.drift_cap, report.factor_bounds, report.required_share) == (
        0.002,
        7,
        (0, 3),
        0.9,
    )


def test_every_flag_that_a_calibration_names_exists(capsys):
    with pytest.raises(SystemExit):
        main(["calibrate", "--help"])
    known, package = set(re.findall(r"--[a-z-]+", capsys.readouterr().out)), Path(msb.__file__).parent
    text = "".join(path.read_text() for name in ("diagnosis", "report", "run") for path in package.rglob(f"{name}.py"))
    named = set(re.findall(r"\((--[a-z-]+)", text))
    assert {f"--{name.replace('_', '-')}" for name in re.findall(r"Options\((\w+)=", text)} <= named <= known


def test_help_loads_no_numpy():
    script = "import sys, msb.cli\ntry: msb.cli.main(['--help'])\nexcept SystemExit: sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=False).returncode == 0
