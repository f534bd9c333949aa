// The meshes of a Hessian that only steers: half the steps, and half the nodes in each factor.
#pragma once

#include <vector>

#include "msb/dual.hpp"
#include "pde/fields.hpp"

namespace msb {

/// The drift and the masses are those of the whole mesh, brought over. Solving for them afresh on a coarse one would
/// give another diffusion wherever the quotes strain the prior.
class CoarseMesh {
 public:
  explicit CoarseMesh(const Interval& interval)
      : whole_(&interval.solver.mesh()),
        kept_(kept_times(count(whole_->times) - 1)),
        solver_(coarse(interval, kept_)) {}

  const Solver& solver() const noexcept { return solver_; }

  Field<float> masses(const Field<float>& mass, const Execution& execution) const {
    const Mesh& mesh = solver_.mesh();
    return {mesh.layers, mass.x, count(mesh.y), 1, thinned(mass, mass.x, true, execution)};
  }

  std::vector<float> occupation(const std::vector<float>& table, const Execution& execution) const {
    return thinned(averaged(table), count(whole_->x), true, execution);
  }

  std::vector<float> drift(const std::vector<float>& table, const Execution& execution) const {
    return thinned(averaged(table), count(whole_->x), false, execution);
  }

  /// Tangents that an event has left on the whole mesh, on which it is tabulated.
  Field<float> tangents(const Field<float>& fields, const Execution& execution) const {
    return resampled(fields, Along::y, Interpolation::lagrange(whole_->y, solver_.mesh().y, 4), false, execution);
  }

  /// Those of a jump, whose layers lie side by side.
  Field<float> chances(const Field<float>& table, const Execution& execution) const {
    const Mesh& mesh = solver_.mesh();
    const Field<float> rows{table.layers * table.x, whole_->layers, count(whole_->y), 1, table.values};
    return {table.layers, table.x, mesh.layers * count(mesh.y), 1, thinned(rows, 1, false, execution)};
  }

 private:
  /// One vector of the widest instruction set, and the steps below which none are merged.
  static constexpr int fewest_nodes = 16, fewest_steps = 3;

  static constexpr int fewest_layers = 8;

  /// Takes masses or values to the coarse nodes. Each layer of the field has so many `rows`.
  std::vector<float> thinned(const Field<float>& field, int rows, bool of_masses, const Execution& execution) const {
    const Mesh& mesh = solver_.mesh();
    const auto map = [&](const std::vector<double>& whole, const std::vector<double>& few) {
      return of_masses ? Interpolation::lagrange(few, whole, 2) : Interpolation::lagrange(whole, few, 2);
    };
    Field<float> found = resampled(field, Along::y, map(whole_->y, mesh.y), of_masses, execution);
    if (mesh.layers == whole_->layers) return std::move(found.values);
    const int slice = rows * found.y;
    const Field<float> piles{found.nodes() / slice / whole_->layers, whole_->layers, slice, 1, std::move(found.values)};
    return resampled(piles, Along::x, map(whole_->levels, mesh.levels), of_masses, execution).values;
  }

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
    mesh.y = respaced(mesh.y, std::min(std::max(size / 2, fewest_nodes), size));
    if (mesh.state == State::factor) {
      mesh.layers = std::min(std::max(mesh.layers / 2, fewest_layers), mesh.layers);
      mesh.levels = respaced(mesh.levels, mesh.layers);
    }
    return {interval.solver.prior(), std::move(mesh)};
  }

  /// Over the steps that have been merged, which the result holds as layers.
  Field<float> averaged(const std::vector<float>& table) const {
    const std::vector<double>& times = whole_->times;
    const auto lines = static_cast<int>(table.size() / (times.size() - 1) / whole_->y.size());
    auto mean = Field<float>::zeros(count(kept_) - 1, lines, count(whole_->y));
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
