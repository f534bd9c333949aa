import msb
import numpy as np
import pytest
from stock_cases import two_humps


@pytest.fixture(scope="session")
def earnings():
    """One expiry before an event on day 10, and two after."""
    return msb.calibrate(two_humps((7, 14, 60), event_day=10), events=[10 / 365])


@pytest.fixture(scope="session")
def stock():
    """A skewed stock with cash and proportional dividends, one of them on an expiry, and an event."""
    expiries, logs = np.array([[0.25], [0.5], [1.0]]), np.linspace(-1.8, 1.5, 11)
    strikes = 100 * np.exp(0.3 * logs * np.sqrt(expiries))
    vols = np.sqrt((0.28 - 0.03 * logs + 0.004 * logs**2) ** 2 + 0.06**2 * (expiries > 0.4) / expiries)
    dividends = {0.1: 2.0, 0.5: (1.0, 0.01), 0.8: 2.0, 1.2: 2.0}
    forwards, discounts = [[98.9], [97.8], [97.6]], np.exp(-0.04 * expiries)
    surface = msb.Surface.from_vols(
        expiries, strikes, forwards, vols, discount=discounts, spot=100, dividends=dividends
    )
    return msb.calibrate(surface, events=[0.4])
