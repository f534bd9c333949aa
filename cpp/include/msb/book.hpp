// Prices and greeks of a book, each trade by paths or by PDE: the figures that Python gives for the same settings.
// Bad arguments throw std::invalid_argument, which names the trade.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "msb/basket.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// One unit of a trade. A basket takes only the last kind, and a model only the others.
using Contract = std::variant<Payoff, payoffs::American, BasketPayoff>;

struct Trade {
  Contract contract;
  double quantity = 1;
  /// What messages call it: by default its number, from 1.
  std::string name = {};
};

/// Early exercise is always priced by PDE, and what its fixings have settled always by replaying them.
enum class Method {
  monte_carlo,
  pde,        ///< for vanillas, digitals, barriers, touches and autocallables
  automatic,  ///< the PDE for each trade that has one and at most 60 dates
};

/// What stays when the spot moves. Neither rule needs the model to be fitted again.
enum class Sticky {
  moneyness,  ///< the drift at each S / F, and so the smile in K / F
  model,      ///< the model, whose factor follows the spot
};

struct BookOptions {
  /// The model's own vanillas are added to its controls. Greeks need the calibrated measure.
  PricingOptions pricing;
  Method method = Method::monte_carlo;
  /// Delta and gamma come from the same four or five runs more, so gamma brings delta too. Theta takes two.
  bool delta = false, gamma = false, theta = false;
  Sticky sticky = Sticky::moneyness;
  /// The largest step in a spot, as a share of it, from 0.0001 to 0.2. With 0 it is 0.01, or in a basket up to 0.04.
  double bump = 0;
};

/// Each error counts sampling or the mesh, and in delta and gamma also how far a formula of lower order differs.
struct Figures {
  Price price;
  /// [asset] and [asset][asset], or empty if they were not asked for.
  std::vector<Price> delta = {}, gamma = {};
  /// For a year, with the spot and the model unchanged whatever the rule for the spot.
  std::optional<Price> theta = {};
  /// How many paths were run, or 0 by PDE.
  std::int64_t paths = 0;
};

struct Valuation {
  /// For one unit of each.
  std::vector<Figures> trades;
  Figures total;
  /// Of terms that look wrong, and of errors that cannot be relied on.
  std::vector<std::string> warnings;
};

Valuation value(const Model& model, const std::vector<Trade>& book, const BookOptions& options = {},
                const Execution& execution = {});
Valuation value(const Basket& basket, const std::vector<Trade>& book, const BookOptions& options = {},
                const Execution& execution = {});

/// Pays `cash` and, for one unit, the dividends of the model's market that go ex after `start` and up to `expiry`. If
/// the market lists none, all the yield in its forwards is taken for them. The payment is at the time `paid`.
payoffs::Custom dividend_swap(const Model& model, double start, double expiry, double cash, double paid);

/// The same as `value`, from a request in JSON to a reply in JSON. docs/embedding.md has their form. Several models
/// make a basket. `threads` in the request takes the place of those of `execution`.
std::string price_json(const std::vector<Model>& models, std::string_view request, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
