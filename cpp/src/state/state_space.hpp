// The state beyond the spot and the first factor: a second factor, and the labels by which a path remembers its past.
//
// A field has one layer for each combination of them. Only this file knows how msb::State names those combinations.
#pragma once

#include <array>
#include <vector>

#include "kernels/table.hpp"
#include "math/sequences.hpp"
#include "msb/model.hpp"
#include "msb/resample.hpp"
#include "state/corridors.hpp"

namespace msb {

/// The number of nodes of each part. Layers are numbered [regime][corridor][variance][z].
struct Layers {
  int regimes = 1, corridors = 1, variances = 1, z = 1;

  int per_corridor() const noexcept { return variances * z; }
  int per_regime() const noexcept { return corridors * per_corridor(); }
  int count() const noexcept { return regimes * per_regime(); }
};

/// The nodes of each part, which are empty if the mesh lacks it.
struct StateSpace {
  int regimes = 1;
  std::vector<double> levels;
  std::vector<Range> corridors;
  std::vector<double> variances, z;

  Layers layers() const noexcept {
    return {regimes, std::max(count(corridors), 1), std::max(count(variances), 1), std::max(count(z), 1)};
  }
};

StateSpace state_of(const Mesh& mesh);
/// The mesh with these layers in place of its own.
Mesh with_state(Mesh mesh, StateSpace state);

inline int factors_of(const Mesh& mesh) noexcept {
  return mesh.state == State::factor || (mesh.state == State::product && !mesh.z.empty()) ? 2 : 1;
}

/// The rows of each corridor among the nodes `x`; without barriers, one corridor of all.
std::vector<kernels::CorridorRows> corridor_rows(const StateSpace& state, const std::vector<double>& x, double escrow);

Layers layers_of(const Span& span) noexcept;
/// A span's layers, with the cells of the variance and of the second factor cut into so many parts.
StateSpace state_of(const Span& span, int variance_parts = 1, int z_parts = 1);
/// The scheme is of higher order in the variance, so its cells are cut in two at most.
inline Axis variance_axis(const Span& span, int parts) noexcept {
  return layers_of(span).variances > 1 ? span.variance.refined(std::min(parts, 2)) : Axis{};
}

/// Interpolation from the layers of one state space at those of another, one part at a time.
class LayerMap {
 public:
  enum Part { regime, corridor, variance, z };

  /// Leaves the layers as they are, until a part is `set`.
  explicit LayerMap(const Layers& from) : sizes_{from.regimes, from.corridors, from.variances, from.z} {}
  /// Lagrange's interpolation of this order from the `nodes` of a part at other `points`.
  void set(Part part, const std::vector<double>& nodes, const std::vector<double>& points, int order);

  bool empty() const noexcept { return maps_.empty(); }
  /// How many layers it makes of so many.
  int layers_after(int layers, bool transposed) const noexcept {
    for (const auto& [part, map] : maps_) {
      layers = transposed ? layers / count(map.first) * map.nodes : layers / map.nodes * count(map.first);
    }
    return layers;
  }
  /// Takes values [any][layer][inner] to the points; or if `transposed`, masses from the points to the nodes.
  template <class T>
  std::vector<T> apply(std::vector<T> values, std::size_t inner, bool transposed, const Execution& execution) const;

 private:
  std::array<int, 4> sizes_;
  std::vector<std::pair<Part, Interpolation>> maps_;
};

/// Reads a function of the accumulated variance a little above its nodes: by cubics, and linearly above the last cell.
class VarianceStencils {
 public:
  explicit VarianceStencils(std::vector<double> nodes);

  int size() const noexcept { return count(nodes_); }
  kernels::VarianceNodes view() const noexcept { return {size(), nodes_.data(), scales_.data()}; }
  /// Calls use(node, the first of four nodes, their weights) for each node's variance plus `gain`.
  template <class Use>
  void each(double gain, const Use& use) const noexcept {
    for (int node = 0, cell = 0, last = size() - 2; node < size(); ++node) {
      const double target = nodes_[node] + gain;
      while (cell < last && nodes_[cell + 1] <= target) ++cell;
      const int first = std::clamp(cell - 1, 0, size() - 4);
      const double *at = &nodes_[first], *scale = &scales_[std::size_t(4) * first];
      const double a = target - at[0], b = target - at[1], c = target - at[2], d = target - at[3];
      std::array<double, 4> four{b * c * d * scale[0], a * c * d * scale[1], a * b * d * scale[2],
                                 a * b * c * scale[3]};
      if (cell == last) four = {0, 0, -d / (at[3] - at[2]), c / (at[3] - at[2])};
      use(node, first, four);
    }
  }

 private:
  std::vector<double> nodes_;
  std::vector<double> scales_;  ///< [first node][4]: the reciprocal denominators of Lagrange's cubics
};

}  // namespace msb
