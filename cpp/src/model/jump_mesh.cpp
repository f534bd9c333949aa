#include "model/jump_mesh.hpp"

#include <array>

namespace msb {
namespace {

/// A parabola whose weights add up to more than this in size lies on crowded nodes, and a straight line replaces it.
constexpr double most_weight = 2;
/// Between cells that differ more than this, the slope is that of the chord, as in the diffusion's steps.
constexpr double most_uneven = 1.5;

/// Weights that are multiples of 2^-22, as adding a large number makes them, add up to 1 exactly, so that no mass is
/// lost however many jumps there are.
float rounded(double weight) { return static_cast<float>(weight + 0x1.8p30 - 0x1.8p30); }

/// The parabola in the spot around the nearest node. A straight line would add to the variance of small jumps.
/// The search for the first node `above` the spot begins from the one given.
kernels::Landing landing_at(const std::vector<double>& spots, double spot, int& above) {
  while (above + 1 < count(spots) && spots[above] <= spot) ++above;
  while (above > 1 && spots[above - 1] > spot) --above;
  const double share = (spot - spots[above - 1]) / (spots[above] - spots[above - 1]);
  const int first = std::clamp(above - (share < 0.5 ? 2 : 1), 0, count(spots) - 3);
  const double a = spots[first], b = spots[first + 1], c = spots[first + 2];
  double low = (spot - b) * (spot - c) / ((a - b) * (a - c)), high = (spot - a) * (spot - b) / ((c - a) * (c - b));
  if (!(std::abs(low) + std::abs(high) + std::abs(1 - low - high) <= most_weight)) {
    low = above - 1 == first ? 1 - share : 0, high = above - 1 == first ? 0 : share;
  }
  return {first, {rounded(low), 1 - rounded(low) - rounded(high), rounded(high)}};
}

/// S d/dS on an inner row. Both forms are exact for functions that are linear in the spot.
std::array<double, 2> slope_at(const std::vector<double>& spots, int i) {
  const double a = 1 - spots[i - 1] / spots[i], b = spots[i + 1] / spots[i] - 1;
  if (std::max(a, b) > most_uneven * std::min(a, b)) return {-1 / (a + b), 1 / (a + b)};
  return {-b / (a * (a + b)), a / (b * (a + b))};
}

/// Half of Gershgorin's bound for one jump and its compensator, and apart from it the whole of what only carries the
/// values along: Heun's method is stable on the real axis up to 2, but amplifies what is carried by over a cell.
///
/// The second grows as the cells shrink. If its sizes were added up over the jumps, refining would never end the
/// slowing.
std::array<double, 2> stiffness_of(const kernels::Landing& landing, int row, const std::array<double, 2>& slope,
                                   double gain) {
  std::array<double, 3> near{-gain * slope[0], gain * (slope[0] + slope[1]) - 1, -gain * slope[1]};
  double far = 0;
  for (int k = 0; k < 3; ++k) {
    const int offset = landing.first + k - row + 1;
    offset >= 0 && offset < 3 ? near[offset] += landing.weights[k] : far += std::abs(landing.weights[k]);
  }
  return {(far + std::abs(near[1]) + std::abs(near[0] + near[2])) / 2, near[0] - near[2]};
}

double mean_cash(const Mesh& mesh) {
  double sum = 0;
  for (int k = 0; k < count(mesh.cash); ++k) {
    const double shift = mesh.shift.empty() ? 0 : (mesh.shift[k] + mesh.shift[k + 1]) / 2;
    sum += mesh.cash[k] * std::exp(shift) * (mesh.times[k + 1] - mesh.times[k]);
  }
  return sum / (mesh.times.back() - mesh.times.front());
}

}  // namespace

Clock::Clock(const PoissonJumps& law, double limit)
    : ticks_(static_cast<float>(law.total() * limit)),
      busy_(static_cast<float>(1 / limit)),
      log_idle_(static_cast<float>(std::log1p(-1 / limit))) {
  for (const double rate : law.rates) {
    chances_.push_back(static_cast<float>(rate / ticks_));
    logs_.push_back(static_cast<float>(std::log(rate / ticks_)));
  }
}

JumpMesh::JumpMesh(const PoissonJumps& law, const Mesh& mesh)
    : JumpMesh(law, mesh.x, count(mesh.y), state_of(mesh), mesh.escrow, mean_cash(mesh), mesh.ends_are_barriers) {}

JumpMesh::JumpMesh(const PoissonJumps& law, const std::vector<double>& x, int y_nodes, const StateSpace& state,
                   double escrow, double given_cash, bool ends_are_barriers)
    : layers(state.layers()), columns(y_nodes), cash(given_cash), bounds_(corridor_rows(state, x, escrow)) {
  const int rows = count(x), sizes = count(law.sizes);
  const std::vector<double> spots = mapped(x, [](double node) { return std::exp(node); });
  const std::vector<double> gains = mapped(law.sizes, [](double size) { return std::expm1(size); });
  std::vector<int> above(sizes, 1);
  landings_.reserve(std::size_t(rows) * sizes), effects_.reserve(std::size_t(rows) * sizes);
  for (int i = 0; i < rows; ++i) {
    // The two ends absorb, though their paths go on earning for jumps as they do for the diffusion's variance.
    const bool inner = i > 0 && i + 1 < rows;
    const std::array<double, 2> slope = inner ? slope_at(spots, i) : std::array<double, 2>{};
    slopes_.insert(slopes_.end(), {static_cast<float>(slope[0]), static_cast<float>(slope[1])});
    double sum = 0;
    for (int j = 0; j < sizes; ++j) {
      const double spot = inner ? std::clamp(spots[i] * (1 + gains[j]), spots.front(), spots.back()) : spots[i];
      const double gain = inner && !ends_are_barriers ? spot / spots[i] - 1 : gains[j];
      const double move = gains[j] / (1 + cash / spots[i]), log_move = cash > 0 ? std::log1p(move) : law.sizes[j];
      const auto [stiff, carry] =
          stiffness_of(landings_.emplace_back(landing_at(spots, spot, above[j])), i, slope, gain);
      effects_.push_back(
          {float(gain), float(stiff), float(carry), float(log_move * log_move), float(2 * (move - log_move))});
      sum += law.rates[j] * (stiff + std::abs(carry));
    }
    stiffness = std::max(stiffness, sum);
  }
  const VarianceStencils variances(state.variances);
  const int per_row = variances.size() * sizes, own_rows = cash > 0 ? rows : 1;
  gained_.resize(std::size_t(own_rows) * per_row);
  for (int n = 0; n < own_rows * sizes; ++n) {
    variances.each(effects_[n].square, [&](int node, int first, const std::array<double, 4>& four) {
      const float a = rounded(four[0]), b = rounded(four[1]), d = rounded(four[3]);
      gained_[std::size_t(n / sizes) * per_row + node * sizes + n % sizes] = {first, {a, b, 1 - a - b - d, d}};
    });
  }
  nodes = {layers.corridors, layers.variances,       rows,           sizes,         landings_.data(), effects_.data(),
           gained_.data(),   cash > 0 ? per_row : 0, slopes_.data(), bounds_.data()};
}

StripPlace JumpMesh::place(int strip) const noexcept {
  const int column = strip % tiles() * kernels::tile, other = strip / tiles();
  return {other / layers.z * layers.per_regime() + other % layers.z, layers.z, column,
          std::min(kernels::tile, columns - column)};
}

void JumpMesh::tilted(const kernels::Table& table, const Tilt& tilt, const Clock& clock, int stage,
                      const StripPlace& at, float* scratch, const kernels::RateView<float>& out) const noexcept {
  float *potential = scratch, *hedge = potential + lines() * kernels::tile, *costs = hedge + lines() * kernels::tile;
  const float* own = &tilt.tables[2 * stage * table_size()];
  read(at, own, columns, std::size_t(nodes.rows) * columns, potential);
  read(at, own + table_size(), columns, std::size_t(nodes.rows) * columns, hedge);
  for (int n = 0; n < 2 * slices(); ++n) costs[n] = static_cast<float>(tilt.costs[2 * at.layer(n / 2) + n % 2]);
  table.poisson->tilt(nodes, clock.view(), {potential, hedge, costs, kernels::Hedges::given}, out);
}

void check_tilt(const Tilt& tilt, std::size_t stages, std::size_t layers, std::size_t nodes) {
  require(tilt.empty() || (tilt.tables.size() == 2 * stages * layers * nodes && tilt.costs.size() == 2 * layers),
          "a tilt needs two tables for each stage, and two costs for each layer");
  require(
      tilt.limit > 1.001 && tilt.limit <= 1e9 && tilt.cash >= 0 && std::isfinite(tilt.cash) && all_finite(tilt.costs),
      "a tilt needs a limit from above 1 to 1e9, finite costs, and cash that is not negative");
}

}  // namespace msb
