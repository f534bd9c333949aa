"""Many surfaces, or many paths, on local processes or a Dask cluster."""

from msb.batch.jobs import Job
from msb.batch.outcomes import Batch, Outcome
from msb.batch.paths import price, simulate
from msb.batch.process import WorkerError
from msb.batch.runner import calibrate_many

__all__ = ["Batch", "Job", "Outcome", "WorkerError", "calibrate_many", "price", "simulate"]
