// The transpose of VolumeStep: the stages of step_forward.cpp, each between two passes along z.
#include "pde/volume.hpp"

namespace msb {
namespace {

template <class T>
class Sweep {
 public:
  Sweep(const Solver::Grid& grid, const ForwardProblem& problem, const Execution& execution)
      : grid_(grid),
        problem_(problem),
        volume_(grid, execution),
        mass_(grid, 1, volume_.team),
        middle_(grid, 1, volume_.team),
        rest_(grid, 1, volume_.team),
        rounded_(std::is_same_v<T, float> ? 0 : volume_.team.size() * grid.padded),
        scratch_(several<ScratchSpace<T>>(volume_.team.size(), grid, grid.whole(), 1)) {}

  void run(T* mass, const Execution& execution) {
    volume_.pad(mass, mass_);
    for (int node = 0; node < grid_.steps * problem_.substeps; ++node) {
      poll(execution);
      make(node);
    }
    volume_.unpad(mass_, mass);
  }

 private:
  /// A `node` counts the parts into which the steps are cut.
  void make(int node) noexcept {
    const int parts = problem_.substeps, step = node / parts;
    volume_.prepare(step, grid_.time(node, parts), grid_.time(node + 1, parts));
    if (node % parts == 0) volume_.set_drift(problem_.drift, step);

    const kernels::DepthPrecision<T>& table = depth_precision<T>(volume_.table);
    const kernels::Generator g = volume_.generator(0);
    const auto spread = [&](kernels::Rows rows, T scale, const LayeredField<T>& out) {
      table.spread(g, grid_.stencils<T>(grid_.whole()), volume_.depth, grid_.depth_stencils<T>(), rows, scale,
                   middle_.slice(0), out.slice(0));
    };
    volume_.each_band(
        1, [&](kernels::Rows rows) { table.solve_forward(g, volume_.depth, rows, mass_.slice(0), rest_.slice(0)); });
    volume_.each_slice([&](int slice, int thread) { stage(false, slice, thread); });
    volume_.each_band(1, [&](kernels::Rows rows) {
      spread(rows, T(0.5), rest_);
      table.solve_forward(g, volume_.depth, rows, rest_.slice(0), rest_.slice(0));
    });
    volume_.each_slice([&](int slice, int thread) {
      stage(true, slice, thread);
      record(node, slice, thread);
    });
    volume_.each_band(1, [&](kernels::Rows rows) { spread(rows, T(1), mass_); });
  }

  void stage(bool second, int slice, int thread) const noexcept {
    const kernels::Scratch<T> scratch{middle_.slice(slice), rest_.slice(slice), scratch_[thread].view().rows};
    precision<T>(volume_.table)
        .stage_forward(volume_.generator(slice), grid_.stencils<T>(grid_.whole()), second, mass_.slice(slice), scratch);
  }

  /// Takes note of the mass in the middle of the part just made.
  void record(int node, int slice, int thread) const noexcept {
    const int step = node / problem_.substeps, at = step * grid_.slices + slice;
    const float* occupation = nullptr;
    if constexpr (std::is_same_v<T, float>) {
      occupation = middle_.slice(slice);
    } else {
      occupation = &rounded_[thread * grid_.padded];
      std::copy_n(middle_.slice(slice), grid_.padded, &rounded_[thread * grid_.padded]);
    }
    if (problem_.entropy != nullptr) {
      const kernels::Generator g = volume_.generator(slice);
      const kernels::Drift y = volume_.added(problem_.drift, step, 0, slice, thread);
      const kernels::Drift z = volume_.added(problem_.drift, step, 1, slice, thread);
      volume_.table.tally(g, y, occupation, problem_.entropy[at], problem_.variance[at]);
      volume_.table.depth->tally(g, volume_.depth.room, y, z, occupation, problem_.entropy[at]);
    }
    if (problem_.occupation == nullptr) return;
    float* out = problem_.occupation + grid_.offset(step, slice);
    if (node % problem_.substeps == 0) std::fill_n(out, grid_.nodes, 0.0F);
    const float share = 1 / static_cast<float>(problem_.substeps);
    for (int i = 0, columns = grid_.columns; i < grid_.rows; ++i, out += columns, occupation += grid_.pitch) {
      for (int j = 0; j < columns; ++j) out[j] += share * occupation[j];
    }
  }

  const Solver::Grid& grid_;
  const ForwardProblem& problem_;
  Volume volume_;
  LayeredField<T> mass_, middle_, rest_;
  Buffer<float> rounded_;
  std::vector<ScratchSpace<T>> scratch_;
};

}  // namespace

template <class T>
void forward_in_volume(const Solver::Grid& grid, T* mass, const ForwardProblem& problem, const Execution& execution) {
  Sweep<T>(grid, problem, execution).run(mass, execution);
}

template void forward_in_volume(const Solver::Grid&, float*, const ForwardProblem&, const Execution&);
template void forward_in_volume(const Solver::Grid&, double*, const ForwardProblem&, const Execution&);

}  // namespace msb
