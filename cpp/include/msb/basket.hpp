// Several calibrated models on correlated noises. Bad arguments throw std::invalid_argument.
#pragma once

#include <vector>

#include "msb/field.hpp"
#include "msb/price.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// Each model has a noise W of its spot, and a noise B of its factor that is independent of W. The W are correlated
/// among themselves, and so are the B, but no W with any B. Each asset thus keeps its own law, and reprices its own
/// quotes. An asset in another currency joins as its Model::quanto. Immutable, so threads may share it.
class Basket {
 public:
  static constexpr int most_assets = 50;

  /// Both matrices must be positive semidefinite to single precision, with 1 on the diagonal. An empty one for the B is
  /// that of the W.
  ///
  /// The share `common_jumps` of each asset's Poisson jumps comes together with the others': falls with falls and rises
  /// with rises, matched by their rarity. The jumps of events are independent.
  ///
  /// `exchange` is for assets that are exchange rates. Row k holds the powers of the assets whose product is the price
  /// of asset k's currency in the paying one. Asset k then has a quanto's drift, at the vols that those have on each
  /// path. Such a basket has no common jumps, and an asset that is in its own row has no jumps at all.
  Basket(std::vector<Model> models, Matrix correlation, const Matrix& factor_correlation = {}, double common_jumps = 0,
         Matrix exchange = {});

  /// Another model on the draws of one asset. Payoffs on it and on the asset then share the paths of all the others, so
  /// that a greek costs the paths of one asset.
  struct Variant {
    int asset;
    Model model;
    /// In place of the asset's rows of the two roots, to move its correlations; or both empty.
    std::vector<double> spot_row = {}, factor_row = {};
  };
  /// The members of the result are its assets, and then these. A basket with an `exchange` takes none.
  Basket with_variants(std::vector<Variant> variants) const;
  /// The same basket of other models, one for each asset, and with no variants.
  Basket with_models(std::vector<Model> models) const;

  const std::vector<Model>& models() const noexcept { return models_; }
  int size() const noexcept { return static_cast<int>(models_.size()); }
  const std::vector<Variant>& variants() const noexcept { return variants_; }
  int members() const noexcept { return size() + static_cast<int>(variants_.size()); }
  const Model& member(int number) const { return number < size() ? models_[number] : variants_[number - size()].model; }
  /// The earliest of the members'.
  double horizon() const noexcept;
  /// That of the paying currency. Its rates are the mean of those of the quantos, or if there are none of all assets.
  const Curve& discount() const noexcept { return discount_; }
  const Matrix& correlation() const noexcept { return correlation_; }
  double common_jumps() const noexcept { return common_jumps_; }
  const Matrix& exchange() const noexcept { return exchange_; }
  /// Cholesky's factors of the two matrices.
  const Matrix& spot_root() const noexcept { return spot_root_; }
  const Matrix& factor_root() const noexcept { return factor_root_; }

 private:
  void check_exchange() const;

  std::vector<Model> models_;
  std::vector<Variant> variants_;
  Matrix correlation_, spot_root_, factor_root_, exchange_;
  double common_jumps_;
  Curve discount_;
};

/// A payoff whose spot is made of the assets' performances, each its spot over its reference.
struct BasketPayoff {
  enum class Of {
    worst,
    best,
    /// With a negative weight the sum may fall to 0 and below. So may the strike, a barrier or a fixing of a vanilla, a
    /// digital, an arithmetic Asian, a barrier, a touch or a lookback, except that a `lower` of 0 stands for none.
    weighted,
    ranked,   ///< the same, with the weights going to the performances in order, from the best to the worst
    asset,    ///< the spot of the one asset in `members`, with its own discount: any payoff, as under its model
    each,     ///< a custom payoff, whose arrays are [asset][time][path] of the assets themselves
    product,  ///< of the performances, each to the power of its weight
  };

  Of of = Of::worst;
  /// Any but those on the VIX. A custom one may read the spot and the variance.
  Payoff payoff;
  /// One for each asset, or none: for equal weights that add up to 1, and for today's spots.
  std::vector<double> weights = {}, references = {};
  /// The member that stands for each asset, or none for the assets themselves.
  std::vector<int> members = {};
  /// Of::asset only: whether it pays in the asset's own currency, as a listed option does. So does its price.
  bool at_home = false;
};

void check(const Basket& basket, const BasketPayoff& payoff);

/// As for one model, with one output for each asset, under the calibrated measure.
int simulate(const Basket& basket, const std::vector<double>& times, const SimulationOptions& options,
             const std::vector<PathOutput>& outputs, const Execution& execution = {});

/// As for one model. The assets' forwards serve as controls. Any in the options are on the spot of the first payoff.
std::vector<Price> price(const Basket& basket, const std::vector<BasketPayoff>& book,
                         const PricingOptions& options = {}, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
