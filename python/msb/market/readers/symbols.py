"""Option symbols. A new spelling needs one pattern in `facts`."""

from __future__ import annotations

import datetime
import functools
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from msb._base.arrays import Array, Mask
from msb.market.facts import IN_WORDS, PARENTS, PRODUCTS, SPELLINGS, SYMBOL_PARTS, UNKNOWN, US_STOCK
from msb.market.raw.dates import MONTHS
from msb.market.raw.series import CALL, PUT
from msb.market.readers.categorical import Categorical
from msb.market.readers.clock import monthly_expiry
from msb.market.readers.packed import CELL_END, whole_text

SIDES = dict.fromkeys(["c", "call", "calls", "ce", "true", "1", "1.0", "认购", "買權"], CALL)
SIDES |= dict.fromkeys(["p", "put", "puts", "pe", "false", "0", "0.0", "-1", "-1.0", "认沽", "賣權"], PUT)

_PATTERNS = [
    (
        venue,
        re.compile(r"(?<![A-Z\d])" + re.sub("<([A-Z]+)>", lambda m: SYMBOL_PARTS[m[1]], pattern) + r"(?![A-Z\d]|\.\d)"),
    )
    for venue, _, pattern in SPELLINGS
]
_ENDS_AS_THE_FIRST = [(venue, re.compile(pattern.pattern + "$")) for venue, pattern in _PATTERNS[:1]]
_LONGEST = 120
_STRIKE_DIGITS = 8
"""They end the first spelling, and count thousandths."""


class Contract(NamedTuple):
    """`venue` is "us" for US listings, "coin" for crypto exchanges, and empty where the symbol does not tell."""

    root: str
    date: datetime.date
    side: float
    strike: float
    venue: str
    on_index: bool = False


@dataclass(frozen=True)
class Contracts:
    """A column of options. Those of one of the `series` differ only in their strikes, which it gives as 0."""

    series: Categorical[Contract]
    strikes: Array

    def __len__(self) -> int:
        return self.strikes.size

    def take(self, rows: Mask) -> Contracts:
        return Contracts(self.series.take(rows), self.strikes[rows])


@functools.lru_cache(maxsize=4096)
def family(name: str) -> str:
    """The underlying of a root or ticker: SPX for "SPXW", "^SPX" and "SPX Index", and BTC for "BTC-USD"."""
    word = (unicodedata.normalize("NFKC", name).strip().upper().removeprefix("I:").lstrip("^$._").split() or [""])[0]
    return PARENTS.get(word, word).removesuffix("-USD")


def parse_symbols(cells: Sequence[str]) -> tuple[Mask, Contracts]:
    """Which cells name an option, and those options, as `parse_symbol` reads them."""
    strikes = _final_strikes(cells)
    if strikes is not None:
        series = Categorical.of(cell[:-_STRIKE_DIGITS] for cell in cells).map(_series)
        if all(series.levels):
            return np.ones(len(cells), dtype=bool), Contracts(cast("Categorical[Contract]", series), strikes)
    parsed = [parse_symbol(cell) for cell in cells]
    found = [contract for contract in parsed if contract]
    contracts = Contracts(
        Categorical.of(Contract(c.root, c.date, c.side, 0.0, c.venue, c.on_index) for c in found),
        np.array([contract.strike for contract in found]),
    )
    return np.array([contract is not None for contract in parsed], dtype=bool), contracts


def parse_symbol(text: str) -> Contract | None:
    """The option that `text` names, alone or among other words, with or without an exchange's prefix or suffix."""
    if (thousandths := text[-_STRIKE_DIGITS:]).isdecimal() and (series := _series(text[:-_STRIKE_DIGITS])):
        return Contract(*series[:3], int(thousandths) / 1000, series.venue)
    return _search(text, _PATTERNS)


def _search(text: str, patterns: Sequence[tuple[str, re.Pattern[str]]]) -> Contract | None:
    if not 7 < len(text) <= _LONGEST:
        return None
    text = " ".join(text.upper().split())
    for venue, pattern in patterns:
        if match := pattern.search(text):
            try:
                return _contract(match.groupdict(), venue)
            except (ValueError, KeyError):  # no such date
                continue
    return None


def _final_strikes(cells: Sequence[str]) -> Array | None:
    """The strikes, if every cell ends as the first spelling does."""
    text = np.frombuffer((whole_text(cells) + CELL_END).encode(errors="replace"), np.uint8)
    ends = np.flatnonzero(text == ord(CELL_END))
    if ends[0] < _STRIKE_DIGITS:
        return None
    thousandths = np.zeros(ends.size)
    for place in range(_STRIKE_DIGITS, 0, -1):
        digits = text[ends - place] - np.uint8(ord("0"))  # other characters wrap round to more than 9
        if digits.max() > 9:
            return None
        thousandths = 10 * thousandths + digits
    return thousandths / 1000


@functools.lru_cache(maxsize=4096)
def _series(start: str) -> Contract | None:
    """What stands before the strike in the first spelling. Hundreds of symbols share each."""
    return _search(start + "0" * _STRIKE_DIGITS, _ENDS_AS_THE_FIRST)


def _contract(parts: dict[str, str], venue: str) -> Contract:
    if letter := parts.get("letter"):
        is_put, month = divmod(ord(letter) - ord("A"), 12)
        parts = {"month": str(month + 1), **parts, "side": "CP"[is_put]}
    root, year, name = parts["root"].removesuffix("-USD"), 2000 + int(parts["year"]), parts["month"]
    number, product = int(name) if name.isdigit() else MONTHS[name.lower()], PRODUCTS.get(family(root), UNKNOWN)
    if "day" in parts:
        date = datetime.date(year, number, int(parts["day"]))
    else:
        date = monthly_expiry(year, number, US_STOCK if venue == "us" else product)
    written = parts.get("strike", "").replace("D", ".").replace(",", "")
    strike = float(written) if written else int(parts["thousandths"]) / 1000
    if venue != "coin" and (parts.get("country") == " US" or (product.venue == "us" and venue != IN_WORDS)):
        venue = "us"
    return Contract(root, date, CALL if parts["side"] == "C" else PUT, strike, venue, bool(parts.get("index")))
