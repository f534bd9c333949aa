#include "msb/poisson.hpp"

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

/// Of a jump in x, and of the total rate a year at any time and factor. A path handles its jumps one by one.
constexpr double largest_size = 20, most_rate = 1e6;

}  // namespace

double PoissonJumps::level(double time) const noexcept {
  return levels.empty() ? 1 : levels[std::upper_bound(times.begin(), times.end() - 1, time) - times.begin()];
}

double PoissonJumps::exposure(double from, double to) const noexcept {
  if (levels.empty()) return to - from;
  double sum = 0;
  for (auto k = std::upper_bound(times.begin(), times.end() - 1, from) - times.begin(); from < to; ++k) {
    const double end = k + 1 < count(times) ? std::min(times[k], to) : to;
    sum += levels[k] * (end - from);
    from = end;
  }
  return sum;
}

double PoissonJumps::pace(double factor) const noexcept {
  return paces.empty() ? 1 : y.locate(factor).interpolate([&](int j) -> double { return paces[j]; });
}

double PoissonJumps::total() const noexcept { return std::accumulate(rates.begin(), rates.end(), 0.0); }

double PoissonJumps::compensator() const noexcept {
  double sum = 0;
  for (int j = 0; j < count(sizes); ++j) sum += rates[j] * std::expm1(sizes[j]);
  return sum;
}

std::vector<int> jump_stages(int steps, int stride) {
  require(steps >= 1 && stride >= 1, "the stages of jumps need at least one step, and one between two of them");
  const std::int64_t gaps = (steps - 1) / stride + 1;
  std::vector<int> stages(gaps + 1);
  for (int k = 0; k <= gaps; ++k) stages[k] = static_cast<int>(k * std::int64_t{steps} / gaps);
  return stages;
}

void PoissonJumps::check() const {
  if (empty()) return require(rates.empty(), "Poisson jumps need one rate for each size");
  const auto positive = [](const auto& values) {
    return all_finite(values) && std::all_of(values.begin(), values.end(), [](double value) { return value > 0; });
  };
  const auto highest = [](const auto& values) -> double {
    return values.empty() ? 1 : *std::max_element(values.begin(), values.end());
  };
  require(count(sizes) <= kernels::most_sizes && increasing(sizes) && sizes.front() >= -largest_size &&
              sizes.back() <= largest_size && (sizes.front() != 0 || sizes.back() != 0),
          "Poisson jumps take 1 to 64 increasing sizes, within 20 of 0 and not all 0");
  require(rates.size() == sizes.size() && positive(rates), "Poisson jumps need one positive rate for each size");
  require(times.size() == levels.size() && increasing(times) && positive(levels),
          "the level of Poisson jumps needs one positive value for each of its increasing times");
  y.check();
  require(paces.empty() || (count(paces) == y.count && y.count > 1 && positive(paces)),
          "the pace of Poisson jumps needs a positive value on each of two or more nodes");
  require(total() * highest(levels) * highest(paces) <= most_rate && total() > 1 / most_rate / most_rate,
          "Poisson jumps may come from 1e-12 to a million times a year");
  require(drift_weight > 0 && std::isfinite(drift_weight), "the weight of the drift's entropy must be positive");
}

}  // namespace msb
