// The Poisson jumps of one span of a model, node by node, as its paths and its users read them.
#pragma once

#include <array>
#include <memory>
#include <mutex>

#include "model/jump_mesh.hpp"
#include "model/table_axes.hpp"

namespace msb {

/// The outcomes of a tick of the clock at one node: each size, and then no jump.
struct NodeLaw {
  std::array<double, kernels::most_sizes + 1> chances;
  /// Less their mean.
  std::array<double, kernels::most_sizes + 1> gains;
};

/// A node is an offset into a table [layer][x][y], as Corners has them. Rates are for a level and a pace of 1.
class SpanJumps {
 public:
  /// The span must have a tilt.
  SpanJumps(const PoissonJumps& law, const Span& span);

  /// The tilt's law, as kernels/jumps.cpp finds it for a whole strip.
  NodeLaw law_at(int stage, std::size_t node) const noexcept;
  /// Adds `amount` times the derivatives of the logarithm of an outcome's chance: in the potential of that stage, and
  /// in the costs. The hedge moves so as to keep the compensator.
  void add_score(std::size_t node, const NodeLaw& law, int outcome, double amount, float* potential,
                 float* costs) const noexcept;
  /// [stage][layer][x][y]: the sum of the rates. It is the same on every processor, as paths must be.
  const std::vector<float>& totals() const;

  const std::shared_ptr<const JumpMesh> mesh;
  const Clock clock;
  /// Of the tilt's stages.
  const std::vector<double> times;

 private:
  /// The node itself, or if it lies beyond its layer's barriers the nearest within them.
  struct Node {
    int layer, row, column;
  };
  Node locate(std::size_t node) const noexcept;
  /// Calls use(node, weight) for those on which a jump of this size ends.
  template <class Use>
  void each_landing(const Node& from, int size, const Use& use) const noexcept;

  const Span& span_;
  mutable std::once_flag summed_;
  mutable std::vector<float> totals_;
};

/// What is worked out from a model's tilts, when it is first needed.
struct Model::Derived {
  static Derived& of(const Model& model) noexcept { return *model.derived_; }

  std::mutex lock;
  std::vector<std::unique_ptr<const SpanJumps>> spans;
};

/// Null if the span with this number has no tilt.
const SpanJumps* jumps_of(const Model& model, int span);

}  // namespace msb
