import dataclasses
import pickle

import msb
import numpy as np
import pytest
from msb.black import otm_price
from msb.calibration.continuation.warm import Carrier
from msb.calibration.diagnostics import summary
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Dual
from msb.model.facade import calibration_of
from msb.samples import equity_surface, sabr_vols


@pytest.mark.parametrize(("case", "entropy", "slack"), [("mild", 0.0876, 0.0003), ("strong", 0.229, 0.006)])
def test_the_sabr_cases_fit_with_their_known_entropy(sabr_models, case, entropy, slack):
    model = sabr_models[case]
    assert np.abs(model.report.error).max() < 2e-4
    assert model.entropy == pytest.approx(entropy, abs=slack)


def test_quotes_that_the_prior_made_need_no_drift():
    prior, strikes = msb.Heston(0.04, 1.5, 0.05, 0.5, -0.7), np.array([0.8, 1.0, 1.2])
    # Heston's calls by Fourier inversion, on Lewis's contour.
    u = np.linspace(0, 200, 8001)
    b = 1.5 + 0.35 * 1j * (u - 0.5j)
    d = np.sqrt(b * b + 0.25 * (u * u + 0.25))
    decay = (b - d) / (b + d) * np.exp(-d)
    exponent = 0.3 * (b - d - 2 * np.log((1 - decay) / (1 - (b - d) / (b + d))))
    exponent += 0.16 * (b - d) * (1 - np.exp(-d)) / (1 - decay)
    terms = np.exp(exponent - 1j * np.log(strikes)[:, None] * u).real / (u * u + 0.25)
    calls = 1 - np.sqrt(strikes) / np.pi * (terms.sum(axis=1) - terms[:, 0] / 2) * u[1]
    model = msb.calibrate(msb.Surface.from_prices(1.0, strikes, True, price=calls, forward=1.0), prior)
    assert model.entropy < 2e-5


def test_joint_costs_less_entropy_than_interval_by_interval(small_surface):
    prior = msb.Bergomi(nu=1.8, kappa=2.0, rho=-0.6, forward_variance=0.045)
    joint, sequential = (msb.calibrate(small_surface, prior, method) for method in ("joint", "sequential"))
    assert joint.report.share_inside == sequential.report.share_inside == 1
    assert joint.entropy < 0.99 * sequential.entropy


def test_prices_between_expiries_are_in_convex_order(small_model):
    moneyness = np.linspace(0.85, 1.12, 19)
    times = [0.04, 0.1, 0.2, 0.249, 0.25, 0.251, 0.4, 0.5, 0.501, 0.77, 1.0]
    prices = np.array([otm_price(moneyness, small_model.implied_vols(t, moneyness=moneyness) * t**0.5) for t in times])
    calls = prices + np.maximum(1 - moneyness, 0)
    assert np.all(np.diff(calls, axis=0) > 0)
    assert np.all(np.diff(calls, 2, axis=1) > 0)


def test_the_report_is_the_fit_of_the_exported_diffusion(small_model):
    vols = np.concatenate([small_model.implied_vols(smile.expiry) for smile in small_model.surface.smiles])
    report = small_model.report
    assert vols == pytest.approx(report.model, abs=1e-6)
    assert np.all((report.bid <= vols) & (vols <= report.ask))
    assert "33 of 33 liquid quotes" in str(report)


def test_the_compressed_hessian_is_close_to_the_whole_one():
    model = msb.calibrate(equity_surface(np.arange(4, 14) / 52, strikes=12))
    result = calibration_of(model)
    dual, bases = result.problem.dual, Bases(result.solution.bases)
    blocks = dual.hessian_blocks(dual.evaluate(result.solution.multipliers), bases.columns, bases.ridges)
    whole = result.exact_hessian + block_diagonal(*bases.ridges)
    ratios = np.linalg.eigvals(Inverse(BlockHessian(blocks), bases.ridges).solve(whole)).real
    assert 0.5 < ratios.min() <= ratios.max() < 2  # beyond 2, Newton's steps would overshoot and diverge


def test_overrides_shape_the_model(small_surface):
    options = msb.Options(spot_nodes=90, factor_nodes=40, time_steps=9, factor_bounds=(-2.0, 2.9), drift_cap=6.0)
    model = msb.calibrate(small_surface, options=options)
    assert model.sde.spans[-1].drift.shape == (9, 1, 90, 40)
    assert (model.sde.factor_bounds, model.report.drift_cap) == ((-2.0, 2.9), 6.0)


def test_an_unreachable_surface_raises_with_the_best_model(small_surface):
    options = msb.Options(drift_cap=0.3)
    with pytest.raises(msb.CalibrationError, match=r"(?s)At fault: T=0\.25.*cause.*cap.*Remedy") as caught:
        msb.calibrate(small_surface, msb.Sabr(0.1, 0.3, 0.5), options=options)
    best = caught.value.model
    assert best.report.share_inside < 0.95
    assert len(best.report.misses) == np.sum(best.report.liquid & ~best.report.inside)


def test_threads_change_no_bit_of_a_calibration(small_surface):
    one, two = (msb.calibrate(small_surface, threads=n) for n in (1, 2))
    assert all(np.array_equal(a.drift, b.drift) for a, b in zip(one.sde.spans, two.sde.spans))


def moved(surface, shifts):
    smiles = []
    for s, shift in zip(surface.smiles, shifts):
        by = shift * (s.ask_vols - s.bid_vols)
        smiles.append(dataclasses.replace(s, vols=s.vols + by, bid_vols=s.bid_vols + by, ask_vols=s.ask_vols + by))
    return dataclasses.replace(surface, smiles=tuple(smiles))


@pytest.mark.parametrize("warm", [True, False])
def test_a_tenth_of_a_spread_moves_a_forward_start_by_little(small_model, warm):
    surface = small_model.surface
    signs = np.random.default_rng(3).choice([-0.1, 0.1], (3, 11))
    model = msb.calibrate(moved(surface, signs), warm_start=small_model if warm else None)
    assert model.report.share_inside == 1
    if warm:
        assert len(model.report.history) <= len(small_model.report.history) // 2

    def forward_start(m):
        spots = m.simulate([0.5, 1.0], paths=40_000, record=["spot"], steps_per_year=100).spot
        return np.maximum(spots[:, 1] / spots[:, 0] - 1, 0).mean()

    # The forward vol moves by up to (1 + 0.5) / 0.5 times the quotes' own move, and its vega is 0.4 sqrt(0.5).
    justified = 3 * 0.1 * np.median(surface.smiles[2].ask_vols - surface.smiles[2].bid_vols) * 0.4 * 0.5**0.5
    assert abs(forward_start(model) - forward_start(small_model)) < justified


def test_a_tick_keeps_the_spot_axes_and_a_jump_does_not(small_model):
    surface, axes = small_model.surface, [span.x for span in small_model.sde.spans]
    ticked = msb.calibrate(moved(surface, [0.1] * 3), warm_start=small_model)
    assert [span.x for span in ticked.sde.spans] == axes
    for scale in (0.75, 1.3):
        names = ("vols", "bid_vols", "ask_vols")
        smiles = [dataclasses.replace(s, **{name: scale * getattr(s, name) for name in names}) for s in surface.smiles]
        jumped = msb.calibrate(dataclasses.replace(surface, smiles=tuple(smiles)), warm_start=small_model)
        assert jumped.report.share_inside == 1
        assert not {span.x for span in jumped.sde.spans} & set(axes)
    finer = msb.calibrate(surface, warm_start=small_model, options=msb.Options(resolution=1.5))
    assert all(span.x.size > 1.3 * axis.size for span, axis in zip(finer.sde.spans, axes))


def test_a_long_chain_carries_its_hessian_from_tick_to_tick():
    surface = equity_surface(np.linspace(0.05, 1, 20), strikes=21)
    model = msb.calibrate(surface)
    assert len(calibration_of(model).solution.hessian.blocks) > 1
    for shift in (0.1, 0.2, 0.1):
        model = msb.calibrate(moved(surface, [shift] * 20), warm_start=model)
        assert model.report.share_inside == 1
        assert not any(step.fresh_hessian for step in model.report.history)


def test_a_small_tick_takes_one_solve_and_the_check(small_model, monkeypatch):
    solves, evaluate = [], Dual.evaluate
    monkeypatch.setattr(Dual, "evaluate", lambda *given: solves.append(given) or evaluate(*given))
    surface = moved(small_model.surface, [0.2] * 3)
    report = msb.calibrate(surface, warm_start=small_model).report
    assert len(solves) == 1
    monkeypatch.setattr(Carrier, "prices_and_offsets", lambda carrier: None)
    unaided = msb.calibrate(surface, warm_start=small_model).report
    assert len(solves) > 2
    assert np.abs((report.model - unaided.model) / (report.ask - report.bid)).max() < 0.01


def test_what_a_report_defers_is_found_once_and_travels_as_a_value(small_surface, monkeypatch):
    calls = []
    monkeypatch.setattr(summary, "variance_swap_shift", lambda *given: calls.append(given) or 0.25)
    report = msb.calibrate(small_surface).report
    assert not calls
    assert pickle.loads(pickle.dumps(report)).variance_swap_shift == report.variance_swap_shift == 0.25
    assert len(calls) == 1


def test_a_warm_start_survives_other_expiries_and_strikes(small_model):
    model = msb.calibrate(equity_surface((0.249, 0.75), strikes=15), warm_start=small_model)
    assert model.report.share_inside == 1


@pytest.mark.parametrize("strikes", [[1.0], [0.9, 1.05], [1.05, 1.1, 1.2]])
def test_very_few_or_one_sided_strikes_fit(strikes):
    surface = msb.Surface.from_vols(0.5, strikes, 1.0, vol=sabr_vols(strikes, 0.5, 0.2, 1.0, -0.5))
    assert np.abs(msb.calibrate(surface).report.error).max() < 2e-4


def test_progress_is_reported_and_may_abort(small_surface):
    events = []

    def watch(event):
        events.append(event.stage)
        if event.stage == "check":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        msb.calibrate(small_surface, progress=watch)
    assert (events[0], set(events[1:-1]), events[-1]) == ("prior", {"step", "decision"}, "check")


def test_forwards_discounts_and_dates():
    surface = msb.Surface.from_vols(
        ["2027-03-19", "2027-06-18"],
        [100, 102],
        [101.0, 103.0],
        vol=0.2,
        discount=[0.99, 0.98],
        spot=100,
        as_of="2026-12-18",
    )
    model = msb.calibrate(surface, msb.Sabr(0.2, 0.5, -0.3))
    assert model.forward([0.0, 91 / 365, 182 / 365]) == pytest.approx([100, 101, 103])
    assert model.forward("2027-06-18") == model.forward(20270618) == 103
    assert model.discount(1.5 * 91 / 365) == pytest.approx((0.99 * 0.98) ** 0.5)
    with pytest.raises(ValueError, match="outside the model"):
        model.implied_vols(0.6, moneyness=[1.0])
