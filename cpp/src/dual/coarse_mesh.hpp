// The meshes of a Hessian that only guides Newton's steps: half the steps, and half the nodes in each factor.
#pragma once

#include <utility>
#include <vector>

#include "events/diffusion.hpp"
#include "events/remesh.hpp"
#include "msb/dual.hpp"
#include "pde/jump_counts.hpp"

namespace msb {

/// The drift and the masses are those of the whole mesh, brought over. Solving for them afresh on a coarse one would
/// give another diffusion wherever the quotes pull hard on the prior.
class CoarseMesh {
 public:
  /// An `exact` one is the whole mesh itself.
  CoarseMesh(const Solver& whole, bool exact)
      : whole_(&whole.mesh()),
        exact_(exact),
        kept_(kept_times(count(whole_->times) - 1, exact)),
        solver_(exact ? whole : coarse(whole, kept_)) {}

  const Solver& solver() const noexcept { return solver_; }

  Field<float> masses(Field<float> mass, const Execution& execution) const {
    return thinned(std::move(mass), true, execution);
  }
  Field<double> payoffs(Field<double> paid, const Execution& execution) const {
    return paid.layers == 1 ? paid : relayered(std::move(paid), layer_map(false), false, execution);
  }

  /// Those of a jump, whose layers lie side by side.
  Field<float> chances(const Field<float>& table, const Execution& execution) const {
    const int y = count(whole_->y);
    Field<float> rows = thinned({table.nodes() / y, 1, y, 1, table.values}, false, execution);
    return {table.layers, table.x, rows.nodes() / table.layers / table.x, 1, std::move(rows.values)};
  }

  std::shared_ptr<const Event> diffusion(const Evaluation::Solved& solved, double cap,
                                         const Execution& execution) const {
    const auto tables = std::make_shared<std::pair<Field<float>, Field<float>>>(
        thinned(averaged(*solved.drift), false, execution), thinned(averaged(solved.occupation), true, execution));
    auto made = std::make_shared<Diffusion>(solver_);
    made->owned = tables, made->cap = cap;
    made->drift = tables->first.values.data(), made->occupation = tables->second.values.data();
    made->tilt = solved.tilt.get(), made->jump_samples = exact_ ? exact_samples : 1;
    if (solved.tilt && !exact_) made->tilt_nodes = tilt_nodes();
    return made;
  }

  /// From the end of this mesh to the end of the whole one.
  std::shared_ptr<const Event> to_whole() const {
    Mesh end = *whole_;
    std::reverse(end.shift.begin(), end.shift.end());  // a change of mesh reads the later one's first shift
    return std::make_shared<Remesh>(solver_.mesh(), end);
  }

 private:
  /// One vector of the widest instruction set; the same for a second factor; and the steps below which none are merged.
  static constexpr int fewest_nodes = 16, fewest_z_nodes = 8, fewest_steps = 3;

  /// A node adds a row to the Hessian for each size of a Poisson jump, so only a sample of those in y is taken.
  static constexpr int exact_samples = 8;

  std::shared_ptr<const TiltNodes> tilt_nodes() const {
    const std::vector<double> own = numbers(count(whole_->y));
    return std::make_shared<TiltNodes>(TiltNodes{
        stage_times(whole_->times, whole_->jump_stride), std::make_shared<JumpMesh>(solver_.prior()->poisson, *whole_),
        mapped(solver_.mesh().y, [&](double y) { return interpolate(whole_->y, own, y); }),
        [rows = count(whole_->x)](double) { return numbers(rows); }, false, layer_map(false)});
  }

  LayerMap layer_map(bool of_masses) const {
    const StateSpace whole = state_of(*whole_), few = state_of(solver_.mesh());
    LayerMap map((of_masses ? few : whole).layers());
    map.set(LayerMap::z, (of_masses ? few : whole).z, (of_masses ? whole : few).z, 2);
    return map;
  }

  /// Takes masses or values, [any][layer][x][y], to the coarse nodes.
  Field<float> thinned(Field<float> field, bool of_masses, const Execution& execution) const {
    const std::vector<double>&whole = whole_->y, &few = solver_.mesh().y;
    if (few.size() < whole.size()) {
      const auto map = of_masses ? Interpolation::lagrange(few, whole, 2) : Interpolation::lagrange(whole, few, 2);
      field = resampled(field, Along::y, map, of_masses, execution);
    }
    return relayered(std::move(field), layer_map(of_masses), of_masses, execution);
  }

  static std::vector<int> kept_times(int steps, bool all) {
    std::vector<int> kept{0};
    for (int k = steps; k > 0; k -= steps > fewest_steps && !all ? 2 : 1) kept.insert(kept.begin() + 1, k);
    return kept;
  }

  static Solver coarse(const Solver& whole, const std::vector<int>& kept) {
    Mesh mesh = whole.mesh();
    for (int k = 0; !mesh.cash.empty() && k + 1 < count(kept); ++k) mesh.cash[k] = mesh.cash[kept[k + 1] - 1];
    if (!mesh.cash.empty()) mesh.cash.resize(kept.size() - 1);
    for (std::vector<double>* per_time : {&mesh.times, &mesh.shift}) {
      if (per_time->empty()) continue;
      for (int k = 0; k < count(kept); ++k) (*per_time)[k] = (*per_time)[kept[k]];
      per_time->resize(kept.size());
    }
    const auto halve = [](std::vector<double>& nodes, int fewest) {
      if (count(nodes) > fewest) nodes = respaced(nodes, std::max(count(nodes) / 2, fewest));
    };
    StateSpace state = state_of(mesh);
    halve(mesh.y, fewest_nodes);
    halve(state.z, fewest_z_nodes);
    return {whole.prior(), with_state(std::move(mesh), std::move(state))};
  }

  /// Over the steps that have been merged, which the result holds as more layers.
  Field<float> averaged(const std::vector<float>& table) const {
    const std::vector<double>& times = whole_->times;
    const std::size_t size = table.size() / (times.size() - 1);
    const int x = count(whole_->x), y = count(whole_->y);
    auto mean = Field<float>::zeros((count(kept_) - 1) * static_cast<int>(size / x / y), x, y);
    for (int k = 0; k + 1 < count(kept_); ++k) {
      for (int step = kept_[k]; step < kept_[k + 1]; ++step) {
        const float share = (times[step + 1] - times[step]) / (times[kept_[k + 1]] - times[kept_[k]]);
        for (std::size_t n = 0; n < size; ++n) mean.values[k * size + n] += share * table[step * size + n];
      }
    }
    return mean;
  }

  const Mesh* whole_;
  bool exact_;
  std::vector<int> kept_;
  Solver solver_;
};

}  // namespace msb
