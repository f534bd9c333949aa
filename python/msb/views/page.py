"""The report as one HTML page, with no script and no link to another file."""

from __future__ import annotations

from collections import Counter, defaultdict
from html import escape
from importlib import resources

from msb._base.tables import html_list, html_table
from msb._base.version import __version__
from msb.calibration.event_rows import event_table
from msb.calibration.report import Report
from msb.calibration.result import Calibration
from msb.market.smile import Note, count
from msb.views import markup, require_matplotlib
from msb.views.evidence import Evidence, Group
from msb.views.inputs import inputs_part
from msb.views.recipe import recipe_part
from msb.views.verdict import verdict_part

require_matplotlib()

from matplotlib.axes import Axes  # noqa: E402
from matplotlib.figure import Figure  # noqa: E402
from matplotlib.transforms import ScaledTranslation  # noqa: E402

from msb.views import overview, panels  # noqa: E402
from msb.views.desk import Desk  # noqa: E402
from msb.views.poisson import jumps_part  # noqa: E402

_EVENTS_ACROSS = 3
_MOST_CARDS = 8
"""Each takes matplotlib about a third of a second."""
_LABEL_DROP = 0.24
"""Inches: room for one line of ticks."""
_ENTROPY = (
    "Entropy measures how far the quotes pull the model from its prior. Under 1 nat the model is close to it; from 1 "
    "to 5 it is far; and past 5 it is very far, so that the drift shapes the paths more than the prior does."
)
_LEGEND = (
    "Left: the quotes with the prior, the calibrated model and the forward, and below them model less mid in the band "
    "that counts as inside; triangles are illiquid quotes beyond the scale. Middle: the density of the spot, and each "
    "quote's multiplier, which penalises the paths on which it pays if positive, and favours them if negative. Right: "
    "the drift added to the vol before the expiry, where 99.8% of the paths are. Red pushes the vol up and blue down; "
    "the rings hold 50% and 90% of the paths, hatching marks the cap, and a dotted line a bound of the factor."
)


def page(
    calibration: Calibration, title: str | None, earlier: Calibration | None = None, every_expiry: bool = False
) -> bytes:
    """The page, in UTF-8."""
    heading, report = escape(title or "Calibration report"), calibration.report
    evidence, desk = Evidence(calibration), Desk(calibration, earlier)
    drawn = evidence.groups if every_expiry else _telling(evidence.groups)
    sections = {
        "What the model implies": desk.implied_part(),
        **({"Change from the earlier model": desk.change_part()} if earlier else {}),
        **({"Marks": f'<div class="scroll">{report.marks._repr_html_()}</div>'} if report.marks else {}),
        "Inputs": inputs_part(evidence),
        "Overview of the fit": _overview(report) + _decisions(report),
        "Fit by expiry": _expiry_table(report, drawn) + _misses(report),
        **({"Events": _events(report)} if report.events else {}),
        **({"Jumps": jumps_part(calibration)} if calibration.sde.dynamics.poisson else {}),
        **({"Fit by delta": f'<div class="scroll">{report.by_delta._repr_html_()}</div>'} if report.by_delta else {}),
        "Smiles and drift": _all_errors(evidence, drawn) + markup.aside(_LEGEND) + "\n".join(map(_card, drawn)),
        "Quotes set aside": _set_aside(calibration),
        "Repeating the run": recipe_part(calibration),
    }
    links = "".join(f'<a href="#part-{k}">{name}</a> ' for k, name in enumerate(sections))
    body = "\n".join(f'<h2 id="part-{k}">{name}</h2>\n{text}' for k, (name, text) in enumerate(sections.items()))
    style = resources.files(__package__).joinpath("page.css").read_text()
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{heading}</title>\n<style>\n{style}</style></head>\n<body><h1>{heading}</h1>"
        f'<p class="aside">{escape(_market(calibration))}</p>\n{verdict_part(evidence)}\n<nav>{links}</nav>\n{body}\n'
        f'<p class="aside">Written by msb {__version__}.</p></body></html>\n'
    ).encode(errors="replace")


def _market(calibration: Calibration) -> str:
    report = calibration.report
    date = (
        f" on {calibration.inputs.surface.as_of}"
        if calibration.inputs.surface and calibration.inputs.surface.as_of
        else ""
    )
    expiries = count(len({row.expiry for row in report.expiries}), "expiry", "expiries")
    return f"Spot {calibration.inputs.spot:,.6g}{date}; {count(len(report), 'quote')} at {expiries}."


def _overview(report: Report) -> str:
    figure = Figure((markup.WIDTH, 6.2), layout="constrained")
    pictures = {
        "Quotes fitted": overview.fit,
        "Entropy by expiry": overview.entropy,
        "Where the limits bind": overview.limits,
        "Convergence": overview.convergence,
    }
    for number, (name, draw) in enumerate(pictures.items(), 1):
        axes = figure.add_subplot(2, 2, number)
        draw(axes, report)
        axes.set_title(name, fontsize=10, loc="left", fontweight="bold")
    limits = (
        "The drift's cap is {:.3g}, and the factor reflects at {:.3g} and {:.3g}; both are part of the model.".format(
            report.drift_cap, *report.factor_bounds
        )
    )
    return markup.image(figure, ", ".join(pictures)) + (
        f'<p class="aside">{_ENTROPY} {limits} '
        "The residual jumps where a finer mesh corrects the target prices, and where the penalty's weight rises.</p>"
    )


def _decisions(report: Report) -> str:
    """One line that counts the actions, and unfolds to the table of them all."""
    counts = Counter(decision.action for decision in report.decisions)
    summary = ", ".join(action + f" ({times} times)" * (times > 1) for action, times in counts.items())
    rows = [("weight", "action", "reason"), *((f"{d.weight:g}", d.action, d.reason) for d in report.decisions)]
    table = f"<details><summary>Decisions: {escape(summary)}</summary>{markup.table(rows, [1, 2])}</details>"
    return table if counts else ""


def _expiry_table(report: Report, drawn: list[Group]) -> str:
    head, *body = report._table()
    rows = [(*head, "at cap", "at bound")]
    rows += [(*cells, f"{row.at_cap:.1%}", f"{row.at_bound:.1%}") for cells, row in zip(body, report.expiries)]
    missed = [k for k, row in enumerate(report.expiries) if row.inside < row.liquid]
    links = {group.number: f"#expiry-{group.number}" for group in drawn}
    table = markup.table(rows, [0], [links.get(k, "") for k in range(len(body))], missed)
    return table + markup.aside(" ".join(report._error_remarks()))


def _misses(report: Report) -> str:
    misses = report.misses
    summary = f"{count(len(misses), 'liquid quote')} not {report.criterion}, worst first"
    return markup.folded(summary, html_list(misses), len(misses)) if misses else ""


def _events(report: Report) -> str:
    rows = -(-len(report.events) // _EVENTS_ACROSS)
    figure = Figure((markup.WIDTH, 3.0 * rows), layout="constrained")
    for number, row in enumerate(report.events, 1):
        panels.jump(figure.add_subplot(rows, _EVENTS_ACROSS, number), row)
    return (
        f'<div class="scroll">{html_table(event_table(report.events))}</div>'
        '<p class="aside">A move is the standard deviation of the log jump, and the straddle the mean size of the '
        "return. The last columns are quantiles of the return.</p>"
        + markup.image(figure, "The law of each event's jump")
    )


def _telling(groups: list[Group]) -> list[Group]:
    """Those that miss the most quotes, the one that costs the most entropy, and others spread from first to last."""
    missing = sorted((g for g in groups if g.row.inside < g.row.liquid), key=lambda g: g.row.inside - g.row.liquid)
    chosen = {*missing[: _MOST_CARDS // 2], max(groups, key=lambda group: group.row.entropy)}
    others = [group for group in groups if group not in chosen]
    room = min(_MOST_CARDS - len(chosen), len(others))
    chosen |= {others[round(k * (len(others) - 1) / max(room - 1, 1))] for k in range(room)}
    return sorted(chosen, key=lambda group: group.number)


def _all_errors(evidence: Evidence, drawn: list[Group]) -> str:
    if len(drawn) == len(evidence.groups):
        return ""
    figure = Figure((markup.WIDTH, 3.7))
    overview.errors(figure.add_axes((0.05, 0.22, 0.89, 0.75)), evidence.report, evidence.band)
    return markup.image(figure, "The model's place in every liquid quote's spread") + markup.aside(
        f"Each dash is a liquid quote, coloured by the model's place in its spread, and a cross is a miss. Of the "
        f"{len(evidence.groups)} rows, {len(drawn)} are drawn below, among them the worst fitted and the one with the "
        "most entropy. every_expiry=True (--every-expiry) draws them all."
    )


def _card(group: Group) -> str:
    # Fixed places line the cards up, and take half the time of a layout engine.
    figure, row = Figure((markup.WIDTH, 3.7)), group.row
    smile, errors = figure.add_axes((0.05, 0.39, 0.33, 0.58)), figure.add_axes((0.05, 0.12, 0.33, 0.24))
    panels.smile(smile, group)
    panels.errors(errors, group)
    errors.set_xlim(smile.get_xlim())
    smile.set_xlabel("")
    smile.tick_params(labelbottom=False)
    panels.multipliers(figure.add_axes((0.445, 0.12, 0.215, 0.35 if group.leads else 0.85)), group)
    if group.leads:
        panels.density(figure.add_axes((0.445, 0.62, 0.215, 0.35)), group.evidence.density(row.expiry))
        panels.drift(figure.add_axes((0.71, 0.12, 0.215, 0.85)), group.drift())
    for axes in figure.axes if row.kind != "double-no-touch" else ():  # whose ticks have two lines
        _pin_labels(axes)
    facts = f"{row.expiry:.3f} years; {row.inside} of {count(row.liquid, 'liquid quote')} inside"
    facts += f"; {row.entropy:.3g} nats" * group.leads
    picture = markup.image(figure, f"The quotes and the model at {row.name}")
    return f'<section id="expiry-{group.number}"><h3>{escape(row.name)} <span>{facts}</span></h3>{picture}</section>'


def _pin_labels(axes: Axes) -> None:
    """Otherwise matplotlib measures every tick to place the label below and the empty title above, which is slow."""
    below = ScaledTranslation(0.0, -_LABEL_DROP, axes.figure.dpi_scale_trans)
    axes.xaxis.set_label_coords(0.5, 0.0, axes.transAxes + below)
    axes.set_title("", y=1)


def _set_aside(calibration: Calibration) -> str:
    surface, vix = calibration.inputs.surface, calibration.inputs.vix
    return _notes(surface.notes if surface else ()) + (
        markup.subheading("Of the VIX") + _notes(vix.notes) if vix else ""
    )


def _notes(notes: tuple[Note, ...]) -> str:
    kinds: dict[str, list[Note]] = defaultdict(list)
    for note in notes:
        kinds[note.kind].append(note)
    assumed = kinds.pop("assumption", [])
    parts = [] if kinds else ["<p>No quote was set aside or repaired.</p>"]
    for kind, listed in sorted(kinds.items(), key=lambda item: len(item[1])):
        rows = [("line", "expiry", "strike", "reason")]
        rows += [(_cell(note.line), note.label, _cell(note.strike), note.reason) for note in listed]
        parts.append(markup.folded(f"{kind}: {len(listed):,}", html_table(rows, [3]), len(listed)))
    if assumed:
        parts.append(markup.folded("Assumed in reading the quotes", html_list(map(str, assumed)), len(assumed)))
    return "\n".join(parts)


def _cell(number: float | None) -> str:
    return "" if number is None else f"{number:.10g}"
