"""A model's vols, report and vegas in the terms of an FX desk."""

import json
import math

import msb
import numpy as np
import pytest
from msb.black import otm_price
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.cli import main
from msb.payoffs import Touch, Vanilla
from msb.risk.scenario import _prior_for

MARKET = ([31 / 365, 1.5], 90.68, 0.0042875, 0.003525)
QUOTES = {"atm": np.array([0.21, 0.16]), "rr25": np.array([-0.053, -0.04]), "bf25": np.array([0.00184, 0.004])}
PRIOR = msb.Bergomi(nu=1.5, kappa=2.0, rho=-0.6, level=0.18)
BP = 1e-4


def usdjpy(**options):
    return msb.Surface.from_deltas(["31D", "18M"], *MARKET[1:], pair="USDJPY", **QUOTES | options)


@pytest.fixture(scope="module")
def model():
    return msb.calibrate(usdjpy())


def test_the_model_reprices_the_brokers_strangle(model):
    legs = [Vanilla("31D", 86.9998, False), Vanilla("31D", 94.5501, True)]
    value = sum(price.value for price in model.price(legs, method="pde"))
    assert value == pytest.approx(1.670721, abs=17 * BP)  # its vega is 17, so this is 1 bp


def test_vols_by_delta_are_the_quotes_and_have_their_deltas(model):
    for k, tenor in enumerate(["31D", "18M"]):
        put, atm, call = model.implied_vols(tenor, deltas=["25P", "ATM", 0.25])
        assert (atm, call - put) == pytest.approx((QUOTES["atm"][k], QUOTES["rr25"][k]), abs=2 * BP)
    assert [model.smile_by_delta(t).convention.delta for t in (0.5, 1.2)] == ["adjusted spot", "adjusted forward"]
    strike, vol, _ = model.smile_by_delta(1.0, 0.1, delta="forward")
    assert vol == pytest.approx(model.implied_vols(1.0, strike), abs=1e-9)
    assert math.erfc((math.log(strike / model.forward(1.0)) / vol - vol / 2) / math.sqrt(2)) / 2 == pytest.approx(0.1)
    with pytest.raises(ValueError, match="25 is not a delta"):
        model.smile_by_delta(1.0, [25])


def test_the_report_has_the_models_own_quotes_where_it_is_off_the_mids():
    wide = {"call25": [0.19, 0.14], "put25": [0.24, 0.19], "call25_spread": 0.03, "put25_spread": 0.03}
    model = msb.calibrate(usdjpy(rr25=None, bf25=None, atm_spread=0.03, **wide), PRIOR)
    rows = model.report.by_delta.rows
    assert [row.quote for row in rows[:3]] == ["ATM", "25D RR", "25D BF"]
    assert [row.mid for row in rows[:3]] == pytest.approx([0.21, -0.05, 0.005])
    assert max(abs(row.model - row.mid) for row in rows) > 20 * BP
    for first, tenor in ((0, "31D"), (3, "18M")):
        put, atm, call = model.implied_vols(tenor, deltas=[-0.25, "ATM", 0.25])
        expected = [atm, call - put, (call + put) / 2 - atm]
        assert [row.model for row in rows[first : first + 3]] == pytest.approx(expected, abs=2 * BP)


def test_the_desks_terms_are_saved_in_the_first_format_and_shown(model, tmp_path, capsys):
    model.save(path := tmp_path / "usdjpy.msb")
    assert path.read_bytes()[8] == 1
    assert b"by_delta" not in path.read_bytes()  # an older reader refuses unknown entries of the report
    loaded = msb.load(path)
    assert (loaded.surface, loaded.report.by_delta.rows) == (model.surface, model.report.by_delta.rows)
    assert "31D    market  21.000  -5.300   0.184" in str(loaded.report)
    assert "<th>25D RR</th>" in loaded.report._repr_html_()
    assert loaded.report.to_dict()["by_delta"][2]["model"] == pytest.approx(0.00184, abs=BP)
    assert main(["price", str(path), "vanilla:expiry=1,strike=95", "--vegas", "--paths", "4000", "--json"]) == 0
    assert [row["quote"] for row in json.loads(capsys.readouterr().out)[0]["vegas_by_delta"][:2]] == ["ATM", "25D RR"]


def test_the_legs_of_a_market_strangle_have_no_vega_to_the_risk_reversal(model):
    """Their value is set by ATM + BF alone."""
    smile = model.surface.smiles[0]
    legs = [smile.strikes[np.abs(smile.strikes - strike).argmin()] for strike in (86.9998, 94.5501)]
    vegas = model.vegas(msb.Book([Vanilla("31D", strike, strike > 90) for strike in legs]))
    total = vegas.by_delta()["31D"]
    values = [otm_price(np.array(legs) / smile.forward, v * math.sqrt(31 / 365)).sum() for v in (0.21184, 0.21185)]
    assert abs(total["25D RR"].value) < 4 * total["25D RR"].error + 1e-3 * total["25D BF"].value < 0.2
    assert total["25D BF"].value == pytest.approx(smile.forward * (values[1] - values[0]) / 1e-5, rel=0.05)
    assert "31D    25D RR" in str(vegas)


@pytest.mark.parametrize(
    ("names", "paths"),
    [(["25D RR"], 50_000), pytest.param(["ATM", "25D RR", "25D BF"], 400_000, marks=pytest.mark.slow)],
    ids=["one", "all"],
)
def test_vegas_are_those_of_moving_a_quote_and_calibrating_again(model, names, paths):
    touch, bump = Touch(1.5, lower=75.0), 10 * BP
    vegas = model.vegas(touch, paths=paths).by_delta()["18M"]
    for name in names:
        keyword = {"ATM": "atm", "25D RR": "rr25", "25D BF": "bf25"}[name]
        moved = [usdjpy(**{keyword: QUOTES[keyword] + [0, move]}) for move in (bump, -bump)]
        # The prior's level follows the quotes, as it does in all risk.
        priors = [
            _prior_for(model._calibration, CalibrationSet.of(one, (), None, False, None), 0.0)[0] for one in moved
        ]
        up, down = (msb.calibrate(*pair, level="given").price(touch, method="pde").value for pair in zip(moved, priors))
        # The model's smile between the pillars is not quite the curve along which their strikes are taken to move.
        # The errors leave out the mesh's bias in the level's part, which docs/risk.md puts within 2%.
        assert vegas[name].value == pytest.approx((up - down) / (2 * bump), rel=0.02, abs=3 * vegas[name].error + 0.01)


@pytest.mark.slow
def test_the_page_has_the_desks_table(model, tmp_path):
    pytest.importorskip("matplotlib")
    model.save_report(tmp_path / "page.html")
    assert "<td>-5.300</td>" in (tmp_path / "page.html").read_text()


def test_a_scenario_keeps_the_convention_but_not_the_old_quotes(model, tmp_path):
    model.scenario(vol=0.01, sticky="moneyness").save(tmp_path / "moved.msb")
    moved = msb.load(tmp_path / "moved.msb")
    assert moved.implied_vols("31D", deltas="ATM") == pytest.approx(0.22, abs=10 * BP)
    assert "25D RR" not in f"{moved}{moved.surface}{moved.vegas(Vanilla('31D', 90), 4096)}"
