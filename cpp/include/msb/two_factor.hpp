// Models with two factors, such as Bergomi's. docs/method.md has the equations.
#pragma once

#include <array>

#include "msb/prior.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// dX_i = -k_i X_i dt + dW_i from 0, and ln vol moves by nu times a mean of the two, in which X_2 has the share theta.
/// rho12 is the correlation of the factors, and rho1 and rho2 are theirs with the spot.
struct Bergomi2 {
  double nu = 1, theta = 0, k1 = 0, k2 = 0, rho12 = 0, rho1 = 0, rho2 = 0;

  /// With a level of 1 at all times. The caller sets the levels, and the bounds of y.
  /// Throws std::invalid_argument if no three noises have these correlations.
  Prior prior() const;
};

/// X_1 and X_2.
using Factors = std::array<double, 2>;

/// dX_i = drift[i] dt + diffusion[i] dW_i. W_i has the correlation rho[i] with the spot, and rho12 with the other.
struct TwoFactorCoefficients {
  double vol;
  std::array<double, 2> drift, diffusion, rho;
  double rho12;
};

/// The coordinates (y, z) in which a prior is solved and tabulated, from its factors; and back.
std::array<double, 2> coordinates_of(const Prior& prior, const Factors& factors) noexcept;
Factors factors_at(const Prior& prior, double y, double z) noexcept;

}  // namespace msb
#pragma GCC visibility pop
