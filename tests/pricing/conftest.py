import msb
import numpy as np
import pytest


@pytest.fixture(scope="session")
def skewed():
    """An index at 100 with carry, interest, a steep skew and three expiries."""
    return msb.calibrate(msb.samples.equity_surface((0.25, 0.5, 1.0), 13))


@pytest.fixture(scope="session")
def flat():
    """Black and Scholes, to within a vol-of-vol of 0.01: spot 100, vol 20%, carry 3% and interest 5%."""
    surface = msb.Surface.from_vols(1.0, [90, 100, 110], 100 * np.exp(0.03), vol=0.2, discount=np.exp(-0.05), spot=100)
    return msb.calibrate(surface, msb.Sabr(0.2, 0.01, 0.0), options=msb.Options(max_iterations=0, required_share=0))
