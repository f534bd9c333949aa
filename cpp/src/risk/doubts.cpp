#include "risk/doubts.hpp"

#include <cmath>

#include "base/text.hpp"

namespace msb {
namespace {

using namespace payoffs;

/// No strike or barrier that is traded lies this many times above or below the spot.
constexpr double far = 20;
/// Of a level as a share, of a vol and of a variance: a number above it is in percent or in points.
constexpr double highest_share = 5;
/// Of one coupon. Caps and floors on returns may be twice as far from 0.
constexpr double highest_return = 0.5;
/// A call level above this is a way of writing that there is no call.
constexpr double never = 1e6;

template <class... Kinds>
double strike_of(const Outline& contract) {
  double strike = contract.exercise != nullptr ? contract.exercise->strike : 0;
  ((strike = contract.as<Kinds>() != nullptr ? contract.as<Kinds>()->strike : strike), ...);
  return contract.as<Lookback>() != nullptr ? contract.as<Lookback>()->strike.value_or(0) : strike;
}

}  // namespace

std::vector<std::string> doubts(const Outline& contract, double spot) {
  std::vector<std::string> found;
  const std::vector<double> weights = contract.basket != nullptr ? contract.basket->weights : std::vector<double>();
  // The levels of a spread may be any.
  const bool is_spread = std::any_of(weights.begin(), weights.end(), [](double weight) { return weight < 0; });
  const auto level = [&](const std::string& term, double value) {
    if (is_spread || !(value > 0 && value < unlimited) || (value < far * spot && spot < far * value)) return;
    found.push_back(term + " is " + text(value) + ", and the spot " + text(spot) +
                    ". Levels are in the unit of the spot, not shares of it");
  };
  const auto share = [&](const std::string& term, const std::vector<double>& values, double most) {
    for (const double value : values) {
      if (std::abs(value) <= most || std::abs(value) >= never) continue;
      return found.push_back(term + " is " + text(value) + ", which is " + text(100 * value) + "%. Write 2% as 0.02");
    }
  };
  level("strike", strike_of<Vanilla, Digital, Asian, Barrier, TargetRedemption, Accumulator>(contract));
  level("lower", contract.corridor.lower), level("upper", contract.corridor.upper);
  if (const auto* strip = contract.as<Accumulator>()) level("barrier", strip->barrier);
  if (const auto* option = contract.as<ForwardStart>()) share("moneyness", {option->moneyness}, highest_share);
  if (const auto* swap = contract.as<Realised>())
    share("the strike or the cap", {swap->strike, swap->cap}, highest_share);
  if (const auto* option = contract.as<VixOption>(); option != nullptr && option->strike > 0 && option->strike < 1) {
    found.push_back("strike is " + text(option->strike) + ", but the VIX is in index points. Write 20% as 20");
  }
  if (const auto* cliquet = contract.as<Cliquet>()) {
    share("a local limit", {cliquet->local_floor, cliquet->local_cap}, 2 * highest_return);
    share("a global limit", {cliquet->global_floor, cliquet->global_cap}, highest_share);
  }
  if (const auto* note = contract.as<Autocallable>()) {
    level("reference", note->reference);
    share("a coupon", note->coupons.empty() ? std::vector{note->coupon} : note->coupons, highest_return);
    share("a coupon level", note->coupon_levels.empty() ? std::vector{note->coupon_level} : note->coupon_levels,
          highest_share);
    share("a call level", note->call_levels, highest_share), share("strike", {note->strike}, highest_share);
  }
  const Range today = contract.barriers_today();
  if (const auto reached = contract.reached_barrier()) {
    found.push_back("its barrier has been reached: the fixing at the time " + text(contract.past->times[*reached]) +
                    " is " + text(contract.past->spots[*reached]));
  } else if ((today.lower != 0 && spot <= today.lower) || spot >= today.upper) {
    found.push_back("its barrier has been reached: the spot, " + text(spot) + ", is at or beyond " +
                    text(spot <= today.lower ? today.lower : today.upper));
  }
  return found;
}

}  // namespace msb
