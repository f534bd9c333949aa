"""From a grid by delta to clean smiles by strike."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Iterable
from typing import Any

import numpy as np

from msb.errors import QuoteError
from msb.market.cleaning.build import MAX_EXPIRIES, clean
from msb.market.fx.conventions import Convention, chosen_convention, usual_convention
from msb.market.fx.deltas import DeltaScale
from msb.market.fx.pillars import Point, find_pillars
from msb.market.fx.quotes import FxQuotes, Tenor
from msb.market.fx.tenors import tenor_name
from msb.market.raw.carry import NO_CARRY
from msb.market.raw.chain import Chain
from msb.market.raw.series import EITHER, MAX_YEARS, Log, Quotes, Series
from msb.market.raw.settings import ColumnError, Settings, column_option, listing, option
from msb.market.readers.fx.forwards import forwards_and_discounts
from msb.market.readers.fx.grid import Grid, Row, per_expiry, row_quotes
from msb.market.smile import Note, SmileSet, find_expiry

_BUTTERFLIES = {
    "market": "butterflies are market strangles, so each adds two quotes at the strikes that hold its value",
    "smile": "butterflies are smile strangles: the mean of the call's and the put's vols less ATM",
}
_STEEP = 0.5
"""The 25-delta risk reversal over ATM. Beyond it, 10-delta vols may be off by a third of ATM."""


def smiles_from_grid(grid: Grid, settings: Settings, log: Log) -> SmileSet:
    """Of `settings` it reads the conventions, `pip`, `expiries` and `strict`."""
    if grid.on_a_share and settings.delta is None:
        log.doubt(f"the ticker is no currency pair, so these are taken as spot deltas; see {option('delta')}")
        settings = dataclasses.replace(settings, delta="spot")
    order = _in_order(grid, settings.expiries, log.unit)
    conventions = _conventions(grid, settings)
    forwards, discounts = forwards_and_discounts(grid, order, settings.pip, log)
    tenors, chain = [], []
    for i in order:
        row, forward, discount = grid.rows[i], float(forwards[i]), float(discounts[i])
        scale = DeltaScale(row.term.years, forward, forward * discount / grid.spot, conventions[i])
        try:
            quotes, faults = row_quotes(grid, i, settings.butterfly or grid.butterfly)
            points = find_pillars(quotes, scale).points if quotes else []
        except QuoteError as error:
            raise QuoteError(f"{log.unit} {row.line} (expiry {row.name}): {error}") from None
        notes = [Note(row.line, row.term.years, None, fault, "unquoted", row.term.label) for fault in faults]
        log.extend(Log(notes=notes, doubts=[note for note in notes if faults[note.reason]]))
        if points:
            tenors.append(Tenor(row.term.years, row.name, conventions[i], tuple(quotes)))
            chain.append(_series(row, points, forward, discount))
    if not tenors:
        example = next((f" For example, {note}." for note in reversed(log.notes) if note.line is not None), "")
        raise ColumnError(
            f"no quote is usable.{example} Give ATM vols, and a butterfly with each risk reversal; "
            f"other headings are named as in {column_option('atm')}, and likewise rr25, bid, ask or spread."
        )
    _state_conventions(grid, tenors, settings, log)
    if steep := [tenor.name for tenor in tenors if _is_too_steep(tenor)]:
        log.doubt(
            f"at {listing(steep, 6)} the risk reversal is over {_STEEP:.0%} of ATM, where market strangles leave the "
            "far wings open and the smoothest are taken; give the vols of calls and puts if you have them"
        )
    plain = Settings(spot=grid.spot, futures=False, strict=settings.strict)
    surface = clean(Chain(chain, False, grid.as_of), NO_CARRY, plain, log)
    return surface if grid.on_a_share else dataclasses.replace(surface, fx=FxQuotes(grid.pair, tuple(tenors)))


def _in_order(grid: Grid, wanted: Any, unit: str) -> list[int]:
    """The positions of the rows that are wanted, by expiry."""
    rows = grid.rows
    if len(rows) > MAX_EXPIRIES:
        raise QuoteError(f"there are {len(rows):,} expiries, and the limit is {MAX_EXPIRIES:,}. Keep one day's.")
    for row in rows:
        if not 0 < row.term.years <= MAX_YEARS:
            raise QuoteError(
                f"{unit} {row.line} (expiry {row.name}): the expiry must be a tenor, a positive number of years up to "
                f"{MAX_YEARS}, or a date after {option('as_of')}."
            )
    chosen = set(range(len(rows)))
    if wanted is not None:
        listed = [wanted] if isinstance(wanted, str) or not isinstance(wanted, Iterable) else list(wanted)
        chosen = {i for expiry in listed for i in _find(rows, expiry)}
    order = sorted(chosen, key=lambda i: (rows[i].term.years, i))
    for early, late in itertools.pairwise(rows[i] for i in order):
        if early.term.years == late.term.years:
            raise QuoteError(
                f"{unit} {early.line} ({early.name}) and {unit} {late.line} ({late.name}) expire at the same time, "
                f"{late.term.label}. Keep one of the two."
            )
    return order


def _find(rows: list[Row], expiry: Any) -> list[int]:
    if not (tenor := tenor_name(str(expiry))):
        return find_expiry([row.term for row in rows], expiry)
    if found := [i for i, row in enumerate(rows) if row.tenor == tenor]:
        return found
    raise QuoteError(f"there is no expiry {expiry} in these quotes. Choose from {listing((r.name for r in rows), 40)}.")


def _conventions(grid: Grid, settings: Settings) -> list[Convention]:
    given = {"delta": settings.delta, "atm_type": settings.atm_type}
    choices = [per_expiry(name, np.array(choice, dtype=object), grid.rows) for name, choice in given.items()]
    usual = [usual_convention(grid.pair, row.term.years) for row in grid.rows]
    return [chosen_convention(default, grid.pair, *chosen) for default, *chosen in zip(usual, *choices)]


def _is_too_steep(tenor: Tenor) -> bool:
    mids = {(quote.kind, quote.delta): quote.mid for quote in tenor.quotes}
    beyond = any(kind == "market strangle" and delta < 0.25 for kind, delta in mids)
    return beyond and abs(mids.get(("risk reversal", 0.25), 0.0)) > _STEEP * mids["atm", 0.0]


def _series(row: Row, points: list[Point], forward: float, discount: float) -> Series:
    strikes, vols, under, over = np.array(points).T
    quotes = Quotes(
        line=np.full(strikes.size, row.line),
        strike=strikes,
        side=np.full(strikes.size, EITHER),
        bid=np.maximum(vols - under, 0.0),
        ask=vols + over,
        mid=vols,
        forward=np.full(strikes.size, forward),
        discount=np.full(strikes.size, discount),
    )
    return Series(row.term, quotes)


def _state_conventions(grid: Grid, tenors: list[Tenor], settings: Settings, log: Log) -> None:
    for convention, run in itertools.groupby(tenors, lambda tenor: tenor.convention):
        same = list(run)
        span = " to ".join(dict.fromkeys([same[0].name, same[-1].name]))
        usual = all(convention == usual_convention(grid.pair, tenor.expiry) for tenor in same)
        why = f"as is usual for {grid.pair}; {option('delta')} and {option('atm_type')} override this"
        log.assume(f"the quotes of {span} are by {convention}" + f", {why}" * usual)
    if any(quote.kind.endswith("strangle") for tenor in tenors for quote in tenor.quotes):
        kind = "smile" if grid.butterfly == "market" else "market"
        other = f"; butterfly={kind!r} (--butterfly {kind}) takes them as {kind} strangles" * (not settings.butterfly)
        log.assume(_BUTTERFLIES[settings.butterfly or grid.butterfly] + other)
