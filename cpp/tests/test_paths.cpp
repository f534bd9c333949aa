#include <fstream>
#include <future>

#include "check.hpp"
#include "msb/fork.hpp"
#include "msb/model_file.hpp"
#include "msb/simulate.hpp"

namespace msb::tests {
namespace {

/// Spot, vol, variance and maximum, each [time][path], at the times and with the seed of regenerate.py.
std::vector<double> paths(const Model& model, std::int64_t count, const Execution& execution) {
  const std::vector<double> times{0.3, 1.0};
  SimulationOptions options;
  options.paths = count, options.seed = 7, options.steps_per_year = 50;
  const std::size_t size = times.size() * count;
  std::vector<double> out(4 * size);
  simulate(model, times, options, {out.data(), &out[size], nullptr, &out[2 * size], &out[3 * size]}, execution);
  return out;
}

void a_seed_gives_the_paths_of_python() {
  std::vector<std::string> names = fixtures();
  names.emplace_back("format3_two_factors");
  for (const std::string& name : names) {
    for (const Execution& execution : executions()) {
      std::ifstream saved(name + ".paths.txt");
      std::vector<double> all = paths(load(name + ".msb"), 8, execution);
      expect(all == paths(load(name + ".msb"), 8, executions().front()));
      // The release that wrote the files drew maxima, the last quarter, as msb does now only for a model with a range.
      if (name == "format1_yield") continue;  // whose drift depends on them
      if (name != "format2_range") all.resize(all.size() / 4 * 3);
      for (const double found : all) {
        double wanted = 0;
        expect(static_cast<bool>(saved >> wanted));
        // Paths are in single precision, so this allows no other rounding than that of the forward.
        expect_near(found, wanted, 1e-14 * std::abs(wanted));
      }
    }
  }
}

void the_extremes_reprice_the_touches() {
  const Model model = load("format2_range.msb");
  SimulationOptions options;
  options.paths = 20'000;
  std::vector<double> highest(2 * options.paths), lowest(highest.size());
  PathOutput output;
  output.maximum = highest.data(), output.minimum = lowest.data();
  simulate(model, {0.5, 1.0}, options, output);
  double stays = 0, touches = 0;
  for (int p = 0; p < options.paths; ++p) {
    stays += lowest[p] > 85 && highest[p] < 115 ? 1 : 0;
    touches += lowest[options.paths + p] <= 80 ? 1 : 0;
  }
  const double error = 0.5 / std::sqrt(options.paths);  // the most that a chance's can be
  expect_near(model.discount()(0.5) * stays / options.paths, 0.44, 3 * error);
  expect_near(model.discount()(1.0) * touches / options.paths, 0.275, 3 * error);
}

void threads_may_share_a_model() {
  const Model model = load("format1_custom.msb");
  std::vector<std::future<std::vector<double>>> runs;
  for (const Execution& execution : executions()) {
    runs.push_back(std::async(std::launch::async, paths, std::cref(model), 1500, execution));
  }
  const std::vector<double> alone = paths(model, 1500, {});
  release_threads();
  for (auto& run : runs) expect(run.get() == alone);
}

void a_poll_abandons_the_work() {
  Execution execution;
  execution.poll = [] { throw std::runtime_error("cancelled"); };
  expect_error<std::runtime_error>("cancelled", [&] { paths(load("format1_sabr.msb"), 8, execution); });
}

void bad_arguments_throw() {
  const Model model = load("format1_sabr.msb");
  expect_error<std::invalid_argument>("strictly increasing", [&] { simulate(model, {1.0, 0.5}, {}, {}); });
  expect_error<std::invalid_argument>("last expiry", [&] { simulate(model, {2.0}, {}, {}); });
  expect_error<std::invalid_argument>("last expiry", [&] { model.coefficients(-1, {}); });
  expect_error<std::invalid_argument>("NaN", [&] { model.coefficients(0.5, {std::nan(""), 0}); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({a_seed_gives_the_paths_of_python, the_extremes_reprice_the_touches, threads_may_share_a_model,
              a_poll_abandons_the_work, bad_arguments_throw});
}
