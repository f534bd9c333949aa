// The kernels that are built once per instruction set, and the table through which drivers reach them.
//
// A kernel source uses no Eigen, standard container or other inline code from outside its own namespace: the linker
// could hand its wide copy to baseline code. Kernels take pointers and sizes, and neither allocate nor throw.
#pragma once

#include <cstdint>

#include "kernels/along_z.hpp"
#include "kernels/generator.hpp"
#include "kernels/jumps.hpp"
#include "kernels/paths.hpp"
#include "kernels/poisson.hpp"
#include "kernels/pricing.hpp"

namespace msb::kernels {

/// Fills out[path][draw] with the numbers that (seed, first_path + path, first_draw + draw) determine.
using Draws = void(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
                   double* out) noexcept;

/// Fills out[4][block_paths] with the draws numbered 4 block to 4 block + 3 of each path.
using BlockDraws = void(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block,
                        float* out) noexcept;

using FactorX = void(const Generator&, float theta) noexcept;
/// Adds a drift to the prior's, and factorises the operator in y.
using FactorY = void(const Generator&, const Drift&) noexcept;
/// The capped optimal drifts for slices of u_y and u_z, and their running cost over the step.
using Control = void(const Generator&, const Cholesky&, const float* y_slope, const float* z_slope, float cap,
                     const Controls&) noexcept;
/// Adds a step's relative entropy and expected variance to the two totals.
using Tally = void(const Generator&, const Cholesky&, const Drift& y, const Drift& z, const float* occupation,
                   double& entropy, double& variance) noexcept;
/// The weights of row i in the Hessian, from that row of the two added drifts and of the occupation.
using Weigh = void(const Generator&, const Cholesky&, int i, const float* of_y, const float* of_z, const float* mass,
                   float cap, const NodeWeights&) noexcept;

// A step has two stages, each a solve along x and y. With a second factor, the kernels of along_z.hpp come between.
// A slice is "eliminated" once it has been swept downwards in x, which is when its two halves join their last rows.

/// Takes the differences of a value, which need its double precision. All that follows from them does not.
using Differentiate = void(const Generator&, const Stencils<double>&, const double* value, const Differences&) noexcept;
/// Leaves the right side of the first stage in the second scratch slice, and eliminates it into the first.
using Begin = void(const Generator&, const Sources<float>&, const Differences&, const Scratch<float>&) noexcept;
/// Ends the solve of an eliminated slice, in place.
using Solve = void(const Generator&, float* field, float* rows) noexcept;
/// out = slope + half the derivative in y of `change`.
using Midpoint = void(const Generator&, const float* slope, const float* change, float* out) noexcept;
/// From the solution of the first stage, eliminates the right side of the second in the second scratch slice.
using Correct = void(const Generator&, const Scratch<float>&) noexcept;
/// Adds the solutions of both stages to the value.
using Finish = void(const Generator&, double* value, const Scratch<float>&) noexcept;

/// One stage of a linear backward step, solved into the first or the second scratch slice. Unless a solve along z is to
/// follow, the second also moves the value, and leaves its mean over the step in the first scratch slice.
template <class T>
using Stage = void(const Generator&, const Stencils<T>&, const Sources<T>&, bool second, T* value,
                   const Scratch<T>&) noexcept;
/// A stage of a forward step begins by eliminating its right side into the first or the second scratch slice.
template <class T>
using BeginForward = void(const Generator&, const T* in, T* out, T* rows) noexcept;
/// The first then leaves the next right side in the second scratch slice. The second moves the mass, and leaves that in
/// the middle of the step in the first scratch slice.
template <class T>
using EndForward = void(const Generator&, const Stencils<T>&, bool second, T* mass, const Scratch<T>&) noexcept;

/// Appends the nodes of a row whose weight is not 0, given that row of each batch. A second factor doubles them.
template <class T>
using Pack = void(const Generator&, const Stencils<T>&, const ZNeighbours<T>*, const T* const* rows, const NodeWeights&,
                  Slopes<T>&) noexcept;
/// Adds to sums[pair][lane][lane], for the pairs of batches on and below the diagonal, row by row.
template <class T>
using Gram = void(const Slopes<T>&, T* sums) noexcept;

/// The nodes of the accumulated variance, and [first node][4]: the reciprocal denominators of Lagrange's cubics.
struct VarianceNodes {
  int count;
  const double *nodes, *scales;
};
enum class Shifted { masses, slice, batch };
/// The most rows that move at a time.
constexpr int shifted_rows = 4;
/// So many rows, `stride` numbers apart. Those of the next node in the variance lie `gap` numbers further on.
struct RowLayout {
  int rows;
  std::size_t stride, gap;
};
/// Moves rows of a field along the variance, in place, by a gain for each column. `scratch` has as many rows and one
/// more vector, for each node.
template <class T>
using ShiftVariance = void(const VarianceNodes&, const double* gains, int columns, Shifted, T* field, const RowLayout&,
                           T* scratch) noexcept;

/// out[rows][columns] = a b, where a's entry (i, k) is at i * row_stride + k * inner_stride, and b is [inner][columns].
template <class T>
using Multiply = void(int rows, int inner, int columns, const T* a, int row_stride, int inner_stride, const T* b,
                      T* out) noexcept;

/// Moves a block of paths through one step.
using Advance = void(const PathStep&, const PathBlock&) noexcept;
/// out[path] = scale e^values[path].
using Exponentiate = void(const float* values, int paths, double scale, double* out) noexcept;
/// The vol of each path.
using PathVols = void(const PathStep&, const PathBlock&, double* out) noexcept;

/// Sets each path's pace, from a table in y.
using PathPaces = void(const Lookup&, const PathBlock&) noexcept;
/// Reads a table that is shaped like one factor's added drift, at the start of the step, into the first scratch array.
using PathTable = void(const PathStep&, const PathBlock&, const float* values) noexcept;

template <class T>
struct Precision {
  int lanes;
  Stage<T>* stage_batch;
  Stage<T>* stage_slice;  ///< for one payoff, whose `variance_cost` fills a vector
  BeginForward<T>* begin_forward;
  EndForward<T>* end_forward;
  Pack<T>* pack;
  Gram<T>* gram;
  Multiply<T>* multiply;
  ShiftVariance<T>* shift_variance;
};

struct Table {
  FactorX* factor_x;
  FactorY* factor_y;
  Control* control;
  Tally* tally;
  Weigh* weigh;
  Differentiate* differentiate;
  Begin* begin;
  Solve* solve;
  Midpoint* midpoint;
  Correct* correct;
  Finish* finish;
  Precision<float> in_float;
  Precision<double> in_double;
  BlockDraws* block_normals;
  BlockDraws* block_uniforms;
  Advance* advance;
  Exponentiate* exponentiate;
  PathVols* path_vols;
  Draws* normals;
  Draws* uniforms;
  Pricing pricing;
  Tilt* tilt;
  RelativeEntropy* relative_entropy;
  const ZTable* z;
  const PoissonTable* poisson;
  PathPaces* path_paces;
  PathTable* path_table;
};

namespace baseline {
const Table& table() noexcept;
}
namespace avx2 {
const Table& table() noexcept;
}
namespace avx512 {
const Table& table() noexcept;
}

#ifdef MSB_TARGET
namespace MSB_TARGET {
FactorX factor_x;
FactorY factor_y;
Control control;
Tally tally;
Weigh weigh;
Differentiate differentiate;
Begin begin;
Solve solve;
Midpoint midpoint;
Correct correct;
Finish finish;
template <class T>
void stage_batch(const Generator&, const Stencils<T>&, const Sources<T>&, bool, T*, const Scratch<T>&) noexcept;
template <class T>
void stage_slice(const Generator&, const Stencils<T>&, const Sources<T>&, bool, T*, const Scratch<T>&) noexcept;
template <class T>
void begin_forward(const Generator&, const T*, T*, T*) noexcept;
template <class T>
void end_forward(const Generator&, const Stencils<T>&, bool, T*, const Scratch<T>&) noexcept;
template <class T>
void pack(const Generator&, const Stencils<T>&, const ZNeighbours<T>*, const T* const*, const NodeWeights&,
          Slopes<T>&) noexcept;
template <class T>
void gram(const Slopes<T>&, T*) noexcept;
template <class T>
void multiply(int, int, int, const T*, int, int, const T*, T*) noexcept;
template <class T>
void shift_variance(const VarianceNodes&, const double*, int, Shifted, T*, const RowLayout&, T*) noexcept;
BlockDraws block_normals;
BlockDraws block_uniforms;
Advance advance;
Exponentiate exponentiate;
PathVols path_vols;
PathPaces path_paces;
PathTable path_table;
Draws normals;
Draws uniforms;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
