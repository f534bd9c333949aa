// Monte Carlo prices of a book of payoffs, on one set of paths and in memory that does not grow with their number.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "msb/payoffs.hpp"
#include "msb/simulate.hpp"

#pragma GCC visibility push(default)
namespace msb {

class Basket;
struct BasketPayoff;

/// Path n belongs to replicate n % replicates. Replicates are independent whatever the sampling, so their scatter
/// gives the standard error.
constexpr int replicates = 32;

/// Which noise the second path of each pair reverses.
enum class Antithetic {
  none,
  all,
  factor,  ///< only the part of the factor's noise that the spot does not share
};

/// A payoff whose discounted price under the model is known. For a quanto, that is its price under Model::at_home.
struct Control {
  Payoff payoff;
  double value = 0;
};

struct PricingOptions {
  /// With no antithetics and no Sobol points, the paths are those of `simulate` at the dates of book and controls.
  SimulationOptions simulation;
  Antithetic antithetic = Antithetic::all;
  /// Scrambled Sobol points fix both Brownian motions at up to 16 times, and a Brownian bridge fills in the rest.
  bool sobol = true;
  /// Whether the forward and `controls` serve as control variates. Their coefficients come from a pilot run on other
  /// paths, so that they add no bias.
  bool use_controls = true;
  std::vector<Control> controls;
  /// If positive, `price` doubles the paths until no standard error is above it, or `max_paths` cannot achieve that.
  double tolerance = 0;
  std::int64_t max_paths = std::int64_t{1} << 26;
  /// With `use_controls`: whether barriers and touches are also hedged at every step, where the pilot finds that it
  /// helps. Runs that are to be subtracted from one another should go without, since it may choose differently in each.
  bool hedge_barriers = true;
};

struct Price {
  double value = 0;  ///< discounted
  double error = 0;  ///< the standard error of sampling
};

/// Sums over a range of paths. Those of ranges that do not overlap add up to that of the whole, to round-off.
struct Tally {
  using Sums = std::array<double, replicates>;

  std::int64_t paths = 0;
  Sums weights{};
  double squared_weights = 0;
  /// For each payoff, of the weight times the present value less its controls.
  std::vector<Sums> values;

  Tally& operator+=(const Tally& other);
  /// Throws std::invalid_argument if there are fewer than 2 replicates paths.
  std::vector<Price> prices() const;
  /// How many paths of equal weight these are worth. Far fewer than `paths` means that the weights have collapsed.
  double effective_paths() const noexcept;
};

/// A book, ready to be run on any range of paths. Immutable, so threads may share it. The model must outlive it.
/// Bad arguments throw std::invalid_argument.
class Pricer {
 public:
  Pricer(const Model& model, const std::vector<Payoff>& book, const PricingOptions& options = {},
         const Execution& execution = {});
  /// The same for a basket. Any `controls` of the caller's are on the spot of the book's first payoff.
  Pricer(const Basket& basket, const std::vector<BasketPayoff>& book, const PricingOptions& options = {},
         const Execution& execution = {});

  /// Runs the paths that the options ask for, and more if they set a tolerance.
  Tally run(const Execution& execution = {}) const;
  Tally run(std::uint64_t first_path, std::int64_t paths, const Execution& execution = {}) const;

  /// Writes out[payoff][path]: present values, with neither weights nor controls.
  void values(std::uint64_t first_path, std::int64_t paths, double* out, const Execution& execution = {}) const;

  /// Differentiates the sum of amounts[path] in every entry of the drift tables, by the likelihood ratio.
  ///
  /// Adds to sums[span], which is [batch][step][layer][x][y], or null for a span that no path reaches. Entries for
  /// the chances of any jumps follow, and then of any VIX expiries. With Poisson jumps, each span then has one
  /// for its tilt, as Dual::responses takes it. Path n falls in batch n / score_block % batches,
  /// and `first_path` must be a multiple of score_block. In a basket, the tables are those of one `asset`, and
  /// the correlation of the factors must be positive definite.
  void add_scores(std::uint64_t first_path, std::int64_t paths, const double* amounts, int batches,
                  const std::vector<float*>& sums, const Execution& execution = {}, int asset = 0) const;
  static constexpr int score_block = 512;

  /// How many time steps each path makes.
  int steps() const noexcept;
  /// The times between which they run, from 0: a `grid` for runs that are to be compared with this one.
  const std::vector<double>& step_times() const noexcept;

 private:
  struct [[gnu::visibility("hidden")]] Parts;
  std::shared_ptr<const Parts> parts_;
};

/// The price of each payoff of the book.
std::vector<Price> price(const Model& model, const std::vector<Payoff>& book, const PricingOptions& options = {},
                         const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
