// Two threads sweep one slice from its two ends in x, and meet in a row that both hold.
//
// In that row each half takes twice its own side's share of the derivatives in x, so the true equation is the mean of
// the two. Elimination leaves one unknown per column there, and the halves need to exchange only that row.
#pragma once

#include <array>

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

/// The rows that the halves exchange at each stage of a step. With two stages or more, none is overwritten early.
template <class T>
class SubdomainInterface {
 public:
  SubdomainInterface(const Solver::Grid& grid, int stages)
      : pitch_(grid.pitch), rows_(std::size_t(2) * stages * parts * pitch_) {}

  /// Offers the last row of an eliminated slice, and perhaps of the mass.
  void post(int side, int stage, const kernels::Generator& g, const T* slice, const T* mass = nullptr) const noexcept {
    const int last = (g.rows - 1) * pitch_;
    T* to = slot(side, stage);
    std::copy_n(slice + last, pitch_, to);
    std::copy_n(g.x.inverse + last, pitch_, to + pitch_);
    if (mass != nullptr) std::copy_n(mass + last, pitch_, to + 2 * pitch_);
  }

  /// Gives that row the solution, which is the mean of the two weighted by their pivots.
  void join_values(int stage, const kernels::Generator& g, T* slice) const noexcept {
    const T *a = slot(0, stage), *b = slot(1, stage);
    T* __restrict row = slice + (g.rows - 1) * pitch_;
    for (int j = 0, n = pitch_; j < n; ++j) row[j] = (a[j] * b[n + j] + b[j] * a[n + j]) / (a[n + j] + b[n + j]);
  }

  /// The transpose of that. Only the sum of the two rows of mass counts; evening them keeps it from cancelling.
  void join_masses(int side, int stage, const kernels::Generator& g, T* slice, T* mass = nullptr) const noexcept {
    const T *own = slot(side, stage), *other = slot(1 - side, stage);
    const int last = (g.rows - 1) * pitch_, n = pitch_;
    T* __restrict row = slice + last;
    for (int j = 0; j < n; ++j) row[j] = (own[j] + other[j]) * other[n + j] / (own[n + j] + other[n + j]);
    for (int j = 0; mass != nullptr && j < n; ++j) mass[last + j] = (own[2 * n + j] + other[2 * n + j]) / 2;
  }

 private:
  static constexpr int parts = 4;
  T* slot(int side, int stage) const noexcept { return rows_.data() + (2 * stage + side) * parts * pitch_; }

  int pitch_;
  Buffer<T> rows_;
};

/// Calls body(side, tick) for each tick in [0, ticks) on both halves of a slice, and polls every few milliseconds.
template <class Body>
void on_halves(const Solver::Grid& grid, const Team& team, const Execution& execution, int ticks, const Body& body) {
  const int stride = static_cast<int>((std::size_t(1) << 22) / grid.nodes) + 1;
  for (int first = 0; first < ticks; first += stride) {
    poll(execution);
    team.lockstep(first, std::min(first + stride, ticks), body);
  }
}

}  // namespace msb
