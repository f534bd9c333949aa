#include "pde/vix_draw.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "math/matrix.hpp"
#include "pde/fields.hpp"

namespace msb {
namespace {

/// In nats. A regime is drawn with a chance of exp(-its cost / this), which keeps prices smooth in the multipliers.
constexpr double temperature = 0.2;
/// Chances below e^-40 would become subnormal floats when multiplied by a mass.
constexpr double least_exponent = -40;
/// Nodes with less mass are left out of the Hessian, which spares most of them.
constexpr float light = 1e-10F;
/// The most that a change of regime may hedge of any curvature. On coarse meshes it can seem to hedge more than all.
constexpr double most_hedged = 0.9;
/// In nats. It bounds the hedge between two regimes that give the same VIX.
constexpr double least_stiffness = 1e-4;

}  // namespace

VixDraw::VixDraw(Terms terms) : terms_(std::move(terms)) {
  const int regimes = count(terms_.variance_multipliers);
  require(terms_.window > 0 && regimes > 1 && increasing(terms_.variance_multipliers),
          "a draw needs a window, and two regimes or more with increasing running costs");
  require(count(terms_.levels) > 1 && increasing(terms_.levels) && terms_.payoffs.rows == count(terms_.levels) &&
              terms_.payoffs.columns == count(terms_.slopes),
          "the payoffs on the VIX need a row for each of its increasing levels, and a slope for each column");
  chances_ = {regimes, 1, 1, 1, std::vector<float>(regimes, 1.0F / regimes)};
}

VixDraw::VixDraw(Field<float> chances) : chances_(std::move(chances)) {}

Field<float> VixDraw::forward(Field<float> mass, const Execution&) const {
  const int slice = mass.x * mass.y;
  for (int n = slice; n < mass.nodes(); ++n) mass.values[n % slice] += mass.values[n];
  Field<float> drawn = spread(chances_, layers(), mass.x, mass.y);
  for (int regime = 0; regime < layers(); ++regime) {
    for (int n = 0; n < slice; ++n) drawn.values[regime * slice + n] *= mass.values[n];
  }
  return drawn;
}

Field<float> VixDraw::expectation(Field<float> values, const Execution&) const {
  auto mean = Field<float>::zeros(1, values.x, values.y, values.columns);
  for (int regime = 0; regime < layers(); ++regime) {
    for (int i = 0; i < values.x; ++i) {
      for (int j = 0; j < values.y; ++j) {
        const float chance = *chances_.at(regime, i, j), *from = values.at(regime, i, j);
        float* to = mean.at(0, i, j);
        for (int c = 0; c < values.columns; ++c) to[c] += chance * from[c];
      }
    }
  }
  return mean;
}

std::vector<double> VixDraw::variance_multipliers(const double* multipliers) const {
  const double slope = std::inner_product(terms_.slopes.begin(), terms_.slopes.end(), multipliers, 0.0);
  return mapped(terms_.variance_multipliers, [=](double own) { return own + slope; });
}

std::shared_ptr<const Event> VixDraw::optimise(Field<double>& value, const double* multipliers, Field<float> variance,
                                               const Execution& execution) const {
  const auto drawn = std::make_shared<VixDraw>(terms_);
  drawn->on_levels_ = locate_vix(terms_.levels, variance);
  drawn->variance_ = std::move(variance);
  const int quotes = count(terms_.slopes), slice = value.x * value.y;
  drawn->add_payoffs({quotes, 1, {multipliers, multipliers + quotes}}, value, execution);

  // The running cost served only to find each regime's drift, so it is paid back. Then comes a soft minimum.
  const std::vector<double> running = variance_multipliers(multipliers);
  std::vector<double> costs(layers());
  drawn->chances_ = Field<float>::zeros(layers(), value.x, value.y);
  auto before = Field<double>::zeros(1, value.x, value.y);
  for (int n = 0; n < slice; ++n) {
    for (int r = 0; r < layers(); ++r) {
      costs[r] = value.values[r * slice + n] - running[r] * drawn->variance_.values[r * slice + n];
    }
    const double least = *std::min_element(costs.begin(), costs.end());
    for (double& cost : costs) cost = std::exp(float(std::max((least - cost) / temperature, least_exponent)));
    const double total = std::accumulate(costs.begin(), costs.end(), 0.0);
    for (int r = 0; r < layers(); ++r) drawn->chances_.values[r * slice + n] = costs[r] / total;
    before.values[n] = least - temperature * std::log(total / layers());
  }
  value = std::move(before);
  return drawn;
}

double VixDraw::cost(const Field<float>& mass) const {
  double entropy = 0;
  for (int n = 0; n < variance_.nodes(); ++n) entropy += mass.values[n] * std::log(layers() * chances_.values[n]);
  return temperature * entropy;
}

void VixDraw::add_prices(const Field<float>& mass, double* prices) const {
  require(!on_levels_.empty(), "quotes on the VIX have prices only under an optimal drift");
  const std::vector<double> masses = masses_on_levels(count(terms_.levels), on_levels_, mass);
  for (int level = 0; level < count(masses); ++level) {
    for (int q = 0; q < terms_.payoffs.columns; ++q) prices[q] += masses[level] * terms_.payoffs(level, q);
  }
}

void VixDraw::add_payoffs(const Matrix& portfolios, Field<double>& payoffs, const Execution& execution) const {
  const Matrix paid = product(terms_.payoffs, portfolios, execution);
  payoffs = spread(std::move(payoffs), variance_.layers, variance_.x, variance_.y);
  double* to = payoffs.values.data();
  for (const Axis::Position& at : on_levels_) {
    for (int c = 0; c < paid.columns; ++c) *to++ += at.interpolate([&](int level) { return paid(level, c); });
  }
}

void VixDraw::add_curvature(const Field<float>& tangents, const Field<float>& mass, const Matrix& later,
                            Matrix& hessian, const Execution& execution) const {
  // The draw adds the tangents' covariance over the temperature.
  Field<float> deviations = tangents;
  add(deviations, expectation(tangents, execution), 0, -1.0F);
  std::vector<float> weights = mass.values;
  for (float& weight : weights) weight = weight > light ? weight / temperature : 0;
  add_to_corner(hessian, gram(deviations, weights, execution));

  // Paths change regime so as to keep their VIX, so the window's variance hedges part of the later tangents.
  const int slice = mass.x * mass.y, first = tangents.columns - later.rows;
  auto slopes = Field<float>::zeros(layers() - 1, mass.x, mass.y, later.rows);
  for (int n = 0; n < slopes.nodes(); ++n) {
    const float between = (mass.values[n] + mass.values[n + slice]) / 2;
    const double gap = terms_.variance_multipliers[n / slice + 1] - terms_.variance_multipliers[n / slice];
    const double stiffness = std::abs(variance_.values[n + slice] - variance_.values[n]) * gap + least_stiffness;
    weights[n] = between > light ? between / stiffness : 0;
    const float* lower = tangents.values.data() + std::size_t(n) * tangents.columns + first;
    const float* upper = lower + std::size_t(slice) * tangents.columns;
    for (int c = 0; c < later.rows; ++c) slopes.values[std::size_t(n) * later.rows + c] = upper[c] - lower[c];
  }
  const SquareRoot scale(later);
  const Spectrum shares(congruent(gram(slopes, weights, execution), scale.inverse, execution));
  const Matrix hedged = diagonal(mapped(shares.values, [](double share) { return std::min(share, most_hedged); }));
  add_to_corner(hessian, congruent(hedged, product(transposed(shares.vectors), scale.root, execution), execution), -1);
}

std::vector<Axis::Position> locate_vix(const std::vector<double>& levels, const Field<float>& variance) {
  std::vector<Axis::Position> positions;
  positions.reserve(variance.values.size());
  int k = 0;  // neighbours have nearly the same VIX, so the search goes on from the last
  for (const float square : variance.values) {
    const double vix = 100 * std::sqrt(square);
    while (k + 2 < count(levels) && vix >= levels[k + 1]) ++k;
    while (k > 0 && vix < levels[k]) --k;
    positions.push_back({k, std::clamp((vix - levels[k]) / (levels[k + 1] - levels[k]), 0.0, 1.0)});
  }
  return positions;
}

std::vector<double> masses_on_levels(int levels, const std::vector<Axis::Position>& positions,
                                     const Field<float>& mass) {
  std::vector<double> masses(levels);
  for (int n = 0; n < mass.nodes(); ++n) {
    masses[positions[n].index] += mass.values[n] * (1 - positions[n].share);
    masses[positions[n].index + 1] += mass.values[n] * positions[n].share;
  }
  return masses;
}

}  // namespace msb
