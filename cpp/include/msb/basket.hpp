// Several calibrated models on correlated noises. Bad arguments throw std::invalid_argument.
#pragma once

#include <vector>

#include "msb/field.hpp"
#include "msb/price.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// Each model has a noise W of its spot, and a noise B of its factor that is independent of W. The W are correlated
/// among themselves, and so are the B, but no W with any B. Each asset thus keeps its own law, and reprices its own
/// quotes. Jumps are independent. Payments are discounted by the first model. Immutable, so threads may share it.
class Basket {
 public:
  static constexpr int most_assets = 50;

  /// Both matrices must be positive semidefinite, with 1 on the diagonal. An empty one for the B is that of the W.
  Basket(std::vector<Model> models, Matrix correlation, const Matrix& factor_correlation = {});

  const std::vector<Model>& models() const noexcept { return models_; }
  int size() const noexcept { return static_cast<int>(models_.size()); }
  /// The earliest of the models'.
  double horizon() const noexcept;
  const Matrix& correlation() const noexcept { return correlation_; }
  /// Cholesky's factors of the two matrices.
  const Matrix& spot_root() const noexcept { return spot_root_; }
  const Matrix& factor_root() const noexcept { return factor_root_; }

 private:
  std::vector<Model> models_;
  Matrix correlation_, spot_root_, factor_root_;
};

/// A payoff whose spot is made of the assets' performances, each its spot over its reference.
struct BasketPayoff {
  enum class Of { worst, best, weighted };

  Of of = Of::worst;
  /// Any but those on the VIX. A custom one may read the spot and the variance.
  Payoff payoff;
  /// One for each asset, or none: for equal weights that add up to 1, and for today's spots.
  std::vector<double> weights = {}, references = {};
};

void check(const Basket& basket, const BasketPayoff& payoff);

/// As for one model, with one output for each asset, under the calibrated measure.
int simulate(const Basket& basket, const std::vector<double>& times, const SimulationOptions& options,
             const std::vector<PathOutput>& outputs, const Execution& execution = {});

/// As for one model. The assets' forwards are the only controls.
std::vector<Price> price(const Basket& basket, const std::vector<BasketPayoff>& book,
                         const PricingOptions& options = {}, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
