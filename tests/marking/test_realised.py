"""`realised_dynamics`, on histories that a known model has made."""

import datetime

import msb
import numpy as np
import pytest
from msb.black import implied_total_vol

KAPPA, THETA, XI, RHO = 4.0, 0.04, 0.25, -0.7
EXPIRIES, SCORES = np.array([0.2, 0.3]), np.linspace(-4, 3, 8)
FIRST_DAY = datetime.date(2020, 1, 6)


def heston_surface(spot, variance, day=None, expiries=EXPIRIES):
    """By Lewis's integral, with strikes that follow the vol as a market's do."""
    u, times = (np.arange(1200) + 0.5) * 0.1, expiries[:, None]
    b = KAPPA - RHO * XI * (0.5 + 1j * u)
    d = np.sqrt(b**2 + XI**2 * (u**2 + 0.25))
    g, fade = (b - d) / (b + d), np.exp(-d * times)
    log = KAPPA * THETA * ((b - d) * times - 2 * np.log((1 - g * fade) / (1 - g)))
    weights = np.exp((log + variance * (b - d) * (1 - fade) / (1 - g * fade)) / XI**2) / (u**2 + 0.25)
    logs = SCORES * np.sqrt((variance + THETA) / 2 * times)
    calls = (
        1 - np.exp(logs / 2) / np.pi * 0.1 * np.einsum("tu,tku->tk", weights, np.exp(-1j * u * logs[..., None])).real
    )
    moneyness = np.exp(logs).ravel()
    times = np.repeat(expiries, SCORES.size)
    vols = implied_total_vol(moneyness, calls.ravel() - np.maximum(1 - moneyness, 0)) / np.sqrt(times)
    date = None if day is None else FIRST_DAY + datetime.timedelta(int(day))
    return msb.Surface.from_vols(times, spot * moneyness, spot, vol=vols, spot=spot, as_of=date)


def heston_history(days, seed=0):
    """A surface on each of these days, along one path of Euler's steps of a day."""
    noises = np.random.default_rng(seed).standard_normal((days[-1] + 1, 2)) / np.sqrt(365)
    spot, variance, found = 100.0, THETA, []
    for day, (own, other) in enumerate(noises):
        if day in days:
            found.append(heston_surface(spot, variance, day))
        spot *= np.exp(np.sqrt(variance) * own - variance / 730)
        variance += KAPPA * (THETA - variance) / 365 + XI * np.sqrt(variance) * (
            RHO * own + np.sqrt(1 - RHO**2) * other
        )
    return found


@pytest.fixture(scope="module")
def history():
    return heston_history(range(0, 7 * 30, 7))


@pytest.mark.slow
def test_a_known_models_figures_are_recovered_from_its_own_history():
    found = msb.realised_dynamics(heston_history(range(0, 7 * 400, 7)), [0.25])
    surface = heston_surface(100.0, THETA, expiries=np.array([0.25, 0.5]))
    own = msb.calibrate(surface, msb.Heston(THETA, KAPPA, THETA, XI, RHO)).smile_dynamics([0.25], "1W").prior
    for name, most in (("vol_of_vol", 0.05), ("skew_stickiness", 0.07), ("skew", 0.05), ("variance_swap", 0.05)):
        value, error = getattr(found, name)[0], getattr(found.errors, name)[0]
        assert error < most * abs(value)
        # The history visits other variances than the long-run one, which moves each mean by a percent or two.
        assert value == pytest.approx(getattr(own, name)[0], abs=3 * error + 0.02 * abs(value))


def test_a_short_history_gives_the_closed_form_within_its_error_and_as_marks(history):
    found = msb.realised_dynamics({s.as_of: s for s in reversed(history)}, ["3M"])
    exact = XI / (2 * np.sqrt(THETA)) * -np.expm1(-KAPPA / 4) / (KAPPA / 4)
    assert 0.03 * exact < found.errors.vol_of_vol[0] < 0.3 * exact  # 29 normal moves would give 13%
    assert found.vol_of_vol[0] == pytest.approx(exact, abs=3 * found.errors.vol_of_vol[0])
    assert found.marks == msb.Marks({0.25: found.vol_of_vol[0]}, {0.25: found.skew_stickiness[0]}, horizon=7 / 365)


def test_a_crash_and_a_gap_are_left_out_and_named(history):
    crashed = heston_surface(history[-1].spot / 2, 0.3, 7 * 30)
    with pytest.warns(msb.MsbWarning) as caught:
        found = msb.realised_dynamics([*history[:5], *history[7:], crashed], [0.2])
    assert "1 of the days, the first 2020-02-03, have no surface" in str(caught[0].message)
    assert (found.crashes, found.moves) == ((history[-1].as_of,), 26)


def test_histories_that_cannot_be_measured_are_refused(history):
    for surfaces, maturities, message in (
        (history[:3], 0.25, "2 moves of about 7 days"),
        ([*history, history[0]], 0.25, "two surfaces are of 2020-01-06"),
        ([heston_surface(100.0, THETA)], 0.25, "has no date"),
        (history, 1.0, "do not reach the maturity 1"),
        (history, "2027-03-19", "in positive years or tenors"),
    ):
        with pytest.raises(ValueError, match=message):
            msb.realised_dynamics(surfaces, maturities)
