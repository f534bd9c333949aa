// A field on all the slices of a mesh, and the ways in which a path-dependent state couples those slices.
#pragma once

#include <tuple>
#include <utility>

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

/// How accumulated variance moves between layers in a stretch of time: u(V) takes the value u(V + vol^2 dt), by
/// cubic interpolation, and by linear extrapolation above the top layer.
class VarianceShift {
 public:
  /// Masses move by the transpose.
  VarianceShift(const Solver::Grid& grid, bool of_masses);
  /// Covers the half steps on either side of a time node, with steps cut into `parts`: Strang's splitting.
  /// False if the mesh has no variance state.
  bool around(int node, int parts);

  const bool transposed;
  std::vector<int> first;       ///< [layer][j]: the lowest of the four layers read
  std::vector<double> weights;  ///< [layer][4][j]

  /// The transpose: a layer receives mass from the columns [begin, end) of another.
  struct Source {
    int layer, begin, end;
    std::size_t offset;  ///< of the shares that it receives
  };
  std::vector<std::vector<Source>> sources;  ///< [layer]
  std::tuple<std::vector<float>, std::vector<double>> shares;

 private:
  void fill_column(int j, double gain) noexcept;
  void transpose();

  const Solver::Grid* grid_;
  std::vector<double> gains_;   ///< [j]: the variance gained, for which the weights were last found
  std::vector<double> scales_;  ///< [lowest layer][4]: the reciprocal denominators of Lagrange's cubics
};

/// Padded slices (`node` = 1) or batches (`node` = their lanes).
template <class T>
class LayeredField {
 public:
  LayeredField(const Solver::Grid& grid, int node)
      : grid_(&grid),
        node_(node),
        size_(grid.padded * node),
        storage_(size_ * grid.slices + 2 * margin),
        spare_(grid.mesh.state == State::variance ? size_ * grid.slices + 2 * margin : 0) {}

  /// The same for a volume, which is large enough for a team to clear.
  LayeredField(const Solver::Grid& grid, int node, const Team& team)
      : grid_(&grid),
        node_(node),
        size_(grid.padded * node),
        storage_(team.zeros<T>(size_ * grid.slices + 2 * margin)) {}

  T* slice(int index) const noexcept { return storage_.data() + margin + index * size_; }
  T* row(int index, int i) const noexcept { return slice(index) + std::size_t(i) * row_size(); }
  int row_size() const noexcept { return grid_->pitch * node_; }

  /// Where a slab's rows begin.
  T* start(const Slab& slab) const noexcept { return row(slab.slice, slab.origin); }

  /// Gives every slice, on and beyond its barriers, the values of the slices that paths enter there.
  void inherit() const noexcept {
    for (int index = grid_->slices - 1; index >= 0; --index) {
      for (const Exit& exit : grid_->exits[index]) {
        if (exit) std::copy(row(exit.slice, exit.begin), row(exit.slice, exit.end), row(index, exit.begin));
      }
    }
  }
  /// The same for one slice on its barriers alone, which is all that a step reads.
  void pin(int index) const noexcept {
    for (const Exit& exit : grid_->exits[index]) {
      if (exit) std::copy_n(row(exit.slice, exit.row), row_size(), row(index, exit.row));
    }
  }

  /// The two rows of changes that pin(index) would make.
  template <class Change>
  void pinned_change(int index, Change* change) const noexcept {
    for (const Exit& exit : grid_->exits[index]) {
      for (int k = 0; exit && k < row_size(); ++k) change[k] = row(exit.slice, exit.row)[k] - row(index, exit.row)[k];
      change += row_size();
    }
  }

  /// The transpose of inherit: mass on and beyond a barrier moves to the slice that paths enter there.
  void promote() const noexcept {
    for (int index = 0; index < grid_->slices; ++index) {
      for (const Exit& exit : grid_->exits[index]) {
        if (exit) move(index, exit.slice, exit.begin, exit.end);
      }
    }
  }
  /// Moves the mass of the rows [begin, end) from one slice to another.
  void move(int source, int target, int begin, int end) const noexcept {
    T *from = row(source, begin), *to = row(target, begin);
    for (int k = 0; k < (end - begin) * row_size(); ++k) to[k] += std::exchange(from[k], T(0));
  }

  /// Each thread writes the slices that it steps, so that they stay in its cache.
  void shift(const VarianceShift& by, const Team& team) noexcept {
    const int together = grid_->mesh.layers / grid_->slices;
    team.each(grid_->slices, [&](int index, int) {
      if (by.transposed && lines() == 1) return scatter(by, spare_.data() + margin);
      for (int layer = index * together; layer < (index + 1) * together; ++layer) {
        T* to = spare_.data() + margin + layer * layer_size();
        by.transposed ? receive(by, layer, to) : gather(by, layer, to);
      }
    });
    std::swap(storage_, spare_);
  }

 private:
  int lines() const noexcept { return static_cast<int>(grid_->mesh.x.size()); }
  std::size_t layer_size() const noexcept { return lines() == 1 ? row_size() : size_; }

  /// Without the spot, a layer is too small to repay finding its `sources`.
  void scatter(const VarianceShift& by, T* __restrict to) const noexcept {
    const int columns = grid_->columns, pitch = grid_->pitch;
    std::fill_n(to, size_, T(0));
    for (int layer = 0; layer < grid_->rows; ++layer) {
      const int* first = &by.first[layer * columns];
      const T* in = row(0, layer);
      // Neighbours in y mostly write the same four layers, and a run of them vectorises.
      for (int begin = 0, end = 0; begin < columns; begin = end) {
        while (end < columns && first[end] == first[begin]) ++end;
        for (int n = 0; n < 4; ++n) {
          const double* weights = &by.weights[(4 * layer + n) * columns];
          for (int j = begin; j < end; ++j) to[(first[begin] + n) * pitch + j] += T(weights[j]) * in[j];
        }
      }
    }
  }

  void receive(const VarianceShift& by, int layer, T* to) const noexcept {
    const std::size_t gap = layer_size(), pitch = grid_->pitch;
    for (int i = 0, count = lines(); i < count; ++i, to += pitch) {
      std::fill_n(to, pitch, T(0));
      for (const VarianceShift::Source& source : by.sources[layer]) {
        const T* in = slice(0) + source.layer * gap + i * pitch + source.begin;
        const T* shares = &std::get<std::vector<T>>(by.shares)[source.offset];
        T* __restrict out = to + source.begin;
        for (int j = 0; j < source.end - source.begin; j += 4) {
          for (int k = j; k < j + 4; ++k) out[k] += shares[k] * in[k];
        }
      }
    }
  }

  void gather(const VarianceShift& by, int layer, T* to) const noexcept {
    const int columns = grid_->columns, node = node_, *first = &by.first[layer * columns];
    const std::size_t gap = layer_size(), stride = row_size();
    for (int j = 0; j < columns; ++j) {
      const double* w = &by.weights[std::size_t(4) * layer * columns + j];
      const T w0 = T(w[0]), w1 = T(w[columns]), w2 = T(w[2 * columns]), w3 = T(w[3 * columns]);
      const T* in = slice(0) + first[j] * gap + j * node;
      T* __restrict out = to + j * node;
      const auto blend = [&](std::size_t k) {
        out[k] = w0 * in[k] + w1 * in[gap + k] + w2 * in[2 * gap + k] + w3 * in[3 * gap + k];
      };
      for (std::size_t at = 0, end = lines() * stride; at < end; at += stride) {
        if (node == 1) blend(at);
        for (int k = 0; node > 1 && k < node; ++k) blend(at + k);
      }
    }
  }

  static constexpr std::size_t margin = 2 * kernels::tile;  // stencils read two nodes past either end
  const Solver::Grid* grid_;
  int node_;
  std::size_t size_;
  Buffer<T> storage_, spare_;
};

}  // namespace msb
