"""The top of the page: whether the model fits, what deserves a look, and all that was assumed."""

from __future__ import annotations

import math
from collections import defaultdict
from html import escape

import numpy as np

from msb._base.tables import html_list
from msb.analysis.departure import departure
from msb.analysis.unquoted import unquoted
from msb.calibration.diagnostics.diagnosis import explanation
from msb.calibration.options import Options
from msb.calibration.report import Report
from msb.market.raw.settings import listing, option
from msb.market.smile import LIQUID_BID, Note, count
from msb.views.evidence import Evidence
from msb.views.inputs import Terms, percent, smile_terms, undiscounted, yield_name

_SETTLED = 0.08
"""Years, about a month. The rates that earlier expiries imply are mostly the rounding of their prices."""
_MOST_NAMED = 5
_MOST_ALIKE = 3
"""Notes that differ only in their expiry and figures are shown up to this many. The last part has them all."""
_YARDSTICK = ((1.0, "close to"), (5.0, "far from"), (math.inf, "very far from"))
"""Nats. At 1, a path of the model is typically e times as likely as under the prior, and at 5 about 150 times."""


def verdict_part(evidence: Evidence) -> str:
    """Red if the fit failed or is poor; amber if a quote is truly missed or there is a doubt; else green."""
    report = evidence.report
    headline, why = report._heading()[0], _why_poor(evidence)
    misses, slight = _misses(evidence)
    doubts, remarks = _doubts(evidence)
    if not report.fitted:
        grade = "bad"
    elif why:
        grade, headline = "bad", f"A poor fit, accepted by required_share={report.required_share:g}: {headline}"
    else:
        grade, headline = "fair" if misses > slight or doubts else "good", f"Fitted: {headline}"
    if slight:
        share = "The miss is" if misses == 1 else f"All {misses} misses are" if slight == misses else ""
        share = share or f"Of the {misses:,} misses, {slight:,} {'is' if slight == 1 else 'are'}"
        why.append(f"{share} within the numerical error of the mesh.")
    lines = "".join(f"<p>{escape(line)}</p>" for line in (headline, *why, _definitions(report)))
    lists = {"Check before use": doubts, "Assumptions that may move a price": remarks + _assumptions(evidence)}
    listed = "".join(f"<h3>{name}</h3>{html_list(items)}" for name, items in lists.items() if items)
    return f'<div class="verdict {grade}">{lines}{listed}</div>'


def _why_poor(evidence: Evidence) -> list[str]:
    report, usual = evidence.report, Options().required_share
    if report.share_inside < max(report.required_share, usual) and report.misses:
        required = usual if report.fitted else report.required_share
        return explanation(report, evidence.calibration.sde.forward, required).splitlines()[1:]
    return []


def _misses(evidence: Evidence) -> tuple[int, int]:
    """How many liquid quotes are outside, and how many of those by no more than the mesh's error."""
    report, (low, high) = evidence.report, evidence.band
    missed = report.liquid & ~report.inside
    slight = np.maximum(low - report.model, report.model - high) <= report.uncertainty
    return int(missed.sum()), int((missed & slight).sum())


def _definitions(report: Report) -> str:
    distance = next(words for most, words in _YARDSTICK if not report.entropy >= most)
    return (
        f"An option is liquid if its bid, out of the money, is at least {LIQUID_BID:.2%} of the forward. The model is "
        f"{distance} its prior: {report.entropy:.3g} nats of entropy, as much as shifting a normal law by "
        f"{math.sqrt(2 * report.entropy):.2g} standard deviations."
    )


def _doubts(evidence: Evidence) -> tuple[list[str], list[str]]:
    """Sentences that make the verdict amber, and sentences on spreads that are wide at a few expiries only."""
    report, surface = evidence.report, evidence.calibration.inputs.surface
    vanillas, doubts = smile_terms(evidence, "vanilla"), []
    remarks: list[str] = []
    if odd := [f"{percent(one.rate, 1)} to {one.group.row.label}" for one in vanillas if one.odd_rate]:
        doubts.append(
            f"The discounts imply an unusual interest rate: {listing(odd, _MOST_NAMED)}. If that is wrong, so is "
            f"every price; {option('rate')} sets it."
        )
    odd = [f"{percent(one.dividend_yield, 1)} to {one.group.row.label}" for one in vanillas if one.odd_yield]
    if odd and surface:
        doubts.append(
            f"The forwards imply an unusual {yield_name(surface)}: {listing(odd, _MOST_NAMED)}. Check the spot, the "
            "rate and the forwards."
        )
    for terms in (vanillas, smile_terms(evidence, "VIX option")):
        if wide := [one for one in terms if one.wide]:
            (doubts if 2 * len(wide) > len(terms) else remarks).append(_wide_spreads(wide))
    parted = departure(evidence.calibration) if report.fitted else ""
    return doubts + report._doubts() + unquoted(evidence.calibration) + [parted] * bool(parted), remarks


def _wide_spreads(wide: list[Terms]) -> str:
    inside = np.concatenate([one.group.prior_inside[one.group.column("liquid")] for one in wide])
    alone = f", and the prior alone is inside {inside.mean():.0%} of them" if inside.size else ""
    return (
        f"Wide spreads barely constrain the model at {listing([one.group.row.name for one in wide], _MOST_NAMED)}: "
        f"they are {100 * np.median([one.spread for one in wide]):.1f} vol points near the money{alone}. Prices there "
        "rest on the prior more than on the quotes."
    )


def _assumptions(evidence: Evidence) -> list[str]:
    report, inputs = evidence.report, evidence.calibration.inputs
    found = [
        *_curves(evidence),
        f"The prior sets the vol-of-vol and the correlation, and so the price of exotics: {report.prior}.",
    ]
    if inputs.reference:
        found.insert(0, f"This is a scenario: the quotes are not the market's, whose spot was {inputs.reference:,.6g}.")
    if inputs.spreads_dividends:
        found.append("The dividends do not fall on their dates: each is spread between two expiries, as a yield.")
    elif inputs.surface and inputs.surface.dividends:
        found.append(f"The spot drops by each dividend on its date: {listing(inputs.surface.dividends, _MOST_NAMED)}.")
    if report.events:
        moves = [f"{row.label} (by {row.move:.1%})" for row in report.events]
        found.append(f"The spot jumps at {listing(moves, _MOST_NAMED)}.")
    if report.jumps:
        found.append(f"The spot jumps at random times. The prior's law is {report.jumps}.")
    found += report._model_remarks()
    for name, surface in (("", inputs.surface), ("VIX: ", inputs.vix)):
        found += [name + text for text in _readings(surface.notes if surface else ())]
    return found


def _curves(evidence: Evidence) -> list[str]:
    surface, terms = evidence.calibration.inputs.surface, smile_terms(evidence, "vanilla")
    if surface is None:
        return ["There are no vanillas to give forwards and discounts, so rates and dividends are 0."]
    terms = [one for one in terms if one.group.row.expiry >= _SETTLED] or terms[-1:]

    def span(values: list[float]) -> str:
        return " to ".join(dict.fromkeys(percent(value) for value in (min(values), max(values))))

    rates, yields = span([one.rate for one in terms]), span([one.dividend_yield for one in terms])
    discounts = f"The discounts imply a rate of {rates}"
    if undiscounted(surface):
        discounts = "Every discount is 1, so prices are not discounted"
    return [
        f"{discounts}." if surface.futures else f"{discounts}; the forwards imply a {yield_name(surface)} of {yields}."
    ]


def _readings(notes: tuple[Note, ...]) -> list[str]:
    """What was assumed in reading the quotes."""
    alike: dict[str, list[Note]] = defaultdict(list)
    for note in notes:
        if note.kind == "assumption":
            alike["".join(filter(str.isalpha, note.reason))].append(note)
    lines: list[str] = []
    for first, *others in alike.values():
        if len(others) < _MOST_ALIKE:
            lines += map(str, (first, *others))
        else:
            lines.append(f"{first} (and {count(len(others), 'note')} like it, listed at the end)")
    return [f"{line[:1].upper()}{line[1:].removesuffix('.')}." for line in lines]
