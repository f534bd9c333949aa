"""The market as the model took it: forwards, discounts, the rates that they imply, and the widths of the quotes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from msb._base.tables import html_list
from msb.market.smile import count
from msb.market.surface import Surface
from msb.views import markup
from msb.views.evidence import Evidence, Group

_USUAL_RATES, _USUAL_YIELDS = (-0.02, 0.10), (-0.05, 0.10)
"""Beyond these a rate or a yield is more often a misreading than a market, though some currencies are there."""
_RATE_NOISE, _YIELD_NOISE = 0.002, 0.005
"""In the log of the discount and of the forward: the errors of parity, and of a spot from another minute. Over a few
days they make any rate, but move no price."""
_WIDE, _VERY_WIDE, _MOSTLY = 0.05, 0.15, 0.9
"""A spread of the first share of the vol, 1 point in 20, barely constrains the model if the prior alone has the last
share of the quotes inside. One of the second does in any case."""
_NEAR = 1.0
"""Standard deviations from the forward within which a quote counts toward its expiry's spread."""


class Terms(NamedTuple):
    """Of one smile."""

    group: Group
    forward: float
    discount: float
    rate: float
    """Continuous, from today, as is the next."""
    dividend_yield: float
    """The rate less the growth of the forward: all dividends and the cost of borrowing. NaN on futures."""
    vol: float
    spread: float
    """The median of ask less bid near the money, in vol."""

    @property
    def odd_rate(self) -> bool:
        return _is_odd(self.rate, self.group.row.expiry, _USUAL_RATES, _RATE_NOISE)

    @property
    def odd_yield(self) -> bool:
        # Where no rate is known, the yield has lost it.
        usual = (-_USUAL_RATES[1], _USUAL_YIELDS[1]) if self.discount == 1 else _USUAL_YIELDS
        return _is_odd(self.dividend_yield, self.group.row.expiry, usual, _YIELD_NOISE)

    @property
    def prior_share(self) -> float:
        """Of the liquid quotes, inside without any drift. NaN if there are none."""
        inside = self.group.prior_inside[self.group.column("liquid")]
        return float(inside.mean()) if inside.size else math.nan

    @property
    def wide(self) -> bool:
        return self.spread > (_WIDE if self.prior_share >= _MOSTLY else _VERY_WIDE) * self.vol


def _is_odd(rate: float, years: float, usual: tuple[float, float], noise: float) -> bool:
    return max(usual[0] - rate, rate - usual[1]) * years > noise


def smile_terms(evidence: Evidence, kind: str) -> list[Terms]:
    """For each expiry of the "vanilla" or the "VIX option" quotes."""
    inputs, found = evidence.calibration.inputs, []
    surface = inputs.surface if kind == "vanilla" else inputs.vix
    for group in evidence.groups:
        if surface is None or group.row.kind != kind:
            continue
        smile = surface.smile(group.row.expiry)
        rate = -math.log(smile.discount) / smile.expiry
        growth = math.nan if surface.futures or kind != "vanilla" else math.log(smile.forward / surface.spot)
        vol = float(np.interp(smile.forward, smile.strikes, smile.vols))
        distance = np.abs(np.log(smile.moneyness)) / (vol * math.sqrt(smile.expiry))
        spread = float(np.median((smile.ask_vols - smile.bid_vols)[distance <= max(_NEAR, distance.min())]))
        found.append(Terms(group, smile.forward, smile.discount, rate, rate - growth / smile.expiry, vol, spread))
    return found


def undiscounted(surface: Surface) -> bool:
    return all(smile.discount == 1 for smile in surface.smiles)


def yield_name(surface: Surface) -> str:
    return ("foreign rate" if surface.fx else "dividend yield") + " less rate" * undiscounted(surface)


def percent(share: float, digits: int = 2) -> str:
    """Without the minus sign of a tiny negative number; empty for NaN."""
    return "" if math.isnan(share) else f"{round(100 * share, digits) + 0.0:.{digits}f}%"


def inputs_part(evidence: Evidence) -> str:
    inputs, parts = evidence.calibration.inputs, []
    if inputs.surface:
        parts += [
            markup.aside(
                "The model takes each forward and discount as given, so an error in one moves every price without "
                f"spoiling the fit. The rate and the {yield_name(inputs.surface)} are those that they imply: "
                "continuous, from today, and noisy over a few days. The spread is the median of ask less bid within a "
                "standard deviation of the forward. The last column is the share of the liquid quotes that the prior "
                "alone has inside: where it is high, the quotes add little to the prior."
            ),
            _smiles(smile_terms(evidence, "vanilla"), "forward", yield_name(inputs.surface)),
        ]
        if paid := inputs.surface.dividends:
            parts.append(markup.folded(count(len(paid), "dividend"), html_list(map(str, paid)), len(paid)))
    else:
        parts.append(
            f"<p>There are no vanillas. The forward is the spot, {inputs.spot:,.6g}, and every discount 1.</p>"
        )
    if inputs.vix:
        parts += [markup.subheading("VIX options"), _smiles(smile_terms(evidence, "VIX option"), "future", "")]
    if inputs.quotes:
        listed = html_list(map(repr, inputs.quotes))
        parts.append(markup.folded(count(len(inputs.quotes), "instrument"), listed, len(inputs.quotes)))
    return "\n".join(parts)


def _smiles(terms: list[Terms], forward: str, carry: str) -> str:
    rows: list[tuple[str, ...]] = [
        ("expiry", "years", forward, "discount", "rate", carry, "ATM vol", "spread, vol points", "prior inside")
    ]
    for one in terms:
        row = one.group.row
        curves = (f"{row.expiry:.3f}", f"{one.forward:,.6g}", f"{one.discount:.5f}")
        rates = (percent(value) for value in (one.rate, one.dividend_yield, one.vol))
        spread = f"{100 * one.spread:.2f}" if one.spread else "mids only"
        rows.append((row.label, *curves, *rates, spread, percent(one.prior_share, 0)))
    filled = list(zip(*(column for column in zip(*rows) if any(column[1:]))))
    marked = [k for k, one in enumerate(terms) if one.odd_rate or one.odd_yield or one.wide]
    return markup.table(filled, [0], [f"#expiry-{one.group.number}" for one in terms], marked)
