// What solves and paths share of a second factor.
#pragma once

#include <cmath>

#include "kernels/generator.hpp"
#include "msb/two_factor.hpp"

namespace msb {

/// The correlation of the noise of z with the part of the spot's that y does not share.
inline double partial_rho(const Prior& prior) noexcept {
  const double rho = prior.parameters[0].rho;
  return prior.second.rho / std::sqrt(1 - rho * rho);
}

inline kernels::Cholesky cholesky_of(const Prior& prior) noexcept {
  const Parameters& p = prior.parameters[0];
  const double partial = partial_rho(prior);
  return {static_cast<float>(p.nu * std::sqrt(1 - p.rho * p.rho)), static_cast<float>(-p.rho * partial),
          static_cast<float>(std::sqrt(1 - partial * partial))};
}

/// With no vol and no drifts.
TwoFactorCoefficients noises_of(const Prior& prior) noexcept;

/// Throws std::invalid_argument unless the prior is as Prior::second says.
void check_second_factor(const Prior& prior);

}  // namespace msb
