"""Quotes by delta as the desk gave them, which a surface keeps beside its smiles."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from msb.market.fx.conventions import ATM_TYPES, DELTAS, Convention, usual_convention

KINDS = {
    "atm": "ATM",
    "risk reversal": "RR",
    "market strangle": "BF",
    "smile strangle": "BF",
    "call": "call",
    "put": "put",
}
"""With the desk's name for each. Both strangles are quoted as their excess over the ATM vol."""


class DeltaQuote(NamedTuple):
    """In decimal vols. `delta` is a size, such as 0.25, and 0 at the money. Without a spread, bid == mid == ask."""

    kind: str
    delta: float
    bid: float
    mid: float
    ask: float

    @property
    def name(self) -> str:
        """Such as "ATM" or "25D RR"."""
        return f"{100 * self.delta:.6g}D " * (self.kind != "atm") + KINDS[self.kind]

    @property
    def rank(self) -> tuple[bool, float, int]:
        """Sorts quotes as desks list them: from the money outwards."""
        return self.kind != "atm", -self.delta, list(KINDS).index(self.kind)

    @property
    def half_spread(self) -> float:
        return (self.ask - self.bid) / 2

    def moved(self, change: float) -> DeltaQuote:
        return self._replace(bid=self.bid + change, mid=self.mid + change, ask=self.ask + change)


class Tenor(NamedTuple):
    """The quotes of one expiry. `name` is its tenor if it has one, such as "3M", and else the smile's label."""

    expiry: float
    name: str
    convention: Convention
    quotes: tuple[DeltaQuote, ...]


@dataclass(frozen=True)
class FxQuotes:
    """`pair` is None if the conventions were given without one. `tenors` are in order of expiry."""

    pair: str | None
    tenors: tuple[Tenor, ...]

    def convention(self, years: float) -> Convention:
        """Between the tenors it is the pair's, if the tenors on both sides follow that, and else the next tenor's."""
        later = next((tenor for tenor in self.tenors if tenor.expiry >= years), self.tenors[-1])
        earlier = next((tenor for tenor in reversed(self.tenors) if tenor.expiry <= years), self.tenors[0])
        if all(tenor.convention == usual_convention(self.pair, tenor.expiry) for tenor in (earlier, later)):
            return usual_convention(self.pair, years) or later.convention
        return later.convention

    def expiry_of(self, name: Any) -> float | None:
        """The years of the tenor that has this name."""
        wanted = name.strip().upper() if isinstance(name, str) else None
        return next((tenor.expiry for tenor in self.tenors if tenor.name.upper() == wanted), None)

    def to_dict(self) -> dict[str, Any]:
        tenors = [
            {"expiry": t.expiry, "name": t.name, **t.convention._asdict(), "quotes": [q._asdict() for q in t.quotes]}
            for t in self.tenors
        ]
        return {"pair": self.pair, "tenors": tenors}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> FxQuotes:
        """Raises `KeyError`, `TypeError` or `ValueError` for anything but the result of `to_dict`."""
        tenors = []
        for tenor in data["tenors"]:
            quotes = tuple(DeltaQuote(**quote) for quote in tenor["quotes"])
            if tenor["delta"] not in DELTAS or tenor["atm_type"] not in ATM_TYPES:
                raise ValueError("a convention is unknown")
            if not all(q.kind in KINDS and all(map(math.isfinite, q[1:])) for q in quotes):
                raise ValueError("a quote by delta is unknown or not finite")
            convention = Convention(tenor["delta"], tenor["atm_type"])
            tenors.append(Tenor(float(tenor["expiry"]), str(tenor["name"]), convention, quotes))
        if not tenors:
            raise ValueError("there are no tenors")
        return cls(data["pair"] and str(data["pair"]), tuple(tenors))
