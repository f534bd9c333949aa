"""Synthetic option markets, priced without msb, and written out in the vendors' layouts. None of it is market data."""

import datetime
import math
import warnings
from statistics import NormalDist

import numpy as np
from msb import read_quotes
from msb.errors import MsbWarning

SPOT, RATE, YIELD = 4000.0, 0.04, 0.015
TODAY = datetime.date(2027, 1, 15)  # a Friday
DATES = [datetime.date(2027, 2, 19), datetime.date(2027, 6, 17), datetime.date(2027, 12, 17)]
STRIKES = np.arange(3400.0, 4401.0, 50.0)


def years(date):
    return (date - TODAY).days / 365


def forward(expiry):
    return SPOT * math.exp((RATE - YIELD) * expiry)


def black(forward, strike, total_vol, is_call):
    cdf, sign = NormalDist().cdf, 1 if is_call else -1
    d1 = math.log(forward / strike) / total_vol + total_vol / 2
    return sign * (forward * cdf(sign * d1) - strike * cdf(sign * (d1 - total_vol)))


def true_vol(expiry, strike):
    """Gatheral and Jacquier's surface SVI, with parameters inside their no-arbitrage bounds."""
    theta, k = 0.04 * expiry, np.log(strike / forward(expiry))
    phi = 0.8 / math.sqrt(theta * (1 + theta))
    return np.sqrt(theta / 2 * (1 - 0.6 * phi * k + np.sqrt((phi * k - 0.6) ** 2 + 0.64)) / expiry)


def vendor_vol(date, strike):
    return round(float(true_vol(years(date), strike)), 4) if date > TODAY else 0


def price(expiry, strike, is_call):
    total_vol = true_vol(expiry, strike) * math.sqrt(expiry)
    return math.exp(-RATE * expiry) * black(forward(expiry), strike, total_vol, is_call)


def market(dates=DATES, strikes=STRIKES):
    """(date, strike, call bid, call ask, put bid, put ask), with prices in whole cents."""
    return [
        (
            date,
            strike,
            *(round(price(years(date), strike, call) + half, 2) for call in (True, False) for half in (-0.4, 0.4)),
        )
        for date in dates
        for strike in map(float, strikes)
    ]


def options(**kwargs):
    """(date, strike, "C" or "P", bid, ask)."""
    return [(d, k, *quote) for d, k, cb, ca, pb, pa in market(**kwargs) for quote in (("C", cb, ca), ("P", pb, pa))]


def occ(root, date, side, strike):
    return f"{root}{date:%y%m%d}{side}{round(strike * 1000):08d}"


def as_text(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def long_table(**kwargs):
    head = ("quote_date", "expiry", "strike", "type", "bid", "ask")
    return [head, *((TODAY, *option) for option in options(**kwargs))]


def cboe(stamp="January 15 2027, 6:02 PM EST", roots=("SPXW",), name="Synthetic Index", **kwargs):
    half = ("Last Sale", "Bid", "Ask", "Volume", "IV")
    rows = [(), (name, f"Last: {SPOT}", "Change: 1.5"), (f'"Date: {stamp}"', "Bid: 1", "Ask: 9000")]
    rows.append(("Expiration Date", "Calls", *half, "Strike", "Puts", *half))
    for d, k, cb, ca, pb, pa in market(**kwargs):
        for root in roots:
            call, put = (occ(root, d, "C", k), 0, cb, ca, 7), (occ(root, d, "P", k), 0, pb, pa, 9)
            rows.append((f"{d:%a %b %d %Y}", *call, vendor_vol(d, k), k, *put, vendor_vol(d, k)))
    return rows


def save(folder, content, name="quotes.csv"):
    content = as_text(content) if isinstance(content, list) else content
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


def read_quietly(*args, **kwargs):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", MsbWarning)
        return read_quotes(*args, **kwargs)


def assert_is_the_market(surface, dates=DATES):
    """Prices are rounded to a cent, which is 0.3 bp of vol at the smallest vega here."""
    assert [smile.date for smile in surface.smiles] == dates
    for smile in surface.smiles:
        expiry = years(smile.date)
        np.testing.assert_array_equal(smile.strikes, STRIKES)
        np.testing.assert_allclose(smile.forward, forward(expiry), atol=0.02)
        np.testing.assert_allclose(smile.discount, math.exp(-RATE * expiry), atol=3e-5)
        np.testing.assert_allclose(smile.vols * math.sqrt(smile.expiry / expiry), true_vol(expiry, STRIKES), atol=1e-4)
