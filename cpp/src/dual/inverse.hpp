// Solves with a Hessian in blocks, at a cost linear in the number of expiries.
#pragma once

#include <vector>

#include "math/elimination.hpp"
#include "msb/dual.hpp"

namespace msb {

/// Of a Hessian plus one ridge for each interval. The blocks are eliminated from the first to the last.
class Inverse {
 public:
  Inverse(std::vector<HessianBlock> blocks, const std::vector<Matrix>& ridges, const Execution& execution);

  /// For each column v of `vectors`, adds v v' / divisor to the matrix, by Sherman and Morrison's formula.
  void add(const Matrix& vectors, const std::vector<double>& divisors);
  /// One solution for each column.
  Matrix solve(const Matrix& right) const;

 private:
  struct Eliminated {
    int size;
    Matrix handed;
    Elimination factors;
  };

  Matrix solve_blocks(const Matrix& right) const;
  /// Corrects a solution for the terms from number `first` on.
  void apply_terms(int first, const Matrix& right, Matrix& solution) const;

  const kernels::Table* table_;
  std::vector<Eliminated> blocks_;
  /// [term][unknown]: each vector, solved with the matrix as it was before that term.
  Matrix solved_;
  std::vector<double> divisors_;
};

}  // namespace msb
