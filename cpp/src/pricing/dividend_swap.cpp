// A dividend swap as a function of the paths, in which it is linear.
#include "pricing/dividend_swap.hpp"
#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {

Payout payout(const Market& market, double start, double end) {
  Payout found;
  for (const Market::Dividend& dividend : market.dividends) {
    if (dividend.time <= start || dividend.time > end) continue;
    const double kept = 1 - dividend.share;  // the spot at an ex-date has dropped
    found.cash += dividend.cash / kept;
    found.times.push_back(dividend.time), found.shares.push_back(1 / kept - 1);
  }
  if (!market.dividends.empty()) return found;
  require(!market.carry.empty(),
          "its dividends are those of the model's vanillas, which this model file does not hold");
  Curve forward, discount;
  for (const Market::Carry& row : market.carry) {
    forward.times.push_back(row.time), forward.values.push_back(row.forward), discount.values.push_back(row.discount);
    if (start < row.time && row.time < end) found.times.push_back(row.time);
  }
  discount.times = forward.times;
  found.times.push_back(end);
  for (const double time : found.times) {
    const double growth = std::log(forward(time) / forward(start));
    const double mean_over_last = growth != 0 ? -std::expm1(-growth) / growth : 1;
    found.shares.push_back(-(growth + std::log(discount(time) / discount(start))) * mean_over_last);
    start = time;
  }
  return found;
}

payoffs::Custom dividend_swap(const Model& model, double start, double expiry, double cash, double paid) {
  require(start < expiry && std::isfinite(cash), "its start must be before its expiry, and its cash must be finite");
  require(paid >= expiry && std::isfinite(paid), "it must be paid at its expiry or after it");
  const double end = std::max(expiry, 0.0), discount = model.discount()(std::max(paid, 0.0));
  const Payout dividends = payout(model.market(), std::max(start, 0.0), end);
  payoffs::Custom swap{sorted_union(dividends.times, {end}), nullptr};
  std::vector<double> weights(swap.times.size());
  for (int k = 0; k < count(dividends.times); ++k) {
    weights[std::lower_bound(swap.times.begin(), swap.times.end(), dividends.times[k]) - swap.times.begin()] +=
        dividends.shares[k];
  }
  swap.function = [=, known = cash + dividends.cash](const PathOutput& batch, std::int64_t paths, double* values) {
    std::fill_n(values, paths, discount * known);
    for (int k = 0; k < count(weights); ++k) {
      for (std::int64_t p = 0; p < paths; ++p) values[p] += discount * weights[k] * batch.spot[k * paths + p];
    }
  };
  return swap;
}

}  // namespace msb
