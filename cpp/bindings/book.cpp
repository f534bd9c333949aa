// What Python shares with the hosts: the choice of a method, prices by PDE, controls, bumps, and requests.
#include <deque>

#include "bindings.hpp"
#include "capi/guard.hpp"
#include "pricing/controls.hpp"
#include "pricing/dividend_swap.hpp"
#include "pricing/pde_price.hpp"
#include "risk/moves.hpp"
#include "risk/stencil.hpp"

namespace msb::bindings {
namespace {

/// A contract, kept for its outline.
struct HeldContract {
  explicit HeldContract(const py::dict& given) : contract(to_contract(given)), outline(contract) {}
  HeldContract(const HeldContract&) = delete;
  HeldContract& operator=(const HeldContract&) = delete;

  Contract contract;
  Outline outline;
};

void check_contract(const HeldContract& held, const Model& model) {
  if (held.outline.exercise != nullptr) return check(model, *held.outline.exercise);
  check(model, std::get<Payoff>(held.contract));
}

/// `law(level, time)` gives the nodes in x and their masses, so that Python's own store of laws serves.
std::array<double, 2> price_on_two_meshes(const HeldContract& held, const Model& model, bool quick,
                                          const py::function& law, const Execution& execution) {
  const Laws laws = [&law](int level, double time) {
    const py::gil_scoped_acquire acquire;
    const auto [x, mass] = law(level, time).cast<std::pair<Input<double>, Input<double>>>();
    return Marginal{to_vector(x), to_vector(mass)};
  };
  return without_gil([&] { return on_two_meshes(model, held.outline, quick, laws, execution); });
}

/// From an array with a column for each member of `Row`, which are three doubles.
template <class Row>
std::vector<Row> to_rows(const Input<double>& array) {
  std::vector<Row> rows(array.size() / 3);
  const double* at = checked(array, {array.size() / 3, 3}, "the table");
  for (Row& row : rows) row = {at[0], at[1], at[2]}, at += 3;
  return rows;
}

/// Each as its expiry, its strike, whether it is a call, and its price.
py::list controls_among(const Model& model, const Input<double>& quotes, const std::vector<py::dict>& given) {
  std::vector<Payoff> book;
  book.reserve(given.size());
  for (const py::dict& payoff : given) book.push_back(to_payoff(model, payoff));
  py::list found;
  for (const Control& control : quoted_controls(model, to_rows<Market::Quote>(quotes), book)) {
    const auto& vanilla = std::get<payoffs::Vanilla>(control.payoff);
    found.append(py::make_tuple(vanilla.expiry, vanilla.strike, vanilla.is_call, control.value));
  }
  return found;
}

/// Through the C interface, for the tests and the benchmark that hold it to Python.
std::string price_as_a_host(const std::vector<Model>& models, const std::string& request) {
  std::deque<MsbModel> held;
  std::vector<const MsbModel*> pointers(models.size());
  for (std::size_t k = 0; k < models.size(); ++k) pointers[k] = &held.emplace_back(MsbModel{models[k]});
  const MsbPricing pricing{sizeof pricing, pointers.data(), pointers.size(), nullptr, nullptr};
  char* reply = nullptr;
  MsbError error;
  const MsbStatus status = msb_price_json_with(&pricing, request.c_str(), &reply, &error);
  if (status == MSB_BAD_ARGUMENT) throw std::invalid_argument(error.message);
  if (status != MSB_OK) throw std::runtime_error(error.message);
  return std::unique_ptr<char, void (*)(char*)>(reply, msb_free_text).get();
}

using Numbers = std::vector<double>;

}  // namespace

void bind_book(py::module_& module) {
  py::class_<HeldContract>(module, "Contract")
      .def(py::init<const py::dict&>())
      .def("check", check_contract)
      .def("by_paths",
           [](const HeldContract& held, int method) { return by_paths(held.outline, static_cast<Method>(method)); })
      .def("pde_obstacle", [](const HeldContract& held) { return pde_obstacle(held.outline); })
      .def("on_two_meshes", price_on_two_meshes)
      .def("reached_barrier", [](const HeldContract& held) { return held.outline.reached_barrier(); })
      .def("barriers_today",
           [](const HeldContract& held) {
             const Range levels = held.outline.barriers_today();
             return std::pair{levels.lower, levels.upper};
           })
      .def("stencil", [](const HeldContract& held, const Numbers& spots, double vol, double largest) {
        return stencil_for(held.outline, spots, vol, largest);
      });
  module.def("price_json", price_as_a_host, py::call_guard<py::gil_scoped_release>());
  module.def("stencil_weights", stencil_weights);
  module.def("quoted_controls", controls_among);
  module.def("payout", [](const Input<double>& dividends, const Input<double>& carry, double start, double end) {
    Market market;
    market.dividends = to_rows<Market::Dividend>(dividends), market.carry = to_rows<Market::Carry>(carry);
    const Payout found = payout(market, start, end);
    return py::make_tuple(found.cash, to_array(found.times), to_array(found.shares));
  });
  module.def(
      "curves_after", [](Numbers times, Numbers risky, Numbers escrows, Numbers discounts, double spot, double wait) {
        const Curves later =
            after_wait({std::move(times), std::move(risky), std::move(escrows), std::move(discounts), spot}, wait);
        return py::make_tuple(to_array(later.times), to_array(later.risky), to_array(later.escrows),
                              to_array(later.discounts), later.spot);
      });
  module.def("forwards_at", [](Numbers risky, Numbers escrows, double spot, double factor) {
    return to_array(forwards_at({{}, std::move(risky), std::move(escrows), {}, spot}, factor));
  });
}

}  // namespace msb::bindings
