"""Give every expiry a forward and a discount, from the best source there is.

In order: the user's forwards and rate; the user's dividends; the file's forward and discount; put-call parity; the
expiries around it; the spot, grown at the rate less the dividends.
"""

from __future__ import annotations

import dataclasses
import datetime
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.cleaning.parity import (
    FORWARD_GUESS,
    RateEstimate,
    find_pairs,
    forward_error,
    implied_forward,
    implied_rate,
    pool_rates,
)
from msb.market.dividends import carried_back, implied_growth
from msb.market.raw.carry import Carry
from msb.market.raw.series import Log, Series
from msb.market.raw.settings import ColumnError, listing, option, positive
from msb.market.smile import find_expiry

NO_RATE_VIEW = (0.0, 0.2)
"""A prior (rate, error) that yields to any evidence."""
_LATER = 1.5
RATE_MATTERS = 7 / 365
"""In years. Before that, a rate of 5% moves no price by 0.1%."""


def apply_user_curves(chain: list[Series], forwards: Any, carry: Carry, spot: float | None) -> list[Series]:
    """Let what the user gave override the file."""
    given: dict[int, float] = {}
    if hasattr(forwards, "to_dict") and _names_expiries(forwards.to_dict(), chain):  # else a Series is a list
        forwards = forwards.to_dict()
    if isinstance(forwards, Mapping):
        terms = [series.term for series in chain]
        for expiry, value in forwards.items():
            given.update(dict.fromkeys(find_expiry(terms, expiry), positive(f"the forward at {expiry}", value)))
    elif isinstance(forwards, str):
        if forwards != "parity":
            raise QuoteError(f"forwards is {forwards!r}; it must hold numbers, or be 'parity'.")
        given = dict.fromkeys(range(len(chain)), math.nan)
    elif forwards is not None:
        values = np.ravel(forwards).tolist()
        if len(values) not in (1, len(chain)):
            labels = listing(series.term.label for series in chain)
            raise QuoteError(f"there are {len(values)} forwards for {len(chain)} expiries ({labels}). Give one each.")
        given = {i: positive("a forward", values[i % len(values)]) for i in range(len(chain))}
    result = []
    for i, series in enumerate(chain):
        discount = carry.discount(series.term.years) if carry.rates.size else series.discount
        forward = given.get(i, series.forward)
        if i not in given and carry.has_dividends and spot and carry.rates.size:
            forward = carry.forward(spot, series.term.years, discount)
        result.append(dataclasses.replace(series, forward=forward, discount=discount))
    return result


def _names_expiries(keys: Iterable[Any], chain: list[Series]) -> bool:
    def is_one(key: Any) -> bool:
        try:
            return bool(find_expiry([series.term for series in chain], key))
        except QuoteError:
            return isinstance(key, datetime.date)

    return any(is_one(key) for key in keys if not (isinstance(key, int) and key < 1e7))


def apply_parity(
    chain: Sequence[Series], prior: tuple[float, float] | None = None, futures: bool = False
) -> list[Series]:
    """Fill in the forwards and discounts that calls and puts at common strikes imply.

    A rate that they hardly fix is left out, unless there is a `prior` (rate, error) to weigh it against. So is such a
    forward, if other expiries can give it.
    """
    pairs = [find_pairs(series.quotes) for series in chain]
    years, discounts = np.array([(series.term.years, series.discount) for series in chain]).T
    if not any(pair.strike.size for pair in pairs):
        return list(chain)
    known = ~np.isnan(discounts)
    if not known.all():
        found = [
            RateEstimate(-math.log(discount) / time, 0.0, 0.0) if discount > 0 else implied_rate(pair, time)
            for pair, time, discount in zip(pairs, years, discounts)
        ]
        estimates = [(one.rate, one.scatter if one.is_firm else one.error if prior else math.inf) for one in found]
        if prior or any(one.is_firm for one in found):
            discounts = np.where(known, discounts, np.exp(-years * pool_rates(years, estimates, prior or NO_RATE_VIEW)))
    firm = [forward_error(pair) <= FORWARD_GUESS for pair in pairs]
    result = []
    for series, pair, discount, is_firm in zip(chain, pairs, discounts.tolist(), firm):
        forward = series.forward
        if not forward > 0 and (is_firm or futures or not any(firm)):
            forward = implied_forward(pair, discount if discount > 0 else 1.0)
        result.append(dataclasses.replace(series, forward=forward if forward > 0 else math.nan, discount=discount))
    return result


def traded_spot(chain: list[Series], carry: Carry, spot: float, log: Log) -> float:
    """The file's spot, unless it is the only source of forwards and the nearest expiry's deep options contradict it.

    Such options hold next to no time value. A file's spot is often the last close, and not of the same moment.
    """
    if any(series.forward > 0 or find_pairs(series.quotes).strike.size for series in chain):
        return spot
    first = fill_curves(chain, True, carry, spot, False, Log())[0]
    q = first.quotes.take(first.quotes.two_sided)
    if first.term.years > 0.1 or q.strike.size < 5:
        return spot
    mid, depth = (q.bid + q.ask) / 2 / first.discount, q.side * (first.forward - q.strike)
    nearest = np.abs(depth).argmin()
    deviation = 2.5 * (mid[nearest] - depth[nearest] / 2)  # an option at the money is worth 0.4 deviations
    deep = depth > 3.5 * deviation
    if deep.sum() < 3 or not deviation > 0:
        return spot
    levels, spread = (q.strike + q.side * mid)[deep], float(np.median((q.ask - q.bid)[deep]))
    gap = float(np.median(levels)) - first.forward
    noise = max(spread, 1e-3 * first.forward, 3 * np.median(np.abs(levels - np.median(levels))))
    if abs(gap) <= noise:
        return spot
    traded = spot * (1 + gap / first.forward)
    log.doubt(f"options far in the money put the underlying at {traded:g}, not at the file's {spot:g}")
    return traded


def fill_curves(
    chain: list[Series], prices: bool, carry: Carry, spot: float | None, futures: bool, log: Log
) -> list[Series]:
    """Fill in whatever is still unknown. An expiry on its own future cannot borrow a forward, and is set aside."""
    years, forwards, discounts = np.array([(s.term.years, s.forward, s.discount) for s in chain]).T
    known, no_rate = ~np.isnan(discounts), bool(np.isnan(discounts).all())
    if no_rate:
        discounts = np.array([carry.discount(time) if carry.rates.size else 1.0 for time in years])
        no_rate = not carry.rates.size
    else:
        rates = np.interp(years, years[known], -np.log(discounts[known]) / years[known])
        discounts = np.where(known, discounts, np.exp(-rates * years))
    missing = np.isnan(forwards)
    if missing.all():
        forwards = _forwards_from_spot(years, discounts, prices, carry, spot, futures)
        unknown = [name for name, absent in (("rate", no_rate), ("dividend_yield", not carry.has_dividends)) if absent]
        if unknown:
            log.doubt(
                f"the quotes give no forwards, so they are grown from the spot {spot:g} with "
                f"{' and '.join(unknown).replace('_', ' ')} taken as zero; "
                f"give {' and '.join(map(option, unknown))}, or {option('forwards')}"
            )
    else:
        if no_rate and log.unit != "quote":
            remark = log.doubt if years[-1] > RATE_MATTERS else log.assume
            remark(f"the quotes give no interest rate, so all prices are undiscounted; give {option('rate')}")
        elif no_rate and prices:  # with arrays, a discount of 1 is the default that the caller chose
            log.assume(f"the quotes imply no interest rate, so prices are taken as undiscounted; see {option('rate')}")
        if missing.any() and not futures:
            forwards = np.where(missing, _inferred(years, forwards, discounts, carry, spot), forwards)
        for series in (series for series, absent in zip(chain, missing) if absent):
            if futures:
                log.set_aside(series, series.quotes.strike > 0, "unquoted", "no call and put fix this expiry's future")
            elif series.quotes.two_sided.any():
                log.doubt("nothing fixes this expiry's forward, so it is inferred from the others", series.term)
    curves = zip(chain, forwards.tolist(), discounts.tolist())
    return [dataclasses.replace(series, forward=f, discount=d) for series, f, d in curves if f > 0]


def has_rate(chain: Sequence[Series], carry: Carry) -> bool:
    """Whether the rates of `carry`, or any discount in `chain`, are known."""
    return bool(carry.rates.size) or any(series.discount > 0 for series in chain)


def is_one_term(chain: Sequence[Series]) -> bool:
    """Whether the expiries lie too close together for their forwards to show a slope."""
    return chain[-1].term.years < _LATER * chain[0].term.years


def implied_spot(chain: Sequence[Series], carry: Carry) -> float:
    """The forward curve carried back to time 0: along its own slope, or else at the rate less the yield.

    Dividends on their dates are no part of the slope, and are added back.
    """
    first, years = chain[0], chain[0].term.years
    if is_one_term(chain):
        return carry.spot(first.forward, years, first.discount)
    later = next(series for series in chain if series.term.years >= _LATER * years)
    growth = implied_growth(first.forward, later.forward, years, later.term.years, carry.dividends or ())
    return carried_back(first.forward, years, 0.0, growth, carry.dividends or ())


def _forwards_from_spot(
    years: Array, discounts: Array, prices: bool, carry: Carry, spot: float | None, futures: bool
) -> Array:
    cause = "no strike has both a call and a put, so parity gives no forward" if prices else "the vols have no forwards"
    if futures:
        raise QuoteError(f"{cause}, and each expiry has its own future. Give them with {option('forwards')}.")
    if spot is None:
        raise ColumnError(
            f"{cause}, and there is no spot. Give {option('spot')}, best with {option('rate')} and "
            f"{option('dividend_yield')}; or give {option('forwards')}."
        )
    return np.array([carry.forward(spot, time, discount) for time, discount in zip(years, discounts)])


def _inferred(years: Array, forwards: Array, discounts: Array, carry: Carry, spot: float | None) -> Array:
    """Forwards for all expiries from those that are known. Dividends stay on their dates.

    The spot that each forward implies is log-linear in time; past the last one known, at its average slope up to it.
    """
    known = ~np.isnan(forwards)
    times, logs = years[known], np.log(list(map(carry.spot, forwards, years, discounts)))[known]
    if spot:
        times, logs = np.append(0.0, times), np.append(math.log(spot), logs)
    slope = (logs[-1] - logs[0]) / (times[-1] - times[0]) if times.size > 1 else 0.0
    spots = np.exp(np.interp(years, times, logs) + slope * (years - years.clip(*times[[0, -1]])))
    return np.array(list(map(carry.forward, spots, years, discounts)))
