#include <array>
#include <optional>

#include "pde/layered_field.hpp"
#include "pde/subdomains.hpp"
#include "pde/volume.hpp"

namespace msb {
namespace {

/// A layer of a range waits, with the mass that it has, until some node holds this much. Early on most are as good as
/// empty, and all that waits is then far below 1e-8, the worth of the cheapest quotes that calibration takes.
constexpr float least_moved = 1e-12F;

/// The steps of one slab. A `node` counts the parts into which they are cut.
template <class T>
class Sweep {
 public:
  Sweep(const Solver::Grid& grid, const Slab& slab, const kernels::Table& table, const ForwardProblem& problem)
      : stepper(grid, slab, table),
        scratch(grid, slab, 1),
        grid_(grid),
        table_(table),
        problem_(problem),
        rounded_(std::is_same_v<T, float> ? 0 : grid.padded_size(slab)) {}

  /// The parts of a step share one factorisation while the prior stays the same.
  void prepare(int node, const Slab& slab) noexcept {
    const int parts = problem_.substeps, step = node / parts;
    const Mesh& mesh = grid_.mesh;
    if (std::exchange(prepared_, grid_.offset(step, slab.slice)) == grid_.offset(step, slab.slice) &&
        node % parts > 0 && mesh.shift.empty() &&
        grid_.prior->constant_between(mesh.times[step], mesh.times[step + 1])) {
      return;
    }
    stepper.prepare(step, grid_.time(node, parts), grid_.time(node + 1, parts), slab);
    stepper.set_drift(problem_.drift != nullptr ? problem_.drift + prepared_ : nullptr);
  }

  void make(int stage, const Slab& slab, T* mass) const noexcept {
    precision<T>(table_).step_forward(stepper.generator, grid_.stencils<T>(slab), stage, mass, scratch.view());
  }

  /// Takes note of the mass in the middle of the part just made. The totals are [step][layer], or null.
  void record(int node, const Slab& slab, double* entropy, double* variance) const noexcept {
    if (problem_.occupation == nullptr && entropy == nullptr) return;
    const kernels::Generator& g = stepper.generator;
    const int step = node / problem_.substeps, at = step * grid_.mesh.layers + slab.slice;
    const float* occupation = rounded_.data();
    if constexpr (std::is_same_v<T, float>) {
      occupation = scratch.view().first;
    } else {
      std::copy_n(scratch.view().first, g.rows * g.pitch, rounded_.data());
    }
    if (entropy != nullptr) table_.tally(g, stepper.drift, occupation, entropy[at], variance[at]);
    if (problem_.occupation == nullptr) return;
    const bool first = node % problem_.substeps == 0;
    for (int i = 0, columns = g.columns; i < slab.owned(); ++i) {
      float* __restrict out = problem_.occupation + grid_.offset(step, slab.slice) + slab.row(i) * columns;
      const float* in = occupation + i * g.pitch;
      const float share = (slab.boundary && i == slab.rows - 1 ? 2.0F : 1.0F) / static_cast<float>(problem_.substeps);
      if (first) {
        for (int j = 0; j < columns; ++j) out[j] = share * in[j];
      } else {
        for (int j = 0; j < columns; ++j) out[j] += share * in[j];
      }
    }
    float* slice = problem_.occupation + grid_.offset(step, slab.slice);
    for (const Exit& exit : grid_.exits[slab.slice]) {
      if (exit && first) std::fill(slice + exit.begin * g.columns, slice + exit.end * g.columns, 0.0F);
    }
  }

  Stepper stepper;
  ScratchSpace<T> scratch;

 private:
  const Solver::Grid& grid_;
  const kernels::Table& table_;
  const ForwardProblem& problem_;
  Buffer<float> rounded_;
  std::size_t prepared_ = 0;
};

template <class T>
class Slices {
 public:
  Slices(const Solver::Grid& grid, const ForwardProblem& problem)
      : mass(grid, 1),
        grid_(grid),
        problem_(problem),
        flux_(std::size_t(2) * grid.slices * grid.pitch),
        moving_(grid.slices) {}

  void advance(int node, int slice, Sweep<T>& sweep) const noexcept {
    const Slab& slab = grid_.slabs[slice];
    if (waits(slab)) {
      if (problem_.occupation == nullptr) return;
      std::fill_n(problem_.occupation + grid_.offset(node / problem_.substeps, slice), grid_.nodes, 0.0F);
      return;
    }
    sweep.prepare(node, slab);
    for (int stage = 0; stage < 3; ++stage) sweep.make(stage, slab, mass.start(slab));
    lend(slab, sweep.scratch.view().first);
    sweep.record(node, slab, problem_.entropy, problem_.variance);
  }

  /// Settles what `lend` began, once every slice has made the step.
  void settle() const noexcept {
    for (int slice = 0; slice < grid_.slices; ++slice) {
      for (int side = 0; side < 2; ++side) {
        const Exit& exit = grid_.exits[slice][side];
        if (!exit) continue;
        for (int j = 0; j < grid_.columns; ++j) mass.row(slice, exit.row)[j] -= lent(slice, side)[j];
        mass.move(slice, exit.slice, exit.row, exit.row + 1);
      }
    }
  }

  LayeredField<T> mass;

 private:
  bool waits(const Slab& slab) const noexcept {
    if (grid_.mesh.state != State::range || moving_[slab.slice]) return false;
    const T* first = mass.start(slab);
    const auto is_light = [](T held) { return std::abs(held) < least_moved; };
    moving_[slab.slice] = !std::all_of(first, first + std::size_t(slab.rows) * grid_.pitch, is_light);
    return !moving_[slab.slice];
  }

  /// The mass that reaches a barrier in the first half of a step makes that step in the slice that it enters. This is
  /// the transpose of a barrier value that moves linearly in time.
  void lend(const Slab& slab, T* occupation) const noexcept {
    for (int side = 0; side < 2; ++side) {
      const Exit& exit = grid_.exits[slab.slice][side];
      for (int j = 0; exit && j < grid_.columns; ++j) {
        const T flux = std::exchange(occupation[(exit.row - slab.origin) * grid_.pitch + j], T(0));
        lent(slab.slice, side)[j] = flux;
        mass.row(exit.slice, exit.row)[j] += flux;
      }
    }
  }
  T* lent(int slice, int side) const noexcept { return flux_.data() + std::size_t(2 * slice + side) * grid_.pitch; }

  const Solver::Grid& grid_;
  const ForwardProblem& problem_;
  Buffer<T> flux_;
  Buffer<bool> moving_;
};

template <class T>
void solve_slices(const Solver::Grid& grid, T* mass, const ForwardProblem& problem, const Execution& execution) {
  const Team team(execution, grid.chained() ? 1 : grid.slices);
  auto sweeps = several<Sweep<T>>(team.size(), grid, grid.whole(), kernels_for(execution), problem);
  Slices<T> slices(grid, problem);
  VarianceShift shift(grid, true);

  for (int k = 0; k < grid.slices; ++k) grid.pad(grid.whole(), mass + k * grid.nodes, slices.mass.slice(k));
  slices.mass.promote();
  // Slices that do not interact make all the parts of a step in one go, on one factorisation.
  const int parts = problem.substeps, stride = grid.mesh.state == State::none ? parts : 1;
  for (int node = 0; node <= grid.steps * parts; node += stride) {
    poll(execution);
    if (shift.around(node, parts)) slices.mass.shift(shift, team);
    if (node == grid.steps * parts) break;
    team.each(grid.slices, [&](int slice, int thread) {
      for (int part = 0; part < stride; ++part) slices.advance(node + part, slice, sweeps[thread]);
    });
    slices.settle();
  }
  for (int k = 0; k < grid.slices; ++k) grid.unpad(grid.whole(), slices.mass.slice(k), mass + k * grid.nodes);
}

template <class T>
void solve_halves(const Solver::Grid& grid, T* mass, const ForwardProblem& problem, const Execution& execution) {
  struct alignas(128) Half {
    std::optional<Sweep<T>> sweep;
    Buffer<T> mass;
    Buffer<double> totals;
  };
  const kernels::Table& table = kernels_for(execution);
  const SubdomainInterface<T> boundary(grid, 2);
  const int nodes = grid.steps * problem.substeps;
  std::array<Half, 2> halves;
  on_halves(grid, execution, 2 * nodes + 1, [&](int side, int tick) {
    const Slab& slab = grid.halves[side];
    const int node = tick / 2;
    auto& [made, own, totals] = halves[side];
    Sweep<T>& sweep = made ? *made : made.emplace(grid, slab, table, problem);
    const kernels::Generator& g = sweep.stepper.generator;
    const kernels::Scratch<T> scratch = sweep.scratch.view();
    if (tick % 2 == 1) {
      boundary.join_masses(side, 0, g, scratch.first, own.data());
      sweep.make(1, slab, own.data());
      return boundary.post(side, 1, g, scratch.second);
    }
    if (tick == 0) {
      own = Buffer<T>(grid.padded_size(slab)), totals = Buffer<double>(std::size_t(2) * grid.steps);
      grid.pad(slab, mass, own.data());
      if (side == 1) std::fill_n(&own[slab.owned() * grid.pitch], grid.pitch, T(0));
    } else {
      boundary.join_masses(side, 1, g, scratch.second);
      sweep.make(2, slab, own.data());
      sweep.record(node - 1, slab, problem.entropy != nullptr ? totals.data() : nullptr, &totals[grid.steps]);
    }
    if (node == nodes) return grid.unpad(slab, own.data(), mass);
    sweep.prepare(node, slab);
    sweep.make(0, slab, own.data());
    boundary.post(side, 0, g, scratch.first, own.data());
  });
  const Slab& second = grid.halves[1];
  const T* rest = &halves[1].mass[second.owned() * grid.pitch];
  for (int j = 0; j < grid.columns; ++j) mass[second.row(second.owned()) * grid.columns + j] += rest[j];
  for (int step = 0; problem.entropy != nullptr && step < grid.steps; ++step) {
    problem.entropy[step] = halves[0].totals[step] + halves[1].totals[step];
    problem.variance[step] = halves[0].totals[grid.steps + step] + halves[1].totals[grid.steps + step];
  }
}

}  // namespace

template <class T>
void Solver::forward(T* mass, const ForwardProblem& problem, const Execution& execution) const {
  const Grid& grid = *grid_;
  require(mass != nullptr, "a forward solve needs a mass");
  require(problem.substeps >= 1 && problem.substeps <= 1024, "substeps must be between 1 and 1024");
  require((problem.entropy == nullptr) == (problem.variance == nullptr), "ask for entropy and variance together");
  for (double* totals : {problem.entropy, problem.variance}) {
    if (totals != nullptr) std::fill_n(totals, grid.steps * grid.mesh.layers, 0.0);
  }
  if (grid.is_volume()) return forward_in_volume(grid, mass, problem, execution);
  // Halves round their factors differently, so double precision, which transposes the tangents exactly, has none.
  if constexpr (std::is_same_v<T, float>) {
    if (!grid.halves.empty()) return solve_halves(grid, mass, problem, execution);
  }
  solve_slices(grid, mass, problem, execution);
}

template void Solver::forward(float*, const ForwardProblem&, const Execution&) const;
template void Solver::forward(double*, const ForwardProblem&, const Execution&) const;

}  // namespace msb
