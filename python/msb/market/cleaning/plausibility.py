"""Holds a reading against the market's own logic. What cannot be right is refused, and what is odd gets a warning."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from msb.errors import QuoteError
from msb.market.cleaning.forwards import RATE_MATTERS
from msb.market.cleaning.parity import FORWARD_GUESS, RATE_GUESS, Pairs, find_pairs, forward_error, implied_rate
from msb.market.dividends import implied_growth
from msb.market.raw.carry import Carry
from msb.market.raw.series import Log, Series
from msb.market.raw.settings import ColumnError, option
from msb.market.smile import Note, Smile, SmileSet

_CHECK_COLUMNS = f"Check that each heading stands over its own column, or name the columns with {option('columns')}."
_ABSURD_VOL, _ABSURD_TOTAL_VOL, _HIGH_VOL = 5.0, 1.5, 3.0
"""At the money. A squeezed stock can pass 500% for a day or two, but not with so large a total."""
_LOW_VOL = 0.015
"""Of prices. Pegged currencies and rate futures are lower, and are only warned of."""
_FAR_FROM_STRIKES = 3.0
_RATE_GAP, _DISCOUNT_GAP = 0.01, 0.002
"""A rate is questioned if it is this far from that of parity, beyond its error, and moves the discount by this much."""
_GROWTH_SHOWS, _LOW_GROWTH = 0.25, 0.015
"""In years, and a year. Real stocks that grew faster gave their rate within 0.5%; the others were 1 to 3% off."""
_SPOT_NOISE, _MOST_YIELD, _LEAST_YIELD = 0.005, 0.08, -0.05
"""A spot may be this far off for being of another minute, and otherwise only by a yield between these."""


def check_parity(chain: Sequence[Series], paired: Sequence[Pairs], steepest: float = 1.0) -> None:
    """Refuses prices whose call - put does not fall with the strike as a discount could make it, within their spreads.

    `steepest` is 2 before a premium for early exercise is off, as the call and the put may each move with the strike.
    """
    slopes = [(pairs, series.term.years) for series, pairs in zip(chain, paired) if pairs.strike.size >= 4]
    wrong = [
        pairs.slope
        for pairs, years in slopes
        if not math.exp(-0.3 - 0.5 * years) - (room := pairs.slope_room)
        < -pairs.slope
        < steepest * math.exp(0.3 + 0.05 * years) + room
    ]
    if 2 * len(wrong) > len(slopes):
        raise ColumnError(
            f"call - put changes by {np.median(wrong):.3g} for each unit of strike, where put-call parity gives about "
            f"-1. Prices and strikes must be in one unit, and prices for one share. {_CHECK_COLUMNS}"
        )


def check_smiles(smiles: Sequence[Smile], prices: bool, log: Log) -> None:
    """Refuses forwards far from all the strikes, and vols that no market has."""
    reach = _FAR_FROM_STRIKES
    if not any(smile.strikes[0] / reach < smile.forward < smile.strikes[-1] * reach for smile in smiles):
        first = smiles[0]
        raise QuoteError(
            f"the forward {first.forward:.6g} of {first.label} is far from its strikes, {first.strikes[0]:.6g} to "
            f"{first.strikes[-1]:.6g}. Check their units, {option('spot')} and {option('forwards')}."
        )
    if not prices:
        return
    vols = np.array([np.interp(smile.forward, smile.strikes, smile.vols) for smile in smiles])
    vol, total = np.median(vols), np.median(vols * np.sqrt([smile.expiry for smile in smiles]))
    finding = f"these prices imply a vol of {vol:,.1%} at the money"
    remedy = f"the times to expiry, {option('spot')} and the unit of the prices"
    if vol > _ABSURD_VOL and total > _ABSURD_TOTAL_VOL:
        raise ColumnError(f"{finding}. Check {remedy}. {_CHECK_COLUMNS}")
    if not _LOW_VOL < vol < _HIGH_VOL:
        log.doubt(f"{finding}; if that is wrong, check {remedy}")


def faulty(surface: SmileSet) -> list[Note]:
    """The notes of quotes that are crossed or allow arbitrage."""
    return [note for note in surface.notes if note.kind in ("arbitrage", "crossed")]


def typical(notes: Sequence[Note]) -> Note:
    """The first of the commonest kind."""
    kind = Counter(note.kind for note in notes).most_common(1)[0][0]
    return next(note for note in notes if note.kind == kind)


def check_survivors(surface: SmileSet) -> None:
    """Refuses a reading under which two quotes in three contradict the others, or their own bounds."""
    faults = faulty(surface)
    kept = sum(smile.strikes.size for smile in surface.smiles)
    if len(faults) > max(2 * kept, 5):
        example = str(typical(faults)).replace("set aside: ", "")
        raise ColumnError(
            f"only {kept:,} quotes are sound, and {len(faults):,} are crossed or allow arbitrage; "
            f"for example {example}. Check {option('spot')} and {option('forwards')}. {_CHECK_COLUMNS}"
        )


def parity_rate(chain: Sequence[Series]) -> tuple[float, float, float]:
    """The rate of the expiry that shows it best, its standard error, and that expiry's years."""
    rates = [(*implied_rate(find_pairs(one.quotes), one.term.years)[:2], one.term.years) for one in chain]
    return min(rates, key=lambda rate: rate[1])


def question_rate(chain: Sequence[Series], log: Log) -> None:
    """Says so if the discounts that were given contradict parity."""
    rate, error, years = parity_rate(chain)
    series = next(series for series in chain if series.term.years == years)
    if _differs(used := -math.log(series.discount) / years, rate, error, years):
        log.doubt(
            f"put-call parity implies a rate of {rate:.2%} to {series.term.label}, with a standard error of "
            f"{error:.2%}, not the {used:.2%} given; check {option('rate')}"
        )


def _differs(other: float, rate: float, error: float, years: float) -> bool:
    return abs(other - rate) > max(_RATE_GAP, _DISCOUNT_GAP / years) + 3 * error


def state_errors(chain: Sequence[Series], own: Carry | None, log: Log) -> None:
    """Of a rate that comes from parity: says if it is unsure, or if the table's `own` differs in either unit."""
    rate, error, years = parity_rate(chain)
    finding = f"put-call parity gives a rate of {rate:.2%}, with a standard error of {error:.2%}"
    remedy = f"{option('rate')} sets it"
    if error > RATE_GUESS:
        return
    stated = float(np.interp(years, own.times, own.rates)) if own and own.rates.size else math.nan
    if all(_differs(stated / unit, rate, error, years) for unit in (1, 100)):
        log.doubt(f"{finding}; it is used in place of the file's {stated:.2%}, and {remedy}")
    elif error > _RATE_GAP / 2:
        (log.doubt if error * chain[-1].term.years > FORWARD_GUESS else log.assume)(f"{finding}; {remedy}")


def question_forwards(paired: Sequence[Pairs], futures: bool, log: Log) -> None:
    """Says so if the spreads hardly fix a forward that cannot be inferred from other expiries."""
    errors = [forward_error(pairs) for pairs in paired if pairs.strike.size]
    if (error := (max if futures else min)(errors, default=0.0)) > FORWARD_GUESS:
        log.doubt(f"put-call parity gives a forward with a standard error of {error:.1%}; give {option('forwards')}")


def question_american_rate(chain: Sequence[Series], spot: float | None, carry: Carry, log: Log) -> None:
    """If calls and puts are both exercised early, parity's slope is near -1 at any rate. Forwards then grow little.

    Dividends on their dates do not count against the growth: once they are known, it shows the rate.
    """
    last = chain[-1]
    years, rate = last.term.years, -math.log(last.discount) / last.term.years
    growth = implied_growth(spot, last.forward, 0.0, years, carry.dividends or ()) if spot else rate
    if years > RATE_MATTERS and parity_rate(chain)[1] > RATE_GUESS:
        log.doubt(f"the quotes hardly fix the rate, for which {rate:.1%} is taken; give {option('rate')}")
    elif years > _GROWTH_SHOWS and min(rate, growth) < _LOW_GROWTH:
        log.doubt(
            f"parity gives a rate of {rate:.1%}, but shows it poorly for American options whose forward hardly "
            f"grows; give {option('rate')}"
        )


def question_spot(spot: float, first: Smile, carry: Carry, given: bool, log: Log) -> None:
    """Says so if no usual yield leads from the spot to the first forward. A file's own spot is often an older close."""
    years = first.expiry
    paid = math.log(carry.forward(spot, years, first.discount) / first.forward)
    unusual = not _LEAST_YIELD * years - _SPOT_NOISE < paid < _MOST_YIELD * years + _SPOT_NOISE
    if (given and unusual) or min(abs(paid), abs(math.log(first.forward / spot))) > 0.05 + 0.3 * years:
        advice = ". It does not move the quotes' forwards; to move the whole market, use model.scenario" * given
        log.doubt(f"the spot {spot:g} is far from the first forward, {first.forward:g}; check {option('spot')}{advice}")
