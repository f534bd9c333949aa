// How accumulated variance moves between the layers of a field, by Strang's splitting.
#pragma once

#include "pde/layered_field.hpp"
#include "pde/step_operator.hpp"

namespace msb {

template <class T>
class VarianceShift {
 public:
  /// For fields that hold so many numbers at each node.
  VarianceShift(const Solver::Grid& grid, kernels::Shifted kind, int lanes, const Team& team,
                const Execution& execution)
      : grid_(grid),
        team_(team),
        kernel_(precision<T>(kernels_for(execution)).shift_variance),
        kind_(kind),
        stencils_(grid.state.variances),
        size_(std::size_t(stencils_.size()) * kernels::shifted_rows * (grid.pitch * lanes + kernels::tile)),
        scratch_(team.size() * size_) {}

  /// Covers the half steps on either side of a time node, with steps cut into `parts`.
  void around(int node, int parts, const LayeredField<T>& field) const {
    if (stencils_.size() == 0) return;
    const int last = grid_.steps * parts, before = std::max(node - 1, 0), lines = count(grid_.mesh.x);
    const std::vector<double> earlier = half_gains(before, node, parts),
                              later = half_gains(node, std::min(node + 1, last), parts);
    // Without the spot, the layers are the rows of one slice.
    const Layers& layers = grid_.layers;
    const std::size_t gap = lines == 1 ? field.row_size() : field.slice(layers.z) - field.slice(0);
    std::vector<double> gains(std::size_t(lines) * grid_.columns);
    for (int i = 0; i < lines; ++i) {
      const double first = grid_.spot_share(before / parts, i),
                   second = grid_.spot_share(std::min(node, last - 1) / parts, i);
      for (int j = 0; j < grid_.columns; ++j) gains[i * grid_.columns + j] = first * earlier[j] + second * later[j];
    }
    // Only cash dividends give each row gains of its own.
    const int together = grid_.mesh.cash.empty() ? kernels::shifted_rows : 1,
              groups = (lines + together - 1) / together;
    team_.each(grid_.slices / layers.variances * groups, [&](int task, int thread) {
      const int other = task / groups, lowest = other / layers.z * layers.per_corridor() + other % layers.z;
      const Subdomain& rows = grid_.subdomain_of(lowest);  // Nothing reads those beyond its barriers.
      const int i = rows.origin + task % groups * together,
                end = std::min({i + together, rows.origin + rows.rows, lines});
      if (i >= end) return;
      kernel_(stencils_.view(), &gains[i * grid_.columns], grid_.columns, kind_, field.row(lowest, i),
              {end - i, std::size_t(field.row_size()), gap}, &scratch_[thread * size_]);
    });
  }

 private:
  /// [j]: half the variance of x between two time nodes.
  std::vector<double> half_gains(int from, int to, int parts) const {
    const double start = grid_.time(from, parts), end = grid_.time(to, parts);
    const Prior::Moment moment = grid_.prior->moment((start + end) / 2);
    return mapped(grid_.mesh.y, [&](double y) {
      const double vol = grid_.prior->coefficients(moment, 0, y).vol;
      return vol * vol * (end - start) / 2;
    });
  }

  const Solver::Grid& grid_;
  const Team& team_;
  kernels::ShiftVariance<T>* kernel_;
  kernels::Shifted kind_;
  VarianceStencils stencils_;
  std::size_t size_;
  Buffer<T> scratch_;
};

}  // namespace msb
