"""Grids of vols by delta, as desks save them."""

import io

import msb
import numpy as np
import pytest
from msb import MsbWarning, QuoteError, Surface
from msb.cli import main

MARKET = {"spot": 1.1, "rate": 0.04, "foreign_rate": 0.02}
PLAIN = "Tenor,ATM,25D RR,25D BF\n1M,7.5,-0.4,0.15\n1Y,8,-1,0.3\n"
LAYOUTS = [
    "EUR,USD,,Composite\n,ATM,,25D RR,,25D BF,\n,Bid,Ask,Bid,Ask,Bid,Ask\n"
    "1M,7.4,7.6,-0.5,-0.3,0.1,0.2\n1Y,7.9,8.1,-1.1,-0.9,0.25,0.35\n",
    "EUR/USD\nExp;ATM Vol;RR25;Fly 25Δ\n1 year;8%;-1%;0,3%\n1 month;7,5%;-0,4%;0,15%\nSource: our desk\n",
    "pair,tenor,atm,rr_25d,bf_25d\nUSDJPY,1M,.1,-.01,.002\nEURUSD,1M,.075,-.004,.0015\nEURUSD,1Y,.08,-.01,.003\n",
    "EURUSD,1M,1Y\nATM,7.5,8\n25RR,-0.4,-1\n25BF,0.15,0.3\n",
    "tenor,quote,value\n1M,ATM,7.5\n1M,25R,-0.4\n1M,25B,0.15\n1Y,ATM,8\n1Y,25R,-1\n1Y,25B,0.3\n",
    "Tenor,25D Put EUR,ATM,25D Call EUR\n1M,7.85,7.5,7.45\n1Y,8.8,8,7.8\n",
]


def read(text, **options):
    return msb.read_quotes(io.StringIO(text), **{"pair": "EURUSD", **MARKET} | options)


def assert_is_the_grid(surface, **options):
    vols = ([0.075, 0.08], [-0.004, -0.01], [0.0015, 0.003])
    expected = Surface.from_deltas(["1M", "1Y"], 1.1, 0.04, 0.02, *vols, pair="EURUSD", **options)
    assert len(surface.smiles) == 2
    for smile, same in zip(surface.smiles, expected.smiles):
        assert (smile.date, smile.discount) == (same.date, pytest.approx(same.discount))
        np.testing.assert_allclose([smile.strikes, smile.vols], [same.strikes, same.vols], rtol=1e-6)


@pytest.mark.parametrize("text", LAYOUTS)
def test_layouts(text):
    named = text.startswith("EUR") and "1M,1Y" not in text
    assert_is_the_grid(read(text, butterfly="smile", pair=None if named else "EURUSD"), butterfly="smile")


def test_the_table_may_hold_the_date_the_spot_and_the_curves():
    points = 1.1e4 * np.expm1(0.02 * np.array([31, 365]) / 365)
    rows = [f"2027-01-12,1M,1.1,4,{points[0]},7.5,-0.4,0.15", f"2027-01-12,1Y,1.1,4,{points[1]},8,-1,0.3"]
    text = "\n".join(["Date,Tenor,Spot,USD rate,Fwd Pts,ATM,25D RR,25D BF", *rows, "2027-01-13,1M,1.2,4,1,9,0,0"])
    assert_is_the_grid(msb.read_quotes(io.StringIO(text), "2027-01-12", pair="EURUSD"), as_of="2027-01-12")
    assert_is_the_grid(
        read(PLAIN, as_of="2027-01-12", foreign_rate=None, forward_points={"1Y": points[1], "1M": points[0]}),
        as_of="2027-01-12",
    )


def test_frames_and_the_sheet_of_a_pair(tmp_path):
    pd = pytest.importorskip("pandas")
    assert_is_the_grid(msb.read_quotes(pd.read_csv(io.StringIO(LAYOUTS[0]), names=range(7)), **MARKET))
    frame = pd.read_csv(io.StringIO(PLAIN), index_col=0)
    with pd.ExcelWriter(tmp_path / "vols.xlsx") as book:
        (2 * frame).to_excel(book, sheet_name="USDJPY")
        frame.to_excel(book, sheet_name="EURUSD")
    assert_is_the_grid(msb.read_quotes(tmp_path / "vols.xlsx", pair="EURUSD", **MARKET))
    assert_is_the_grid(msb.read_quotes(tmp_path / "vols.xlsx", sheet="EURUSD", **MARKET))


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (PLAIN, {"pair": None}, "Give pair="),
        (PLAIN, {"spot": None}, "Give spot="),
        (PLAIN, {"expiries": "2Y"}, "no expiry 2Y.* 1M, 1Y"),
        (PLAIN, {"dividends": {0.5: 1}}, "dividends= .* does not apply"),
        (PLAIN.replace("-1,", "wide,"), {}, "line 3: 25D RR 'wide' is not a number"),
        (PLAIN + "2Y,8,-1,0.3\nlong,8,-1,0.3", {}, "line 5: Tenor 'long' is not a tenor"),
        (PLAIN + "#REF!,8,-1,0.3", {}, "line 4: Tenor '#REF!' is not a tenor"),
        ("Date,ATM,25D RR,25D BF\n2027-02-12,7,0,0\n2027-03-12,8,0,0", {}, "2 quote dates.*expiry_date=Date"),
        (PLAIN + "2Y,8,-1", {}, "line 4 is cut short"),
        (PLAIN.replace("25D BF", "RR25"), {}, "'25D RR' and 'RR25' hold the same thing"),
        (PLAIN.replace("7.5", "0.7").replace("8", "0.9"), {}, "may be 80% or 0.8%"),
        (LAYOUTS[2], {"pair": None}, "several pairs"),
        (LAYOUTS[5].replace("EUR", "USD"), {}, "is an option on USD, but a call in EURUSD buys EUR"),
        ("T,K,vol\n1,1.1,0.1", {}, "is for vols by delta"),
    ],
)
def test_faults_are_named(text, options, message):
    with pytest.raises(QuoteError, match=message):
        read(text, **options)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (PLAIN, {"foreign_rate": None}, "foreign rate taken as zero"),
        (PLAIN.replace("25D ", ""), {}, "'RR' is taken to be at 25 delta"),
        ("Date,Tenor,ATM,25D RR,25D BF\n2027-01-12,1M,7,0,0.2", {"as_of": "2027-01-13"}, "dated 2027-01-12, but as_of"),
        (LAYOUTS[1], {"pair": "GBPUSD"}, "names EURUSD, but it is read as GBPUSD"),
        (PLAIN, {"forward_points": {"1M": 18}}, "the forward of 1Y is inferred"),
    ],
)
def test_assumptions_are_questioned(text, options, message):
    with pytest.warns(MsbWarning, match=message):
        read(text, **options)


def test_an_expiry_that_is_not_wanted_needs_no_forward():
    assert read(PLAIN, forward_points={"1M": 18}, expiries="1M").smiles[0].forward == pytest.approx(1.1018)


def test_the_command_takes_the_conventions_and_a_curve(tmp_path, capsys):
    (grid := tmp_path / "grid.csv").write_text(PLAIN.replace("25D BF", "curvature"))
    (curve := tmp_path / "eur.csv").write_text("tenor,rate %\n1M,2\n1Y,2\n")
    options = f"--spot 1.1 --rate 4% --foreign-rate {curve} --delta adjusted-forward --atm-type forward"
    assert main(["quotes", str(grid), *options.split(), "--butterfly", "smile", "--columns", "bf25=curvature"]) == 0
    out, err = capsys.readouterr()
    assert_is_the_grid(
        msb.read_quotes(io.StringIO(out)), delta="adjusted forward", atm_type="forward", butterfly="smile"
    )
    assert "premium-adjusted forward delta, and ATM is the forward" in err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "options", "quotes"),
    [
        (
            "fx_ovdv_eurusd_2023*",
            {"as_of": "2023-04-03", "spot": 1.0899, "rate": 0.046, "foreign_rate": 0.028},
            18 * 11,
        ),
        ("fx_ovdv_usdjpy*", {"spot": 144.45, "rate": -0.0009, "foreign_rate": 0.053}, 24 * 5),
        ("fx_ovdv_eurusd_rrbf*", {"pair": "EURUSD", "spot": 1.09, "rate": 0.053, "foreign_rate": 0.037}, 18 * 9),
        ("fx_usdbrl*", {"pair": "USDBRL", "spot": 3.724, "rate": 0.065, "foreign_rate": 0.022}, 8 * 5),
        ("fx_usdrub*", {"pair": "USDRUB", "expiry": "1M"}, 9),
    ],
)
@pytest.mark.filterwarnings("ignore:'vol_rr' is taken to be at 25 delta")
def test_real_grids_are_fitted_whole(shared_data, name, options, quotes):
    report = msb.calibrate(msb.read_quotes(next(shared_data.glob(name)), **options)).report
    assert len(report) == quotes
    assert report.share_inside >= 0.98
