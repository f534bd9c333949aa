import warnings

import msb
import pytest

FILES = {2023: "ivols_2023-02-15.csv", 2019: "ivols_2019-12-20_from_rdata.csv"}


@pytest.fixture
def read(shared_data):
    def both(year, index, vix):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", msb.MsbWarning)
            return [
                msb.read_quotes(shared_data / f"gatheral_{name}_{FILES[year]}").select(expiries)
                for name, expiries in (("spx", index), ("vix", vix))
            ]

    return both


@pytest.mark.parametrize(
    ("year", "index", "vix", "count", "least"),
    [
        pytest.param(2019, [20200117, 20200221], [20200122], 200_000, 0.95, marks=pytest.mark.slow),
        pytest.param(2023, [20230317, 20230421], [20230322], 1_000_000, 0.95, marks=pytest.mark.slow),
        pytest.param(
            2023,
            [20230317, 20230421, 20230519, 20230616],
            [20230322, 20230419, 20230517],
            1_000_000,
            0.9,
            marks=pytest.mark.slow,
        ),
    ],
)
def test_real_markets_fit_by_simulation(read, assert_simulation_fits, year, index, vix, count, least):
    surface, quotes = read(year, index, vix)
    assert_simulation_fits(msb.calibrate(surface, vix=quotes), count, least)


@pytest.mark.slow
def test_a_chain_with_expiries_beside_its_windows_fits(read):
    index = [20230315, 20230317, 20230320, 20230324, 20230331, 20230414, 20230421, 20230428, 20230519]
    surface, quotes = read(2023, index, [20230322, 20230419])
    assert msb.calibrate(surface, vix=quotes).verify(200_000).passed
