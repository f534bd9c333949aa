// The kernels of a jump. Their tables are [cell][node], and `nodes` is a whole number of the widest vectors.
#pragma once

namespace msb::kernels {

constexpr int most_cells = 256;

/// At each node, finds the chances p that minimise the sum of p (ln p - exponent) while the `gains` have mean 0.
/// They replace the exponents, and the minimum is written to `least`. Exactly the first half of the gains are negative.
using Tilt = void(int cells, int nodes, const float* gains, float* table, float* least) noexcept;
/// out[node] = the sum of p (ln p - log_prior[cell]).
using RelativeEntropy = void(int cells, int nodes, const float* log_prior, const float* chances, float* out) noexcept;

#ifdef MSB_TARGET
namespace MSB_TARGET {
Tilt tilt;
RelativeEntropy relative_entropy;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
