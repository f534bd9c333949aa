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
    parser.add_argument("--earlier", metavar="MODEL", help="an earlier model, from which the page shows the change")
    parser.add_argument("--json", action="store_true", help="print the summary as JSON")
    parser.add_argument("--every-expiry", action="store_true", help="draw each one; default: eight at most")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    import msb
    from msb._base.files import check_output
    from msb.views import require_matplotlib

    if args.earlier and not args.output:
        raise ValueError("--earlier is for the page, so it needs -o FILE.html")
    if args.output:
        check_output(args.output, dict.fromkeys(filter(None, [args.model, args.earlier]), "the model"))
        require_matplotlib()
    model = msb.load(args.model)
    if args.output:
        earlier = msb.load(args.earlier) if args.earlier else None
        model.save_report(
            args.output, args.title or os.path.basename(args.model), earlier=earlier, every_expiry=args.every_expiry
        )
    summary = {"fitted": model.report.fitted, "dynamics_warning": model.dynamics_warning, **model.report.to_dict()}
    print(json.dumps(summary, indent=2) if args.json else model, flush=True)
    if args.output:
        print(f"The report is in {args.output}", file=sys.stderr)
    return 0
