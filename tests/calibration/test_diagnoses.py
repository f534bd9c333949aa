"""What the report and the warnings say must be so."""

import dataclasses

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.market.cleaning.noise import mid_noise
from msb.samples import equity_surface, sabr_vols

STRIKES = np.linspace(0.7, 1.25, 90)
SMOOTH = sabr_vols(STRIKES, 0.5, 0.2, 1.0, -0.5)


def noisy_smile(deviation):
    vols = SMOOTH + deviation * np.random.default_rng(0).standard_normal(STRIKES.size)
    smooth = msb.Surface.from_vols(0.5, STRIKES, 1.0, vol=SMOOTH)
    return dataclasses.replace(smooth, smiles=(with_vols(smooth.smiles[0], vols, 0.0),))


def with_vols(smile, vols, half_spread):
    return dataclasses.replace(smile, vols=vols, bid_vols=vols - half_spread, ask_vols=vols + half_spread)


def test_noise_is_measured_stated_and_not_fitted():
    with pytest.warns(msb.MsbWarning, match=r"noisy, so they are fitted within .* bp.*--mid-tolerance"):
        report = msb.calibrate(noisy_smile(20e-4)).report
    assert np.median(report.tolerance) == pytest.approx(60e-4, rel=0.25) and report.criterion in str(report)
    assert np.sqrt(np.mean((report.model - SMOOTH) ** 2)) < 10e-4 and report.entropy < 0.5


def test_a_tolerance_that_is_given_is_kept_even_if_it_is_the_default():
    with pytest.raises(msb.CalibrationError, match=r"(?s)within 10 bp.*zigzag.*--mid-tolerance"):
        msb.calibrate(noisy_smile(20e-4), options=msb.Options(mid_tolerance=0.001))


def test_a_sharp_but_smooth_smile_is_not_called_noisy():
    logs = np.linspace(-0.4, 0.4, 25)
    vols = np.sqrt(0.06 + 0.25 * np.hypot(logs, 0.06))
    (noise,) = mid_noise(msb.Surface.from_vols(0.25, np.exp(logs), 1.0, vol=vols).smiles)
    assert not noise.any()


def test_rounding_to_a_tick_widens_the_tolerance_in_the_wings():
    prices = msb.black.otm_price(STRIKES, SMOOTH * 0.5**0.5)
    vols = msb.black.implied_total_vol(STRIKES, np.round(prices, 4)) / 0.5**0.5
    (noise,) = mid_noise([with_vols(noisy_smile(0).smiles[0], vols, 0.0)])
    assert noise[-1] > 3 * noise[45] and np.all(np.abs(vols - SMOOTH) < 3 * noise)


def test_an_expiry_out_of_line_is_named_and_the_rest_is_fitted():
    surface = equity_surface((0.25, 0.49, 0.5, 0.51, 1.0), 11)
    smiles = list(surface.smiles)
    smiles[3] = with_vols(smiles[3], 0.85 * smiles[3].vols, 1e-3)
    with pytest.raises(msb.CalibrationError, match=r"At fault: T=0.51 \(0 of 10\)\.\n.*T=0.51") as caught:
        msb.calibrate(dataclasses.replace(surface, smiles=tuple(smiles)))
    assert [row.inside for row in caught.value.model.report.expiries] == [11, 11, 11, 0, 11]
    (reason,) = (d.reason for d in caught.value.model.report.decisions if d.action == "drop an expiry")
    assert "T=0.51" in reason


def test_a_poor_expiry_is_warned_of_though_the_pooled_share_passes():
    surface = equity_surface(np.linspace(0.1, 2, 20), 11)
    smiles = list(surface.smiles)
    smiles[4] = with_vols(smiles[4], smiles[4].vols + 0.02 * (np.arange(11) % 3 == 1), 1e-3)
    with pytest.warns(msb.MsbWarning, match=r"fit is poor at T=0.5 \(\d of 11 inside\)"):
        report = msb.calibrate(dataclasses.replace(surface, smiles=tuple(smiles))).report
    assert report.fitted and report.cautions[0][1:] in str(report)


def test_quotes_set_aside_are_counted():
    vols = SMOOTH[::6] + 0.05 * (np.arange(15) == 7)
    with pytest.warns(msb.MsbWarning):
        surface = msb.Surface.from_vols(0.5, STRIKES[::6], 1.0, vol=vols)
    assert "before the fit: 1 quote," in str(msb.calibrate(surface))


def test_a_failed_model_says_why_it_stopped_and_warns_whenever_it_is_used(small_surface, tmp_path):
    with pytest.raises(msb.CalibrationError, match="--max-iterations") as caught:
        msb.calibrate(small_surface, options=msb.Options(max_iterations=1))
    model, call = caught.value.model, payoffs.Vanilla(1.0, 100.0)
    assert model.report.termination == "iteration limit"
    model.save(tmp_path / "failed.msb")
    for use in (model.price, model.greeks, model.vegas):
        with pytest.warns(msb.MsbWarning, match="calibration failed"):
            use(call, 4096)
    with pytest.warns(msb.MsbWarning, match="calibration failed"):
        loaded = msb.load(tmp_path / "failed.msb")
    assert msb.calibrate(small_surface, warm_start=loaded).report.termination == "converged"
