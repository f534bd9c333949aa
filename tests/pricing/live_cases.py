"""Models with dates and a flat smile, under which a trade that has begun has a closed form."""

import functools

import msb
import numpy as np
from scipy.stats import norm

TODAY, VOL, RATE, YIELD = np.datetime64("2027-01-12"), 0.2, 0.03, 0.01


def day(days):
    return str(TODAY + days)


def weekdays(first, last):
    days = TODAY + np.arange(first, last + 1)
    return days[np.is_busday(days)].astype(str).tolist()


@functools.cache
def flat_model(days=0, spot=100.0, vol=VOL, rate=RATE):
    """Black and Scholes, to within a vol-of-vol of 0.01, so many days after `TODAY`."""
    t = (np.array([[185], [374]]) - days) / 365
    forward = spot * np.exp((rate - YIELD) * t)
    strikes = forward * np.exp(vol * np.sqrt(t) * np.linspace(-1, 1, 3))
    surface = msb.Surface.from_vols(t, strikes, forward, vol, discount=np.exp(-rate * t), spot=spot, as_of=day(days))
    return msb.calibrate(surface, msb.Sabr(vol, 0.01, 0.0))


def black(strike, years, spot=100.0, is_call=True, vol=VOL):
    forward, total, sign = spot * np.exp((RATE - YIELD) * years), vol * np.sqrt(years), 1 if is_call else -1
    d = np.log(forward / strike) / total + total / 2
    return np.exp(-RATE * years) * sign * (forward * norm.cdf(sign * d) - strike * norm.cdf(sign * (d - total)))


def discount(days):
    return np.exp(-RATE * days / 365)


def assert_near(price, exact, bias=0.0):
    """Within four standard errors. The model's own vol is off by 1e-4 of itself at most, for which `bias` allows."""
    assert abs(price.value - exact) <= 4 * price.error + bias + 1e-7 * abs(exact) + 1e-12, (price, exact)
