"""What it takes to repeat a calibration: the files' digests, the versions, and the call with the whole prior."""

from __future__ import annotations

import dataclasses
import hashlib
import json
from html import escape

from msb._base.version import __version__
from msb.calibration.options import Options
from msb.calibration.result import Calibration
from msb.market.surface import Surface
from msb.priors.named import NamedPrior
from msb.views import markup

_YOURS = "..."
"""Stands in the script for what no text can hold."""


def recipe_part(calibration: Calibration) -> str:
    inputs, report = calibration.inputs, calibration.report
    rows = [("item", "value"), ("Calibrated by", f"msb {calibration.origin.version}")]
    rows.append(("This page by", f"msb {__version__}"))
    for name, surface in (("quotes", inputs.surface), ("VIX quotes", inputs.vix)):
        if surface:
            rows += [
                (f"SHA-256 of {file}", digest) for file, digest in (surface.source.files if surface.source else ())
            ]
            rows.append((f"SHA-256 of the {name} as cleaned", quotes_digest(surface)))
    rows += [
        ("Options", calibration.solution.options_key or "not recorded"),
        (
            "Limits in force",
            "drift cap {:.6g}; factor from {:.6g} to {:.6g}".format(report.drift_cap, *report.factor_bounds),
        ),
        ("Run", report._heading()[-1]),
    ]
    text = script(calibration)
    remarks = ["The script gives the prior in full, with all that was fitted of it."]
    if report.marks:
        remarks.append("Its parameters are those that were solved for the marks, so it needs no marks=.")
    if _YOURS in text:
        remarks.append("Three dots stand for what came from arrays, tables or functions. The model's file holds it.")
    if calibration.origin.warm_started:
        remarks.append(
            "This run began from an earlier model, so one from scratch may end elsewhere within the spreads."
        )
    if inputs.reference:
        remarks.append("The quotes of a scenario were moved after they were read, so no file holds them.")
    return markup.table(rows, [0, 1]) + markup.aside(" ".join(remarks)) + f"<pre>{escape(text)}</pre>"


def quotes_digest(surface: Surface) -> str:
    """Of the numbers that are calibrated to, wherever they came from."""
    plain = surface.to_dict()
    smiles = [{name: value for name, value in smile.items() if name != "lines"} for smile in plain["smiles"]]
    return hashlib.sha256(json.dumps([plain["spot"], smiles, plain.get("dividends")]).encode()).hexdigest()


def script(calibration: Calibration) -> str:
    """Python that calibrates the model again, in a folder that holds the files."""
    inputs, prior = calibration.inputs, calibration.prior
    lines = [
        f"surface = {_reading(inputs.surface, bool(inputs.reference))}",
        f"prior = {f'msb.{prior!r}' if isinstance(prior, NamedPrior) else _YOURS}",
    ]
    arguments = ["surface", "prior", f"method={calibration.report.method!r}", "level='given'"]
    optional = {
        "vix": inputs.vix and _reading(inputs.vix, bool(inputs.reference)),
        "instruments": inputs.quotes and f"[{', '.join(f'msb.{quote!r}' for quote in inputs.quotes)}]",
        "jumps": calibration.jumps and f"msb.{calibration.jumps!r}",
        "events": inputs.jumps
        and f"[{', '.join(f'msb.Event({float(j.time)!r}, move={float(j.move)!r})' for j in inputs.jumps)}]",
        "spot": inputs.surface is None and repr(inputs.spot),
        "marginals": inputs.marginals and "True",
        "options": _options(calibration.solution.options_key),
    }
    for name, value in optional.items():
        if value:
            lines.append(f"{name} = {value}")
            arguments.append(f"{name}={name}")
    body = "\n".join([*lines, f"model = msb.calibrate({', '.join(arguments)})"])
    return "import datetime\n" * ("datetime.date(" in body) + f"import msb\n\n{body}\n"


def _reading(surface: Surface | None, moved: bool) -> str:
    if surface is None:
        return "None"
    if surface.source is None or moved:
        return _YOURS
    source = surface.source
    arguments = ", ".join([repr(source.name) if source.name else _YOURS, *source.options])
    return f"msb.read_quotes({arguments})" + "".join(f".select({given})" for given in source.selections)


def _options(key: str) -> str:
    """Those that were given. A tolerance of 10 bp that was given is not the default, which noisy mids may raise."""
    options, usual = Options.from_repr(key), Options()
    values = {field.name: repr(getattr(options, field.name)) for field in dataclasses.fields(options)}
    given = [f"{name}={text}" for name, text in values.items() if text != repr(getattr(usual, name))]
    return f"msb.Options({', '.join(given)})".replace("=inf", "=float('inf')") if given else ""
