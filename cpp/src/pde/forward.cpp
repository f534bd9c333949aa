// The forward solve, which is the exact transpose of the linear backward one.
#include <array>
#include <optional>

#include "pde/jump_stage.hpp"
#include "pde/subdomains.hpp"
#include "pde/variance_shift.hpp"

namespace msb {
namespace {

/// A block of a range waits, with the mass that it has, until some node holds this much. Early on most are as good as
/// empty, and all that waits is then far below 1e-8, the worth of the cheapest quotes that calibration takes.
constexpr float least_moved = 1e-12F;

/// The steps of one block. A `node` counts the parts into which they are cut.
template <class T>
class ForwardStep {
 public:
  ForwardStep(const Solver::Grid& grid, const Subdomain& largest, const kernels::Table& table, const Team& team,
              const PlacedForward& problem)
      : op(grid, largest, table, team),
        work(op, 1, 2),
        problem_(problem),
        rounded_(std::is_same_v<T, float> ? 0 : op.threads() * op.stride) {}

  /// The parts of a step share their factorisations while the prior stays the same. With two factors only its level
  /// ever changes, which leaves those along the factors as they are.
  void prepare(int node, int block, const Subdomain& rows) noexcept {
    const Solver::Grid& grid = op.grid;
    const int parts = problem_.substeps, step = node / parts;
    const bool again =
        std::exchange(prepared_, grid.offset(step, block)) == grid.offset(step, block) && node % parts > 0;
    const bool steady = again && grid.mesh.shift.empty() && grid.prior->noise_drift.values.size() < 2 &&
                        grid.prior->constant_between(grid.mesh.times[step], grid.mesh.times[step + 1]);
    if (!steady) op.prepare(step, grid.time(node, parts), grid.time(node + 1, parts), block, rows);
    if (!steady && !(again && op.has_z())) op.set_drift(problem_.drift, step);
  }

  /// The two halves of a stage on slice k. `mass` is that of the block.
  void begin(bool second, const T* mass, int k = 0, int thread = 0) const noexcept {
    const T* in = second || op.has_z() ? work.slice(1, k) : mass;
    op.in_plane<T>().begin_forward(op.generators[k], in, work.slice(second, k), work.rows(thread));
  }
  void end(bool second, T* mass, int k = 0, int thread = 0) const noexcept {
    op.in_plane<T>().end_forward(op.generators[k], op.grid.stencils<T>(op.subdomain), second, mass + k * op.stride,
                                 work.view(k, thread));
  }

  /// A whole step. It calls done(k, thread) once the first scratch array holds slice k in the middle of the step.
  template <class Done>
  void make(T* mass, const Done& done) const noexcept {
    const kernels::Generator& g = op.generators[0];
    const auto spread = [&](kernels::Rows rows, T scale, T* out) {
      op.in_z<T>().spread(g, op.grid.stencils<T>(op.subdomain), op.z, op.grid.z_stencils<T>(), rows, scale,
                          work.slice(0), out);
    };
    for (const bool second : {false, true}) {
      op.along_z(1, [&](kernels::Rows rows) {
        if (second) spread(rows, T(0.5), work.slice(1));
        op.in_z<T>().solve_forward(g, op.z, rows, second ? work.slice(1) : mass, work.slice(1));
      });
      op.each_slice([&](int k, int thread) {
        begin(second, mass, k, thread);
        end(second, mass, k, thread);
        if (second) done(k, thread);
      });
    }
    op.along_z(1, [&](kernels::Rows rows) { spread(rows, T(1), mass); });
  }

  /// Takes note of slice k in the middle of the part just made. The totals are [step][layer], or null.
  void record(int node, double* entropy, double* variance, int k = 0, int thread = 0) const noexcept {
    if (problem_.occupation == nullptr && entropy == nullptr) return;
    const kernels::Generator& g = op.generators[k];
    const Subdomain& rows = op.subdomain;
    const int step = node / problem_.substeps, slice = op.block + k, at = step * op.grid.mesh.layers + slice;
    const float* occupation = nullptr;
    if constexpr (std::is_same_v<T, float>) {
      occupation = work.slice(0, k);
    } else {
      occupation = &rounded_[thread * op.stride];
      std::copy_n(work.slice(0, k), g.rows * g.pitch, &rounded_[thread * op.stride]);
    }
    if (entropy != nullptr)
      op.table.tally(g, op.root, op.added[k][0], op.added[k][1], occupation, entropy[at], variance[at]);
    if (problem_.occupation == nullptr) return;
    float* table = problem_.occupation + op.grid.offset(step, slice);
    const bool first = node % problem_.substeps == 0;
    for (int i = 0, columns = g.columns; i < rows.owned(); ++i) {
      float* __restrict out = table + rows.row(i) * columns;
      const float* in = occupation + i * g.pitch;
      const float share = (rows.shared && i == rows.rows - 1 ? 2.0F : 1.0F) / static_cast<float>(problem_.substeps);
      if (first) {
        for (int j = 0; j < columns; ++j) out[j] = share * in[j];
      } else {
        for (int j = 0; j < columns; ++j) out[j] += share * in[j];
      }
    }
    for (const Exit& exit : op.grid.exits_of(slice)) {
      if (exit && first) std::fill(table + exit.begin * g.columns, table + exit.end * g.columns, 0.0F);
    }
  }

  StepOperator op;
  BlockScratch<T> work;

 private:
  const PlacedForward& problem_;
  Buffer<float> rounded_;
  std::size_t prepared_ = 0;
};

/// The mass on all slices, and its flow through the barriers.
template <class T>
class Masses {
 public:
  Masses(const Solver::Grid& grid, const PlacedForward& problem, const Team& team)
      : field(grid, 1, team),
        grid_(grid),
        problem_(problem),
        early_(std::size_t(2) * grid.slices * grid.pitch),
        moving_(grid.slices) {}

  /// One part of a step on the blocks of a chain.
  void advance(int node, int chain, ForwardStep<T>& step) const noexcept {
    for (int corridor = 0; corridor < grid_.layers.corridors; ++corridor) {
      const int block = grid_.block(chain, corridor);
      const Subdomain& rows = grid_.subdomains[corridor];
      add_half_source(node, block);
      if (!waits(block, rows)) {
        step.prepare(node, block, rows);
        step.make(field.row(block, rows.origin), [&](int k, int thread) {
          cross_early(block + k, step.work.slice(0, k));
          step.record(node, problem_.entropy, problem_.variance, k, thread);
        });
      } else if (problem_.occupation != nullptr) {
        std::fill_n(problem_.occupation + grid_.offset(node / problem_.substeps, block), grid_.layers.z * grid_.nodes,
                    0.0F);
      }
      add_half_source(node, block);
    }
    for (int corridor = 0; corridor + 1 < grid_.layers.corridors; ++corridor) {
      for (int k = 0; k < grid_.layers.z; ++k) cross_late(grid_.block(chain, corridor) + k);
    }
  }

  LayeredField<T> field;

 private:
  bool waits(int block, const Subdomain& rows) const noexcept {
    if (grid_.mesh.corridors.empty()) return false;
    const auto is_heavy = [](T held) { return !(std::abs(held) < least_moved); };
    for (int k = 0; k < grid_.layers.z && !moving_[block]; ++k) {
      moving_[block] =
          std::any_of(field.row(block + k, rows.origin), field.row(block + k, rows.origin + rows.rows), is_heavy);
    }
    return !moving_[block];
  }

  void add_half_source(int node, int block) const noexcept {
    if (problem_.source == nullptr) return;
    const float* source = problem_.source + grid_.offset(node / problem_.substeps, block);
    const T share = T(0.5) / problem_.substeps;
    for (int line = 0; line < grid_.layers.z * grid_.rows; ++line, source += grid_.columns) {
      T* row = field.row(block + line / grid_.rows, line % grid_.rows);
      for (int j = 0; j < grid_.columns; ++j) row[j] += share * source[j];
    }
  }

  /// The mass that reaches a barrier in the first half of a step makes that step in the slice that it enters. This is
  /// the transpose of a barrier value that moves linearly in time.
  void cross_early(int slice, T* occupation) const noexcept {
    const int origin = grid_.subdomain_of(slice).origin;
    for (int side = 0; side < 2; ++side) {
      const Exit& exit = grid_.exits_of(slice)[side];
      for (int j = 0; exit && j < grid_.columns; ++j) {
        early(slice, side)[j] = std::exchange(occupation[(exit.row - origin) * grid_.pitch + j], T(0));
        field.row(slice + exit.ahead, exit.row)[j] += early(slice, side)[j];
      }
    }
  }
  /// The rest of what has reached it follows once the whole chain has made the step.
  void cross_late(int slice) const noexcept {
    for (int side = 0; side < 2; ++side) {
      const Exit& exit = grid_.exits_of(slice)[side];
      if (!exit) continue;
      for (int j = 0; j < grid_.columns; ++j) field.row(slice, exit.row)[j] -= early(slice, side)[j];
      field.move(slice, slice + exit.ahead, exit.row, exit.row + 1);
    }
  }
  T* early(int slice, int side) const noexcept { return &early_[std::size_t(2 * slice + side) * grid_.pitch]; }

  const Solver::Grid& grid_;
  const PlacedForward& problem_;
  Buffer<T> early_;
  Buffer<bool> moving_;
};

template <class T>
void forward_by_blocks(const Solver::Grid& grid, T* mass, const PlacedForward& problem, const Execution& execution) {
  const Team team(execution, grid.slices), outer(execution, grid.most_threads(grid.chains()));
  auto steps = several<ForwardStep<T>>(outer.size(), grid, grid.whole(), kernels_for(execution), team, problem);
  const Masses<T> masses(grid, problem, team);
  const VarianceShift<T> shift(grid, kernels::Shifted::masses, 1, team, execution);
  ForwardJumps<T> jumps(grid, problem, execution);

  masses.field.read(mass, team);
  masses.field.promote();
  // Chains that do not interact make all the parts of a step in one go, and so may share their factorisations.
  const int parts = problem.substeps, together = grid.state.variances.empty() && !grid.jumps ? parts : 1;
  for (int node = 0; node <= grid.steps * parts; node += together) {
    poll(execution);
    between_steps(
        node, false, [&] { shift.around(node, parts, masses.field); }, [&] { jumps.around(node, masses.field); });
    if (node == grid.steps * parts) break;
    outer.each(grid.chains(), [&](int chain, int thread) {
      for (int part = 0; part < together; ++part) masses.advance(node + part, chain, steps[thread]);
    });
  }
  masses.field.write(mass, team);
}

template <class T>
void forward_by_halves(const Solver::Grid& grid, T* mass, const PlacedForward& problem, const Execution& execution) {
  struct alignas(128) Half {
    std::optional<ForwardStep<T>> step;
    Buffer<T> mass;
    Buffer<double> totals;
  };
  const kernels::Table& table = kernels_for(execution);
  const SubdomainInterface<T> boundary(grid, 2);
  const Team team(execution);
  const int nodes = grid.steps * problem.substeps;
  std::array<Half, 2> halves;
  on_halves(grid, team, execution, 2 * nodes + 1, [&](int side, int tick) {
    const Subdomain& rows = grid.halves[side];
    const int node = tick / 2;
    auto& [made, own, totals] = halves[side];
    ForwardStep<T>& step = made ? *made : made.emplace(grid, rows, table, team, problem);
    const kernels::Generator& g = step.op.generators[0];
    T *first = step.work.slice(0), *second = step.work.slice(1);
    if (tick % 2 == 1) {
      boundary.join_masses(side, 0, g, first, own.data());
      step.end(false, own.data());
      step.begin(true, own.data());
      return boundary.post(side, 1, g, second);
    }
    if (tick == 0) {
      own = Buffer<T>(step.op.stride), totals = Buffer<double>(std::size_t(2) * grid.steps);
      grid.pad(rows, mass, own.data());
      if (side == 1) std::fill_n(&own[rows.owned() * grid.pitch], grid.pitch, T(0));
    } else {
      boundary.join_masses(side, 1, g, second);
      step.end(true, own.data());
      step.record(node - 1, problem.entropy != nullptr ? totals.data() : nullptr, &totals[grid.steps]);
    }
    if (node == nodes) return grid.unpad(rows, own.data(), mass);
    step.prepare(node, 0, rows);
    step.begin(false, own.data());
    boundary.post(side, 0, g, first, own.data());
  });
  const Subdomain& second = grid.halves[1];
  const T* rest = &halves[1].mass[second.owned() * grid.pitch];
  for (int j = 0; j < grid.columns; ++j) mass[second.row(second.owned()) * grid.columns + j] += rest[j];
  for (int step = 0; problem.entropy != nullptr && step < grid.steps; ++step) {
    problem.entropy[step] = halves[0].totals[step] + halves[1].totals[step];
    problem.variance[step] = halves[0].totals[grid.steps + step] + halves[1].totals[grid.steps + step];
  }
}

}  // namespace

template <class T>
void solve_forward(const Solver& solver, T* mass, const PlacedForward& problem, const Execution& execution) {
  const Solver::Grid& grid = Solver::Grid::of(solver);
  require(mass != nullptr, "a forward solve needs a mass");
  require(problem.substeps >= 1 && problem.substeps <= 1024, "substeps must be between 1 and 1024");
  require((problem.entropy == nullptr) == (problem.variance == nullptr), "ask for entropy and variance together");
  for (double* totals : {problem.entropy, problem.variance}) {
    if (totals != nullptr) std::fill_n(totals, grid.steps * grid.mesh.layers, 0.0);
  }
  // Halves round their factors differently, so double precision, which transposes the tangents exactly, has none.
  if constexpr (std::is_same_v<T, float>) {
    if (!grid.halves.empty() && problem.source == nullptr) return forward_by_halves(grid, mass, problem, execution);
  }
  forward_by_blocks(grid, mass, problem, execution);
}

template <class T>
void Solver::forward(T* mass, const ForwardProblem& problem, const Execution& execution) const {
  solve_forward(*this, mass, {problem, nullptr}, execution);
}

template void solve_forward(const Solver&, float*, const PlacedForward&, const Execution&);
template void solve_forward(const Solver&, double*, const PlacedForward&, const Execution&);
template void Solver::forward(float*, const ForwardProblem&, const Execution&) const;
template void Solver::forward(double*, const ForwardProblem&, const Execution&) const;

}  // namespace msb
