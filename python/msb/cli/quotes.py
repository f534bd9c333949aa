"""`msb quotes`, and the options with which every command reads a file of quotes."""

from __future__ import annotations

import argparse
import csv
import os
import sys
from collections import Counter
from typing import TYPE_CHECKING, Any

from msb._base.tables import spreadsheet_text

if TYPE_CHECKING:
    from msb.market.surface import Surface

_OPTIONS = (
    "as_of spot expiries underlying root expiry forwards rate dividend_yield dividends american futures columns sheet "
    "day_first decimal vol_unit strict pair foreign_rate forward_points pip delta atm_type butterfly"
)
FILE_OPTIONS = {"rate": "the rates", "foreign_rate": "the rates", "dividends": "the dividends"}
"""Those that name a file when they are text, and what it holds."""


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """Add the options of `read_quotes`, for `read_surface` to pass on."""
    add = parser.add_argument_group(
        "reading quotes", "Each overrides the file, or settles what it leaves open."
    ).add_argument
    add("--as-of", metavar="DATE", help="the quote date, with a time if wanted; picks one day out of a history")
    add("--spot", type=float, help="the underlying's price")
    add("--expiries", nargs="+", action="extend", metavar="EXPIRY", help="keep only these dates or years")
    add("--underlying", metavar="NAME", help="pick one of several underlyings")
    add("--root", help="keep one option root, such as SPXW")
    add("--expiry", help="the expiry of a file that has no column for it")
    add("--forwards", type=_forwards, metavar="EXPIRY=F,...", help="by expiry, F,F,... in order, or parity")
    add("--rate", type=_rate, help="continuous interest: 0.04 or 4%%, EXPIRY=RATE,..., or a file of zero rates")
    add("--dividend-yield", type=_fraction, metavar="YIELD", help="continuous: 0.015 or 1.5%%")
    add("--dividends", type=_dividends, help="by ex-date: DATE=1.5,DATE=2%%,DATE=1+1%%, or a file of them")
    for flag, name, value, text in (
        ("--american", "american", True, "take an early-exercise premium off the prices"),
        ("--european", "american", False, "do not"),
        ("--futures", "futures", True, "each expiry has its own underlying, as for VIX: no calendar condition"),
        ("--no-futures", "futures", False, "all expiries share one underlying"),
        ("--day-first", "day_first", True, "01/02/2027 is 1 February"),
        ("--month-first", "day_first", False, "01/02/2027 is 2 January"),
    ):
        add(flag, dest=name, action="store_const", const=value, help=text)
    add("--columns", type=_pairs, action="append", metavar="MEANING=HEADING,...", help="such as strike=X,vol=sigma_mkt")
    add("--sheet", help="pick one sheet of a workbook")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--vol-unit", choices=["decimal", "percent"], help="whether vols are written as 0.2 or as 20")
    add("--strict", action="store_true", help="stop at arbitrage instead of setting quotes aside")
    add = parser.add_argument_group("FX vols by delta", "--rate is that of the pair's second currency.").add_argument
    add("--pair", help="such as EURUSD; it sets the conventions")
    add("--foreign-rate", type=_rate, metavar="RATE", help="that of the first currency, in the forms of --rate")
    add("--forward-points", type=_forwards, metavar="TENOR=POINTS,...", help="in place of one of the two rates")
    add("--pip", type=float, help="the unit of the points, such as 0.0001")
    add("--delta", metavar="TYPE", help="spot, forward, adjusted-spot or adjusted-forward")
    add("--atm-type", metavar="TYPE", help="delta-neutral or forward")
    add("--butterfly", choices=["market", "smile"], help="the kind of strangle; market, except for Bloomberg")


def read_surface(path: str, args: argparse.Namespace) -> Surface:
    """Read `path`, or standard input for "-", with the options that `add_reading_options` parsed."""
    from msb.market.reading import read_quotes

    return read_quotes(sys.stdin.buffer if path == "-" else path, **reading_arguments(args))


def reading_arguments(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_reading_options` collected, as keywords of `read_quotes`."""
    options = {name: getattr(args, name) for name in _OPTIONS.split()}
    if args.expiries:
        options["expiries"] = [item for text in args.expiries for item in text.split(",") if item.strip()]
    if args.columns:
        options["columns"] = {meaning: heading for pairs in args.columns for meaning, heading in pairs.items()}
    return options


def files_read(args: argparse.Namespace) -> dict[str, str]:
    """The files that the reading options name, with what each holds."""
    return {path: what for name, what in FILE_OPTIONS.items() if isinstance(path := getattr(args, name, None), str)}


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "quotes",
        help="show what is understood from a file of quotes",
        description="Print the cleaned quotes as CSV, and a summary on standard error.",
    )
    parser.add_argument("file", metavar="FILE", help="CSV, JSON, Parquet, gzip, zip or workbook; - for standard input")
    parser.add_argument("--notes", action="store_true", help="print the notes instead: what was set aside, and why")
    add_reading_options(parser)
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from msb.market.surface import quote_columns

    surface = read_surface(args.file, args)
    print(surface, file=sys.stderr)
    for note in surface.notes:
        if note.kind == "assumption":
            print(f"note: {note}", file=sys.stderr)
    if aside := Counter(note.kind for note in surface.notes if note.kind != "assumption"):
        counts = ", ".join(f"{number:,} {kind}" for kind, number in aside.most_common())
        print(f"set aside: {counts}{'' if args.notes else ' (--notes lists them)'}", file=sys.stderr)

    rows: list[Any]
    if args.notes:
        rows = [("line", "expiry", "strike", "kind", "reason")]
        rows += [
            (note.line, note.label, note.strike, note.kind, spreadsheet_text(note.reason)) for note in surface.notes
        ]
    else:
        columns = quote_columns(surface)
        rows = [tuple(columns), *zip(*columns.values())]
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerows([f"{cell:.12g}" if isinstance(cell, float) else cell for cell in row] for row in rows)
    return 0


def _fraction(text: str) -> float:
    try:
        return float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number") from None


def _pairs(text: str) -> dict[str, str]:
    items = [item.partition("=") for item in text.split(",")]
    if not all(key.strip() and value.strip() for key, _, value in items):
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form NAME=VALUE,NAME=VALUE")
    return {key.strip(): value.strip() for key, _, value in items}


def _amounts(text: str) -> dict[str, float]:
    return {key: _fraction(value) for key, value in _pairs(text).items()}


def _dividends(text: str) -> list[tuple[str, str]] | str:
    """Pairs, as two dividends may share a date; or the name of a file."""
    if "=" not in text or os.path.isfile(text):
        return text
    return [pair for item in text.split(",") for pair in _pairs(item).items()]


def _forwards(text: str) -> dict[str, float] | list[float] | str:
    if text == "parity":
        return text
    return _amounts(text) if "=" in text else [_fraction(item) for item in text.split(",")]


def _rate(text: str) -> float | dict[str, float] | str:
    try:
        return _amounts(text) if "=" in text else _fraction(text)
    except argparse.ArgumentTypeError:
        return text  # the name of a file
