"""The independent solver that judges fits elsewhere is itself judged here."""

from types import SimpleNamespace

import forward_solver
import numpy as np
import pytest
from heston_formula import heston_vol
from threadpoolctl import threadpool_limits

V0, KAPPA, THETA, XI, RHO = 0.04, 1.5, 0.05, 0.6, -0.7  # Feller's condition fails, so the variance reaches 0.


def heston(**changes):
    """Written out in place of a `model.sde`, so that no part of msb's solvers is trusted."""

    def coefficients(t, x, y):
        v = np.broadcast_arrays(x, y)[1]
        return np.sqrt(v), KAPPA * (THETA - v), XI * np.sqrt(v), np.full(v.shape, RHO)

    plain = {"factors": 1, "factor0": V0, "factor_bounds": (0.0, 2.0), "times": np.zeros(1), "jumps": (), "escrows": ()}
    return SimpleNamespace(coefficients=coefficients, **plain | changes)


def test_it_gives_hestons_smiles():
    expiries = [0.1, 0.5]
    moneyness = [np.exp(np.linspace(-0.6, 0.3, 7) * expiry**0.5) for expiry in expiries]
    with threadpool_limits(1):
        found = forward_solver.implied_vols(heston(), expiries, moneyness)
    for expiry, strikes, vols in zip(expiries, moneyness, found, strict=True):
        exact = [heston_vol(V0, expiry, strike, KAPPA, THETA, XI, RHO) for strike in strikes]
        # This is half the closest tolerance to which the solver holds a fitted vol.
        assert vols == pytest.approx(exact, abs=1e-4)


@pytest.mark.parametrize("changes", [{"factors": 2}, {"jumps": [0.2]}, {"escrows": [2.0, 0.0]}])
def test_it_refuses_what_it_would_misprice(changes):
    with pytest.raises(NotImplementedError):
        forward_solver.implied_vols(heston(**changes), [0.5], [np.ones(1)])


def test_a_price_that_no_vol_gives_fails_any_comparison():
    assert np.isnan(forward_solver.black_vols(np.array([-1e-9, 1.1]), np.array([1.2, 1.2]), 1.0)).all()
