import msb
import pytest


@pytest.fixture(scope="session")
def capped_cliquet():
    return msb.payoffs.Cliquet([0.25, 0.5, 0.75, 1.0], local_floor=-0.03, local_cap=0.03, global_floor=0.0)


@pytest.fixture(scope="session")
def reachable_marks(small_surface, capped_cliquet):
    """The figures of a model whose prior is far from the default, so that some prior is known to meet them."""
    model = msb.calibrate(small_surface, msb.Bergomi(2.0, 4.0, -0.6))
    found = model.smile_dynamics([0.25, 1.0], "1W")
    return msb.Marks(
        vol_of_vol={0.25: found.vol_of_vol[0]},
        skew_stickiness={"3M": found.skew_stickiness[0]},
        prices=[(capped_cliquet, model.price(capped_cliquet))],
    )


@pytest.fixture(scope="session")
def marked_model(small_surface, reachable_marks):
    return msb.calibrate(small_surface, marks=reachable_marks)
