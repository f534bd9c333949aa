#pragma once

#include <cstddef>
#include <vector>

#include "msb/execution.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// A linear map between two grids in one dimension: each point takes `order` consecutive nodes from `first`.
struct Interpolation {
  int nodes = 0, order = 0;
  std::vector<int> first;       ///< [point]
  std::vector<double> weights;  ///< [point][order]

  /// Lagrange interpolation through up to `order` <= 5 of the increasing `nodes`; constant beyond their ends.
  static Interpolation lagrange(const std::vector<double>& nodes, const std::vector<double>& points, int order);

  /// Takes values [outer][node][inner] to [outer][point][inner]. T is float or double.
  template <class T>
  void apply(const T* values, std::size_t outer, std::size_t inner, T* out, const Execution& execution = {}) const;

  /// The transpose, which takes masses [outer][point][inner] to [outer][node][inner] and keeps their moments.
  template <class T>
  void scatter(const T* masses, std::size_t outer, std::size_t inner, T* out, const Execution& execution = {}) const;
};

}  // namespace msb
#pragma GCC visibility pop
