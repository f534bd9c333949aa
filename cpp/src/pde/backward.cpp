// The Burgers-like solve. Each step predicts the value at its middle, takes the drift from that, and then makes one
// linear step with the drift frozen. The value is therefore the exact cost of the drift that is reported.
#include <array>
#include <optional>

#include "pde/jump_stage.hpp"
#include "pde/subdomains.hpp"
#include "pde/variance_shift.hpp"

namespace msb {
namespace {

/// A step of one block. Each of its first three stages returns the array that it has solved for. If the subdomain is
/// one of two halves, that is only eliminated in x, and the caller must join it and `solve` it.
class BackwardStep {
 public:
  BackwardStep(const Solver::Grid& grid, const Subdomain& largest, const kernels::Table& table, const Team& team,
               const BackwardProblem& problem)
      : op(grid, largest, table, team),
        problem_(problem),
        work_(op, 1, op.has_z() ? 8 : 6),
        controls_(std::size_t(3) * op.threads() * op.stride),
        changes_(std::size_t(2) * grid.layers.z * grid.pitch),
        spare_(op.has_z() ? op.threads() * op.stride : 0) {}

  /// How much the pinned rows of slice k change over the step.
  float* pinned_change(int k) const noexcept { return &changes_[std::size_t(2) * k * op.grid.pitch]; }

  float* predict(int step, int block, const Subdomain& rows, const double* value) noexcept {
    const Solver::Grid& grid = op.grid;
    op.prepare(step, grid.mesh.times[step], grid.mesh.times[step + 1], block, rows, kernels::theta_predictor);
    return stage(predicted, [&](int k, int thread) {
      const kernels::Stencils<double> stencils = grid.stencils<double>(rows);
      op.table.differentiate(op.generators[k], stencils, value + k * op.stride, differences(k));
      if (op.has_z()) {
        op.table.z->differentiate(op.generators[k], stencils, op.z, grid.z_stencils<double>()[k], k, value,
                                  work_.slice(along_x, k), z_differences(k), &spare_[thread * op.stride]);
      }
      begin(k, thread, work_.slice(y_slope, k), op.has_z() ? work_.slice(z_slope, k) : nullptr, predicted);
    });
  }

  float* first_stage(int step) noexcept {
    op.table.factor_x(op.generators[0], kernels::theta_x);
    return stage(first, [&](int k, int thread) {
      // The slopes in the middle of the step wait where the drifts will go.
      const kernels::Controls found = controls(thread);
      op.table.midpoint(op.generators[k], work_.slice(y_slope, k), work_.slice(predicted, k), found.y);
      if (op.has_z())
        op.table.z->midpoint(op.generators[k], op.z, k, work_.slice(z_slope, k), work_.slice(predicted), found.z);
      begin(k, thread, found.y, found.z, first);
      for (int factor = 0; factor < op.grid.factors(); ++factor) {
        op.grid.unpad(op.subdomain, factor == 0 ? found.y : found.z,
                      problem_.drift + op.grid.drift_offset(step, factor, op.block + k));
      }
    });
  }

  float* second_stage() noexcept {
    return stage(second, [&](int k, int thread) {
      const kernels::Generator& g = op.generators[k];
      if (op.has_z()) {
        op.in_z<float>().apply_slice(g, g.stencils, op.z, op.z.stencils[k], k, true, work_.slice(first),
                                     work_.slice(second, k), controls(thread).cost);
      }
      op.table.correct(g, work_.view(k, thread));
    });
  }

  void finish(double* value) const noexcept {
    op.each_slice(
        [&](int k, int thread) { op.table.finish(op.generators[k], value + k * op.stride, work_.view(k, thread)); });
  }

  void solve(float* eliminated) const noexcept { op.table.solve(op.generators[0], eliminated, work_.rows(0)); }

  StepOperator op;

 private:
  enum Array { first, second, predicted, along_x, y_slope, y_bend, z_slope, z_bend };

  kernels::Differences differences(int k) const noexcept {
    return {work_.slice(along_x, k), work_.slice(y_slope, k), work_.slice(y_bend, k)};
  }
  kernels::ZDifferences z_differences(int k) const noexcept {
    return {work_.slice(z_slope, k), work_.slice(z_bend, k)};
  }
  kernels::Controls controls(int thread) const noexcept {
    float* own = &controls_[std::size_t(3) * thread * op.stride];
    return {own, own + 2 * op.stride, own + op.stride};
  }

  /// Takes the drifts from these slopes, and eliminates the right side of the first stage into `out`.
  void begin(int k, int thread, const float* along_y, const float* along_z, Array out) noexcept {
    const kernels::Generator& g = op.generators[k];
    const kernels::Controls found = controls(thread);
    op.table.control(g, op.root, along_y, along_z, static_cast<float>(problem_.cap), found);
    op.set_drift(k, {found.y, g.pitch}, {found.z, g.pitch});
    if (op.has_z()) op.table.z->add_terms(g, op.z, k, z_differences(k), found.cost);
    std::array<float, kernels::tile> rates{};
    const bool costs = problem_.variance_cost != nullptr;
    if (costs) rates.fill(static_cast<float>(problem_.variance_cost[op.block + k]));
    op.table.begin(g, {found.cost, costs ? rates.data() : nullptr, pinned_change(k), nullptr}, differences(k),
                   {work_.slice(out, k), work_.slice(second, k), nullptr});
  }

  template <class Eliminate>
  float* stage(Array out, const Eliminate& eliminate) noexcept {
    op.each_slice([&](int k, int thread) {
      eliminate(k, thread);
      if (!op.subdomain.shared) op.table.solve(op.generators[k], work_.slice(out, k), work_.rows(thread));
    });
    op.along_z(1, [&](kernels::Rows rows) {
      if (out != second) op.table.z->factor(op.generators[0], op.z, rows);  // the second stage keeps the drifts
      op.in_z<float>().solve_slice(op.generators[0], op.z, rows, work_.slice(out), nullptr, nullptr);
    });
    return work_.slice(out);
  }

  const BackwardProblem& problem_;
  BlockScratch<float> work_;
  Buffer<float> controls_, changes_;
  Buffer<double> spare_;
};

/// Delta S = -(S u_S + rho diffusion u_y / vol), the paper's equation for the optimal hedge.
void write_hedge(const StepOperator& op, const double* u, float* hedge) {
  const kernels::Generator& g = op.generators[0];
  const kernels::Stencils<double> s = op.grid.stencils<double>(op.subdomain);
  for (int i = 0; i < g.rows; ++i) {
    const int inner = std::max(std::min(i, g.rows - 2), std::min(1, g.rows - 1));
    const int before = std::max(inner - 1, 0), after = std::min(inner + 1, g.rows - 1);
    for (int j = 0; j < g.columns; ++j) {
      const auto at = [&](int row) { return u[row * g.pitch + j]; };
      double slope = 0;
      for (int k = 0; k < 5; ++k) slope += s.y1[k * g.pitch + j] * u[i * g.pitch + j + k - 2];
      const double leverage = g.half_variance[j] > 0 ? g.cross[i * g.stride + j] / (2.0 * g.half_variance[j]) : 0;
      const double in_spot = s.x1_low[inner] * (at(before) - at(inner)) + s.x1_up[inner] * (at(after) - at(inner));
      hedge[op.subdomain.row(i) * g.columns + j] = static_cast<float>(-in_spot - leverage * slope);
    }
  }
}

/// Beyond its barriers, a slice of a table repeats the slices that paths enter there.
void fill_beyond_barriers(const Solver::Grid& grid, int slice, float* own) {
  for (const Exit& exit : grid.exits_of(slice)) {
    if (!exit) continue;
    float* first = own + std::size_t(exit.begin == exit.row ? exit.row + 1 : exit.begin) * grid.columns;
    std::copy_n(first + exit.ahead * grid.nodes, std::size_t(exit.end - exit.begin - 1) * grid.columns, first);
  }
}

/// `middle` takes the value in the middle of the step, if the hedge is wanted.
void step_block(const BackwardProblem& problem, int step, int block, const LayeredField<double>& u, BackwardStep& work,
                double* middle) {
  const Solver::Grid& grid = work.op.grid;
  const Subdomain& rows = grid.subdomain_of(block);
  const std::size_t size = std::size_t(rows.rows) * grid.pitch;
  double* value = u.row(block, rows.origin);
  for (int k = 0; k < grid.layers.z; ++k) u.pinned_change(block + k, work.pinned_change(k));
  if (problem.hedge != nullptr) std::copy_n(value, size, middle);
  work.predict(step, block, rows, value);
  work.first_stage(step);
  work.second_stage();
  work.finish(value);

  if (problem.hedge != nullptr) {
    for (std::size_t k = 0; k < size; ++k) middle[k] = (middle[k] + value[k]) / 2;
    write_hedge(work.op, middle, problem.hedge + grid.offset(step, block));
    fill_beyond_barriers(grid, block, problem.hedge + grid.offset(step, block));
  }
  for (int slice = block; slice < block + grid.layers.z; ++slice) {
    u.pin(slice);
    for (int factor = 0; factor < grid.factors(); ++factor) {
      fill_beyond_barriers(grid, slice, problem.drift + grid.drift_offset(step, factor, slice));
    }
  }
}

void backward_by_blocks(const Solver::Grid& grid, double* value, const BackwardProblem& problem,
                        const Execution& execution) {
  const Team team(execution, grid.slices), outer(execution, grid.most_threads(grid.chains()));
  auto steps = several<BackwardStep>(outer.size(), grid, grid.whole(), kernels_for(execution), team, problem);
  const auto middles = several<Buffer<double>>(outer.size(), problem.hedge != nullptr ? grid.padded : 0);
  const LayeredField<double> u(grid, 1, team);
  const VarianceShift<double> shift(grid, kernels::Shifted::slice, 1, team, execution);
  BackwardJumps jumps(grid, problem, execution);

  u.read(value, team);
  u.inherit();
  for (int step = grid.steps - 1; step >= -1; --step) {
    poll(execution);
    between_steps(step + 1, true, [&] { shift.around(step + 1, 1, u); }, [&] { jumps.around(step + 1, u); });
    if (step < 0) break;
    outer.each(grid.chains(), [&](int chain, int thread) {
      for (int corridor = grid.layers.corridors - 1; corridor >= 0; --corridor) {
        step_block(problem, step, grid.block(chain, corridor), u, steps[thread], middles[thread].data());
      }
    });
  }
  u.inherit();
  u.write(value, team);
}

void backward_by_halves(const Solver::Grid& grid, double* value, const BackwardProblem& problem,
                        const Execution& execution) {
  struct alignas(128) Half {
    std::optional<BackwardStep> work;
    Buffer<double> u;
    float* eliminated = nullptr;
  };
  constexpr int stages = 3;
  const kernels::Table& table = kernels_for(execution);
  const SubdomainInterface<float> boundary(grid, stages);
  const Team team(execution);
  std::array<Half, 2> halves;
  on_halves(grid, team, execution, stages * grid.steps + 1, [&](int side, int tick) {
    const Subdomain& rows = grid.halves[side];
    const int step = grid.steps - 1 - tick / stages, stage = tick % stages;
    auto& [made, u, eliminated] = halves[side];
    // Storage is made by the thread that uses it, and so starts in that thread's cache.
    BackwardStep& work = made ? *made : made.emplace(grid, rows, table, team, problem);
    if (tick == 0) {
      u = Buffer<double>(work.op.stride);
      grid.pad(rows, value, u.data());
    } else {
      boundary.join_values((tick - 1) % stages, work.op.generators[0], eliminated);
      work.solve(eliminated);
      if (stage == 0) work.finish(u.data());
    }
    if (step < 0) return grid.unpad(rows, u.data(), value);
    eliminated = stage == 0   ? work.predict(step, 0, rows, u.data())
                 : stage == 1 ? work.first_stage(step)
                              : work.second_stage();
    boundary.post(side, stage, work.op.generators[0], eliminated);
  });
}

}  // namespace

void Solver::backward(double* value, const BackwardProblem& problem, const Execution& execution) const {
  require(value != nullptr && problem.drift != nullptr, "a backward solve needs a value and storage for the drift");
  require(problem.cap > 0, "the drift's cap must be positive");
  require(problem.hedge == nullptr || (grid_->factors() == 1 && !grid_->jumps),
          "a prior with two factors or Poisson jumps has no table of the paper's hedge");
  grid_->check_variance_cost(problem.variance_cost, 1);
  (grid_->halves.empty() || problem.hedge != nullptr ? backward_by_blocks : backward_by_halves)(*grid_, value, problem,
                                                                                                execution);
}

}  // namespace msb
