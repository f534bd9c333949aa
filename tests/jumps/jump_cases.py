"""Closed forms with Merton's jumps, and small models with jumps that several test files share."""

import math
import warnings
from functools import cache

import msb
import numpy as np
from msb.black import implied_total_vol

UNFITTED = msb.Options(max_iterations=0, factor_nodes=32, required_share=0)
HESTON = msb.Heston(0.04, 2.0, 0.04, 0.25, -0.5)
CRASHES = msb.MertonJumps(0.2, -0.5, 0.4)


def bates_vols(expiry, moneyness, heston=HESTON, jumps=CRASHES):
    """By Lewis's integral of the characteristic function."""
    u = (np.arange(20_000) + 0.5) * 0.025
    s, kappa, xi = 0.5 + 1j * u, heston.kappa, heston.xi
    b = kappa - heston.rho * xi * s
    d = np.sqrt(b**2 + xi**2 * (u**2 + 0.25))
    g, fade = (b - d) / (b + d), np.exp(-d * expiry)
    log = kappa * heston.theta * ((b - d) * expiry - 2 * np.log((1 - g * fade) / (1 - g)))
    log = (log + heston.v0 * (b - d) * (1 - fade) / (1 - g * fade)) / xi**2
    gain = math.expm1(jumps.mean + jumps.std**2 / 2)
    log += jumps.intensity * expiry * (np.expm1(s * jumps.mean + (s * jumps.std) ** 2 / 2) - s * gain)
    k = np.asarray(moneyness, dtype=float)
    terms = np.exp(log - 1j * u * np.log(k)[:, None]).real / (u**2 + 0.25)
    calls = 1 - np.sqrt(k) / math.pi * 0.025 * terms.sum(axis=1)
    return implied_total_vol(k, calls - np.maximum(1 - k, 0)) / math.sqrt(expiry)


def prior_alone(prior, jumps, expiry, spot=100.0, rate=0.0, vol=0.25):
    """The prior with its jumps as a model, on meshes that suit a smile of this vol."""
    forward = spot * math.exp(rate * expiry)
    strikes = forward * np.exp(vol * math.sqrt(expiry) * np.array([-2, -1, 0, 1, 2]))
    surface = msb.Surface.from_vols(expiry, strikes, forward, vol=vol, discount=math.exp(-rate * expiry), spot=spot)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)  # that it does not fit the flat smile
        return msb.calibrate(surface, prior, jumps=jumps, level="given", options=UNFITTED)


@cache
def short_surface(shift=0.0):
    """Smiles of a week, a month and half a year from a model with frequent jumps, with spreads of 0.3 vol points."""
    source = (msb.Heston(0.02, 2.0, 0.03, 0.4, -0.7), msb.MertonJumps(4.0, -0.04, 0.05))
    expiries = np.array([7 / 365, 30 / 365, 0.5])[:, None]
    moneyness = np.exp(0.18 * np.sqrt(expiries) * np.linspace(-3.5, 1.75, 10))
    vols = np.array([bates_vols(t, k, *source) for (t,), k in zip(expiries, moneyness)]) + shift
    return msb.Surface.from_vols(expiries, 100 * moneyness, 100.0, bid_vol=vols - 0.0015, ask_vol=vols + 0.0015)


PRIOR = msb.Bergomi(nu=1.2, kappa=2.0, rho=-0.6, level=0.135)
OTHER_JUMPS = msb.MertonJumps(3.0, -0.02, 0.06, points=13, vol_share=0.5)


@cache
def tilted():
    """Its jumps are not those that made the quotes, so their rates must be tilted."""
    return msb.calibrate(short_surface(), PRIOR, jumps=OTHER_JUMPS, level="given")
