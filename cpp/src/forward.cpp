#include "stack.hpp"

namespace msb {
namespace {

template <class T>
struct Worker {
  Worker(const Solver::Grid& grid, const kernels::Table& table)
      : stepper(grid, table), scratch(grid, 1), occupation(grid.padded) {}
  Stepper stepper;
  ScratchSpace<T> scratch;
  Buffer<float> occupation;
};

template <class T>
class ForwardSolve {
 public:
  ForwardSolve(const Solver::Grid& grid, const ForwardProblem& problem, const kernels::Table& table)
      : mass(grid, 1), grid_(grid), problem_(problem), table_(table), flux_(std::size_t(grid.planes) * grid.pitch) {}

  /// Moves one plane through the parts [first, last) of a step.
  void advance(int step, int first, int last, int plane, Worker<T>& worker) const noexcept {
    const bool steady =
        grid_.mesh.shift.empty() && grid_.prior->constant_between(grid_.mesh.times[step], grid_.mesh.times[step + 1]);
    for (int part = first; part < last; ++part) {
      if (part == first || !steady) {
        const int node = step * problem_.substeps + part;
        worker.stepper.prepare(step, grid_.time(node, problem_.substeps), grid_.time(node + 1, problem_.substeps),
                               plane);
        worker.stepper.set_drift(problem_.drift != nullptr ? problem_.drift + grid_.offset(step, plane) : nullptr);
      }
      precision<T>(table_).step_forward(worker.stepper.generator, grid_.stencils<T>(), mass.plane(plane),
                                        worker.scratch.view());
      if (grid_.pinned(plane)) lend(plane, worker.scratch.view().first);
      record(step, part, plane, worker);
    }
  }

  /// Settles what `lend` began, once every plane has made the step.
  void settle() const noexcept {
    for (int plane = 0; grid_.pinned(plane); ++plane) {
      T* barrier = mass.row(plane, grid_.live_rows[plane] - 1);
      for (int j = 0; j < grid_.columns; ++j) barrier[j] -= flux_[plane * grid_.pitch + j];
      mass.promote(plane);
    }
  }

  Stack<T> mass;

 private:
  /// The mass that reaches a barrier in the first half of a step makes that step in the plane above. This is the
  /// transpose of a barrier value that moves linearly in time.
  void lend(int plane, T* occupation) const noexcept {
    const int barrier = grid_.live_rows[plane] - 1;
    for (int j = 0; j < grid_.columns; ++j) {
      const T flux = std::exchange(occupation[barrier * grid_.pitch + j], T(0));
      flux_[plane * grid_.pitch + j] = flux;
      mass.row(plane + 1, barrier)[j] += flux;
    }
  }

  void record(int step, int part, int plane, Worker<T>& worker) const noexcept {
    if (problem_.occupation == nullptr && problem_.entropy == nullptr) return;
    const kernels::Generator& g = worker.stepper.generator;
    float* occupation = worker.occupation.data();
    std::fill(std::copy_n(worker.scratch.view().first, g.rows * g.pitch, occupation), occupation + grid_.padded, 0.0F);
    if (problem_.entropy != nullptr) {
      const int at = step * grid_.mesh.layers + plane;
      table_.tally(g, worker.stepper.added, occupation, problem_.entropy[at], problem_.variance[at]);
    }
    if (problem_.occupation == nullptr) return;
    float* out = problem_.occupation + grid_.offset(step, plane);
    const float share = 1.0F / static_cast<float>(problem_.substeps);
    if (part == 0) std::fill_n(out, grid_.nodes, 0.0F);
    for (int i = 0; i < g.rows; ++i) {
      for (int j = 0; j < g.columns; ++j) out[i * g.columns + j] += share * occupation[i * g.pitch + j];
    }
  }

  const Solver::Grid& grid_;
  const ForwardProblem& problem_;
  const kernels::Table& table_;
  Buffer<T> flux_;
};

}  // namespace

template <class T>
void Solver::forward(T* mass, const ForwardProblem& problem, const Execution& execution) const {
  const Grid& grid = *grid_;
  require(mass != nullptr, "a forward solve needs a mass");
  require(problem.substeps >= 1 && problem.substeps <= 1024, "substeps must be between 1 and 1024");
  require((problem.entropy == nullptr) == (problem.variance == nullptr), "ask for entropy and variance together");
  const kernels::Table& table = kernels_for(execution);
  const int threads = grid.mesh.state == State::maximum ? 1 : std::min(execution.thread_count(), grid.planes);
  auto workers = several<Worker<T>>(threads, grid, table);
  ForwardSolve<T> solve(grid, problem, table);
  VarianceShift shift(grid);
  for (double* totals : {problem.entropy, problem.variance}) {
    if (totals != nullptr) std::fill_n(totals, grid.steps * grid.mesh.layers, 0.0);
  }

  for (int plane = 0; plane < grid.planes; ++plane) grid.pad(mass + plane * grid.nodes, solve.mass.plane(plane));
  solve.settle();
  // Planes that do not interact make all the parts of a step in one go, on one factorisation.
  const int parts = problem.substeps, stride = grid.mesh.state == State::none ? parts : 1;
  for (int node = 0; node <= grid.steps * parts; node += stride) {
    poll(execution);
    if (shift.around(node, parts)) solve.mass.shift(shift, true, threads);
    if (node == grid.steps * parts) break;
    parallel_for(grid.planes, threads, [&](int plane, int thread) {
      solve.advance(node / parts, node % parts, node % parts + stride, plane, workers[thread]);
    });
    solve.settle();
  }
  for (int plane = 0; plane < grid.planes; ++plane) grid.unpad(solve.mass.plane(plane), mass + plane * grid.nodes);
}

template void Solver::forward(float*, const ForwardProblem&, const Execution&) const;
template void Solver::forward(double*, const ForwardProblem&, const Execution&) const;

}  // namespace msb
