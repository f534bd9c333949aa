// The chain of intervals, and the repricing of saved models.
#include <limits>
#include <numeric>

#include "check.hpp"
#include "msb/density.hpp"
#include "msb/dual.hpp"
#include "msb/model_file.hpp"

namespace msb::tests {
namespace {

/// Intervals of a quarter on meshes that differ, with enough quotes for the tangents to be compressed.
Dual chain(int intervals, int strikes) {
  const Model model = load("format1_sabr.msb");
  std::vector<Interval> all;
  for (int k = 0; k < intervals; ++k) {
    Mesh mesh;
    for (int step = 0; step <= 12; ++step) mesh.times.push_back(0.25 * (k + std::pow(step / 12.0, k == 0 ? 2 : 1)));
    mesh.x = Axis::between(-2, 2, 41 + 2 * k, 0, 0.15).nodes();
    mesh.y = Axis::between(model.prior().low, model.prior().high, 32 + k).nodes();
    const Axis moneyness = Axis::between(0.85, 1.15, strikes);
    all.push_back({Solver(model.shared_prior(), mesh), vanilla_payoffs(mesh.x, moneyness.nodes()), 8});
  }
  return Dual(all);
}

void expect_the_fall_of_the_prices(const Dual& dual) {
  const std::vector<double> multipliers{2, -1, 3, -2, 1, 2};
  for (const Execution& execution : executions()) {
    const Matrix hessian = dual.hessian(dual.evaluate(multipliers, execution), execution);
    for (int k = 0; k < dual.quotes(); ++k) {
      std::vector<double> up = multipliers, down = multipliers;
      up[k] += 0.5;
      down[k] -= 0.5;
      const double fall = dual.evaluate(down, execution).prices[k] - dual.evaluate(up, execution).prices[k];
      expect_near(hessian(k, k) / fall, 1, 0.05);  // the error of twelve steps
    }
  }
}

void the_hessian_is_the_fall_of_the_prices() {
  const Dual dual = chain(2, 3);
  expect_the_fall_of_the_prices(dual);
  // So it is with a host's event, by which half of the paths end once the first quotes have expired.
  std::vector<Interval> intervals = dual.intervals();
  intervals[0].event = observation(std::vector<double>(intervals[0].solver.mesh().x.size(), 0.5));
  expect_the_fall_of_the_prices(Dual(intervals));
}

void blocks_cover_the_intervals_in_order() {
  const int strikes = 25;
  const Dual dual = chain(14, strikes);
  Matrix unit = Matrix::zeros(strikes, strikes), ridge = unit;
  for (int k = 0; k < strikes; ++k) unit(k, k) = 1, ridge(k, k) = 1e-6;
  const auto blocks = dual.hessian(dual.evaluate(std::vector<double>(dual.quotes())), std::vector(14, unit),
                                   std::vector(14, ridge), false);
  expect(blocks.size() > 1 && blocks.front().begin == 0 && blocks.back().end == 14);
  int unknowns = blocks.back().size;
  for (std::size_t k = 0; k + 1 < blocks.size(); ++k) {
    expect(blocks[k].end == blocks[k + 1].begin && blocks[k].form.rows == blocks[k].size + blocks[k + 1].handed.rows);
    unknowns += blocks[k].size;
  }
  expect(unknowns == dual.quotes());
}

void every_saved_model_keeps_its_mass_and_its_forward() {
  for (const std::string& name : fixtures()) {
    const Model model = load(name + ".msb");
    const Density law = ForwardDensity(model).at(0.9 * model.horizon());
    const Mesh& mesh = law.solver.mesh();
    double mass = 0, mean = 0;
    for (int n = 0; n < law.mass.nodes(); ++n) {
      mass += law.mass.values[n];
      mean += law.mass.values[n] *
              std::exp(mesh.x[n / law.mass.y % law.mass.x] - (mesh.shift.empty() ? 0 : mesh.shift.back()));
    }
    expect_near(mass, 1, 1e-4);
    expect_near(mean, 1, 1e-3);
  }
}

void the_vix_of_a_saved_model_is_its_own() {
  const Model model = load("format1_vix.msb");
  const VixTable& saved = model.vix().front();
  const VixTable found = own_vix(model).front();
  expect_near(found.draw(0, 0, 0.5).vix / saved.draw(0, 0, 0.5).vix, 1, 1e-3);
  const std::vector<double> law = vix_distribution(model, ForwardDensity(model).at(saved.time), {0, 20, 1000});
  expect_near(std::accumulate(law.begin(), law.end(), 0.0), 1, 1e-4);
}

void a_path_is_alive_or_has_hit() {
  const Model model = load("format1_sabr.msb");
  for (const std::vector<double>& dates : {std::vector<double>{}, {0.1, 0.3, 0.5}}) {
    const Survivors found = survivors(model, 0.9, std::numeric_limits<double>::infinity(), 0.5, dates, 1);
    const double dead = 1 - std::accumulate(found.mass.begin(), found.mass.end(), 0.0);
    expect(dead > 0.1 && found.hit <= dead + 1e-5 && found.hit >= model.discount()(0.5) * dead - 1e-5);
  }
}

void bad_arguments_are_refused() {
  const Model model = load("format1_sabr.msb");
  expect_error<std::invalid_argument>("one multiplier", [] { chain(1, 3).evaluate({}); });
  expect_error<std::invalid_argument>("within the model", [&] { ForwardDensity(model).at(99); });
  expect_error<std::invalid_argument>("lower < upper", [&] { survivors(model, 2, 1, 0.5, {}, 1); });
  expect_error<std::invalid_argument>("positive definite", [] { solve({1, 1, {-1}}, {1}); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({the_hessian_is_the_fall_of_the_prices, blocks_cover_the_intervals_in_order,
              every_saved_model_keeps_its_mass_and_its_forward, the_vix_of_a_saved_model_is_its_own,
              a_path_is_alive_or_has_hit, bad_arguments_are_refused});
}
