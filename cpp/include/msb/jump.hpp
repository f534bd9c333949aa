// A jump of the spot at a known time, such as on a day of earnings. docs/stocks.md has the model.
#pragma once

#include <vector>

#include "msb/axis.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// The law of a jump z in x: a chance for each cell between the `edges`, within which z is uniform.
/// The edges are evenly spaced, the middle one is 0, and E[e^z] = 1.
struct JumpLaw {
  Axis edges;
  std::vector<double> chances;

  int cells() const noexcept { return edges.count - 1; }
  /// The means of e^z - 1 and of z^2 over one cell.
  double gain(int cell) const noexcept;
  double square(int cell) const noexcept;
  /// Throws std::invalid_argument unless it is as described.
  void check() const;
};

/// A calibrated jump. Its law has the cells of the prior's, with chances that depend on the state just before it.
struct Jump {
  double time = 0;
  JumpLaw prior;
  Axis x, y;
  /// [cell][x][z][y], interpolated along the axes.
  std::vector<float> chances;
  /// A single node, unless the prior has a second factor.
  Axis z = {};
  /// 0, unless the law also depends on what the path remembers. The table is then [cell][x][layer][y], on the nodes and
  /// layers of the span before it. Only Model::draw_jump reads it, and the two draws below give NaN.
  int layers = 0;

  struct Draw {
    double size;  ///< which is added to x
    int cell;
    double chance;  ///< of that cell, under the calibrated law
  };
  /// The quantile at `uniform` of the calibrated law at this state, or unless `tilted` of the prior's.
  Draw draw(double x_value, double y_value, double uniform, bool tilted = true) const noexcept;
  /// The same with a second factor, at the coordinates that two_factor.hpp gives.
  Draw draw_at(double x_value, double y_value, double z_value, double uniform, bool tilted = true) const noexcept;
  void check() const;
};

}  // namespace msb
#pragma GCC visibility pop
