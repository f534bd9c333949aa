"""`calibrate_many`."""

from __future__ import annotations

import dataclasses
import functools
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from msb._base.files import write_atomically
from msb.batch.fingerprint import Fingerprints
from msb.batch.folder import Folder
from msb.batch.jobs import Job, named_jobs
from msb.batch.outcomes import Batch, Outcome
from msb.batch.process import Reply, pack
from msb.batch.work import Result, attached, inputs_of, run_job, with_its_page
from msb.batch.workers import Workers, open_workers
from msb.errors import MsbError
from msb.views import require_matplotlib


def calibrate_many(
    jobs: Any,
    output: str | os.PathLike[str] | None = None,
    *,
    workers: Any = None,
    threads: int | None = None,
    timeout: float | None = None,
    reports: bool = False,
    resume: bool = True,
    progress: Callable[[Outcome], Any] | bool | None = None,
    **settings: Any,
) -> Batch:
    """Calibrates many surfaces in other processes. Whatever goes wrong with one is its outcome, and spares the rest.

    Args:
        jobs: Files, folders of files, frames, surfaces or `Job`s: a list of them, or a mapping from their names.
        output: A folder, in which each result is saved as it arrives. Without one the models stay in memory.
        workers: A number of local processes, by default one per core; or a Dask scheduler's address, or a client.
        threads: For each job. By default the cores are shared among local workers, and on a cluster it is 1.
        timeout: Seconds after which a job is stopped.
        reports: Also save each model's HTML page.
        resume: Keep the results in `output` whose quotes, settings and version of msb are unchanged.
        progress: Called with each `Outcome` as it arrives; True prints them on standard error.
        settings: Keywords of `read_quotes` and `calibrate`, for all jobs. `warm_start` may also be a model's file, or
            the `output` of an earlier batch, in which each job finds the model of its own name.

    >>> import msb
    >>> msb.calibrate_many({"ABC": msb.samples.equity_surface([1.0]), "XYZ": "absent.csv"})
    <Batch: 1 of 2 fitted, 1 bad input>
    """
    named = named_jobs(jobs, settings)
    if reports:
        if output is None:
            raise ValueError("reports are saved beside the models, so they need output=, a folder")
        require_matplotlib()
    with open_workers(workers, threads, timeout, len(named)) as pool:
        run = _Run(named, output, reports, resume, progress)
        try:
            for name, reply in pool.run(run.calls(pool)):
                run.receive(name, reply)
        finally:
            batch = Batch(run.outcomes.get(name) or Outcome(name=name, status="not run") for name in named)
            if run.folder:
                run.folder.summarise(batch)
    return batch


class _Run:
    def __init__(
        self,
        jobs: dict[str, Job],
        output: str | os.PathLike[str] | None,
        reports: bool,
        resume: bool,
        progress: Callable[[Outcome], Any] | bool | None,
    ) -> None:
        self.outcomes: dict[str, Outcome] = {}
        self._inputs = {name: inputs_of(job) for name, job in jobs.items()}
        files = {
            v for given in self._inputs.values() for k, v in given.items() if isinstance(v, Path) and k != "warm_start"
        }
        self.folder = None if output is None else Folder(output, files)
        self._reports, self._resume, self._fingerprints = reports, resume, Fingerprints()
        self._progress = self._print if progress is True else progress or None
        self._awaiting_page: dict[str, Outcome] = {}

    def calls(self, pool: Workers) -> Iterator[tuple[str, bytes]]:
        """The work that remains. Jobs that are finished, or whose files cannot be read, are settled on the way."""
        for name in self._inputs:
            try:
                work = self._work(name, pool.remote)
            except (MsbError, OSError, ValueError) as error:
                self.receive(name, Reply(Result("bad input", _reason(error))))
                continue
            if isinstance(work, Outcome):
                self._settle(work)
            else:
                yield name, work

    def receive(self, name: str, reply: Reply) -> None:
        result: Result = reply.value or _mishap(reply.error)
        if self.folder and name in self._awaiting_page:
            if result.page:
                write_atomically(self.folder.page(name), result.page)
            outcome = self._awaiting_page.pop(name)
            lost = (f"no report could be drawn: {result.message}",) * bool(reply.error)
            self._settle(dataclasses.replace(outcome, warnings=outcome.warnings + reply.warnings + lost))
            return
        outcome = Outcome(
            name=name, status=result.status, message=result.message, warnings=reply.warnings, **_figures(result)
        )
        self._settle(self.folder.keep(outcome, result, self._fingerprint(name)) if self.folder else outcome)

    def _work(self, name: str, remote: bool) -> bytes | Outcome:
        inputs = self._inputs[name]
        self._fingerprints.read_files(inputs)
        if self.folder and self._resume and (earlier := self.folder.finished(name, self._fingerprint(name))):
            if not self._reports or self.folder.page(name).exists():
                return earlier
            self._awaiting_page[name] = earlier
            return pack(with_its_page, name, Result(earlier.status, model=earlier.model))
        return pack(run_job, name, attached(inputs) if remote else inputs, self._reports)

    def _fingerprint(self, name: str) -> Callable[[float], str]:
        return functools.partial(self._fingerprints.of, self._inputs[name])

    def _settle(self, outcome: Outcome) -> None:
        self.outcomes[outcome.name] = outcome
        if self._progress:
            self._progress(outcome)

    def _print(self, outcome: Outcome) -> None:
        lines = [f"[{len(self.outcomes)}/{len(self._inputs)}] {outcome}"]
        lines += [] if outcome.resumed else [f"    warning: {warning}" for warning in outcome.warnings]
        print("\n".join(lines), file=sys.stderr, flush=True)


def _figures(result: Result) -> dict[str, Any]:
    if result.model is None:
        return {}
    report = result.model.report
    return {
        "expiries": len({row.expiry for row in report.expiries}),
        "quotes": len(report),
        "liquid": int(report.liquid.sum()),
        "inside": int(report.inside[report.liquid].sum()),
        "entropy": report.entropy,
        "seconds": result.seconds,
        "_model": result.model,
    }


def _mishap(error: BaseException | None) -> Result:
    if isinstance(error, ValueError):
        return Result("bad input", str(error))
    return Result("crashed", str(error) if isinstance(error, MsbError) else f"{type(error).__name__}: {error}")


def _reason(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"cannot read {error.filename}: {error.strerror}."
    return str(error)
