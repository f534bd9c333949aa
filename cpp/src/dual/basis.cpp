#include "dual/basis.hpp"

#include <limits>
#include <utility>

#include "base/runtime.hpp"
#include "math/elimination.hpp"
#include "math/matrix.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

Matrix solved(const Matrix& matrix, Matrix right, const Execution& execution) {
  const Elimination factors(matrix, matrix.rows, execution);
  factors.eliminate(right.values.data(), right.columns);
  factors.substitute(right.values.data(), right.columns);
  return right;
}

}  // namespace

std::vector<double> spline_knots(const std::vector<double>& positions, std::vector<double> kept, double gap,
                                 double kept_gap) {
  require(all_finite(positions) && all_finite(kept), "the positions of quotes must be finite");
  if (positions.empty()) return {};
  std::sort(kept.begin(), kept.end());
  kept.push_back(std::numeric_limits<double>::infinity());
  std::vector<double> knots{positions.front()};
  auto ahead = kept.begin();
  for (int k = 1; k < count(positions); ++k) {
    const double position = positions[k], behind = position - knots.back();
    while (*ahead < position) ++ahead;
    if (position == *ahead ? behind >= kept_gap : std::min(behind, *ahead - position) >= gap) knots.push_back(position);
  }
  if (knots.size() > 1) knots.back() = positions.back();
  return knots;
}

Matrix Basis::splines(const std::vector<double>& positions, const std::vector<double>& knots,
                      const std::vector<double>& scales, std::vector<double>& inverse_weights) {
  require(scales.size() == positions.size() && inverse_weights.size() == positions.size() && increasing(knots),
          "splines need increasing knots, and a scale and a weight for each quote");
  Matrix columns = Matrix::zeros(count(positions), count(knots));
  if (knots.empty()) return columns;
  struct Between {
    int quote, left, right;
    double share;  ///< of the right knot
  };
  const std::vector<double> own = numbers(count(knots));
  std::vector<Between> places;
  std::vector<double> crowds(knots.size()), sums(knots.size());
  for (int quote = 0; quote < count(positions); ++quote) {
    if (scales[quote] == 0) continue;
    const double number = interpolate(knots, own, positions[quote]);
    const int left = static_cast<int>(number);
    places.push_back({quote, left, std::min(left + 1, count(knots) - 1), number - left});
    crowds[left] += 1 - places.back().share;
    crowds[places.back().right] += places.back().share;
  }
  for (const auto& [quote, left, right, share] : places) {
    inverse_weights[quote] *= std::sqrt(std::max((1 - share) * crowds[left] + share * crowds[right], 1.0));
    const double weight = scales[quote] / inverse_weights[quote];
    columns(quote, left) += (1 - share) * weight;
    columns(quote, right) += share * weight;
    sums[left] += (1 - share) * weight;
    sums[right] += share * weight;
  }
  for (const auto& [quote, left, right, share] : places) {
    for (int knot = left; knot <= right; ++knot) columns(quote, knot) /= sums[knot];
  }
  return columns;
}

Basis::Basis(const Matrix& columns, std::vector<double> inverse_weights, const Execution& execution)
    : inverse_weights_(std::move(inverse_weights)) {
  require(columns.rows == quotes(), "a basis needs an inverse weight for each row");
  for (int quote = 0; quote < columns.rows; ++quote) {
    for (int k = 0; k < columns.columns; ++k) {
      if (columns(quote, k) != 0) entries_.push_back({quote, k, columns(quote, k)});
    }
  }
  ridge_ = form(inverse_weights_, columns.columns);
  inverse_ridge_ = solved(ridge_, identity(unknowns()), execution);
}

Matrix Basis::ridge_at(const std::vector<double>& stiffness, const Execution& execution) const {
  require(count(stiffness) == quotes(), "give a stiffness for each quote");
  if (std::adjacent_find(stiffness.begin(), stiffness.end(), std::not_equal_to<>()) == stiffness.end()) {
    return {unknowns(), unknowns(), mapped(ridge_.values, [&](double entry) { return entry / stiffness.front(); })};
  }
  std::vector<double> weights = inverse_weights_;
  for (int quote = 0; quote < quotes(); ++quote) weights[quote] *= stiffness[quote];
  return product(ridge_, solved(form(weights, unknowns()), ridge_, execution), execution);
}

void Basis::multipliers(const double* amounts, double* out) const {
  std::fill_n(out, quotes(), 0.0);
  for (const Entry& entry : entries_) out[entry.quote] += entry.value * amounts[entry.unknown];
}

void Basis::portfolios(const double* prices, double* out) const {
  std::fill_n(out, unknowns(), 0.0);
  for (const Entry& entry : entries_) out[entry.unknown] += entry.value * prices[entry.quote];
}

void Basis::interpolated(const double* changes, double* out) const {
  multipliers(over_ridge(changes).data(), out);
  for (int quote = 0; quote < quotes(); ++quote) out[quote] *= inverse_weights_[quote];
}

void Basis::gathered(const double* multipliers, double* out) const {
  std::fill_n(out, unknowns(), 0.0);
  for (const auto& [quote, unknown, value] : entries_)
    out[unknown] += value * inverse_weights_[quote] * multipliers[quote];
  std::copy_n(over_ridge(out).begin(), unknowns(), out);
}

Matrix Basis::form(const std::vector<double>& weights, int size) const {
  Matrix sums = Matrix::zeros(size, size);
  for (auto first = entries_.begin(); first != entries_.end(); ++first) {
    for (auto second = first; second != entries_.end() && second->quote == first->quote; ++second) {
      sums(first->unknown, second->unknown) += first->value * weights[first->quote] * second->value;
      sums(second->unknown, first->unknown) = sums(first->unknown, second->unknown);
    }
  }
  return sums;
}

std::vector<double> Basis::over_ridge(const double* values) const {
  std::vector<double> out(unknowns());
  for (int k = 0; k < unknowns(); ++k) {
    for (int i = 0; i < unknowns(); ++i) out[i] += values[k] * inverse_ridge_(k, i);
  }
  return out;
}

}  // namespace msb
