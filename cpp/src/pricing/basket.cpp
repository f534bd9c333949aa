#include "msb/basket.hpp"

#include <utility>

#include "pricing/aggregate.hpp"

namespace msb {
namespace {

/// Round-off in a matrix that was estimated or typed. A pivot within it is 0, as for a correlation of 1.
constexpr double rounding = 1e-10;

Matrix cholesky(const Matrix& matrix, int size) {
  require(matrix.rows == size && matrix.columns == size && matrix.values.size() == std::size_t(size) * size,
          "a correlation matrix needs a row and a column for each asset");
  Matrix root = Matrix::zeros(size, size);
  for (int i = 0; i < size; ++i) {
    require(std::abs(matrix(i, i) - 1) < rounding, "a correlation matrix must have 1 on its diagonal");
    for (int j = 0; j <= i; ++j) {
      require(std::abs(matrix(i, j) - matrix(j, i)) < rounding, "a correlation matrix must be symmetric");
      const double left = matrix(i, j) - std::inner_product(&root(i, 0), &root(i, j), &root(j, 0), 0.0);
      const bool holds = i == j ? left > -std::sqrt(rounding) : root(j, j) > 0 || std::abs(left) < std::sqrt(rounding);
      require(holds, "a correlation matrix must be positive semidefinite");
      if (i == j) {
        root(i, i) = left > rounding ? std::sqrt(left) : 0;
      } else if (root(j, j) > 0) {
        root(i, j) = left / root(j, j);
      }
    }
  }
  return root;
}

}  // namespace

Basket::Basket(std::vector<Model> models, Matrix correlation, const Matrix& factor_correlation)
    : models_(std::move(models)), correlation_(std::move(correlation)) {
  require(size() >= 1 && size() <= most_assets, "a basket holds from 1 to 50 assets");
  spot_root_ = cholesky(correlation_, size());
  factor_root_ = factor_correlation.values.empty() ? spot_root_ : cholesky(factor_correlation, size());
}

double Basket::horizon() const noexcept {
  double earliest = models_.front().horizon();
  for (const Model& model : models_) earliest = std::min(earliest, model.horizon());
  return earliest;
}

void check(const Basket& basket, const BasketPayoff& payoff) {
  using namespace payoffs;
  require(!std::holds_alternative<VixFuture>(payoff.payoff) && !std::holds_alternative<VixOption>(payoff.payoff),
          "a basket has no VIX");
  const auto* custom = std::get_if<Custom>(&payoff.payoff);
  require(custom == nullptr || !(custom->vol || custom->factor || custom->maximum || custom->minimum || custom->vix),
          "a custom payoff on a basket can read only the spot and the variance");
  check(Aggregate(basket, payoff).stand_in, payoff.payoff);
}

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
      paths.draw(number);
      paths.advance(number);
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
