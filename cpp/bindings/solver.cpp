#include "msb/solver.hpp"

#include <optional>

#include "bindings.hpp"
#include "msb/resample.hpp"
#include "pde/fields.hpp"

namespace msb::bindings {
namespace {

template <class T>
using Optional = std::optional<Input<T>>;

Shape field_shape(const Solver& solver) {
  const Mesh& mesh = solver.mesh();
  return {mesh.layers, static_cast<py::ssize_t>(mesh.x.size()), static_cast<py::ssize_t>(mesh.y.size())};
}

Shape per_step(const Solver& solver, Shape shape) {
  shape.insert(shape.begin(), static_cast<py::ssize_t>(solver.mesh().times.size()) - 1);
  return shape;
}

Shape drift_shape(const Solver& solver) {
  Shape shape = field_shape(solver);
  if (factors_of(solver.mesh()) == 2) shape.insert(shape.begin(), 2);
  return per_step(solver, shape);
}

template <class T>
const T* data_or_null(const Optional<T>& array, const Shape& shape, const char* name) {
  return array ? checked(*array, shape, name) : nullptr;
}

/// A new array if `wanted`, whose address goes to `data`; else None.
template <class T>
py::object output(bool wanted, const Shape& shape, T*& data) {
  if (!wanted) return py::none();
  py::array_t<T> array(shape);
  data = array.mutable_data();
  return std::move(array);
}

/// [corridor][2]; with no rows unless the mesh has barriers.
py::array_t<double> corridors(const Solver& solver) {
  const std::vector<Range> all = corridors_of(solver.mesh());
  py::array_t<double> ends(Shape{count(all), 2});
  for (int k = 0; k < count(all); ++k) ends.mutable_at(k, 0) = all[k].lower, ends.mutable_at(k, 1) = all[k].upper;
  return ends;
}

py::tuple backward(const Solver& solver, const Input<double>& last, double cap, const Optional<double>& variance_cost,
                   bool with_hedge, const Execution& execution) {
  const Shape shape = field_shape(solver);
  py::array_t<double> value(shape, checked(last, shape, "value"));
  BackwardProblem problem{cap, data_or_null(variance_cost, {shape[0]}, "variance_cost")};
  const py::object drift = output(true, drift_shape(solver), problem.drift);
  const py::object hedge = output(with_hedge, per_step(solver, shape), problem.hedge);
  double* data = value.mutable_data();
  without_gil([&] { solver.backward(data, problem, execution); });
  return py::make_tuple(value, drift, hedge);
}

template <class T>
py::tuple forward(const Solver& solver, const Input<T>& first, const Optional<float>& drift, int substeps,
                  bool with_occupation, bool with_totals, const Execution& execution) {
  const Shape shape = field_shape(solver), table = per_step(solver, shape);
  py::array_t<T> mass(shape, checked(first, shape, "mass"));
  ForwardProblem problem{data_or_null(drift, drift_shape(solver), "drift"), substeps};
  const py::object occupation = output(with_occupation, table, problem.occupation);
  const py::object entropy = output(with_totals, {table[0], table[1]}, problem.entropy);
  const py::object variance = output(with_totals, {table[0], table[1]}, problem.variance);
  T* data = mass.mutable_data();
  without_gil([&] { solver.forward(data, problem, execution); });
  return py::make_tuple(mass, occupation, entropy, variance);
}

template <class T>
py::tuple tangents(const Solver& solver, const Input<T>& last, const Optional<float>& drift, double cap,
                   const Optional<double>& variance_cost, const Optional<float>& occupation, bool with_history,
                   const Execution& execution) {
  Shape shape = field_shape(solver);
  const Shape table = per_step(solver, shape);
  const py::ssize_t columns = last.ndim() == 4 ? last.shape(3) : 1;
  shape.push_back(columns);
  py::array_t<T> fields(shape, checked(last, shape, "fields"));
  TangentProblem<T> problem{static_cast<int>(columns), data_or_null(drift, drift_shape(solver), "drift"), cap,
                            data_or_null(variance_cost, {shape[0], columns}, "variance_cost"),
                            data_or_null(occupation, table, "occupation")};
  const py::object hessian = output(occupation.has_value(), {columns, columns}, problem.hessian);
  const py::object history = output(with_history, per_step(solver, shape), problem.history);
  T* data = fields.mutable_data();
  without_gil([&] { solver.tangents(data, problem, execution); });
  return py::make_tuple(fields, hessian, history);
}

template <class T>
py::array_t<T> resample(const Interpolation& map, const Input<T>& array, int axis, bool transposed,
                        const Execution& execution) {
  Shape shape(array.shape(), array.shape() + array.ndim());
  const auto points = static_cast<py::ssize_t>(map.first.size());
  if (axis < 0 || axis >= array.ndim() || shape[axis] != (transposed ? points : map.nodes)) {
    throw std::invalid_argument("the array does not match the interpolation along that axis");
  }
  std::size_t outer = 1, inner = 1;
  for (int k = 0; k < array.ndim(); ++k) (k < axis ? outer : inner) *= k == axis ? 1 : shape[k];
  shape[axis] = transposed ? map.nodes : points;
  py::array_t<T> out(shape);
  T* to = out.mutable_data();
  const T* from = array.data();
  without_gil([&] {
    transposed ? map.scatter(from, outer, inner, to, execution) : map.apply(from, outer, inner, to, execution);
  });
  return out;
}

}  // namespace

void bind_solver(py::module_& module) {
  py::class_<Solver>(module, "Solver")
      .def(py::init([](std::shared_ptr<Prior> prior, const Input<double>& times, const Input<double>& x,
                       const Input<double>& y, const Input<double>& shift, int state, int layers,
                       const Input<double>& levels, const Input<double>& corridors, const Input<double>& variances,
                       const Input<double>& z, double escrow, const Input<double>& cash) {
        return Solver(std::move(prior), {to_vector(times), to_vector(x), to_vector(y), to_vector(shift),
                                         static_cast<State>(state), layers, to_vector(levels), to_corridors(corridors),
                                         to_vector(variances), to_vector(z), escrow, to_vector(cash)});
      }))
      .def_property_readonly("mesh",
                             [](const Solver& solver) {
                               const Mesh& m = solver.mesh();
                               const StateSpace parts = state_of(m);
                               return py::make_tuple(to_array(m.times), to_array(m.x), to_array(m.y), to_array(m.shift),
                                                     static_cast<int>(m.state), m.layers, to_array(m.levels),
                                                     parts.regimes, to_array(parts.variances), to_array(parts.z),
                                                     m.escrow, to_array(m.cash));
                             })
      .def_property_readonly("corridors", corridors)
      .def("initial_mass",
           [](const Solver& solver) {
             return py::array_t<double>(field_shape(solver), initial_mass<double>(solver, 0).values.data());
           })
      .def("backward", backward)
      .def("forward_float", forward<float>)
      .def("forward_double", forward<double>)
      .def("tangents_float", tangents<float>)
      .def("tangents_double", tangents<double>);

  py::class_<Interpolation>(module, "Interpolation")
      .def(py::init([](const Input<double>& nodes, const Input<double>& points, int order) {
        return Interpolation::lagrange(to_vector(nodes), to_vector(points), order);
      }))
      .def("resample_float", resample<float>)
      .def("resample_double", resample<double>);
}

}  // namespace msb::bindings
