// Follows the tangents' columns back through the intervals, and gathers the curvature that they meet into blocks.
#pragma once

#include <utility>
#include <vector>

#include "math/matrix.hpp"
#include "math/sequences.hpp"
#include "msb/dual.hpp"

namespace msb {

class Assembly {
 public:
  Assembly(int intervals, int unknowns, const Execution& execution)
      : execution_(&execution), splits_(unknowns > most_whole), interval_(intervals), end_(intervals) {}

  /// The interval before the last one added puts columns in front: `mixing` times its unknowns; and then, if
  /// `accrues`, one for the variance that they, at their `rates`, and all later unknowns accrue. `gram` is among all.
  void add_interval(const Matrix& mixing, const std::vector<double>& rates, bool accrues, Matrix gram) {
    --interval_;
    size_ += mixing.columns;
    columns_ = block_diagonal(mixing, columns_);
    rates_.insert(rates_.begin(), rates.begin(), rates.end());
    if (accrues) insert_rates(columns_, mixing.rows);
    add_to_corner(gram, gram_);
    gram_ = std::move(gram);
  }

  /// The columns are replaced by combinations of them, of which they hold the amounts `back`.
  void compress(const Matrix& back) {
    gather();
    columns_ = product(back, columns_, *execution_);
    gram_ = Matrix::zeros(back.rows, back.rows);
    if (!splits_ || size_ < least_block) return;
    insert_rates(columns_, columns_.rows);
    close(columns_);
    // The next block is handed the amount of each column, and the rate at which later unknowns accrue variance.
    columns_ = block_diagonal(identity(back.rows), Matrix::zeros(0, 1));
    rates_.assign(back.rows + 1, 0.0);
    rates_.back() = 1;
  }

  std::vector<HessianBlock> finish() {
    gather();
    close(Matrix::zeros(0, columns_.columns));
    return std::move(blocks_);
  }

 private:
  /// Unknowns. Smaller blocks are no quicker to factorise, since the tangents handed on then take most of each.
  static constexpr int least_block = 64;
  /// Up to so many, one block is the quickest, since it takes in the updates that are made to it later.
  static constexpr int most_whole = 256;

  void insert_rates(Matrix& matrix, int row) const {
    matrix.values.insert(matrix.values.begin() + row * matrix.columns, rates_.begin(), rates_.end());
    ++matrix.rows;
  }

  void gather() {
    Matrix form = congruent(gram_, columns_, *execution_);
    add_to_corner(form, form_);
    form_ = std::move(form);
  }

  void close(const Matrix& handed) {
    blocks_.insert(blocks_.begin(), {interval_, end_, size_, std::exchange(form_, {}), handed});
    end_ = interval_;
    size_ = 0;
  }

  const Execution* execution_;
  bool splits_;
  int interval_, end_, size_ = 0;
  /// The columns in terms of the open block's unknowns; the curvature among them that is not yet gathered; and the
  /// rest.
  Matrix columns_, gram_, form_;
  std::vector<double> rates_;
  std::vector<HessianBlock> blocks_;
};

}  // namespace msb
