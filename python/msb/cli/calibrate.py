"""`msb calibrate` and `msb demo`."""

from __future__ import annotations

import argparse
import datetime
import json
import os
import re
import sys
from typing import TYPE_CHECKING, Any

from msb.cli.marks import MARKS_HELP, marks_files, parse_marks
from msb.cli.quotes import add_reading_options, files_read, read_surface
from msb.errors import CalibrationError

if TYPE_CHECKING:
    from msb.calibration.run import Progress
    from msb.market.events import Event
    from msb.market.surface import Surface
    from msb.model import Model
    from msb.priors import Jumps, Prior

_PRIORS = {
    "sabr": "alpha,nu,rho",
    "heston": "v0,kappa,theta,xi,rho",
    "bergomi": "nu,kappa,rho,level",
    "bergomi2": "nu,theta,k1,k2,rho12,rho1,rho2",
    "steinstein": "vol0,kappa,theta,nu,rho",
}
_JUMP_LAWS = {
    "merton": "intensity,mean,std",
    "tempered": "down_variance,down_scale,down_power,up_variance,up_scale,up_power",
}
_MORE_OF_JUMPS = {"merton": "vol_share,points", "tempered": "vol_share,smallest,down_largest,up_largest,ratio,floor"}
"""These can be given only by name."""
_JUMP_HELP = "merton:intensity,mean,std or tempered; or some by name, as in merton:std=0.1. What is left out is fitted"
_OF_THE_INDEX = "spot underlying root expiry forwards dividend_yield dividends american columns sheet"
"""The reading options that do not apply to the file of VIX options."""
_PRIOR_FORMS = ", ".join(f"{name}:{arguments}" for name, arguments in _PRIORS.items())
_PRIOR_HELP = f"one of {_PRIOR_FORMS}; or some by name, as in heston:xi=0.5,rho=-0.7. What is left out is fitted"
_OPTIONS = (
    "resolution",
    "mid_tolerance",
    "required_share",
    "drift_cap",
    "factor_bounds",
    "max_iterations",
    "time_limit",
    "memory_limit",
    "drift_weight",
)


def register(subparsers: Any) -> None:
    demo = subparsers.add_parser("demo", help="calibrate a synthetic surface, and confirm the fit by simulation")
    add_calibration_options(demo)
    _add_output_options(demo)
    demo.set_defaults(run=_demo)

    parser = subparsers.add_parser("calibrate", help="calibrate a model to a file of quotes")
    parser.add_argument("file", metavar="FILE", help="an option chain, or a table of prices or implied vols")
    add_reading_options(parser)
    parser.add_argument(
        "--least-price", type=float, default=0.0, metavar="SHARE", help="leave out options worth less of the forward"
    )
    vix = parser.add_argument_group("the VIX", "Its file is read with the options on dates, numbers and rates above.")
    vix.add_argument("--vix", metavar="FILE", help="VIX options of the same moment, to calibrate jointly")
    vix.add_argument(
        "--vix-expiries",
        nargs="+",
        action="extend",
        metavar="EXPIRY",
        help="default: the monthlies whose 30 days end by the last expiry",
    )
    add_calibration_options(parser)
    _add_output_options(parser)
    parser.set_defaults(run=_calibrate)


def add_calibration_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("calibration")
    group.add_argument("--prior", metavar="NAME:VALUES", help=_PRIOR_HELP)
    group.add_argument(
        "--level",
        choices=("auto", "given", "fitted"),
        default="auto",
        help="whether the prior's vol is multiplied by a fitted level(t); default: auto, if it does not fit as given",
    )
    group.add_argument(
        "--jumps",
        action=argparse.BooleanOptionalAction,
        help="give the prior jumps at random times, of a fitted law; by default only a warm start's are kept",
    )
    group.add_argument("--jump-law", metavar="NAME:VALUES", help=f"jumps of this law: {_JUMP_HELP}")
    group.add_argument(
        "--drift-weight", type=float, metavar="WEIGHT", help="of the drift's entropy against the jumps'; default: 4"
    )
    group.add_argument(
        "--marks",
        nargs="+",
        action="extend",
        metavar="KIND:VALUES",
        help="solve what the prior leaves out for these: " + MARKS_HELP.replace("%", "%%"),
    )
    group.add_argument(
        "--events",
        nargs="+",
        action="extend",
        metavar="TIME[=MOVE]",
        help='days on which the spot jumps, such as 2027-01-29, "2027-01-28 PM" or 0.1=5%%; none drops a warm start\'s',
    )
    group.add_argument("--method", choices=("joint", "sequential", "sinkhorn"), default="joint", help="default: joint")
    group.add_argument("--marginals", action="store_true", help="fit whole marginals, tails included")
    group.add_argument("--mar", dest="marginals", action="store_true", help=argparse.SUPPRESS)  # --marks shares it
    group.add_argument("--warm-start", metavar="MODEL", help="an earlier model of the same underlying")
    group.add_argument("--resolution", type=float, default=1.0, metavar="FACTOR", help="scales every mesh; default: 1")
    group.add_argument(
        "--mid-tolerance",
        type=float,
        metavar="VOL",
        help="for quotes without a spread, 0.001 being 10 bp; default: that, or their noise if it is more",
    )
    group.add_argument("--required-share", type=float, metavar="SHARE", help="of liquid quotes inside; default: 0.95")
    group.add_argument("--drift-cap", type=float, metavar="CAP", help="default: from 5.5, as the quotes need")
    group.add_argument(
        "--factor-bounds", type=float, nargs=2, metavar=("LOW", "HIGH"), help="where the factor reflects"
    )
    group.add_argument("--max-iterations", type=int, metavar="N", help="of Newton's method; default: 400")
    group.add_argument("--time-limit", type=float, metavar="SECONDS", help="then the best model so far; default: none")
    group.add_argument("--memory-limit", type=float, metavar="GB", help="refuses what would take more; default: 8")
    group.add_argument("--threads", type=int, metavar="N", help="default: OpenMP's")


def _add_output_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("output")
    group.add_argument("-o", "--output", metavar="MODEL", help="where to save the model")
    group.add_argument("--report", metavar="FILE.html", help="also write a page that shows the fit, even a failed one")
    group.add_argument("--every-expiry", action="store_true", help="draw each one there; default: eight at most")
    group.add_argument("--json", action="store_true", help="print the summary as JSON")
    group.add_argument("-q", "--quiet", action="store_true", help="show no progress")


def parse_prior(text: str | None) -> Prior | None:
    """ "heston:0.04,1.5,0.05,0.5,-0.7", or with names, as in "sabr:nu=1,rho=-0.6", where the rest is fitted."""
    from msb.priors import Bergomi, Bergomi2, Heston, Sabr, SteinStein

    if text is None or text.lower() in ("fit", "auto"):
        return None
    name, values = _named_values(text, _PRIORS, {}, f"--prior {text!r} is not understood. Write {_PRIOR_HELP}.")
    kinds: dict[str, Any] = {kind.__name__.lower(): kind for kind in (Sabr, Heston, Bergomi, Bergomi2, SteinStein)}
    prior: Prior = kinds[name](**values)
    return prior


def parse_jumps(text: str | None, wanted: bool | None) -> Jumps | bool | None:
    """A law such as "merton:0.2,-0.5,0.4"; or with none, whether jumps are `wanted`."""
    from msb.priors import MertonJumps, TemperedJumps

    if text is None:
        return wanted
    if wanted is False:
        raise ValueError("--no-jumps contradicts --jump-law. Give one of them.")
    refusal = f"--jump-law {text!r} is not understood. Write {_JUMP_HELP}."
    name, values = _named_values(text, _JUMP_LAWS, _MORE_OF_JUMPS, refusal)
    return (MertonJumps if name == "merton" else TemperedJumps)(**values)


def _named_values(text: str, forms: dict[str, str], more: dict[str, str], refusal: str) -> tuple[str, dict[str, Any]]:
    name, *items = re.split(r"[:,()\s]+", re.sub(r"\s*=\s*", "=", text.strip().rstrip(")")))
    name = re.sub("[-_]", "", name.lower())
    names = forms.get(name, "").split(",")
    try:
        values = {key or names[k]: float(value) for k, (key, _, value) in enumerate(i.rpartition("=") for i in items)}
    except (ValueError, IndexError):
        values = {}
    # A short list without names is more likely a slip than a wish to have the last ones fitted.
    whole = len(items) == len(names) or all("=" in item for item in items)
    known = {*names, *more.get(name, "").split(",")}
    if name not in forms or not whole or len(values) != len(items) or not set(values) <= known:
        raise ValueError(refusal)
    return name, values


def parse_events(texts: list[str] | None) -> list[Event] | None:
    """Each is a time, with its move after "=" as a decimal or a percentage. Commas also part them."""
    from msb.market.events import Event

    if texts is None:
        return None
    items = [item.strip() for text in texts for item in re.split("[,;]", text) if item.strip()]
    for k in reversed(range(1, len(items))):
        if re.match("[AP]M", items[k], re.IGNORECASE):  # written without quotation marks
            items[k - 1] += f" {items.pop(k)}"
    events = []
    for item in [] if [item.lower() for item in items] == ["none"] else items:
        time, equals, move = item.partition("=")
        try:
            size = float(move.removesuffix("%")) / (100 if move.endswith("%") else 1) if equals else None
        except ValueError:
            raise ValueError(f"--events {item!r} is not understood. Write 2027-01-29, or 2027-01-29=5%.") from None
        events.append(Event(time.strip(), size))
    return events


def calibration_arguments(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_calibration_options` collected, as keywords of `calibrate`."""
    import msb

    given: dict[str, Any] = {name: getattr(args, name) for name in _OPTIONS if getattr(args, name) is not None}
    return {
        "prior": parse_prior(args.prior),
        "events": parse_events(args.events),
        "jumps": parse_jumps(args.jump_law, args.jumps),
        "marks": parse_marks(args.marks),
        "level": args.level,
        "method": args.method,
        "marginals": args.marginals,
        "warm_start": args.warm_start and msb.load(args.warm_start),
        "threads": args.threads,
        "options": msb.Options(**given),
    }


def _show_progress(event: Progress) -> None:
    """A terminal shows every step on one line; a log gets the milestones."""
    if sys.stderr.isatty():
        print(f"\r\033[K{event}", end="" if event.stage == "step" else "\n", file=sys.stderr, flush=True)
    elif event.stage != "step":
        print(event, file=sys.stderr, flush=True)


def _run(surface: Surface, args: argparse.Namespace, vix: Surface | None = None) -> Model:
    import msb

    arguments = calibration_arguments(args)
    try:
        model = msb.calibrate(surface, vix=vix, progress=False if args.quiet else _show_progress, **arguments)
    except CalibrationError as error:
        _present(error.model, args, str(error))
        if args.output:
            error.model.save(f"{args.output}.failed")
            print(f"The best model reached is in {args.output}.failed", file=sys.stderr)
        _save_report(error.model, args, arguments["warm_start"])
        raise
    if args.output:
        model.save(args.output)
    _present(model, args, None)
    if args.output and not args.json:
        print(f"Saved to {args.output}")
    _save_report(model, args, arguments["warm_start"])
    return model


def _save_report(model: Model, args: argparse.Namespace, earlier: Model | None) -> None:
    if args.report:
        title = os.path.basename(getattr(args, "file", "Synthetic index surface"))
        model.save_report(args.report, title, earlier=earlier, every_expiry=args.every_expiry)
        print(f"The report is in {args.report}", file=sys.stderr)


def _present(model: Model, args: argparse.Namespace, error: str | None) -> None:
    if args.json:
        verdict = {"fitted": error is None, "error": error, "dynamics_warning": model.dynamics_warning}
        print(json.dumps(verdict | model.report.to_dict(), indent=2))
    else:
        print(model)


def _check_outputs(args: argparse.Namespace, *inputs: str) -> None:
    from msb._base.files import check_output

    read = dict.fromkeys(inputs, "the quotes") | files_read(args) | marks_files(args.marks)
    if args.output:
        check_output(args.output, read)
    if args.report:
        from msb.views import require_matplotlib

        models = filter(None, [args.output, args.output and f"{args.output}.failed", args.warm_start])
        check_output(args.report, read | dict.fromkeys(models, "the model"))
        require_matplotlib()


def _calibrate(args: argparse.Namespace) -> int:
    if args.vix_expiries and not args.vix:
        raise ValueError("--vix-expiries needs --vix FILE")
    _check_outputs(args, args.file, *filter(None, [args.vix]))
    surface = read_surface(args.file, args).select(least_price=args.least_price)
    _run(surface, args, _read_vix(surface, args) if args.vix else None)
    return 0


def _read_vix(surface: Surface, args: argparse.Namespace) -> Surface:
    from msb.calibration.constraints.calibration_set import VIX_WINDOW

    own = dict.fromkeys(_OF_THE_INDEX.split()) | {"expiries": args.vix_expiries, "futures": True}
    vix = read_surface(args.vix, argparse.Namespace(**(vars(args) | own)))
    if args.vix_expiries or len(vix.smiles) == 1:
        return vix
    # A monthly expires 30 days before a third Friday, or a day earlier if that is a holiday.
    ends = [
        smile.date and smile.date + datetime.timedelta(31 if smile.date.weekday() == 1 else 30) for smile in vix.smiles
    ]
    monthly = [smile for smile, end in zip(vix.smiles, ends) if not end or 15 <= end.day <= 21]
    kept = [smile for smile in monthly if smile.expiry + VIX_WINDOW <= surface.smiles[-1].expiry + 1 / 365]
    if not kept:
        raise ValueError(
            f"no monthly VIX expiry's 30 days end by {surface.smiles[-1].label}, the last expiry of {args.file}. "
            f"Choose with --vix-expiries from {', '.join(smile.label for smile in vix.smiles)}."
        )
    if len(kept) < len(vix.smiles):
        labels = ", ".join(smile.label for smile in kept)
        print(f"Of {len(vix.smiles)} VIX expiries, taking {labels}; --vix-expiries chooses others.", file=sys.stderr)
    return vix.select([smile.expiry for smile in kept])


def _demo(args: argparse.Namespace) -> int:
    import numpy as np

    from msb.black import implied_total_vol, total_vega
    from msb.samples import equity_surface

    _check_outputs(args)
    surface = equity_surface()
    if not args.json:
        print("Calibrating to a synthetic index surface.\n", flush=True)
    model = _run(surface, args)
    if args.json:
        return 0
    smile = surface.smile(1.0)
    paths = model.simulate([smile.expiry], paths=400_000, record=["spot"], threads=args.threads)
    print(f"\nThe one-year smile from {len(paths):,} simulated paths:\n\nstrike     bid     ask   simulated")
    for k in range(2, smile.strikes.size, 4):
        moneyness = smile.moneyness[k]
        payoff = np.maximum((paths.spot[:, 0] / smile.forward - moneyness) * (1 if moneyness >= 1 else -1), 0)
        vol = float(implied_total_vol(moneyness, payoff.mean()))
        error = payoff.std() / np.sqrt(payoff.size) / total_vega(moneyness, vol)
        print(f"{smile.strikes[k]:6.1f}  {smile.bid_vols[k]:.2%}  {smile.ask_vols[k]:.2%}   {vol:.2%} +- {error:.2%}")
    return 0
