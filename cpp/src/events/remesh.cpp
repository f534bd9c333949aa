#include "events/remesh.hpp"

namespace msb {

Remesh::Remesh(const Mesh& earlier, const Mesh& later) : layers_(state_of(later).layers()) {
  constexpr int linear = 2, cubic = 4;
  const StateSpace before = state_of(earlier), after = state_of(later);
  // A part that a mesh lacks has the single node 0.
  const auto or_zero = [](const std::vector<double>& nodes) { return nodes.empty() ? numbers(1) : nodes; };
  if (before.regimes != after.regimes) {
    layers_.set(LayerMap::regime, numbers(after.regimes), std::vector<double>(before.regimes), linear);
  }
  layers_.set(LayerMap::corridor, numbers(after.layers().corridors),
              layers_among(before.corridors, before.levels, after.corridors), linear);
  layers_.set(LayerMap::variance, or_zero(after.variances), or_zero(before.variances), cubic);
  layers_.set(LayerMap::z, or_zero(after.z), or_zero(before.z), cubic);

  const auto spot = [](double x) { return std::exp(x); };
  const std::vector<double> from = mapped(log_spots(earlier, true), spot), to = mapped(log_spots(later, false), spot);
  if (from != to) maps_.emplace_back(Along::x, Interpolation::lagrange(to, from, cubic));
  if (earlier.y != later.y) maps_.emplace_back(Along::y, Interpolation::lagrange(later.y, earlier.y, cubic));
}

}  // namespace msb
