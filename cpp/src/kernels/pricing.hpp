// The kernels that pricing adds to the path step, and their plain data. Arrays hold block_paths values.
#pragma once

#include <cstdint>

#include "kernels/paths.hpp"

namespace msb::kernels {

/// Neighbouring paths that share a Sobol point, each under a scrambling of its own.
constexpr int scramblings = 32;

/// out[point][scrambling] = the normal quantile of one coordinate of each point, scrambled. `reversed` holds the
/// coordinates with their bits in reverse, and `keys` is [2][scramblings].
using SobolNormals = void(const std::uint32_t* reversed, int points, const std::uint32_t* keys, float* out) noexcept;

/// A step of a Brownian bridge turns a free normal z into pull * left + spread * z, and takes root_dt times that from
/// `left`, the distance to the next knot.
struct BridgeStep {
  float pull, spread, root_dt;
};
/// Both arrays are [2][block_paths].
using Bridge = void(const BridgeStep&, int paths, float* left, float* normals) noexcept;

/// Takes the normals of the spot and of what is independent of it, [2][block_paths], to a step's z and w. With
/// `paired`, each run of `scramblings` paths is written twice, the second time multiplied by the two signs.
struct Mixing {
  float rho;
  bool paired;
  float signs[2];
};
using Mix = void(const Mixing&, int paths, const float* normals, float* out) noexcept;

/// Levels of ln((S - D) / S0), of which one may be infinite.
struct Corridor {
  float lower, upper;
  bool has_lower, has_upper;
};
/// Multiplies `alive` by the chance that the last step stayed inside, and adds `discount` times the loss to `hit`.
using Survive = void(const PathStep&, const PathBlock&, const Corridor&, float discount, float* alive,
                     float* hit) noexcept;
/// Raises `extreme` to the last step's highest value of sign * ln(S / S0).
using Stretch = void(const PathStep&, const PathBlock&, float sign, float* extreme) noexcept;

/// Adds `alive` times a hedge's gains over the coming step. Its table, on ln(S / S0) and the factor, has at each node
/// the weights of Hermite's first three polynomials in the spot's normal, and of the normal independent of that.
constexpr int hedge_terms = 4;
using Hedge = void(const PathStep&, const PathBlock&, const Lookup&, const float* alive, float* gains) noexcept;

/// For each path, spreads its amount times dW / sqrt(g) over the nodes from which the coming step reads its drift. W
/// drives the factor but not the spot, and g = (1 - rho^2) diffusion^2.
using Score = void(const PathStep&, const PathBlock&, const float* amounts, float* table) noexcept;

/// Writes [3][block_paths]: ln(S / S0) at the end of the last step, its variance over it, and d ln vol / d ln S.
using Ends = void(const PathStep&, const PathBlock&, float* out) noexcept;

/// One spot made of several, each of which has its offset added to ln(S / S0).
struct Blend {
  /// A sum has the `constant` and the weights, which a ranked one gives out from the highest spot down. A product has
  /// them for powers.
  enum class Kind { lowest, highest, sum, ranked, product };
  Kind kind;
  int assets;
  /// [asset]: the number of its ends among all.
  const int* members;
  const float *offsets, *weights, *correlations;
  float constant;
};
/// Takes the ends, [member][3][block_paths], to the block's `x`, `step_variance` and `skew`.
using Blender = void(const Blend&, const float* ends, const PathBlock&) noexcept;

struct Pricing {
  SobolNormals* sobol_normals;
  Bridge* bridge;
  Mix* mix;
  Survive* survive;
  Stretch* stretch;
  Hedge* hedge;
  Score* score;
  Ends* ends;
  Blender* blend;
};

#ifdef MSB_TARGET
namespace MSB_TARGET {
SobolNormals sobol_normals;
Bridge bridge;
Mix mix;
Survive survive;
Stretch stretch;
Hedge hedge;
Score score;
Ends ends;
Blender blend;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
