"""From checked quotes to European prices in currency, each expiry with its forward and discount."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Mapping

import numpy as np

from msb.market.cleaning.american import remove_early_exercise
from msb.market.cleaning.checks import check_series, check_sides
from msb.market.cleaning.coin import are_in_coin, in_currency
from msb.market.cleaning.forwards import (
    NO_RATE_VIEW,
    apply_parity,
    apply_user_curves,
    fill_curves,
    has_rate,
    is_one_term,
    traded_spot,
)
from msb.market.cleaning.given_forwards import contradiction, overruled
from msb.market.cleaning.parity import RATE_GUESS, find_pairs
from msb.market.cleaning.plausibility import (
    check_parity,
    parity_rate,
    question_american_rate,
    question_forwards,
    question_rate,
    state_errors,
)
from msb.market.cleaning.style import is_american
from msb.market.raw.carry import NO_CARRY, Carry
from msb.market.raw.chain import Chain
from msb.market.raw.series import Log, Series, Style
from msb.market.raw.settings import ColumnError, Settings, option

HIGH_RATE = 0.08
"""Rates that may be decimals or percentages get a warning beyond this, if nothing else tells."""
_NO_PARITY = (0.0, math.inf, 0.0)
"""The (rate, error, years) of quotes that imply no rate."""


def with_curves(chain: Chain, carry: Carry, futures: bool, settings: Settings, log: Log) -> list[Series]:
    """`carry` is what the user gave."""
    series = [check_series(one, chain.prices, log) for one in chain.series]
    if not any(one.quotes.two_sided.any() for one in series):
        remedy = "If the market was shut, name a column of last prices: columns={'price': ...} (--columns price=...)."
        raise ColumnError(f"no quote has both a bid and an ask above zero. {remedy if chain.prices else ''}".strip())
    if chain.prices:
        return _Prices(chain, series, futures, settings, log).european(carry)
    carry, spot = _in_its_unit(carry, _NO_PARITY, log), settings.spot or chain.spot
    if chain.marks and not (spot and carry.has_dividends and carry.rates.size):
        log.assume("the vols have no forwards, so these are taken from the prices beside them")
        priced = with_curves(dataclasses.replace(chain, series=chain.marks, prices=True), carry, futures, settings, log)
        quotes = {one.term: one.quotes for one in series}
        return [dataclasses.replace(one, quotes=quotes[one.term]) for one in priced]
    series = apply_user_curves(series, settings.forwards, carry, spot)
    return fill_curves(series, False, _completed(carry, chain, series, log), spot, futures, log)


class _Prices:
    """Prices, with what they show of their unit and their style."""

    def __init__(self, chain: Chain, series: list[Series], futures: bool, settings: Settings, log: Log) -> None:
        self._chain, self._series, self._futures, self._settings, self._log = chain, series, futures, settings, log
        self._spot = settings.spot or chain.spot
        check_sides(series)
        self._pairs = pairs = [find_pairs(one.quotes) for one in series]
        self._in_coin = chain.in_coin
        if self._in_coin is None:
            self._in_coin = chain.from_table and are_in_coin(series, pairs, self._spot, chain.on_a_coin)
        if self._in_coin:
            log.assume("prices are in coin, and are converted at each expiry's forward")
        elif chain.from_table:
            check_parity(series, pairs, 1 if chain.style is Style.EUROPEAN else 2)
        self._american = not self._in_coin and is_american(chain.style, series, self._spot, log)
        if chain.from_table and not (self._in_coin or self._american or chain.style is Style.EUROPEAN):
            check_parity(series, pairs)

    def european(self, carry: Carry) -> list[Series]:
        """A table's forwards give way to parity where the quotes contradict them. The user's own stand."""
        series, log, settings = self._series, self._log, self._settings
        if carry.may_be_percent:
            carry = _in_its_unit(carry, self._parity_rate(), log)
        trial = Log(log.unit)
        result = self._fitted(series, carry, trial)
        gaps = contradiction(result) if self._has_forwards(carry) else ""
        some_are_vendors = settings.forwards is None or isinstance(settings.forwards, Mapping)
        if gaps and some_are_vendors and self._chain.from_table and any(one.forward > 0 for one in series):
            trial = Log(log.unit)
            result = self._fitted(overruled(series, result), carry, trial)
            if (remaining := contradiction(result)) != gaps:
                log.doubt(f"{gaps} in the table, so parity's are used; {option('forwards')} overrides them")
            gaps = remaining
        if gaps:
            log.doubt(f"{gaps}; forwards='parity' (--forwards parity) uses it instead")
        log.extend(trial)
        if self._american and self._chain.from_table:
            check_parity(result, [find_pairs(one.quotes) for one in result])
        if not (self._in_coin or self._has_forwards(carry)):
            question_forwards(self._pairs, self._futures, log)
        if not self._in_coin and has_rate(series, carry):
            # Calls exercised before an ex-date tilt parity's line, which a short expiry shows as a large rate.
            least = result[-1].term.years / 2 if self._american and carry.dividends else 0.0
            question_rate([one for one in result if one.term.years >= least], log)
        return result

    def _has_forwards(self, carry: Carry) -> bool:
        """Whether any come from elsewhere than parity."""
        given = self._settings.forwards
        if given is not None:
            return not isinstance(given, str)
        return any(one.forward > 0 for one in self._series) or bool(carry.has_dividends and carry.rates.size)

    def _parity_rate(self) -> tuple[float, float, float]:
        if not any(find_pairs(one.quotes).strike.size > 1 for one in self._series):
            return _NO_PARITY
        return parity_rate(self._fitted(self._series, NO_CARRY, Log()))

    def _fitted(self, series: list[Series], carry: Carry, log: Log) -> list[Series]:
        settings, spot, futures = self._settings, self._spot, self._futures
        if self._in_coin:
            return in_currency(apply_user_curves(series, settings.forwards, NO_CARRY, None), log)
        fallback = carry.completed_by(self._chain.carry)
        if not self._american and spot and not futures and settings.spot is None and settings.forwards is None:
            spot = traded_spot(series, fallback, spot, log)
        # Forwards that come as an array are the user's own, and dividends do not replace them.
        stand = carry.dividends and not self._chain.from_table and series[0].forward > 0
        series = apply_user_curves(series, settings.forwards, carry, None if stand else spot)
        if not has_rate(series, carry):
            if fallback.rates.size and parity_rate(series)[1] > RATE_GUESS:  # the table's rate counts only then
                fallback = _completed(carry, self._chain, series, log)
                series = [dataclasses.replace(one, discount=fallback.discount(one.term.years)) for one in series]
            elif self._chain.from_table and not self._american:
                state_errors(series, self._chain.carry, log)
        implied = apply_parity(series, NO_RATE_VIEW if self._american else None, futures)
        fitted = fill_curves(implied, True, fallback, spot, futures, log)
        if not self._american:
            return fitted

        def fit(quotes: list[Series], prior: tuple[float, float]) -> list[Series]:
            return fill_curves(apply_parity(quotes, prior, futures), True, fallback, spot, False, Log())

        (log.assume if settings.american else log.doubt)(
            "these are American options: the early-exercise premium was taken off their prices"
            + ("" if settings.american else " (american=False or --european leaves it on)")
        )
        if spot is None and is_one_term(series) and not fallback.has_dividends:
            log.doubt(f"there is no spot, so no dividend is taken to fall before the expiry; give {option('spot')}")
        european = remove_early_exercise(series, fit, spot, fallback, log)
        if not has_rate(series, carry):
            question_american_rate(european, spot, carry, log)
        return european


def _completed(carry: Carry, chain: Chain, series: list[Series], log: Log) -> Carry:
    """With the table's rates, which count only if nothing else gives a discount."""
    if chain.carry and not has_rate(series, carry):
        return carry.completed_by(_in_its_unit(chain.carry, _NO_PARITY, log))
    return carry.completed_by(chain.carry)


def _in_its_unit(carry: Carry, parity: tuple[float, float, float], log: Log) -> Carry:
    """Rates of unknown unit, as decimals or as percentages: whichever is nearer to parity's (rate, error, years)."""
    if not carry.may_be_percent:
        return carry
    rate, error, years = parity
    read = float(np.interp(years, carry.times, carry.rates))
    if not error < abs(read) / 4:
        if np.abs(carry.rates).max() > HIGH_RATE:
            log.doubt(
                f"rates up to {carry.rates.max():g} are read as decimals, {carry.rates.max():.0%}; "
                "if they are percentages, put % in their heading"
            )
    elif abs(rate - read / 100) < abs(rate - read):
        log.assume(f"the rates are read as percentages, as put-call parity implies {rate:.2%}")
        carry = dataclasses.replace(carry, rates=carry.rates / 100)
    return dataclasses.replace(carry, may_be_percent=False)
