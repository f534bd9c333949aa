"""What is drawn, against closed forms and simulated paths."""

import msb
import numpy as np
import pytest
from msb.model.facade import calibration_of
from msb.views.evidence import Evidence

pytest.importorskip("matplotlib")


def line(axes, label):
    return next(line for line in axes.lines if line.get_label() == label).get_data()


def test_smiles_show_the_quotes_and_the_prior(figure):
    strikes = np.linspace(0.7, 1.3, 9)
    market = msb.samples.sabr_vols(strikes, 1.2, 0.158, 0.4, -0.4)
    model = msb.calibrate(msb.Surface.from_vols(1.2, strikes, 1.0, vol=market), msb.Sabr(0.158, 0.4, -0.61))
    (axes,) = msb.plots.smiles(model, figure=figure).axes
    np.testing.assert_allclose(np.interp(strikes, *line(axes, "calibrated")), 100 * market, atol=0.01)
    points, prior = line(axes, "prior")
    ends = model.simulate([1.2], 400_000, measure="prior", record="spot").spot
    payoffs = np.maximum((ends - strikes) * np.sign(strikes - 0.999), 0)
    drawn = msb.black.otm_price(strikes, np.interp(strikes, points, prior) / 100 * np.sqrt(1.2))
    assert np.all(np.abs(drawn - payoffs.mean(axis=0)) < 4 * payoffs.std(axis=0) / np.sqrt(len(ends)))
    np.testing.assert_allclose(
        100 * Evidence(calibration_of(model)).prior_values, np.interp(strikes, points, prior), atol=1e-3
    )


@pytest.mark.parametrize("measure", ["calibrated", "prior"])
def test_densities_are_those_of_simulated_paths(shown_model, figure, measure):
    (axes,) = msb.plots.densities(shown_model, 0.5, figure=figure).axes
    spots, density = line(axes, measure)
    ends = shown_model.simulate([0.5], 200_000, measure=measure, record="spot").spot[:, 0]
    drawn = np.append(0, np.cumsum(np.diff(spots) * (density[1:] + density[:-1]) / 2))
    simulated = np.mean((ends[:, None] > spots[0]) & (ends[:, None] <= spots), axis=0)
    np.testing.assert_allclose(drawn, simulated, atol=0.005)  # 4.5 standard errors


def test_the_drift_drawn_is_what_moves_the_vol(shown_model):
    """SABR's vol has no drift of its own, so its mean grows by the added one alone."""
    model = msb.calibrate(shown_model.surface.select(0.5), msb.Sabr(0.15, 1.1, -0.65))
    evidence, times = Evidence(calibration_of(model)), np.linspace(0, 0.5, 41)
    fields = [evidence.drift(time) for time in (times[1:] + times[:-1]) / 2]
    growth = sum(np.sum(field.drift * field.mass) for field in fields) * times[1]
    vols = model.simulate([0.5], 400_000, record="vol").vol[:, 0]
    error = vols.std() / np.sqrt(vols.size)
    assert abs(growth) > 10 * error
    assert growth == pytest.approx(vols.mean() - 0.15, abs=4 * error)


def test_a_cap_that_binds_is_hatched(shown_model, figure):
    options = msb.Options(drift_cap=0.3, required_share=0, max_iterations=8)
    with pytest.warns(msb.MsbWarning, match="fit is poor"):
        model = msb.calibrate(shown_model.surface.select(0.5), shown_model.prior, options=options)
    (group,) = Evidence(calibration_of(model)).groups
    assert 0.5 * group.row.at_cap < group.drift().share_capped < 1.2 * group.row.at_cap
    assert any(
        getattr(drawn, "hatches", None) == ["////"]
        for drawn in msb.plots.drift(model, figure=figure).axes[0].collections
    )


def test_bars_and_steps_are_the_reports(shown_model, figure):
    report, new = shown_model.report, type(figure)
    bars = msb.plots.entropy(shown_model, figure=new()).axes[0].patches
    assert sum(bar.get_height() for bar in bars) == pytest.approx(shown_model.entropy)
    bars = msb.plots.limits(shown_model, figure=new()).axes[0].patches
    assert bars[-1].get_height() == pytest.approx(100 * report.expiries[-1].at_bound)
    steps = msb.plots.convergence(shown_model, figure=new()).axes[0].lines[0]
    assert list(steps.get_ydata()) == report.to_pandas("steps").residual.tolist()
    stems = msb.plots.multipliers(shown_model, 1.0, figure=new()).axes[0].collections[0].get_segments()
    np.testing.assert_array_equal([stem[1, 1] for stem in stems], report.multiplier[9:])
    dots = msb.plots.errors(shown_model, 1.0, figure=new()).axes[0].lines[0]
    np.testing.assert_allclose(dots.get_ydata(), 1e4 * report.error[9:])


def test_a_model_without_vanillas_is_drawn(figure):
    model = msb.calibrate(None, msb.Sabr(0.2, 0.5, -0.5), instruments=[msb.VarianceSwap(1.0, 0.2)])
    (axes,) = msb.plots.smiles(model, 1.0, figure=figure).axes
    assert axes.get_title() == "variance swap T=1"
    assert line(axes, "prior")[1] == pytest.approx(20 * np.sqrt(np.expm1(0.25) / 0.25), abs=0.02)


def test_bad_arguments_are_named(shown_model, figure):
    with pytest.raises(msb.QuoteError, match=r"no expiry 0\.7 .* T=0\.5, T=1"):
        msb.plots.smiles(shown_model, 0.7, figure=figure)
    with pytest.raises(ValueError, match="outside the model"):
        msb.plots.drift(shown_model, 3.0, figure=figure)
    with pytest.raises(TypeError, match="must be a Model"):
        msb.plots.entropy(shown_model.report, figure=figure)


def test_a_smile_marks_its_forward(shown_model, figure):
    lines = msb.plots.smiles(shown_model, expiries=[1.0], figure=figure).axes[0].lines
    marks = [line.get_xdata()[0] for line in lines if line.get_label().startswith("forward")]
    assert marks == [pytest.approx(shown_model.forward(1.0))]


def test_the_scale_of_a_drift_reaches_its_largest_value_where_the_paths_are(shown_model, figure):
    from msb.views import panels  # which imports matplotlib

    field = Evidence(calibration_of(shown_model)).drift(0.45)
    field.drift[np.unravel_index(np.abs(field.mass - 2e-4).argmin(), field.mass.shape)] = 310.0  # a rare, steep spot
    axes = figure.add_subplot()
    panels.drift(axes, field)
    assert axes.child_axes[0].get_ylim() == (-1e5, 1e5)  # in vol points, the step after 30,000
