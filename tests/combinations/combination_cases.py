"""Synthetic markets with any of the features, whose quotes are prices by paths under a model with another prior."""

import warnings
from functools import cache

import msb
import numpy as np
from msb import payoffs

FEATURES = ("dividends", "events", "swap", "calls", "touches", "vix", "two factors", "jumps")
EXPIRIES, VIX_EXPIRY, RATE = (0.1, 0.25), 0.12, 0.04
# The dividend and the event both fall in the VIX's window, and while every instrument is alive.
EX_DATE, EVENT = 0.15, msb.Event(0.18, 0.03)
DIVIDENDS = {EX_DATE: 2.0, 0.6: 3.0}
SOURCE = msb.Bergomi(nu=1.2, kappa=3.0, rho=-0.6, forward_variance=0.04)
PRIOR = msb.Bergomi(nu=1.05, kappa=2.0, rho=-0.55, forward_variance=0.04)
TWO_FACTORS = msb.Bergomi2(1.15, 0.25, 5.0, 0.3, 0.0, -0.55, -0.3, forward_variance=0.04)
SOURCE_JUMPS = msb.MertonJumps(intensity=2.0, mean=-0.03, std=0.04, points=9)
JUMPS = msb.MertonJumps(intensity=2.5, mean=-0.02, std=0.04, points=9, vol_share=0.3)
UNFITTED = msb.Options(max_iterations=0, required_share=0)
PATHS = 2**17


def _surface(dividends, **vols):
    expiries = np.array(EXPIRIES)[:, None]
    paid = DIVIDENDS[EX_DATE] * np.exp(RATE * (expiries - EX_DATE)) * (expiries > EX_DATE) * dividends
    forwards = 100 * np.exp(RATE * expiries) - paid
    strikes = forwards * np.exp(0.2 * np.sqrt(expiries) * np.linspace(-1.8, 1.4, 5))
    market = {"discount": np.exp(-RATE * expiries), "spot": 100, "dividends": DIVIDENDS if dividends else None}
    return msb.Surface.from_vols(expiries, strikes, forwards, **vols, **market)


@cache
def source(dividends, events, jumps):
    """The prior `SOURCE` itself, on the market's curves."""
    flat = _surface(dividends, vol=0.2)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)  # that it does not fit the flat smile
        law = SOURCE_JUMPS if jumps else None
        return msb.calibrate(flat, SOURCE, events=[EVENT] * events, jumps=law, level="given", options=UNFITTED)


@cache
def market(dividends, events, jumps=False):
    """The surface, the instruments of each feature, and the options on the VIX."""
    model, expiry = source(dividends, events, jumps), EXPIRIES[-1]
    vols = np.array([model.implied_vols(smile.expiry, strikes=smile.strikes) for smile in model.surface.smiles])

    def quoted(payoff, spread):
        price = model.price(payoff, PATHS).value
        return {"price": price, "bid": price - spread, "ask": price + spread}

    fair = np.sqrt(model.price(payoffs.VarianceSwap(expiry, 0.0), PATHS).value * np.exp(RATE * expiry))
    instruments = {
        "swap": [msb.VarianceSwap(expiry, fair, bid=fair - 0.001, ask=fair + 0.001)],
        "calls": [msb.VarianceCall(expiry, 0.05, **quoted(payoffs.VarianceOption(expiry, 0.05), 1e-4))],
        "touches": [
            msb.OneTouch(expiry, 92.0, **quoted(payoffs.Touch(expiry, lower=92.0), 0.002)),
            msb.OneTouch(expiry, 108.0, **quoted(payoffs.Touch(expiry, upper=108.0), 0.002)),
        ],
    }
    future = model.price(payoffs.VixFuture(VIX_EXPIRY), PATHS).value
    moneyness = np.array([0.85, 1.05, 1.4])
    options = [payoffs.VixOption(VIX_EXPIRY, k * future, k >= 1) for k in moneyness]
    prices = np.array([p.value for p in model.price(options, PATHS)]) * np.exp(RATE * VIX_EXPIRY) / future
    on_vix = msb.black.implied_total_vol(moneyness, prices) / np.sqrt(VIX_EXPIRY)
    bands = {"bid_vol": on_vix - 0.02, "ask_vol": on_vix + 0.02}
    vix = msb.Surface.from_vols(VIX_EXPIRY, moneyness * future, future, **bands, futures=True)
    return _surface(dividends, bid_vol=vols - 0.001, ask_vol=vols + 0.001), instruments, vix


def calibrated(features, **settings):
    surface, instruments, vix = market("dividends" in features, "events" in features, "jumps" in features)
    return msb.calibrate(
        surface,
        TWO_FACTORS if "two factors" in features else PRIOR,
        instruments=[quote for name, quotes in instruments.items() if name in features for quote in quotes],
        vix=vix if "vix" in features else None,
        events=[EVENT] * ("events" in features),
        jumps=JUMPS if "jumps" in features else None,
        level="given",
        **settings,
    )
