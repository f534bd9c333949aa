import math
from statistics import NormalDist

import pytest
from msb.analysis.exotics import exotic_prices
from msb.model.facade import calibration_of
from msb.pricing.monte_carlo import Settings

normal_cdf = NormalDist().cdf


def test_the_standard_exotics_are_what_their_names_say_under_black_and_scholes(flat):
    prices = exotic_prices(calibration_of(flat).diffusion, 1.0, 0.2, Settings(paths=2**14))
    discount, trend = math.exp(-0.05), 0.03 - 0.02

    def below(level):
        return float(normal_cdf((math.log(level) - trend) / 0.2))

    def call(spot, strike):
        d = (math.log(spot / strike) + trend) / 0.2
        return discount * float(spot * math.exp(0.03) * normal_cdf(d + 0.2) - strike * normal_cdf(d))

    def spread(spot):  # a call struck at 1 that pays only below 1.22
        return call(spot, 1) - call(spot, 1.22) - 0.22 * discount * (1 - below(1.22 / spot))

    known = {
        "Digital put at 82%": discount * below(0.82),
        "Call at 100%, out at 122%": spread(1) - 1.22 ** (2 * trend / 0.04) * spread(1.22**2),  # by reflection
        "Realised vol, paid at expiry": discount * 0.2,
    }
    for name, value in known.items():
        assert prices[name].value == pytest.approx(value, abs=4 * prices[name].error + 1e-4), name
