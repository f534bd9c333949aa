// A note is worth what it would be if it were knocked in already, plus the put on the paths that never are.
//
// The first part needs no barrier, and is linear in the coupons that have been missed: A + missed * B. So one backward
// solve of two columns finds it, whatever the note's memory. The second part is a forward solve above the barrier.
#include "pricing/note_pde.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "events/typed_event.hpp"
#include "math/ramps.hpp"
#include "pde/fields.hpp"

namespace msb {
namespace {

using payoffs::Autocallable;
using KnockIn = Autocallable::KnockIn;

/// Where the steps before a date end, as shares of the time from the date before. The jumps in value need short ones.
constexpr double date_approach[] = {0.5, 0.8, 0.95};
/// The columns: A, and B, the value of one more unit of missed coupons. Both are in today's money.
constexpr int plain = 0, per_missed = 1;

/// Without memory B is 0, and is not solved for.
int columns_of(const Autocallable& note) { return note.memory ? 2 : 1; }

/// The share of each node's cell that is at or above a level, which may be 0 or unlimited.
std::vector<double> above(const std::vector<double>& spots, double level) {
  return level > 0 && std::isfinite(level) ? smooth_step(spots, level)
                                           : std::vector(spots.size(), level > 0 ? 0.0 : 1.0);
}

double discount_of(const Model& model, const Autocallable& note, int k) {
  return model.discount()(note.payment_times.empty() ? note.times[k] : note.payment_times[k]);
}

/// What a note that is knocked in loses of its notional at these spots.
std::vector<double> losses(const Autocallable& note, const std::vector<double>& spots) {
  const double strike = note.strike * note.reference, sign = -1;
  std::vector<double> put(spots.size());
  ramps(spots, {strike}, &sign, put.data());
  return mapped(put, [=](double paid) { return paid / strike; });
}

/// One of a note's times.
class Observed final : public TypedEvent<Observed> {
 public:
  Observed(const Model& model, const Autocallable& note, int k, const std::vector<double>& spots)
      : coupon_(note.coupons.empty() ? note.coupon : note.coupons[k]),
        discount_(discount_of(model, note, k)),
        memory_(note.memory),
        called_(above(spots, note.call_levels[k] * note.reference)) {
    const double level = note.coupon_levels.empty() ? note.coupon_level : note.coupon_levels[k];
    earns_ = above(spots, std::min(level, note.call_levels[k]) * note.reference);
  }

  template <class T>
  void masses(Law<T>&, const Execution&) const {
    throw std::invalid_argument("a timeline with a note's coupons can only be walked backward");
  }
  template <class T>
  void values(Values<T>& values, const Execution&) const {
    Field<T>& field = values.field;
    T* value = field.values.data();
    for (int line = 0; line < field.layers * field.x; ++line) {
      const double called = called_[line % field.x], earns = earns_[line % field.x];
      for (int j = 0; j < field.y; ++j, value += field.columns) {
        const double coupon = earns * discount_ + (memory_ ? (1 - earns) * value[per_missed] : 0);
        value[plain] = static_cast<T>(called * discount_ + (1 - called) * value[plain] + coupon_ * coupon);
        if (memory_) value[per_missed] = static_cast<T>(coupon);
      }
    }
  }

 private:
  double coupon_, discount_;
  bool memory_;
  std::vector<double> called_, earns_;
};

/// What a note repays at its last time unless it is called then. A barrier that is watched earlier counts as reached.
Field<double> repaid(const Model& model, const Autocallable& note, const std::vector<double>& spots) {
  std::vector<double> lost = losses(note, spots);
  if (note.knock_in == KnockIn::maturity && note.protection < note.strike) {
    // A put at the protection and a step there, so that each is smoothed as it needs.
    Autocallable struck_lower = note;
    struck_lower.strike = note.protection;
    const double share = note.protection / note.strike;
    const std::vector<double> safe = above(spots, note.protection * note.reference);
    lost = share > 0 ? losses(struck_lower, spots) : std::vector(spots.size(), 0.0);
    for (int i = 0; i < count(lost); ++i) lost[i] = share * lost[i] + (1 - share) * (1 - safe[i]);
  }
  auto field = Field<double>::zeros(1, count(spots), 1, columns_of(note));
  const double discount = discount_of(model, note, count(note.times) - 1);
  for (int i = 0; i < count(lost); ++i) field.at(0, i, 0)[plain] = discount * (1 - lost[i]);
  return field;
}

double without_a_barrier(const Model& model, const Autocallable& note, int refinement, const Execution& execution) {
  const std::vector<double> dates = mapped(note.times, [&](double time) { return past_any_jump(model, time); });
  std::vector<double> stops;
  for (int k = 0; k < count(dates); ++k) {
    const double before = k > 0 ? dates[k - 1] : 0;
    for (const double share : date_approach) stops.push_back(before + share * (dates[k] - before));
    stops.push_back(dates[k]);
  }
  int next = 0;
  const ModelEvents laid = events_until(model, dates.back(), stops, refinement, refinement, [&](const Mesh& mesh) {
    std::vector<std::shared_ptr<const Event>> events(mesh.times.size());
    for (int node = 1; node < count(events) && next < count(dates); ++node) {
      if (mesh.times[node] * (1 + same_time) >= dates[next])
        events[node] = std::make_shared<Observed>(model, note, next++, spots_on(model, mesh, node, false));
    }
    return events;
  });
  require(next == count(dates), "a note's times are too close together for the PDE");
  const Mesh& last = laid.last().mesh();
  Values<double> value{spread(repaid(model, note, spots_on(model, last, count(last.times) - 1, false)), last)};
  laid.timeline.backward(value, execution);
  const Field<double> start = initial_mass<double>(laid.first());
  const double* at = value.field.values.data();
  double price = 0;
  for (const double mass : start.values) {
    price += mass * (at[plain] + (note.memory ? note.missed * at[per_missed] : 0));
    at += columns_of(note);
  }
  return price;
}

/// Of a note whose times all lie after 0.
double price_ahead(const Model& model, const Autocallable& note, int refinement, const Execution& execution) {
  check(model, note);
  require(note.times.front() > 0 && !note.struck_at_start, "the PDE needs a note's reference, and times after 0");
  const double price = without_a_barrier(model, note, refinement, execution);
  if (note.knock_in == KnockIn::maturity || note.knock_in == KnockIn::seen) return price;
  const Survivors left = untouched(model, note, refinement, execution);
  const std::vector<double> lost =
      losses(note, mapped(left.x, [&](double x) { return model.forward()(0) * std::exp(x); }));
  const double spared = std::inner_product(lost.begin(), lost.end(), left.mass.begin(), 0.0);
  return price + discount_of(model, note, count(note.times) - 1) * spared;
}

/// Unless it is given, the fixing at time 0 is the model's spot.
double fixing_at(const Model& model, const payoffs::Live& past, double time) {
  const auto found = std::lower_bound(past.times.begin(), past.times.end(), time);
  if (found != past.times.end() && *found == time) return past.spots[found - past.times.begin()];
  if (time < 0) throw std::invalid_argument("there is no fixing at the time " + std::to_string(time));
  return model.forward()(0);
}

/// Leaves the note with the knock-in that is still to be watched.
void replay_knock_in(const Model& model, const payoffs::Live& past, Autocallable& note) {
  std::vector<double>& looks = note.knock_in_times;
  const auto ahead = std::upper_bound(looks.begin(), looks.end(), 0.0);
  std::vector<double> seen = mapped({looks.begin(), ahead}, [&](double time) { return fixing_at(model, past, time); });
  looks.erase(looks.begin(), ahead);
  if (note.knock_in == KnockIn::continuous && note.start <= 0) {  // today's spot counts beside today's fixing
    const auto first = std::lower_bound(past.times.begin(), past.times.end(), note.start) - past.times.begin();
    seen.assign(past.spots.begin() + first, past.spots.end());
    seen.push_back(model.forward()(0));
  }
  note.start = std::max(note.start, 0.0);
  if (std::any_of(seen.begin(), seen.end(), [&](double spot) { return spot <= note.protection * note.reference; })) {
    note.knock_in = KnockIn::seen, note.start = 0, looks.clear();
  } else if (note.knock_in == KnockIn::dates && looks.empty()) {
    note.knock_in = KnockIn::maturity, note.start = note.protection = 0;
  }
}

}  // namespace

double price_on_mesh(const Model& model, const Autocallable& note, const payoffs::Live& past, int refinement,
                     const Execution& execution) {
  Autocallable rest = note;
  rest.coupons.resize(note.times.size(), note.coupon), rest.coupon_levels.resize(note.times.size(), note.coupon_level);
  if (note.payment_times.empty())
    rest.payment_times = mapped(note.times, [&](double time) { return payment_time(past, time); });
  if (!note.memory) rest.missed = 0;
  double value = 0;
  int passed = 0;
  for (; passed < count(note.times) && note.times[passed] <= 0; ++passed) {
    const double share = fixing_at(model, past, note.times[passed]) / note.reference, paid = rest.payment_times[passed];
    const double discount = paid < past.since ? 0 : model.discount()(std::max(paid, 0.0)),
                 owed = rest.coupons[passed] + rest.missed;
    const bool earns = share >= std::min(note.call_levels[passed], rest.coupon_levels[passed]);
    if (earns) value += discount * owed;
    if (share >= note.call_levels[passed]) return value + discount;
    rest.missed = note.memory && !earns ? owed : 0;
  }
  for (auto* list : {&rest.times, &rest.call_levels, &rest.coupons, &rest.coupon_levels, &rest.payment_times}) {
    list->erase(list->begin(), list->begin() + passed);
  }
  replay_knock_in(model, past, rest);
  return value + price_ahead(model, rest, refinement, execution);
}

}  // namespace msb
