"""What a reader hands to cleaning."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from msb._base.arrays import Array
from msb.market.raw.carry import Carry
from msb.market.raw.series import Quotes, Series, Style


class Opinion(NamedTuple):
    """What a table of prices says of its own vols: `values` are the vols of `quotes`, or else their deltas."""

    quotes: Quotes
    values: Array
    are_deltas: bool
    shifts: tuple[tuple[str, float], ...]
    """Other readings of the clock, each with the years that it would add to every expiry."""


@dataclass(frozen=True)
class Chain:
    """Raw quotes, and what their source says about them. `carry` is its rates, used only if nothing else serves."""

    series: list[Series]
    prices: bool
    as_of: datetime.date | None = None
    spot: float | None = None
    style: Style = Style.EUROPEAN
    futures: bool | None = None
    carry: Carry | None = None
    from_table: bool = False
    """A table may have been misread, so it is checked. Arrays are taken to be as the caller meant them."""
    underlying: str = ""
    currency: str = ""
    on_a_coin: bool = False
    in_coin: bool | None = None
    """Whether the prices are; None leaves it to them."""
    marks: list[Series] | None = None
    """Prices that stand beside vols, and give them forwards."""
    opinion: Opinion | None = None
