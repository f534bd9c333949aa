"""What the rows of text above and among the quotes say: the underlying, its price, the time, an expiry."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from msb.market.raw.dates import any_moment, parse_moment
from msb.market.readers.numbers import any_number
from msb.market.readers.sources.sheet import Row

_SPOT = re.compile(r"(?:last|spot(?: price)?|underlying price)\s*(?:[:=]\s*(.*))?", re.IGNORECASE)
_DATE = re.compile(r"(?:(?:quote|valuation|trade)[ _])?(?:date|as[ _-]?of)\b\s*[:=]?\s*(.*)", re.IGNORECASE)
_EXPIRY = re.compile(r"(?:expiry|expiration|maturity)(?: date)?\s*(?:[:=]\s*(.*))?", re.IGNORECASE)
_NAME = re.compile(r"(\^?[A-Z][A-Z.\d]*) ?\(.*")  # CBOE before 2021: "^SPX (Standard & Poors 500 Index)"
_SAVED = re.compile(r"download.* as of (.+)", re.IGNORECASE)
_ANY_DATE = re.compile(
    r"\d{4}[-/.年]\d\d?[-/.月]\d\d?|\d\d?/\d\d?/\d{2,4}"
    r"|\d\d?[ -][^\W\d]{3,9}[ -]'?\d{2,4}|[^\W\d]{3,9} \d\d?,? '?\d{2,4}"
)
_COUNTDOWN = re.compile(r"\s*\((\d+)d?\)|\D{0,12}?(\d+) ?(?:days?\b|dte\b|个自然日|天)", re.IGNORECASE)
"""After a section's date, as in "20-Mar-26 (118d); CSize 100" and "12 APR 19  (6)  100"."""


@dataclass
class Titles:
    """`date` and `expiry` are as written. `downloaded` tells that the date is that of a download, not of the quotes."""

    name: str = ""
    text: str = ""
    spot: float | None = None
    date: str = ""
    downloaded: bool = False
    expiry: str = ""
    sections: dict[int, str] = field(default_factory=dict)
    """The expiries that head sections of the table, by line."""


def read_titles(titles: Sequence[Row], banners: Sequence[Row]) -> Titles:
    """Only labelled values count: a bare date in a title may be anything."""
    found = Titles(text=" ".join(cell for _, cells in titles for cell in cells).lower())
    for (_, row), (_, below) in zip(titles, [*titles[1:], (0, [])]):
        cells = [" ".join(cell.split()).lstrip("# ") for cell in row if cell.strip()]
        if (name := _NAME.fullmatch(cells[0].upper())) and len(cells) > 2 and any_number(cells[2]) is not None:
            found.name, found.spot = name[1], any_number(cells[1])
        for i, cell in enumerate(cells):
            following = cells[i + 1 : i + 3]
            if match := _SPOT.fullmatch(cell):
                under = dict(zip(map(str.strip, row), below)).get(cell, "") if len(cells) > 1 else ""
                found.spot = any_number(match[1] or "".join(following[:1])) or any_number(under) or found.spot
            elif match := _EXPIRY.fullmatch(cell):
                found.expiry = _longest_date([match[1] or "", *following]) or found.expiry
            elif match := _DATE.fullmatch(cell):
                found.date = _longest_date([match[1], *following]) or found.date
            elif "@" in cell and _longest_date([cell]):
                found.date, found.downloaded = cell, True
    found.downloaded |= bool(re.search(r"\bchange:", found.text))
    for line, row in (*titles, *banners):
        _read_banner(found, line, " ".join(" ".join(row).split())[:200], bool(banners))
    found.spot = found.spot if found.spot and found.spot > 0 else None
    return found


def _read_banner(found: Titles, line: int, text: str, among_others: bool) -> None:
    """A date heads a section if it counts down, is called an expiry, or stands alone as others do."""
    if saved := _SAVED.search(text):
        if not found.date and _longest_date([saved[1]]):
            found.date, found.downloaded = saved[1], True
        return
    for match in _ANY_DATE.finditer(text):
        if expiry := parse_moment(match[0], False) or parse_moment(match[0], True):
            countdown = _COUNTDOWN.match(text, match.end())
            alone = among_others and len(text) < len(match[0]) + 12
            if countdown or alone or re.search(r"expir|maturit|到期", text[: match.start()], re.IGNORECASE):
                found.sections[line] = match[0]
            if countdown and not found.date:
                days = datetime.timedelta(days=min(int(countdown[1] or countdown[2]), 36500))
                found.date, found.downloaded = str(expiry.date - days), True
            return


def _longest_date(cells: list[str]) -> str:
    """An unquoted date may have been cut at its commas."""
    for end in range(len(cells), 0, -1):
        text = " ".join(cells[:end]).strip()
        if ":" not in re.sub(r"\d:\d\d(:\d\d)?", "", text) and any_moment(text):
            return text
    return ""
