"""The header of a sheet, in terms of the meanings of its columns."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Mapping, Sequence

from msb.errors import QuoteError
from msb.market.facts import MEANINGS
from msb.market.raw.settings import listing

CODES = ("call_code", "put_code")
"""In `columns`, these name no heading: they give the cells that stand for a call and for a put."""
VALUES = ("bid", "ask", "price", "last", "vol", "bid_vol", "ask_vol")
SIDED = (*VALUES, "symbol", "delta")
"""The meanings that calls and puts each have a column for, when they stand side by side."""
TERMS = ("expiry", "expiry_date", "years", "days", "months")
STRIKES = ("strike", "moneyness", "spot_moneyness", "log_moneyness")

_RANKED = {word: (meaning, rank) for meaning, words in MEANINGS.items() for rank, word in enumerate(words.split())}
_RENAMED_TWIN = re.compile(r"(?<=\D)(\.\d|_duplicated_\d)$")  # what pandas and polars make of a repeated heading
_QUOTE_DATE = re.compile(
    r"(quote|pric(e|ing)|snap(shot)?|session|val(uation)?|obs(ervation)?|bus(iness)?|biz|report|asof|data|market|run|"
    r"cob|eod|trading|curve|calc|ref(erence)?|(download|fetch|record|collect)(ed)?|(captur|scrap|retriev)ed?)"
    r"(date|day|dt|(unix|read)?time|datetime|timestamp|ts|at|utc)(utc|gmt|et|ny|local)?|(timestamp|datetime|date|time)(utc|gmt)"
)
_SIDE = re.compile(r"(calls?|puts?|ce|pe|c|p)(.+)|(.+?)(calls?|puts?)")

Header = dict[str, list[int]]
"""The positions of each meaning's columns; "call_bid" and the like where a heading names its side."""


def simplify(heading: str) -> str:
    """A heading without case, accents, spaces and punctuation."""
    text = unicodedata.normalize("NFKD", _RENAMED_TWIN.sub("", heading.strip())).lower()
    return re.sub(r"[^a-z0-9]", "", text) or re.sub(r"[\W_]", "", text)


@functools.lru_cache(maxsize=4096)
def meaning_of(heading: str) -> tuple[str, int] | None:
    """A heading's meaning and its rank there. A unit in brackets counts only if it changes the meaning."""
    for word in (simplify(heading), re.sub(r"(pct|percent)$", "", simplify(re.sub(r"\(.*\)|\[.*\]", "", heading)))):
        if word in _RANKED:
            return _RANKED[word]
        if _QUOTE_DATE.fullmatch(word):
            return "quote_date", 50
        unit = re.fullmatch(r"(.+?)(?:in)?(days|years|months)", word)
        if unit and _RANKED.get(unit[1], ("",))[0] == "expiry":
            return unit[2], 50
        if match := _SIDE.fullmatch(word):
            meaning, rank = _RANKED.get(match[2] or match[3], ("", 0))
            side = "call" if (match[1] or match[4]).startswith("c") else "put"
            if meaning in SIDED:
                return f"{side}_{meaning}", rank
            if meaning and len(match[1] or match[4]) > 2:
                return meaning, rank + 50
        if word in ("call", "put"):
            return f"{word}_price", 50
    return None


def read_header(cells: Sequence[str], overrides: Mapping[str, str]) -> Header:
    """The columns that a row would give, were it the header. The user's `overrides` beat the table."""
    named: Header = {}
    for meaning, heading in overrides.items():
        exact = [i for i, cell in enumerate(cells) if cell.strip().casefold() == heading.strip().casefold()]
        named[meaning] = exact or [i for i, cell in enumerate(cells) if simplify(cell) == simplify(heading) != ""]
    taken = {i for positions in named.values() for i in positions}
    found = {i: entry for i, cell in enumerate(cells) if i not in taken and (entry := meaning_of(cell[:200]))}
    header: Header = {}
    for i, (meaning, rank) in sorted(found.items(), key=lambda item: item[1][1]):
        if meaning not in header or found[header[meaning][0]][1] == rank:
            header.setdefault(meaning, []).append(i)
        elif meaning == "expiry" and simplify(cells[i]) != "time":  # so that a date and a duration are both seen
            header.setdefault("expiry_date", [i])
    for group in (VALUES, STRIKES):  # what the user names is what is read
        if any(unsided(meaning) in group for meaning in named):
            partner = {"bid": "ask", "ask": "bid", "bid_vol": "ask_vol", "ask_vol": "bid_vol"}
            needed = {partner.get(unsided(meaning)) for meaning in named}
            header = {m: p for m, p in header.items() if unsided(m) not in group or unsided(m) in needed}
    return header | {meaning: positions for meaning, positions in named.items() if positions}


def unsided(meaning: str) -> str:
    return meaning.removeprefix("call_").removeprefix("put_")


def user_columns(columns: Mapping[str, str] | None, headings: set[str]) -> dict[str, str]:
    """The `columns` option as meaning to heading. It may be written either way round; `headings` are simplified."""

    def meaning(word: str) -> str | None:
        found = meaning_of(word)
        return word if unsided(word) in MEANINGS else found and found[0]

    result = {}
    for pair in (columns or {}).items():
        first, second = map(str, pair)
        if first in CODES or (first in ("call", "put") and (second.isdigit() or simplify(second) not in headings)):
            continue
        readings = [(name, heading) for word, heading in ((first, second), (second, first)) if (name := meaning(word))]
        if not readings:
            raise QuoteError(f"{first!r} in columns is not a meaning. Choose from {listing(MEANINGS, 99)}.")
        present = [reading for reading in readings if simplify(reading[1]) in headings]
        if not present:
            raise QuoteError(f"columns names the heading {readings[0][1]!r}, but no column has it. Check its spelling.")
        result[present[0][0]] = present[0][1]
    return result


def user_codes(columns: Mapping[str, str] | None, cells: Sequence[str]) -> dict[str, str]:
    """What the `columns` option says of a column of types that holds these `cells`: "call" or "put", by cell."""
    given = {str(code).strip().lower(): str(key).removesuffix("_code") for key, code in (columns or {}).items()}
    sides = {cell: given.get(cell.strip().lower().removesuffix(".0")) for cell in cells}
    return {cell: str(side) for cell, side in sides.items() if side in ("call", "put")}
