"""Smiles of implied vols, the notes on how they were obtained, and the ways of naming an expiry."""

from __future__ import annotations

import dataclasses
import datetime
import math
import numbers
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from msb._base.arrays import Array, Indices, Mask
from msb.black import otm_price
from msb.errors import QuoteError
from msb.market.dividends import Dividend
from msb.market.fx.quotes import FxQuotes

LIQUID_BID = 1e-4
"""A quote is liquid when its undiscounted out-of-the-money bid is at least this share of the forward."""

FUTURES_PAY_NOTHING = (
    "dividends were given, but each expiry has its own future, which pays none. Leave out dividends= (--dividends), "
    "or give futures=False (--no-futures) if these options share one underlying."
)

_YEARS_TOLERANCE = 5e-4  # a third decimal, as expiries are printed; under half a day
_DATE = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[ T]00:00:00)?(?:[ _-]?([AP]M))?", re.IGNORECASE)

Expiry = float | int | str | datetime.date | np.datetime64
S = TypeVar("S", bound="SmileSet")


@dataclass(frozen=True)
class Note:
    """A quote that was set aside or repaired, or an assumption made while reading.

    `line` counts from 1 in a file and from 0 in arrays and frames. `line`, `expiry` (years) and `strike` are None
    where the note is not about one line, expiry or strike. `label` is the expiry as people write it. `kind` is one of
    "assumption", "unquoted", "expired", "duplicate", "crossed", "stale" and "arbitrage".
    """

    line: int | None
    expiry: float | None
    strike: float | None
    reason: str
    kind: str = "assumption"
    label: str = ""

    def __str__(self) -> str:
        place = [
            "" if self.line is None else f"line {self.line}",
            self.label and f"expiry {self.label}",
            "" if self.strike is None else f"strike {self.strike:.10g}",
        ]
        return ": ".join(filter(None, [", ".join(filter(None, place)), self.reason]))


@dataclass(frozen=True, eq=False, repr=False)
class Smile:
    """The quotes of one expiry, as Black implied vols at strictly increasing strikes.

    `expiry` is in years and `vols` are mids; a quote without a spread has `bid_vols == vols == ask_vols`. `lines` gives
    each quote's line in its source. `settlement` is "AM" or "PM" where two series expire on `date`, else empty.
    The arrays are read-only.
    """

    expiry: float
    date: datetime.date | None
    forward: float
    discount: float
    strikes: Array
    vols: Array
    bid_vols: Array
    ask_vols: Array
    lines: Indices
    settlement: str = ""

    def __post_init__(self) -> None:
        for name in QUOTE_FIELDS:
            values = np.array(getattr(self, name), dtype=np.intp if name == "lines" else float)
            if values.ndim != 1 or not values.size or values.size != np.size(self.strikes):
                raise QuoteError(f"expiry {self.label}: {name} must hold one entry per strike, and at least one.")
            values.flags.writeable = False
            object.__setattr__(self, name, values)
        for name in ("expiry", "forward", "discount", "strikes", "vols", "bid_vols", "ask_vols"):
            value = getattr(self, name)
            least, most = (value.min(), value.max()) if name in QUOTE_FIELDS else (value, value)
            if not 0 < least <= most < math.inf:
                raise QuoteError(f"expiry {self.label}: {name} must be finite and positive.")
        if (self.strikes[1:] <= self.strikes[:-1]).any():
            raise QuoteError(f"expiry {self.label}: strikes must increase strictly. Surface.from_vols sorts them.")
        if ((self.bid_vols > self.vols) | (self.vols > self.ask_vols)).any():
            raise QuoteError(f"expiry {self.label}: vols must lie between bid_vols and ask_vols.")

    @property
    def moneyness(self) -> Array:
        """Strike over forward."""
        return self.strikes / self.forward

    @property
    def has_spread(self) -> Mask:
        """Which quotes have a bid and an ask, rather than a mid alone."""
        return self.ask_vols > self.bid_vols

    @property
    def liquid(self) -> Mask:
        """Which quotes have an undiscounted out-of-the-money bid of at least 0.0001 of the forward."""
        return np.asarray(otm_price(self.moneyness, self.bid_vols * math.sqrt(self.expiry)) >= LIQUID_BID)

    @property
    def label(self) -> str:
        """The expiry as people write it: "2027-03-19", "2027-03-19 AM" or "T=0.25"."""
        return expiry_label(self.expiry, self.date, self.settlement)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Smile) and plain_smile(self) == plain_smile(other)

    def __hash__(self) -> int:
        return hash((self.expiry, self.forward, self.strikes.size))

    def __repr__(self) -> str:
        span = f"{self.strikes[0]:.6g} to {self.strikes[-1]:.6g}"
        return f"<Smile {self.label}: forward {self.forward:.6g}, {self.strikes.size} strikes from {span}>"


QUOTE_FIELDS = ("strikes", "vols", "bid_vols", "ask_vols", "lines")


def with_quotes(smile: Smile, kept: Mask) -> Smile:
    return dataclasses.replace(smile, **{name: getattr(smile, name)[kept] for name in QUOTE_FIELDS})


def _dearer(smile: Smile, least: float) -> Smile:
    keep = otm_price(smile.moneyness, smile.vols * math.sqrt(smile.expiry)) >= least
    if not keep.any():
        raise QuoteError(f"expiry {smile.label}: no quote is worth {least!r} of the forward. Lower least_price.")
    return with_quotes(smile, keep)


@dataclass(frozen=True, repr=False)
class SmileSet:
    """The data of a `Surface`, which is what cleaning makes."""

    smiles: tuple[Smile, ...]
    spot: float
    as_of: datetime.date | None = None
    notes: tuple[Note, ...] = ()
    futures: bool = False
    dividends: tuple[Dividend, ...] = ()
    fx: FxQuotes | None = None
    underlying: str = dataclasses.field(default="", compare=False, kw_only=True)
    currency: str = dataclasses.field(default="", compare=False, kw_only=True)

    def __post_init__(self) -> None:
        object.__setattr__(self, "smiles", tuple(self.smiles))
        object.__setattr__(self, "notes", tuple(self.notes))
        object.__setattr__(self, "dividends", tuple(self.dividends))
        if not self.smiles or any(a.expiry >= b.expiry for a, b in pairwise(self.smiles)):
            raise QuoteError("a surface needs at least one smile, and its expiries must increase strictly.")
        if not 0 < self.spot < math.inf:
            raise QuoteError(f"the spot is {self.spot}; it must be finite and positive.")
        if not all(isinstance(dividend, Dividend) for dividend in self.dividends):
            raise QuoteError("a surface's dividends must be msb.Dividend. Surface.from_vols takes other forms.")
        if any(a >= b for a, b in pairwise([0.0, *(dividend.time for dividend in self.dividends)])):
            raise QuoteError("dividends' times must be positive and increase strictly. Surface.from_vols sorts them.")
        if self.dividends and self.futures:
            raise QuoteError(FUTURES_PAY_NOTHING)

    def select(self: S, expiries: Expiry | Iterable[Expiry] | None = None, *, least_price: float = 0.0) -> S:
        """The surface at these expiries alone, with the notes that concern them.

        An expiry is a number of years, a date, "2027-03-19" or 20270319; or a tenor such as "3M", if quotes by delta
        had it. A date on which two series expire selects both; "2027-03-19 AM" selects one. Raises `QuoteError`,
        listing the expiries there are, for one that is absent.
        `least_price` keeps only the quotes whose out-of-the-money mid is at least that share of the forward.
        """
        smiles = list(self.smiles)
        if expiries is not None:
            wanted = [expiries] if isinstance(expiries, str) or not isinstance(expiries, Iterable) else list(expiries)
            if not wanted:
                raise QuoteError(f"no expiry was selected. Choose from {', '.join(s.label for s in self.smiles)}.")
            smiles = [smiles[i] for i in sorted({i for expiry in wanted for i in self._find(expiry)})]
        if least_price:
            smiles = [_dearer(smile, least_price) for smile in smiles]
        kept = {None, *(smile.expiry for smile in smiles)}
        return dataclasses.replace(self, smiles=tuple(smiles), notes=tuple(n for n in self.notes if n.expiry in kept))

    def smile(self, expiry: Expiry) -> Smile:
        """The smile of one expiry, written as for `select`. Of two series on one date, the date alone means the PM."""
        return self.smiles[self._find(expiry)[-1]]

    def _find(self, expiry: Expiry) -> list[int]:
        expiry = (self.fx and self.fx.expiry_of(expiry)) or expiry
        return find_expiry([(smile.expiry, smile.date, smile.settlement) for smile in self.smiles], expiry)


def find_expiry(terms: Sequence[tuple[float, datetime.date | None, str]], expiry: Any) -> list[int]:
    """The positions among `terms` (years, date, settlement) that `expiry` names; never empty."""
    if isinstance(expiry, datetime.date | np.datetime64):
        text = str(expiry)[:10]
    else:
        text = f"{float(expiry):.17g}" if isinstance(expiry, numbers.Real) else str(expiry).strip()
    if match := _DATE.fullmatch(text):
        day, session = "-".join(match.groups()[:3]), (match[4] or "").upper()
        dated = [(i, settlement) for i, (_, date, settlement) in enumerate(terms) if str(date) == day]
        found = [i for i, settlement in dated if not session or settlement in (session, "")]
    else:
        try:
            years = float(text.removeprefix("T="))
        except ValueError:
            raise QuoteError(f"{text!r} is not an expiry. Write years (0.25) or a date (2027-03-19).") from None
        gaps = np.abs(np.array([term[0] for term in terms]) - years)
        found = [int(gaps.argmin())] if gaps.min() <= _YEARS_TOLERANCE else []
    if not found:
        labels = ", ".join(expiry_label(*term) for term in terms)
        raise QuoteError(f"there is no expiry {expiry} in these quotes. Choose from {labels}.")
    return found


def expiry_label(expiry: float, date: datetime.date | None, settlement: str = "") -> str:
    """The date and its series where there is one, else the years."""
    return f"{date} {settlement}".rstrip() if date else f"T={expiry:.6g}"


def count(number: int, singular: str, plural: str = "") -> str:
    """Such as "1 quote" or "1,200 quotes"."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def plain_smile(smile: Smile) -> dict[str, Any]:
    arrays = {name: getattr(smile, name).tolist() for name in QUOTE_FIELDS}
    return {**vars(smile), **arrays, "date": smile.date and smile.date.isoformat()}
