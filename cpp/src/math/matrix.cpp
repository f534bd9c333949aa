#include "math/matrix.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "base/team.hpp"
#include "math/elimination.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Multiplications that are worth sending to another core, and the rows of a product that go together.
constexpr double least_shared = 1 << 17;
constexpr int task_rows = 12;
/// The nodes of a Gram matrix that are summed at a time. They fit in the second-level cache.
constexpr int gram_nodes = 256;

Eigen::MatrixXd to_eigen(const Matrix& matrix) {
  return Eigen::Map<const RowMajor>(matrix.values.data(), matrix.rows, matrix.columns);
}

Matrix from_eigen(const Eigen::MatrixXd& given) {
  Matrix matrix = Matrix::zeros(given.rows(), given.cols());
  Eigen::Map<RowMajor>(matrix.values.data(), matrix.rows, matrix.columns) = given;
  return matrix;
}

/// Of an upper triangular matrix. A general solve would do three times the work, on its zeros.
Matrix upper_inverse(const Matrix& upper) {
  Matrix inverse = identity(upper.rows);
  for (int i = upper.rows - 1; i >= 0; --i) {
    double* __restrict row = &inverse(i, 0);
    for (int k = i + 1; k < upper.rows; ++k) {
      const double *later = &inverse(k, 0), amount = upper(i, k);
      for (int j = k; j < upper.rows; ++j) row[j] -= amount * later[j];
    }
    for (int j = i; j < upper.rows; ++j) row[j] /= upper(i, i);
  }
  return inverse;
}

/// As kernels::Multiply.
template <class T>
void multiply(int rows, int inner, int columns, const T* a, int row_stride, int inner_stride, const T* b, T* out,
              const Execution& execution) {
  if (inner == 0 || columns == 0) return;
  kernels::Multiply<T>* kernel = nullptr;
  if constexpr (std::is_same_v<T, float>) {
    kernel = kernels_for(execution).in_float.multiply;
  } else {
    const Strided left{a, rows, inner, row_stride, inner_stride};
    if (columns == 1) return msb::multiply(kernels_for(execution), left, b, 1, out);
    kernel = kernels_for(execution).in_double.multiply;
  }
  const Team team(execution, double(rows) * inner * columns < least_shared ? 1 : 1024);
  team.each(round_up(rows, task_rows) / task_rows, [&](int task, int) {
    const std::ptrdiff_t first = task * task_rows;
    kernel(std::min<int>(task_rows, rows - first), inner, columns, a + first * row_stride, row_stride, inner_stride, b,
           out + first * columns);
  });
}

}  // namespace

Matrix diagonal(const std::vector<double>& entries) {
  Matrix matrix = Matrix::zeros(count(entries), count(entries));
  for (int i = 0; i < matrix.rows; ++i) matrix(i, i) = entries[i];
  return matrix;
}

Matrix identity(int size) { return diagonal(std::vector<double>(size, 1.0)); }

Matrix transposed(const Matrix& matrix) {
  Matrix out = Matrix::zeros(matrix.columns, matrix.rows);
  for (int i = 0; i < matrix.rows; ++i) {
    for (int j = 0; j < matrix.columns; ++j) out(j, i) = matrix(i, j);
  }
  return out;
}

Matrix block_diagonal(const Matrix& first, const Matrix& second) {
  Matrix whole = Matrix::zeros(first.rows + second.rows, first.columns + second.columns);
  for (int i = 0; i < first.rows; ++i) {
    for (int j = 0; j < first.columns; ++j) whole(i, j) = first(i, j);
  }
  add_to_corner(whole, second);
  return whole;
}

void add_to_corner(Matrix& matrix, const Matrix& corner, double scale) noexcept {
  const int top = matrix.rows - corner.rows, left = matrix.columns - corner.columns;
  for (int i = 0; i < corner.rows; ++i) {
    for (int j = 0; j < corner.columns; ++j) matrix(top + i, left + j) += scale * corner(i, j);
  }
}

Matrix product(const Matrix& a, const Matrix& b, const Execution& execution) {
  Matrix out = Matrix::zeros(a.rows, b.columns);
  multiply(a.rows, a.columns, b.columns, a.values.data(), a.columns, 1, b.values.data(), out.values.data(), execution);
  return out;
}

Matrix congruent(const Matrix& form, const Matrix& change, const Execution& execution) {
  const Matrix right = product(form, change, execution);
  const int size = change.columns;
  Matrix out = Matrix::zeros(size, size);
  multiply(size, change.rows, size, change.values.data(), 1, size, right.values.data(), out.values.data(), execution);
  return out;
}

template <class T>
Field<T> combined(const Field<T>& field, const Matrix& weights, const Execution& execution) {
  const std::vector<T> right(weights.values.begin(), weights.values.end());
  auto out = Field<T>::zeros(field.layers, field.x, field.y, weights.columns);
  multiply(field.nodes(), field.columns, out.columns, field.values.data(), field.columns, 1, right.data(),
           out.values.data(), execution);
  return out;
}

template <class T>
Matrix gram(const Field<T>& field, const std::vector<T>& weights, const Execution& execution) {
  const int size = field.columns;
  Matrix total = Matrix::zeros(size, size);
  std::vector<T> plain(gram_nodes * size), weighted(plain.size()), part(total.values.size());
  for (int node = 0; node < field.nodes();) {
    int taken = 0;
    for (; node < field.nodes() && taken < gram_nodes; ++node) {
      if (weights[node] == 0) continue;
      const T* row = field.values.data() + std::size_t(node) * size;
      std::copy_n(row, size, plain.data() + taken * size);
      for (int c = 0; c < size; ++c) weighted[taken * size + c] = weights[node] * row[c];
      ++taken;
    }
    multiply(size, taken, size, plain.data(), 1, size, weighted.data(), part.data(), execution);
    for (std::size_t k = 0; taken > 0 && k < part.size(); ++k) total.values[k] += part[k];
  }
  return total;
}

template Field<float> combined(const Field<float>&, const Matrix&, const Execution&);
template Field<double> combined(const Field<double>&, const Matrix&, const Execution&);
template Matrix gram(const Field<float>&, const std::vector<float>&, const Execution&);
template Matrix gram(const Field<double>&, const std::vector<double>&, const Execution&);

SquareRoot::SquareRoot(const Matrix& matrix) {
  const Eigen::LLT<Eigen::MatrixXd> cholesky(to_eigen(matrix));
  if (cholesky.info() == Eigen::Success) {
    root = from_eigen(cholesky.matrixU());
    inverse = upper_inverse(root);
    return;
  }
  const Spectrum spectrum(matrix);
  const double least = 1e-16 * std::max(spectrum.values.front(), -spectrum.values.back());
  root = transposed(spectrum.vectors);
  inverse = spectrum.vectors;
  for (int k = 0; k < matrix.rows; ++k) {
    const double size = std::sqrt(std::abs(spectrum.values[k]) + least);
    for (int i = 0; i < matrix.rows; ++i) {
      root(k, i) *= size;
      inverse(i, k) /= size;
    }
  }
}

Spectrum::Spectrum(const Matrix& matrix) {
  if (matrix.rows == 0) return;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solved(to_eigen(matrix));
  for (int k = matrix.rows - 1; k >= 0; --k) values.push_back(solved.eigenvalues()[k]);
  vectors = from_eigen(solved.eigenvectors().rowwise().reverse());
}

std::vector<double> solve(const Matrix& matrix, const std::vector<double>& right) {
  require(matrix.rows == count(right) && matrix.columns == matrix.rows &&
              matrix.values.size() == right.size() * right.size(),
          "a linear system needs a square matrix with one row for each entry of its right side");
  const Eigen::LLT<Eigen::MatrixXd> cholesky(to_eigen(matrix));
  require(cholesky.info() == Eigen::Success, "the matrix is not positive definite; add more to its diagonal");
  return from_eigen(cholesky.solve(to_eigen({matrix.rows, 1, right}))).values;
}

}  // namespace msb
