#include "math/ramps.hpp"

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "msb/field.hpp"

namespace msb {
namespace {

/// Calls take(node, strike, payoff) for the numbers of each node and strike.
template <class Take>
void each_ramp(const std::vector<double>& nodes, const std::vector<double>& strikes, const double* signs,
               const Take& take) {
  require(nodes.size() >= 2 && increasing(nodes), "payoffs need at least two nodes, finite and increasing");
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const std::size_t below = i > 0 ? i - 1 : 0, above = std::min(i + 1, nodes.size() - 1);
    const double node = nodes[i], cell = (nodes[above] - nodes[below]) / double(above - below), scale = 0.5 / cell;
    for (std::size_t k = 0; k < strikes.size(); ++k) {
      const double gain = (node - strikes[k]) * signs[k], within = std::min(std::max(gain + cell / 2, 0.0), cell);
      take(i, k, std::max(within * within * scale, gain));
    }
  }
}

std::vector<double> spots(const std::vector<double>& x) {
  return mapped(x, [](double node) { return std::exp(node); });
}

std::vector<double> out_of_the_money(const std::vector<double>& moneyness) {
  return mapped(moneyness, [](double strike) { return strike >= 1 ? 1.0 : -1.0; });
}

}  // namespace

void ramps(const std::vector<double>& nodes, const std::vector<double>& strikes, const double* signs, double* out) {
  each_ramp(nodes, strikes, signs,
            [&](std::size_t i, std::size_t k, double paid) { out[i * strikes.size() + k] = paid; });
}

Field<double> vanilla_payoffs(const std::vector<double>& x, const std::vector<double>& moneyness) {
  auto payoffs = Field<double>::zeros(1, count(x), 1, count(moneyness));
  ramps(spots(x), moneyness, out_of_the_money(moneyness).data(), payoffs.values.data());
  return payoffs;
}

std::vector<double> vanilla_prices(const std::vector<double>& x, const double* masses,
                                   const std::vector<double>& moneyness) {
  std::vector<double> prices(moneyness.size());
  each_ramp(spots(x), moneyness, out_of_the_money(moneyness).data(),
            [&](std::size_t i, std::size_t k, double paid) { prices[k] += masses[i] * paid; });
  return prices;
}

std::vector<double> smooth_step(const std::vector<double>& nodes, double level) {
  std::vector<double> above(nodes.size(), level <= nodes.front() ? 1 : 0);
  if (!(nodes.front() < level && level < nodes.back())) return above;
  const double number = interpolate(nodes, numbers(count(nodes)), level);
  for (int i = 0; i < count(nodes); ++i) {
    const double cells = std::clamp(i - number, -1.0, 1.0);
    above[i] = 0.5 + cells - cells * std::abs(cells) / 2;
  }
  return above;
}

}  // namespace msb
