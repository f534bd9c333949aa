"""Option symbols, and what a root tells of its options."""

from __future__ import annotations

import datetime
import functools
import re
import unicodedata
from typing import NamedTuple

from msb.market.raw.dates import MONTHS
from msb.market.raw.series import CALL, PUT
from msb.market.readers.clock import third_saturday_expiry

SIDES = dict.fromkeys(["c", "call", "calls", "ce", "true", "1", "1.0"], CALL)
SIDES |= dict.fromkeys(["p", "put", "puts", "pe", "false", "0", "0.0", "-1", "-1.0"], PUT)

_PARENT = {"SPXW": "SPX", "SPXPM": "SPX", "SPXQ": "SPX", "GSPC": "SPX", "NDXP": "NDX", "RUTW": "RUT", "RUTQ": "RUT"}
_PARENT |= {"VIXW": "VIX", "DJXW": "DJX", "XSPAM": "XSP"}
MORNING_ROOTS = frozenset(["SPX", "NDX", "RUT", "DJX", "VIX", "VIXW", "XSPAM"])
"""Settled on opening prices."""
OVERNIGHT = frozenset(["SPX", "XSP", "VIX"])
VOLATILITY_INDICES = frozenset(["VIX", "V2X", "VSTOXX", "OVS2", "RVX", "VXN", "VXST", "SPIKE"])
_US_INDICES = "SPX XSP NDX XND NQX MNX RUT MRUT RUI DJX XEO MXEA MXEF NANOS SPESG CBTX MBTX XAU OSX SOX HGX"
_OTHER_INDICES = "SX5E SX7E SXXP OESX DAX ODAX UKX CAC SMI AEX IBEX FTSEMIB OMX NKY TPX HSI HSCEI KOSPI2 AS51 XJO NIFTY"
EUROPEAN = frozenset([*_US_INDICES.split(), *_OTHER_INDICES.split(), "BANKNIFTY", *VOLATILITY_INDICES])

_OCC = re.compile(r"(?:O:|\.)?([A-Z][A-Z.]{0,5}\d?) *(\d\d)(\d\d)(\d\d)([CP])(\d{8})")
_OLD_CBOE = re.compile(r"(\d\d) ([A-Z]{3}) (?:\d\d )?([\d.]+) \(([A-Z]+\d??)(?:\d\d(\d\d)([A-X])[\d.]+| ([A-X])\w).*\)")
_BLOOMBERG = re.compile(r"([A-Z][A-Z\d/]*)(?: [A-Z]{2})? (\d\d?)/(\d\d?)/(\d\d) ([CP])([\d.]+)(?: INDEX| EQUITY)?")
_DERIBIT = re.compile(r"([A-Z_]+)-(\d\d?)([A-Z]{3})(\d\d)-(\d+(?:[D.]\d+)?)-([CP])")


class Contract(NamedTuple):
    """`venue` is "us" for US listings, "coin" for Deribit, and empty where the symbol does not tell."""

    root: str
    date: datetime.date
    side: float
    strike: float
    venue: str


def parse_symbol(text: str) -> Contract | None:
    """Read SPXW220207C02400000, "11 Jan 1075.00 (SPXW1128A1075-E)", "SPX 3/20/26 C200" or BTC-14MAR24-72250-C."""
    text = text.strip().upper()
    try:
        if match := _OCC.fullmatch(text):
            root, year, month, day, side, strike = match.groups()
            return Contract(root, _day(year, month, day), CALL if side == "C" else PUT, int(strike) / 1000, "us")
        text = " ".join(text.split())
        if match := _DERIBIT.fullmatch(text):
            root, day, month, year, strike, side = match.groups()
            return Contract(root, _day(year, month, day), SIDES[side.lower()], float(strike.replace("D", ".")), "coin")
        if match := _BLOOMBERG.fullmatch(text):
            root, month, day, year, side, strike = match.groups()
            venue = "us" if " US " in text or family(root) in _US_INDICES.split() or family(root) == "VIX" else ""
            return Contract(root, _day(year, month, day), SIDES[side.lower()], float(strike), venue)
        if match := _OLD_CBOE.fullmatch(text):
            year, month, strike, root, day, letter, old_letter = match.groups()
            date = _day(year, month, day or "1")
            date = date if day else third_saturday_expiry(date.year, date.month)
            return Contract(root, date, CALL if (letter or old_letter) <= "L" else PUT, float(strike), "us")
    except (ValueError, KeyError):
        pass
    return None


@functools.lru_cache(maxsize=4096)
def family(name: str) -> str:
    """The underlying of a root or ticker: SPX for "SPXW", "^SPX" and "SPX Index"."""
    word = (unicodedata.normalize("NFKC", name).strip().upper().lstrip("^$._").split() or [""])[0]
    return _PARENT.get(word, word)


@functools.lru_cache(maxsize=4096)
def _day(year: str, month: str, day: str) -> datetime.date:
    return datetime.date(2000 + int(year), int(month) if month.isdigit() else MONTHS[month.lower()], int(day))
