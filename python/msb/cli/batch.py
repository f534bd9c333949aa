"""`msb batch`."""

from __future__ import annotations

import argparse
import copy
import csv
import json
import os
from typing import TYPE_CHECKING, Any, NoReturn

from msb.cli.calibrate import add_calibration_options, calibration_arguments
from msb.cli.quotes import FILE_OPTIONS, add_reading_options, reading_arguments

if TYPE_CHECKING:
    from msb.batch import Job

_YES, _NO = ("true", "yes", "1"), ("false", "no", "0")
_OPPOSITES = {"american": "european", "futures": "no-futures", "day-first": "month-first"}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "batch",
        help="calibrate many files or dates, on local processes or a Dask cluster",
        description="Calibrate each file of quotes, save the models in one folder, and print a table of what fitted. "
        "A rerun keeps what is finished. The exit status is 1 if any job did not fit.",
    )
    add = parser.add_argument
    add("files", nargs="*", metavar="FILE", help="files of quotes, or folders of them")
    add("-o", "--output", required=True, metavar="FOLDER", help="for the models, their records and summary.csv")
    add("--jobs", metavar="LIST.csv", help="a row per job, in columns file, name and any options below, such as as-of")
    where = parser.add_mutually_exclusive_group().add_argument
    where("--workers", type=int, metavar="N", help="local processes; default: one per core")
    where("--scheduler", metavar="ADDRESS", help="of a Dask cluster, such as tcp://HOST:8786")
    add("--timeout", type=float, metavar="SECONDS", help="stop any job that takes longer")
    add("--reports", action="store_true", help="also write each model's HTML page")
    add("--force", action="store_true", help="calibrate again what is finished")
    add("--json", action="store_true", help="print the table as JSON")
    add("-q", "--quiet", action="store_true", help="show no progress")
    add_reading_options(parser)
    add_calibration_options(parser)
    parser.epilog = "--warm-start may name the folder of an earlier batch. --threads counts the threads of each job."
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from msb._base.files import check_output
    from msb.batch import calibrate_many

    if args.jobs and os.path.isdir(args.output):
        check_output(os.path.join(args.output, "summary.csv"), {args.jobs: "the list of jobs"})
    batch = calibrate_many(
        [*args.files, *(_listed_jobs(args) if args.jobs else [])],
        args.output,
        workers=args.workers if args.scheduler is None else args.scheduler,
        threads=args.threads,
        timeout=args.timeout,
        reports=args.reports,
        resume=not args.force,
        progress=not args.quiet,
        **_settings(args),
    )
    print(json.dumps([outcome.to_dict() for outcome in batch.values()], indent=2) if args.json else batch)
    return 0 if batch.all_fitted else 1


def _settings(args: argparse.Namespace) -> dict[str, Any]:
    """The options as keywords of a job. Its worker opens the warm start."""
    settings = {
        **calibration_arguments(argparse.Namespace(**{**vars(args), "warm_start": None})),
        **reading_arguments(args),
    }
    del settings["threads"]
    if args.warm_start and not os.path.exists(args.warm_start):
        raise FileNotFoundError(f"there is no {args.warm_start} to start from. Name a model, or a batch's folder.")
    return {**settings, "warm_start": args.warm_start}


class _RowParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(message)


def _listed_jobs(args: argparse.Namespace) -> list[Job]:
    parser = _RowParser(add_help=False, allow_abbrev=False)
    add_reading_options(parser)
    add_calibration_options(parser)
    jobs = []
    with open(args.jobs, newline="", encoding="utf-8-sig", errors="surrogateescape") as file:
        rows = csv.reader(file)
        try:
            headings = [heading.strip().lower().lstrip("-").replace("_", "-") for heading in next(rows, [])]
            if "file" not in headings or "threads" in headings or len(set(headings)) < len(headings):
                raise ValueError(
                    "the headings must be file, and if wanted name and options other than threads, once each"
                )
            for row in filter(lambda row: "".join(row).strip(), rows):
                if len(row) > len(headings):
                    raise ValueError("there are more cells than headings; put quotes around a cell that holds commas")
                jobs.append(_job({key: cell.strip() for key, cell in zip(headings, row) if cell.strip()}, parser, args))
        except (ValueError, csv.Error) as error:
            raise ValueError(f"{args.jobs}, line {max(rows.line_num, 1)}: {error}") from None
    return jobs


def _job(cells: dict[str, str], parser: argparse.ArgumentParser, args: argparse.Namespace) -> Job:
    """A row's cells take the place of the command's options. Its files are found from the list's own folder."""
    from msb.batch import Job

    def beside_list(path: str) -> str:
        return os.path.join(os.path.dirname(args.jobs), os.path.expanduser(path))

    if "file" not in cells:
        raise ValueError("the file is missing")
    file, name, own = cells.pop("file"), cells.pop("name", None), copy.copy(args)
    for key, cell in cells.items():
        if parser.get_default(attribute := key.replace("-", "_")) is False:
            setattr(own, attribute, _is_yes(key, cell))
        elif key in _OPPOSITES:
            parser.parse_args([f"--{key if _is_yes(key, cell) else _OPPOSITES[key]}"], own)
        else:
            setattr(own, attribute, None)  # or a list would extend the command's
            parser.parse_args([f"--{key}={cell}"], own)
    for key in FILE_OPTIONS:
        if key in cells and isinstance(getattr(own, key), str):
            setattr(own, key, beside_list(getattr(own, key)))
    start = beside_list(cells["warm-start"]) if "warm-start" in cells else args.warm_start
    own.warm_start = None
    return Job(beside_list(file), name, **{**_settings(own), "warm_start": start})


def _is_yes(key: str, cell: str) -> bool:
    if cell.lower() not in _YES + _NO:
        raise ValueError(f"{key} is {cell!r}; write true or false")
    return cell.lower() in _YES
