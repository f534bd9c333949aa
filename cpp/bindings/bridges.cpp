#include "paths/bridges.hpp"

#include <stdexcept>

#include "bindings.hpp"

namespace msb::bindings {

void bind_bridges(py::module_& module) {
  module.def(
      "euler_step",
      [](py::array_t<double, py::array::c_style>& x, const Input<double>& moves, double low, double high, double noise,
         const Input<double>& normals, py::ssize_t column) {
        if (normals.ndim() != 2 || normals.shape(0) != x.size() || column < 0 || column >= normals.shape(1)) {
          throw std::invalid_argument("normals must have a row for each path, and the column asked for");
        }
        double* values = x.mutable_data();
        const EvenTable table{moves.data(), moves.size(), low, high};
        return without_gil(
            [&] { return euler_step(values, x.size(), table, noise, normals.data() + column, normals.shape(1)); });
      },
      py::arg("x").noconvert(), py::arg("moves"), py::arg("low"), py::arg("high"), py::arg("noise"), py::arg("normals"),
      py::arg("column"));
}

}  // namespace msb::bindings
