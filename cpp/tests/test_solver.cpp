// The three solves on a prior of constant vol, where closed forms exist.
#include <algorithm>
#include <numeric>

#include "check.hpp"
#include "msb/black.hpp"
#include "msb/solver.hpp"

namespace msb::tests {
namespace {

constexpr int rows = 81, columns = 21, steps = 20, nodes = rows * columns, origin = nodes / 2;
constexpr double nu = 0.25, rho = -0.6;

/// A year in which the factor is a Brownian motion from 0 and the vol is 20% whatever it does.
Solver constant_vol() {
  auto prior = std::make_shared<Prior>();
  prior->family = Family::tabulated;
  prior->low = -2, prior->high = 2;
  prior->times = {0};
  prior->parameters = {{1, 0, 0, 0, 0, rho}};
  prior->y_axis = {2, -2, 4};
  prior->vol = {0.2F, 0.2F}, prior->drift = {0, 0}, prior->diffusion = {nu, nu};
  Mesh mesh;
  mesh.times = Axis{steps + 1, 0, 1.0 / steps}.nodes();
  mesh.x = Axis{rows, -1.2, 0.03}.nodes();
  mesh.y = Axis{columns, -2, 0.2}.nodes();
  return {prior, mesh};
}

template <class T, class Function>
std::vector<T> tabulate(const Mesh& mesh, const Function& function) {
  std::vector<T> field;
  field.reserve(nodes);
  for (const double x : mesh.x) {
    for (const double y : mesh.y) field.push_back(static_cast<T>(function(x, y)));
  }
  return field;
}

void backward_matches_the_closed_form() {
  // u = c y - g c^2 (T - t) / 2 solves the equation, and its added drift is -g c.
  const double c = 0.5, g = (1 - rho * rho) * nu * nu;
  const Solver solver = constant_vol();
  for (const Execution& execution : executions()) {
    auto value = tabulate<double>(solver.mesh(), [&](double, double y) { return c * y; });
    std::vector<float> drift(steps * nodes);
    BackwardProblem problem;
    problem.drift = drift.data();
    solver.backward(value.data(), problem, execution);
    // Differences are exact on it; what is left is the drift's single precision and the walls, 8 deviations away.
    expect_near(value[origin], -g * c * c / 2, 1e-6);
    expect_near(drift[origin], -g * c, 1e-6);
  }
}

template <class T>
void tangents_match_black_and_forward_is_their_transpose() {
  const Solver solver = constant_vol();
  const auto call = tabulate<T>(solver.mesh(), [](double x, double) { return std::max(std::expm1(x), 0.0); });
  const auto spot = tabulate<T>(solver.mesh(), [](double x, double) { return std::exp(x); });
  const std::vector<float> drift(steps * nodes, 0.1F);
  const double round_off = 500 * std::numeric_limits<T>::epsilon();
  for (const Execution& execution : executions()) {
    std::vector<T> price = call, mass(nodes);
    TangentProblem<T> tangent;
    tangent.columns = 1, tangent.drift = drift.data();
    solver.tangents(price.data(), tangent, execution);
    // A kink on a node costs dx^2 / 8 times the density, 2.2e-4.
    expect_near(price[origin], otm_price(1, 0.2), 3e-4);

    mass[origin] = 1;
    ForwardProblem problem;
    problem.drift = drift.data();
    solver.forward(mass.data(), problem, execution);
    expect_near(std::inner_product(mass.begin(), mass.end(), call.begin(), 0.0), price[origin], round_off);
    expect_near(std::inner_product(mass.begin(), mass.end(), spot.begin(), 0.0), 1, round_off);
    expect_near(std::accumulate(mass.begin(), mass.end(), 0.0), 1, round_off);
  }
}

void a_bad_mesh_throws() {
  expect_error<std::invalid_argument>("needs a prior", [] { const Solver solver(nullptr, {}); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({backward_matches_the_closed_form, tangents_match_black_and_forward_is_their_transpose<float>,
              tangents_match_black_and_forward_is_their_transpose<double>, a_bad_mesh_throws});
}
