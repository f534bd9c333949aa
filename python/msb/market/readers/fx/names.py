"""The names of quotes by delta, as headings and as keywords: "25D RR", "rr25_bid", "10D Call EUR Spread"."""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from msb.market.facts import DELTA_QUOTES, PARTS

_KIND_OF = {word: kind for kind, words in DELTA_QUOTES.items() for word in words.split()}
_FILLERS = frozenset(["d", "delta", "v", "vol", "vols", "volatility", "iv", "implied", "sigma", "pct", "percent", "in"])
_RUN_TOGETHER = re.compile(
    rf"(?:vol|delta|d)?({'|'.join(sorted(_KIND_OF, key=len, reverse=True))})({'|'.join(PARTS)})?"
)
_LONGEST = 40  # characters of a heading
_NEEDS_A_DELTA = ("r", "b", "c", "p", "ms", "str", "call", "calls", "put", "puts")
"""Words that have other meanings when they stand alone."""


class QuoteName(NamedTuple):
    """`delta` is a size such as 0.25: 0 at the money, and None where it is not written.

    `part` is "mid", "bid", "ask", "spread" or empty. `currency` is the one that the name mentions, if any.
    """

    kind: str
    delta: float | None
    part: str = ""
    currency: str = ""


@functools.lru_cache(maxsize=4096)
def quote_name(text: str) -> QuoteName | None:
    """None if the text names something else."""
    if len(text) > _LONGEST:
        return None
    words = re.sub(r"risk[ _-]*rev", "riskrev", text.replace("\u0394", "d"), flags=re.IGNORECASE)
    kinds, numbers, parts, currencies = [], [], [], []
    for word in re.findall(r"\d*[.,]?\d+|[^\W\d_]+", words):
        if word[-1].isdecimal():
            numbers.append(float(word.replace(",", ".")))
        elif word.lower() in PARTS:
            parts.append(PARTS[word.lower()])
        elif match := _RUN_TOGETHER.fullmatch(word.lower()):
            kinds.append(match[1])
            parts += [PARTS[match[2]]] if match[2] else []
        elif word.lower() not in _FILLERS:
            if not re.fullmatch(r"[A-Z]{3}([A-Z]{3})?", word):
                return None
            currencies.append(word[:3])
    if len({_KIND_OF[word] for word in kinds}) != 1 or max(len(numbers), len(parts), len(currencies)) > 1:
        return None
    kind, rest = _KIND_OF[kinds[0]], ("".join(parts), "".join(currencies))
    if kind == "atm":
        return None if numbers else QuoteName(kind, 0.0, *rest)
    if not numbers:
        return None if kinds[0] in _NEEDS_A_DELTA else QuoteName(kind, None, *rest)
    delta = numbers[0] / 100 if numbers[0] >= 1 else numbers[0]
    return QuoteName(kind, delta, *rest) if 0 < delta < (1 if kind in ("call", "put") else 0.5) else None
