// The plain data that the ADI kernels work on.
//
// Node (i, j) of a slice is stored at i * pitch + j, where the pitch is a multiple of `tile`. Slices have whole
// tiles of rows, and a readable cache line on either side. A batch holds a vector of payoffs at every node.
#pragma once

namespace msb::kernels {

/// The most floats that a vector of any instruction set holds.
constexpr int tile = 16;

/// Implicit weights. Each is close to the value that damps the stiffest modes of its direction fully, which is
/// 0.29 for the three-point stencil in x and 0.39 for the five-point one in y; larger ones cost accuracy.
constexpr float theta_x = 0.33F, theta_y = 0.45F;
/// The predictor is an implicit Euler half step in x. With less, it would flip the sign of a kink's stiffest modes.
constexpr float theta_predictor = 0.5F;

/// Finite-difference weights.
template <class T>
struct Stencils {
  /// [i]: S d/dS and S^2 d2/dS2, as weights on u[i - 1] - u[i] and u[i + 1] - u[i].
  const T *x1_low, *x1_up, *x2_low, *x2_up;
  /// [5][pitch]: d/dy and d2/dy2 on nodes j - 2 to j + 2, and their transposes.
  const T *y1, *y2, *y1_transposed, *y2_transposed;
};

/// A tridiagonal matrix as (I - up)^-1 (I - low)^-1 inverse, its inverse.
struct LineFactors {
  float *inverse, *low, *up;
};

/// The generator of one step, times its length. Coefficients are single precision: rounding them changes the
/// model by 1e-7, and the scheme keeps its order with any approximation of its implicit operators.
struct Generator {
  int rows, columns, pitch;
  float dt;
  /// The first or the last row takes given values, as on a barrier. The first row's weights in x must be 0.
  bool pinned_first, pinned_last;
  /// The last row is shared with the other half of the slice, and reflects. Otherwise nothing moves along x there.
  bool boundary;

  const float* half_variance;  ///< [j]: dt vol^2 / 2
  int stride;                  ///< between the rows of the next four: 0 unless the prior depends on the spot
  const float* cross;          ///< dt rho vol diffusion
  const float* prior_drift;    ///< dt drift
  const float* prior_spread;   ///< dt diffusion^2 / 2
  const float* own_diffusion;  ///< sqrt(g), the part that the spot does not share, without dt
  const float* carry;          ///< dt times the drift of S / S, or null
  int carry_stride;
  const float* spot_share;  ///< [i]: the variance of ln S over that of x, which cash dividends put below 1

  Stencils<float> stencils;
  /// [4][pitch]: three-point d/dy and d2/dy2, each on the node below and the node above.
  const float* narrow;
  const float* spacing;  ///< [j]

  // Written by factor_x and factor_y.
  float* drift;   ///< dt times the factor's whole drift
  float* spread;  ///< prior_spread, with viscosity
  LineFactors x;  ///< [i][j]
  LineFactors y;  ///< [i / n][j][i % n] for the n floats of a vector, so that sweeps along y vectorise across i
};

/// With a second factor: the lower triangular L for which L L' is the covariance of y and z that the spot does not
/// share. The added drifts are L times the prices of risk. With one factor it is all zeros.
struct Cholesky {
  float y, shared, z;
};

/// The added drift: row i begins at values + i * stride, and has `pitch` numbers.
struct Drift {
  const float* values;
  int stride;
};

/// What a backward step adds to the generator's action. Any may be null.
template <class T>
struct Sources {
  const float* cost;       ///< a slice, times dt
  const T* variance_cost;  ///< a vector's worth of multiples of vol^2
  const T* pinned_change;  ///< two rows: how much the first and the last change over the step, if pinned
  const T* along_z;        ///< a slice or a batch: the generator's terms in a second factor
};

/// Slices: the generator's terms that hold a derivative in x, times dt, then u_y and u_yy.
struct Differences {
  float *along_x, *slope, *bend;
};

/// Two slices or batches, and `scratch_rows` rows of a batch.
template <class T>
struct Scratch {
  T *first, *second, *rows;
};
constexpr int scratch_rows = 4;

/// Slices of the added drifts of y and z, and of their running cost over the step.
struct Controls {
  float *y, *z, *cost;
};

/// A node adds first (D_y + shear D_z)^2 + second D_z^2 to the Hessian. Each is a row.
struct NodeWeights {
  float *first, *shear, *second;
};

/// The derivatives in the factors at the nodes that go into one rank update of the Hessian.
template <class T>
struct Slopes {
  int batches, capacity, count;
  T *plain, *weighted;  ///< [batch][capacity] vectors, of which `count` are in use
};

}  // namespace msb::kernels
