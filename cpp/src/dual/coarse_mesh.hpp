// The meshes of a Hessian that only steers: half the steps, and half the nodes in the factor.
#pragma once

#include <vector>

#include "msb/dual.hpp"
#include "pde/fields.hpp"

namespace msb {

/// The drift and the masses are those of the whole mesh, brought over. Solving for them afresh on a coarse one would
/// give another diffusion wherever the quotes strain the prior.
class CoarseMesh {
 public:
  /// A mesh that ends on an event keeps its nodes, on which the event is tabulated.
  explicit CoarseMesh(const Interval& interval)
      : whole_(&interval.solver.mesh()),
        kept_(kept_times(count(whole_->times) - 1)),
        solver_(coarse(interval, kept_)) {}

  const Solver& solver() const noexcept { return solver_; }

  Field<float> masses(const Field<float>& mass, const Execution& execution) const {
    return resampled(mass, Along::y, Interpolation::lagrange(solver_.mesh().y, whole_->y, 2), true, execution);
  }

  std::vector<float> occupation(const std::vector<float>& table, const Execution& execution) const {
    return masses(averaged(table), execution).values;
  }

  Field<float> values(const Field<float>& field, const Execution& execution) const {
    return resampled(field, Along::y, Interpolation::lagrange(whole_->y, solver_.mesh().y, 2), false, execution);
  }

  std::vector<float> drift(const std::vector<float>& table, const Execution& execution) const {
    return values(averaged(table), execution).values;
  }

 private:
  /// One vector of the widest instruction set, and the steps below which none are merged.
  static constexpr int fewest_nodes = 16, fewest_steps = 3;

  static std::vector<int> kept_times(int steps) {
    std::vector<int> kept{0};
    for (int k = steps; k > 0; k -= steps > fewest_steps ? 2 : 1) kept.insert(kept.begin() + 1, k);
    return kept;
  }

  static Solver coarse(const Interval& interval, const std::vector<int>& kept) {
    Mesh mesh = interval.solver.mesh();
    for (std::vector<double>* per_time : {&mesh.times, &mesh.shift}) {
      if (per_time->empty()) continue;
      for (int k = 0; k < count(kept); ++k) (*per_time)[k] = (*per_time)[kept[k]];
      per_time->resize(kept.size());
    }
    const int size = count(mesh.y);
    if (!interval.event) mesh.y = respaced(mesh.y, std::min(std::max(size / 2, fewest_nodes), size));
    return {interval.solver.prior(), std::move(mesh)};
  }

  /// Over the steps that have been merged, which the result holds as layers.
  Field<float> averaged(const std::vector<float>& table) const {
    const std::vector<double>& times = whole_->times;
    auto mean = Field<float>::zeros(count(kept_) - 1, whole_->layers * count(whole_->x), count(whole_->y));
    const std::size_t size = std::size_t(mean.x) * mean.y;
    for (int k = 0; k < mean.layers; ++k) {
      for (int step = kept_[k]; step < kept_[k + 1]; ++step) {
        const float share = (times[step + 1] - times[step]) / (times[kept_[k + 1]] - times[kept_[k]]);
        for (std::size_t n = 0; n < size; ++n) mean.values[k * size + n] += share * table[step * size + n];
      }
    }
    return mean;
  }

  const Mesh* whole_;
  std::vector<int> kept_;
  Solver solver_;
};

}  // namespace msb
