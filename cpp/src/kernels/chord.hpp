// What a path did between the two ends of a step.
//
// Within a step ln S is taken for a Brownian bridge. The vol moves with the spot, so an excursion to a level sees the
// vol half way there rather than that of the straight line; ignoring this would leave an error of first order in dt.
#pragma once

#include "kernels/lookup.hpp"

namespace msb::kernels::MSB_TARGET {

MSB_INLINE Floats diffusion_of(const PathStep& s, Floats x, Floats y) {
  if (s.family == PathFamily::tabulated) return read_prior(s.diffusion, x, y).value;
  return s.family == PathFamily::square_root ? s.nu * sqrt(max(y, Floats{})) : splat(s.nu);
}

/// The last step of one vector of paths, in ln((S - D) / S0).
struct Chord {
  Floats from, to, variance;
  Floats skew;  ///< d ln vol / d ln S

  MSB_INLINE Chord(const PathStep& s, const PathBlock& paths, int p)
      : from(load(paths.previous_x + p) + s.shift_before),
        to(load(paths.x + p) + s.shift_after),
        variance(max(load(paths.step_variance + p), splat(1e-20F))) {
    const Floats inverse_square = s.dt / variance;
    if (paths.skew != nullptr) {
      skew = load(paths.skew + p);
    } else if (s.family == PathFamily::lognormal) {
      skew = s.rho * s.nu * (sqrt(inverse_square) - s.base * inverse_square);
    } else if (s.family == PathFamily::tabulated) {
      const Floats y = load(paths.y + p);
      skew = s.rho * diffusion_of(s, load(paths.x + p), y) * read_prior(s.vol, y, y).rise * inverse_square;
    } else {
      skew = s.rho * s.nu * s.level * (s.family == PathFamily::square_root ? 0.5F : 1.0F) * inverse_square;
    }
  }

  MSB_INLINE Floats variance_toward(Floats level) const {
    const Floats root = 1.0F + 0.5F * clamp(skew * (level - 0.5F * (from + to)), -1.0F, 1.0F);
    return variance * root * root;
  }

  /// Draws the highest point, or for a `sign` of -1 minus the lowest.
  MSB_INLINE Floats peak(float sign, Floats uniform) const {
    const Floats middle = 0.5F * (from + to), half = 0.5F * (to - from), luck = max(-0.5F * log(uniform), Floats{});
    const Floats guess = middle + sign * sqrt(half * half + luck * variance);
    return sign * middle + sqrt(half * half + luck * variance_toward(guess));
  }

  /// The chance of reaching a level that both ends are on the same side of.
  MSB_INLINE Floats reaches(float level) const {
    return exp(-2.0F * (from - level) * (to - level) / variance_toward(splat(level)));
  }

  /// The chance of reaching both levels, by the method of images.
  MSB_INLINE Floats reaches_both(float lower, float upper) const {
    const Floats rate = -2.0F / variance, move = to - from;
    Floats sum{};
    for (int image = 1; image <= 2; ++image) {
      const float gap = image * (upper - lower);
      sum += exp(rate * gap * (gap + move)) + exp(rate * gap * (gap - move)) -
             exp(rate * (from - lower + gap) * (to - lower + gap)) -
             exp(rate * (upper - from + gap) * (upper - to + gap));
    }
    return sum;
  }
};

}  // namespace msb::kernels::MSB_TARGET
