"""What the user says about the quotes, beyond what they hold."""

from __future__ import annotations

import contextlib
import math
import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from msb.errors import QuoteError
from msb.market.dividends import Dividend

Dividends = Mapping[Any, Any] | Iterable[Dividend] | str | os.PathLike[str]
"""Also a pandas Series or a frame."""

FX_OPTIONS = ("pair", "foreign_rate", "forward_points", "pip", "delta", "atm_type", "butterfly")
"""Those that apply to vols by delta alone."""
_CHOICES: dict[str, tuple[Any, ...]] = {
    "decimal": (".", ","),
    "vol_unit": ("decimal", "percent"),
    "butterfly": ("market", "smile"),
    "american": (True, False),
    "futures": (True, False),
    "day_first": (True, False),
}


class ColumnError(QuoteError):
    """A refusal that a column under an unknown heading could settle."""


@contextlib.contextmanager
def naming_unread(headings: Iterable[str]) -> Iterator[None]:
    """Adds the `headings` that a table's reader did not know to any `ColumnError`."""
    try:
        yield
    except ColumnError as error:
        names = listing(map(repr, headings), 30)
        hint = f" These headings are not read: {names}; {option('columns')} names them." if names else ""
        raise QuoteError(f"{error}{hint}") from None


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The options of `read_quotes`, which documents them."""

    as_of: Any = None
    spot: float | None = None
    expiries: Any = None
    underlying: str | None = None
    root: str | None = None
    expiry: Any = None
    forwards: Any = None
    rate: Any = None
    dividend_yield: float | None = None
    dividends: Dividends | None = None
    american: bool | None = None
    futures: bool | None = None
    columns: Mapping[str, str] | None = None
    sheet: str | None = None
    day_first: bool | None = None
    decimal: str | None = None
    vol_unit: str | None = None
    strict: bool = False
    pair: str | None = None
    foreign_rate: Any = None
    forward_points: Any = None
    pip: float | None = None
    delta: Any = None
    atm_type: Any = None
    butterfly: str | None = None

    def __post_init__(self) -> None:
        if self.spot is not None:
            object.__setattr__(self, "spot", positive("spot", self.spot))
        for name, choices in _CHOICES.items():
            if getattr(self, name) not in (None, *choices):
                raise QuoteError(f"{name} is {getattr(self, name)!r}; it must be {choices[0]!r} or {choices[1]!r}.")
        if self.columns is not None and not isinstance(self.columns, Mapping):
            raise QuoteError(f"columns is {self.columns!r}; it must map meanings to headings, as {{'strike': 'K'}}.")


def positive(name: str, value: Any) -> float:
    """`value` as a float, provided that it is a positive number."""
    if not (isinstance(value, numbers.Real) and 0 < float(value) < math.inf):
        raise QuoteError(f"{name} is {value!r}; it must be a positive number.")
    return float(value)


def option(name: str) -> str:
    """An option as a message names it, for users of Python and of the command line alike."""
    return f"{name}= (--{name.replace('_', '-')})"


def column_option(meaning: str, heading: str = "HEADING") -> str:
    """How to say what a column means, in Python and on the command line."""
    return f"columns={{{meaning!r}: {heading!r}}} (--columns '{meaning}={heading}')"


def listing(items: Any, limit: int = 12) -> str:
    """Items joined by commas, the middle left out if there are more than `limit`."""
    texts = [str(item)[:60] for item in items]
    return ", ".join(texts if len(texts) <= limit else [*texts[: limit - 2], "...", *texts[-2:]])
