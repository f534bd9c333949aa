// The plain data that the path kernels work on. Paths are single precision, one to a lane.
#pragma once

#include "kernels/generator.hpp"

namespace msb::kernels {

/// Paths that make each step together, so that the step's table is read from cache.
constexpr int block_paths = 512;

/// An Axis as a map to a fractional index: scale * asinh((v - centre) * inverse_width) + offset, or linear in v.
struct AxisMap {
  int count;
  bool curved;
  float centre, inverse_width, scale, offset;
};

/// Values [layer][x][y]. If `later` is set, they are blended with those by `share`.
struct Lookup {
  const float *values, *later;
  float share;
  AxisMap x, y;
};

/// Mirrors msb::Family, whose header the kernels must not include.
enum class PathFamily { lognormal, square_root, gaussian, tabulated };

enum class Weighting { none, girsanov, hedge };

/// Takes y and z to yy y + yz z and zy y + zz z.
struct Flow {
  float yy, yz, zy, zz;
};

/// What a second factor adds to a step, whose added drift is then [2][layer][x][y]. Without one, its axis has one node.
struct SecondStep {
  AxisMap axis;
  float low, high, push, pull, kappa;
  /// The prior's drift, over half of the step's `lead` and of its `trail`.
  Flow lead, trail;
  /// The noise of z over the step, per unit of each normal.
  float on_z, on_w, on_v;
  Cholesky root;
};

struct PathStep {
  PathFamily family;
  bool euler;
  /// Whether the part of the spot's noise that is its own acts first. Alternating keeps the second order for a
  /// diffusion that depends on the spot.
  bool spot_first;
  float dt;
  /// How long the drift acts before and after the noise. Neighbouring half steps on one table merge into a `lead`.
  float lead, trail;
  float low, high;
  float level, kappa, pull, nu, rho;  ///< the prior's drift is pull - kappa y
  float base;                         ///< a lognormal factor's vol is base + level e^y
  /// A square-root factor's exact mean and variance after the step, each as a + b y.
  float mean[2], variance[2];
  Lookup vol, drift, diffusion;  ///< a tabulated prior

  Lookup added;
  /// The table's layers are [regime][corridor][variance][z]. The axis of the variance may have a single node.
  int regimes, corridors;
  AxisMap variance_axis;
  /// With barriers, the table's x is ln((S - D) / S0) less the `origin`.
  bool shifted;
  float origin;
  /// `level_count` levels, then the start, length and density of each of the span's level_count + 2 stretches.
  const float* levels;
  int level_count;
  /// With a range: how many of the levels are below 0, and the corridor [lower levels reached][upper ones reached].
  int lower_count;
  const int* layers;

  /// Other than none, the added drift does not act.
  Weighting weighting;
  /// Weighting::hedge: tables like `added`. The value is null except on the first and last steps of a span.
  const float *hedge, *value_before, *value_after;
  const float* variance_cost;  ///< [regime], or null

  /// One more than the number of the VIX expiry on which the step ends, or 0. The kernels leave the draw to the caller.
  int vix_number;
  /// The same for the schedule's instant on which it ends: an ex-date or a jump.
  int instant_number;

  bool track_maximum, track_minimum;
  float shift_before, shift_after;  ///< ln((F - D) / S0)
  float escrow;                     ///< D / S0 in the middle of the step

  SecondStep second;
  /// What the compensator of Poisson jumps takes from x over the step, at a pace of 1.
  float compensator;
  /// The mean of the spot's normal under a quanto. The kernels leave it to the caller to add.
  float push;
};

/// Arrays of block_paths values, of which `count` are live.
struct PathBlock {
  int count;
  float *x, *y, *variance, *maximum, *minimum, *log_weight;
  /// Over the ex-dates so far: the sum of the changes in ln S, and that of their squares.
  float *drops, *squared_drops;
  /// As drawn at the last VIX expiry.
  float *regime, *vix;
  /// What the last step began from, and the variance that it added.
  float *previous_x, *step_variance;
  /// The step's draws: the factor's normal, the spot's own, and a uniform for the maximum and the minimum.
  const float *z, *w, *uniform;
  /// Null, or for paths with no factor of their own, d ln vol / d ln S over the last step.
  float* skew;
  float* scratch;  ///< four arrays
  /// With a second factor: its coordinate z, and the step's third normal, which is its own.
  float* second;
  const float* v;
  /// With Poisson jumps: the factor's multiple of their rates.
  float* pace;
};

}  // namespace msb::kernels
