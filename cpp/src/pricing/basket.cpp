#include "msb/basket.hpp"

#include <optional>
#include <utility>

#include "pricing/aggregate.hpp"

namespace msb {
namespace {

/// How far an entry of a matrix in single precision may be from a valid one.
constexpr double rounding = 1e-6;
/// A pivot below this is 0, as for a correlation of 1.
constexpr double least_pivot = 1e-10;

/// Of the matrix with all that is off its diagonal multiplied by `share`. None unless that is positive semidefinite.
std::optional<Matrix> cholesky(const Matrix& matrix, double share) {
  Matrix root = Matrix::zeros(matrix.rows, matrix.rows);
  for (int i = 0; i < matrix.rows; ++i) {
    for (int j = 0; j <= i; ++j) {
      const double entry = i == j ? 1 : share * (matrix(i, j) + matrix(j, i)) / 2;
      const double left = entry - std::inner_product(&root(i, 0), &root(i, j), &root(j, 0), 0.0);
      if (i == j && left > least_pivot) {
        root(i, i) = std::sqrt(left);
      } else if (i > j && root(j, j) > 0) {
        root(i, j) = left / root(j, j);
      } else if (!(std::abs(left) < rounding)) {
        return {};
      }
    }
  }
  return root;
}

Matrix root_of(const Matrix& matrix, int size) {
  require(matrix.rows == size && matrix.columns == size && matrix.values.size() == std::size_t(size) * size,
          "a correlation matrix needs a row and a column for each asset");
  for (int i = 0; i < size; ++i) {
    require(std::abs(matrix(i, i) - 1) <= rounding, "a correlation matrix must have 1 on its diagonal");
    for (int j = 0; j < i; ++j) {
      require(std::abs(matrix(i, j) - matrix(j, i)) <= rounding, "a correlation matrix must be symmetric");
    }
  }
  // Rounding lowers an eigenvalue by at most the size times that of an entry, and this share raises each by twice that.
  std::optional<Matrix> root = cholesky(matrix, 1);
  if (!root) root = cholesky(matrix, 1 - 2 * size * rounding);
  if (!root) throw std::invalid_argument("a correlation matrix must be positive semidefinite");
  return *root;
}

Curve paying_discount(const std::vector<Model>& models) {
  const bool any_quanto = std::any_of(models.begin(), models.end(), [](const Model& one) { return one.is_quanto(); });
  std::vector<const Curve*> curves;
  std::vector<double> times;
  for (const Model& model : models) {
    if (model.is_quanto() != any_quanto) continue;
    curves.push_back(&model.discount());
    times = sorted_union(std::move(times), model.discount().times);
  }
  // Times that only round-off sets apart would leave the last rate to that round-off.
  times.erase(std::unique(times.begin(), times.end(), [](double a, double b) { return b - a < same_time * b; }),
              times.end());
  return {times, mapped(times, [&](double time) {
            double sum = 0;
            for (const Curve* curve : curves) sum += std::log((*curve)(time));
            return std::exp(sum / count(curves));
          })};
}

}  // namespace

Basket::Basket(std::vector<Model> models, Matrix correlation, const Matrix& factor_correlation, double common_jumps,
               Matrix exchange)
    : models_(std::move(models)),
      correlation_(std::move(correlation)),
      exchange_(std::move(exchange)),
      common_jumps_(common_jumps) {
  require(size() >= 1 && size() <= most_assets, "a basket holds from 1 to 50 assets");
  require(common_jumps >= 0 && common_jumps <= 1, "the share of the jumps that is common must be from 0 to 1");
  spot_root_ = root_of(correlation_, size());
  factor_root_ = factor_correlation.values.empty() ? spot_root_ : root_of(factor_correlation, size());
  discount_ = paying_discount(models_);
  if (!exchange_.values.empty()) check_exchange();
}

void Basket::check_exchange() const {
  require(exchange_.rows == size() && exchange_.columns == size() && count(exchange_.values) == size() * size() &&
              all_finite(exchange_.values),
          "the exchange needs a finite row and column for each asset");
  require(common_jumps_ == 0, "a basket with an exchange has no common jumps");
  for (int k = 0; k < size(); ++k) {
    const Model& model = models_[k];
    require(exchange_(k, k) == 0 || (model.prior().poisson.empty() && model.jumps().empty()),
            "an exchange rate that has jumps or events cannot be inverted");
    for (int j = 0; j < size(); ++j) {
      require(exchange_(j, k) == 0 || model.escrow(0) == 0, "an exchange rate must have no cash dividends");
    }
  }
}

Basket Basket::with_variants(std::vector<Variant> variants) const {
  require(variants.empty() || exchange_.values.empty(), "a basket with an exchange takes no variants");
  const auto is_row = [&](const std::vector<double>& row) {
    return count(row) == size() && std::abs(std::inner_product(row.begin(), row.end(), row.begin(), 0.0) - 1) < 1e-4;
  };
  for (const Variant& one : variants) {
    require(one.asset >= 0 && one.asset < size(), "a variant must be of one of the basket's assets");
    require((one.spot_row.empty() && one.factor_row.empty()) || (is_row(one.spot_row) && is_row(one.factor_row)),
            "a variant's rows must have an entry for each asset, and the length 1");
  }
  Basket wider = *this;
  wider.variants_ = std::move(variants);
  return wider;
}

Basket Basket::with_models(std::vector<Model> models) const {
  require(count(models) == size(), "give a model for each asset");
  Basket other(std::move(models), correlation_, {}, common_jumps_, exchange_);
  other.factor_root_ = factor_root_;
  return other;
}

double Basket::horizon() const noexcept {
  double earliest = models_.front().horizon();
  for (int k = 1; k < members(); ++k) earliest = std::min(earliest, member(k).horizon());
  return earliest;
}

void check(const Basket& basket, const BasketPayoff& payoff) { last_date(basket, payoff); }

int simulate(const Basket& basket, const std::vector<double>& times, const SimulationOptions& options,
             const std::vector<PathOutput>& outputs, const Execution& execution) {
  require(count(outputs) == basket.size(), "give one output for each asset");
  std::vector<Recorder> recorders;
  Extremes extremes;
  for (int k = 0; k < basket.size(); ++k) {
    require(outputs[k].vix == nullptr && outputs[k].log_weight == nullptr, "a basket records no VIX and no weights");
    recorders.emplace_back(basket.models()[k], times, 0);
    extremes.maximum |= outputs[k].maximum != nullptr;
    extremes.minimum |= outputs[k].minimum != nullptr;
  }
  const Assets assets(basket, times, options, extremes);
  PricingOptions plain;
  plain.simulation = options;
  plain.antithetic = Antithetic::none;
  plain.sobol = false;
  const std::vector<SamplingPlan> plans = assets.plans(plain);
  const kernels::Table& table = kernels_for(execution);
  auto workers = several<AssetPaths>(execution.thread_count(), table, assets, plans);
  const Schedule& schedule = assets.schedules.front();
  const int steps = count(schedule.steps);
  for_each_block(options.paths, steps * basket.size(), execution, [&](std::int64_t offset, int size, int thread) {
    AssetPaths& paths = workers[thread];
    paths.start(options.first_path + offset, size);
    std::size_t stop = 0;
    for (int number = 0; number <= steps; ++number) {
      for (; stop < times.size() && schedule.reached[stop] == number; ++stop) {
        for (int k = 0; k < basket.size(); ++k) {
          recorders[k].write(table, paths.workers[k].block, stop, offset, options.paths, outputs[k]);
        }
      }
      if (number == steps) break;
      paths.leap(number, false);
      paths.draw(number);
      paths.advance(number);
      paths.leap(number, true);
      paths.cross(number);
    }
  });
  return steps;
}

std::vector<Price> price(const Basket& basket, const std::vector<BasketPayoff>& book, const PricingOptions& options,
                         const Execution& execution) {
  return Pricer(basket, book, options, execution).run(execution).prices();
}

}  // namespace msb
