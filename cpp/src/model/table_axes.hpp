// The nodes of a model's tables. The drift, the law of a jump and the VIX are all read through these, by paths and by
// solvers alike, and are linear in the number of the node along every axis.
#pragma once

#include <array>

#include "state/state_space.hpp"

namespace msb {

/// A path's state in the coordinates of the tables. The last four are as in Point.
struct Coordinates {
  double x = 0, y = 0, z = 0, variance = 0, maximum = 0, regime = 0, minimum = 0;
};

/// The nodes around a point, as offsets into a table, and their weights.
struct Corners {
  int size = 1;
  std::array<std::size_t, 16> offsets{};
  std::array<double, 16> weights{1};

  double read(const float* table) const noexcept {
    double sum = 0;
    for (int k = 0; k < size; ++k) sum += weights[k] * table[offsets[k]];
    return sum;
  }
  /// The transpose.
  void add(double amount, float* table) const noexcept {
    for (int k = 0; k < size; ++k) table[offsets[k]] += static_cast<float>(amount * weights[k]);
  }
};

struct TableAxes {
  /// A table that knows nothing of the path.
  TableAxes(const Axis& x_axis, const Axis& y_axis, const Axis& z_axis = {}) noexcept;
  /// One on the nodes of a span, with their cells cut into `cut`. `span_shift` is as `shift_of` gives it.
  TableAxes(const Span& of, int cut, double span_shift);

  /// The fractional number of the node at a value of ln(S / F).
  double x_number(double log_spot) const noexcept;
  /// In a table [layer][x][y], or with `layers_inside` [x][layer][y].
  Corners corners(const Coordinates& at, bool layers_inside = false) const noexcept;

  Axis x, y, z, variance;
  Layers layers;
  /// With barriers: the span, its corridors and stretches, and by how much its x exceeds ln(S / F).
  const Span* span = nullptr;
  std::vector<Range> corridors;
  std::vector<Span::Stretch> stretches;
  double shift = 0;
  int parts = 1;
};

/// By how much the x of a span with barriers exceeds ln(S / F): just `before` a time, or else from it on.
double shift_of(const Curve& forward, const Curve& risky, const Span& span, double time, bool before) noexcept;

/// The number of the span that holds `time`; at an end, that of the earlier or the later one.
int span_before(const Model& model, double time) noexcept;
int span_after(const Model& model, double time) noexcept;

TableAxes axes_of(const Model& model, const Jump& jump);
/// Those of one regime.
TableAxes axes_of(const Model& model, const VixTable& table);

/// The draws of Jump and VixTable, at a point that has been located.
Jump::Draw draw(const Jump& jump, const Corners& at, double uniform, bool tilted) noexcept;
VixTable::Draw draw(const VixTable& table, const Corners& at, double uniform) noexcept;

}  // namespace msb
