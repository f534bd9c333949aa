"""Which delta and which at-the-money strike a currency pair is quoted by. See Reiswich and Wystup (2012).

In the pair EURUSD the euro is the foreign currency, which a call buys, and the dollar the domestic one.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from msb.errors import QuoteError
from msb.market.facts import PAIR_RULES, PIPS

DELTAS = ("spot", "forward", "adjusted spot", "adjusted forward")
ATM_TYPES = ("delta neutral", "forward")

_TENOR_SLACK = 14 / 365  # a tenor's date may fall some days late, after weekends and holidays
_ADJUSTED = re.compile(r"(premium)?(adjusted|adj|included)|^pa|pa$")
_PLAIN_DELTAS = {"spot": "spot", "forward": "forward", "fwd": "forward"}
_ATM_WORDS = dict.fromkeys(("deltaneutral", "deltaneutralstraddle", "dns", "straddle"), "delta neutral")
_ATM_WORDS |= dict.fromkeys(("forward", "fwd", "atmf"), "forward")


class Convention(NamedTuple):
    delta: str
    """One of `DELTAS`. An adjusted delta is net of the premium, which is paid in the foreign currency."""
    atm_type: str
    """One of `ATM_TYPES`."""

    @property
    def adjusted(self) -> bool:
        return self.delta.startswith("adjusted")

    def __str__(self) -> str:
        atm = "the forward" if self.atm_type == "forward" else "the delta-neutral straddle"
        return f"{self.delta.replace('adjusted', 'premium-adjusted')} delta, and ATM is {atm}"


def pair_name(pair: Any) -> str:
    """Six capitals, from eur/usd and the like."""
    match = re.fullmatch(r"([A-Z]{3})[ /_.-]?([A-Z]{3})", str(pair).strip().upper())
    if not match or match[1] == match[2]:
        raise QuoteError(f"pair is {pair!r}; it must be two currencies, as in 'EURUSD'.")
    return match[1] + match[2]


def usual_convention(pair: str | None, years: float) -> Convention | None:
    """None for a pair that is not known, which includes one written the other way round."""
    rule = next((rule for rule in PAIR_RULES if pair in rule.pairs), None)
    if rule is None:
        return None
    delta = "spot" if years <= rule.spot_delta_until + _TENOR_SLACK else "forward"
    atm_type = "delta neutral" if years <= rule.straddle_until + _TENOR_SLACK else "forward"
    # The premium is paid in dollars, or else in the first currency.
    return Convention(delta if str(pair).endswith("USD") else f"adjusted {delta}", atm_type)


def chosen_convention(usual: Convention | None, pair: str | None, delta: Any, atm_type: Any) -> Convention:
    """The user's choices, completed by what is `usual`. Raises `QuoteError` if neither gives the delta."""
    if usual is None and delta is None:
        choices = f"delta= (--delta), one of {', '.join(map(repr, DELTAS))}"
        if pair is None:
            raise QuoteError(f"the meaning of a delta depends on the currency pair. Give pair= (--pair), or {choices}.")
        turned = pair[3:] + pair[:3]
        hint = f" The market writes this pair as {turned}." * bool(usual_convention(turned, 0.0))
        raise QuoteError(f"the conventions of {pair} are not known.{hint} Give {choices}; and atm_type= (--atm-type).")
    usual = usual or Convention("", "delta neutral")
    return Convention(
        usual.delta if delta is None else _delta_type(delta),
        usual.atm_type if atm_type is None else _atm_type(atm_type),
    )


def usual_pip(pair: str | None) -> float | None:
    """The unit of forward points; None where vendors differ."""
    return PIPS.get(pair[3:]) if pair and usual_convention(pair, 0.0) else None


def _delta_type(text: Any) -> str:
    word = re.sub(r"[^a-z]|delta|unadjusted", "", str(text).lower())
    plain = _ADJUSTED.sub("", word, count=1)
    if plain not in _PLAIN_DELTAS:
        raise QuoteError(f"delta is {text!r}; it must be one of {', '.join(map(repr, DELTAS))}.")
    return "adjusted " * (plain != word) + _PLAIN_DELTAS[plain]


def _atm_type(text: Any) -> str:
    word = re.sub(r"[^a-z]", "", str(text).lower())
    if word not in _ATM_WORDS:
        raise QuoteError(f"atm_type is {text!r}; it must be 'delta neutral' or 'forward'.")
    return _ATM_WORDS[word]
