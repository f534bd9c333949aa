"""`msb price`, `msb ladder`, `msb revalue` and `msb explain`."""

from __future__ import annotations

import argparse
import json
import math
import os
import re
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from msb.model import Basket, Model
    from msb.pricing import Book, Valuation

_BOOK_SUFFIXES = (".json", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".parquet", ".xml")
_STICKY = ("moneyness", "strike", "model")
_HELP = """A payoff is NAME:TERM=VALUE,... with the names and terms of msb.payoffs:

  vanilla:expiry=3M,strike=95,put,quantity=-10
  barrier:expiry=2027-12-17,strike=100,lower=80,knock_in
  asian:times=0.25/0.5/0.75/1,strike=100
  autocallable:times=4x1,coupon=2%,protection=0.6,knock_in=daily

A term with no value is true, and "put" is is_call=false. Lists are joined by "/"; 12x1 is 12 even times up to 1 year.
A book is a table with the columns name, payoff, quantity and those terms, or a JSON list of objects with such keys.
It may also be a portfolio in ORE's XML."""


def register(subparsers: Any) -> None:
    parser = _parser(
        subparsers, "price", "price payoffs under a saved model", "Print discounted prices with their standard errors."
    )
    parser.add_argument("--greeks", action="store_true", help="add delta, gamma, vega, theta and rho")
    parser.add_argument("--carry", action="store_true", help="add those, and the risks in the dividends and the repo")
    parser.add_argument("--sticky", choices=_STICKY, default="moneyness", help="for the greeks; default: moneyness")
    parser.add_argument("--vegas", action="store_true", help="add the vega to each expiry; in JSON, to each quote")
    parser.add_argument("--hedge", metavar="FILE.csv", help="write the book of quoted options that cancels the vegas")
    _add_underlyings(parser)
    parser.set_defaults(run=_price)

    ladder = _parser(
        subparsers,
        "ladder",
        "revalue a book over moves of spot and vol",
        "Print the change in a book's value under each move, with the model calibrated afresh.",
    )
    ladder.add_argument(
        "--spot",
        type=_share,
        nargs="+",
        default=[0.9, 0.95, 1, 1.05, 1.1],
        metavar="FACTOR",
        help="default: 0.9 0.95 1 1.05 1.1",
    )
    ladder.add_argument(
        "--vol", type=_share, nargs="+", default=[-0.02, 0, 0.02], metavar="ADDED", help="default: -0.02 0 0.02"
    )
    ladder.add_argument("--sticky", choices=_STICKY, default="strike", help="what the smile keeps; default: strike")
    _add_underlyings(ladder)
    ladder.set_defaults(run=_ladder)
    ladder._negative_number_matcher = re.compile(r"-\.?\d")  # or argparse takes -2% for an option

    revalue = _parser(
        subparsers,
        "revalue",
        "revalue a book under a file of scenarios, on local processes or a Dask cluster",
        "Print the change in a book's value under each scenario. The exit status is 1 if any has no result.",
    )
    add, where = revalue.add_argument, revalue.add_mutually_exclusive_group().add_argument
    columns = 'a row for each, in columns such as name, spot, vol, "vol 3M 90%%", rate, dividends and repo'
    add("--scenarios", required=True, metavar="FILE", help=columns)
    add("--sticky", choices=_STICKY, default="strike", help="what the smile keeps; default: strike")
    where("--workers", type=int, metavar="N", help="local processes; default: one per core")
    where("--scheduler", metavar="ADDRESS", help="of a Dask cluster, such as tcp://HOST:8786")
    add("--timeout", type=float, metavar="SECONDS", help="give up any scenario that takes longer")
    add("-q", "--quiet", action="store_true", help="show no progress")
    _add_underlyings(revalue)
    revalue.set_defaults(run=_revalue)

    explain = _parser(
        subparsers,
        "explain",
        "split a book's change between two models by its causes",
        "Print the change in a book's value from one day's model to the next, by its causes.",
        {"before": "the first day's model", "after": "the second day's"},
    )
    explain.add_argument("--sticky", choices=_STICKY, default="moneyness", help="for delta; default: moneyness")
    explain.add_argument("--days", type=float, metavar="N", help="between two models that have no quote dates")
    explain.set_defaults(run=_explain)


def _add_underlyings(parser: argparse.ArgumentParser) -> None:
    about = "In a basket each payoff needs on=worst_of, best_of, weighted or ranked; or asset=N, counted from 0."
    add = parser.add_argument_group("baskets and currencies", about).add_argument
    add("--with", dest="others", action="append", metavar="MODEL", help="one more asset")
    pairs = "of every pair; or of each, in the order 0 and 1, 0 and 2, ..., 1 and 2"
    add("--correlation", type=float, action="extend", nargs=1, metavar="RHO", help=f"{pairs}, by repeating it")
    add("--horizon", metavar="TIME", help="take the correlations for those of the returns up to then")
    add("--common-jumps", type=_share, default=0.0, metavar="SHARE", help="of the jumps that come together")
    quanto = "pay the asset of that number in another currency: FX is a vol or a model, and RATE a rate or a model"
    add("--quanto", nargs=4, action="append", default=[], metavar=("ASSET", "FX", "RHO", "RATE"), help=quanto)


def _share(text: str) -> float:
    return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)


def _parser(
    subparsers: Any, name: str, summary: str, description: str, models: dict[str, str] | None = None
) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = subparsers.add_parser(
        name, help=summary, description=description, epilog=_HELP, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for model, meaning in (models or {"model": "a file saved by msb calibrate"}).items():
        parser.add_argument(model, metavar=model.upper(), help=meaning)
    parser.add_argument("payoffs", nargs="+", metavar="PAYOFF", help="a payoff as below, or a file that holds a book")
    parser.add_argument("--underlying", metavar="NAME", help="of a book on several, take only the trades on this one")
    parser.add_argument("--currency", metavar="CODE", help="of a book in several, take only the trades in this one")
    parser.add_argument("--fixings", metavar="FILE", help="past spots by date, for trades that have begun")
    parser.add_argument("--extend", metavar="TIME", help="carry the model on past its last expiry, as to 7Y")
    parser.add_argument("--funding-spread", type=_share, metavar="RATE", help="discount at this much over the market")
    parser.add_argument("--paths", type=float, default=100_000, metavar="N", help="default: 100000")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    parser.add_argument("--tolerance", type=float, metavar="ERROR", help="add paths until no error is above this")
    parser.add_argument("--steps-per-year", type=float, metavar="N", help="default: from the prior's time scales")
    engine = parser.add_mutually_exclusive_group().add_argument
    engine("--pde", action="store_true", help="solve the PDE: vanillas, digitals, barriers, touches and autocallables")
    engine("--auto", action="store_true", help="solve the PDE for the trades that it suits, and simulate the rest")
    parser.add_argument("--threads", type=int, metavar="N", help="default: OpenMP's")
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the results as JSON")
    output.add_argument("--csv", action="store_true", help="print them as CSV")
    return parser


def _model(path: str, args: argparse.Namespace, funded: bool = True) -> Model:
    """Pricing warns of a failed calibration, so loading need not."""
    from msb.model import Model
    from msb.storage.model_file import read

    model = Model(read(path))
    model = model.extended(args.extend) if args.extend else model
    return model if args.funding_spread is None or not funded else model.funded(args.funding_spread)


def _book(args: argparse.Namespace) -> Book:
    from msb.book_files import read_book, trade_of
    from msb.pricing import Book

    books = []
    for text in args.payoffs:
        if text.lower().endswith(_BOOK_SUFFIXES) or os.path.isfile(text):
            books.append(read_book(text, underlying=args.underlying, currency=args.currency))
            continue
        kind, _, rest = text.partition(":")
        terms: dict[str, Any] = {"payoff": kind}
        for item in filter(None, map(str.strip, rest.split(","))):
            key, given, value = {"put": "is_call=false", "call": "is_call"}.get(item, item).partition("=")
            if (key := key.strip().replace("-", "_")) in terms:
                raise ValueError(f"{text}: {key} is given twice")
            terms[key] = value if given else True
        trade = trade_of(text, terms)
        books.append(Book([trade if "name" in terms else trade._replace(name=text)]))
    return sum(books[1:], books[0])


def _settings(args: argparse.Namespace) -> tuple[dict[str, Any], dict[str, Any]]:
    """For vegas, and for prices."""
    from msb.pricing.fixings import read_fixings

    shared = {"paths": args.paths, "seed": args.seed, "steps_per_year": args.steps_per_year, "threads": args.threads}
    shared["fixings"] = None if args.fixings is None else read_fixings(args.fixings)
    method = {"method": "pde" if args.pde else "auto"} if args.pde or args.auto else {}
    return shared, {**shared, "tolerance": args.tolerance, **method}


def _underlying(args: argparse.Namespace) -> Model | Basket:
    import numpy as np

    from msb.model import Basket

    if bool(args.others) != bool(args.correlation) or (not args.others and (args.horizon or args.common_jumps)):
        raise ValueError("a basket needs both --with MODEL and --correlation RHO")
    models = [_model(path, args, funded=False) for path in (args.model, *(args.others or ()))]
    for asset, fx, correlation, rate in args.quanto:
        if not (asset.isdecimal() and int(asset) < len(models)):
            raise ValueError(f"--quanto begins with the number of an asset, from 0 to {len(models) - 1}, not {asset!r}")
        fx, rate = (_number_or_model(text, args) for text in (fx, rate))
        models[int(asset)] = models[int(asset)].quanto(fx, _share(correlation), rate)
    if args.funding_spread is not None:
        models = [model.funded(args.funding_spread) for model in models]
    if not args.others:
        return models[0]
    matrix, above = np.eye(len(models)), np.triu_indices(len(models), 1)
    if len(args.correlation) not in (1, above[0].size):
        raise ValueError(f"give --correlation once, or {above[0].size} times for the pairs of {len(models)} assets")
    matrix[above] = matrix[above[::-1]] = args.correlation
    return Basket(models, matrix, common_jumps=args.common_jumps, horizon=args.horizon)


def _number_or_model(text: str, args: argparse.Namespace) -> float | Model:
    try:
        return _share(text)
    except ValueError:
        return _model(text, args, funded=False)


def _price(args: argparse.Namespace) -> int:
    from msb._base.files import check_output
    from msb.pricing.book import printable

    if args.vegas and args.csv:
        raise ValueError("--vegas has no place in --csv; use --json, or --hedge FILE.csv")
    if args.hedge:
        inputs = dict.fromkeys([args.model, *(args.others or ())], "the model")
        inputs |= dict.fromkeys(args.payoffs, "the book")
        check_output(args.hedge, inputs | ({args.fixings: "the fixings"} if args.fixings else {}))
    book, (shared, settings) = _book(args), _settings(args)
    model: Any = _underlying(args)
    if args.others:
        if args.carry:
            raise ValueError("a basket's greeks have no --carry; msb revalue moves its dividends and repo")
        if args.auto or args.pde:
            raise ValueError("a basket is simulated; leave out --auto and --pde")
        settings.pop("method", None)
    with_greeks = args.greeks or args.carry
    found = model.greeks(book, sticky=args.sticky, **settings) if with_greeks else model.price(book, **settings)
    found = found.with_carry() if args.carry else found
    prices = {name: getattr(unit, "price", unit).value for name, unit in found.units.items()}
    live = {trade.name: trade.payoff for trade in book if not math.isnan(prices[trade.name])}
    if not live:
        raise ValueError("no trade has a price")
    vegas = model.vegas(live, **shared) if args.vegas else {}
    if args.json:
        _print_json([_plain(found, trade.name, trade.quantity, vegas.get(trade.name)) for trade in book])
    else:
        print(found.to_csv() if args.csv else f"{found}\n", end="")
        for name, own in vegas.items():
            for k, one in enumerate(own if args.others else [own]):
                print(
                    f"\n{printable(name)}, for one unit, per unit of vol{f' of asset {k}' * bool(args.others)}\n{one}"
                )
    if args.hedge:
        model.hedge(book, **shared).to_csv(args.hedge)
    return 0


def _print_json(data: Any) -> None:
    """JSON has no NaN, so what has no price is null."""
    print(json.dumps(json.loads(json.dumps(data), parse_constant=lambda _: None), indent=2))


def _plain(found: Valuation, name: str, quantity: float, vegas: Any) -> dict[str, Any]:
    """All is for one unit of the trade, but for `position`."""
    unit: Any = found.units[name]
    price = getattr(unit, "price", unit)
    row = {"name": name, **vars(price), "quantity": quantity, "position": quantity * price.value}
    for key in (*found.greeks, "correlation", "correlations"):
        if (greek := getattr(unit, key, None)) is not None:
            row[key] = _nested(greek)
    row |= {
        key: text for key, text in (("sticky", getattr(unit, "sticky", "")), ("note", found.notes.get(name))) if text
    }
    if isinstance(vegas, tuple):
        return row | {"vegas": [{"asset": k, **quote} for k, own in enumerate(vegas) for quote in _by_quote(own)]}
    return row | ({} if vegas is None else {"vegas": _by_quote(vegas)}) | _by_delta(vegas)


def _nested(greek: Any) -> Any:
    """A price, or a list or a matrix of them."""
    return vars(greek) if hasattr(greek, "error") else [_nested(one) for one in greek]


def _by_quote(vegas: Any) -> list[dict[str, Any]]:
    columns = (vegas.kind, vegas.label, vegas.expiry, vegas.strike, vegas.values, vegas.errors)
    keys = ("kind", "label", "expiry", "strike", "value", "error")
    return [dict(zip(keys, cells)) for cells in zip(*(column.tolist() for column in columns))]


def _by_delta(vegas: Any) -> dict[str, Any]:
    from msb.market.desk import is_by_delta

    if vegas is None or not is_by_delta(vegas.surface):
        return {}
    rows = [(tenor, quote, vega) for tenor, own in vegas.by_delta().items() for quote, vega in own.items()]
    return {"vegas_by_delta": [{"tenor": t, "quote": q, "value": v.value, "error": v.error} for t, q, v in rows]}


def _ladder(args: argparse.Namespace) -> int:
    from msb._base.tables import text_table
    from msb.model.ladder import ladder
    from msb.pricing.book import write_csv
    from msb.pricing.results import STICKY

    base, steps = ladder(_underlying(args), _book(args), args.spot, args.vol, args.sticky, _settings(args)[1])
    rows = [
        {"spot": spot, "vol": vol, "sticky": args.sticky, "value": change and base.value + change.value}
        | {"change": change and change.value, "error": change and change.error}
        for (spot, vol), change in steps.items()
    ]
    if args.json or args.csv:
        print(f"{json.dumps(rows, indent=2)}\n" if args.json else write_csv(rows, None), end="")
    else:
        table = [("spot", *(f"vol {100 * vol:+g}" for vol in args.vol))]
        table += [(f"{spot - 1:+.1%}", *(str(steps[spot, vol] or "no fit") for vol in args.vol)) for spot in args.spot]
        print(f"Changes from {base}. Sticky {args.sticky}: {STICKY[args.sticky]}.", *text_table(table), sep="\n")
    return 0 if all(steps.values()) else 1


def _revalue(args: argparse.Namespace) -> int:
    from msb.batch.scenarios import revalue

    where = {"workers": args.workers if args.scheduler is None else args.scheduler, "timeout": args.timeout}
    keywords = {"sticky": args.sticky, "progress": not args.quiet, **where, **_settings(args)[1]}
    found = revalue(_underlying(args), _book(args), args.scenarios, **keywords)
    if args.json:
        _print_json(found.rows())
    else:
        print(found.to_csv() if args.csv else f"{found}\n", end="")
    return 1 if found.failed else 0


def _explain(args: argparse.Namespace) -> int:
    from msb.model.explain import explain

    models = [_model(path, args) for path in (args.before, args.after)]
    found = explain(_book(args), *models, sticky=args.sticky, days=args.days, **_settings(args)[1])
    if args.json:
        _print_json(vars(found))
    else:
        print(found.to_csv() if args.csv else f"{found}\n", end="")
    return 0
