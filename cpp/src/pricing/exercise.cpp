// An American option is exercised after every step, which leaves an error of first order in the step. So its steps
// shrink as the square of the cells, and one extrapolation removes both errors.
#include "msb/exercise.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "math/ramps.hpp"
#include "pde/fields.hpp"

namespace msb {
namespace {

/// Where the steps before a date end, as shares of the time from the date before. The kink needs short ones.
constexpr double approach[] = {0.5, 0.75, 0.9, 0.97};
/// An American option has at least so many steps before any refinement.
constexpr int fewest_steps = 16;

/// The times at which a step must end, for an option with these `dates`, or an American one with none.
std::vector<double> stops_for(const Model& model, const std::vector<double>& dates, double expiry) {
  std::vector<double> stops =
      dates.empty() ? sorted_union(evenly_spaced(0, expiry, fewest_steps + 1), model.ex_dates()) : dates;
  const std::vector<double> kinks = sorted_union(stops, {0.0});
  for (int k = 1; k < count(kinks); ++k) {
    if (dates.empty() && kinks[k] != expiry) continue;
    for (const double share : approach) stops.push_back(kinks[k - 1] + share * (kinks[k] - kinks[k - 1]));
  }
  std::sort(stops.begin(), stops.end());
  return stops;
}

bool is_among(const std::vector<double>& dates, double time) {
  const auto next = std::lower_bound(dates.begin(), dates.end(), time * (1 - same_time));
  return next != dates.end() && *next <= time * (1 + same_time);
}

}  // namespace

double price_on_mesh(const Model& model, const payoffs::American& option, int refinement, const Execution& execution) {
  check(model, option);
  const auto fixing = [&](double time) { return past_any_jump(model, time); };
  const std::vector<double> dates = mapped(option.times, fixing);
  const double expiry = fixing(option.expiry), sign = option.is_call ? 1 : -1;
  const bool american = dates.empty();
  // Values are in today's money throughout. An American option is exercised on either side of a dividend.
  const auto exercises = [&](const Mesh& mesh) {
    std::vector<std::shared_ptr<const Event>> events(mesh.times.size());
    for (int node = 0, last = count(events) - 1; node <= last; ++node) {
      const double time = mesh.times[node], scale = sign * model.discount()(time);
      if (american ? time < option.start * (1 - same_time) : node == last || !is_among(dates, time)) continue;
      std::vector<double> paid = mapped(spots_on(model, mesh, node, node == last),
                                        [&](double spot) { return scale * (spot - option.strike); });
      if (american && node > 0 && is_among(model.ex_dates(), time)) {
        const std::vector<double> before = spots_on(model, mesh, node, true);
        for (int i = 0; i < count(paid); ++i) paid[i] = std::max(paid[i], scale * (before[i] - option.strike));
      }
      events[node] = exercise(std::move(paid));
    }
    return events;
  };
  std::vector<double> stops = stops_for(model, dates, expiry);
  if (option.start > 0) stops = sorted_union(stops, {option.start});
  const ModelEvents events =
      events_until(model, expiry, stops, refinement, american ? refinement * refinement : refinement, exercises);

  const Mesh& last = events.last().mesh();
  auto payoff = Field<double>::zeros(1, count(last.x), 1);
  ramps(spots_on(model, last, count(last.times) - 1, false), {option.strike}, &sign, payoff.values.data());
  for (double& amount : payoff.values) amount *= model.discount()(expiry);
  Values<double> value{spread(std::move(payoff), last)};
  events.timeline.backward(value, execution);
  const Field<double> start = initial_mass<double>(events.first());
  const double late = model.discount()(option.expiry + option.delay) / model.discount()(option.expiry);
  return late * std::inner_product(start.values.begin(), start.values.end(), value.field.values.begin(), 0.0);
}

Price price_with_exercise(const Model& model, const payoffs::American& option, const Execution& execution) {
  const int coarse = model.prior().factors == 1 ? 2 : 1;  // with two, the next level would cost 32 times as much
  const double fine = price_on_mesh(model, option, 2 * coarse, execution);
  const double step = (fine - price_on_mesh(model, option, coarse, execution)) / 3;
  return {fine + step, std::abs(step)};
}

}  // namespace msb
