// Black's formula for a unit forward, undiscounted. `moneyness` is K/F and `total_vol` is vol sqrt(T).
#pragma once

#pragma GCC visibility push(default)
namespace msb {

/// The price of the out-of-the-money option: the call if moneyness >= 1, else the put.
double otm_price(double moneyness, double total_vol) noexcept;

/// d otm_price / d total_vol.
double total_vega(double moneyness, double total_vol) noexcept;

/// The inverse of otm_price: 0 for a price of 0, and NaN outside [0, min(moneyness, 1)).
double implied_total_vol(double moneyness, double otm_price) noexcept;

}  // namespace msb
#pragma GCC visibility pop
