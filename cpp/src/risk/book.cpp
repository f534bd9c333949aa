#include "msb/book.hpp"

#include "base/runtime.hpp"
#include "base/text.hpp"
#include "math/sequences.hpp"
#include "risk/doubts.hpp"
#include "risk/moves.hpp"
#include "risk/spot_greeks.hpp"

namespace msb {
namespace {

/// For theta, the coming days shrink by this share; or the time to the first date, if that is less. Fewer days would
/// leave more noise, and over more the market would not be the same from day to day.
constexpr double shrinking = 14.0 / 365, shrunk_share = 0.1;

/// On a basket it gets references, so that these do not follow the spots.
void check(const Underlying& underlying, Trade& trade) {
  require(std::isfinite(trade.quantity), "its quantity must be finite");
  const auto& basket = underlying.basket();
  auto* on_basket = std::get_if<BasketPayoff>(&trade.contract);
  require((on_basket != nullptr) == basket.has_value(),
          "a basket takes only payoffs on a basket, and one model only the others");
  if (const auto* payoff = std::get_if<Payoff>(&trade.contract)) check(underlying.models().front(), *payoff);
  if (const auto* option = std::get_if<payoffs::American>(&trade.contract)) check(underlying.models().front(), *option);
  if (on_basket == nullptr || !basket) return;
  check(*basket, *on_basket);
  if (!on_basket->references.empty() || on_basket->of == BasketPayoff::Of::asset ||
      on_basket->of == BasketPayoff::Of::each)
    return;
  for (const Model& model : underlying.models()) on_basket->references.push_back(model.forward()(0));
}

/// Every trade gets a name.
std::vector<Trade> checked(const Underlying& underlying, std::vector<Trade> book, Method method) {
  require(!book.empty(), "the book is empty; give at least one trade");
  for (int k = 0; k < count(book); ++k) {
    Trade& trade = book[k];
    if (trade.name.empty()) trade.name = "trade " + std::to_string(k + 1);
    naming(trade.name, [&] { check(underlying, trade); });
    const Outline outline(trade.contract);
    if (by_paths(outline, method) || pde_obstacle(outline).empty()) continue;
    throw std::invalid_argument(trade.name + " " + pde_obstacle(outline));
  }
  return book;
}

/// The first time at which anything happens. The looks of a knock-in may be daily, and no one of them matters.
double first_date(const Underlying& underlying, const std::vector<Trade>& book) {
  double first = shrinking;
  const auto note = [&](double time, bool is_look = false) {
    if (time > 0 && !is_look) first = std::min(first, time);
    return time;
  };
  for (const Trade& trade : book) with_times(trade.contract, note);
  for (const Model& model : underlying.models()) {
    note(model.horizon());
    for (const double time : model.ex_dates()) note(time);
    for (const Jump& jump : model.jumps()) note(jump.time);
  }
  return first;
}

Estimates thetas(const Underlying& underlying, const std::vector<Trade>& book, const BookOptions& options,
                 const Execution& execution) {
  Estimates found(book.size());
  const std::vector<double> grid = compared_steps(underlying, book, options.method, options.pricing, execution);
  const double until = first_date(underlying, book);
  for (const int side : {0, 1}) {
    const Warp warp{(1 - 2 * side) * shrunk_share * until, until};
    PricingOptions pricing = options.pricing;
    pricing.simulation.grid = mapped(grid, warp);
    pricing.sobol = false;  // whose points fix the paths at times that depend on the clock
    std::vector<Basket::Variant> later;
    for (const Model& model : underlying.models())
      later.push_back({count(later), paid_like(model, warped(model.at_home(), warp), warp.wait)});
    std::vector<Trade> trades = book;
    for (Trade& trade : trades)
      trade.contract = with_times(trade.contract, [&](double time, bool) { return warp(time); });
    const Execution part = part_of(execution, side / 2.0, (side + 1) / 2.0);
    const Estimates prices =
        run_book(underlying.with(std::move(later)), trades, options.method, pricing, false, part).prices;
    for (int k = 0; k < count(book); ++k) {
      // A custom payoff does its own discounting, to today.
      const Outline contract(book[k].contract);
      const bool is_stale = contract.as<payoffs::Custom>() != nullptr && contract.last_time > 0;
      found[k].add(0.5 / warp.wait / (is_stale ? underlying.discount(contract, warp.wait) : 1), prices[k]);
    }
  }
  return found;
}

std::vector<std::string> warnings(const Underlying& underlying, const std::vector<Trade>& book,
                                  const BookOptions& options, const Estimates& prices) {
  std::vector<std::string> found;
  double quoted = payoffs::unlimited;
  for (const Model& model : underlying.models()) quoted = std::min(quoted, model.market().quoted_until);
  for (int k = 0; k < count(book); ++k) {
    const Outline contract(book[k].contract);
    std::vector<std::string> own = doubts(contract, underlying.spot(contract));
    if (contract.last_time > quoted * (1 + same_time)) {
      own.push_back("it runs past the last expiry, T=" + text(quoted) +
                    ", so its price rests on the model's extension");
    }
    const Price price = prices[k].price();
    const bool is_sampled = by_paths(contract, options.method);
    if (is_sampled && options.pricing.tolerance > 0 && price.error > options.pricing.tolerance) {
      own.push_back("its error is " + text(price.error) + ", and max_paths cannot reach the tolerance. Raise either");
    }
    if (is_sampled && own.empty() && price.value == 0 && price.error == 0 && contract.last_time > 0) {
      own.emplace_back("no path pays anything on it, so unless it has ended, the error of 0 is no bound on its price");
    }
    for (const std::string& doubt : own) found.push_back(book[k].name + ": " + doubt + ".");
  }
  return found;
}

Valuation valued(const Underlying& underlying, const std::vector<Trade>& given, BookOptions options,
                 Execution execution) {
  const bool in_spot = options.delta || options.gamma;
  require(options.bump == 0 || (options.bump >= 1e-4 && options.bump <= 0.2),
          "bump is a share of the spot, and must be from 0.0001 to 0.2");
  require(!(in_spot || options.theta) || options.pricing.simulation.measure == Measure::calibrated,
          "greeks need the calibrated measure");
  const std::vector<Trade> book = checked(underlying, given, options.method);
  double reached = 0;  // a run to a tolerance begins again with more paths, but the progress must not fall
  if (const auto told = execution.progress) {
    execution.progress = [&reached, told](double share) { told(reached = std::clamp(share, reached, 1.0)); };
  }
  // In runs of the book, of which delta and gamma take about five.
  const double before_theta = in_spot ? 6 : 1, work = before_theta + (options.theta ? 2 : 0);
  const Run first = run_book(underlying, book, options.method, options.pricing, true, part_of(execution, 0, 1 / work));
  for (int k = 0; k < count(book); ++k) {
    const bool is_finite = std::isfinite(book[k].quantity * first.prices[k].price().error + first.prices[k].value);
    naming(book[k].name,
           [&] { require(is_finite, "its price overflows; check the size of its terms and its quantity"); });
  }
  Valuation found{std::vector<Figures>(book.size()), {}, warnings(underlying, book, options, first.prices)};
  const auto write = [&](const Estimates& estimates, void (*put)(Figures&, const Price&)) {
    Estimate total;
    for (int k = 0; k < count(book); ++k)
      put(found.trades[k], estimates[k].price()), total.add(book[k].quantity, estimates[k]);
    put(found.total, total.price());
  };
  write(first.prices, [](Figures& figures, const Price& price) { figures.price = price; });
  for (int k = 0; k < count(book); ++k)
    found.trades[k].paths = by_paths(Outline(book[k].contract), options.method) ? first.paths : 0;
  found.total.paths = first.paths;

  // Runs that are to be compared make no choices of their own.
  if (first.paths > 0) options.pricing.simulation.paths = first.paths;
  options.pricing.tolerance = 0, options.pricing.hedge_barriers = false, options.pricing.controls.clear();
  if (in_spot) {
    const SpotGreeks greeks =
        spot_greeks(underlying, book, first.prices, options, part_of(execution, 1 / work, before_theta / work));
    for (const Estimates& one : greeks.delta)
      write(one, [](Figures& figures, const Price& price) { figures.delta.push_back(price); });
    for (const Estimates& one : greeks.gamma)
      write(one, [](Figures& figures, const Price& price) { figures.gamma.push_back(price); });
  }
  if (options.theta) {
    write(thetas(underlying, book, options, part_of(execution, before_theta / work, 1)),
          [](Figures& figures, const Price& price) { figures.theta = price; });
  }
  if (execution.progress) execution.progress(1);
  return found;
}

}  // namespace

Valuation value(const Model& model, const std::vector<Trade>& book, const BookOptions& options,
                const Execution& execution) {
  return valued(Underlying(model), book, options, execution);
}

Valuation value(const Basket& basket, const std::vector<Trade>& book, const BookOptions& options,
                const Execution& execution) {
  require(basket.variants().empty(), "the basket of a book must have no variants");
  return valued(Underlying(basket), book, options, execution);
}

}  // namespace msb
