"""Clean option quotes: one smile of implied vols per expiry, and the notes on how they were obtained."""

from __future__ import annotations

import datetime
import functools
import html
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from msb._base.extras import require
from msb._base.tables import html_list, html_table, text_table
from msb.errors import QuoteError
from msb.market.dividend_curves import escrows_at
from msb.market.dividends import Dividend, plain_dividend
from msb.market.fx.quotes import FxQuotes
from msb.market.marginal import Marginal
from msb.market.marginal_fit import fit_marginals
from msb.market.raw.settings import Dividends, Settings, listing
from msb.market.readers.arrays import smiles_from_arrays
from msb.market.readers.fx.arrays import smiles_from_deltas
from msb.market.smile import QUOTE_FIELDS, Expiry, Note, Smile, SmileSet, count, plain_smile
from msb.market.source import Source

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, repr=False)
class Surface(SmileSet):
    """Option quotes on one underlying at one moment, free of static arbitrage within their spreads.

    Build one with `read_quotes`, or by `from_vols`, `from_prices` or `from_deltas`. `smiles` is ordered by expiry, and
    `notes` lists every quote set aside or repaired and every assumption made. `futures` is True where each expiry has
    its own underlying, as for VIX options: nothing then ties one expiry to the next. `dividends` are those still to
    come, in order, including any after the last expiry. `fx` holds the quotes by delta, if it was made from such.
    """

    source: Source | None = field(default=None, compare=False, kw_only=True)
    """The files and options from which `read_quotes` made it."""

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
        dividend_yield: float | None = None,
        dividends: Dividends | None = None,
        futures: bool | None = None,
        strict: bool = False,
    ) -> Surface:
        """Build a surface from Black implied vols: mids as `vol`, or `bid_vol` and `ask_vol`.

        The arrays hold one entry per quote and broadcast. Expiries are years, or dates if `as_of` is given; vols are
        decimals; `discount` defaults to 1. A `bid_vol` of 0 means no bid, and sets the quote aside.

        `dividends` are as in `read_quotes`. The forwards stay as given, and must agree with them; `dividend_yield` is
        a cost of borrowing that the forwards hold besides.

        Raises `QuoteError`, naming the quote, for NaN, negative or inconsistent input. Arbitrage is removed with one
        warning and listed in `notes`, or raises `ArbitrageError` if `strict`.

        >>> Surface.from_vols(0.5, [90, 100, 110], 100.0, vol=[0.23, 0.20, 0.18]).smiles
        (<Smile T=0.5: forward 100, 3 strikes from 90 to 110>,)
        """
        carry: dict[str, Any] = dict(spot=spot, dividend_yield=dividend_yield, dividends=dividends)
        settings = Settings(as_of=as_of, futures=futures, strict=strict, **carry)
        columns = dict(strike=strike, forward=forward, discount=discount, vol=vol, bid_vol=bid_vol, ask_vol=ask_vol)
        return cls(**vars(smiles_from_arrays(expiry, None, columns, settings)))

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
        dividends: Dividends | None = None,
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
        carry: dict[str, Any] = dict(spot=spot, rate=rate, dividend_yield=dividend_yield, dividends=dividends)
        settings = Settings(as_of=as_of, american=american, futures=futures, strict=strict, **carry)
        columns = dict(strike=strike, forward=forward, discount=discount, price=price, bid=bid, ask=ask)
        return cls(**vars(smiles_from_arrays(expiry, is_call, columns, settings)))

    @classmethod
    def from_deltas(
        cls,
        expiry: ArrayLike | Expiry | Iterable[Expiry],
        spot: float,
        domestic_rate: ArrayLike | None = None,
        foreign_rate: ArrayLike | None = None,
        atm: ArrayLike | None = None,
        rr25: ArrayLike | None = None,
        bf25: ArrayLike | None = None,
        rr10: ArrayLike | None = None,
        bf10: ArrayLike | None = None,
        *,
        pair: str | None = None,
        delta: str | Sequence[str] | None = None,
        atm_type: str | Sequence[str] | None = None,
        butterfly: Literal["market", "smile"] = "market",
        forward: ArrayLike | None = None,
        forward_points: ArrayLike | None = None,
        pip: float | None = None,
        as_of: datetime.date | str | None = None,
        strict: bool = False,
        **quotes: ArrayLike | None,
    ) -> Surface:
        """Build a surface from FX vols by delta: at the money, with risk reversals and butterflies or calls and puts.

        Each array holds one entry per expiry, or one for all. Vols are decimals, NaN where there is no quote, and rates
        are continuous. Expiries are years, tenors such as "3M", or dates; with `as_of`, tenors get the market's dates.

        Args:
            quotes: Any other deltas, as in `rr35=`, `bf35=`, `call15=` and `put15=`. After any name, `_bid` and `_ask`
                or `_spread` give its spread.
            pair: Such as "EURUSD", whose domestic currency is the dollar. It sets `delta` and `atm_type` by tenor.
            delta: "spot", "forward", "adjusted spot" or "adjusted forward". A pair that is not known needs it.
            atm_type: "delta neutral" or "forward".
            butterfly: "market" for a broker's strangle, whose value the smile then has; "smile" for the mean of the
                call's and the put's vols less ATM.
            forward: Outright forwards, in place of one of the two rates.
            forward_points: The same as their excess over the spot, in units of `pip`, which most pairs imply.

        Raises `QuoteError` for a delta that no strike reaches. `notes` states the conventions that were used.

        >>> Surface.from_deltas("1Y", 1.35, 0.03, 0.035, atm=0.18, call25=0.187, put25=0.193, pair="EURUSD").smiles
        (<Smile T=1: forward 1.34327, 3 strikes from 1.20793 to 1.54269>,)
        """
        conventions: dict[str, Any] = dict(pair=pair, delta=delta, atm_type=atm_type, butterfly=butterfly, pip=pip)
        settings = Settings(spot=spot, as_of=as_of, strict=strict, **conventions)
        curves = dict(rate=domestic_rate, foreign_rate=foreign_rate, forward=forward, points=forward_points)
        vols = dict(atm=atm, rr25=rr25, bf25=bf25, rr10=rr10, bf10=bf10, **quotes)
        return cls(**vars(smiles_from_deltas(expiry, curves, vols, settings)))

    def select(self, expiries: Expiry | Iterable[Expiry] | None = None, *, least_price: float = 0.0) -> Surface:
        kept = super().select(expiries, least_price=least_price)
        years = [smile.expiry for smile in kept.smiles] if len(kept.smiles) < len(self.smiles) else None
        return replace(kept, source=self.source and self.source.selected(years, least_price))

    select.__doc__ = SmileSet.select.__doc__

    def marginal(self, expiry: Expiry) -> Marginal:
        """The law of the underlying at one expiry, written as for `smile`.

        Its density is smooth and positive, its mean is the forward, and it prices the quotes inside their spreads (mids
        within 10 bp). The laws of all expiries are in convex order, so the first call fits them together; it warns if
        the quotes leave no room for that. With cash dividends the law lies above `escrow`, and the order is that of
        (S - D) / (F - D).
        """
        position = self._find(expiry)[-1]
        return self._marginals[position]

    def escrow(self, time: ArrayLike) -> Any:
        """D: the value at a time, in years, of the cash dividends after it. The spot never falls that low.

        >>> surface = Surface.from_vols(1.0, 100, 97.0, vol=0.2, spot=100, dividends={0.5: 3.0, 1.5: 3.0})
        >>> surface.escrow([0.0, 0.5, 2.0]).round(6)
        array([6., 3., 0.])
        """
        if not np.all(np.asarray(time, dtype=float) >= 0):
            raise ValueError(f"the time is {time!r}; it must be a number of years from 0 on.")
        return escrows_at(self, time)[()]

    @functools.cached_property
    def _marginals(self) -> tuple[Marginal, ...]:
        return fit_marginals(self)

    def to_dict(self) -> dict[str, Any]:
        """Plain data for `json.dumps`, from which `from_dict` restores this surface exactly."""
        return {
            "smiles": [plain_smile(smile) for smile in self.smiles],
            "spot": self.spot,
            "as_of": self.as_of and self.as_of.isoformat(),
            "notes": [dict(vars(note)) for note in self.notes],
            "futures": self.futures,
            **({"dividends": list(map(plain_dividend, self.dividends))} if self.dividends else {}),
            **({"fx": self.fx.to_dict()} if self.fx else {}),
            **{name: getattr(self, name) for name in ("underlying", "currency") if getattr(self, name)},
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Surface:
        """Restore the result of `to_dict`, without cleaning it again. Raises `QuoteError` for other data."""
        try:
            smiles = tuple(Smile(**{**smile, "date": _iso_date(smile["date"])}) for smile in data["smiles"])
            notes = tuple(Note(**note) for note in data["notes"])
            paid = tuple(Dividend(**{**one, "date": _iso_date(one["date"])}) for one in data.get("dividends", ()))
            fx = FxQuotes.from_dict(data["fx"]) if "fx" in data else None
            surface = cls(smiles, float(data["spot"]), _iso_date(data["as_of"]), notes, bool(data["futures"]), paid, fx)
            return replace(surface, underlying=str(data.get("underlying", "")), currency=str(data.get("currency", "")))
        except (KeyError, TypeError, ValueError) as error:
            raise QuoteError(f"this is not the output of Surface.to_dict ({type(error).__name__}: {error})") from error

    def to_pandas(self) -> pandas.DataFrame:
        """One row per quote, in the columns that `msb quotes` prints. `read_quotes` reads the frame back.

        The frame does not hold the dividends: give `dividends=surface.dividends` with it.
        """
        return require("pandas", "pandas", "to_pandas").DataFrame(quote_columns(self))

    def __repr__(self) -> str:
        pair = f" of {self.fx.pair}" if self.fx and self.fx.pair else ""
        date = f" on {self.as_of}" if self.as_of else ""
        quotes = count(sum(smile.strikes.size for smile in self.smiles), "quote")
        span = " to ".join(dict.fromkeys([self.smiles[0].label, self.smiles[-1].label]))
        expiries = count(len(self.smiles), "expiry", "expiries")
        paid = f"{count(len(self.dividends), 'dividend')}, " if self.dividends else ""
        notes = count(len(self.notes), "note")
        return f"<Surface{pair}{date}: spot {self.spot:.6g}, {quotes}, {expiries} ({span}), {paid}{notes}>"

    def __str__(self) -> str:
        paid = [f"dividends: {listing(self.dividends, 8)}"] if self.dividends else []
        return "\n".join([repr(self)[1:-1], *text_table(self._overview()), *paid])

    def _repr_html_(self) -> str:
        remarks = html_list(str(note) for note in self.notes if note.kind == "assumption")
        return f"<p>{html.escape(repr(self)[1:-1])}</p>{html_table(self._overview())}{remarks}"

    def _overview(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("expiry", "years", "forward", "discount", "quotes", "liquid", "ATM vol")]
        for s in self.smiles:
            curves = (f"{s.expiry:.4f}", f"{s.forward:.6g}", f"{s.discount:.5f}")
            at_the_money = np.interp(s.forward, s.strikes, s.vols)
            rows.append((s.label, *curves, str(s.strikes.size), str(s.liquid.sum()), f"{at_the_money:.2%}"))
        if self.fx:
            names = {tenor.expiry: tenor.name for tenor in self.fx.tenors}
            rows = list(zip(["tenor", *(names.get(smile.expiry, "") for smile in self.smiles)], *zip(*rows)))
        return rows


def quote_columns(surface: Surface) -> dict[str, list[Any]]:
    """The surface as a long table of plain values, which `read_quotes` recognises."""
    names = ("expiry", "strike", "forward", "discount", "vol", "bid_vol", "ask_vol", "expiry_date", "quote_date")
    rows = [
        (s.expiry, strike, s.forward, s.discount, vol, bid, ask, s.date, surface.as_of, surface.spot)
        for s in surface.smiles
        for strike, vol, bid, ask in zip(*(getattr(s, name).tolist() for name in QUOTE_FIELDS[:-1]))
    ]
    columns = dict(zip((*names, "spot"), map(list, zip(*rows))))
    if surface.futures:
        columns["futures"] = [True] * len(rows)
    return {name: values for name, values in columns.items() if any(value is not None for value in values)}


def _iso_date(text: str | None) -> datetime.date | None:
    return None if text is None else datetime.date.fromisoformat(text)
