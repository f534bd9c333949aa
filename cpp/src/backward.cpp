// The Burgers-like solve. Each step predicts the value at its middle, takes the drift from that, and then makes one
// linear step with the drift frozen. The value is therefore the exact cost of the drift that is reported.
#include <array>

#include "stack.hpp"

namespace msb {
namespace {

struct Worker {
  Worker(const Solver::Grid& grid, const kernels::Table& table)
      : stepper(grid, table), scratch(grid, 1), change(grid.pitch), differences(3 * (grid.padded + kernels::tile)) {}
  Stepper stepper;
  ScratchSpace<float> scratch;
  Buffer<float> change, differences;
  /// The value in the middle of the step, if the hedge is wanted.
  Buffer<double> middle;
};

/// Delta S = -(S u_S + rho diffusion u_y / vol), the paper's equation for the optimal hedge.
void write_hedge(const Solver::Grid& grid, const kernels::Generator& g, const double* u, float* hedge) {
  const kernels::Stencils<double> s = grid.stencils<double>();
  for (int i = 0; i < g.rows; ++i) {
    const int inner = std::max(std::min(i, g.rows - 2), std::min(1, g.rows - 1));
    const int before = std::max(inner - 1, 0), after = std::min(inner + 1, g.rows - 1);
    for (int j = 0; j < grid.columns; ++j) {
      const auto at = [&](int row) { return u[row * g.pitch + j]; };
      double slope = 0;
      for (int k = 0; k < 5; ++k) slope += s.y1[k * g.pitch + j] * u[i * g.pitch + j + k - 2];
      const double leverage = g.half_variance[j] > 0 ? g.cross[i * g.stride + j] / (2.0 * g.half_variance[j]) : 0;
      const double in_spot = s.x1_low[inner] * (at(before) - at(inner)) + s.x1_up[inner] * (at(after) - at(inner));
      hedge[i * grid.columns + j] = static_cast<float>(-in_spot - leverage * slope);
    }
  }
}

void step_plane(const Solver::Grid& grid, const kernels::Table& table, const BackwardProblem& problem, int step,
                int plane, const Stack<double>& u, Worker& worker) {
  Stepper& stepper = worker.stepper;
  const kernels::Scratch<float> scratch = worker.scratch.view();
  const std::size_t gap = grid.padded + kernels::tile;
  const kernels::Differences differences{&worker.differences[0], &worker.differences[gap],
                                         &worker.differences[2 * gap]};
  std::array<float, kernels::tile> variance_cost{};
  kernels::Sources<float> sources{stepper.cost, nullptr, worker.change.data()};
  if (problem.variance_cost != nullptr) {
    variance_cost.fill(static_cast<float>(problem.variance_cost[plane]));
    sources.variance_cost = variance_cost.data();
  }
  if (grid.pinned(plane)) u.pinned_change(plane, worker.change.data());
  double* value = u.plane(plane);
  if (problem.hedge != nullptr) std::copy_n(value, grid.padded, worker.middle.data());

  stepper.prepare(step, grid.mesh.times[step], grid.mesh.times[step + 1], plane, kernels::theta_predictor);
  table.differentiate(stepper.generator, grid.stencils<double>(), value, differences);
  stepper.steer(differences.slope, problem.cap);
  table.predict(stepper.generator, sources, differences, scratch);
  table.factor_x(stepper.generator, kernels::theta_x);
  stepper.steer(scratch.second, problem.cap);
  table.step_value(stepper.generator, sources, differences, value, scratch);

  const std::size_t offset = grid.offset(step, plane);
  grid.unpad(stepper.added, problem.drift + offset);
  if (problem.hedge != nullptr) {
    for (std::size_t k = 0; k < grid.padded; ++k) worker.middle[k] = (worker.middle[k] + value[k]) / 2;
    write_hedge(grid, stepper.generator, worker.middle.data(), problem.hedge + offset);
  }
  if (!grid.pinned(plane)) return;
  u.inherit(plane);
  const std::size_t live = std::size_t(grid.live_rows[plane]) * grid.columns;
  for (float* table_out : {problem.drift, problem.hedge}) {
    if (table_out != nullptr) {
      std::copy_n(table_out + offset + grid.nodes + live, grid.nodes - live, table_out + offset + live);
    }
  }
}

}  // namespace

void Solver::backward(double* value, const BackwardProblem& problem, const Execution& execution) const {
  const Grid& grid = *grid_;
  require(value != nullptr && problem.drift != nullptr, "a backward solve needs a value and room for the drift");
  require(problem.cap > 0, "the drift's cap must be positive");
  grid.check_variance_cost(problem.variance_cost, 1);
  const kernels::Table& table = kernels_for(execution);
  const int threads = grid.mesh.state == State::maximum ? 1 : std::min(execution.thread_count(), grid.planes);
  auto workers = several<Worker>(threads, grid, table);
  for (Worker& worker : workers) worker.middle = Buffer<double>(problem.hedge != nullptr ? grid.padded : 0);
  Stack<double> u(grid, 1);
  VarianceShift shift(grid);

  for (int plane = 0; plane < grid.planes; ++plane) grid.pad(value + plane * grid.nodes, u.plane(plane));
  u.inherit();
  for (int step = grid.steps - 1; step >= -1; --step) {
    poll(execution);
    if (shift.around(step + 1, 1)) u.shift(shift, false, threads);
    if (step < 0) break;
    parallel_for(grid.planes, threads, [&](int task, int thread) {
      step_plane(grid, table, problem, step, grid.planes - 1 - task, u, workers[thread]);
    });
  }
  for (int plane = 0; plane < grid.planes; ++plane) grid.unpad(u.plane(plane), value + plane * grid.nodes);
}

}  // namespace msb
