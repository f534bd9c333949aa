#pragma once

#include <vector>

#pragma GCC visibility push(default)
namespace msb {

/// Nodes at centre + width sinh(start + i step), or at start + i step if `width` is 0. Tables on an axis are
/// linear in i between nodes and constant beyond its ends.
struct Axis {
  int count = 1;
  double start = 0, step = 1, centre = 0, width = 0;

  struct Position {
    int index;     ///< the node at or below the point, at most count - 2 (0 on an axis of one node)
    double share;  ///< the weight of the next node, in [0, 1]

    template <class ValueAt>
    double interpolate(const ValueAt& at) const {
      const double here = at(index);
      return share > 0 ? here + share * (at(index + 1) - here) : here;
    }
  };

  /// Nodes from `low` to `high`: evenly spaced, or densest within `width` of `centre`.
  static Axis between(double low, double high, int count, double centre = 0, double width = 0) noexcept;
  /// The same axis with every cell cut into `parts`.
  Axis refined(int parts) const noexcept { return {(count - 1) * parts + 1, start, step / parts, centre, width}; }

  double node(double i) const noexcept;
  /// The inverse of `node`.
  double number(double point) const noexcept;
  std::vector<double> nodes() const;
  Position locate(double point) const noexcept;

  /// Throws std::invalid_argument unless the nodes are finite and increasing.
  void check() const;
};

}  // namespace msb
#pragma GCC visibility pop
