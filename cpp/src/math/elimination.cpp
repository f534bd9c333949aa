#include "math/elimination.hpp"

#include <Eigen/Core>
#include <utility>

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

/// Columns that are eliminated together: two vectors of the widest instruction set.
constexpr int panel = 16;

void subtract(const std::vector<double>& part, int size, double* from) noexcept {
  for (int n = 0; n < size; ++n) from[n] -= part[n];
}

}  // namespace

void multiply(const kernels::Table& table, const Strided& a, const double* b, int columns, double* out) noexcept {
  if (columns != 1) {
    return table.in_double.multiply(a.rows, a.columns, columns, a.values, a.row_stride, a.column_stride, b, out);
  }
  // The kernel's vectors run along the columns, so one column would leave them empty.
  using Lines = Eigen::Map<const Eigen::MatrixXd, 0, Eigen::OuterStride<>>;
  const Eigen::Map<const Eigen::VectorXd> vector(b, a.columns);
  if (a.column_stride == 1) {
    const Lines rows(a.values, a.columns, a.rows, Eigen::OuterStride<>(a.row_stride));
    for (int i = 0; i < a.rows; ++i) out[i] = rows.col(i).dot(vector);
    return;
  }
  std::fill_n(out, a.rows, 0.0);
  for (std::ptrdiff_t k = 0; k < a.columns; ++k) {
    const double* __restrict column = a.values + k * a.column_stride;
    const double amount = b[k];
    for (int i = 0; i < a.rows; ++i) out[i] += amount * column[i];
  }
}

Elimination::Elimination(Matrix matrix, int size, const Execution& execution)
    : lower_(std::move(matrix)), table_(&kernels_for(execution)) {
  require(lower_.rows == lower_.columns && size >= 0 && size <= lower_.rows, "an elimination needs a square matrix");
  pivots_.resize(size);
  std::vector<double> product(std::size_t(lower_.rows) * panel), scaled(std::size_t(panel) * panel);
  for (int first = 0; first < size; first += panel) {
    const int width = std::min(panel, size - first), height = lower_.rows - first, next = first + width;
    multiply(*table_, part(first, 0, height, first), scaled_transpose(first, width, first).data(), width,
             product.data());
    for (int i = 0; i < height; ++i) {
      for (int c = 0; c < width; ++c) lower_(first + i, first + c) -= product[i * width + c];
    }
    factor_corner(first, width);
    for (int k = 0; k < width; ++k) {
      for (int c = 0; c < width; ++c) scaled[k * width + c] = lower_(first + c, first + k) / pivots_[first + c];
    }
    multiply(*table_, part(next, first, height - width, width), scaled.data(), width, product.data());
    for (int i = next; i < lower_.rows; ++i) std::copy_n(&product[(i - next) * width], width, &lower_(i, first));
  }
}

void Elimination::factor_corner(int first, int width) noexcept {
  // Row operations clear one column after another. The inverse of L grows in the place of what they have cleared.
  const auto at = [&](int i, int j) -> double& { return lower_(first + i, first + j); };
  for (int k = 0; k < width; ++k) {
    const double pivot = pivots_[first + k] = std::exchange(at(k, k), 1.0);
    for (int j = k + 1; j < width; ++j) at(k, j) = at(j, k);
    for (int i = k + 1; i < width; ++i) {
      const double share = std::exchange(at(i, k), 0.0) / pivot;
      for (int j = 0; j <= i; ++j) at(i, j) -= share * at(k, j);
    }
    for (int j = k + 1; j < width; ++j) at(k, j) = 0;
  }
}

Matrix Elimination::rest() const {
  const int size = count(pivots_), others = lower_.rows - size;
  Matrix rest = Matrix::zeros(others, others);
  multiply(*table_, part(size, 0, others, size), scaled_transpose(size, others, size).data(), others,
           rest.values.data());
  for (int i = 0; i < others; ++i) {
    for (int j = 0; j <= i; ++j) rest(j, i) = rest(i, j) = lower_(size + i, size + j) - rest(i, j);
  }
  return rest;
}

void Elimination::eliminate(double* right, int columns) const {
  const int size = count(pivots_), others = lower_.rows - size;
  std::vector<double> product(std::size_t(std::max(panel, others)) * columns);
  for (int first = 0; first < size; first += panel) {
    const int width = std::min(panel, size - first);
    double* own = right + first * columns;
    multiply(*table_, part(first, 0, width, first), right, columns, product.data());
    for (int n = 0; n < width * columns; ++n) product[n] = own[n] - product[n];
    multiply(*table_, part(first, first, width, width), product.data(), columns, own);
  }
  multiply(*table_, part(size, 0, others, size), right, columns, product.data());
  subtract(product, others * columns, right + size * columns);
}

void Elimination::substitute(double* right, int columns) const {
  const int size = count(pivots_), others = lower_.rows - size;
  std::vector<double> product(std::size_t(size) * columns);
  for (int i = 0; i < size; ++i) {
    for (int c = 0; c < columns; ++c) right[i * columns + c] /= pivots_[i];
  }
  multiply(*table_, part(size, 0, others, size).transposed(), right + size * columns, columns, product.data());
  subtract(product, size * columns, right);
  for (int first = round_up(size, panel) - panel; first >= 0; first -= panel) {
    const int width = std::min(panel, size - first);
    double* own = right + first * columns;
    multiply(*table_, part(first, first, width, width).transposed(), own, columns, product.data());
    std::copy_n(product.data(), width * columns, own);
    multiply(*table_, part(first, 0, width, first).transposed(), own, columns, product.data());
    subtract(product, first * columns, right);
  }
}

Strided Elimination::part(int top, int left, int rows, int columns) const noexcept {
  const std::size_t offset = rows > 0 ? std::size_t(top) * lower_.columns + left : 0;
  return {lower_.values.data() + offset, rows, columns, lower_.columns, 1};
}

std::vector<double> Elimination::scaled_transpose(int top, int rows, int columns) const {
  std::vector<double> scaled(std::size_t(rows) * columns);
  for (int i = 0; i < rows; ++i) {
    for (int k = 0; k < columns; ++k) scaled[k * rows + i] = pivots_[k] * lower_(top + i, k);
  }
  return scaled;
}

}  // namespace msb
