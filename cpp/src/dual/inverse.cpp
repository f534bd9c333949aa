#include "dual/inverse.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

Matrix times(const kernels::Table& table, const Strided& a, const double* b, int columns) {
  Matrix out = Matrix::zeros(a.rows, columns);
  multiply(table, a, b, columns, out.values.data());
  return out;
}

Matrix column_of(const Matrix& matrix, int column) {
  Matrix own = Matrix::zeros(matrix.rows, 1);
  for (int i = 0; i < matrix.rows; ++i) own.values[i] = matrix(i, column);
  return own;
}

void add_ridges(HessianBlock& block, const std::vector<Matrix>& ridges) {
  require(block.begin >= 0 && block.end <= count(ridges), "a Hessian needs a ridge for each interval");
  int first = 0;
  for (int k = block.begin; k < block.end; first += ridges[k++].rows) {
    const Matrix& ridge = ridges[k];
    require(ridge.rows == ridge.columns && first + ridge.rows <= block.size, "the ridges must match the unknowns");
    for (int i = 0; i < ridge.rows; ++i) {
      for (int j = 0; j <= i; ++j) block.form(first + i, first + j) += ridge(i, j);
    }
  }
  require(first == block.size, "the ridges must match the unknowns");
}

}  // namespace

Inverse::Inverse(std::vector<HessianBlock> blocks, const std::vector<Matrix>& ridges, const Execution& execution)
    : table_(&kernels_for(execution)) {
  Matrix left;
  for (HessianBlock& block : blocks) {
    Matrix &form = block.form, &handed = block.handed;
    require(
        form.rows == form.columns && block.size <= form.rows && handed.rows == left.rows && handed.columns == form.rows,
        "each block of a Hessian must hand on what the one before it takes");
    add_ridges(block, ridges);
    if (left.rows > 0) {
      const Matrix pulled = times(*table_, Strided::of(left), handed.values.data(), form.rows);
      const Matrix added = times(*table_, Strided::of(handed).transposed(), pulled.values.data(), form.rows);
      for (std::size_t n = 0; n < added.values.size(); ++n) form.values[n] += added.values[n];
    }
    blocks_.push_back({block.size, std::move(handed), Elimination(std::move(form), block.size, execution)});
    left = blocks_.back().factors.rest();
    solved_.columns += block.size;
  }
  require(left.rows == 0, "nothing is handed to the last block of a Hessian");
}

void Inverse::add(const Matrix& vectors, const std::vector<double>& divisors) {
  require(vectors.columns == count(divisors), "give one divisor for each vector");
  const Matrix solved = solve(vectors);
  const int known = solved_.rows;
  for (int term = 0; term < vectors.columns; ++term) {
    const Matrix vector = column_of(vectors, term);
    Matrix own = column_of(solved, term);
    apply_terms(known, vector, own);
    divisors_.push_back(
        std::inner_product(own.values.begin(), own.values.end(), vector.values.begin(), divisors[term]));
    solved_.values.insert(solved_.values.end(), own.values.begin(), own.values.end());
    ++solved_.rows;
  }
}

Matrix Inverse::solve(const Matrix& right) const {
  require(right.rows == solved_.columns, "a right side needs one row for each unknown");
  Matrix solution = solve_blocks(right);
  apply_terms(0, right, solution);
  return solution;
}

Matrix Inverse::solve_blocks(const Matrix& right) const {
  const int columns = right.columns;
  std::vector<Matrix> parts;  // for each block, its own rows and then those that it is handed
  const double *own = right.values.data(), *pull = nullptr;
  for (const Eliminated& block : blocks_) {
    parts.push_back(times(*table_, Strided::of(block.handed).transposed(), pull, columns));
    double* part = parts.back().values.data();
    for (int n = 0; n < block.size * columns; ++n) part[n] += *own++;
    block.factors.eliminate(part, columns);
    pull = part + block.size * columns;
  }
  Matrix solution = Matrix::zeros(right.rows, columns), handed;
  auto end = solution.values.end();
  for (int k = count(blocks_) - 1; k >= 0; --k) {
    const Eliminated& block = blocks_[k];
    double* part = parts[k].values.data();
    std::copy(handed.values.begin(), handed.values.end(), part + block.size * columns);
    block.factors.substitute(part, columns);
    end = std::copy_backward(part, part + block.size * columns, end);
    handed = times(*table_, Strided::of(block.handed), part, columns);
  }
  return solution;
}

void Inverse::apply_terms(int first, const Matrix& right, Matrix& solution) const {
  if (first == solved_.rows) return;
  const int size = solved_.columns;
  const Strided terms{solved_.values.data() + std::size_t(first) * size, solved_.rows - first, size, size, 1};
  Matrix amounts = times(*table_, terms, right.values.data(), right.columns);
  for (int term = 0; term < amounts.rows; ++term) {
    for (int c = 0; c < amounts.columns; ++c) amounts(term, c) /= divisors_[first + term];
  }
  const Matrix change = times(*table_, terms.transposed(), amounts.values.data(), right.columns);
  for (std::size_t n = 0; n < change.values.size(); ++n) solution.values[n] -= change.values[n];
}

}  // namespace msb
