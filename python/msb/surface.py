"""Clean option quotes: one smile of implied vols per expiry, and the notes on how they were obtained."""

from __future__ import annotations

import dataclasses
import datetime
import functools
import html
import math
import numbers
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from msb._arrays import Array, Indices, Mask
from msb._extras import require
from msb._tables import html_list, html_table, text_table
from msb.black import otm_price
from msb.errors import QuoteError

if TYPE_CHECKING:
    import pandas

    from msb.marginal import Marginal

__all__ = ["Note", "Smile", "Surface"]

LIQUID_BID = 1e-4
"""A quote is liquid when its undiscounted out-of-the-money bid is at least this share of the forward."""

_YEARS_TOLERANCE = 5e-4  # a third decimal, as expiries are printed; under half a day
_DATE = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[ T]00:00:00)?(?:[ _-]?([AP]M))?", re.IGNORECASE)

Expiry = float | int | str | datetime.date | np.datetime64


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
        for name in _QUOTE_FIELDS:
            values = np.array(getattr(self, name), dtype=np.intp if name == "lines" else float)
            if values.ndim != 1 or not values.size or values.size != np.size(self.strikes):
                raise QuoteError(f"expiry {self.label}: {name} must hold one entry per strike, and at least one.")
            values.flags.writeable = False
            object.__setattr__(self, name, values)
        for name in ("expiry", "forward", "discount", "strikes", "vols", "bid_vols", "ask_vols"):
            if not np.all(np.isfinite(getattr(self, name)) & (getattr(self, name) > 0)):
                raise QuoteError(f"expiry {self.label}: {name} must be finite and positive.")
        if np.any(np.diff(self.strikes) <= 0):
            raise QuoteError(f"expiry {self.label}: strikes must increase strictly. Surface.from_vols sorts them.")
        if np.any((self.bid_vols > self.vols) | (self.vols > self.ask_vols)):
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
        return isinstance(other, Smile) and _plain(self) == _plain(other)

    def __hash__(self) -> int:
        return hash((self.expiry, self.forward, self.strikes.size))

    def __repr__(self) -> str:
        span = f"{self.strikes[0]:.6g} to {self.strikes[-1]:.6g}"
        return f"<Smile {self.label}: forward {self.forward:.6g}, {self.strikes.size} strikes from {span}>"


_QUOTE_FIELDS = ("strikes", "vols", "bid_vols", "ask_vols", "lines")


def _dearer(smile: Smile, least: float) -> Smile:
    keep = otm_price(smile.moneyness, smile.vols * math.sqrt(smile.expiry)) >= least
    if not keep.any():
        raise QuoteError(f"expiry {smile.label}: no quote is worth {least!r} of the forward. Lower least_price.")
    return dataclasses.replace(smile, **{name: getattr(smile, name)[keep] for name in _QUOTE_FIELDS})


@dataclass(frozen=True, repr=False)
class Surface:
    """Option quotes on one underlying at one moment, free of static arbitrage within their spreads.

    Build one with `read_quotes`, `Surface.from_vols` or `Surface.from_prices`. `smiles` is ordered by expiry, and
    `notes` lists every quote set aside or repaired and every assumption made. `futures` is True where each expiry has
    its own underlying, as for VIX options: nothing then ties one expiry to the next.
    """

    smiles: tuple[Smile, ...]
    spot: float
    as_of: datetime.date | None = None
    notes: tuple[Note, ...] = ()
    futures: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "smiles", tuple(self.smiles))
        object.__setattr__(self, "notes", tuple(self.notes))
        if not self.smiles or any(a.expiry >= b.expiry for a, b in pairwise(self.smiles)):
            raise QuoteError("a surface needs at least one smile, and its expiries must increase strictly.")
        if not 0 < self.spot < math.inf:
            raise QuoteError(f"the spot is {self.spot}; it must be finite and positive.")

    @classmethod
    def from_vols(
        cls,
        expiry: ArrayLike | Expiry | Iterable[Expiry],
        strike: ArrayLike,
        forward: ArrayLike,
        vol: ArrayLike | None = None,
        *,
        bid_vol: ArrayLike | None = None,
        ask_vol: ArrayLike | None = None,
        discount: ArrayLike | None = None,
        spot: float | None = None,
        as_of: datetime.date | str | None = None,
        futures: bool | None = None,
        strict: bool = False,
    ) -> Surface:
        """Build a surface from Black implied vols: mids as `vol`, or `bid_vol` and `ask_vol`.

        The arrays hold one entry per quote and broadcast. Expiries are years, or dates if `as_of` is given; vols are
        decimals; `discount` defaults to 1. A `bid_vol` of 0 means no bid, and sets the quote aside.

        Raises `QuoteError`, naming the quote, for NaN, negative or inconsistent input. Arbitrage is removed with one
        warning and listed in `notes`, or raises `ArbitrageError` if `strict`.

        >>> Surface.from_vols(0.5, [90, 100, 110], 100.0, vol=[0.23, 0.20, 0.18]).smiles
        (<Smile T=0.5: forward 100, 3 strikes from 90 to 110>,)
        """
        from msb.quotes.arrays import surface_from_arrays
        from msb.quotes.settings import Settings

        settings = Settings(as_of=as_of, spot=spot, futures=futures, strict=strict)
        columns = dict(strike=strike, forward=forward, discount=discount, vol=vol, bid_vol=bid_vol, ask_vol=ask_vol)
        return surface_from_arrays(expiry, None, columns, settings)

    @classmethod
    def from_prices(
        cls,
        expiry: ArrayLike | Expiry | Iterable[Expiry],
        strike: ArrayLike,
        is_call: ArrayLike,
        price: ArrayLike | None = None,
        *,
        bid: ArrayLike | None = None,
        ask: ArrayLike | None = None,
        forward: ArrayLike | None = None,
        discount: ArrayLike | None = None,
        spot: float | None = None,
        as_of: datetime.date | str | None = None,
        rate: float | Mapping[Any, float] | None = None,
        dividend_yield: float | None = None,
        dividends: Mapping[Any, float] | None = None,
        american: bool = False,
        futures: bool | None = None,
        strict: bool = False,
    ) -> Surface:
        """Build a surface from option prices as traded, that is discounted: mids as `price`, or `bid` and `ask`.

        A `forward` or `discount` left out comes from put-call parity, or failing that from `spot`, `rate` and the
        dividends, which are as in `read_quotes`. At each strike the out-of-the-money option is used. Quotes with a bid
        of 0 and crossed quotes are set aside. Otherwise as `from_vols`.

        >>> Surface.from_prices(1.0, [90, 90, 110, 110], [True, False] * 2, price=[13.5, 3.6, 4.3, 14.2]).smiles
        (<Smile T=1: forward 100, 2 strikes from 90 to 110>,)
        """
        from msb.quotes.arrays import surface_from_arrays
        from msb.quotes.settings import Settings

        carry: dict[str, Any] = dict(spot=spot, rate=rate, dividend_yield=dividend_yield, dividends=dividends)
        settings = Settings(as_of=as_of, american=american, futures=futures, strict=strict, **carry)
        columns = dict(strike=strike, forward=forward, discount=discount, price=price, bid=bid, ask=ask)
        return surface_from_arrays(expiry, is_call, columns, settings)

    def select(self, expiries: Expiry | Iterable[Expiry] | None = None, *, least_price: float = 0.0) -> Surface:
        """The surface at these expiries alone, with the notes that concern them.

        An expiry is a number of years, a date, "2027-03-19" or 20270319. A date on which two series expire selects
        both; "2027-03-19 AM" selects one. Raises `QuoteError`, listing the expiries there are, for one that is absent.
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

    def marginal(self, expiry: Expiry) -> Marginal:
        """The law of the underlying at one expiry, written as for `smile`.

        Its density is smooth and positive, its mean is the forward, and it prices the quotes inside their spreads (mids
        within 10 bp). The laws of all expiries are in convex order, so the first call fits them together; it warns if
        the quotes leave no room for that.
        """
        position = self._find(expiry)[-1]
        return self._marginals[position]

    @functools.cached_property
    def _marginals(self) -> tuple[Marginal, ...]:
        from msb.quotes.densities import fit_marginals

        return fit_marginals(self)

    def to_dict(self) -> dict[str, Any]:
        """Plain data for `json.dumps`, from which `from_dict` restores this surface exactly."""
        return {
            "smiles": [_plain(smile) for smile in self.smiles],
            "spot": self.spot,
            "as_of": self.as_of and self.as_of.isoformat(),
            "notes": [dict(vars(note)) for note in self.notes],
            "futures": self.futures,
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Surface:
        """Restore the result of `to_dict`, without cleaning it again. Raises `QuoteError` for other data."""
        try:
            smiles = tuple(Smile(**{**smile, "date": _iso_date(smile["date"])}) for smile in data["smiles"])
            notes = tuple(Note(**note) for note in data["notes"])
            return cls(smiles, float(data["spot"]), _iso_date(data["as_of"]), notes, bool(data["futures"]))
        except (KeyError, TypeError, ValueError) as error:
            raise QuoteError(f"this is not the output of Surface.to_dict ({type(error).__name__}: {error})") from error

    def to_pandas(self) -> pandas.DataFrame:
        """One row per quote, in the columns that `msb quotes` prints. `read_quotes` reads the frame back."""
        return require("pandas", "pandas", "to_pandas").DataFrame(quote_columns(self))

    def __repr__(self) -> str:
        date = f" on {self.as_of}" if self.as_of else ""
        quotes = count(sum(smile.strikes.size for smile in self.smiles), "quote")
        span = " to ".join(dict.fromkeys([self.smiles[0].label, self.smiles[-1].label]))
        expiries = count(len(self.smiles), "expiry", "expiries")
        return f"<Surface{date}: spot {self.spot:.6g}, {quotes}, {expiries} ({span}), {count(len(self.notes), 'note')}>"

    def __str__(self) -> str:
        return "\n".join([repr(self)[1:-1], *text_table(self._overview())])

    def _repr_html_(self) -> str:
        remarks = html_list(str(note) for note in self.notes if note.kind == "assumption")
        return f"<p>{html.escape(repr(self)[1:-1])}</p>{html_table(self._overview())}{remarks}"

    def _overview(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("expiry", "years", "forward", "discount", "quotes", "liquid", "ATM vol")]
        for s in self.smiles:
            curves = (f"{s.expiry:.4f}", f"{s.forward:.6g}", f"{s.discount:.5f}")
            at_the_money = np.interp(s.forward, s.strikes, s.vols)
            rows.append((s.label, *curves, str(s.strikes.size), str(s.liquid.sum()), f"{at_the_money:.2%}"))
        return rows

    def _find(self, expiry: Expiry) -> list[int]:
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


def quote_columns(surface: Surface) -> dict[str, list[Any]]:
    """The surface as a long table of plain values, which `read_quotes` recognises."""
    names = ("expiry", "strike", "forward", "discount", "vol", "bid_vol", "ask_vol", "expiry_date", "quote_date")
    rows = [
        (s.expiry, strike, s.forward, s.discount, vol, bid, ask, s.date, surface.as_of, surface.spot)
        for s in surface.smiles
        for strike, vol, bid, ask in zip(*(getattr(s, name).tolist() for name in _QUOTE_FIELDS[:-1]))
    ]
    columns = dict(zip((*names, "spot"), map(list, zip(*rows))))
    if surface.futures:
        columns["futures"] = [True] * len(rows)
    return {name: values for name, values in columns.items() if any(value is not None for value in values)}


def _plain(smile: Smile) -> dict[str, Any]:
    arrays = {name: getattr(smile, name).tolist() for name in _QUOTE_FIELDS}
    return {**vars(smile), **arrays, "date": smile.date and smile.date.isoformat()}


def _iso_date(text: str | None) -> datetime.date | None:
    return None if text is None else datetime.date.fromisoformat(text)
