// Reads a strip where a Poisson jump ends.
#pragma once

#include "kernels/poisson.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

/// Calls use(offset, weight) for each node on which a jump from this slice and row ends. Offsets count the rows of the
/// whole strip. `Layered` says whether there is a variance.
template <bool Layered, class Use>
MSB_INLINE void each_landing(const JumpNodes& n, int slice, int row, int size, const Use& use) {
  const Landing& along = n.landings[row * n.sizes + size];
  if constexpr (Layered) {
    const int own = slice % n.variances;
    const VarianceLanding& across = n.gained[row * n.gained_stride + own * n.sizes + size];
    for (int v = 0; v < 4; ++v) {
      const std::ptrdiff_t first = (slice - own + across.first + v) * n.rows + along.first;
#pragma GCC unroll 3
      for (int k = 0; k < 3; ++k) use(first + k, across.weights[v], along.weights[k]);
    }
  } else {
    const std::ptrdiff_t first = slice * n.rows + along.first;
#pragma GCC unroll 3
    for (int k = 0; k < 3; ++k) use(first + k, 1.0F, along.weights[k]);
  }
}

template <bool Layered, class T>
MSB_INLINE Vec<T> landed(const JumpNodes& n, int slice, int row, int size, const T* values, std::ptrdiff_t width) {
  Vec<T> sum{};
  each_landing<Layered>(n, slice, row, size, [&](std::ptrdiff_t at, T across, T along) MSB_INLINED {
    sum += across * along * load(values + at * width);
  });
  return sum;
}

}  // namespace msb::kernels::MSB_TARGET
