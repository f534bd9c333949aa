#include <fstream>

#include "check.hpp"
#include "msb/density.hpp"
#include "msb/dual.hpp"
#include "msb/model_file.hpp"
#include "msb/price.hpp"

namespace msb::tests {
namespace {

void coefficients_are_those_saved() {
  const Model model = load("format3_two_factors.msb");
  std::ifstream saved("format3_two_factors.coefficients.txt");
  int rows = 0;
  TwoFactorPoint point;
  TwoFactorCoefficients wanted{}, found{};
  for (double time = 0; saved >> time >> point.x >> point.factors[0] >> point.factors[1] >> wanted.vol >>
                        wanted.drift[0] >> wanted.drift[1];
       ++rows) {
    model.two_factor_coefficients(time, &point, 1, &found);
    expect_near(found.vol, wanted.vol, 1e-11);
    for (int k = 0; k < 2; ++k) expect_near(found.drift[k], wanted.drift[k], 1e-10);
  }
  expect(rows == 12);
  expect_near(found.rho12, 0.3, 1e-12);
  expect_near(found.rho[1], -0.4, 1e-12);
  expect_error<std::invalid_argument>("two factors", [&] { model.coefficients(0.5, {}); });
  const Model plain = load("format1_sabr.msb");
  expect_error<std::invalid_argument>("one factor", [&] { plain.two_factor_coefficients(0.5, &point, 1, &found); });
}

void paths_agree_with_the_pde() {
  const Model model = load("format3_two_factors.msb");
  const double forward = model.forward()(1), risky = model.risky()(1);
  const Density law = ForwardDensity(model, {4, 4, 2}).at(1.0);
  const Field<double> paid = vanilla_payoffs(law.solver.mesh().x, {1.0});
  double call = 0;
  for (int n = 0; n < law.mass.nodes(); ++n) call += law.mass.values[n] * paid.values[n / law.mass.y % law.mass.x];
  PricingOptions options;
  options.simulation.paths = 16'384;
  const Price simulated = price(model, {payoffs::Vanilla{1.0, forward}}, options)[0];
  expect_near(simulated.value, call * risky * model.discount()(1), 4 * simulated.error + 0.03);
}

void a_host_can_calibrate_its_own_prior() {
  auto prior = std::make_shared<Prior>(Bergomi2{1.2, 0.3, 4.0, 0.3, 0.2, -0.6, -0.4}.prior());
  prior->parameters[0].level = 0.2;
  prior->low = -2;
  prior->high = 2;
  Mesh mesh{{0, 0.01, 0.03, 0.07, 0.13, 0.2, 0.3, 0.4, 0.5},
            Axis::between(-1.5, 1.5, 41, 0, 0.15).nodes(),
            Axis::between(-2, 2, 19).nodes(),
            {},
            State::factor,
            9,
            Axis::between(-3, 3, 9).nodes()};
  const Dual dual({{Solver(prior, mesh), vanilla_payoffs(mesh.x, {0.9, 1.1}), 6.0}});
  const std::vector<double> plain = dual.price().prices, quotes{1.05 * plain[0], 1.1 * plain[1]};
  for (const Execution& execution : executions()) {
    std::vector<double> multipliers(2), misses(2);
    for (int step = 0; step < 4; ++step) {
      const Evaluation point = dual.evaluate(multipliers, execution);
      for (int k = 0; k < 2; ++k) misses[k] = point.prices[k] - quotes[k];
      const std::vector<double> change = solve(dual.hessian(point, execution), misses);
      for (int k = 0; k < 2; ++k) multipliers[k] += change[k];
    }
    expect(std::abs(misses[0]) + std::abs(misses[1]) < 1e-6);
  }
  mesh.state = State::none;
  mesh.levels.clear();
  expect_error<std::invalid_argument>("second factor", [&] { Solver(prior, mesh).mesh(); });
  expect_error<std::invalid_argument>("correlations", [] { Bergomi2{1, 0.3, 4, 0.3, 0, -0.8, -0.7}.prior(); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({coefficients_are_those_saved, paths_agree_with_the_pde, a_host_can_calibrate_its_own_prior});
}
