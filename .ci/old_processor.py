"""Calibrates, simulates and prices on an emulated processor, whose widest instruction set is the argument."""

import os
import sys

os.environ.pop("OPENBLAS_CORETYPE", None)  # it would describe the real processor

import msb

found = msb.kernels.instruction_sets()[-1]
assert found == sys.argv[1], found
surface = msb.Surface.from_vols(1.0, [85, 100, 115], 100.0, vol=[0.225, 0.205, 0.19])
options = msb.Options(spot_nodes=32, factor_nodes=16, time_steps=6)
model = msb.calibrate(surface, msb.Sabr(0.2, 0.8, -0.5), options=options)
mean = model.simulate(1.0, paths=4096).spot.mean()
assert abs(mean - 100) < 1.3, mean  # four standard errors
print(f"with {found} alone: {model!r}")
