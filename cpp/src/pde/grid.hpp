// A mesh with its finite-difference weights, and the storage in which one thread works on it.
#pragma once

#include <array>
#include <cstring>
#include <tuple>
#include <type_traits>

#include "base/runtime.hpp"
#include "model/corridors.hpp"
#include "msb/solver.hpp"

namespace msb {

/// The rows of a slice that one thread sweeps: those from barrier to barrier, which are all if it has none, or one of
/// its halves, as subdomains.hpp describes.
struct Slab {
  int slice = 0;
  /// Its row i is the slice's row origin + direction * i.
  int origin = 0, direction = 1;
  int rows = 0;
  /// Where its weights in x begin.
  int weights = 0;
  bool boundary = false;

  int row(int i) const noexcept { return origin + direction * i; }
  /// The rows that it reports; the shared row belongs to the first half.
  int owned() const noexcept { return rows - (direction < 0 ? 1 : 0); }
};

/// A row on which paths leave a slice, and the later slice that they enter there. That is -1 if there is no barrier.
struct Exit {
  int row = 0, slice = -1;
  /// The rows on and beyond the barrier.
  int begin = 0, end = 0;

  explicit operator bool() const noexcept { return slice >= 0; }
};

/// A field is a pile of slices. These are its layers, except on a mesh without the spot, whose layers are the rows
/// of a single slice: the memory layout is the same, and the sweeps then have something to vectorise across.
struct Solver::Grid {
  Grid(std::shared_ptr<const Prior> given_prior, Mesh given_mesh);

  std::shared_ptr<const Prior> prior;
  Mesh mesh;
  int steps, slices, rows, columns, pitch;
  /// Nodes in a slice: as callers see it, and with padding.
  std::size_t nodes, padded;
  /// For each slice: the rows that it solves for, and its lower and upper barrier, which are the first and last of
  /// them.
  std::vector<Slab> slabs;
  std::vector<std::array<Exit, 2>> exits;
  /// Those of a lone slice that is large enough for two threads; else none. One thread sweeps the same halves.
  std::vector<Slab> halves;

  /// All the rows of a slice. The last slice has no barriers, so it solves for them all.
  const Slab& whole() const noexcept { return slabs.back(); }
  std::size_t padded_size(const Slab& slab) const noexcept {
    return std::size_t(round_up(slab.rows, kernels::tile)) * pitch;
  }

  /// Whether each slice needs the later ones to step back, so that they must take turns.
  bool chained() const noexcept { return has_barriers(mesh.state); }
  /// Where a slice of a step begins in a table such as the drift.
  std::size_t offset(int step, int slice) const noexcept { return (std::size_t(step) * slices + slice) * nodes; }
  /// The time of a node, with every step cut into `parts`.
  double time(int node, int parts) const noexcept {
    const int step = node / parts, part = node % parts;
    return part == 0 ? mesh.times[step] : mesh.times[step] + (mesh.times[step + 1] - mesh.times[step]) * part / parts;
  }
  /// Checks a [layer][count] array, or null.
  void check_variance_cost(const double* cost, int count) const;

  template <class T>
  kernels::Stencils<T> stencils(const Slab& slab) const noexcept {
    const T* y = nullptr;
    if constexpr (std::is_same_v<T, float>) {
      y = weights_float.data();
    } else {
      y = weights.data();
    }
    const T* x = y + slab.weights;
    return {x, x + slab.rows, x + 2 * slab.rows, x + 3 * slab.rows, y, y + 5 * pitch, y + 10 * pitch, y + 15 * pitch};
  }

  bool is_volume() const noexcept { return mesh.state == State::factor; }
  /// For each slice of a volume.
  template <class T>
  const kernels::DepthStencil<T>* depth_stencils() const noexcept {
    return std::get<std::vector<kernels::DepthStencil<T>>>(depth).data();
  }

  template <class T>
  void pad(const Slab& slab, const T* plain, T* slice) const noexcept {
    for (int i = 0; i < slab.rows; ++i) std::copy_n(plain + slab.row(i) * columns, columns, slice + i * pitch);
  }
  template <class T>
  void unpad(const Slab& slab, const T* slice, T* plain) const noexcept {
    for (int i = 0; i < slab.owned(); ++i) std::copy_n(slice + i * pitch, columns, plain + slab.row(i) * columns);
  }

  Buffer<double> weights;
  Buffer<float> weights_float, narrow, spacing;
  std::tuple<std::vector<kernels::DepthStencil<float>>, std::vector<kernels::DepthStencil<double>>> depth;
  /// The vol at each y for a level of 1, unless the prior is tabulated.
  std::vector<double> shape;
};

/// The generator of one step on one slab, with the storage behind it.
class Stepper {
 public:
  /// It serves any slab with no more rows than this one.
  Stepper(const Solver::Grid& grid, const Slab& slab, const kernels::Table& table);

  /// Loads the prior over [from, to], a part of `step`, and factorises in x.
  void prepare(int step, double from, double to, const Slab& slab, float theta = kernels::theta_x) noexcept;
  /// Loads a slice of a drift table, or no drift if it is null, and factorises in y.
  void set_drift(const float* plain) noexcept;
  /// The same, for the drift that is optimal for a slice of u_y. Its running cost is left in `cost`.
  void steer(const float* slope, double cap) noexcept;

  kernels::Generator generator{};
  /// The one last set, and the storage that holds it unless the table could be read in place.
  kernels::Drift drift{};
  float *added, *cost;

 private:
  void load_prior(double time, double dt, double shift) noexcept;

  const Solver::Grid* grid_;
  const kernels::Table* table_;
  Slab slab_;
  Buffer<float> storage_;
  float *half_variance_, *carry_, *cross_, *prior_drift_, *prior_spread_, *room_;
};

/// Scratch space for slices (`node` = 1) or batches (`node` = their lanes).
template <class T>
class ScratchSpace {
 public:
  ScratchSpace(const Solver::Grid& grid, const Slab& slab, int node)
      : size_(grid.padded_size(slab) * node + 64),
        storage_(2 * size_ + std::size_t(kernels::scratch_rows) * (grid.pitch + 4) * kernels::tile) {}
  kernels::Scratch<T> view() const noexcept {
    return {storage_.data(), storage_.data() + size_, storage_.data() + 2 * size_};
  }

 private:
  std::size_t size_;
  Buffer<T> storage_;
};

template <class T>
const kernels::Precision<T>& precision(const kernels::Table& table) noexcept {
  if constexpr (std::is_same_v<T, float>) {
    return table.in_float;
  } else {
    return table.in_double;
  }
}

}  // namespace msb
