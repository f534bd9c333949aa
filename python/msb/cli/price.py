"""`msb price`."""

from __future__ import annotations

import argparse
import json
import re
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from msb.model import Model
    from msb.payoffs import Payoff

_MOST_BOOK_BYTES, _MOST_TIMES = 2**24, 100_000
_WORDS = {"true": True, "false": False, "none": None}
_HELP = """A payoff is NAME:TERM=VALUE,... with the names and terms of msb.payoffs:

  vanilla:expiry=1,strike=95,put
  barrier:expiry=2027-12-17,strike=100,lower=80,knock_in
  asian:times=0.25/0.5/0.75/1,strike=100
  cliquet:times=12x1,local_cap=0.02,global_floor=0

A term with no value is true, and "put" is is_call=false. Lists are joined by "/"; 12x1 is 12 even times up to 1 year.
A book is a JSON list of objects such as {"name": "hedge", "payoff": "vanilla", "expiry": 1, "strike": 95}."""


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "price",
        help="price payoffs under a saved model",
        description="Print discounted prices with their standard errors.",
        epilog=_HELP,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("model", metavar="MODEL", help="a file saved by msb calibrate")
    parser.add_argument("payoffs", nargs="+", metavar="PAYOFF", help="a payoff as below, or a book in a .json file")
    parser.add_argument("--paths", type=float, default=100_000, metavar="N", help="default: 100000")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    parser.add_argument("--tolerance", type=float, metavar="ERROR", help="add paths until no error is above this")
    parser.add_argument("--steps-per-year", type=float, metavar="N", help="default: from the prior's time scales")
    parser.add_argument("--pde", action="store_true", help="solve the PDE: vanillas, digitals, barriers and touches")
    parser.add_argument("--greeks", action="store_true", help="add delta and gamma, with the smile fixed in moneyness")
    parser.add_argument("--vegas", action="store_true", help="add the vega to each expiry; in JSON, to each quote")
    parser.add_argument("--threads", type=int, metavar="N", help="default: OpenMP's")
    parser.add_argument("--json", action="store_true", help="print the results as JSON")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from msb.model import Model
    from msb.storage.model_file import read

    named = [entry for text in args.payoffs for entry in (_book(text) if text.endswith(".json") else [_inline(text)])]
    rows = _results(Model(read(args.model)), [payoff for _, payoff in named], args)
    if args.json:
        plain = [{key: _plain(item) for key, item in row.items()} for row in rows]
        for row, found in zip(plain, rows):
            row |= _by_delta(found.get("vegas"))
        print(json.dumps([{"name": name, **row.pop("price"), **row} for (name, _), row in zip(named, plain)], indent=2))
        return 0
    from msb._base.tables import text_table

    columns = [key for key in rows[0] if key != "vegas"]
    table = [
        ["payoff", *columns],
        *([name, *(str(row[key]) for key in columns)] for (name, _), row in zip(named, rows)),
    ]
    print("\n".join(text_table(table, left=[0])))
    for (name, _), row in zip(named, rows):
        if "vegas" in row:
            print(f"\n{name}, per unit of vol\n{row['vegas']}")
    return 0


def _results(model: Model, book: list[Payoff], args: argparse.Namespace) -> list[dict[str, Any]]:
    shared = {"paths": args.paths, "seed": args.seed, "steps_per_year": args.steps_per_year, "threads": args.threads}
    settings = {**shared, "tolerance": args.tolerance, "method": "pde" if args.pde else "monte_carlo"}
    if args.greeks:
        rows = [dict(vars(greeks)) for greeks in model.greeks(book, **settings)]
    else:
        rows = [{"price": price} for price in model.price(book, **settings)]
    if args.vegas:
        rows = [{**row, "vegas": vegas} for row, vegas in zip(rows, model.vegas(book, **shared))]
    return rows


def _plain(result: Any) -> Any:
    if not hasattr(result, "batches"):
        return dict(vars(result))
    columns = (result.kind, result.label, result.expiry, result.strike, result.values, result.errors)
    keys = ("kind", "label", "expiry", "strike", "value", "error")
    return [dict(zip(keys, row)) for row in zip(*(column.tolist() for column in columns))]


def _by_delta(vegas: Any) -> dict[str, Any]:
    if vegas is None or not (vegas.surface and vegas.surface.fx):
        return {}
    rows = [(tenor, quote, vega) for tenor, own in vegas.by_delta().items() for quote, vega in own.items()]
    return {"vegas_by_delta": [{"tenor": t, "quote": q, "value": v.value, "error": v.error} for t, q, v in rows]}


def _inline(text: str) -> tuple[str, Payoff]:
    kind, _, rest = text.partition(":")
    terms: dict[str, Any] = {}
    for item in filter(None, map(str.strip, rest.split(","))):
        key, given, value = {"put": "is_call=false", "call": "is_call"}.get(item, item).partition("=")
        key = key.strip().replace("-", "_")
        if key in terms:
            raise ValueError(f"{text}: {key} is given twice")
        terms[key] = _value(value.strip()) if given else True
    return text, _payoff(text, kind, terms)


def _value(text: str) -> Any:
    if "/" in text:
        return [_value(part) for part in text.split("/")]
    if even := re.fullmatch(r"(\d+)x(\d*\.?\d+)", text):
        count = int(even[1])
        if not 1 <= count <= _MOST_TIMES:
            raise ValueError(f"{text} asks for {count:,} times; give from 1 to {_MOST_TIMES:,}")
        return [float(even[2]) * (k / count) for k in range(1, count + 1)]
    try:
        return float(text)
    except ValueError:
        return _WORDS.get(text.lower(), text)


def _book(path: str) -> list[tuple[str, Payoff]]:
    with open(path, "rb") as file:
        content = file.read(_MOST_BOOK_BYTES + 1)
    if len(content) > _MOST_BOOK_BYTES:
        raise ValueError(f"{path} is over the limit of {_MOST_BOOK_BYTES // 2**20} MB for a book; split it")
    try:
        entries = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"{path} is not JSON: {error}") from None
    named = []
    for number, entry in enumerate(entries if isinstance(entries, list) else [entries], 1):
        where = f"{path}, entry {number}"
        if not isinstance(entry, dict) or "payoff" not in entry:
            raise ValueError(f'{where}: expected an object such as {{"payoff": "vanilla", "expiry": 1, "strike": 95}}')
        name, kind = entry.pop("name", None), str(entry.pop("payoff"))
        payoff = _payoff(where, kind, entry)
        named.append((repr(payoff) if name is None else str(name), payoff))
    return named


def _payoff(where: str, kind: str, terms: dict[str, Any]) -> Payoff:
    import dataclasses

    from msb import payoffs

    kinds = {
        re.sub(r"\B([A-Z])", r"_\1", name).lower(): name for name in payoffs.__all__ if name not in ("Custom", "Payoff")
    }
    wanted = re.sub("[-_ ]", "", kind.lower())
    found = next((getattr(payoffs, name) for name in kinds.values() if name.lower() == wanted), None)
    if found is None:
        raise ValueError(f"{where}: there is no payoff called {kind!r}; choose from {', '.join(kinds)}")
    fields = {field.name: field.default is dataclasses.MISSING for field in dataclasses.fields(found)}
    faults = [f"has no term {name!r}" for name in terms if name not in fields]
    faults += [f"needs {name}" for name, needed in fields.items() if needed and name not in terms]
    if faults:
        raise ValueError(f"{where}: {kind} {' and '.join(faults)}. Its terms are {', '.join(fields)}.")
    try:
        return found(**terms)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{where}: {error}") from None
