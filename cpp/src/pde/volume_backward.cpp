// The solve of backward.cpp with a second factor: predict, steer, and make one linear step with both drifts frozen.
#include "pde/volume.hpp"

namespace msb {
namespace {

class Sweep {
 public:
  Sweep(const Solver::Grid& grid, const BackwardProblem& problem, const Execution& execution)
      : grid_(grid),
        problem_(problem),
        volume_(grid, execution),
        linear_(volume_, 1),
        value_(grid, 1, volume_.team),
        predicted_(grid, 1, volume_.team),
        change_(grid, 1, volume_.team),
        differences_(volume_.team.zeros<float>(std::size_t(arrays) * grid.slices * grid.padded)),
        steering_(std::size_t(3) * volume_.team.size() * grid.padded),
        spare_(volume_.team.size() * grid.padded),
        scratch_(several<ScratchSpace<float>>(volume_.team.size(), grid, grid.whole(), 1)) {}

  void run(double* value, const Execution& execution) {
    volume_.pad(value, value_);
    for (int step = grid_.steps - 1; step >= 0; --step) {
      poll(execution);
      make(step);
    }
    volume_.unpad(value_, value);
  }

 private:
  /// Those of Differences, and then of DepthDifferences.
  static constexpr int arrays = 5;

  void make(int step) noexcept {
    const double from = grid_.mesh.times[step], to = grid_.mesh.times[step + 1];
    volume_.prepare(step, from, to, kernels::theta_predictor);
    volume_.each_slice([&](int slice, int thread) {
      differentiate(slice, thread);
      begin(slice, thread, nullptr, predicted_);
    });
    solve_along_z(predicted_);

    volume_.prepare(step, from, to);
    volume_.each_slice([&](int slice, int thread) {
      const kernels::Steering found = begin(slice, thread, predicted_.slice(0), change_);
      grid_.unpad(grid_.whole(), found.y, problem_.drift + grid_.offset(2 * step, slice));
      grid_.unpad(grid_.whole(), found.z, problem_.drift + grid_.offset(2 * step + 1, slice));
    });
    solve_along_z(change_);
    linear_.stage(true, change_, linear_.right, nullptr);
    finish();
  }

  float* difference(int slice, int number) const noexcept {
    return &differences_[std::size_t(slice * arrays + number) * grid_.padded];
  }
  kernels::Differences in_plane(int slice) const noexcept {
    return {difference(slice, 0), difference(slice, 1), difference(slice, 2)};
  }
  kernels::DepthDifferences in_depth(int slice) const noexcept { return {difference(slice, 3), difference(slice, 4)}; }

  void differentiate(int slice, int thread) const noexcept {
    const kernels::Generator g = volume_.generator(slice);
    const kernels::Stencils<double> stencils = grid_.stencils<double>(grid_.whole());
    volume_.table.differentiate(g, stencils, value_.slice(slice), in_plane(slice));
    volume_.table.depth->differentiate(g, stencils, volume_.depth, grid_.depth_stencils<double>()[slice], slice,
                                       value_.slice(0), in_plane(slice).along_x, in_depth(slice),
                                       &spare_[thread * grid_.padded]);
  }

  /// Steers by the value plus half of any `predicted` change, and solves the first stage along x and y into `out`.
  kernels::Steering begin(int slice, int thread, const float* predicted,
                          const LayeredField<float>& out) const noexcept {
    const kernels::Table& table = volume_.table;
    const kernels::Generator g = volume_.generator(slice);
    float* own = &steering_[std::size_t(3) * thread * grid_.padded];
    const kernels::Steering found{own, own + grid_.padded, own + 2 * grid_.padded};
    table.depth->steer(g, volume_.depth, slice, in_plane(slice).slope, in_depth(slice), predicted,
                       static_cast<float>(problem_.cap), found);
    table.factor_y(g, {found.y, grid_.pitch});

    std::array<float, kernels::tile> rates{};
    if (problem_.variance_cost != nullptr) rates.fill(static_cast<float>(problem_.variance_cost[slice]));
    const kernels::Scratch<float> scratch{out.slice(slice), linear_.right.slice(slice), scratch_[thread].view().rows};
    table.begin(g, {found.cost, problem_.variance_cost != nullptr ? rates.data() : nullptr, nullptr}, in_plane(slice),
                scratch);
    table.settle(g, scratch);
    return found;
  }

  void solve_along_z(const LayeredField<float>& field) const noexcept {
    const kernels::DepthTable& table = *volume_.table.depth;
    const kernels::Generator g = volume_.generator(0);
    volume_.each_band(1, [&](kernels::Rows rows) {
      table.factor(g, volume_.depth, rows);
      table.in_float.solve_slice(g, volume_.depth, rows, field.slice(0), nullptr, nullptr);
    });
  }

  void finish() const noexcept {
    const kernels::Generator g = volume_.generator(0);
    volume_.each_band(1, [&](kernels::Rows rows) {
      volume_.table.depth->in_float.solve_slice(g, volume_.depth, rows, linear_.right.slice(0), nullptr, nullptr);
      for (int slice = 0, size = (rows.end - rows.begin) * grid_.pitch; slice < grid_.slices; ++slice) {
        const float *first = change_.row(slice, rows.begin), *more = linear_.right.row(slice, rows.begin);
        double* u = value_.row(slice, rows.begin);
        for (int k = 0; k < size; ++k) u[k] += first[k] + more[k];
      }
    });
  }

  const Solver::Grid& grid_;
  const BackwardProblem& problem_;
  Volume volume_;
  VolumeStep<float> linear_;
  LayeredField<double> value_;
  LayeredField<float> predicted_, change_;
  Buffer<float> differences_, steering_;
  Buffer<double> spare_;
  std::vector<ScratchSpace<float>> scratch_;
};

}  // namespace

void backward_in_volume(const Solver::Grid& grid, double* value, const BackwardProblem& problem,
                        const Execution& execution) {
  require(problem.hedge == nullptr, "a prior with two factors has no table of the paper's hedge");
  Sweep(grid, problem, execution).run(value, execution);
}

}  // namespace msb
