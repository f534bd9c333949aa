"""A child interpreter that runs one call at a time, and whose death harms nothing else.

The pools of the standard library lose every call when one process dies, cannot stop a call, and run the user's
script again in each child.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import traceback
import warnings
from collections.abc import Callable, Iterator
from typing import IO, Any, NamedTuple

from msb._base.version import __version__
from msb.errors import MsbError

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_START = "import sys; sys.path[:] = sys.argv[1:]; from msb.batch.process import serve; serve()"
_CLOUDPICKLE = "Functions defined in a script or notebook need cloudpickle: pip install 'msb-calibration[cluster]'"


class WorkerError(MsbError):
    """A worker died, ran out of time or could not be reached."""


class Reply(NamedTuple):
    """What a call returned or raised, and the warnings it gave."""

    value: Any = None
    error: BaseException | None = None
    warnings: tuple[str, ...] = ()


def pack(function: Callable[..., Any], *arguments: Any) -> bytes:
    """A call for `Process.call`."""
    try:
        from cloudpickle import dumps
    except ImportError:
        dumps = pickle.dumps
    try:
        return __version__.encode() + b"\n" + bytes(dumps((function, arguments)))
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        hint = _CLOUDPICKLE if dumps is pickle.dumps else "Pass plain values, not open files or other live objects"
        raise ValueError(f"the work cannot be sent to another process ({error}). {hint}") from error


class Process:
    """Starts on the first call, and again after it has died. Its libraries use at most `threads` threads."""

    def __init__(self, threads: int) -> None:
        self._environment = {**os.environ, **dict.fromkeys(_THREAD_LIMITS, str(threads))}
        self._child: subprocess.Popen[bytes] | None = None
        self._lock, self._closed = threading.Lock(), False

    def call(self, work: bytes, timeout: float | None) -> bytes:
        """A pickled `Reply`. Work whose process dies is tried once more, since the cause may lie elsewhere."""
        for _ in range(2):
            child, late = self._started(), threading.Event()
            with _deadline(child, timeout, late), contextlib.suppress(OSError, EOFError, ValueError):
                assert child.stdin and child.stdout
                _send(child.stdin, work)
                return _receive(child.stdout)
            status = _end(child)
            if late.is_set():
                raise WorkerError(f"stopped at the time limit of {timeout:g} s. Raise timeout (--timeout).")
        cause = f"signal {-status}" if status < 0 else f"exit status {status}"
        raise WorkerError(f"its process died twice, with {cause}. If memory ran out, use fewer workers.")

    def close(self) -> None:
        """Ends the child for good, from any thread."""
        with self._lock:
            self._closed = True
        if self._child:
            _end(self._child)

    def _started(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._closed:
                raise WorkerError("the run was stopped.")
            if self._child and self._child.poll() is not None:
                _end(self._child)
                self._child = None
            # In a session of its own the child is spared the terminal's Ctrl-C, and is ended by its parent instead.
            self._child = self._child or subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=self._environment,
                start_new_session=True,
            )
            return self._child


def call_once(work: bytes, threads: int, timeout: float | None) -> bytes:
    """`Process.call` in a process of its own, which is how a Dask worker runs it."""
    with contextlib.closing(Process(threads)) as process:
        return process.call(work, timeout)


@contextlib.contextmanager
def _deadline(child: subprocess.Popen[bytes], seconds: float | None, late: threading.Event) -> Iterator[None]:
    def stop() -> None:
        late.set()
        child.kill()

    timer = threading.Timer(seconds or threading.TIMEOUT_MAX, stop)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()


def _end(child: subprocess.Popen[bytes]) -> int:
    child.kill()
    status = child.wait()
    for pipe in filter(None, (child.stdin, child.stdout)):
        with contextlib.suppress(OSError):
            pipe.close()
    return status


def _send(pipe: IO[bytes], message: bytes) -> None:
    pipe.writelines([len(message).to_bytes(8, "little"), message])
    pipe.flush()


def _receive(pipe: IO[bytes]) -> bytes:
    size = int.from_bytes(pipe.read(8), "little")
    message = pipe.read(size)
    if not size or len(message) < size:
        raise EOFError
    return message


def serve() -> None:
    """The child's side. It ends as soon as its parent does, even in the middle of a call."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # whatever the work prints must not end up among the replies
    inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        try:
            while True:
                inbox.put(_receive(requests))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        _send(replies, _answer(inbox.get()))


def _answer(work: bytes) -> bytes:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        try:
            function, arguments = _unpack(work)
            reply = Reply(function(*arguments))
        except Exception as error:
            reply = Reply(error=_portable(error))
    return pickle.dumps(reply._replace(warnings=tuple(dict.fromkeys(str(w.message) for w in caught))))


def _unpack(work: bytes) -> Any:
    version, _, call = work.partition(b"\n")
    if version.decode() != __version__:
        raise WorkerError(
            f"the worker has msb {__version__}, not {version.decode()}. Install the same on all machines."
        )
    try:
        return pickle.loads(call)
    except (AttributeError, ImportError) as error:
        raise ValueError(f"the worker cannot load the work ({error}). {_CLOUDPICKLE}") from None


def _portable(error: Exception) -> Exception:
    """The error itself if it survives the journey back, else its text."""
    try:
        pickle.loads(pickle.dumps(error))
    except Exception:
        return WorkerError("".join(traceback.format_exception_only(error)).strip())
    return error
