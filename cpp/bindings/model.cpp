#include "msb/model.hpp"

#include <cmath>
#include <optional>
#include <tuple>

#include "bindings.hpp"
#include "msb/simulate.hpp"

namespace msb::bindings {
namespace {

constexpr std::size_t second_numbers = 9;

using PoissonTuple =
    std::tuple<Input<double>, Input<double>, Input<double>, Input<double>, AxisTuple, Input<float>, double>;
using TiltTuple = std::tuple<Input<float>, Input<double>, double, double, int>;

/// `second` is empty, or holds the members of a SecondFactor in order.
std::shared_ptr<Prior> make_prior(int family, double factor0, double low, double high, const Input<double>& times,
                                  const Input<double>& parameters, const AxisTuple& x, const AxisTuple& y,
                                  const Input<float>& vol, const Input<float>& drift, const Input<float>& diffusion,
                                  double floor, const std::vector<double>& second,
                                  const std::optional<PoissonTuple>& poisson) {
  auto prior = std::make_shared<Prior>(Prior{static_cast<Family>(family),
                                             factor0,
                                             low,
                                             high,
                                             to_vector(times),
                                             {},
                                             to_axis(x),
                                             to_axis(y),
                                             to_vector(vol),
                                             to_vector(drift),
                                             to_vector(diffusion),
                                             floor});
  const double* row = checked(parameters, {times.size(), 6}, "parameters");
  for (py::ssize_t k = 0; k < times.size(); ++k, row += 6) {
    prior->parameters.push_back({row[0], row[1], row[2], row[3], row[4], row[5]});
  }
  if (!second.empty()) {
    static_assert(sizeof(SecondFactor) == second_numbers * sizeof(double));
    if (second.size() != second_numbers) throw std::invalid_argument("a second factor has nine numbers");
    prior->factors = 2;
    std::copy(second.begin(), second.end(), reinterpret_cast<double*>(&prior->second));
  }
  if (poisson) {
    const auto& [sizes, rates, ends, levels, axis, paces, weight] = *poisson;
    prior->poisson = {to_vector(sizes), to_vector(rates), to_vector(ends), to_vector(levels),
                      to_axis(axis),    to_vector(paces), weight};
  }
  prior->check();
  return prior;
}

std::shared_ptr<Span> make_span(const Input<double>& times, const AxisTuple& x, const AxisTuple& y, int state,
                                const AxisTuple& variance, const Input<double>& levels, const Input<float>& drift,
                                int regimes, const Input<double>& corridors, const AxisTuple& z, double escrow,
                                double origin, const std::optional<TiltTuple>& given) {
  Tilt tilt;
  if (given) {
    const auto& [tables, costs, limit, cash, stride] = *given;
    tilt = {to_vector(tables), to_vector(costs), limit, cash, stride};
  }
  return std::make_shared<Span>(Span{to_vector(times), to_axis(x), to_axis(y), static_cast<State>(state),
                                     to_axis(variance), to_vector(levels), to_vector(drift), regimes,
                                     to_corridors(corridors), to_axis(z), escrow, origin, std::move(tilt)});
}

/// The kappa and rho of y, and the members of the second factor.
py::tuple bergomi2(double nu, double theta, double k1, double k2, double rho12, double rho1, double rho2) {
  const Prior prior = Bergomi2{nu, theta, k1, k2, rho12, rho1, rho2}.prior();
  const auto* second = reinterpret_cast<const double*>(&prior.second);
  return py::make_tuple(prior.parameters[0].kappa, prior.parameters[0].rho,
                        std::vector(second, second + second_numbers));
}

using VixTuple = std::tuple<double, double, AxisTuple, AxisTuple, int, Input<float>, Input<float>, int>;
using JumpTuple = std::tuple<double, LawTuple, AxisTuple, AxisTuple, Input<float>, AxisTuple, int>;

Model make_model(std::shared_ptr<Prior> prior, const std::vector<std::shared_ptr<Span>>& spans,
                 const Input<double>& times, const Input<double>& forwards, const Input<double>& discounts,
                 const std::vector<VixTuple>& given_vix, const Input<double>& escrows,
                 const std::vector<JumpTuple>& given_jumps) {
  std::vector<Jump> jumps;
  jumps.reserve(given_jumps.size());
  for (const auto& [time, law, x, y, chances, z, layers] : given_jumps) {
    jumps.push_back({time, to_law(law), to_axis(x), to_axis(y), to_vector(chances), to_axis(z), layers});
  }
  std::vector<VixTable> vix;
  vix.reserve(given_vix.size());
  for (const auto& [time, end, x, y, regimes, chances, logs, layers] : given_vix) {
    vix.push_back({time, end, to_axis(x), to_axis(y), regimes, to_vector(chances), to_vector(logs), layers});
  }
  return {std::move(prior),
          {spans.begin(), spans.end()},
          {to_vector(times), to_vector(forwards)},
          {to_vector(times), to_vector(discounts)},
          std::move(vix),
          to_vector(escrows),
          std::move(jumps)};
}

const PathPoint* path_points(const Input<double>& points, py::ssize_t count) {
  static_assert(sizeof(PathPoint) == 7 * sizeof(double));
  return reinterpret_cast<const PathPoint*>(checked(points, {count, 7}, "points"));
}

/// Gives [count][2], each a regime and its VIX.
py::array_t<double> draw_vix(const Model& model, double time, const Input<double>& points,
                             const Input<double>& uniforms) {
  std::vector<VixTable::Draw> drawn(uniforms.size());
  model.draw_vix(&model.vix(time) - model.vix().data(), path_points(points, uniforms.size()), uniforms.data(),
                 drawn.size(), drawn.data());
  py::array_t<double> out(Shape{uniforms.size(), 2});
  for (py::ssize_t k = 0; k < uniforms.size(); ++k)
    out.mutable_at(k, 0) = drawn[k].regime, out.mutable_at(k, 1) = drawn[k].vix;
  return out;
}

py::array_t<double> draw_jump(const Model& model, std::size_t number, const Input<double>& points,
                              const Input<double>& uniforms) {
  std::vector<Jump::Draw> drawn(uniforms.size());
  model.draw_jump(number, path_points(points, uniforms.size()), uniforms.data(), drawn.size(), drawn.data());
  py::array_t<double> sizes(uniforms.size());
  std::transform(drawn.begin(), drawn.end(), sizes.mutable_data(), [](const Jump::Draw& one) { return one.size; });
  return sizes;
}

/// Takes points [count][6] to coefficients [count][4].
py::array_t<double> coefficients(const Model& model, double time, const Input<double>& points) {
  const Shape shape{points.ndim() == 2 ? points.shape(0) : 0, 4};
  const double* from = checked(points, {shape[0], 6}, "points");
  py::array_t<double> out(shape);
  double* to = out.mutable_data();
  static_assert(sizeof(Point) == 6 * sizeof(double) && sizeof(Coefficients) == 4 * sizeof(double));
  without_gil([&] {
    model.coefficients(time, reinterpret_cast<const Point*>(from), shape[0], reinterpret_cast<Coefficients*>(to));
  });
  return out;
}

/// Takes the members of a PathPoint, [count][7], to coefficients [count][8].
py::array_t<double> two_factor_coefficients(const Model& model, double time, const Input<double>& points) {
  const Shape shape{points.ndim() == 2 ? points.shape(0) : 0, 8};
  const auto* from = path_points(points, shape[0]);
  py::array_t<double> out(shape);
  auto* to = reinterpret_cast<TwoFactorCoefficients*>(out.mutable_data());
  static_assert(sizeof *to == 8 * sizeof(double));
  without_gil([&] { model.path_coefficients(time, from, shape[0], to); });
  return out;
}

/// Takes the members of a PathPoint, [count][7], to rates [count][size].
py::array_t<double> jump_rates(const Model& model, double time, const Input<double>& points) {
  const Shape shape{points.ndim() == 2 ? points.shape(0) : 0,
                    static_cast<py::ssize_t>(model.prior().poisson.sizes.size())};
  const auto* from = path_points(points, shape[0]);
  py::array_t<double> out(shape);
  double* to = out.mutable_data();
  without_gil([&] { model.jump_rates(time, from, shape[0], to); });
  return out;
}

/// Returns the arrays named in `wanted`, each [time][path], the log weights and the number of steps.
py::tuple run(const Model& model, const Input<double>& given_times, SimulationOptions options,
              const std::vector<HedgeArrays>& given_hedges, const std::vector<std::string>& wanted,
              const Execution& execution) {
  const std::vector<double> times = to_vector(given_times);
  const std::vector<HedgeTables> hedges = to_hedges(given_hedges);
  options.hedges = &hedges;
  PathOutput output;
  py::dict arrays;
  for (const auto& [name, target] : {std::pair{"spot", &output.spot},
                                     {"vol", &output.vol},
                                     {"factor", &output.factor},
                                     {"second_factor", &output.second_factor},
                                     {"variance", &output.variance},
                                     {"maximum", &output.maximum},
                                     {"minimum", &output.minimum},
                                     {"vix", &output.vix}}) {
    if (std::find(wanted.begin(), wanted.end(), name) == wanted.end()) continue;
    py::array_t<double> array(
        Shape{target == &output.vix ? py::ssize_t(model.vix().size()) : given_times.size(), options.paths});
    *target = array.mutable_data();
    arrays[name] = array;
  }
  py::array_t<double> log_weight(options.paths);
  output.log_weight = log_weight.mutable_data();
  const int steps = without_gil([&] { return simulate(model, times, options, output, execution); });
  return py::make_tuple(arrays, log_weight, steps);
}

}  // namespace

void bind_model(py::module_& module) {
  py::class_<Prior, std::shared_ptr<Prior>>(module, "Prior").def(py::init(&make_prior));
  module.def("bergomi2", bergomi2);
  py::class_<Span, std::shared_ptr<Span>>(module, "Span")
      .def(py::init(&make_span))
      .def("x_nodes", [](const Span& span, int parts) { return to_array(span.x_nodes(parts)); })
      .def("x_numbers",
           [](const Span& span, const Input<double>& points) { return to_array(span.x_numbers(to_vector(points))); });
  py::class_<SimulationOptions>(module, "SimulationOptions")
      .def(py::init([](std::int64_t paths, std::uint64_t seed, std::uint64_t first_path, int scheme, int measure,
                       double steps_per_year, const Input<double>& grid) {
        return SimulationOptions{
            paths,          seed,    first_path,     static_cast<Scheme>(scheme), static_cast<Measure>(measure),
            steps_per_year, nullptr, to_vector(grid)};
      }));
  py::class_<Model>(module, "Model")
      .def(py::init(&make_model))
      .def("quanto",
           [](const Model& model, double correlation, const Input<double>& vols, const Input<double>& times,
              const Input<double>& curve_times, const Input<double>& discounts) {
             return model.quanto(
                 {correlation, to_vector(vols), to_vector(times), {to_vector(curve_times), to_vector(discounts)}});
           })
      .def("draw_vix", draw_vix)
      .def("draw_jump", draw_jump)
      .def("coefficients", coefficients)
      .def("two_factor_coefficients", two_factor_coefficients)
      .def("jump_rates", jump_rates)
      .def("simulate", run);
}

}  // namespace msb::bindings
