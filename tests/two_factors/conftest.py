import msb
import pytest
from two_factor_cases import prior_of


@pytest.fixture(scope="session")
def surface():
    return msb.samples.equity_surface((0.25, 0.75), 9)


@pytest.fixture(scope="session")
def model(surface):
    return msb.calibrate(surface, prior_of("II"))
