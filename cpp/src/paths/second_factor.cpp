// The numbers by which paths step two factors. With no added drift, the default scheme's steps are exact in their law.
#include <array>

#include "model/two_factor.hpp"
#include "paths/path_engine.hpp"

namespace msb {
namespace {

/// [row][column], on (y, z).
using Square = std::array<double, 4>;

/// Gauss's five points on [-1/2, 1/2], with their weights. They are within 1e-6 for steps of three time scales.
constexpr std::pair<double, double> gauss[] = {{-0.453089922969332, 0.118463442528095},
                                               {-0.269234655052842, 0.239314335249683},
                                               {0, 0.284444444444444},
                                               {0.269234655052842, 0.239314335249683},
                                               {0.453089922969332, 0.118463442528095}};

/// What the prior's drift makes of (y, z) after this time: the exponential of a matrix, from its trace and determinant.
Square flow(const Prior& prior, double time) {
  const SecondFactor& second = prior.second;
  const double mean = -time * (prior.parameters[0].kappa + second.kappa) / 2;
  const double half_gap = time * (second.kappa - prior.parameters[0].kappa) / 2;
  const double square = half_gap * half_gap + time * time * second.push * second.pull,
               root = std::sqrt(std::abs(square));
  const double even = std::exp(mean) * (square > 0 ? std::cosh(root) : std::cos(root));
  const double odd = std::exp(mean) * (root == 0 ? 1 : (square > 0 ? std::sinh(root) : std::sin(root)) / root);
  return {even + odd * half_gap, odd * time * second.push, odd * time * second.pull, even - odd * half_gap};
}

kernels::Flow rounded(const Square& m) { return {float(m[0]), float(m[1]), float(m[2]), float(m[3])}; }

/// Per unit time, the covariance of the noise which, added in the middle of a step, gives its end the exact law.
Square noise_covariance(const Prior& prior, double dt) {
  const double variance = prior.parameters[0].nu * prior.parameters[0].nu;
  Square sum{};
  for (const auto& [point, weight] : gauss) {
    const auto [a, b, c, d] = flow(prior, point * dt);
    sum[0] += weight * (variance * a * a + b * b);
    sum[2] += weight * (variance * a * c + b * d);
    sum[3] += weight * (variance * c * c + d * d);
  }
  return sum;
}

}  // namespace

void add_second_factor(const Prior& prior, kernels::PathStep& step) {
  const SecondFactor& given = prior.second;
  kernels::SecondStep& second = step.second;
  second.push = float(given.push), second.pull = float(given.pull), second.kappa = float(given.kappa);
  second.lead = rounded(flow(prior, step.lead / 2));
  second.trail = rounded(flow(prior, step.trail / 2));
  second.root = cholesky_of(prior);

  const double dt = step.euler ? 0 : step.dt, root_dt = std::sqrt(step.dt);
  const Square covariance = noise_covariance(prior, dt);
  const double nu = std::sqrt(covariance[0]), shared = covariance[2] / nu,
               own = std::sqrt(covariance[3] - shared * shared);
  // The spot's normal is scaled by the root mean square of the vol over the step, but covaries with z by its mean.
  const double partial = partial_rho(prior) * std::exp(-nu * nu * dt / 12);
  step.nu = float(nu);
  second.on_z = float(root_dt * shared);
  second.on_w = float(root_dt * own * partial);
  second.on_v = float(root_dt * own * std::sqrt(1 - partial * partial));
}

}  // namespace msb
