// The inner loops of Newton's steps, of the check and of a prior's fit.
#include "base/runtime.hpp"
#include "bindings.hpp"
#include "dual/basis.hpp"
#include "dual/inverse.hpp"
#include "dual/other_priors.hpp"
#include "math/implied.hpp"
#include "math/ramps.hpp"
#include "model/spot_axis.hpp"

namespace msb::bindings {
namespace {

using Numbers = Input<double>;
using Bases = std::vector<const Basis*>;

py::array_t<double> as_array(const Matrix& matrix) {
  return py::array_t<double>(Shape{matrix.rows, matrix.columns}, matrix.values.data());
}

/// One of a basis's products, for all bases one after another.
template <void (Basis::*Apply)(const double*, double*) const, bool ToQuotes>
py::array_t<double> across(const Bases& bases, const Numbers& given) {
  const auto read = [](const Basis* basis) { return ToQuotes ? basis->unknowns() : basis->quotes(); };
  const auto written = [](const Basis* basis) { return ToQuotes ? basis->quotes() : basis->unknowns(); };
  py::ssize_t inputs = 0, outputs = 0;
  for (const Basis* basis : bases) inputs += read(basis), outputs += written(basis);
  py::array_t<double> out(outputs);
  const double* from = checked(given, {inputs}, "the vector");
  double* to = out.mutable_data();
  for (const Basis* basis : bases) {
    (basis->*Apply)(from, to);
    from += read(basis), to += written(basis);
  }
  return out;
}

/// The product of a block diagonal matrix, whose blocks are square, and a vector.
py::array_t<double> block_product(const std::vector<Numbers>& blocks, const Numbers& vector,
                                  const Execution& execution) {
  py::ssize_t total = 0;
  for (const Numbers& block : blocks) total += block.shape(0);
  const double* from = checked(vector, {total}, "the vector");
  py::array_t<double> out(total);
  double* to = out.mutable_data();
  for (const Numbers& block : blocks) {
    const auto size = static_cast<int>(block.shape(0));
    multiply(kernels_for(execution), {checked(block, {size, size}, "a block"), size, size, size, 1}, from, 1, to);
    from += size, to += size;
  }
  return out;
}

void bind_bases(py::module_& module) {
  py::class_<Basis>(module, "Basis")
      .def(py::init([](const Numbers& columns, const Numbers& inverse_weights, const Execution& execution) {
        return Basis(to_matrix(columns), to_vector(inverse_weights), execution);
      }))
      .def("ridge", [](const Basis& basis) { return as_array(basis.ridge()); })
      .def("ridge_at", [](const Basis& basis, const Numbers& stiffness, const Execution& execution) {
        return as_array(basis.ridge_at(to_vector(stiffness), execution));
      });
  module.def("multipliers", across<&Basis::multipliers, true>);
  module.def("portfolios", across<&Basis::portfolios, false>);
  module.def("interpolated", across<&Basis::interpolated, true>);
  module.def("gathered", across<&Basis::gathered, false>);
  module.def("block_product", block_product);
  module.def("spline_knots", [](const Numbers& positions, const Numbers& kept, double gap, double kept_gap) {
    return to_array(spline_knots(to_vector(positions), to_vector(kept), gap, kept_gap));
  });
  module.def("splines", [](const Numbers& positions, const Numbers& knots, const Numbers& scales, const Numbers& lone) {
    std::vector<double> inverse_weights = to_vector(lone);
    const Matrix columns = Basis::splines(to_vector(positions), to_vector(knots), to_vector(scales), inverse_weights);
    return py::make_tuple(as_array(columns), to_array(inverse_weights));
  });
}

void bind_inverse(py::module_& module) {
  using Block = std::tuple<int, int, int, Numbers, Numbers>;
  py::class_<Inverse>(module, "Inverse")
      .def(py::init([](const std::vector<Block>& given, const std::vector<Numbers>& added, const Execution& execution) {
        std::vector<HessianBlock> blocks;
        blocks.reserve(given.size());
        for (const auto& [begin, end, size, form, handed] : given) {
          blocks.push_back({begin, end, size, to_matrix(form), to_matrix(handed)});
        }
        std::vector<Matrix> ridges;
        std::transform(added.begin(), added.end(), std::back_inserter(ridges), to_matrix);
        return without_gil([&] { return Inverse(std::move(blocks), ridges, execution); });
      }))
      .def("add", [](Inverse& inverse, const Numbers& vectors,
                     const Numbers& divisors) { inverse.add(to_matrix(vectors), to_vector(divisors)); })
      .def("solve",
           [](const Inverse& inverse, const Numbers& right) { return as_array(inverse.solve(to_matrix(right))); });
}

}  // namespace

void bind_fitting(py::module_& module) {
  bind_bases(module);
  bind_inverse(module);
  module.def("prices_under",
             [](const Dual& dual, const std::vector<std::shared_ptr<Prior>>& given, const Execution& execution) {
               const std::vector<std::shared_ptr<const Prior>> priors(given.begin(), given.end());
               return as_array(without_gil([&] { return prices_under(dual, priors, execution); }));
             });
  module.def("spot_axis", [](const Numbers& logs, const Numbers& totals, double low, double high, int nodes,
                             double resolution, const AxisTuple& preferred) {
    const Axis axis = spot_axis({to_vector(logs), to_vector(totals), low, high, nodes, resolution, to_axis(preferred)});
    return AxisTuple{axis.count, axis.start, axis.step, axis.centre, axis.width};
  });
  module.def("vanilla_prices", [](const Numbers& x, const Numbers& masses, const Numbers& moneyness) {
    return to_array(vanilla_prices(to_vector(x), checked(masses, {x.size()}, "masses"), to_vector(moneyness)));
  });
  module.def("implied_total_vols",
             [](const Numbers& moneyness, const Numbers& prices, const Numbers& guesses, const Execution& execution) {
               const Shape shape{moneyness.size()};
               py::array_t<double> out(shape);
               implied_total_vols(static_cast<int>(shape[0]), moneyness.data(), checked(prices, shape, "prices"),
                                  checked(guesses, shape, "guesses"), out.mutable_data(), execution);
               return out;
             });
}

}  // namespace msb::bindings
