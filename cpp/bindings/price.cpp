#include "msb/price.hpp"

#include <optional>

#include "bindings.hpp"

namespace msb::bindings {
namespace {

using namespace payoffs;

/// Converts to whichever type the struct being built needs next.
struct Term {
  py::object value;
  operator double() const { return value.cast<double>(); }
  operator bool() const { return value.cast<bool>(); }
  operator Realised::Kind() const { return static_cast<Realised::Kind>(value.cast<int>()); }
  operator std::vector<double>() const { return to_vector(value.cast<Input<double>>()); }
  std::optional<double> optional() const { return value.cast<std::optional<double>>(); }
};

/// Calls `function` with a dict of arrays [time][path], and takes the present value of each path from it.
Custom custom(std::vector<double> times, const py::object& function, const std::vector<std::string>& record,
              py::ssize_t fixings) {
  const auto wanted = [&](const char* name) { return std::find(record.begin(), record.end(), name) != record.end(); };
  const auto count = static_cast<py::ssize_t>(times.size());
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

/// "payoff" names a struct of payoffs.hpp, and the other entries its members.
Payoff to_payoff(const Model& model, const py::dict& given) {
  const auto kind = given["payoff"].cast<std::string>();
  const auto t = [&](const char* name) { return Term{given[name]}; };
  if (kind == "Vanilla") return Vanilla{t("expiry"), t("strike"), t("is_call")};
  if (kind == "Digital") return Digital{t("expiry"), t("strike"), t("is_call")};
  if (kind == "ForwardStart") return ForwardStart{t("start"), t("expiry"), t("moneyness"), t("is_call"), t("relative")};
  if (kind == "Cliquet")
    return Cliquet{t("times"), t("local_floor"), t("local_cap"), t("global_floor"), t("global_cap")};
  if (kind == "Asian") return Asian{t("times"), t("strike"), t("is_call"), t("geometric"), t("past")};
  if (kind == "Barrier") {
    return Barrier{t("expiry"), t("strike"),   t("is_call"), t("lower"),
                   t("upper"),  t("knock_in"), t("rebate"),  t("times")};
  }
  if (kind == "Touch") return Touch{t("expiry"), t("lower"), t("upper"), t("no_touch"), t("pay_at_hit"), t("times")};
  if (kind == "Lookback") {
    return Lookback{t("expiry"), t("strike").optional(), t("is_call"), t("times"), t("extreme").optional()};
  }
  if (kind == "Autocallable") {
    return Autocallable{t("times"),        t("call_level"), t("reference"), t("coupon"),
                        t("coupon_level"), t("protection"), t("memory")};
  }
  if (kind == "Realised")
    return Realised{t("expiry"), t("strike"), t("kind"),  t("on_vol"),
                    t("start"),  t("cap"),    t("times"), t("dividend_adjusted")};
  if (kind == "VixFuture") return VixFuture{t("expiry")};
  if (kind == "VixOption") return VixOption{t("expiry"), t("strike"), t("is_call")};
  if (kind == "Custom") {
    return custom(t("times"), given["function"], given["record"].cast<std::vector<std::string>>(),
                  static_cast<py::ssize_t>(model.vix().size()));
  }
  throw std::invalid_argument("there is no payoff called " + kind);
}

/// A pricer, with the tables that its options point to.
struct HeldPricer {
  std::vector<HedgeTables> hedges;
  std::unique_ptr<Pricer> pricer;
  py::ssize_t size = 0;
  const Model* model = nullptr;
};

std::unique_ptr<HeldPricer> make_pricer(const Model& model, const std::vector<py::dict>& given_book,
                                        const SimulationOptions& simulation, const std::vector<HedgeArrays>& hedges,
                                        int antithetic, bool sobol,
                                        const std::optional<std::vector<std::pair<py::dict, double>>>& controls,
                                        double tolerance, std::int64_t max_paths, bool hedge_barriers,
                                        const Execution& execution) {
  auto held = std::make_unique<HeldPricer>();
  held->hedges = to_hedges(hedges);
  PricingOptions options{
      simulation,    static_cast<Antithetic>(antithetic), sobol, controls.has_value(), {}, tolerance, max_paths,
      hedge_barriers};
  options.simulation.hedges = &held->hedges;
  if (controls) {
    for (const auto& [payoff, value] : *controls) options.controls.push_back({to_payoff(model, payoff), value});
  }
  std::vector<Payoff> book;
  book.reserve(given_book.size());
  for (const py::dict& payoff : given_book) book.push_back(to_payoff(model, payoff));
  without_gil([&] { held->pricer = std::make_unique<Pricer>(model, book, options, execution); });
  held->size = static_cast<py::ssize_t>(book.size());
  held->model = &model;
  return held;
}

py::array_t<double> values(const HeldPricer& held, std::uint64_t first, std::int64_t paths,
                           const Execution& execution) {
  py::array_t<double> out(Shape{held.size, paths});
  double* data = out.mutable_data();
  without_gil([&] { held.pricer->values(first, paths, data, execution); });
  return out;
}

using Sums = std::vector<py::array_t<float, py::array::c_style>>;

/// `sums` are those of the first spans, each [batch][step][layer][x][y], and `jump_sums` those of the first jumps.
void add_scores(const HeldPricer& held, std::uint64_t first, const Input<double>& amounts, int batches, Sums sums,
                Sums jump_sums, const Execution& execution) {
  const auto& spans = held.model->spans();
  const std::vector<Jump>& jumps = held.model->jumps();
  std::vector<float*> tables(spans.size() + jumps.size());
  for (std::size_t k = 0; k < std::min(jump_sums.size(), jumps.size()); ++k) {
    if (std::size_t(jump_sums[k].size()) != batches * jumps[k].chances.size()) {
      throw std::invalid_argument("the sums must hold a jump's chances for each batch");
    }
    tables[spans.size() + k] = jump_sums[k].mutable_data();
  }
  for (std::size_t k = 0; k < std::min(sums.size(), spans.size()); ++k) {
    if (std::size_t(sums[k].size()) != batches * spans[k]->drift.size()) {
      throw std::invalid_argument("the sums must hold a span's drift table for each batch");
    }
    tables[k] = sums[k].mutable_data();
  }
  without_gil([&] { held.pricer->add_scores(first, amounts.size(), amounts.data(), batches, tables, execution); });
}

}  // namespace

void bind_price(py::module_& module) {
  module.def("check_payoff",
             [](const Model& model, const py::dict& payoff) { check(model, to_payoff(model, payoff)); });
  module.def("estimates", [](std::int64_t paths, const Tally::Sums& weights, std::vector<Tally::Sums> sums) {
    std::vector<std::pair<double, double>> result;
    for (const Price& price : Tally{paths, weights, 0, std::move(sums)}.prices()) {
      result.emplace_back(price.value, price.error);
    }
    return result;
  });
  py::class_<HeldPricer>(module, "Pricer")
      .def(py::init(&make_pricer), py::keep_alive<1, 2>())
      .def("run",
           [](const HeldPricer& held, const Execution& execution) {
             const Tally tally = without_gil([&] { return held.pricer->run(execution); });
             return py::make_tuple(tally.paths, tally.weights, tally.squared_weights, tally.values);
           })
      .def("values", values)
      .def("add_scores", add_scores)
      .def_property_readonly("steps", [](const HeldPricer& held) { return held.pricer->steps(); })
      .def_readonly_static("score_block", &Pricer::score_block);
}

}  // namespace msb::bindings
