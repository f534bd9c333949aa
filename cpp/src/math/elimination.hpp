// Symmetric elimination, on the vector kernels.
#pragma once

#include <vector>

#include "kernels/table.hpp"
#include "msb/execution.hpp"
#include "msb/field.hpp"

namespace msb {

/// Entry (i, k) is at values[i * row_stride + k * column_stride].
struct Strided {
  const double* values;
  int rows, columns, row_stride, column_stride;

  static Strided of(const Matrix& matrix) noexcept {
    return {matrix.values.data(), matrix.rows, matrix.columns, matrix.columns, 1};
  }
  Strided transposed() const noexcept { return {values, columns, rows, column_stride, row_stride}; }
};

/// out = a b on one thread, where b and out have `columns` columns and no gaps. One of a's strides must be 1.
void multiply(const kernels::Table& table, const Strided& a, const double* b, int columns, double* out) noexcept;

/// L D L' for the first `size` unknowns of a symmetric matrix, of which only the lower triangle is read.
///
/// It does not pivot: Hessians are positive definite, but for what round-off and negative masses do to them.
class Elimination {
 public:
  Elimination(Matrix matrix, int size, const Execution& execution);

  /// The matrix of the other unknowns, once those are eliminated: the Schur complement.
  Matrix rest() const;

  /// Right sides are [unknown][column]. This leaves in the last rows the right side that goes with `rest`.
  void eliminate(double* right, int columns) const;
  /// After `eliminate`, and with the other unknowns' solution in the last rows, solves for the first.
  void substitute(double* right, int columns) const;

 private:
  Strided part(int top, int left, int rows, int columns) const noexcept;
  /// [k][i]: D L' for so many rows of L from `top`, and its first `columns` columns.
  std::vector<double> scaled_transpose(int top, int rows, int columns) const;
  void factor_corner(int first, int width) noexcept;

  /// L, with each panel's corner on the diagonal replaced by its inverse.
  Matrix lower_;
  std::vector<double> pivots_;
  const kernels::Table* table_;
};

}  // namespace msb
