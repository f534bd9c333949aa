"""`msb report`."""

from __future__ import annotations

import argparse
import json
import os
import sys
from typing import Any


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "report",
        help="show how well a saved model fits",
        description="Print the summary of a saved model's fit. With -o, also write a page of pictures.",
    )
    parser.add_argument("model", metavar="MODEL", help="a file saved by msb calibrate, of a failed calibration too")
    parser.add_argument("-o", "--output", "--report", metavar="FILE.html", help="where to write the page")
    parser.add_argument("--title", help="of the page; default: the model's file name")
    parser.add_argument("--json", action="store_true", help="print the summary as JSON")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    import msb
    from msb._base.files import check_output
    from msb.views import require_matplotlib

    if args.output:
        check_output(args.output, {args.model: "the model"})
        require_matplotlib()
    model = msb.load(args.model)
    if args.output:
        model.save_report(args.output, args.title or os.path.basename(args.model))
    summary = {"fitted": model.report.fitted, **model.report.to_dict()}
    print(json.dumps(summary, indent=2) if args.json else model.report, flush=True)
    if args.output:
        print(f"The report is in {args.output}", file=sys.stderr)
    return 0
