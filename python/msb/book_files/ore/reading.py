"""What all kinds of trade share: their underlying, their currency, their levels and the delay of their payments."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from msb.book_files.ore.elements import Element
from msb.book_files.ore.schedules import Dates, Schedules
from msb.market.facts import G10
from msb.pricing.payoff import Payoff

Position = tuple[Payoff, float]
"""A payoff and its quantity."""

_MINOR_CURRENCIES = ("GBp", "GBX", "ZAc", "ZAC", "ZAX", "ILa", "ILX", "ILs", "ILA")
_PAIR_ORDER = ("BTC", "ETH", "XAU", "XAG", "XPT", "XPD", *G10[:-1])
"""Of two currencies, the market writes the earlier first. The rest follow these, and the yen comes last of all."""
_MOST_DAYS_OFF = 5
"""By which holidays can move a payment from the usual lag, as at Easter. At 5% that is 0.07% of the payment."""


def position_sign(parent: Element) -> float:
    return parent["LongShort"].choice({"Long": 1.0, "Short": -1.0, "L": 1.0, "S": -1.0})


def currency_code(element: Element) -> str:
    if element.text in _MINOR_CURRENCIES or not re.fullmatch("[A-Z]{3}", element.text):
        raise element.unsupported("only a major currency such as GBP is supported")
    return element.text


def _rank(currency: str) -> tuple[bool, int]:
    return currency == "JPY", _PAIR_ORDER.index(currency) if currency in _PAIR_ORDER else len(_PAIR_ORDER)


class Reading:
    """One trade as it is read. `wanted` is the underlying that the caller named, which settles the order of a pair."""

    def __init__(self, data: Element, is_fx: bool, schedules: Schedules, wanted: str) -> None:
        self.data, self.is_fx, self.schedules, self._wanted = data, is_fx, schedules, wanted
        self.underlying = self.currency = ""
        self.is_inverted = False
        """Whether the trade writes its pair the other way round from `underlying`."""
        self.premiums: list[Position] = []
        self.doubts: list[str] = []

    def take_pair(self, foreign: str, domestic: str) -> None:
        given, turned = foreign + domestic, domestic + foreign
        self.is_inverted = self._wanted == turned or (self._wanted != given and _rank(domestic) < _rank(foreign))
        self.underlying = turned if self.is_inverted else given
        self.currency = self.underlying[3:]

    def take_underlying(self) -> None:
        """From a Name or an Underlying."""
        holder = self.data.get("Name") or self.data["Underlying"]
        name = holder["Name"] if holder.children else holder
        holder.expect("Type", "FX" if self.is_fx else "Equity")
        holder.skip("IdentifierType", "Exchange")
        if not self.is_fx:
            self.underlying = name.text.removeprefix("RIC:")
        elif pair := re.fullmatch(r".+-([A-Z]{3})-([A-Z]{3})", name.text):
            self.take_pair(pair[1], pair[2])
        else:
            raise name.unsupported("must be a source and a pair, such as ECB-EUR-USD")
        if self.is_inverted:
            raise name.unsupported(f"it cannot be restated on {self.underlying}; read it with underlying= its own pair")
        if holder.optional_number("Weight") not in (None, 1):
            raise holder["Weight"].unsupported("only 1 is supported")
        self.take_currency(holder.get("Currency"))
        self.take_currency(self.data.get("Currency"))

    def take_currency(self, element: Element | None) -> None:
        """All that a trade names must agree."""
        if element is None:
            return
        if self.currency not in ("", currency_code(element)):
            raise element.unsupported(f"the trade is also in {self.currency}; quantos and composites are not read")
        self.currency = element.text

    def is_foreign(self, element: Element | None) -> bool:
        """Whether an amount in this currency is in units of the underlying."""
        if element and self.is_fx and element.text == self.underlying[:3]:
            return True
        self.take_currency(element)
        return False

    def level(self, element: Element) -> float:
        """A level of the spot, alone or as a Value with its Currency."""
        self.take_currency(element.get("Currency"))
        value = (element["Value"] if element.children else element).positive()
        return 1 / value if self.is_inverted else value

    def strike(self) -> float:
        self.take_currency(self.data.get("StrikeCurrency"))
        holder = self.data.get("StrikeData")
        return self.level(holder.get("StrikePrice") or holder if holder else self.data["Strike"])

    def levels(self, barrier: Element, count: int) -> list[float]:
        """In rising order."""
        levels = (barrier.get("LevelData") or barrier["Levels"]).all("Level")
        if len(levels) != count:
            raise barrier.fault(f"has {len(levels)} levels, but needs {count}")
        barrier.expect("StrictComparison", "0")
        return sorted(map(self.level, levels))

    def lag(self, fixed: Dates, paid: Dates, source: Element) -> int:
        """The weekdays from a fixing to its payment. A payoff has one lag, so a payment that it moves is a doubt."""
        if len(paid) != len(fixed) or any(payment < fixing for fixing, payment in zip(fixed, paid)):
            raise source.fault("must give one payment date for each fixing, and none before it")
        starts, ends = (np.array(days, dtype="datetime64[D]") for days in (fixed, paid))
        lag = int(Counter(np.busday_count(starts + 1, ends + 1).tolist()).most_common(1)[0][0])
        off = np.abs((np.busday_offset(starts, lag, roll="backward") if lag else starts) - ends).astype(int)
        if off.max() > _MOST_DAYS_OFF:
            raise source.fault("gives payments at different lags from their fixings, but only one lag is supported")
        if off.any():
            self.doubts.append(
                f"payments are taken to come {lag} weekdays after their fixings, which moves {np.count_nonzero(off)} "
                f"of {off.size} by up to {off.max()} days"
            )
        return lag
