#include "pricing/aggregate.hpp"

#include <utility>

#include "pricing/claim.hpp"

namespace msb {
namespace {

using kernels::block_paths;
using Of = BasketPayoff::Of;
using namespace payoffs;

constexpr int arrays = 7;
/// The lift, in multiples of the short side's value. A barrier below minus that could not be watched, and a larger
/// lift would cost the paths' single precision more than 1e-5.
constexpr double lift_multiple = 32;

std::vector<double> scales_of(const Basket& basket, const BasketPayoff& payoff) {
  require(payoff.references.empty() || count(payoff.references) == basket.size(),
          "give a weight and a reference for each asset, or none");
  std::vector<double> references = payoff.references;
  for (int k = count(references); k < basket.size(); ++k) references.push_back(basket.models()[k].forward()(0));
  require(all_finite(references) && *std::min_element(references.begin(), references.end()) > 0,
          "references must be positive and finite");
  return mapped(references, [](double reference) { return 1 / reference; });
}

std::vector<double> weights_of(const Basket& basket, const BasketPayoff& payoff) {
  const std::vector<double>& weights = payoff.weights;
  if (weights.empty()) return std::vector(basket.size(), 1.0 / basket.size());
  require(payoff.of != Of::worst && payoff.of != Of::best, "the worst and the best have no weights");
  require(count(weights) == basket.size(), "give a weight and a reference for each asset, or none");
  require(all_finite(weights) && std::any_of(weights.begin(), weights.end(), [](double one) { return one != 0; }),
          "weights must be finite, and not all 0");
  return weights;
}

template <class Terms>
bool raise_corridor(Terms& terms, double lift) {
  require(terms.upper > -lift && (terms.lower > -lift || terms.lower == -unlimited),
          "a barrier lies too far below 0 for these weights");
  terms.lower = terms.lower == 0 || terms.lower == -unlimited ? 0 : terms.lower + lift;
  terms.upper += lift;
  return !terms.foreign;
}

/// Adds `lift` to a payoff's levels. Returns whether it then pays the same on a spot that is higher by as much.
bool raise(Payoff& payoff, double lift) {
  const auto higher = [=](double level) { return level + lift; };
  if (auto* terms = std::get_if<Vanilla>(&payoff)) return terms->strike += lift, true;
  if (auto* terms = std::get_if<Digital>(&payoff)) return terms->strike += lift, !terms->foreign;
  if (auto* terms = std::get_if<Barrier>(&payoff)) return terms->strike += lift, raise_corridor(*terms, lift);
  if (auto* terms = std::get_if<Touch>(&payoff)) return raise_corridor(*terms, lift);
  if (auto* terms = std::get_if<Asian>(&payoff)) {
    terms->strike += lift, terms->past = mapped(terms->past, higher);
    return !terms->geometric;
  }
  if (auto* terms = std::get_if<Lookback>(&payoff)) {
    if (terms->strike) *terms->strike += lift;
    if (terms->extreme) *terms->extreme += lift;
    return true;
  }
  if (auto* terms = std::get_if<Custom>(&payoff)) {
    require(terms->function != nullptr && !terms->variance,
            "a custom payoff on a sum with negative weights needs a function, and can read only the spot");
    terms->function = [lift, given = *terms](const PathOutput& batch, std::int64_t paths, double* values) {
      std::for_each_n(batch.spot, count(given.times) * paths, [=](double& spot) { spot -= lift; });
      given.function(batch, paths, values);
    };
    return true;
  }
  auto* live = std::get_if<Live>(&payoff);
  if (live == nullptr || !live->payoff) return false;
  auto whole = std::make_shared<Payoff>(*live->payoff);
  live->payoff = whole, live->spots = mapped(live->spots, higher);
  return raise(*whole, lift);
}

}  // namespace

std::vector<int> members_of(const Basket& basket, const BasketPayoff& payoff) {
  std::vector<int> members = payoff.members;
  for (int k = 0; payoff.members.empty() && k < basket.size(); ++k) members.push_back(k);
  require(count(members) == (payoff.of == Of::asset ? 1 : basket.size()),
          "a payoff on one asset needs one member, and any other one for each asset or none");
  for (const int member : members) require(member >= 0 && member < basket.members(), "the basket has no such member");
  return members;
}

double last_date(const Basket& basket, const BasketPayoff& payoff) {
  const std::vector<int> members = members_of(basket, payoff);
  require(!payoff.at_home || payoff.of == Of::asset, "only a payoff on one asset can pay in that asset's currency");
  const auto* custom = std::get_if<Custom>(&payoff.payoff);
  if (payoff.of == Of::asset || payoff.of == Of::each) {
    require(payoff.of == Of::asset || (custom != nullptr && !custom->vix),
            "only a custom payoff can read each asset, and it cannot read the VIX");
    const double last = dates_of(basket.member(members[0]), payoff.payoff).back();
    require(last <= basket.horizon(), "the payoff must end by the last expiry of every asset in the basket");
    return last;
  }
  require(!std::holds_alternative<VixFuture>(payoff.payoff) && !std::holds_alternative<VixOption>(payoff.payoff),
          "a basket has no VIX");
  require(custom == nullptr || !(custom->vol || custom->factor || custom->maximum || custom->minimum || custom->vix),
          "a custom payoff on a basket can read only the spot and the variance");
  const Aggregate aggregate(basket, payoff);
  return dates_of(aggregate.stand_in, aggregate.lifted(payoff.payoff)).back();
}

Aggregate::Aggregate(const Basket& basket, const BasketPayoff& payoff)
    : of(payoff.of),
      members(members_of(basket, payoff)),
      scales(scales_of(basket, payoff)),
      weights(weights_of(basket, payoff)),
      stand_in(stand_in_for(basket, payoff)),
      blend_weights(weights.begin(), weights.end()) {
  for (int k = 0; k < basket.size(); ++k) {
    const double share = scales[k] * basket.member(members[k]).forward()(0) / stand_in.forward()(0);
    offsets.push_back(of == Of::product ? 0 : static_cast<float>(std::log(share)));
  }
  if (of == Of::worst || of == Of::best) return;
  correlations.assign(basket.correlation().values.begin(), basket.correlation().values.end());
}

/// It also settles the lift.
Model Aggregate::stand_in_for(const Basket& basket, const BasketPayoff& payoff) {
  std::vector<double> spots(basket.members() * block_paths);
  double short_side = 0, spot = 0;
  for (int k = 0; k < basket.size(); ++k) {
    const double own = spots[members[k] * block_paths] = basket.member(members[k]).forward()(0);
    if (of != Of::product) short_side -= std::min(weights[k], 0.0) * std::max(own * scales[k], 1.0);
  }
  if (Payoff tried = payoff.payoff; short_side > 0 && raise(tried, lift_multiple * short_side)) {
    lift = lift_multiple * short_side;
  }
  combine(spots.data(), 1, &spot);
  const auto* live = std::get_if<Live>(&payoff.payoff);
  const Payoff& whole = live != nullptr && live->payoff ? *live->payoff : payoff.payoff;
  require(short_side == 0 || lift > 0 || (spot > 0 && std::holds_alternative<Autocallable>(whole)),
          "a sum with negative weights may reach 0, so it takes no payoff on returns or in kind, but for a note on a "
          "sum that starts above 0");
  auto span = std::make_shared<Span>();
  span->times = {0, basket.horizon()};
  span->y.count = 2;
  span->drift = {0, 0};
  auto prior = std::make_shared<Prior>();  // which no claim on an aggregate reads
  prior->times = {0};
  prior->parameters = {{}};
  return {prior, {span}, {{0}, {spot}}, basket.discount()};
}

bool Aggregate::same_as(const Aggregate& other) const noexcept {
  return of == other.of && scales == other.scales && members == other.members && weights == other.weights &&
         lift == other.lift;
}

Payoff Aggregate::lifted(const Payoff& payoff) const {
  Payoff raised = payoff;
  if (lift > 0) raise(raised, lift);
  return raised;
}

void Aggregate::combine(const double* spots, int paths, double* __restrict out) const noexcept {
  const auto fold = [&](double first, const auto& join) {
    std::fill_n(out, paths, first);
    for (int k = 0; k < count(scales); ++k) {
      const double scale = scales[k], weight = weights[k], *own = spots + members[k] * block_paths;
      for (int p = 0; p < paths; ++p) out[p] = join(out[p], scale * own[p], weight);
    }
  };
  if (of == Of::worst) fold(unlimited, [](double all, double own, double) { return std::min(all, own); });
  if (of == Of::best) fold(0, [](double all, double own, double) { return std::max(all, own); });
  if (of == Of::weighted) fold(lift, [](double all, double own, double weight) { return all + weight * own; });
  if (of == Of::product) {
    fold(1, [](double all, double own, double power) { return all * (power == 1 ? own : std::pow(own, power)); });
  }
  for (int p = 0; of == Of::ranked && p < paths; ++p) {
    std::array<double, Basket::most_assets> own;
    for (int k = 0; k < count(scales); ++k) own[k] = scales[k] * spots[members[k] * block_paths + p];
    std::sort(own.begin(), own.begin() + count(scales), std::greater<>());
    out[p] = std::inner_product(weights.begin(), weights.end(), own.begin(), lift);
  }
}

AggregatePaths::AggregatePaths(const Aggregate& aggregate) : aggregate_(&aggregate), storage_(arrays * block_paths) {
  float* next = storage_.data();
  for (float** array : {&block.x, &block.previous_x, &block.variance, &block.step_variance, &block.skew, &block.drops,
                        &block.squared_drops}) {
    *array = std::exchange(next, next + block_paths);
  }
  block.count = block_paths;
}

void AggregatePaths::start() noexcept { std::fill_n(storage_.data(), arrays * block_paths, 0.0F); }

void AggregatePaths::follow(const kernels::Table& table, const float* ends, Move move) noexcept {
  const Aggregate& terms = *aggregate_;
  std::swap(block.x, block.previous_x);
  using Kind = kernels::Blend::Kind;
  const Kind kind = terms.of == Of::worst      ? Kind::lowest
                    : terms.of == Of::best     ? Kind::highest
                    : terms.of == Of::weighted ? Kind::sum
                    : terms.of == Of::ranked   ? Kind::ranked
                                               : Kind::product;
  table.pricing.blend(
      {kind, count(terms.offsets), terms.members.data(), terms.offsets.data(), terms.blend_weights.data(),
       terms.correlations.data(), static_cast<float>(terms.lift / terms.stand_in.forward()(0))},
      ends, block);
  if (move == Move::step) {
    for (int p = 0; p < block_paths; ++p) block.variance[p] += block.step_variance[p];
    return;
  }
  for (int p = 0; p < block_paths; ++p) {
    const float change = block.x[p] - block.previous_x[p];
    (move == Move::jump ? block.variance : block.squared_drops)[p] += change * change;
    if (move == Move::drop) block.drops[p] += change;
    block.previous_x[p] = block.x[p];
    block.step_variance[p] = 0;
  }
}

}  // namespace msb
