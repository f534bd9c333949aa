"""The parts of a change in value, against Black's formula and on real markets."""

import json
import warnings

import msb
import numpy as np
import pytest
from live_cases import VOL, black, day, discount, flat_model, weekdays
from msb import payoffs as p
from msb.cli import main

PARTS = ("delta", "gamma", "vega", "theta", "rates", "prior", "fixings", "unexplained")


def test_the_parts_of_a_vanilla_are_blacks():
    found = msb.explain(p.Vanilla("6M", 105), flat_model(), flat_model(1, 102.0), paths=2**15)
    years = 180 / 365
    down, still, up = (black(105, years, spot) for spot in (98, 100, 102))
    theta, delta = still - black(105, 181 / 365), (black(105, years, 100.01) - black(105, years, 99.99)) * 100
    exact = {"total": up - still + theta, "delta": delta, "gamma": (up + down) / 2 - still, "theta": theta, "vega": 0}
    for name, value in exact.items():
        assert abs(getattr(found, name) - value) < 4 * found.errors[name] + 1e-3 < 0.02, name
    assert sum(getattr(found, name) for name in PARTS) == pytest.approx(found.total)


def test_rates_and_vols_each_have_their_part():
    after = flat_model(vol=0.21, rate=0.04)
    found = msb.explain(p.Vanilla(0.5, 100), flat_model(), after, method="pde")
    at_rate = black(100, 0.5, spot=100 * np.exp(0.005)) * np.exp(-0.005)
    assert found.rates == pytest.approx(at_rate - black(100, 0.5), rel=1e-3)
    assert found.vega == pytest.approx(black(100, 0.5, vol=0.21) - black(100, 0.5), rel=0.05)
    assert found.delta == found.gamma == found.theta == 0


def test_the_command_counts_what_is_paid_and_the_days_between(tmp_path, capsys):
    book = msb.Book(
        {
            "note": p.Autocallable([day(1), day(185)], 0.05, reference=80),
            "swap": p.VarianceSwap(day(59), times=weekdays(1, 59), annualisation=252),
            "lost": p.Cliquet([day(90)], start="2026-11-02"),
        }
    )
    files = [str(tmp_path / name) for name in ("before.msb", "after.msb", "book.csv", "fixings.csv")]
    flat_model().save(files[0]), flat_model(2, 101.0).save(files[1]), book.to_csv(files[2])
    (tmp_path / "fixings.csv").write_text(f"date,close\n{day(1)},97\n")
    assert main(["explain", *files[:3], "--fixings", files[3], "--paths", "4096", "--json"]) == 0
    output = capsys.readouterr()
    trades = json.loads(output.out)["trades"]
    assert trades["lost"]["total"] is None and "2026-11-02" in output.err
    assert trades["note"]["total"] == pytest.approx(1.05 * (1 - discount(1)), abs=1e-6)
    squares = np.sum(np.diff(np.log([100, 97, 101])) ** 2) - 2 * VOL**2 / 365
    assert trades["swap"]["total"] == pytest.approx(discount(57) * 252 / 43 * squares, rel=0.01)


@pytest.mark.slow
def test_a_real_day_is_explained(shared_data):
    files = [shared_data.parent / "history" / f"spx_2026-07-{date}.csv.gz" for date in (28, 29)]
    if not all(file.exists() for file in files):
        pytest.skip("the history of SPX is absent")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)
        before, after = (msb.calibrate(msb.read_quotes(file, expiries=["2026-09-18", "2026-12-18"])) for file in files)
        book = msb.Book(
            {
                "note": (p.Autocallable(["2026-09-18", "2026-12-18"], 0.02, protection=0.8, reference=7500), 7500),
                "put": p.Barrier("2026-12-18", 7400, False, lower=6500, knock_in=True),
                "swap": (p.VarianceSwap("2026-12-18", 0.04), 1e4),
            }
        )
        found = msb.explain(book, before, after, paths=2**15)
    for parts in found.trades.values():
        assert abs(parts["unexplained"]) < 0.1 * abs(parts["total"])
    put = [model.price(book.trades[1].payoff, method="pde").value for model in (before, after)]
    assert found.trades["put"]["total"] == pytest.approx(put[1] - put[0], rel=0.05)


@pytest.mark.slow
def test_a_swap_decays_under_a_model_whose_drift_is_strong_on_its_first_day(shared_data):
    """One step over that day would lose the variance that the drift adds, and show a gain."""
    if not (file := shared_data.parent / "history" / "spx_2026-08-04.csv.gz").exists():
        pytest.skip("the history of SPX is absent")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)
        before = msb.calibrate(msb.read_quotes(file))
        after = before.scenario(days=1, sticky="moneyness")
        swap = p.VarianceSwap("2026-09-18", 0.04)
        found = msb.explain(swap, before, after, paths=2**14)
        change = after.price(swap, 2**16) - before.price(swap, 2**16)
    assert abs(found.theta - change.value) < 4 * np.hypot(found.errors["theta"], change.error)
