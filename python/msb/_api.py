"""The names that `msb` exports."""

from msb.batch import Job, calibrate_many
from msb.calibration.driver import calibrate
from msb.calibration.options import Options
from msb.calibration.run import Progress
from msb.errors import ArbitrageError, CalibrationError, ModelFileError, MsbError, MsbWarning, QuoteError
from msb.instruments import (
    LookbackCall,
    MaximumLaw,
    NoTouch,
    OneTouch,
    VarianceCall,
    VarianceLaw,
    VarianceSwap,
    VixFuture,
)
from msb.kernels.paths import Paths
from msb.model import Model
from msb.pricing import Greeks, Price, Vegas
from msb.priors import Bergomi, CustomPrior, Heston, Prior, Sabr, SteinStein
from msb.quotes import read_quotes
from msb.report import Report
from msb.storage.model_file import load
from msb.surface import Note, Smile, Surface

__all__ = [
    "ArbitrageError",
    "Bergomi",
    "CalibrationError",
    "CustomPrior",
    "Greeks",
    "Heston",
    "Job",
    "LookbackCall",
    "MaximumLaw",
    "Model",
    "ModelFileError",
    "MsbError",
    "MsbWarning",
    "NoTouch",
    "Note",
    "OneTouch",
    "Options",
    "Paths",
    "Price",
    "Prior",
    "Progress",
    "QuoteError",
    "Report",
    "Sabr",
    "Smile",
    "SteinStein",
    "Surface",
    "VarianceCall",
    "VarianceLaw",
    "VarianceSwap",
    "Vegas",
    "VixFuture",
    "calibrate",
    "calibrate_many",
    "load",
    "read_quotes",
]
