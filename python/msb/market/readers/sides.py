"""Which quotes are calls and which puts."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array, Indices, Mask
from msb.market.raw.series import CALL, EITHER, PUT, Log
from msb.market.raw.settings import ColumnError, Settings, column_option, listing, option
from msb.market.readers.categorical import Categorical
from msb.market.readers.columns import user_codes
from msb.market.readers.numbers import any_number
from msb.market.readers.symbols import SIDES
from msb.market.readers.table import Table
from msb.market.readers.underlying import Market

_UNCLEAR = (0.25, 0.75)
"""Shares of rising prices that tell neither calls nor puts."""


def read_sides(
    table: Table, market: Market, strike: Array, prices: Array | None, expiry: Indices, settings: Settings, log: Log
) -> Array:
    """From the symbols or the flags; else by whether `prices` fall or rise with the strike. Vols have no `prices`."""
    if market.contracts:
        return market.contracts.series.numbers(lambda contract: contract.side)
    if "type" in table:
        return _by_flags(table, strike, prices, expiry, settings, log)
    if table.block:
        block = np.array(table.block)
        puts_first = prices is not None and _rising(strike, prices, expiry, block == 0) > 0.5
        return np.where(block == puts_first, CALL, PUT)
    if prices is None:
        return np.full(strike.size, EITHER)
    side = _side(strike, prices, expiry, strike > 0)
    if side is None:
        raise ColumnError(
            f"nothing tells calls from puts. Name the column that does, as in {column_option('type')}; "
            f"or, if these are implied vols, give {option('vol_unit')}."
        )
    log.assume(f"there is no column of calls and puts; by their prices these are all {_name(side)}s")
    return np.full(strike.size, side)


def slopes(strike: Array, price: Array, group: Array | Indices, rows: Mask) -> Array:
    """Of the prices between neighbouring strikes of each group, among `rows`."""
    order = np.lexsort((strike, group))
    order = order[(rows & (price > 0) & np.isfinite(price + strike))[order]]
    neighbours = (np.diff(group[order]) == 0) & (np.diff(strike[order]) > 0)
    return np.asarray(np.diff(price[order])[neighbours] / np.diff(strike[order])[neighbours])


def _by_flags(
    table: Table, strike: Array, prices: Array | None, expiry: Indices, settings: Settings, log: Log
) -> Array:
    """Vendors number calls and puts in every way, so prices decide for numbers, and for words that we do not know."""
    column, heading = Categorical.of(table.cells["type"]), table.headings["type"].strip()
    texts = column.levels
    given = {text: SIDES[side] for text, side in user_codes(settings.columns, texts).items()}
    sides = {text: given.get(text, SIDES.get(text.strip().lower())) for text in texts}
    numbered = all(any_number(text) is not None for text in texts)
    if len(texts) == 2 and len(given) == 1:
        sides = {text: given.get(text, -sum(given.values())) for text in texts}
    elif not given and len(texts) <= 2 and (numbered or not any(sides.values())):
        evidence = prices if prices is not None else table.numbers("price" if "price" in table else "last")
        found = {text: _side(strike, evidence, expiry, column.codes == i) for i, text in enumerate(texts)}
        if all(found.values()) and found != sides:
            log.assume(f"by their prices, {heading} " + " and ".join(f"{t} is a {_name(s)}" for t, s in found.items()))
            sides = found
        elif not all(sides.values()):
            if prices is None and len(set(zip(expiry.tolist(), strike.tolist()))) == strike.size:
                return np.full(strike.size, EITHER)
            raise ColumnError(
                f"{heading} holds {listing(map(repr, texts))}, and no prices tell which is a call. "
                f"Say which, as in {column_option('call_code', texts[0].strip())}."
            )
    for text in (text for text, side in sides.items() if side is None):
        remedy = f"Write C or P, or give {column_option('call_code', 'CODE')} and put_code likewise"
        table.refuse("type", table.cells["type"].index(text), f"is neither a call nor a put. {remedy}", ColumnError)
    return np.array([sides[text] for text in texts], dtype=float)[column.codes]


def _side(strike: Array, prices: Array, expiry: Indices, rows: Mask) -> float | None:
    rising = _rising(strike, prices, expiry, rows)
    return None if _UNCLEAR[0] < rising < _UNCLEAR[1] else PUT if rising > 0.5 else CALL


def _rising(strike: Array, prices: Array, expiry: Indices, rows: Mask) -> float:
    moves = slopes(strike, prices, expiry, rows)
    return float(np.mean(moves[moves != 0] > 0)) if np.any(moves != 0) else 0.5


def _name(side: float | None) -> str:
    return "call" if side == CALL else "put"
