"""The names that `msb` exports."""

from msb.analysis.dynamics import SmileDynamics
from msb.analysis.forward_smiles import ForwardSmile
from msb.analysis.verification import Verification
from msb.batch import Job, calibrate_many
from msb.batch.scenarios import revalue
from msb.book_files import read_book
from msb.calibration.options import Options
from msb.calibration.report import Report
from msb.calibration.run import Progress
from msb.errors import ArbitrageError, CalibrationError, ModelFileError, MsbError, MsbWarning, QuoteError
from msb.kernels.paths import Paths
from msb.market.dividends import Dividend
from msb.market.events import Event
from msb.market.instruments import (
    DoubleNoTouch,
    LookbackCall,
    MaximumLaw,
    NoTouch,
    OneTouch,
    VarianceCall,
    VarianceLaw,
    VarianceSwap,
    VixFuture,
)
from msb.market.reading import read_quotes
from msb.market.smile import Note, Smile
from msb.market.surface import Surface
from msb.marking.marks import Marks
from msb.marking.realised import RealisedDynamics, realised_dynamics
from msb.marking.sensitivities import Sensitivities
from msb.model import Basket, Model, calibrate, load
from msb.model.cross import Cross, composite, cross
from msb.model.explain import explain
from msb.pricing import Book, Greeks, Price, Vegas
from msb.priors import Bergomi, Bergomi2, CustomPrior, Heston, MertonJumps, Prior, Sabr, SteinStein, TemperedJumps

__all__ = [
    "ArbitrageError",
    "Basket",
    "Bergomi",
    "Bergomi2",
    "Book",
    "CalibrationError",
    "Cross",
    "CustomPrior",
    "Dividend",
    "DoubleNoTouch",
    "Event",
    "ForwardSmile",
    "Greeks",
    "Heston",
    "Job",
    "LookbackCall",
    "Marks",
    "MaximumLaw",
    "MertonJumps",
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
    "RealisedDynamics",
    "Report",
    "Sabr",
    "Sensitivities",
    "Smile",
    "SmileDynamics",
    "SteinStein",
    "Surface",
    "TemperedJumps",
    "VarianceCall",
    "VarianceLaw",
    "VarianceSwap",
    "Vegas",
    "Verification",
    "VixFuture",
    "calibrate",
    "calibrate_many",
    "composite",
    "cross",
    "explain",
    "load",
    "read_book",
    "read_quotes",
    "realised_dynamics",
    "revalue",
]
