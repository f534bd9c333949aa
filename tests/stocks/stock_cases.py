"""Synthetic stocks whose prices are known in closed form."""

import msb
import numpy as np
from msb.black import implied_total_vol, otm_price

VOL, MOVE, NOISE = 0.3, 0.08, 0.02
UNFITTED = msb.Options(max_iterations=0, required_share=0)


def two_hump_vols(expiry, strikes):
    """Black and Scholes from 100, and a jump of 8% up or down with lognormal noise."""
    k, total = np.asarray(strikes) / 100, np.sqrt(VOL**2 * expiry + NOISE**2)
    calls = np.mean([f * otm_price(k / f, total) + np.maximum(f - k, 0) for f in (1 - MOVE, 1 + MOVE)], axis=0)
    return implied_total_vol(k, calls - np.maximum(1 - k, 0)) / np.sqrt(expiry)


def two_humps(days, event_day=1, size=21, bump=0.0, **settings):
    """Expiries before the event have the flat vol."""
    expiries = np.array(days)[:, None] / 365
    after = expiries > event_day / 365
    strikes = 100 * np.exp(np.linspace(-2, 2, size) * np.sqrt(VOL**2 * expiries + after * MOVE**2))
    vols = np.where(after, [two_hump_vols(t, k) for t, k in zip(expiries, strikes)], VOL)
    return msb.Surface.from_vols(expiries, strikes, 100.0, vol=vols + bump, spot=100, **settings)


def paying(dividends, expiry=1.0, rate=0.06, strikes=(90, 100, 110), vol=VOL):
    """A stock at 100 with no repo. Each dividend is (cash, proportion)."""
    forward, time = 100.0, 0.0
    for ex_date, (cash, share) in sorted(dividends.items()):
        if ex_date <= expiry:
            forward, time = forward * np.exp(rate * (ex_date - time)) * (1 - share) - cash, ex_date
    forward *= np.exp(rate * (expiry - time))
    discount = np.exp(-rate * expiry)
    return msb.Surface.from_vols(expiry, strikes, forward, vol=vol, discount=discount, spot=100, dividends=dividends)


def agree(first, second, slack=0.0):
    return abs(first.value - second.value) < 4 * np.hypot(first.error, second.error) + slack
