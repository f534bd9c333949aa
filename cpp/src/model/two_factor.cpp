#include "msb/two_factor.hpp"

#include "base/runtime.hpp"
#include "model/two_factor.hpp"

namespace msb {

Prior Bergomi2::prior() const {
  require(std::isfinite(nu + k1 + k2) && nu > 0 && theta >= 0 && theta <= 1 && k1 >= 0 && k2 >= 0,
          "two-factor Bergomi needs nu > 0, theta from 0 to 1, and k1 and k2 of 0 or more");
  require(std::abs(rho12) < 1 && 1 + 2 * rho12 * rho1 * rho2 > rho12 * rho12 + rho1 * rho1 + rho2 * rho2,
          "no three noises have these correlations and leave the factors room of their own");
  // y / nu = a X_1 + b X_2 and z = c X_1 + d X_2 have noises of unit variance, which are uncorrelated.
  const double norm = std::sqrt(1 - 2 * (1 - rho12) * theta * (1 - theta)), area = std::sqrt(1 - rho12 * rho12);
  const double a = (1 - theta) / norm, b = theta / norm;
  const double c = -(b + rho12 * a) / area, d = (a + rho12 * b) / area;

  Prior found;
  found.times = {0};
  found.parameters = {{1, area * (k1 * a * d - k2 * b * c), 0, 0, nu, a * rho1 + b * rho2}};
  found.factors = 2;
  found.second.push = nu * area * a * b * (k1 - k2);
  found.second.pull = area * c * d * (k2 - k1) / nu;
  found.second.kappa = area * (k2 * a * d - k1 * b * c);
  found.second.rho = c * rho1 + d * rho2;
  found.second.loadings = {area * d / nu, -area * b, -area * c / nu, area * a};
  return found;
}

TwoFactorCoefficients noises_of(const Prior& prior) noexcept {
  const Parameters& p = prior.parameters[0];
  const Factors with_y = factors_at(prior, p.nu, 0), with_z = factors_at(prior, 0, 1);
  TwoFactorCoefficients found{};
  for (int k = 0; k < 2; ++k) {
    found.diffusion[k] = std::hypot(with_y[k], with_z[k]);
    found.rho[k] = (p.rho * with_y[k] + prior.second.rho * with_z[k]) / found.diffusion[k];
  }
  found.rho12 = (with_y[0] * with_y[1] + with_z[0] * with_z[1]) / (found.diffusion[0] * found.diffusion[1]);
  return found;
}

void check_second_factor(const Prior& prior) {
  const SecondFactor& second = prior.second;
  const Parameters& first = prior.parameters[0];
  require(prior.family == Family::lognormal && prior.floor == 0,
          "a prior with two factors is lognormal, with no floor");
  for (const Parameters& p : prior.parameters) {
    require(
        p.kappa == first.kappa && p.nu == first.nu && p.rho == first.rho && p.nu > 0 && p.theta == 0 && p.trend == 0,
        "with two factors, only the level may change with time, nu must be positive, and theta and trend 0");
  }
  const auto& [a, b, c, d] = second.loadings;
  require(std::isfinite(second.start + second.push + second.pull + second.kappa) && std::isnormal(a * d - b * c),
          "the second factor's parameters must be finite, and its loadings invertible");
  require(first.rho * first.rho + second.rho * second.rho < 1, "the two factors must not explain all the spot's noise");
}

std::array<double, 2> coordinates_of(const Prior& prior, const Factors& factors) noexcept {
  const auto& [a, b, c, d] = prior.second.loadings;
  const double determinant = a * d - b * c;
  return {(d * factors[0] - b * factors[1]) / determinant, (a * factors[1] - c * factors[0]) / determinant};
}

Factors factors_at(const Prior& prior, double y, double z) noexcept {
  const auto& [a, b, c, d] = prior.second.loadings;
  return {a * y + b * z, c * y + d * z};
}

}  // namespace msb
