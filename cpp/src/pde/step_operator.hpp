// The generator of one step on one block of slices, with the storage behind it. All three solves step through it.
#pragma once

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

template <class T>
const kernels::Precision<T>& precision(const kernels::Table& table) noexcept {
  return std::get<const kernels::Precision<T>&>(std::tie(table.in_float, table.in_double));
}

class StepOperator {
 public:
  /// It serves any subdomain with no more rows than `largest`. The team shares the slices of a block that has several.
  StepOperator(const Solver::Grid& given, const Subdomain& largest, const kernels::Table& kernels, const Team& team);

  /// Loads the prior over [from, to], a part of `step`, for the block that begins at `first`. It factorises in x.
  void prepare(int step, double from, double to, int first, const Subdomain& rows,
               float theta = kernels::theta_x) noexcept;
  /// Loads the block's added drifts from a table, or none if it is null, and factorises along the factors.
  void set_drift(const float* drifts, int step) noexcept;
  /// The same for slice k of the block, but for the factorisation in z, which needs them all.
  void set_drift(int k, const kernels::Drift& of_y, const kernels::Drift& of_z) noexcept;

  bool has_z() const noexcept { return grid.layers.z > 1; }
  /// The threads that `each_slice` may use.
  int threads() const noexcept { return has_z() ? team_->size() : 1; }
  /// Calls body(k, thread) for each slice of the block.
  template <class Body>
  void each_slice(const Body& body) const {
    has_z() ? team_->each(grid.layers.z, body) : body(0, 0);
  }
  /// With a second factor, calls body(rows) on parts of the block that hold all its slices. A node of the fields that
  /// it works on holds so many numbers.
  template <class Body>
  void along_z(int node, const Body& body) const {
    if (!has_z()) return;
    const int rows = subdomain.rows, wanted = std::clamp(rows * grid.pitch * node / part_size, 1, rows);
    const int parts = std::min(round_up(wanted, team_->size()), rows);
    team_->each(parts, [&](int part, int) { body(kernels::Rows{rows * part / parts, rows * (part + 1) / parts}); });
  }

  template <class T>
  const kernels::Precision<T>& in_plane() const noexcept {
    return precision<T>(table);
  }
  template <class T>
  const kernels::ZPrecision<T>& in_z() const noexcept {
    return std::get<const kernels::ZPrecision<T>&>(std::tie(table.z->in_float, table.z->in_double));
  }

  const Solver::Grid& grid;
  const kernels::Table& table;
  /// The nodes from one slice of a workspace to the next.
  const std::size_t stride;
  /// Where it was last prepared.
  int block = 0;
  Subdomain subdomain;
  /// For each slice of the block: its generator, and the added drifts of y and z that were last set.
  std::vector<kernels::Generator> generators;
  std::vector<std::array<kernels::Drift, 2>> added;
  kernels::ZGenerator z{};
  kernels::Cholesky root{};

 private:
  /// Over the step, the mesh moves by `carry` and the spot's noise drifts by `push`.
  void load_prior(double time, double dt, double shift, double carry, double push) noexcept;
  void load_second_factor(double dt, double push) noexcept;

  /// Numbers of each slice in a part: enough for the processor to prefetch, and few enough that a solve along z finds
  /// them in its cache on the way back.
  static constexpr int part_size = 1024;

  const Team* team_;
  Buffer<float> storage_;
  float *half_variance_, *carry_, *spot_share_, *cross_, *prior_drift_, *prior_spread_, *own_diffusion_;
  float *z_cross_, *y_drifts_, *z_drifts_, *padded_drifts_;
};

/// Scratch space for the slices of a block (`node` = 1) or their batches (`node` = the lanes).
template <class T>
class BlockScratch {
 public:
  /// It has so many `arrays`, and scratch rows for each thread.
  BlockScratch(const StepOperator& step, int node, int arrays)
      : slice_(step.stride * node),
        block_(slice_ * step.grid.layers.z),
        rows_(std::size_t(kernels::scratch_rows) * (step.grid.pitch + 4) * kernels::tile),
        first_(rows_ * step.threads()),
        storage_(first_ + arrays * block_ + 2 * kernels::tile) {}

  T* slice(int array, int k = 0) const noexcept { return &storage_[first_ + array * block_ + k * slice_]; }
  T* rows(int thread) const noexcept { return &storage_[thread * rows_]; }
  /// The first two arrays.
  kernels::Scratch<T> view(int k, int thread) const noexcept { return {slice(0, k), slice(1, k), rows(thread)}; }

 private:
  std::size_t slice_, block_, rows_, first_;
  Buffer<T> storage_;
};

}  // namespace msb
