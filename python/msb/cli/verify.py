"""`msb verify`."""

from __future__ import annotations

import argparse
import json
from typing import Any


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "verify",
        help="reprice every quote of a saved model by simulation",
        description="Check a saved model's fit by paths, in standard errors. The exit status is 1 if the check fails.",
    )
    parser.add_argument("model", metavar="MODEL", help="a file saved by msb calibrate, of a failed calibration too")
    parser.add_argument("--paths", type=int, default=100_000, metavar="N", help="default: 100000")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    parser.add_argument("--steps-per-year", type=float, metavar="N", help="default: from the prior's time scales")
    parser.add_argument("--threads", type=int, metavar="N", help="default: OpenMP's")
    parser.add_argument("--json", action="store_true", help="print the summary as JSON")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    import msb

    found = msb.load(args.model).verify(args.paths, args.seed, steps_per_year=args.steps_per_year, threads=args.threads)
    print(json.dumps(found.to_dict(), indent=2) if args.json else found, flush=True)
    return 0 if found.passed else 1
