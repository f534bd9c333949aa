"""Set aside the fewest quotes that leave no vertical, butterfly or calendar arbitrage at bid and ask.

Quotes are set aside rather than moved: the smallest repair of a butterfly leaves a stretch with no probability at all,
which no diffusion can match. Within an expiry the choice is optimal. Across expiries it is greedy, and then every quote
that can come back does.

Strikes and prices are those of options on (S - D) / (F - D), which is a martingale; D is 0 without cash dividends.
"""

from __future__ import annotations

import dataclasses
import functools
import math

import numpy as np

from msb._base.arrays import Array, Indices
from msb.black import otm_price
from msb.market.cleaning.hull import Points, corners_beside, excess, largest_consistent, lower_hull
from msb.market.cleaning.medians import median
from msb.market.cleaning.noise import forgiven
from msb.market.dividend_curves import expiry_escrows
from msb.market.smile import Note, Smile, SmileSet, with_quotes

_RELATIVE_ROUNDING = 1e-9
_ABSOLUTE_ROUNDING = 1e-13  # of the forward
_FAR = 1e4  # times the highest strike: calls must fall, however slowly, so a free call spread is an arbitrage

Conflict = tuple[int, int, int]  # the quote sold, and those bought to its left and right


def remove_arbitrage(surface: SmileSet) -> SmileSet:
    """The surface less the quotes at fault, each with a note naming its trade. Clean quotes come back untouched."""
    sieve = _ArbitrageFilter(surface)
    for expiry in range(len(surface.smiles)):
        sieve.clean_expiry(expiry)
    while not surface.futures and sieve.drop_calendar_offenders():
        pass
    if sieve.kept.all():
        return surface
    conflicts = {quote: sieve.readmit(quote) for quote in np.flatnonzero(~sieve.kept).tolist()}
    notes = [sieve.note(quote, conflict) for quote, conflict in conflicts.items() if conflict]
    smiles = [with_quotes(s, kept) for s, own in zip(surface.smiles, sieve.quotes) if (kept := sieve.kept[own]).any()]
    return dataclasses.replace(surface, smiles=tuple(smiles), notes=(*surface.notes, *notes))


class _ArbitrageFilter:
    """All quotes of a surface in one numbering, which of them are kept, and the hulls of those."""

    def __init__(self, surface: SmileSet) -> None:
        self.smiles, self.calendar = surface.smiles, not surface.futures
        sizes = [smile.strikes.size for smile in self.smiles]
        self.quotes = np.split(np.arange(1, sum(sizes) + 1), np.cumsum(sizes)[:-1])
        self.expiry = np.concatenate([[-1], np.repeat(np.arange(len(sizes)), sizes), [-1]])
        strike = np.concatenate([smile.moneyness for smile in self.smiles])
        roots = np.repeat([math.sqrt(smile.expiry) for smile in self.smiles], sizes)
        lows, highs = (np.concatenate([getattr(s, name) for s in self.smiles]) for name in ("bid_vols", "ask_vols"))
        slack = np.minimum(np.concatenate(forgiven(self.smiles)), lows / 2)
        bid, ask = otm_price(strike, (lows - slack) * roots), otm_price(strike, (highs + slack) * roots)
        self.escrows = expiry_escrows(surface)
        floor = np.repeat([escrow / smile.forward for escrow, smile in zip(self.escrows, self.smiles)], sizes)
        strike, bid, ask = (strike - floor) / (1 - floor), bid / (1 - floor), ask / (1 - floor)
        bid, intrinsic = bid * (1 - _RELATIVE_ROUNDING) - _ABSOLUTE_ROUNDING, np.maximum(1 - strike, 0)
        self.points = Points(
            np.concatenate([[0.0], strike, [_FAR * max(strike.max(), 1.0)]]),
            np.concatenate([[1.0], bid + intrinsic, [0.0]]),
            np.concatenate([[1.0], ask + intrinsic, [0.0]]),
        )
        self.kept = np.ones(self.expiry.size, dtype=bool)
        self.own = [lower_hull(self.points, quotes) for quotes in self.quotes]  # of each expiry alone
        self.ceilings: dict[int, Indices] = {}  # of each expiry with all later ones

    @functools.cached_property
    def worth(self) -> Array:
        """Of each quote. It is needed only where some conflict."""
        return np.concatenate([[0.0], *map(_worth, self.smiles), [0.0]])

    def live(self, expiry: int) -> Indices:
        return self.quotes[expiry][self.kept[self.quotes[expiry]]]

    def above(self, hull: Indices, quotes: Indices) -> Indices:
        return quotes[excess(self.points, hull, quotes) > 0]

    def ceiling(self, expiry: int) -> Indices:
        if not self.calendar:
            return self.own[expiry]
        for j in range(min(self.ceilings, default=len(self.own)) - 1, expiry - 1, -1):
            self.ceilings[j] = lower_hull(self.points, np.append(self.own[j], self.ceilings.get(j + 1, 0)))
        return self.ceilings[expiry]

    def mark(self, expiry: int, quotes: Indices, kept: bool) -> None:
        self.kept[quotes] = kept
        self.own[expiry] = lower_hull(self.points, self.live(expiry))
        self.ceilings = {j: hull for j, hull in self.ceilings.items() if j > expiry}

    def clean_expiry(self, expiry: int) -> None:
        quotes = self.quotes[expiry]
        if self.above(self.own[expiry], quotes).size:
            self.mark(
                expiry, quotes[~largest_consistent(self.points, quotes, self.worth[quotes], self.own[expiry])], False
            )

    def drop_calendar_offenders(self) -> bool:
        """Drop the quotes of one expiry that take part in the most calendar trades. False if there is no trade."""
        offenders = [self.above(self.ceiling(j), self.live(j)) for j in range(len(self.own))]
        sold = np.concatenate(offenders)
        if not sold.size:
            return False
        votes = np.zeros(self.kept.size)
        trades = [(hull, self.above(hull, sold[self.expiry[sold] < j])) for j, hull in enumerate(self.own)]
        explained = np.concatenate([quotes for _, quotes in trades])
        trades += [
            (self.ceiling(j), np.setdiff1d(quotes, explained)) for j, quotes in enumerate(offenders) if quotes.size
        ]
        for hull, quotes in trades:
            left, right, weight = corners_beside(self.points, hull, quotes)
            np.add.at(votes, np.concatenate([quotes, left, right]), np.concatenate([weight**0, weight, 1 - weight]))
        votes[1:-1] /= self.worth[1:-1]
        expiry = int(self.expiry[1 + votes[1:-1].argmax()])
        quotes = self.quotes[expiry]
        self.mark(expiry, quotes[votes[quotes] >= 0.7 * votes[quotes].max()], False)
        return True

    def readmit(self, quote: int) -> Conflict | None:
        """Take a quote back if it conflicts with none that is kept; else return the plainest conflict."""
        expiry, alone = int(self.expiry[quote]), np.array([quote])
        conflict = (
            self.worst(self.own[expiry], alone)
            or self.worst(lower_hull(self.points, np.append(self.own[expiry], quote)), self.live(expiry))
            or self.worst(self.ceiling(expiry), alone)
        )
        if conflict:
            return conflict
        for j in range(expiry, -1, -1) if self.calendar else ():
            if excess(self.points._replace(bid=self.points.ask), self.ceiling(j), alone)[0] >= 0:
                break  # its ask is above this ceiling and all earlier ones, so it lowers none
            if conflict := self.worst(lower_hull(self.points, np.append(self.ceiling(j), quote)), self.live(j)):
                return conflict
        self.mark(expiry, alone, True)
        return None

    def worst(self, hull: Indices, quotes: Indices) -> Conflict | None:
        gaps = excess(self.points, hull, quotes)
        if not np.any(gaps > 0):
            return None
        sold = quotes[[gaps.argmax()]]
        left, right, _ = corners_beside(self.points, hull, sold)
        return int(sold[0]), int(left[0]), int(right[0])

    def locate(self, quote: int) -> tuple[Smile, int]:
        expiry = self.expiry[quote]
        return self.smiles[expiry], int(quote - self.quotes[expiry][0])

    def note(self, quote: int, conflict: Conflict) -> Note:
        sold, left, right = conflict
        loss = float(excess(self.points, np.array([left, right]), np.array([sold]))[0])
        weight = float(corners_beside(self.points, np.array([left, right]), np.array([sold]))[2][0])
        bought = [leg for leg, share in ((left, weight), (right, 1 - weight)) if self.expiry[leg] >= 0 and share > 1e-9]
        places = {leg: self.locate(leg) for leg in sorted([sold, *bought], key=lambda leg: self.points.strike[leg])}
        strikes = {leg: f"{smile.strikes[i]:.6g}" for leg, (smile, i) in places.items()}
        smile = places[sold][0]
        cost = -loss * (smile.forward - self.escrows[self.expiry[sold]]) * smile.discount
        if any(self.expiry[leg] != self.expiry[sold] for leg in bought):
            legs = " and ".join(f"{strikes[leg]} of {places[leg][0].label}" for leg in bought)
            trade = f"calendar arbitrage: selling strike {strikes[sold]} of {smile.label} and buying {legs}"
        elif len(bought) == 2:
            trade, cost = f"butterfly arbitrage: the {'/'.join(strikes.values())} butterfly", 2 * cost
        else:
            trade = f"vertical arbitrage: the {'/'.join(strikes.values())} {'call' if left else 'put'} spread"
        smile, i = self.locate(quote)
        reason = f"set aside: {trade} costs {round(cost, 9):.3g}{' at bid/ask' if smile.has_spread[i] else ''}"
        return Note(int(smile.lines[i]), smile.expiry, float(smile.strikes[i]), reason, "arbitrage", smile.label)


def _worth(smile: Smile) -> Array:
    """Just under 1 a quote, so that the number kept comes first. Ties go against a vol unlike its neighbours."""
    x, vols = np.log(smile.moneyness), smile.vols
    if x.size < 3:
        return np.ones(x.size)
    steps = np.diff(x)
    kinks = np.abs(np.diff(np.diff(vols) / steps)) * steps[1:] * steps[:-1] / (x[2:] - x[:-2])
    off = np.concatenate([kinks[:1], kinks, kinks[-1:]])
    suspicion = off / (off + median(off) + 1e-6) + 0.1 * np.abs(vols - median(vols)) / (np.ptp(vols) + 1e-6)
    return np.asarray(1 - 0.01 * suspicion)
