import msb
import pytest


@pytest.fixture(scope="session")
def shown_model():
    return msb.calibrate(msb.samples.equity_surface([0.5, 1.0], strikes=9), msb.Sabr(0.19, 1.1, -0.65))


@pytest.fixture
def figure():
    return pytest.importorskip("matplotlib.figure").Figure()
