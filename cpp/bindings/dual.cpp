#include "msb/dual.hpp"

#include <optional>

#include "base/tasks.hpp"
#include "bindings.hpp"
#include "chain/model_events.hpp"
#include "chain/outlook.hpp"
#include "dual/draws.hpp"
#include "events/remesh.hpp"
#include "events/spot_jump.hpp"
#include "math/ramps.hpp"

namespace msb::bindings {
namespace {

/// From (layers, x, y) or (layers, x, y, columns).
template <class T>
Field<T> to_field(const Input<T>& array) {
  if (array.ndim() != 3 && array.ndim() != 4) throw std::invalid_argument("a field has three or four axes");
  const auto size = [&](int axis) { return axis < array.ndim() ? static_cast<int>(array.shape(axis)) : 1; };
  return {size(0), size(1), size(2), size(3), to_vector(array)};
}

template <class T>
py::array_t<T> from_field(const Field<T>& field, py::handle owner = {}) {
  return py::array_t<T>(Shape{field.layers, field.x, field.y}, field.values.data(), owner);
}

py::array_t<double> from_matrix(const Matrix& matrix) {
  return py::array_t<double>(Shape{matrix.rows, matrix.columns}, matrix.values.data());
}

/// Keeps a table alive for as long as an array on it is.
py::capsule keeper(std::shared_ptr<const void> table) {
  using Kept = std::shared_ptr<const void>;
  return {new Kept(std::move(table)), [](void* kept) { delete static_cast<Kept*>(kept); }};
}

py::object from_tilt(const std::shared_ptr<const Tilt>& tilt, const Field<float>& mass) {
  if (!tilt) return py::none();
  const Shape shape{static_cast<py::ssize_t>(tilt->tables.size()) / 2 / mass.nodes(), 2, mass.layers, mass.x, mass.y};
  return py::make_tuple(py::array_t<float>(shape, tilt->tables.data(), keeper(tilt)),
                        py::array_t<double>(Shape{mass.layers, 2}, tilt->costs.data()), tilt->limit, tilt->cash,
                        tilt->stride);
}

/// (drift, occupation, mass, entropy, variance, chances, jump, tilt, jump entropy) for each interval. A drift and a
/// tilt outlive the rest.
py::list solved_intervals(const py::object& self) {
  py::list all;
  for (const Evaluation::Solved& solved : self.cast<const Evaluation&>().intervals) {
    const Field<float>& mass = solved.mass;
    const Shape shape{static_cast<py::ssize_t>(solved.occupation.size()) / mass.nodes(), mass.layers, mass.x, mass.y};
    Shape drift_shape = shape;
    if (solved.drift && solved.drift->size() > solved.occupation.size()) drift_shape.insert(drift_shape.begin() + 1, 2);
    const auto* draw = dynamic_cast<const VixDraw*>(solved.event.get());
    all.append(py::make_tuple(
        py::array_t<float>(drift_shape, solved.drift ? solved.drift->data() : nullptr, keeper(solved.drift)),
        py::array_t<float>(shape, solved.occupation.data(), self), from_field(mass, self), solved.entropy,
        solved.variance, draw != nullptr ? py::object(from_field(draw->chances())) : py::none(),
        solved.jump ? py::object(from_field(jump_of(solved).chances, self)) : py::none(), from_tilt(solved.tilt, mass),
        solved.jump_entropy));
  }
  return all;
}

py::list hessian_blocks(const Dual& dual, const Evaluation& point, const std::vector<Input<double>>& given_bases,
                        const std::vector<Input<double>>& given_ridges, bool exact, const Execution& execution) {
  std::vector<Matrix> bases, ridges;
  std::transform(given_bases.begin(), given_bases.end(), std::back_inserter(bases), to_matrix);
  std::transform(given_ridges.begin(), given_ridges.end(), std::back_inserter(ridges), to_matrix);
  py::list blocks;
  for (const HessianBlock& b : without_gil([&] { return dual.hessian(point, bases, ridges, exact, execution); })) {
    blocks.append(py::make_tuple(py::slice(b.begin, b.end, 1), b.size, from_matrix(b.form), from_matrix(b.handed)));
  }
  return blocks;
}

/// The expectations of `given`, which is on the mesh of `later`, at the end of `earlier`; or its masses the other way.
template <class T>
py::array_t<T> transfer(const Solver& earlier, const Solver& later, const Input<T>& given, bool of_masses,
                        const Execution& execution) {
  const Mesh& mesh = (of_masses ? earlier : later).mesh();
  Law<T> law{to_field(given)};
  Values<T> values{law.mass};
  if (law.mass.layers != mesh.layers || law.mass.x != count(mesh.x) || law.mass.y != count(mesh.y)) {
    throw std::invalid_argument("the field does not match its mesh");
  }
  const Remesh event(earlier.mesh(), later.mesh());
  of_masses ? event.masses(law, execution) : event.values(values, execution);
  const Field<T>& field = of_masses ? law.mass : values.field;
  Shape shape{field.layers, field.x, field.y, field.columns};
  shape.resize(given.ndim());
  return py::array_t<T>(shape, field.values.data());
}

using Batches = std::vector<std::optional<Input<float>>>;

/// Dual::responses for several batches, [batch][quote]. Each source and each array of scores has a row for each batch.
py::array_t<double> responses(const Dual& dual, const Evaluation& point, int batches, const Batches& sources,
                              const Batches& scores, const Batches& tilts, const Execution& execution) {
  const std::size_t intervals = point.intervals.size();
  if (sources.size() != intervals || scores.size() != intervals || tilts.size() != intervals)
    throw std::invalid_argument("give each interval its own");
  std::vector<std::vector<const float*>> rows(3 * std::size_t(batches), std::vector<const float*>(intervals));
  for (std::size_t k = 0; k < intervals; ++k) {
    const Evaluation::Solved& solved = point.intervals[k];
    const auto fill = [&](const std::optional<Input<float>>& given, py::ssize_t size, int kind) {
      for (int b = 0; given && b < batches; ++b)
        rows[3 * b + kind][k] = checked(*given, {batches, size}, "a source") + b * size;
    };
    fill(sources[k], count(solved.occupation), 0);
    fill(scores[k], solved.jump ? count(jump_of(solved).chances.values) : 0, 1);
    fill(tilts[k], solved.tilt ? count(solved.tilt->tables) / 2 + count(solved.tilt->costs) : 0, 2);
  }
  Matrix prices = Matrix::zeros(batches, dual.quotes());
  without_gil([&] {
    share(batches, execution, [&](int b, const Execution& own) {
      const std::vector<double> found = dual.responses(point, rows[3 * b], rows[3 * b + 1], rows[3 * b + 2], own);
      std::copy(found.begin(), found.end(), &prices(b, 0));
    });
  });
  return from_matrix(prices);
}

void bind_density(py::module_& module) {
  using Released = py::call_guard<py::gil_scoped_release>;
  py::class_<Density>(module, "Density")
      .def(py::init([](int span, const Solver& solver, const Input<float>& mass, double entropy, double variance) {
        return Density{span, solver, spread(to_field(mass), solver.mesh()), entropy, variance};
      }))
      .def_readonly("solver", &Density::solver)
      .def_property_readonly("mass",
                             [](const py::object& self) { return from_field(self.cast<const Density&>().mass, self); })
      .def_readonly("entropy", &Density::entropy)
      .def_readonly("variance", &Density::variance);
  py::class_<ForwardDensity>(module, "ForwardDensity")
      .def(py::init([](const Model& model, int time, int x, int y, bool added, bool with_spot) {
        return ForwardDensity(model, {time, x, y}, added, with_spot);
      }))
      .def("at_expiries", &ForwardDensity::at_expiries, Released())
      .def("at", &ForwardDensity::at, Released());

  module.def("span_solver", [](std::shared_ptr<Prior> prior, const Span& span, const Input<double>& times,
                               const Input<double>& forwards, const Input<double>& risky, int parts) {
    const Curve forward{to_vector(times), to_vector(forwards)}, moving{to_vector(times), to_vector(risky)};
    forward.check(), moving.check();
    return Solver(std::move(prior), span_mesh(span, forward, moving, {1, parts, parts}));
  });
  module.def("carried", [](const Model& model, const Solver& solver, const Input<float>& mass, int substeps, bool added,
                           const Execution& execution) {
    Law<float> law{spread(to_field(mass), solver.mesh())};
    without_gil([&] {
      ModelEvents events(model, added);
      events.diffuse(0, solver.mesh(), substeps);
      events.timeline.forward(law, execution);
    });
    return Density{0, solver, std::move(law.mass), 0, law.variance};
  });
  module.def("outlook", [](const Model& model, bool added, const Solver& from, double expiry,
                           const std::vector<double>& strikes, const Execution& execution) {
    const Field<float> found = without_gil([&] { return outlook(model, added, from, expiry, strikes, execution); });
    return py::array_t<float>(Shape{found.layers, found.x, found.y, found.columns}, found.values.data());
  });
  module.def("drift_on", [](const Span& span, const Solver& solver, const Execution& execution) {
    span.check();
    return to_array(drift_on(span, solver.mesh(), execution));
  });
  module.def("transfer_float", transfer<float>);
  module.def("transfer_double", transfer<double>);
  module.def("vix_distribution", vix_distribution, Released());
  module.def("own_vix", [](const Model& model, bool added, const Execution& execution) {
    py::list tables;
    for (const VixTable& table : without_gil([&] { return own_vix(model, added, execution); })) {
      Shape shape{table.regimes, table.x.count, table.y.count};
      if (table.layers > 0) shape.insert(shape.begin() + 1, table.layers);
      tables.append(py::make_tuple(py::array_t<float>(shape, table.chances.data()),
                                   py::array_t<float>(shape, table.logs.data())));
    }
    return tables;
  });
  module.def("smooth_step",
             [](const Input<double>& nodes, double level) { return to_array(smooth_step(to_vector(nodes), level)); });
}

}  // namespace

void bind_dual(py::module_& module) {
  bind_density(module);
  const py::class_<Event, std::shared_ptr<Event>> event(module, "Event");
  module.def("vix_draw",
             [](int window, const Input<double>& variance_multipliers, const Input<double>& slopes,
                const Input<double>& levels, const Input<double>& payoffs) -> std::shared_ptr<Event> {
               return std::make_shared<VixDraw>(VixDraw::Terms{
                   window, to_vector(variance_multipliers), to_vector(slopes), to_vector(levels), to_matrix(payoffs)});
             });
  py::class_<Interval>(module, "Interval")
      .def(py::init([](const Solver& solver, const Input<double>& payoffs, double cap, const Input<double>& accruals,
                       std::shared_ptr<Event> event, const std::optional<LawTuple>& jump) {
        return Interval{solver,
                        to_field(payoffs),
                        cap,
                        to_vector(accruals),
                        std::move(event),
                        jump ? std::optional(to_law(*jump)) : std::nullopt};
      }));
  py::class_<Evaluation>(module, "Evaluation")
      .def_readonly("value", &Evaluation::value)
      .def_readonly("event_cost", &Evaluation::event_cost)
      .def_property_readonly("prices", [](const Evaluation& point) { return to_array(point.prices); })
      .def_property_readonly("plausible", &Evaluation::plausible)
      .def_property_readonly("intervals", solved_intervals);
  py::class_<Dual>(module, "Dual")
      .def(py::init([](std::vector<Interval> intervals, const std::optional<Input<float>>& start, double variance) {
        return Dual(std::move(intervals), start ? std::optional(to_field(*start)) : std::nullopt, variance);
      }))
      .def("evaluate",
           [](const Dual& dual, const Input<double>& given, bool joint, const Execution& execution) {
             const std::vector<double> multipliers = to_vector(given);
             return without_gil([&] {
               return joint ? dual.evaluate(multipliers, execution)
                            : dual.evaluate_sequentially(multipliers, execution);
             });
           })
      .def("price",
           [](const Dual& dual, const std::vector<Input<float>>& given, const Execution& execution) {
             std::vector<std::vector<float>> drifts;
             std::transform(given.begin(), given.end(), std::back_inserter(drifts), to_vector<float>);
             return without_gil([&] { return dual.price(std::move(drifts), execution); });
           })
      .def("hessian",
           [](const Dual& dual, const Evaluation& point, const Execution& execution) {
             return from_matrix(without_gil([&] { return dual.hessian(point, execution); }));
           })
      .def("responses", responses)
      .def("hessian_blocks", hessian_blocks)
      .def("hedges",
           [](const Dual& dual, const std::vector<double>& multipliers, bool joint, const Execution& execution) {
             py::list tables;
             for (const HedgeTables& t : without_gil([&] { return dual.hedges(multipliers, joint, execution); })) {
               tables.append(py::make_tuple(to_array(t.hedge), to_array(t.first_value), to_array(t.last_value),
                                            to_array(t.variance_cost)));
             }
             return tables;
           });
}

}  // namespace msb::bindings
