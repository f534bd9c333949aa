"""What a reader hands to cleaning."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from msb.market.raw.carry import Carry
from msb.market.raw.series import Series, Style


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
    on_a_coin: bool = False
