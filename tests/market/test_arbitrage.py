import itertools
import math

import numpy as np
import pytest
import synthetic_quotes as sq
from msb.errors import ArbitrageError, MsbWarning
from msb.market.surface import Surface
from scipy.optimize import linprog


def admits_a_model(quotes):
    """An independent test: a linear programme for call prices on the union of all strikes, in convex order."""
    expiries, grid = sorted({q[0] for q in quotes}), np.array(sorted({0.0, 1e5, *(q[1] for q in quotes)}))
    bounds = {(t, k): [0.0, 0.0] if k == 1e5 else [max(1 - k, 0), 1.0] for t in expiries for k in grid}
    for t, k, bid, ask in quotes:
        bounds[t, k] = [sq.black(1, k, vol * math.sqrt(t), True) for vol in (bid, ask)]
    bends = np.diff(np.diff(np.eye(grid.size), axis=0) / np.diff(grid)[:, None], axis=0)
    steps = np.diff(np.eye(len(expiries)), axis=0)
    rows = np.vstack([np.kron(np.eye(len(expiries)), bends), np.kron(steps, np.eye(grid.size))])
    return linprog(np.zeros(len(bounds)), -rows, np.zeros(len(rows)), bounds=list(bounds.values())).status == 0


def noisy(rng, expiries, size, noise):
    strikes = [(t, k) for t in expiries for k in rng.choice(np.arange(0.8, 1.25, 0.025), size, replace=False)]
    vols = 0.25 + noise * rng.standard_normal(len(strikes)).clip(-2, 2)
    return [
        (t, k, vol - half, vol + half) for (t, k), vol, half in zip(strikes, vols, rng.choice([0, 0.005], vols.size))
    ]


def clean(quotes):
    expiry, strike, bid, ask = zip(*quotes)
    with pytest.warns(MsbWarning):
        surface = Surface.from_vols(expiry, strike, 1.0, bid_vol=bid, ask_vol=ask)
    return [quotes[i] for smile in surface.smiles for i in smile.lines], [quotes[note.line] for note in surface.notes]


@pytest.mark.parametrize("seed", range(6))
def test_one_expiry_loses_the_fewest_quotes(seed):
    quotes = noisy(np.random.default_rng(seed), [0.5], 8, 0.02)
    kept, dropped = clean(quotes)
    assert admits_a_model(kept) and len(kept) + len(dropped) == len(quotes)
    assert not any(map(admits_a_model, itertools.combinations(quotes, len(kept) + 1)))


@pytest.mark.parametrize("seed", range(6))
def test_no_quote_set_aside_could_have_stayed(seed):
    kept, dropped = clean(noisy(np.random.default_rng(seed), [0.5, 0.52, 0.55, 0.6], 6, 0.015))
    assert admits_a_model(kept)
    assert not any(admits_a_model([*kept, quote]) for quote in dropped)


def test_clean_quotes_are_untouched_down_to_worthless_wings():
    strikes = np.geomspace(400, 20_000, 300)
    vols = np.array([sq.true_vol(t, strikes) for t in (0.003, 0.1, 5.0)])
    expiry = np.array([[0.003], [0.1], [5.0]])
    surface = Surface.from_vols(expiry, strikes, np.vectorize(sq.forward)(expiry), vols, strict=True)
    np.testing.assert_array_equal([smile.vols for smile in surface.smiles], vols)


def test_a_butterfly_is_named_with_its_cost():
    strikes, vols = [80, 90, 100, 110, 120], [0.2, 0.2, 0.25, 0.2, 0.2]
    cost = np.dot([1, -2, 1], [sq.black(100, k, v, True) for k, v in zip(strikes[1:4], vols[1:4])])
    with pytest.raises(
        ArbitrageError, match=f"quote 2, expiry T=1, strike 100: .*90/100/110 butterfly costs {cost:.3g}"
    ):
        Surface.from_vols(1, strikes, 100, vols, strict=True)
    assert not Surface.from_vols(1, strikes, 100, bid_vol=np.minimum(vols, 0.21), ask_vol=vols).notes


@pytest.mark.parametrize("last", [1.5, 1.0])
def test_a_call_spread_must_cost_something(last):
    with pytest.raises(ArbitrageError, match="110/120 call spread"):
        Surface.from_prices(1, [100, 110, 120], True, [5.0, 1.0, last], forward=100, strict=True)


@pytest.mark.parametrize("vol", [0.1, 0.4])
def test_one_bad_expiry_does_not_take_the_others_with_it(vol):
    vols = np.array([0.2, 0.2, 0.2, vol, 0.2, 0.2, 0.2])[:, None]
    arguments = (np.linspace(1, 1.3, 7)[:, None], np.arange(80, 125, 5), 100, vols)
    with pytest.warns(MsbWarning, match="calendar"):
        surface = Surface.from_vols(*arguments)
    assert {note.expiry for note in surface.notes} == {1.15} and len(surface.smiles) == 6
    assert len(Surface.from_vols(*arguments, futures=True).smiles) == 7


def test_volatility_options_are_recognised_by_their_smiles():
    strikes = np.arange(16.0, 31.0)
    vols = np.array([[1.3], [0.8]]) + 0.4 * np.log(strikes / 20)
    surface = Surface.from_vols([[0.08], [0.1]], strikes, 20, vols, strict=True)
    assert surface.futures and surface.select(0.1).futures
    with pytest.raises(ArbitrageError, match="calendar"):
        Surface.from_vols([[0.08], [0.1]], strikes, 20, vols, strict=True, futures=False)
