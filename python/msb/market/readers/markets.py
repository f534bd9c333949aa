"""What the name of an underlying or of an option root tells of its options."""

from __future__ import annotations

import functools
import unicodedata

_PARENT = {"SPXW": "SPX", "SPXPM": "SPX", "SPXQ": "SPX", "GSPC": "SPX", "NDXP": "NDX", "RUTW": "RUT", "RUTQ": "RUT"}
_PARENT |= {"VIXW": "VIX", "DJXW": "DJX", "XSPAM": "XSP", "SOXPM": "SOX", "SPX.X": "SPX", "NIFTY50": "NIFTY"}


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


MORNING_ROOTS = _names("SPX NDX RUT DJX VIX VIXW XSPAM SOX BKX OSX HGX XAU UTY MNX RUI RLG RLV")
"""Settled on opening prices."""
OVERNIGHT = _names("SPX XSP VIX")
"""Traded through the night."""
VOLATILITY_INDICES = _names("VIX V2X VSTOXX OVS2 RVX VXN VXST SPIKE")
COINS = _names("BTC ETH XBT")
US_INDICES = MORNING_ROOTS | _names("XSP XND NQX MRUT XEO MXEA MXEF NANOS SPESG CBTX MBTX")
SETTLEMENTS = {
    name: (zone, hours)
    for zone, hours, names in (
        ("Europe/Berlin", 12.0, "SX5E SX7E SXXP OESX STOXX50E"),
        ("Europe/Berlin", 13.0, "DAX ODAX GDAXI"),
        ("Europe/Zurich", 9.0, "SMI OSMI"),
        ("Europe/Paris", 16.0, "CAC AEX"),
        ("Europe/London", 10.25, "UKX"),
        ("Asia/Kolkata", 15.5, "NIFTY BANKNIFTY FINNIFTY MIDCPNIFTY SENSEX"),
        ("Asia/Tokyo", 9.0, "NKY N225 NK225 TPX"),
        ("Asia/Hong_Kong", 16.0, "HSI HSCEI"),
    )
    for name in names.split()
}
"""Outside the US: the exchange's zone, and the hour there at which options settle."""
EUROPEAN = US_INDICES | VOLATILITY_INDICES | {*SETTLEMENTS} | _names("IBEX FTSEMIB OMX OMXS30 KOSPI2 AS51 XJO")
AMERICAN_INDICES = _names("OEX")


@functools.lru_cache(maxsize=4096)
def family(name: str) -> str:
    """The underlying of a root or ticker: SPX for "SPXW", "^SPX" and "SPX Index", and BTC for "BTC-USD"."""
    word = (unicodedata.normalize("NFKC", name).strip().upper().lstrip("^$._").split() or [""])[0]
    return _PARENT.get(word, word).removesuffix("-USD")
