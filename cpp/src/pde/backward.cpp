// The Burgers-like solve. Each step predicts the value at its middle, takes the drift from that, and then makes one
// linear step with the drift frozen. The value is therefore the exact cost of the drift that is reported.
#include <array>
#include <optional>

#include "pde/layered_field.hpp"
#include "pde/subdomains.hpp"
#include "pde/volume.hpp"

namespace msb {
namespace {

/// A step of one slab, in four stages. Each of the first three returns a slice that it has eliminated in x.
class Sweep {
 public:
  Sweep(const Solver::Grid& grid, const Slab& slab, const kernels::Table& table, const BackwardProblem& problem)
      : stepper(grid, slab, table),
        change(std::size_t(2) * grid.pitch),
        grid_(grid),
        table_(table),
        problem_(problem),
        gap_(grid.padded_size(slab) + kernels::tile),
        scratch_(grid, slab, 1),
        differences_(3 * gap_) {}

  float* begin(int step, const Slab& slab, const double* value) noexcept {
    if (problem_.variance_cost != nullptr) variance_cost_.fill(static_cast<float>(problem_.variance_cost[slab.slice]));
    stepper.prepare(step, grid_.mesh.times[step], grid_.mesh.times[step + 1], slab, kernels::theta_predictor);
    table_.differentiate(stepper.generator, grid_.stencils<double>(slab), value, differences());
    return eliminate(differences().slope);
  }
  float* predict() noexcept {
    table_.predict(stepper.generator, differences(), scratch_.view());
    table_.factor_x(stepper.generator, kernels::theta_x);
    return eliminate(scratch_.view().second);
  }
  float* correct() const noexcept {
    table_.correct(stepper.generator, scratch_.view());
    return scratch_.view().second;
  }
  void finish(int step, const Slab& slab, double* value) const noexcept {
    table_.finish(stepper.generator, value, scratch_.view());
    grid_.unpad(slab, stepper.added, problem_.drift + grid_.offset(step, slab.slice));
  }

  Stepper stepper;
  /// Of the pinned rows, over the step.
  Buffer<float> change;

 private:
  kernels::Differences differences() const noexcept {
    return {&differences_[0], &differences_[gap_], &differences_[2 * gap_]};
  }
  float* eliminate(const float* slope) noexcept {
    stepper.steer(slope, problem_.cap);
    const float* variance_cost = problem_.variance_cost != nullptr ? variance_cost_.data() : nullptr;
    table_.begin(stepper.generator, {stepper.cost, variance_cost, change.data()}, differences(), scratch_.view());
    return scratch_.view().first;
  }

  const Solver::Grid& grid_;
  const kernels::Table& table_;
  const BackwardProblem& problem_;
  std::size_t gap_;
  ScratchSpace<float> scratch_;
  Buffer<float> differences_;
  std::array<float, kernels::tile> variance_cost_{};
};

/// Delta S = -(S u_S + rho diffusion u_y / vol), the paper's equation for the optimal hedge.
void write_hedge(const Solver::Grid& grid, const Slab& slab, const kernels::Generator& g, const double* u,
                 float* hedge) {
  const kernels::Stencils<double> s = grid.stencils<double>(slab);
  for (int i = 0; i < g.rows; ++i) {
    const int inner = std::max(std::min(i, g.rows - 2), std::min(1, g.rows - 1));
    const int before = std::max(inner - 1, 0), after = std::min(inner + 1, g.rows - 1);
    for (int j = 0; j < grid.columns; ++j) {
      const auto at = [&](int row) { return u[row * g.pitch + j]; };
      double slope = 0;
      for (int k = 0; k < 5; ++k) slope += s.y1[k * g.pitch + j] * u[i * g.pitch + j + k - 2];
      const double leverage = g.half_variance[j] > 0 ? g.cross[i * g.stride + j] / (2.0 * g.half_variance[j]) : 0;
      const double in_spot = s.x1_low[inner] * (at(before) - at(inner)) + s.x1_up[inner] * (at(after) - at(inner));
      hedge[slab.row(i) * grid.columns + j] = static_cast<float>(-in_spot - leverage * slope);
    }
  }
}

/// Beyond its barriers, a slice of a table repeats the slices that paths enter there.
void fill_beyond_barriers(const Solver::Grid& grid, int step, int slice, float* table) {
  for (const Exit& exit : grid.exits[slice]) {
    if (!exit) continue;
    const std::size_t first = std::size_t(exit.begin == exit.row ? exit.row + 1 : exit.begin) * grid.columns;
    const std::size_t size = std::size_t(exit.end - exit.begin - 1) * grid.columns;
    std::copy_n(table + grid.offset(step, exit.slice) + first, size, table + grid.offset(step, slice) + first);
  }
}

/// `middle` takes the value in the middle of the step, if the hedge is wanted.
void step_slice(const Solver::Grid& grid, const BackwardProblem& problem, int step, int slice,
                const LayeredField<double>& u, Sweep& sweep, double* middle) {
  const Slab& slab = grid.slabs[slice];
  const std::size_t size = std::size_t(slab.rows) * grid.pitch, offset = grid.offset(step, slice);
  double* value = u.start(slab);
  u.pinned_change(slice, sweep.change.data());
  if (problem.hedge != nullptr) std::copy_n(value, size, middle);
  sweep.begin(step, slab, value);
  sweep.predict();
  sweep.correct();
  sweep.finish(step, slab, value);

  if (problem.hedge != nullptr) {
    for (std::size_t k = 0; k < size; ++k) middle[k] = (middle[k] + value[k]) / 2;
    write_hedge(grid, slab, sweep.stepper.generator, middle, problem.hedge + offset);
  }
  u.pin(slice);
  for (float* table : {problem.drift, problem.hedge}) {
    if (table != nullptr) fill_beyond_barriers(grid, step, slice, table);
  }
}

void solve_slices(const Solver::Grid& grid, double* value, const BackwardProblem& problem, const Execution& execution) {
  const Team team(execution, grid.chained() ? 1 : grid.slices);
  auto sweeps = several<Sweep>(team.size(), grid, grid.whole(), kernels_for(execution), problem);
  const auto middles = several<Buffer<double>>(team.size(), problem.hedge != nullptr ? grid.padded : 0);
  LayeredField<double> u(grid, 1);
  VarianceShift shift(grid, false);

  for (int slice = 0; slice < grid.slices; ++slice) grid.pad(grid.whole(), value + slice * grid.nodes, u.slice(slice));
  u.inherit();
  for (int step = grid.steps - 1; step >= -1; --step) {
    poll(execution);
    if (shift.around(step + 1, 1)) u.shift(shift, team);
    if (step < 0) break;
    team.each(grid.slices, [&](int task, int thread) {
      step_slice(grid, problem, step, grid.slices - 1 - task, u, sweeps[thread], middles[thread].data());
    });
  }
  u.inherit();
  for (int slice = 0; slice < grid.slices; ++slice)
    grid.unpad(grid.whole(), u.slice(slice), value + slice * grid.nodes);
}

void solve_halves(const Solver::Grid& grid, double* value, const BackwardProblem& problem, const Execution& execution) {
  struct alignas(128) Half {
    std::optional<Sweep> sweep;
    Buffer<double> u;
    float* eliminated = nullptr;
  };
  constexpr int stages = 3;
  const kernels::Table& table = kernels_for(execution);
  const SubdomainInterface<float> boundary(grid, stages);
  std::array<Half, 2> halves;
  on_halves(grid, execution, stages * grid.steps + 1, [&](int side, int tick) {
    const Slab& slab = grid.halves[side];
    const int step = grid.steps - 1 - tick / stages, stage = tick % stages;
    auto& [made, u, eliminated] = halves[side];
    // Storage is made by the thread that uses it, and so starts in that thread's cache.
    Sweep& sweep = made ? *made : made.emplace(grid, slab, table, problem);
    if (tick == 0) {
      u = Buffer<double>(grid.padded_size(slab));
      grid.pad(slab, value, u.data());
    } else {
      boundary.join_values((tick - 1) % stages, sweep.stepper.generator, eliminated);
      if (stage == 0) sweep.finish(step + 1, slab, u.data());
    }
    if (step < 0) return grid.unpad(slab, u.data(), value);
    eliminated = stage == 0 ? sweep.begin(step, slab, u.data()) : (stage == 1 ? sweep.predict() : sweep.correct());
    boundary.post(side, stage, sweep.stepper.generator, eliminated);
  });
}

}  // namespace

void Solver::backward(double* value, const BackwardProblem& problem, const Execution& execution) const {
  require(value != nullptr && problem.drift != nullptr, "a backward solve needs a value and room for the drift");
  require(problem.cap > 0, "the drift's cap must be positive");
  grid_->check_variance_cost(problem.variance_cost, 1);
  if (grid_->is_volume()) return backward_in_volume(*grid_, value, problem, execution);
  (grid_->halves.empty() || problem.hedge != nullptr ? solve_slices : solve_halves)(*grid_, value, problem, execution);
}

}  // namespace msb
