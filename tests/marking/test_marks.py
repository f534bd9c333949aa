"""`calibrate(marks=)`, with warm starts, files and the command line."""

import dataclasses
import json
import math
import pickle

import msb
import numpy as np
import pytest
from msb.cli import main
from msb.payoffs import Custom, Vanilla

WEEK = 7 / 365


def vol_of_vol_by_paths(model, maturity):
    """The variance that is realised after a week is regressed on the state then. No PDE is used."""
    paths = model.simulate([WEEK, WEEK + maturity], 100_000, record=["spot", "vol", "variance"])
    x, y = (np.log(values[:, 0].astype(float)) for values in (paths.spot, paths.vol))
    x, y = ((z - np.median(z)) / np.subtract(*np.percentile(z, [75, 25])) * 1.349 for z in (x, y))
    kept = abs(x) < 5
    terms = np.column_stack([x**i * y**j for i in range(4) for j in range(4 - i)])[kept]
    expected = terms @ np.linalg.lstsq(terms, np.diff(paths.variance[kept].astype(float))[:, 0], rcond=None)[0]
    return np.std(np.log(expected.clip(expected.mean() / 9))) / 2 / math.sqrt(WEEK)


def test_the_calibrated_model_meets_each_kind_of_mark(marked_model, small_model, reachable_marks, capped_cliquet):
    vol_of_vol, stickiness, price = marked_model.report.marks
    assert marked_model.report.share_inside == 1
    assert [row.met for row in marked_model.report.marks] == [True] * 3
    assert abs(small_model.price(capped_cliquet).value / price.asked - 1) > 0.02  # so the search had work to do
    found = marked_model.smile_dynamics([0.25], "1W")
    assert [vol_of_vol.reached, stickiness.reached] == pytest.approx([found.vol_of_vol[0], found.skew_stickiness[0]])
    assert stickiness.reached == pytest.approx(reachable_marks.skew_stickiness["3M"], abs=0.15)
    assert vol_of_vol_by_paths(marked_model, 0.25) == pytest.approx(vol_of_vol.asked, rel=0.1)
    assert marked_model.price(capped_cliquet).value == pytest.approx(price.asked, rel=0.01)


@pytest.mark.slow
def test_marks_are_met_with_jumps_and_the_paths_agree(small_surface):
    marks = msb.Marks(vol_of_vol={0.25: 1.0, 0.75: 0.7}, skew_stickiness={0.25: 1.5})
    model = msb.calibrate(small_surface, jumps=True, marks=marks)
    assert model.report.marks.met
    assert model.report.share_inside == 1
    assert vol_of_vol_by_paths(model, 0.25) == pytest.approx(1.0, rel=0.1)
    again = msb.calibrate(small_surface, warm_start=model)
    assert (again.jumps, again.report.marks.trials, len(again.report.marks)) == (model.jumps, 1, 3)


def test_what_the_prior_gives_is_kept(small_surface):
    prior = msb.Heston(kappa=2.0, rho=-0.7)
    asked = 0.8 * msb.calibrate(small_surface, prior).smile_dynamics(0.25, "1W").vol_of_vol[0]
    model = msb.calibrate(small_surface, prior, marks=msb.Marks({0.25: asked}))
    assert (model.prior.kappa, model.prior.rho, model.report.marks.parameters) == (2.0, -0.7, ("xi",))
    assert model.smile_dynamics(0.25, "1W").vol_of_vol[0] == pytest.approx(asked, rel=0.1)
    assert model.report.prior.startswith("Heston(kappa=2.0, rho=-0.7), solved for the marks: xi")


@pytest.mark.slow
def test_a_mark_that_the_skew_forbids_is_reported_with_the_nearest(small_surface, small_model):
    with pytest.warns(msb.MsbWarning, match="the nearest that was found is: stickiness at 3M .*, for a mark of -5.00"):
        model = msb.calibrate(small_surface, marks=msb.Marks(skew_stickiness={"3M": -5}))
    (row,) = model.report.marks
    assert not row.met
    assert model.report.share_inside == 1
    assert row.asked < row.reached < small_model.smile_dynamics("3M", "1W").skew_stickiness[0] - 0.15


def test_a_stickiness_without_a_skew_is_reported_as_undefined():
    flat = msb.Surface.from_vols(0.5, [90, 100, 100**2 / 90], 100.0, vol=[0.205, 0.2, 0.205])
    with pytest.warns(msb.MsbWarning, match="next to no skew"):
        model = msb.calibrate(flat, msb.Sabr(rho=0.0), marks=msb.Marks(skew_stickiness={0.25: 1.5}))
    assert model.report.to_dict()["marks"][0]["reached"] is None


def test_a_file_keeps_the_marks_and_starts_the_next_search(marked_model, small_surface, reachable_marks, tmp_path):
    marked_model.save(tmp_path / "marked.msb")
    loaded = msb.load(tmp_path / "marked.msb")
    assert loaded.report.marks == marked_model.report.marks
    assert str(loaded.report.marks) in str(loaded)
    names = ("vols", "bid_vols", "ask_vols")
    smiles = (
        dataclasses.replace(s, **{name: getattr(s, name) + 0.001 for name in names}) for s in small_surface.smiles
    )
    ticked = dataclasses.replace(small_surface, smiles=tuple(smiles))
    moved = msb.calibrate(ticked, marks=reachable_marks, warm_start=loaded).report.marks
    assert moved.met
    assert moved.trials <= 2


def test_a_warm_start_keeps_the_marks_of_the_dynamics_on_other_expiries(marked_model, small_surface):
    later = msb.samples.equity_surface((0.2, 0.45, 0.7, 0.95), 11)
    with pytest.warns(msb.MsbWarning, match="marks of prices are not kept"):
        model = msb.calibrate(later, warm_start=marked_model)
    assert [(row.asked, row.met) for row in model.report.marks] == [
        (r.asked, True) for r in marked_model.report.marks[:2]
    ]
    assert not msb.calibrate(small_surface, warm_start=marked_model, marks=False).report.marks


def test_a_model_marked_to_a_function_is_saved_without_it(small_surface, small_model, tmp_path):
    payoff = Custom([0.5], lambda paths: np.sqrt(paths.spot[:, 0]))
    marks = msb.Marks(prices=[(payoff, small_model.price(payoff, 4096))])
    model = msb.calibrate(small_surface, marks=marks)
    model.save(tmp_path / "custom.msb")
    for copy in (msb.load(tmp_path / "custom.msb"), pickle.loads(pickle.dumps(model))):
        assert copy.report.marks.rows == model.report.marks.rows
        with pytest.raises(ValueError, match="Give the marks again"):
            copy.sensitivities(Vanilla(0.5, 100))


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ({"vol_of_vol": {0.25: 65}}, "write 65% as 0.65"),
        ({"vol_of_vol": {0.25: math.nan}}, "positive finite"),
        ({"vol_of_vol": {-1: 1.0}}, "positive number of years"),
        ({"vol_of_vol": 1.0}, "must map maturities"),
        ({"vol_of_vol": {"2Y": 0.5}}, "by the last expiry"),
        ({"vol_of_vol": {"3M": 1.0, 0.25: 0.9}}, "the same figure"),
        ({"vol_of_vol": {0.25: 1.0}, "horizon": "9M"}, "within half the last expiry"),
        ({"prices": (Vanilla(1, 100), 5.0)}, "a list of pairs"),
        ({"prices": [(Vanilla(1, 100), 0.0)]}, "needs a positive tolerance"),
        ({"prices": [(Vanilla(3, 100), 5.0)]}, "a marked price cannot be taken"),
    ],
)
def test_bad_marks_are_refused(small_surface, terms, message):
    with pytest.raises((ValueError, TypeError), match=message):
        msb.calibrate(small_surface, marks=msb.Marks(**terms))


def test_a_prior_that_leaves_nothing_out_cannot_be_marked(small_surface):
    with pytest.raises(ValueError, match="leaves out nothing that shapes the dynamics"):
        msb.calibrate(small_surface, msb.Bergomi(2.0, 4.0, -0.6), marks=msb.Marks({0.25: 1.0}))


@pytest.mark.slow
def test_the_command_takes_marks(small_surface, reachable_marks, tmp_path, capsys):
    quotes, book = tmp_path / "quotes.csv", tmp_path / "consensus.csv"
    small_surface.to_pandas().to_csv(quotes, index=False)
    vol_of_vol, price = reachable_marks.vol_of_vol[0.25], reachable_marks.prices[0][1]
    book.write_text(f"payoff,times,local_floor,local_cap,global_floor,price\ncliquet,4x1,-3%,3%,0,{price:.4%}\n")
    marks = ["--marks", f"vol-of-vol:0.25={vol_of_vol:.2%}", f"prices:{book}"]
    assert main(["calibrate", str(quotes), "--spot", "100", "--json", "-q", *marks]) == 0
    rows = json.loads(capsys.readouterr().out)["marks"]
    assert [row["asked"] for row in rows] == pytest.approx([vol_of_vol, price], rel=1e-4)
    assert [row["met"] for row in rows] == [True, True]
    assert main(["calibrate", str(quotes), "--spot", "100", "--marks", "vanna:3M=1"]) == 2
    assert "is not understood" in capsys.readouterr().err
