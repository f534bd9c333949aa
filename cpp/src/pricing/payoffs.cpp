#include "msb/payoffs.hpp"

#include <cstdio>
#include <string>

#include "base/runtime.hpp"

namespace msb {
namespace {

using namespace payoffs;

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

/// Each call returns the payoff's last time.
struct Checker {
  const Model* model;

  static double dates(const std::vector<double>& times, std::size_t least) {
    demand(times.size() >= least, "the number of times", times.size(), least > 1 ? "2 or more" : "1 or more");
    for (std::size_t k = 0; k < times.size(); ++k) {
      level("a time", times[k]);
      demand(k == 0 || times[k] > times[k - 1], "a time", times[k],
             "after the one before it; sort them and remove repeats");
    }
    return times.empty() ? 0 : times.back();
  }

  static double period(double start, double expiry) {
    level("start", start);
    demand(expiry > start, "expiry", expiry, start > 0 ? "after the start" : "after time 0");
    return expiry;
  }

  template <class Terms>
  static double monitoring(const Terms& terms) {
    const double last = dates(terms.times, 0);
    demand(last <= period(0, terms.expiry), "the last of the times", last, "no later than the expiry");
    return terms.expiry;
  }

  template <class Terms>
  static double corridor(const Terms& terms) {
    level("lower", terms.lower);
    demand(terms.upper > terms.lower, "upper", terms.upper, "above lower");
    require(terms.lower > 0 || terms.upper < unlimited, "there is no barrier; give lower, upper or both");
    return monitoring(terms);
  }

  static void limits(const char* term, double floor, double cap) {
    demand(cap >= floor && floor < unlimited && cap > -unlimited, term, cap, "a number no lower than its floor");
  }

  double operator()(const Vanilla& terms) const { return level("strike", terms.strike), period(0, terms.expiry); }
  double operator()(const Digital& terms) const { return level("strike", terms.strike), period(0, terms.expiry); }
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
    return dates(terms.times, 1);
  }
  double operator()(const Realised& terms) const {
    level("strike", terms.strike);
    demand(terms.cap > 0, "cap", terms.cap, "positive");
    if (!terms.times.empty()) {
      demand(terms.times[0] == terms.start, "the first of the times", terms.times[0], "the start");
      demand(dates(terms.times, 2) == terms.expiry, "the last of the times", terms.times.back(), "the expiry");
    }
    return period(terms.start, terms.expiry);
  }
  double operator()(const VixFuture& terms) const { return model->vix(terms.expiry).time; }
  double operator()(const VixOption& terms) const {
    return level("strike", terms.strike), model->vix(terms.expiry).time;
  }
  double operator()(const Custom& terms) const {
    require(terms.function != nullptr, "a custom payoff needs a function");
    return dates(terms.times, 1);
  }
};

}  // namespace

void check(const Model& model, const Payoff& payoff) {
  const double last = std::visit(Checker{&model}, payoff);
  demand(last <= model.horizon(), "the payoff's last time", last, "no later than the model's last expiry");
}

}  // namespace msb
