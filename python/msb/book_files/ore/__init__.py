"""Equity and FX trades from a portfolio in the XML of ORE, the Open Source Risk Engine.

Each kind of trade has a function that reads its elements into a payoff. Any element that is then still unread might
change the price, so it leaves the trade unpriced.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from msb.book_files.ore import averages, options, strips
from msb.book_files.ore.elements import Element, TermError, parse
from msb.book_files.ore.reading import Position, Reading
from msb.book_files.ore.schedules import Schedules
from msb.book_files.rows import MOST_TRADES, Market
from msb.pricing.book import Trade
from msb.pricing.payoff import Unpriced

_KINDS: dict[str, Callable[[Reading], Position]] = {
    "Option": options.vanilla,
    "DigitalOption": options.digital,
    "BarrierOption": options.barrier,
    "DoubleBarrierOption": options.double_barrier,
    "EuropeanBarrierOption": options.european_barrier,
    "WindowBarrierOption": options.window_barrier,
    "TouchOption": options.touch,
    "DoubleTouchOption": options.double_touch,
    "AsianOption": averages.asian,
    "VarianceSwap": averages.variance_swap,
    "Accumulator": strips.accumulator,
    "TaRF": strips.target_redemption,
}
_READERS = {asset + kind: reader for asset in ("Equity", "Fx") for kind, reader in _KINDS.items()}
_READERS |= {"EquityCliquetOption": averages.cliquet, "VarianceSwap": averages.variance_swap}


class OreTrade(NamedTuple):
    place: str
    market: Market
    trades: list[Trade]
    """The trade itself, and then its premiums."""
    is_inverted: bool = False
    doubts: tuple[str, ...] = ()


def ore_trades(content: bytes, underlying: str) -> Iterator[OreTrade]:
    """If `underlying` is a currency pair, trades on its inverse are restated on it."""
    root = parse(content)
    listed = [root] if root.tag == "Trade" else root.all("Trade")
    if root.tag not in ("Portfolio", "Trade"):
        raise ValueError(f"the XML holds a {root.tag}, but must hold a Portfolio of ORE's trades")
    if root.tag == "Portfolio" and (
        other := next((c for c in root.children if c.tag[0] != "@" and not c.is_read), None)
    ):
        raise ValueError(f"{other.fault('stands in the Portfolio, which must hold only Trade elements')}")
    if len(listed) > MOST_TRADES:
        raise ValueError(f"the book holds too many trades; give from 1 to {MOST_TRADES:,}")
    schedules = Schedules()
    return (_trade(element, schedules, underlying) for element in listed)


def _trade(element: Element, schedules: Schedules, underlying: str) -> OreTrade:
    name = given.text if (given := element.get("@id")) else f"line {element.line}"
    place, reading = f"line {element.line} ({name})", None
    try:
        element.skip("Envelope")
        if (kind := element["TradeType"]).text not in _READERS:
            raise kind.unsupported("that kind of trade is not supported")
        data = element.get("VarianceSwapData") if kind.text.endswith("VarianceSwap") else None
        reading = Reading(data or element[f"{kind.text}Data"], kind.text.startswith("Fx"), schedules, underlying)
        position = _position(_READERS[kind.text], reading)
        if (unread := next(element.unread(), None)) is not None:
            raise unread.fault("is not supported")
    except TermError as error:
        return OreTrade(place, _market(reading), [Trade(name, Unpriced(str(error)), 1.0)])
    trades = [Trade(name, *position), *(Trade(f"{name} premium", *premium) for premium in reading.premiums)]
    return OreTrade(place, _market(reading), trades, reading.is_inverted, tuple(reading.doubts))


def _position(reader: Callable[[Reading], Position], reading: Reading) -> Position:
    payoff, quantity = reader(reading)
    if not math.isfinite(quantity):
        raise reading.data.fault("has amounts whose product is too large to be meant")
    return payoff, quantity


def _market(reading: Reading | None) -> Market:
    named = {"underlying": reading.underlying, "currency": reading.currency} if reading else {}
    return {term: (term, name) for term, name in named.items() if name}
