#include "msb/payoffs.hpp"

#include <cstdio>
#include <string>

#include "base/runtime.hpp"
#include "chain/vix.hpp"

namespace msb {
namespace {

using namespace payoffs;

/// Years by which a payment may outlast the model. The discount then goes on at its last rate.
constexpr double longest_delay = 0.25;

/// State the condition so that NaN fails it.
void demand(bool condition, const char* term, double value, const char* rule) {
  if (condition) return;
  char number[32];
  std::snprintf(number, sizeof number, "%.10g", value);
  throw std::invalid_argument(std::string(term) + " is " + number + ", but must be " + rule);
}

void finite(const char* term, double value) { demand(std::isfinite(value), term, value, "finite"); }
void level(const char* term, double value) {
  demand(value >= 0 && value < unlimited, term, value, "finite, and 0 or more");
}
void positive(const char* term, double value) {
  demand(value > 0 && value < unlimited, term, value, "positive and finite");
}

template <class... Kinds>
bool is_any_of(const Payoff& payoff) {
  return (std::holds_alternative<Kinds>(payoff) || ...);
}

/// Each call returns the payoff's last time.
struct Checker {
  const Model* model;
  /// No time may lie before this.
  double earliest = 0;

  void time(const char* term, double value) const { earliest < 0 ? finite(term, value) : level(term, value); }

  double dates(const std::vector<double>& times, std::size_t least) const {
    demand(times.size() >= least, "the number of times", times.size(), least > 1 ? "2 or more" : "1 or more");
    for (std::size_t k = 0; k < times.size(); ++k) {
      time("a time", times[k]);
      demand(k == 0 || times[k] > times[k - 1], "a time", times[k],
             "after the one before it; sort them and remove repeats");
    }
    return times.empty() ? 0 : times.back();
  }

  double until(double expiry) const {
    demand(expiry > earliest, "expiry", expiry, "after time 0");
    return expiry;
  }

  double period(double start, double expiry) const {
    time("start", start);
    demand(expiry > start, "expiry", expiry, start != 0 ? "after the start" : "after time 0");
    return expiry;
  }

  template <class Terms>
  double monitoring(const Terms& terms) const {
    if (terms.times.empty()) return period(terms.start, terms.expiry);
    const double last = dates(terms.times, 1);
    demand(last <= until(terms.expiry), "the last of the times", last, "no later than the expiry");
    return terms.expiry;
  }

  /// The last of the times of a note or a strip.
  template <class Terms>
  double schedule(const Terms& terms, bool has_start) const {
    const double last = dates(terms.times, 1);
    time("start", terms.start);
    demand(!has_start || terms.start <= terms.times[0], "start", terms.start, "no later than the first of the times");
    return last;
  }

  template <class Terms>
  double corridor(const Terms& terms) const {
    level("lower", terms.lower);
    demand(terms.upper > terms.lower, "upper", terms.upper, "above lower");
    require(terms.lower > 0 || terms.upper < unlimited, "there is no barrier; give lower, upper or both");
    time("start", terms.start);
    demand(terms.start < terms.expiry || terms.start == 0, "start", terms.start, "before the expiry");
    demand(terms.end > terms.start, "end", terms.end, "after the start");
    require(terms.times.empty() || (terms.start == 0 && terms.end == unlimited),
            "start and end are for barriers that are watched continuously; give either them or times");
    return monitoring(terms);
  }

  static void one_for_each(const char* term, const std::vector<double>& values, std::size_t times) {
    demand(values.empty() || values.size() == times, term, values.size(), "the number of times");
  }

  void payments(const std::vector<double>& due, const std::vector<double>& paid) const {
    for (std::size_t k = 0; k < paid.size(); ++k) {
      demand(paid[k] >= due[k] && paid[k] <= model->horizon() + longest_delay, "a payment time", paid[k],
             "from its time to a quarter of a year after the model's last expiry");
    }
  }

  double vix_time(double expiry) const {
    if (const VixTable* table = calibrated_vix(*model, expiry)) return table->time;
    level("expiry", expiry);
    check_vix_window(*model, expiry);
    return expiry;
  }

  static void limits(const char* term, double floor, double cap) {
    demand(cap >= floor && floor < unlimited && cap > -unlimited, term, cap, "a number no lower than its floor");
  }

  double operator()(const Vanilla& terms) const { return level("strike", terms.strike), until(terms.expiry); }
  double operator()(const Digital& terms) const { return level("strike", terms.strike), until(terms.expiry); }
  double operator()(const ForwardStart& terms) const {
    level("moneyness", terms.moneyness);
    return period(terms.start, terms.expiry);
  }
  double operator()(const Cliquet& terms) const {
    limits("local_cap", terms.local_floor, terms.local_cap);
    limits("global_cap", terms.global_floor, terms.global_cap);
    return dates(terms.times, 2);
  }
  double operator()(const Asian& terms) const {
    level("strike", terms.strike);
    for (const double fixing : terms.past) positive("a past fixing", fixing);
    return dates(terms.times, 1);
  }
  double operator()(const Barrier& terms) const {
    level("strike", terms.strike);
    finite("rebate", terms.rebate);
    return corridor(terms);
  }
  double operator()(const Touch& terms) const {
    require(!(terms.no_touch && terms.pay_at_hit), "a no-touch pays at its expiry; drop pay_at_hit");
    return corridor(terms);
  }
  double operator()(const Lookback& terms) const {
    if (terms.strike) level("strike", *terms.strike);
    if (terms.extreme) positive("extreme", *terms.extreme);
    return monitoring(terms);
  }
  double operator()(const Autocallable& terms) const {
    positive("reference", terms.reference);
    finite("coupon", terms.coupon);
    level("coupon_level", terms.coupon_level);
    demand(terms.protection >= 0 && terms.protection <= 1, "protection", terms.protection,
           "a share of the reference, from 0 to 1");
    demand(terms.call_levels.size() == terms.times.size(), "the number of call levels", terms.call_levels.size(),
           "the number of times");
    for (const double call : terms.call_levels) demand(call >= 0, "a call level", call, "0 or more");
    positive("strike", terms.strike);
    level("missed", terms.missed);
    one_for_each("the number of coupons", terms.coupons, terms.times.size());
    one_for_each("the number of coupon levels", terms.coupon_levels, terms.times.size());
    one_for_each("the number of payment times", terms.payment_times, terms.times.size());
    for (const double coupon : terms.coupons) finite("a coupon", coupon);
    for (const double coupon_level : terms.coupon_levels) level("a coupon level", coupon_level);
    const double last = schedule(terms, terms.struck_at_start || terms.knock_in == Autocallable::KnockIn::continuous);
    payments(terms.times, terms.payment_times);
    const bool on_dates = terms.knock_in == Autocallable::KnockIn::dates;
    require(on_dates || terms.knock_in_times.empty(), "only a knock-in on dates has knock_in_times");
    const double last_look = dates(terms.knock_in_times, 0);
    if (terms.knock_in_times.empty()) return last;
    demand(last_look <= last, "the last time of the knock-in", last_look, "no later than the last of the times");
    demand(!terms.struck_at_start || terms.knock_in_times[0] >= terms.start, "the first time of the knock-in",
           terms.knock_in_times[0], "no earlier than the start");
    return last;
  }
  double operator()(const TargetRedemption& terms) const {
    positive("strike", terms.strike);
    demand(terms.target > 0, "target", terms.target, "positive");
    level("leverage", terms.leverage);
    demand(terms.accrued >= 0 && terms.accrued < terms.target, "accrued", terms.accrued,
           "0 or more and below the target, at which the trade has ended");
    const double losing = (terms.knock_in.value_or(terms.strike) - terms.strike) * (terms.is_call ? -1 : 1);
    demand(losing >= 0, "knock_in", terms.knock_in.value_or(0),
           terms.is_call ? "below the strike" : "above the strike");
    return dates(terms.times, 1);
  }
  double operator()(const Accumulator& terms) const {
    positive("strike", terms.strike);
    level("leverage", terms.leverage);
    demand(terms.barrier > 0 && (terms.barrier > terms.strike) == terms.is_call, "barrier", terms.barrier,
           terms.is_call ? "above the strike; is_call=false sells" : "below the strike; is_call=true buys");
    demand(terms.guaranteed >= 0 && std::size_t(terms.guaranteed) <= terms.times.size(), "guaranteed", terms.guaranteed,
           "from 0 to the number of times");
    return schedule(terms, terms.continuous);
  }
  double operator()(const American& terms) const {
    level("strike", terms.strike);
    const double last = terms.times.empty() ? terms.expiry : dates(terms.times, 1);
    demand(last == terms.expiry, "the last of the times", last, "the expiry");
    demand(terms.delay >= 0 && terms.delay <= longest_delay, "delay", terms.delay, "from 0 to a quarter of a year");
    return period(terms.start, terms.expiry);
  }
  double operator()(const Realised& terms) const {
    finite("notional", terms.notional);
    if (terms.period) positive("period", *terms.period);
    level("lower", terms.lower);
    demand(terms.upper > terms.lower, "upper", terms.upper, "above lower");
    require(!terms.times.empty() || (terms.lower == 0 && terms.upper == unlimited),
            "a corridor counts returns one by one, so it needs their times");
    level("strike", terms.strike);
    demand(terms.cap > 0, "cap", terms.cap, "positive");
    if (!terms.times.empty()) {
      demand(terms.times[0] == terms.start, "the first of the times", terms.times[0], "the start");
      demand(dates(terms.times, 2) == terms.expiry, "the last of the times", terms.times.back(), "the expiry");
    }
    return period(terms.start, terms.expiry);
  }
  double operator()(const VixFuture& terms) const { return vix_time(terms.expiry); }
  double operator()(const VixOption& terms) const { return level("strike", terms.strike), vix_time(terms.expiry); }
  double operator()(const Custom& terms) const {
    require(terms.function != nullptr, "a custom payoff needs a function");
    return dates(terms.times, 1);
  }
  double operator()(const Live& terms) const {
    require(terms.payoff && !is_any_of<VixFuture, VixOption, Custom, Live>(*terms.payoff),
            "a live trade needs a payoff on the spot that is neither custom nor live itself");
    require(terms.spots.size() == terms.times.size() && terms.paid.size() == terms.due.size(),
            "give a spot for each time of a fixing, and a payment time for each time that is due");
    const Checker past{model, -unlimited};
    const double latest = past.dates(terms.times, 0);
    demand(latest <= 0, "the time of a fixing", latest, "0 or earlier");
    demand(terms.since <= 0, "since", terms.since, "0 or earlier");
    for (const double spot : terms.spots) positive("a fixing", spot);
    past.dates(terms.due, 0);
    payments(terms.due, terms.paid);
    return std::visit(past, *terms.payoff);
  }
};

void check_last_time(const Model& model, double last) {
  demand(last <= model.horizon(), "the payoff's last time", last, "no later than the model's last expiry");
}

}  // namespace

void check(const Model& model, const Payoff& payoff) { check_last_time(model, std::visit(Checker{&model}, payoff)); }

void check(const Model& model, const payoffs::American& option) { check_last_time(model, Checker{&model}(option)); }

}  // namespace msb
