"""Jumps as users meet them: errors, any prior, warm starts, files, the command line and the report."""

import json

import msb
import numpy as np
import pytest
from jump_cases import OTHER_JUMPS, PRIOR, short_surface, tilted
from msb.cli import main
from msb.storage import container


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: msb.MertonJumps(-1.0, -0.1, 0.1), "intensity"),
        (lambda: msb.MertonJumps(1.0, np.inf, 0.1), "mean"),
        (lambda: msb.MertonJumps(1.0, -10, 15), "decimals, not percent"),
        (lambda: msb.MertonJumps(1e7, 0.0, 0.01), "over the limit"),
        (lambda: msb.MertonJumps(vol_share=2), "vol_share"),
        (lambda: msb.TemperedJumps(ratio=1.0), "ratio must be above 1"),
        (lambda: msb.TemperedJumps(smallest=0.1, up_largest=0.05), "up_largest"),
        (lambda: msb.TemperedJumps(smallest=1e-4, down_largest=1, up_largest=1, ratio=1.1), "Raise ratio"),
        (lambda: msb.TemperedJumps().table, "leaves out"),
        (lambda: msb.Options(drift_weight=0), "drift_weight"),
        (lambda: msb.calibrate(short_surface(), jumps=0.5), "events="),
        (lambda: msb.calibrate(short_surface(), jumps=True, method="sinkhorn"), "jumps"),
    ],
)
def test_an_impossible_law_is_refused(make, words):
    with pytest.raises((ValueError, TypeError), match=words):
        make()


def test_a_diffusion_that_fails_names_jumps_and_then_fits_with_them():
    calm, week = msb.Heston(0.02, 2.0, 0.02, 0.05, 0.0), short_surface().select([7 / 365])
    with pytest.raises(msb.CalibrationError, match="jumps="):
        msb.calibrate(week, calm)
    model = msb.calibrate(week, calm, jumps=True)
    assert model.report.share_inside == 1 and model.entropy < 0.5


@pytest.mark.parametrize("method", ["joint", "sequential"])
def test_a_users_own_prior_takes_jumps(method):
    own = msb.CustomPrior(np.exp, lambda y: -2 * (y + 2), 1.2, rho=-0.6, factor0=-2.0, factor_bounds=(-4.5, 0.5))
    model = msb.calibrate(short_surface(), own, jumps=OTHER_JUMPS, level="given", method=method)
    assert model.report.share_inside == 1 and model.verify(40_000).shares_confirmed["vanilla"] == 1


def test_a_warm_start_keeps_the_jumps_unless_told_not_to():
    model, moved = tilted(), short_surface(0.001)
    warm = msb.calibrate(moved, warm_start=model)
    assert warm.jumps == OTHER_JUMPS and warm.report.share_inside == 1
    assert len(warm.report.history) < len(model.report.history)
    without = msb.calibrate(moved.select([0.5]), warm_start=model, jumps=False)
    assert without.jumps is None and without.sde.jump_rates(0.1, 0.0, without.sde.factor0)[0].size == 0


def test_a_file_takes_format_5_and_holds_no_table_for_each_size(tmp_path):
    model, path = tilted(), tmp_path / "jumps.msb"
    model.save(path)
    loaded, points = msb.load(path), (0.2, np.linspace(-0.2, 0.1, 5), model.sde.factor0)
    assert path.read_bytes()[8] == 5 and loaded.jumps == model.jumps
    assert loaded.report.jump_entropy == model.report.jump_entropy > 0
    np.testing.assert_array_equal(loaded.sde.jump_rates(*points)[2], model.sde.jump_rates(*points)[2])
    arrays = container.read(path)
    assert arrays["span/2/tilt/tables"].size < 2 * arrays["span/2/drift"].size
    for name in ("poisson/rates", "poisson/paces", "span/1/tilt/tables", "span/1/tilt/costs"):
        container.write(path, {**arrays, name: arrays[name][1:]})
        with pytest.raises(msb.ModelFileError, match="damaged"):
            msb.load(path)


@pytest.mark.slow
def test_the_command_line_fits_what_is_left_out_and_reports_the_law(tmp_path, capsys):
    rows = [f"{s.expiry},{k},100,1,{v}" for s in short_surface().smiles for k, v in zip(s.strikes, s.vols)]
    table, output, page = (str(tmp_path / name) for name in ("synthetic.csv", "model.msb", "report.html"))
    (tmp_path / "synthetic.csv").write_text("\n".join(["expiry,strike,forward,discount,implied_vol", *rows]))
    model = ["--prior", "heston:0.02,2,0.03,0.4,-0.7", "--level", "given", "--jump-law", "merton:std=0.05"]
    assert main(["calibrate", table, "-o", output, "--json", *model]) == 0
    jumps = msb.load(output).jumps
    assert json.loads(capsys.readouterr().out)["fitted"] and jumps.std == 0.05
    assert (jumps.intensity, jumps.mean) == pytest.approx((4.0, -0.04), rel=0.25)  # those that made the quotes
    assert main(["calibrate", table, "--jump-law", "kou:1"]) == 2 and "merton:" in capsys.readouterr().err
    assert main(["report", output, "-o", page]) == 0
    assert "MertonJumps(std=0.05)" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_priors_dynamics_over_a_week_are_near_those_of_an_instant():
    surface = msb.samples.equity_surface((0.25, 0.5), 9)
    plain = msb.calibrate(surface, PRIOR)
    week, instant = plain.smile_dynamics([0.25], "1W").prior, plain.smile_dynamics([0.25]).prior
    assert week.vol_of_vol == pytest.approx(instant.vol_of_vol, rel=0.05)
    assert week.skew_stickiness == pytest.approx(instant.skew_stickiness, rel=0.1)
