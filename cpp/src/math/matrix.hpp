// Dense linear algebra. Eigen stays inside matrix.cpp, because it is slow to compile.
#pragma once

#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"

namespace msb {

Matrix diagonal(const std::vector<double>& entries);
Matrix identity(int size);
Matrix transposed(const Matrix& matrix);
Matrix block_diagonal(const Matrix& first, const Matrix& second);
/// Adds `scale` times `corner` to the last rows and columns of `matrix`.
void add_to_corner(Matrix& matrix, const Matrix& corner, double scale = 1) noexcept;

Matrix product(const Matrix& a, const Matrix& b, const Execution& execution);
/// change' form change: a quadratic form in other unknowns.
Matrix congruent(const Matrix& form, const Matrix& change, const Execution& execution);

/// The combinations of a field's columns that the columns of `weights` give. T is float or double.
template <class T>
Field<T> combined(const Field<T>& field, const Matrix& weights, const Execution& execution);
/// The inner products of a field's columns, under one weight for each node. Nodes that weigh 0 cost nothing.
template <class T>
Matrix gram(const Field<T>& field, const std::vector<T>& weights, const Execution& execution);

/// root' root = matrix, or its absolute value if negative mass or round-off have made it indefinite.
struct SquareRoot {
  explicit SquareRoot(const Matrix& matrix);
  Matrix root, inverse;
};

/// Of a symmetric matrix: the eigenvalues from the largest down, and a column for each.
struct Spectrum {
  explicit Spectrum(const Matrix& matrix);
  std::vector<double> values;
  Matrix vectors;
};

}  // namespace msb
