"""A line that shows that long work is going on, where a person is watching."""

from __future__ import annotations

import contextlib
import os
import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextvars import ContextVar

_PATIENCE, _PAUSE = 2.0, 0.25
"""Seconds: before the line first shows, and between its updates."""


class _Line(threading.Thread):
    """Has a thread of its own, since a native call may run for minutes without returning to Python."""

    def __init__(self, work: str) -> None:
        super().__init__(daemon=True)
        self._work, self._stream, self._began, self._width = work, sys.stderr, time.perf_counter(), 0
        self.detail, self.ended = "", threading.Event()

    def run(self) -> None:
        wait = _PATIENCE
        while not self.ended.wait(wait):
            self._show(f"[{time.perf_counter() - self._began:5.1f} s] {self._work}{self.detail and ': '}{self.detail}")
            wait = _PAUSE
        if self._width:
            self._show("")

    def _show(self, text: str) -> None:
        text = text[: shutil.get_terminal_size().columns - 1]  # A line that wraps could not be written over.
        print(f"\r{text:{self._width}}", end="" if text else "\r", file=self._stream, flush=True)
        self._width = len(text)


_LINE: ContextVar[_Line | None] = ContextVar("line", default=None)


@contextlib.contextmanager
def working(work: str, shown: bool = True) -> Iterator[None]:
    """Only the outermost work has a line, and only on the main thread, so that lines never write over one another."""
    if _LINE.get() or not _is_watched():
        yield
        return
    token = _LINE.set(line := _Line(work))
    if shown:
        line.start()
    try:
        yield
    finally:
        _LINE.reset(token)
        line.ended.set()
        if shown:
            line.join()


def show_detail(detail: str) -> None:
    if line := _LINE.get():
        line.detail = detail


def _is_watched() -> bool:
    if os.environ.get("MSB_PROGRESS") == "0" or threading.current_thread() is not threading.main_thread():
        return False
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return in_notebook or bool(sys.stderr and getattr(sys.stderr, "isatty", bool)())
