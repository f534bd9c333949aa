import msb
import numpy as np
import pytest


@pytest.fixture(scope="session")
def pulled():
    """The quotes are far more skewed than the prior, so the added drift changes how the smile moves."""
    return msb.calibrate(msb.samples.equity_surface([0.25, 0.5], strikes=7), msb.Sabr(0.19, 1.2, -0.3), level="given")


@pytest.fixture(scope="session")
def paying():
    """A stock with an event, whose cash dividends are 15% of the spot. One falls on an expiry."""
    expiries, logs = np.array([[0.25], [0.5]]), np.linspace(-1.6, 1.4, 7)
    forwards = np.array([[96.0], [92.5]])
    vols = np.sqrt((0.26 - 0.03 * logs + 0.004 * logs**2) ** 2 + 0.06**2 * (expiries > 0.4) / expiries)
    curves = {"discount": np.exp(-0.04 * expiries), "spot": 100, "dividends": {0.1: 5.0, 0.5: (4.0, 0.005), 0.8: 6.0}}
    surface = msb.Surface.from_vols(expiries, forwards * np.exp(0.26 * logs * expiries**0.5), forwards, vols, **curves)
    return msb.calibrate(surface, msb.Bergomi(nu=1.2, kappa=2.0, rho=-0.4), events=[0.4])


@pytest.fixture(scope="session")
def touched():
    """Its drift depends on the running maximum."""
    touches = [msb.OneTouch(0.5, 105, 0.74), msb.OneTouch(0.5, 110, 0.47)]
    return msb.calibrate(None, msb.Sabr(0.2, 1.0, -0.5), instruments=touches, spot=100)


@pytest.fixture(scope="session")
def ranged():
    """Its drift depends on the running maximum and minimum."""
    quotes = [msb.DoubleNoTouch(0.5, 88, 112, 0.34), msb.OneTouch(0.5, 80, 0.15)]
    return msb.calibrate(None, msb.Sabr(0.2, 1.0, -0.5), instruments=quotes, spot=100)
