"""How well a model fits its quotes."""

from __future__ import annotations

import html
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from msb._base.arrays import Array, Mask
from msb._base.deferred import Deferred
from msb._base.extras import require
from msb._base.runtime import choice
from msb._base.tables import html_list, html_table, text_table
from msb.calibration.desk_report import DeskReport
from msb.calibration.event_rows import EventRow, event_table
from msb.calibration.mark_rows import MarkRows
from msb.errors import warn

if TYPE_CHECKING:
    import pandas

_LISTED_MISSES = 10
_COLUMNS = ("kind", "label", "expiry", "strike", "bid", "mid", "ask", "model", "error", "uncertainty", "multiplier")
_SUMMARY = (
    *("share_inside", "shares_inside", "entropy", "prior", "method", "seconds"),
    *("termination", "criterion", "level_fitted", "variance_swap_shift", "set_aside", "cautions"),
    *("unlisted_events", "jumps", "jump_entropy"),
)
QUOTED_AS_PRICES = ("variance call", "one-touch", "double-no-touch", "lookback call", "VIX future")
PRICE_PER_VOL = 5.0
"""A tolerance in vol stands for this many times as large a share of a price, as it does at the money at 20% vol."""
FUTURE_POINTS_PER_VOL = 50.0
"""For a VIX future it stands for this many times as many index points."""


TERMINATIONS = {
    "converged": "enough quotes are inside, and the corrections for the mesh are over",
    "penalty limit": "the penalty reached its highest weight with some quotes still outside",
    "stalled": "no step could be found at some weight, or most quotes are outside on the finest mesh allowed",
    "iteration limit": "the steps that Options.max_iterations allows were taken",
    "time limit": "the seconds that Options.time_limit allows had passed",
    "entropy limit": "the prior as given grew too dear, and a fitted level did no better",
}
CUT_SHORT = ("iteration limit", "time limit")
"""The terminations at a limit of the user's, after which nothing else is tried."""
_BADLY_FITTED, _FEWEST_MISSES = 0.9, 3
"""An expiry is named if a smaller share of its quotes is inside, unless that is for a stray quote or two."""
_NOISE_BAND, _MOST_NOISE = 3.0, 0.01
"""A noisy mid's tolerance is this many deviations. Beyond a vol point of noise, nearly any smile is inside them."""
_DEAR = 5.0
"""An expiry is named if it costs more nats, since its paths then have under 1% of their weight in the prior."""
_NOTABLE_SHIFT = 1e-3
"""A smaller shift of a variance swap's vol lies within any spread, so it is not mentioned."""


def shares_by_kind(kind: NDArray[np.str_], liquid: Mask, inside: Mask) -> dict[str, float]:
    kind, inside = kind[liquid], inside[liquid]
    firsts = np.append(kind[:1], kind[1:][kind[1:] != kind[:-1]])
    return {name: float(inside[kind == name].mean()) for name in dict.fromkeys(firsts.tolist())}


def plural(kind: str) -> str:
    return kind + ("es" if kind.endswith("touch") else "s")


def error_units(kind: NDArray[np.str_], mid: Array) -> Array:
    """What summaries measure each error in: 1 for a vol, and the quote itself for a price."""
    return np.where(np.isin(kind, QUOTED_AS_PRICES), mid, 1.0)


class Iteration(NamedTuple):
    residual: float
    """The largest change of a price that was predicted for the step, in half spreads."""
    dual: float
    """The dual's value, in nats."""
    damping: float
    fresh_hessian: bool


class Decision(NamedTuple):
    """What the calibration chose to do after a solve, and why. docs/method.md lists the actions."""

    action: str
    reason: str
    weight: float
    """The penalty's weight in that solve."""


class ExpiryRow(NamedTuple):
    """The quotes of one kind at one expiry, and the stretch of time that leads up to it."""

    kind: str
    label: str
    expiry: float
    quotes: int
    liquid: int
    inside: int
    """Of the liquid quotes, as are the two errors, which for a price are shares of it."""
    rms_error: float
    worst_error: float
    entropy: float
    """Nats added since the expiry before; 0 on all rows of an expiry but its first."""
    at_cap: float
    """The largest probability, in that time, that the added drift is within a fifth of its cap."""
    at_bound: float
    """The same for the factor being on the mesh's node at a reflecting bound."""

    @property
    def name(self) -> str:
        return self.label if self.kind == "vanilla" else f"{self.kind} {self.label}"

    @property
    def in_vols(self) -> bool:
        """Whether these quotes and their errors are vols, rather than prices."""
        return self.kind not in QUOTED_AS_PRICES


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Report:
    """The fit of the diffusion itself, found by repricing it on a finer mesh. `str()` is a summary.

    The arrays hold one entry per quote, by expiry, kind and strike. Vanillas, VIX options and variance swaps are in
    vols, and the other instruments in prices as they were given.
    """

    kind: NDArray[np.str_]
    label: NDArray[np.str_]
    expiry: Array
    strike: Array
    """Or the barrier; of a double-no-touch, the lower one."""
    bid: Array
    mid: Array
    ask: Array
    model: Array
    uncertainty: Array
    """An estimate of the numerical error of `model`, usually several times too large."""
    multiplier: Array
    """The quote's weight in the potential: nats per unit of its undiscounted payoff over the forward."""
    liquid: Mask
    inside: Mask
    expiries: tuple[ExpiryRow, ...]
    prior: str
    method: str
    drift_cap: float
    factor_bounds: tuple[float, float]
    mid_tolerance: float
    """That of the options. `tolerance` is wider where the mids are noisy."""
    required_share: float = 0.95
    converged: bool
    history: tuple[Iteration, ...]
    seconds: float
    termination: str = ""
    """Why the solver stopped: one of `TERMINATIONS`."""
    tolerance: Array = field(default_factory=lambda: np.empty(0))
    """How far the model's vol may be from each quote, if that has no spread, and count as inside."""
    level_fitted: bool = False
    """Whether the vol of the prior that was given has been multiplied by a fitted level(t)."""
    variance_swap_shift: Deferred[float | None] = Deferred(None)  # noqa: RUF009
    """The most by which a variance swap would move, in vol, if the factor could pass its bounds. None if unknown."""
    released: tuple[str, ...] = ()
    """The labels of the expiries that were let go, because they pulled the others off their quotes."""
    set_aside: int = 0
    """The quotes that were left out or repaired before the fit. The surface's notes list them."""
    events: tuple[EventRow, ...] = ()
    unlisted_events: Deferred[tuple[str, ...]] = Deferred(())  # noqa: RUF009
    """A sentence for each interval in which the quotes show an event that was not given."""
    by_delta: DeskReport | None = None
    """The fit by ATM vol, risk reversal and butterfly, if the quotes were by delta."""
    upper: Array = field(default_factory=lambda: np.empty(0))
    """The upper barrier of a double-no-touch, and NaN for other quotes."""
    decisions: tuple[Decision, ...] = ()
    """In the order in which they were made, for every prior that was tried."""
    jumps: str = ""
    """The prior's Poisson jumps in words, if it has any."""
    jump_share: float = 0.0
    """Of the entropy, that which the tilt of their rates costs."""
    marks: MarkRows = field(default_factory=MarkRows)
    """For each of the marks: what was `asked`, what was `reached`, and whether it is `met`."""

    def __post_init__(self) -> None:
        if not self.termination:
            object.__setattr__(self, "termination", "converged" if self.converged else "stalled")
        if not self.tolerance.size:
            object.__setattr__(self, "tolerance", np.full(len(self), self.mid_tolerance))
        if not self.upper.size:
            object.__setattr__(self, "upper", np.full(len(self), np.nan))

    def __getstate__(self) -> dict[str, Any]:
        """With the deferred fields' values, rather than all that it takes to find them."""
        return {name: getattr(self, name) for name in vars(self)}

    @property
    def error(self) -> Array:
        """Model less mid."""
        return self.model - self.mid

    @property
    def share_inside(self) -> float:
        """Of the liquid quotes."""
        return float(self.inside[self.liquid].mean())

    @property
    def shares_inside(self) -> dict[str, float]:
        """The same for each kind of quote."""
        return shares_by_kind(self.kind, self.liquid, self.inside)

    @cached_property
    def fitted(self) -> bool:
        """Whether every kind of quote has the required share inside. If not, `calibrate` raised."""
        return min(self.shares_inside.values()) >= self.required_share

    @property
    def entropy(self) -> float:
        return float(sum(row.entropy for row in self.expiries))

    @property
    def jump_entropy(self) -> float:
        """The nats that the tilt of Poisson jumps costs. The rest of `entropy` is the drift's, and that of events."""
        return self.jump_share * self.entropy

    @property
    def criterion(self) -> str:
        """What "inside" means for these quotes, in words."""
        spread, priced = (self.ask > self.bid)[self.liquid], np.isin(self.kind, QUOTED_AS_PRICES)[self.liquid]
        future = self.kind[self.liquid] == "VIX future"
        units = {
            self._tolerance_in_words(): ~priced,
            f"{self.mid_tolerance * PRICE_PER_VOL:.2%} of the price": priced & ~future,
            f"{self.mid_tolerance * FUTURE_POINTS_PER_VOL:.3g} of a VIX future": future,
        }
        near = "within " + " or ".join(unit for unit, used in units.items() if (used & ~spread).any())
        return "inside the spread" if spread.all() else f"inside the spread or {near}" if spread.any() else near

    def _tolerance_in_words(self) -> str:
        used = self.tolerance[self.liquid & (self.ask == self.bid)] * 1e4
        low, high = (f"{value:.3g}" for value in ((used.min(), used.max()) if used.size else (0, 0)))
        return f"{low} bp" if low == high else f"{low} to {high} bp"

    @property
    def cautions(self) -> list[str]:
        """What deserves a look even if the model is `fitted`. `calibrate` warns of each."""
        cautions = []
        used = self.tolerance[self.liquid & (self.ask == self.bid)]
        if (used > self.mid_tolerance).any():
            cautions.append(
                f"the mids have no spreads and are noisy, so they are fitted within {self._tolerance_in_words()} "
                f"({np.median(used) * 1e4:.3g} at the median), three standard deviations of their noise. "
                "Options(mid_tolerance=) (--mid-tolerance) sets another tolerance."
            )
        poor = [r for r in self.expiries if r.inside < _BADLY_FITTED * r.liquid]
        poor = [r for r in poor if r.liquid - r.inside >= min(_FEWEST_MISSES, r.liquid / 2)]
        if poor and self.fitted:
            listed = ", ".join(f"{row.name} ({row.inside} of {row.liquid} inside)" for row in poor)
            let_go = f"; {' and '.join(self.released)} pulled the others off and was let go" * bool(self.released)
            cautions.append(
                f"the fit is poor at {listed}{let_go}. Do not rely on prices there; report.misses lists the quotes, "
                "and surface.select (--expiries) leaves expiries out."
            )
        if dear := [f"{row.label} ({row.entropy:.3g} nats)" for row in self.expiries if row.entropy > _DEAR]:
            cautions.append(
                f"the quotes of {', '.join(dear)} are very far from what the prior and the other expiries give, so the "
                "added drift dominates the paths there. Check those quotes, or give another prior= (--prior)"
                f"{'' if self.jumps else ' or jumps=True (--jumps)'}."
            )
        return cautions + self.marks.cautions

    @property
    def misses(self) -> list[str]:
        """A line for each liquid quote that is not inside, worst first."""
        beyond = np.maximum(self.bid - self.model, self.model - self.ask) / error_units(self.kind, self.mid)
        missed = np.flatnonzero(self.liquid & ~self.inside).tolist()
        return [self._miss(k) for k in sorted(missed, key=lambda k: -beyond[k])]

    def _miss(self, k: int) -> str:
        kind, style = self.kind[k], ".6g" if self.kind[k] in QUOTED_AS_PRICES else ".2%"
        bid, mid, ask, model = (format(values[k], style) for values in (self.bid, self.mid, self.ask, self.model))
        name = self.label[k] if kind == "vanilla" else f"{kind} {self.label[k]}"
        if kind == "double-no-touch":
            name += f" barriers {self.strike[k]:.8g} and {self.upper[k]:.8g}"
        elif kind not in ("variance swap", "VIX future"):
            name += f" {'barrier' if kind == 'one-touch' else 'strike'} {self.strike[k]:.8g}"
        return f"{name}: model {model}, " + (f"market {bid} / {ask}" if self.ask[k] > self.bid[k] else f"mid {mid}")

    def to_pandas(self, table: str = "quotes") -> pandas.DataFrame:
        """One row for each of the "quotes", "expiries", "events", "steps" or "decisions"."""
        upper = ("upper",) if np.isfinite(self.upper).any() else ()
        tables = {"quotes": {n: getattr(self, n) for n in (*_COLUMNS, "liquid", "inside", "tolerance", *upper)}}
        for name, rows, fields in (
            ("expiries", self.expiries, ExpiryRow._fields),
            ("events", self.events, EventRow._fields),
            ("steps", self.history, Iteration._fields),
            ("decisions", self.decisions, Decision._fields),
        ):
            tables[name] = {column: [getattr(row, column) for row in rows] for column in fields}
        choice("table", table, tuple(tables))
        return require("pandas", "pandas", "to_pandas").DataFrame(tables[table])

    def to_dict(self) -> dict[str, Any]:
        """The summary as plain data, for `json.dumps`."""
        plain = {name: getattr(self, name) for name in _SUMMARY}
        counts = {"quotes": len(self), "liquid": int(self.liquid.sum()), "steps": len(self.history)}
        rows = {name: [row._asdict() for row in getattr(self, name)] for name in ("expiries", "events", "decisions")}
        rows |= {"by_delta": self.by_delta.to_list()} if self.by_delta else {}
        rows |= {"marks": self.marks.to_list()} if self.marks else {}
        return {**plain, **counts, **rows, "misses": self.misses}

    def __len__(self) -> int:
        return self.strike.size

    def __repr__(self) -> str:
        return f"<Report: {self._verdict()}>"

    def __str__(self) -> str:
        misses = self._first_misses()
        listed = [f"Not {self.criterion}:", *(f"  {miss}" for miss in misses)] if misses else []
        events = [*text_table(event_table(self.events)), ""] if self.events else []
        tables = [*text_table(self._table()), "", *events, *([str(self.by_delta), ""] if self.by_delta else [])]
        tables += [str(self.marks), ""] if self.marks else []
        return "\n".join([*self._heading(), "", *tables, *self._remarks(), *listed])

    def _repr_html_(self) -> str:
        verdict, *facts = map(html.escape, self._heading())
        misses = html_list(self._first_misses())
        listed = misses and f"<p>Not {self.criterion}:</p>{misses}"
        heading = "<br>".join([f"<b>{verdict}</b>", *facts])
        events = html_table(event_table(self.events)) if self.events else ""
        desk = (self.by_delta._repr_html_() if self.by_delta else "") + self.marks._repr_html_()
        return f"<p>{heading}</p>{html_table(self._table())}{events}{desk}{html_list(self._remarks())}{listed}"

    def _heading(self) -> list[str]:
        divided = f", of which the jumps' tilt takes {self.jump_entropy:.4g}" * bool(self.jumps)
        return [
            f"{'' if self.fitted else 'Calibration failed: only '}{self._verdict()}.",
            f"Prior: {self.prior}.",
            *[f"Jumps: {self.jumps}."] * bool(self.jumps),
            f"Entropy {self.entropy:.4g} nats{divided}; {self.method} method, {len(self.history)} steps, "
            f"{self.seconds:.2f} s"
            + ("." if self.termination == "converged" else f"; {TERMINATIONS[self.termination]}."),
        ]

    def _table(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [
            ("expiry", "years", "quotes", "liquid", "inside", "RMS bp", "worst bp", "entropy")
        ]
        for r in self.expiries:
            counts, errors = (r.quotes, r.liquid, r.inside), (r.rms_error, r.worst_error)
            rows.append(
                (r.name, f"{r.expiry:.3f}", *map(str, counts), *(f"{e * 1e4:.1f}" for e in errors), f"{r.entropy:.4f}")
            )
        return rows

    def _first_misses(self) -> list[str]:
        misses = self.misses
        more = len(misses) - _LISTED_MISSES
        return misses[:_LISTED_MISSES] + [f"and {more} more, in report.misses"] * (more > 0)

    def _verdict(self) -> str:
        inside, liquid = int(self.inside[self.liquid].sum()), int(self.liquid.sum())
        kinds = ", ".join(f"{share:.1%} of {plural(kind)}" for kind, share in self.shares_inside.items())
        by_kind = f": {kinds}" if len(self.shares_inside) > 1 and inside < liquid else ""
        estimated = np.where((self.ask == self.bid) & (self.tolerance > self.mid_tolerance), self.tolerance, 0.0)
        estimated[self.kind != "vanilla"] = 0.0
        noise = float(np.median(estimated[self.liquid])) / _NOISE_BAND if liquid else 0.0
        weak = f"; with {noise * 1e4:.0f} bp of noise, the quotes barely constrain the model" * (noise > _MOST_NOISE)
        return f"{inside:,} of {liquid:,} liquid quotes ({self.share_inside:.1%}) are {self.criterion}{by_kind}{weak}"

    def _remarks(self) -> list[str]:
        return self._error_remarks() + self._model_remarks() + self._doubts()

    def _doubts(self) -> list[str]:
        return [text[0].upper() + text[1:] for text in (*self.unlisted_events, *self.cautions)]

    def _error_remarks(self) -> list[str]:
        doubt = (self.uncertainty / error_units(self.kind, self.mid))[self.liquid] * 1e4
        remarks = [
            f"Errors are from the mids, on a finer mesh whose own error is {np.median(doubt):.1f} bp at the median and "
            f"{doubt.max():.1f} at worst."
        ]
        if np.isin(self.kind, QUOTED_AS_PRICES).any():
            remarks.append("Where a quote is a price, a bp is 0.0001 of that price.")
        if outside := int((~self.liquid & ~self.inside).sum()):
            remarks.append(
                f"{outside:,} of the {int((~self.liquid).sum()):,} illiquid quotes are not {self.criterion}."
            )
        return remarks

    def _model_remarks(self) -> list[str]:
        """On the choices that are part of the model, where they may move a price."""
        remarks = []
        for name, what in (("at_cap", "The drift is at its cap"), ("at_bound", "The factor is at a bound")):
            row = max(self.expiries, key=lambda row: getattr(row, name))
            if getattr(row, name) >= 0.01:
                remarks.append(f"{what} on up to {getattr(row, name):.1%} of paths, before {row.label}.")
        if abs(shift := self.variance_swap_shift or 0.0) > _NOTABLE_SHIFT:
            low, high = self.factor_bounds
            remarks.append(
                f"The factor reflects at {low:.3g} and {high:.3g}. If paths could pass these bounds, a variance swap "
                f"would move by up to {100 * shift:+.1f} vol points. Options(factor_bounds=) (--factor-bounds) sets "
                "them, and a quoted VarianceSwap pins the swap."
            )
        if self.set_aside:
            quotes = f"{self.set_aside:,} quote{'s' * (self.set_aside > 1)}"
            remarks.append(f"Set aside or repaired before the fit: {quotes}, listed in the surface's notes.")
        if any(row.source == "assumed" for row in self.events):
            remarks.append(
                "No interval is free of events, so the quotes cannot tell an event's variance from the diffusion's. "
                "One is assumed to weigh as much as 30 ordinary days; Event(move=) (--events TIME=MOVE) sets it."
            )
        return remarks


def warn_if_failed(report: Report) -> None:
    if not report.fitted:
        warn(f"this model's calibration failed: only {report._verdict()}. Its prices are not the market's.")
