// A control variate for a barrier or a touch: the gains of a hedge that is renewed at every step.
//
// Sobol points do little for a payoff that jumps. A small PDE gives its value roughly, and from that come the first
// terms of each step's change of value in Hermite's polynomials of the step's normals. Those have mean 0 whatever
// multiplies them, so a poor table can leave noise but no bias.
#pragma once

#include <optional>

#include "pricing/claim.hpp"

namespace msb {

class BarrierHedge {
 public:
  /// `dates` holds the number of steps before each of the claim's dates. Empty if the barriers are out of reach.
  static std::optional<BarrierHedge> of(const Model& model, const Schedule& schedule, const Knockout& terms,
                                        const std::vector<int>& dates, const Execution& execution);

  /// Adds the gains over the step with this number, which the paths are about to make, if the claim lasts that long.
  void add_gains(const kernels::Table& table, const kernels::PathStep& step, int number,
                 const kernels::PathBlock& paths, const float* alive, float* gains) const noexcept;

 private:
  BarrierHedge(const Axis& x, const Axis& y, int steps);

  kernels::AxisMap x_, y_;
  int steps_;
  /// [step][x][y][term].
  std::vector<float> holdings_;
};

}  // namespace msb
