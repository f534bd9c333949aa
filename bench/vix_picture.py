"""Draws docs/images/vix_smiles.png: two SPX smiles and one of the VIX, fitted by one model.

python bench/vix_picture.py DATA
"""

import sys
from pathlib import Path

import msb
from calibration import joint

if __name__ == "__main__":
    model = msb.calibrate(**joint(Path(sys.argv[1]), 1))
    msb.plots.smiles(model).savefig(Path(__file__).parents[1] / "docs/images/vix_smiles.png", dpi=80)
