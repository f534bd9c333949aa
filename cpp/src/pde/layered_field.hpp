// A field on all the slices of a mesh, and the ways in which the labels of a path couple those slices.
#pragma once

#include <tuple>
#include <utility>

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

/// How accumulated variance moves between layers in a stretch of time: u(V) takes the value u(V + vol^2 dt).
class VarianceShift {
 public:
  /// Masses move by the transpose.
  VarianceShift(const Solver::Grid& grid, bool of_masses);
  /// Covers the half steps on either side of a time node, with steps cut into `parts`: Strang's splitting.
  /// False if the mesh has no variance state.
  bool around(int node, int parts, const Team& team);

  /// The transpose: a node of the variance receives mass from the columns [begin, end) of another.
  struct Source {
    int node, begin, end;
    std::size_t offset;  ///< of the shares that it receives
  };
  /// For the rows [begin, end) in x. Only cash dividends make the rows differ.
  struct Weights {
    int begin, end;
    std::vector<double> gains;                 ///< [j]: the variance gained, for which the rest was last found
    std::vector<int> first;                    ///< [node][j]: the lowest of the four nodes read
    std::vector<double> weights;               ///< [node][4][j]
    std::vector<std::vector<Source>> sources;  ///< [node]
    std::tuple<std::vector<float>, std::vector<double>> shares;
  };

  const bool transposed;
  std::vector<Weights> by_rows;

 private:
  void transpose(Weights& rows) const;

  const Solver::Grid* grid_;
  VarianceStencils stencils_;
};

/// Padded slices (`node` = 1) or batches (`node` = their lanes).
template <class T>
class LayeredField {
 public:
  /// Only a field that `shifts` has the second copy that this needs.
  LayeredField(const Solver::Grid& grid, int node, const Team& team, bool shifts = true)
      : grid_(&grid),
        node_(node),
        size_(grid.padded * node),
        storage_(team.zeros<T>(size_ * grid.slices + 2 * margin)),
        spare_(shifts && !grid.state.variances.empty() ? team.zeros<T>(size_ * grid.slices + 2 * margin)
                                                       : Buffer<T>()) {}

  T* slice(int index) const noexcept { return storage_.data() + margin + index * size_; }
  T* row(int index, int i) const noexcept { return slice(index) + std::size_t(i) * row_size(); }
  int row_size() const noexcept { return grid_->pitch * node_; }

  /// Copies slices from and to the caller's [layer][x][y].
  void read(const T* plain, const Team& team) const noexcept {
    team.each(grid_->slices, [&](int k, int) { grid_->pad(grid_->whole(), plain + k * grid_->nodes, slice(k)); });
  }
  void write(T* plain, const Team& team) const noexcept {
    team.each(grid_->slices, [&](int k, int) { grid_->unpad(grid_->whole(), slice(k), plain + k * grid_->nodes); });
  }

  /// Gives every slice, on and beyond its barriers, the values of the slices that paths enter there.
  void inherit() const noexcept {
    for (int index = grid_->slices - 1; index >= 0; --index) {
      for (const Exit& exit : grid_->exits_of(index)) {
        if (exit)
          std::copy(row(index + exit.ahead, exit.begin), row(index + exit.ahead, exit.end), row(index, exit.begin));
      }
    }
  }
  /// The same for one slice on its barriers alone, which is all that a step reads.
  void pin(int index) const noexcept {
    for (const Exit& exit : grid_->exits_of(index)) {
      if (exit) std::copy_n(row(index + exit.ahead, exit.row), row_size(), row(index, exit.row));
    }
  }

  /// The two rows of changes that pin(index) would make.
  template <class Change>
  void pinned_change(int index, Change* change) const noexcept {
    for (const Exit& exit : grid_->exits_of(index)) {
      const T *later = row(index + exit.ahead, exit.row), *own = row(index, exit.row);
      for (int k = 0; exit && k < row_size(); ++k) change[k] = later[k] - own[k];
      change += row_size();
    }
  }

  /// The transpose of inherit: mass on and beyond a barrier moves to the slice that paths enter there.
  void promote() const noexcept {
    for (int index = 0; index < grid_->slices; ++index) {
      for (const Exit& exit : grid_->exits_of(index)) {
        if (exit) move(index, index + exit.ahead, exit.begin, exit.end);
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
    const int together = grid_->mesh.layers / grid_->slices, variances = count(grid_->state.variances);
    team.each(grid_->slices, [&](int index, int) {
      if (by.transposed && together > 1) return scatter(by.by_rows[0], spare_.data() + margin);
      for (int layer = index * together; layer < (index + 1) * together; ++layer) {
        const int node = layer / grid_->layers.z % variances;
        const T* lowest = slice(0) + layer * layer_size() - node * gap();
        T* to = spare_.data() + margin + layer * layer_size();
        for (const VarianceShift::Weights& rows : by.by_rows) {
          by.transposed ? receive(rows, node, lowest, to) : gather(rows, node, lowest, to);
        }
      }
    });
    std::swap(storage_, spare_);
  }

 private:
  std::size_t layer_size() const noexcept { return grid_->mesh.x.size() == 1 ? row_size() : size_; }
  /// From one node of the variance to the next.
  std::size_t gap() const noexcept { return layer_size() * grid_->layers.z; }

  /// Without the spot, a layer is too small to repay finding its `sources`.
  void scatter(const VarianceShift::Weights& by, T* __restrict to) const noexcept {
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

  /// These two write the layer at one `node` of the variance, from those that begin at `lowest`.
  void receive(const VarianceShift::Weights& by, int node, const T* lowest, T* to) const noexcept {
    const std::size_t between = gap(), pitch = grid_->pitch;
    for (int i = by.begin; i < by.end; ++i) {
      std::fill_n(to + i * pitch, pitch, T(0));
      for (const VarianceShift::Source& source : by.sources[node]) {
        const T* in = lowest + source.node * between + i * pitch + source.begin;
        const T* shares = &std::get<std::vector<T>>(by.shares)[source.offset];
        T* __restrict out = to + i * pitch + source.begin;
        for (int j = 0; j < source.end - source.begin; j += 4) {
          for (int k = j; k < j + 4; ++k) out[k] += shares[k] * in[k];
        }
      }
    }
  }

  void gather(const VarianceShift::Weights& by, int node, const T* lowest, T* to) const noexcept {
    const int columns = grid_->columns, lanes = node_, *first = &by.first[node * columns];
    const std::size_t between = gap(), stride = row_size();
    for (int j = 0; j < columns; ++j) {
      const double* w = &by.weights[std::size_t(4) * node * columns + j];
      const T w0 = T(w[0]), w1 = T(w[columns]), w2 = T(w[2 * columns]), w3 = T(w[3 * columns]);
      const T* in = lowest + first[j] * between + j * lanes;
      T* __restrict out = to + j * lanes;
      const auto blend = [&](std::size_t k) {
        out[k] = w0 * in[k] + w1 * in[between + k] + w2 * in[2 * between + k] + w3 * in[3 * between + k];
      };
      for (std::size_t at = by.begin * stride, end = by.end * stride; at < end; at += stride) {
        if (lanes == 1) blend(at);
        for (int k = 0; lanes > 1 && k < lanes; ++k) blend(at + k);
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
