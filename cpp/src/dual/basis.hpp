// The portfolios of quotes whose amounts are a calibration's unknowns.
#pragma once

#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"

namespace msb {

/// Increasing `positions`, thinned until they are `gap` apart. Those among `kept` may be as near as `kept_gap` to the
/// one before, and others make way for them.
std::vector<double> spline_knots(const std::vector<double>& positions, std::vector<double> kept, double gap,
                                 double kept_gap);

/// With C the columns and W the inverse weights, multipliers are C times the unknowns, and the ridge is R = C' W C.
/// The interpolation B = W C / R takes a change in the portfolios' prices to the smooth change in the quotes' own.
class Basis {
 public:
  Basis(const Matrix& columns, std::vector<double> inverse_weights, const Execution& execution);

  /// Linear B-splines on increasing `knots`, constant beyond them, over the quotes whose `scales` are not 0.
  ///
  /// Each inverse weight is multiplied by the root of the number of quotes that share its splines. In a column, which
  /// sums to 1, a quote then counts by its scale over its inverse weight.
  static Matrix splines(const std::vector<double>& positions, const std::vector<double>& knots,
                        const std::vector<double>& scales, std::vector<double>& inverse_weights);

  int quotes() const noexcept { return static_cast<int>(inverse_weights_.size()); }
  int unknowns() const noexcept { return ridge_.rows; }
  const Matrix& ridge() const noexcept { return ridge_; }
  /// The inverse of B' (stiffness / W) B.
  Matrix ridge_at(const std::vector<double>& stiffness, const Execution& execution) const;

  /// These write C, C', B and B' times a vector.
  void multipliers(const double* amounts, double* out) const;
  void portfolios(const double* prices, double* out) const;
  void interpolated(const double* changes, double* out) const;
  void gathered(const double* multipliers, double* out) const;

 private:
  struct Entry {
    int quote, unknown;
    double value;
  };

  /// C' diag(weights) C.
  Matrix form(const std::vector<double>& weights, int size) const;
  std::vector<double> over_ridge(const double* values) const;

  /// Those of C that are not 0, by quote. A quote has two at most.
  std::vector<Entry> entries_;
  std::vector<double> inverse_weights_;
  Matrix ridge_, inverse_ridge_;
};

}  // namespace msb
