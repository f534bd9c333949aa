// The solves on a mesh with a second factor, whose slices step together. kernels/depth.hpp has the scheme.
#pragma once

#include "pde/layered_field.hpp"

namespace msb {

/// The generator of one step on all slices, with the storage behind it.
class Volume {
 public:
  Volume(const Solver::Grid& given, const Execution& execution);

  /// Loads the prior over [from, to], a part of `step`, and factorises in x, which all slices share.
  void prepare(int step, double from, double to, float theta = kernels::theta_x) noexcept;
  /// Loads the step's drifts from a table, or none if it is null, and factorises in y and z. They hold for any other
  /// part of the same length, since only the level changes with time.
  void set_drift(const float* table, int step) const noexcept;

  /// The drift of y (`factor` 0) or of z (1) on a slice. It is padded in the thread's own storage if it must be.
  kernels::Drift added(const float* table, int step, int factor, int slice, int thread) const noexcept;
  kernels::Generator generator(int slice) const noexcept;

  /// Both call body(slice or rows, thread), and between them cover the volume.
  template <class Body>
  void each_slice(const Body& body) const {
    team.each(grid.slices, body);
  }
  /// A node of the fields that `body` works on holds so many numbers.
  template <class Body>
  void each_band(int node, const Body& body) const {
    const int wanted = std::clamp(grid.rows * grid.pitch * node / band_size, 1, grid.rows);
    const int bands = std::min(round_up(wanted, team.size()), grid.rows);
    team.each(bands,
              [&](int band, int) { body(kernels::Rows{grid.rows * band / bands, grid.rows * (band + 1) / bands}); });
  }

  /// Between a field of slices and the caller's [layer][x][y].
  template <class T>
  void pad(const T* plain, const LayeredField<T>& field) const noexcept {
    each_slice([&](int k, int) { grid.pad(grid.whole(), plain + k * grid.nodes, field.slice(k)); });
  }
  template <class T>
  void unpad(const LayeredField<T>& field, T* plain) const noexcept {
    each_slice([&](int k, int) { grid.unpad(grid.whole(), field.slice(k), plain + k * grid.nodes); });
  }

  const Solver::Grid& grid;
  const kernels::Table& table;
  const Team team;
  kernels::Depth depth{};

 private:
  /// Numbers of each slice in a band: enough for the processor to prefetch, and few enough that a solve along z finds
  /// them in its cache on the way back.
  static constexpr int band_size = 1024;

  Stepper plane_;
  Buffer<float> nodes_, columns_, padded_;
};

template <class T>
const kernels::DepthPrecision<T>& depth_precision(const kernels::Table& table) noexcept {
  if constexpr (std::is_same_v<T, float>) {
    return table.depth->in_float;
  } else {
    return table.depth->in_double;
  }
}

/// The linear backward step, for slices (`node` = 1) or batches (`node` = their lanes).
template <class T>
class VolumeStep {
 public:
  VolumeStep(const Volume& volume, int node);

  /// Takes `value` a step back, and leaves it in the middle of the step in `middle`. `variance_cost` is null, or a
  /// vector for each slice, `kernels::tile` numbers apart.
  void make(const LayeredField<T>& value, const LayeredField<T>& middle, const T* variance_cost) const noexcept;

  /// One stage but for its solve along z, from `field` into `out`.
  void stage(bool second, const LayeredField<T>& field, const LayeredField<T>& out,
             const T* variance_cost) const noexcept;

  LayeredField<T> right;

 private:
  const Volume& volume_;
  int node_;
  std::vector<ScratchSpace<T>> scratch_;
};

void backward_in_volume(const Solver::Grid& grid, double* value, const BackwardProblem& problem,
                        const Execution& execution);
template <class T>
void forward_in_volume(const Solver::Grid& grid, T* mass, const ForwardProblem& problem, const Execution& execution);

}  // namespace msb
