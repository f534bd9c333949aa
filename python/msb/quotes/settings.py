"""What the user says about the quotes, beyond what they hold."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The options of `read_quotes`, which documents them."""

    as_of: Any = None
    spot: float | None = None
    futures: bool | None = None
    strict: bool = False
