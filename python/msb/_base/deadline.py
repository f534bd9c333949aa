"""A limit on the time of the work in hand, which every loop within it can ask about."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Iterator
from contextvars import ContextVar

_LIMIT: ContextVar[tuple[float, float]] = ContextVar("limit", default=(0.0, math.inf))
"""When the work began, and the seconds that it may take."""


@contextlib.contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    token = _LIMIT.set((time.perf_counter(), seconds or math.inf))
    try:
        yield
    finally:
        _LIMIT.reset(token)


def out_of_time(share: float = 1.0) -> bool:
    """Whether this share of the limit has passed."""
    began, seconds = _LIMIT.get()
    return time.perf_counter() - began > share * seconds
