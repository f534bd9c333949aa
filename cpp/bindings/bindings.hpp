// Bindings convert, release the GIL and call; they hold no numerics.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <string>
#include <tuple>
#include <vector>

#include "msb/book.hpp"
#include "msb/execution.hpp"
#include "msb/simulate.hpp"

namespace msb::bindings {

namespace py = pybind11;

/// A C-ordered array, converted from whatever the caller gave.
template <class T>
using Input = py::array_t<T, py::array::c_style | py::array::forcecast>;

template <class T>
std::vector<T> to_vector(const Input<T>& array) {
  return {array.data(), array.data() + array.size()};
}

template <class T>
py::array_t<T> to_array(const std::vector<T>& values) {
  return py::array_t<T>(static_cast<py::ssize_t>(values.size()), values.data());
}

using Shape = std::vector<py::ssize_t>;

/// The array's data, once its shape is known to be `shape`.
template <class T>
const T* checked(const Input<T>& array, const Shape& shape, const char* name) {
  const Shape given(array.shape(), array.shape() + array.ndim());
  if (given == shape) return array.data();
  const auto text = [](const Shape& sizes) { return std::string(py::str(py::tuple(py::cast(sizes)))); };
  throw std::invalid_argument(std::string(name) + " has shape " + text(given) + ", but must have " + text(shape));
}

using AxisTuple = std::tuple<int, double, double, double, double>;

inline Axis to_axis(const AxisTuple& given) {
  const auto& [count, start, step, centre, width] = given;
  return {count, start, step, centre, width};
}

/// From an array [corridor][2].
inline std::vector<Range> to_corridors(const Input<double>& array) {
  std::vector<Range> corridors(array.size() / 2);
  const double* ends = checked(array, {array.size() / 2, 2}, "corridors");
  for (std::size_t k = 0; k < corridors.size(); ++k) corridors[k] = {ends[2 * k], ends[2 * k + 1]};
  return corridors;
}

using LawTuple = std::tuple<AxisTuple, Input<double>>;

inline JumpLaw to_law(const LawTuple& given) { return {to_axis(std::get<0>(given)), to_vector(std::get<1>(given))}; }

using HedgeArrays = std::tuple<Input<float>, Input<float>, Input<float>, Input<float>>;

inline std::vector<HedgeTables> to_hedges(const std::vector<HedgeArrays>& given) {
  std::vector<HedgeTables> hedges;
  hedges.reserve(given.size());
  for (const auto& [hedge, first, last, cost] : given) {
    hedges.push_back({to_vector(hedge), to_vector(first), to_vector(last), to_vector(cost)});
  }
  return hedges;
}

inline Matrix to_matrix(const Input<double>& array) {
  if (array.ndim() != 2) throw std::invalid_argument("a matrix has two axes");
  return {static_cast<int>(array.shape(0)), static_cast<int>(array.shape(1)), to_vector(array)};
}

/// "payoff" names a struct of payoffs.hpp, and the other entries its members and those of a BasketPayoff.
Payoff to_payoff(const Model& model, const py::dict& given);
/// The same for any payoff, but never on a basket. A custom one can then be outlined, but not priced.
Contract to_contract(const py::dict& given);
BasketPayoff to_basket_payoff(const Basket& basket, const py::dict& given);

/// Runs `work` with the GIL released.
template <class Work>
auto without_gil(const Work& work) {
  const py::gil_scoped_release release;
  return work();
}

void bind_basics(py::module_& module);
void bind_basket(py::module_& module);
void bind_book(py::module_& module);
void bind_dual(py::module_& module);
void bind_fitting(py::module_& module);
void bind_model(py::module_& module);
void bind_price(py::module_& module);
void bind_solver(py::module_& module);
void bind_bridges(py::module_& module);

}  // namespace msb::bindings
