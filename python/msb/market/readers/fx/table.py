"""A table of vols by delta, with the options of `read_quotes`, as smiles by strike."""

from __future__ import annotations

import dataclasses
import numbers
from collections.abc import Mapping
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.cleaning.curves import HIGH_RATE
from msb.market.facts import EMERGING, G10
from msb.market.raw.series import Log
from msb.market.raw.settings import ColumnError, Settings, naming_unread, option
from msb.market.readers.arrays import floats
from msb.market.readers.columns import meaning_of
from msb.market.readers.fx.columns import read_columns
from msb.market.readers.fx.grid import Grid, fx_term
from msb.market.readers.fx.layout import read_layout
from msb.market.readers.fx.names import QuoteName
from msb.market.readers.fx.pairs import choose_sheet, identify_pair
from msb.market.readers.fx.schedule import read_rows
from msb.market.readers.fx.smiles import smiles_from_grid
from msb.market.readers.quote_time import choose_day
from msb.market.readers.rates import as_mapping, user_curve
from msb.market.readers.sources.sheet import Sheet
from msb.market.readers.table import Table
from msb.market.readers.titles import read_titles
from msb.market.smile import SmileSet

_DECIMAL_VOL, _PERCENT_VOL = 0.5, 1.5
"""A median between these may be a currency in a crisis, in decimals, or a pegged one in percent."""
_DECIMAL_RATE = 0.25
"""Beside vols in percent, a rate up to this is more likely a decimal, and one over 1 is surely in percent."""
_SAME_SPOT = 1e-6
_NOT_BY_DELTA = ("underlying", "root", "dividends", "american", "futures")


def read_by_delta(sheets: list[Sheet], settings: Settings) -> SmileSet:
    """`sheets` are those of one source that hold vols by delta."""
    for name in _NOT_BY_DELTA:
        if getattr(settings, name) is not None and getattr(settings, name) is not False:
            raise QuoteError(f"these vols are by delta, to which {option(name)} does not apply. Leave it out.")
    layout = read_layout(choose_sheet(sheets, settings), settings.columns)
    log = Log(unit=layout.sheet.unit)
    table, names, unread = read_columns(layout, settings, log)
    with naming_unread(unread):
        return smiles_from_grid(_read_grid(table, names, settings, log), settings, log)


def _read_grid(table: Table, names: dict[str, QuoteName], settings: Settings, log: Log) -> Grid:
    table, pair = identify_pair(table, names, settings, log)
    titles = read_titles(table.titles, [])
    table, stamp = choose_day(table, titles, settings, log)
    rows, as_of = read_rows(table, stamp, pair, settings, log)
    in_percent = _vols_in_percent(table, names, settings)
    quotes = {name: table.numbers(key) / (100 if in_percent else 1) for key, name in names.items()}
    spot = settings.spot or _spot(table) or titles.spot
    if spot is None:
        rates = f"{option('rate')} and {option('foreign_rate')}"
        raise ColumnError(f"vols by delta have no strikes without the spot. Give {option('spot')}, with {rates}.")
    grid = Grid(rows=rows, as_of=as_of, pair=pair, spot=spot, quotes=quotes, butterfly=table.vendor.butterfly)
    given = _user_curves(grid, settings, log)
    curves = _table_rates(table, pair, in_percent, given, log)
    if not given.keys() & {"forward", "points"} and not {"rate", "foreign_rate"} <= given.keys():
        curves |= {meaning: table.numbers(meaning) for meaning in ("forward", "points") if meaning in table}
    ticker = "pair" in table and meaning_of(table.headings["pair"]) is not None
    ticker = ticker and table.cells["pair"][0].strip().upper() not in (*G10, *EMERGING)
    return dataclasses.replace(grid, curves=curves | given, on_a_share=ticker and pair is None)


def _vols_in_percent(table: Table, names: dict[str, QuoteName], settings: Settings) -> bool:
    if settings.vol_unit:
        return settings.vol_unit == "percent"
    levels = [key for key, name in names.items() if name.kind in ("atm", "call", "put") and name.part != "spread"]
    vols = np.concatenate([[], *map(table.numbers, levels)])
    median = float(np.median(vols[vols > 0])) if np.any(vols > 0) else 0.0
    if any(map(table.in_percent, names)) or median > _PERCENT_VOL:
        return True
    if median > _DECIMAL_VOL:
        raise QuoteError(f"a vol of {median:g} may be {median:.0%} or {median:g}%. Give {option('vol_unit')}.")
    return False


def _spot(table: Table) -> float | None:
    spots = table.numbers("spot")
    if np.isnan(spots).all():
        return None
    first = float(spots[~np.isnan(spots)][0])
    if np.any(wrong := (spots <= 0) | (np.abs(spots - first) > _SAME_SPOT * first)):
        table.refuse("spot", int(wrong.argmax()), f"is not one positive number for all rows. Give {option('spot')}")
    return first


def _table_rates(
    table: Table, pair: str | None, percent_vols: bool, given: Mapping[str, Array], log: Log
) -> dict[str, Array]:
    keys = {meaning: meaning for meaning in ("rate", "foreign_rate") if meaning in table}
    for key in (key for key in table.cells if key.endswith(" rate")):
        if pair and key[:3] in (pair[:3], pair[3:]):
            keys["foreign_rate" if key[:3] == pair[:3] else "rate"] = key
        else:
            log.doubt(f"the column {table.headings[key]!r} is not read, as {key[:3]} is not known to be in the pair")
    rates = {meaning: table.numbers(key) for meaning, key in keys.items() if meaning not in given}
    largest = max((float(np.abs(np.nan_to_num(values)).max()) for values in rates.values()), default=0.0)
    if largest > 1 or any(table.in_percent(keys[meaning]) for meaning in rates):
        return {meaning: values / 100 for meaning, values in rates.items()}
    if percent_vols and largest > _DECIMAL_RATE:
        raise QuoteError(
            f"a rate of {largest:g} may be {largest:.0%} or {largest:g}%. Put % in the headings of the rates, or give "
            f"{option('rate')} and {option('foreign_rate')}."
        )
    if percent_vols and largest:
        log.doubt(
            "the rates are read as decimals, though the vols are in percent; if they are too, put % in their headings"
        )
    return rates


def _user_curves(grid: Grid, settings: Settings, log: Log) -> dict[str, Array]:
    years, curves = np.array([row.term.years for row in grid.rows]), {}
    if settings.foreign_rate is not None and settings.dividend_yield is not None:
        raise QuoteError(f"give {option('foreign_rate')} or {option('dividend_yield')}, not both: they are one thing.")
    foreign = settings.dividend_yield if settings.foreign_rate is None else settings.foreign_rate
    for name, given in (("rate", settings.rate), ("foreign_rate", foreign)):
        if given is not None:
            curve = user_curve(name, given, grid.as_of, log)
            if not curve.rates.size:
                raise QuoteError(f"{name} is empty. Give a number, or rates by expiry.")
            if curve.may_be_percent and np.abs(curve.rates).max() > HIGH_RATE:
                log.doubt(f"the table of {option(name)} is read as decimals; if it is in percent, put % in its heading")
            curves[name] = np.interp(years, curve.times, curve.rates)
    if settings.forwards is not None and settings.forward_points is not None:
        raise QuoteError(f"give {option('forwards')} or {option('forward_points')}, not both.")
    for key, name in (("forward", "forwards"), ("points", "forward_points")):
        if getattr(settings, name) is not None:
            curves[key] = _by_expiry(name, getattr(settings, name), grid)
    return curves


def _by_expiry(name: str, given: Any, grid: Grid) -> Array:
    """A list has one value for each row. A mapping is a curve, linear in time from the spot, and NaN past its end."""
    years = np.array([row.term.years for row in grid.rows])
    given = as_mapping(given) if hasattr(given, "to_frame") and given.index.dtype.kind not in "iu" else given
    if not isinstance(given, Mapping):
        values = floats(name, given).ravel()
        if values.size != years.size:
            raise QuoteError(
                f"{name} has {values.size} entries for {years.size} expiries. Give one each, or map tenors to them."
            )
        return np.asarray(values[np.argsort(np.argsort(years))])
    own = {row.tenor: row.term.years for row in grid.rows if row.tenor}
    curve = {0.0: grid.spot if name == "forwards" else 0.0}
    for key, value in given.items():
        term, tenor = fx_term(key, grid.as_of, grid.pair)
        if not (isinstance(value, numbers.Real) and np.isfinite(float(value)) and term.years > 0):
            raise QuoteError(f"{name} has {value!r} at {key}; it must map expiries after the quote date to numbers.")
        curve[own.get(tenor, term.years)] = float(value)
    times = sorted(curve)
    return np.asarray(np.interp(years, times, [curve[time] for time in times], right=np.nan))
