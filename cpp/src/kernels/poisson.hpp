// The plain data of the kernels for Poisson jumps.
//
// A jump moves neither factor, so the kernels work on a strip: the nodes that a jump can link, for a few values of y or
// for the columns of one. A strip is [corridor][variance][row][width], and each of its [row][width] is a slice.
#pragma once

#include <cstddef>

#include "kernels/generator.hpp"

namespace msb::kernels {

constexpr int most_sizes = 64;

/// A function where a jump ends is these weights on the rows from `first`.
struct Landing {
  int first;
  float weights[3];
};
/// The same on the nodes of the variance.
struct VarianceLanding {
  int first;
  float weights[4];
};

struct JumpEffect {
  /// The relative move of e^x, as far as the mesh reaches.
  float gain;
  /// What one expected jump adds to the bound on an explicit step's eigenvalues. The `carry` is the part that moves the
  /// values along, and has a sign: that of falls cancels that of rises, and only what is left counts.
  float stiffness, carry;
  /// ln(1 + r)^2 and 2 (r - ln(1 + r)), where r is the relative move of the spot.
  float square, log_contract;
};

/// The rows of a corridor, its barriers included; and how many corridors ahead paths go on reaching either, or 0.
struct CorridorRows {
  int first, last, below, above;
};

struct JumpNodes {
  int corridors, variances, rows, sizes;
  const Landing* landings;    ///< [row][size]
  const JumpEffect* effects;  ///< [row][size]
  /// [row][variance][size], with so many between rows: 0 unless there are cash dividends.
  const VarianceLanding* gained;
  int gained_stride;
  const float* slopes;  ///< [row][2]: S d/dS, as weights on u[i - 1] - u[i] and u[i + 1] - u[i]
  const CorridorRows* bounds;
};

/// A clock ticks `ticks` times a year, and under the prior brings a jump of each size with these chances, or else
/// none. A tilt changes the chances, so the clock is the limit of the total rate.
struct JumpClock {
  const float *chances, *log_chances;
  float ticks, busy, log_idle;  ///< `busy` is the sum of the chances
};

/// A tile of numbers for each slice, row and channel: the rate of each size, and then a running cost.
template <class T>
struct RateView {
  T* values;
  std::ptrdiff_t slice, row, channel;
};

enum class Hedges { given, from_given, from_nothing };

struct TiltedStrip {
  const float* potential;
  float* hedge;
  const float* costs;  ///< [slice][2], as in Tilt
  /// With the hedges `given`, the running cost is the entropy. Otherwise they are solved for, and the cost is that
  /// of the clock's chances, which is what they minimise.
  Hedges hedges;
};
using TiltRates = void(const JumpNodes&, const JumpClock&, const TiltedStrip&, const RateView<float>&) noexcept;

/// After the sizes, the counts of a stage have these channels: [slice][row][channel][tile].
enum CountChannel { on_cost, on_square, on_log_contract, on_below, on_self, on_above, on_idle, more_channels };

/// Rates that hold for a part of a stage.
struct RateSource {
  RateView<const float> rates;
  float exposure;
};
/// A row reads its source's rows `first` and, with the weight `share`, the next.
struct RowBlend {
  int first;
  float share;
};
struct StageRates {
  const RateSource* sources;
  int count;
  const RowBlend* blends;  ///< or null, if the sources have the strip's own rows
  const float* paces;      ///< a tile
  float ticks;             ///< of the clock in the stage, at a pace of 1
};
/// The expected number of jumps of each size over one explicit step, and the sums over them that a step needs.
using CountJumps = void(const JumpNodes&, const StageRates&, float* counts) noexcept;

template <class T>
struct Strip {
  T *values, *spare;
  int width;
  /// The column of the counts that holds for the whole width; or -1 if the width is their tile.
  int column;
  /// Or null: [slice][2][width], what the values earn for a jump's square and for its log contract.
  const T* earnings;
};
/// So many steps of Heun's method, which also add `cost` times the running cost.
template <class T>
using JumpBack = void(const JumpNodes&, const float* counts, int steps, T cost, const Strip<T>&) noexcept;
/// The transpose. It adds to totals[slice][2] the running cost and the squares.
template <class T>
using JumpForward = void(const JumpNodes&, const float* counts, int steps, const Strip<T>&, double* totals) noexcept;
/// Appends, for each size and for no jump, the tangents' change at one node less its regression on the gain.
template <class T>
using PackJumps = void(const JumpNodes&, const float* counts, const Strip<T>&, int slice, int row, T weight,
                       Slopes<T>&) noexcept;

template <class T>
struct PoissonPrecision {
  JumpBack<T>* back;
  JumpForward<T>* forward;
  PackJumps<T>* pack;
};

struct PoissonTable {
  TiltRates* tilt;
  CountJumps* count;
  PoissonPrecision<float> in_float;
  PoissonPrecision<double> in_double;
};

#ifdef MSB_TARGET
namespace MSB_TARGET {
TiltRates tilt_rates;
extern const PoissonTable poisson_table;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
