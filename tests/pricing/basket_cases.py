"""Models without a smile, and Black's formula."""

import msb
import numpy as np
from scipy.stats import norm


def flat_model(spot, vol, rate, carry):
    """Black and Scholes for a year, to within a vol-of-vol of 0.01."""
    strikes, forward = spot * np.array([0.9, 1, 1.1]), spot * np.exp(carry)
    surface = msb.Surface.from_vols(1.0, strikes, forward, vol=vol, discount=np.exp(-rate), spot=spot)
    return msb.calibrate(surface, msb.Sabr(vol, 0.01, 0.0), options=msb.Options(max_iterations=0, required_share=0))


def black(forward, strike, deviation):
    d = np.log(forward / strike) / deviation + deviation / 2
    return forward * norm.cdf(d) - strike * norm.cdf(d - deviation)


def near(price, exact, bias=0.0):
    """Within four errors, and the bias of the steps or of the reference."""
    assert abs(price.value - exact) <= 4 * price.error + bias, f"{price} against {exact}"
