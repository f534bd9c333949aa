"""Where calls run: on local processes, or on the workers of a Dask cluster."""

from __future__ import annotations

import asyncio
import contextlib
import itertools
import math
import numbers
import os
import pickle
import queue
import time
import warnings
import weakref
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

from msb._base.extras import require
from msb._base.runtime import whole_number
from msb.batch.process import Process, Reply, WorkerError, call_once
from msb.errors import MsbWarning

Key = TypeVar("Key")

CONNECT_SECONDS = 20.0
PATIENCE_SECONDS = 600.0
"""How long a cluster may be without workers before the work that remains is given up."""


class Workers(ABC):
    remote = False
    """Whether they may be unable to see this machine's files."""

    @abstractmethod
    def slots(self) -> int:
        """How many calls can run at once."""

    @abstractmethod
    def close(self) -> None:
        """Abandons whatever still runs."""

    @abstractmethod
    def _submit(self, work: bytes) -> Any:
        """A future of a pickled `Reply`."""

    def _check(self) -> None:  # noqa: B027
        """Called about once a second while nothing ends. Raises `WorkerError` if nothing ever will."""

    def run(self, calls: Iterable[tuple[Key, bytes]]) -> Iterator[tuple[Key, Reply]]:
        """A reply to each packed call, as they end. Only a few calls are taken from `calls` ahead of need."""
        waiting = iter(calls)
        running: dict[int, tuple[Key, Any]] = {}
        ended: queue.SimpleQueue[int] = queue.SimpleQueue()
        tickets = itertools.count()
        try:
            while True:
                for key, work in itertools.islice(waiting, max(2 * max(self.slots(), 1) - len(running), 0)):
                    running[number := next(tickets)] = key, None
                    running[number] = key, (future := self._submit(work))
                    future.add_done_callback(lambda _, number=number: ended.put(number))
                if not running:
                    return
                try:
                    key, future = running.pop(ended.get(timeout=1.0))
                except queue.Empty:
                    self._check()
                else:
                    yield key, _reply(future)
        except WorkerError as error:
            for key, _ in itertools.chain(running.values(), waiting):
                yield key, Reply(error=error)


def _reply(future: Any) -> Reply:
    try:
        reply: Reply = pickle.loads(future.result())
    except WorkerError as error:
        return Reply(error=error)
    except (Exception, asyncio.CancelledError) as error:
        return Reply(error=WorkerError(f"the work was lost ({type(error).__name__}: {error})"))
    return reply


class Local(Workers):
    def __init__(self, count: int, threads: int, timeout: float | None) -> None:
        self._processes, self._timeout = [Process(threads) for _ in range(count)], timeout
        self._idle: queue.LifoQueue[Process] = queue.LifoQueue()
        for process in self._processes:
            self._idle.put(process)
        self._pool = ThreadPoolExecutor(count)

    def slots(self) -> int:
        return len(self._processes)

    def close(self) -> None:
        for process in self._processes:
            process.close()
        self._pool.shutdown(cancel_futures=True)

    def _submit(self, work: bytes) -> Any:
        return self._pool.submit(self._call, work)

    def _call(self, work: bytes) -> bytes:
        process = self._idle.get()
        try:
            return process.call(work, self._timeout)
        finally:
            self._idle.put(process)


class Cluster(Workers):
    """Each call takes one of a worker's task slots, and runs in a process of its own beside that worker."""

    remote = True

    def __init__(self, scheduler: Any, threads: int, timeout: float | None) -> None:
        distributed = require("distributed", "cluster", "a Dask cluster")
        self._threads, self._timeout, self._own = threads, timeout, not isinstance(scheduler, distributed.Client)
        try:
            options = {"timeout": CONNECT_SECONDS, "set_as_default": False}
            self._client = distributed.Client(scheduler, **options) if self._own else scheduler
        except (OSError, ValueError) as error:
            raise WorkerError(
                f"no Dask scheduler answers at {scheduler} ({error}). Check the address, as in tcp://HOST:8786."
            ) from error
        self._futures: weakref.WeakSet[Any] = weakref.WeakSet()
        self._staffed, self._warned = time.monotonic(), False

    def slots(self) -> int:
        with self._connected():
            return int(sum(self._client.nthreads().values()))

    def close(self) -> None:
        with contextlib.suppress(WorkerError), self._connected():
            self._client.cancel([future for future in self._futures if not future.done()])
        if self._own:
            self._client.close()

    def _submit(self, work: bytes) -> Any:
        import dask

        # Data scattered ahead would die with the worker that held it, so it travels with the task, however large.
        with self._connected(), dask.config.set({"distributed.admin.large-graph-warning-threshold": "1 TB"}):
            future = self._client.submit(call_once, work, self._threads, self._timeout, pure=False)
        self._futures.add(future)
        return future

    def _check(self) -> None:
        if self.slots():
            self._staffed = time.monotonic()
        idle = time.monotonic() - self._staffed
        if idle > PATIENCE_SECONDS:
            raise WorkerError(f"the cluster had no workers for {PATIENCE_SECONDS:g} s. Start some, and run again.")
        if idle > 10 and not self._warned:
            self._warned = True
            warnings.warn(f"the cluster has no workers; waiting up to {PATIENCE_SECONDS:g} s", MsbWarning, stacklevel=1)

    @contextlib.contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            if self._client.status != "running":
                raise OSError(f"the client is {self._client.status}")
            yield
        except Exception as error:
            raise WorkerError(f"the scheduler was lost ({error}). Start it, and run again.") from error


def open_workers(workers: Any, threads: int | None, timeout: float | None, calls: int) -> contextlib.closing[Workers]:
    """For at most `calls` calls. `workers` is None, a number of processes, a scheduler's address or a Dask client."""
    if timeout is not None and not 0 < timeout <= 1e6:
        raise ValueError(f"timeout must be a positive number of seconds up to a million, or None, not {timeout!r}")
    threads = None if threads is None else whole_number("threads", threads, 1, 1024)
    if isinstance(workers, str) or _is_dask_cluster(workers):
        return contextlib.closing(Cluster(workers, threads or 1, timeout))
    if workers is not None and not isinstance(workers, numbers.Real):
        raise TypeError(f"workers must be a number, a Dask scheduler's address or a Dask client, not {type(workers)}")
    count = None if workers is None else whole_number("workers", workers, 1, 1024)
    return contextlib.closing(Local(*share_cores(available_cores(), count, threads, calls), timeout))


def _is_dask_cluster(workers: Any) -> bool:
    """A client or a cluster, of Dask's classes or a subclass. Its frames and arrays have a graph, and are neither."""
    is_dasks = any(kind.__module__.startswith(("distributed", "dask")) for kind in type(workers).__mro__)
    return is_dasks and not hasattr(workers, "__dask_graph__")


def share_cores(cores: int, workers: int | None, threads: int | None, calls: int) -> tuple[int, int]:
    """The processes, and the threads of each. Whichever is not given is chosen so that they fit the cores."""
    workers = max(min(workers or cores // (threads or 1), calls), 1)
    if threads is None:
        limit = os.environ.get("OMP_NUM_THREADS", "").partition(",")[0]
        threads = max(min(cores // workers, int(limit) if limit.isdecimal() else cores), 1)
    elif threads > 1 and workers * threads > cores:
        message = f"{workers} workers of {threads} threads are more than the {cores} cores here, which slows them all"
        warnings.warn(message, MsbWarning, stacklevel=4)
    return workers, threads


def available_cores() -> int:
    """Those that this process may run on, within its container's quota if it has one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with contextlib.suppress(OSError, ValueError):
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text().split()
        return min(cores, math.ceil(int(quota) / int(period)))
    return cores
