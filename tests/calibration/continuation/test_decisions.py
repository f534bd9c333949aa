"""The loop carries out each decision, and the user gets to see it."""

import dataclasses
import json
from pathlib import Path

import msb
import numpy as np
import pytest
from msb.calibration.continuation import loop, policy, refinement
from msb.calibration.solver.newton import Newton
from msb.model.facade import calibration_of
from msb.samples import equity_surface
from msb.storage import container

ROUTINE = ("raise the weight", "leave the coarse mesh", "correct the targets")
FAR_PRIOR = msb.Sabr(0.12, 0.5, -0.3)


def recoveries(model):
    return [decision.action for decision in model.report.decisions if decision.action not in ROUTINE]


def sizes(model):
    """(spans, 3): the steps in time and the nodes in x and y."""
    return np.array([(span.times.size - 1, span.x.size, span.y.size) for span in model.sde.spans])


def scaled(surface, scale):
    names = ("vols", "bid_vols", "ask_vols")
    smiles = [dataclasses.replace(s, **{name: scale * getattr(s, name) for name in names}) for s in surface.smiles]
    return dataclasses.replace(surface, smiles=tuple(smiles))


@pytest.fixture
def stall_once(monkeypatch):
    """Has Newton's method refuse every step of the first solve at a weight. Real stalls take seconds to reach."""

    def arrange(weight, coarse=False):
        search, victims = Newton._search, []

        def refusing(self, step, penalty, tolerance):
            if penalty.weight == weight and not victims:
                victims.append(self)
            return None if self in victims else search(self, step, penalty, tolerance)

        monkeypatch.setattr(Newton, "_search", refusing)
        if not coarse:
            monkeypatch.setattr(policy, "COARSE_UNTIL", policy.WEIGHTS[0])

    return arrange


def test_progress_and_the_report_tell_the_same_decisions(small_surface):
    events = []
    report = msb.calibrate(small_surface, progress=events.append).report
    assert [(d.weight, d.action) for d in report.decisions] == [
        *((weight, "raise the weight") for weight in (0.001, 0.01, 0.1, 1)),
        (10, "leave the coarse mesh"),
        (10, "correct the targets"),
        (10, "stop: converged"),
    ]
    told = [event.message for event in events if event.stage == "decision"]
    assert told == [f"at weight {d.weight:g}, {d.action}. {d.reason}" for d in report.decisions]
    last = {"action": "stop: converged", "reason": "The check has 100.0% of the quotes inside.", "weight": 10}
    assert json.loads(json.dumps(report.to_dict()))["decisions"][-1] == last
    pytest.importorskip("pandas")
    assert report.to_pandas("decisions").iloc[-1].to_dict() == last


def test_a_file_keeps_the_decisions_where_released_readers_skip_them(small_model, tmp_path):
    small_model.save(tmp_path / "model.msb")
    assert msb.load(tmp_path / "model.msb").report.decisions == small_model.report.decisions != ()
    about = json.loads(container.read(tmp_path / "model.msb")["about"].tobytes())
    assert not any("decisions" in about[key] for key in ("report", "more_report", "event_report", "fit", "more_fit"))
    assert msb.load(Path(__file__).parents[2] / "fixtures" / "format1_sabr.msb").report.decisions == ()


def test_a_warm_start_on_the_same_quotes_says_so(small_model):
    assert recoveries(msb.calibrate(small_model.surface, warm_start=small_model)) == ["keep the earlier fit"]


def test_small_ticks_carry_the_check_until_its_bound_has_grown():
    surface = equity_surface([0.25, 0.5, 1.0], strikes=30)
    model, carried = msb.calibrate(surface), []
    for tick in range(1, 21):
        events, before = [], model.report.uncertainty
        model = msb.calibrate(scaled(surface, 1 + 0.002 * tick), warm_start=model, progress=events.append)
        carried.append(any("earlier check" in event.message for event in events))
        if carried[-1]:
            report, bound = model.report, calibration_of(model).solution.last_check.doubt
            solved = np.concatenate([model.implied_vols(s.expiry, s.strikes) for s in surface.smiles])
            gaps = np.abs(solved - report.model)
            assert np.mean(gaps < bound * (report.ask - report.bid) / 2) > 0.95
            assert np.all(gaps < report.uncertainty) and np.all(report.uncertainty > before)
    assert carried[0] and not all(carried) and any(carried[carried.index(False) :])
    events = []
    msb.calibrate(scaled(surface, 1.1), warm_start=model, progress=events.append)
    assert not any("earlier check" in event.message for event in events)


def test_a_bad_warm_start_gives_the_cold_model(small_model):
    surface = scaled(small_model.surface, 2)
    warm, cold = (msb.calibrate(surface, small_model.prior, level="given", warm_start=m) for m in (small_model, None))
    assert recoveries(warm) == ["restart", *recoveries(cold)]
    assert warm.entropy == pytest.approx(cold.entropy, rel=0.05)  # The factor's bounds are the earlier model's.


def test_a_warm_start_that_stalls_begins_again(small_model, stall_once):
    stall_once(10)
    model = msb.calibrate(scaled(small_model.surface, 1.1), warm_start=small_model)
    assert recoveries(model) == ["restart", "stop: converged"]


def test_a_stall_halves_the_time_steps_and_goes_back_a_weight(small_model, stall_once):
    stall_once(10)
    model = msb.calibrate(small_model.surface)
    assert [d[::2] for d in model.report.decisions[5:7]] == [("refine the mesh", 10), ("raise the weight", 1)]
    assert np.all(sizes(model)[:, 0] > 1.7 * sizes(small_model)[:, 0]) and model.report.share_inside == 1


def test_a_stall_on_the_coarse_mesh_goes_on_with_the_whole_one(small_model, stall_once):
    stall_once(1, coarse=True)
    model = msb.calibrate(small_model.surface)
    assert model.report.decisions[3][:2] == ("leave the coarse mesh", "No step could be found on the coarse mesh.")
    assert np.array_equal(sizes(model), sizes(small_model)) and model.report.share_inside == 1


def test_a_stall_on_a_fixed_mesh_corrects_the_targets_at_the_weight_before(small_surface, stall_once):
    stall_once(10)
    options = msb.Options(time_steps=12, spot_nodes=90, factor_nodes=32, required_share=0)
    model = msb.calibrate(small_surface, options=options)
    decisions = [d[::2] for d in model.report.decisions]
    later = decisions[decisions.index(("lower the weight", 10)) + 1 :]
    assert later[0] == ("correct the targets", 1) and all(weight == 1 for _, weight in later)
    assert calibration_of(model).solution.weight == 1 and model.report.share_inside > 0.9


@pytest.mark.filterwarnings("ignore:the (quotes of|fit is poor)")
def test_a_stall_under_a_raised_cap_lowers_it_for_good(small_surface, stall_once, monkeypatch):
    caps, problem = [], loop.Problem
    monkeypatch.setattr(loop, "Problem", lambda *given: caps.append(given[2]) or problem(*given))
    stall_once(1)
    model = msb.calibrate(small_surface.select([0.25]), FAR_PRIOR, level="given", options=msb.Options(required_share=0))
    actions = recoveries(model)
    assert actions[0] == "raise the cap" and "raise the cap" not in actions[actions.index("lower the cap") :]
    assert caps[0] == 5.5 < max(caps) and caps[-1] == 5.5 / 1.6


def test_a_coarse_mesh_is_refined_or_else_checked_on_finer_ones(small_surface, monkeypatch):
    options = msb.Options(resolution=0.4)
    refined = msb.calibrate(small_surface, options=options)
    monkeypatch.setattr(refinement, "_MOST_NUMBERS", (0, 0))
    kept = msb.calibrate(small_surface, options=options)
    assert recoveries(refined)[0] == "refine the mesh" and recoveries(kept)[0] == "check on finer meshes"
    assert sizes(refined).sum() > sizes(kept).sum()


def test_a_kink_between_knots_gets_more_of_them():
    surface = equity_surface([0.5], strikes=120)
    (smile,) = surface.smiles
    vols = smile.vols + 0.004 * np.exp(-(((smile.moneyness - 1) / 0.04) ** 2))
    bent = dataclasses.replace(smile, vols=vols, bid_vols=vols - 2e-4, ask_vols=vols + 2e-4)
    model = msb.calibrate(dataclasses.replace(surface, smiles=(bent,)), options=msb.Options(resolution=0.5))
    assert "add knots" in recoveries(model) and model.report.share_inside >= 0.99


@pytest.mark.filterwarnings("ignore:the quotes of")
def test_a_fitted_level_is_among_the_decisions(small_surface):
    with pytest.warns(msb.MsbWarning, match="prior as given"):
        model = msb.calibrate(small_surface, msb.Sabr(0.03, 0.7, -0.6))
    actions = recoveries(model)
    assert actions[actions.index("fit a level") - 1] == "stop: entropy limit"
