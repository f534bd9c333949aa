"""The words and figures of the page's parts, which need no drawing."""

import dataclasses
import hashlib
import html
import re
from pathlib import Path

import msb
import numpy as np
import pytest
from msb.model.facade import calibration_of
from msb.views.evidence import Evidence
from msb.views.inputs import inputs_part
from msb.views.recipe import recipe_part
from msb.views.verdict import verdict_part

PRIOR = msb.Sabr(0.2, 0.8, -0.5)
STRIKES, VOLS = np.array([85, 93, 100, 107, 115]), np.array([0.245, 0.218, 0.2, 0.187, 0.18])


def fitted(rate=0.03, dividend_yield=0.01, half_spread=0.002, **options):
    forward = 100 * np.exp((rate - dividend_yield) / 2)
    sides = {"bid_vol": VOLS - half_spread, "ask_vol": VOLS + half_spread}
    surface = msb.Surface.from_vols(
        0.5, STRIKES * forward / 100, forward, discount=np.exp(-rate / 2), spot=100, **sides
    )
    return calibration_of(msb.calibrate(surface, PRIOR, **options))


def verdict(calibration):
    text = verdict_part(Evidence(calibration))
    return re.search('class="verdict (\\w+)"', text)[1], html.unescape(text)


def test_the_inputs_give_back_the_rate_the_yield_and_the_spread():
    calibration = fitted()
    cells = re.findall(r"<td[^>]*>([^<]+)</td>", inputs_part(Evidence(calibration)))
    assert cells[:-1] == ["0.500", "101.005", "0.98511", "3.00%", "1.00%", "20.00%", "0.40"]
    prior = msb.Model(calibration).implied_vols(0.5, prior=True)
    assert cells[-1] == f"{np.mean(np.abs(prior - VOLS) <= 0.002):.0%}"
    grade, text = verdict(calibration)
    assert grade == "good"
    assert "rate of 3.00%" in text and "yield of 1.00%" in text


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"rate": 0.22}, "unusual interest rate: 22.0% to T=0.5"),
        ({"dividend_yield": 0.3}, "unusual dividend yield: 30.0%"),
        ({"half_spread": 0.03}, "barely constrain the model at T=0.5: they are 6.0 vol points"),
    ],
)
def test_a_perfect_fit_to_doubtful_inputs_is_amber(given, words):
    grade, text = verdict(fitted(**given))
    assert (grade, "5 of 5" in text) == ("fair", True)
    assert words in text


def test_a_miss_is_amber_only_beyond_the_error_of_the_mesh(skewed):
    report = skewed.report

    def with_miss(errors):
        model, inside = report.model.copy(), report.inside.copy()
        model[6], inside[6] = report.ask[6] + errors * report.uncertainty[6], False
        missed = dataclasses.replace(report, model=model, inside=inside)
        return verdict(dataclasses.replace(calibration_of(skewed), report=missed))

    (slight, text), (real, other) = with_miss(0.5), with_miss(2.0)
    assert (slight, real) == ("good", "fair")
    assert "within the numerical error" in text and "within the numerical error" not in other


def script_of(model):
    return html.unescape(re.search("<pre>(.*)</pre>", recipe_part(calibration_of(model)), re.DOTALL)[1])


def test_the_script_of_a_saved_model_repeats_its_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    quotes, rates = tmp_path / "<b>quotes.csv", tmp_path / "rates.csv"
    msb.samples.equity_surface([0.25, 0.5, 1.0], strikes=9).to_pandas().drop(columns="discount").to_csv(quotes)
    rates.write_text("years,rate\n0.25,0.03\n1,0.04\n")
    surface = msb.read_quotes(quotes, rate=rates, dividends={np.float64(0.3): "0.1%"}).select(
        [0.25, 0.5], least_price=2e-3
    )
    options = msb.Options(resolution=0.8, drift_cap=7.0)
    msb.calibrate(surface, msb.Bergomi(nu=1.5), events=[msb.Event(0.4, 0.01)], options=options).save("model.msb")
    model = msb.load("model.msb")

    text = recipe_part(calibration_of(model))
    assert all(hashlib.sha256(path.read_bytes()).hexdigest() in text for path in (quotes, rates))
    assert "<b>" not in text and str(tmp_path) not in text
    again = {}
    exec(script_of(model), again)
    assert again["model"].surface == surface
    assert again["model"].report.model == pytest.approx(model.report.model, abs=1e-7)
    assert again["model"].entropy == pytest.approx(model.entropy, rel=1e-5)


def test_the_script_holds_instruments_and_owns_up_to_what_it_lacks(shown_model):
    model = msb.calibrate(None, PRIOR, instruments=[msb.VarianceSwap(0.5, 0.23)], spot=50)
    again = {}
    exec(script_of(model), again)
    assert (again["model"].spot, again["model"].entropy) == (50, pytest.approx(model.entropy))
    assert "surface = ..." in script_of(shown_model)
    assert "scenario" in verdict(calibration_of(shown_model.scenario(spot=0.9, sticky="moneyness")))[1]


def test_an_old_file_names_the_version_that_calibrated_it(tmp_path):
    old = Path(__file__).parents[1] / "fixtures" / "format1_sabr.msb"
    version = re.search(rb'"written_by":"msb ([^"]+)"', old.read_bytes())[1].decode()
    model = msb.load(old)
    assert calibration_of(model).origin.version == version
    older = dataclasses.replace(calibration_of(model), origin=calibration_of(model).origin._replace(version="0.0.7"))
    msb.Model(older).save(tmp_path / "again.msb")
    assert "msb 0.0.7" in recipe_part(calibration_of(msb.load(tmp_path / "again.msb")))
