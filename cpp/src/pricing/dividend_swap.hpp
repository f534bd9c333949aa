// The dividends of a market over a stretch of time.
#pragma once

#include "msb/book.hpp"

namespace msb {

/// Dividends that add up to `cash`, plus `shares` of the spot at `times`.
struct Payout {
  double cash = 0;
  std::vector<double> times, shares;
};

/// After `start` and up to `end`: the market's dividends; or if it lists none, the yield in its forwards.
Payout payout(const Market& market, double start, double end);

}  // namespace msb
