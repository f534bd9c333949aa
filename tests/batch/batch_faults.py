"""Priors that misbehave inside a worker, which imports this module to unpickle them."""

import os
import signal
import time
from dataclasses import dataclass
from pathlib import Path

import msb

PRIOR = msb.Sabr(0.19, 1.2, -0.65)
PRIOR_OPTION = "sabr:0.19,1.2,-0.65"


@dataclass(frozen=True)
class Faulty:
    """Stands for `PRIOR`, and acts on being unpickled: once only, if `marker` names a file in which to note that."""

    act: str
    marker: str = ""

    def __reduce__(self):
        return _arrive, (self.act, self.marker)


def _arrive(act, marker):
    if marker:
        if Path(marker).exists():
            return PRIOR
        Path(marker).write_text(str(os.getpid()))
    if act == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    if act == "hang":
        time.sleep(600)
    if act == "print":
        os.write(1, b"chatter\n")
    if act == "raise":
        raise KeyError("unforeseen")
    return PRIOR


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)


def thread_pools():
    import msb._core  # noqa: F401
    import scipy.linalg  # noqa: F401
    from threadpoolctl import threadpool_info

    return {pool["num_threads"] for pool in threadpool_info()}
