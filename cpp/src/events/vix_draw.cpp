#include "events/vix_draw.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "math/matrix.hpp"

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

Mesh with_regimes(const Mesh& mesh, int regimes) {
  StateSpace state = state_of(mesh);
  state.regimes = regimes;
  return with_state(mesh, std::move(state));
}

VixDraw::VixDraw(Terms terms)
    : terms_(std::make_shared<Terms>(std::move(terms))),
      regimes_(count(terms_->variance_multipliers)),
      chances_{1, 1, 1, 1, {1.0F / static_cast<float>(regimes_)}} {
  require(terms_->window > 0 && regimes_ > 1 && increasing(terms_->variance_multipliers),
          "a draw needs a window, and two regimes or more with increasing running costs");
  require(count(terms_->levels) > 1 && increasing(terms_->levels) && terms_->payoffs.rows == count(terms_->levels) &&
              terms_->payoffs.columns == count(terms_->slopes),
          "the payoffs on the VIX need a row for each of its increasing levels, and a slope for each column");
}

VixDraw::VixDraw(const Mesh& earlier, Field<float> chances)
    : earlier_regimes_(state_of(earlier).regimes), chances_(std::move(chances)) {
  regimes_ = chances_.layers / (earlier.layers / earlier_regimes_);
}

std::shared_ptr<VixDraw> VixDraw::on(const Mesh& earlier, const double* multipliers) const {
  auto placed = std::make_shared<VixDraw>(*this);
  placed->earlier_regimes_ = state_of(earlier).regimes;
  if (multipliers != nullptr) placed->multipliers_.assign(multipliers, multipliers + count(terms_->slopes));
  return placed;
}

std::vector<double> VixDraw::running_costs() const {
  const double slope = std::inner_product(multipliers_.begin(), multipliers_.end(), terms_->slopes.begin(), 0.0);
  return mapped(terms_->variance_multipliers, [=](double own) { return own + slope; });
}

template <class T>
Field<T> VixDraw::drawn(Field<T> before) const {
  const int size = before.nodes() / earlier_regimes_, step = chances_.nodes() > 1 ? 1 : 0;
  for (int n = size; n < before.nodes(); ++n) before.values[n % size] += before.values[n];
  auto after = Field<T>::zeros(before.layers / earlier_regimes_ * regimes_, before.x, before.y);
  for (int at = 0; at < after.nodes(); at += size) {
    for (int n = 0; n < size; ++n) after.values[at + n] = before.values[n] * chances_.values[(at + n) * step];
  }
  return after;
}

template <class T>
void VixDraw::masses(Law<T>& law, const Execution&) const {
  law.mass = drawn(std::move(law.mass));
  for (int n = 0; n < variance_.nodes(); ++n) {
    law.paid += temperature * law.mass.values[n] * std::log(static_cast<float>(regimes_) * chances_.values[n]);
  }
}

template <class T>
Field<T> VixDraw::mean(const Field<T>& values) const {
  auto sums = Field<T>::zeros(values.layers / regimes_, values.x, values.y, values.columns);
  const int step = chances_.nodes() > 1 ? 1 : 0, columns = values.columns;
  const T* from = values.values.data();
  for (int at = 0; at < values.nodes(); at += sums.nodes()) {
    T* to = sums.values.data();
    for (int n = 0; n < sums.nodes(); ++n) {
      const T chance = chances_.values[(at + n) * step];
      for (int c = 0; c < columns; ++c) *to++ += chance * *from++;
    }
  }
  return sums;
}

template <class T>
void VixDraw::values(Values<T>& values, const Execution&) const {
  values.field = repeated(mean(values.field), earlier_regimes_);
}

template Field<float> VixDraw::drawn(Field<float>) const;
template void VixDraw::masses(Law<float>&, const Execution&) const;
template void VixDraw::masses(Law<double>&, const Execution&) const;
template void VixDraw::values(Values<float>&, const Execution&) const;
template void VixDraw::values(Values<double>&, const Execution&) const;

std::shared_ptr<const Event> VixDraw::optimise(Potential& potential, const Execution& execution) const {
  const auto best = std::make_shared<VixDraw>(*this);
  std::vector<float>& variance = (best->variance_ = std::move(potential.windows.front().field)).values;
  potential.windows.pop_front();
  for (float& value : variance) value = std::max(value, least_vix_variance);
  best->on_levels_ = locate_vix(terms_->levels, best->variance_);
  Field<double>& value = potential.value.field;
  auto paid = Field<double>::zeros(1, 1, 1);
  best->add_payoffs({count(multipliers_), 1, multipliers_}, paid, execution);
  add(value, paid);

  // The running cost served only to find each regime's drift, so it is paid back. Then comes a soft minimum.
  const std::vector<double> running = running_costs();
  std::vector<double> costs(regimes_);
  best->chances_ = Field<float>::zeros(value.layers, value.x, value.y);
  auto before = Field<double>::zeros(value.layers / regimes_, value.x, value.y);
  for (int n = 0, size = before.nodes(); n < size; ++n) {
    for (int r = 0; r < regimes_; ++r) costs[r] = value.values[r * size + n] - running[r] * variance[r * size + n];
    const double least = *std::min_element(costs.begin(), costs.end());
    for (double& cost : costs) cost = std::exp(float(std::max((least - cost) / temperature, least_exponent)));
    const double total = std::accumulate(costs.begin(), costs.end(), 0.0);
    for (int r = 0; r < regimes_; ++r) best->chances_.values[r * size + n] = costs[r] / total;
    before.values[n] = least - temperature * std::log(total / regimes_);
  }
  value = repeated(std::move(before), earlier_regimes_);
  return best;
}

void VixDraw::add_prices(const Field<float>& mass, double* prices) const {
  require(!on_levels_.empty(), "quotes on the VIX have prices only under an optimal drift");
  const std::vector<double> masses = masses_on_levels(count(terms_->levels), on_levels_, mass);
  for (int level = 0; level < count(masses); ++level) {
    for (int q = 0; q < terms_->payoffs.columns; ++q) prices[q] += masses[level] * terms_->payoffs(level, q);
  }
}

void VixDraw::add_payoffs(const Matrix& portfolios, Field<double>& payoffs, const Execution& execution) const {
  const Matrix paid = product(terms_->payoffs, portfolios, execution);
  if (payoffs.layers > 1) {  // no quote pays on the regime, so the layers of the first serve for all
    payoffs.layers /= earlier_regimes_;
    payoffs.values.resize(std::size_t(payoffs.nodes()) * payoffs.columns);
    payoffs = repeated(std::move(payoffs), regimes_);
  }
  payoffs = spread(std::move(payoffs), variance_.layers, variance_.x, variance_.y);
  double* to = payoffs.values.data();
  for (const Axis::Position& at : on_levels_) {
    for (int c = 0; c < paid.columns; ++c) *to++ += at.interpolate([&](int level) { return paid(level, c); });
  }
}

void VixDraw::add_curvature(const Field<float>& tangents, const Field<float>& mass, const Matrix& later,
                            Matrix& hessian, const Execution& execution) const {
  // The draw adds the tangents' covariance over the temperature.
  Field<float> deviations = repeated(mean(tangents), regimes_);
  add(deviations, tangents, 0, -1.0F);
  std::vector<float> weights = mass.values;
  for (float& weight : weights) weight = weight > light ? weight / temperature : 0;
  add_to_corner(hessian, gram(deviations, weights, execution));

  // Paths change regime so as to keep their VIX, so the window's variance hedges part of the later tangents.
  const int slice = mass.nodes() / regimes_, first = tangents.columns - later.rows;
  auto slopes = Field<float>::zeros(mass.layers - mass.layers / regimes_, mass.x, mass.y, later.rows);
  for (int n = 0; n < slopes.nodes(); ++n) {
    const float between = (mass.values[n] + mass.values[n + slice]) / 2;
    const double gap = terms_->variance_multipliers[n / slice + 1] - terms_->variance_multipliers[n / slice];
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
