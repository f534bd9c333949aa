#pragma once

#include <cstddef>
#include <vector>

#pragma GCC visibility push(default)
namespace msb {

/// Values on the nodes of a mesh, [layer][x][y][column]. Each of the first three axes may have size 1, and then stands
/// for the same values at every node along it.
template <class T>
struct Field {
  int layers = 0, x = 0, y = 0, columns = 0;
  std::vector<T> values;

  static Field zeros(int layers, int x, int y, int columns = 1) {
    return {layers, x, y, columns, std::vector<T>(std::size_t(layers) * x * y * columns)};
  }

  int nodes() const noexcept { return layers * x * y; }
  /// The columns at one node.
  T* at(int layer, int i, int j) noexcept { return values.data() + offset(layer, i, j); }
  const T* at(int layer, int i, int j) const noexcept { return values.data() + offset(layer, i, j); }

  std::size_t offset(int layer, int i, int j) const noexcept {
    return ((std::size_t(layers > 1 ? layer : 0) * x + (x > 1 ? i : 0)) * y + (y > 1 ? j : 0)) * columns;
  }
};

/// A dense matrix, [row][column].
struct Matrix {
  int rows = 0, columns = 0;
  std::vector<double> values;

  static Matrix zeros(int rows, int columns) {
    return {rows, columns, std::vector<double>(std::size_t(rows) * columns)};
  }

  double& operator()(int i, int j) noexcept { return values[std::size_t(i) * columns + j]; }
  double operator()(int i, int j) const noexcept { return values[std::size_t(i) * columns + j]; }
};

/// Payoffs per unit forward on nodes of ln(S / F), one column for each moneyness K / F: a call from 1 up, and else a
/// put. Each is averaged over its node's cell, so that prices converge smoothly wherever the strike falls.
Field<double> vanilla_payoffs(const std::vector<double>& x, const std::vector<double>& moneyness);

/// Solves matrix * result = right for a positive definite matrix, as a step of Newton's method needs.
std::vector<double> solve(const Matrix& matrix, const std::vector<double>& right);

}  // namespace msb
#pragma GCC visibility pop
