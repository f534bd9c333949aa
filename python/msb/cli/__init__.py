"""The `msb` command. Each subcommand is a module with `register(subparsers)` that imports its work lazily."""

from __future__ import annotations

import argparse
import os
import sys
import warnings
from collections.abc import Sequence
from typing import Any

import msb
from msb.cli import batch, calibrate, price, quotes, report, verify
from msb.errors import CalibrationError, MsbError, MsbWarning

_COMMANDS = (calibrate, quotes, price, report, verify, batch)


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    print(f"warning: {message}", file=sys.stderr)


def main(argv: Sequence[str] | None = None) -> int:
    """Runs one command. Returns 0 for success, 1 for a failed calibration or check, and 2 for bad input."""
    parser = argparse.ArgumentParser(prog="msb", description=msb.__doc__)
    parser.add_argument("--version", action="version", version=f"msb {msb.__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.register(subparsers)
    args = parser.parse_args(argv)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", MsbWarning)
            warnings.showwarning = _show_warning
            return int(args.run(args))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # else Python fails again, flushing at exit
        return 141
    except (MsbError, OSError, ValueError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1 if isinstance(error, CalibrationError) else 2
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
