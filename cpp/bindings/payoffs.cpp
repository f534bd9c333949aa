// From Python's terms of a payoff to its struct.
#include <optional>

#include "bindings.hpp"
#include "pricing/aggregate.hpp"

namespace msb::bindings {

using namespace payoffs;

namespace {

/// Converts to whichever type the struct being built needs next.
struct Term {
  py::object value;
  operator double() const { return value.cast<double>(); }
  operator bool() const { return value.cast<bool>(); }
  template <class Choice>
  Choice choice() const {
    return static_cast<Choice>(value.cast<int>());
  }
  operator std::vector<double>() const { return to_vector(value.cast<Input<double>>()); }
  std::optional<double> optional() const { return value.cast<std::optional<double>>(); }
};

/// Calls `function` with a dict of arrays [time][path], and takes the present value of each path from it. The times of
/// several `assets` follow one another.
Custom custom(std::vector<double> times, const py::object& function, const std::vector<std::string>& record,
              py::ssize_t fixings, py::ssize_t assets) {
  const auto wanted = [&](const char* name) { return std::find(record.begin(), record.end(), name) != record.end(); };
  const auto count = assets * static_cast<py::ssize_t>(times.size());
  // Copies of a payoff are made without the GIL, so they share one reference.
  const std::shared_ptr<py::object> shared(new py::object(function), [](py::object* held) {
    const py::gil_scoped_acquire acquire;
    delete held;
  });
  const auto call = [shared, count, fixings](const PathOutput& batch, std::int64_t paths, double* values) {
    const py::gil_scoped_acquire acquire;
    py::dict arrays;
    for (const auto& [name, data] : {std::pair{"spot", batch.spot},
                                     {"vol", batch.vol},
                                     {"factor", batch.factor},
                                     {"second_factor", batch.second_factor},
                                     {"variance", batch.variance},
                                     {"maximum", batch.maximum},
                                     {"minimum", batch.minimum}}) {
      if (data != nullptr) arrays[name] = py::array_t<double>(Shape{count, paths}, data);
    }
    if (batch.vix != nullptr) arrays["vix"] = py::array_t<double>(Shape{fixings, paths}, batch.vix);
    const auto result = (*shared)(arrays).cast<Input<double>>();
    std::copy_n(checked(result, {paths}, "the payoff"), paths, values);
  };
  return {std::move(times),  call,          wanted("vol"),    wanted("factor"), wanted("variance"),
          wanted("maximum"), wanted("vix"), wanted("minimum")};
}

/// `fixings` is the number of expiries of the VIX.
Payoff payoff_of(const py::dict& given, py::ssize_t fixings) {
  const auto kind = given["payoff"].cast<std::string>();
  const auto t = [&](const char* name) { return Term{given[name]}; };
  if (kind == "Live") {
    auto whole = std::make_shared<const Payoff>(payoff_of(given["whole"].cast<py::dict>(), fixings));
    return Live{std::move(whole), t("times"), t("spots"), t("due"), t("paid"), t("since")};
  }
  if (kind == "Vanilla") return Vanilla{t("expiry"), t("strike"), t("is_call")};
  if (kind == "Digital") return Digital{t("expiry"), t("strike"), t("is_call"), t("foreign")};
  if (kind == "ForwardStart") return ForwardStart{t("start"), t("expiry"), t("moneyness"), t("is_call"), t("relative")};
  if (kind == "Cliquet")
    return Cliquet{t("times"), t("local_floor"), t("local_cap"), t("global_floor"), t("global_cap")};
  if (kind == "Asian") return Asian{t("times"), t("strike"), t("is_call"), t("geometric"), t("past")};
  if (kind == "Barrier") {
    return Barrier{t("expiry"), t("strike"), t("is_call"), t("lower"), t("upper"),  t("knock_in"),
                   t("rebate"), t("times"),  t("start"),   t("end"),   t("foreign")};
  }
  if (kind == "Touch")
    return Touch{t("expiry"), t("lower"), t("upper"), t("no_touch"), t("pay_at_hit"),
                 t("times"),  t("start"), t("end"),   t("foreign")};
  if (kind == "Lookback") {
    return Lookback{t("expiry"), t("strike").optional(), t("is_call"), t("times"), t("extreme").optional(), t("start")};
  }
  if (kind == "Autocallable") {
    return Autocallable{t("times"),
                        t("call_level"),
                        t("reference"),
                        t("coupon"),
                        t("coupon_level"),
                        t("protection"),
                        t("memory"),
                        t("strike"),
                        t("coupons"),
                        t("coupon_levels"),
                        t("payment_times"),
                        t("missed"),
                        t("knock_in").choice<Autocallable::KnockIn>(),
                        t("knock_in_times"),
                        t("start"),
                        t("struck_at_start")};
  }
  if (kind == "TargetRedemption") {
    return TargetRedemption{t("times"),
                            t("strike"),
                            t("target"),
                            t("is_call"),
                            t("leverage"),
                            t("last").choice<TargetRedemption::Last>(),
                            t("knock_in").optional(),
                            t("accrued"),
                            t("foreign")};
  }
  if (kind == "Accumulator") {
    return Accumulator{t("times"),
                       t("strike"),
                       t("barrier"),
                       t("is_call"),
                       t("leverage"),
                       t("continuous"),
                       t("guaranteed").choice<int>(),
                       t("start")};
  }
  if (kind == "Realised")
    return Realised{t("expiry"),
                    t("strike"),
                    t("kind").choice<Realised::Kind>(),
                    t("on_vol"),
                    t("start"),
                    t("cap"),
                    t("times"),
                    t("dividend_adjusted"),
                    t("period").optional(),
                    t("lower"),
                    t("upper"),
                    t("notional")};
  if (kind == "VixFuture") return VixFuture{t("expiry")};
  if (kind == "VixOption") return VixOption{t("expiry"), t("strike"), t("is_call")};
  if (kind == "Custom") {
    return custom(t("times"), given["function"], given["record"].cast<std::vector<std::string>>(), fixings,
                  given.contains("assets") ? given["assets"].cast<py::ssize_t>() : 1);
  }
  throw std::invalid_argument("there is no payoff called " + kind);
}

}  // namespace

Payoff to_payoff(const Model& model, const py::dict& given) {
  return payoff_of(given, static_cast<py::ssize_t>(model.vix().size()));
}

Contract to_contract(const py::dict& given) {
  const auto t = [&](const char* name) { return Term{given[name]}; };
  if (given["payoff"].cast<std::string>() != "American") return payoff_of(given, 0);
  American option{t("expiry"), t("strike"), t("is_call"), t("times"), t("start")};
  const std::vector<double> paid = given.contains("paid") ? t("paid") : std::vector<double>();
  if (!paid.empty()) option.delay = paid.back() - option.expiry;
  return option;
}

BasketPayoff to_basket_payoff(const Basket& basket, const py::dict& given) {
  const auto t = [&](const char* name) { return Term{given[name]}; };
  BasketPayoff made{t("of").choice<BasketPayoff::Of>(),        {},          t("weights"), t("references"),
                    given["members"].cast<std::vector<int>>(), t("at_home")};
  made.payoff = to_payoff(basket.member(members_of(basket, made)[0]), given);
  return made;
}

}  // namespace msb::bindings
