"""A diffusion as named arrays of numbers alone, so that C++ can read it. docs/model-file.md lists them."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb.kernels import Axis, Dynamics, Jump, JumpLaw, PoissonJumps, Quanto, Sde, SecondFactor, Span, Tilt, VixTable
from msb.kernels.dynamics import FAMILIES
from msb.kernels.solver import STATES

Arrays = Mapping[str, NDArray[Any]]
_TABLES = ("vol", "drift", "diffusion")
_POISSON = ("sizes", "rates", "times", "levels")
_QUANTO = ("vols", "times", "curve_times", "discounts")


def to_arrays(sde: Sde, version: int) -> dict[str, NDArray[Any]]:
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
        numbers |= {f"span/{k}/corridors": span.corridors} if span.state in ("range", "product") else {}
        tables[f"span/{k}/drift"] = span.drift.reshape(len(span.drift), -1, span.x.size, span.y.size)
    numbers["vix/windows"] = np.reshape([(table.time, table.end) for table in sde.vix_tables], (-1, 2))
    for k, table in enumerate(sde.vix_tables):
        numbers[f"vix/{k}/axes"] = [table.x, table.y]
        shape = (-1, table.x.size, table.y.size)
        tables |= {f"vix/{k}/chances": table.chances.reshape(shape), f"vix/{k}/logs": table.logs.reshape(shape)}
    if version > 1:
        numbers |= {"escrows": sde.escrows, "jumps/times": [jump.time for jump in sde.jumps]}
    for k, jump in enumerate(sde.jumps):
        numbers |= {f"jump/{k}/axes": [jump.prior.edges, jump.x, jump.y], f"jump/{k}/prior": jump.prior.chances}
        tables[f"jump/{k}/chances"] = jump.chances
    if version > 3:
        numbers["prior/second"] = []
        numbers |= {f"span/{k}/barriers": [span.escrow, span.origin] for k, span in enumerate(sde.spans)}
        numbers |= {f"jump/{k}/layers": [jump.layers] for k, jump in enumerate(sde.jumps)}
        numbers |= {f"vix/{k}/layers": [table.layers] for k, table in enumerate(sde.vix_tables)}
    if jumps := dynamics.poisson:
        numbers |= {f"poisson/{name}": getattr(jumps, name) for name in _POISSON}
        numbers |= {"poisson/axis": jumps.y, "poisson/drift_weight": [jumps.drift_weight]}
        tables["poisson/paces"] = jumps.paces
        for k, span in enumerate(sde.spans):
            tilt = span.tilt or Tilt()
            numbers |= {f"span/{k}/tilt/head": tilt[2:], f"span/{k}/tilt/costs": tilt.costs}
            tables[f"span/{k}/tilt/tables"] = tilt.tables.reshape(-1, 2 * span.layers, span.x.size, span.y.size)
    if quanto := sde.quanto:
        numbers |= {f"quanto/{name}": getattr(quanto, name) for name in _QUANTO}
        numbers |= {"quanto/correlation": [quanto.correlation], "quanto/currency": list(quanto.currency.encode())}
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


def _has_two_factors(arrays: Arrays) -> bool:
    return np.size(arrays.get("prior/second", ())) > 0


def _layers(arrays: Arrays, table: str) -> int:
    return _whole(arrays.get(f"{table}/layers", np.zeros(1)).item())


def _z_axis(arrays: Arrays, name: str) -> Axis:
    return _axes(arrays[name][None])[0] if _has_two_factors(arrays) else Axis()


def from_arrays(arrays: Arrays) -> Sde:
    family, factor0, low, high, floor = arrays["prior/head"].tolist()
    x_axis, y_axis = _axes(arrays["prior/axes"])
    times, parameters, vol, drift, diffusion = (arrays[f"prior/{name}"] for name in ("times", "parameters", *_TABLES))
    dynamics = Dynamics(
        FAMILIES[_whole(family)], factor0, (low, high), times, parameters, x_axis, y_axis, vol, drift, diffusion, floor
    )
    if _has_two_factors(arrays):
        dynamics = dataclasses.replace(dynamics, second=SecondFactor.of(arrays["prior/second"]))
    if "poisson/sizes" in arrays:
        sizes, rates, ends, levels = (arrays[f"poisson/{name}"] for name in _POISSON)
        axis, weight = _axes(arrays["poisson/axis"][None])[0], arrays["poisson/drift_weight"].item()
        jumps = PoissonJumps(sizes, rates, ends, levels, axis, arrays["poisson/paces"], weight)
        dynamics = dataclasses.replace(dynamics, poisson=jumps)
    spans = []
    for k, state in enumerate(arrays["spans/states"].tolist()):
        x, y, variance = _axes(arrays[f"span/{k}/axes"])
        times, drift, levels = (arrays[f"span/{k}/{name}"] for name in ("times", "drift", "levels"))
        regimes, corridors = (
            _whole(arrays[f"span/{k}/regimes"].item()),
            arrays.get(f"span/{k}/corridors", np.empty((0, 2))),
        )
        z = _z_axis(arrays, f"span/{k}/z")
        drift = drift.reshape(len(drift), 2, -1, x.size, y.size) if dynamics.second else drift
        escrow, origin = arrays.get(f"span/{k}/barriers", np.zeros(2)).tolist()
        parts = (STATES[_whole(state)], variance, levels, regimes, corridors, z)
        spans.append(Span(times, x, y, drift, *parts, escrow, origin, _tilt(arrays, k) if dynamics.poisson else None))
    vix = []
    for k, (time, end) in enumerate(arrays["vix/windows"].tolist()):
        x, y = _axes(arrays[f"vix/{k}/axes"])
        layers = _layers(arrays, f"vix/{k}")
        shape = (-1, *[layers] * (layers > 0), x.size, y.size)
        chances, logs = (arrays[f"vix/{k}/{name}"].reshape(shape) for name in ("chances", "logs"))
        vix.append(VixTable(time, end, x, y, chances, logs))
    curve_times, forwards, discounts = arrays["curves"]
    sde = Sde(dynamics, spans, curve_times, forwards, discounts, vix, arrays.get("escrows", ()), _jumps(arrays))
    if "quanto/vols" in arrays:
        vols, times, knots, paying = (arrays[f"quanto/{name}"] for name in _QUANTO)
        currency = bytes(map(_whole, arrays["quanto/currency"].tolist())).decode()
        quanto = Quanto(arrays["quanto/correlation"].item(), vols, times, knots, paying, currency)
        sde = dataclasses.replace(sde, quanto=quanto)
    _ = sde._native  # which checks that the parts agree
    return sde


def _tilt(arrays: Arrays, span: int) -> Tilt | None:
    head, costs, tables = (arrays[f"span/{span}/tilt/{name}"] for name in ("head", "costs", "tables"))
    limit, cash, stride = head.tolist()
    if not tables.size:
        return None
    return Tilt(tables.reshape(len(tables), 2, -1, *tables.shape[2:]), costs, limit, cash, _whole(stride))


def _jumps(arrays: Arrays) -> list[Jump]:
    jumps = []
    for k, time in enumerate(arrays["jumps/times"].tolist() if "escrows" in arrays else ()):
        edges, x, y = _axes(arrays[f"jump/{k}/axes"])
        z, layers = _z_axis(arrays, f"jump/{k}/z"), _layers(arrays, f"jump/{k}")
        chances = arrays[f"jump/{k}/chances"].reshape(-1, x.size, (layers or z.size) * y.size)
        jumps.append(Jump(time, JumpLaw(edges, arrays[f"jump/{k}/prior"]), x, y, chances, z, layers))
    return jumps
