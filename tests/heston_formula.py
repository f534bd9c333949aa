"""Heston's vanillas in closed form."""

import math

import numpy as np
from msb.black import implied_total_vol


def heston_vol(v0, expiry, strike, kappa, theta, xi, rho):
    """By Lewis's integral of the characteristic function, with the forward at 1."""
    u = (np.arange(8000) + 0.5) * 0.05
    b = kappa - rho * xi * (0.5 + 1j * u)
    d = np.sqrt(b**2 + xi**2 * (u**2 + 0.25))
    g, fade = (b - d) / (b + d), np.exp(-d * expiry)
    log = kappa * theta * ((b - d) * expiry - 2 * np.log((1 - g * fade) / (1 - g))) + v0 * (b - d) * (1 - fade) / (
        1 - g * fade
    )
    call = 1 - math.sqrt(strike) / math.pi * 0.05 * np.sum(
        np.exp(log / xi**2 - 1j * u * math.log(strike)).real / (u**2 + 0.25)
    )
    return float(implied_total_vol(strike, call - max(1 - strike, 0))) / math.sqrt(expiry)
