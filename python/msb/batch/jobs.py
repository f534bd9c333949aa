"""The calibrations of a batch, with their names and settings."""

from __future__ import annotations

import difflib
import inspect
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from msb._base.extras import refuse_lazy_frame
from msb.market.reading import read_quotes
from msb.model.entry import calibrate

READING = frozenset(inspect.signature(read_quotes).parameters) - {"path"}
CALIBRATING = frozenset(inspect.signature(calibrate).parameters) - {"surface", "threads", "progress"}
_SUFFIXES = re.compile(r"(?<=.)(\.(csv|tsv|txt|dat|xls[xmb]?|ods|gz|zip))+$", re.IGNORECASE)
_LONGEST_NAME = 200  # bytes, which leaves room for the suffixes in the 255 of most file systems


class Job:
    """One calibration of a batch. `quotes` is a file, a DataFrame or a `Surface`.

    `settings` are keywords of `read_quotes` and `calibrate`, and take the place of those given to `calibrate_many`.
    `name` names the results; by default it comes from the file's name, with `underlying` and `as_of` if they are set.

    >>> Job("history.csv", underlying="SPX", as_of="2027-03-19")
    Job('history.csv', name=None, underlying='SPX', as_of='2027-03-19')
    """

    def __init__(self, quotes: Any, name: str | None = None, **settings: Any) -> None:
        check_settings(settings)
        refuse_lazy_frame(quotes)
        self.quotes, self.name, self.settings = quotes, name, settings

    def __repr__(self) -> str:
        settings = "".join(f", {key}={value!r}" for key, value in self.settings.items())
        return f"Job({self.quotes!r}, name={self.name!r}{settings})"


def check_settings(settings: Iterable[str]) -> None:
    for key in set(settings) - READING - CALIBRATING:
        close = difflib.get_close_matches(key, READING | CALIBRATING, 1)
        hint = f" Did you mean {close[0]}?" if close else ""
        raise TypeError(f"{key} is not a keyword of read_quotes or calibrate that a batch can pass on.{hint}")


def is_path(value: Any) -> bool:
    return isinstance(value, str | os.PathLike)


def named_jobs(given: Any, shared: Mapping[str, Any]) -> dict[str, Job]:
    """Jobs by their distinct names, with the `shared` settings filled in and folders replaced by their files."""
    check_settings(shared)
    if isinstance(given, Mapping):
        jobs = [Job(job.quotes, str(name), **job.settings) for name, job in zip(given, map(_job, given.values()))]
    else:
        several = isinstance(given, Iterable) and not is_path(given) and not hasattr(given, "columns")
        jobs = [job for item in (given if several else [given]) for job in _expanded(_job(item))]
    if not jobs:
        raise ValueError("there is nothing to calibrate. Give files, a folder that holds some, or surfaces.")
    names = _names(jobs)
    for name in names:
        if not 0 < len(os.fsencode(file_stem(name))) <= _LONGEST_NAME:
            raise ValueError(f"the job name {name!r} is empty, or too long for a file. Give it another name.")
    if repeated := _repeated(names):
        raise ValueError(f"more than one job is named {names[repeated[0]]!r}, case aside. Give each a name of its own.")
    merged = ({k: v for k, v in {**shared, **job.settings}.items() if v is not None} for job in jobs)
    return {name: Job(job.quotes, name, **settings) for name, job, settings in zip(names, jobs, merged)}


def file_stem(name: str) -> str:
    """The name, with whatever a file system could misread written as in a URL: BRK/B gives BRK%2FB."""
    return re.sub(r'^\.|[\x00-\x1f/\\:*?"<>|%]', lambda found: f"%{ord(found[0]):02X}", name)


def _job(item: Any) -> Job:
    return item if isinstance(item, Job) else Job(item)


def _expanded(job: Job) -> list[Job]:
    if not is_path(job.quotes) or job.name is not None or not (folder := Path(job.quotes).expanduser()).is_dir():
        return [job]
    files = sorted(path for path in folder.iterdir() if not path.is_dir() and not path.name.startswith("."))
    if not files:
        raise ValueError(f"the folder {folder} holds no files; those in its subfolders are not taken. Name them.")
    return [Job(path, **job.settings) for path in files]


def _names(jobs: list[Job]) -> list[str]:
    """Files of one name are told apart by their folder, and failing that by their suffix."""
    choices = [_possible_names(job, number) for number, job in enumerate(jobs)]
    names = [options[0] for options in choices]
    for level in (1, 2):
        for k in _repeated(names):
            names[k] = choices[k][level]
    return names


def _possible_names(job: Job, number: int) -> list[str]:
    if job.name is not None:
        return [str(job.name)] * 3
    picks = [str(job.settings[key]) for key in ("underlying", "as_of") if job.settings.get(key)]
    if not is_path(job.quotes):
        return ["_".join(picks) or str(number)] * 3
    path = Path(os.path.abspath(job.quotes))
    stem, folder = _SUFFIXES.sub("", path.name), path.parent.name
    return ["_".join([*start, *picks]) for start in ([stem], [folder, stem], [folder, path.name])]


def _repeated(names: list[str]) -> list[int]:
    """The positions of names that some file systems would take for the same."""
    keys = [unicodedata.normalize("NFC", name).casefold() for name in names]
    counts = Counter(keys)
    return [k for k, key in enumerate(keys) if counts[key] > 1]
