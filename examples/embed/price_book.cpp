// Loads a model, reads its coefficients, simulates it and prices a small book.
#include <cstdio>
#include <numeric>
#include <vector>

#include <msb/book.hpp>
#include <msb/model_file.hpp>

namespace {

void show(const msb::Model& model) {
  const double spot = model.forward()(0), expiry = model.horizon();
  const msb::Coefficients start = model.coefficients(0, {0, model.prior().factor0});
  std::printf("at the start: vol %.4f, factor drift %.4f, diffusion %.4f\n", start.vol, start.drift, start.diffusion);

  msb::SimulationOptions simulation;
  std::vector<double> spots(simulation.paths);
  msb::PathOutput output;
  output.spot = spots.data();
  msb::simulate(model, {expiry}, simulation, output);
  const double mean = std::accumulate(spots.begin(), spots.end(), 0.0) / simulation.paths;
  std::printf("mean final spot %.2f, forward %.2f\n", mean, model.forward()(expiry));

  const msb::payoffs::Vanilla call{expiry, spot};
  msb::payoffs::Barrier knock_out{expiry, spot};
  knock_out.upper = 1.3 * spot;
  msb::BookOptions options;
  options.delta = true;
  const msb::Valuation found = msb::value(model, {{call}, {knock_out, -2}}, options);
  for (const msb::Figures& figures : {found.trades[0], found.trades[1], found.total}) {
    std::printf("price %.4f +- %.4f, delta %.4f\n", figures.price.value, figures.price.error, figures.delta[0].value);
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::invalid_argument("usage: price_book MODEL");
    show(msb::load(argv[1]));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
