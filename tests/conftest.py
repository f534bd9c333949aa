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
