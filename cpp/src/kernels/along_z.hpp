// What a second factor z adds to the ADI kernels. A step then works on a block of slices, one for each node in z.
//
// The step is that of step_back.cpp, where A gains the terms Z that hold a derivative in z, and P a third factor. The
// kernels of one slice do all the rest. Those here either work on one slice and read its neighbours, or on some rows of
// all slices.
#pragma once

#include <cstddef>

#include "kernels/generator.hpp"

namespace msb::kernels {

/// As `theta_y`, for the same stencil. It is higher since the mixed terms of three axes need more damping.
constexpr float theta_z = 0.5F;

/// The finite differences at one node in z.
template <class T>
struct ZStencil {
  /// d/dz and d2/dz2 on the two slices to either side, which weigh nothing if they do not exist.
  T first[5], second[5];
  /// The same with three points, each on the slice below and the slice above.
  float narrow[4];
  float spacing;
};

/// The part in z of the generator of one step, times its length. Slices lie `stride` nodes apart, in fields too.
struct ZGenerator {
  int slices;
  std::size_t stride;
  const ZStencil<float>* stencils;
  const float* cross;        ///< [j]: dt vol, times the correlation of z with the spot
  const float* prior_drift;  ///< [slice][j]: dt times the drift of z

  // Written by `drift_z` and `factor_z`.
  float *drift, *spread;
  LineFactors z;
};

/// The rows [begin, end) of all slices.
struct Rows {
  int begin, end;
};

/// One slice each of u_z and u_zz.
struct ZDifferences {
  float *slope, *bend;
};

/// d/dz at one slice: weights on the nodes that lie these many further on.
template <class T>
struct ZNeighbours {
  T weights[5];
  std::ptrdiff_t offsets[5];
};

/// Adds a drift of z to the prior's, on one slice.
using DriftZ = void(const Generator&, const ZGenerator&, int slice, const Drift&) noexcept;
using FactorZ = void(const Generator&, const ZGenerator&, Rows) noexcept;
/// Takes the differences in z of one slice of a block, and adds the mixed term to `along_x`. `spare` is a slice.
using DifferentiateZ = void(const Generator&, const Stencils<double>&, const ZGenerator&, const ZStencil<double>&,
                            int slice, const double* value, float* along_x, const ZDifferences&,
                            double* spare) noexcept;
/// out = slope + half the derivative in z of the block `change`, on one slice.
using MidpointZ = void(const Generator&, const ZGenerator&, int slice, const float* slope, const float* change,
                       float* out) noexcept;
/// Adds to a slice what the drift and the spread of z make of a value with these differences.
using AddTermsZ = void(const Generator&, const ZGenerator&, int slice, const ZDifferences&, float* sum) noexcept;

/// Writes Z times the block `field` to one slice, or in the `second` stage adds half of it. `spare` is a slice or a
/// batch.
template <class T>
using ApplyZ = void(const Generator&, const Stencils<T>&, const ZGenerator&, const ZStencil<T>&, int slice, bool second,
                    const T* field, T* right, T* spare) noexcept;
/// Solves along z, in place. If `value` is set, it gains `first` and the solution, and `first` becomes its mean over
/// the step.
template <class T>
using SolveZ = void(const Generator&, const ZGenerator&, Rows, T* field, T* first, T* value) noexcept;
/// The transposes: out += scale Z' mass, and a solve from one block into another, which may be the same.
template <class T>
using SpreadZ = void(const Generator&, const Stencils<T>&, const ZGenerator&, const ZStencil<T>*, Rows, T scale,
                     const T* mass, T* out) noexcept;
template <class T>
using SolveZForward = void(const Generator&, const ZGenerator&, Rows, const T* in, T* out) noexcept;

template <class T>
struct ZPrecision {
  ApplyZ<T>*apply_slice, *apply_batch;
  SolveZ<T>*solve_slice, *solve_batch;
  SpreadZ<T>* spread;
  SolveZForward<T>* solve_forward;
};

struct ZTable {
  DriftZ* drift;
  FactorZ* factor;
  DifferentiateZ* differentiate;
  MidpointZ* midpoint;
  AddTermsZ* add_terms;
  ZPrecision<float> in_float;
  ZPrecision<double> in_double;
};

#ifdef MSB_TARGET
namespace MSB_TARGET {
extern const ZTable z_table;
}
#endif

}  // namespace msb::kernels
