// Implied vols of many quotes at once.
#pragma once

#include "msb/execution.hpp"

namespace msb {

/// As implied_total_vol, with each price first brought within its bounds. `guesses` are near the total vols.
void implied_total_vols(int size, const double* moneyness, const double* otm_prices, const double* guesses, double* out,
                        const Execution& execution);

}  // namespace msb
