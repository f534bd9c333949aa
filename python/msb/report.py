"""How well a model fits its quotes."""

from __future__ import annotations

import html
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from msb._arrays import Array, Mask
from msb._extras import require
from msb._runtime import choice
from msb._tables import html_list, html_table, text_table
from msb.calibration.newton import Iteration

if TYPE_CHECKING:
    import pandas

_LISTED_MISSES = 10
_COLUMNS = ("kind", "label", "expiry", "strike", "bid", "mid", "ask", "model", "error", "uncertainty", "multiplier")


class ExpiryRow(NamedTuple):
    """The quotes of one kind at one expiry, and the stretch of time that leads up to it."""

    kind: str
    label: str
    expiry: float
    quotes: int
    liquid: int
    inside: int
    """Of the liquid quotes, as are the two errors."""
    rms_error: float
    worst_error: float
    entropy: float
    """Nats added since the expiry before."""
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
        return self.kind == "vanilla"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Report:
    """The fit of the diffusion itself, found by repricing it on a finer mesh. `str()` is a summary.

    The arrays hold one entry per quote, by expiry and then strike. Vanillas are in implied vols.
    """

    kind: NDArray[np.str_]
    label: NDArray[np.str_]
    expiry: Array
    strike: Array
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
    required_share: float = 0.95
    converged: bool
    history: tuple[Iteration, ...]
    seconds: float

    @property
    def error(self) -> Array:
        """Model less mid."""
        return self.model - self.mid

    @property
    def share_inside(self) -> float:
        """Of the liquid quotes."""
        return float(self.inside[self.liquid].mean())

    @property
    def fitted(self) -> bool:
        """False for the model attached to a `CalibrationError`."""
        return self.share_inside >= self.required_share

    @property
    def entropy(self) -> float:
        return float(sum(row.entropy for row in self.expiries))

    @property
    def criterion(self) -> str:
        """What "inside" means for these quotes, in words."""
        spread, near = (self.ask > self.bid)[self.liquid], f"within {self.mid_tolerance * 1e4:.3g} bp"
        return "inside the spread" if spread.all() else f"inside the spread or {near}" if spread.any() else near

    @property
    def misses(self) -> list[str]:
        """A line for each liquid quote that is not inside, worst first."""
        beyond = np.maximum(self.bid - self.model, self.model - self.ask)
        return [
            f"{'' if self.kind[k] == 'vanilla' else self.kind[k] + ' '}{self.label[k]} strike {self.strike[k]:.8g}: "
            f"model {self.model[k]:.2%}, "
            + (
                f"market {self.bid[k]:.2%} / {self.ask[k]:.2%}"
                if self.ask[k] > self.bid[k]
                else f"mid {self.mid[k]:.2%}"
            )
            for k in sorted(np.flatnonzero(self.liquid & ~self.inside), key=lambda k: -beyond[k])
        ]

    def to_pandas(self, table: str = "quotes") -> pandas.DataFrame:
        """One row for each of the "quotes", of the "expiries", or of the solver's "steps"."""
        tables = {
            "quotes": {name: getattr(self, name) for name in (*_COLUMNS, "liquid", "inside")},
            "expiries": {name: [getattr(row, name) for row in self.expiries] for name in ExpiryRow._fields},
            "steps": {name: [getattr(step, name) for step in self.history] for name in Iteration._fields},
        }
        choice("table", table, tuple(tables))
        return require("pandas", "pandas", "to_pandas").DataFrame(tables[table])

    def to_dict(self) -> dict[str, Any]:
        """The summary as plain data, for `json.dumps`."""
        plain = {name: getattr(self, name) for name in ("share_inside", "entropy", "prior", "method", "seconds")}
        counts = {"quotes": len(self), "liquid": int(self.liquid.sum()), "steps": len(self.history)}
        return {**plain, **counts, "expiries": [row._asdict() for row in self.expiries], "misses": self.misses}

    def __len__(self) -> int:
        return self.strike.size

    def __repr__(self) -> str:
        return f"<Report: {self._verdict()}>"

    def __str__(self) -> str:
        misses = self._first_misses()
        listed = [f"Not {self.criterion}:", *(f"  {miss}" for miss in misses)] if misses else []
        return "\n".join([*self._heading(), "", *text_table(self._table()), "", *self._remarks(), *listed])

    def _repr_html_(self) -> str:
        verdict, *facts = map(html.escape, self._heading())
        misses = html_list(self._first_misses())
        listed = misses and f"<p>Not {self.criterion}:</p>{misses}"
        heading = "<br>".join([f"<b>{verdict}</b>", *facts])
        return f"<p>{heading}</p>{html_table(self._table())}{html_list(self._remarks())}{listed}"

    def _heading(self) -> list[str]:
        return [
            f"{'' if self.fitted else 'Calibration failed: only '}{self._verdict()}.",
            f"Prior: {self.prior}.",
            f"Entropy {self.entropy:.4g} nats; {self.method} method, {len(self.history)} steps, {self.seconds:.2f} s.",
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

    def _parts(self) -> list[slice]:
        """Where the quotes of each row of `expiries` lie in the arrays."""
        edges = np.cumsum([0, *(row.quotes for row in self.expiries)]).tolist()
        return [slice(a, b) for a, b in pairwise(edges)]

    def _verdict(self) -> str:
        inside, liquid = int(self.inside[self.liquid].sum()), int(self.liquid.sum())
        return f"{inside:,} of {liquid:,} liquid quotes ({self.share_inside:.1%}) are {self.criterion}"

    def _remarks(self) -> list[str]:
        doubt = self.uncertainty[self.liquid] * 1e4
        remarks = [
            f"Errors are from the mids, on a finer mesh whose own error is {np.median(doubt):.1f} bp at the median and "
            f"{doubt.max():.1f} at worst."
        ]
        if outside := int((~self.liquid & ~self.inside).sum()):
            remarks.append(
                f"{outside:,} of the {int((~self.liquid).sum()):,} illiquid quotes are not {self.criterion}."
            )
        for name, what in (("at_cap", "The drift is at its cap"), ("at_bound", "The factor is at a bound")):
            row = max(self.expiries, key=lambda row: getattr(row, name))
            if getattr(row, name) >= 0.01:
                remarks.append(f"{what} on up to {getattr(row, name):.1%} of paths, before {row.label}.")
        return remarks
