import msb
import pytest


@pytest.fixture(scope="session")
def small_surface():
    return msb.samples.equity_surface([0.5], strikes=7)


@pytest.fixture
def quote_files(tmp_path):
    """A folder with two different surfaces."""
    folder = tmp_path / "quotes"
    folder.mkdir()
    for name, expiry in (("abc", 0.5), ("xyz", 1.0)):
        msb.samples.equity_surface([expiry], strikes=7).to_pandas().to_csv(folder / f"{name}.csv", index=False)
    return folder
