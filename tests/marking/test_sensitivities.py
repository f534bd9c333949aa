"""Sensitivities to the prior and the marks, against new calibrations."""

import msb
import pytest
from msb.payoffs import Vanilla

HESTON = msb.Heston(v0=0.03, kappa=3.0, theta=0.06, xi=0.9, rho=-0.7)
PATHS = 2**15


@pytest.mark.parametrize(
    ("prior", "name", "step"),
    [
        (HESTON, "xi", 0.08),
        pytest.param(msb.Bergomi(2.0, 4.0, -0.6), "rho", 0.06, marks=pytest.mark.slow),
    ],
)
def test_a_parameter_moves_the_price_as_a_new_calibration_does(small_surface, capped_cliquet, prior, name, step):
    found = msb.calibrate(small_surface, prior).sensitivities(capped_cliquet, PATHS, parameters=name).parameters[name]
    up, down = (
        msb.calibrate(small_surface, prior.replace(**{name: getattr(prior, name) + move})).price(capped_cliquet, 2**17)
        for move in (step, -step)
    )
    expected = (up - down) / (2 * step)
    assert abs(expected.value) > 4 * expected.error
    # New calibrations lay new meshes and fit a new level, which is worth up to a tenth of the move.
    assert found.value == pytest.approx(expected.value, abs=0.1 * abs(expected.value) + 2 * (found + expected).error)


def test_quotes_are_held_and_a_marked_trade_follows_only_its_own_mark(marked_model, small_surface, capped_cliquet):
    smile = small_surface.smile(1.0)
    vanilla = Vanilla(1.0, float(smile.strikes[7]))
    own, quoted = marked_model.sensitivities([capped_cliquet, vanilla], PATHS, parameters=["nu"])
    *others, itself = marked_model.report.marks
    assert own.marks[itself.label].value == pytest.approx(1.0, abs=0.05)
    for row in others:  # A tolerance of another mark moves it by under a tenth of its own.
        assert abs(own.marks[row.label].value) * row.tolerance < 0.1 * itself.tolerance
    # In proportion to their prices, nu moves the cliquet far more than the quoted option.
    assert abs(quoted.parameters["nu"].value / quoted.price.value) < 0.1 * own.parameters["nu"].value / own.price.value


@pytest.mark.slow
def test_a_mark_moves_the_price_as_marking_anew_does(small_surface, capped_cliquet):
    prior = msb.Heston(kappa=2.0, rho=-0.7)
    centre = 0.9 * msb.calibrate(small_surface, prior).smile_dynamics(0.25, "1W").vol_of_vol[0]
    low, middle, high = (
        msb.calibrate(small_surface, prior, marks=msb.Marks({0.25: centre * factor})) for factor in (0.9, 1.0, 1.1)
    )
    (found,) = middle.sensitivities(capped_cliquet, PATHS, parameters=[]).marks.values()
    change = high.price(capped_cliquet, 2**17) - low.price(capped_cliquet, 2**17)
    expected = change / (high.report.marks[0].reached - low.report.marks[0].reached)
    assert abs(expected.value) > 4 * expected.error
    assert found.value == pytest.approx(expected.value, abs=0.1 * abs(expected.value) + 2 * (found + expected).error)


def test_a_book_on_a_funded_extension_has_the_sum_of_its_trades(small_model):
    model = small_model.extended(1.5).funded(0.01)
    trades = [msb.payoffs.Cliquet([0.5, 1.0], local_cap=0.05), msb.payoffs.Cliquet([0.5, 1.0], local_floor=0.0)]
    first, second = (one.parameters["kappa"] for one in model.sensitivities(trades, 4096, parameters="kappa"))
    total = model.sensitivities(msb.Book(trades, [2, -1]), 4096, parameters="kappa")
    assert total.parameters["kappa"].value == pytest.approx(2 * first.value - second.value)
    assert total.price.value == pytest.approx(model.price(msb.Book(trades, [2, -1]), 4096).total.value)
    with pytest.raises(ValueError, match="no parameter called 'xi'; choose from nu, kappa, rho"):
        model.sensitivities(trades, parameters="xi")
