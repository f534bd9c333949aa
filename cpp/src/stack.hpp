// A field on all the planes of a mesh, and the ways in which a path-dependent state couples those planes.
#pragma once

#include <utility>

#include "grid.hpp"
#include "team.hpp"

namespace msb {

/// How accumulated variance moves between layers in a stretch of time: u(V) takes the value u(V + vol^2 dt), by
/// cubic interpolation, and by linear extrapolation above the top layer.
class VarianceShift {
 public:
  explicit VarianceShift(const Solver::Grid& grid);
  /// Covers the half steps on either side of a time node, with steps cut into `parts`: Strang's splitting.
  /// False if the mesh has no variance state.
  bool around(int node, int parts) noexcept;

  std::vector<int> first;       ///< [layer][j]: the lowest of the four layers read
  std::vector<double> weights;  ///< [layer][4][j]

 private:
  void fill_column(int j, double gain) noexcept;

  const Solver::Grid* grid_;
  std::vector<double> gains_;   ///< [j]: the variance gained, for which the weights were last found
  std::vector<double> scales_;  ///< [lowest layer][4]: the reciprocal denominators of Lagrange's cubics
};

/// Padded planes (`node` = 1) or bundles (`node` = their lanes).
template <class T>
class Stack {
 public:
  Stack(const Solver::Grid& grid, int node)
      : grid_(&grid),
        node_(node),
        size_(grid.padded * node),
        storage_(size_ * grid.planes + 2 * margin),
        spare_(grid.mesh.state == State::variance ? size_ * grid.planes + 2 * margin : 0) {}

  T* plane(int index) const noexcept { return storage_.data() + margin + index * size_; }
  T* row(int index, int i) const noexcept { return plane(index) + std::size_t(i) * row_size(); }
  int row_size() const noexcept { return grid_->pitch * node_; }

  /// Gives every plane, on and beyond its barrier, the values of the plane above.
  void inherit() const noexcept {
    for (int index = grid_->planes - 2; index >= 0 && grid_->pinned(index); --index) inherit(index);
  }
  void inherit(int index) const noexcept {
    const int barrier = grid_->live_rows[index] - 1;
    std::copy_n(row(index + 1, barrier), std::size_t(grid_->rows - barrier) * row_size(), row(index, barrier));
  }

  /// The change that takes a plane's barrier row to the values of the plane above.
  template <class Change>
  void pinned_change(int index, Change* change) const noexcept {
    const int barrier = grid_->live_rows[index] - 1;
    for (int k = 0; k < row_size(); ++k) change[k] = row(index + 1, barrier)[k] - row(index, barrier)[k];
  }

  /// The transpose of inherit(index): mass on and beyond the barrier moves up a plane.
  void promote(int index) const noexcept {
    const int barrier = grid_->live_rows[index] - 1;
    T *from = row(index, barrier), *to = row(index + 1, barrier);
    for (int k = 0; k < (grid_->rows - barrier) * row_size(); ++k) to[k] += std::exchange(from[k], T(0));
  }

  void shift(const VarianceShift& by, bool transposed, const Team& team) noexcept {
    const int layers = grid_->mesh.layers, lines = static_cast<int>(grid_->mesh.x.size()), columns = grid_->columns;
    const std::size_t layer_size = lines == 1 ? row_size() : size_;
    team.each(lines, [&](int i, int) {
      const T* from = storage_.data() + margin + std::size_t(i) * row_size();
      T* to = spare_.data() + margin + std::size_t(i) * row_size();
      for (int layer = 0; transposed && layer < layers; ++layer) std::fill_n(to + layer * layer_size, row_size(), T(0));
      for (int layer = 0; layer < layers; ++layer) {
        const int* first = &by.first[layer * columns];
        const double* weights = &by.weights[std::size_t(4) * layer * columns];
        // Neighbours in y mostly read the same four layers, and a run of them vectorises.
        for (int j = 0, end = 0; j < columns; j = end) {
          while (end < columns && first[end] == first[j]) ++end;
          const std::size_t one = layer * layer_size, four = first[j] * layer_size;
          if (transposed) {
            for (int n = 0; n < 4; ++n) scatter(from + one, weights + n * columns, j, end, to + four + n * layer_size);
          } else {
            gather(from + four, layer_size, weights, j, end, to + one);
          }
        }
      }
    });
    std::swap(storage_, spare_);
  }

 private:
  static void scatter(const T* __restrict in, const double* weights, int begin, int end, T* __restrict out) noexcept {
    for (int j = begin; j < end; ++j) out[j] += T(weights[j]) * in[j];
  }

  void gather(const T* __restrict in, std::size_t gap, const double* weights, int begin, int end,
              T* __restrict out) const noexcept {
    const int columns = grid_->columns, node = node_;
    for (int j = begin; j < end; ++j) {
      const double* w = weights + j;
      const T w0 = T(w[0]), w1 = T(w[columns]), w2 = T(w[2 * columns]), w3 = T(w[3 * columns]);
      for (int k = j * node; k < (j + 1) * node; ++k) {
        out[k] = w0 * in[k] + w1 * in[gap + k] + w2 * in[2 * gap + k] + w3 * in[3 * gap + k];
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
