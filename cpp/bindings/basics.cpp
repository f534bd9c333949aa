#include <chrono>

#include "bindings.hpp"
#include "io/decimals.hpp"
#include "math/hull.hpp"
#include "math/ramps.hpp"
#include "msb/black.hpp"
#include "msb/random.hpp"

namespace msb::bindings {
namespace {

/// An execution that lets Python see Ctrl-C. It takes the GIL at most twenty times a second.
Execution interruptible(int threads, Isa isa) {
  const auto check_signals = [] {
    using Clock = std::chrono::steady_clock;
    thread_local Clock::time_point last;
    if (Clock::now() - last < std::chrono::milliseconds(50)) return;
    last = Clock::now();
    const py::gil_scoped_acquire acquire;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  };
  static Crowding crowding;
  return {threads, isa, check_signals, &crowding};
}

template <void (*Fill)(const DrawRange&, double*, const Execution&)>
py::array_t<double> draws(std::uint64_t seed, std::uint64_t first_path, std::int64_t paths, std::uint32_t first_draw,
                          int count, const Execution& execution) {
  py::array_t<double> out({static_cast<py::ssize_t>(paths), static_cast<py::ssize_t>(count)});
  double* data = out.mutable_data();
  without_gil([&] { Fill({seed, first_path, paths, first_draw, count}, data, execution); });
  return out;
}

py::array_t<double> ramps_on(const Input<double>& nodes, const Input<double>& strikes, const Input<double>& signs) {
  const std::vector<double> points = to_vector(nodes);
  py::array_t<double> out({nodes.size(), strikes.size()});
  ramps(points, to_vector(strikes), checked(signs, {strikes.size()}, "signs"), out.mutable_data());
  return out;
}

}  // namespace

void bind_basics(py::module_& module) {
  py::enum_<Isa>(module, "Isa").value("baseline", Isa::baseline).value("avx2", Isa::avx2).value("avx512", Isa::avx512);
  module.def("best_isa", best_isa);
  py::class_<Execution>(module, "Execution")
      .def(py::init(&interruptible))
      .def_property_readonly("thread_count", &Execution::thread_count);

  module.def("otm_price", py::vectorize([](double m, double vol) { return otm_price(m, vol); }));
  module.def("total_vega", py::vectorize([](double m, double vol) { return total_vega(m, vol); }));
  module.def("implied_total_vol", py::vectorize([](double m, double price) { return implied_total_vol(m, price); }));

  module.def("ramps", ramps_on);
  module.def("lower_hull", [](const Input<double>& x, const Input<double>& y) {
    return to_array(lower_hull(x.data(), checked(y, {x.size()}, "y"), x.size()));
  });

  module.def("short_decimals",
             [](std::string_view text, char separator) { return to_array(short_decimals(text, separator)); });

  module.def("normals", draws<normals>);
  module.def("uniforms", draws<uniforms>);
}

}  // namespace msb::bindings
