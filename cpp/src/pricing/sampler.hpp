// The normals that drive priced paths: antithetic pairs, and Sobol points joined by a Brownian bridge.
#pragma once

#include "msb/price.hpp"
#include "paths/path_engine.hpp"

namespace msb {

/// What all threads share. Two Brownian motions, the spot's and one independent of it, are fixed at a few knots by
/// Sobol points, the last knot first and then by halving. Philox fills in the steps between.
struct SamplingPlan {
  /// For one of several assets, which share out the dimensions of the Sobol points.
  SamplingPlan(const Schedule& schedule, const PricingOptions& options, int asset, int assets);

  /// W(knot) = W(before) + share (W(after) - W(before)) + deviation * normal. Knot 0 is time 0.
  struct Knot {
    int knot, before, after;
    float share, deviation;
  };
  std::uint64_t seed;
  Antithetic antithetic;
  /// In the order in which they are fixed; empty without Sobol points.
  std::vector<Knot> knots;
  /// The number of the step that begins at each knot, in the order of time.
  std::vector<int> knot_steps;
  std::vector<kernels::BridgeStep> bridge;
  /// [dimension][bit], and [dimension][2][replicate].
  std::vector<std::uint32_t> directions, keys;
};

/// One thread's source of normals.
class Sampler {
 public:
  Sampler(const kernels::Table& table, const SamplingPlan& plan);

  /// With pairs or Sobol points, `first_path` is a multiple of block_paths.
  void start(std::uint64_t first_path) noexcept;
  /// [2][block_paths]: the spot's normal and one that is independent of it, for the first `sources`. Steps must come in
  /// order. The caller may change them.
  float* independent(int number) noexcept;
  /// Takes those to the step's z and w, for all the paths.
  void mix(const kernels::PathStep& step, const float* normals, float* out) const noexcept;
  /// With neither pairs nor Sobol points, the independent normals may serve as z and w themselves.
  bool is_plain() const noexcept { return plan_->knots.empty() && plan_->antithetic == Antithetic::none; }
  int sources() const noexcept { return sources_; }

 private:
  void fix_knots() noexcept;

  const kernels::Table* table_;
  const SamplingPlan* plan_;
  /// Paths that are not the mirror of another: how many a block has, and the number of its first.
  int sources_;
  std::uint64_t first_source_ = 0;
  std::size_t next_knot_ = 0;
  Buffer<float> free_, left_, levels_;
};

}  // namespace msb
