#include "pde/mesh_transfer.hpp"

#include "model/corridors.hpp"

namespace msb {
namespace {

constexpr int cubic = 4;

Interpolation layer_map(const Mesh& earlier, const Mesh& later) {
  if (later.state == State::variance || later.state == State::factor) {
    const bool tracked = earlier.state == later.state;
    return Interpolation::lagrange(later.levels, tracked ? earlier.levels : std::vector<double>(earlier.layers), cubic);
  }
  std::vector<double> reached(earlier.layers);
  if (has_barriers(later.state) && has_barriers(earlier.state)) {
    reached = layers_among(corridors_of(earlier), earlier.levels, corridors_of(later));
  }
  return Interpolation::lagrange(numbers(later.layers), reached, 2);
}

}  // namespace

MeshTransfer::MeshTransfer(const Mesh& earlier, const Mesh& later, bool keeps_layers) {
  if (!keeps_layers &&
      (earlier.layers != later.layers || earlier.levels != later.levels || earlier.corridors != later.corridors)) {
    maps_.emplace_back(Along::layers, layer_map(earlier, later));
  }
  const auto spot = [](double x) { return std::exp(x); };
  const std::vector<double> from = mapped(log_spots(earlier, true), spot), to = mapped(log_spots(later, false), spot);
  if (from != to) maps_.emplace_back(Along::x, Interpolation::lagrange(to, from, cubic));
  if (earlier.y != later.y) maps_.emplace_back(Along::y, Interpolation::lagrange(later.y, earlier.y, cubic));
}

}  // namespace msb
