"""What became of each job of a batch."""

from __future__ import annotations

import csv
import io
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msb._base.extras import require
from msb._base.tables import html_list, html_table, spreadsheet_text, text_table
from msb.model import Model
from msb.storage.model_file import read

if TYPE_CHECKING:
    import pandas

STATUSES = ("fitted", "failed", "bad input", "crashed", "not run")
_COLUMNS = "name status expiries quotes liquid inside share_inside entropy seconds resumed path message warnings"


@dataclass(frozen=True, kw_only=True, repr=False)
class Outcome:
    """One job's result. The figures are None where there is no model."""

    name: str
    status: str
    """ "fitted"; "failed", for a `CalibrationError`; "bad input"; "crashed", if its worker was lost, ran out of time
    or met an unforeseen error; or "not run", in the summary of an interrupted batch."""
    message: str = ""
    """Why it did not fit."""
    warnings: tuple[str, ...] = ()
    expiries: int | None = None
    quotes: int | None = None
    liquid: int | None = None
    inside: int | None = None
    """Of the liquid quotes."""
    entropy: float | None = None
    seconds: float | None = None
    """Spent on reading and calibrating."""
    resumed: bool = False
    """Whether an earlier run had finished it."""
    path: Path | None = None
    """Of the saved model."""
    _model: Model | None = field(default=None, compare=False)

    @property
    def fitted(self) -> bool:
        return self.status == "fitted"

    @property
    def share_inside(self) -> float | None:
        return None if self.inside is None or not self.liquid else self.inside / self.liquid

    @property
    def model(self) -> Model | None:
        """The model, or the best one reached if the status is "failed". One that was saved is read on each use."""
        return self._model if self.path is None else Model(read(self.path))

    def to_dict(self) -> dict[str, Any]:
        """Plain data, for `json.dumps`."""
        plain = {name: getattr(self, name) for name in _COLUMNS.split()}
        return {**plain, "path": self.path and str(self.path), "warnings": list(self.warnings)}

    def __str__(self) -> str:
        fit = "" if self.share_inside is None else f", {self.share_inside:.1%} inside"
        return f"{_printable(self.name)}: {self.status}{fit}{', from an earlier run' * self.resumed}"

    def __repr__(self) -> str:
        return f"<Outcome {self}>"


class Batch(Mapping[str, Outcome]):
    """The outcomes by name, in the order of the jobs. `str()` is a table of what fitted and what did not."""

    def __init__(self, outcomes: Iterable[Outcome]) -> None:
        self._outcomes = {outcome.name: outcome for outcome in outcomes}

    @property
    def all_fitted(self) -> bool:
        return all(outcome.fitted for outcome in self.values())

    def to_pandas(self) -> pandas.DataFrame:
        """One row per job."""
        return require("pandas", "pandas", "to_pandas").DataFrame(self._rows())

    def __getitem__(self, name: str) -> Outcome:
        return self._outcomes[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._outcomes)

    def __len__(self) -> int:
        return len(self._outcomes)

    def __repr__(self) -> str:
        return f"<Batch: {self._verdict()}>"

    def __str__(self) -> str:
        reasons = [textwrap.fill(reason, 116, subsequent_indent="    ") for reason in self._reasons()]
        return "\n".join(
            [*text_table(self._table(), (0, 1)), "", *reasons, *[""] * bool(reasons), f"{self._verdict()}."]
        )

    def _repr_html_(self) -> str:
        return f"<p><b>{self._verdict()}.</b></p>{html_table(self._table(), (0, 1))}{html_list(self._reasons())}"

    def _verdict(self) -> str:
        counts = Counter(outcome.status for outcome in self.values())
        others = "".join(f", {counts[status]:,} {status}" for status in STATUSES[1:] if counts[status])
        resumed = sum(outcome.resumed for outcome in self.values())
        return f"{counts['fitted']:,} of {len(self):,} fitted{others}" + f"; {resumed:,} from an earlier run" * bool(
            resumed
        )

    def _table(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [
            ("name", "status", "expiries", "liquid", "inside", "entropy", "seconds", "warnings")
        ]
        for o in self.values():
            figures = zip(
                (o.expiries, o.liquid, o.share_inside, o.entropy, o.seconds), ("d", ",d", ".1%", ".3f", ".1f")
            )
            cells = ("" if value is None else format(value, form) for value, form in figures)
            rows.append((_printable(o.name), o.status, *cells, str(len(o.warnings) or "")))
        return rows

    def _reasons(self) -> list[str]:
        return [_printable(f"{o.name}: {' '.join(o.message.split())}") for o in self.values() if o.message]

    def _rows(self) -> list[dict[str, Any]]:
        return [{**outcome.to_dict(), "warnings": " | ".join(outcome.warnings)} for outcome in self.values()]

    def _csv(self) -> bytes:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(_COLUMNS.split())
        writer.writerows(
            [spreadsheet_text(c) if isinstance(c, str) else c for c in row.values()] for row in self._rows()
        )
        return text.getvalue().encode(errors="replace")


def _printable(text: str) -> str:
    """With escapes for what a terminal would act on."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
