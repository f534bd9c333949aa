"""The examples show what the documents say they show."""

import re
import runpy
from pathlib import Path

import numpy as np
import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def run(name, folder, capsys):
    pytest.importorskip("matplotlib").use("agg")
    runpy.run_path(str(EXAMPLES / f"{name}.py"))["main"](folder)
    assert (folder / f"{name}.png").read_bytes().startswith(b"\x89PNG")
    return capsys.readouterr().out


def numbers(line):
    return [float(number) for number in re.findall(r"-?\d+\.\d+", line)]


def test_the_sabr_experiment_reprices_its_smile_by_simulation(tmp_path, capsys):
    lines = run("sabr_smile", tmp_path, capsys).splitlines()
    _, market, prior, simulated, error, _ = np.array([numbers(line) for line in lines[-20:]]).T
    assert np.all(np.abs(simulated - market) <= 4 * error)
    assert np.abs(prior - market).max() > 1


@pytest.mark.slow
def test_the_moustache_sinks_with_the_vol_of_vol_until_touches_are_quoted(tmp_path, capsys):
    lines = run("moustache", tmp_path, capsys).splitlines()
    _, flat, low, middle, high, fitted = np.array([numbers(line) for line in lines[-20:]]).T
    assert np.all((low > middle) & (middle > high)) and np.max(low - high) > 3
    assert np.abs(fitted - low)[np.isin(flat, [10, 30, 60, 80])].max() < 0.3


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:builtin type .* has no __module__ attribute")  # QuantLib's, on import
def test_msb_keeps_the_vol_of_vol_that_local_vol_changes(tmp_path, capsys):
    pytest.importorskip("QuantLib")
    rows = {line[:24].strip(): numbers(line) for line in run("against_local_vol", tmp_path, capsys).splitlines()}
    prior, bridge, local = rows["RMS error at one year"]
    assert max(bridge, local) < prior / 10
    # Heston's vol diffuses at xi / 2 = 30 points. Steps of two days under mean reversion 4 lose about 1% of that.
    prior, bridge, local = rows["realised vol-of-vol"][::2]
    assert [prior, bridge] == pytest.approx([30, 30], rel=0.02)
    assert local > 1.15 * 30


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::msb.MsbWarning")  # The drift alone is far from its prior.
def test_jumps_keep_the_implied_vols_moving_as_the_priors_do(tmp_path, capsys):
    lines = run("implied_dynamics", tmp_path, capsys).splitlines()
    jumping, plain = (np.array(numbers(line)[-4:]) for line in lines if line.startswith("0.250"))
    assert jumping[::2] == pytest.approx(jumping[1::2], rel=0.25)
    assert np.all(plain[::2] > 1.5 * plain[1::2])


@pytest.mark.slow
def test_a_second_factor_changes_the_exotics_and_not_the_call(tmp_path, capsys):
    one, two = (np.array(numbers(line)) for line in run("two_factors", tmp_path, capsys).splitlines()[-2:])
    assert one[0] == two[0] == 100 and two[2] == pytest.approx(one[2], rel=2e-3)
    assert one[[4, 6]] == pytest.approx([0.1067, 0.9558], abs=7e-4)
    assert two[[4, 6]] == pytest.approx([0.1050, 0.9542], abs=7e-4)


@pytest.mark.slow
def test_the_days_before_earnings_are_calm_only_with_the_event(tmp_path, capsys):
    (line,) = (line for line in run("earnings", tmp_path, capsys).splitlines() if line.startswith("no-touch"))
    dated, _, smeared, _ = numbers(line)
    # The first term of the series for Black and Scholes, with the market's 30% over three days.
    assert dated == pytest.approx(4 / np.pi * np.exp(-((np.pi * 0.3 / np.log(104 / 96)) ** 2) * 3 / 365 / 2), abs=0.03)
    assert smeared < 0.05


@pytest.mark.slow
def test_the_hedge_of_the_worst_of_note_takes_most_of_its_vega(capsys):
    runpy.run_path(str(EXAMPLES / "worst_of_note.py"))["main"]()
    vegas = np.array(re.findall(r"from +(-?\d+) to +(-?\d+),", capsys.readouterr().out), dtype=float)
    assert vegas.shape == (3, 2) and np.all(np.abs(vegas[:, 1]) < -0.25 * vegas[:, 0])
