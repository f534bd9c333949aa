"""What a model says of the figures that its quotes do not hold."""

import msb
import numpy as np
import pytest
from msb import payoffs

PRIOR = msb.Bergomi(nu=1.5, kappa=2.0, rho=-0.7)


def flat(expiries, vols, strikes=(80, 90, 100, 110, 125)):
    return msb.Surface.from_vols(np.array(expiries)[:, None], strikes, 100.0, vol=np.array(vols)[:, None])


def test_dynamics_that_part_from_the_priors_are_named_until_jumps_mend_them():
    surface = msb.samples.equity_surface([1 / 12, 0.5], 11)
    model = msb.calibrate(surface, PRIOR)
    assert "jumps=" in model.dynamics_warning and "marks=" in model.dynamics_warning
    assert model.dynamics_warning in str(model)
    with pytest.warns(msb.MsbWarning, match="do not move as the prior's"):
        found = model.greeks(payoffs.Vanilla(0.25, 100), 1024, sticky="model")
    assert "over a week" in str(found)
    assert not msb.calibrate(surface, PRIOR, jumps=True).dynamics_warning


@pytest.mark.filterwarnings("ignore:Implied vols do not move")
@pytest.mark.parametrize("jumps", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_the_models_delta_is_the_regression_over_a_week_on_paths(jumps):
    model = msb.calibrate(msb.samples.equity_surface([1 / 52, 0.25, 0.5], 11), jumps=jumps)
    week, expiry = 7 / 365, 0.25 + 7 / 365
    early, late = model.simulate([week, expiry], 400_000, record=["spot"]).spot.T
    # The later part of a hedge in the forward has no mean, and takes most of the noise away.
    paid = np.maximum(100 - late, 0) + 0.4 * (late - early * model.forward(expiry) / model.forward(week))
    ordinary = np.abs(np.log(early / 100)) < 0.1
    # The square takes up gamma, which a week's skewed moves would otherwise add to the slope.
    slope = model.discount(expiry) * np.polyfit(early[ordinary] - 100, paid[ordinary], 2)[1]
    found = model.greeks(payoffs.Vanilla(0.25, 100, False), sticky="model", method="pde")
    assert found.delta.value == pytest.approx(slope, abs=0.025)


def test_wings_without_quotes_are_flagged():
    prior = msb.Sabr(0.2, 0.3, 0.0)
    assert "rests on the prior alone below and above the money" in str(msb.calibrate(flat([1], [0.2], [100]), prior))
    puts_only = msb.calibrate(flat([1], [0.2], [80, 90, 100]), prior)
    assert puts_only.implied_vols(1, [85, 102]) == pytest.approx(0.2, abs=2e-3)  # without a warning
    with pytest.warns(msb.MsbWarning, match="alone above the money"):
        puts_only.implied_vols(1, 130)
    with pytest.warns(msb.MsbWarning, match="alone above the money"):
        puts_only.smile_by_delta(1, "10C", delta="forward")
    assert "rests on the prior" not in str(msb.calibrate(flat([1], [0.2]), prior))


@pytest.mark.parametrize(("expiries", "flagged"), [([0.1], True), ([0.04, 0.1], False)])
def test_an_event_that_no_expiry_sets_apart_is_flagged(expiries, flagged):
    vols = [(0.3**2 + 0.06**2 / expiry * (expiry > 0.05)) ** 0.5 for expiry in expiries]
    surface = flat(expiries, vols, (92, 96, 100, 104, 108))
    model = msb.calibrate(surface, msb.Sabr(0.3, 0.5, 0.0), events=[msb.Event(0.05, move=0.06)])
    assert ("move of the event" in str(model)) == flagged
