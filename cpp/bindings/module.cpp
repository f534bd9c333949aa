#include "bindings.hpp"

PYBIND11_MODULE(_core, module) {
  module.doc() = "msb's native core. Private: use msb.kernels.";
  msb::bindings::bind_basics(module);
  msb::bindings::bind_model(module);
  msb::bindings::bind_price(module);
  msb::bindings::bind_solver(module);
  msb::bindings::bind_bridges(module);
}
