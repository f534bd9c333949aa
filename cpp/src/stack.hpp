// A field on all the planes of a mesh, and the ways in which a path-dependent state couples those planes.
#pragma once

#include <utility>

#include "grid.hpp"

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
  std::vector<double> weights;  ///< [layer][j][4]

 private:
  const Solver::Grid* grid_;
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
  void pinned_change(int index, T* change) const noexcept {
    const int barrier = grid_->live_rows[index] - 1;
    for (int k = 0; k < row_size(); ++k) change[k] = row(index + 1, barrier)[k] - row(index, barrier)[k];
  }

  /// The transpose of inherit(index): mass on and beyond the barrier moves up a plane.
  void promote(int index) const noexcept {
    const int barrier = grid_->live_rows[index] - 1;
    T *from = row(index, barrier), *to = row(index + 1, barrier);
    for (int k = 0; k < (grid_->rows - barrier) * row_size(); ++k) to[k] += std::exchange(from[k], T(0));
  }

  void shift(const VarianceShift& by, bool transposed, int threads) noexcept {
    const int layers = grid_->mesh.layers, lines = static_cast<int>(grid_->mesh.x.size()), columns = grid_->columns;
    const std::size_t layer_size = lines == 1 ? row_size() : size_;
    parallel_for(lines, threads, [&](int i, int) {
      const T* from = storage_.data() + margin + std::size_t(i) * row_size();
      T* to = spare_.data() + margin + std::size_t(i) * row_size();
      for (int layer = 0; transposed && layer < layers; ++layer) std::fill_n(to + layer * layer_size, row_size(), T(0));
      for (int layer = 0; layer < layers; ++layer) {
        for (int j = 0; j < columns; ++j) {
          const double* weights = &by.weights[(layer * columns + j) * 4];
          const T w0 = T(weights[0]), w1 = T(weights[1]), w2 = T(weights[2]), w3 = T(weights[3]);
          const std::size_t one = layer * layer_size + j * node_;
          const std::size_t four = by.first[layer * columns + j] * layer_size + j * node_;
          if (transposed) {
            T* out = to + four;
            out[0] += w0 * from[one], out[layer_size] += w1 * from[one];
            out[2 * layer_size] += w2 * from[one], out[3 * layer_size] += w3 * from[one];
            continue;
          }
          const T* __restrict in = from + four;
          T* __restrict out = to + one;
          for (int k = 0; k < node_; ++k) {
            out[k] = w0 * in[k] + w1 * in[layer_size + k] + w2 * in[2 * layer_size + k] + w3 * in[3 * layer_size + k];
          }
        }
      }
    });
    std::swap(storage_, spare_);
  }

 private:
  static constexpr std::size_t margin = 2 * kernels::tile;  // stencils read two nodes past either end
  const Solver::Grid* grid_;
  int node_;
  std::size_t size_;
  Buffer<T> storage_, spare_;
};

}  // namespace msb
