#ifndef _WIN32
#include <pthread.h>
#endif

#include "bindings.hpp"
#include "msb/fork.hpp"
#include "msb/model_file.hpp"

PYBIND11_MODULE(_core, module) {
  module.doc() = "msb's native core. Private: use msb.kernels.";
  msb::bindings::bind_basics(module);
  msb::bindings::bind_model(module);
  msb::bindings::bind_basket(module);
  msb::bindings::bind_price(module);
  msb::bindings::bind_book(module);
  msb::bindings::bind_solver(module);
  msb::bindings::bind_dual(module);
  msb::bindings::bind_fitting(module);
  msb::bindings::bind_bridges(module);
  module.def("load", msb::load, pybind11::call_guard<pybind11::gil_scoped_release>());
#ifndef _WIN32
  pthread_atfork(msb::release_threads, nullptr, nullptr);
#endif
}
