// Loads a model, reads its coefficients, simulates it and prices a small book.
#include <cstdio>
#include <numeric>
#include <vector>

#include <msb/model_file.hpp>
#include <msb/price.hpp>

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
  const std::vector<msb::Price> prices = msb::price(model, {call, knock_out});
  std::printf("call %.4f +- %.4f\n", prices[0].value, prices[0].error);
  std::printf("up-and-out call %.4f +- %.4f\n", prices[1].value, prices[1].error);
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
