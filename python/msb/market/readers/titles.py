"""What the rows of text above and among the quotes say: the underlying, its price, the time, an expiry."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass

from msb.market.raw.dates import parse_moment
from msb.market.readers.cells import Row
from msb.market.readers.numbers import any_number

_SPOT = re.compile(r"(?:last|spot(?: price)?|underlying price)\s*(?:[:=]\s*(.*))?", re.IGNORECASE)
_DATE = re.compile(r"(?:(?:quote|valuation|trade)[ _])?(?:date|as[ _-]?of)\b\s*[:=]?\s*(.*)", re.IGNORECASE)
_EXPIRY = re.compile(r"(?:expiry|expiration|maturity)(?: date)?\s*(?:[:=]\s*(.*))?", re.IGNORECASE)
_NAME = re.compile(r"(\^?[A-Z][A-Z.\d]*) ?\(.*")  # CBOE before 2021: "^SPX (Standard & Poors 500 Index)"
_COUNTDOWN = re.compile(r"\s*(\S.{5,20}?) \((\d+)d\)")  # Bloomberg: "20-Mar-26 (118d); CSize 100; ..."


@dataclass
class Titles:
    """`date` and `expiry` are as written. `downloaded` tells that the date is that of a download, not of the quotes."""

    name: str = ""
    text: str = ""
    spot: float | None = None
    date: str = ""
    downloaded: bool = False
    expiry: str = ""


def read_titles(titles: Sequence[Row], banners: Sequence[Row]) -> Titles:
    """Only labelled values count: a bare date in a title may be anything."""
    found = Titles(text=" ".join(cell for _, cells in titles for cell in cells).lower())
    for _, row in titles:
        cells = [" ".join(cell.split()).lstrip("# ") for cell in row if cell.strip()]
        if (name := _NAME.fullmatch(cells[0].upper())) and len(cells) > 2 and any_number(cells[2]) is not None:
            found.name, found.spot = name[1], any_number(cells[1])
        for i, cell in enumerate(cells):
            following = cells[i + 1 : i + 3]
            if match := _SPOT.fullmatch(cell):
                found.spot = any_number(match[1] or "".join(following[:1])) or found.spot
            elif match := _EXPIRY.fullmatch(cell):
                found.expiry = _longest_date([match[1] or "", *following]) or found.expiry
            elif match := _DATE.fullmatch(cell):
                found.date = _longest_date([match[1], *following]) or found.date
            elif "@" in cell and _longest_date([cell]):
                found.date, found.downloaded = cell, True
    found.downloaded |= bool(re.search(r"\bchange:", found.text))
    for _, row in (*titles, *banners):
        match = _COUNTDOWN.match(" ".join(" ".join(row).split()))
        if match and not found.date and (expiry := parse_moment(match[1], False)):
            found.date, found.downloaded = str(expiry.date - datetime.timedelta(days=int(match[2]))), True
    found.spot = found.spot if found.spot and found.spot > 0 else None
    return found


def _longest_date(cells: list[str]) -> str:
    """An unquoted date may have been cut at its commas."""
    for end in range(len(cells), 0, -1):
        text = " ".join(cells[:end]).strip()
        if ":" not in re.sub(r"\d:\d\d(:\d\d)?", "", text) and (parse_moment(text, True) or parse_moment(text, False)):
            return text
    return ""
