"""The limits and the edges of some combinations, and checks that share no code with msb's paths."""

import re
from itertools import pairwise
from pathlib import Path

import msb
import numpy as np
import pytest
from combination_cases import EVENT, EXPIRIES, calibrated, market
from msb import payoffs
from msb.cli import main

COARSE = msb.Options(resolution=0.5, spot_nodes=40, factor_nodes=16, time_steps=5)
FIXTURES = Path(__file__).parents[1] / "fixtures"


def test_the_memory_limit_refuses_before_any_solve_and_gives_the_estimate():
    events = []
    with pytest.raises(
        msb.QuoteError, match=r"over the limit of 8 GB.*10 regimes.*second factor.*memory_limit"
    ) as error:
        calibrated(("calls", "touches", "vix", "two factors"), progress=events.append)
    assert {event.stage for event in events} <= {"prior"}
    assert float(re.search(r"about ([\d.]+) GB", str(error.value))[1]) > 8
    with pytest.raises(msb.QuoteError, match=r"over the limit of 0\.05 GB"):
        calibrated(("touches", "two factors"), options=msb.Options(memory_limit=0.05))
    with pytest.raises(ValueError, match="must be positive"):
        msb.Options(memory_limit=0)


def test_the_command_takes_the_memory_limit(tmp_path, capsys):
    command = ["calibrate", str(msb.samples.chain_file()), "-o", str(tmp_path / "model.msb"), "--memory-limit", "0.001"]
    assert main(command) != 0
    assert "--memory-limit" in capsys.readouterr().err


def test_a_file_whose_dividends_were_a_yield_keeps_them_so(tmp_path):
    model = msb.load(FIXTURES / "format1_yield.msb")
    model.save(tmp_path / "again.msb")
    for old in (model, msb.load(tmp_path / "again.msb")):
        assert old.surface.dividends and not old.sde.ex_dates.size
        assert old.vegas(payoffs.Vanilla(1.0, 100), 1024).values.size == len(old.report)
    assert (tmp_path / "again.msb").read_bytes()[8] == 1


@pytest.mark.parametrize("ex_date", [0.3, 0.5])
def test_a_drop_through_a_barrier_is_priced_as_by_black_and_scholes(ex_date):
    """A tenth of the spot is paid out, before the expiry or on it. The reference integrates over the spot then."""
    vol, barrier, expiry = 0.2, 85.0, 0.5
    surface = msb.Surface.from_vols(expiry, [80, 90, 100], 90.0, vol=vol, spot=100, dividends={ex_date: (0.0, 0.1)})
    level, x = np.log(barrier / 100), np.linspace(np.log(barrier / 90), 2, 40_001)
    total, left = vol**2 * ex_date, max(vol**2 * (expiry - ex_date), 1e-14)
    killed = np.exp(-x / 2 - total / 8) * (
        np.exp(-(x**2) / (2 * total)) - np.exp(-((x - 2 * level) ** 2) / (2 * total))
    )
    above, cdf = x - x[0], msb.black.normal_cdf
    stays = cdf((above - left / 2) / left**0.5) - np.exp(above) * cdf((-above - left / 2) / left**0.5)
    wanted = 1 - (killed * stays).sum() * (x[1] - x[0]) / np.sqrt(2 * np.pi * total)

    touch = msb.OneTouch(expiry, barrier, wanted, bid=wanted - 0.05, ask=wanted + 0.05)
    prior, unfitted = msb.Sabr(vol, 0.01, 0.0), msb.Options(max_iterations=0)
    model = msb.calibrate(surface, prior, instruments=[touch], options=unfitted)
    assert model.report.model[-1] == pytest.approx(wanted, abs=5e-4)
    assert model.price(payoffs.Touch(expiry, lower=barrier), method="pde").value == pytest.approx(wanted, abs=5e-4)


@pytest.mark.slow
def test_an_euler_loop_on_the_sde_reprices_a_product_of_states():
    model = calibrated(("dividends", "events", "calls", "touches"), options=COARSE)
    sde, random, size = model.sde, np.random.default_rng(0), 20_000
    x, y, variance = np.zeros(size), np.full(size, sde.factor0), np.zeros(size)
    state = {"variance": variance, "maximum": np.full(size, 100.0), "minimum": np.full(size, 100.0)}
    for start, end in pairwise(np.union1d(sde.times, np.linspace(0, EXPIRIES[-1], 150))):
        dt, (z, w, u) = end - start, (*random.standard_normal((2, size)), random.random(size))
        vol, drift, diffusion, rho = sde.coefficients((start + end) / 2, x, y, **state)
        before, own = sde.spot(start, x), vol * (1 - sde.escrow(start) / sde.spot(start, x))
        x += vol * dt**0.5 * (rho * z + np.sqrt(1 - rho**2) * w) - vol**2 * dt / 2
        y = sde.reflect(start, y + drift * dt + diffusion * dt**0.5 * z)
        variance += own**2 * dt
        after = sde.spot(end - 1e-9, x)
        reach = np.sqrt(np.log(after / before) ** 2 - 2 * own**2 * dt * np.log(u)) / 2  # of a Brownian bridge
        middle = np.sqrt(before * after)
        state["maximum"] = np.maximum(state["maximum"], middle * np.exp(reach))
        state["minimum"] = np.minimum(state["minimum"], middle / np.exp(reach))
        if end == EVENT.time:
            with pytest.raises(ValueError, match="pass variance="):
                sde.draw_jump(end, x, y, u)
            x += sde.draw_jump(end, x, y, random.random(size), **state)
            variance += np.log(sde.spot(end, x) / after) ** 2
    lowest, highest = np.minimum(state["minimum"], sde.spot(end, x)), state["maximum"]
    paid = sde.discount(end) * np.array([np.maximum(variance / end - 0.05, 0), lowest <= 92, highest >= 108])
    assert np.all(np.abs(paid.mean(axis=1) - model.report.model[-3:]) < 4 * paid.std(axis=1) / size**0.5)


def test_the_sequential_method_takes_dividends_and_events():
    model = calibrated(("dividends", "events", "swap", "touches"), method="sequential")
    assert min(model.report.shares_inside.values()) == 1
    assert model.verify(2**15).passed


def test_a_warm_start_keeps_every_feature():
    features = ("dividends", "events", "touches", "vix")
    first = calibrated(features, options=COARSE)
    surface, instruments, vix = market(True, True)
    again = msb.calibrate(surface, instruments=instruments["touches"][:1], vix=vix, warm_start=first, options=COARSE)
    assert (again.prior, len(again.sde.jumps), min(again.report.shares_inside.values())) == (first.prior, 1, 1)


def test_variance_calls_fit_where_much_of_the_variance_lies_beyond_the_last_layer():
    calls = [msb.VarianceCall(0.5, 0.025, 0.02996), msb.VarianceCall(0.5, 0.06, 0.01826)]
    surface, options = msb.samples.equity_surface((0.25, 0.5), 9), msb.Options(resolution=0.6)
    model = msb.calibrate(surface, msb.Bergomi(1.6, 2.5, -0.7), instruments=calls, options=options)
    assert model.verify(2**16).passed


@pytest.mark.slow
def test_a_move_of_the_spot_under_barriers_gives_the_same_prices_by_paths_and_by_pde():
    model = calibrated(("dividends", "touches"), options=COARSE)
    barrier = payoffs.Barrier(EXPIRIES[-1], 100.0, upper=115.0)
    by_pde, by_paths = (model.greeks(barrier, 2**15, sticky="model", method=m).delta for m in ("pde", "monte_carlo"))
    assert abs(by_pde.value - by_paths.value) < 4 * np.hypot(by_pde.error, by_paths.error)
    # A fall through a quoted barrier leaves the paths in the layer of those that have touched it.
    assert min(model.scenario(spot=0.9, sticky="model").report.shares_inside.values()) == 1


@pytest.mark.slow
@pytest.mark.parametrize("features", [("dividends", "events", "swap", "touches"), ("touches", "two factors")])
def test_vegas_foretell_a_new_calibration(features):
    surface, instruments, _ = market("dividends" in features, "events" in features)
    model, trade = calibrated(features), payoffs.Barrier(EXPIRIES[-1], 100.0, lower=95.0, upper=112.0)
    touch, others = instruments["touches"][1], [q for q in model.instruments if getattr(q, "barrier", 0) != 108]

    def price(change):
        moved = msb.OneTouch(touch.expiry, 108.0, touch.price + change, bid=touch.bid + change, ask=touch.ask + change)
        fit = msb.calibrate(surface, model.prior, instruments=[*others, moved], events=[EVENT] * ("events" in features))
        return fit.price(trade, method="pde").value

    vegas, step = model.vegas(trade, 2**18), 0.001
    slope = (price(step) - price(-step)) / (2 * step)
    assert abs(slope) > 4 * vegas.errors[-1]
    assert vegas.values[-1] == pytest.approx(slope, abs=4 * vegas.errors[-1] + 0.1 * abs(slope))
