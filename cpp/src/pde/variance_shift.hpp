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
        size_(std::size_t(stencils_.size()) * (grid.pitch * lanes + kernels::tile)),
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
    team_.each(grid_.slices / layers.variances * lines, [&](int task, int thread) {
      const int i = task % lines, other = task / lines,
                lowest = other / layers.z * layers.per_corridor() + other % layers.z;
      const Subdomain& rows = grid_.subdomain_of(lowest);
      if (i < rows.origin || i >= rows.origin + rows.rows) return;  // beyond a barrier
      kernel_(stencils_.view(), &gains[i * grid_.columns], grid_.columns, kind_, field.row(lowest, i), gap,
              &scratch_[thread * size_]);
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
