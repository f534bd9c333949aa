#include "pricing/regression.hpp"

#include <numeric>

namespace msb {
namespace {

constexpr int pilot_paths = 4096;
/// A control that pays on fewer of the pilot's paths would be fitted to their accidents.
constexpr int fewest_hits = 30;
/// A control that others explain to within this share of its variance adds only round-off.
constexpr double redundant = 1e-7;

/// A hedge costs time, and Sobol points do more for the plain payoff in a long run than in the pilot.
constexpr double least_gain = 2;

/// In a fixed order, whatever the compiler makes of it. The length is a multiple of 8.
double pilot_dot(const double* a, const double* b) {
  double sums[8] = {};
  for (int p = 0; p < pilot_paths; p += 8) {
    for (int lane = 0; lane < 8; ++lane) sums[lane] += a[p + lane] * b[p + lane];
  }
  return std::accumulate(sums, sums + 8, 0.0);
}

/// [column][path]: deviations from the weighted mean, times the root of the weight. Rare controls are all 0.
std::vector<double> pilot_deviations(const PathPricer& book, int payoffs, const Execution& execution) {
  std::vector<double> values(std::size_t(book.columns()) * pilot_paths), weights(pilot_paths), roots(pilot_paths);
  book.run(0, pilot_paths, true, execution, [&](const PathPricer::Batch& batch) {
    std::copy_n(batch.weights, batch.paths, &weights[batch.first_path]);
    for (int k = 0; k < book.columns(); ++k) {
      std::copy_n(batch.values + k * batch.stride, batch.paths, &values[k * pilot_paths + batch.first_path]);
    }
  });
  std::transform(weights.begin(), weights.end(), roots.begin(), [](double weight) { return std::sqrt(weight); });
  const double total = pilot_dot(roots.data(), roots.data());
  for (int k = 0; k < book.columns(); ++k) {
    double* column = &values[k * pilot_paths];
    const bool rare =
        k >= payoffs && k < book.claims() && pilot_paths - std::count(column, column + pilot_paths, 0.0) < fewest_hits;
    const double mean = pilot_dot(column, weights.data()) / total;
    for (int p = 0; p < pilot_paths; ++p) column[p] = rare ? 0 : (column[p] - mean) * roots[p];
  }
  return values;
}

/// Cholesky's factor of a covariance, with a zero column for each control that is redundant.
class Factor {
 public:
  Factor(const double* columns, int size) : size_(size), lower_(size * size) {
    for (int j = 0; j < size; ++j) {
      const double* column = columns + j * pilot_paths;
      double* row = &lower_[j * size];
      for (int i = 0; i <= j; ++i) row[i] = pilot_dot(column, columns + i * pilot_paths);
      forward(row, j);
      const double left = row[j] - std::inner_product(row, row + j, row, 0.0);
      row[j] = left > redundant * row[j] ? std::sqrt(left) : 0;
    }
  }

  void solve(double* values) const {
    forward(values, size_);
    for (int j = size_ - 1; j >= 0; --j) {
      values[j] = divided(values[j], j);
      for (int i = 0; i < j; ++i) values[i] -= lower_[j * size_ + i] * values[j];
    }
  }

 private:
  double divided(double value, int j) const { return lower_[j * size_ + j] > 0 ? value / lower_[j * size_ + j] : 0; }
  void forward(double* values, int count) const {
    for (int j = 0; j < count; ++j) {
      values[j] = divided(values[j] - std::inner_product(values, values + j, &lower_[j * size_], 0.0), j);
    }
  }

  int size_;
  std::vector<double> lower_;
};

/// The variance, up to a factor, of the mean of what the controls leave of a column.
double scatter(const double* column, const double* controls, const std::vector<double>& coefficients) {
  Tally::Sums sums{};
  for (int p = 0; p < pilot_paths; ++p) sums[p % replicates] += column[p];
  for (const double coefficient : coefficients) {
    for (int p = 0; p < pilot_paths; ++p) sums[p % replicates] -= coefficient * *controls++;
  }
  return std::inner_product(sums.begin(), sums.end(), sums.begin(), 0.0);
}

}  // namespace

std::vector<double> control_coefficients(PathPricer& book, int payoffs, const Execution& execution) {
  const int controls = book.claims() - payoffs;
  if (book.columns() == payoffs) return {};
  std::vector<double> deviations = pilot_deviations(book, payoffs, execution);
  const auto column = [&](int k) { return deviations.data() + k * pilot_paths; };
  const Factor factor(column(payoffs), controls);
  const auto fit = [&](const double* values) {
    poll(execution);
    std::vector<double> row(controls);
    for (int j = 0; j < controls; ++j) row[j] = pilot_dot(values, column(payoffs + j));
    factor.solve(row.data());
    return row;
  };
  for (int h = book.hedges() - 1; h >= 0; --h) {
    double *plain = column(book.hedged(h)), *rest = column(book.claims() + h);
    std::transform(plain, plain + pilot_paths, rest, rest, std::minus<>());
    if (least_gain * scatter(rest, column(payoffs), fit(rest)) < scatter(plain, column(payoffs), fit(plain))) {
      std::copy_n(rest, pilot_paths, plain);
    } else {
      book.drop_hedge(h);
    }
  }
  std::vector<double> coefficients;
  for (int k = 0; k < payoffs; ++k) {
    const std::vector<double> row = fit(column(k));
    coefficients.insert(coefficients.end(), row.begin(), row.end());
  }
  return coefficients;
}

}  // namespace msb
