import dataclasses
import json

import msb
import numpy as np
import pytest
from msb.cli import main
from msb.model.facade import calibration_of

PRIOR = msb.Sabr(0.2, 0.8, -0.5)


def with_drift_scaled(model, factor):
    """A model whose report no longer describes its diffusion."""
    spans = [dataclasses.replace(span, drift=span.drift * np.float32(factor)) for span in model.sde.spans]
    return msb.Model(dataclasses.replace(calibration_of(model), sde=dataclasses.replace(model.sde, spans=spans)))


def assert_confirms(model, paths=30_000):
    found = model.verify(paths)
    assert found.passed, str(found)
    # In the quotes' own units the paths agree with the PDE, so no notional, discount or strike is amiss.
    report, liquid = model.report, model.report.liquid
    assert np.all((np.abs(found.simulated - report.model) < 4.5 * found.errors + report.uncertainty)[liquid])
    assert np.all((found.errors < 0.05 * report.mid)[liquid])
    return found


@pytest.mark.parametrize("name", ["pulled", "paying", "touched"])
def test_paths_confirm_a_fit_and_refute_it_once_the_drift_is_halved(name, request):
    model = request.getfixturevalue(name)
    assert_confirms(model)
    spoilt = with_drift_scaled(model, 0.5).verify(30_000)
    assert not spoilt
    assert spoilt.contradicted.any()
    assert str(spoilt).startswith("Failed")
    assert spoilt.misses[0] in str(spoilt)


@pytest.mark.parametrize(
    "given",
    [
        pytest.param(
            {"instruments": [msb.VarianceSwap(0.5, 0.225), msb.VarianceCall(0.5, 0.05, 0.013)]}, marks=pytest.mark.slow
        ),
        {"instruments": [msb.LookbackCall(0.5, 105, 7.0)]},
        {"instruments": [msb.DoubleNoTouch(0.5, 85, 115, 0.45), msb.OneTouch(0.5, 80, 0.15)]},
        {"marginals": True},
    ],
)
def test_every_kind_of_instrument_is_repriced_in_its_own_units(given):
    surface = msb.samples.equity_surface([0.5], strikes=5 if "marginals" in given else 1)
    found = assert_confirms(msb.calibrate(surface, PRIOR, **given), 100_000)
    assert np.nanmax(np.abs(found.deviations)) < 6  # of the illiquid ones too


def test_the_standard_errors_are_the_scatter_between_seeds(pulled):
    runs = [pulled.verify(10_000, seed) for seed in range(24)]
    scatter = np.std([run.simulated for run in runs], axis=0, ddof=1)
    ratios = scatter / np.mean([run.errors for run in runs], axis=0)
    assert np.mean(ratios[pulled.report.liquid]) == pytest.approx(1, abs=0.3)  # 24 seeds know a deviation to 15%
    assert all(runs)


def test_one_false_claim_of_the_report_fails_the_check(skewed):
    report, smiles = skewed.report, list(skewed.surface.smiles)
    lift = 0.02 * (np.arange(13) == 6)
    moved = {name: getattr(smiles[0], name) + lift for name in ("vols", "bid_vols", "ask_vols")}
    surface = dataclasses.replace(skewed.surface, smiles=[dataclasses.replace(smiles[0], **moved), *smiles[1:]])
    inputs = dataclasses.replace(calibration_of(skewed).inputs, surface=surface)
    calibration = dataclasses.replace(calibration_of(skewed), inputs=inputs)
    found = msb.Model(calibration).verify(20_000)
    assert np.flatnonzero(found.contradicted).tolist() == [6]
    assert found.shares_confirmed["vanilla"] > 0.95
    assert not found.passed
    # A miss that the report owns up to is allowed, as it is in calibrating.
    honest = dataclasses.replace(report, inside=report.inside & ~found.contradicted)
    assert msb.Model(dataclasses.replace(calibration, report=honest)).verify(20_000).passed


def test_a_poor_fit_fails_even_if_the_calibration_accepted_it(pulled):
    with pytest.warns(msb.MsbWarning, match="fit is poor"):
        model = msb.calibrate(pulled.surface, pulled.prior, options=msb.Options(required_share=0, max_iterations=0))
    found = model.verify(10_000)
    assert not found.passed
    assert not found.contradicted.any()


def test_the_command_says_by_its_status_whether_the_check_passed(pulled, tmp_path, capsys):
    good, bad = str(tmp_path / "good.msb"), str(tmp_path / "bad.msb")
    pulled.save(good)
    with_drift_scaled(pulled, 0.0).save(bad)
    assert main(["verify", good, "--paths", "10000", "--seed", "3"]) == 0
    assert capsys.readouterr().out == f"{pulled.verify(10_000, 3)}\n"
    assert main(["verify", bad, "--paths", "10000", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["passed"] is False
    assert main(["verify", good, "--paths", "100"]) == 2
    assert main(["verify", str(tmp_path / "absent.msb")]) == 2
    assert "paths must be" in capsys.readouterr().err
