"""Real surfaces. An independent solver, or simulation, confirms the report."""

import warnings

import msb
import numpy as np
import pytest

MONTHLIES = [20230317, 20230421, 20230519, 20230616, 20230818, 20231117, 20240216, 20241220]
SPX, SX5E = "gatheral_spx_ivols_2023-02-15.csv", "table_andreasen_huge_sx5e_2010-03-01.csv"
MARKETS = {  # the file and its expiries, a least-squares Heston, and a Bergomi's level, nu and kappa
    "monthlies": (SPX, MONTHLIES, (0.0314, 1.63, 0.0626, 0.774, -0.722), (0.16, 1.8, 3.0)),
    "sx5e": (SX5E, None, (0.0549, 0.88, 0.0994, 0.707, -0.629), (0.2, 1.0, 1.0)),
    "chain": (SPX, None, (0.026, 2.22, 0.062, 0.917, -0.697), (0.14, 2.2, 3.0)),
}
PRIORS = ("heston 1", "heston 0.75", "heston 0.5", "bergomi -0.7", "bergomi -0.8", "bergomi -0.9", "sabr -0.7")
pytestmark = pytest.mark.filterwarnings("ignore:the (prior as given|quotes of|mids have|fit is poor)")


def desk_model(read, market, prior):
    name, expiries, (v0, speed, theta, xi, rho), (level, nu, kappa) = MARKETS[market]
    family, number = prior.split()[0], float(prior.split()[1])
    if family == "heston":
        chosen = msb.Heston(v0, speed, theta, number * xi, rho)
    else:
        chosen = msb.Sabr(level, nu / 2, number) if family == "sabr" else msb.Bergomi(nu, kappa, number, level)
    return msb.calibrate(read(name).select(expiries), chosen)


def inside(model, vols):
    report, vols = model.report, np.concatenate(vols)
    slack = np.where(report.ask > report.bid, 0, report.tolerance)
    return ((report.bid - slack <= vols) & (vols <= report.ask + slack))[report.liquid].mean()


def first_monthlies(surface):
    third_fridays = [s for s in surface.smiles if s.date.weekday() == 4 and 15 <= s.date.day <= 21]
    return surface.select(sorted({s.date: s.expiry for s in reversed(third_fridays)}.values())[:6])


@pytest.fixture
def read(shared_data):
    def quietly(name, **options):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", msb.MsbWarning)
            return msb.read_quotes(shared_data / name, **options)

    return quietly


def test_sx5e_fits_and_its_butterfly_is_named(shared_data):
    with pytest.warns(msb.MsbWarning):
        surface = msb.read_quotes(shared_data / "table_andreasen_huge_sx5e_2010-03-01.csv")
    error = msb.calibrate(surface).report.error
    assert [note.expiry for note in surface.notes if note.kind == "arbitrage"] == [4.778]
    assert error.size == 154 and np.sqrt(np.mean(error**2)) < 2e-4 and np.abs(error).max() < 10e-4


def test_the_crash_of_march_2020_fits(read):
    surface = first_monthlies(read("cboe_2019layout_spx_2020-03-20_stressed.dat"))
    assert msb.calibrate(surface).report.share_inside >= 0.99


@pytest.mark.parametrize("case", [pytest.param("mild", marks=pytest.mark.slow), "strong"])
def test_the_sabr_cases_by_an_independent_solver(sabr_models, referee, case):
    model = sabr_models[case]
    assert referee(model, model.surface.smiles)[0] == pytest.approx(model.report.mid, abs=2e-4)


def test_a_synthetic_chain_from_a_hard_prior_by_an_independent_solver(referee):
    surface = msb.samples.equity_surface((0.25, 0.5), 15)
    model = msb.calibrate(surface, msb.Bergomi(1.5, 3.0, -0.85, level=0.16), level="given")
    assert inside(model, referee(model, model.surface.smiles)) == 1


@pytest.mark.slow
def test_spx_monthlies_by_an_independent_solver(read, referee):
    model = msb.calibrate(read("gatheral_spx_ivols_2023-02-15.csv").select(MONTHLIES))
    vols = referee(model, model.surface.smiles)
    assert inside(model, vols) >= 0.99
    assert np.sqrt(np.mean((np.concatenate(vols) - model.report.model) ** 2)) < 1e-4


@pytest.mark.slow
def test_sx5e_by_an_independent_solver(read, referee):
    model = msb.calibrate(read("table_andreasen_huge_sx5e_2010-03-01.csv"))
    error = np.concatenate(referee(model, model.surface.smiles)) - model.report.mid
    assert np.sqrt(np.mean(error**2)) < 2e-4 and np.abs(error).max() < 10e-4


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "least"),
    [
        ("cboe_2019layout_spx_2020-03-20_stressed.dat", 0.99),
        ("cboe_new_spx_2022-02-04.csv", 0.99),
        ("datashop_eod_spx_2019-05-14.csv", 0.99),
        ("gatheral_spx_ivols_2019-12-20_from_rdata.csv", 0.99),
    ],
)
def test_six_monthlies_by_an_independent_solver(read, referee, name, least):
    model = msb.calibrate(first_monthlies(read(name)))
    assert inside(model, referee(model, model.surface.smiles)) >= least


@pytest.mark.slow
@pytest.mark.parametrize("name", ["gatheral_spx_ivols_2023-02-15.csv", "cboe_new_spx_2022-02-04.csv"])
def test_whole_chains_by_an_independent_solver(read, referee, name):
    model = msb.calibrate(read(name))
    assert inside(model, referee(model, model.surface.smiles)) >= 0.99


@pytest.mark.parametrize("prior", PRIORS)
@pytest.mark.parametrize("market", ["monthlies", *(pytest.param(m, marks=pytest.mark.slow) for m in ("sx5e", "chain"))])
def test_a_desk_s_priors_fit(read, market, prior):
    assert desk_model(read, market, prior).report.share_inside >= (0.985 if market == "chain" else 0.99)


@pytest.mark.slow
def test_a_hard_prior_by_an_independent_solver(read, referee):
    model = msb.calibrate(read(SPX).select(MONTHLIES[:3]), msb.Bergomi(1.5, 3.0, -0.9, level=0.16), level="given")
    assert inside(model, referee(model, model.surface.smiles)) >= 0.99


@pytest.mark.slow
@pytest.mark.parametrize("prior", ["bergomi -0.9", "sabr -0.7"])
@pytest.mark.parametrize("market", ["monthlies", "sx5e"])
def test_a_desk_s_priors_by_an_independent_solver(read, referee, market, prior):
    model = desk_model(read, market, prior)
    assert inside(model, referee(model, model.surface.smiles)) >= 0.99


@pytest.mark.slow
@pytest.mark.parametrize("market", ["monthlies", "chain"])
def test_heston_with_half_its_vol_of_vol_by_paths(read, simulated_vols, market):
    model = desk_model(read, market, "heston 0.5")
    smiles, report = model.surface.smiles, model.report
    spots = model.simulate([smile.expiry for smile in smiles], 200_000, record="spot").spot
    vols, errors = np.concatenate([simulated_vols(smile, ends) for smile, ends in zip(smiles, spots.T)], axis=1)
    assert ((report.bid - 3 * errors <= vols) & (vols <= report.ask + 3 * errors))[report.liquid].mean() >= 0.99


@pytest.mark.parametrize(
    ("name", "rms", "nats"),
    [
        ("table_lefloch_tsla_1m.csv", 24, 0.9),
        ("table_lefloch_spx_1m_2018-02-05.csv", 14, 1.7),
        ("table_sepp_dax_2002-07-05.csv", 15, 1.8),
    ],
)
def test_noisy_tables_fit_within_their_noise(read, name, rms, nats):
    report = msb.calibrate(read(name)).report
    assert 1e4 * np.sqrt(np.mean(report.error[report.liquid] ** 2)) < rms and report.entropy < nats


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "options", "least"),
    [
        ("optionmetrics_spx_multidate_excel_resaved.csv", {"as_of": "2008-10-23"}, 0.98),
        ("cboe_rut_2022-12-12.csv", {}, 0.995),
        ("gatheral_spx_ivols_2019-12-20_from_rdata.csv", {}, 0.995),
        ("volgrid_spx_tenor_by_strike_2025.xlsx", {"spot": 5768.7}, 0.99),
        ("settle_wti_exp2026-03-20.csv", {"as_of": "2026-02-11", "expiry": "2026-03-20"}, 0.98),
        ("nse_option-chain-ED-NIFTY-25-Jul-2024.csv", {"as_of": "2024-07-15"}, 0.95),
        ("deribit_btc_2024-03-12.csv", {}, 0.975),
        ("okx_2026-08-13.csv", {"underlying": "BTC"}, 0.99),
        ("bybit_eth_2023-10-06.json", {}, 0.99),
        ("eikon_dax_2018-04-27.csv", {}, 0.99),
        ("thinkorswim_aig_2019-04-06.csv", {}, 0.99),
        ("wrds_5stocks_2025-08-29.csv", {"underlying": "LLY"}, 0.99),
        ("yfinance_spx_2026-03-13.csv", {"spot": 6632.19}, 0.97),
    ],
)
def test_hard_files_fit(read, name, options, least):
    assert msb.calibrate(read(name, **options)).report.share_inside >= least


@pytest.mark.slow
def test_a_thin_wing_between_fat_ones_is_named_and_the_rest_fitted(read):
    with pytest.raises(msb.CalibrationError, match=r"At fault: T=0\.5 \(0 of 16\)\.") as caught:
        msb.calibrate(read("../cases/thin_wing_between_fat_ones.csv"))
    assert [row.liquid - row.inside for row in caught.value.model.report.expiries] == [0, 0, 16, 0]


@pytest.mark.slow
def test_settlements_with_many_quotes_out_of_reach(read, referee):
    surface = read("jpx_jquants_nk225.csv")
    model = msb.calibrate(surface.select([s.date for s in surface.smiles if s.label != "2026-12-11"]))
    assert model.report.share_inside >= 0.95 and model.report.drift_cap < 4
    assert inside(model, referee(model, model.surface.smiles)) >= 0.95


@pytest.mark.slow
def test_the_fourth_digit_of_a_prior_does_not_matter(read):
    surface = read(SPX).select(MONTHLIES)
    priors = [msb.Heston(0.0314 + 1e-5 * k, 1.63, 0.0626, 0.387 + 1e-4 * k, -0.722) for k in range(3)]
    assert np.ptp([msb.calibrate(surface, prior).report.share_inside for prior in priors]) < 0.005
