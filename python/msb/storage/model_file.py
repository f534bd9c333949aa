"""A model as named arrays: its diffusion, its fit, and a JSON text with the rest."""

from __future__ import annotations

import dataclasses
import json
import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._base.version import __version__
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.waypoints import PriorJump
from msb.calibration.diagnostics.summary import set_aside
from msb.calibration.event_rows import EventRow
from msb.calibration.mark_rows import MarkRows
from msb.calibration.origin import Origin
from msb.calibration.problem import Solution
from msb.calibration.report import TERMINATIONS, Decision, ExpiryRow, Iteration, Report
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Basis
from msb.kernels import Sde
from msb.market.instruments import QUOTE_TYPES, DoubleNoTouch, LookbackCall, OneTouch
from msb.market.source import Source
from msb.market.surface import Surface
from msb.priors import Bergomi, Bergomi2, Heston, Jumps, MertonJumps, Prior, Sabr, SteinStein, TemperedJumps
from msb.priors.custom import TabulatedPrior
from msb.storage import container
from msb.storage.diffusion import Arrays, from_arrays, to_arrays
from msb.storage.market import market_arrays

_PRIORS = {kind.__name__: kind for kind in (Sabr, Heston, Bergomi, Bergomi2, SteinStein)}
_JUMPS = {kind.__name__: kind for kind in (MertonJumps, TemperedJumps)}
# The first readers of format 1 refuse unknown keys inside "prior", "report" and "fit", but skip unknown entries.
_MORE_REPORT = ("termination", "tolerance", "level_fitted", "variance_swap_shift", "released", "set_aside")
_EVENT_REPORT = ("events", "unlisted_events")
_JUMP_REPORT = ("jumps", "jump_share")
_MORE_FIT = ("weight", "prior_key", "options_key")
_FIT_ARRAYS = ("stiffness", "fineness")


def save(result: Calibration, path: str | os.PathLike[str]) -> None:
    solution, prior = result.solution, result.prior
    version = _format(result)
    arrays = {
        **to_arrays(result.sde, version),
        **market_arrays(result),
        "fit/multipliers": solution.multipliers,
        "fit/defects": solution.mesh_errors,
    }
    for k, basis in enumerate(solution.bases):
        arrays |= {f"fit/{k}/columns": basis.columns, f"fit/{k}/softness": basis.inverse_weights}
    arrays |= {
        f"fit/{name}": np.asarray(a, float) for name in _FIT_ARRAYS if (a := getattr(solution, name)) is not None
    }
    report = {field.name: getattr(result.report, field.name) for field in dataclasses.fields(Report)}
    del report["by_delta"]  # it follows from the surface and the rest
    del report["upper"]  # which the instruments hold
    decisions, marks = report.pop("decisions"), report.pop("marks")
    more_report = {name: report.pop(name) for name in _MORE_REPORT}
    event_report = {name: report.pop(name) for name in _EVENT_REPORT}
    jump_report = {name: report.pop(name) for name in _JUMP_REPORT}
    quoted = {"surface": result.inputs.surface, "vix": result.inputs.vix}
    about = {
        "written_by": f"msb {__version__}",
        **_prior_entries(prior),
        "prior_was_fitted": result.prior_was_fitted,
        "surface": result.inputs.surface and result.inputs.surface.to_dict(),
        "vix": result.inputs.vix and result.inputs.vix.to_dict(),
        "instruments": [{"kind": type(quote).__name__, **vars(quote)} for quote in result.inputs.quotes],
        "jumps": result.inputs.jumps,
        "marginals": result.inputs.marginals,
        "report": report,
        "more_report": more_report,
        "event_report": event_report,
        "dividends_on_dates": not result.inputs.spreads_dividends,
        "decisions": decisions,
        "reference": result.inputs.reference,
        "earlier": result.inputs.earlier,
        "fit": {"method": solution.method, "drift_cap": solution.drift_cap, "level": solution.level},
        "more_fit": {name: getattr(solution, name) for name in _MORE_FIT},
        "groups": len(solution.bases),
        "origin": result.origin._asdict(),
        "sources": {name: dataclasses.asdict(q.source) for name, q in quoted.items() if q and q.source},
    }
    if result.jumps:
        about["poisson"] = {"kind": type(result.jumps).__name__, **vars(result.jumps)}
        about["jump_report"] = jump_report
    if marks:
        about["marks"] = marks.__getstate__()
    text = json.dumps(about, default=lambda value: value.tolist(), separators=(",", ":"))
    container.write(path, {**arrays, "about": np.frombuffer(text.encode(), np.uint8)}, version)


def _format(result: Calibration) -> int:
    """The first whose readers would price this model rightly.

    Those of format 1 know no dividends, jumps or range, and those of 2 no second factor. Those of 3 know no product of
    states, and take the dividends for a yield wherever there are instruments or the VIX. Those of 4 know no
    Poisson jumps and no quanto.
    """
    sde, inputs = result.sde, result.inputs
    if sde.dynamics.poisson or sde.quanto:
        return 5
    has_cash = np.any(sde.escrows)
    labelled = any(jump.layers for jump in sde.jumps) or any(table.layers for table in sde.vix_tables)
    if (
        labelled
        or any(span.state == "product" or span.origin for span in sde.spans)
        or (_was_spread(inputs) and not inputs.spreads_dividends)
        or (sde.jumps and sde.vix_tables)
    ):
        return 4
    if sde.factors == 2:
        return 3
    return 2 if any(span.state == "range" for span in sde.spans) or sde.jumps or sde.ex_dates.size or has_cash else 1


def _was_spread(inputs: CalibrationSet) -> bool:
    """Whether a file of the first three formats with these quotes has their dividends as a yield."""
    dividends = inputs.surface.dividends if inputs.surface else ()
    on_extremes = any(isinstance(quote, OneTouch | DoubleNoTouch | LookbackCall) for quote in inputs.quotes)
    return bool(dividends and on_extremes) or (any(d.cash for d in dividends) and bool(inputs.quotes or inputs.vix))


def read(path: str | os.PathLike[str]) -> Calibration:
    arrays = container.read(path)
    try:
        about = json.loads(arrays["about"].tobytes())
        sde = from_arrays(arrays)
        solution, inputs = _solution(about, arrays), _inputs(about, sde)
        report = _report(
            {
                "set_aside": set_aside(inputs),
                "upper": _uppers(inputs),
                **about["report"],
                **about.get("more_report", {}),
                **about.get("event_report", {}),
                **about.get("jump_report", {}),
                "marks": MarkRows.from_state(about["marks"]) if "marks" in about else MarkRows(),
                "decisions": tuple(Decision(str(a), str(r), float(w)) for a, r, w in about.get("decisions", ())),
            }
        )
        if solution.level not in (1, 2) or solution.multipliers.shape != report.strike.shape:
            raise ValueError("the fit does not match the quotes")
        if (
            report.termination not in TERMINATIONS
            or not report.tolerance.shape == report.upper.shape == report.strike.shape
        ):
            raise ValueError("the report does not match the quotes")
        prior = _prior(about.get("scaled_prior", about["prior"]), sde)
        return Calibration(
            sde, prior, bool(about["prior_was_fitted"]), inputs, report, solution, _origin(about), _poisson(about)
        )
    except (KeyError, IndexError, TypeError, ValueError, OverflowError, RecursionError, AttributeError) as error:
        raise container.damaged(path, f"its parts do not make a model ({type(error).__name__}: {error})") from error


def _solution(about: dict[str, Any], arrays: Arrays) -> Solution:
    bases = [Basis(arrays[f"fit/{k}/columns"], arrays[f"fit/{k}/softness"]) for k in range(about["groups"])]
    multipliers, more = arrays["fit/multipliers"], {name: arrays.get(f"fit/{name}") for name in _FIT_ARRAYS}
    for values, shape in zip(more.values(), (multipliers.shape, (len(bases), 4))):
        if values is not None and values.shape != shape:
            raise ValueError("the fit does not match the quotes")
    settings = {**about["fit"], **about.get("more_fit", {}), **more}
    return Solution(bases=bases, multipliers=multipliers, mesh_errors=arrays["fit/defects"], **settings)


def _prior_entries(prior: Prior) -> dict[str, Any]:
    """A reader that knows no level but Bergomi's finds no "prior", and takes that of the diffusion, which holds it."""
    if type(prior) not in _PRIORS.values():
        return {"prior": None}
    parameters = {"kind": type(prior).__name__, **vars(prior)}
    if isinstance(prior, Bergomi | Bergomi2):
        return {"prior": parameters}
    if (parameters["level"], parameters["times"]) != (1.0, ()):
        return {"prior": None, "scaled_prior": parameters}
    return {"prior": {name: value for name, value in parameters.items() if name not in ("level", "times")}}


def _prior(about: dict[str, Any] | None, sde: Sde) -> Prior:
    return TabulatedPrior(sde.dynamics, sde.horizon) if about is None else _PRIORS[about.pop("kind")](**about)


def _poisson(about: dict[str, Any]) -> Jumps | None:
    law = about.get("poisson")
    return _JUMPS[law.pop("kind")](**law) if law else None


def _origin(about: dict[str, Any]) -> Origin:
    given = about.get("origin", {})
    version = given.get("version", about.get("written_by", "of unknown version").removeprefix("msb "))
    return Origin(str(version), bool(given.get("warm_started")))


def _surface(about: dict[str, Any], name: str) -> Surface | None:
    if about[name] is None:
        return None
    surface, source = Surface.from_dict(about[name]), about.get("sources", {}).get(name)
    return dataclasses.replace(surface, source=Source.from_dict(source)) if source else surface


def _inputs(about: dict[str, Any], sde: Sde) -> CalibrationSet:
    surface, vix = _surface(about, "surface"), _surface(about, "vix")
    quotes = tuple(QUOTE_TYPES[terms.pop("kind")](**terms) for terms in about["instruments"])
    jumps = tuple(PriorJump(*row) for row in about.get("jumps", ()))
    if [jump.time for jump in jumps] != [jump.time for jump in sde.jumps]:
        raise ValueError("the events do not match the jumps")
    inputs = CalibrationSet(
        surface, sde.forward(0.0), quotes, bool(about["marginals"]), vix, jumps, about.get("reference")
    )
    inputs = dataclasses.replace(
        inputs, earlier=tuple((float(t), float(s), float(d)) for t, s, d in about.get("earlier", ()))
    )
    return dataclasses.replace(inputs, spreads_dividends=_was_spread(inputs) and not about.get("dividends_on_dates"))


def _uppers(inputs: CalibrationSet) -> NDArray[Any]:
    """Empty without double-no-touches, which saves sorting the quotes."""
    return inputs.joined("uppers") if any(isinstance(q, DoubleNoTouch) for q in inputs.quotes) else np.empty(0)


def _report(about: dict[str, Any]) -> Report:
    nested = {
        "expiries": tuple(ExpiryRow(*row) for row in about.pop("expiries")),
        "history": tuple(Iteration(*row) for row in about.pop("history")),
        "factor_bounds": tuple(about.pop("factor_bounds")),
        "released": tuple(about.pop("released", ())),
        "events": tuple(EventRow(*row[:-2], *map(tuple, row[-2:])) for row in about.pop("events", ())),
        "unlisted_events": tuple(about.pop("unlisted_events", ())),
    }
    plain: dict[str, Any] = {name: np.array(v) if isinstance(v, list) else v for name, v in about.items()}
    return Report(**{**plain, **nested})
