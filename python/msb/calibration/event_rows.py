"""What a report says of each event."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_QUANTILES = (0.05, 0.25, 0.5, 0.75, 0.95)


class EventRow(NamedTuple):
    """The log jump z at one event, over all states before it. With cash dividends it is that of S less the escrow."""

    label: str
    time: float
    prior_move: float
    """The standard deviation of z under the prior."""
    source: str
    """Of that: "given", "fitted" from the term structure, or "assumed" where no interval is free of events."""
    move: float
    """The implied move: the standard deviation of z in the model."""
    mean_move: float
    """E|e^z - 1|, which is what a straddle over the event alone costs."""
    chance_up: float
    entropy: float
    """Nats that the change of its law costs. They are among those of the next expiry."""
    edges: tuple[float, ...]
    chances: tuple[float, ...]
    """The law: the chance that z lies between each edge and the next."""

    def quantiles(self, levels: Sequence[float] = _QUANTILES) -> list[float]:
        """Of z."""
        return list(np.interp(levels, np.cumsum([0, *np.maximum(self.chances, 0)]), self.edges).tolist())


def event_table(rows: Sequence[EventRow]) -> list[tuple[str, ...]]:
    head = ("event", "years", "prior move", "implied move", "straddle", "up", "entropy")
    table = [(*head, *(f"{level:.0%}" for level in _QUANTILES))]
    for row in rows:
        moves = (f"{row.prior_move:.2%} {row.source}", f"{row.move:.2%}", f"{row.mean_move:.2%}")
        law = (f"{np.expm1(size):+.1%}" for size in row.quantiles())
        table.append((row.label, f"{row.time:.4f}", *moves, f"{row.chance_up:.0%}", f"{row.entropy:.4f}", *law))
    return table
