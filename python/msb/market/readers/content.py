"""Settles by their cells the headings that vendors use for different things."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable

from msb.market.facts import IN_WORDS
from msb.market.raw.dates import any_moment, parse_tenor
from msb.market.raw.settings import Settings
from msb.market.readers.columns import TERMS, VALUES, Header, meaning_of, simplify, unsided
from msb.market.readers.header import Headings
from msb.market.readers.numbers import any_number, is_missing
from msb.market.readers.symbols import SIDES, parse_symbol

_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?", re.IGNORECASE)
_VAGUE_TYPES = ("type", "flag", "side", "kind", "option", "right", "contracttype", "cp", "pc")


def settle_by_content(headings: Headings, sample: list[list[str]], settings: Settings) -> Header:
    """A "symbol" may be an option's or its underlying's, "Calls" may head symbols or prices, and so on."""
    columns = _Columns(headings, sample)
    columns.settle_symbols()
    columns.settle_underlying()
    columns.settle_types()
    columns.settle_time(settings.expiry is not None)
    columns.settle_quote_date()
    if any(unsided(meaning) == "vol" for meaning in columns.header):  # deltas would only say the same
        return {meaning: found for meaning, found in columns.header.items() if unsided(meaning) != "delta"}
    return columns.header


class _Columns:
    def __init__(self, headings: Headings, sample: list[list[str]]) -> None:
        self.header, self._names, self._named = dict(headings.header), headings.names, headings.named
        self._words, self._rows = [simplify(name) for name in headings.names], len(sample)
        columns = itertools.islice(itertools.zip_longest(headings.names, *sample, fillvalue=""), len(headings.names))
        self._filled = [_filled(column[1:]) for column in columns]
        self._symbols = [i for i in range(len(self._names)) if self._mostly(i, parse_symbol)]

    def settle_symbols(self) -> None:
        symbols = self._symbols
        self.header = {m: p for m, p in self.header.items() if unsided(m) != "symbol" and p[0] not in symbols}
        found = {i: next(filter(None, map(parse_symbol, self._filled[i]))) for i in reversed(symbols)}
        sides = {contract.side: i for i, contract in found.items() if contract.venue != IN_WORDS}
        if not sides and "strike" not in self.header:
            sides = {contract.side: i for i, contract in found.items()}
        if sides:
            self.header["symbol"] = sorted(sides.values())

    def settle_underlying(self) -> None:
        header, first = self.header, self.header.get("underlying", [-1])[0]
        if first >= 0 and self._words[first] == "underlying" and self._mostly(first, any_number):
            header.setdefault("spot", header.pop("underlying"))
        if "underlying" not in header or self._words[first] == "secid":
            for i in self._unused():
                # The names of underlyings repeat; codes of single options, or of a call and its put, do not.
                repeats = len(set(self._filled[i])) <= max(10, len(self._filled[i]) / 2.5)
                if self._words[i] in ("ticker", "symbol") and repeats:
                    header["underlying"] = [i]

    def settle_types(self) -> None:
        header = self.header
        for i in self._unused():
            if self._words[i] in ("calls", "puts") and self._mostly(i, any_number):
                header.setdefault(f"{self._words[i][:-1]}_price", [i])
        lone_calls = "call_price" in header and "put_price" not in header
        if lone_calls and set(map(str.lower, self._filled[header["call_price"][0]])) <= set(SIDES):
            header.setdefault("type", header.pop("call_price"))
        if "type" in self._named or ("type" in header and self._mostly(header["type"][0], _is_side)):
            return
        flags = [i for i in range(len(self._names)) if self._mostly(i, _is_plain_side)]
        if flags:
            header["type"] = flags[:1]
        elif "type" in header and not self._holds_codes(header["type"][0]):
            del header["type"]

    def settle_time(self, expiry_given: bool) -> None:
        """A column "Time" may hold times to expiry, expiries, the quotes' own time, or that of the last trade."""
        header = self.header
        if "time" not in self._words or self._is_named(i := self._words.index("time")):
            return
        cells = self._filled[i]
        moments = [any_moment(cell) for cell in dict.fromkeys(cells)]
        stamps = bool(cells) and all(moment and moment.hours is not None for moment in moments)
        alone = not expiry_given and "symbol" not in header and not any(m in header for m in TERMS[1:])
        if header.get("expiry") == [i]:
            durations = all(parse_tenor(cell) or 0 <= (any_number(cell) or -1) < 1e4 for cell in cells)
            dates = all(moments) and len(cells) == self._rows
            if durations or (dates and alone):
                return
            del header["expiry"]
        if stamps and len(cells) == self._rows and len({moment.date for moment in moments if moment}) == 1:
            header.setdefault("quote_date", [i])
        if header.get("quote_date") != [i] and any(moments):
            header.setdefault("last_trade", [i])

    def settle_quote_date(self) -> None:
        """Of several columns that may give it, the finest of the best one's day. Clock times go with it."""
        header = self.header
        ranks = {
            i: found[1]
            for i, name in enumerate(self._names)
            if (found := meaning_of(name[:200])) and found[0] == "quote_date"
        }
        for i in (*ranks, *(i for i, word in enumerate(self._words) if word == "time")):
            if len(self._filled[i]) == self._rows and all(map(_CLOCK.fullmatch, self._filled[i])):
                header.setdefault("time_of_day", [i])
        first = header.get("quote_date", [-1])[0]
        if first < 0 or "quote_date" in self._named:
            return
        dated = [i for i in (first, *sorted(ranks, key=ranks.__getitem__)) if self._mostly(i, any_moment)]
        if dated:
            full = [i for i in dated if len(self._filled[i]) >= len(self._filled[dated[0]])]
            moments = {i: moment for i in full if (moment := any_moment(self._filled[i][0]))}
            day = moments[dated[0]].date if dated[0] in moments else None
            timed = (i for i, moment in moments.items() if moment.hours and moment.date == day)
            header["quote_date"] = [next(timed, dated[0])]
        elif ranks.get(first, 0) >= 50 or header.get("time_of_day") == [first]:  # only guessed from its heading
            del header["quote_date"]

    def _holds_codes(self, i: int) -> bool:
        """Whether a column may tell calls from puts by codes that we do not know."""
        side_by_side = any(m != unsided(m) or (m in VALUES and len(p) > 1) for m, p in self.header.items())
        if side_by_side or "symbol" in self.header:
            return False
        return self._words[i] not in _VAGUE_TYPES or len(set(self._filled[i])) == 2

    def _is_named(self, i: int) -> bool:
        return any(i in self.header.get(meaning, ()) for meaning in self._named)

    def _unused(self) -> list[int]:
        used = {i for positions in self.header.values() for i in positions} | set(self._symbols)
        return [i for i, cells in enumerate(self._filled) if cells and i not in used]

    def _mostly(self, i: int, test: Callable[[str], object]) -> bool:
        """Judged on cells from all through the sample, since a file may begin with its futures."""
        cells = self._filled[i][:: len(self._filled[i]) // 20 + 1]
        return 2 * sum(test(cell) not in (None, False) for cell in cells) > len(cells)


def _filled(cells: tuple[str, ...]) -> list[str]:
    blanks = set(filter(is_missing, set(cells)))
    return [cell.strip() for cell in cells if cell not in blanks]


def _is_side(cell: str) -> bool:
    return cell.lower() in SIDES


def _is_plain_side(cell: str) -> bool:
    return cell.lower() in ("c", "p", "call", "put", "ce", "pe")
