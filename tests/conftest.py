import importlib.util
import os
from pathlib import Path

import pytest

SHARED = Path(os.environ.get("MSB_SHARED", Path(__file__).resolve().parents[2] / "shared"))


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real market files, which cannot be distributed with the project."""
    if not (SHARED / "data").is_dir():
        pytest.skip("the real market files are absent; set MSB_SHARED to the folder that holds data/")
    return SHARED / "data"


@pytest.fixture(scope="session")
def referee():
    """An independent forward solver that reads only `model.sde`. It lies beside the market files."""
    if not (SHARED / "referee.py").is_file():
        pytest.skip("the independent pricer is absent; set MSB_SHARED to the folder that holds referee.py")
    spec = importlib.util.spec_from_file_location("referee", SHARED / "referee.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)

    def implied_vols(model, smiles):
        prices = module.reprice(model.sde, [s.expiry for s in smiles], [s.moneyness for s in smiles])
        return [module.implied_vol(s.moneyness, p, s.expiry) for s, p in zip(smiles, prices)]

    return implied_vols
