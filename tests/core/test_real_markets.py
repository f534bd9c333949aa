"""Real surfaces. The quick tests read the report; the slow ones have an independent solver reprice the model."""

import warnings

import msb
import numpy as np
import pytest

MONTHLIES = [20230317, 20230421, 20230519, 20230616, 20230818, 20231117, 20240216, 20241220]


def inside(smiles, vols):
    flags = [((s.bid_vols <= v) & (v <= s.ask_vols))[s.liquid] for s, v in zip(smiles, vols)]
    return np.concatenate(flags).mean()


def first_monthlies(surface):
    third_fridays = [s for s in surface.smiles if s.date.weekday() == 4 and 15 <= s.date.day <= 21]
    return surface.select(sorted({s.date: s.expiry for s in reversed(third_fridays)}.values())[:6])


@pytest.fixture
def read(shared_data):
    def quietly(name):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", msb.MsbWarning)
            return msb.read_quotes(shared_data / name)

    return quietly


def test_sx5e_fits_and_its_butterfly_is_named(shared_data):
    with pytest.warns(msb.MsbWarning):
        surface = msb.read_quotes(shared_data / "table_andreasen_huge_sx5e_2010-03-01.csv")
    error = msb.calibrate(surface).report.error
    assert [note.expiry for note in surface.notes if note.kind == "arbitrage"] == [4.778]
    assert error.size == 154 and np.sqrt(np.mean(error**2)) < 2e-4 and np.abs(error).max() < 10e-4


def test_the_crash_of_march_2020_fits(read):
    surface = first_monthlies(read("cboe_2019layout_spx_2020-03-20_stressed.dat"))
    assert msb.calibrate(surface).report.share_inside >= 0.97


@pytest.mark.slow
@pytest.mark.parametrize("case", ["mild", "strong"])
def test_the_sabr_cases_by_an_independent_solver(sabr_models, referee, case):
    model = sabr_models[case]
    assert referee(model, model.surface.smiles)[0] == pytest.approx(model.report.mid, abs=2e-4)


@pytest.mark.slow
def test_spx_monthlies_by_an_independent_solver(read, referee):
    model = msb.calibrate(read("gatheral_spx_ivols_2023-02-15.csv").select(MONTHLIES))
    vols = referee(model, model.surface.smiles)
    assert inside(model.surface.smiles, vols) >= 0.99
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
        ("cboe_2019layout_spx_2020-03-20_stressed.dat", 0.97),
        ("cboe_new_spx_2022-02-04.csv", 0.99),
        ("datashop_eod_spx_2019-05-14.csv", 0.99),
        ("gatheral_spx_ivols_2019-12-20_from_rdata.csv", 0.99),
    ],
)
def test_six_monthlies_by_an_independent_solver(read, referee, name, least):
    model = msb.calibrate(first_monthlies(read(name)))
    assert inside(model.surface.smiles, referee(model, model.surface.smiles)) >= least


@pytest.mark.slow
@pytest.mark.parametrize("name", ["gatheral_spx_ivols_2023-02-15.csv", "cboe_new_spx_2022-02-04.csv"])
def test_whole_chains_by_an_independent_solver(read, referee, name):
    model = msb.calibrate(read(name))
    assert inside(model.surface.smiles, referee(model, model.surface.smiles)) >= 0.97
