"""Risk that comes from the PDE: a book's greeks by default, and the vegas of early exercise."""

import msb
import numpy as np
import pytest
from msb import payoffs as p
from msb.pricing import pde

STRIKES = [70, 80, 90, 100, 110, 125]


@pytest.fixture(scope="module")
def model():
    expiry = np.array([[0.5], [1.0]])
    vols = 0.22 - 0.15 * np.log(np.array(STRIKES) / 100) / np.sqrt(expiry)
    growth = np.exp(0.06 * expiry)
    return msb.calibrate(msb.Surface.from_vols(expiry, STRIKES, 100 * growth, vol=vols, discount=1 / growth, spot=100))


@pytest.mark.parametrize("option", [p.American(1, 110, False), p.Bermudan([0.25, 0.5, 0.75, 1], 110, False)])
def test_early_exercise_has_the_vegas_of_recalibrating(model, option):
    vegas, european = (model.vegas(one, 2**14) for one in (option, p.Vanilla(1, 110, False)))
    for expiry in (0.5, 1.0):
        up, down = (
            model.scenario(vol=lambda t, _, move=move, own=expiry: move * (t == own)).price(option).value
            for move in (0.004, -0.004)
        )
        found = vegas.along(1.0 * (vegas.expiry == expiry))
        assert found.value == pytest.approx((up - down) / 0.008, abs=0.05 * vegas.along(1).value)
    early = [one.along(1.0 * (one.expiry == 0.5)).value for one in (vegas, european)]
    assert early[0] > 0.2 * vegas.along(1).value > 5 * abs(early[1])


def test_a_books_greeks_take_each_trades_best_engine(model):
    trades = {"note": p.Autocallable([0.5, 1], 0.02, protection=0.7), "asian": p.Asian([0.5, 1], 100)}
    book = msb.Book(trades | {f"digital {k}": p.Digital(1, k) for k in (90, 100, 110)})
    found, alone = (model.greeks(book, 2**13, threads=threads) for threads in (2, 1))
    simulated = model.greeks(book, 2**13, method="monte_carlo")
    assert (found.engines["note"], found.engines["asian"]) == ("pde", "monte_carlo")
    assert found.total.gamma == alone.total.gamma
    assert found.total.delta.value == pytest.approx(simulated.total.delta.value, abs=4 * simulated.total.delta.error)
    assert found["note"].gamma.error < simulated["note"].gamma.error / 10


def test_the_default_takes_paths_where_the_pde_gives_no_price(model, monkeypatch):
    def refuse(*_):
        raise pde.UnsettledError("the PDE does not settle")

    monkeypatch.setattr(pde, "on_two_meshes", refuse)
    book = msb.Book({"digital": p.Digital(1, 100)})
    assert model.greeks(book, 2**10).engines == {"digital": "monte_carlo"}
    with pytest.raises(ValueError, match="does not settle"):
        model.greeks(book, method="auto")
