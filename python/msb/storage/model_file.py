"""A model as named arrays. The diffusion is numbers alone, so that C++ can read it without the JSON."""

from __future__ import annotations

import dataclasses
import json
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._base.version import __version__
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.waypoints import PriorJump
from msb.calibration.diagnostics.summary import set_aside
from msb.calibration.event_rows import EventRow
from msb.calibration.origin import Origin
from msb.calibration.problem import Solution
from msb.calibration.report import TERMINATIONS, Decision, ExpiryRow, Iteration, Report
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Basis
from msb.kernels import Axis, Dynamics, Jump, JumpLaw, Sde, SecondFactor, Span, VixTable
from msb.kernels.dynamics import FAMILIES
from msb.kernels.solver import STATES
from msb.market.instruments import QUOTE_TYPES, DoubleNoTouch
from msb.market.source import Source
from msb.market.surface import Surface
from msb.priors import Bergomi, Bergomi2, Heston, Prior, Sabr, SteinStein
from msb.priors.custom import TabulatedPrior
from msb.storage import container

Arrays = Mapping[str, NDArray[Any]]
_PRIORS = {kind.__name__: kind for kind in (Sabr, Heston, Bergomi, Bergomi2, SteinStein)}
_TABLES = ("vol", "drift", "diffusion")
# The first readers of format 1 refuse unknown keys inside "prior", "report" and "fit", but skip unknown entries.
_MORE_REPORT = ("termination", "tolerance", "level_fitted", "variance_swap_shift", "released", "set_aside")
_EVENT_REPORT = ("events", "unlisted_events")
_MORE_FIT = ("weight", "prior_key", "options_key")
_FIT_ARRAYS = ("stiffness", "fineness")


def save(result: Calibration, path: str | os.PathLike[str]) -> None:
    solution, prior = result.solution, result.prior
    arrays = {**_sde_arrays(result.sde), "fit/multipliers": solution.multipliers, "fit/defects": solution.mesh_errors}
    for k, basis in enumerate(solution.bases):
        arrays |= {f"fit/{k}/columns": basis.columns, f"fit/{k}/softness": basis.inverse_weights}
    arrays |= {
        f"fit/{name}": np.asarray(a, float) for name in _FIT_ARRAYS if (a := getattr(solution, name)) is not None
    }
    report = {field.name: getattr(result.report, field.name) for field in dataclasses.fields(Report)}
    del report["by_delta"]  # it follows from the surface and the rest
    del report["upper"]  # which the instruments hold
    decisions = report.pop("decisions")
    more_report = {name: report.pop(name) for name in _MORE_REPORT}
    event_report = {name: report.pop(name) for name in _EVENT_REPORT}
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
        "decisions": decisions,
        "reference": result.inputs.reference,
        "fit": {"method": solution.method, "drift_cap": solution.drift_cap, "level": solution.level},
        "more_fit": {name: getattr(solution, name) for name in _MORE_FIT},
        "groups": len(solution.bases),
        "origin": result.origin._asdict(),
        "sources": {name: dataclasses.asdict(q.source) for name, q in quoted.items() if q and q.source},
    }
    text = json.dumps(about, default=lambda value: value.tolist(), separators=(",", ":"))
    container.write(path, {**arrays, "about": np.frombuffer(text.encode(), np.uint8)}, _format(result.sde))


def _format(sde: Sde) -> int:
    """A reader of format 1 would skip the dividends and the jumps, and misprice. Nor does it know a range."""
    if sde.factors == 2:
        return 3
    has_range = any(span.state == "range" for span in sde.spans)
    return 2 if has_range or sde.jumps or sde.ex_dates.size or np.any(sde.escrows) else 1


def read(path: str | os.PathLike[str]) -> Calibration:
    arrays = container.read(path)
    try:
        about = json.loads(arrays["about"].tobytes())
        sde = _sde(arrays)
        solution, inputs = _solution(about, arrays), _inputs(about, sde)
        report = _report(
            {
                "set_aside": set_aside(inputs),
                "upper": _uppers(inputs),
                **about["report"],
                **about.get("more_report", {}),
                **about.get("event_report", {}),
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
        return Calibration(sde, prior, bool(about["prior_was_fitted"]), inputs, report, solution, _origin(about))
    except (KeyError, IndexError, TypeError, ValueError, OverflowError, RecursionError, AttributeError) as error:
        raise container.damaged(path, f"its parts do not make a model ({type(error).__name__}: {error})") from error


def _sde_arrays(sde: Sde) -> dict[str, NDArray[Any]]:
    dynamics = sde.dynamics
    numbers: dict[str, Any] = {
        "curves": [sde.curve_times, sde.forwards, sde.discounts],
        "prior/head": [FAMILIES.index(dynamics.family), dynamics.factor0, *dynamics.bounds, dynamics.floor],
        "prior/times": dynamics.times,
        "prior/parameters": dynamics.parameters,
        "prior/axes": [dynamics.x_axis, dynamics.y_axis],
        "spans/states": [STATES.index(span.state) for span in sde.spans],
    }
    tables = {f"prior/{name}": getattr(dynamics, name) for name in _TABLES}
    for k, span in enumerate(sde.spans):
        numbers |= {f"span/{k}/times": span.times, f"span/{k}/levels": span.levels}
        numbers[f"span/{k}/axes"] = [span.x, span.y, span.variance]
        numbers[f"span/{k}/regimes"] = [span.regimes]
        numbers |= {f"span/{k}/corridors": span.corridors} if span.state == "range" else {}
        tables[f"span/{k}/drift"] = span.drift.reshape(len(span.drift), -1, span.x.size, span.y.size)
    numbers["vix/windows"] = np.reshape([(table.time, table.end) for table in sde.vix_tables], (-1, 2))
    for k, table in enumerate(sde.vix_tables):
        numbers[f"vix/{k}/axes"] = [table.x, table.y]
        tables |= {f"vix/{k}/chances": table.chances, f"vix/{k}/logs": table.logs}
    if _format(sde) > 1:
        numbers |= {"escrows": sde.escrows, "jumps/times": [jump.time for jump in sde.jumps]}
    for k, jump in enumerate(sde.jumps):
        numbers |= {f"jump/{k}/axes": [jump.prior.edges, jump.x, jump.y], f"jump/{k}/prior": jump.prior.chances}
        tables[f"jump/{k}/chances"] = jump.chances
    if dynamics.second:
        numbers["prior/second"] = dynamics.second.numbers
        numbers |= {f"span/{k}/z": span.z for k, span in enumerate(sde.spans)}
        numbers |= {f"jump/{k}/z": jump.z for k, jump in enumerate(sde.jumps)}
    return {**{name: np.asarray(values, dtype=float) for name, values in numbers.items()}, **tables}


def _whole(value: float) -> int:
    if not 0 <= value <= 2**30 or value % 1:
        raise ValueError("a count or a code is not a whole number")
    return int(value)


def _axes(rows: NDArray[Any]) -> list[Axis]:
    return [Axis(_whole(size), *rest) for size, *rest in rows.tolist()]


def _z_axis(arrays: Arrays, name: str) -> Axis:
    return _axes(arrays[name][None])[0] if "prior/second" in arrays else Axis()


def _sde(arrays: Arrays) -> Sde:
    family, factor0, low, high, floor = arrays["prior/head"].tolist()
    x_axis, y_axis = _axes(arrays["prior/axes"])
    times, parameters, vol, drift, diffusion = (arrays[f"prior/{name}"] for name in ("times", "parameters", *_TABLES))
    dynamics = Dynamics(
        FAMILIES[_whole(family)], factor0, (low, high), times, parameters, x_axis, y_axis, vol, drift, diffusion, floor
    )
    if "prior/second" in arrays:
        dynamics = dataclasses.replace(dynamics, second=SecondFactor.of(arrays["prior/second"]))
    spans = []
    for k, state in enumerate(arrays["spans/states"].tolist()):
        x, y, variance = _axes(arrays[f"span/{k}/axes"])
        times, drift, levels = (arrays[f"span/{k}/{name}"] for name in ("times", "drift", "levels"))
        regimes, corridors = (
            _whole(arrays[f"span/{k}/regimes"].item()),
            arrays.get(f"span/{k}/corridors", np.empty((0, 2))),
        )
        z = _z_axis(arrays, f"span/{k}/z")
        drift = drift.reshape(-1, 2, z.size, x.size, y.size) if dynamics.second else drift
        spans.append(Span(times, x, y, drift, STATES[_whole(state)], variance, levels, regimes, corridors, z))
    vix = []
    for k, (time, end) in enumerate(arrays["vix/windows"].tolist()):
        x, y = _axes(arrays[f"vix/{k}/axes"])
        chances, logs = (arrays[f"vix/{k}/{name}"].reshape(-1, x.size, y.size) for name in ("chances", "logs"))
        vix.append(VixTable(time, end, x, y, chances, logs))
    curve_times, forwards, discounts = arrays["curves"]
    sde = Sde(dynamics, spans, curve_times, forwards, discounts, vix, arrays.get("escrows", ()), _jumps(arrays))
    _ = sde._native  # which checks that the parts agree
    return sde


def _jumps(arrays: Arrays) -> list[Jump]:
    jumps = []
    for k, time in enumerate(arrays["jumps/times"].tolist() if "escrows" in arrays else ()):
        edges, x, y = _axes(arrays[f"jump/{k}/axes"])
        z = _z_axis(arrays, f"jump/{k}/z")
        chances = arrays[f"jump/{k}/chances"].reshape(-1, x.size, z.size * y.size)
        jumps.append(Jump(time, JumpLaw(edges, arrays[f"jump/{k}/prior"]), x, y, chances, z))
    return jumps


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
    return CalibrationSet(
        surface, sde.forward(0.0), quotes, bool(about["marginals"]), vix, jumps, about.get("reference")
    )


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
