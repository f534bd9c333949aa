#include "msb/price.hpp"

#include <optional>

#include "bindings.hpp"

namespace msb::bindings {
namespace {

/// A pricer, with the tables that its options point to.
struct HeldPricer {
  std::vector<HedgeTables> hedges;
  std::unique_ptr<Pricer> pricer;
  py::ssize_t size = 0;
  std::vector<const Model*> models;
};

using Controls = std::optional<std::vector<std::pair<py::dict, double>>>;

std::unique_ptr<HeldPricer> make_pricer(const Model& model, const std::vector<py::dict>& given_book,
                                        const SimulationOptions& simulation, const std::vector<HedgeArrays>& hedges,
                                        int antithetic, bool sobol, const Controls& controls, double tolerance,
                                        std::int64_t max_paths, bool hedge_barriers, const Execution& execution) {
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
  held->models = {&model};
  return held;
}

py::array_t<double> values(const HeldPricer& held, std::uint64_t first, std::int64_t paths,
                           const Execution& execution) {
  py::array_t<double> out(Shape{held.size, paths});
  double* data = out.mutable_data();
  without_gil([&] { held.pricer->values(first, paths, data, execution); });
  return out;
}

std::unique_ptr<HeldPricer> make_basket_pricer(const Basket& basket, const std::vector<py::dict>& given_book,
                                               const SimulationOptions& simulation, int antithetic, bool sobol,
                                               const Controls& controls, double tolerance, std::int64_t max_paths,
                                               const Execution& execution) {
  auto held = std::make_unique<HeldPricer>();
  PricingOptions options{simulation, static_cast<Antithetic>(antithetic), sobol, controls.has_value(), {}, tolerance,
                         max_paths};
  if (controls) {
    for (const auto& [payoff, value] : *controls)
      options.controls.push_back({to_payoff(basket.member(0), payoff), value});
  }
  std::vector<BasketPayoff> book;
  book.reserve(given_book.size());
  for (const py::dict& payoff : given_book) book.push_back(to_basket_payoff(basket, payoff));
  without_gil([&] { held->pricer = std::make_unique<Pricer>(basket, book, options, execution); });
  held->size = static_cast<py::ssize_t>(book.size());
  for (const Model& model : basket.models()) held->models.push_back(&model);
  return held;
}

using Sums = py::array_t<float, py::array::c_style>;

/// `sums` are those that Pricer::add_scores takes, with None for a table that no path reaches.
void add_scores(const HeldPricer& held, std::uint64_t first, const Input<double>& amounts, int batches,
                std::vector<std::optional<Sums>> sums, const Execution& execution, int asset) {
  const Model& model = *held.models.at(asset);
  std::vector<std::size_t> sizes;
  for (const auto& span : model.spans()) sizes.push_back(span->drift.size());
  for (const Jump& jump : model.jumps()) sizes.push_back(jump.chances.size());
  for (const VixTable& vix : model.vix()) sizes.push_back(vix.chances.size());
  for (const auto& span : model.spans()) sizes.push_back(span->tilt.tables.size() / 2 + span->tilt.costs.size());
  std::vector<float*> tables;
  for (std::optional<Sums>& given : sums) {
    if (given && std::size_t(given->size()) != batches * sizes.at(tables.size())) {
      throw std::invalid_argument("the sums must hold their table for each batch");
    }
    tables.push_back(given ? given->mutable_data() : nullptr);
  }
  without_gil(
      [&] { held.pricer->add_scores(first, amounts.size(), amounts.data(), batches, tables, execution, asset); });
}

}  // namespace

void bind_price(py::module_& module) {
  module.def("estimates", [](std::int64_t paths, const Tally::Sums& weights, std::vector<Tally::Sums> sums) {
    std::vector<std::pair<double, double>> result;
    for (const Price& price : Tally{paths, weights, 0, std::move(sums)}.prices()) {
      result.emplace_back(price.value, price.error);
    }
    return result;
  });
  py::class_<HeldPricer>(module, "Pricer")
      .def(py::init(&make_pricer), py::keep_alive<1, 2>())
      .def(py::init(&make_basket_pricer), py::keep_alive<1, 2>())
      .def("run",
           [](const HeldPricer& held, const Execution& execution) {
             const Tally tally = without_gil([&] { return held.pricer->run(execution); });
             return py::make_tuple(tally.paths, tally.weights, tally.squared_weights, tally.values);
           })
      .def("values", values)
      .def("add_scores", add_scores)
      .def_property_readonly("steps", [](const HeldPricer& held) { return held.pricer->steps(); })
      .def_property_readonly("step_times", [](const HeldPricer& held) { return to_array(held.pricer->step_times()); })
      .def_readonly_static("score_block", &Pricer::score_block);
}

}  // namespace msb::bindings
