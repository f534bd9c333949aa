// Greeks are differences on the same paths or meshes, with errors that count the bump's own.
#include "msb/book.hpp"

#include <map>

#include "base/runtime.hpp"
#include "base/text.hpp"
#include "math/sequences.hpp"
#include "pricing/aggregate.hpp"
#include "risk/doubts.hpp"
#include "risk/moves.hpp"
#include "risk/own_move.hpp"
#include "risk/runs.hpp"
#include "risk/stencil.hpp"

namespace msb {
namespace {

using Estimates = std::vector<Estimate>;

/// For theta, the coming days shrink by this share; or the time to the first date, if that is less. Fewer days would
/// leave more noise, and over more the market would not be the same from day to day.
constexpr double shrinking = 14.0 / 365, shrunk_share = 0.1;
/// An expiry within this share of a trade's life holds about as small a share of its variance, and so does not limit
/// the trade's step.
constexpr double hardly_seen = 0.02;
/// Stands for a lower vol, at which a step in the spot would be lost in round-off.
constexpr double least_vol = 1e-3;

/// The lowest vol at the money among the expiries that a trade sees. Without a market, the vol today.
double lowest_vol(const Model& model, double last_time) {
  const std::vector<Market::Level>& levels = model.market().levels;
  const Prior& prior = model.prior();
  if (levels.empty()) return std::max(std::abs(prior.coefficients(prior.moment(0), 0, prior.factor0).vol), least_vol);
  double lowest = levels.back().vol;
  for (const Market::Level& level : levels) {
    if (level.expiry >= hardly_seen * last_time) lowest = std::min(lowest, level.vol);
  }
  return lowest;
}

/// Every trade gets a name, and on a basket references that do not follow the spots.
std::vector<Trade> checked(const Underlying& underlying, std::vector<Trade> book, Method method) {
  require(!book.empty(), "the book is empty; give at least one trade");
  for (int k = 0; k < count(book); ++k) {
    Trade& trade = book[k];
    if (trade.name.empty()) trade.name = "trade " + std::to_string(k + 1);
    naming(trade.name, [&] {
      require(std::isfinite(trade.quantity), "its quantity must be finite");
      auto* on_basket = std::get_if<BasketPayoff>(&trade.contract);
      require((on_basket != nullptr) == underlying.basket().has_value(),
              "a basket takes only payoffs on a basket, and one model only the others");
      if (const auto* payoff = std::get_if<Payoff>(&trade.contract)) check(underlying.models().front(), *payoff);
      if (const auto* option = std::get_if<payoffs::American>(&trade.contract))
        check(underlying.models().front(), *option);
      if (on_basket == nullptr) return;
      check(*underlying.basket(), *on_basket);
      if (!on_basket->references.empty()) return;
      for (const Model& model : underlying.models()) on_basket->references.push_back(model.forward()(0));
    });
    const Outline outline(trade.contract);
    if (by_paths(outline, method) || pde_obstacle(outline).empty()) continue;
    throw std::invalid_argument(trade.name + " " + pde_obstacle(outline));
  }
  return book;
}

/// The runs behind the figures of one book.
class Valuer {
 public:
  Valuer(const Underlying& underlying, const std::vector<Trade>& book, const BookOptions& options,
         const Execution& execution)
      : underlying_(underlying),
        book_(checked(underlying, book, options.method)),
        options_(options),
        execution_(execution),
        assets_(count(underlying.models())) {
    require(options.bump >= 1e-4 && options.bump <= 0.2, "bump is a share of the spot, and must be from 0.0001 to 0.2");
    require(!(options.delta_and_gamma || options.theta) || options.pricing.simulation.measure == Measure::calibrated,
            "greeks need the calibrated measure");
    work_ = count(book_) * (options.theta ? 3.0 : 1.0);
    for (int asset = 0; options.delta_and_gamma && asset < assets_; ++asset) {
      for (const auto& [moves, rows] : stencils_.emplace_back(stencils(asset)))
        work_ += 1.0 * count(moves) * count(rows);
    }
  }

  Valuation value() {
    const Run first = run_book(underlying_, book_, options_.method, options_.pricing, true, next_part(book_));
    Valuation found{std::vector<Figures>(book_.size()), {}, warnings(first)};
    for (int k = 0; k < count(book_); ++k) {
      if (by_paths(Outline(book_[k].contract), options_.method)) found.trades[k].paths = first.paths;
    }
    found.total.paths = first.paths;
    write(first.prices, found, [](Figures& figures, const Price& price) { figures.price = price; });

    // Runs that are to be compared make no choices of their own.
    PricingOptions& pricing = options_.pricing;
    if (first.paths > 0) pricing.simulation.paths = first.paths;
    pricing.tolerance = 0, pricing.hedge_barriers = false, pricing.controls.clear();
    for (int asset = 0; asset < count(stencils_); ++asset) {
      const auto [delta, gamma] = in_spot(asset);
      write(delta, found, [](Figures& figures, const Price& price) { figures.delta.push_back(price); });
      write(gamma, found, [](Figures& figures, const Price& price) { figures.gamma.push_back(price); });
    }
    if (options_.theta) write(in_time(), found, [](Figures& figures, const Price& price) { figures.theta = price; });
    return found;
  }

 private:
  using Groups = std::map<Stencil, std::vector<int>>;

  /// What a contract takes for today's spot.
  double spot_of(const Outline& contract) const {
    if (contract.basket == nullptr) return underlying_.models().front().forward()(0);
    return Aggregate(*underlying_.basket(), *contract.basket).stand_in.forward()(0);
  }

  /// The numbers of the trades, by the moves of this asset's spot that suit them.
  Groups stencils(int asset) const {
    Groups groups;
    const Model& model = underlying_.models()[asset];
    for (int k = 0; k < count(book_); ++k) {
      const Outline contract(book_[k].contract);
      std::vector<double> spots{spot_of(contract)};
      if (contract.basket != nullptr) spots.push_back(model.forward()(0) / contract.basket->references[asset]);
      groups[stencil_for(contract, spots, lowest_vol(model, contract.last_time), options_.bump)].push_back(k);
    }
    return groups;
  }

  /// That of a run of these trades.
  Execution next_part(const std::vector<Trade>& trades) {
    const double from = done_ / work_;
    done_ += count(trades);
    return part_of(execution_, from, done_ / work_);
  }

  Estimates run(std::vector<Model> models, const std::vector<Trade>& trades, const PricingOptions& pricing) {
    const Underlying moved = underlying_.with(std::move(models), execution_);
    return run_book(moved, trades, options_.method, pricing, false, next_part(trades)).prices;
  }

  /// The options of runs whose models would otherwise choose steps of their own.
  PricingOptions on_one_grid(const std::vector<Trade>& trades) const {
    PricingOptions pricing = options_.pricing;
    pricing.simulation.grid = step_times(underlying_, trades, options_.method, pricing, execution_);
    return pricing;
  }

  /// Delta and gamma.
  std::array<Estimates, 2> in_spot(int asset) {
    std::array found{Estimates(book_.size()), Estimates(book_.size())};
    const Model& model = underlying_.models()[asset];
    const std::optional<OwnMove> own = options_.sticky == Sticky::model
                                           ? std::optional(OwnMove(model, model.market().refinement, execution_))
                                           : std::nullopt;
    for (const auto& [moves, rows] : stencils_[asset]) {
      std::vector<Trade> trades;
      for (const int row : rows) trades.push_back(book_[row]);
      const PricingOptions pricing = own ? on_one_grid(trades) : options_.pricing;
      for (int point = 0; point < count(moves); ++point) {
        std::vector<Model> models = underlying_.models();
        if (moves[point] != 0) models[asset] = own ? (*own)(1 + moves[point]) : with_spot(model, 1 + moves[point]);
        const Estimates prices = run(std::move(models), trades, pricing);
        for (const int order : {1, 2}) {
          const double unit = std::pow(model.forward()(0), order);
          const double weight = stencil_weights(moves, order, count(moves))[point] / unit;
          const double rougher = stencil_weights(moves, order, 3)[point] / unit;
          for (int k = 0; k < count(rows); ++k) {
            found[order - 1][rows[k]].add(weight, prices[k]);
            found[order - 1][rows[k]].parts[Estimate::bump] += (weight - rougher) * prices[k].value;
          }
        }
      }
    }
    return found;
  }

  /// The first time at which anything happens. The looks of a knock-in may be daily, and no one of them matters.
  double first_date() const {
    double first = shrinking;
    const auto note = [&](double time, bool is_look = false) {
      if (time > 0 && !is_look) first = std::min(first, time);
      return time;
    };
    for (const Trade& trade : book_) with_times(trade.contract, note);
    for (const Model& model : underlying_.models()) {
      note(model.horizon());
      for (const double time : model.ex_dates()) note(time);
      for (const Jump& jump : model.jumps()) note(jump.time);
    }
    return first;
  }

  Estimates in_time() {
    Estimates found(book_.size());
    const PricingOptions plain = on_one_grid(book_);
    const double until = first_date(), step = shrunk_share * until;
    for (const Warp warp : {Warp{step, until}, Warp{-step, until}}) {
      PricingOptions pricing = plain;
      pricing.simulation.grid = mapped(plain.simulation.grid, warp);
      pricing.sobol = false;  // whose points fix the paths at times that depend on the clock
      std::vector<Model> models;
      for (const Model& model : underlying_.models()) models.push_back(warped(model, warp));
      std::vector<Trade> trades = book_;
      for (Trade& trade : trades)
        trade.contract = with_times(trade.contract, [&](double time, bool) { return warp(time); });
      const Estimates prices = run(std::move(models), trades, pricing);
      for (int k = 0; k < count(book_); ++k) {
        // A custom payoff does its own discounting, to today.
        const Outline contract(book_[k].contract);
        const bool is_stale = contract.as<payoffs::Custom>() != nullptr && contract.last_time > 0;
        found[k].add(0.5 / warp.wait / (is_stale ? underlying_.models().front().discount()(warp.wait) : 1), prices[k]);
      }
    }
    return found;
  }

  /// Into the figures of each trade and of the total.
  void write(const Estimates& estimates, Valuation& found, void (*put)(Figures&, const Price&)) const {
    Estimate total;
    for (int k = 0; k < count(book_); ++k) {
      put(found.trades[k], estimates[k].price());
      total.add(book_[k].quantity, estimates[k]);
    }
    put(found.total, total.price());
  }

  std::vector<std::string> warnings(const Run& first) const {
    std::vector<std::string> found;
    double quoted = payoffs::unlimited;
    for (const Model& model : underlying_.models()) quoted = std::min(quoted, model.market().quoted_until);
    for (int k = 0; k < count(book_); ++k) {
      const Outline contract(book_[k].contract);
      std::vector<std::string> own = doubts(contract, spot_of(contract));
      if (contract.last_time > quoted * (1 + same_time)) {
        own.push_back("it runs past the last expiry, T=" + text(quoted) +
                      ", so its price rests on the model's extension");
      }
      const Price price = first.prices[k].price();
      const bool is_sampled = by_paths(contract, options_.method);
      if (is_sampled && options_.pricing.tolerance > 0 && price.error > options_.pricing.tolerance) {
        own.push_back("its error is " + text(price.error) + ", and max_paths cannot reach the tolerance. Raise either");
      }
      if (is_sampled && own.empty() && price.value == 0 && price.error == 0 && contract.last_time > 0) {
        own.emplace_back(
            "no path pays anything on it, so unless it has ended, the error of 0 is no bound on its price");
      }
      for (const std::string& doubt : own) found.push_back(book_[k].name + ": " + doubt + ".");
    }
    return found;
  }

  const Underlying& underlying_;
  std::vector<Trade> book_;
  BookOptions options_;
  const Execution& execution_;
  int assets_;
  /// For each asset.
  std::vector<Groups> stencils_;
  /// In runs of one trade.
  double work_ = 0, done_ = 0;
};

Valuation valued(const Underlying& underlying, const std::vector<Trade>& book, const BookOptions& options,
                 Execution execution) {
  double reached = 0;  // a run to a tolerance begins again with more paths, but the progress must not fall
  if (const auto told = execution.progress) {
    execution.progress = [&reached, told](double share) { told(reached = std::clamp(share, reached, 1.0)); };
  }
  Valuation found = Valuer(underlying, book, options, execution).value();
  if (execution.progress) execution.progress(1);
  return found;
}

}  // namespace

Valuation value(const Model& model, const std::vector<Trade>& book, const BookOptions& options,
                const Execution& execution) {
  return valued(Underlying(model, execution), book, options, execution);
}

Valuation value(const Basket& basket, const std::vector<Trade>& book, const BookOptions& options,
                const Execution& execution) {
  return valued(Underlying(basket), book, options, execution);
}

}  // namespace msb
