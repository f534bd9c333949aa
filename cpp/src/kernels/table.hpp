// The kernels that are built once per instruction set, and the table through which drivers reach them.
//
// A kernel source uses no Eigen, standard container or other inline code from outside its own namespace: the linker
// could hand its wide copy to baseline code. Kernels take pointers and sizes, and neither allocate nor throw.
#pragma once

#include <cstdint>

#include "kernels/depth.hpp"
#include "kernels/generator.hpp"
#include "kernels/jumps.hpp"
#include "kernels/paths.hpp"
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
/// The capped optimal drift for a slice of u_y, and its running cost over the step.
using Control = void(const Generator&, const float* slope, float cap, float* added, float* cost) noexcept;
/// Adds a step's relative entropy and expected variance to the two totals.
using Tally = void(const Generator&, const Drift&, const float* occupation, double& entropy, double& variance) noexcept;

// The steps of a slice come in stages. Each but the last ends with a scratch slice eliminated downwards in x, which
// is when the halves of a slice join their last rows.

/// Takes the differences of a value, which need its double precision. All that follows from them does not.
using Differentiate = void(const Generator&, const Stencils<double>&, const double* value, const Differences&) noexcept;
/// Eliminates the first scratch slice, for `predict` or for `correct`.
using Begin = void(const Generator&, const Sources<float>&, const Differences&, const Scratch<float>&) noexcept;
/// Leaves u_y half a step back, by one implicit stage, in the second scratch slice.
using Predict = void(const Generator&, const Differences&, const Scratch<float>&) noexcept;
/// Eliminates the second scratch slice, for `finish`.
using Correct = void(const Generator&, const Scratch<float>&) noexcept;
using Finish = void(const Generator&, double* value, const Scratch<float>&) noexcept;
/// The linear steps work in place, and leave the field in the middle of the step in the first scratch slice.
template <class T>
using StepBack = void(const Generator&, const Stencils<T>&, const Sources<T>&, T* value, const Scratch<T>&) noexcept;
/// Stage 0 eliminates the first scratch slice, stage 1 the second, and stage 2 ends the step.
template <class T>
using StepForward = void(const Generator&, const Stencils<T>&, int stage, T* mass, const Scratch<T>&) noexcept;

// With a second factor, each stage is solved along x and y by these, and along z by those of depth.hpp.

/// Ends the solve that `begin` began, in the first scratch slice.
using Settle = void(const Generator&, const Scratch<float>&) noexcept;
/// Adds `scale` A `field` to the second scratch slice, and solves for that into the first, which may be the same.
template <class T>
using StageBack = void(const Generator&, const Stencils<T>&, T scale, const T* field, const Scratch<T>&) noexcept;
/// Solves for the second scratch slice. The first stage puts that in the first, and leaves the next right side; the
/// `second` adds it there, and moves the mass.
template <class T>
using StageForward = void(const Generator&, const Stencils<T>&, bool second, T* mass, const Scratch<T>&) noexcept;

/// Appends the nodes of a row whose weight is not 0, given that row of each batch.
template <class T>
using Pack = void(const Generator&, const Stencils<T>&, const T* const* rows, const float* weight, Slopes<T>&) noexcept;
/// Adds to sums[pair][lane][lane], for the pairs of batches on and below the diagonal, row by row.
template <class T>
using Gram = void(const Slopes<T>&, T* sums) noexcept;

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

template <class T>
struct Precision {
  int lanes;
  StepBack<T>* step_batch;
  StepBack<T>* step_slice;  ///< for one payoff, whose `variance_cost` fills a vector
  StepForward<T>* step_forward;
  Pack<T>* pack;
  Gram<T>* gram;
  Multiply<T>* multiply;
  StageBack<T>* stage_batch;
  StageBack<T>* stage_slice;
  StageForward<T>* stage_forward;
};

struct Table {
  FactorX* factor_x;
  FactorY* factor_y;
  Control* control;
  Tally* tally;
  Differentiate* differentiate;
  Begin* begin;
  Predict* predict;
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
  Settle* settle;
  const DepthTable* depth;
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
Differentiate differentiate;
Begin begin;
Predict predict;
Correct correct;
Finish finish;
Settle settle;
template <class T>
void stage_batch(const Generator&, const Stencils<T>&, T, const T*, const Scratch<T>&) noexcept;
template <class T>
void stage_slice(const Generator&, const Stencils<T>&, T, const T*, const Scratch<T>&) noexcept;
template <class T>
void stage_forward(const Generator&, const Stencils<T>&, bool, T*, const Scratch<T>&) noexcept;
template <class T>
void step_batch(const Generator&, const Stencils<T>&, const Sources<T>&, T*, const Scratch<T>&) noexcept;
template <class T>
void step_slice(const Generator&, const Stencils<T>&, const Sources<T>&, T*, const Scratch<T>&) noexcept;
template <class T>
void step_forward(const Generator&, const Stencils<T>&, int, T*, const Scratch<T>&) noexcept;
template <class T>
void pack(const Generator&, const Stencils<T>&, const T* const*, const float*, Slopes<T>&) noexcept;
template <class T>
void gram(const Slopes<T>&, T*) noexcept;
template <class T>
void multiply(int, int, int, const T*, int, int, const T*, T*) noexcept;
BlockDraws block_normals;
BlockDraws block_uniforms;
Advance advance;
Exponentiate exponentiate;
PathVols path_vols;
Draws normals;
Draws uniforms;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
