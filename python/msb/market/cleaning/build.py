"""The steps from raw quotes, however they came, to a clean `Surface`."""

from __future__ import annotations

import dataclasses
from itertools import pairwise

import numpy as np

from msb.errors import ArbitrageError, QuoteError, warn
from msb.market.cleaning.arbitrage import remove_arbitrage
from msb.market.cleaning.curves import with_curves
from msb.market.cleaning.dividend_checks import above_the_floor, check_dividends
from msb.market.cleaning.forwards import implied_spot
from msb.market.cleaning.plausibility import check_smiles, check_survivors, faulty, question_spot, typical
from msb.market.cleaning.second_opinion import Reading, agreed_reading
from msb.market.cleaning.smiles import make_smile
from msb.market.raw.carry import Carry
from msb.market.raw.chain import Chain
from msb.market.raw.series import Log, Series
from msb.market.raw.settings import Settings
from msb.market.smile import FUTURES_PAY_NOTHING, Smile, SmileSet, count

MAX_EXPIRIES = 1_000
MAX_STRIKES = 20_000


def clean(chain: Chain, carry: Carry, settings: Settings, log: Log) -> SmileSet:
    """Check the quotes, find forwards, imply vols, remove arbitrage, and warn once of what deserves it.

    `carry` is what the user gave.
    """
    _check_size(chain.series)
    spot = settings.spot or chain.spot
    futures = chain.futures if settings.futures is None else settings.futures
    if futures and carry.dividends:
        raise QuoteError(FUTURES_PAY_NOTHING)

    def read(variant: Chain) -> Reading:
        own = Log(log.unit)
        series = with_curves(variant, carry, bool(futures), settings, own)
        smiles = [smile for one in series if (smile := make_smile(one, chain.prices, own))]
        if not smiles:
            raise QuoteError(f"no quote is usable. {_commonest(own)}")
        return Reading(series, smiles, own)

    series, smiles, notes_of_reading = agreed_reading(chain, read, settings)
    log.extend(notes_of_reading)
    if chain.from_table:
        check_smiles(smiles, chain.prices, log)
    if futures is None:
        futures = not carry.dividends and _looks_like_vix(smiles)
    if futures and settings.futures is None:
        log.assume("these are taken for volatility options: each expiry has its own future, and no calendar condition")
    if spot is None:
        spot = smiles[0].forward if futures else implied_spot(series, carry)
    elif not futures:
        strictly = settings.spot is not None and chain.prices and not chain.on_a_coin
        question_spot(spot, smiles[0], carry, strictly, log)

    surface = SmileSet(tuple(smiles), spot, chain.as_of, (), futures, carry.dividends or ())
    surface = dataclasses.replace(surface, underlying=chain.underlying, currency=chain.currency)
    if surface.dividends:
        check_dividends(surface.select(settings.expiries), carry, log)
    surface = dataclasses.replace(surface, notes=tuple(log.notes))
    if settings.expiries is not None:
        surface = surface.select(settings.expiries)
    if surface.dividends:
        surface = above_the_floor(surface, log)
    surface = remove_arbitrage(surface)
    if chain.from_table and not settings.strict:
        check_survivors(surface)
    notes = sorted(surface.notes, key=lambda note: -1 if note.line is None else note.line)
    surface = dataclasses.replace(surface, notes=tuple(notes))
    _announce(surface, settings.strict, log)
    return surface


def _check_size(chain: list[Series]) -> None:
    if len(chain) > MAX_EXPIRIES:
        raise QuoteError(
            f"there are {len(chain):,} expiries, and the limit is {MAX_EXPIRIES:,}. "
            "The quotes of one expiry must share exactly one time to expiry."
        )
    for series in chain:
        if series.quotes.strike.size > MAX_STRIKES:
            raise QuoteError(
                f"expiry {series.term.label} has more than the limit of {MAX_STRIKES:,} quotes. Thin them."
            )
    for early, late in pairwise(chain):
        if late.term.years - early.term.years < 1e-9:
            raise QuoteError(f"expiries {early.term.label} and {late.term.label} lie at the same time. Make them one.")


def _looks_like_vix(smiles: list[Smile]) -> bool:
    """Levels of a volatility index, with its high vols that rise through the money and fall with expiry."""
    if len(smiles) < 2 or not all(8 < smile.forward < 90 for smile in smiles):
        return False
    low, middle, high = np.array([np.interp([0.85, 1.0, 1.3], s.moneyness, s.vols) for s in smiles]).T
    rising = np.mean((low < middle) & (1.05 * middle < high))
    return bool(rising > 0.7 and np.median(middle) > 0.5 and middle[-1] < middle[:-1].max())


def _commonest(log: Log) -> str:
    example = typical([note for note in log.notes if note.line is not None])
    return f"For example, {example}. Check the spot, the forwards and what the columns mean."


def _announce(surface: SmileSet, strict: bool, log: Log) -> None:
    faults = faulty(surface)
    if faults and strict:
        more = f" ({count(len(faults) - 1, 'more quote')} too)" if len(faults) > 1 else ""
        first = str(faults[0]).replace("set aside: ", "").replace("line", log.unit, 1)
        raise ArbitrageError(f"{first}{more}. Correct these quotes, or drop strict (--strict) to have them set aside.")
    kept = {None, *(smile.expiry for smile in surface.smiles)}
    remarks = [str(note) for note in log.doubts if note.expiry in kept or note in surface.notes]
    if len(remarks) > 4:
        remarks[3:] = [f"{len(remarks) - 3} more assumptions were made"]
    if faults:
        first = str(faults[0]).replace("set aside: ", "")
        remarks.append(f"{count(len(faults), 'quote')} set aside for arbitrage, the first at {first}")
    if remarks:
        warn(f"{'. '.join(remarks)}. The surface's notes (msb quotes --notes) list every case.")
