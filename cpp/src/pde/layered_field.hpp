// A field on all the slices of a mesh, and how barriers couple those slices.
#pragma once

#include <utility>

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

/// Padded slices (`node` = 1) or batches (`node` = their lanes).
template <class T>
class LayeredField {
 public:
  LayeredField(const Solver::Grid& grid, int node, const Team& team)
      : grid_(&grid),
        node_(node),
        size_(grid.padded * node),
        storage_(team.zeros<T>(size_ * grid.slices + 2 * margin)) {}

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

 private:
  static constexpr std::size_t margin = 2 * kernels::tile;  // stencils read two nodes past either end
  const Solver::Grid* grid_;
  int node_;
  std::size_t size_;
  Buffer<T> storage_;
};

}  // namespace msb
