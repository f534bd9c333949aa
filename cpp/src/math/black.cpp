#include "msb/black.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/team.hpp"
#include "math/implied.hpp"

namespace msb {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr double root_two_pi = 2.5066282746310002;
/// Quotes that are worth sending to another core.
constexpr int task_quotes = 128;

double normal_cdf(double x) { return 0.5 * std::erfc(-x * 0.7071067811865476); }

// By put-call symmetry, every out-of-the-money price is min(moneyness, 1) times this call at k = |ln moneyness|.
double unit_call(double k, double exp_k, double s) {
  return std::max(normal_cdf(s / 2 - k / s) - exp_k * normal_cdf(-s / 2 - k / s), 0.0);
}

double unit_vega(double k, double s) {
  const double d = s / 2 - (k > 0 ? k / s : 0);
  return std::exp(-d * d / 2) / root_two_pi;
}

double implied_from(double guess, double moneyness, double otm_price) noexcept {
  const double target = otm_price / std::min(moneyness, 1.0);
  if (!(moneyness > 0 && std::isfinite(moneyness) && target >= 0 && target < 1)) return not_a_number;
  if (target == 0) return 0;
  const double k = std::abs(std::log(moneyness)), exp_k = std::max(moneyness, 1 / moneyness);
  // The first two terms bound the root from below. Halley's method on ln price, kept inside a bracket.
  const double z = std::sqrt(-2 * std::log(target));
  double s = std::max({target * root_two_pi, 2 * k / (z + std::sqrt(z * z + 2 * k)), guess});
  double low = 0, high = std::numeric_limits<double>::infinity();
  for (int iteration = 0; iteration < 100; ++iteration) {
    const double price = unit_call(k, exp_k, s);
    (price < target ? low : high) = s;
    const double slope = unit_vega(k, s) / price;
    const double newton = std::log(target / price) / slope;
    const double bend = k * k / (s * s * s) - s / 4 - slope;
    const double step = newton / std::clamp(1 + newton * bend / 2, 0.5, 2.0);
    if (std::abs(step) <= 1e-5 * s) return s + step;
    const bool inside = s + step > low && s + step < high;
    s = inside ? s + step : (std::isinf(high) ? 2 * s : (low + high) / 2);
  }
  return s;
}

}  // namespace

double otm_price(double moneyness, double total_vol) noexcept {
  if (!(moneyness > 0 && total_vol >= 0)) return not_a_number;
  if (total_vol == 0) return 0;
  const double k = std::abs(std::log(moneyness));
  return std::min(moneyness, 1.0) * unit_call(k, std::max(moneyness, 1 / moneyness), total_vol);
}

double total_vega(double moneyness, double total_vol) noexcept {
  if (!(moneyness > 0 && total_vol >= 0)) return not_a_number;
  return std::min(moneyness, 1.0) * unit_vega(std::abs(std::log(moneyness)), total_vol);
}

double implied_total_vol(double moneyness, double otm_price) noexcept { return implied_from(0, moneyness, otm_price); }

void implied_total_vols(int size, const double* moneyness, const double* otm_prices, const double* guesses, double* out,
                        const Execution& execution) {
  Team(execution).each(round_up(size, task_quotes) / task_quotes, [&](int task, int) {
    for (int k = task * task_quotes; k < std::min((task + 1) * task_quotes, size); ++k) {
      const double price = std::clamp(otm_prices[k], 0.0, std::min(moneyness[k], 1.0) * (1 - 1e-12));
      out[k] = implied_from(guesses[k], moneyness[k], price);
    }
  });
}

}  // namespace msb
