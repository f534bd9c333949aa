"""The strikes, sides, prices or vols, and forwards of a table, in the units that a `Surface` uses."""

from __future__ import annotations

import dataclasses
import re

import numpy as np

from msb._base.arrays import Array, Indices
from msb.market.raw.series import CALL, PUT, Log, Quotes
from msb.market.raw.settings import ColumnError, Settings, column_option, option
from msb.market.readers.columns import simplify
from msb.market.readers.packed import whole_text
from msb.market.readers.sides import read_sides, slopes
from msb.market.readers.table import Table
from msb.market.readers.underlying import Market

PERCENT_VOL = 3.0  # a median vol above this is in percent; up to twice this, decimals are not out of the question


def value_columns(table: Table, spot: float | None, settings: Settings, log: Log) -> tuple[tuple[str, str, str], bool]:
    """The meanings that give the bid, mid and ask (empty if there is none), and whether they are prices."""
    sided = "type" in table or "symbol" in table or bool(table.block)
    spread, vol_spread = "bid" in table and "ask" in table, "bid_vol" in table and "ask_vol" in table
    if vol_spread and not (spread and sided):
        return ("bid_vol", "vol", "ask_vol"), False
    if spread:
        named = any(simplify(str(word)) in ("bid", "ask") for word in settings.columns or ())
        if sided or (named and settings.vol_unit is None and "forward" not in table):
            return ("bid", "", "ask"), True
        if settings.vol_unit is None and _may_be_prices(table, spot):
            return ("bid", "", "ask"), True
        log.assume(f"{table.headings['bid'].strip()} and {table.headings['ask'].strip()} are read as implied vols")
        return ("bid", "", "ask"), False
    for present, absent in (("bid", "ask"), ("ask", "bid"), ("bid_vol", "ask_vol"), ("ask_vol", "bid_vol")):
        if present in table and absent not in table:
            raise ColumnError(
                f"there is a column {table.headings[present]!r} but no {absent}. Give {column_option(absent)}."
            )
    _question_spread(table, log)
    price = next((meaning for meaning in ("price", "last") if meaning in table), "")
    # Vols are of little use without their forwards, which prices give by parity.
    no_forwards = "forward" not in table and (price == "price" or _leaves_forwards_open(table, settings))
    if "vol" in table and not (price and (is_volume(table) or (sided and no_forwards))):
        return ("vol", "vol", "vol"), False
    if not price:
        raise ColumnError("the columns of prices or vols are empty. Check that the download or export finished.")
    if price == "last":
        log.doubt("there are no bids and asks, so last prices are used, though they need not be of one moment")
    return (price, price, price), True


def _question_spread(table: Table, log: Log) -> None:
    """Says so if a bid and an ask seem to stand under headings that we do not know."""
    prices = [
        name for name in table.unread if not re.search("size|qty|quant|vol|iv|exch|amount|underl", simplify(name))
    ]
    bid, ask = (next((n for n in prices if re.search(word, simplify(n))), None) for word in ("bid", "ask|offer"))
    if bid and ask:
        log.doubt(
            f"{bid} and {ask} are not read; if they are prices, give {column_option('bid', bid)} and ask likewise"
        )


def _leaves_forwards_open(table: Table, settings: Settings) -> bool:
    """Whether parity alone could give them: there are calls and puts, and nobody has given a rate."""
    both_sides = bool(table.block) or len(set(table.cells.get("type", ()))) > 1
    return both_sides and "rate" not in table and settings.forwards is settings.rate is settings.vol_unit is None


def is_volume(table: Table) -> bool:
    values = np.nan_to_num(table.numbers("vol"))
    return simplify(table.headings["vol"]) == "vol" and bool(np.all(values == np.round(values)))


def _may_be_prices(table: Table, spot: float | None) -> bool:
    """Prices lie above intrinsic value and fall away from it on one side; vols pay it no heed."""
    if "strike" not in table:
        return False
    strike, ask = table.numbers("strike"), table.numbers("ask")
    level = table.numbers("forward") if "forward" in table else np.full(strike.size, spot or np.nan)
    if np.isnan(level).all():
        return True
    for side in (CALL, PUT):
        intrinsic = side * (level - strike)
        inside, outside = (intrinsic > 0.02 * level) & (ask > 0), (intrinsic < 0) & (ask > 0)
        bounded = (ask > 0.5 * intrinsic) & (ask < np.maximum(level, strike))
        falls = not (inside.any() and outside.any()) or np.median(ask[inside]) > 1.5 * np.median(ask[outside])
        if inside.any() and bounded[inside].mean() > 0.8 and falls:
            return True
    return "forward" not in table and not np.nanmedian(ask) < min(PERCENT_VOL, 0.002 * np.nanmedian(level))


def read_spot(table: Table, market: Market) -> float | None:
    """The median of the table's column of spots. For a coin, "underlying price" may be a forward, so it is not one."""
    for meanings in (("spot",), ("spot_bid", "spot_ask"), () if market.venue == "coin" else ("underlying_price",)):
        if meanings and all(meaning in table for meaning in meanings):
            values = np.array([table.numbers(meaning) for meaning in meanings])
            quoted = np.all((values > 0) & np.isfinite(values), axis=0)
            if quoted.any():
                return float(np.median(values.mean(axis=0)[quoted]))
    return None


def read_values(
    table: Table,
    market: Market,
    meanings: tuple[str, str, str],
    prices: bool,
    expiry: Indices,
    spot: float | None,
    settings: Settings,
    log: Log,
) -> Quotes:
    """`meanings` and `prices` are from `value_columns`; quotes with equal `expiry` codes expire together."""
    mids_only = meanings[0] == meanings[2]
    lone_vols = mids_only and not prices and not table.block and "type" not in table and "symbol" not in table
    columns = {meaning: table.numbers(meaning, required=lone_vols) for meaning in set(meanings)}
    if lone_vols and np.any(columns["vol"] <= 0):
        table.refuse("vol", int((columns["vol"] <= 0).argmax()), "must be positive. Correct or remove this quote")
    scale = 1.0 if prices else _vol_scale(table, meanings[2], columns[meanings[2]], settings, log)
    bid, mid, ask = (columns[meaning] / scale for meaning in meanings)
    coin_forward = "forward" not in table and _is_forward(table, market, expiry)
    forward = table.numbers("underlying_price" if coin_forward else "forward")
    strike, forward = _strikes(table, market, forward, spot, log)
    side = read_sides(table, market, strike, ask if prices else None, expiry, settings, log)
    quotes = Quotes(
        line=np.array(table.lines, dtype=np.intp),
        strike=strike,
        side=side,
        bid=bid,
        ask=ask,
        mid=mid,
        forward=forward,
        discount=table.numbers("discount") / (100 if "discount" in table and table.in_percent("discount") else 1),
    )
    like_optionmetrics = (
        simplify(table.headings["strike"]) == "strikeprice" if "strike" in table else market.venue == "us"
    )
    if like_optionmetrics and _in_thousandths(quotes, expiry, prices, spot):
        log.assume("strikes are divided by 1000, as OptionMetrics stores them")
        quotes = dataclasses.replace(quotes, strike=strike / 1000)
    return quotes


def _is_forward(table: Table, market: Market, expiry: Indices) -> bool:
    """Whether a coin's "underlying price" is each expiry's future, as on Deribit, and not one index for all."""
    prices = table.numbers("underlying_price") if market.venue == "coin" else np.empty(0)
    return bool(np.any(prices > 0) and (np.ptp(expiry) == 0 or np.nanmax(prices) > np.nanmin(prices)))


def _vol_scale(table: Table, meaning: str, vols: Array, settings: Settings, log: Log) -> float:
    if settings.vol_unit is not None:
        return 100.0 if settings.vol_unit == "percent" else 1.0
    cells, typical = table.cells[meaning], np.median(vols[vols > 0]) if np.any(vols > 0) else 0.0
    marked = np.array(["%" in cell for cell in cells])
    if marked.any():
        if np.any(~marked & (vols > 0)):
            table.refuse(meaning, int((~marked & (vols > 0)).argmax()), "has no % sign, unlike the others. Correct it")
        return 100.0
    if typical > PERCENT_VOL:
        if typical < 2 * PERCENT_VOL and not table.in_percent(meaning):
            log.doubt(f"vols near {typical:.2g} are read as percentages; {option('vol_unit')} settles it")
        return 100.0
    return 1.0


def _strikes(table: Table, market: Market, forward: Array, spot: float | None, log: Log) -> tuple[Array, Array]:
    """Strikes in currency, and the forwards, which are 1 for a table that has moneyness and no level at all."""
    if "strike" in table and "%" not in table.headings["strike"] + whole_text(table.cells["strike"]):
        return table.numbers("strike", required=True), forward
    if market.contracts:
        return market.contracts.strikes, forward
    meaning = next((m for m in ("strike", "level", "moneyness", "spot_moneyness", "log_moneyness") if m in table), None)
    if meaning is None:
        raise ColumnError(f"no column of strikes or option symbols was recognised. Give {column_option('strike')}.")
    values, has_forward = table.numbers(meaning, required=True), not np.isnan(forward).all()
    if meaning == "level" and not table.in_percent(meaning):
        level = np.nanmedian(forward) if has_forward else spot
        relative = any(0.05 * centre <= values.min() <= centre <= values.max() <= 5 * centre for centre in (1, 100))
        if not relative or level is None or values.min() <= level <= values.max():
            return values, forward
    if meaning == "log_moneyness":
        values = np.exp(values)
    elif np.any(values <= 0):
        remedy = column_option("log_moneyness", table.headings[meaning].strip())
        table.refuse(meaning, int((values <= 0).argmax()), f"must be positive. For ln(K/F) give {remedy}", ColumnError)
    elif "%" in whole_text(table.cells[meaning]) or np.median(values) > 10:
        values = values / 100
    if meaning == "spot_moneyness" or (spot is not None and not has_forward and meaning != "log_moneyness"):
        if spot is None:
            raise ColumnError(f"the strikes are relative to the spot, and there is none. Give {option('spot')}.")
        log.assume("moneyness is read as strike over spot")
        return values * spot, forward
    if not has_forward:
        log.assume(f"there is no forward, so strikes are relative to one of {spot or 1:g} at every expiry")
        forward = np.full(values.size, spot or 1.0)
    elif meaning != "log_moneyness":
        log.assume(f"moneyness is read as strike over forward; else give {column_option('spot_moneyness')}")
    return values * (table.numbers("forward", required=True) if "forward" in table else forward), forward


def _in_thousandths(q: Quotes, expiry: Indices, prices: bool, spot: float | None) -> bool:
    """In-the-money prices move one for one with the strike; here they would move a thousand times less."""
    level = spot or (np.nanmedian(q.forward) if not np.isnan(q.forward).all() else None)
    if level:
        return bool(np.median(q.strike) > 100 * level)
    moves = np.abs(slopes(q.strike, q.ask, 4 * expiry + q.side, q.strike > 0))
    if not (prices and moves.size and np.all(q.strike % 10 == 0)):
        return False
    in_coin = np.nanmax(q.ask) < 2 and abs(np.log(np.quantile(moves, 0.9) * np.median(q.strike) + 1e-9)) < 0.5
    return bool(np.quantile(moves, 0.9) < 0.003) and not in_coin
