// In a basket, a move of one asset is a variant of it, which runs beside the assets that stay. A spot that moves with
// its smile needs none, since only its reference changes.
#include "risk/spot_greeks.hpp"

#include <map>
#include <set>

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "risk/moves.hpp"
#include "risk/own_move.hpp"
#include "risk/stencil.hpp"

namespace msb {
namespace {

/// An expiry within this share of a trade's life holds about as small a share of its variance, and so does not limit
/// the trade's step.
constexpr double hardly_seen = 0.02;
/// Stands for a lower vol, at which a step in the spot would be lost in round-off.
constexpr double least_vol = 1e-3;
/// For a basket under Sticky::moneyness. No PDE can spare it the noise of small steps, so its steps are up to 0.4
/// standard deviations. On five points a digital's delta is then 0.3% off, and its gamma has a fifth of the noise.
constexpr double wider = 2.8;
/// In one run. More variants would hardly save time, and each holds the tables of a model. Each payoff takes 16 kB on
/// each thread.
constexpr std::size_t variants_per_asset = 3, fewest_variants = 12, most_columns = 4000;
/// Of the trades times the square of the assets. Each takes about 600 bytes.
constexpr double most_figures = 1e6;

/// The factor on the spot of each asset that moves.
using Shift = std::pair<int, double>;
using Shifts = std::vector<Shift>;

/// A sum of one trade's prices under several shifts. The `rougher` weights are those of a lower order.
struct Difference {
  Estimate* sum;
  int row;
  std::vector<Shifts> states = {};
  std::vector<double> weights = {}, rougher = {};
};
/// Those that share their draws.
using Batch = std::vector<Difference>;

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

class Bumps {
 public:
  Bumps(const Underlying& underlying, const std::vector<Trade>& book, const Estimates& prices,
        const BookOptions& options, const Execution& execution)
      : underlying_(underlying),
        models_(underlying.models()),
        book_(book),
        today_(prices),
        options_(options),
        execution_(execution) {
    const auto& basket = underlying.basket();
    const bool any_cash =
        std::any_of(models_.begin(), models_.end(), [](const Model& one) { return one.escrow(0) != 0; });
    // In a cross the drift of each leg follows the other's vol, so both must run again for a variant.
    is_cross_ = basket && !basket->exchange().values.empty();
    runs_jointly_ = basket && (!is_cross_ || (options.sticky == Sticky::moneyness && !any_cash));
    if (runs_jointly_) grid_ = compared_steps(underlying, book, options.method, options.pricing, execution);
    for (int k = 0; options.sticky == Sticky::model && k < count(models_); ++k) {
      own_moves_.emplace_back(models_[k].at_home(), models_[k].market().refinement, execution);
    }
  }

  SpotGreeks find() const {
    const int assets = count(models_), size = count(book_);
    require(1.0 * size * assets * assets <= most_figures,
            "greeks allow 1,000,000 for the trades times the square of the assets; split the book");
    SpotGreeks found{std::vector(assets, Estimates(size)),
                     std::vector(options_.gamma ? assets * assets : 0, Estimates(size))};
    std::vector<std::vector<Stencil>> stencils(size);
    for (int row = 0; row < size; ++row) {
      for (int asset = 0; asset < assets; ++asset) stencils[row].push_back(stencil(row, asset));
    }
    Batch own, pairs;
    for (int i = 0; i < assets; ++i) {
      for (int row = 0; row < size; ++row) {
        const std::vector<Stencil>& moves = stencils[row];
        if (moves[i].empty()) continue;
        own.push_back(in_spot(found.delta[i][row], row, i, moves[i], 1));
        if (options_.gamma) own.push_back(in_spot(found.gamma[i * assets + i][row], row, i, moves[i], 2));
        for (int j = i + 1; options_.gamma && j < assets; ++j) {
          if (!moves[j].empty()) pairs.push_back(in_spots(found.gamma[i * assets + j][row], row, i, j, moves));
        }
      }
    }
    const double work = count(own) + count(pairs);
    double done = 0;
    for (const Batch* all : {&own, &pairs}) {
      for (const Batch& batch : runs_jointly_ ? by_size(*all) : by_stencils(*all, stencils)) {
        add(batch, part_of(execution_, done / work, (done + count(batch)) / work));
        done += count(batch);
      }
    }
    for (int k = 0; k < count(found.gamma); ++k) {
      if (k % assets < k / assets) found.gamma[k] = found.gamma[k % assets * assets + k / assets];
    }
    return found;
  }

 private:
  /// The price of a worst-of bends where two assets cross, and more sharply the more they move together. Otherwise 4%
  /// leaves an eighth of the noise in the gamma of a note, and the stencil still takes less where the price bends.
  double largest_step(int asset) const {
    const auto& basket = underlying_.basket();
    if (options_.bump > 0) return options_.bump;
    if (!basket || is_cross_ || options_.sticky != Sticky::moneyness) return 0.01;
    double closest = 0;
    for (int k = 0; k < basket->size(); ++k)
      closest = std::max(closest, k != asset ? basket->correlation()(asset, k) : 0);
    return closest > 0.97 ? 0.01 : closest > 0.9 ? 0.02 : 0.04;
  }

  /// Empty if the trade does not read the asset.
  Stencil stencil(int row, int asset) const {
    Outline contract(book_[row].contract);
    if (contract.asset() >= 0 && contract.basket != nullptr && contract.asset() != asset) return {};
    // Each is one that the payoff's levels may be compared with, and moves by no more than this asset's share.
    std::vector<double> spots;
    if (const double whole = underlying_.spot(contract); whole > 0) spots.push_back(whole);
    if (contract.asset() < 0)
      spots.push_back(models_[asset].forward()(0) /
                      (contract.basket->references.empty() ? 1 : contract.basket->references[asset]));
    if (const double gross = gross_of_spread(contract); gross > 0) {
      // It moves either way, by at most the bump times its gross value. So the nearer barrier is on both sides.
      const double whole = underlying_.spot(contract), lower = contract.corridor.lower;
      double gap = std::min(lower != 0 ? std::abs(lower - whole) : payoffs::unlimited,
                            std::abs(contract.corridor.upper - whole));
      if (gap == 0) gap = payoffs::unlimited;
      spots = {gross}, contract.corridor = {std::max(gross - gap, 0.0), gross + gap};
    }
    const bool is_wide = underlying_.basket() && !is_cross_ && options_.sticky == Sticky::moneyness;
    const double vol = (is_wide ? wider : 1) * lowest_vol(models_[asset], contract.last_time);
    return stencil_for(contract, spots, vol, largest_step(asset));
  }

  /// The most that the two sides of a sum with a negative weight are worth together; or 0 for any other trade.
  double gross_of_spread(const Outline& contract) const {
    if (contract.asset() >= 0 || is_cross_ || contract.as<payoffs::Autocallable>() != nullptr) return 0;
    const std::vector<double>& weights = contract.basket->weights;
    if (weights.empty() || contract.basket->references.empty()) return 0;
    if (*std::min_element(weights.begin(), weights.end()) >= 0) return 0;
    double sum = 0, best = 0;
    for (int k = 0; k < count(weights); ++k) {
      sum += std::abs(weights[k]);
      best = std::max(best, models_[k].forward()(0) / contract.basket->references[k]);
    }
    return sum * best;
  }

  Difference in_spot(Estimate& sum, int row, int asset, const Stencil& moves, int order) const {
    const auto per_spot = [&](double weight) { return weight / std::pow(models_[asset].forward()(0), order); };
    Difference found{&sum,
                     row,
                     {},
                     mapped(stencil_weights(moves, order, count(moves)), per_spot),
                     mapped(stencil_weights(moves, order, 3), per_spot)};
    for (const double move : moves) found.states.push_back(move != 0 ? Shifts{{asset, 1 + move}} : Shifts{});
    return found;
  }

  /// The product of the two first derivatives on three points, extrapolated from twice the steps if it can be.
  Difference in_spots(Estimate& sum, int row, int first, int second, const std::vector<Stencil>& moves) const {
    const Difference one = in_spot(sum, row, first, moves[first], 1),
                     other = in_spot(sum, row, second, moves[second], 1);
    Difference found{&sum, row};
    // Between two moves of one size, the point that has not moved has no weight.
    const auto first_point = [&](int asset) { return moves[asset][1] == -moves[asset][2] ? 1 : 0; };
    for (int i = first_point(first); i < 3; ++i) {
      for (int j = first_point(second); j < 3; ++j) {
        Shifts& state = found.states.emplace_back(one.states[i]);
        state.insert(state.end(), other.states[j].begin(), other.states[j].end());
        found.weights.push_back(one.rougher[i] * other.rougher[j]);
      }
    }
    found.rougher = found.weights;
    if (count(moves[first]) < 5 || count(moves[second]) < 5) return found;
    // Both are central, and their last two moves are twice the two before.
    for (int k = 0; k < 4; ++k) {
      Shifts& state = found.states.emplace_back(one.states[3 + k / 2]);
      state.push_back(other.states[3 + k % 2].front());
      found.weights[k] *= 4.0 / 3;
      found.weights.push_back(-found.rougher[k] / 12);
      found.rougher.push_back(0);
    }
    return found;
  }

  /// Whether the asset's paths are those that it had, times a factor, and the payoff has a reference for it.
  bool only_scales(int row, int asset) const {
    const auto* payoff = std::get_if<BasketPayoff>(&book_[row].contract);
    return options_.sticky == Sticky::moneyness && payoff != nullptr && !payoff->references.empty() &&
           models_[asset].escrow(0) == 0;
  }

  Shifts variants_in(int row, const Shifts& state) const {
    Shifts found;
    std::copy_if(state.begin(), state.end(), std::back_inserter(found),
                 [&](const Shift& one) { return !only_scales(row, one.first); });
    return found;
  }

  static std::vector<Batch> by_stencils(const Batch& all, const std::vector<std::vector<Stencil>>& stencils) {
    std::map<std::vector<Stencil>, std::size_t> places;
    std::vector<Batch> batches;
    for (const Difference& one : all) {
      if (places.emplace(stencils[one.row], batches.size()).second) batches.emplace_back();
      batches[places[stencils[one.row]]].push_back(one);
    }
    return batches;
  }

  std::vector<Batch> by_size(const Batch& all) const {
    std::vector<Batch> batches;
    std::set<Shift> variants;
    std::size_t columns = 0;
    for (const Difference& one : all) {
      std::set<Shift> own;
      for (const Shifts& state : one.states) {
        for (const Shift& shift : variants_in(one.row, state)) own.insert(shift), variants.insert(shift);
      }
      if (batches.empty() || columns > most_columns ||
          variants.size() > std::max(variants_per_asset * models_.size(), fewest_variants)) {
        batches.emplace_back(), variants = own, columns = 0;
      }
      batches.back().push_back(one), columns += one.states.size();
    }
    return batches;
  }

  Model moved(const Shift& shift) const {
    const auto [asset, factor] = shift;
    return paid_like(models_[asset],
                     own_moves_.empty() ? with_spot(models_[asset].at_home(), factor) : own_moves_[asset](factor));
  }

  /// A trade in a state, and where its price goes.
  using Column = std::pair<const std::pair<int, Shifts>, Estimate>;

  /// Prices these in one run. Unless runs are joint, they all need the same variants, which replace their assets.
  void run(const std::vector<Column*>& columns, const PricingOptions& pricing, const Execution& execution) const {
    std::vector<Trade> trades;
    std::vector<Basket::Variant> variants;
    std::map<Shift, int> members;
    for (const Column* column : columns) {
      const auto& [row, state] = column->first;
      auto* payoff = std::get_if<BasketPayoff>(&trades.emplace_back(book_[row]).contract);
      for (const Shift& shift : state) {
        if (only_scales(row, shift.first)) {
          payoff->references[shift.first] /= shift.second;
          continue;
        }
        if (members.emplace(shift, count(models_) + count(variants)).second)
          variants.push_back({shift.first, moved(shift)});
        if (!runs_jointly_) continue;
        for (int k = count(payoff->members); payoff->of != BasketPayoff::Of::asset && k < count(models_); ++k)
          payoff->members.push_back(k);
        payoff->members[payoff->of == BasketPayoff::Of::asset ? 0 : shift.first] = members[shift];
      }
    }
    const Underlying under =
        runs_jointly_ ? underlying_.beside(std::move(variants)) : underlying_.with(std::move(variants));
    const Estimates prices = run_book(under, trades, options_.method, pricing, false, execution).prices;
    for (int k = 0; k < count(columns); ++k) columns[k]->second = prices[k];
  }

  void add(const Batch& batch, const Execution& execution) const {
    std::map<std::pair<int, Shifts>, Estimate> prices;
    std::map<Shifts, std::vector<Column*>> runs;
    std::set<int> rows;
    for (const Difference& one : batch) {
      rows.insert(one.row);
      for (const Shifts& state : one.states) {
        const auto [column, is_new] = prices.try_emplace({one.row, state});
        const bool is_known = state.empty() && !by_paths(Outline(book_[one.row].contract), options_.method);
        if (is_known) column->second = today_[one.row];
        if (is_new && !is_known) runs[runs_jointly_ ? Shifts{} : variants_in(one.row, state)].push_back(&*column);
      }
    }
    PricingOptions pricing = options_.pricing;
    if (runs_jointly_) pricing.simulation.grid = grid_;
    if (!runs_jointly_ && !own_moves_.empty()) {  // each model would choose steps of its own
      std::vector<Trade> trades;
      trades.reserve(rows.size());
      for (const int row : rows) trades.push_back(book_[row]);
      pricing.simulation.grid = step_times(underlying_, trades, options_.method, pricing, execution);
    }
    const double share = 1.0 / static_cast<double>(runs.size());
    double done = 0;
    for (const auto& [variants, columns] : runs)
      run(columns, pricing, part_of(execution, done, done + share)), done += share;
    for (const Difference& one : batch) {
      for (int k = 0; k < count(one.states); ++k) {
        const Estimate& price = prices[{one.row, one.states[k]}];
        one.sum->add(one.weights[k], price);
        one.sum->parts[Estimate::bump] += (one.weights[k] - one.rougher[k]) * price.value;
      }
    }
  }

  const Underlying& underlying_;
  const std::vector<Model>& models_;
  const std::vector<Trade>& book_;
  const Estimates& today_;
  const BookOptions& options_;
  const Execution& execution_;
  bool is_cross_, runs_jointly_;
  /// The steps of joint runs.
  std::vector<double> grid_;
  /// For each asset, under Sticky::model.
  std::vector<OwnMove> own_moves_;
};

}  // namespace

SpotGreeks spot_greeks(const Underlying& underlying, const std::vector<Trade>& book, const Estimates& prices,
                       const BookOptions& options, const Execution& execution) {
  return Bumps(underlying, book, prices, options, execution).find();
}

}  // namespace msb
