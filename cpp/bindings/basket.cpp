#include "bindings.hpp"

namespace msb::bindings {
namespace {

using VariantTuple = std::tuple<int, Model, std::vector<double>, std::vector<double>>;

/// Returns the arrays named in `wanted`, each [asset][time][path], and the number of steps.
py::tuple simulate_basket(const Basket& basket, const std::vector<double>& times, const SimulationOptions& options,
                          const std::vector<std::string>& wanted, const Execution& execution) {
  std::vector<PathOutput> outputs(basket.size());
  py::dict arrays;
  for (const auto& [name, member] : {std::pair{"spot", &PathOutput::spot},
                                     {"vol", &PathOutput::vol},
                                     {"factor", &PathOutput::factor},
                                     {"second_factor", &PathOutput::second_factor},
                                     {"variance", &PathOutput::variance},
                                     {"maximum", &PathOutput::maximum},
                                     {"minimum", &PathOutput::minimum}}) {
    if (std::find(wanted.begin(), wanted.end(), name) == wanted.end()) continue;
    py::array_t<double> array(Shape{basket.size(), static_cast<py::ssize_t>(times.size()), options.paths});
    for (int k = 0; k < basket.size(); ++k) outputs[k].*member = array.mutable_data(k);
    arrays[name] = array;
  }
  const int steps = without_gil([&] { return simulate(basket, times, options, outputs, execution); });
  return py::make_tuple(arrays, steps);
}

}  // namespace

void bind_basket(py::module_& module) {
  py::class_<Basket>(module, "Basket")
      .def(py::init([](std::vector<Model> models, const Input<double>& spots, const Input<double>& factors,
                       double common_jumps, const Input<double>& exchange, const std::vector<VariantTuple>& given) {
        std::vector<Basket::Variant> variants;
        variants.reserve(given.size());
        for (const auto& [asset, model, spot_row, factor_row] : given)
          variants.push_back({asset, model, spot_row, factor_row});
        return Basket(std::move(models), to_matrix(spots), to_matrix(factors), common_jumps, to_matrix(exchange))
            .with_variants(std::move(variants));
      }))
      .def("discount",
           [](const Basket& basket) { return std::pair{basket.discount().times, basket.discount().values}; })
      .def("roots",
           [](const Basket& basket) { return std::pair{basket.spot_root().values, basket.factor_root().values}; })
      .def("check",
           [](const Basket& basket, const py::dict& payoff) { check(basket, to_basket_payoff(basket, payoff)); })
      .def("simulate", simulate_basket);
}

}  // namespace msb::bindings
