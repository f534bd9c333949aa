#include "risk/stencil.hpp"

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

using namespace payoffs;

/// The bump, as a share of the distance over which the price bends. A digital's delta is then 0.4% off before it is
/// extrapolated; a smaller bump would leave more noise in gamma.
constexpr double of_a_deviation = 0.15;
/// Standard deviations beyond which a level no longer bends the price.
constexpr double smooth_from = 3;

double first_ahead(const std::vector<double>& times) {
  const auto found = std::upper_bound(times.begin(), times.end(), 0.0);
  return found != times.end() ? *found : 0;
}

double coupon_level(const Autocallable& note, int number) {
  return note.coupon_levels.empty() ? note.coupon_level : note.coupon_levels[number];
}

/// The least distance in ln S over which a jump or a kink of the payoff bends its price today.
double sharpest_bend(const Outline& contract, const std::vector<double>& spots, double vol) {
  double least = unlimited;
  // A level that is not known may be at the spot.
  const auto add = [&](double time, std::optional<double> level = std::nullopt) {
    double distance = level ? unlimited : 0;
    for (const double spot : spots) distance = std::min(distance, std::abs(std::log(level.value_or(spot) / spot)));
    if (time > 0) least = std::min(least, std::max(vol * std::sqrt(time), distance / smooth_from));
  };
  const double first = contract.times.empty() ? contract.start : first_ahead(contract.times);
  add(contract.last_time), add(contract.end), add(first, contract.corridor.lower), add(first, contract.corridor.upper);
  if (contract.as<Custom>() != nullptr) add(first);
  if (const auto* strip = contract.as<Accumulator>()) add(first, strip->barrier);
  if (const auto* note = contract.as<Autocallable>()) {
    for (int k = 0; k < count(note->times); ++k) {
      for (const double share : {note->call_levels[k], coupon_level(*note, k)})
        add(note->times[k], share * note->reference);
    }
    add(first_ahead(note->knock_in_times), note->protection * note->reference);
  }
  return least;
}

/// Those at which the payoff jumps or bends, if today's spot is its fixing.
std::vector<double> levels_today(const Outline& contract) {
  if (const auto* note = contract.as<Autocallable>(); note != nullptr && contract.sees_spot_today(note->times)) {
    const auto k =
        static_cast<int>(std::lower_bound(note->times.begin(), note->times.end(), 0.0) - note->times.begin());
    return mapped({note->call_levels[k], coupon_level(*note, k), note->protection},
                  [&](double share) { return share * note->reference; });
  }
  if (!contract.sees_spot_today({contract.expiry})) return {};
  if (const auto* option = contract.as<Vanilla>()) return {option->strike};
  if (const auto* option = contract.as<Digital>()) return {option->strike};
  if (const auto* option = contract.as<Barrier>()) return {option->strike};
  return {};
}

/// The moves up and down at which a level that is watched today is reached, or left.
std::pair<double, double> room(const Outline& contract, const std::vector<double>& spots) {
  double up = unlimited, down = 1;
  const auto add = [&](double level, double spot, bool tie_is_above) {
    double& side = level > spot || (level == spot && tie_is_above) ? up : down;
    side = std::min(side, std::abs(level / spot - 1));
  };
  const Range barriers = contract.barriers_today();
  for (const double spot : spots) {
    add(barriers.lower, spot, true), add(barriers.upper, spot, false);
    // At the level itself a note is called, and a digital call pays nothing.
    for (const double level : levels_today(contract)) add(level, spot, contract.as<Autocallable>() == nullptr);
  }
  if (const auto* option = contract.as<Lookback>(); option != nullptr && option->extreme && option->times.empty()) {
    const bool on_maximum = option->is_call == option->strike.has_value();
    if (on_maximum ? *option->extreme >= spots[0] : *option->extreme <= spots[0])
      add(*option->extreme, spots[0], on_maximum);
  }
  return {up, down};
}

}  // namespace

Stencil stencil_for(const Outline& contract, const std::vector<double>& spots, double vol, double largest) {
  require(!spots.empty() && vol > 0 && largest > 0, "a bump needs a spot, a positive vol and a positive limit");
  // Powers of two let the trades of a book share their runs.
  const double wanted = std::min(of_a_deviation * sharpest_bend(contract, spots, vol), largest);
  double step = largest / std::exp2(std::ceil(std::log2(largest / wanted)));
  const auto [above, below] = room(contract, spots);
  const double nearer = std::min(above, below), further = std::max(above, below);
  while (nearer <= 2 * step && further > 0 && further <= 3 * step) step /= 2;
  if (nearer > 2 * step) return {0, step, -step, 2 * step, -2 * step};
  const double side = above > below ? step : -step;
  return {0, side, 2 * side, 3 * side};
}

std::vector<double> stencil_weights(const Stencil& moves, int order, int points) {
  require((order == 1 || order == 2) && points > order && points <= count(moves), "the stencil has too few points");
  std::vector<double> weights(moves.size());
  for (int k = 0; k < points; ++k) {
    double powers[3] = {1, 0, 0};  // the lowest coefficients of Lagrange's polynomial for this point
    for (int j = 0; j < points; ++j) {
      if (j == k) continue;
      for (int n = 2; n >= 0; --n)
        powers[n] = ((n > 0 ? powers[n - 1] : 0) - moves[j] * powers[n]) / (moves[k] - moves[j]);
    }
    weights[k] = order * powers[order];
  }
  return weights;
}

}  // namespace msb
