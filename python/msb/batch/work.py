"""What a worker does with one job, and how the job's files reach it."""

from __future__ import annotations

import os
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any, NamedTuple

from msb.batch.jobs import CALIBRATING, READING, Job, file_stem, is_path
from msb.errors import CalibrationError, MsbError, MsbWarning
from msb.market.reading import read_quotes
from msb.market.surface import Surface
from msb.model import Model
from msb.model.entry import calibrate, load
from msb.model.facade import calibration_of
from msb.views import require_matplotlib

_FILE_SETTINGS = ("quotes", "rate", "foreign_rate", "dividends", "warm_start")


class Attachment(NamedTuple):
    """A file for a worker that may not see this machine's disks."""

    path: Path
    content: bytes


class Result(NamedTuple):
    status: str
    message: str = ""
    model: Model | None = None
    page: bytes | None = None
    seconds: float = 0.0


def inputs_of(job: Job) -> dict[str, Any]:
    """The quotes and settings, in which exactly the files are `Path`s. A folder of warm starts becomes one of them."""
    inputs = {"quotes": job.quotes, **job.settings}
    for key in _FILE_SETTINGS:
        if is_path(inputs.get(key)):
            inputs[key] = Path(os.path.abspath(os.path.expanduser(inputs[key])))
    if isinstance(start := inputs.get("warm_start"), Path) and start.is_dir():
        earlier = start / f"{file_stem(str(job.name))}.msb"
        inputs["warm_start"] = earlier if earlier.exists() else _NoWarmStart(earlier.name)
    return inputs


class _NoWarmStart(NamedTuple):
    file: str


def attached(inputs: dict[str, Any]) -> dict[str, Any]:
    return {key: Attachment(v, v.read_bytes()) if isinstance(v, Path) else v for key, v in inputs.items()}


def run_job(name: str, inputs: dict[str, Any], with_page: bool) -> Result:
    began = time.perf_counter()
    with tempfile.TemporaryDirectory(prefix="msb-") as folder:
        copies = {key: Path(folder, key, v.path.name) for key, v in inputs.items() if isinstance(v, Attachment)}
        for key, copy in copies.items():
            copy.parent.mkdir()
            copy.write_bytes(inputs[key].content)
        try:
            if with_page:
                require_matplotlib()
            result = Result("fitted", model=_calibrated({**inputs, **copies}))
        except CalibrationError as error:
            result = Result("failed", str(error), error.model)
        except (MsbError, OSError, ValueError, TypeError) as error:
            message = str(error)
            for key, copy in copies.items():
                message = message.replace(str(copy), str(inputs[key].path))
            result = Result("bad input", message)
    return with_its_page(name, result._replace(seconds=time.perf_counter() - began), with_page)


def with_its_page(name: str, result: Result, wanted: bool = True) -> Result:
    if not wanted or result.model is None:
        return result
    try:
        from msb.views.page import page

        return result._replace(page=page(calibration_of(result.model), name))
    except Exception as error:  # a picture must not cost the model
        warnings.warn(f"no report could be drawn ({type(error).__name__}: {error})", MsbWarning, stacklevel=1)
        return result


def _calibrated(inputs: dict[str, Any]) -> Model:
    surface = inputs.pop("quotes")
    if surface is not None and not isinstance(surface, Surface):
        surface = read_quotes(surface, **{key: inputs.pop(key) for key in READING & inputs.keys()})
    elif surface is not None and "expiries" in inputs:
        surface = surface.select(inputs.pop("expiries"))
    if unused := sorted(inputs.keys() - CALIBRATING):
        raise ValueError(f"{', '.join(unused)} can only apply to a file or a frame, and these quotes are already read.")
    start = inputs.pop("warm_start", None)
    if isinstance(start, _NoWarmStart):
        warnings.warn(f"calibrated from cold: the folder of warm starts has no {start.file}", MsbWarning, stacklevel=1)
        start = None
    return calibrate(surface, warm_start=load(start) if isinstance(start, Path) else start, progress=False, **inputs)
