"""The folder of a batch's results. A job counts as finished once its record, which is written last, is there."""

from __future__ import annotations

import dataclasses
import json
import os
from collections.abc import Callable, Iterable
from pathlib import Path

from msb._base.files import check_writable, file_digest, write_atomically
from msb.batch.jobs import file_stem
from msb.batch.outcomes import Batch, Outcome
from msb.batch.work import Result

_MODEL_SUFFIXES = {"fitted": ".msb", "failed": ".msb.failed"}
_SUMMARY = "summary.csv"


class Folder:
    def __init__(self, path: str | os.PathLike[str], quote_files: Iterable[Path]) -> None:
        self.path = Path(path).expanduser()
        if self.path.exists() and not self.path.is_dir():
            raise NotADirectoryError(f"cannot write the results to {path}: it is a file. Name a folder.")
        for file in quote_files:
            if self.path.resolve() in (file.parent.resolve(), file.resolve().parent):
                raise ValueError(f"{path} holds the quotes {file.name}, and results could replace them. Name another.")
        self.path.mkdir(parents=True, exist_ok=True)
        check_writable(self.path / _SUMMARY)

    def page(self, name: str) -> Path:
        return self._file(name, ".html")

    def finished(self, name: str, fingerprint: Callable[[float], str]) -> Outcome | None:
        """The outcome of an earlier run, if that had the same inputs and its model is intact."""
        try:
            record = json.loads(self._file(name, ".json").read_bytes())
            path = self._file(name, _MODEL_SUFFIXES[record["status"]])
            if record["fingerprint"] != fingerprint(record["horizon"]) or record["model_sha256"] != file_digest(path):
                return None
            kept = {f.name: record[f.name] for f in dataclasses.fields(Outcome) if not f.name.startswith("_")}
            return Outcome(**{**kept, "name": name, "warnings": tuple(kept["warnings"]), "resumed": True, "path": path})
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def keep(self, outcome: Outcome, result: Result, fingerprint: Callable[[float], str]) -> Outcome:
        """Saves a new result. Files of an earlier one that it does not replace get the suffix .old."""
        name, model, checks = outcome.name, result.model, {}
        path = None if model is None else self._file(name, _MODEL_SUFFIXES[outcome.status])
        for stale in (self.page(name), *(self._file(name, suffix) for suffix in _MODEL_SUFFIXES.values())):
            replaced = stale == path or (stale == self.page(name) and result.page)
            if not replaced and stale.is_file():
                stale.replace(f"{stale}.old")
        if model is not None and path is not None:
            model.save(path)
            horizon = model.sde.horizon
            checks = {"horizon": horizon, "fingerprint": fingerprint(horizon), "model_sha256": file_digest(path)}
        if result.page:
            write_atomically(self.page(name), result.page)
        outcome = dataclasses.replace(outcome, path=path, _model=None)
        write_atomically(self._file(name, ".json"), json.dumps({**outcome.to_dict(), **checks}, indent=2).encode())
        return outcome

    def summarise(self, batch: Batch) -> None:
        write_atomically(self.path / _SUMMARY, batch._csv())

    def _file(self, name: str, suffix: str) -> Path:
        return self.path / (file_stem(name) + suffix)
