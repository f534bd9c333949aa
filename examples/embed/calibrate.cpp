// Calibrates SABR to one synthetic smile by Newton's method, and confirms the fit on finer meshes.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <vector>

#include <msb/black.hpp>
#include <msb/density.hpp>
#include <msb/dual.hpp>

namespace {

constexpr double expiry = 1;

/// SABR with a vol of 20%, a vol-of-vol of 80% and a correlation of -0.5. The factor is ln vol.
std::shared_ptr<msb::Prior> sabr() {
  auto prior = std::make_shared<msb::Prior>();
  prior->factor0 = std::log(0.2);
  prior->low = prior->factor0 - 2.5;
  prior->high = prior->factor0 + 2.5;
  prior->times = {0};
  prior->parameters = {{1, 0, 0, -0.8 * 0.8 / 2, 0.8, -0.5}};
  return prior;
}

/// Short steps at the start spread the initial point, and at the end smooth the payoffs' kinks.
msb::Span mesh_for(const msb::Prior& prior) {
  msb::Span span;
  const int steps = 60;
  for (int k = 0; k <= steps; ++k) span.times.push_back(expiry * (1 - std::cos(std::acos(-1.0) * k / steps)) / 2);
  span.x = msb::Axis::between(-4, 4, 161, 0, 0.2);
  span.y = msb::Axis::between(prior.low, prior.high, 64);
  return span;
}

/// Maximises value(w) - w . targets, whose gradient is the model's prices less the targets.
msb::Evaluation newton(const msb::Dual& dual, const std::vector<double>& targets) {
  std::vector<double> multipliers(targets.size()), gradient(targets.size());
  for (int iteration = 0; iteration < 20; ++iteration) {
    msb::Evaluation point = dual.evaluate(multipliers);
    double worst = 0;
    for (std::size_t k = 0; k < targets.size(); ++k) {
      gradient[k] = point.prices[k] - targets[k];
      worst = std::max(worst, std::abs(gradient[k]));
    }
    std::printf("step %d: worst price error %.1e, entropy %.5f\n", iteration, worst, point.intervals[0].entropy);
    if (worst < 1e-6) return point;
    const std::vector<double> step = msb::solve(dual.hessian(point), gradient);
    for (std::size_t k = 0; k < targets.size(); ++k) multipliers[k] += step[k];
  }
  throw std::runtime_error("Newton's method did not converge");
}

/// Says whether the diffusion itself reprices the smile within 3 bp.
bool calibrate(const std::vector<double>& strikes, const std::vector<double>& vols) {
  const auto prior = sabr();
  msb::Span span = mesh_for(*prior);
  msb::Mesh mesh;
  mesh.times = span.times;
  mesh.x = span.x.nodes();
  mesh.y = span.y.nodes();
  const double cap = 5.5;
  const msb::Dual dual({{msb::Solver(prior, mesh), msb::vanilla_payoffs(mesh.x, strikes), cap}});
  std::vector<double> targets(strikes.size());
  for (std::size_t k = 0; k < strikes.size(); ++k) targets[k] = msb::otm_price(strikes[k], vols[k] * std::sqrt(expiry));
  span.drift = *newton(dual, targets).intervals[0].drift;

  const msb::Curve flat{{0}, {1}};
  const msb::Model model(prior, {std::make_shared<msb::Span>(span)}, flat, flat);
  const msb::Density law = msb::ForwardDensity(model, {3, 3, 3}).at(expiry);
  const msb::Field<double> payoffs = msb::vanilla_payoffs(law.solver.mesh().x, strikes);
  bool fits = true;
  for (std::size_t k = 0; k < strikes.size(); ++k) {
    double price = 0;
    for (int n = 0; n < law.mass.nodes(); ++n) price += law.mass.values[n] * payoffs.at(0, n / law.mass.y, 0)[k];
    const double vol = msb::implied_total_vol(strikes[k], price) / std::sqrt(expiry);
    std::printf("strike %.2f: quote %.2f%%, model %.2f%%\n", strikes[k], 100 * vols[k], 100 * vol);
    fits = fits && std::abs(vol - vols[k]) < 3e-4;
  }
  return fits;
}

}  // namespace

int main() {
  try {
    return calibrate({0.8, 0.9, 1.0, 1.1, 1.2}, {0.255, 0.226, 0.203, 0.187, 0.181}) ? 0 : 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
