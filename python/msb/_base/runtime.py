"""Threads and instruction set for native calls, and checks of the arguments that every entry point shares."""

from __future__ import annotations

import contextlib
import functools
import numbers
import os
import threading
from collections.abc import Iterator
from typing import Any

from msb import _core

_ISAS = {name: isa for name, isa in _core.Isa.__members__.items() if isa.value <= _core.best_isa().value}


def whole_number(name: str, value: Any, low: int, high: int) -> int:
    """`value` as an int in [low, high]. A float such as 1e6 is accepted if it is whole."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not low <= float(value) <= high or value % 1:
        raise ValueError(f"{name} must be a whole number from {low:,} to {high:,}, not {value!r}")
    return min(int(value), high)  # type: ignore[call-overload]


def choice(name: str, value: Any, allowed: tuple[str, ...]) -> int:
    """The position of `value` among the `allowed` words."""
    if value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")
    return allowed.index(value)


def checked_seed(seed: Any) -> int:
    return whole_number("seed", seed, 0, 2**64 - 1)


def instruction_sets() -> tuple[str, ...]:
    """The instruction sets that the kernels can use here, narrowest first. The variable MSB_ISA chooses one."""
    return tuple(_ISAS)


def execution(threads: int | None = None) -> _core.Execution:
    is_plain = threads is None or (type(threads) is int and 1 <= threads <= 1024)
    return _execution(threads if is_plain else whole_number("threads", threads, 1, 1024), os.environ.get("MSB_ISA"))


@functools.cache
def _execution(threads: int | None, isa: str | None) -> _core.Execution:
    name = isa or next(reversed(_ISAS))
    if name not in _ISAS:
        raise ValueError(f"MSB_ISA is {name!r}, but this machine offers {', '.join(_ISAS)}; unset it for the best")
    return _core.Execution(threads or 0, _ISAS[name])


class _BlasLimit:
    """Holds BLAS to one thread while any calibration runs. Its matrices are small, idle BLAS threads would spin on
    the cores that the kernels need, and results must not depend on their number."""

    def __init__(self) -> None:
        self._lock, self._users = threading.Lock(), 0
        self._pools: Any = None
        self._limit: Any = None
        if hasattr(os, "register_at_fork"):  # else a child could inherit the lock from a thread that it lacks
            release = self._lock.release
            os.register_at_fork(before=self._lock.acquire, after_in_parent=release, after_in_child=release)

    @contextlib.contextmanager
    def __call__(self) -> Iterator[None]:
        with self._lock:
            if self._pools is None:
                from threadpoolctl import ThreadpoolController

                self._pools = ThreadpoolController().select(user_api="blas")
            if not self._users:
                self._limit = self._pools.limit(limits=1)
            self._users += 1
        try:
            yield
        finally:
            with self._lock:
                self._users -= 1
                if not self._users:
                    self._limit.restore_original_limits()


single_threaded_blas = _BlasLimit()
